"""A workbook's sheets as they show on the screen.

fastexcel gives each cell's stored value. What a reader would also see is taken from the sheet's XML: a percent format,
a raised footnote mark, merged cells, and a formula that was never worked out.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import Any
from xml.etree import ElementTree

from groundfish.readers import sheets
from groundfish.readers.decoding import Unreadable
from groundfish_udfs.inputs.faults import Fault

Cell = str | float | None
_PERCENT_FORMATS = {"9", "10"}  # of those built in
_AMOUNTS = {"catcht", "discardt", "value", "fish", "amountt", "biomasst", "referencecatcht", "habitatkm2", "catch"}
_WORTH_A_LOOK = re.compile(rb"<(\w+:)?(f|mergeCell|vertAlign)\b")


class Percent(float):
    """A fraction that the sheet shows as a percentage."""


class Merged(float):
    """A number from a merged cell that starts in an earlier row."""


class Footnoted(str):
    """A cell's text without the raised mark that followed it."""


class Workbook:
    def __init__(self, path: Path) -> None:
        import fastexcel

        sheets.check_size(path)
        try:
            self._values: Any = fastexcel.read_excel(data := path.read_bytes())
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            book, styles = self._xml("xl/workbook.xml"), self._xml("xl/styles.xml")
            targets = {link.get("Id"): link.get("Target", "") for link in self._xml("xl/_rels/workbook.xml.rels")}
            strings = self._xml("xl/sharedStrings.xml")
        except (fastexcel.FastExcelError, zipfile.BadZipFile, ElementTree.ParseError) as error:
            problem = f"is not a workbook: {str(error).splitlines()[0]}."
            raise Unreadable(problem, "Save it as .xlsx, unlocked.") from None
        self.sheet_names: list[str] = self._values.sheet_names
        self._parts = {
            sheet.get("name"): str(PurePosixPath("xl", targets[value])).lstrip("/")
            for sheet in book.iterfind(".//{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id")
        }
        # Programs that write formulas and cannot work them out store 0, and ask for a calculation on opening.
        self._is_uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr"))
        formats = _PERCENT_FORMATS | {
            each.get("numFmtId")
            for each in styles.iterfind("{*}numFmts/*")
            if "%" in re.sub(r'"[^"]*"|\\.', "", each.get("formatCode", ""))
        }
        self._percent_styles = {
            str(i) for i, style in enumerate(styles.iterfind("{*}cellXfs/*")) if style.get("numFmtId") in formats
        }
        self._footnoted = {str(i): text for i, item in enumerate(strings) if (text := _without_raised_mark(item))}

    def rows(self, name: str) -> list[list[Cell]]:
        """Every row from the first, with numbers as numbers: their text would be cut to nine decimals."""

        def cell(text: str | None, number: float | None, truth: bool | None) -> Cell:
            # Text never casts to a truth value, so this tells the number 1.391 from the same typed as text.
            return number if number is not None and truth is not None and text not in ("true", "false") else text

        loaded = [
            self._values.load_sheet(name, header_row=None, skip_rows=0, dtypes=dtype)
            for dtype in ("string", "float", "boolean")
        ]
        rows = [list(map(cell, *row)) for row in zip(*(each.to_polars().rows() for each in loaded), strict=True)]
        _, errors = loaded[0].to_arrow_with_errors()
        for error in errors.errors if errors else ():  # a failed formula must not pass for an empty cell
            row, column = error.offset_position
            rows[row][column] = "#ERROR"
        if rows and rows[0]:
            self._apply_looks(name, rows, loaded[0].available_columns()[0].absolute_index)
        return rows

    def _apply_looks(self, name: str, rows: list[list[Cell]], first_column: int) -> None:
        data = self._archive.read(self._parts[name])
        if not (self._percent_styles or self._footnoted or _WORTH_A_LOOK.search(data)):
            return
        merged = []
        for row, column, element in _elements(data):
            j = column - first_column
            if element.tag.endswith("mergeCell"):
                merged.append([_position(corner) for corner in element.get("ref", "").split(":")])
            elif row < len(rows) and 0 <= j < len(rows[0]):
                rows[row][j] = self._as_shown(element, rows[row][j])
        for (top, left), (bottom, right) in (corners for corners in merged if len(corners) == 2):
            # Down one column it is a value for each row. Across columns it is a title.
            if left == right and 0 <= (j := left - first_column) < len(rows[0]):
                for row in range(top + 1, min(bottom + 1, len(rows))):
                    rows[row][j] = Merged(rows[top][j]) if isinstance(rows[top][j], float) else rows[top][j]  # type: ignore[arg-type]

    def _as_shown(self, element: ElementTree.Element, value: Cell) -> Cell:
        stored, kind = element.findtext("{*}v"), element.get("t")
        if element.find("{*}f") is not None and (
            (not stored and kind != "str") or (stored == "0" and self._is_uncalculated)
        ):
            return "#NOT CALCULATED"
        if (inline := element.find("{*}is")) is not None:
            return _without_raised_mark(inline) or value
        if kind == "s":
            return self._footnoted.get(stored or "", value)
        return Percent(value) if isinstance(value, float) and element.get("s") in self._percent_styles else value

    def _xml(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(name) if name in self._archive.namelist() else "<absent/>")


