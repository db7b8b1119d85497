"""Turns agencies' files into input tables.

A format is a module here with `read(paths, options) -> Imported` and `recognises(paths) -> bool`.
"""

import importlib
from dataclasses import dataclass, field, replace
from pathlib import Path
from types import ModuleType

from groundfish.readers.decoding import Unreadable, to_utf8
from groundfish.readers.sheets import check_size
from groundfish.writing import Row, Tables, for_assessment
from groundfish_udfs.errors import GroundfishError, suggest

FORMATS = (
    "rwout",
    "adfg-sport",
    "afsc-rockfish",
    "spm",
)


@dataclass(frozen=True)
class Options:
    """What a format's files may not say."""

    year: int | None = None
    natural_mortality: float | None = None
    catch_t: float | None = None
    catches_t: dict[int, float] = field(default_factory=dict)  # by year
    unit: str | None = None
    recruits: str | None = None


@dataclass
class Imported:
    year: int
    tables: Tables  # without the assessment's key
    notes: list[str] = field(default_factory=list)


def read_format(name: str, paths: list[Path], options: Options) -> Imported:
    if name not in FORMATS:
        raise GroundfishError(f"There is no format '{name}'. {suggest(name, FORMATS)}")
    return _module(name).read(_files(paths), options)


def _module(name: str) -> ModuleType:
    return importlib.import_module(f"groundfish.importers.{name.replace('-', '_')}")


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists():
            raise GroundfishError(f"There is no file {path}.")
        files += sorted(p for p in path.iterdir() if p.is_file() and p.name[0] not in ".~") if path.is_dir() else [path]
    return files


def imported_assessment(assessment: str, name: str, paths: list[Path], options: Options) -> Imported:
    """The files as a whole assessment, with its key in every row."""
    if not assessment.strip():
        raise GroundfishError("The assessment's name is empty. Give one with --assessment.")
    imported = read_format(name, paths, options)
    citation = f"Imported from {', '.join(path.name for path in paths)}"
    row: Row = {"stock": assessment, "year": imported.year, "provenance": "user", "citation": citation}
    return replace(imported, tables=for_assessment(assessment, {"assessments": [row]} | imported.tables))


def read_text(path: Path) -> str:
    try:
        check_size(path)
        return to_utf8(path.read_bytes())[0].decode()
    except Unreadable as error:
        raise GroundfishError(f"{path.name} {error}") from None
