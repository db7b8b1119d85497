"""A curve and the per-recruit routine together give MSY, and the ratio of yield to biomass that Tier 1 applies."""

import math
from dataclasses import dataclass, field, replace
from typing import Annotated

import numpy as np
import scipy

from groundfish_udfs.declare import Age, Array, NonNegative, Positive, Year, udf
from groundfish_udfs.errors import BadArgument, require, require_unique
from groundfish_udfs.per_recruit import MAX_F, Schedule, Sex
from groundfish_udfs.projection.scenarios import FIRST_YEAR_CLASS
from groundfish_udfs.projection.state import StockState, YearValue
from groundfish_udfs.results import FitSummary, ParameterEstimate
from groundfish_udfs.stock_recruit.curves import Curve, Form, fit_curve

FEWEST_PAIRS = 10
STEP = 1e-3  # of the central difference in ln alpha; a smaller one magnifies the error in finding F_MSY


@dataclass(frozen=True)
class Selected:
    described_in = "selectivity_at_age"

    sex: Sex
    age: Age
    selectivity: NonNegative


@dataclass(frozen=True)
class CurveSettings:
    described_in = "stock_recruit"

    curve: Form = "ricker"
    first_recruit_year: Year | None = None
    last_recruit_year: Year | None = None  # Their last year. Empty means the state's.
    sigma_r: Positive | None = None
    youngest_age: Age | None = None
    ratio_plus_group: bool = True
    ratio_sd: NonNegative | None = None
    msy_selectivity: list[Selected] | None = None  # The selectivity for MSY, at every age. Empty means the state's.


@dataclass(frozen=True)
class Pair:
    year: int  # The year in which the recruits reach the first age.
    spawning_biomass_t: float  # The female spawning biomass that bore them, in tonnes.
    recruits: float  # Fish of both sexes.
    predicted_recruits: float  # The curve's median, in fish.


@dataclass(frozen=True)
class Equilibrium:
    f: float  # F per year, at a selectivity of 1.
    spawning_biomass_t: float  # Female spawning biomass at equilibrium, in tonnes.
    recruits: float  # Fish of both sexes per year.
    yield_t: float  # Catch in tonnes per year.


@dataclass(frozen=True)
class MsyPoints:
    alpha: float  # Recruits per tonne of spawners as the stock nears zero.
    beta: float  # The curve's density dependence, per tonne of spawners.
    sigma_r: float  # Standard deviation of log recruitment about the curve.
    mean_recruits: float  # The mean of the recruitments that were fitted, in fish.
    unfished_spawning_biomass_t: float  # Female spawning biomass at equilibrium with no fishing, in tonnes.
    f_msy: float  # The F per year that gives the highest yield, at a selectivity of 1.
    b_msy_t: float  # Female spawning biomass at that F, in tonnes.
    msy_t: float  # That yield, in tonnes per year.
    ratio: float  # The yield ratio: MSY over the biomass from youngest_age on, per year.
    ratio_sd: float  # The standard deviation of its logarithm.
    harmonic_mean: float  # The ratio's harmonic mean, which is Tier 1's highest ABC rate.
    arithmetic_mean: float  # Its arithmetic mean, which is Tier 1's OFL rate.


@dataclass(frozen=True)
class CurveFit:
    summary: FitSummary  # The verdict and the parameters. Its objective is half the sum of squared log residuals.
    points: MsyPoints | None = None  # MSY and its rates. Empty if the fit failed.
    pairs: list[Pair] = field(default_factory=list)  # The spawners and recruits that were fitted.
    # The stock and its yield, from no fishing to four times F_MSY.
    equilibria: list[Equilibrium] = field(default_factory=list)


def msy_schedule(state: StockState, settings: CurveSettings) -> Schedule:
    if settings.msy_selectivity is None:
        return Schedule(state.at_age, state.cycle)
    given = {(row.sex, row.age): row.selectivity for row in settings.msy_selectivity}
    at_age = []
    for row in state.at_age:
        selectivity = given.get((row.sex, row.age), given.get(("all", row.age)))
        if selectivity is None:
            raise BadArgument(f"msy_gear has no selectivity at age {row.age} (sex {row.sex}). Add it for every age.")
        at_age.append(replace(row, selectivity=selectivity))
    return Schedule(at_age, state.cycle)


def counted_biomass_t(schedule: Schedule, numbers: Array, settings: CurveSettings) -> float:
    """The biomass to which Tier 1's rate applies."""
    return float(schedule.biomass_t(numbers * (schedule.ages >= (settings.youngest_age or 0))))


def _equilibrium(curve: Curve, schedule: Schedule, f: float) -> Equilibrium:
    spawning_t = schedule.spawning_per_recruit_t(f)
    recruits = curve.equilibrium_recruits(spawning_t)
    return Equilibrium(f, recruits * spawning_t, recruits, recruits * float(schedule.catch_t(schedule.survivors(f), f)))


def _at_msy(curve: Curve, schedule: Schedule) -> Equilibrium:
    def yield_t(f: float) -> float:
        return _equilibrium(curve, schedule, f).yield_t

    gain = math.exp(curve.log_alpha) * schedule.spawning_per_recruit_t(0)
    require(
        gain > 1,
        f"the stock cannot replace itself: unfished, a recruit leaves at most {gain:.3g} recruits. "
        "Give recruitment in fish and spawning biomass in tonnes",
    )
    rates = np.geomspace(1e-5, MAX_F, 140)
    best = int(np.argmax([yield_t(f) for f in rates]))
    require(
        0 < best < len(rates) - 1,
        f"yield is highest at F = {rates[best]:g}, the end of the range searched, so there is no F_MSY. "
        "Check selectivity, maturity, and the units of recruitment and spawning biomass",
    )
    found = scipy.optimize.minimize_scalar(
        lambda f: -yield_t(f), bounds=(rates[best - 1], rates[best + 1]), method="bounded", options={"xatol": 1e-12}
    )
    return _equilibrium(curve, schedule, float(found.x))


