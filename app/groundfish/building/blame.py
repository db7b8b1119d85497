"""For `--keep-going`: which assessments a fault or a failure belongs to.

Each function gives reasons by assessment, or nothing if some cause belongs to no one assessment. Any of them might
then be wrong, so none is published.
"""

from collections import defaultdict
from collections.abc import Iterable

import duckdb
import polars as pl

from groundfish.building.plan import Plan, Step
from groundfish.building.runner import Failure, ancestors, run_step
from groundfish.project import input_schema
from groundfish.readers.folder import Inputs
from groundfish_udfs.inputs.checks import LINES_PER_FILE
from groundfish_udfs.inputs.faults import Fault

Reasons = dict[str, str]
_MOST_SHOWN = 5


def blame_faults(inputs: Inputs) -> Reasons:
    faults = [fault for fault in inputs.faults if not fault.is_note]
    return _with_dependents(inputs, [(fault.assessment or _owner(inputs, fault), str(fault)) for fault in faults])


def blame_failures(
    inputs: Inputs, plan: Plan, connection: duckdb.DuckDBPyConnection, failures: list[Failure]
) -> Reasons:
    causes: list[tuple[str | None, str]] = []
    for failure in failures:
        found = [] if failure.assessment else _search(plan, connection, failure.step, inputs.assessments())
        causes += found or [(failure.assessment, failure.message)]
    return _with_dependents(inputs, causes)


def _owner(inputs: Inputs, fault: Fault) -> str | None:
    for table, places in inputs.places.items():
        if fault.line and fault.place in places:
            line = fault.line + LINES_PER_FILE * places.index(fault.place)
            return inputs.frames[table].filter(pl.col("_line") == line)["assessment"].first()  # type: ignore[return-value]
    return None


def _search(plan: Plan, connection: duckdb.DuckDBPyConnection, step: Step, names: list[str]) -> list[tuple[str, str]]:
    """An error in SQL names no assessment, so the step is tried on halves of them, and each trial is undone."""
    keyed = connection.sql(
        """select schema_name || '.' || table_name from duckdb_columns()
        semi join duckdb_tables() using (table_oid) where column_name = 'assessment'"""
    ).fetchall()
    connection.begin()
    try:
        for table in ancestors(plan, step) & {name for (name,) in keyed}:
            connection.execute(f"delete from {table} where not list_contains(?, assessment)", [names])
        _, failures = run_step(connection, step)
    finally:
        connection.rollback()
    if not failures or len(names) == 1:
        return [(names[0], failure.message) for failure in failures]
    half = len(names) // 2
    return _search(plan, connection, step, names[:half]) + _search(plan, connection, step, names[half:])


def _with_dependents(inputs: Inputs, causes: Iterable[tuple[str | None, str]]) -> Reasons:
    """An assessment that takes rows from one that is left out is left out too."""
    messages, known = defaultdict(list), set(inputs.assessments())
    for assessment, message in causes:
        if assessment not in known:
            return {}
        messages[assessment].append(message)
    reasons = {
        name: " ".join(found[:_MOST_SHOWN]) + f" And {len(found) - _MOST_SHOWN} more." * (len(found) > _MOST_SHOWN)
        for name, found in messages.items()
    }
    for table, frame in inputs.frames.items():
        for column in input_schema().tables[table].columns.values():
            if column.references == "assessments.assessment" and column.name != "assessment":
                for name, source in frame.select("assessment", column.name).iter_rows():
                    if source in reasons:
                        reasons.setdefault(name, f"Its {table} comes from {source}, which is left out.")
    return reasons
