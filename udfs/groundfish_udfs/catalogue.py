"""The list of SQL functions, read from their declarations."""

import dataclasses
import inspect
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin, get_type_hints

from annotated_types import Ge, Gt, Le, Lt

from groundfish_udfs.declare import declared_functions, udf
from groundfish_udfs.sql.types import description_of, sql_type

_BOUNDS = {Ge: "from", Gt: "above", Le: "to", Lt: "below"}


@dataclass(frozen=True)
class Field:
    path: str  # The field's name, after those of the fields that hold it, such as gears.catch_sd.
    type: str  # Its SQL type. A nested struct is just struct, and its fields follow as rows.
    struct: str | None  # The name under which the manual lists that nested struct.
    allowed: str | None  # Its choices, or its range.
    is_optional: bool  # In an argument, whether it may be left out or NULL. In a result, whether it may be NULL.
    default_value: str | None  # What an argument's field is when left out, as SQL.
    description: str  # What it holds, with its unit.


@dataclass(frozen=True)
class Argument:
    name: str  # The argument's name.
    type: str  # Its SQL type, in full.
    is_optional: bool  # Whether it may be left out or NULL.
    description: str  # What it holds.
    struct: str | None  # The name under which the manual lists its struct.
    allowed: str | None  # Its choices, or its range.
    default_value: str | None  # What it is when left out, as SQL. Empty for a struct, whose fields have their own.
    fields: list[Field]  # Its struct's fields, nested ones too.


@dataclass(frozen=True)
class FunctionEntry:
    name: str  # The function's name.
    description: str  # What it does.
    returns: str  # The SQL type of its result, in full.
    arguments: list[Argument]  # Its arguments, in order.
    result_struct: str | None  # The name under which the manual lists its result's struct.
    result_fields: list[Field]  # That struct's fields, nested ones too.


@udf
def describe_functions(
    containing: Annotated[str, "Text that the function's name holds; '' for all."],
) -> list[FunctionEntry]:
    """The SQL functions of groundfish, with their arguments, their results, and every field of both."""
    return [_entry(name) for name in declared_functions() if containing in name]


@cache
def _entry(name: str) -> FunctionEntry:
    function = declared_functions()[name]
    hints = _hints(function)
    arguments = [
        Argument(
            p.name,
            sql_type(hint := hints[p.name]),
            p.default is not p.empty,
            description_of(hint),
            _struct_name(hint),
            _allowed(hint),
            _as_sql(p.default),
            _fields(_struct_in(hint), is_result=False),
        )
        for p in inspect.signature(function).parameters.values()
    ]
    summary, result = " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split()), hints["return"]
    return FunctionEntry(
        name, summary, sql_type(result), arguments, _struct_name(result), _fields(_struct_in(result), is_result=True)
    )


@cache
def _fields(struct: type | None, *, is_result: bool) -> list[Field]:
    from groundfish_udfs.sql.descriptions import field_descriptions  # late: it loads the input schema's reader

    if struct is None:
        return []
    rows = []
    for field in dataclasses.fields(struct):
        hint = _hints(struct)[field.name]
        default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
        rows.append(
            Field(
                field.name,
                short_type(sql_type(hint)),
                _struct_name(hint),
                _allowed(hint),
                type(None) in _parts(hint) if is_result else default is not dataclasses.MISSING,
                None if is_result else _as_sql(default),
                field_descriptions(struct)[field.name],
            )
        )
        nested = _fields(_struct_in(hint), is_result=is_result)
        rows += [replace(row, path=f"{field.name}.{row.path}") for row in nested]
    return rows


def short_type(sql: str) -> str:
    """`struct("year" integer)[]` becomes `struct[]`."""
    return "struct" + sql.rpartition(")")[2] if sql.startswith("struct") else sql


@cache
def _hints(declared: Any) -> dict[str, Any]:
    return get_type_hints(declared, include_extras=True)


def _parts(hint: Any) -> Iterator[Any]:
    """An annotation and all that is inside its brackets."""
    yield hint
    for inner in get_args(hint):
        yield from _parts(inner)


def _struct_in(hint: Any) -> type | None:
    return next((part for part in _parts(hint) if isinstance(part, type) and dataclasses.is_dataclass(part)), None)


def _struct_name(hint: Any) -> str | None:
    struct = _struct_in(hint)
    return _struct_names()[struct] if struct else None


@cache
def _struct_names() -> dict[type, str]:
    """A class's name, with its module where two classes have one name."""
    structs, waiting = set[type](), list[Any](declared_functions().values())
    while waiting:
        found = {struct for hint in _hints(waiting.pop()).values() if (struct := _struct_in(hint))}
        waiting += found - structs
        structs |= found
    counts = Counter(struct.__name__ for struct in structs)
    return {s: f"{s.__module__.partition('.')[2]}." * (counts[s.__name__] > 1) + s.__name__ for s in structs}


def _allowed(hint: Any) -> str | None:
    parts = list(_parts(hint))
    choices = [str(choice) for part in parts if get_origin(part) is Literal for choice in get_args(part)]
    bounds = [f"{_BOUNDS[type(part)]} {dataclasses.astuple(part)[0]}" for part in parts if type(part) in _BOUNDS]
    return ", ".join(choices) or " ".join(bounds).replace(" below", " and below") or None


def _as_sql(value: Any) -> str | None:
    """None for what is no plain value: no default, NULL or a struct."""
    if isinstance(value, list | tuple):
        return f"[{', '.join(_as_sql(item) or 'null' for item in value)}]"
    if isinstance(value, str):
        return f"'{value}'"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.12g}" if isinstance(value, int | float) else None
