"""Tables from rows. Any mart can be shown by `mart_table`, from its comments and the names of its columns."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from groundfish.report.content import Cell, Table
from groundfish.report.marts import Marts, Row, groups, totals_last
from groundfish.report.words import capital, heading, number, numbers, own_name, unit_words, with_unit, words

_MOST_ROWS = 60
_PAGE_CHARACTERS = 104  # what a Letter page holds across, in a table's type
# Columns that hold the project's own identifiers. Other text is the user's.
_TERMS = {
    "quantity",
    "parameter",
    "prior",
    "curve",
    "method",
    "estimator",
    "flag",
    "comparison",
    "term",
    "series",
    "tier",
}
_MIXED = {"quantity", "parameter"}  # a column beside one of these holds figures of many kinds
_LOG_LIKELIHOODS = {"objective", "nll", "aic", "bic", "delta_aic"}  # whose differences matter, whatever their size
_PROSE = 16


def cells(name: str, values: Sequence[Any], is_mixed: bool = False) -> list[Cell]:
    kinds = {type(value) for value in values if value is not None}
    is_label = re.search(r"(?<!per)(^|_)year$|^(scenario|replicate|station|step)$", name)
    if name in _LOG_LIKELIHOODS:
        return [Cell("" if value is None else f"{round(value, 2) + 0.0:,.2f}", True) for value in values]
    if kinds and kinds <= {int, float, Decimal} and not is_label:
        figures = [None if value is None else float(value) for value in values]
        return [Cell(text, True) for text in (map(number, figures) if is_mixed else numbers(figures))]
    if kinds == {bool}:
        return [Cell({True: "Yes", False: "No", None: ""}[value]) for value in values]
    spell = unit_words if name.endswith("unit") else words if name in _TERMS else own_name
    return [value if isinstance(value, Cell) else Cell("" if value is None else spell(value)) for value in values]


def column_width(column: Sequence[Cell], head: Sequence[Cell] = ()) -> int:
    """In characters. Headings and prose wrap; figures do not. Capitals and bold type are wider."""

    def width(text: str) -> int:
        return len(text) + sum(map(str.isupper, text)) // 2

    longest_word = max((width(word) * 6 // 5 for cell in head for word in cell.text.split()), default=0)
    widths = (width(cell.text) if cell.is_number else min(width(cell.text), _PROSE) for cell in column)
    return 2 + max(longest_word, *widths)


def tabulate(
    caption: str, columns: Sequence[tuple[Cell, list[Cell]]], n_keys: int, marts: Sequence[str], note: str = ""
) -> Iterator[Table]:
    """Each column is a heading and its cells. What is too wide for a page goes on in further tables, which repeat the
    first `n_keys` columns."""
    columns = [(head._replace(is_number=any(cell.is_number for cell in body)), body) for head, body in columns]
    widths = [column_width(body, [head]) for head, body in columns]
    room = max(_PAGE_CHARACTERS - sum(widths[:n_keys]), 40, *widths)
    for n_parts in range(1, len(columns) + 1):  # the fewest that fit, with as many columns in each
        each = max(1, math.ceil((len(columns) - n_keys) / n_parts))
        starts = range(n_keys, max(len(columns), n_keys + 1), each)
        if all(sum(widths[start : start + each]) <= room for start in starts):
            break
    parts = [columns[start : start + each] for start in starts]
    for i, part in enumerate(parts, 1):
        heads, bodies = zip(*columns[:n_keys], *part, strict=True)
        title = f"{caption} Part {i} of {len(parts)}." if parts[1:] else caption
        yield Table(title, [list(heads)], [list(row) for row in zip(*bodies, strict=True)], marts, note)


def headed(
    caption: str, rows: list[Row], headings: dict[str, str], marts: Sequence[str], note: str = "", n_keys: int = 1
) -> Iterator[Table]:
    """The columns that `headings` names, less the empty ones."""
    is_mixed = bool(_MIXED & set(headings))
    columns = [(Cell(text), cells(name, [row.get(name) for row in rows], is_mixed)) for name, text in headings.items()]
    if columns := [(head, body) for head, body in columns if any(cell.text for cell in body)]:
        yield from tabulate(caption, columns, n_keys, marts, note)


def crossed(
    caption: str,
    rows: list[Row],
    down: tuple[str, str],
    across: Callable[[Row], str],
    value: Callable[[Row], Any],
    marts: Sequence[str],
    note: str = "",
) -> Iterator[Table]:
    """One row per value of the column `down`, given with its heading, and one column per heading from `across`."""
    name, title = down
    keys = [key for (key,) in groups(totals_last(rows, name), name)]
    found: dict[str, dict] = {}
    for row in rows:
        found.setdefault(across(row), {})[row[name]] = value(row)
    columns = [(Cell(head), cells("", [values.get(key) for key in keys])) for head, values in found.items()]
    if columns:
        yield from tabulate(caption, [(Cell(title), cells(name, keys)), *columns], 1, marts, note)


def mart_table(
    marts: Marts, mart: str, title: str = "", columns: str = "", rows: list[Row] | None = None
) -> Iterator[Table]:
    """Empty columns are dropped, and a key with one value goes in the caption. A long mart is cut, and says so."""
    is_whole, rows = rows is None, marts.rows(mart) if rows is None else rows
    if not rows:
        return
    comments = marts.database.columns[f"marts.{mart}"]
    names = [name for name in columns.split() or comments if name not in ("assessment", "is_total")]
    rows, note = _shortened(totals_last(rows, *_keys(_filled(names, rows), rows)) if is_whole else rows, _MOST_ROWS)
    names = _filled(names, rows)
    keys = _keys(names, rows)
    caption = f"{title}." if title else f"{capital(words(mart))}. {marts.database.comments[f'marts.{mart}'] or ''}"
    is_mixed = bool(_MIXED & set(names))
    body = {name: cells(name, [row[name] for row in rows], is_mixed) for name in names}

    units = {row.get("unit") for row in rows}
    unit = units.pop() if len(units) == 1 else None
    shared = [name for name in keys if len(set(body[name])) == 1 and len(body[name][0].text) < 40]
    shared = shared if len(names) - len(shared) > 2 else []
    if stated := [f"{words(name)}: {body[name][0].text}" for name in shared if rows[0][name] not in ("total", "all")]:
        caption = f"{caption.strip()} {capital('; '.join(stated))}."
    keys = [name for name in keys if name not in shared]
    heads = {
        name: Cell(_heading(name, comments[name], rows, unit), meaning=comments[name])
        for name in names
        if name not in shared
    }
    for name in [name for name in heads if name.endswith("unit") and len(set(body[name])) == 1]:
        del heads[name]
        if not any(body[name][0].text in head.text.lower() for head in heads.values()):
            caption = f"{caption.strip()} {capital(words(name))}: {body[name][0].text}."
    if len(rows) <= 3 and len(heads) > 8:
        yield _on_its_side(caption, heads, rows, mart)
    elif heads:
        shown = [(head, body[name]) for name, head in heads.items()]
        yield from tabulate(caption.strip(), shown, min(len(keys), len(shown) - 1), [mart], note)


def _heading(name: str, comment: str, rows: list[Row], unit: str | None) -> str:
    is_figure = any(type(row[name]) in (int, float, Decimal) for row in rows) and not re.search(
        r"(?<!per)(^|_)year$", name
    )
    return heading(name, comment, unit) if is_figure else with_unit(words(name), None)


def _filled(names: list[str], rows: list[Row]) -> list[str]:
    return [name for name in names if any(row.get(name) is not None for row in rows)]


def _keys(names: list[str], rows: list[Row]) -> list[str]:
    """The first columns, as far as they name a row and do not measure it."""
    keys = []
    for name in names:
        if name not in ("year", "age", "replicate") and not any(isinstance(row[name], str) for row in rows):
            break
        keys.append(name)
    return keys


def _shortened(rows: list[Row], most: int) -> tuple[list[Row], str]:
    if len(rows) <= most:
        return rows, ""
    years = sorted((row.get("year") or 0 for row in rows), reverse=True)
    if years[0] > years[most] and years[-1]:
        kept = [row for row in rows if row["year"] > years[most]]
        first = min(row["year"] for row in kept)
        return kept, f"Only the {len(kept)} rows from {first} on are shown, of {len(rows):,}."
    return rows[:most], f"Only the first {most} of {len(rows):,} rows are shown."


def _on_its_side(caption: str, heads: dict[str, Cell], rows: list[Row], mart: str) -> Table:
    """A few rows of many columns read better as a list, with each column's meaning."""
    body = [
        [Cell(head.text), *cells(name, [row[name] for row in rows], True), Cell(head.meaning)]
        for name, head in heads.items()
    ]
    body = [[row[0], *(cell._replace(is_number=len(cell.text) < 16) for cell in row[1:-1]), row[-1]] for row in body]
    top = [Cell("Quantity"), Cell("Value", True)] if len(rows) == 1 else body.pop(0)[:-1]
    return Table(caption.strip(), [[*top, Cell("Meaning")]], body, [mart])
