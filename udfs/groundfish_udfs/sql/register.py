"""Registers every declared function on a DuckDB connection."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
from duckdb.func import FunctionNullHandling, PythonUDFType

from groundfish_udfs.declare import declared_functions
from groundfish_udfs.sql.types import result_type

TABLE_MACROS = Path(__file__).with_name("table_macros.sql")


def register_functions(connection: duckdb.DuckDBPyConnection) -> None:
    for function in declared_functions().values():
        register_function(connection, function)
    connection.execute(TABLE_MACROS.read_text(encoding="utf-8"))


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
