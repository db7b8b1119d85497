"""Takes last year's limits and status from last year's database, as rows of past_limits."""

from pathlib import Path

import duckdb
import polars as pl

from groundfish.database import has_table, open_results
from groundfish.project import input_schema
from groundfish.questions.stored import counterparts
from groundfish.readers.folder import Inputs
from groundfish_udfs.inputs.checks import LINES_PER_FILE
from groundfish_udfs.inputs.faults import Fault

# The first release had no summary, and its totals are the nearest thing.
_TOTALS = """(
    select *, biomass as biomass_t, spawning_biomass as spawning_biomass_t, ofl as ofl_t, max_abc as max_abc_t,
        abc as abc_t
    from marts.harvest_specs where component = 'total'
)"""


def add_past_limits(inputs: Inputs, previous: Path) -> None:
    """A cell that the user gave stays, since the Council may have set another limit than the author's."""
    if "assessments" not in inputs.frames or "past_limits" in inputs.unreadable:
        return  # the checks will say so
    given, columns = inputs.frames["assessments"], list(input_schema().tables["past_limits"].columns)
    region = "region" if "region" in given.columns else pl.lit(None)
    new = given.select("assessment", "stock", region, _as_year(pl.col("year"))).drop_nulls(["assessment", "year"])
    with open_results(previous) as connection:
        old = connection.sql("select assessment, stock, region, year from marts.assessments").fetchall()
        years, history = {row[0]: row[3] for row in old}, _history(connection)
    found = counterparts(old, new.rows())
    parts = []
    for key, *_, year in new.rows():
        if key in found and years[found[key]] < year:
            parts.append(history.filter(assessment=found[key]).with_columns(assessment=pl.lit(key)))
        else:
            problem = f"has no earlier assessment of {key}, so it gives it no past limits."
            remedy = (
                f"Its assessment is of {years[found[key]]}, and this one of {year}. Move the year in assessments on."
                if key in found
                else "They are matched by key, or else by stock and region."
            )
            inputs.faults.append(Fault(previous.name, None, None, None, problem, remedy, is_note=True))
    if parts:
        rows = pl.concat(parts).select(pl.col(name).cast(pl.String) for name in columns if name in history.columns)
        _fill_gaps(inputs, rows, previous.name)


def _as_year(column: pl.Expr) -> pl.Expr:
    return column.cast(pl.Float64, strict=False).cast(pl.Int32, strict=False)


def _history(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    """Its own limits replace any that it had been given for the same years."""
    summary = "intermediate.int_harvest__summary"
    summary = summary if has_table(connection, summary) else _TOTALS
    return connection.sql(
        f"""with limits as (
            from {summary} union all by name from raw.past_limits anti join {summary} using (assessment, year)
        ),
        status as (
            select assessment, catch_year + 1 as year, is_overfished, is_approaching_overfished from marts.stock_status
        )
        select assessment, year, arg_min(columns(* exclude (assessment, year, rank)), rank)
        from (select *, 1 as rank from status union all by name select *, 2 as rank from limits)
        group by all order by all"""
    ).pl()


def _fill_gaps(inputs: Inputs, rows: pl.DataFrame, place: str) -> None:
    places = inputs.places["past_limits"]
    rows = rows.with_columns(_line=pl.int_range(1, pl.len() + 1) + LINES_PER_FILE * len(places))
    places.append(place)
    if (given := inputs.frames.get("past_limits")) is not None:
        key = [pl.col("assessment"), _as_year(pl.col("year"))]
        both = given.join(rows, on=key, how="left", suffix=" before")
        shared = [name for name in given.columns if name not in ("assessment", "year", "_line")]
        filled = both.with_columns(
            pl.coalesce(pl.col(name).cast(pl.String), f"{name} before") for name in shared if name in rows.columns
        ).select(pl.exclude("^.* before$"))
        rows = pl.concat([filled, rows.join(given, on=key, how="anti")], how="diagonal_relaxed")
    inputs.frames["past_limits"] = rows
