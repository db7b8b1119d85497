"""Tables as reports print them: catch, survey biomass or past limits by year, and compositions with years across."""

import re
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from groundfish.importers import Assumption, Imported, Options
from groundfish.importers.akfin_catch import catch_extract
from groundfish.importers.surveys import survey_extract
from groundfish.importers.wide.compositions import compositions, is_composition
from groundfish.importers.wide.grid import Cell, Grid, find_table, read_grid
from groundfish.readers.sheets import fold_name
from groundfish.writing import Row
from groundfish_udfs import totals
from groundfish_udfs.errors import GroundfishError

_TONNES = {"t": 1.0, "kt": 1e3, "kg": 1e-3, "lb": 0.45359237e-3}
_UNIT = re.compile(r"(?i)[\s_]*[(\s_](m?t|tonnes|kt|kg|lbs?|pounds|1,?000s?\s*m?t?|thousand\w*\s*\w*)\)?$")
_LIMITS = {"ofl": "ofl_t", "abc": "abc_t", "tac": "tac_t"}
_WHOLE = re.compile(r"(?i)(grand |annual )?(total|sum|all|catch|biomass)([\W_](catch|biomass|areas|gears|fleets))?\W*")
_NOT_A_PART = re.compile(
    r"(?i).*(%|percent|retain|discard|\brate\b|ratio|/\s*(abc|tac|ofl)|\b[lu]ci\b|lower|upper|hauls).*"
)
_FLEET = re.compile(
    r"(?i).*(trawl|trw|longline|hook|\bhal\b|\bpots?\b|jig|gear|cod\b|pollock|flatfish|rockfish|halibut|directed|foreign|domestic).*"
)


def recognises(paths: list[Path]) -> bool:
    try:
        return len(paths) == 1 and bool(find_table(paths[0]))
    except (GroundfishError, OSError):
        return False


def read(paths: list[Path], options: Options) -> Imported:
    if len(paths) != 1:
        raise GroundfishError(f"wide takes one file, and was given {len(paths)}. Import them one after another.")
    notes: list[str] = []
    grid = read_grid(paths[0], notes)
    if options.table in ("ages", "lengths") or (options.table is None and is_composition(grid)):
        return compositions(grid, options, notes)
    grid = _in_tonnes(grid, options.unit)
    limits = _past_limits(grid, notes)
    cells = [cell for cell in grid.cells if fold_name(cell.heading) not in _LIMITS]
    looks_surveyed = any(cell.cv or cell.se for cell in cells)
    if limits and (options.table == "limits" or all(fold_name(cell.heading) == "biomass" for cell in cells)):
        return Imported(options.year or limits[-1]["year"], {"past_limits": limits}, notes, is_extract=True)
    if options.table == "limits":
        raise GroundfishError(
            f"{grid.place} has no column OFL, ABC or TAC. Its headings are {', '.join(grid.headings)}."
        )
    if options.table == "survey" or (options.table is None and looks_surveyed):
        imported = _survey(replace(grid, cells=cells), options, notes)
    elif options.table is None and (biomass := [cell for cell in cells if "biomass" in cell.heading.lower()]):
        raise GroundfishError(f"{grid.place} has '{biomass[0].heading}' and no CV. Say what it holds with --table.")
    else:
        imported = _catch(replace(grid, cells=cells), options, notes)
    return replace(imported, tables=imported.tables | ({"past_limits": limits} if limits else {}))


def _in_tonnes(grid: Grid, unit: str | None) -> Grid:
    if unit not in (None, *_TONNES):
        raise GroundfishError(f"--unit is '{unit}'. For a wide table it is one of {', '.join(_TONNES)}.")
    for heading in grid.headings:
        if not unit and (named := _UNIT.search(heading)) and named[1].lower() not in ("t", "mt", "tonnes"):
            raise GroundfishError(f"{grid.place}: '{heading}' is not in tonnes. Give --unit {' or '.join(_TONNES)}.")
    factor = _TONNES[unit or "t"]
    cells = [
        replace(c, heading=_UNIT.sub("", c.heading), value=c.value and factor * c.value, se=c.se and factor * c.se)
        for c in grid.cells
    ]
    return replace(grid, cells=cells, headings=list(dict.fromkeys(cell.heading for cell in cells)))


def _past_limits(grid: Grid, notes: list[str]) -> list[Row]:
    by_year: dict[int, Row] = defaultdict(dict)
    for cell in grid.cells:
        if (
            cell.value is not None
            and not cell.is_dash
            and (name := (_LIMITS | {"biomass": "biomass_t"}).get(fold_name(cell.heading)))
        ):
            by_year[cell.year][name] = cell.value
    limits = [{"year": year} | row for year, row in sorted(by_year.items()) if row.keys() - {"biomass_t"}]
    notes += [f"Read past limits for {len(limits)} years."] * bool(limits)
    return limits


