"""Trawl survey biomass of the Groundfish Assessment Program, in tonnes with a variance: GAP_PRODUCTS, the older RACE
tables, and AKFIN's download."""

import math
from collections import defaultdict
from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers.extracts import fault_at, have_columns, read_extract, require_one
from groundfish.importers.surveys import survey_extract
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.faults import raise_on_faults

_HEADINGS = {
    "year": ["year"],
    "value": ["biomass_mt", "area_biomass", "stratum_biomass", "total_biomass"],
    "variance": ["biomass_var", "Area Biomass Var", "Stratum Biomass Var", "Total Biomass Var"],
    "area": ["area_id", "regulatory_area_name", "NMFS Reporting Area", "summary_area", "stratum"],
    "survey": ["survey_definition_id", "survey"],
    "species": ["species_code", "common_name", "species_name"],
}
_NEEDED = "year", "value", "variance"
_GULF = {"47", "GOA"}  # the other surveys cover parts of one management area
_FIRST_REGION_ID = 99900
_ROUNDING = 0.01


def recognises(paths: list[Path]) -> bool:
    return have_columns(paths, _HEADINGS, _NEEDED)


def read(paths: list[Path], options: Options) -> Imported:
    notes: list[str] = []
    rows = [row for path in paths for row in read_extract(path, _HEADINGS, _NEEDED, options.only, notes)]
    rows = [{"area": "total", "survey": None} | row for row in rows if row["value"] is not None or row["variance"]]
    _require_sound(rows)
    surveys = sorted({row["survey"] or "" for row in rows})
    if _GULF & set(surveys) and set(surveys) - _GULF:
        require_one(rows, "survey", options.only, "regions' surveys")
    elif len(surveys) > 1:
        notes.append(f"The areas of the surveys {', '.join(surveys)} are strata of one stock.")
    if len(species := sorted({row["species"] for row in rows if row.get("species")})) > 1:
        notes.append(f"The species {', '.join(species)} are added up, and so are their variances.")

    groups: dict[tuple[str, str, int], list[Row]] = defaultdict(list)
    for survey in surveys:
        for row in _without_wholes([row for row in rows if (row["survey"] or "") == survey], notes):
            groups[survey, row["area"], row["year"]].append(row)
    estimates = []
    for (survey, area, year), parts in groups.items():
        is_shared = any(other != survey and (area == "total" or its == area) for other, its, _ in groups)
        value, variance = (math.fsum(row[name] or 0 for row in parts) for name in ("value", "variance"))
        cv = math.sqrt(variance) / value if value else None
        name = f"{survey} {area}".removesuffix(" total") if is_shared else area
        estimates.append({"area": name, "year": year, "value": value, "cv": cv, "unit": "t"})
    if unknown := [f"{row['area']} in {row['year']}" for row in estimates if row["cv"] == 0]:
        notes.append(f"There is no variance for {', '.join(unknown)}. Give a cv in survey_indices before a fit.")
    return survey_extract(estimates, options, notes)


def _require_sound(rows: list[Row]) -> None:
    faults = []
    lines: dict[tuple, str] = {}
    for row in rows:
        key = row["survey"], row["area"], row["year"], row.get("species")
        if empty := [name for name in ("area", "value") if row[name] is None]:
            faults.append(fault_at(row, empty[0], "is empty.", "Give it, or remove the row."))
        elif key in lines:
            problem = f"repeats the area and species of {lines[key]}."
            faults.append(fault_at(row, "year", problem, "Remove one, or keep one kind with --only COLUMN=VALUE."))
        lines[key] = f"{row['place']} line {row['line']}"
    raise_on_faults(faults)


def _without_wholes(rows: list[Row], notes: list[str]) -> list[Row]:
    """A whole region stands in the same table as its parts, and checks that they do not overlap."""
    areas = sorted({row["area"] for row in rows})
    wholes = [area for area in areas if area == "total" or (area.isdigit() and int(area) >= _FIRST_REGION_ID)]
    parts, place = [row for row in rows if row["area"] not in wholes], rows[0]["place"]
    remedy = f"Keep areas that do not overlap, with --only '{rows[0]['heading'].get('area', 'area')}=AREA' for each."
    if not parts:
        if len(wholes) > 1:
            raise GroundfishError(f"{place} holds the whole regions {', '.join(wholes)}, which may overlap. {remedy}")
        return rows
    sums: dict[tuple[str, int], float] = defaultdict(float)
    for row in rows:
        sums[row["area"] if row["area"] in wholes else "", row["year"]] += row["value"]
    short = []
    for year in sorted({year for area, year in sums if area}):
        whole, summed = max(sums.get((area, year), 0) for area in wholes), sums.get(("", year), 0)
        if summed > (1 + _ROUNDING) * whole + 1:
            raise GroundfishError(
                f"{place}: the areas sum to {summed:,.0f} t in {year}, and the whole region has {whole:,.0f} t, so "
                f"some of {', '.join(area for area in areas if area not in wholes)} overlap. {remedy}"
            )
        short += [str(year)] * (summed < (1 - _ROUNDING) * whole - 1)
    if wholes:
        notes.append(f"Left out the whole region, {', '.join(wholes)}, since its parts are there.")
    if short:
        notes.append(f"The parts hold less than the whole region in {', '.join(short)}. Check that none is missing.")
    return parts
