"""The state that a projection starts from, and how to rebuild one from published recruitment and catch."""

import math
from dataclasses import dataclass, field, replace
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import Age, Array, NonNegative, Positive, Proportion, Year, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.per_recruit import AtAge, AtAgeTable, LifeCycle, PlusGroup, Schedule

RECENT_YEARS = 5


@dataclass(frozen=True)
class YearValue:
    year: Year
    value: NonNegative  # That year's amount, in the unit that its list states.


@dataclass(frozen=True)
class PastYear:
    year: Year
    biomass_t: NonNegative  # Biomass on 1 January, in tonnes.
    spawning_biomass_t: NonNegative  # Female spawning biomass in tonnes.
    f: NonNegative  # Fully selected F per year.
    recruits: NonNegative  # Fish of both sexes at the first age.


@dataclass(frozen=True)
class StockState:
    """A stock on 1 January of its assessment's last year."""

    year: Year  # The year on whose first day the numbers stand.
    at_age: list[AtAge]  # Numbers and schedules, with one row per age and sex.
    recruitment: list[YearValue]  # Fish of both sexes, by the year of entering the first age.
    # The F per year of scenario 4. Empty means that of the last year with a known catch.
    recent_f: NonNegative | None = None
    spawning_time: Proportion = 0.0  # When spawning happens, as a fraction of the year.
    # two_term keeps fish in the plus group for two years only, as some published figures need.
    plus_group: PlusGroup = "standard"
    # The years up to this one. A stock-recruit curve can take its spawners from them.
    history: list[PastYear] = field(default_factory=list)
    # The schedules of that year alone, where they differ. at_age holds the numbers, and serves every later year.
    first_year_at_age: list[AtAge] = field(default_factory=list)

    @property
    def cycle(self) -> LifeCycle:
        return LifeCycle(self.spawning_time, self.plus_group)


@dataclass(frozen=True)
class FirstYear:
    biomass_t: Positive  # Biomass on 1 January of the first year of recruitment, in tonnes.
    spawning_biomass_t: Positive  # Female spawning biomass in that year, in tonnes.
    last_young_age: Age  # The age in years that parts that year's young fish from its old.
    sigma_r: NonNegative = 0.0  # Standard deviation of log recruitment, for years after the last given.
    spawning_time: Proportion = 0.0  # When spawning happens, as a fraction of the year.


def recent_mean(rates: list[float]) -> float:
    """Of the five years before the last, which is not yet complete."""
    return float(np.mean(rates[-RECENT_YEARS - 1 : -1] or rates))


@udf
def rebuild_stock(
    at_age: AtAgeTable,
    recruitment: Annotated[list[YearValue], "Recruits in fish, from the first year of catch on."],
    catches: Annotated[list[YearValue], "Catch in tonnes for every year."],
    first: Annotated[FirstYear, "The first year's total and spawning biomass, and the age that parts young from old."],
) -> StockState:
    """Numbers at age in the last year, from published recruitment and catch. The first year's young and old fish
    each decay at M, from two levels that give its two biomasses. Years after the last recruitment take the geometric
    mean times exp(sigma_r^2 / 2)."""
    require_unique("catches", "year", (row.year for row in catches))
    catch, recruits = {row.year: row.value for row in catches}, {row.year: row.value for row in recruitment}
    require(catch and recruits and all(recruits.values()), "catches and recruitment need values, recruits above 0.")
    years = range(min(recruits), max(catch) + 1)
    require(not (gaps := sorted(set(years) - set(catch))), f"catches has no row for {gaps[:10]}.")
    require(
        not (gaps := sorted(set(years[: len(recruits)]) - set(recruits))), f"recruitment has no row for {gaps[:10]}."
    )
    expected = math.exp(np.mean(np.log(sorted(recruits.values()))) + first.sigma_r**2 / 2)
    schedule = Schedule(at_age, LifeCycle(first.spawning_time))

    numbers, history = _first_numbers(schedule, recruits[years[0]], catch[years[0]], first), []
    for year in years:
        f = float(schedule.f_for_catch(numbers, catch[year]))
        biomass, spawning = float(schedule.biomass_t(numbers)), float(schedule.spawning_biomass_t(numbers, f))
        history.append(PastYear(year, biomass, spawning, f, float(numbers[:, 0].sum())))
        if year < years[-1]:
            numbers = schedule.next_year(numbers, f, schedule.recruit_shares * recruits.get(year + 1, expected))
    rows = [replace(row, numbers=numbers[schedule.sexes.index(row.sex), row.age - schedule.ages[0]]) for row in at_age]
    recent_f = recent_mean([year.f for year in history])
    return StockState(years[-1], rows, recruitment, recent_f, first.spawning_time, history=history)


def _first_numbers(schedule: Schedule, recruits: float, catch_t: float, first: FirstYear) -> Array:
    ages = schedule.ages
    require(
        ages[0] < first.last_young_age < ages[-1], f"first.last_young_age is {first.last_young_age}, outside the ages."
    )
    decay = schedule.recruit_shares[:, None] * np.exp(-schedule.natural_mortality * (ages - ages[0]))
    known = recruits * decay * (ages == ages[0])
    parts = np.stack([decay * (ages > ages[0]) * (ages <= first.last_young_age), decay * (ages > first.last_young_age)])
    f = 0.0
    for _ in range(20):  # spawning biomass depends a little on F, and F on the numbers
        effects = np.array([schedule.biomass_t(parts), schedule.spawning_biomass_t(parts, f)])
        wanted = [
            first.biomass_t - schedule.biomass_t(known),
            first.spawning_biomass_t - schedule.spawning_biomass_t(known, f),
        ]
        levels = np.linalg.lstsq(effects, wanted)[0]
        require(
            (levels > 0).all(),
            f"no age structure has both first.biomass_t {first.biomass_t:g} and first.spawning_biomass_t "
            f"{first.spawning_biomass_t:g}. Check them, or move last_young_age.",
        )
        numbers = known + np.tensordot(levels, parts, 1)
        f = float(schedule.f_for_catch(numbers, catch_t))
    return numbers
