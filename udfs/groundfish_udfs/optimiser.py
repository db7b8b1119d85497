"""The one optimiser, and the fit result that every model returns.

Quasi-Newton steps, preconditioned by the Hessian at the start, get close cheaply. Damped Newton steps then finish,
and leave the Hessian from which the verdict and the standard errors follow.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import scipy
from numpy.typing import NDArray

from groundfish_udfs.declare import Array

GRADIENT_LIMIT = 1e-4  # the verdict's limit, as is customary with AD Model Builder
_GRADIENT_GOAL = 1e-7
_SINGULAR = 1e-10  # smallest eigenvalue of the Hessian after scaling to a unit diagonal
_LONGEST_STEP = 0.05  # of Newton's method, from the estimates
_FLAT = 1e-9  # smallest curvature of one parameter
_SMALL_PROBLEM = 8  # with so few parameters, Newton steps alone are quickest
_NEWTON_STEPS = 100


class Objective(Protocol):
    """A negative log likelihood or posterior."""

    def value_and_gradient(self, x: Array) -> tuple[float, Array]: ...

    def hessian(self, x: Array) -> Array: ...


@dataclass(frozen=True)
class Parameter:
    """Bounds are guard rails, and an estimate on one fails the fit, unless `may_rest_on_bound` makes them part of
    the model."""

    name: str
    start: float
    lower: float = -np.inf
    upper: float = np.inf
    may_rest_on_bound: bool = False


@dataclass(frozen=True)
class Fit:
    """Estimates, and whether to trust them. A parameter on its bound is held there, with a variance of zero."""

    names: tuple[str, ...]
    estimates: Array
    covariance: Array
    curvature: Array  # the Hessian
    gradient: Array
    objective: float
    converged: bool
    reason: str

    @property
    def max_gradient(self) -> float:
        return float(np.max(np.abs(self.gradient), initial=0.0))

    @property
    def standard_errors(self) -> Array:
        return np.sqrt(np.diag(self.covariance))

    def delta_standard_errors(self, jacobian: Array) -> Array:
        """Standard errors of derived quantities, one per row of the Jacobian."""
        return np.sqrt(np.maximum(np.sum(jacobian @ self.covariance * jacobian, axis=1), 0.0))


class NumericalHessian:
    """An objective from a function that returns value and gradient. The Hessian is the gradient's differences."""

    def __init__(self, value_and_gradient: Callable[[Array], tuple[float, Array]]) -> None:
        self._value_and_gradient = value_and_gradient

    def value_and_gradient(self, x: Array) -> tuple[float, Array]:
        return self._value_and_gradient(x)

    def hessian(self, x: Array) -> Array:
        hessian = central_differences(lambda point: self._value_and_gradient(point)[1], x)
        return (hessian + hessian.T) / 2


def central_differences(function: Callable[[Array], Array | float], x: Array, step: float = 1e-5) -> Array:
    """The Jacobian of a function: its last axis runs over x."""
    columns = [(np.asarray(function(x + move)) - function(x - move)) / (2 * step) for move in step * np.eye(len(x))]
    return np.stack(columns, axis=-1)


def minimise(
    objective: Objective, parameters: Sequence[Parameter], *, start: Array | None = None, curvature: Array | None = None
) -> Fit:
    """Minimise within the bounds. `start` overrides the parameters' own, and `curvature` is a Hessian already at
    hand, from a similar fit, to precondition with."""
    lower = np.array([parameter.lower for parameter in parameters], dtype=float)
    upper = np.array([parameter.upper for parameter in parameters], dtype=float)
    x = np.clip(np.array([p.start for p in parameters], dtype=float) if start is None else start, lower, upper)
    with np.errstate(all="ignore"):
        value, gradient = objective.value_and_gradient(x)
        if not len(x) or not _is_finite(value, gradient):
            return _judge(parameters, x, value, gradient, np.eye(len(x)))
        if len(x) > _SMALL_PROBLEM:
            x = _quasi_newton(objective, x, lower, upper, objective.hessian(x) if curvature is None else curvature)
        return _judge(parameters, *_newton(objective, x, lower, upper))


def _is_finite(value: float, gradient: Array) -> bool:
    return bool(np.isfinite(value) and np.isfinite(gradient).all())


def _quasi_newton(objective: Objective, x: Array, lower: Array, upper: Array, hessian: Array) -> Array:
    """L-BFGS-B on z, where x = start + basis z has a Hessian near the identity. A bounded parameter follows a single
    z, so that its bounds stay a box."""
    hessian = np.nan_to_num(hessian)
    bounded = np.isfinite(lower) | np.isfinite(upper)
    scale = 1 / np.sqrt(np.maximum(np.abs(np.diag(hessian)), 1.0))
    basis = np.diag(scale)
    values, vectors = np.linalg.eigh(hessian[np.ix_(~bounded, ~bounded)])
    basis[np.ix_(~bounded, ~bounded)] = vectors / np.sqrt(np.maximum(np.abs(values), 1.0))

    def in_z(z: Array) -> tuple[float, Array]:
        value, gradient = objective.value_and_gradient(x + basis @ z)
        return (value, basis.T @ gradient) if _is_finite(value, gradient) else (1e30, np.zeros_like(z))

    result = scipy.optimize.minimize(
        in_z,
        np.zeros_like(x),
        jac=True,
        method="L-BFGS-B",
        bounds=scipy.optimize.Bounds((lower - x) / scale, (upper - x) / scale),
        options={"maxiter": 1500, "maxcor": 25, "ftol": 1e-14, "gtol": 1e-6},
    )
    return np.clip(x + basis @ result.x, lower, upper)


