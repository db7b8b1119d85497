"""The list of SQL functions, read from their declarations."""

import inspect
from dataclasses import dataclass
from typing import Annotated, get_type_hints

from groundfish_udfs.declare import declared_functions, udf
from groundfish_udfs.sql.types import description_of, sql_type


@dataclass(frozen=True)
class Argument:
    name: str
    type: str
    is_optional: bool
    description: str


@dataclass(frozen=True)
class FunctionEntry:
    name: str
    description: str
    returns: str
    arguments: list[Argument]


@udf
def describe_functions(
    containing: Annotated[str, "Text that the function's name holds; '' for all."],
) -> list[FunctionEntry]:
    """The SQL functions of groundfish, with their arguments and result types."""
    entries = []
    for name, function in declared_functions().items():
        if containing not in name:
            continue
        hints = get_type_hints(function, include_extras=True)
        arguments = [
            Argument(p.name, sql_type(hints[p.name]), p.default is not p.empty, description_of(hints[p.name]))
            for p in inspect.signature(function).parameters.values()
        ]
        summary = " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split())
        entries.append(FunctionEntry(name, summary, sql_type(hints["return"]), arguments))
    return entries
