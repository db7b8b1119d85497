"""Writes input tables as CSV: a new folder to start from, or one more assessment in a folder that has some."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from filelock import FileLock

from groundfish.project import input_schema
from groundfish.readers.folder import read_inputs
from groundfish.readers.names import fold
from groundfish_udfs.errors import GroundfishError

Row = dict[str, Any]
Tables = dict[str, list[Row]]


def for_assessment(name: str, tables: Tables) -> Tables:
    return {table: [{"assessment": name} | row for row in rows] for table, rows in tables.items()}


def setting_rows(model: str | None = None, **values: Any) -> list[Row]:
    return [{"model": model, "setting": name, "value": value} for name, value in values.items()]


def csv_text(columns: Sequence[str], rows: Iterable[Row], *, header: bool = True) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    if header:
        writer.writeheader()
    writer.writerows({name: _cell(value) for name, value in row.items()} for row in rows)
    return text.getvalue()


def _cell(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return repr(float(value)).removesuffix(".0") if isinstance(value, float) else value


def seed_tables() -> Tables:
    """The built-in assessments, as text."""
    tables = {}
    for name in input_schema().tables:
        with input_schema().seed_file(name).open(encoding="utf-8", newline="") as file:
            tables[name] = list(csv.DictReader(file))
    return tables


def built_in(assessment: str) -> Tables:
    tables = {name: [row for row in rows if row["assessment"] == assessment] for name, rows in seed_tables().items()}
    return {name: rows for name, rows in tables.items() if rows}


def replace_in_seeds(tables: Tables) -> None:
    """Put these assessments in seeds/, in place of their old rows."""
    names = {row["assessment"] for row in tables["assessments"]}
    for name, old in seed_tables().items():
        rows = [row for row in old if row["assessment"] not in names] + tables.get(name, [])
        text = csv_text(list(input_schema().tables[name].columns), sorted(rows, key=lambda row: row["assessment"]))
        input_schema().seed_file(name).write_text(text, encoding="utf-8", newline="")


def add_assessment(folder: Path, tables: Tables) -> list[Path]:
    """Add rows to a folder. The bytes already there are never rewritten: rows go at the end of a plain CSV file, and
    beside any other kind as `<table>+<assessment>.csv`."""
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / ".groundfish.lock"):  # imports into one folder take turns
        return _add_assessment(folder, tables)


def _add_assessment(folder: Path, tables: Tables) -> list[Path]:
    present, name = read_inputs(folder), tables["assessments"][0]["assessment"]
    if faults := [fault for fault in present.faults if not fault.is_note and present.unreadable - {""}]:
        raise GroundfishError(f"Nothing was added, since {folder} cannot be read: {faults[0]}")
    for table, frame in present.frames.items():
        if fold(name) in {fold(taken) for taken in frame["assessment"].drop_nulls().unique()}:
            place = present.places[table][0]
            raise GroundfishError(
                f"{place} in {folder} has rows for {name} already. Choose another name, or remove them."
            )

    contents = {}
    for table, rows in tables.items():
        columns, path = list(input_schema().tables[table].columns), folder / f"{table}.csv"
        if table not in present.places:
            contents[path] = csv_text(columns, rows).encode()
        elif not rows:
            continue
        elif path.exists() and (header := _plain_header(old := path.read_bytes(), rows)):
            contents[path] = old + b"\n" * (not old.endswith(b"\n")) + csv_text(header, rows, header=False).encode()
        else:
            label = re.sub(r"\W+", "_", name)
            while (path := folder / f"{table}+{label}.csv").exists():
                label += "_"
            contents[path] = csv_text(columns, rows).encode()
    drafts = {path: path.with_name(f".{path.name}.part") for path in contents}
    for path, draft in drafts.items():
        draft.write_bytes(contents[path])
    for path, draft in drafts.items():
        draft.replace(path)
    return sorted(contents)


def _plain_header(data: bytes, rows: list[Row]) -> list[str] | None:
    """The header of a UTF-8 file with commas and decimal points, if it has every column that the rows fill."""
    try:
        text = data.decode()
    except UnicodeError:
        return None
    header = text.partition("\n")[0].split(",")
    has_decimal_comma = re.search(r'"\s*-?[\d.]+,\d+%?\s*"', text)
    return header if {name for row in rows for name in row} <= set(header) and not has_decimal_comma else None
