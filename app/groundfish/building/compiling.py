"""Makes a plan: dbt compiles the project, and its models are laid out as an empty database."""

import json
import os
import subprocess
import sys
import tempfile
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb
import yaml

from groundfish.database import OFFLINE, attach
from groundfish.project import PROJECT
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.emptiness import needs_of
from groundfish_udfs.inputs.schema import read_yaml
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.sql.register import register_functions

_CATALOG = '"memory".'  # dbt names it in each reference; without it, the SQL runs in a database of any name
_BLOCK_BYTES = 16_384  # each table and key takes a block, so the default of 256 kB makes one stock 25 MB
# Collecting garbage less often saves a third of dbt's time, and writing the nodes in place of its artifacts a fifth.
_START_DBT = """
import gc, json, sys
gc.set_threshold(200_000)
from dbt.cli.main import dbtRunner
run = dbtRunner().invoke(sys.argv[2:])
if not run.success:
    sys.exit(1)
with open(sys.argv[1], "w", encoding="utf-8") as file:
    file.write(json.dumps([result.node.to_dict(omit_none=False) for result in run.result]))
"""
_OPTIONS = """--quiet --no-use-colors --no-partial-parse --no-populate-cache --no-version-check --log-level-file none
--no-write-json --exclude resource_type:analysis resource_type:unit_test"""


def compile_project() -> tuple[list[dict], bytes]:
    """The steps in order of dependency, as the fields of `Step`, and the empty database's bytes."""
    with tempfile.TemporaryDirectory(prefix="groundfish-") as name, duckdb.connect(config=OFFLINE) as connection:
        folder, profiles = Path(name), read_yaml(PROJECT / "profiles.yml")
        output = profiles["groundfish"]["outputs"]["local"]
        storage_version = output["config_options"]["storage_compatibility_version"]
        output |= {"path": ":memory:", "plugins": []}
        (folder / "profiles.yml").write_text(yaml.safe_dump(profiles), encoding="utf-8")
        nodes = _run_dbt(folder)

        register_functions(connection)
        attach(
            connection,
            folder / "empty.duckdb",
            "built",
            f"storage_version '{storage_version}', block_size {_BLOCK_BYTES}",
        )
        connection.execute("use built; begin; create schema run")
        connection.execute("create table run.facts (kind varchar, name varchar, value varchar)")
        connection.execute("create table run.models (schema_name varchar, name varchar, compiled_sql varchar)")
        order = TopologicalSorter({key: _parents(node) for key, node in sorted(nodes.items())}).static_order()
        steps = [_lay_out(connection, nodes[key], nodes) for key in order]
        connection.execute("commit; use memory; detach built")
        return steps, (folder / "empty.duckdb").read_bytes()


def _run_dbt(folder: Path) -> dict[str, dict]:
    """In a process of its own, which writes only to the folder. The user's settings for dbt must not reach it."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    places = "--project-dir", PROJECT, "--profiles-dir", folder, "--target-path", folder, "--log-path", folder
    result = subprocess.run(
        [sys.executable, "-P", "-c", _START_DBT, folder / "nodes.json", "compile", *places, *_OPTIONS.split()],
        env=environment | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if result.returncode:
        raise GroundfishError(f"dbt could not compile {PROJECT}:\n{(result.stdout + result.stderr).strip()[-3000:]}")
    nodes = json.loads((folder / "nodes.json").read_text(encoding="utf-8"))
    return {node["unique_id"]: node for node in nodes if node["resource_type"] in ("seed", "model", "test")}


def _parents(node: dict) -> list[str]:
    return sorted({key for key in node["depends_on"].get("nodes", []) if not key.startswith("source.")})


def _name(node: dict) -> str:
    return node["name"] if node["resource_type"] == "test" else f"{node['schema']}.{node['alias']}"


def _lay_out(connection: duckdb.DuckDBPyConnection, node: dict, nodes: dict[str, dict]) -> dict:
    config, sql = node["config"], node.get("compiled_code", "").replace(_CATALOG, "")
    kind = "warning" if config.get("severity", "").lower() == "warn" else config["materialized"]
    if kind not in ("seed", "view", "table", "test", "warning") or config.get("pre-hook") or config.get("post-hook"):
        raise GroundfishError(
            f"{node['original_file_path']} has a hook, or is neither a table nor a view. Only `dbt build` runs that."
        )
    try:
        if node["resource_type"] != "test":
            _create(connection, node, sql)
        else:
            connection.execute(sql)
    except duckdb.Error as error:
        raise GroundfishError(f"{node['original_file_path']} cannot be run: {error}") from None
    if node["resource_type"] == "model":
        connection.execute("insert into run.models values (?, ?, ?)", [node["schema"], node["alias"], sql])
    parents = [_name(nodes[key]) for key in _parents(node)]
    return {
        "name": _name(node),
        "kind": kind,
        "sql": sql,
        "parents": parents,
        "needs": needs_of(sql, connection) if sql else [],
    }


def _create(connection: duckdb.DuckDBPyConnection, node: dict, sql: str) -> None:
    name, config, columns = _name(node), node["config"], node["columns"].values()
    connection.execute(f"create schema if not exists {node['schema']}")
    if config["materialized"] == "view":
        connection.execute(f"create view {name} as {sql}")
    elif config["materialized"] == "seed" or config["contract"]["enforced"]:
        if sql:
            _hold_to_contract(node, connection.sql(sql))
        parts = [" ".join([f'"{c["name"]}"', c["data_type"], *map(_constraint, c["constraints"])]) for c in columns]
        parts += map(_constraint, node.get("constraints", []))
        connection.execute(f"create table {name} ({', '.join(parts)})")
    else:
        connection.execute(f"create table {name} as from (\n{sql}\n) limit 0")
    if config["persist_docs"].get("relation"):
        connection.execute(f"comment on table {name} is {literal(node['description'])}")
    for column in columns if config["persist_docs"].get("columns") else ():
        connection.execute(f'comment on column {name}."{column["name"]}" is {literal(column["description"])}')


def _hold_to_contract(node: dict, query: duckdb.DuckDBPyRelation) -> None:
    found = {f"{name} {kind}" for name, kind in zip(query.columns, query.types, strict=True)}
    declared = {f"{name} {duckdb.sqltype(column['data_type'])}" for name, column in node["columns"].items()}
    if found != declared:
        raise GroundfishError(
            f"{node['original_file_path']} breaks its contract. Columns that it gives and that are not declared: "
            f"{sorted(found - declared)}. Declared and not given: {sorted(declared - found)}."
        )


def _constraint(constraint: dict) -> str:
    words = constraint["type"].replace("_", " ")
    inside = constraint["expression"] or ", ".join(constraint.get("columns", []))
    return f"{words} ({inside})" if inside else words
