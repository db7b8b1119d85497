"""Reads and checks a folder of inputs."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import duckdb
import polars as pl

from groundfish.database import OFFLINE
from groundfish.project import input_schema
from groundfish.readers import sheets
from groundfish.readers.columns import find_columns, plain_table
from groundfish.readers.decoding import Unreadable
from groundfish.readers.names import unify_names
from groundfish_udfs.errors import GroundfishError, suggest
from groundfish_udfs.inputs.checks import LINES_PER_FILE, check_inputs
from groundfish_udfs.inputs.faults import Fault

_CONVERTIBLE = {".xls", ".xlsm", ".xlsb", ".ods", ".numbers", ".gz", ".zip"}
_NOTES = re.compile(r"[_.~].*|read.?me.*|notes?", re.IGNORECASE)  # files and sheets that are not meant as input


@dataclass
class Inputs:
    frames: dict[str, pl.DataFrame] = field(default_factory=dict)
    places: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    unreadable: set[str] = field(default_factory=set)
    checksums: dict[str, str] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


def read_inputs(source: Path, encoding: str | None = None) -> Inputs:
    """Read a folder, or one workbook. Subfolders are not read."""
    if not source.exists():
        raise GroundfishError(f"There is no folder {source}. `groundfish init {source}` makes one to start from.")
    inputs = Inputs()
    for path in sorted(source.iterdir()) if source.is_dir() else [source]:
        if path.is_dir() or _NOTES.fullmatch(path.stem):
            continue
        try:
            _read_file(inputs, path, encoding)
        except Unreadable as error:
            inputs.faults.append(Fault(path.name, error.line, None, None, error.problem, error.remedy))
        except OSError as error:
            inputs.faults.append(Fault(path.name, None, None, None, f"cannot be read: {error.strerror}.", ""))
            inputs.unreadable.add(table_named(path.stem) or "")
    inputs.frames = unify_names(inputs.frames, input_schema())
    return inputs


def check(inputs: Inputs) -> duckdb.DuckDBPyConnection:
    """Add the checks' faults to the readers', and return the connection that holds the tables."""
    connection = duckdb.connect(config=OFFLINE)
    for name in list(inputs.frames):
        connection.register(f"given_{name}", inputs.frames.pop(name).to_arrow(compat_level=pl.CompatLevel.newest()))
    misread = {(fault.place, fault.line) for fault in inputs.faults if fault.line and not fault.is_note}
    faults = check_inputs(connection, input_schema(), dict(inputs.places), inputs.unreadable)
    inputs.faults += [fault for fault in faults if (fault.place, fault.line) not in misread]
    return connection


def table_named(name: str) -> str | None:
    """`Survey Indices` is survey_indices, and `catch+2019` holds more rows of catch."""
    tables = {sheets.fold_name(table): table for table in input_schema().tables}
    return tables.get(sheets.fold_name(name.partition("+")[0]))


def _read_file(inputs: Inputs, path: Path, encoding: str | None) -> None:
    suffix, table = path.suffix.lower(), table_named(path.stem)
    if suffix not in sheets.MAX_BYTES or (suffix == ".txt" and not table):
        if table or suffix in _CONVERTIBLE:
            inputs.unreadable.add(table or "")
            raise Unreadable(
                "is in a format that is not read.", "Save it as CSV, TSV, Parquet or xlsx, or move it away."
            )
        return
    if suffix == ".xlsx":
        workbook = sheets.open_workbook(path)
        filled = {
            name: rows
            for name in workbook.sheet_names
            if not _NOTES.fullmatch(name) and (rows := sheets.worksheet_rows(workbook, name))
        }
        for name, rows in filled.items():
            place, lone = f"{path.name}, sheet {name}", table and len(filled) == 1
            _add(inputs, path.stem if lone else name, place, partial(sheets.read_worksheet, rows, place))
    elif suffix == ".parquet":
        _add(inputs, path.stem, path.name, lambda columns: sheets.read_parquet(path))
    else:
        _add(inputs, path.stem, path.name, partial(sheets.read_delimited, path, encoding=encoding))
    if path.stat().st_size <= sheets.MAX_BYTES[suffix]:
        with path.open("rb") as file:
            inputs.checksums[path.name] = hashlib.file_digest(file, "sha256").hexdigest()


def _add(inputs: Inputs, title: str, place: str, read: Callable[[list[str]], sheets.Sheet]) -> None:
    schema, name = input_schema(), table_named(title)
    if name is None:
        remedy = f"{suggest(title, schema.tables)} To have it passed over, start its name with _."
        inputs.faults.append(Fault(place, None, None, None, "has a name that matches no table.", remedy))
        return
    if "+" not in title and (others := [other for other in inputs.places.get(name, []) if "+" not in other]):
        remedy = f"Keep one. If it holds further rows, name it {name}+more."
        inputs.faults.append(Fault(place, None, None, None, f"is the same table as {others[0]}.", remedy))
        return
    table = schema.tables[name]
    try:
        sheet = read(list(table.columns))
    except Unreadable as error:
        inputs.faults.append(Fault(place, error.line, None, None, error.problem, error.remedy))
        inputs.unreadable.add(name)
        return
    positions, faults = find_columns(sheet, table)
    inputs.faults += sheet.faults + faults
    if any(column.required and column.name not in positions for column in table.columns.values()):
        inputs.unreadable.add(name)
        return
    frame, faults = plain_table(sheet, table, positions, schema)
    inputs.faults += faults
    frame = frame.with_columns(pl.col("_line") + LINES_PER_FILE * len(inputs.places[name]))
    inputs.frames[name] = (
        pl.concat([inputs.frames[name], frame], how="diagonal_relaxed") if name in inputs.frames else frame
    )
    inputs.places[name].append(place)
