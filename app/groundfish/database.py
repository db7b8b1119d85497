"""Opening a groundfish database."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from groundfish_udfs.errors import GroundfishError

if TYPE_CHECKING:
    import duckdb

DEFAULT_DATABASE = Path("groundfish.duckdb")
OFFLINE: dict = {"autoinstall_known_extensions": False}
# DuckDB names a database after its file, which clashes with a schema of that name, and reads some endings as data.
_PLAIN_NAME = re.compile(r"(?!(raw|run|staging|intermediate|marts)\.)[^.?*\[][^?*\[]*\.(duck)?db", re.IGNORECASE)
_FUNCTION_ERROR = re.compile(r"executing the UDF: (?:BadArgument|GroundfishError): (.*?)(\n\s*At:\n.*)?$", re.DOTALL)
_first_opened: dict[Path, int] = {}


def connect(
    path: str | os.PathLike[str] | None = DEFAULT_DATABASE, read_only: bool = True
) -> duckdb.DuckDBPyConnection:
    """A DuckDB connection with every groundfish function registered. With no path, it holds the functions alone."""
    from groundfish_udfs.sql.register import register_functions  # late: `groundfish --help` imports this module

    register_functions(connection := open_database(path, read_only))
    return for_queries(connection)


def for_queries(connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyConnection:
    """With the macros that read a database, and marts that need no schema's name. New tables still go in main."""
    import duckdb

    from groundfish.questions.in_sql import register_questions

    register_questions(connection)
    with suppress(duckdb.CatalogException):  # there are none
        connection.execute("set search_path = 'main,marts'")
    return connection


def open_database(path: str | os.PathLike[str] | None, read_only: bool = True) -> duckdb.DuckDBPyConnection:
    """A plain connection, for reading tables."""
    import duckdb

    if path is None or path == ":memory:":
        return duckdb.connect(config=OFFLINE)
    file = Path(path).resolve()
    if not file.is_file():
        raise GroundfishError(f"There is no database at {path}. Run `groundfish build` first, or name one with --db.")
    try:
        # DuckDB hands back the file that it already has open under this path, even when a build has replaced it.
        is_replaced = _first_opened.setdefault(file, file.stat().st_ino) != file.stat().st_ino
        if _PLAIN_NAME.fullmatch(file.name) and not is_replaced:
            return duckdb.connect(file, read_only=read_only)
        connection = duckdb.connect(config=OFFLINE)
        attach(connection, file, "groundfish", "read_only" if read_only else "read_write")
        return connection.execute("use groundfish")
    except duckdb.Error as error:
        raise GroundfishError(f"Cannot open {path}: {error}") from None


def attach(connection: duckdb.DuckDBPyConnection, path: Path, name: str, options: str = "read_only") -> None:
    text = str(path.resolve()).replace("'", "''")
    connection.execute(f"attach '{text}' as {name} (type duckdb, {options})")


def cause_of(error: Exception, place: str = "") -> str:
    """A function's own message without DuckDB's frame round it; any other error whole, after its place."""
    if found := _FUNCTION_ERROR.search(str(error)):
        return found[1].strip()
    return f"{place}: " * bool(place) + str(error).strip()


def has_table(connection: duckdb.DuckDBPyConnection, name: str) -> bool:
    """A database from an earlier release lacks the later marts."""
    query = "from duckdb_tables() where database_name = current_database() and schema_name || '.' || table_name = ?"
    return bool(connection.execute(query, [name]).fetchall())


def is_groundfish_database(connection: duckdb.DuckDBPyConnection) -> bool:
    return all(has_table(connection, name) for name in ("raw.assessments", "marts.harvest_specs", "run.facts"))


def open_results(path: Path) -> duckdb.DuckDBPyConnection:
    """A plain connection to a database that a build made."""
    connection = open_database(path)
    if not is_groundfish_database(connection):
        connection.close()
        raise GroundfishError(f"{path} is not a finished groundfish database. Make one with `groundfish build`.")
    return connection
