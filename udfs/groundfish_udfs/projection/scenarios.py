"""The seven harvest scenarios, with the control rule applied inside each draw of recruitment."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Annotated

import numpy as np
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array, Count, NonNegative, OpenProportion, Positive, Proportion, Year, udf
from groundfish_udfs.errors import require
from groundfish_udfs.per_recruit import AtAge, PerRecruit, ReferencePoints, Schedule, per_recruit
from groundfish_udfs.projection.state import StockState, YearValue
from groundfish_udfs.tiers import ALPHA, SEA_LION_CUT_OFF, sloping_rule, sub_tier

YEARS = 14  # the last year with a known catch and 13 more, as the status tests need
FIRST_YEAR_CLASS = 1977  # the ocean's regime changed then, so the Council leaves earlier recruitment out
Policy = Callable[[int, Array], Array]  # F for each draw, from the years ahead and the numbers at age


@dataclass(frozen=True)
class ProjectionSettings:
    described_in = "projection"

    catch_t: NonNegative  # The whole catch of the state's own year, in tonnes.
    next_year_catch_t: NonNegative | None = None
    abc_fraction: Proportion = 1.0
    # First year of the recruitment that is averaged and drawn from. Empty means that of the 1977 year class.
    first_recruit_year: Year | None = None
    last_recruit_year: Year | None = None  # Its last year. Empty means the state's.
    alpha: OpenProportion = ALPHA
    draws: Annotated[int, Ge(10), Le(100_000)] = 1000
    seed: Count = 1
    # Tonnes known to be caught in each year after the state's own, in order. Limits follow the last.
    later_catches_t: list[NonNegative] = field(default_factory=list)
    # Whether scenarios 1 to 5 take the assumed catches. With false they move only the second year of limits.
    next_year_catch_in_scenarios: bool = True
    approaching_years: Annotated[int, Ge(2), Le(3)] = 2
    is_sea_lion_prey: bool = False  # Whether the ABC is 0 when spawning biomass is under B20%.
    # Tonnes assumed for years after the last known catch.
    future_catches_t: list[YearValue] = field(default_factory=list)
    centre_draws: bool = False
    has_buffer: bool = False
    b100_t: Positive | None = None


@dataclass(frozen=True)
class Projected:
    # 1 is the highest ABC, 2 the author's, 3 half the rate of 1, 4 recent F, 5 no fishing, 6 the OFL, and 7 the highest
    # ABC for two years and then the OFL.
    scenario: int
    year: int
    quantity: str  # One of catch, spawning_biomass and biomass, in tonnes, or fishing_mortality, per year.
    mean: float  # The mean over the draws, in the quantity's unit.
    sd: float  # Their standard deviation.
    q05: float  # Their 5% point.
    median: float  # Their median.
    q95: float  # Their 95% point.


@dataclass(frozen=True)
class YearLimits:
    year: int
    tier: str  # The tier with its sub-tier, such as 3a.
    # Tonnes on 1 January. In Tiers 1 and 2, those from youngest_age on; in Tier 1, their geometric mean.
    biomass: float
    spawning_biomass: float  # Female spawning biomass in tonnes.
    f_ofl: float  # The OFL's rate per year. In Tier 1 the rates are catch over biomass.
    max_f_abc: float  # The highest rate allowed for the ABC, per year.
    f_abc: float  # The author's rate, per year.
    ofl: float  # Overfishing level in tonnes.
    max_abc: float  # The highest ABC allowed, in tonnes.
    abc: float  # The ABC at the author's rate, in tonnes.


@dataclass(frozen=True)
class Projection:
    points: ReferencePoints  # F35%, F40% and the biomass levels.
    mean_recruits: float  # Mean recruitment, in fish of both sexes.
    recruit_cv: float  # The CV of the recruitment that is drawn, as a fraction.
    natural_mortality: float  # M per year, as the mean over ages; of females, if there are two sexes.
    spawning_biomass_t: float  # Female spawning biomass in the last year with a known catch, in tonnes.
    is_overfished: bool  # Whether that is below half of B35%, or below B35% both then and ten years on in scenario 6.
    is_approaching_overfished: bool  # The same test in scenario 7, from approaching_years ahead.
    limits: list[YearLimits]  # The two years after the last known catch, as means over the draws.
    scenarios: list[Projected]  # One row per scenario, quantity and year.
    curve: list[PerRecruit]  # Yield and spawning per recruit, from no fishing to three times F35%.
    first_recruit_year: int  # The first year of the recruitment that was used.
    last_recruit_year: int  # Its last year.
    at_age: list[AtAge]  # The stock in the first year of limits, with its numbers as means over the draws.


def _averaged_recruitment(state: StockState, settings: ProjectionSettings) -> list[YearValue]:
    last = settings.last_recruit_year or state.year
    usual = FIRST_YEAR_CLASS + min(row.age for row in state.at_age)
    first = settings.first_recruit_year or (usual if any(usual <= row.year <= last for row in state.recruitment) else 0)
    kept = [row for row in state.recruitment if first <= row.year <= last]
    require(
        kept and all(row.value for row in kept), f"state.recruitment needs values above 0 between {first} and {last}."
    )
    return kept


class Projector:
    """Years are counted ahead from the last with a known catch, so the earlier known ones are negative."""

    def __init__(self, state: StockState, settings: ProjectionSettings) -> None:
        self.settings, self.schedule = settings, Schedule(state.at_age, state.cycle)
        require(np.isfinite(self.schedule.numbers).all(), "state.at_age lacks numbers at some ages.")
        self.first = Schedule(state.first_year_at_age, state.cycle) if state.first_year_at_age else self.schedule
        require(
            self.first.sexes == self.schedule.sexes and np.array_equal(self.first.ages, self.schedule.ages),
            "state.first_year_at_age needs the sexes and ages of state.at_age.",
        )
        self.recruitment = _averaged_recruitment(state, settings)
        recruits = np.sort([row.value for row in self.recruitment])
        # Inverse Gaussian by maximum likelihood: the arithmetic mean A, and CV^2 = A / H - 1 with H the harmonic mean.
        self.mean_recruits = float(recruits.mean())
        self.recruit_cv = float(np.sqrt(max(self.mean_recruits * float(np.mean(1 / recruits)) - 1, 0)))
        if settings.b100_t is not None:
            self.mean_recruits = settings.b100_t / self.schedule.spawning_per_recruit_t(0)
        shape = 1 / max(self.recruit_cv**2, 1e-12)
        self.n_later = len(settings.later_catches_t)
        draws = np.random.default_rng(settings.seed).wald(1, shape, (self.n_later + YEARS, settings.draws))
        if settings.centre_draws:
            draws /= draws.mean(axis=1, keepdims=True)
        self.recruits = self.mean_recruits * draws
        self.points = self.schedule.reference_points(self.mean_recruits)
        first_f = self.first.f_for_catch(self.schedule.numbers, settings.catch_t)
        numbers = np.broadcast_to(self.schedule.numbers, (settings.draws, *self.schedule.numbers.shape))
        last_known = state.year + self.n_later
        self.assumed_t = {row.year - last_known: row.value for row in settings.future_catches_t}  # by years ahead
        if settings.next_year_catch_t is not None:
            self.assumed_t[1] = settings.next_year_catch_t
        self.known = [(numbers, np.full(settings.draws, first_f))]  # numbers and F of each year with a known catch
        for ahead, catch_t in enumerate(settings.later_catches_t, 1 - self.n_later):
            numbers = self.advance(*self.known[-1], ahead)
            self.known.append((numbers, self.schedule.f_for_catch(numbers, catch_t)))

    def authors_rule(self, numbers: Array) -> Array:
        bend = self.points.f35 / self.points.f40 if self.settings.has_buffer else 1.0
        return self.abc_rule(numbers, self.settings.abc_fraction, bend)

    def abc_rule(self, numbers: Array, share: float = 1.0, bend: float = 1.0) -> Array:
        f = self.rule(numbers, share * self.points.f40, bend)
        if self.settings.is_sea_lion_prey:
            return f * (self.schedule.spawning_biomass_t(numbers, f) >= SEA_LION_CUT_OFF * self.points.b100_t)
        return f

    def rule(self, numbers: Array, full_f: float, bend: float = 1.0) -> Array:
        """F falls below `bend` times B40%. Spawning biomass depends on F in turn, so the two are iterated."""
        f = np.full(len(numbers), self.points.f40)
        moving = np.arange(len(numbers))
        for step in range(4):
            spawning = self.schedule.spawning_biomass_t(numbers[moving], f[moving] if step else self.points.f40)
            allowed = full_f * sloping_rule(spawning / (bend * self.points.b40_t), self.settings.alpha)
            changed = allowed != f[moving]
            f[moving] = allowed
            moving = moving[changed]
        return f

    def advance(self, numbers: Array, f: Array, ahead: int) -> Array:
        recruits = self.recruits[self.n_later + ahead][:, None] * self.schedule.recruit_shares
        schedule = self.first if self.n_later + ahead == 1 else self.schedule
        return schedule.next_year(numbers, f, recruits)

    def run(self, policy: Policy, assumed_t: dict[int, float]) -> dict[str, Array]:
        """Each quantity by year and draw, from the state's year on."""
        schedule = self.schedule

        def quantities(schedule: Schedule, numbers: Array, f: Array) -> list[Array]:
            return [
                schedule.catch_t(numbers, f),
                schedule.spawning_biomass_t(numbers, f),
                schedule.biomass_t(numbers),
                f,
            ]

        numbers, f = self.known[-1]
        years = [quantities(schedule if i else self.first, *year) for i, year in enumerate(self.known)]
        for ahead in range(1, YEARS):
            numbers = self.advance(numbers, f, ahead)
            f = schedule.f_for_catch(numbers, assumed_t[ahead]) if ahead in assumed_t else policy(ahead, numbers)
            years.append(quantities(schedule, numbers, f))
        names = "catch", "spawning_biomass", "biomass", "fishing_mortality"
        return dict(zip(names, np.swapaxes(years, 0, 1), strict=True))

    def limits(self, year: int) -> list[YearLimits]:
        (numbers, f), schedule, settings, limits = self.known[-1], self.schedule, self.settings, []
        for ahead in (1, 2):
            numbers = self.advance(numbers, f, ahead)
            rates = [
                self.rule(numbers, self.points.f35),
                self.abc_rule(numbers),
                self.authors_rule(numbers),
            ]
            spawning = float(schedule.spawning_biomass_t(numbers, rates[1]).mean())
            tier = "3" + sub_tier(spawning / self.points.b40_t, settings.alpha)
            catches = [float(schedule.catch_t(numbers, rate).mean()) for rate in rates]
            biomass = float(schedule.biomass_t(numbers).mean())
            limits.append(
                YearLimits(year + ahead, tier, biomass, spawning, *(float(rate.mean()) for rate in rates), *catches)
            )
            if ahead == 1:
                f = schedule.f_for_catch(numbers, self.assumed_t[1]) if 1 in self.assumed_t else rates[2]
        return limits


