"""Puts the macros that read a finished database on a connection."""

import itertools
from contextlib import suppress
from pathlib import Path
from weakref import WeakValueDictionary

import duckdb
from duckdb.func import FunctionNullHandling

from groundfish_udfs.errors import GroundfishError, require

MACROS = Path(__file__).with_name("macros.sql")
# A function belongs to a database, not to a connection, so each connection's macro says which one is asking.
_connections: WeakValueDictionary[int, duckdb.DuckDBPyConnection] = WeakValueDictionary()
_numbers = itertools.count()


def register_questions(connection: duckdb.DuckDBPyConnection) -> None:
    _connections[number := next(_numbers)] = connection
    with suppress(duckdb.CatalogException):  # another connection to the same file has registered it
        connection.create_function("_what_if", _what_if, null_handling=FunctionNullHandling.SPECIAL, side_effects=True)
    connection.execute(MACROS.read_text(encoding="utf-8").replace("CONNECTION", str(number)))


def _what_if(number: int, catalog: str, assessment: str, change: str) -> str:
    from groundfish.questions.what_if import rows_for_sql

    try:
        require(assessment is not None and change is not None, "the assessment or the change is NULL.")
        with _connections[number].cursor() as cursor:
            cursor.execute('use "' + catalog.replace('"', '""') + '"')
            return rows_for_sql(cursor, assessment, change)
    except GroundfishError as error:
        raise GroundfishError(f"what_if: {error}") from None
