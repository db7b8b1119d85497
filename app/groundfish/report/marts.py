"""Reads one assessment's results. A database of an earlier release lacks some tables, which then have no rows."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import duckdb

Row = dict[str, Any]


def groups(rows: Iterable[Row], *keys: str) -> dict[tuple, list[Row]]:
    found = defaultdict(list)
    for row in rows:
        found[tuple(row[key] for key in keys)].append(row)
    return dict(found)


def having(rows: Iterable[Row], **values: Any) -> list[Row]:
    return [row for row in rows if all(row.get(name) == value for name, value in values.items())]


def totals_last(rows: Iterable[Row], *keys: str) -> list[Row]:
    return sorted(rows, key=lambda row: [(row[key] == "total", row[key] is not None, row[key]) for key in keys])


class Database:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection, self._holders = connection, dict[str, set[str]]()
        here = "where database_name = current_database()"
        self.comments = dict(
            connection.sql(f"select schema_name || '.' || table_name, comment from duckdb_tables() {here}").fetchall()
        )
        self.columns: dict[str, dict[str, str]] = defaultdict(dict)
        query = f"select schema_name || '.' || table_name, column_name, comment from duckdb_columns() {here}"
        for table, name, comment in connection.sql(f"{query} order by column_index").fetchall():
            self.columns[table][name] = comment or ""

    def select(self, table: str, where: str = "true", *values: Any) -> list[Row]:
        if table not in self.columns:
            return []
        result = self.connection.execute(f"from {_quoted(table)} where {where} order by all", values)
        return [dict(zip(self.columns[table], row, strict=True)) for row in result.fetchall()]

    def holders(self, table: str) -> set[str]:
        """The assessments with rows in it. Most tables have none for most, which spares the query."""
        if table not in self._holders:
            query = f"select distinct assessment from {_quoted(table)}"
            found = self.connection.execute(query).fetchall() if "assessment" in self.columns.get(table, ()) else []
            self._holders[table] = {name for (name,) in found}
        return self._holders[table]

    @cached_property
    def facts(self) -> list[Row]:
        return self.select("run.facts")


def _quoted(table: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in table.split(".", 1))


class Marts:
    """One assessment's view of a database. `previous` is the last assessment of its stock, and `bridge` the steps
    from that one."""

    def __init__(self, database: Database, assessment: str) -> None:
        self.database, self.assessment, self._rows = database, assessment, dict[str, list[Row]]()
        self.previous: Marts | None = None
        self.bridge: list[Row] = []

    def rows(self, mart: str, **values: Any) -> list[Row]:
        return having(self.rows_of(f"marts.{mart}"), **values)

    def rows_of(self, table: str) -> list[Row]:
        if table not in self._rows:
            has_rows = self.assessment in self.database.holders(table)
            self._rows[table] = self.database.select(table, "assessment = ?", self.assessment) if has_rows else []
        return self._rows[table]

    def filled(self) -> list[str]:
        """The marts that have rows for it."""
        tables = [name for name in sorted(self.database.comments) if name.startswith("marts.")]
        return [name.removeprefix("marts.") for name in tables if self.assessment in self.database.holders(name)]

    @cached_property
    def about(self) -> Row:
        return self.rows("assessments")[0]

    @cached_property
    def limits(self) -> Row | None:
        """The stock's limits in their first year."""
        return min(self.rows("harvest_specs", component="total"), key=lambda row: row["year"], default=None)

    @cached_property
    def components(self) -> list[Row]:
        """Each component's limits in that year."""
        rows = self.rows("harvest_specs", year=self.limits["year"]) if self.limits else []
        return [row for row in rows if row["component"] != "total"] or rows

    def sources(self, model: str) -> list[str]:
        """The other models whose results this one rests on."""
        links = having(self.rows_of("intermediate.int_model_sources"), model=model)
        return [row["source_model"] for row in links if row["source_model"] != model]

    @cached_property
    def limit_models(self) -> set[str]:
        return {name for row in self.components if row["model"] for name in (row["model"], *self.sources(row["model"]))}

    def of_limit_models(self, rows: list[Row]) -> list[Row]:
        """Those of the models behind the limits, or all if these have none."""
        return [row for row in rows if row["model"] in self.limit_models] or rows

    def limit_models_first(self, rows: list[Row]) -> list[Row]:
        return sorted(rows, key=lambda row: row["model"] not in self.limit_models)
