"""Turns agencies' files into input tables. A format is a module here with `read(paths, options) -> Imported`."""

import importlib
from dataclasses import dataclass, field, replace
from pathlib import Path

from groundfish.readers.decoding import Unreadable, to_utf8
from groundfish.readers.sheets import check_size
from groundfish.writing import Tables, for_assessment
from groundfish_udfs.errors import GroundfishError, suggest

FORMATS = ("rwout", "adfg-sport", "afsc-rockfish", "spm")


@dataclass(frozen=True)
class Options:
    """What a format's files may not say."""

    year: int | None = None
    natural_mortality: float | None = None
    catch_t: float | None = None


@dataclass
class Imported:
    year: int
    tables: Tables  # without the assessment's key
    notes: list[str] = field(default_factory=list)


def read_format(name: str, paths: list[Path], options: Options) -> Imported:
    if name not in FORMATS:
        raise GroundfishError(f"There is no format '{name}'. {suggest(name, FORMATS)}")
    files = []
    for path in paths:
        if not path.exists():
            raise GroundfishError(f"There is no file {path}.")
        files += sorted(p for p in path.iterdir() if p.is_file() and p.name[0] not in ".~") if path.is_dir() else [path]
    return importlib.import_module(f"groundfish.importers.{name.replace('-', '_')}").read(files, options)


def imported_assessment(assessment: str, name: str, paths: list[Path], options: Options) -> Imported:
    """The files as a whole assessment, with its key in every row."""
    if not assessment.strip():
        raise GroundfishError("The assessment's name is empty. Give one with --assessment.")
    imported = read_format(name, paths, options)
    citation = f"Imported from {', '.join(path.name for path in paths)}"
    row = {"stock": assessment, "year": imported.year, "provenance": "user", "citation": citation}
    return replace(imported, tables=for_assessment(assessment, {"assessments": [row]} | imported.tables))


def read_text(path: Path) -> str:
    try:
        check_size(path)
        return to_utf8(path.read_bytes())[0].decode()
    except Unreadable as error:
        raise GroundfishError(f"{path.name} {error}") from None
