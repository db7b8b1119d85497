"""The smoother with a second index, extra CVs or Tweedie errors, where the Laplace approximation integrates the
states. With G the joint negative log likelihood, and H its Hessian in the n states at their best values:

    NLL = G + (ln det H) / 2 - n ln(2 pi) / 2.
"""

import math

import casadi as ca
import numpy as np

from groundfish_udfs.autodiff import Compiled, Expression
from groundfish_udfs.declare import Array
from groundfish_udfs.random_walk import tweedie
from groundfish_udfs.random_walk.inputs import Point, SmoothingData, SmoothingSettings

_HALF_LOG_2PI = math.log(2 * math.pi) / 2


def expected_log(point: Point, log_biomass: Expression, theta: dict[str, Expression]) -> Expression:
    """What an observation measures, given its year's log biomass by stratum."""
    if not point.is_second:
        return log_biomass[point.strata[0]]
    return theta[point.q_name] + ca.log(sum(ca.exp(log_biomass[j]) for j in point.strata))


def total_cv(point: Point, theta: dict[str, Expression], settings: SmoothingSettings) -> Expression:
    extra = theta.get("second_extra_cv" if point.is_second else "extra_cv")
    if extra is None:
        return point.cv
    return (point.cv**2 + extra**2) ** 0.5 if settings.extra_cv_form == "quadrature" else point.cv + extra


def joint_components(data: SmoothingData, x: Expression, theta: dict[str, Expression]) -> dict[str, Expression]:
    """G by source. x has one row per stratum and one column per year."""
    components: dict[str, Expression] = {"process": 0.0}
    for j, group in enumerate(data.process_groups):
        log_sigma, steps = theta[f"log_sigma[{group}]"], x[j, 1:] - x[j, :-1]
        components["process"] += ca.sumsqr(steps / ca.exp(log_sigma)) / 2 + steps.numel() * (log_sigma + _HALF_LOG_2PI)
    density = tweedie.Density(theta["tweedie_logit"]) if "tweedie_logit" in theta else None
    for point in data.points:
        log_mean = expected_log(point, x[:, point.year - data.years.start], theta)
        cv = total_cv(point, theta, data.settings)
        if density:
            nll = density.nll(point.value, log_mean, cv, least_cv=point.cv)
        else:
            variance = ca.log1p(cv**2)
            nll = _HALF_LOG_2PI + ca.log(variance) / 2 + (math.log(point.value) - log_mean) ** 2 / (2 * variance)
        source, weight = data.survey_of(point), data.settings.second_weight if point.is_second else 1.0
        components[source] = components.get(source, 0.0) + weight * nll
    return components


class LaplaceWalk:
    def __init__(self, data: SmoothingData, names: list[str]) -> None:
        self._shape = len(data.years), len(data.areas)
        x, theta = ca.SX.sym("x", math.prod(self._shape)), ca.SX.sym("theta", len(names))
        named = dict(zip(names, ca.vertsplit(theta), strict=True))
        components = joint_components(data, ca.reshape(x, *self._shape[::-1]), named)
        joint = sum(components.values())
        hessian, score = ca.hessian(joint, x)
        pivots, factor, order = ca.ldl(hessian, True)
        nll = joint + ca.sum1(ca.log(pivots)) / 2 - x.numel() * _HALF_LOG_2PI
        # The best states move with theta, so the gradient has a term for that movement.
        pull = ca.ldl_solve(ca.gradient(nll, x), pivots, factor, order)
        gradient = ca.gradient(nll, theta) - ca.jtimes(score, theta, pull, True)

        self._joint = Compiled([x, theta], [joint])
        self._newton_step = Compiled([x, theta], [joint, -ca.ldl_solve(score, ca.fabs(pivots), factor, order)])
        self._marginal = Compiled([x, theta], [nll, gradient])
        self._hessian = Compiled([x, theta], [hessian])
        self._components = Compiled([x, theta], [ca.vertcat(*components.values(), nll - joint)])
        self._component_names = [*components, "integration"]
        levels = [
            np.mean([math.log(p.value) for p in data.points if p.strata == (j,) and p.value and not p.is_second])
            for j in range(len(data.areas))
        ]
        self._first_start = self._start = np.tile(levels, len(data.years))

    def forget(self) -> None:
        """Drop the last states found, so that a fit does not depend on the fits before it."""
        self._start = self._first_start

    def value_and_gradient(self, theta: Array) -> tuple[float, Array]:
        nll, gradient = self._marginal(self._best_states(theta), theta)
        return nll.item(), gradient.ravel()

    def components(self, theta: Array) -> dict[str, float]:
        (values,) = self._components(self._best_states(theta), theta)
        return dict(zip(self._component_names, values.ravel().tolist(), strict=True))

    def states(self, theta: Array) -> tuple[Array, Array]:
        """Smoothed log biomass by year and stratum, and each year's covariance between strata."""
        x = self._best_states(theta)
        covariance = np.linalg.inv(self._hessian(x, theta)[0]).reshape(*self._shape, *self._shape)
        return x.reshape(self._shape), np.einsum("tjtk->tjk", covariance)

    def _best_states(self, theta: Array) -> Array:
        x = self._start
        for _ in range(100):
            joint, step = self._newton_step(x, theta)
            step = step.ravel()
            size = np.max(np.abs(step))
            if size < 1e-10:
                self._start = x + step  # the next theta is usually close
                return self._start
            while size > 1e-4 and np.isfinite(size) and not self._joint(x + step, theta)[0] < joint:
                step, size = step / 2, size / 2
            x = x + step
        return np.full_like(x, np.nan)
