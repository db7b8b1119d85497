"""Files as sheets: the header found, the cells still as text, each row with its line."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import polars as pl

from groundfish.readers.decoding import Unreadable, to_utf8
from groundfish_udfs.inputs.faults import Fault

MAX_BYTES = {".csv": 2 * 10**9, ".tsv": 2 * 10**9, ".txt": 2 * 10**9, ".parquet": 2 * 10**9, ".xlsx": 10**8}
MAX_TITLE_ROWS = 50
_LARGE_BYTES = 2 * 10**7  # above this, speed matters more than forgiving stray quotes
_DELIMITERS = ",;\t|"


@dataclass
class Sheet:
    place: str
    header: list[str]
    header_line: int
    cells: pl.DataFrame  # a column for each of the header's, named by position, and `_line`
    delimiter: str = ""
    faults: list[Fault] = field(default_factory=list)


@lru_cache(maxsize=10_000)
def fold_name(name: str) -> str:
    """'Catch (t)' and 'catch_t' fold to the same."""
    return re.sub(r"[\W_]+", "", name.lower().replace("²", "2"))


def check_size(path: Path) -> None:
    size, limit = path.stat().st_size, MAX_BYTES.get(path.suffix.lower(), 10**8)
    if size > limit:
        raise Unreadable(f"holds {size / 1e6:,.0f} MB, above the limit of {limit / 1e6:,.0f} MB.", "Split or total it.")


def read_delimited(path: Path, columns: Iterable[str], encoding: str | None = None) -> Sheet:
    check_size(path)
    data, assumed = to_utf8(path.read_bytes(), encoding)
    top = data[:1_000_000].split(b"\n")[:MAX_TITLE_ROWS]
    candidates = [(i, delimiter) for i in range(len(top)) for delimiter in _DELIMITERS]
    rows = [
        next(csv.reader([top[i].decode(errors="replace")[:100_000]], delimiter=d, skipinitialspace=True), [])
        for i, d in candidates
    ]
    best = find_header(rows, columns)
    (index, delimiter), header = candidates[best], rows[best]
    body = data[sum(len(line) + 1 for line in top[: index + 1]) :]
    del data
    sheet = Sheet(path.name, header, index + 1, pl.DataFrame(), delimiter)
    sheet.cells = (_split_large if len(body) > _LARGE_BYTES else _split)(body, sheet)
    sheet.faults += data_above(path.name, rows[best % len(_DELIMITERS) : best : len(_DELIMITERS)], header)
    if assumed:
        remedy = "If its accents look wrong, name the right one with --encoding."
        sheet.faults.append(Fault(path.name, None, None, None, f"is read as {assumed}.", remedy, is_note=True))
    return sheet


def _split(body: bytes, sheet: Sheet) -> pl.DataFrame:
    reader = csv.reader(io.StringIO(body.decode()), delimiter=sheet.delimiter, skipinitialspace=True)
    rows, lines, line = [], [], sheet.header_line + 1
    try:
        for row in reader:
            if any("\n" in cell and cell.count(sheet.delimiter) >= len(sheet.header) - 1 for cell in row):
                raise Unreadable("has a quote that is never closed.", "Close it, or remove it.", line)
            if any(cell.strip() for cell in row):
                rows.append(row)
                lines.append(line)
            line = sheet.header_line + reader.line_num + 1
    except csv.Error as error:
        raise Unreadable(
            f"cannot be split into cells: {error}.", "Look for a quote that is not closed.", line
        ) from None
    width, is_even = len(sheet.header), len({len(row) for row in rows}) == 1
    for row, line in zip(rows, lines, strict=True):
        if len(row) > width and (not is_even or any(cell.strip() for cell in row[width:])):
            remedy = 'Put quotes round a value that holds the separator, such as "2,863".'
            sheet.faults.append(
                Fault(sheet.place, line, None, None, f"has {len(row)} cells under {width} headings.", remedy)
            )
    return text_frame([(row + [""] * width)[:width] for row in rows], lines, width)


def _split_large(body: bytes, sheet: Sheet) -> pl.DataFrame:
    schema = {str(i): pl.String for i in range(len(sheet.header))}
    try:
        cells = pl.read_csv(body, has_header=False, separator=sheet.delimiter, schema=schema)
    except pl.exceptions.PolarsError as error:
        problem = f"cannot be split into cells: {str(error).splitlines()[0]}."
        raise Unreadable(problem, "Look for a row with extra cells or a stray quote.") from None
    if cells.height < body.count(b"\n"):
        raise Unreadable("has a cell that runs over several lines.", "Look for a quote that is not closed.")
    return cells.with_columns(_line=pl.int_range(pl.len()) + sheet.header_line + 1)


def read_parquet(path: Path) -> Sheet:
    check_size(path)
    try:
        with path.open("rb") as file:
            return read_frame(pl.read_parquet(file), path.name)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        raise Unreadable(f"is not a Parquet file: {str(error).splitlines()[0]}.", "Write it again.") from None


def read_frame(frame: Any, place: str, _columns: Iterable[str] = ()) -> Sheet:
    """A polars or pandas frame. Its lines are its rows, counted from 1."""
    if isinstance(frame, pl.LazyFrame):
        frame = frame.collect()
    if isinstance(frame, pl.DataFrame):
        header, columns = frame.columns, frame.get_columns()
    elif type(frame).__module__.startswith("pandas") and hasattr(frame, "columns"):
        frame = frame.reset_index(drop=not any(frame.index.names))
        header, columns = list(map(str, frame.columns)), [_from_pandas(column) for _, column in frame.items()]
    else:
        raise Unreadable(f"is a {type(frame).__name__}.", "Give a polars or pandas data frame.")
    # Doubles stay as they are; a single-precision 0.21 is meant as 0.21, which its text says.
    cells = pl.DataFrame(
        {str(i): each.fill_nan(None) if each.dtype == pl.Float64 else _as_text(each) for i, each in enumerate(columns)}
    )
    return Sheet(place, header, 0, cells.with_columns(_line=pl.int_range(pl.len()) + 1))


def _from_pandas(column: Any) -> pl.Series:
    """A column of objects may mix numbers and text, as the values of settings do."""
    if column.dtype == object:
        texts = [None if is_empty else str(value) for value, is_empty in zip(column, column.isna(), strict=True)]
        return pl.Series(texts, dtype=pl.String)
    return pl.Series(column.rename(None))


def _as_text(column: pl.Series) -> pl.Series:
    if column.dtype.is_integer():
        return column
    return (
        pl.Series([repr(value) for value in column])
        if column.dtype.is_nested() or column.dtype == pl.Object
        else column.cast(pl.String)
    )


def is_percent_heading(heading: str) -> bool:
    """In F40% the sign is part of the name, and in F40 (%) it is the unit."""
    return bool(re.search(r"(?<!\d)%", heading))


def find_header(rows: Sequence[Sequence[str]], columns: Iterable[str]) -> int:
    """The first row that names most of the columns that any row names. A fuller one lower down is a second header."""
    wanted = {fold_name(name): name for name in columns}
    scores = [len(wanted.keys() & {fold_name(cell) for cell in row}) for row in rows]
    if not any(scores):
        raise Unreadable("has no header row.", f"Its first row should name the columns: {', '.join(wanted.values())}.")
    best = scores.index(max(scores))
    for i, score in enumerate(scores[:best]):
        if score >= 2 and any(_looks_like_data(row) for row in rows[i:best]):
            return i
    return best


def data_above(place: str, titles: Sequence[Sequence[str]], header: Sequence[str]) -> list[Fault]:
    """Rows above the header are passed over as titles, unless they are full rows of figures."""
    width = sum(bool(cell.strip()) for cell in header)
    return [
        Fault(place, line, None, None, "looks like data, yet stands above the header.", "Move it below, or remove it.")
        for line, row in enumerate(titles, 1)
        if _looks_like_data(row) and sum(bool(cell.strip()) for cell in row) >= max(3, width / 2)
    ]


def _looks_like_data(row: Sequence[str]) -> bool:
    return len(row) > 1 and any(re.fullmatch(r"\s*-?[\d.,]*\d%?\s*", cell) for cell in row)


def text_frame(rows: list[list[str]], lines: Iterable[int], width: int) -> pl.DataFrame:
    frame = pl.DataFrame(rows, schema={str(i): pl.String for i in range(width)}, orient="row")
    return frame.with_columns(_line=pl.Series(list(lines), dtype=pl.Int64))