def _parts_and_whole(grid: Grid, notes: list[str]) -> tuple[list[str], str | None]:
    """The columns that add up, and the one that is their sum. A total is known by its arithmetic or by its name."""
    others = [heading for heading in grid.headings if _NOT_A_PART.fullmatch(heading)]
    names = [heading for heading in dict.fromkeys(cell.heading for cell in grid.cells) if heading not in others]
    hidden = {cell.year for cell in grid.cells if cell.is_withheld}
    cells = [
        totals.Cell(c.heading, str(c.year), c.value)
        for c in grid.cells
        if c.value and c.heading in names and c.year not in hidden
    ]
    sums = {total.member: total.parts for total in totals.find_totals(cells)} if cells else {}
    named = next((name for name in names if _WHOLE.fullmatch(name)), None)
    parts = [name for name in names if name not in sums and name != named and not re.search(r"(?i)total", name)]
    if named is None and not parts:
        parts = names
    summed = {part for each in sums.values() for part in each} | {c.heading for c in grid.cells if c.is_withheld}
    if named in sums:
        others += [name for name in parts if name not in summed and any(cell.member == name for cell in cells)]
        parts = [name for name in parts if name not in others]
    elif named is None and set(parts) <= summed:
        named = max(sums, key=lambda name: sum(cell.value for cell in cells if cell.member == name), default=None)
    if not parts and named is None:
        raise GroundfishError(f"{grid.place} has no column of amounts among {', '.join(grid.headings)}. Add its total.")
    if parts and (left_out := [name for name in names if name not in parts + others]):
        notes.append(f"Left out {', '.join(left_out)}: the sum of other columns, which would count twice.")
    if others:
        notes.append(f"Left out {', '.join(others)}: no part of the total.")
    return parts, named


def _catch(grid: Grid, options: Options, notes: list[str]) -> Imported:
    parts, whole = _parts_and_whole(grid, notes)
    across = options.across or ("fleets" if any(map(_FLEET.fullmatch, parts)) else "areas")
    years: dict[int, dict[str, Cell]] = defaultdict(dict)
    for cell in grid.cells:
        years[cell.year][cell.heading] = cell
    catch: list[Row] = []
    lacking: list[str] = []
    for year, cells in sorted(years.items()):
        known = {name: value for name in parts if (value := cells[name].value) is not None}
        total = cells[whole].value if whole else None
        withheld = [name for name in (*parts, whole) if name and cells[name].is_withheld]
        if total is None:
            lacking += [str(year)] * bool(withheld and (withheld != [whole] or not known))
        elif not known:
            known = {"": total}
        else:
            rest, rounding = total - sum(known.values()), max(0.5 * (len(known) + 1), 0.01 * total)
            if rest < -rounding or (rest > rounding and len(known) == len(parts)):
                raise GroundfishError(
                    f"{grid.place}, line {cells[parts[0]].line}: {', '.join(known)} sum to "
                    f"{sum(known.values()):,.6g} in {year}, and {whole} is {total:,.6g}. "
                    "Correct the row, or remove a column that is no part of it."
                )
            if rest > 0 and (withheld or rest > rounding):
                known["withheld" if withheld else "unknown"] = round(rest, 9)
        for name, catch_t in known.items():
            where = {"area": "total", "fleet": "all"} | ({across.removesuffix("s"): name} if name else {})
            catch.append({"year": year, **where, "component": options.name, "catch_t": catch_t, "discard_t": None})
    if not catch:
        raise GroundfishError(f"{grid.place} holds no catch. Is it the whole file?")
    notes.append(
        f"Read as catch, {sum(row['catch_t'] for row in catch):,.1f} t in {len({row['year'] for row in catch})} years"
        + (f", with {across} across: {', '.join(parts)}. --table and --across say otherwise." if parts else ".")
    )
    reason = (
        "Cells are withheld and no total gives them, so that catch is too low. Add it to catch, and remove this row."
    )
    doubts = [Assumption(f"withheld catch of {year}", "left out", reason, is_doubtful=True) for year in lacking]
    return catch_extract(catch, options, notes).assuming(doubts)


def _survey(grid: Grid, options: Options, notes: list[str]) -> Imported:
    parts, whole = _parts_and_whole(grid, notes)
    estimates = []
    for cell in grid.cells:
        if (
            cell.heading in (parts or [str(whole)])
            and not cell.is_dash
            and (cell.value is not None or cell.is_withheld)
        ):
            if cell.value is None or (cell.value and not (cell.cv or cell.se)):
                raise GroundfishError(
                    f"{grid.place}, line {cell.line}: {cell.heading} lacks its estimate or its CV in {cell.year}. "
                    "Write them as 11,878 (0.424), or give a column CV after it."
                )
            cv = (cell.cv or (cell.se or 0) / cell.value) if cell.value else None
            area = cell.heading if parts else "total"
            estimates.append({"area": area, "year": cell.year, "value": cell.value, "cv": cv, "unit": "t"})
    return survey_extract(estimates, options, notes)
