"""The part of the dbt plugin that builds the seeds: the declared functions, and those that only dbt's hooks call."""

import hashlib
from pathlib import Path

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin

from groundfish_udfs.inputs.seeds import check_seeds
from groundfish_udfs.sql.facts import Fact, facts
from groundfish_udfs.sql.register import register_function, register_functions, see_macros


def run_facts(seeds_folder: str) -> list[Fact]:
    paths = sorted(Path(seeds_folder).rglob("*.csv")) if seeds_folder else []
    return facts({path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in paths}, {})


class Plugin(BasePlugin):
    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        register_functions(conn, for_cursors=True)
        register_function(conn, check_seeds)
        register_function(conn, run_facts)

    def configure_cursor(self, cursor: duckdb.DuckDBPyConnection) -> None:
        see_macros(cursor)
