"""Markdown descriptions of the inputs, marts and functions, from their declarations.

`python -m groundfish.manual` rewrites the reference pages under docs/.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from groundfish.project import PROJECT, declared_marts, input_schema
from groundfish_udfs.inputs.schema import Column, Method, Table

if TYPE_CHECKING:
    from groundfish_udfs.catalogue import Argument, Field, FunctionEntry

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
    pages = {"inputs.md": inputs, "marts.md": marts, "functions.md": _functions_page()}
    return {name: "\n\n".join([_GENERATED, *blocks]) + "\n" for name, blocks in pages.items()}


def _functions_page() -> list[str]:
    from groundfish_udfs.catalogue import describe_functions, short_type

    entries = describe_functions("")
    blocks = [
        "# SQL functions",
        "`groundfish sql` and `groundfish.connect()` have these. "
        "Arguments go by position or by name, as in `hoenig_mortality(80, slope := -1.01)`. A `cursor()` of the "
        "connection ignores names, so open another connection instead. "
        "An argument or field that is empty, which means left out or NULL, takes its default. "
        "Any function takes a last argument `{'label': text}`, which names the row in its error messages.",
        "A struct is written as `{'year': 2020, 'value': 5}`, and `[]` after a type marks a list. "
        "[Structs](#structs) describes every field, and [table macros](#table-macros) fit a whole table in one call. "
        "At the prompt, `marts.functions` has the fields as text, and this gives one row per field:",
        "```sql\nselect unnest(describe_functions('tier_rule')[1].arguments[2].fields, max_depth := 2)\n```",
    ]
    for entry in entries:
        rows = [(f"`{a.name}`", _holds(short_type(a.type), a), _default(a), a.description) for a in entry.arguments]
        blocks += [
            f"## {entry.name}",
            entry.description,
            markdown_table(("Argument", "Holds", "If empty", "Meaning"), rows),
            f"Returns {_linked(short_type(entry.returns), entry.result_struct)}.",
        ]
    return [*blocks, *_table_macros(), *_structs(entries)]


def _table_macros() -> list[str]:
    from groundfish.questions.in_sql import MACROS
    from groundfish_udfs.sql.register import TABLE_MACROS

    blocks = [
        "## Table macros",
        "Most take the name of a table or view of yours, and settings by name, as in "
        "`from smooth_table('my_survey', zeros := 'missing', last_year := 2025)`. A name that it lacks is an error.",
    ]
    macro = r"((?:-- .+\n)+)create or replace temp macro ([a-z]\w+)\(([^)]*)\)"
    for comment, name, parameters in re.findall(macro, "".join(f.read_text("utf-8") for f in (TABLE_MACROS, MACROS))):
        call = f"{name}({' '.join(parameters.split())})"
        blocks += [f"### {name}", f"`{call}`", " ".join(comment.replace("-- ", "").split())]
    return blocks


def _structs(entries: "list[FunctionEntry]") -> list[str]:
    """Each struct once. One that is both given and returned is shown as it is given."""
    given: dict[str, list[Field]] = {}
    returned: dict[str, list[Field]] = {}
    for entry in entries:
        returned |= _by_struct(entry.result_struct, entry.result_fields)
        for argument in entry.arguments:
            given |= _by_struct(argument.struct, argument.fields)
    blocks = ["## Structs"]
    for name, fields in sorted((returned | given).items(), key=lambda pair: pair[0].lower()):
        heading = "If empty" if name in given else "May be NULL"
        rows = [
            (f"`{f.path}`", _holds(f.type, f), _default(f) if name in given else "yes" * f.is_optional, f.description)
            for f in fields
        ]
        blocks += [f"### Struct {name}", markdown_table(("Field", "Holds", heading, "Meaning"), rows)]
    return blocks


def _by_struct(name: str | None, fields: "list[Field]") -> "dict[str, list[Field]]":
    """A struct and those nested in it, each with its own fields only."""
    structs = {name: [field for field in fields if "." not in field.path]} if name else {}
    for outer in structs.get(name or "", []):
        start = f"{outer.path}."
        inner = [replace(f, path=f.path.removeprefix(start)) for f in fields if f.path.startswith(start)]
        structs |= _by_struct(outer.struct, inner)
    return structs


def _holds(sql_type: str, item: "Argument | Field") -> str:
    return _linked(sql_type, item.struct) + f": {item.allowed}" * bool(item.allowed)


def _linked(sql_type: str, struct: str | None) -> str:
    if not struct:
        return f"`{sql_type}`"
    return f"[`{sql_type.replace('struct', struct)}`](#struct-{struct.lower().replace('.', '')})"


def _default(item: "Argument | Field") -> str:
    return "refused" if not item.is_optional else "allowed" if item.default_value is None else f"`{item.default_value}`"


if __name__ == "__main__":
    for name, text in reference_pages().items():
        (PROJECT / "docs" / name).write_text(text, encoding="utf-8")
