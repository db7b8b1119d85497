"""Reference fishing rates for a stock whose areas each have their own selectivity or mortality."""

from dataclasses import dataclass
from typing import Annotated

from groundfish_udfs.declare import Positive, Proportion, udf
from groundfish_udfs.errors import labelled, require, require_unique
from groundfish_udfs.per_recruit import AtAge, LifeCycle, PlusGroup, Schedule
from groundfish_udfs.results import TOTAL

RATIOS = (0.35, 0.4, 0.45)


@dataclass(frozen=True)
class AreaSchedule:
    area: str  # The area's name.
    weight: Positive  # Its weight in the mean, in any unit, such as square kilometres of habitat.
    at_age: list[AtAge]  # One row per age, and per sex if there are two.
    spawning_time: Proportion = 0.0  # When spawning happens, as a fraction of the year.
    plus_group: PlusGroup = "standard"  # With two_term, fish stay in the plus group for two years only.


@dataclass(frozen=True)
class AreaRates:
    area: str
    share: float  # The area's fraction of the weights.
    f35: float  # F35% per year.
    f40: float  # F40% per year.
    f45: float  # F45% per year.


@udf
def f_spr_over_areas(
    areas: Annotated[list[AreaSchedule], "Each area's weight, and its at-age table as for f_spr."],
) -> list[AreaRates]:
    """F35%, F40% and F45% in each area, and last their weighted means, under the area total."""
    require(areas, "areas is empty.")
    require_unique("areas", "area", (row.area for row in areas))
    require(all(row.area != TOTAL for row in areas), f"an area is named {TOTAL}, which is the name of their mean.")
    areas = sorted(areas, key=lambda row: row.area)
    all_weights, rates = sum(row.weight for row in areas), []
    for row in areas:
        with labelled(f"area {row.area}: "):
            schedule = Schedule(row.at_age, LifeCycle(row.spawning_time, row.plus_group))
            rates.append(AreaRates(row.area, row.weight / all_weights, *map(schedule.f_for_ratio, RATIOS)))
    means = (sum(row.share * getattr(row, name) for row in rates) for name in ("f35", "f40", "f45"))
    return [*rates, AreaRates(TOTAL, 1.0, *means)]
