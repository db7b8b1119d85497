"""Registers every declared function on a DuckDB connection.

DuckDB passes a Python function's arguments by position and drops their names, so a macro with the real names stands in
front of each. A file may be read-only, so the macros live outside it.
"""

import inspect
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
from duckdb.func import FunctionNullHandling, PythonUDFType

from groundfish_udfs.declare import declared_functions
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.sql.types import result_type

TABLE_MACROS = Path(__file__).with_name("table_macros.sql")
_SHARED = "groundfish_functions"


def register_functions(connection: duckdb.DuckDBPyConnection, *, for_cursors: bool = False) -> None:
    """Temporary macros belong to one connection. With `for_cursors` they go in a catalog that `see_macros` opens."""
    for function in declared_functions().values():
        register_function(connection, function)
    if for_cursors:
        connection.execute(f"attach if not exists ':memory:' as {_SHARED}; {_macros(f'macro {_SHARED}.main.')}")
    else:
        register_macros(connection)


def register_macros(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(_macros("temp macro ") + TABLE_MACROS.read_text(encoding="utf-8"))


def see_macros(cursor: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyConnection:
    ((catalog,),) = cursor.execute("select current_database()").fetchall()
    return cursor.execute(f"set search_path = {literal(f'{_quoted(catalog)}.main,{_SHARED}.main')}")


@cache
def _macros(place: str) -> str:
    statements = []
    for name, function in declared_functions().items():
        parameters = inspect.signature(function).parameters.values()
        head = ", ".join(_quoted(p.name) + " := null" * (p.default is not p.empty) for p in parameters)
        call = f"system.main.{name}({', '.join(_quoted(p.name) for p in parameters)}, label)"
        statements.append(f"create or replace {place}{name}({head}, label := null) as {call};")
    return "\n".join(statements)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def register_function(connection: duckdb.DuckDBPyConnection, function: Callable[..., Any]) -> None:
    returns = duckdb.sqltype(result_type(function))
    with suppress(duckdb.CatalogException):  # another connection to the same file has registered it
        connection.create_function(
            function.__name__,
            _on_columns(function),
            None,
            returns,
            type=PythonUDFType.ARROW,
            null_handling=FunctionNullHandling.SPECIAL,
        )


# Cached so that it outlives the connection that registered it: others to the same file still call it.
@cache
def _on_columns(function: Callable[..., Any]) -> Callable[..., Any]:
    def on_columns(*columns: Any) -> Any:
        from groundfish_udfs.sql.calling import call  # late: a query that calls no function need not load Arrow

        return call(function, columns)

    return on_columns
