"""The command `import`, which has more options than the others together."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from groundfish_udfs.errors import GroundfishError, suggest


class Recruits(StrEnum):
    both = "both"
    female = "female"


class WideTable(StrEnum):
    catch = "catch"
    survey = "survey"
    ages = "ages"
    lengths = "lengths"
    limits = "limits"


class Across(StrEnum):
    areas = "areas"
    fleets = "fleets"


def import_files(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="[FORMAT] PATH...",
            help="The agency's files, or their folder. The format is recognised, or is one of akfin-catch, "
            "gap-biomass, rema, wide, rwout, spm, ss3, afsc-rockfish, adfg-sport and distance.",
        ),
    ],
    assessment: Annotated[str, typer.Option(help="The assessment's key. An extract can add to one that exists.")],
    into: Annotated[Path, typer.Option(help="The folder of inputs to add it to.")],
    year: Annotated[int | None, typer.Option(help="The assessment's year, where the files do not say.")] = None,
    update: Annotated[bool, typer.Option("--update", help="Put the files in place of the assessment's rows.")] = False,
    choices: Annotated[
        list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="A setting to add; may be repeated.")
    ] = None,
    natural_mortality: Annotated[float | None, typer.Option(help="Surveys: M per year, for Tier 5 limits.")] = None,
    sigma_by_area: Annotated[
        bool, typer.Option("--sigma-by-area", help="Surveys: strata such as 'CGOA (0-500 m)' share their area's sigma.")
    ] = False,
    name: Annotated[
        str | None, typer.Option(help="Extracts: the survey, the gear of a composition, or the component of a catch.")
    ] = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="COLUMN=VALUE", help="Extracts: the rows to keep; may be repeated.")
    ] = None,
    table: Annotated[WideTable | None, typer.Option(help="wide: what the table holds.")] = None,
    across: Annotated[Across | None, typer.Option(help="wide: what the columns of a catch table are.")] = None,
    unit: Annotated[str | None, typer.Option(help="spm: t, or kt for thousands of tonnes. wide: also kg, lb.")] = None,
    catch: Annotated[
        list[str] | None,
        typer.Option(metavar="[YEAR=]T", help="Projections: a year's catch in tonnes; with years, may be repeated."),
    ] = None,
    recruits: Annotated[Recruits | None, typer.Option(help="spm: the sex of a two-sex file's recruits.")] = None,
) -> None:
    """Turn an agency's files into input tables, as a new assessment or as more of one."""
    from groundfish.importers import FORMATS, Options, imported_assessment, recognise
    from groundfish.importers.merging import put_into, with_choices

    form = arguments[0] if arguments[0] in FORMATS else None
    paths = [Path(each) for each in arguments[bool(form) :]]
    if not paths:
        raise GroundfishError(f"Name the files to import after {form}.")
    if not form and len(paths) > 1 and not paths[0].exists() and not paths[0].suffix:
        raise GroundfishError(f"There is no format '{arguments[0]}'. {suggest(arguments[0], FORMATS)}")
    catches_t = _catches_by_year(catch or [])
    options = Options(
        year,
        natural_mortality,
        catches_t.pop(0, None),
        catches_t,
        unit,
        recruits and recruits.value,
        name,
        _pairs("--only", only or []),
        sigma_by_area,
        table and table.value,
        across and across.value,
    )
    is_named, form = bool(form), form or recognise(paths)
    words = [] if is_named else [f"The format is {form}."]
    imported = with_choices(imported_assessment(assessment, form, paths, options), dict(_pairs("--set", choices or [])))
    print(*words, *put_into(into, imported, update=update, is_named=bool(name), year=year), *imported.notes, sep="\n")


def _pairs(flag: str, texts: list[str]) -> list[tuple[str, str]]:
    if odd := [text for text in texts if "=" not in text.strip("=")]:
        raise GroundfishError(f"{flag} is '{odd[0]}'. Write a name, =, and a value.")
    return [(name.strip(), value.strip()) for name, _, value in (text.partition("=") for text in texts)]


def _catches_by_year(texts: list[str]) -> dict[int, float]:
    """Year 0 stands for the assessment's own."""
    catches_t: dict[int, float] = {}
    for text in texts:
        year, _, tonnes = text.rpartition("=")
        try:
            key, value = int(year or 0), float(tonnes)
        except ValueError:
            key, value = 0, -1
        if not 0 <= value < 1e9 or (year and not 1800 <= key <= 2200):
            raise GroundfishError(
                f"--catch is '{text}'. Write tonnes, as 30380.7, or a year and tonnes, as 2024=31454."
            )
        if key and key in catches_t:
            raise GroundfishError(f"--catch names {key} twice. Keep one.")
        catches_t[key] = value
    return catches_t
