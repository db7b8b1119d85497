"""The rows of the agency's logbook and port sample files, and the counts in them."""

import re
from dataclasses import dataclass
from pathlib import Path

from groundfish.importers import adfg_areas as areas
from groundfish.readers import sheets, spellings
from groundfish.readers.decoding import Unreadable
from groundfish.readers.workbooks import Workbook, read_worksheet
from groundfish_udfs.errors import GroundfishError

# By kind of file: the folded heading of each count.
COLUMNS = {
    kind: {
        "total": f"rf{suffix}",
        "pelagic": f"pelagic{suffix}",
        "nonpelagic": f"nonpel{suffix}",
        "yelloweye": f"ye{suffix}",
        "other_nonpelagic": f"notyenonpel{suffix}",
    }
    for kind, suffix in (("harvest", "harv"), ("release", "rel"))
} | {
    "port": {
        "total": "totalrfn",
        "pelagic": "pelagicn",
        "nonpelagic": "nonpeln",
        "black": "blackn",
        "yelloweye": "yen",
        "dsr": "dsrn",
        "slope": "slopen",
        "other_pelagic": "pelnbrfn",
        "other_nonpelagic": "notyenonpeln",
        "other_dsr": "dsrnyen",
    }
}
# A whole and its two parts. The first sum that gives a blank count is taken.
SUMS = (
    ("total", "pelagic", "nonpelagic"),
    ("nonpelagic", "yelloweye", "other_nonpelagic"),
    ("pelagic", "black", "other_pelagic"),
    ("dsr", "yelloweye", "other_dsr"),
    ("nonpelagic", "dsr", "slope"),
)
USERS = {"charter": "guided", "guided": "guided", "private": "unguided", "unguided": "unguided"}
HEADINGS = ["year", "rptarea", "user", *(name for columns in COLUMNS.values() for name in columns.values())]

Counts = dict[str, float | None]  # by species group


class Record:
    """A row of a file, by folded heading."""

    def __init__(self, sheet: sheets.Sheet, cells: tuple) -> None:
        self.line = cells[-1]
        self.place = f"{sheet.place}, line {self.line}"
        self.cells = {
            sheets.fold_name(name): (cell or "").strip() for name, cell in zip(sheet.header, cells, strict=False)
        }
        self._mark = "," if sheet.delimiter == ";" else "."

    def text(self, column: str) -> str:
        if column not in self.cells:
            raise GroundfishError(f"{self.place}: there is no column {column}. Is the file complete?")
        return self.cells[column]

    def number(self, column: str, *, is_whole: bool = True) -> float | None:
        if (text := self.text(column)) in spellings.MISSING:
            return None
        try:
            value = float(spellings.plain_number(text, self._mark, is_whole=is_whole, is_ratio=not is_whole))
        except ValueError:
            value = -1
        if value < 0 or (is_whole and not value.is_integer()):
            raise GroundfishError(f"{self.place}, column {column}: '{text}' is not a count or a share. Correct it.")
        return value

    @property
    def year(self) -> int:
        if not (year := self.number("year")):
            raise GroundfishError(f"{self.place}: the year is empty. Fill it in, or remove the row.")
        return int(year)

    @property
    def apparent_year(self) -> int:
        """The year even of a row that cannot be read, such as '2024 (prelim.)', or else 0."""
        found = re.search(r"\b\d{4}(?!\d)", self.cells.get("year", ""))
        return int(found[0]) if found else 0

    @property
    def unit(self) -> str:
        if not (code := self.text("rptarea")):
            raise GroundfishError(f"{self.place}: the area is empty. Fill it in, or remove the row.")
        return areas.full_name(code)

    @property
    def user_group(self) -> str:
        if (user := self.cells.get("user", "").lower()) not in USERS and "user" in self.cells:
            raise GroundfishError(f"{self.place}: the user '{user}' is not one of {', '.join(USERS)}.")
        return USERS.get(user, "")

    def counts(self, kind: str, groups: list[str]) -> Counts:
        """These groups' fish. A blank is what the row's other counts make it, or None if they do not give it."""
        columns = COLUMNS[kind]
        counts = {group: self.number(columns[group]) for group in groups}
        if None in counts.values():  # the other columns are read only now, so that a slip in one stops nothing
            counts |= {
                group: self.number(column) if column in self.cells else None
                for group, column in columns.items()
                if group not in groups
            }
            while found := _blank_given_by(counts):
                counts |= found
        return {group: counts[group] for group in groups}


def _blank_given_by(counts: Counts) -> Counts:
    for names in (names for names in SUMS if set(names) <= counts.keys()):
        whole, first, second = (counts[name] for name in names)
        if whole is None:
            if first is not None and second is not None:
                return {names[0]: first + second}
        elif first is None and (second is not None or whole == 0):
            return {names[1]: max(whole - (second or 0), 0)}
        elif second is None and first is not None:
            return {names[2]: max(whole - first, 0)}
    return {}


@dataclass
class CountFile:
    """A logbook or port sample file. Nothing in a row is judged until its year is asked for."""

    sheet: sheets.Sheet
    kinds: list[str]
    rows: list[Record]

    @classmethod
    def of(cls, sheet: sheets.Sheet) -> "CountFile":
        rows = [Record(sheet, cells) for cells in sheet.cells.iter_rows() if any(cells[:-1])]
        return cls(sheet, kinds_of(sheet.header), rows)

    @property
    def last_year(self) -> int:
        return max((record.apparent_year for record in self.rows), default=0)

    def has(self, group: str) -> bool:
        return COLUMNS["port"][group] in map(sheets.fold_name, self.sheet.header)

    def records(self, last_year: int, first_year: int = 0) -> list[Record]:
        """The rows of these years, without subtotals."""
        unread = {record.line for record in self.rows if not first_year <= record.apparent_year <= last_year}
        if faults := [fault for fault in self.sheet.faults if not fault.is_note and fault.line not in unread]:
            raise GroundfishError(str(faults[0]))
        return _without_subtotals([record for record in self.rows if record.line not in unread])


def kinds_of(header: list[str]) -> list[str]:
    headings = set(map(sheets.fold_name, header))
    if COLUMNS["port"]["total"] in headings:
        return ["port"]
    return [kind for kind in ("harvest", "release") if headings & set(COLUMNS[kind].values())]


def counts_sheet(workbook: Workbook, path: Path) -> sheets.Sheet:
    """The first sheet with the headings of counts, as notes may come before it."""
    for name in workbook.sheet_names:
        rows = workbook.rows(name)
        if any(kinds_of([str(cell) for cell in row]) for row in rows[: sheets.MAX_TITLE_ROWS]):
            return read_worksheet(rows, path.name, HEADINGS)
    raise Unreadable("has no sheet gui_har, and none with the column rfharv, rfrel or TotalRF_n.", "Leave it out.")


def _without_subtotals(records: list[Record]) -> list[Record]:
    """A subtotal stands among its parts. It is kept only where none of them is there."""
    present = {(record.year, record.user_group, record.unit) for record in records}
    return [
        record
        for record in records
        if record.unit not in ("TOTAL", "ALL")
        and not any((record.year, record.user_group, part) in present for part in areas.SUBTOTALS.get(record.unit, ()))
    ]
