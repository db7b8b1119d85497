"""A build from start to end: read, check, load, run dbt aside, and move the result into place."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import duckdb
import polars as pl

from groundfish.building import dbt_project, placing
from groundfish.building.dbt_run import run_dbt, start_dbt
from groundfish.database import OFFLINE, attach
from groundfish.project import SEEDS, input_schema
from groundfish.readers.folder import Inputs, check, read_inputs
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.extras import how_to_install, is_installed
from groundfish_udfs.inputs.checks import methods_in_use, typed_rows
from groundfish_udfs.inputs.faults import Fault, describe, raise_on_faults

Progress = Callable[[str, float], None]  # what is being done, and the share that is finished
_NEEDS_EXTRA = {"spatial": ("models", "method", "habitat_map"), "mcmc": ("settings", "setting", "mcmc_draws")}
_OLD_READERS = "v1.0.0"  # as in profiles.yml
_MOST_ROWS_SORTED = 10**6  # larger tables hold counts, whose sums do not depend on their order


@dataclass(frozen=True)
class Built:
    database: Path
    notes: list[str]


def build(
    data: Path | None, database: Path, *, encoding: str | None = None, progress: Progress = lambda *_: None
) -> Built:
    """Build the inputs in `data`, or the built-in assessments. The database changes only if everything passes."""
    progress("Checking the inputs", 0)
    with start_dbt() as dbt:
        inputs = read_inputs(data or SEEDS, encoding)
        _see_to_extras(inputs, is_built_in=data is None)
        connection = check(inputs)
        raise_on_faults(inputs.faults)
        skipped = set(input_schema().methods) - methods_in_use(connection, input_schema())
        with placing.workspace(database, lambda: progress("Waiting for another build of this database", 0)) as folder:
            built = folder / dbt_project.DATABASE
            _load(connection, inputs, built, skipped)
            connection.close()
            dbt_project.lay_out(folder, skipped)
            errors = run_dbt(dbt, folder, skipped, progress)
            _record_checksums(built, inputs)
            if errors:
                kept = placing.keep_aside(built, database, "failed")
                raise GroundfishError(
                    "\n".join(["The build failed:", *errors, f"{database} is unchanged. What was built is in {kept}."])
                )
            notes = placing.move_into_place(built, database)
    return Built(database, [describe(inputs.faults), *notes] if inputs.faults else notes)


def _see_to_extras(inputs: Inputs, *, is_built_in: bool) -> None:
    """An assessment that needs a library that is not installed is a fault; a built-in one is only left out."""
    for extra, (table, column, value) in _NEEDS_EXTRA.items():
        if is_installed(extra) or table not in inputs.frames:
            continue
        for assessment in inputs.frames[table].filter(pl.col(column) == value)["assessment"].unique().sort():
            problem = f"of {assessment} needs the optional extra '{extra}'{', so it is left out' * is_built_in}."
            inputs.faults.append(
                Fault(inputs.places[table][0], None, column, value, problem, how_to_install(extra), is_built_in)
            )
            if is_built_in:
                inputs.frames = {
                    name: frame.filter(pl.col("assessment") != assessment) for name, frame in inputs.frames.items()
                }


def _load(connection: duckdb.DuckDBPyConnection, inputs: Inputs, database: Path, skipped: set[str]) -> None:
    attach(connection, database, "built", f"storage_version '{_OLD_READERS}'")
    connection.execute("begin; create schema built.raw")
    for name, table in input_schema().tables.items():
        rows = f"select * exclude (_line) from ({typed_rows(connection, table, name in inputs.places)})"
        is_large = name in inputs.places and len(connection.sql(f"from given_{name}")) > _MOST_ROWS_SORTED
        connection.execute(f'create table built.raw."{name}" as {rows} {"" if is_large else "order by all"}')
    connection.execute(f"create schema built.marts; {dbt_project.empty_marts(skipped, 'built')}")
    connection.execute("commit; detach built")


def _record_checksums(database: Path, inputs: Inputs) -> None:
    with duckdb.connect(config=OFFLINE) as connection:
        attach(connection, database, "built", "read_write")
        connection.execute("create schema if not exists built.run")
        connection.execute("create table if not exists built.run.facts (kind varchar, name varchar, value varchar)")
        connection.executemany(
            "insert into built.run.facts values ('input_sha256', ?, ?)", list(inputs.checksums.items())
        )
        connection.execute("checkpoint built")