def _newton(objective: Objective, x: Array, lower: Array, upper: Array) -> tuple[Array, float, Array, Array]:
    value, gradient = objective.value_and_gradient(x)
    hessian, moved = objective.hessian(x), 0.0
    for _ in range(_NEWTON_STEPS):
        free = ~_on_bound(x, gradient, lower, upper)
        steepest = np.max(np.abs(gradient[free]), initial=0.0)
        if steepest < _GRADIENT_GOAL or not np.isfinite(hessian).all():
            break
        step = np.zeros_like(x)
        values, vectors = np.linalg.eigh(hessian[np.ix_(free, free)])
        step[free] = -vectors @ (vectors.T @ gradient[free] / np.maximum(np.abs(values), 1e-10))
        step /= max(1.0, np.max(np.abs(step)) / 2)
        for _ in range(30):
            trial = np.clip(x + step, lower, upper)
            trial_value, trial_gradient = objective.value_and_gradient(trial)
            # Near the optimum the fall in value is lost in rounding, and the gradient is the better guide.
            level = trial_value <= value + 1e-11 * (1 + abs(value)) and np.max(np.abs(trial_gradient[free])) < steepest
            if _is_finite(trial_value, trial_gradient) and (trial_value < value or level):
                break
            step /= 2
        else:
            break
        moved += np.max(np.abs(trial - x))
        x, value, gradient = trial, trial_value, trial_gradient
        if moved > 1e-6:  # the Hessian is the costly part, and barely changes over a shorter way
            hessian, moved = objective.hessian(x), 0.0
    return x, value, gradient, hessian


def _on_bound(x: Array, gradient: Array, lower: Array, upper: Array) -> NDArray[np.bool_]:
    return ((x <= lower + 1e-10) & (gradient >= 0)) | ((x >= upper - 1e-10) & (gradient <= 0))


def _judge(parameters: Sequence[Parameter], x: Array, value: float, gradient: Array, hessian: Array) -> Fit:
    """The verdict: a small gradient, a positive definite Hessian, and no estimate against a guard rail."""
    names = np.array([parameter.name for parameter in parameters])
    held = _on_bound(x, gradient, np.array([p.lower for p in parameters]), np.array([p.upper for p in parameters]))
    free = ~held.astype(bool)
    gradient = np.where(free, gradient, 0.0)
    covariance = np.full((len(x), len(x)), np.nan)
    faults = []
    if not _is_finite(value, gradient) or not np.isfinite(hessian).all():
        faults.append("the objective is not finite; check the starting values and the scale of the data")
    else:
        if np.max(np.abs(gradient), initial=0.0) > GRADIENT_LIMIT:
            worst = np.argmax(np.abs(gradient))
            faults.append(f"the gradient of {names[worst]} is {gradient[worst]:.2g}; try other starting values")
        curvature = hessian[np.ix_(free, free)]
        if (loose := _undetermined(curvature)) is not None:
            faults.append(
                f"the Hessian is not positive definite: the data do not determine {names[free][loose]}; "
                "fix it, give it a prior or add data"
            )
        else:
            covariance[:] = 0.0
            covariance[np.ix_(free, free)] = np.linalg.inv(curvature)
            # Down a slope that flattens without end, the gradient is small and yet a Newton step stays long.
            remaining = np.abs(covariance @ gradient) * [not p.may_rest_on_bound for p in parameters]
            if not faults and remaining.max(initial=0.0) > _LONGEST_STEP:
                faults.append(f"{names[np.argmax(remaining)]} drifts without end; the data do not determine it")
        faults += [
            f"{p.name} ran to its limit of {estimate:.4g}; the data do not determine it"
            for p, estimate, is_held in zip(parameters, x, held, strict=True)
            if is_held and not p.may_rest_on_bound
        ]
    resting = f"; held at a bound: {', '.join(names[~free])}" if held.any() else ""
    reason = "; ".join(faults) or f"converged{resting}"
    return Fit(tuple(map(str, names)), x, covariance, hessian, gradient, float(value), not faults, reason)


def _undetermined(hessian: Array) -> int | None:
    """The parameter that most makes up a flat or falling direction, if there is one."""
    if not len(hessian):
        return None
    diagonal = np.diag(hessian)
    if diagonal.min() < _FLAT:
        return int(np.argmin(diagonal))
    values, vectors = np.linalg.eigh(hessian / np.sqrt(np.outer(diagonal, diagonal)))
    return int(np.argmax(np.abs(vectors[:, 0]))) if values[0] < _SINGULAR else None
