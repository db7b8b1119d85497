"""Opening a groundfish database."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from groundfish_udfs.errors import GroundfishError

if TYPE_CHECKING:
    import duckdb

DEFAULT_DATABASE = Path("groundfish.duckdb")
OFFLINE: dict = {"autoinstall_known_extensions": False}
_first_opened: dict[Path, int] = {}


def connect(
    path: str | os.PathLike[str] | None = DEFAULT_DATABASE, read_only: bool = True
) -> duckdb.DuckDBPyConnection:
    """A DuckDB connection with every groundfish function registered. With no path, it holds the functions alone."""
    from groundfish_udfs.sql.register import register_functions  # late: `groundfish --help` imports this module

    connection = open_database(path, read_only)
    register_functions(connection)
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
        if _first_opened.setdefault(file, file.stat().st_ino) == file.stat().st_ino:
            return duckdb.connect(file, read_only=read_only)
        connection = duckdb.connect(config=OFFLINE)
        attach(connection, file, "groundfish", "read_only" if read_only else "read_write")
        return connection.execute("use groundfish")
    except duckdb.Error as error:
        raise GroundfishError(f"Cannot open {path}: {error}") from None


def attach(connection: duckdb.DuckDBPyConnection, path: Path, name: str, options: str = "read_only") -> None:
    text = str(path.resolve()).replace("'", "''")
    connection.execute(f"attach '{text}' as {name} (type duckdb, {options})")


def is_groundfish_database(connection: duckdb.DuckDBPyConnection) -> bool:
    query = "select schema_name || '.' || table_name from duckdb_tables() where database_name = current_database()"
    return {"raw.assessments", "marts.harvest_specs", "run.facts"} <= {
        name for (name,) in connection.sql(query).fetchall()
    }


def open_results(path: Path) -> duckdb.DuckDBPyConnection:
    """A plain connection to a database that a build made."""
    connection = open_database(path)
    if not is_groundfish_database(connection):
        connection.close()
        raise GroundfishError(f"{path} is not a finished groundfish database. Make one with `groundfish build`.")
    return connection
