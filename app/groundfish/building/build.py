"""A build from start to end: read, check, load, run the plan aside, and move the result into place."""

import atexit
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext
from dataclasses import astuple, dataclass, replace
from functools import partial
from pathlib import Path

import duckdb
import polars as pl

from groundfish.building import placing
from groundfish.building.blame import Reasons, blame_failures, blame_faults
from groundfish.building.plan import Plan, Step, cache_folder, current_plan
from groundfish.building.runner import CATALOG, Failure, Progress, run_plan
from groundfish.database import OFFLINE, attach, for_queries
from groundfish.display import OPEN_WARNINGS
from groundfish.project import SEEDS, input_schema
from groundfish.questions.previous import add_past_limits
from groundfish.readers.folder import Inputs, Source, check, read_inputs
from groundfish_udfs.errors import BuildError
from groundfish_udfs.extras import how_to_install, is_installed
from groundfish_udfs.inputs.checks import typed_rows
from groundfish_udfs.inputs.faults import Fault, describe, raise_on_faults
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.sql.calling import remembering
from groundfish_udfs.sql.facts import Fact, costs_so_far, facts
from groundfish_udfs.sql.register import register_functions, register_macros, see_macros

_NEEDS_EXTRA = {"spatial": ("models", "method", "habitat_map"), "mcmc": ("settings", "setting", "mcmc_draws")}
_MOST_ROWS_SORTED = 10**6  # larger tables hold counts, whose sums do not depend on their order
_LEFT_OUT = "intermediate.int_left_out"
_STRICT = Step(
    "strict",
    "test",
    f"select assessment, message from ({OPEN_WARNINGS}) semi join marts.assessments using (assessment)",
    ["marts.warnings", "marts.assessments"],
    [["marts.warnings"]],
)


@dataclass(frozen=True)
class Built:
    database: Path | None
    notes: list[str]
    left_out: Reasons
    in_memory: duckdb.DuckDBPyConnection | None = None


def build(
    data: Source | Inputs | None,
    database: Path | None,
    *,
    encoding: str | None = None,
    keep_going: bool = False,
    strict: bool = False,
    previous: Path | None = None,
    progress: Progress = lambda *_: None,
) -> Built:
    """Build the inputs in `data`, or the built-in assessments. The database changes only if everything passes, or
    with `keep_going` if some assessment does. With `strict`, a serious warning that is not accepted is a failure.
    `previous` is last year's database. With no database, the result is an open connection."""
    plan = current_plan(lambda: progress("Compiling the dbt project, once for this version of it", 0))
    if strict:
        plan = replace(plan, steps=plan.steps | {_STRICT.name: _STRICT})
    on_wait = partial(progress, "Waiting for another build of this database", 0)
    workspace = placing.workspace(database, on_wait) if database else _scratch_folder()
    with workspace as folder, closing(_Attempts(plan, Path(folder, "built.duckdb"), keep_going, progress)) as attempts:
        progress("Checking the inputs", 0)
        inputs = data if isinstance(data, Inputs) else read_inputs(SEEDS if data is None else data, encoding)
        if previous:
            add_past_limits(inputs, previous)
        _see_to_extras(inputs, is_built_in=data is None)
        failures = attempts.run(inputs)
        if database is None:
            if failures:
                raise BuildError(failures)
            return Built(None, attempts.notes, attempts.left_out, attempts.hand_over())
        if failures:
            attempts.write_out()
            kept = placing.keep_aside(attempts.file, database, "failed")
            raise BuildError(failures, f"{database} is unchanged. What was built is in {kept}.")
        notes = placing.move_into_place(attempts.file, database, plan.steps, attempts.write_out)
        return Built(database, attempts.notes + notes, attempts.left_out)


