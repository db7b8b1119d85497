"""Reads and checks inputs: a folder, a workbook, or data frames."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from groundfish.database import OFFLINE
from groundfish.project import input_schema
from groundfish.readers import sheets
from groundfish.readers.columns import find_columns, plain_table
from groundfish.readers.decoding import Unreadable
from groundfish.readers.names import unify_names
from groundfish.readers.unread import unread_cells
from groundfish.readers.workbooks import Workbook, read_worksheet
from groundfish_udfs.errors import GroundfishError, suggest
from groundfish_udfs.inputs.checks import LINES_PER_FILE, check_inputs
from groundfish_udfs.inputs.faults import Fault, raise_on_faults

_ROWS_WORTH_THREADS = 200_000  # on fewer, sharing a query between threads costs more than it saves
_CONVERTIBLE = {".xls", ".xlsm", ".xlsb", ".ods", ".numbers", ".gz", ".zip"}
_TEXT_ENDINGS = {".dat", ".tab", ".prn", ""}
_NOTES = re.compile(r"[_.~].*|read.?me.*|notes?", re.IGNORECASE)  # files and sheets that are not meant as input
Source = Path | Mapping[str, Any]  # or polars or pandas frames, by the names that their files would have


@dataclass
class Inputs:
    frames: dict[str, pl.DataFrame] = field(default_factory=dict)
    places: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    unreadable: set[str] = field(default_factory=set)
    checksums: dict[str, str] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    unkeyed: list[tuple[str, int]] = field(default_factory=list)  # table and place number of sheets with no assessment

    def assessments(self) -> list[str]:
        declared = self.frames.get("assessments")
        return [] if declared is None else sorted(declared["assessment"].drop_nulls().unique())

    def put_on(self, connection: duckdb.DuckDBPyConnection) -> None:
        """As `given_<table>`, without a copy."""
        if all(frame.height < _ROWS_WORTH_THREADS for frame in self.frames.values()):
            connection.execute("set threads = 1")
        for name, frame in self.frames.items():
            connection.register(f"given_{name}", frame.to_arrow(compat_level=pl.CompatLevel.newest()))

    def without(self, assessments: set[str]) -> "Inputs":
        """The other assessments' rows. Only the notes are kept, so the faults must be those of the rows dropped."""
        kept = ~pl.col("assessment").is_in(list(assessments)).fill_null(False)
        frames = {name: frame.filter(kept) for name, frame in self.frames.items()}
        return replace(self, frames=frames, faults=[fault for fault in self.faults if fault.is_note])


def read_inputs(source: Source, encoding: str | None = None) -> Inputs:
    inputs = Inputs()
    if isinstance(source, Path):
        _read_files(inputs, source, encoding)
    else:
        for name, frame in source.items():
            _add(inputs, name, f"frame {name}", partial(sheets.read_frame, frame, f"frame {name}"))
    _fill_keys(inputs)
    inputs.frames = unify_names(inputs.frames, input_schema())
    return inputs


def _fill_keys(inputs: Inputs) -> None:
    """A sheet with no column assessment belongs to the only assessment, which the stock's name can stand for."""
    if not inputs.unkeyed:
        return
    declared = inputs.frames.get("assessments")
    is_lone = declared is not None and declared.height == 1
    key = (declared["assessment"][0] or declared["stock"][0]) if declared is not None and is_lone else None
    for table, number in inputs.unkeyed:
        frame, is_its_row = inputs.frames[table], pl.col("_line") // LINES_PER_FILE == number
        if key is not None:
            inputs.frames[table] = frame.with_columns(
                assessment=pl.when(is_its_row).then(pl.lit(key)).otherwise("assessment")
            )
        elif frame.filter(is_its_row).height:
            remedy = "Add it, with the assessment's key. Only a folder with one assessment can do without."
            inputs.faults.append(Fault(inputs.places[table][number], None, "assessment", None, "is absent.", remedy))
            inputs.frames[table] = frame.filter(~is_its_row)
            inputs.unreadable.add(table)


def _read_files(inputs: Inputs, source: Path, encoding: str | None) -> None:
    """Subfolders are not read, except those of the project's own seeds."""
    if not source.exists() and source.suffix.lower() == ".xlsx":
        raise GroundfishError(f"There is no workbook {source}. Check its name and folder.")
    if not source.exists():
        raise GroundfishError(f"There is no folder {source}. `groundfish init {source}` makes one to start from.")
    seeds = source.glob("*/*.csv") if (source / "schema" / "assessments.yml").exists() else []
    for path in sorted([*source.iterdir(), *seeds]) if source.is_dir() else [source]:
        if path.is_dir() or _NOTES.fullmatch(path.stem):
            continue
        try:
            _read_file(inputs, path, encoding)
        except Unreadable as error:
            inputs.faults.append(Fault(path.name, error.line, None, None, error.problem, error.remedy))
        except OSError as error:
            inputs.faults.append(Fault(path.name, None, None, None, f"cannot be read: {error.strerror}.", ""))
            inputs.unreadable.add(table_named(path.stem) or "")


