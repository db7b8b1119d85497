"""The model's equations. X is log biomass, and a year is two half steps with that year's fishing rate f:

    X <- T X + (1 - T)(ln k - f / a),   P <- T^2 P + Q,   T = exp(-a / 2).

At mid-year, ln survey = X + ln q + error and ln catch = X + ln f + error. The functions work on numbers and on
CasADi expressions alike.
"""

import math
from dataclasses import dataclass, field

import casadi as ca

from groundfish_udfs.autodiff import Expression
from groundfish_udfs.production.inputs import ProductionData, ProductionSettings


@dataclass(frozen=True)
class Rates:
    a: Expression
    log_k: Expression
    f: list[Expression]  # one per year


@dataclass(frozen=True)
class State:
    mean: Expression
    variance: Expression


@dataclass(frozen=True)
class Innovation:
    source: str
    year: int
    error: Expression
    variance: Expression


@dataclass
class Filtered:
    """States at each half step, from the first 1 January to the one after the last year."""

    predicted: list[State]
    updated: list[State]
    innovations: list[Innovation] = field(default_factory=list)


def half_step(state: State, rates: Rates, f: Expression, process_sd: float) -> State:
    carried = ca.exp(-rates.a / 2)
    equilibrium = rates.log_k - f / rates.a
    return State(carried * state.mean + (1 - carried) * equilibrium, carried**2 * state.variance + process_sd**2)


def run_filter(data: ProductionData, rates: Rates, initial_log_biomass: Expression) -> Filtered:
    surveys = {row.year: row for row in data.surveys}
    state = State(initial_log_biomass, 0.0)
    run = Filtered([state], [state])
    for catch, f in zip(data.catches, rates.f, strict=True):
        state = half_step(state, rates, f, data.settings.process_sd)
        run.predicted.append(state)

        observations = []  # each as an observation of X itself
        if survey := surveys.get(catch.year):
            observations.append(("survey", math.log(survey.value / data.settings.catchability), survey.cv**2))
        if catch.catch > 0:
            observations.append(("catch", math.log(catch.catch) - ca.log(f), catch.log_variance))
        for source, observed, observation_variance in observations:
            error, variance = observed - state.mean, state.variance + observation_variance
            run.innovations.append(Innovation(source, catch.year, error, variance))
            gain = state.variance / variance
            state = State(state.mean + gain * error, (1 - gain) * state.variance)
        run.updated.append(state)

        state = half_step(state, rates, f, data.settings.process_sd)
        run.predicted.append(state)
        run.updated.append(state)
    return run


def initial_state(data: ProductionData, rates: Rates) -> State:
    """Rosenberg's concentrated estimate. Innovations are linear in the first state, v = v0 - w X0, so X0 is their
    weighted regression. The variance is that of the estimate."""
    from_zero, from_one = run_filter(data, rates, 0.0).innovations, run_filter(data, rates, 1.0).innovations
    terms = [(zero, zero.error - one.error) for zero, one in zip(from_zero, from_one, strict=True)]
    information = sum(w**2 / zero.variance for zero, w in terms)
    return State(sum(w * zero.error / zero.variance for zero, w in terms) / information, 1 / information)


def smooth(run: Filtered, rates: Rates) -> list[State]:
    """Rauch-Tung-Striebel: each half step's state given all the data."""
    smoothed = [run.updated[-1]]
    for state, ahead in zip(run.updated[-2::-1], run.predicted[:0:-1], strict=True):
        gain = state.variance * ca.exp(-rates.a / 2) / ahead.variance
        later = smoothed[-1]
        smoothed.append(
            State(
                state.mean + gain * (later.mean - ahead.mean),
                state.variance + gain**2 * (later.variance - ahead.variance),
            )
        )
    return smoothed[::-1]


def likelihood_components(run: Filtered, rates: Rates, settings: ProductionSettings) -> dict[str, Expression]:
    """Negative log likelihood without constants, and a lognormal prior on a whose mean is `prior_mean_a`."""
    components: dict[str, Expression] = {"survey": 0.0, "catch": 0.0}
    for innovation in run.innovations:
        components[innovation.source] += (ca.log(innovation.variance) + innovation.error**2 / innovation.variance) / 2
    if settings.prior_mean_a is not None:
        variance = settings.prior_cv_a**2
        components["prior:log_a"] = (ca.log(rates.a / settings.prior_mean_a) + variance / 2) ** 2 / (2 * variance)
    return components
