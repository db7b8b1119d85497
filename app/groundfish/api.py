"""What Python programs call. Each function imports what it needs when it runs, so that commands start quickly."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from groundfish.database import connect

if TYPE_CHECKING:
    import duckdb


class GroundfishWarning(UserWarning):
    """What the command line would print beside the limits: a note on the inputs, or a serious warning."""


def build(
    data: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    db: str | os.PathLike[str] | None = None,
    *,
    keep_going: bool = False,
    strict: bool = False,
    encoding: str | None = None,
) -> duckdb.DuckDBPyConnection:
    """Check and build `data`, and return a connection to the result with every function registered.

    `data` is a folder, a workbook, or polars or pandas frames by table name; without it, the built-in assessments.
    With `db` the result is that file, opened read-only, and without it the result is in memory.
    """
    from groundfish.building.build import build as build_database
    from groundfish.display import OPEN_WARNINGS

    built = build_database(
        data if data is None or isinstance(data, Mapping) else Path(data),
        None if db is None or db == ":memory:" else Path(db),
        encoding=encoding,
        keep_going=keep_going,
        strict=strict,
    )
    connection = built.in_memory or connect(built.database)
    for text in [*built.notes, *(text for *_, text in connection.sql(OPEN_WARNINGS).fetchall())]:
        warnings.warn(text.strip(), GroundfishWarning, stacklevel=2)
    return connection
