"""A build from start to end: read, check, load, run the plan aside, and move the result into place."""

import tempfile
from dataclasses import astuple, dataclass
from pathlib import Path

import duckdb
import polars as pl

from groundfish.building import placing
from groundfish.building.blame import Reasons, blame_failures, blame_faults
from groundfish.building.plan import Plan, cache_folder, current_plan
from groundfish.building.runner import CATALOG, Failure, Progress, run_plan
from groundfish.database import attach, connect
from groundfish.project import SEEDS, input_schema
from groundfish.readers.folder import Inputs, Source, check, read_inputs
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.extras import how_to_install, is_installed
from groundfish_udfs.inputs.checks import typed_rows
from groundfish_udfs.inputs.faults import Fault, describe, raise_on_faults
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.sql.facts import costs_so_far, facts
from groundfish_udfs.sql.register import register_functions

_NEEDS_EXTRA = {"spatial": ("models", "method", "habitat_map"), "mcmc": ("settings", "setting", "mcmc_draws")}
_MOST_ROWS_SORTED = 10**6  # larger tables hold counts, whose sums do not depend on their order
_LEFT_OUT = "intermediate.int_left_out"


class BuildError(GroundfishError):
    """The inputs passed their checks, and then a model or a data test failed."""

    def __init__(self, failures: list[Failure], outcome: str = "") -> None:
        self.failures = failures
        super().__init__("\n".join(["The build failed:", *(f"  {each.message}" for each in failures), outcome]).strip())


@dataclass(frozen=True)
class Built:
    database: Path | None
    notes: list[str]
    left_out: Reasons
    in_memory: duckdb.DuckDBPyConnection | None = None


def build(
    data: Source | None,
    database: Path | None,
    *,
    encoding: str | None = None,
    keep_going: bool = False,
    progress: Progress = lambda *_: None,
) -> Built:
    """Build the inputs in `data`, or the built-in assessments. The database changes only if everything passes, or
    with `keep_going` if some assessment does. With no database, the result is in memory."""
    plan = current_plan(lambda: progress("Compiling the dbt project, once for this version of it", 0))
    progress("Checking the inputs", 0)
    inputs = read_inputs(SEEDS if data is None else data, encoding)
    _see_to_extras(inputs, is_built_in=data is None)
    attempts = _Attempts(plan, inputs, keep_going, progress)
    if database is None:
        with tempfile.TemporaryDirectory(prefix="groundfish-") as name:
            attempts.run(built := Path(name) / "built.duckdb")
            return Built(None, attempts.notes, attempts.left_out, _copy_to_memory(built))
    with placing.workspace(database, lambda: progress("Waiting for another build of this database", 0)) as folder:
        try:
            attempts.run(built := folder / "built.duckdb")
        except BuildError as error:
            kept = placing.keep_aside(built, database, "failed")
            raise BuildError(error.failures, f"{database} is unchanged. What was built is in {kept}.") from None
        notes = placing.move_into_place(built, database, plan.steps)
        return Built(database, attempts.notes + notes, attempts.left_out)


class _Attempts:
    """With keep_going, each failed attempt is followed by one without the assessments that caused it. So what is
    published is exactly a build of the others."""

    def __init__(self, plan: Plan, inputs: Inputs, keep_going: bool, progress: Progress) -> None:
        self.plan, self.inputs, self.keep_going, self.progress = plan, inputs, keep_going, progress
        self.left_out: Reasons = {}
        self.connection = self._checked()
        self.notes = [describe(self.inputs.faults)] if self.inputs.faults else []
        if not plan.is_kept:
            self.notes.append(f"  {cache_folder()} cannot be written, so each build compiles. Set GROUNDFISH_CACHE.")

    def run(self, file: Path) -> None:
        while True:
            with self.connection as connection:
                costs = costs_so_far()
                failures = run_plan(self.plan, connection, self._load(file), self.progress)
                _insert(connection, "run.facts", [astuple(fact) for fact in facts(self.inputs.checksums, costs)])
                reasons = blame_failures(self.inputs, self.plan, connection, failures) if self.keep_going else {}
                connection.execute(f"checkpoint {CATALOG}")
            if not failures:
                return
            if not self._leave_out(reasons):
                raise BuildError(failures)
            self.connection = self._checked()

    def _checked(self) -> duckdb.DuckDBPyConnection:
        while True:
            connection = check(self.inputs)
            if all(fault.is_note for fault in self.inputs.faults):
                return connection
            connection.close()
            if not (self.keep_going and self._leave_out(blame_faults(self.inputs))):
                raise_on_faults(self.inputs.faults)

    def _leave_out(self, reasons: Reasons) -> bool:
        """Returns whether that leaves something new to try."""
        if not reasons or set(self.inputs.assessments()) <= set(reasons):
            return False
        self.left_out |= reasons
        self.inputs = self.inputs.without(set(reasons))
        return True

    def _load(self, file: Path) -> set[str]:
        """Returns the tables that have rows."""
        connection, filled = self.connection, set()
        file.write_bytes(self.plan.empty_database)
        register_functions(connection)
        attach(connection, file, CATALOG, "recovery_mode 'no_wal_writes'")  # an unfinished file is thrown away
        for name, frame in self.inputs.frames.items():
            if frame.height:
                rows = f"select * exclude (_line) from ({typed_rows(connection, input_schema().tables[name])})"
                order = "" if frame.height > _MOST_ROWS_SORTED else "order by all"
                connection.execute(f'insert into {CATALOG}.raw."{name}" {rows} {order}')
                filled.add(f"raw.{name}")
        connection.execute(f"use {CATALOG}")
        if self.left_out:
            _insert(connection, _LEFT_OUT, sorted(self.left_out.items()))
            filled.add(_LEFT_OUT)
        return filled


def _insert(connection: duckdb.DuckDBPyConnection, table: str, rows: list[tuple]) -> None:
    values = ", ".join(f"({', '.join(map(literal, row))})" for row in rows)
    connection.execute(f"insert into {table} values {values}")


def _copy_to_memory(file: Path) -> duckdb.DuckDBPyConnection:
    connection = connect(None)
    attach(connection, file, CATALOG)
    return connection.execute(f"copy from database {CATALOG} to memory; detach {CATALOG}")


def _see_to_extras(inputs: Inputs, *, is_built_in: bool) -> None:
    """An assessment that needs a library that is not installed is a fault; a built-in one is only left out."""
    for extra, (table, column, value) in _NEEDS_EXTRA.items():
        if is_installed(extra) or table not in inputs.frames:
            continue
        for assessment in inputs.frames[table].filter(pl.col(column) == value)["assessment"].unique().sort():
            problem = f"of {assessment} needs the optional extra '{extra}'{', so it is left out' * is_built_in}."
            place, remedy = inputs.places[table][0], how_to_install(extra)
            inputs.faults.append(Fault(place, None, column, value, problem, remedy, is_built_in, assessment))
            if is_built_in:
                inputs.frames = inputs.without({assessment}).frames
