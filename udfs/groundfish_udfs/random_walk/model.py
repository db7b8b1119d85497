"""The smoother as something to fit: its parameters, objective and reported series."""

import math
from dataclasses import dataclass, replace

import numpy as np

from groundfish_udfs.declare import Array
from groundfish_udfs.optimiser import Fit, NumericalHessian, Parameter, central_differences, minimise
from groundfish_udfs.random_walk import tweedie
from groundfish_udfs.random_walk.inputs import SmoothingData
from groundfish_udfs.random_walk.kalman import KalmanWalk
from groundfish_udfs.random_walk.laplace import LaplaceWalk, expected_log, total_cv
from groundfish_udfs.results import TOTAL, IndexFit, SeriesPoint, lognormal_series

LEAST_SIGMA = 1e-3  # where surveys agree within their errors, sigma rests here and the estimate is their weighted mean
LEAST_CV_IN_QUADRATURE = 1e-3  # at 0 the slope is always 0, so a search that touched it would stay
QUANTITY_OF_UNIT = {"t": "biomass", "fish": "abundance", "fish_per_km2": "density"}


@dataclass(frozen=True)
class Smoothed:
    """Logarithms by year and stratum, with their covariance between strata and their derivatives in the parameters."""

    fit: Fit
    means: Array
    covariances: Array
    derivatives: Array

    def sum_of(self, strata: list[int]) -> tuple[Array, Array]:
        """The logarithm of a sum of strata, and its standard error: Var = w' P w + D V D'."""
        biomass = np.exp(self.means[:, strata])
        shares = biomass / biomass.sum(axis=1, keepdims=True)
        given_parameters = np.einsum("tj,tjk,tk->t", shares, self.covariances[:, strata][:, :, strata], shares)
        from_parameters = self.fit.delta_standard_errors(np.einsum("tj,tjp->tp", shares, self.derivatives[:, strata]))
        return np.log(biomass.sum(axis=1)), np.sqrt(given_parameters + from_parameters**2)


def unfit_reason(data: SmoothingData) -> str | None:
    """Why the data cannot be fitted at all, if so."""
    for j, area in enumerate(data.areas):
        if not any(p.strata == (j,) and p.value and not p.is_second for p in data.points):
            return f"{area} has no survey above zero in the years fitted; merge it with a neighbour or leave it out"
    for group in sorted(set(data.process_groups)):
        strata = [j for j, name in enumerate(data.process_groups) if name == group]
        if all(len({p.year for p in data.points if j in p.strata}) < 2 for j in strata):
            return f"{group} has a single survey, which says nothing about sigma; share a sigma with other strata"
    return None


class SmoothingModel:
    def __init__(self, data: SmoothingData) -> None:
        self.data = data
        self.parameters = _parameters(data)
        names = [parameter.name for parameter in self.parameters]
        is_plain = all(name.startswith("log_sigma") for name in names)
        self.walk = KalmanWalk(data, names) if is_plain else LaplaceWalk(data, names)
        self.objective = NumericalHessian(self.walk.value_and_gradient)
        self.quantity = QUANTITY_OF_UNIT.get(data.settings.unit, "index")
        # Each stratum is reported, and their total where that has a meaning: densities and catch rates do not add up.
        self.sums = {area: [j] for j, area in enumerate(data.areas)}
        if data.settings.unit in ("t", "fish"):
            self.sums[TOTAL] = list(range(len(data.areas)))

    def named(self, theta: Array) -> dict[str, float]:
        return {parameter.name: value for parameter, value in zip(self.parameters, theta.tolist(), strict=True)}

    def fit(self, start: Array | None = None) -> Fit:
        if isinstance(self.walk, LaplaceWalk):
            self.walk.forget()
        elif start is None:
            start = self._best_on_grid()
        fit = minimise(self.objective, self.parameters, start=start)
        if fit.converged and fit.estimates[: len(set(self.data.process_groups))].max() >= self.parameters[0].upper:
            return replace(fit, converged=False, reason="sigma ran to its upper limit; check the units and the zeros")
        return fit

    def smoothed(self, fit: Fit) -> Smoothed:
        derivatives = central_differences(lambda theta: self.walk.states(theta)[0], fit.estimates)
        return Smoothed(fit, *self.walk.states(fit.estimates), derivatives)

    def series(self, fit: Fit) -> list[SeriesPoint]:
        data, smoothed, points = self.data, self.smoothed(fit), []
        for area, strata in self.sums.items():
            points += lognormal_series(
                self.quantity, data.settings.unit, data.years, *smoothed.sum_of(strata), area=area
            )
        for area, seen, q_name in sorted({(p.area, p.strata, p.q_name) for p in data.points if p.is_second}):
            q = fit.names.index(q_name)
            scaled = replace(
                smoothed,
                means=smoothed.means + fit.estimates[q],
                derivatives=smoothed.derivatives + np.eye(len(fit.names))[q],
            )
            points += lognormal_series("second_index", "index", data.years, *scaled.sum_of(list(seen)), area=area)
        return points

    def index_fits(self, fit: Fit) -> list[IndexFit]:
        means, theta, fits = self.walk.states(fit.estimates)[0], self.named(fit.estimates), []
        for p in self.data.points:
            log_mean = float(expected_log(p, means[p.year - self.data.years.start], theta))
            cv = total_cv(p, theta, self.data.settings)
            residual = (math.log(p.value) - log_mean) / math.sqrt(math.log1p(cv**2)) if p.value else None
            fits.append(IndexFit(self.data.survey_of(p), p.area, p.year, p.value, cv, math.exp(log_mean), residual))
        return fits

    def _best_on_grid(self) -> Array:
        """The likelihood can dip twice, once at a sigma of zero, so a local search alone may take the wrong dip."""
        theta = np.array([parameter.start for parameter in self.parameters])
        for i in range(len(theta)):
            trials = np.tile(theta, (9, 1))
            trials[:, i] = np.log([LEAST_SIGMA, 0.015, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 3])
            theta = min(trials, key=lambda trial: self.walk.value_and_gradient(trial)[0])
        return theta


def _parameters(data: SmoothingData) -> list[Parameter]:
    settings = data.settings
    parameters = [
        Parameter(f"log_sigma[{group}]", math.log(0.2), math.log(LEAST_SIGMA), math.log(50), may_rest_on_bound=True)
        for group in sorted(set(data.process_groups))
    ]
    log_ratios: dict[str, list[float]] = {}
    for area, seen, q_name in sorted({(p.area, p.strata, p.q_name) for p in data.points if p.is_second}):
        index = np.mean([p.value for p in data.points if p.is_second and p.area == area])
        biomass = sum(np.mean([p.value for p in data.points if not p.is_second and p.strata == (j,)]) for j in seen)
        log_ratios.setdefault(q_name, []).append(math.log(max(float(index / biomass), 1e-30)))
    parameters += [Parameter(q_name, float(np.mean(logs))) for q_name, logs in log_ratios.items()]
    least_cv = LEAST_CV_IN_QUADRATURE if settings.extra_cv_form == "quadrature" else 0.0
    for name in ("extra_cv", "second_extra_cv"):
        if getattr(settings, name):
            parameters.append(Parameter(name, 0.1, least_cv, np.inf, may_rest_on_bound=True))
    if settings.zeros == "tweedie":
        parameters.append(Parameter("tweedie_logit", 0.0, -6.0, tweedie.MAX_LOGIT, may_rest_on_bound=True))
    return parameters
