"""What the readers of extracts share: columns found under any of their headings, and rows checked at their lines."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import polars as pl

from groundfish.project import input_schema
from groundfish.readers import sheets
from groundfish.readers.columns import plain_table
from groundfish.readers.decoding import Unreadable
from groundfish.readers.names import fold
from groundfish.readers.workbooks import Workbook, read_worksheet
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.faults import Fault, raise_on_faults
from groundfish_udfs.inputs.schema import Column, Table

Headings = Mapping[str, Sequence[str]]  # a column's name here, and the headings that it may have, best first
_NUMBERS = {
    "year": Column("year", "integer", "a year", min=1800, max=2200),
    "cv": Column("cv", "double", "a CV, as a fraction", min=0, max=5),
} | {name: Column(name, "double", "a number of 0 or more", min=0) for name in ("value", "variance", "se")}


def read_sheet(path: Path, headings: Iterable[str]) -> sheets.Sheet:
    """Of a workbook, the one sheet that has most of the headings."""
    headings = list(headings)
    try:
        if path.suffix.lower() == ".parquet":
            return sheets.read_parquet(path)
        if path.suffix.lower() != ".xlsx":
            return sheets.read_delimited(path, headings)
        workbook, found = Workbook(path), []
        for name in workbook.sheet_names:
            with suppress(Unreadable):
                found.append(read_worksheet(workbook.rows(name), f"{path.name}, sheet {name}", headings))
    except Unreadable as error:
        raise GroundfishError(str(Fault(path.name, error.line, None, None, error.problem, error.remedy))) from None
    wanted = set(map(sheets.fold_name, headings))
    scores = [len(wanted.intersection(map(sheets.fold_name, sheet.header))) for sheet in found]
    found = [sheet for sheet, score in zip(found, scores, strict=True) if score == max(scores)]
    if len(found) != 1:
        places = "; ".join(sheet.place for sheet in found) or "none"
        raise GroundfishError(
            f"{path.name} should have one sheet with a heading such as {headings[0]}, and has {places}. "
            "Save the sheet to import as a file of its own."
        )
    return found[0]


def _open(path: Path, headings: Headings) -> tuple[sheets.Sheet, dict[str, int]]:
    sheet = read_sheet(path, (heading for choices in headings.values() for heading in choices))
    folded = [sheets.fold_name(heading) for heading in sheet.header]
    positions = {
        name: folded.index(present[0])
        for name, choices in headings.items()
        if (present := [each for each in map(sheets.fold_name, choices) if each in folded])
    }
    return sheet, positions


def have_columns(paths: list[Path], headings: Headings, needed: Sequence[str]) -> bool:
    try:
        return all(_open(path, headings)[1].keys() >= set(needed) for path in paths)
    except (GroundfishError, OSError):
        return False


def read_extract(
    path: Path, headings: Headings, needed: Sequence[str], only: Sequence[tuple[str, str]], notes: list[str]
) -> list[Row]:
    """Each row has the columns found, `heading`, which maps them to their headings, and its `place` and `line`."""
    sheet, positions = _open(path, headings)
    if lacking := [name for name in needed if name not in positions]:
        raise GroundfishError(
            f"{sheet.place} has no column {' or '.join(headings[lacking[0]])}. Its headings are "
            f"{', '.join(sheet.header)}. Add that column to the extract, or name another format."
        )
    folded = [sheets.fold_name(heading) for heading in sheet.header]
    if twice := [sheet.header[i] for i in positions.values() if folded.count(folded[i]) > 1]:
        raise GroundfishError(f"{sheet.place}: '{twice[0]}' heads two columns. Keep one of them.")
    for heading in {sheets.fold_name(heading): heading for heading, _ in only}.values():
        if (name := sheets.fold_name(heading)) not in folded:
            raise GroundfishError(f"--only names {heading}, and {sheet.place} has {', '.join(sheet.header)}.")
        wanted = {fold(value) for other, value in only if sheets.fold_name(other) == name}
        texts = sheet.cells[str(folded.index(name))].cast(pl.String).fill_null("")
        if not (kept := [text for text in texts.unique() if fold(text) in wanted]):
            raise GroundfishError(
                f"--only keeps no row of {sheet.place}, whose {heading} holds {', '.join(texts.unique().sort()[:20])}."
            )
        sheet.cells = sheet.cells.filter(texts.is_in(kept))
    rows = plain_rows(sheet, positions, notes)
    for name in positions.keys() - _NUMBERS.keys():
        spellings = {"total": "total"}
        for row in filter(lambda row: row[name], rows):
            code = re.sub(r"^(\d+)\.0+$", r"\1", row[name])  # pandas writes codes so, in a column with gaps
            row[name] = spellings.setdefault(fold(code), code)
    return rows


def plain_rows(sheet: sheets.Sheet, positions: dict[str, int], notes: list[str]) -> list[Row]:
    """Numbers are read as in any input table."""
    columns = {name: _NUMBERS.get(name) or Column(name, "varchar", name) for name in positions}
    frame, faults = plain_table(sheet, Table("extract", "", "", columns), positions, input_schema())
    heading, rows = {name: sheet.header[i] for name, i in positions.items()}, frame.to_dicts()
    for row in rows:
        row |= {"place": sheet.place, "line": row.pop("_line"), "heading": heading}
        for name in columns.keys() & _NUMBERS.keys():
            if row[name] is not None or name == "year":
                text, row[name] = row[name], _number(row[name], columns[name])
                if row[name] is None:
                    faults.append(fault_at(row, name, f"is not {columns[name].description}.", "Correct it.", text))
    raise_on_faults(sheet.faults + faults)
    if not rows:
        raise GroundfishError(f"{sheet.place} has no rows under its header. Is it the whole file?")
    notes += [str(fault) for fault in sheet.faults + faults]
    return rows


def _number(cell: str | float | None, column: Column) -> float | None:
    try:
        value = float(cell if cell is not None else "")
    except ValueError:
        return None
    if not (column.min or 0) <= value <= (column.max or 1e300):
        return None
    return value if column.data_type == "double" else int(value) if value.is_integer() else None


def fault_at(row: Row, name: str, problem: str, remedy: str, text: object = None) -> Fault:
    return Fault(row["place"], row["line"], row["heading"].get(name), str(text or row.get(name) or ""), problem, remedy)


def require_one(rows: list[Row], name: str, only: Sequence[tuple[str, str]], what: str) -> None:
    """Rows of several stocks add up only where the user picks them."""
    values = sorted({row[name] for row in rows if row.get(name)})
    heading = next((row["heading"][name] for row in rows if name in row), "")
    if len(values) > 1 and sheets.fold_name(heading) not in {sheets.fold_name(other) for other, _ in only}:
        raise GroundfishError(
            f"{rows[0]['place']} holds several {what} in {heading}: {', '.join(values[:20])}. "
            f"Keep one with --only '{heading}={values[0]}'. Repeat --only to add several together."
        )
