"""What the report and the exports share: the assessments chosen, a folder that is safe to write, and file names."""

import re
from collections.abc import Iterable
from pathlib import Path

import duckdb

from groundfish_udfs.errors import GroundfishError, suggest

_MARKER = ".groundfish-output"


def chosen_assessments(connection: duckdb.DuckDBPyConnection, wanted: list[str]) -> list[str]:
    names = [name for (name,) in connection.sql("select assessment from marts.assessments order by all").fetchall()]
    for name in wanted:
        if name not in names:
            raise GroundfishError(f"The database has no assessment '{name}'. {suggest(name, names)}")
    return [name for name in names if name in wanted or not wanted]


def claim_folder(folder: Path) -> None:
    """Outputs share names with inputs, such as assessments.csv, so only a new folder or one of our own will do."""
    if folder.exists() and not (folder / _MARKER).exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise GroundfishError(f"{folder} holds other files, so it is left alone. Name a new folder with --out.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _MARKER).write_text("groundfish writes to this folder, and replaces its own files.\n", encoding="utf-8")


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """A distinct stem for each name, safe on any file system."""
    stems: dict[str, str] = {}
    for name in names:
        stem = re.sub(r"[^a-z0-9_]+", "-", name.lower()).strip("-")[:80] or "assessment"
        while stem in ("index", *stems.values()):
            stem += "_"
        stems[name] = stem
    return stems