def _ratio(schedule: Schedule, f: float, settings: CurveSettings) -> float:
    numbers = schedule.survivors(f)
    yield_t = float(schedule.catch_t(numbers, f))
    if not settings.ratio_plus_group:
        numbers[:, -1] = numbers[:, -2] * np.exp(-schedule.mortality(f)[:, -2])
    return yield_t / counted_biomass_t(schedule, numbers, settings)


def _ratio_sd(curve: Curve, covariance: Array, schedule: Schedule, settings: CurveSettings) -> float:
    """The delta method. Beta only scales the stock, so F_MSY and the ratio depend on alpha alone."""
    lower, upper = (
        _ratio(schedule, _at_msy(replace(curve, log_alpha=curve.log_alpha + step), schedule).f, settings)
        for step in (-STEP, STEP)
    )
    return abs(math.log(upper / lower)) / (2 * STEP) * math.sqrt(covariance[0, 0])


def _pairs(state: StockState, spawners: list[YearValue], settings: CurveSettings) -> Array:
    """Rows of year, spawners and recruits."""
    lag = min(row.age for row in state.at_age)
    parents_t = {row.year + lag: row.value for row in spawners}
    parents_t = parents_t or {row.year + lag: row.spawning_biomass_t for row in state.history}
    last, usual = settings.last_recruit_year or state.year, FIRST_YEAR_CLASS + lag
    first = settings.first_recruit_year or (usual if any(usual <= row.year <= last for row in state.recruitment) else 0)
    pairs = sorted(
        (row.year, parents_t[row.year], row.value)
        for row in state.recruitment
        if first <= row.year <= last and row.year in parents_t
    )
    require(
        len(pairs) >= FEWEST_PAIRS,
        f"there are {len(pairs)} pairs of spawners and recruits, and a curve needs {FEWEST_PAIRS}. "
        "Add years, or widen first_recruit_year and last_recruit_year",
    )
    require(np.min(pairs) > 0, "a year has no spawners or no recruits. Give values above 0")
    return np.array(pairs, dtype=float)


def _fit(pairs: Array, schedule: Schedule, settings: CurveSettings) -> CurveFit:
    years, spawners_t, recruits = pairs.T
    curve = fit_curve(settings.curve, spawners_t, recruits)
    predicted = spawners_t * np.exp(curve.log_recruits_per_t(spawners_t))
    residuals, gradient = np.log(recruits / predicted), curve.gradient(spawners_t)
    sigma_r = settings.sigma_r or math.sqrt(residuals @ residuals / (len(years) - 2))
    covariance = np.asarray(sigma_r**2 * np.linalg.inv(gradient.T @ gradient), dtype=float)
    best = _at_msy(curve, schedule)
    ratio = _ratio(schedule, best.f, settings)
    sd = _ratio_sd(curve, covariance, schedule, settings) if settings.ratio_sd is None else settings.ratio_sd
    alpha, (alpha_cv, beta_cv) = math.exp(curve.log_alpha), np.sqrt(np.diag(covariance)).tolist()
    points = MsyPoints(
        alpha=alpha,
        beta=curve.beta_per_t,
        sigma_r=sigma_r,
        mean_recruits=float(recruits.mean()),
        unfished_spawning_biomass_t=_equilibrium(curve, schedule, 0).spawning_biomass_t,
        f_msy=best.f,
        b_msy_t=best.spawning_biomass_t,
        msy_t=best.yield_t,
        ratio=ratio,
        ratio_sd=sd,
        harmonic_mean=ratio * math.exp(-(sd**2) / 2),
        arithmetic_mean=ratio * math.exp(sd**2 / 2),
    )
    parameters = [
        ParameterEstimate("alpha", alpha, alpha * alpha_cv),
        ParameterEstimate("beta", points.beta, points.beta * beta_cv),
        ParameterEstimate("sigma_r", sigma_r),
    ]
    half_squares, steepest = float(residuals @ residuals / 2), float(np.abs(residuals @ gradient).max())
    return CurveFit(
        FitSummary(True, "converged", half_squares, steepest, 2, parameters),
        points,
        [Pair(int(year), *rest) for year, *rest in np.column_stack([pairs, predicted]).tolist()],
        [_equilibrium(curve, schedule, f) for f in np.linspace(0, 4 * best.f, 81).tolist()],
    )


@udf
def fit_stock_recruit(
    state: Annotated[StockState, "Schedules at age, and past recruitment."],
    spawners: Annotated[list[YearValue], "Female spawning biomass in tonnes; if empty, that of the state's history."],
    settings: Annotated[CurveSettings, "The curve, its years, and the biomass to which the yield ratio applies."],
) -> CurveFit:
    """A Ricker or Beverton-Holt curve with MSY, F_MSY, B_MSY, and the harmonic and arithmetic means of MSY over
    biomass. Data that give no MSY give a failed fit, with the reason."""
    require_unique("spawners", "year", (row.year for row in spawners))
    schedule = msy_schedule(state, settings)
    require(
        (settings.youngest_age or 0) <= schedule.ages[-1],
        f"youngest_age is {settings.youngest_age}, above the last age, {schedule.ages[-1]}. Lower it.",
    )
    try:
        return _fit(_pairs(state, spawners, settings), schedule, settings)
    except BadArgument as error:
        return CurveFit(FitSummary(False, str(error)))
