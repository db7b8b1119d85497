"""The flat file of the R package Distance: one row per fish, and one row with no distance for a transect with none.

Each row repeats its transect's `Effort` and its region's `Area`. The file states no units.
"""

import math
import re
from pathlib import Path
from statistics import median

from groundfish.importers import Assumption, Imported, Options
from groundfish.importers.extracts import read_sheet
from groundfish.project import input_schema
from groundfish.readers.columns import plain_table
from groundfish.readers.names import fold
from groundfish.readers.sheets import Sheet, fold_name
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.faults import Fault, raise_on_faults
from groundfish_udfs.inputs.schema import Column, Table

_NEEDED = ("Sample.Label", "Effort", "distance")
_TEXTS = ("Region.Label", "Sample.Label", "Stage")
_NUMBERS = ("Effort", "distance", "Area", "Fish.L.mm", "Depth", "size", "Year", "YEAR")
# By heading: the unit taken, and what rests on it.
_UNITS = {
    "Effort": ("metres", "Density is in inverse proportion to it."),
    "distance": (
        "metres, on both sides of the line",
        "If one side was counted, set sides to 1, which doubles density.",
    ),
    "Area": ("square kilometres of habitat", "Density does not depend on it; biomass is in proportion to it."),
    "Fish.L.mm": ("millimetres", "It matters to least_length_mm."),
    "Depth": ("metres", "Density does not depend on the unit."),
}


def recognises(paths: list[Path]) -> bool:
    try:
        return bool(paths) and all(not _absent(read_sheet(path, _NEEDED)) for path in paths)
    except (GroundfishError, OSError):
        return False


def read(paths: list[Path], options: Options) -> Imported:
    if not paths:
        raise GroundfishError("distance was given no file. Name one flat file or several.")
    notes: list[str] = []
    rows = [row for path in paths for row in _rows(path, options.year, notes)]
    _unify_labels(rows)
    transects, fish = _transects(rows), [row for row in rows if row["distance"] is not None]
    if fish and (usual := median(row["length_m"] for row in transects)) < (far := max(row["distance"] for row in fish)):
        raise GroundfishError(
            f"{fish[0]['place']}: the usual Effort is {usual:g}, which is less than the greatest distance, {far:g}. "
            "Both are read as metres, so convert the one that is not."
        )
    detections = [
        _key(row)
        | {"distance_m": row["distance"], "stage": row["Stage"], "length_mm": row["Fish.L.mm"], "depth_m": row["Depth"]}
        for row in fish
    ]
    assumed = [
        Assumption(f"the unit of {name}", unit, f"The file does not say. {effect}")
        for name, (unit, effect) in _UNITS.items()
        if any(row[name] is not None for row in rows)
    ]
    tables: dict[str, list[Row]] = {
        "models": [{"model": "distance", "method": "distance"}],
        "areas": _areas(rows, notes),
        "transects": transects,
        "detections": detections,
    }
    notes += [
        f"Read {len(transects)} transects and {len(fish)} fish.",
        "AIC chooses among six detection functions. The setting detection_key names one, and try_covariates adds "
        "depth_m or length_mm.",
    ]
    return Imported(options.year or max(row["year"] for row in rows), tables, notes).assuming(assumed)


def _absent(sheet: Sheet) -> list[str]:
    return [name for name in _NEEDED if fold_name(name) not in map(fold_name, sheet.header)]


def _positions(sheet: Sheet) -> dict[str, int]:
    if absent := _absent(sheet):
        raise GroundfishError(
            f"{sheet.place} has no column {' or '.join(absent)}. A flat file needs {', '.join(_NEEDED)}. "
            "For binned distances, give each fish the middle of its bin, and set cutpoints_m and is_binned."
        )
    positions = {}
    for name in _TEXTS + _NUMBERS:
        found = [i for i, heading in enumerate(sheet.header) if fold_name(heading) == fold_name(name)]
        if name in ("Year", "YEAR") and len(found) <= 2:  # the agency has both, and the first is empty with no fish
            found = found[:1] if name == "Year" else found[1:]
        if len(found) > 1:
            raise GroundfishError(f"{sheet.place}: {name} heads {len(found)} columns. Keep one of them.")
        if found:
            positions[name] = found[0]
    return positions


def _rows(path: Path, year: int | None, notes: list[str]) -> list[Row]:
    """Checked rows under the file's own headings, each with its place, line, area and year."""
    sheet = read_sheet(path, _NEEDED)
    positions = _positions(sheet)
    kinds = (
        dict.fromkeys(_TEXTS, "varchar") | dict.fromkeys(_NUMBERS, "double") | {"Year": "integer", "YEAR": "integer"}
    )
    table = Table("the flat file", "distance", "", {name: Column(name, kind, "") for name, kind in kinds.items()})
    frame, faults = plain_table(sheet, table, positions, input_schema())
    faults = sheet.faults + faults
    rows = [dict.fromkeys(kinds) | row | {"place": sheet.place} for row in frame.iter_rows(named=True)]
    if not rows:
        raise GroundfishError(f"{sheet.place} has no rows under its header. Is it the whole file?")
    for row in rows:
        faults += _to_numbers(row) or _row_faults(row, positions)
    raise_on_faults(faults)

    years = {int(found) for row in rows for found in (row["Year"], row["YEAR"]) if found}
    if not years and year is None:
        raise GroundfishError(f"{sheet.place} has no column Year. Give the survey's year with --year.")
    only_year = year if not years else min(years) if len(years) == 1 else None
    for row in rows:
        if found := row["Year"] or row["YEAR"] or only_year:
            row["year"], row["area"] = int(found), row["Region.Label"] or "total"
        else:
            faults.append(_fault(row, "Year", "is empty, in a file of several years.", "Fill it in."))
    raise_on_faults(faults)
    notes += [str(fault) for fault in faults]
    return rows


