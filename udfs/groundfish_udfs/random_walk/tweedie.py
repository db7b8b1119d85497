"""The Tweedie density for powers between 1 and 2: a Poisson number of gamma lumps, so it can be exactly zero."""

import math

import casadi as ca
import numpy as np

from groundfish_udfs.autodiff import Expression
from groundfish_udfs.errors import require

MAX_LOGIT = 2.0  # a power of 1.89; nearer 2 the series below needs ever more terms
_LEAST_CV = 0.05


def power_of(logit: Expression) -> Expression:
    return 1.05 + 0.95 / (1 + ca.exp(-logit))


class Density:
    """The dispersion is cv^2 mean^(2 - power), which gives each observation its own CV."""

    def __init__(self, logit: Expression) -> None:
        self._power = power_of(logit)
        self._shape = (2 - self._power) / (self._power - 1)  # of one lump
        self._log_gammas: list[Expression] = []

    def nll(self, value: float, log_mean: Expression, cv: Expression, least_cv: float) -> Expression:
        rate = 1 / (cv**2 * (2 - self._power))  # the expected number of lumps
        if value == 0:
            return rate
        require(least_cv >= _LEAST_CV, f"survey has a cv of {least_cv:g}; Tweedie errors need at least {_LEAST_CV}.")
        log_ratio = math.log(value) - log_mean - ca.log(cv**2 * (self._power - 1))  # value over a lump's scale
        n_terms = math.ceil(12 / least_cv**2 + 25 / least_cv + 20)
        while len(self._log_gammas) < n_terms:
            count = len(self._log_gammas) + 1
            self._log_gammas.append(math.lgamma(count + 1) + _log_gamma(count * self._shape))
        counts = ca.DM(range(1, n_terms + 1))
        terms = counts * (ca.log(rate) + self._shape * log_ratio) - ca.vertcat(*self._log_gammas[:n_terms])
        return rate + ca.exp(log_ratio) + math.log(value) - ca.logsumexp(terms)


def _log_gamma(z: Expression) -> Expression:
    """Stirling's series at z + 8, good to 1e-11. CasADi has no gamma function."""
    w = z + 8
    series = 1 / (12 * w) - 1 / (360 * w**3) + 1 / (1260 * w**5) - 1 / (1680 * w**7)
    stirling = (w - 0.5) * ca.log(w) - w + math.log(2 * math.pi) / 2 + series
    return stirling - ca.log(math.prod(z + i for i in range(8)))


def draw(mean: float, cv: float, logit: float, rng: "np.random.Generator") -> float:
    power = float(power_of(logit))
    lumps = rng.poisson(1 / (cv**2 * (2 - power)))
    return rng.gamma(lumps * (2 - power) / (power - 1), mean * cv**2 * (power - 1))
