"""The input files of the R package rema: strata, year, cv, and biomass in tonnes or cpue as a relative index."""

from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers.extracts import fault_at, have_columns, read_extract
from groundfish.importers.surveys import survey_extract
from groundfish.readers.names import fold
from groundfish.readers.sheets import fold_name
from groundfish.writing import Row
from groundfish_udfs.inputs.faults import raise_on_faults

_HEADINGS = {
    "area": ["strata", "stratum", "area"],
    "year": ["year"],
    "value": ["biomass", "biomass (t)", "biomass (mt)", "cpue"],
    "cv": ["cv", "cv (%)"],
}
_NEEDED = "year", "value", "cv"


def recognises(paths: list[Path]) -> bool:
    return have_columns(paths, _HEADINGS, _NEEDED)


def read(paths: list[Path], options: Options) -> Imported:
    notes: list[str] = []
    estimates: dict[tuple[str, str, int], Row] = {}
    spellings: dict[str, str] = {}
    faults = []
    for row in (row for path in paths for row in read_extract(path, _HEADINGS, _NEEDED, options.only, notes)):
        unit, area = "index" if fold_name(row["heading"]["value"]) == "cpue" else "t", row.get("area", "total")
        if row["value"] is None:
            if row["cv"]:
                faults.append(fault_at(row, "value", "is empty beside a CV.", "Give both, or neither."))
        elif area is None:
            faults.append(fault_at(row, "area", "is empty.", "Give the stratum."))
        elif row["value"] and not row["cv"]:
            faults.append(fault_at(row, "cv", "is no CV for an estimate above 0.", "Give it, or remove the estimate."))
        elif (key := (unit, area := spellings.setdefault(fold(area), area), row["year"])) in estimates:
            remedy = "Keep one stock's rows, with --only COLUMN=VALUE."
            faults.append(fault_at(row, "year", f"has a second estimate for {area}.", remedy))
        else:
            estimates[key] = {
                "area": area,
                "year": row["year"],
                "value": row["value"],
                "cv": row["cv"] or None,
                "unit": unit,
            }
    raise_on_faults(faults)
    return survey_extract(list(estimates.values()), options, notes)