def _to_numbers(row: Row) -> list[Fault]:
    faults = []
    for name in _NUMBERS:
        try:
            if row[name] is not None:
                row[name] = float(row[name])
            if math.isfinite(row[name] or 0):
                continue
        except ValueError:
            pass
        faults.append(_fault(row, name, "is not a number.", "Correct it, or write NA."))
    return faults


def _row_faults(row: Row, positions: dict[str, int]) -> list[Fault]:
    faults = [
        _fault(row, name, "is empty.", "Give it on every row.")
        for name in ("Region.Label", "Sample.Label", "Effort")
        if name in positions and row[name] is None
    ]
    years = {row["Year"], row["YEAR"]} - {None}
    is_fish = row["distance"] is not None
    for is_wrong, name, problem, remedy in (
        (row["Effort"] is not None and row["Effort"] <= 0, "Effort", "is not above 0.", "Give the length in metres."),
        (is_fish and row["distance"] < 0, "distance", "is below 0.", "Give it without a sign, or NA for no fish."),
        ((row["Area"] or 0) < 0, "Area", "is below 0.", "Give the habitat in square kilometres, or NA."),
        (
            is_fish and row["size"] not in (None, 1),
            "size",
            "makes a cluster, which is not fitted.",
            "Give one row per fish.",
        ),
        (len(years) > 1, "Year", "differs from the row's other year.", "Correct one of them."),
        (any(not (year.is_integer() and year >= 1000) for year in years), "Year", "is no year.", "Give four digits."),
    ):
        if is_wrong:
            faults.append(_fault(row, name, problem, remedy))
    if not is_fish and (row["Stage"] or row["Fish.L.mm"]):
        faults.append(_fault(row, "distance", "is empty, so the row's fish is not counted.", "", is_note=True))
    if row["Fish.L.mm"] is not None and row["Fish.L.mm"] <= 0:
        faults.append(_fault(row, "Fish.L.mm", "is taken as not measured.", "", is_note=True))
        row["Fish.L.mm"] = None
    return faults


def _fault(row: Row, name: str, problem: str, remedy: str, is_note: bool = False) -> Fault:
    value = None if row[name] is None else str(row[name]).removesuffix(".0")
    return Fault(row["place"], row["_line"], name, value, problem, remedy, is_note)


def _unify_labels(rows: list[Row]) -> None:
    """A label spelt in two ways would count its transect's length twice. The first spelling stands."""
    for name in ("area", "Sample.Label"):
        spellings: dict[str, str] = {}
        for row in rows:
            label = re.sub(r"^(\d+)\.0$", r"\1", row[name])
            row[name] = spellings.setdefault(fold(label), label)


def _key(row: Row) -> Row:
    return {"area": row["area"], "year": row["year"], "transect": row["Sample.Label"]}


def _transects(rows: list[Row]) -> list[Row]:
    firsts: dict[tuple, Row] = {}
    faults = []
    for row in rows:
        first = firsts.setdefault(tuple(_key(row).values()), row)
        if first["place"] != row["place"] or (first is not row and first["_line"] >= row["_line"]):
            problem = f"is a transect that {first['place']} also has, for {row['area']} in {row['year']}."
            faults.append(_fault(row, "Sample.Label", problem, "Import each survey once."))
        elif not math.isclose(first["Effort"], row["Effort"], rel_tol=1e-6):
            problem = f"differs from the same transect's {first['Effort']:g} on line {first['_line']}."
            faults.append(_fault(row, "Effort", problem, "Give the whole transect's length on each of its rows."))
    raise_on_faults(faults)
    return [_key(row) | {"length_m": row["Effort"]} for row in firsts.values()]


def _areas(rows: list[Row], notes: list[str]) -> list[Row]:
    """An Area of 0 is how the package is told that there is none."""
    firsts: dict[tuple[str, int], Row] = {}
    faults = []
    for row in rows:
        if row["Area"] and (first := firsts.setdefault((row["area"], row["year"]), row))["Area"] != row["Area"]:
            problem = f"differs from the same region's {first['Area']:g} on line {first['_line']}."
            faults.append(_fault(row, "Area", problem, "Give the whole region's area on each of its rows."))
    raise_on_faults(faults)
    latest = {area: row["Area"] for (area, _), row in sorted(firsts.items())}
    for area in sorted({area for (area, _), row in firsts.items() if row["Area"] != latest[area]}):
        notes.append(f"The Area of {area} differs between years. The latest, {latest[area]:g} km2, is its habitat.")
    names = dict.fromkeys(row["area"] for row in rows)
    return [{"area": area, "habitat_km2": latest.get(area)} for area in names if area.lower() != "total"]
