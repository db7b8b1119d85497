"""Writes input tables as CSV: a new folder to start from, or more rows and changed rows in a folder that has some."""

import csv
import io
import re
import shutil
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from filelock import FileLock

from groundfish.project import input_schema
from groundfish.readers.folder import Inputs, read_inputs
from groundfish.readers.names import fold
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.checks import LINES_PER_FILE

Row = dict[str, Any]
Tables = dict[str, list[Row]]
Edits = dict[str, dict[int, Row | None]]  # by table and `_line`: the new row, or None to remove it
REPLACED = "_replaced"  # the subfolder for files as they were before an edit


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


@contextmanager
def locked_inputs(folder: Path) -> Iterator[Inputs]:
    """What a folder holds, while no other import can write to it."""
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / ".groundfish.lock"):
        present = read_inputs(folder)
        if faults := [fault for fault in present.faults if not fault.is_note and present.unreadable - {""}]:
            raise GroundfishError(f"Nothing was added, since {folder} cannot be read: {faults[0]}")
        yield present


def rows_of(present: Inputs, assessment: str) -> Tables:
    tables = {}
    for table, frame in present.frames.items():
        spellings = [each for each in frame["assessment"].drop_nulls().unique() if fold(each) == fold(assessment)]
        if spellings:
            tables[table] = frame.filter(frame["assessment"].is_in(spellings)).to_dicts()
    return tables


def add_assessment(folder: Path, tables: Tables) -> list[Path]:
    with locked_inputs(folder) as present:
        require_free_name(folder, present, tables["assessments"][0]["assessment"])
        return write_rows(folder, present, tables, {})


def require_free_name(folder: Path, present: Inputs, name: str) -> None:
    for table in rows_of(present, name):
        raise GroundfishError(
            f"{present.places[table][0]} in {folder} has rows for {name} already. Choose another name, or give "
            "--update to put the new files in their place."
        )
    for table, number in present.unkeyed:
        raise GroundfishError(
            f"{present.places[table][number]} in {folder} has no column assessment, so the folder can hold only one. "
            "Add that column, or import into another folder."
        )


def write_rows(folder: Path, present: Inputs, added: Tables, edits: Edits) -> list[Path]:
    """Only the edited lines are rewritten, and their file is first copied. New rows go at the end of a plain CSV file,
    and beside any other kind as `<table>+<assessment>.csv`."""
    contents: dict[Path, bytes] = {}
    added = {table: list(rows) for table, rows in added.items()}
    for table, by_line in edits.items():
        for number, place in enumerate(present.places.get(table, [])):
            if lines := {
                line % LINES_PER_FILE: row for line, row in by_line.items() if line // LINES_PER_FILE == number
            }:
                contents[folder / place], moved = _edited(folder / place, lines)
                added[table] = moved + added.get(table, [])
    edited = list(contents)
    for table, rows in added.items():
        columns, path = list(input_schema().tables[table].columns), folder / f"{table}.csv"
        if not rows:
            continue
        old = contents.get(path) or (path.read_bytes() if path.exists() else b"")
        if table not in present.places:
            contents[path] = csv_text(columns, rows).encode()
        elif header := _plain_header(old, rows):
            contents[path] = old + b"\n" * (not old.endswith(b"\n")) + _records(header, rows).encode()
        else:
            label = re.sub(r"\W+", "_", rows[0]["assessment"])
            while (path := folder / f"{table}+{label}.csv").exists():
                label += "_"
            contents[path] = csv_text(columns, rows).encode()
    copies = folder / REPLACED / datetime.now().strftime("%Y-%m-%d_%H%M%S_%f")
    for path in edited:
        copies.mkdir(parents=True, exist_ok=True)
        shutil.copy2(path, copies)
    _replace_all(contents)
    return sorted(contents)


def _replace_all(contents: dict[Path, bytes]) -> None:
    """Every file or none. Windows will not replace one that a spreadsheet has open."""
    before = {path: path.read_bytes() for path in contents if path.exists()}
    drafts = {path: path.with_name(f".{path.name}.part") for path in contents}
    for path, draft in drafts.items():
        draft.write_bytes(contents[path])
    replaced: list[Path] = []
    try:
        for path, draft in drafts.items():
            replaced.append(draft.replace(path))
    except PermissionError:
        for each in replaced:
            each.write_bytes(before[each]) if each in before else each.unlink()
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
        raise GroundfishError(
            f"Nothing was changed, since {path} cannot be replaced. Close the program that has it open, and try again."
        ) from None


def _edited(path: Path, rows_by_line: dict[int, Row | None]) -> tuple[bytes, list[Row]]:
    """The file's new bytes, and the rows that had to leave it because it is not plain CSV."""
    data = path.read_bytes() if path.suffix.lower() in (".csv", ".tsv", ".txt") and path.exists() else b"\0"
    if b"\0" in data or b"\r" in data.replace(b"\r\n", b""):
        raise GroundfishError(
            f"Nothing was changed. The import would change {path.name}, line {min(rows_by_line)}, and only CSV files "
            "in UTF-8 are rewritten. Save that table as CSV, or make the change there and import again."
        )
    lines = data.split(b"\n")
    moved: list[Row] = []
    for line, row in sorted(rows_by_line.items(), reverse=True):
        end = line
        while end < len(lines) and _ends_in_open_quote(b"\n".join(lines[line - 1 : end])):
            end += 1
        new = []
        if row and (header := _plain_header(data, [row])):
            cells = next(csv.reader(io.StringIO(b"\n".join(lines[line - 1 : end]).decode())))
            kept = {name: cell for name, cell in zip(header, cells, strict=False) if name not in row}
            new = [_records(header, [kept | row]).encode()[:-1]]
        elif row:
            moved.insert(0, row)
        lines[line - 1 : end] = new
    return b"\n".join(lines), moved


def _ends_in_open_quote(record: bytes) -> bool:
    return any(not closing for closing in re.findall(rb'(?:^|[,;\t|]) *"(?:[^"]|"")*+("?)', record))


def _records(header: list[str], rows: list[Row]) -> str:
    return csv_text(header, ({name: row.get(name) for name in header} for row in rows), header=False)


def _plain_header(data: bytes, rows: list[Row]) -> list[str] | None:
    """The header of a UTF-8 file with commas and decimal points, if it has every column that the rows fill."""
    try:
        text = data.decode()
    except UnicodeError:
        return None
    header, last = text.partition("\n")[0].rstrip("\r").split(","), deque(filter(any, csv.reader(io.StringIO(text))), 1)
    has_decimal_comma = re.search(r'"\s*-?[\d.]+,\d+%?\s*"', text)
    has_footnote = any(sum(map(bool, row)) < 2 or row[0].startswith(("*", "#")) for row in last)
    filled = {name for row in rows for name, value in row.items() if value is not None}
    return header if filled <= set(header) and not has_decimal_comma and not has_footnote else None
