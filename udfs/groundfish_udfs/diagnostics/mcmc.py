"""The posterior by the No-U-Turn sampler, on the objective's own gradient.

A parameter with no prior is flat on its scale of estimation, and one that rests on a bound stays there.
"""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from groundfish_udfs.declare import Array
from groundfish_udfs.diagnostics.subject import Subject
from groundfish_udfs.extras import import_extra
from groundfish_udfs.optimiser import Fit, Objective, Parameter
from groundfish_udfs.results import TOTAL, finite

_MOST_TUNING = 1000
_KEPT = ("biomass", "smoothed_biomass", "spawning_biomass", "recruitment", "abundance", "density", "index")


@dataclass(frozen=True)
class Chain:
    keys: list[tuple[str, str, int | None]]
    draws: Array  # one row per draw and one column per key
    divergences: int


@dataclass(frozen=True)
class Posterior:
    area: str
    quantity: str  # A series, such as biomass, or a parameter as it is estimated, such as log_a.
    year: int | None  # Calendar year. Empty for a parameter.
    mean: float  # The mean of the draws, in the unit of the fit's series or parameter.
    median: float  # Their median.
    lower: float  # Their 2.5% point.
    upper: float  # Their 97.5% point.
    r_hat: float | None  # The chains' R-hat, which is near 1 when they agree.
    effective_draws: float | None  # The effective count of draws, over all chains.
    divergences: int  # Count of divergent draws, over all chains.


class _Whitened:
    """Maps the sampler's z, which is near standard normal, to the parameters: by the fit's covariance, and then by a
    logistic or exponential into any bounds."""

    def __init__(self, parameters: Sequence[Parameter], fit: Fit) -> None:
        self.estimates, self.free = fit.estimates, fit.standard_errors > 0
        lower, upper = np.array([(p.lower, p.upper) for p in parameters], dtype=float)[self.free].T
        x = fit.estimates[self.free]
        self.has_both, self.has_one = np.isfinite(lower) & np.isfinite(upper), np.isfinite(lower) ^ np.isfinite(upper)
        self.anchor = np.where(np.isfinite(lower), lower, np.where(np.isfinite(upper), upper, 0))
        self.reach = np.where(self.has_both, upper - lower, np.where(np.isfinite(upper), -1, 1))
        along = (x - self.anchor) / self.reach
        with np.errstate(all="ignore"):
            self.centre = np.where(self.has_both, scipy.special.logit(along), np.where(self.has_one, np.log(along), x))
        slopes = self.to_parameters(self.centre)[1]
        self.root = np.linalg.cholesky(fit.covariance[np.ix_(self.free, self.free)] / np.outer(slopes, slopes))

    def to_parameters(self, u: Array) -> tuple[Array, Array, Array]:
        """The parameters, their slopes in u, and the slopes of those slopes' logarithms."""
        share, grown = scipy.special.expit(u), np.exp(np.where(self.has_one, u, 0))
        x = self.estimates.copy()
        x[self.free] = self.anchor + self.reach * np.where(self.has_both, share, np.where(self.has_one, grown, u))
        return (
            x,
            self.reach * np.where(self.has_both, share * (1 - share), grown),
            np.where(self.has_both, 1 - 2 * share, self.has_one),
        )


def sample(objective: Objective, parameters: Sequence[Parameter], fit: Fit, draws: int, seed: int) -> tuple[Array, int]:
    """One chain's parameters, one row per draw, and its count of divergences."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)  # arviz announces its next version on import
        nutpie, from_pyfunc = import_extra("nutpie", "mcmc"), import_extra("nutpie.compiled_pyfunc", "mcmc").from_pyfunc
    space = _Whitened(parameters, fit)

    def log_density(z: Array) -> tuple[float, Array]:
        with np.errstate(all="ignore"):
            x, slopes, bends = space.to_parameters(space.centre + space.root @ z)
            value, gradient = objective.value_and_gradient(x)
            return float(np.log(np.abs(slopes)).sum() - value), (bends - gradient[space.free] * slopes) @ space.root

    size = len(space.centre)
    model = from_pyfunc(
        size,
        lambda: log_density,
        lambda *_: lambda z: {"z": np.array(z)},
        [np.dtype("float64")],
        [(size,)],
        ["z"],
        make_initial_point_fn=lambda start_seed: np.random.default_rng(start_seed).normal(size=size),
    )
    trace = nutpie.sample(
        model,
        draws=draws,
        tune=min(draws, _MOST_TUNING),
        chains=1,
        cores=1,
        seed=seed,
        progress_bar=False,
        target_accept=0.9,
    )
    x = [space.to_parameters(space.centre + space.root @ z)[0] for z in trace.posterior["z"].to_numpy()[0]]
    return np.array(x), int(trace.sample_stats["diverging"].sum())


def chain(subject: Subject, base: Fit, rng: "np.random.Generator", draws: int) -> tuple[Fit, list]:
    parameters, divergences = sample(
        subject.model.objective, subject.model.parameters, base, draws, int(rng.integers(2**31))
    )
    keys = [key for key in subject.quantities(base.estimates) if key[1] in _KEPT]
    rows = [[*map(subject.quantities(x, rng).__getitem__, keys), *x] for x in parameters]
    return base, [Chain([*keys, *((TOTAL, name, None) for name in base.names)], np.array(rows), divergences)]


def summarise_chains(chains: list[Chain]) -> list[Posterior]:
    if not chains:
        return []
    draws, rows = np.array([each.draws for each in chains]), []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # as above, and for parameters that do not move
        arviz = import_extra("arviz", "mcmc")
        for key, values in zip(chains[0].keys, np.moveaxis(draws, 2, 0), strict=True):
            mixing = finite(arviz.rhat(values)), finite(arviz.ess(values))
            median, lower, upper = np.quantile(values, [0.5, 0.025, 0.975])
            divergences = sum(each.divergences for each in chains)
            rows.append(Posterior(*key, values.mean(), median, lower, upper, *mixing, divergences))
    return rows
