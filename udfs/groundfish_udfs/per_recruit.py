"""The one per-recruit routine: what a recruit yields and spawns over its life at a fishing rate F."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
import scipy

from groundfish_udfs.declare import Age, Array, NonNegative, OpenProportion, Positive, Proportion, udf
from groundfish_udfs.errors import require

Sex = Literal["all", "female", "male"]
PlusGroup = Literal["standard", "two_term"]
MAX_F = 10.0


@dataclass(frozen=True)
class AtAge:
    described_in = "biology_at_age"

    age: Age
    natural_mortality: Positive  # M per year.
    weight_kg: NonNegative  # Mean weight in the population, in kilograms.
    selectivity: NonNegative  # The multiplier of F at this age; no unit.
    maturity: Proportion | None = None  # The fraction of females that are mature. Only males need none.
    fishery_weight_kg: NonNegative | None = None
    sex: Sex = "all"
    # Fish on 1 January, which a projection needs. For forecast_abc, the fraction of the catch in numbers.
    numbers: NonNegative | None = None


@dataclass(frozen=True)
class LifeCycle:
    spawning_time: Proportion = 0.0  # When spawning happens, as a fraction of the year.
    # two_term keeps fish in the plus group for two years only, as some published figures need.
    plus_group: PlusGroup = "standard"


@dataclass(frozen=True)
class PerRecruit:
    f: float  # F per year, at a selectivity of 1.
    yield_kg: float  # Catch per recruit, in kilograms.
    spawning_biomass_kg: float  # Female spawning biomass per recruit of either sex, in kilograms.
    spawning_ratio: float  # That over its unfished level.


@dataclass(frozen=True)
class ReferencePoints:
    f35: float  # The F per year that leaves 35% of the unfished spawning biomass per recruit.
    f40: float  # The F per year that leaves 40%.
    b100_t: float  # Unfished female spawning biomass at mean recruitment, in tonnes.
    b40_t: float  # 40% of it, in tonnes.
    b35_t: float  # 35% of it, in tonnes.


class Schedule:
    """An at-age table as arrays with one row per sex. Half of the recruits are female."""

    def __init__(self, at_age: list[AtAge], cycle: LifeCycle) -> None:
        require(at_age, "at_age is empty.")
        self.cycle = cycle
        self.sexes = sorted({row.sex for row in at_age})
        self.ages = np.arange(min(row.age for row in at_age), max(row.age for row in at_age) + 1)
        require(self.sexes in (["all"], ["female"], ["female", "male"]), f"at_age has the sexes {self.sexes}.")
        require(len(self.ages) >= 2, "at_age has a single age; it needs at least two.")
        table = [sorted((row for row in at_age if row.sex == sex), key=lambda row: row.age) for sex in self.sexes]
        for sex, rows in zip(self.sexes, table, strict=True):
            ages = [row.age for row in rows]
            odd = [age for age in self.ages.tolist() if ages.count(age) != 1]
            require(not odd, f"at_age needs one row for each age, and lacks or repeats {odd[:10]} (sex {sex}).")
            lacking = [row.age for row in rows if row.maturity is None and sex != "male"]
            require(not lacking, f"at_age has no maturity at the ages {lacking[:10]}.")

        def column(name: str) -> Array:
            return np.array([[getattr(row, name) for row in rows] for rows in table], dtype=float)

        self.natural_mortality, self.selectivity = column("natural_mortality"), column("selectivity")
        self.weight_kg, self.numbers = column("weight_kg"), column("numbers")
        self.fishery_weight_kg = np.where(np.isnan(landed := column("fishery_weight_kg")), self.weight_kg, landed)
        self.recruit_shares = np.array([1.0 if sex == "all" else 0.5 for sex in self.sexes])
        female = np.array([[{"all": 0.5, "female": 1.0, "male": 0.0}[sex]] for sex in self.sexes])
        self.spawning_kg = female * self.weight_kg * np.nan_to_num(column("maturity"))
        require(self.spawning_kg.any(), "at_age has no mature females.")

    def mortality(self, f: Array | float) -> Array:
        """Z by sex and age. Any leading axes of f, such as draws, stay in front."""
        return self.natural_mortality + np.asarray(f)[..., None, None] * self.selectivity

    def spawning_biomass_t(self, numbers: Array, f: Array | float) -> Array:
        survival = np.exp(-self.cycle.spawning_time * self.mortality(f))
        return np.einsum("...sa,...sa,sa->...", numbers, survival, self.spawning_kg) / 1000

    def catch_t(self, numbers: Array, f: Array | float) -> Array:
        """Baranov: the sum of N w (F s / Z)(1 - exp(-Z))."""
        z = self.mortality(f)
        return (
            f
            * np.einsum("...sa,...sa,sa->...", numbers, -np.expm1(-z) / z, self.selectivity * self.fishery_weight_kg)
            / 1000
        )

    def biomass_t(self, numbers: Array) -> Array:
        return np.einsum("...sa,sa->...", numbers, self.weight_kg) / 1000

    def next_year(self, numbers: Array, f: Array | float, recruits: Array | float) -> Array:
        """Numbers a year on. `recruits` is by sex."""
        survival = np.exp(-self.mortality(f))
        survivors = numbers * survival
        aged = np.empty_like(survivors)
        aged[..., 0], aged[..., 1:] = recruits, survivors[..., :-1]
        aged[..., -1] += (
            survivors[..., -1] if self.cycle.plus_group == "standard" else aged[..., -1] * survival[..., -1]
        )
        return aged

    def survivors(self, f: float) -> Array:
        """Numbers at age from one recruit per year."""
        survival = np.exp(-self.mortality(f))
        numbers = np.cumprod(np.column_stack([self.recruit_shares, survival[:, :-1]]), axis=1)
        numbers[:, -1] *= 1 / (1 - survival[:, -1]) if self.cycle.plus_group == "standard" else 1 + survival[:, -1]
        return numbers

    def spawning_per_recruit_t(self, f: float) -> float:
        return float(self.spawning_biomass_t(self.survivors(f), f))

    def f_for_ratio(self, ratio: float) -> float:
        target = ratio * self.spawning_per_recruit_t(0)
        require(
            self.spawning_per_recruit_t(MAX_F) < target,
            f"no fishing rate brings spawning down to {ratio:g} of its unfished level: "
            "too many fish spawn before they are selected. Check selectivity and maturity.",
        )
        return scipy.optimize.brentq(lambda f: self.spawning_per_recruit_t(f) - target, 0, MAX_F, xtol=1e-13)

    def f_for_catch(self, numbers: Array, catch_t: float) -> Array:
        """The F that takes a catch, by Newton's method from below, where the curve's bend makes it safe."""
        most = float(np.min(self.catch_t(numbers, MAX_F)))
        require(
            catch_t < most, f"a catch of {catch_t:g} t is more than the stock can yield, {most:g} t. Check the units."
        )
        f = np.zeros(numbers.shape[:-2])
        for _ in range(100):
            taken = self.catch_t(numbers, f)
            if np.max(np.abs(taken - catch_t)) <= 1e-12 * catch_t:
                break
            f = f + (catch_t - taken) * 1e-7 / (self.catch_t(numbers, f + 1e-7) - taken)
        return f

    def reference_points(self, mean_recruits: float) -> ReferencePoints:
        b100 = mean_recruits * self.spawning_per_recruit_t(0)
        return ReferencePoints(self.f_for_ratio(0.35), self.f_for_ratio(0.4), b100, 0.4 * b100, 0.35 * b100)


AtAgeTable = Annotated[list[AtAge], "One row per age, and per sex if there are two. The last age is a plus group."]
Cycle = Annotated[LifeCycle, "When spawning happens, and the form of the plus group."]
DEFAULT_CYCLE = LifeCycle()


@udf
def per_recruit(
    at_age: AtAgeTable,
    rates: Annotated[list[NonNegative], "Fishing rates per year, at a selectivity of 1."],
    cycle: Cycle = DEFAULT_CYCLE,
) -> list[PerRecruit]:
    """Yield and female spawning biomass per recruit at each fishing rate, and the latter's ratio to no fishing."""
    schedule = Schedule(at_age, cycle)
    unfished = schedule.spawning_per_recruit_t(0)
    curve = []
    for f in sorted(rates):
        spawning = schedule.spawning_per_recruit_t(f)
        curve.append(
            PerRecruit(
                f, 1000 * float(schedule.catch_t(schedule.survivors(f), f)), 1000 * spawning, spawning / unfished
            )
        )
    return curve


@udf
def f_spr(
    at_age: AtAgeTable,
    ratio: Annotated[OpenProportion, "Spawning biomass per recruit over its unfished level: 0.4 gives F40%."],
    cycle: Cycle = DEFAULT_CYCLE,
) -> float:
    """The fishing rate that leaves a given share of the unfished spawning biomass per recruit."""
    return Schedule(at_age, cycle).f_for_ratio(ratio)


@udf
def reference_points(
    at_age: AtAgeTable,
    mean_recruits: Annotated[Positive, "Mean recruitment in fish of both sexes."],
    cycle: Cycle = DEFAULT_CYCLE,
) -> ReferencePoints:
    """F35% and F40%, and B100%, B40% and B35% in tonnes of female spawners."""
    return Schedule(at_age, cycle).reference_points(mean_recruits)
