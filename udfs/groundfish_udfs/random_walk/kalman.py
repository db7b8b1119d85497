"""The smoother with one lognormal survey, where a Kalman filter integrates the states exactly.

x[t] = x[t-1] + N(0, sigma^2),   ln y[t] = x[t] + N(0, ln(1 + cv^2)),   and the first state has a flat prior.
"""

import math

import numpy as np

from groundfish_udfs.declare import Array
from groundfish_udfs.random_walk.inputs import SmoothingData


class KalmanWalk:
    def __init__(self, data: SmoothingData, names: list[str]) -> None:
        self._years, self._survey = data.years, data.settings.survey
        self._sigma_of = [names.index(f"log_sigma[{group}]") for group in data.process_groups]
        self._surveys = [
            [(p.year, math.log(p.value), math.log1p(p.cv**2)) for p in data.points if p.strata == (j,)]
            for j in range(len(data.areas))
        ]

    def value_and_gradient(self, theta: Array) -> tuple[float, Array]:
        """Each d_ name is the derivative of its namesake with respect to ln sigma."""
        nll, gradient = 0.0, np.zeros(len(theta))
        for surveys, i in zip(self._surveys, self._sigma_of, strict=True):
            step_variance = math.exp(2 * theta[i])
            last_year, mean, variance = surveys[0]
            d_mean = d_variance = d_nll = 0.0
            for year, observed, error_variance in surveys[1:]:
                drift = step_variance * (year - last_year)
                variance, d_variance = variance + drift, d_variance + 2 * drift
                error, total = observed - mean, variance + error_variance
                nll += (math.log(2 * math.pi * total) + error**2 / total) / 2
                d_nll += (1 - error**2 / total) * d_variance / (2 * total) - error * d_mean / total
                gain, d_gain = variance / total, d_variance * error_variance / total**2
                mean, d_mean = mean + gain * error, d_mean * (1 - gain) + d_gain * error
                variance, d_variance, last_year = gain * error_variance, d_gain * error_variance, year
            gradient[i] += d_nll
        return nll, gradient

    def components(self, theta: Array) -> dict[str, float]:
        return {self._survey: self.value_and_gradient(theta)[0]}

    def states(self, theta: Array) -> tuple[Array, Array]:
        """Smoothed log biomass by year and stratum, and each year's covariance between strata."""
        n_strata = len(self._surveys)
        means, covariances = np.empty((len(self._years), n_strata)), np.zeros((len(self._years), n_strata, n_strata))
        for j, (surveys, i) in enumerate(zip(self._surveys, self._sigma_of, strict=True)):
            means[:, j], covariances[:, j, j] = _smooth(surveys, self._years, math.exp(2 * theta[i]))
        return means, covariances


def _smooth(
    surveys: list[tuple[int, float, float]], years: range, step_variance: float
) -> tuple[list[float], list[float]]:
    first_year, mean, variance = surveys[0]
    observations = {year: (observed, error_variance) for year, observed, error_variance in surveys}
    means, variances = [mean], [variance]
    for year in range(first_year + 1, years.stop):
        variance += step_variance
        if year in observations:
            observed, error_variance = observations[year]
            gain = variance / (variance + error_variance)
            mean, variance = mean + gain * (observed - mean), gain * error_variance
        means.append(mean)
        variances.append(variance)
    for t in range(len(means) - 2, -1, -1):  # Rauch-Tung-Striebel
        gain = variances[t] / (variances[t] + step_variance)
        means[t] += gain * (means[t + 1] - means[t])
        variances[t] += gain**2 * (variances[t + 1] - variances[t] - step_variance)
    before = range(first_year - years.start, 0, -1)
    return [means[0]] * len(before) + means, [variances[0] + gap * step_variance for gap in before] + variances
