"""Growth, length-weight and maturity curves. Standard errors are those of R's nls and glm."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Literal

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array, Count, NonNegative, Positive, udf
from groundfish_udfs.errors import require
from groundfish_udfs.optimiser import NumericalHessian, Parameter, minimise
from groundfish_udfs.results import ParameterEstimate

Curve = Callable[[Array, Array], Array]  # of parameters and x; it must accept complex parameters
Points = Annotated[list[float] | None, "Where to evaluate the fitted curve."]
_FEWEST_FISH = 10


@dataclass(frozen=True)
class CurvePoint:
    x: float  # The age or length, in the unit given.
    value: float  # The fitted length, weight or fraction mature, in the unit given.
    lower: float  # The lower end of its 95% band.
    upper: float  # The upper end.


@dataclass(frozen=True)
class CurveFit:
    converged: bool
    reason: str
    n: int  # Count of fish.
    # The curve's parameters, in the units of the data. Empty if the fit failed.
    parameters: list[ParameterEstimate] = field(default_factory=list)
    curve: list[CurvePoint] = field(default_factory=list)  # The curve at each point of the argument at.


@dataclass(frozen=True)
class CurveSettings:
    errors: Literal["additive", "log"] = "additive"  # For growth, the scale of the least squares.
    t0: float | None = None  # For growth, a fixed age at size zero, in years. Empty means estimated.
    maturity_method: Literal["binomial", "least_squares"] = "binomial"  # For maturity, how the curve is fitted.
    draws: Annotated[int, Ge(100), Le(10**6)] = 10_000  # Draws of the parameters behind the 95% band.
    seed: Count = 1  # Seed of those draws.


Settings = Annotated[CurveSettings, "The form of the errors, a fixed t0, and the draws behind the band."]
DEFAULT_SETTINGS = CurveSettings()


@udf
def fit_length_at_age(
    ages: Annotated[list[NonNegative], "Each fish's age."],
    lengths: Annotated[list[Positive], "Each fish's length, in the same order."],
    at: Points = None,
    settings: Settings = DEFAULT_SETTINGS,
) -> CurveFit:
    """Von Bertalanffy length by least squares: l_inf (1 - exp(-k (age - t0)))."""
    return _fit_growth("l_inf", 1, ages, lengths, at, settings)


@udf
def fit_weight_at_age(
    ages: Annotated[list[NonNegative], "Each fish's age."],
    weights: Annotated[list[Positive], "Each fish's weight, in the same order."],
    at: Points = None,
    settings: Settings = DEFAULT_SETTINGS,
) -> CurveFit:
    """Von Bertalanffy weight by least squares: w_inf (1 - exp(-k (age - t0)))^3."""
    return _fit_growth("w_inf", 3, ages, weights, at, settings)


@udf
def fit_weight_at_length(
    lengths: Annotated[list[Positive], "Each fish's length."],
    weights: Annotated[list[Positive], "Each fish's weight, in the same order."],
    at: Points = None,
    settings: Settings = DEFAULT_SETTINGS,
) -> CurveFit:
    """Weight as a length^b, by least squares on the logarithms, so the curve is the median."""
    x, y = _pairs(lengths, weights)
    start = {"log_a": float(np.mean(np.log(y / x**3))) if len(x) else 0.0, "b": 3.0}
    return _fit(lambda p, x: np.exp(p[0]) * x ** p[1], start, x, y, "log", at, settings)


@udf
def fit_maturity(
    sizes: Annotated[list[NonNegative], "Each female's age or length."],
    mature: Annotated[list[bool], "Whether each is mature, in the same order."],
    at: Points = None,
    settings: Settings = DEFAULT_SETTINGS,
) -> CurveFit:
    """Logistic maturity, 1 / (1 + exp(-slope (x - m50))), with a band from normal draws of the parameters."""
    x, y = _pairs(sizes, mature)
    if len(set(y)) < 2 or x[y == 0].max() <= x[y == 1].min():
        return CurveFit(False, "mature and immature fish do not overlap, so the slope has no estimate", len(x))
    start = {"slope": 2 / x.std(), "m50": (np.quantile(x[y == 0], 0.75) + np.quantile(x[y == 1], 0.1)) / 2}
    errors = "binomial" if settings.maturity_method == "binomial" else "additive"
    return _fit(lambda p, x: 1 / (1 + np.exp(-p[0] * (x - p[1]))), start, x, y, errors, at, settings)


def _pairs(x: list[float], y: list[float] | list[bool]) -> tuple[Array, Array]:
    require(len(x) == len(y), f"the lists have {len(x)} and {len(y)} values; give one of each for every fish.")
    order = np.lexsort((y, x))
    return np.array(x, dtype=float)[order], np.array(y, dtype=float)[order]


def _fit_growth(
    name: str, power: int, ages: list[float], sizes: list[float], at: list[float] | None, settings: CurveSettings
) -> CurveFit:
    x, y = _pairs(ages, sizes)
    if len(set(x)) < 4:
        return CurveFit(False, "there are fewer than four ages", len(x))
    require(
        settings.t0 is None or settings.t0 < x[0], f"settings.t0 is {settings.t0}, and must be below the youngest age."
    )

    def curve(p: Array, age: Array) -> Array:
        return p[0] * (1 - np.exp(-p[1] * (age - (p[2] if settings.t0 is None else settings.t0)))) ** power

    # For a given k and t0 the best asymptote is a ratio, so a coarse grid gives a safe start.
    known_ages, which, counts = np.unique(x, return_inverse=True, return_counts=True)
    means, trials = np.bincount(which, y) / counts, []
    for k in np.geomspace(0.01, 1.5, 12):
        for t0 in x[0] - np.geomspace(0.5, 30, 8):
            shape = curve(np.array([1, k, t0]), known_ages)
            asymptote = (counts * shape) @ means / ((counts * shape) @ shape)
            trials.append((counts @ (means - asymptote * shape) ** 2, float(asymptote), k, t0))
    names = [name, "k"] + ["t0"] * (settings.t0 is None)
    return _fit(curve, dict(zip(names, min(trials)[1:], strict=False)), x, y, settings.errors, at, settings)


def _fit(
    curve: Curve,
    start: dict[str, float],
    x: Array,
    y: Array,
    errors: str,
    at: list[float] | None,
    settings: CurveSettings,
) -> CurveFit:
    n, scale = len(x), np.maximum(np.abs(list(start.values())), 0.01)  # the optimiser sees parameters near 1
    if n < _FEWEST_FISH:
        return CurveFit(False, f"there are fewer than {_FEWEST_FISH} fish", n)
    transform = np.log if errors == "log" else np.asarray
    distinct, which = np.unique(x, return_inverse=True)
    observed = transform(y)

    def fitted(z: Array) -> tuple[Array, Array]:
        """Values and their derivatives, by the complex step."""
        stepped = np.array([transform(curve((z + 1e-30j * unit) * scale, distinct)) for unit in np.eye(len(z))])
        is_real = errors != "log" or curve(z * scale, distinct).min() > 0
        return np.where(is_real, stepped[0].real, np.nan)[which], stepped.imag.T[which] / 1e-30

    def value_and_gradient(z: Array) -> tuple[float, Array]:
        mean, jacobian = fitted(z)
        if errors == "binomial":
            mean = np.clip(mean, 1e-15, 1 - 1e-15)
            return -np.sum(y * np.log(mean) + (1 - y) * np.log1p(-mean)), (mean - y) / (mean * (1 - mean)) @ jacobian
        squares = np.sum((observed - mean) ** 2) + 1e-6 * n * observed.var()  # the floor serves data with no scatter
        return n / 2 * np.log(squares), n * (mean - observed) @ jacobian / squares

    fit = minimise(
        NumericalHessian(value_and_gradient),
        [Parameter(name, value / s) for (name, value), s in zip(start.items(), scale, strict=True)],
    )
    if not fit.converged:
        return CurveFit(False, fit.reason, n)
    mean, jacobian = fitted(fit.estimates)
    variances = (
        np.maximum(mean * (1 - mean), 1e-15)
        if errors == "binomial"
        else np.sum((observed - mean) ** 2) / (n - len(start))
    )
    covariance = np.linalg.inv(jacobian.T / (variances + 1e-30) @ jacobian) * np.outer(scale, scale)
    estimates = fit.estimates * scale
    parameters = [ParameterEstimate(*row) for row in zip(start, estimates, np.sqrt(np.diag(covariance)), strict=True)]
    return CurveFit(True, fit.reason, n, parameters, _band(curve, estimates, covariance, sorted(at or []), settings))


def _band(
    curve: Curve, estimates: Array, covariance: Array, at: list[float], settings: CurveSettings
) -> list[CurvePoint]:
    if not at:
        return []
    normal = np.random.default_rng(settings.seed).standard_normal((len(estimates), settings.draws))
    draws = estimates[:, None] + scipy.linalg.cholesky(covariance, lower=True) @ normal
    with np.errstate(over="ignore"):
        return [
            CurvePoint(x, float(curve(estimates, np.array(x))), *np.quantile(curve(draws, np.array(x)), [0.025, 0.975]))
            for x in at
        ]
