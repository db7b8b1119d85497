"""Next year's numbers, biomass and ABC, from one year's exploited abundance and the ages of its catch."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import NonNegative, OpenProportion, Positive, udf
from groundfish_udfs.errors import require
from groundfish_udfs.per_recruit import AtAge, LifeCycle, PlusGroup, Schedule

STANDARD_RATIOS = (0.5, 0.45, 0.4)


@dataclass(frozen=True)
class ForecastSettings:
    previous_f: NonNegative  # the part of last year's rate that acts after the abundance was measured
    abc_spawning_ratio: OpenProportion = 0.5
    plus_group: PlusGroup = "standard"


@dataclass(frozen=True)
class ForecastAge:
    sex: str
    age: int
    vulnerable_fish: float
    exploited_fish: float
    vulnerable_biomass_t: float
    exploited_biomass_t: float


@dataclass(frozen=True)
class ForecastYield:
    f: float
    spawning_ratio: float
    is_reference: bool  # solved for its ratio, rather than a point on the curve
    catch_t: float


@dataclass(frozen=True)
class Forecast:
    f_abc: float
    abc_t: float
    at_age: list[ForecastAge]
    yields: list[ForecastYield]


@udf
def forecast_abc(
    at_age: Annotated[list[AtAge], "Schedules by sex and age, with `numbers` as each one's fraction of the catch."],
    abundance: Annotated[Positive, "Exploited abundance in fish."],
    settings: Annotated[ForecastSettings, "Last year's F, the ABC's spawning ratio, and the plus group."],
) -> Forecast:
    """Vulnerable numbers are abundance times the catch's fractions, over selectivity. They are aged a year, with the
    first age repeated as recruitment, and the ABC is their Baranov catch at the F of the spawning ratio."""
    schedule = Schedule(at_age, LifeCycle(plus_group=settings.plus_group))
    shares, selectivity = np.nan_to_num(schedule.numbers), schedule.selectivity
    require(
        0 < shares.sum() < 1.01, f"at_age has numbers that sum to {shares.sum():g}; they are fractions of the catch."
    )
    unselected = schedule.ages[((shares > 0) & (selectivity == 0)).any(axis=0)].tolist()
    require(not unselected, f"at_age has catch at the ages {unselected}, where selectivity is 0. Raise first_age.")
    vulnerable = abundance * shares / np.where(selectivity > 0, selectivity, 1)
    vulnerable = schedule.next_year(vulnerable, settings.previous_f, vulnerable[:, 0])

    rows = []
    for (i, j), fish in np.ndenumerate(vulnerable):
        tonnes, selected = fish * schedule.fishery_weight_kg.item(i, j) / 1000, selectivity.item(i, j)
        sex, age = schedule.sexes[i], int(schedule.ages[j])
        rows.append(ForecastAge(sex, age, fish, fish * selected, tonnes, tonnes * selected))
    rates = {ratio: schedule.f_for_ratio(ratio) for ratio in {*STANDARD_RATIOS, settings.abc_spawning_ratio}}
    unfished = schedule.spawning_per_recruit_t(0)
    points = [(f, ratio, True) for ratio, f in rates.items()]
    points += [
        (f, schedule.spawning_per_recruit_t(f) / unfished, False) for f in np.linspace(0, 2.1 * rates[0.4], 41).tolist()
    ]
    yields = [ForecastYield(*point, float(schedule.catch_t(vulnerable, point[0]))) for point in sorted(points)]
    f_abc = rates[settings.abc_spawning_ratio]
    return Forecast(f_abc, float(schedule.catch_t(vulnerable, f_abc)), rows, yields)