class _Attempts:
    """With keep_going, each failed attempt is followed by one without the assessments that caused it. So what is
    published is exactly a build of the others."""

    def __init__(self, plan: Plan, file: Path, keep_going: bool, progress: Progress) -> None:
        self.plan, self.file, self.keep_going, self.progress = plan, file, keep_going, progress
        self.left_out: Reasons = {}
        self._is_handed_over = False
        self.notes = (
            []
            if plan.is_kept
            else [f"  {cache_folder()} cannot be written, so each build compiles. Set GROUNDFISH_CACHE."]
        )
        self._open_empty()

    @property
    def connection(self) -> duckdb.DuckDBPyConnection:
        return self._opening.result()

    def run(self, inputs: Inputs) -> list[Failure]:
        self.inputs = inputs
        self._check()
        self.notes += [describe(self.inputs.faults)] if self.inputs.faults else []
        # A further attempt, or a what-if, need not repeat the fits whose inputs are the same.
        has_what_ifs = len(self.inputs.frames.get("what_ifs", ())) > 0
        with remembering() if self.keep_going or has_what_ifs else nullcontext():
            while (failures := self._try()) and self.keep_going:
                if not self._leave_out(blame_failures(self.inputs, self.plan, self.connection, failures)):
                    break
                self.close()
                self._open_empty()
        return failures

    def write_out(self) -> None:
        self.connection.execute(f"checkpoint {CATALOG}")
        self.close()

    def hand_over(self) -> duckdb.DuckDBPyConnection:
        """A connection that outlives the build. Its rows stay in memory, since the file is never written out."""
        self._is_handed_over = True
        for name in self.inputs.frames:
            self.connection.unregister(f"given_{name}")
        # With no other database attached, the connection's cursors start in this one too.
        self.connection.execute("reset threads; pragma disable_checkpoint_on_shutdown; detach memory")
        register_macros(self.connection)
        return for_queries(self.connection)

    def close(self) -> None:
        if not self._is_handed_over:
            self.connection.close()

    def _open_empty(self) -> None:
        """On another thread, so that the inputs are read and checked meanwhile."""

        def opened() -> duckdb.DuckDBPyConnection:
            connection = duckdb.connect(config=OFFLINE)
            self.file.write_bytes(self.plan.empty_database)
            attach(connection, self.file, CATALOG, "recovery_mode 'no_wal_writes'")  # an unfinished file is thrown away
            register_functions(connection, for_cursors=True)
            return connection

        pool = ThreadPoolExecutor(1)
        self._opening = pool.submit(opened)
        pool.shutdown(wait=False)

    def _try(self) -> list[Failure]:
        costs, filled = costs_so_far(), self._load()
        failures = run_plan(self.plan, self.connection, filled, self.progress)
        found = [*facts(self.inputs.checksums, costs), Fact("plan", "fingerprint", self.plan.fingerprint)]
        _insert(self.connection, "run.facts", [astuple(fact) for fact in found])
        return failures

    def _check(self) -> None:
        check(self.inputs).close()
        while not all(fault.is_note for fault in self.inputs.faults):
            if not (self.keep_going and self._leave_out(blame_faults(self.inputs))):
                raise_on_faults(self.inputs.faults)
            check(self.inputs).close()

    def _leave_out(self, reasons: Reasons) -> bool:
        """Returns whether that leaves something new to try."""
        if not reasons or set(self.inputs.assessments()) <= set(reasons):
            return False
        self.left_out |= reasons
        self.inputs = self.inputs.without(set(reasons))
        return True

    def _load(self) -> set[str]:
        """Returns the tables that have rows."""
        connection, filled = self.connection, set()
        self.inputs.put_on(connection)
        for name, frame in self.inputs.frames.items():
            if frame.height:
                rows = f"select * exclude (_line) from ({typed_rows(connection, input_schema().tables[name])})"
                order = "" if frame.height > _MOST_ROWS_SORTED else "order by all"
                connection.execute(f'insert into {CATALOG}.raw."{name}" {rows} {order}')
                filled.add(f"raw.{name}")
        see_macros(connection.execute(f"use {CATALOG}"))
        if self.left_out:
            _insert(connection, _LEFT_OUT, sorted(self.left_out.items()))
            filled.add(_LEFT_OUT)
        return filled


@contextmanager
def _scratch_folder() -> Iterator[str]:
    """Windows cannot remove a file that is still open, so there the folder goes when Python ends."""
    folder = tempfile.mkdtemp(prefix="groundfish-")
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        if Path(folder).exists():
            atexit.register(shutil.rmtree, folder, ignore_errors=True)


def _insert(connection: duckdb.DuckDBPyConnection, table: str, rows: list[tuple]) -> None:
    values = ", ".join(f"({', '.join(map(literal, row))})" for row in rows)
    connection.execute(f"insert into {table} values {values}")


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
