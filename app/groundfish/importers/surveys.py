"""Survey estimates from any extract as input tables, with a smoother, and a Tier 5 stock if M is given."""

import re

from groundfish.importers import Imported, Options
from groundfish.readers.names import fold
from groundfish.writing import Row, Tables, setting_rows
from groundfish_udfs.errors import GroundfishError


def survey_extract(estimates: list[Row], options: Options, notes: list[str]) -> Imported:
    """Each estimate has area, year, value, cv and a unit, which is t or index."""
    if not estimates:
        raise GroundfishError("The file holds no survey estimate. Is it the whole file?")
    strata, index_areas = ([*dict.fromkeys(r["area"] for r in estimates if r["unit"] == u)] for u in ("t", "index"))
    names = {"t": "survey", "index": "cpue"}
    if options.name:
        names["t" if strata else "index"] = options.name
    rows: list[Row] = [{"survey": names[row["unit"]], "se": None} | row for row in estimates]
    areas = {area: {"area": area} for area in strata + index_areas if area != "total"}
    holders = {stratum: _holder(stratum, index_areas) for stratum in strata if stratum != "total"}
    for stratum, holder in holders.items():
        larger = holder or re.sub(r"\s*\(.*\)$", "", stratum)
        if larger not in ("", "total", stratum):
            areas[stratum] |= {"management_area": larger} | ({"second_index_area": holder} if holder else {})
            areas[stratum] |= {"process_group": larger} if options.sigma_by_area else {}
    if options.sigma_by_area and not any("process_group" in row for row in areas.values()):
        raise GroundfishError(
            "--sigma-by-area needs strata that start with their area's name, such as 'CGOA (0-500 m)'. "
            "Leave it out, and give process_group in areas."
        )
    tables: Tables = {"areas": list(areas.values()), "survey_indices": sorted(rows, key=_order)}
    if options.natural_mortality is not None and not strata:
        raise GroundfishError("--natural-mortality needs a survey of biomass, and this is an index. Name both files.")
    if strata:
        settings: Row = {"survey": names["t"]}
        if index_areas and set(index_areas) <= {*holders.values(), "total"}:
            settings["second_survey"] = names["index"]
        elif index_areas:
            notes.append(
                "The second index has areas that hold none of the strata, so it is not fitted. "
                "To fit it, give each stratum's second_index_area in areas, and set second_survey."
            )
        if any(row["value"] == 0 for row in rows):
            settings["zeros"] = "missing"
        tables |= {
            "models": [{"model": "random_walk", "method": "random_walk"}],
            "settings": setting_rows("random_walk", **settings),
        }
    if options.natural_mortality is not None:
        tables["components"] = [
            {"component": "stock", "tier": 5, "model": "random_walk", "natural_mortality": options.natural_mortality}
        ]
    if any(row["value"] == 0 for row in rows):
        notes.append("Some estimates are 0. The setting zeros says how a smoother takes them; missing leaves them out.")
    last = max(row["year"] for row in rows)
    notes.append(f"Read {len(rows)} survey estimates, of {min(row['year'] for row in rows)} to {last}.")
    return Imported(options.year or last, tables, notes, is_extract=True)


def _holder(stratum: str, index_areas: list[str]) -> str | None:
    """The index area 'CGOA' holds the stratum 'CGOA (0-500 m)'."""
    holders = [area for area in index_areas if re.match(rf"{re.escape(fold(area))}($|[\W_])", fold(stratum))]
    return max(holders, key=len, default=None)


def _order(row: Row) -> tuple[bool, str, int]:
    return row["unit"] != "t", row["area"], row["year"]
