"""Next year's numbers, biomass and ABC, from one year's exploited abundance and the ages of its catch."""

from copy import copy
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from groundfish_udfs.declare import Array, NonNegative, OpenProportion, Positive, Proportion, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.per_recruit import AtAge, LifeCycle, PlusGroup, Schedule

STANDARD_RATIOS = (0.5, 0.45, 0.4)


@dataclass(frozen=True)
class Retention:
    described_in = "retention_at_weight"

    weight_kg: NonNegative
    retained: Proportion


@dataclass(frozen=True)
class ForecastSettings:
    described_in = "forecast"

    previous_f: NonNegative  # The part of last year's F per year that acts after the abundance was measured.
    abc_spawning_ratio: OpenProportion = 0.5
    plus_group: PlusGroup = "standard"
    # The weights of biomass and catch. fishery is fishery_weight_kg in at_age, and survey is weight_kg.
    catch_weights: Literal["fishery", "survey"] = "fishery"
    retention: list[Retention] | None = None  # The fraction kept at each weight. Empty means that every fish is kept.
    discard_mortality: Proportion | None = None  # The fraction of discarded fish that die. It is needed with retention.
    retention_step_kg: NonNegative = 0.1


@dataclass(frozen=True)
class ForecastAge:
    sex: str
    age: int
    vulnerable_fish: float  # Next year's fish, before selectivity.
    exploited_fish: float  # Those times selectivity.
    vulnerable_biomass_t: float  # The vulnerable fish in tonnes.
    exploited_biomass_t: float  # The exploited fish in tonnes.
    retained: float  # The fraction of the fish caught that are kept.


@dataclass(frozen=True)
class ForecastYield:
    f: float  # F per year, at a selectivity of 1.
    spawning_ratio: float  # Spawning biomass per recruit at that F, as a fraction of unfished.
    is_reference: bool  # Whether F was solved for its ratio, rather than being a point on the curve.
    catch_t: float  # Landed catch in tonnes.
    dead_discards_t: float  # Discards that die, in tonnes.


@dataclass(frozen=True)
class Forecast:
    f_abc: float  # The F per year that gives abc_spawning_ratio.
    abc_t: float  # The landed catch at that F, in tonnes.
    at_age: list[ForecastAge]  # Next year's stock by sex and age.
    yields: list[ForecastYield]  # Catch over a range of F.
    dead_discards_t: float  # Discards that die at the ABC's F, in tonnes.


@udf
def forecast_abc(
    at_age: Annotated[list[AtAge], "Schedules by sex and age, with `numbers` as each one's fraction of the catch."],
    abundance: Annotated[Positive, "Exploited abundance in fish."],
    settings: Annotated[ForecastSettings, "Last year's F, the ABC's spawning ratio, the plus group, and discards."],
) -> Forecast:
    """Vulnerable numbers are abundance times the catch's fractions, over selectivity. They are aged a year, with the
    first age repeated as recruitment, and the ABC is their Baranov catch at the F of the spawning ratio.
    With discards the ABC is the landed part, and that F is still from selectivity alone."""
    schedule = Schedule(at_age, LifeCycle(plus_group=settings.plus_group))
    if settings.catch_weights == "survey":
        schedule.fishery_weight_kg = schedule.weight_kg
    retained = _retained(schedule.weight_kg, settings)
    landings, discards = _by_fate(schedule, retained, settings.discard_mortality or 0.0)
    shares, selectivity = np.nan_to_num(schedule.numbers), schedule.selectivity
    require(
        0 < shares.sum() < 1.01, f"at_age has numbers that sum to {shares.sum():g}; they are fractions of the catch."
    )
    unselected = schedule.ages[((shares > 0) & (selectivity == 0)).any(axis=0)].tolist()
    require(not unselected, f"at_age has catch at the ages {unselected}, where selectivity is 0. Raise first_age.")
    vulnerable = abundance * shares / np.where(selectivity > 0, selectivity, 1)
    vulnerable = landings.next_year(vulnerable, settings.previous_f, vulnerable[:, 0])

    rows = []
    for (i, j), fish in np.ndenumerate(vulnerable):
        tonnes, selected = fish * schedule.fishery_weight_kg.item(i, j) / 1000, selectivity.item(i, j)
        sex, age = schedule.sexes[i], int(schedule.ages[j])
        rows.append(ForecastAge(sex, age, fish, fish * selected, tonnes, tonnes * selected, retained.item(i, j)))
    rates = {ratio: schedule.f_for_ratio(ratio) for ratio in {*STANDARD_RATIOS, settings.abc_spawning_ratio}}
    unfished = schedule.spawning_per_recruit_t(0)
    points = [(f, ratio, True) for ratio, f in rates.items()]
    points += [
        (f, schedule.spawning_per_recruit_t(f) / unfished, False) for f in np.linspace(0, 2.1 * rates[0.4], 41).tolist()
    ]

    def taken_t(f: float) -> tuple[float, float]:
        return float(landings.catch_t(vulnerable, f)), float(discards.catch_t(vulnerable, f))

    yields = [ForecastYield(*point, *taken_t(point[0])) for point in sorted(points)]
    f_abc = rates[settings.abc_spawning_ratio]
    abc_t, dead_discards_t = taken_t(f_abc)
    return Forecast(f_abc, abc_t, rows, yields, dead_discards_t)


def _retained(weights_kg: Array, settings: ForecastSettings) -> Array:
    """Straight lines between the table's rows. Lighter fish take the first row's chance, and heavier ones are kept."""
    if not settings.retention:
        return np.ones_like(weights_kg)
    require(settings.discard_mortality is not None, "settings has retention and no discard_mortality. Give both.")
    require_unique("settings.retention", "weight_kg", (row.weight_kg for row in settings.retention))
    if step := settings.retention_step_kg:
        weights_kg = np.round(np.round(weights_kg / step) * step, 9)  # or 37 x 0.1 would lie above a last row of 3.7
    table = np.array(sorted((row.weight_kg, row.retained) for row in settings.retention))
    return np.interp(weights_kg, table[:, 0], table[:, 1], right=1.0)


def _by_fate(schedule: Schedule, retained: Array, discard_mortality: float) -> tuple[Schedule, Schedule]:
    """Two schedules in which only landed fish and dead discards die of fishing. The first weighs the landed part of
    those deaths, and the second the discarded part."""
    discarded_dead = discard_mortality * (1 - retained)
    dying = retained + discarded_dead
    landings, discards = copy(schedule), copy(schedule)
    for fate, part in ((landings, retained), (discards, discarded_dead)):
        fate.selectivity = schedule.selectivity * dying
        fate.fishery_weight_kg = schedule.fishery_weight_kg * part / np.where(dying > 0, dying, 1)
    return landings, discards
