"""What changed between two databases."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from groundfish.database import OFFLINE, attach, open_results
from groundfish.display import readable, text_table
from groundfish.manual import markdown_table
from groundfish.project import input_schema

# The first year's limits are compared even where a new year of data has moved that year on.
_LIMITS = """
create macro first_limits(source) as table
unpivot (
    select assessment, component, year, biomass, ofl, max_abc, abc from query_table(source)
    qualify year = min(year) over (partition by assessment) and (
        component = 'total' or count(distinct component) over (partition by assessment) > 2
    )
) on biomass, ofl, max_abc, abc into name quantity value value;

select assessment, component, quantity, old.year, new.year, old.value, new.value,
    case when old.value = new.value then 0 else 100 * (new.value / old.value - 1) end as percent
from first_limits('before.marts.harvest_specs') as old
full join first_limits('after.marts.harvest_specs') as new using (assessment, component, quantity)
where coalesce(abs(percent) > 1e-6, true) or old.year != new.year
order by assessment, component != 'total', component, quantity
"""
_STATUS = """
create macro statuses(status, limits) as table
unpivot (
    select assessment, tier, columns('^is_')::varchar from query_table(status)
    inner join (
        from query_table(limits) where component = 'total' qualify year = min(year) over (partition by assessment)
    ) using (assessment)
) on columns(* exclude assessment) into name test value value;

select assessment, test, old.value, new.value
from statuses('before.marts.stock_status', 'before.marts.harvest_specs') as old
full join statuses('after.marts.stock_status', 'after.marts.harvest_specs') as new using (assessment, test)
where old.value is distinct from new.value order by all
"""
_HEADERS = {
    "Inputs": ("assessment", "table", "added", "removed", "changed", "for example"),
    "Limits and biomass (t)": ("assessment", "component", "quantity", "old year", "new year", "old", "new", "change %"),
    "Status": ("assessment", "test", "old", "new"),
    "Software": ("library", "old", "new"),
}


@dataclass(frozen=True)
class Changes:
    inputs: list[tuple]
    limits: list[tuple]
    status: list[tuple]
    software: list[tuple]

    def moved_beyond(self, percent: float) -> list[str]:
        """A limit that is gone counts; one that is new does not."""
        return [
            f"{assessment} {quantity}"
            + (f" of {component}" if component != "total" else "")
            + (" is gone" if new is None else f" {change:+.1f}%")
            for assessment, component, quantity, _, _, old, new, change in self.limits
            if old is not None and (new is None or abs(change) > percent)
        ]

    def as_frames(self) -> dict[str, pl.DataFrame]:
        return {
            part.name: pl.DataFrame(
                getattr(self, part.name),
                [name.replace(" %", "_percent").replace(" ", "_") for name in header],
                orient="row",
                infer_schema_length=None,
            )
            for part, header in zip(fields(self), _HEADERS.values(), strict=True)
        }

    def as_text(self) -> str:
        return "\n\n".join(
            f"{title}\n{text_table(header, rows) if rows else 'No change.'}" for title, header, rows in self._sections()
        )

    def as_markdown(self) -> str:
        blocks = []
        for title, header, rows in self._sections():
            blocks += [f"### {title}", inert_markdown_table(header, rows) if rows else "No change."]
        return "\n\n".join(blocks)

    def _sections(self) -> list[tuple[str, tuple[str, ...], list[tuple]]]:
        limits = [(*row[:-1], None if row[-1] is None else round(row[-1], 2)) for row in self.limits]
        sections = zip(_HEADERS.items(), (self.inputs, limits, self.status, self.software), strict=True)
        return [(title, header, rows) for (title, header), rows in sections if rows or title != "Software"]


def compare(old: Path, new: Path) -> Changes:
    with duckdb.connect(config=OFFLINE) as connection:
        for path in (old, new):
            open_results(path).close()
        if old.samefile(new):
            return Changes([], [], [], [])
        attach(connection, old, "before")
        attach(connection, new, "after")
        software = connection.sql(
            """select name, old.value, new.value from before.run.facts as old join after.run.facts as new
            using (kind, name)
            where kind = 'version' and old.value != new.value order by all"""
        ).fetchall()
        filled = connection.sql(
            """select table_name, list(database_name) from duckdb_tables()
            where schema_name = 'raw' and estimated_size > 0 group by all"""
        ).fetchall()
        known = input_schema().tables
        inputs = sorted(
            row for name, sides in filled if name in known for row in _changed_rows(connection, name, sides)
        )
        return Changes(inputs, connection.sql(_LIMITS).fetchall(), connection.sql(_STATUS).fetchall(), software)


def _changed_rows(connection: duckdb.DuckDBPyConnection, name: str, filled_sides: list[str]) -> list[tuple]:
    """One row per assessment. A table or column that an older database lacks counts as empty."""
    table = input_schema().tables[name]
    columns = ", ".join(f'"{column}"' for column in table.columns)
    none = ", ".join(f'null::{column.data_type} as "{column.name}"' for column in table.columns.values())
    sides = {}
    for side in ("before", "after"):
        rows = f' union all by name from {side}.raw."{name}"' if side in filled_sides else ""
        sides[side] = f"(select {columns} from (select {none} where false{rows}))"
    gone, come = (
        connection.sql(f"from ({sides[a]} except all {sides[b]}) order by all").to_arrow_table().to_pylist()
        for a, b in (("before", "after"), ("after", "before"))
    )

    summaries = []
    for assessment in {row["assessment"] for row in gone + come}:
        old, new = ([row for row in rows if row["assessment"] == assessment] for rows in (gone, come))
        by_key = {tuple(row[column] for column in table.key): row for row in old} if table.key else {}
        pairs = [(by_key[key], row) for row in new if (key := tuple(row[column] for column in table.key)) in by_key]
        example = _edit(*pairs[0], table.key) if pairs else _values((new or old)[0], list(table.columns))
        summaries.append((assessment, name, len(new) - len(pairs), len(old) - len(pairs), len(pairs), example[:100]))
    return summaries


def _values(row: dict[str, Any], columns: list[str]) -> str:
    return ", ".join(
        f"{name} {readable(row[name])}" for name in columns if name != "assessment" and row[name] is not None
    )


def _edit(old: dict[str, Any], new: dict[str, Any], key: list[str]) -> str:
    changes = ", ".join(
        f"{name} {readable(old[name]) or 'empty'} to {readable(new[name]) or 'empty'}"
        for name in old
        if old[name] != new[name]
    )
    return ": ".join(filter(None, [_values(old, key), changes]))


def inert_markdown_table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    return markdown_table(header, ([_as_markdown_text(value) for value in row] for row in rows))


def _as_markdown_text(value: Any) -> str:
    """Character references, which Markdown shows and never acts on."""
    return re.sub(
        r"[<>&|*`\[\]\\~$@#!=]|(?<![^\W_])_|_(?![^\W_])|:(?=/)", lambda match: f"&#{ord(match[0])};", readable(value)
    )