def is_below_threshold(spawning_now: float, spawning_in_ten_years: float, b35: float) -> bool:
    """Below half of B35%; or below B35% and not expected to reach it in ten years."""
    return bool(spawning_now < b35 / 2 or (spawning_now < b35 and spawning_in_ten_years < b35))


@udf
def project_stock(
    state: Annotated[StockState, "Numbers and schedules at age in the last year, and past recruitment."],
    settings: Annotated[
        ProjectionSettings, "That year's catch and any later known ones, the years of recruitment, and the draws."
    ],
) -> Projection:
    """Reference points, two years of ABC and OFL, the seven scenarios to 13 years after the last known catch,
    and the status tests."""
    projector = Projector(state, settings)
    points, rule, abc_rule = projector.points, projector.rule, projector.abc_rule
    recent_f = float(projector.known[-1][1].mean()) if state.recent_f is None else state.recent_f
    policies: dict[int, Policy] = {
        1: lambda _, numbers: abc_rule(numbers),
        2: lambda _, numbers: projector.authors_rule(numbers),
        3: lambda _, numbers: abc_rule(numbers, 0.5),
        4: lambda _, numbers: np.full(len(numbers), recent_f),
        5: lambda _, numbers: np.zeros(len(numbers)),
        6: lambda _, numbers: rule(numbers, points.f35),
        7: lambda ahead, numbers: abc_rule(numbers) if ahead <= 2 else rule(numbers, points.f35),
    }
    scenarios, spawning = [], {}
    for scenario, policy in policies.items():
        takes_assumed = settings.next_year_catch_in_scenarios and scenario <= 5  # 6 and 7 test the status
        results = projector.run(policy, projector.assumed_t if takes_assumed else {})
        spawning[scenario] = results["spawning_biomass"].mean(axis=1)[projector.n_later :]
        for quantity, draws in results.items():
            columns = np.vstack([draws.mean(axis=1), draws.std(axis=1), np.quantile(draws, [0.05, 0.5, 0.95], axis=1)])
            scenarios += [
                Projected(scenario, state.year + i, quantity, *row) for i, row in enumerate(columns.T.tolist())
            ]
    numbers = projector.advance(*projector.known[-1], 1).mean(axis=0)
    sexes, ages = projector.schedule.sexes, projector.schedule.ages
    return Projection(
        points,
        projector.mean_recruits,
        projector.recruit_cv,
        float(projector.schedule.natural_mortality[0].mean()),
        float(spawning[6][0]),
        is_below_threshold(spawning[6][0], spawning[6][10], points.b35_t),
        is_below_threshold(
            spawning[7][settings.approaching_years], spawning[7][settings.approaching_years + 10], points.b35_t
        ),
        projector.limits(state.year + projector.n_later),
        scenarios,
        per_recruit(state.at_age, np.linspace(0, 3 * points.f35, 61).tolist(), state.cycle),
        min(row.year for row in projector.recruitment),
        max(row.year for row in projector.recruitment),
        [replace(row, numbers=numbers[sexes.index(row.sex), row.age - ages[0]]) for row in state.at_age],
    )
