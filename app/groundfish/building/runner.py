"""Runs a plan's models and tests on a database whose inputs are loaded.

One rule saves work: a step that can have no rows, by emptiness.py, is passed over.
"""

from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from graphlib import TopologicalSorter
from queue import SimpleQueue

import duckdb

from groundfish.building.plan import Plan, Step
from groundfish.database import cause_of
from groundfish_udfs.inputs.emptiness import can_have_rows
from groundfish_udfs.parallel import core_count
from groundfish_udfs.progress import listening
from groundfish_udfs.sql.register import see_macros

Progress = Callable[[str, float], None]  # what is being done, and the share that is finished
CATALOG = "built"  # the name under which the database is attached
_THREADS = 3  # fits take turns, so this leaves threads for SQL while some wait


@dataclass(frozen=True)
class Failure:
    step: Step
    message: str
    assessment: str | None = None  # a test says whose failure it is, and an error does not


def run_plan(plan: Plan, connection: duckdb.DuckDBPyConnection, filled: set[str], progress: Progress) -> list[Failure]:
    """`filled` names the tables that have rows. What does not rest on a broken model is still built."""
    order = TopologicalSorter({name: step.parents for name, step in plan.steps.items()})
    order.prepare()
    filled, failures, n_done = set(filled), [], 0
    broken: set[str] = set()
    running: dict[Future, Step] = {}
    with _workers(connection, lambda text: progress(text, n_done / len(plan.steps))) as start:
        while order.is_active():
            ready = [plan.steps[name] for name in order.get_ready()]
            for step in ready:
                has_work = can_have_rows(step.needs, filled)
                if not broken.isdisjoint(step.parents):
                    broken.add(step.name)
                elif has_work and step.kind in ("table", "test"):
                    progress(step.name, n_done / len(plan.steps))
                    running[start(step)] = step
                    continue
                elif has_work:
                    filled.add(step.name)
                order.done(step.name)
                n_done += 1
            for future in () if ready else wait(running, return_when=FIRST_COMPLETED).done:
                step = running.pop(future)
                n_rows, found = future.result()
                failures += found
                (broken if found else filled if n_rows else set()).add(step.name)
                order.done(step.name)
                n_done += 1
    return _root_causes(plan, failures)


def run_step(connection: duckdb.DuckDBPyConnection, step: Step) -> tuple[int, list[Failure]]:
    """The count of rows that a table gained, and what failed."""
    try:
        if step.kind == "table":
            ((n_rows,),) = connection.execute(f"insert into {step.name} by name (\n{step.sql}\n)").fetchall()
            return n_rows, []
        names = [name for name, *_ in connection.execute(step.sql).description]
        rows = [dict(zip(names, row, strict=True)) for row in connection.fetchall()]
    except duckdb.Error as error:
        return 0, [Failure(step, cause_of(error, step.name))]
    return 0, [Failure(step, row.get("message") or f"{step.name}: {row}", row.get("assessment")) for row in rows]


def ancestors(plan: Plan, step: Step) -> set[str]:
    found = set(step.parents)
    for name in reversed(plan.steps):
        if name in found:
            found.update(plan.steps[name].parents)
    return found


def _root_causes(plan: Plan, failures: list[Failure]) -> list[Failure]:
    """Without the errors of models that read what a test has refused."""
    refused = [set(failure.step.parents) for failure in failures if failure.step.kind == "test"]
    causes = [
        failure
        for failure in failures
        if failure.step.kind == "test" or not any(tables <= ancestors(plan, failure.step) for tables in refused)
    ]
    return sorted(causes, key=lambda failure: (failure.step.name, failure.message))


@contextmanager
def _workers(connection: duckdb.DuckDBPyConnection, show: Callable[[str], None]) -> Iterator[Callable[[Step], Future]]:
    """Gives a function that starts a step on a free thread. Leaving stops whatever still runs."""
    cursors = [
        see_macros(connection.cursor().execute(f"use {CATALOG}")) for _ in range(_THREADS if core_count() > 1 else 1)
    ]
    free: SimpleQueue[duckdb.DuckDBPyConnection] = SimpleQueue()
    for cursor in cursors:
        free.put(cursor)
    is_stopping = False

    def work(step: Step) -> tuple[int, list[Failure]]:
        cursor = free.get()
        try:
            return run_step(cursor, step)
        finally:
            free.put(cursor)

    def listen(text: str) -> None:
        if is_stopping:
            raise InterruptedError  # DuckDB cannot interrupt Python, so a function stops when it next reports
        show(text)

    pool = ThreadPoolExecutor(len(cursors))
    with listening(listen):
        try:
            yield lambda step: pool.submit(work, step)
        except BaseException:
            is_stopping = True
            for cursor in cursors:
                cursor.interrupt()
            raise
        finally:
            pool.shutdown(cancel_futures=True)
            for cursor in cursors:
                cursor.close()
