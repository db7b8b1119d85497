"""What Python programs call. Each function imports what it needs when it runs, so that commands start quickly."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

from groundfish.database import DEFAULT_DATABASE, connect, open_results
from groundfish_udfs.errors import GroundfishError, suggest

if TYPE_CHECKING:
    import duckdb
    import polars as pl

Place = str | os.PathLike[str]


class GroundfishWarning(UserWarning):
    """What the command line would print beside the limits: a note on the inputs, or a serious warning."""


def build(
    data: Place | Mapping[str, Any] | None = None,
    db: Place | None = None,
    *,
    keep_going: bool = False,
    strict: bool = False,
    encoding: str | None = None,
    previous: Place | None = None,
) -> duckdb.DuckDBPyConnection:
    """Check and build `data`, and return a connection to the result with every function registered.

    `data` is a folder, a workbook, or polars or pandas frames by table name; without it, the built-in assessments.
    With `db` the result is that file, opened read-only, and without it the result is in memory. `previous` is
    last year's database, for the executive summary.
    """
    from groundfish.building.build import build as build_database
    from groundfish.display import OPEN_WARNINGS

    built = build_database(
        data if data is None or isinstance(data, Mapping) else Path(data),
        None if db is None or db == ":memory:" else Path(db),
        encoding=encoding,
        keep_going=keep_going,
        strict=strict,
        previous=None if previous is None else Path(previous),
    )
    connection = built.in_memory or connect(built.database)
    _warn([*built.notes, *(text for *_, text in connection.sql(OPEN_WARNINGS).fetchall())])
    return connection


def check(data: Place | Mapping[str, Any], *, encoding: str | None = None) -> pl.DataFrame:
    """Check the inputs without fitting anything. Faults raise `InputError`, which lists them in `faults`. Returns the
    notes, which are worth knowing and stop nothing."""
    import polars as pl

    from groundfish.readers.folder import checked_inputs

    inputs = checked_inputs(data if isinstance(data, Mapping) else Path(data), encoding)
    columns = dict.fromkeys(("place", "line", "column", "value", "problem", "remedy"), pl.String) | {"line": pl.Int64}
    return pl.DataFrame([{name: getattr(note, name) for name in columns} for note in inputs.faults], schema=columns)


def what_if(
    db: Place | duckdb.DuckDBPyConnection, assessment: str, change: str, *, save: Place | None = None
) -> duckdb.DuckDBPyConnection:
    """A connection to all of one assessment's marts, after `change` has been applied to a copy of its inputs.

    `db` is a file or a connection, and is never altered. With `save` the result is also that file.
    """
    import duckdb

    from groundfish.questions.what_if import answer

    with nullcontext(db) if isinstance(db, duckdb.DuckDBPyConnection) else open_results(Path(db)) as connection:
        found = answer(connection, assessment, change, with_every_mart=True, save=None if save is None else Path(save))
    _warn(found.notes)
    return found.results


def bridge(
    old: Place,
    new: Place,
    assessment: str | Sequence[str] = (),
    *,
    steps: Mapping[str, str | Sequence[str]] | None = None,
) -> pl.DataFrame:
    """The limits at each step from one database's inputs to another's. `steps` gives, by name and in order, the inputs
    that each step takes from the new database, or its SQL."""
    from groundfish.questions.bridge import bridge as step_across

    return step_across(Path(old), Path(new), _listed(assessment), steps)


def diff(old: Place, new: Place) -> dict[str, pl.DataFrame]:
    """What changed between two databases: the frames `inputs`, `limits`, `status` and `software`."""
    from groundfish.diff import compare

    return compare(Path(old), Path(new)).as_frames()


def report(
    db: Place = DEFAULT_DATABASE,
    out: Place = "report",
    assessment: str | Sequence[str] = (),
    *,
    format: str = "html",
    previous: Place | None = None,
) -> Path:
    """Write a report of each assessment, or of those named, as html or docx. Returns the index. `previous` is the last
    assessments' database, for their series and the bridge from their limits."""
    from groundfish.report.pages import write_report

    return write_report(Path(db), Path(out), _listed(assessment), format, None if previous is None else Path(previous))


def export(
    db: Place = DEFAULT_DATABASE,
    out: Place = "export",
    assessment: str | Sequence[str] = (),
    *,
    format: str = "parquet",
) -> Path:
    """Write the marts as parquet, csv, xlsx or stockplotr. Returns the folder."""
    from groundfish.export import export_marts

    forms = ("parquet", "csv", "xlsx", "stockplotr")
    if format not in forms:
        raise GroundfishError(f"There is no format '{format}'. {suggest(format, forms)}")
    _, *cautions = export_marts(Path(db), Path(out), format, _listed(assessment))
    _warn(cautions)
    return Path(out)


def _listed(names: str | Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def _warn(texts: Iterable[str]) -> None:
    for text in texts:
        warnings.warn(text.strip(), GroundfishWarning, stacklevel=3)
