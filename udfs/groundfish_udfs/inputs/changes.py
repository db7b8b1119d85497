"""Applies a what-if's SQL to a copy of one assessment's input tables.

The SQL may come from someone else's file. So it runs in a database of its own that holds nothing but the copy, with
files, extensions and settings locked away, and only statements that change rows are let in.
"""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING

import duckdb

from groundfish_udfs.errors import ChangeError, suggest
from groundfish_udfs.inputs.schema import Column, Schema, Table
from groundfish_udfs.inputs.values import literal, typed

if TYPE_CHECKING:
    import polars as pl

_CLOSED: dict = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "temp_directory": "",
    "memory_limit": "4GB",
    "threads": 1,
}
_STATEMENTS = {"UPDATE", "INSERT", "DELETE", "MERGE_INTO"}
_HARMLESS_TABLE_FUNCTIONS = {"range", "generate_series", "unnest", "repeat"}
_READS_SETTINGS = re.compile(r"current_setting|getenv|(duckdb|pg|pragma)_\w+")
_MOST_SECONDS = 60
_EXAMPLE = "update components set natural_mortality = 0.04"


def apply_change(
    schema: Schema, assessment: str, tables: Mapping[str, pl.DataFrame], change: str
) -> dict[str, pl.DataFrame]:
    """The assessment's rows of each table that the change alters. `tables` may hold other assessments' rows too."""
    named = sorted(set(re.findall(r"\w+", change.lower())) & set(schema.tables) - {"what_ifs"})
    with duckdb.connect(config=_CLOSED) as connection:
        connection.execute("create schema raw; use raw")
        for name in {*named, *(["models"] if "settings" in named else [])}:
            _load(connection, schema.tables[name], assessment, tables.get(name))
        readings = {name: _reading(connection, schema.tables[name]) for name in named}
        offered = _offer_settings(connection, schema) if "settings" in named else []
        before = {name: _rows(connection, name, readings[name], offered) for name in named}
        connection.execute("set enable_external_access = false; set lock_configuration = true")
        with _explained(schema), _time_limit(connection):
            for statement in _allowed_statements(connection, change):
                connection.execute(statement)
        after = {name: _rows(connection, name, readings[name], offered) for name in named}
    for name, rows in after.items():
        if not rows["assessment"].eq_missing(assessment).all():
            raise ChangeError(f"gives {name} a row that is not of {assessment}.", "Leave the column assessment out.")
    return {name: rows for name, rows in after.items() if not rows.equals(before[name])}


def _load(connection: duckdb.DuckDBPyConnection, table: Table, assessment: str, rows: pl.DataFrame | None) -> None:
    columns = ", ".join(f'"{name}" {column.data_type}' for name, column in table.columns.items())
    connection.execute(f"create table {table.name} ({columns})")
    connection.execute(f"alter table {table.name} alter assessment set default {literal(assessment)}")
    if rows is not None:
        connection.register("given", rows.to_arrow())
        connection.execute(f"insert into {table.name} by name from given where assessment = {literal(assessment)}")
        connection.unregister("given")


def _reading(connection: duckdb.DuckDBPyConnection, table: Table) -> str:
    """Fills in the defaults, so that the change sees the values that apply. Returns SQL that takes them out again."""
    values = []
    for name, column in table.columns.items():
        value = f'"{name}"'
        if column.default is not None:
            default = typed(column, literal(column.default))
            ((n_filled,),) = connection.execute(
                f"update {table.name} set {value} = {default} where {value} is null"
            ).fetchall()
            value = f"nullif({value}, {default})" if n_filled else value
        values.append(f'{value} as "{name}"')
    return ", ".join(values)


def _offer_settings(connection: duckdb.DuckDBPyConnection, schema: Schema) -> list[tuple]:
    """Gives each model a row for every setting that it lacks, with the value that applies, so that one `update`
    serves whether or not the setting has a row."""
    given = {row[:2]: row[2] for row in connection.sql("select model, setting, value from settings").fetchall()}
    offered = [
        (assessment, model, name, given.get((None, name), _as_text(column)))
        for assessment, model, used in connection.sql("select assessment, model, method from models").fetchall()
        for method in schema.methods.values()
        if used in (method.name, *method.extends)
        for name, column in method.settings.items()
        if (model, name) not in given
    ]
    if offered:
        connection.execute(f"insert into settings values {_values(offered)}")
    return offered


def _as_text(column: Column) -> str | None:
    if column.default is None:
        return None
    return str(column.default).lower() if column.data_type == "boolean" else str(column.default)


def _values(rows: list[tuple]) -> str:
    return ", ".join(f"({', '.join(map(literal, row))})" for row in rows)


def _rows(connection: duckdb.DuckDBPyConnection, name: str, reading: str, offered: list[tuple]) -> pl.DataFrame:
    query = f"select {reading} from {name}"
    if name == "settings":  # an offered row that the change left alone was never an input
        query += " where value is not null"
        if offered:
            query += f" except all values {_values(offered)}"
    return connection.sql(f"from ({query}) order by all").pl()


def _allowed_statements(connection: duckdb.DuckDBPyConnection, change: str) -> list[duckdb.Statement]:
    # Names come first, since merely reading some statements opens a file.
    text = change.encode()
    starts = [start for start, _ in duckdb.tokenize(change)]
    tokens = [re.match(rb'"?(\w*)', text[start:])[1].lower().decode() or chr(text[start]) for start in starts]  # type: ignore[index]
    for name, following in pairwise([*tokens, ""]):
        if _READS_SETTINGS.fullmatch(name) or (following == "(" and name in _table_functions()):
            raise ChangeError(f"uses {name}, which is refused.", "It may read and change only the input tables.")
    statements = connection.extract_statements(change)
    if not statements or any(statement.type.name not in _STATEMENTS for statement in statements):
        raise ChangeError("is refused: it may only update, insert, delete or merge rows.", f"For example: {_EXAMPLE}")
    return statements


@cache
def _table_functions() -> set[str]:
    """These reach files, logs and other databases."""
    with duckdb.connect(config=_CLOSED) as connection:
        found = connection.sql("select function_name from duckdb_functions() where function_type like 'table%'")
        return {name for (name,) in found.fetchall()} - _HARMLESS_TABLE_FUNCTIONS


@contextmanager
def _time_limit(connection: duckdb.DuckDBPyConnection) -> Iterator[None]:
    timer = threading.Timer(_MOST_SECONDS, connection.interrupt)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()


@contextmanager
def _explained(schema: Schema) -> Iterator[None]:
    try:
        yield
    except duckdb.PermissionException:
        raise ChangeError("reaches for a file, which is refused.", "It may use only the input tables.") from None
    except duckdb.InterruptException:
        raise ChangeError(f"was stopped after {_MOST_SECONDS} seconds.") from None
    except duckdb.Error as error:
        if absent := re.search(r'Table with name "?([^\s"]+)"? does not exist', str(error)):
            remedy = suggest(absent[1], set(schema.tables) - {"what_ifs"})
            raise ChangeError(f"names {absent[1]}, which is not an input table that it can use.", remedy) from None
        raise ChangeError(f"cannot be run: {' '.join(str(error).split('LINE ')[0].split())}") from None