def read_worksheet(rows: list[list[Cell]], place: str, columns: Iterable[str]) -> sheets.Sheet:
    has_comma = any(isinstance(cell, str) and re.fullmatch(r"[-\d.]+,\d+%?", cell) for row in rows for cell in row)
    top = [[_text(cell, has_comma) for cell in row] for row in rows[: sheets.MAX_TITLE_ROWS]]
    index = sheets.find_header(top, columns)
    header, lines = top[index], range(index + 2, len(rows) + 1)
    in_percent = [sheets.is_percent_heading(heading) for heading in header]
    texts = [[_text(cell, has_comma, p) for cell, p in zip(row, in_percent, strict=True)] for row in rows[index + 1 :]]
    cells = [
        (line, heading, cell)
        for line, row in zip(lines, rows[index + 1 :], strict=True)
        for heading, cell in zip(header, row, strict=True)
        if isinstance(cell, Footnoted | Merged)
    ]
    notes = [
        Fault(place, line, heading, cell, "is read without the raised mark that follows it.", "", is_note=True)
        for line, heading, cell in cells
        if isinstance(cell, Footnoted)
    ]
    # A year or a CV applies to each of its rows, but an amount would be counted once for each.
    repeated = [
        Fault(place, line, heading, _text(cell, False), "is one amount merged over several rows.", "Give each its own.")
        for line, heading, cell in cells
        if isinstance(cell, Merged) and sheets.fold_name(heading) in _AMOUNTS
    ]
    faults = sheets.data_above(place, top[:index], header) + notes + repeated
    return sheets.Sheet(place, header, index + 1, sheets.text_frame(texts, lines, len(header)), faults=faults)


def _text(cell: Cell, is_beside_commas: bool, is_under_percent: bool = False) -> str:
    """Beside decimal commas the number 1.391 could pass for 1391, and 1.3910 cannot."""
    if not isinstance(cell, float):
        return cell or ""
    if is_under_percent and isinstance(cell, Percent):
        return f"{cell * 100:.12f}%"
    text = repr(float(cell)).removesuffix(".0")
    return text + "0" if is_beside_commas and re.search(r"\.\d{3}$", text) else text


def _without_raised_mark(item: ElementTree.Element) -> Footnoted | None:
    runs = [
        (run.findtext("{*}t") or "", run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None)
        for run in item.iterfind("{*}r")
    ]
    text, mark = ("".join(part for part, is_raised in runs if is_raised == wanted) for wanted in (False, True))
    if not mark.strip() or (mark == "2" and re.search(r"(\b|_)k?m\W*$", text)):  # square kilometres
        return None
    return Footnoted(f"{text}^{mark}" if re.search(r"(?<![\d.,])10$", text) else text)  # it may be a power of ten


def _elements(data: bytes) -> Iterator[tuple[int, int, ElementTree.Element]]:
    """Cells and merged ranges, with a cell's row and column from 0."""
    row, column = 0, -1
    for _, element in ElementTree.iterparse(io.BytesIO(data)):
        if (tag := element.tag.rpartition("}")[2]) == "c":
            row, column = _position(address) if (address := element.get("r")) else (row, column + 1)
        if tag in ("c", "mergeCell"):
            yield row, column, element
        elif tag == "row":
            row, column = int(element.get("r", row + 1)), -1
            element.clear()


def _position(address: str) -> tuple[int, int]:
    column = 0
    for letter in (letters := address.rstrip("0123456789")):
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(address[len(letters) :]) - 1, column - 1
