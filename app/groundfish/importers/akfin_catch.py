"""Catch accounting from the Alaska Fisheries Information Network: many rows per week, which add up."""

import math
from collections import defaultdict
from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers.extracts import fault_at, have_columns, read_extract, require_one
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.faults import raise_on_faults

_HEADINGS = {
    "year": ["YEAR"],
    "value": ["WEIGHT_POSTED", "Weight Posted (Sum)", "Weight Posted (mt)"],
    "fleet": ["FMP_GEAR", "AGENCY_GEAR_CODE", "GEAR"],
    "area": ["FMP_SUBAREA"],
    "region": ["FMP_AREA"],
    "stock": ["SPECIES_GROUP_CODE", "SPECIES_GROUP_NAME", "SPECIES_GROUP"],
    "fate": ["RETAINED_OR_DISCARDED", "Retained/Discarded"],
}
_NEEDED = "year", "value"


def recognises(paths: list[Path]) -> bool:
    return have_columns(paths, _HEADINGS, _NEEDED)


def read(paths: list[Path], options: Options) -> Imported:
    notes: list[str] = []
    rows = [row for path in paths for row in read_extract(path, _HEADINGS, _NEEDED, options.only, notes)]
    remedy = "Give the weight, or remove the row."
    raise_on_faults([fault_at(row, "value", "is empty.", remedy) for row in rows if row["value"] is None])
    require_one(rows, "stock", options.only, "stocks")
    require_one(rows, "region", options.only, "management plans' areas")
    groups: dict[tuple[int, str, str], list[Row]] = defaultdict(list)
    for row in rows:
        groups[row["year"], row.get("area", "total") or "unknown", row.get("fleet", "all") or "unknown"].append(row)
    catch = []
    for (year, area, fleet), parts in sorted(groups.items()):
        if len(places := sorted({(row["place"]) for row in parts if row.get("stock") == parts[0].get("stock")})) > 1:
            raise GroundfishError(
                f"{' and '.join(places)} both hold the catch of {year} in {area}, which would count twice. "
                "Import the older file first, and then the newer."
            )
        discards = [row for row in parts if (row.get("fate") or "").upper().startswith("D")]
        amounts = {"catch_t": _sum(parts), "discard_t": _sum(discards) if "fate" in parts[0] else None}
        catch.append({"year": year, "area": area, "fleet": fleet, "component": options.name} | amounts)
    last = catch[-1]["year"]
    notes.append(
        f"{len(rows):,} rows add up to {_sum(rows):,.2f} t, of which {last} has "
        f"{_sum([row for row in rows if row['year'] == last]):,.2f} t."
    )
    return catch_extract(catch, options, notes)


def catch_extract(catch: list[Row], options: Options, notes: list[str]) -> Imported:
    areas = [{"area": area} for area in dict.fromkeys(row["area"] for row in catch) if area != "total"]
    year = options.year or max(row["year"] for row in catch)
    return Imported(year, {"areas": areas, "catch": catch}, notes, is_extract=True)


def _sum(rows: list[Row]) -> float:
    return round(math.fsum(row["value"] for row in rows), 9)