def check(inputs: Inputs) -> duckdb.DuckDBPyConnection:
    """Add the checks' faults to the readers', and return the connection that holds the tables."""
    connection = duckdb.connect(config=OFFLINE)
    inputs.put_on(connection)
    misread = {(fault.place, fault.line) for fault in inputs.faults if fault.line and not fault.is_note}
    faults = check_inputs(connection, input_schema(), dict(inputs.places), inputs.unreadable)
    inputs.faults = list(dict.fromkeys(inputs.faults + [f for f in faults if (f.place, f.line) not in misread]))
    return connection


def checked_inputs(source: Source, encoding: str | None = None) -> Inputs:
    """Raises with every fault, so that only notes are left."""
    inputs = read_inputs(source, encoding)
    check(inputs).close()
    raise_on_faults(inputs.faults)
    return inputs


def table_named(name: str) -> str | None:
    """`Survey Indices` is survey_indices, and `catch+2019` holds more rows of catch."""
    tables = {sheets.fold_name(table): table for table in input_schema().tables}
    return tables.get(sheets.fold_name(name.partition("+")[0]))


def _read_file(inputs: Inputs, path: Path, encoding: str | None) -> None:
    suffix, table = path.suffix.lower(), table_named(path.stem)
    if suffix not in sheets.MAX_BYTES or (suffix == ".txt" and not table and not _starts_like_a_table(path)):
        if table or suffix in _CONVERTIBLE or (suffix in _TEXT_ENDINGS and _starts_like_a_table(path)):
            inputs.unreadable.add(table or "")
            raise Unreadable(
                "is in a format that is not read.", "Save it as CSV, TSV, Parquet or xlsx, or move it away."
            )
        return
    if suffix == ".xlsx":
        workbook = Workbook(path)
        filled = {
            name: rows for name in workbook.sheet_names if not _NOTES.fullmatch(name) and (rows := workbook.rows(name))
        }
        for name, rows in filled.items():
            place, lone = f"{path.name}, sheet {name}", table and len(filled) == 1
            _add(inputs, path.stem if lone else name, place, partial(read_worksheet, rows, place))
    elif suffix == ".parquet":
        _add(inputs, path.stem, path.name, lambda columns: sheets.read_parquet(path))
    else:
        _add(inputs, path.stem, path.name, partial(sheets.read_delimited, path, encoding=encoding))
    if path.stat().st_size <= sheets.MAX_BYTES[suffix]:
        with path.open("rb") as file:
            inputs.checksums[path.name] = hashlib.file_digest(file, "sha256").hexdigest()


def _starts_like_a_table(path: Path) -> bool:
    """Whether one of its first lines holds little but the names of one table's columns. Other text is passed over."""
    with path.open("rb") as file:
        lines = file.read(20_000).replace(b"\0", b"").decode(errors="ignore").splitlines()[: sheets.MAX_TITLE_ROWS]
    rows = [{sheets.fold_name(cell) for cell in re.split(marks, line)} for line in lines for marks in ("[,;\t|]", " +")]
    headers = [{sheets.fold_name(name) for name in table.columns} for table in input_schema().tables.values()]
    return any(len(row & header) >= max(2, len(row) / 2) for row in rows for header in headers)


def _add(inputs: Inputs, title: str, place: str, read: Callable[[list[str]], sheets.Sheet]) -> None:
    schema, name = input_schema(), table_named(title)
    if name is None:
        start = max(
            (each for each in schema.tables if re.match(rf"{each}[\W_\d]", title.lower())), key=len, default=None
        )
        more = start and f"If it holds more rows of {start}, name it {start}+{title[len(start) :].strip('_- ')}."
        remedy = f"{more or suggest(title, schema.tables)} To have it passed over, start its name with _."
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
    inputs.faults += sheet.faults + faults + unread_cells(sheet, table, positions)
    if any(column.required and column.name not in (*positions, "assessment") for column in table.columns.values()):
        inputs.unreadable.add(name)
        return
    frame, faults = plain_table(sheet, table, positions, schema)
    inputs.faults += faults
    if "assessment" not in positions:
        frame = frame.select(pl.lit(None, pl.String).alias("assessment"), pl.all())
        inputs.unkeyed.append((name, len(inputs.places[name])))
    frame = frame.with_columns(pl.col("_line") + LINES_PER_FILE * len(inputs.places[name]))
    inputs.frames[name] = (
        pl.concat([inputs.frames[name], frame], how="diagonal_relaxed") if name in inputs.frames else frame
    )
    inputs.places[name].append(place)
