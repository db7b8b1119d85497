"""One-step-ahead residuals of compositions (Trijoulet et al. 2023).

Each bin's count is placed in its distribution given the bins before it, at a random point of its step. That is standard
normal only if the steps are those of the data, and a sample size is seldom the count of fish. So the count is first
read from the grain of the proportions:

    as many fish as the sample size, or fewer    binomial
    more fish                                    beta-binomial, with the variance of that sample size
    no grain, as after weighting by catch        beta, with that variance
"""

import numpy as np
import scipy

from groundfish_udfs.declare import Array

_MOST_FISH = 3000  # with more, the grain is too fine to matter


def multinomial_residuals(counts: Array, shares: Array, rng: "np.random.Generator") -> Array:
    """`counts` are proportions times the sample size, with a row per bin and a column per year. The last bin has no
    residual, nor has one after the fish have run out."""
    residuals = np.full((len(counts) - 1, counts.shape[1]), np.nan)
    points = rng.random(residuals.shape)
    for j, size in enumerate(counts.sum(axis=0)):
        if size > 0:
            below, at_most, has_fish = _step(counts[:, j] / size, np.maximum(shares[:, j], 1e-12), size)
            quantiles = np.clip(below + points[:, j] * (at_most - below), 1e-15, 1 - 1e-15)
            residuals[has_fish, j] = scipy.special.ndtri(quantiles)[has_fish]
    return residuals


def _step(observed: Array, expected: Array, size: float) -> tuple[Array, Array, np.ndarray]:
    """The chance of less than each bin's value, and of no more than it; and whether any fish were left."""
    n_fish = _count_of_fish(observed, size)
    values = observed if n_fish is None else np.round(observed * n_fish)
    later, expected_later = (np.cumsum(each[::-1])[::-1][1:] for each in (values, expected))
    here, left, expected_here = values[:-1], values[:-1] + later, expected[:-1]
    if n_fish is None:
        beta = scipy.stats.beta(max(size - 1, 0.1) * expected_here, max(size - 1, 0.1) * expected_later)
        # A zero stands for anything below the least value that was recorded.
        least, total = observed[observed > 0].min(), np.maximum(left, 1e-300)
        below = np.where(later > 0, here, np.maximum(here - least, 0)) / total
        return beta.cdf(below), beta.cdf(np.maximum(here, least) / total), left > 0
    if n_fish <= size + 0.5:
        count = scipy.stats.binom(left, expected_here / (expected_here + expected_later))
    else:
        concentration = n_fish * max(size - 1, 0.1) / (n_fish - size)
        count = scipy.stats.betabinom(left, concentration * expected_here, concentration * expected_later)
    return count.cdf(here - 1), count.cdf(here), left > 0


def _count_of_fish(observed: Array, size: float) -> int | None:
    """A count of which every proportion is a whole number, to the rounding of a printed table: the sample size if that
    will do, and otherwise the least."""
    trials = np.array([max(round(size), 1), *range(2, _MOST_FISH + 1)])
    fish = np.outer(trials, observed[observed > 0])
    fits = (np.abs(fish - np.round(fish)).max(axis=1) < np.clip(6e-4 * trials, 0.02, 0.12)) & (fish.min(axis=1) > 0.5)
    return int(trials[fits][0]) if fits.any() else None
