"""Ageing error from two independent readings of the same fish."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
import scipy

from groundfish_udfs.age_structured.inputs import Transition
from groundfish_udfs.age_structured.matrices import ageing_error_matrix
from groundfish_udfs.declare import Age, Array, Count, udf
from groundfish_udfs.optimiser import NumericalHessian, Parameter, minimise
from groundfish_udfs.results import FitSummary, summarise

_FEWEST_FISH = 20
_AGES_PAST_OLDEST = 30  # true ages beyond the readings, from which an old fish may have been misread


@dataclass(frozen=True)
class PairedReading:
    described_in = "age_readings"

    first_reading: Age
    second_reading: Age
    fish: Count = 1


@dataclass(frozen=True)
class ReaderFit:
    summary: FitSummary
    sd_intercept: float | None = None  # The readers' standard deviation at age 0, in years.
    sd_slope: float | None = None  # Its rise per year of true age.
    matrix: list[Transition] | None = None  # The chance of each read age at each true age.


@udf
def fit_ageing_error(
    readings: Annotated[list[PairedReading], "Two readings of each fish, or counts of each pair of readings."],
    first_age: Annotated[Age | None, "The matrix's first age. Empty means the youngest reading."] = None,
    plus_age: Annotated[Age | None, "Its plus group. Empty means the oldest reading."] = None,
) -> ReaderFit:
    """The readers' standard deviation, as a line in true age, by maximum likelihood, and its ageing-error matrix.

    A reading is the true age plus a normal error, rounded. The true age is unknown, so a pair's likelihood is summed
    over all ages with equal weights.
    """
    rows = sorted((row.first_reading, row.second_reading, row.fish) for row in readings if row.fish)
    if sum(fish for _, _, fish in rows) < _FEWEST_FISH:
        return ReaderFit(FitSummary(False, f"there are fewer than {_FEWEST_FISH} fish"))
    first, second, fish = np.array(rows).T
    if (first == second).all():
        return ReaderFit(FitSummary(False, "the two readings always agree, so there is no error to estimate"))
    youngest, oldest = int(min(first.min(), second.min())), int(max(first.max(), second.max()))
    ages = np.arange(oldest + _AGES_PAST_OLDEST + 1.0)

    def value_and_gradient(x: Array) -> tuple[float, Array]:
        chance, slope = _chances(ages, np.maximum(x[0] + x[1] * ages, 1e-6))
        likelihood = np.sum(chance[first] * chance[second], axis=1) + 1e-300
        by_sd = -(fish / likelihood) @ (slope[first] * chance[second] + chance[first] * slope[second])
        return -fish @ np.log(likelihood), np.array([by_sd.sum(), by_sd @ ages])

    sd = max(np.sqrt(np.average((first - second) ** 2, weights=fish) / 2), 0.3)
    mean_age = np.average(first + second, weights=fish) / 2
    fit = minimise(
        NumericalHessian(value_and_gradient),
        [
            Parameter("reader_sd_intercept", sd / 2, lower=0, may_rest_on_bound=True),
            Parameter("reader_sd_slope", sd / 2 / mean_age, lower=0, may_rest_on_bound=True),
        ],
    )
    if not fit.converged:
        return ReaderFit(summarise(fit))
    intercept, slope = fit.estimates.tolist()
    matrix = ageing_error_matrix(youngest if first_age is None else first_age, plus_age or oldest, intercept, slope)
    return ReaderFit(summarise(fit), intercept, slope, matrix)


def _chances(ages: Array, sds: Array) -> tuple[Array, Array]:
    """The chance of each reading (rows) at each true age (columns), and its derivative by that age's sd."""
    # The lower tail keeps its digits, so a reading above the true age is mirrored below it.
    error = -np.abs(ages[:, None] - ages)
    upper, lower = (error + 0.5) / sds, (error - 0.5) / sds
    lower[0] = -40  # a reading of 0 holds all below it
    chance = scipy.special.ndtr(upper) - scipy.special.ndtr(lower)
    return chance, (lower * np.exp(-(lower**2) / 2) - upper * np.exp(-(upper**2) / 2)) / np.sqrt(2 * np.pi) / sds
