"""Data and settings of the survey smoother."""

from dataclasses import dataclass, replace
from typing import Literal

from groundfish_udfs.declare import Cv, NonNegative, Positive, Year
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.results import TOTAL

MAX_YEARS = 300


@dataclass(frozen=True)
class Observation:
    year: Year
    value: NonNegative  # The estimate, in the survey's unit.
    cv: Cv | None = None  # Its coefficient of variation, as a fraction. Only a value of 0 needs none.
    area: str = TOTAL  # The stratum, or total for the whole stock.


@dataclass(frozen=True)
class Stratum:
    described_in = "areas"

    area: str
    process_group: str | None = None
    second_index_area: str | None = None
    catchability_group: str | None = None


@dataclass(frozen=True)
class SmoothingSettings:
    described_in = "random_walk"

    first_year: Year | None = None
    last_year: Year | None = None  # The last year. Empty means that of the last survey.
    # A sigma for each process_group in strata, or one for all strata.
    process_error: Literal["by_group", "shared"] = "by_group"
    zeros: Literal["refuse", "missing", "constant", "tweedie"] = "refuse"
    zero_value: Positive = 0.01
    zero_cv: Positive = 1.5
    extra_cv: bool = False
    second_extra_cv: bool = False
    survey: str = "survey"  # The survey's name, to label results with.
    second_survey: str = "second survey"  # The second index's name, to label results with.
    unit: str = "t"  # The survey's unit. Strata in t or fish are totalled, and those in any other are not.
    extra_cv_form: Literal["added", "quadrature"] = "added"
    # A q for each catchability_group in strata, or one for all areas of the second index.
    catchability: Literal["by_group", "shared"] = "by_group"
    second_weight: Positive = 1.0


@dataclass(frozen=True)
class Point:
    """An observation that enters the fit. It sees the sum of its strata."""

    year: int
    area: str
    strata: tuple[int, ...]
    value: float
    cv: float
    is_second: bool
    catchability_group: str = ""

    @property
    def q_name(self) -> str:
        """The parameter that scales a point of the second index."""
        return f"log_q[{self.catchability_group}]"


@dataclass(frozen=True)
class SmoothingData:
    years: range
    areas: tuple[str, ...]
    process_groups: tuple[str, ...]  # one per stratum
    points: tuple[Point, ...]
    settings: SmoothingSettings

    def survey_of(self, point: Point) -> str:
        return self.settings.second_survey if point.is_second else self.settings.survey


def smoothing_data(
    survey: list[Observation], settings: SmoothingSettings, strata: list[Stratum], second_index: list[Observation]
) -> SmoothingData:
    """Apply the range of years and the rule for zeros, and tie each observation to its strata."""
    require(survey, "survey is empty. Give at least two surveys.")
    require_unique("strata", "area", (stratum.area for stratum in strata))
    all_years = [row.year for row in survey + second_index]
    years = range(settings.first_year or min(all_years), (settings.last_year or max(all_years)) + 1)
    require(
        0 < len(years) <= MAX_YEARS, f"the years run {years.start}-{years.stop - 1}; the limit is {MAX_YEARS} years."
    )

    areas = tuple(sorted({row.area for row in survey}))
    require(TOTAL not in areas or len(areas) == 1, f"survey has '{TOTAL}' beside its strata, which would count twice.")
    described = {stratum.area: stratum for stratum in strata}
    ordered = [described.get(area, Stratum(area)) for area in areas]
    points = [
        Point(row.year, row.area, (areas.index(row.area),), row.value, row.cv or 0.0, False)
        for row in _usable("survey", survey, years, settings)
    ]
    for row in _usable("second_index", second_index, years, settings):
        seen = tuple(j for j, s in enumerate(ordered) if row.area in (TOTAL, s.second_index_area or s.area))
        require(seen, f"second_index has area '{row.area}', which is no stratum's second_index_area.")
        members = [described.get(row.area, Stratum(row.area)), *(ordered[j] for j in seen if row.area != TOTAL)]
        group = TOTAL if settings.catchability == "shared" else _catchability_group(row.area, members)
        points.append(Point(row.year, row.area, seen, row.value, row.cv or 0.0, True, group))
    groups = tuple(TOTAL if settings.process_error == "shared" else s.process_group or s.area for s in ordered)
    return SmoothingData(years, areas, groups, tuple(points), settings)


def _catchability_group(area: str, members: list[Stratum]) -> str:
    """The group may be written on the index's area, or on the strata inside it."""
    groups = sorted({member.catchability_group for member in members if member.catchability_group})
    require(
        len(groups) <= 1,
        f"the second index's area '{area}' and its strata are in the catchability groups {groups}. Keep one.",
    )
    return groups[0] if groups else area


def _usable(argument: str, rows: list[Observation], years: range, settings: SmoothingSettings) -> list[Observation]:
    require_unique(argument, "area and year", ((row.area, row.year) for row in rows))
    usable = []
    for row in sorted(rows, key=lambda row: (row.area, row.year)):
        if row.year not in years or (row.value == 0 and settings.zeros == "missing"):
            continue
        if row.value == 0:
            require(
                settings.zeros != "refuse",
                f"{argument} has a value of 0 in {row.year} ({row.area}), which has no logarithm. "
                "Name a rule in the setting zeros: missing, constant or tweedie.",
            )
            row = replace(row, value=settings.zero_value if settings.zeros == "constant" else 0, cv=settings.zero_cv)
        require(row.cv, f"{argument} has a cv of {'NULL' if row.cv is None else 0} in {row.year}. It must be above 0.")
        usable.append(row)
    return usable
