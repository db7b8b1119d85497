"""A table as a report prints it, taken apart into cells that each have a year and a heading."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from groundfish.importers.extracts import plain_rows, read_sheet
from groundfish.readers.annotations import MARKS
from groundfish.readers.sheets import Sheet, fold_name, text_frame
from groundfish.readers.spellings import MISSING
from groundfish_udfs.errors import GroundfishError

_YEAR = re.compile(rf"((?:18|19|20|21)\d\d)(\.0)?\s*([{MARKS}]+|[a-z]|\(\D*\)|\[\w\])?")
_FIGURE = re.compile(rf"(?P<value>[^()]*?\d%?)\s*(?:[{MARKS}]+|[a-d])?\s*(?:\((?P<bracket>[^()]*)\))?[{MARKS}]*")
_WITHHELD = re.compile(rf"(conf(id(ential)?)?\.?|c|withheld|[{MARKS}]+)[{MARKS}]*", re.IGNORECASE)
_NOTHING = re.compile(r"[-\u2010-\u2015\u2212]+|<\s*(1|0?\.\d+)|tr\.?|trace", re.IGNORECASE)
_SUMMARY = re.compile(r"(?i).*\b(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?)\b.*")


@dataclass(frozen=True)
class Cell:
    line: int
    year: int
    heading: str
    value: float | None  # a dash or a trace is 0
    cv: float | None  # the figure in brackets
    se: float | None
    is_dash: bool
    is_withheld: bool


@dataclass(frozen=True)
class Grid:
    place: str
    corner: str  # the heading of the first column
    headings: list[str]
    cells: list[Cell]
    has_years_across: bool


def read_grid(path: Path, notes: list[str]) -> Grid:
    sheet = find_table(path)
    names = [cell.strip() for cell in sheet.header]
    texts = sheet.cells.select(pl.exclude("_line").cast(pl.String).fill_null("").str.strip_chars()).rows()
    rows = [(line, row) for line, row in zip(sheet.cells["_line"], texts, strict=True) if any(row)]
    years_across = [i for i, name in enumerate(names) if _YEAR.fullmatch(name)]
    first = years_across[0] - 1 if years_across else [fold_name(name) for name in names].index("year")
    if first < 0:
        raise GroundfishError(
            f"{sheet.place} has years across, and no column before them. Add one that names each row."
        )
    # R writes its row numbers first, under no heading.
    columns = years_across or [i for i, name in enumerate(names) if i > first or (i < first and name)]
    if not years_across:
        columns = _without_remarks(sheet, columns, [row for _, row in rows if _YEAR.fullmatch(row[first])], notes)
    found = []
    for line, row in rows:
        label, is_blank = row[first], not any(re.match(r"\W?\d", row[i]) for i in columns)
        if years_across and label and any(row[first + 1 :]):
            found += [(line, names[i][:4], label, row[i]) for i in years_across]
        elif _YEAR.fullmatch(label):
            found += [(line, label[:4], names[i], row[i]) for i in columns]
            notes += [f"{sheet.place}, line {line}: '{label}' is read as {label[:4]}."] * (not label.isdigit())
        elif (is_blank and fold_name(label) != "year") or _SUMMARY.fullmatch(label) or label[:1] in [*MARKS]:
            notes.append(f"{sheet.place}, line {line}: '{label[:60]}' is not a year's row, and is passed over.")
        else:
            raise GroundfishError(
                f"{sheet.place}, line {line}: '{label}' should be one year, or name its row. Correct it. "
                "If a second table starts there, put it in a file of its own."
            )
    if unnamed := [(line, text) for line, _, heading, text in found if text and not heading]:
        raise GroundfishError(f"{sheet.place}, line {unnamed[0][0]}: '{unnamed[0][1]}' has no heading. Give it one.")
    cells = _cells(sheet, [each for each in found if each[2]], notes)
    return Grid(sheet.place, names[first], list(dict.fromkeys(c.heading for c in cells)), cells, bool(years_across))


def _without_remarks(sheet: Sheet, columns: list[int], rows: list[tuple[str, ...]], notes: list[str]) -> list[int]:
    def is_remark(text: str) -> bool:
        return text[0].isalpha() and not (_WITHHELD.fullmatch(text) or _NOTHING.fullmatch(text))

    texts = {i: [row[i] for row in rows if row[i] not in MISSING] for i in columns}
    remarks = [i for i in columns if texts[i] and all(map(is_remark, texts[i]))]
    notes += [f"{sheet.place}: '{sheet.header[i]}' holds words, and is not read." for i in remarks]
    return [i for i in columns if i not in remarks]


def find_table(path: Path) -> Sheet:
    with suppress(GroundfishError):
        sheet = read_sheet(path, ["Year"])
        if "year" in map(fold_name, sheet.header) and len(sheet.header) > 1:
            return sheet
    with suppress(GroundfishError):
        sheet = read_sheet(path, map(str, range(1900, 2101)))
        if not _YEAR.fullmatch(sheet.header[0].strip()) and any(_YEAR.fullmatch(c.strip()) for c in sheet.header):
            return sheet
    read_sheet(path, ["Year"])  # for its own message
    raise GroundfishError(
        f"{path.name} has neither a column Year beside others, nor years across. Give it one of them."
    )


def _cells(sheet: Sheet, found: list[tuple[int, str, str, str]], notes: list[str]) -> list[Cell]:
    """A column headed CV or SE belongs to the column before it."""
    rows: list[list[str]] = []
    lines: list[int] = []
    in_percent = False
    for line, year, heading, text in found:
        kind = re.search(r"(?i)(?:^|[\W_])(cv|se)(?:[\W_]*|\W*\d)$", heading)
        if kind and rows and rows[-1][0] == year:
            rows[-1][3 if kind[1].lower() == "cv" else 4] = "" if _NOTHING.fullmatch(text) else text
            in_percent |= "%" in heading
            continue
        figure = _FIGURE.fullmatch(text)
        value, bracket = (figure["value"], (figure["bracket"] or "").strip()) if figure else (text, "")
        kind_of_cell = "dash" if _NOTHING.fullmatch(text) else "withheld" if _WITHHELD.fullmatch(text) else ""
        bracket = "" if bracket in MISSING or _NOTHING.fullmatch(bracket) else bracket
        # The sign keeps a heading such as NA from being read as empty.
        rows.append([year, f"={heading}", "" if kind_of_cell else value, bracket, "", kind_of_cell])
        lines.append(line)
    names = ["year", "label", "value", "cv", "se", "kind"]
    header = ["year", "heading", "figure", "CV (%)" if in_percent else "CV", "SE", "kind"]
    long = Sheet(sheet.place, header, sheet.header_line, text_frame(rows, lines, 6), sheet.delimiter, sheet.faults)
    cells: dict[tuple[int, str], Cell] = {}
    for row in plain_rows(long, {name: i for i, name in enumerate(names)}, notes):
        heading, is_dash = row["label"][1:], row["kind"] == "dash"
        if (row["year"], heading) in cells:
            raise GroundfishError(
                f"{sheet.place}, line {row['line']}: '{heading}' stands twice for {row['year']}. Give each year one "
                "row and each column its own heading, or name the extract's format."
            )
        value = 0.0 if is_dash else row["value"]
        cells[row["year"], heading] = Cell(
            row["line"], row["year"], heading, value, row["cv"], row["se"], is_dash, row["kind"] == "withheld"
        )
    return list(cells.values())
