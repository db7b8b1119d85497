"""Carries values between DuckDB's Arrow columns and a declared function, checking each argument on the way.

Arguments arrive with the types that the query gave them. DuckDB's own casts would round 0.4 to a whole number and
turn a misnamed struct field into NULL, both in silence.
"""

import hashlib
import inspect
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from functools import cache, partial
from typing import Any, get_type_hints

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.json
from pydantic import ConfigDict, TypeAdapter, ValidationError
from pydantic_core import to_json

from groundfish_udfs.declare import is_building, is_columnwise
from groundfish_udfs.errors import BadArgument, GroundfishError, apply_labelled, labelled, outcome_of
from groundfish_udfs.parallel import spread
from groundfish_udfs.sql.types import result_type

_SCALARS = {"double": pa.float64(), "integer": pa.int32(), "varchar": pa.string(), "boolean": pa.bool_()}
calls: Counter[str] = Counter()
seconds: defaultdict[str, float] = defaultdict(float)
_memories: list[dict[bytes, Any]] = []
# DuckDB calls from several threads, and CasADi's graphs are not safe to build from more than one.
_one_at_a_time = threading.RLock()


def call(function: Callable[..., Any], columns: tuple[Any, ...]) -> Any:
    """Apply the function to each row of the Arrow columns. A last argument `{'label': text}` names the row in
    error messages."""
    name = function.__name__
    with nullcontext() if is_building(name) else _one_at_a_time:
        started = time.perf_counter()
        try:
            labels, columns = _take_labels(columns, len(_parameters(function)))
            _check_count(function, len(columns))
            if is_columnwise(name):
                return _apply_to_columns(function, columns)
            return _apply_to_rows(function, columns, labels)
        except GroundfishError as error:
            raise BadArgument(f"{name}: {error}") from None
        finally:
            calls[name] += len(columns[0])
            seconds[name] += time.perf_counter() - started


def _take_labels(columns: tuple[Any, ...], n_parameters: int) -> tuple[list[str], tuple[Any, ...]]:
    """The macro in front passes every argument and then `label`, but one given by position comes sooner."""
    labels, arguments = [""] * len(columns[0]), list(columns)
    for i, column in enumerate(columns):
        if pa.types.is_struct(column.type) and column.type.names == ["label"]:
            labels, arguments[i] = [f"{row['label']}: " for row in column.to_pylist()], pa.nulls(len(column))
    if len(arguments) == n_parameters + 1 and arguments[-1].null_count == len(labels):
        arguments.pop()
    return labels, tuple(arguments)


def _apply_to_rows(function: Callable[..., Any], columns: tuple[Any, ...], labels: list[str]) -> Any:
    parameters = _parameters(function)
    rows = []
    for label, *row in zip(labels, *(column.to_pylist() for column in columns), strict=True):
        with labelled(label):
            rows.append((label, [_checked(function, *pair) for pair in zip(parameters, row, strict=False)]))
    if is_building(function.__name__):
        results = [apply_labelled(function, row) for row in rows]
    elif _memories:
        results = _recall(function, rows)
    else:
        results = spread(partial(apply_labelled, function), rows, function.__name__)
    return _to_arrow(results, _arrow_type(duckdb.sqltype(result_type(function))))


@contextmanager
def remembering() -> Iterator[None]:
    """Meanwhile a row that comes again is not fitted again, for a build that may run its models more than once."""
    _memories.append(_memories[-1] if _memories else {})  # a build within a build shares it
    try:
        yield
    finally:
        _memories.pop()


def _recall(function: Callable[..., Any], rows: list[tuple[str, list]]) -> list:
    memory, keys = _memories[-1], [hashlib.sha256(repr((function.__name__, row)).encode()).digest() for row in rows]
    new = {key: row for key, row in zip(keys, rows, strict=True) if key not in memory}
    outcomes = spread(partial(outcome_of, function), list(new.values()), function.__name__)
    memory.update(zip(new, outcomes, strict=True))
    for key in keys:
        if isinstance(memory[key], GroundfishError):
            raise memory[key]
    return [memory[key] for key in keys]


