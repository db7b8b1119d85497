"""What if: one assessment built again, in memory, with its inputs changed by SQL."""

import io
from collections import defaultdict
from dataclasses import dataclass, fields
from pathlib import Path

import duckdb
import polars as pl

from groundfish.building.build import build
from groundfish.database import connect, is_groundfish_database
from groundfish.display import OPEN_WARNINGS
from groundfish.outputs import chosen_assessments
from groundfish.project import input_schema
from groundfish.questions.stored import (
    Tables,
    as_inputs,
    column_types,
    for_limits_alone,
    is_of_this_software,
    stored_inputs,
)
from groundfish_udfs.errors import BuildError, GroundfishError
from groundfish_udfs.inputs.changes import apply_change
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.what_if import ChangedLimit, ChangedLimits, InputRow

NO_ROW = "The change alters no input row."
NO_LIMIT = "The change alters {tables}, and moves no limit."
OTHER_SOFTWARE = "The database's own limits differ from those before the change, since other software built it."


@dataclass(frozen=True)
class Answer:
    before: pl.DataFrame  # rows of harvest_specs
    after: pl.DataFrame
    notes: list[str]
    results: duckdb.DuckDBPyConnection


def answer(
    connection: duckdb.DuckDBPyConnection,
    assessment: str,
    change: str,
    *,
    with_every_mart: bool = False,
    save: Path | None = None,
) -> Answer:
    """Raises if the change is refused, if it leaves a fault in the inputs, or if a fit behind a limit fails."""
    if not is_groundfish_database(connection):
        raise GroundfishError("A what-if needs a finished database. Run `groundfish build`, or name one with --db.")
    ((file,),) = connection.sql(
        "select path from duckdb_databases() where database_name = current_database()"
    ).fetchall()
    if save and file and save.exists() and Path(file).exists() and save.samefile(file):
        raise GroundfishError(f"A what-if never alters its database, {save}. Name another file to save it in.")
    chosen_assessments(connection, [assessment])
    tables = stored_inputs(connection, [assessment])
    changed, altered = _changed(tables, assessment, change)
    if with_every_mart or save:
        changed.pop("what_ifs", None)
        built = build(as_inputs(changed, "the changed"), save)
        results = built.in_memory or connect(save)
    else:
        results = _built_for_limits(changed)

    before, after, notes = _limits(connection, assessment), _limits(results, assessment), []
    if not is_of_this_software(connection):
        stored, connection = before, _built_for_limits(tables) if altered else results
        before = _limits(connection, assessment)
        notes += [] if _are_same_limits(stored, before) else [OTHER_SOFTWARE]
    if not altered:
        notes.append(NO_ROW)
    elif _are_same_limits(before, after):
        notes.append(NO_LIMIT.format(tables=" and ".join(altered)))
    known = _warnings(connection, assessment)
    notes += [text for text in _warnings(results, assessment) if text not in known]
    return Answer(before, after, notes, results)


def side_by_side(before: pl.DataFrame, after: pl.DataFrame) -> pl.DataFrame:
    """A stock of one component shows its total alone."""
    key, shown = ["component", "year"], ["tier", "biomass", "ofl", "abc"]
    rows = before.join(after, on=key, how="full", coalesce=True, suffix="_after")
    is_total = pl.col("component") == "total"
    return (
        rows.filter(is_total | (pl.col("component").n_unique() > 2))
        .sort(~is_total, *key)
        .select(
            *key,
            *(part for name in shown for part in (pl.col(name).alias(f"{name}_before"), f"{name}_after")),
            abc_change_percent=(100 * (pl.col("abc_after") / pl.col("abc") - 1)).fill_nan(None).round(2),
            unit=pl.coalesce("unit", "unit_after"),
        )
    )


def rows_for_sql(connection: duckdb.DuckDBPyConnection, assessment: str, change: str) -> str:
    """The macro what_if's rows, as JSON. A fit that fails gives one row, with its reason."""
    try:
        found = answer(connection, assessment, change)
    except BuildError as error:
        return pl.DataFrame({"assessment": assessment, "component": "total", "note": _reason(error)}).write_json()
    base = found.before.select("component", "year", base_abc="abc")
    rows = found.after.join(base, on=["component", "year"], how="left", maintain_order="left")
    return rows.with_columns(note=pl.lit(" ".join(found.notes) or None)).write_json()


def limits_from_rows(assessment: str, change: str, inputs: list[InputRow]) -> ChangedLimits:
    """For a row of what_ifs. No recommended limit rests on it, so a failure is only noted."""
    lines = defaultdict(list)
    for row in inputs:
        lines[row.name].append(row.cells)
    tables = {
        name: pl.read_ndjson(io.StringIO("\n".join(each)), schema=column_types(input_schema().tables[name]))
        for name, each in lines.items()
    }
    try:
        changed, altered = _changed(tables, assessment, change)
        results = _built_for_limits(changed)
    except GroundfishError as error:
        return ChangedLimits([], [_reason(error)])
    limits = _limits(results, assessment).select(field.name for field in fields(ChangedLimit))
    return ChangedLimits(
        [ChangedLimit(*row) for row in limits.rows()], [NO_ROW] * (not altered) + _warnings(results, assessment)
    )


def _changed(tables: Tables, assessment: str, change: str) -> tuple[Tables, list[str]]:
    """All the tables after the change, and the names of those that it altered."""
    altered = apply_change(input_schema(), assessment, tables, change)
    for name in altered.keys() & tables.keys():
        altered[name] = pl.concat([altered[name], tables[name].filter(pl.col("assessment") != assessment)])
    return tables | altered, list(altered)


def _built_for_limits(tables: Tables) -> duckdb.DuckDBPyConnection:
    built = build(as_inputs(for_limits_alone(tables), "the changed"), None)
    assert built.in_memory
    return built.in_memory


def _limits(connection: duckdb.DuckDBPyConnection, assessment: str) -> pl.DataFrame:
    return connection.sql(f"from marts.harvest_specs where assessment = {literal(assessment)} order by all").pl()


def _warnings(connection: duckdb.DuckDBPyConnection, assessment: str) -> list[str]:
    return [text for owner, _, text in connection.sql(OPEN_WARNINGS).fetchall() if owner == assessment]


def _are_same_limits(one: pl.DataFrame, other: pl.DataFrame) -> bool:
    def figures(limits: pl.DataFrame) -> pl.DataFrame:
        return limits.select("component", "year", "tier", pl.col("biomass", "ofl", "max_abc", "abc").round_sig_figs(9))

    return figures(one).equals(figures(other))


def _reason(error: GroundfishError) -> str:
    return " ".join(str(error).split())
