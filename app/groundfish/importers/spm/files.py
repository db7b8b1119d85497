"""The layouts of the projection model's two files."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from groundfish.importers.admb import Numbers
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError

# Rows of maturity and of spawning weight in a two-sex file. The first is the documented layout.
_TWO_SEX_LAYOUTS = (2, 1), (2, 2), (1, 1)
_MOST_RECRUITMENTS = 200


@dataclass(frozen=True)
class SpeciesFile:
    """Arrays are by sex, females first, then by fishery, then by age, and in the file's own units."""

    file: str
    name: str
    is_sea_lion_prey: bool
    has_buffer: bool
    recent_f: float
    abc_fraction: float
    spawning_month: float
    shares: Array
    natural_mortality: Array
    maturity: Array  # of females
    spawning_weight: Array  # of females
    catch_weight: Array
    selectivity: Array
    numbers: Array
    recruits: Array


@dataclass(frozen=True)
class RunFile:
    file: str
    species_file: str
    year: int
    catches: list[float]  # from that year on


def find_files(paths: list[Path]) -> tuple[SpeciesFile, RunFile | None]:
    runs = [path for path in paths if is_run_file(path)]
    if len(runs) > 1:
        raise GroundfishError(f"{' and '.join(path.name for path in runs)} are each a run file. Name one of them.")
    run = read_run(runs[0]) if runs else None
    others = [path for path in paths if path not in runs]
    if run:
        beside = others or list(runs[0].parent.iterdir())
        others = [path for path in beside if path.name.lower() == run.species_file.lower()] or others
    if len(others) > 1:
        others = [path for path in others if is_species_file(path)] or [p for p in others if "proj" in p.name.lower()]
    if len(others) != 1:
        wanted = f"{run.file} names {run.species_file}" if run else "Name it"
        found = ", ".join(path.name for path in others) or "none"
        raise GroundfishError(f"spm takes one species file, and found {found}. {wanted}.")
    return read_species(others[0]), run


def _top(path: Path, count: int) -> list[float]:
    """The numbers after the name, or none if the file is of another kind."""
    with suppress(GroundfishError, OSError, ValueError):
        return [float(word) for word in Numbers(path).rest()[1 : count + 1]]
    return []


def is_species_file(path: Path) -> bool:
    top = _top(path, 10)
    return len(top) == 10 and {*top[:2]} <= {0, 1} and top[3] in (1, 2) and 0 < top[7] < top[6] < 1


def is_run_file(path: Path) -> bool:
    top = _top(path, 9)
    starts_like_one = (
        len(top) == 9 and all(n.is_integer() and 0 <= n <= 20 for n in top) and top[0] >= 1 and top[1] >= 1
    )
    return path.name.lower() == "spm.dat" or (starts_like_one and not is_species_file(path))


def read_species(path: Path) -> SpeciesFile:
    file = Numbers(path)
    name = file.word("the stock's name")
    is_prey, has_buffer = bool(file.only("the sea lion flag", 0, 1)), bool(file.only("the buffer flag", 0, 1))
    n_fisheries, n_sexes = file.whole("the number of fisheries", 1, 20), file.whole("the number of sexes", 1, 2)
    recent_f, abc_fraction = file.number("the recent F"), file.number("the author's share of F")
    file.only("the ABC's spawning ratio", 0.4)
    file.only("the OFL's spawning ratio", 0.35)
    if not 1 <= (month := file.number("the spawning month")) <= 13:
        raise file.fault(f"the spawning month is {month:g}, and should be from 1 to 13. Correct it.")
    n_ages = file.whole("the number of ages", 2, 250)
    shares = file.array("the fisheries' shares of F", n_fisheries)
    if shares.min() < 0 or not 0.9 < shares.sum() < 1.1:
        raise file.fault(f"the fisheries' shares of F sum to {shares.sum():g}. Correct them, so that they sum to 1.")
    mortality = file.array("natural mortality at age", n_sexes, n_ages)
    n_maturity, n_weight = (1, 1) if n_sexes == 1 else _two_sex_layout(file.rest(), n_fisheries, n_ages)
    return SpeciesFile(
        path.name,
        name,
        is_prey,
        has_buffer,
        recent_f,
        abc_fraction,
        month,
        shares,
        mortality,
        file.array("maturity at age", n_maturity, n_ages)[0],
        file.array("spawning weight at age", n_weight, n_ages)[0],
        file.array("catch weight at age", n_sexes, n_fisheries, n_ages),
        file.array("selectivity at age", n_sexes, n_fisheries, n_ages),
        file.array("numbers at age", n_sexes, n_ages),
        file.array("recruitment", file.whole("the number of recruitments", 1, _MOST_RECRUITMENTS)),
    )


def _two_sex_layout(words: list[str], n_fisheries: int, n_ages: int) -> tuple[int, int]:
    """The right layout leaves a count, with that many recruits after it and about as many spawning biomasses."""
    misfits = {}
    for layout in _TWO_SEX_LAYOUTS:
        at = (sum(layout) + 4 * n_fisheries + 2) * n_ages
        with suppress(ValueError, IndexError):
            count, following = float(words[at]), len(words) - at - 1
            if count.is_integer() and 1 <= count <= min(following, _MOST_RECRUITMENTS):
                misfits[layout] = abs(following - 2 * count)
    return min(misfits, key=misfits.__getitem__, default=_TWO_SEX_LAYOUTS[0])


def read_run(path: Path) -> RunFile:
    file = Numbers(path)
    file.word("the run's name")
    file.only("the tier", 3)
    file.array("the scenarios", file.whole("the number of scenarios", 1, 20))
    file.array("the six switches", 6)
    file.array("the years to project and the draws", 2)
    year, n_catches = file.whole("the first year", 1900), file.whole("the number of years with a given catch", 0, 14)
    file.only("the number of species", 1)
    file.array("the bounds on total yield", 2)
    species_file = PureWindowsPath(file.word("the species file's name")).name
    file.only("the multiplier of the ABC", 1)
    file.array("the scalar, the spawning ratio and the species' group", 4)
    # The program passes over the year beside each catch.
    return RunFile(path.name, species_file, year, file.array("the years and catches", n_catches, 2)[:, 1].tolist())
