"""Decision tables: what follows from holding a catch or a fishing rate in every projected year."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import Array, NonNegative, udf
from groundfish_udfs.errors import require
from groundfish_udfs.per_recruit import MAX_F
from groundfish_udfs.projection.scenarios import YEARS, Policy, ProjectionSettings, Projector
from groundfish_udfs.projection.state import StockState


@dataclass(frozen=True)
class DecisionYear:
    held_catch_t: float | None  # The catch held in every year, in tonnes.
    held_f: float | None  # Or the fishing rate per year that is held.
    year: int
    catch_t: float  # Mean catch in tonnes.
    f: float  # Mean fishing rate per year.
    spawning_biomass_t: float  # Mean female spawning biomass in tonnes.
    spawning_biomass_q05_t: float  # Its 5th percentile in tonnes.
    spawning_biomass_q95_t: float  # Its 95th percentile in tonnes.
    chance_below_b40: float  # The share of draws with spawning biomass below B40%.
    chance_below_b35: float  # The share below B35%.
    chance_below_half_b35: float  # The share below half of B35%.
    chance_catch_not_taken: float  # The share of draws in which the stock cannot yield the held catch.


@udf
def project_decisions(
    state: Annotated[StockState, "Numbers and schedules at age in the last year, and past recruitment."],
    settings: Annotated[ProjectionSettings, "As for project_stock. The catches assumed for coming years are not used."],
    catches_t: Annotated[list[NonNegative] | None, "Catches in tonnes per year."] = None,
    rates: Annotated[list[NonNegative] | None, "Fishing rates per year."] = None,
) -> list[DecisionYear]:
    """Spawning biomass, and the chance that it is below B40%, B35% and half of B35%, in each of 13 years under each
    catch or rate. All of them meet the same draws of recruitment."""
    require(catches_t or rates, "catches_t and rates are both empty. Give a list of one of them.")
    projector = Projector(state, settings)
    b40, b35, first = projector.points.b40_t, projector.points.b35_t, projector.n_later
    rows = []
    for catch_t, f in [(each, None) for each in catches_t or []] + [(None, each) for each in rates or []]:
        draws = projector.run(_holding(projector, catch_t, f), {})
        for i in range(first + 1, first + YEARS):
            spawning, rate = draws["spawning_biomass"][i], draws["fishing_mortality"][i]
            means = [draws["catch"][i].mean(), rate.mean(), spawning.mean(), *np.quantile(spawning, [0.05, 0.95])]
            chances = np.mean([spawning < b40, spawning < b35, spawning < b35 / 2, rate == MAX_F], axis=1)
            rows.append(DecisionYear(catch_t, f, state.year + i, *means, *chances))
    return rows


def _holding(projector: Projector, catch_t: float | None, f: float | None) -> Policy:
    def policy(_: int, numbers: Array) -> Array:
        if catch_t is None:
            return np.full(len(numbers), f)
        rates = np.full(len(numbers), MAX_F)  # a stock that cannot yield the catch gives all that it can
        if (can_yield := projector.schedule.catch_t(numbers, MAX_F) > catch_t).any():
            rates[can_yield] = projector.schedule.f_for_catch(numbers[can_yield], catch_t)
        return rates

    return policy
