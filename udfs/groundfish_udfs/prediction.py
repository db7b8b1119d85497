"""The variance of a factor predicted by its mean over other years (Howard et al. 2020, Appendix A)."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array, Count, NonNegative, Positive, udf
from groundfish_udfs.errors import require
from groundfish_udfs.results import Estimate

Estimates = Annotated[list[float], "The factor in each of at least two years."]
Variances = Annotated[list[NonNegative], "Each year's variance, in the same order."]
Draws = Annotated[int, Ge(100), Le(10**7), "Bootstrap draws."]
Seed = Annotated[Count, "Seed of the random draws."]
_BATCH = 20_000  # draws at a time, which bounds the memory


@dataclass(frozen=True)
class Interval:
    estimate: float  # The mean, in the unit of the values.
    lower: float  # The 2.5% point of the resampled means.
    upper: float  # Their 97.5% point.


@dataclass(frozen=True)
class CountedYear:
    escapement: NonNegative  # That year's escapement, in fish.
    index_count: Positive  # That year's index count.
    escapement_variance: NonNegative = 0.0  # The escapement's variance, in fish squared.


def _sorted(estimates: list[float], variances: list[float]) -> tuple[Array, Array]:
    """In an order of their own, so that the order of the rows cannot move the result."""
    require(len(estimates) >= 2, f"estimates is {estimates}; a variance between years needs at least two.")
    require(len(estimates) == len(variances), f"estimates has {len(estimates)} values, and variances {len(variances)}.")
    pairs = np.array(sorted(zip(estimates, variances, strict=True)))
    return pairs[:, 0], pairs[:, 1]


@udf
def prediction_variance_known(estimates: Estimates) -> float:
    """Prediction variance of a factor known without error in each of k years (subsection A): s^2 (1 + 1/k)."""
    values, _ = _sorted(estimates, estimates)
    return float(values.var(ddof=1) * (1 + 1 / len(values)))


@udf
def prediction_variance(estimates: Estimates, variances: Variances) -> float:
    """Prediction variance of a factor estimated in each of k years, as the limit of the bootstrap of subsection B:
    S (1 + 1/k) + v (2k - 1) / k^2, where S is the estimates' variance with divisor k and v their mean variance."""
    values, errors = _sorted(estimates, variances)
    k = len(values)
    return float(values.var() * (1 + 1 / k) + errors.mean() * (2 * k - 1) / k**2)


@udf
def prediction_variance_bootstrap(estimates: Estimates, variances: Variances, draws: Draws, seed: Seed) -> float:
    """Prediction variance by the parametric bootstrap of subsection B. Each draw perturbs every year by its own
    error, then takes one year at random, and the mean of a resample of the years."""
    values, errors = _sorted(estimates, variances)
    rng, k = np.random.default_rng(seed), len(values)
    singles, means = np.empty(draws), np.empty(draws)
    for start in range(0, draws, _BATCH):
        size = min(_BATCH, draws - start)
        years = values + np.sqrt(errors) * rng.standard_normal((size, k))
        resampled = np.take_along_axis(years, rng.integers(k, size=(size, k)), axis=1)
        singles[start : start + size], means[start : start + size] = resampled[:, 0], resampled.mean(axis=1)
    return float(singles.var(ddof=1) - errors.mean() + means.var(ddof=1))


@udf
def expand_index_count(
    index_count: Annotated[NonNegative, "The index count of the year to predict."],
    history: Annotated[list[CountedYear], "Years with both an index count and an escapement."],
) -> Estimate:
    """Escapement from an index count, by the mean expansion factor of earlier years. Subsection A applies where no
    escapement has a variance, and subsection B otherwise."""
    require(len(history) >= 2, f"history has {len(history)} years; it needs at least two.")
    factors = [year.escapement / year.index_count for year in history]
    variances = [year.escapement_variance / year.index_count**2 for year in history]
    variance = prediction_variance(factors, variances) if any(variances) else prediction_variance_known(factors)
    return Estimate(index_count * math.fsum(factors) / len(factors), index_count * math.sqrt(variance))


@udf
def bootstrap_mean(estimates: Estimates, draws: Draws, seed: Seed) -> Interval:
    """A mean with its 95% percentile interval, by resampling the values."""
    values, _ = _sorted(estimates, estimates)
    rng = np.random.default_rng(seed)
    sizes = [min(_BATCH, draws - start) for start in range(0, draws, _BATCH)]
    means = np.concatenate([rng.choice(values, (size, len(values))).mean(axis=1) for size in sizes])
    return Interval(float(values.mean()), *np.quantile(means, [0.025, 0.975]).tolist())
