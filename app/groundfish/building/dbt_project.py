"""A working copy of the dbt project without the methods that a build does not use, and their marts as empty tables."""

import shutil
from pathlib import Path

from groundfish.project import PROJECT, input_schema
from groundfish_udfs.inputs.schema import read_yaml
from groundfish_udfs.inputs.values import literal

DATABASE = "groundfish.duckdb"  # as in profiles.yml


def lay_out(folder: Path, skipped: set[str]) -> None:
    """dbt writes beside its project, so it never runs in the installed one."""
    leave_out = shutil.ignore_patterns(*skipped, *(f"{method}.yml" for method in skipped), "_unit_tests.yml")
    for name in ("macros", "models", "seeds/schema", "tests/dbt"):
        shutil.copytree(PROJECT / name, folder / name, ignore=leave_out, copy_function=shutil.copyfile)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copyfile(PROJECT / name, folder / name)
    for table in input_schema().tables.values():
        if table.subject not in skipped:  # models refer to the seed, though its table is loaded already
            (folder / "seeds" / f"{table.name}.csv").write_text(",".join(table.columns))


def declared_marts(subject: str = "*") -> list[dict]:
    paths = sorted((PROJECT / "models" / "marts").glob(f"{subject}/*.yml"))
    marts = [mart for path in paths for mart in read_yaml(path).get("models", [])]
    return [mart | {"name": mart.get("config", {}).get("alias", mart["name"])} for mart in marts]


def empty_marts(skipped: set[str], catalog: str) -> str:
    """SQL that creates the skipped methods' marts from their contracts."""
    statements = []
    for mart in (mart for method in sorted(skipped) for mart in declared_marts(method)):
        name, columns = f"{catalog}.marts.{mart['name']}", mart["columns"]
        definitions = ", ".join(f'"{column["name"]}" {column["data_type"]}' for column in columns)
        statements += [
            f"create table {name} ({definitions})",
            f"comment on table {name} is {literal(mart['description'])}",
        ]
        statements += [f'comment on column {name}."{c["name"]}" is {literal(c["description"])}' for c in columns]
    return ";\n".join(statements)
