"""Markdown descriptions of the inputs, marts and functions, from their declarations.

`python -m groundfish.manual` rewrites the reference pages under docs/.
"""

import re
from collections.abc import Iterable, Sequence

from groundfish.project import PROJECT, declared_marts, input_schema
from groundfish_udfs.inputs.schema import Column, Method, Table

_TYPES = {"varchar": "text", "double": "number", "integer": "whole number", "boolean": "true or false", "date": "date"}
_GENERATED = "<!-- Written by `make docs`; edit the declarations instead. -->"


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def describe_table(table: Table) -> str:
    key = f" Key: {', '.join(table.key)}." if table.key else ""
    return f"### {table.name}\n\n{table.description}{key}\n\n{_columns('Column', table.columns.values())}"


def describe_method(method: Method) -> str:
    parts = [method.description]
    for words, names in (("Needs", method.needs), ("May also read", method.reads), ("Applies to", method.extends)):
        parts += [f"{words}: {', '.join(names)}."] if names else []
    return f"### Settings of {method.name}\n\n{' '.join(parts)}\n\n{_columns('Setting', method.settings.values())}"


def _columns(heading: str, columns: Iterable[Column]) -> str:
    rows = [
        (f"`{c.name}`", _allowed(c), _if_empty(c), c.description + f" Read only where `{c.read_if}`." * bool(c.read_if))
        for c in columns
    ]
    return markdown_table((heading, "Holds", "If empty", "Meaning"), rows)


def _allowed(column: Column) -> str:
    if column.values:
        return ", ".join(column.values)
    limits = [
        f"{words} {limit:g}"
        for words, limit in (("from", column.min), ("above", column.above), ("to", column.max))
        if limit is not None
    ]
    usual = f"; usually {column.usual[0]:g} to {column.usual[1]:g}" if column.usual else ""
    return " ".join([_TYPES[column.data_type], *limits]) + usual


def _if_empty(column: Column) -> str:
    return "refused" if column.required else "allowed" if column.default is None else str(column.default).lower()


def reference_pages() -> dict[str, str]:
    from groundfish_udfs.catalogue import describe_functions
    from groundfish_udfs.sql.register import TABLE_MACROS

    schema = input_schema()
    inputs = [
        "# Inputs",
        "Each table is a file of that name. [Files](files.md) says how they may be written.",
        "## Tables",
    ]
    inputs += [
        *map(describe_table, schema.tables.values()),
        "## Methods",
        *map(describe_method, schema.methods.values()),
    ]
    marts = [
        "# Marts",
        "The tables of the schema `marts`. Each exists in every database, empty where no model fills it.",
    ]
    for mart in sorted(declared_marts(), key=lambda mart: mart["name"]):
        rows = [(f"`{c['name']}`", c["data_type"], c["description"]) for c in mart["columns"]]
        marts += [f"## {mart['name']}", mart["description"], markdown_table(("Column", "Type", "Meaning"), rows)]
    functions = [
        "# SQL functions",
        "`groundfish sql` and `groundfish.connect()` have these. "
        "Arguments go by position or by name, as in `hoenig_mortality(80, slope := -1.01)`. A `cursor()` of the "
        "connection ignores names, so open another connection instead. "
        "An optional argument or field may be left out or NULL. "
        "Any function takes a last argument `{'label': text}`, which names the row in its error messages.",
    ]
    for entry in describe_functions(""):
        rows = [(f"`{a.name}`" + " (optional)" * a.is_optional, a.description, _code(a.type)) for a in entry.arguments]
        functions += [f"## {entry.name}", entry.description, markdown_table(("Argument", "Meaning", "Type"), rows)]
        functions += [f"Returns {_code(entry.returns)}."]
    macros = re.findall(
        r"-- (.+)\ncreate or replace temp macro ([a-z]\w+\(.*?\))", TABLE_MACROS.read_text(encoding="utf-8")
    )
    functions += [
        "## Table macros",
        "Each takes the name of a table or view of yours, as in `from smooth_table('my_survey')`.",
    ]
    functions += [markdown_table(("Macro", "Does"), [(f"`{call}`", description) for description, call in macros])]
    pages = {"inputs.md": inputs, "marts.md": marts, "functions.md": functions}
    return {name: "\n\n".join([_GENERATED, *blocks]) + "\n" for name, blocks in pages.items()}


def _code(sql_type: str) -> str:
    return "`" + sql_type.replace('"', "") + "`"


if __name__ == "__main__":
    for name, text in reference_pages().items():
        (PROJECT / "docs" / name).write_text(text, encoding="utf-8")
