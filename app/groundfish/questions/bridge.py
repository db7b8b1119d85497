"""What moved the limit: from the old inputs to the new, one kind of input at a time."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import duckdb
import polars as pl

from groundfish.building.build import build
from groundfish.database import open_results
from groundfish.questions.steps import Stage, Step, chosen_steps, stages
from groundfish.questions.stored import (
    Tables,
    are_alike,
    as_inputs,
    assessment_columns,
    counterparts,
    for_limits_alone,
    is_of_this_software,
    stored_inputs,
)
from groundfish_udfs.errors import BuildError, GroundfishError, suggest
from groundfish_udfs.inputs.faults import InputError

_FIGURES = "biomass", "ofl", "abc"
_FIRST_LIMITS = """
select assessment, year, biomass, ofl, abc, unit from marts.harvest_specs where component = 'total'
qualify year = min(year) over (partition by assessment)
"""
_COLUMNS = {
    "assessment": pl.String,
    "step": pl.Int32,
    "name": pl.String,
    "year": pl.Int32,
    **dict.fromkeys([*_FIGURES, *(f"{name}_change" for name in _FIGURES)], pl.Float64),
    "unit": pl.String,
    "note": pl.String,
}


@dataclass
class _Line:
    name: str
    note: str = ""
    trial: str | None = None  # the key under which its inputs are built
    limits: dict | None = None


def bridge(
    old: Path, new: Path, assessments: Sequence[str] = (), steps: Mapping[str, str | Sequence[str]] | None = None
) -> pl.DataFrame:
    """One row per assessment and step, with the first year's limits. An assessment is named by its new key, or as
    OLD:NEW. If none is named, all are taken that have a limit on both sides."""
    route = chosen_steps(steps)
    lines: dict[str, list[_Line]] = {}
    trials: dict[str, Tables] = {}
    with closing(open_results(old)) as before, closing(open_results(new)) as after:
        first, last = _first_limits(before), _first_limits(after)
        is_current = is_of_this_software(before), is_of_this_software(after)
        for key, old_key in _pairs(before, after, assessments).items():
            ends = first[old_key], last[key]
            start = _renamed(stored_inputs(before, [old_key]), {old_key: key})
            lines[key] = _lines(key, start, stored_inputs(after, [key]), route, ends, is_current, trials)
    found, reasons = _build_together(trials)
    rows = [row for key, each in lines.items() for row in _rows(key, each, found, reasons)]
    return pl.DataFrame(rows, schema=_COLUMNS)


def _first_limits(connection: duckdb.DuckDBPyConnection) -> dict[str, dict]:
    return {row["assessment"]: row for row in connection.sql(_FIRST_LIMITS).pl().to_dicts()}


def _pairs(before: duckdb.DuckDBPyConnection, after: duckdb.DuckDBPyConnection, named: Sequence[str]) -> dict[str, str]:
    query = (
        "select assessment, stock, region, year from marts.assessments semi join marts.harvest_specs using (assessment)"
    )
    old, new = (sorted(connection.sql(query).fetchall()) for connection in (before, after))
    matched, old_keys, new_keys = counterparts(old, new), [row[0] for row in old], [row[0] for row in new]
    if not named:
        return matched
    pairs = {}
    for name in named:
        old_key, _, key = ("", "", name) if name in new_keys else name.rpartition(":")
        if key not in new_keys:
            raise GroundfishError(f"The new database has no limit for '{key}'. {suggest(key, new_keys)}")
        pairs[key] = old_key or matched.get(key, key)
        if pairs[key] not in old_keys:
            remedy = f"If its key was another, name it as OLD:{key}. {suggest(pairs[key], old_keys)}"
            raise GroundfishError(f"The old database has no limit for '{pairs[key]}'. {remedy}")
    return pairs


def _lines(
    key: str,
    start: Tables,
    end: Tables,
    route: list[Step],
    ends: tuple[dict, dict],
    is_current: tuple[bool, bool],
    trials: dict[str, Tables],
) -> list[_Line]:
    """Adds to `trials` the inputs that have to be built."""
    start, end = for_limits_alone(start), for_limits_alone(end)

    def line(stage: Stage) -> _Line:
        note = f"Changes {', '.join(stage.altered)}." if stage.altered else ""
        for tables, limits, is_usable in zip((start, end), ends, is_current, strict=True):
            if is_usable and are_alike(stage.tables, tables):
                return _Line(stage.name, note, limits=limits)
        if not stage.altered and lines[1:]:
            return _Line(stage.name, note, lines[-1].trial, lines[-1].limits)
        trial = f"{key} [{len(lines)}]"
        keys = stage.tables["assessments"]["assessment"]
        trials[trial] = _renamed(stage.tables, {each: trial if each == key else f"{each} [{trial}]" for each in keys})
        return _Line(stage.name, note, trial)

    lines = [_Line("old build", limits=ends[0])]
    for stage in [Stage("today's software", start, []), *stages(key, start, end, route)]:
        lines.append(line(stage))
    if not is_current[1]:
        lines.append(_Line("the new build's software", limits=ends[1]))
    return lines


def _renamed(tables: Tables, keys: dict[str, str]) -> Tables:
    return {name: rows.with_columns(pl.col(assessment_columns(name)).replace(keys)) for name, rows in tables.items()}


def _build_together(trials: dict[str, Tables]) -> tuple[dict[str, dict], dict[str, str]]:
    """Each trial's limits, or the reason that it has none. One build of all is far quicker than one of each."""
    if not trials:
        return {}, {}
    names = {name for tables in trials.values() for name in tables}
    merged = {name: pl.concat(tables[name] for tables in trials.values() if name in tables) for name in sorted(names)}
    try:
        built = build(as_inputs(merged, "this step's"), None, keep_going=True)
    except (BuildError, InputError) as error:
        if len(trials) == 1:
            return {}, dict.fromkeys(trials, " ".join(str(error).split()))
        apart = [_build_together({trial: tables}) for trial, tables in trials.items()]
        return {k: v for found, _ in apart for k, v in found.items()}, {
            k: v for _, why in apart for k, v in why.items()
        }
    assert built.in_memory
    return _first_limits(built.in_memory), built.left_out


def _rows(key: str, lines: list[_Line], found: dict[str, dict], reasons: dict[str, str]) -> list[dict]:
    rows: list[dict] = []
    last: dict = {}
    for step, line in enumerate(lines):
        row = {"assessment": key, "step": step, "name": line.name, "note": line.note or None}
        if limits := line.limits or found.get(line.trial or ""):
            row |= {name: limits[name] for name in ("year", "unit", *_FIGURES)}
            row |= {
                f"{name}_change": row[name] - last[name] for name in _FIGURES if None not in (row[name], last.get(name))
            }
            last = limits
        elif line.note or step == 1:
            reason = reasons.get(line.trial or "", "").replace(line.trial or key, key)
            row["note"] = (
                f"{line.note} It gives no limit, so its effect is counted in the next that does. {reason}".strip()
            )
        rows.append(row)
    return rows
