"""The Alaska Department of Fish and Game's sport rockfish files: yearly logbook totals of harvest and of release, the
Statewide Harvest Survey workbook, and the species compositions of port samples. Each is known by its headings."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers import adfg_areas as areas
from groundfish.importers.adfg_survey import read_survey
from groundfish.readers import sheets, spellings
from groundfish.readers.decoding import Unreadable
from groundfish.readers.workbooks import Workbook, read_worksheet
from groundfish.writing import Row, Tables
from groundfish_udfs.errors import GroundfishError

LOGBOOK_COLUMNS = {
    "harvest": {"rfharv": "total", "pelagicharv": "pelagic", "nonpelharv": "nonpelagic", "yeharv": "yelloweye"},
    "release": {"rfrel": "total", "pelagicrel": "pelagic", "nonpelrel": "nonpelagic", "yerel": "yelloweye"},
}
PORT_COLUMNS = {
    "totalrfn": "total",
    "pelagicn": "pelagic",
    "nonpeln": "nonpelagic",
    "blackn": "black",
    "yen": "yelloweye",
}
SOUTHEAST_PORT_COLUMNS = {"dsrn": "dsr", "slopen": "slope"}
WEIGHTED_COLUMNS = {"ppel": "pelagic", "pnonpel": "nonpelagic", "pbrf": "black", "pye": "yelloweye"}
USERS = {"charter": "guided", "guided": "guided", "private": "unguided", "unguided": "unguided"}
_HEADINGS = ["year", "rptarea", "user", *PORT_COLUMNS, *LOGBOOK_COLUMNS["harvest"], *LOGBOOK_COLUMNS["release"]]


class _Record:
    """A row of a file, by folded heading."""

    def __init__(self, sheet: sheets.Sheet, cells: tuple) -> None:
        self.place = f"{sheet.place}, line {cells[-1]}"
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
    def unit(self) -> str:
        if not (code := self.text("rptarea")):
            raise GroundfishError(f"{self.place}: the area is empty. Fill it in, or remove the row.")
        return areas.full_name(code)

    @property
    def user_group(self) -> str:
        if (user := self.cells.get("user", "").lower()) not in USERS and "user" in self.cells:
            raise GroundfishError(f"{self.place}: the user '{user}' is not one of {', '.join(USERS)}.")
        return USERS.get(user, "")


def read(paths: list[Path], options: Options) -> Imported:
    tables: Tables = defaultdict(list)
    notes: list[str] = []
    for path in paths:
        try:
            _read_file(path, tables, notes)
        except Unreadable as error:
            raise GroundfishError(f"{path.name} {error}") from None
    for table, what in (
        ("sport_logbook", "logbook"),
        ("sport_mail_survey", "survey workbook"),
        ("sport_port_samples", "species composition"),
    ):
        if not tables[table]:
            raise GroundfishError(f"None of the files is a {what} file. Give all of them at once.")
    years = [row["year"] for row in tables["sport_logbook"]]
    units = {row["management_unit"] for table in ("sport_logbook", "sport_port_samples") for row in tables[table]}
    if unknown := sorted(units - set(areas.GROUP_OF_UNIT) - set(areas.SUBTOTALS)):
        notes.append(
            f"These units are new, and count in no report group until sport_units says so: {', '.join(unknown)}."
        )
    notes.append("For tonnes, add sport_weights, and a release_mortality in sport_species.")
    structure = areas.structure(
        units, has_southeast_groups=any(row["species_group"] == "dsr" for row in tables["sport_port_samples"])
    )
    return Imported(options.year or max(years), structure | dict(tables), notes)


def _read_file(path: Path, tables: Tables, notes: list[str]) -> None:
    if path.suffix.lower() == ".xlsx":
        workbook = Workbook(path)
        if "guihar" in map(sheets.fold_name, workbook.sheet_names):
            tables["sport_mail_survey"] += read_survey(workbook, path.name)
            return
        sheet = read_worksheet(workbook.rows(workbook.sheet_names[0]), path.name, _HEADINGS)
    elif path.suffix.lower() in sheets.MAX_BYTES:
        sheet = sheets.read_delimited(path, _HEADINGS)
    else:
        notes.append(f"{path.name} is not a table, and was not read.")
        return
    if faults := [fault for fault in sheet.faults if not fault.is_note]:
        raise GroundfishError(str(faults[0]))
    headings = {sheets.fold_name(name) for name in sheet.header}
    records = _without_subtotals([_Record(sheet, cells) for cells in sheet.cells.iter_rows() if any(cells[:-1])])
    dispositions = [name for name, columns in LOGBOOK_COLUMNS.items() if headings & set(columns)]
    if "totalrfn" in headings:
        _add_port_samples(records, tables)
    elif not dispositions:
        raise GroundfishError(f"{path.name} has none of the columns rfharv, rfrel and TotalRF_n. Leave it out.")
    for disposition in dispositions:
        tables["sport_logbook"] += _logbook_rows(records, disposition)


def _without_subtotals(records: list[_Record]) -> list[_Record]:
    """A subtotal stands among its parts. It is kept only where none of them is there."""
    present = {(record.year, record.user_group, record.unit) for record in records}
    return [
        record
        for record in records
        if record.unit not in ("TOTAL", "ALL")
        and not any((record.year, record.user_group, part) in present for part in areas.SUBTOTALS.get(record.unit, ()))
    ]


def _logbook_rows(records: list[_Record], disposition: str) -> Iterator[Row]:
    for record in records:
        for column, group in LOGBOOK_COLUMNS[disposition].items():
            fish = record.number(column)
            if group == "yelloweye" and record.year < areas.YELLOWEYE_LOGGED_FROM:
                continue  # NA, or a 0 that means nothing
            if fish is None and record.number(next(iter(LOGBOOK_COLUMNS[disposition]))):
                raise GroundfishError(f"{record.place}: {column} is empty beside a total. Give the count, or 0.")
            if fish is not None:
                yield {
                    "year": record.year,
                    "management_unit": record.unit,
                    "disposition": disposition,
                    "species_group": group,
                    "fish": fish,
                }


def _add_port_samples(records: list[_Record], tables: Tables) -> None:
    for record in records:
        if not record.number("totalrfn"):
            continue
        key = {"year": record.year, "user_group": record.user_group}
        columns = PORT_COLUMNS | {name: group for name, group in SOUTHEAST_PORT_COLUMNS.items() if name in record.cells}
        for column, group in columns.items():
            tables["sport_port_samples"].append(
                key | {"management_unit": record.unit, "species_group": group, "fish": record.number(column) or 0}
            )
        if record.unit in areas.PORT_WEIGHTED:
            for column, group in WEIGHTED_COLUMNS.items():
                if (share := record.number(column, is_whole=False)) is not None:
                    tables["sport_weighted_shares"].append(
                        key | {"report_group": record.unit, "species_group": group, "share": share}
                    )
