"""Turns agencies' files into input tables.

A format is a module here with `read(paths, options) -> Imported` and `recognises(paths) -> bool`.
"""

import importlib
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from types import ModuleType

from groundfish.readers.decoding import Unreadable, to_utf8
from groundfish.readers.sheets import check_size
from groundfish.writing import Row, Tables, for_assessment
from groundfish_udfs.errors import GroundfishError, suggest

_SURVEY_OPTIONS = ("natural_mortality", "name", "only", "sigma_by_area")
# Each format with the options that it reads, in the order in which they are tried on a file.
FORMATS = {
    "ss3": ("catch_t", "catches_t"),
    "rwout": ("natural_mortality",),
    "adfg-sport": (),
    "afsc-rockfish": ("catch_t", "catches_t"),
    "spm": ("catch_t", "catches_t", "unit", "recruits"),
    "distance": (),
    "akfin-catch": ("name", "only"),
    "gap-biomass": _SURVEY_OPTIONS,
    "rema": _SURVEY_OPTIONS,
    "wide": ("natural_mortality", "name", "sigma_by_area", "unit", "table", "across"),
}


@dataclass(frozen=True)
class Options:
    """What a format's files may not say."""

    year: int | None = None
    natural_mortality: float | None = None
    catch_t: float | None = None
    catches_t: dict[int, float] = field(default_factory=dict)  # by year
    unit: str | None = None
    recruits: str | None = None
    name: str | None = None  # of the survey, the gear or the component
    only: list[tuple[str, str]] = field(default_factory=list)  # a heading, and a value to keep
    sigma_by_area: bool = False
    table: str | None = None
    across: str | None = None


@dataclass(frozen=True)
class Assumption:
    input: str
    assumed: str
    reason: str
    is_doubtful: bool = False


@dataclass
class Imported:
    year: int
    tables: Tables  # without the assessment's key
    notes: list[str] = field(default_factory=list)
    is_extract: bool = False  # some years of a table, where other formats hold a whole model
    unset: tuple[str, ...] = ()  # settings that an update removes, unless these files give them

    def assuming(self, assumed: list[Assumption]) -> "Imported":
        rows = [asdict(each) | {"is_doubtful": each.is_doubtful or None} for each in assumed]
        notes = [f"{'Warning: a' if a.is_doubtful else 'A'}ssumed {a.input}: {a.assumed}. {a.reason}" for a in assumed]
        return replace(self, tables=self.tables | {"stated_assumptions": rows}, notes=self.notes + notes)


def recognise(paths: list[Path]) -> str:
    files = _files(paths)
    for name in FORMATS:
        if _module(name).recognises(files):
            return name
    raise GroundfishError(
        f"{', '.join(path.name for path in paths)} is in none of the formats tried: {', '.join(FORMATS)}. "
        "Import one kind of file at a time. Name its format first, and the message says what it lacks."
    )


def read_format(name: str, paths: list[Path], options: Options) -> Imported:
    if name not in FORMATS:
        raise GroundfishError(f"There is no format '{name}'. {suggest(name, FORMATS)}")
    imported = _module(name).read(_files(paths), options)
    given = [option for option, value in asdict(options).items() if value and option not in ("year", *FORMATS[name])]
    flags = ["catch" if option.startswith("catch") else option.replace("_", "-") for option in given]
    return replace(imported, notes=imported.notes + [f"--{flag} has no effect on {name}." for flag in flags])


def _module(name: str) -> ModuleType:
    return importlib.import_module(f"groundfish.importers.{name.replace('-', '_')}")


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists():
            raise GroundfishError(f"There is no file {path}.")
        files += sorted(p for p in path.iterdir() if p.is_file() and p.name[0] not in ".~") if path.is_dir() else [path]
    if not files:
        raise GroundfishError(f"There are no files in {', '.join(map(str, paths))}. Name the files, or their folder.")
    return list(dict.fromkeys(files))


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
