"""Two years of Tier 1 or Tier 2 limits, from numbers at age carried forward with mean recruitment."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
import scipy

from groundfish_udfs.declare import Array, Cv, NonNegative, OpenProportion, Positive, udf
from groundfish_udfs.errors import require
from groundfish_udfs.per_recruit import Schedule
from groundfish_udfs.projection.scenarios import YearLimits
from groundfish_udfs.projection.state import StockState
from groundfish_udfs.stock_recruit.msy import CurveSettings, MsyPoints, counted_biomass_t, msy_schedule
from groundfish_udfs.tiers import ALPHA, TierInputs, tier_rule


@dataclass(frozen=True)
class MsyRule:
    described_in = "stock_recruit"

    tier: Literal[1, 2]  # The tier.
    catches_t: list[NonNegative]  # Tonnes caught in the state's year and in any later known ones, in order.
    next_year_catch_t: NonNegative | None = None
    alpha: OpenProportion = ALPHA
    biomass_cv: Cv = 0.0
    next_biomass_cv: Cv | None = None
    f_abc: NonNegative | None = None  # The author's rate per year. It applies where it is below the tier's maximum.
    is_sea_lion_prey: bool = False  # Whether the ABC is 0 when spawning biomass is under B20%.
    b100_t: Positive | None = None  # Unfished spawning biomass in tonnes, for that rule. Empty means the curve's.
    # The fraction of the component that the state covers. Biomass and limits are divided by it.
    assessed_share: Positive = 1.0


@dataclass(frozen=True)
class MsyLimits:
    spawning_biomass_t: float  # Female spawning biomass in the last year with a known catch, in tonnes.
    limits: list[YearLimits]  # The two years after it.


class _Rule:
    def __init__(self, state: StockState, settings: CurveSettings, points: MsyPoints, rule: MsyRule) -> None:
        self.settings, self.rule = settings, rule
        self.schedule, self.msy_schedule = Schedule(state.at_age, state.cycle), msy_schedule(state, settings)
        stock = TierInputs(
            reference_biomass=points.b_msy_t,
            f_abc=rule.f_abc,
            alpha=rule.alpha,
            is_sea_lion_prey=rule.is_sea_lion_prey,
            b100_t=rule.b100_t or points.unfished_spawning_biomass_t,
        )
        if rule.tier == 1:
            self.stock = replace(stock, f_msy=points.arithmetic_mean, f_msy_harmonic=points.harmonic_mean)
        else:
            f35, f40 = (self.msy_schedule.f_for_ratio(ratio) for ratio in (0.35, 0.4))
            self.stock = replace(stock, f_msy=points.f_msy, f35=f35, f40=f40)

    def limits(self, year: int, numbers: Array, f: float, cv: float) -> YearLimits:
        """Of the whole component. The year's own F matters, since some fish are caught before they spawn."""
        spawning_t = float(self.schedule.spawning_biomass_t(numbers, f))
        allowed = tier_rule(self.rule.tier, replace(self.stock, spawning_biomass=spawning_t))
        rates = [rate or 0.0 for rate in (allowed.f_ofl, allowed.max_f_abc, allowed.f_abc)]
        whole = numbers / self.rule.assessed_share
        biomass_t = counted_biomass_t(self.schedule, whole, self.settings)
        if self.rule.tier == 1:
            biomass_t *= math.exp(-(cv**2) / 2)
            catches_t = [rate * biomass_t for rate in rates]
        else:  # Tier 2's rates are instantaneous, at a selectivity of 1
            catches_t = [float(self.msy_schedule.catch_t(whole, rate)) for rate in rates]
        return YearLimits(year, allowed.tier, biomass_t, spawning_t, *rates, *catches_t)

    def f_taken(self, year: int, numbers: Array, cv: float) -> float:
        def excess_t(f: float) -> float:
            abc_t = self.limits(year, numbers, f, cv).abc * self.rule.assessed_share
            return float(self.schedule.catch_t(numbers, f)) - abc_t

        if self.rule.next_year_catch_t is not None:
            return float(self.schedule.f_for_catch(numbers, self.rule.next_year_catch_t))
        # The ABC cannot rise with F, so the rate that takes the unfished year's ABC is an upper bound.
        highest = float(self.schedule.f_for_catch(numbers, -excess_t(0)))
        return scipy.optimize.brentq(excess_t, 0, highest) if excess_t(highest) > 0 else highest


@udf
def stock_recruit_limits(
    state: Annotated[StockState, "Numbers and schedules at age in the last year."],
    settings: Annotated[CurveSettings, "Those of the curve's fit."],
    points: Annotated[MsyPoints, "The points that fit_stock_recruit gave."],
    rule: Annotated[MsyRule, "The tier, the known and assumed catches, and the author's choices."],
) -> MsyLimits:
    """Tier 1 or Tier 2 ABC and OFL for the two years after the last known catch."""
    require(rule.catches_t, "rule.catches_t is empty. Give the catch of the state's year.")
    applied = _Rule(state, settings, points, rule)
    schedule, numbers = applied.schedule, applied.schedule.numbers
    require(np.isfinite(numbers).all(), "state.at_age lacks numbers at some ages.")
    recruits = points.mean_recruits * schedule.recruit_shares
    for catch_t in rule.catches_t:
        f = float(schedule.f_for_catch(numbers, catch_t))
        spawning_t = float(schedule.spawning_biomass_t(numbers, f))
        numbers = schedule.next_year(numbers, f, recruits)
    limits = []
    cvs = rule.biomass_cv, rule.biomass_cv if rule.next_biomass_cv is None else rule.next_biomass_cv
    for year, cv in enumerate(cvs, state.year + len(rule.catches_t)):
        f = applied.f_taken(year, numbers, cv)
        limits.append(applied.limits(year, numbers, f, cv))
        numbers = schedule.next_year(numbers, f, recruits)
    return MsyLimits(spawning_t, limits)
