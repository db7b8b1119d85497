"""The dbt plugin, named in profiles.yml. It adds the declared functions, and those that only dbt's hooks call."""

import hashlib
import platform
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin

from groundfish_udfs.inputs.seeds import check_seeds
from groundfish_udfs.sql import calling
from groundfish_udfs.sql.register import register_function, register_functions

LIBRARIES = ("groundfish", "duckdb", "dbt-core", "dbt-duckdb", "casadi", "numpy", "scipy", "polars", "statsmodels")


@dataclass(frozen=True)
class Fact:
    kind: str
    name: str
    value: str


def run_facts(seeds_folder: str) -> list[Fact]:
    """Versions, checksums of the seeds, and what each function has cost so far."""
    facts = [Fact("version", "python", platform.python_version())]
    for library in LIBRARIES:
        try:
            facts.append(Fact("version", library, version(library)))
        except PackageNotFoundError:
            facts.append(Fact("version", library, "not installed"))
    for path in sorted(Path(seeds_folder).glob("*.csv")) if seeds_folder else ():
        facts.append(Fact("input_sha256", path.name, hashlib.sha256(path.read_bytes()).hexdigest()))
    for name in sorted(set(calling.calls) - {"check_seeds"}):
        facts.append(Fact("function_calls", name, str(calling.calls[name])))
        facts.append(Fact("function_seconds", name, f"{calling.seconds[name]:.3f}"))
    return facts


class Plugin(BasePlugin):
    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        register_functions(conn)
        register_function(conn, check_seeds)
        register_function(conn, run_facts)
