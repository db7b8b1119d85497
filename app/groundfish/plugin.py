"""The dbt plugin that profiles.yml names. To the functions it adds the readers, so that dbt can take its inputs from a
folder or from another project's models. macros/package.sql is the other half."""

from dataclasses import dataclass, replace
from pathlib import Path

import duckdb
from dbt_common.exceptions import DbtRuntimeError

from groundfish.database import attach
from groundfish.project import input_schema
from groundfish.readers.folder import Inputs, check, read_inputs
from groundfish_udfs.errors import GroundfishError, suggest
from groundfish_udfs.inputs.checks import typed_rows
from groundfish_udfs.inputs.faults import describe, raise_on_faults
from groundfish_udfs.inputs.schema import read_yaml
from groundfish_udfs.project import PROJECT
from groundfish_udfs.sql import plugin
from groundfish_udfs.sql.facts import Fact
from groundfish_udfs.sql.register import register_function

_OWN_DATABASE = "groundfish"  # its alias, where groundfish is a package
_DEFINITIONS = (
    "dbt_project.yml",
    "macros/*.sql",
    "models/**/*.sql",
    "models/**/*.yml",
    "seeds/*/*.sql",
    "seeds/*/*.yml",
)


@dataclass(frozen=True)
class MappedModel:
    table: str
    model: str
    relation: str


class Plugin(plugin.Plugin):
    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        def load_inputs(database: str, folder: str, models: list[MappedModel]) -> list[Fact]:
            """With a fault, the schema raw stays as it was."""
            try:
                with conn.cursor() as cursor:
                    inputs = read_inputs(Path(folder)) if folder else _read_models(cursor, models)
                    _check_and_load(inputs, cursor, database)
            except GroundfishError as error:
                return [Fact("faults", "", str(error))]
            notes = [Fact("notes", "", describe(inputs.faults))] if inputs.faults else []
            return notes + [Fact("input_sha256", *pair) for pair in inputs.checksums.items()]

        for attachment in self.creds.attach or []:
            if attachment.alias == _OWN_DATABASE and Path(attachment.path).is_file():
                _refuse_anothers_database(conn, attachment.path)
        super().configure_connection(conn)
        register_function(conn, load_inputs)
        register_function(conn, version_mismatch)


def version_mismatch(folder: str) -> str:
    """What to tell the user if dbt's copy of the project is not the one that this code was released with."""
    theirs, ours = _definitions(Path(folder)), _definitions(PROJECT)
    if not (differing := sorted(name for name in theirs | ours if theirs.get(name) != ours.get(name))):
        return ""
    of_dbt, of_python = (read_yaml(each / "dbt_project.yml")["version"] for each in (Path(folder), PROJECT))
    return (
        f"the dbt package ({of_dbt}) and the Python package ({of_python}) are different versions: they differ in "
        f'{", ".join(differing[:3])}. Install the one that matches, with pip install "{folder}"'
    )


def _definitions(project: Path) -> dict[str, str]:
    """As text, since git may have changed the line ends of one copy."""
    paths = (path for pattern in _DEFINITIONS for path in project.glob(pattern))
    return {path.relative_to(project).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def _refuse_anothers_database(connection: duckdb.DuckDBPyConnection, path: str) -> None:
    """Before dbt attaches it, since dbt creates schemas before it runs any hook."""
    if connection.execute("from duckdb_databases() where database_name = ?", [_OWN_DATABASE]).fetchall():
        return  # by an earlier connection of this process
    attach(connection, Path(path), _OWN_DATABASE)
    query = "select table_schema || '.' || table_name from information_schema.tables where table_catalog = ?"
    found = {name for (name,) in connection.execute(query, [_OWN_DATABASE]).fetchall()}
    connection.execute(f"detach {_OWN_DATABASE}")
    if found and not {"run.facts", "run.models"} <= found:
        raise DbtRuntimeError(
            f"groundfish: the package writes only to a database of its own, and {path} holds {min(found)}, which it "
            f"did not make. In profiles.yml, give the alias {_OWN_DATABASE} a new path."
        )


def _read_models(cursor: duckdb.DuckDBPyConnection, models: list[MappedModel]) -> Inputs:
    """A table has no order of its own, so a fault's line counts the rows in sorted order."""
    for each in models:
        if each.table not in (tables := input_schema().tables):
            raise GroundfishError(
                f"'{each.table}' in groundfish_inputs is no input table. {suggest(each.table, tables)}"
            )
    inputs = read_inputs({each.table: cursor.sql(f"from {each.relation} order by all").pl() for each in models})
    places = {f"frame {each.table}": f"model {each.model}" for each in models}
    inputs.faults = [replace(fault, place=places[fault.place]) for fault in inputs.faults]
    inputs.places.update({table: [places[place] for place in given] for table, given in inputs.places.items()})
    return inputs


def _check_and_load(inputs: Inputs, cursor: duckdb.DuckDBPyConnection, database: str) -> None:
    """Every table of raw is replaced in one transaction, and one that was not given is empty."""
    raw = '"{}".raw'.format(database.replace('"', '""'))
    with check(inputs) as checked:
        raise_on_faults(inputs.faults)
        cursor.execute(f"begin; create schema if not exists {raw}")
        for name, table in input_schema().tables.items():
            columns = ", ".join(f'"{column.name}" {column.data_type}' for column in table.columns.values())
            cursor.execute(f'create or replace table {raw}."{name}" ({columns})')
            if name in inputs.frames:
                rows = checked.sql(typed_rows(checked, table)).to_arrow_table()
                cursor.from_arrow(rows.drop_columns("_line")).order("all").insert_into(f'{raw}."{name}"')
        cursor.execute("commit")
