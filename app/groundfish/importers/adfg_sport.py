"""The Alaska Department of Fish and Game's sport rockfish files: yearly logbook totals of harvest and of release, the
Statewide Harvest Survey workbook, and the species compositions of port samples. Each is known by its headings."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers import adfg_areas as areas
from groundfish.importers.adfg_records import COLUMNS, HEADINGS, CountFile, Counts, Record, counts_sheet, kinds_of
from groundfish.importers.adfg_survey import is_survey, last_survey_year, read_survey
from groundfish.readers import sheets
from groundfish.readers.decoding import Unreadable
from groundfish.readers.workbooks import Workbook
from groundfish.writing import Row, Tables
from groundfish_udfs.errors import GroundfishError

ASSEMBLAGES = ["total", "pelagic", "nonpelagic"]
SOUTHEAST_GROUPS = ["dsr", "slope"]
WEIGHTED_COLUMNS = {"ppel": "pelagic", "pnonpel": "nonpelagic", "pbrf": "black", "pye": "yelloweye"}
_PEEK_BYTES = 200_000


def recognises(paths: list[Path]) -> bool:
    return any(map(_is_sport_file, paths))


def _is_sport_file(path: Path) -> bool:
    """By the sheet names and headings near its start."""
    try:
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as archive:
                parts = {"xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"} & {*archive.namelist()}
                data = b" ".join(archive.open(part).read(_PEEK_BYTES) for part in parts)
        else:
            with path.open("rb") as file:
                data = file.read(_PEEK_BYTES)
    except Exception:  # a damaged archive can fail in many ways, and each means no
        return False
    # Headings are ASCII, so dropping the zeros of UTF-16 is all the decoding that they need.
    words = re.split(r'[,;\t|"<>\r\n]', data.replace(b"\0", b"").decode("ascii", errors="ignore"))
    folded = set(map(sheets.fold_name, set(words)))
    return {"guihar", "prihar"} <= folded or ("rptarea" in folded and bool(kinds_of(list(folded))))


def read(paths: list[Path], options: Options) -> Imported:
    notes: list[str] = []
    files, surveys = _open(paths, notes)
    logbooks, ports = ([file for file in files if ("port" in file.kinds) == is_port] for is_port in (False, True))
    _require(logbooks, surveys, ports)
    if empty := [file.sheet.place for file in files if not file.rows]:
        raise GroundfishError(f"{empty[0]} has headings and no rows. Give the whole file, or leave it out.")
    last_years = {file.sheet.place: file.last_year for file in files}
    last_years |= {name: last_survey_year(workbook, name) for name, workbook in surveys}
    year = options.year or _last_whole_year(logbooks, min(last_years[name] for name, _ in surveys), notes)
    if later := [name for name, last in last_years.items() if last > year]:
        notes.append(f"Rows after {year} were not read, in {', '.join(later)}.")
    if earlier := [f"{name} ends in {last}" for name, last in last_years.items() if last < year]:
        notes.append(f"The assessment's year is {year}, but {', and '.join(earlier)}. Give --year to stop earlier.")

    tables: Tables = {
        "sport_logbook": [
            row for file in logbooks for kind in file.kinds for row in _logbook_rows(file.records(year), kind)
        ],
        "sport_mail_survey": [row for name, workbook in surveys for row in read_survey(workbook, name, year)],
    } | _port_tables(ports, year, notes)
    _require(
        tables["sport_logbook"], tables["sport_mail_survey"], tables["sport_port_samples"], f" with rows by {year}"
    )
    units = {row["management_unit"] for table in ("sport_logbook", "sport_port_samples") for row in tables[table]}
    if unknown := sorted(units - set(areas.GROUP_OF_UNIT) - set(areas.SUBTOTALS)):
        notes.append(
            f"These units are new, and count in no report group until sport_units says so: {', '.join(unknown)}."
        )
    has_southeast_groups = any(row["species_group"] == "dsr" for row in tables["sport_port_samples"])
    structure, rules = areas.with_standing_rules(
        areas.structure(units, has_southeast_groups=has_southeast_groups), year
    )
    notes += [*rules, "For tonnes, add sport_weights, and a release_mortality in sport_species."]
    return Imported(year, structure | tables, notes)


def _open(paths: list[Path], notes: list[str]) -> tuple[list[CountFile], list[tuple[str, Workbook]]]:
    files, surveys = [], []
    for path in paths:
        try:
            if path.suffix.lower() == ".xlsx":
                if is_survey(workbook := Workbook(path)):
                    surveys.append((path.name, workbook))
                else:
                    files.append(CountFile.of(counts_sheet(workbook, path)))
            elif path.suffix.lower() in sheets.MAX_BYTES:
                files.append(file := CountFile.of(sheets.read_delimited(path, HEADINGS)))
                if not file.kinds:
                    raise Unreadable("has none of the columns rfharv, rfrel and TotalRF_n.", "Leave it out.")
            else:
                notes.append(f"{path.name} is not a table, and was not read.")
        except Unreadable as error:
            raise GroundfishError(f"{path.name} {error}") from None
    return files, surveys


def _require(logbook: list, survey: list, ports: list, condition: str = "") -> None:
    for found, what in ((logbook, "logbook"), (survey, "survey workbook"), (ports, "species composition")):
        if not found:
            raise GroundfishError(f"None of the files is a {what} file{condition}. Give all of them at once.")


def _last_whole_year(logbooks: list[CountFile], survey_year: int, notes: list[str]) -> int:
    """The logbook's last year. Past the other files' years, one that cannot be read or lacks an area is provisional."""

    def groups(file: CountFile, year: int) -> set[str]:
        rows = [row for kind in file.kinds for row in _logbook_rows(file.records(year, year), kind)]
        return {areas.GROUP_OF_UNIT.get(row["management_unit"], "") for row in rows} - {""}

    ends = {kind: max((file.last_year for file in logbooks if kind in file.kinds), default=0) for kind in COLUMNS}
    last = ends["harvest"] or ends["release"]
    for year in range(min(filter(None, [survey_year, *ends.values()]), default=last) + 1, last + 1):
        reaching = [file for file in logbooks if file.last_year >= year]
        try:
            before = {group for file in reaching for group in groups(file, year - 1)}
            lacking = sorted(before - {group for file in reaching for group in groups(file, year)})
            fault = f"the logbook has no row for {', '.join(lacking)}." if lacking else ""
        except GroundfishError as error:
            fault = str(error)
        if fault:
            notes.append(f"{year} is taken as provisional, since not every file has it, and {fault}")
            return year - 1
    return last


def _logbook_rows(records: list[Record], disposition: str) -> Iterator[Row]:
    for record in records:
        # Before it was logged, yelloweye is NA, or a 0 that means nothing.
        groups = ASSEMBLAGES + ["yelloweye"] * (record.year >= areas.YELLOWEYE_LOGGED_FROM)
        counts = record.counts(disposition, groups)
        if any(counts.values()):
            _refuse_blanks(record, disposition, counts, groups)
        key = {"year": record.year, "management_unit": record.unit, "disposition": disposition}
        yield from (key | {"species_group": group, "fish": fish} for group, fish in counts.items() if fish is not None)


def _refuse_blanks(record: Record, kind: str, counts: Counts, groups: list[str]) -> None:
    if blank := [COLUMNS[kind][group] for group in groups if counts[group] is None]:
        raise GroundfishError(
            f"{record.place}: {blank[0]} is empty, and the row's other counts do not give it. Give the count, or 0."
        )


def _port_tables(files: list[CountFile], year: int, notes: list[str]) -> Tables:
    tables: Tables = defaultdict(list, sport_port_samples=[])
    sources: dict[tuple, CountFile] = {}
    has_region_1 = any(file.has("dsr") for file in files)
    for file in files:
        records = file.records(year)
        if has_region_1 and not file.has("dsr") and any(areas.is_southeast(record.unit) for record in records):
            strays = sorted({record.unit for record in records if areas.is_southeast(record.unit)})
            records = [record for record in records if record.unit not in strays]
            notes.append(f"{file.sheet.place} has no DSR_n, so its Southeast rows were left out: {', '.join(strays)}.")
        for record in records:
            if not (rows := _sample_rows(record, [group for group in SOUTHEAST_GROUPS if file.has(group)])):
                continue
            area = areas.GROUP_OF_UNIT.get(record.unit) or record.unit
            if (other := sources.setdefault((area, record.year, record.user_group), file)) is not file:
                raise GroundfishError(
                    f"{record.place}: {other.sheet.place} also has the {record.user_group} sample of {area} in "
                    f"{record.year}. Give only one of the two files."
                )
            tables["sport_port_samples"] += rows
            if record.unit in areas.PORT_WEIGHTED:
                tables["sport_weighted_shares"] += _weighted_rows(record)
    if count := sum(row.get("is_counted") is False for row in tables["sport_port_samples"]):
        notes.append(f"sport_port_samples: {count} blank or unsorted counts are no samples, and have is_counted false.")
    return dict(tables)


def _sample_rows(record: Record, southeast_groups: list[str]) -> list[Row]:
    if record.number(COLUMNS["port"]["total"]) == 0:
        return []
    if record.year < areas.SOUTHEAST_GROUPS_SAMPLED_FROM:
        southeast_groups = []
    counts = record.counts("port", [*ASSEMBLAGES, "black", "yelloweye", *southeast_groups])
    if not any(counts.values()):
        return []
    _refuse_blanks(record, "port", counts, ASSEMBLAGES)
    # Every nonpelagic fish is dsr or slope, so two zeros beside some mean that they were not sorted.
    if counts["nonpelagic"] and [counts.get(group) for group in SOUTHEAST_GROUPS] == [0, 0]:
        counts |= dict.fromkeys(SOUTHEAST_GROUPS)
    key = {"year": record.year, "user_group": record.user_group, "management_unit": record.unit}
    return [
        key | {"species_group": group, "fish": fish or 0} | ({"is_counted": False} if fish is None else {})
        for group, fish in counts.items()
    ]


def _weighted_rows(record: Record) -> Iterator[Row]:
    key = {"year": record.year, "user_group": record.user_group, "report_group": record.unit}
    for column, group in WEIGHTED_COLUMNS.items():
        if (share := record.number(column, is_whole=False)) is not None:
            yield key | {"species_group": group, "share": share}
