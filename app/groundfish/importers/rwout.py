"""rwout.rep, the report of the Alaska Fisheries Science Center's random-effects model.

A line with a name is followed by lines of numbers: one line for one stratum, or one line per year and one column
per stratum. `srv_sd` is the standard deviation of the logarithm, -9 marks a missing estimate, and `_LL` names the
second index.
"""

import math
import re
from itertools import chain
from pathlib import Path

from groundfish.importers import Imported, Options, read_text
from groundfish.writing import Row, setting_rows
from groundfish_udfs.errors import GroundfishError

Blocks = dict[str, list[list[float]]]
_MISSING = -9
_READ = re.compile(r"yrs|(yrs_srv|srv_est|srv_sd)(_LL)?")


def recognises(paths: list[Path]) -> bool:
    try:
        lines = read_text(paths[0]).splitlines() if len(paths) == 1 else []
    except (GroundfishError, OSError):
        return False
    return {"yrs_srv", "srv_est"} <= {line.partition("#")[0].strip().removeprefix("$") for line in lines}


def read(paths: list[Path], options: Options) -> Imported:
    if len(paths) != 1:
        raise GroundfishError(f"rwout takes one file, and was given {len(paths)}. Import each as its own assessment.")
    blocks = _blocks(paths[0])
    survey = _survey(paths[0], blocks, "", "survey", "t")
    strata = list(dict.fromkeys(row["area"] for row in survey))
    years = [int(year) for line in blocks.get("yrs") or blocks["yrs_srv"] for year in line]
    settings: Row = {"survey": "survey", "first_year": min(years)}
    notes = []
    if any(value > 0 for line in blocks.get("srv_est_LL", []) for value in line):
        second = _survey(paths[0], blocks, "_LL", "longline", "index")
        survey += second
        if {row["area"] for row in second} in (set(strata), {"total"}):
            settings["second_survey"] = "longline"
        else:
            for row in second:
                row["area"] = row["area"].replace("stratum", "longline_area")
            notes.append(
                "The longline index has other strata than the survey, so it is not fitted. "
                "To fit it, give each stratum's second_index_area in areas, and set second_survey."
            )
    if any(row["value"] == 0 for row in survey):
        settings["zeros"] = "missing"
        notes.append("Zeros are left out of the fit. The setting zeros has other rules.")
    if len(strata) > 1:
        notes.append(
            "The file does not say which strata share a sigma, so each has its own. "
            "Set process_error to shared, or give process_group in areas."
        )
    tables = {
        "models": [{"model": "random_walk", "method": "random_walk"}],
        "settings": setting_rows("random_walk", **settings),
        "areas": [{"area": area} for area in dict.fromkeys(row["area"] for row in survey) if area != "total"],
        "survey_indices": survey,
    }
    if options.natural_mortality is None:
        notes.append("For Tier 5 limits, add a row to components, or import with --natural-mortality.")
    else:
        tables["components"] = [
            {"component": "stock", "tier": 5, "model": "random_walk", "natural_mortality": options.natural_mortality}
        ]
    return Imported(options.year or max(years), tables, notes)


def _blocks(path: Path) -> Blocks:
    """Some versions of the program print a block twice. Two that differ are from two runs."""
    first: dict[str, tuple[int, list[list[float]]]] = {}
    for name, number, lines in _printed_blocks(path):
        if not lines:
            continue
        first_number, first_lines = first.setdefault(name, (number, lines))
        if list(chain(*lines)) != list(chain(*first_lines)):
            raise GroundfishError(
                f"{path.name}, line {number}: {name} stands twice, with other numbers than at line {first_number}. "
                "Keep one run in a file."
            )
    return {name: lines for name, (_, lines) in first.items()}


def _printed_blocks(path: Path) -> list[tuple[str, int, list[list[float]]]]:
    """Each block's name, the line of that name, and its numbers if it is one that is read."""
    blocks: list[tuple[str, int, list[list[float]]]] = []
    name = ""
    for number, line in enumerate(read_text(path).splitlines(), 1):
        words = line.partition("#")[0].split()
        if (
            len(words) == 1
            and re.fullmatch(r"\$?[A-Za-z][\w.]*", words[0])
            and words[0].lower() not in ("na", "nan", "inf")
        ):
            name = words[0].removeprefix("$")
            blocks.append((name, number, []))
        elif words and _READ.fullmatch(name):
            try:
                values = [float(word) for word in words]
            except ValueError as error:
                raise GroundfishError(f"{path.name}, line {number}: {name} holds text; {error}. Correct it.") from None
            if not all(map(math.isfinite, values)):
                raise GroundfishError(
                    f"{path.name}, line {number}: {name} is not finite. Write -9 for a missing value."
                )
            blocks[-1][2].append(values)
    return blocks


def _survey(path: Path, blocks: Blocks, suffix: str, name: str, unit: str) -> list[Row]:
    for block in ("yrs_srv", "srv_est", "srv_sd"):
        if block + suffix not in blocks:
            raise GroundfishError(f"{path.name} has no {block + suffix}. Is it an rwout.rep file?")
    years = [int(year) for line in blocks["yrs_srv" + suffix] for year in line]
    estimates, sds = (_by_year(path, blocks, block + suffix, len(years)) for block in ("srv_est", "srv_sd"))
    if len(estimates[0]) != len(sds[0]):
        raise GroundfishError(
            f"{path.name}: srv_est{suffix} has {len(estimates[0])} strata, and srv_sd{suffix} {len(sds[0])}."
        )
    rows = []
    for year, values, sd_logs in zip(years, estimates, sds, strict=True):
        for stratum, (value, sd_log) in enumerate(zip(values, sd_logs, strict=True), 1):
            if value == _MISSING:
                continue
            if value < 0 or (value > 0 and not 0 < sd_log < 1.8):
                raise GroundfishError(
                    f"{path.name}: {year} has srv_est {value:g} with srv_sd {sd_log:g}. Correct them, or write -9."
                )
            area = f"stratum_{stratum}" if len(values) > 1 else "total"
            cv = math.sqrt(math.expm1(sd_log**2)) if value else None
            rows.append({"survey": name, "area": area, "year": year, "value": value, "cv": cv, "unit": unit})
    return rows


def _by_year(path: Path, blocks: Blocks, name: str, n_years: int) -> list[list[float]]:
    lines = blocks[name]
    if len(lines) == n_years and len({len(line) for line in lines}) == 1:
        return lines
    if len(values := [value for line in lines for value in line]) == n_years:
        return [[value] for value in values]
    raise GroundfishError(
        f"{path.name}: {name} has {len(values)} numbers on {len(lines)} lines, which do not fit {n_years} survey years."
    )
