"""Follows a column from model to model back to the inputs."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
import sqlglot

from groundfish.database import open_results
from groundfish.trace.resolver import Resolver
from groundfish_udfs.errors import GroundfishError, suggest


@dataclass
class Step:
    """One table's part in a lineage."""

    columns: set[str] = field(default_factory=set)
    functions: set[str] = field(default_factory=set)
    parents: set[str] = field(default_factory=set)


class Lineage:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.tables = dict(
            connection.sql(
                """select schema_name || '.' || table_name, list(column_name order by column_index)
                from duckdb_columns()
                where database_name = current_database() and not internal group by all"""
            ).fetchall()
        )
        self._sql = dict(connection.sql("select schema_name || '.' || name, compiled_sql from run.models").fetchall())
        self._functions = {name for (name,) in connection.sql("select function from marts.functions").fetchall()}
        self._resolvers: dict[str, Resolver] = {}

    def steps(self, table: str, column: str) -> dict[str, Step]:
        steps: dict[str, Step] = defaultdict(Step)
        waiting: list[tuple[str, tuple[str, ...]]] = [(table, (column,))]
        seen = set()
        while waiting:
            if (item := waiting.pop()) in seen:
                continue
            seen.add(item)
            table, path = item
            steps[table].columns.add(path[0])
            if table in self._sql:
                if table not in self._resolvers:
                    self._resolvers[table] = Resolver(
                        sqlglot.parse_one(self._sql[table], "duckdb"), self.tables, self._functions
                    )
                sources = self._resolvers[table].sources_of(path)
                steps[table].functions |= sources.functions
                steps[table].parents |= {parent for parent, _ in sources.columns}
                waiting += sources.columns
        return dict(steps)


def describe_lineage(database: Path, name: str) -> str:
    with open_results(database) as connection:
        lineage = Lineage(connection)
    table, _, column = (name if name.count(".") > 1 else f"marts.{name}").lower().rpartition(".")
    if column not in lineage.tables.get(table, []):
        choices = [f"{table}.{each}" for each in lineage.tables[table]] if table in lineage.tables else lineage.tables
        raise GroundfishError(f"The database has no column {name}. {suggest(f'{table}.{column}', choices)}")
    steps = lineage.steps(table, column)
    functions = sorted({function for step in steps.values() for function in step.functions})
    inputs = [
        f"  {each}.{column}"
        for each in sorted(steps)
        if each.startswith("raw.")
        for column in sorted(steps[each].columns)
    ]
    return "\n".join(
        [
            *_tree(steps, table, 0, set()),
            f"\nFunctions: {', '.join(functions) or 'none'}",
            "Input columns:"
            if inputs
            else "No input column: the value is a constant, or this build did not use its method.",
            *inputs,
        ]
    )


def _tree(steps: dict[str, Step], table: str, depth: int, shown: set[str]) -> Iterator[str]:
    if table in shown:
        yield f"{'  ' * depth}{table} (above)"
        return
    shown.add(table)
    step = steps[table]
    by = f"  by {', '.join(f'{function}()' for function in sorted(step.functions))}" if step.functions else ""
    yield f"{'  ' * depth}{table}: {', '.join(sorted(step.columns))}{by}"
    for parent in sorted(step.parents):
        if not parent.startswith("raw."):  # the inputs are listed once, at the end
            yield from _tree(steps, parent, depth + 1, shown)
