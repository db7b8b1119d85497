"""SQL types for Python annotations."""

import dataclasses
import types
from collections.abc import Callable
from datetime import date
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

_SCALARS = {float: "double", int: "integer", str: "varchar", bool: "boolean", date: "date"}


def sql_type(annotation: Any) -> str:
    """`list[Row]` becomes `struct(...)[]`. Optional and annotated types are their inner type."""
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin in (Annotated, Union, types.UnionType):
        return sql_type(inner[0])
    if origin is Literal:
        return sql_type(type(inner[0]))
    if origin in (list, tuple):
        return f"{sql_type(inner[0])}[]"
    return _SCALARS.get(annotation) or _struct_type(annotation)


@cache
def _struct_type(struct: Any) -> str:
    if not dataclasses.is_dataclass(struct):
        raise TypeError(f"{struct} has no SQL type. Use float, int, str, bool, date, a list or a dataclass.")
    fields = ", ".join(f'"{name}" {sql_type(hint)}' for name, hint in get_type_hints(struct).items())
    return f"struct({fields})"


@cache
def result_type(function: Callable[..., Any]) -> str:
    return sql_type(get_type_hints(function)["return"])


def description_of(annotation: Any) -> str:
    """The text in `Annotated[type, "text"]`."""
    return next((item for item in getattr(annotation, "__metadata__", ()) if isinstance(item, str)), "")