def _to_arrow(results: list, arrow_type: Any) -> Any:
    """Through JSON, which keeps every digit and is quicker than pa.array on nested rows. That also imports pandas."""
    lines = b"\n".join(to_json({"result": each}, fallback=lambda number: number.item()) for each in results)
    return pyarrow.json.read_json(
        pa.BufferReader(lines),
        pyarrow.json.ReadOptions(use_threads=False, block_size=len(lines) + 1),
        pyarrow.json.ParseOptions(pa.schema({"result": arrow_type}), unexpected_field_behavior="error"),
    )["result"]


def _arrow_type(kind: Any) -> Any:
    if kind.id == "struct":
        return pa.struct([(name, _arrow_type(inner)) for name, inner in kind.children])
    return pa.list_(_arrow_type(kind.child)) if kind.id == "list" else _SCALARS[kind.id]


def _apply_to_columns(function: Callable[..., Any], columns: tuple[Any, ...]) -> Any:
    arrays = []
    for parameter, column in zip(_parameters(function), columns, strict=False):
        if column.null_count == len(column):
            arrays.append(np.full(len(column), _checked(function, parameter, None)))
            continue
        if column.null_count:
            column = column.cast(pa.float64()).fill_null(_checked(function, parameter, None))
        if pa.types.is_string(column.type):
            _checked(function, parameter, column[0].as_py())
        values = column.cast(pa.float64(), safe=False).to_numpy()
        # The allowed values form a range, so the extremes speak for the column.
        _checked(function, parameter, float(values.min()))
        _checked(function, parameter, float(values.max()))
        arrays.append(values)
    return pa.array(np.asarray(function(*arrays), dtype=float))


def _check_count(function: Callable[..., Any], count: int) -> None:
    parameters = _parameters(function)
    needed = sum(parameter.default is parameter.empty for parameter in parameters)
    if not needed <= count <= len(parameters):
        names = ", ".join(p.name if p.default is p.empty else f"[{p.name}]" for p in parameters)
        raise BadArgument(f"takes ({names}), but was given {count} argument{'s' * (count != 1)}.")


def _checked(function: Callable[..., Any], parameter: inspect.Parameter, value: Any) -> Any:
    if value is None:
        if parameter.default is parameter.empty:
            raise BadArgument(f"{parameter.name} is NULL. Give a value, or filter the row out.")
        return parameter.default
    try:
        return _validator(function, parameter.name).validate_python((_without_nulls(value),))[0]
    except ValidationError as error:
        raise BadArgument(" ".join(_explain(parameter.name, fault) for fault in error.errors()[:3])) from None


def _without_nulls(value: Any) -> Any:
    """Drop NULL struct fields, so that they take their default or are reported as missing."""
    if isinstance(value, dict):
        return {key: _without_nulls(item) for key, item in value.items() if item is not None}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return [_without_nulls(item) for item in value]
    return value


def _explain(argument: str, fault: Any) -> str:
    place = argument + "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in fault["loc"][1:])
    if fault["type"] == "missing":
        return f"{place} is NULL or absent, and is needed."
    if fault["type"] == "unexpected_keyword_argument":
        return f"{place} is not a field of this argument; marts.functions lists the fields."
    if fault["type"] == "value_error":
        return f"{place}: {fault['ctx']['error']}"
    value = "NULL" if fault["input"] is None else str(fault["input"])[:80]
    message = f"{place} is {value}, but {fault['msg'].replace('Input should', 'should')}."
    if place.endswith("cv") and fault["type"] == "less_than_equal":
        message += f" If it means {value}%, write {float(value) / 100:g}."
    return message


@cache
def _parameters(function: Callable[..., Any]) -> list[inspect.Parameter]:
    return list(inspect.signature(function).parameters.values())


@cache
def _validator(function: Callable[..., Any], argument: str) -> TypeAdapter[Any]:
    annotation = get_type_hints(function, include_extras=True)[argument]
    # pydantic applies a config to plain dataclasses only when they sit inside another type.
    return TypeAdapter(tuple[annotation], config=ConfigDict(extra="forbid", allow_inf_nan=False))  # type: ignore[valid-type]
