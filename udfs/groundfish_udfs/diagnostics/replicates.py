"""One replicate of each diagnostic. Each takes the subject, its fit and a random generator of its own, and gives the
refit with the rows that follow from it."""

import math
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from groundfish_udfs.diagnostics.subject import Prior, Quantities, Subject
from groundfish_udfs.optimiser import Fit, minimise

Outcome = tuple[Fit, list]
Generator: TypeAlias = "np.random.Generator"  # quoted, as elsewhere, so that a query does not wait for numpy.random


@dataclass(frozen=True)
class PeelPoint:
    peel: int  # Count of years dropped.
    last_year: int  # The last year that is kept.
    area: str
    quantity: str
    year: int
    estimate: float  # The peel's estimate, in the unit of the fit's series.
    full_estimate: float  # That from all the data.


@dataclass(frozen=True)
class Hindcast:
    survey: str
    area: str
    year: int
    observed: float  # The index value, in the survey's unit.
    predicted: float  # Its prediction from the earlier data.
    naive: float  # The latest earlier value above 0.


@dataclass(frozen=True)
class ProfilePoint:
    parameter: str  # The parameter that is held, as it is estimated, such as log_a.
    value: float  # The value at which it is held, on that scale.
    component: str  # The part of the likelihood, or total.
    nll: float  # Its negative log likelihood; no unit.


@dataclass(frozen=True)
class PriorResult:
    prior: str  # The parameter whose prior was changed.
    prior_mean: float  # The mean tried, in the parameter's unit.
    prior_sd: float  # The standard deviation tried, of the logarithm.
    quantity: str  # A parameter that has a prior, or a quantity in the last year, such as biomass.
    estimate: float  # Its estimate under that prior, in the fit's unit.
    base_estimate: float  # That under the model's own prior.


@dataclass(frozen=True)
class Jitter:
    replicate: int  # The refit's number, from 1.
    last_biomass_ratio: float  # The stock's size in the last year, over that of the fit itself.


@dataclass(frozen=True)
class Recovery:
    area: str
    quantity: str
    year: int
    relative_error: float  # The refit's estimate over the simulated truth, less 1.
    is_covered: bool  # Whether the refit's 95% interval holds the truth.


def peel(subject: Subject, base: Fit, rng: Generator, years: int) -> Outcome:
    """From a cold start: even the starting values know nothing of the later years."""
    shorter = subject.peeled(subject.last_year - years)
    fit, full = shorter.model.fit(), subject.quantities(base.estimates)
    estimates = shorter.quantities(fit.estimates).items()
    return fit, [
        PeelPoint(years, shorter.last_year, *key, value, full[key])
        for key, value in estimates
        if key[2] <= shorter.last_year
    ]


def hindcast(subject: Subject, base: Fit, rng: Generator, years: int) -> Outcome:
    fit, predictions = subject.hindcast(subject.last_year - years + 1)
    rows = []
    for predicted in predictions:
        series = {
            v.year: v.value
            for v in subject.indices
            if (v.survey, v.area) == (predicted.survey, predicted.area) and v.value > 0
        }
        if predicted.year in series and (earlier := [year for year in series if year < predicted.year]):
            rows.append(
                Hindcast(
                    predicted.survey,
                    predicted.area,
                    predicted.year,
                    series[predicted.year],
                    predicted.value,
                    series[max(earlier)],
                )
            )
    return fit, rows


def profile(subject: Subject, base: Fit, rng: Generator, position: int, value: float) -> Outcome:
    parameters = list(subject.model.parameters)
    parameters[position] = replace(parameters[position], lower=value, upper=value, may_rest_on_bound=True)
    regression = base.covariance[position] / (base.covariance[position, position] or np.inf)  # how the others follow it
    start = base.estimates + regression * (value - base.estimates[position])
    fit = minimise(subject.model.objective, parameters, start=start, curvature=base.curvature)
    components = subject.components(fit.estimates) | {"total": fit.objective}
    return fit, [
        ProfilePoint(base.names[position], value, name, nll) for name, nll in components.items() if name != "centring"
    ]


def prior(subject: Subject, base: Fit, rng: Generator, changed: Prior) -> Outcome:
    variant = subject.with_prior(changed)
    fit = variant.model.fit(base.estimates)

    def results(of: Fit) -> dict[str, float]:
        named = dict(zip(of.names, of.estimates, strict=True))
        with_priors = {
            p.parameter: math.exp(named[f"log_{p.parameter}"])
            for p in subject.priors()
            if f"log_{p.parameter}" in named
        }
        return with_priors | _in_last_year(subject, subject.quantities(of.estimates))

    before = results(base)
    return fit, [
        PriorResult(changed.parameter, changed.mean, changed.sd, name, value, before[name])
        for name, value in results(fit).items()
    ]


def jitter(subject: Subject, base: Fit, rng: Generator, replicate: int, sd: float) -> Outcome:
    fit = subject.refit(base.estimates + rng.normal(0, sd, len(base.names)), base)
    after, before = (next(iter(_in_last_year(subject, subject.quantities(f.estimates)).values())) for f in (fit, base))
    return fit, [Jitter(replicate, after / before)]


def self_test(subject: Subject, base: Fit, rng: Generator) -> Outcome:
    simulated, truth = subject.simulated(base.estimates, rng)
    fit = simulated.model.fit()
    points = [
        (point, truth.get((point.area, point.quantity, point.year)))
        for point in (simulated.model.series(fit) if fit.converged else [])
    ]
    return fit, [
        Recovery(p.area, p.quantity, p.year, p.estimate / true - 1, bool(p.lower <= true <= p.upper))
        for p, true in points
        if true
    ]


def residuals(subject: Subject, base: Fit, rng: Generator) -> Outcome:
    return base, subject.residuals(base.estimates, rng)


def _in_last_year(subject: Subject, quantities: Quantities) -> dict[str, float]:
    """By quantity, with the stock's size first. Where there are several areas the last is their total."""
    return {quantity: value for (_, quantity, year), value in quantities.items() if year == subject.last_year}
