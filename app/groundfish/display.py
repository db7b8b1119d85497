"""Query results as a table, CSV or JSON on standard output."""

import csv
import json
import math
import sys
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

LIMITS_QUERY = """
select assessment, provenance, limits.year, tier, biomass, ofl, max_abc, abc, unit
from marts.harvest_specs as limits inner join marts.assessments using (assessment)
where component = 'total'
qualify limits.year = min(limits.year) over (partition by assessment)
order by provenance, assessment
"""
IN_OTHER_UNITS = """
select assessment, arg_min(abc_in_user_unit, year), user_unit from marts.harvest_specs
where component = 'total' and user_unit != 't' group by all order by all
"""
OPEN_WARNINGS = """
select assessment, code,
    'Warning ' || code || ' for ' || concat_ws(', model ', assessment, model) || ' (' || place || '): '
    || message as message
from marts.warnings where is_serious and not is_accepted order by all
"""


def print_limits(connection: Any) -> None:
    """Each stock's first limits, with its serious warnings named beside them and given in full below."""
    limits = connection.sql(LIMITS_QUERY)
    columns, rows, warnings = limits.columns, limits.fetchall(), connection.sql(OPEN_WARNINGS).fetchall()
    codes: dict[str, set[str]] = {}
    for assessment, code, _ in warnings:
        codes.setdefault(assessment, set()).add(code)
    if any(row[0] in codes for row in rows):
        columns = [*columns, "serious_warnings"]
        rows = [(*row, ", ".join(sorted(codes.get(row[0], ())))) for row in rows]
    print(text_table(columns, rows) if rows else "No assessment sets a catch limit; see the other marts.", flush=True)
    for assessment, abc, unit in connection.sql(IN_OTHER_UNITS).fetchall():
        print(f"The ABC of {assessment} is {abc:,.0f} {unit}.", flush=True)
    for *_, message in warnings:
        print(message, file=sys.stderr)
    ((n_others,),) = connection.sql(
        "select count(*) from marts.warnings where not is_serious or is_accepted"
    ).fetchall()
    if n_others:
        print(f"Lesser or accepted warnings: {n_others}. They are in marts.warnings and the report.", file=sys.stderr)


def print_rows(columns: Sequence[str], rows: Sequence[Sequence[Any]], form: str = "table") -> None:
    if form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([json.dumps(_plain(v)) if isinstance(v, dict | list) else v for v in row] for row in rows)
    elif form == "json":
        print(json.dumps([_plain(dict(zip(columns, row, strict=True))) for row in rows], indent=2, ensure_ascii=False))
    else:
        print(text_table(columns, rows))


def text_table(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Aligned columns that are never cut short, with numbers to the right."""
    lines = [list(columns), *([readable(value) for value in row] for row in rows)]
    widths = [max(len(line[i]) for line in lines) for i in range(len(columns))]
    is_number = [any(isinstance(row[i], int | float | Decimal) for row in rows) for i in range(len(columns))]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "  ".join(
            cell.rjust(w) if right else cell.ljust(w) for cell, w, right in zip(line, widths, is_number, strict=True)
        ).rstrip()
        for line in lines
    )


def readable(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if 1e6 <= abs(value) < 1e15 else f"{value:.6g}"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {readable(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(readable, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else "".join(c if c.isprintable() else " " for c in str(value))


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else str(value)
    return value if value is None or isinstance(value, int | str) else str(value)
