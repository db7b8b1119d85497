"""Plans a model's diagnostics as replicates, spreads them over the cores, and gathers their rows."""

import pickle
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Annotated

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.declare import Count, Positive, udf
from groundfish_udfs.diagnostics import mcmc, replicates
from groundfish_udfs.diagnostics.subject import Prior, Residual, Subject
from groundfish_udfs.errors import GroundfishError, require, suggest
from groundfish_udfs.extras import how_to_install, is_installed
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.parallel import spread
from groundfish_udfs.results import ParameterEstimate, finite


@dataclass(frozen=True)
class DiagnosticOptions:
    described_in = "diagnostics"

    peels: Annotated[int, Ge(0), Le(30)] = 0
    hindcast: bool = False
    profile_parameters: list[str] = field(default_factory=list)  # Parameters to profile, named as in marts.parameters.
    profile_points: Annotated[int, Ge(3), Le(101)] = 9
    profile_width: Positive = 2.5
    # Standard deviations to try for each lognormal prior. The other priors stay as they are.
    prior_sds: list[Positive] = field(default_factory=list)
    prior_mean_factors: list[Positive] = field(default_factory=list)  # Multiples to try of each prior's mean.
    jitters: Annotated[int, Ge(0), Le(1000)] = 0
    jitter_sd: Positive = 0.3
    one_step_residuals: bool = False
    self_tests: Annotated[int, Ge(0), Le(1000)] = 0
    mcmc_draws: Annotated[int, Ge(0), Le(20_000)] = 0
    mcmc_chains: Annotated[int, Ge(2), Le(16)] = 4
    diagnostic_seed: Count = 1


@dataclass(frozen=True)
class Run:
    diagnostic: str  # One of peel, hindcast, profile, prior, jitter, self_test, residuals and chain.
    replicate: int  # Its number, from 1. For a peel or hindcast, the count of years dropped.
    converged: bool
    reason: str
    objective: float | None


@dataclass(frozen=True)
class Diagnostics:
    objective: float  # The negative log likelihood of the fit itself, with priors and penalties; no unit.
    runs: list[Run]  # Each replicate's verdict. One that failed has no rows in the other lists.
    peel: list[replicates.PeelPoint]  # Retrospective estimates.
    hindcast: list[replicates.Hindcast]  # Predictions of index values that were left out.
    profile: list[replicates.ProfilePoint]  # Likelihood profiles.
    prior: list[replicates.PriorResult]  # Results under other priors.
    jitter: list[replicates.Jitter]  # Refits from perturbed starts.
    self_test: list[replicates.Recovery]  # Errors of refits to simulated data.
    residuals: list[Residual]  # One-step-ahead residuals.
    posterior: list[mcmc.Posterior]  # Summaries of the MCMC draws.


@dataclass(frozen=True)
class _Task:
    function: Callable[..., replicates.Outcome]
    replicate: int
    arguments: tuple = ()


Options = Annotated[DiagnosticOptions, "Which diagnostics to run, and how many replicates of each."]
Estimates = Annotated[list[ParameterEstimate] | None, "The fit's parameters, which spare fitting it again."]
_KINDS = ("peel", "hindcast", "profile", "prior", "jitter", "self_test", "residuals", "chain")


def diagnose(
    subject: Subject, options: DiagnosticOptions, estimates: list[ParameterEstimate] | None = None
) -> Diagnostics:
    known = {row.parameter: row.estimate for row in estimates or []}
    base = subject.model.fit(
        np.array([known.get(p.name, p.start) for p in subject.model.parameters]) if known else None
    )
    require(base.converged, f"the model did not converge, so there is nothing to diagnose: {base.reason}.")
    tasks = list(_plan(subject, base, options))
    runs, rows = [], {kind: [] for kind in _KINDS}  # type: ignore[var-annotated]
    replicate = partial(_run, pickle.dumps((subject, base)), options.diagnostic_seed)
    for run, found in spread(replicate, tasks, "diagnostics"):
        runs.append(run)
        rows[run.diagnostic] += found
    posterior = mcmc.summarise_chains(rows.pop("chain"))
    return Diagnostics(base.objective, runs, posterior=posterior, **rows)


def _plan(subject: Subject, base: Fit, options: DiagnosticOptions) -> Iterator[_Task]:
    require(
        not options.mcmc_draws or is_installed("mcmc"),
        f"MCMC needs the optional extra 'mcmc'. {how_to_install('mcmc')}",
    )
    require(
        options.mcmc_draws == 0 or options.mcmc_draws >= 50,
        f"options.mcmc_draws is {options.mcmc_draws}; give at least 50.",
    )
    require(
        options.peels or not options.hindcast, "options.hindcast needs peels, which says how many years to predict."
    )
    peels, surveyed = range(1, options.peels + 1), {value.year for value in subject.indices}
    # A peel that drops no data is the fit itself, and would only pull Mohn's rho toward zero.
    yield from (
        _Task(replicates.peel, years, (years,)) for years in peels if subject.has_data_after(subject.last_year - years)
    )
    if options.hindcast:
        yield from (
            _Task(replicates.hindcast, years, (years,)) for years in peels if subject.last_year - years + 1 in surveyed
        )
    points = [point for name in options.profile_parameters for point in _profile_points(subject, base, name, options)]
    yield from (_Task(replicates.profile, i, point) for i, point in enumerate(dict.fromkeys(points), 1))
    priors = [Prior(p.parameter, p.mean, sd) for p in subject.priors() for sd in options.prior_sds]
    priors += [
        Prior(p.parameter, factor * p.mean, p.sd) for p in subject.priors() for factor in options.prior_mean_factors
    ]
    yield from (_Task(replicates.prior, i, (prior,)) for i, prior in enumerate(dict.fromkeys(priors), 1))
    yield from (_Task(replicates.jitter, i, (i, options.jitter_sd)) for i in range(1, options.jitters + 1))
    yield from (_Task(replicates.self_test, i) for i in range(1, options.self_tests + 1))
    if options.one_step_residuals:
        yield _Task(replicates.residuals, 1)
    if options.mcmc_draws:
        yield from (_Task(mcmc.chain, i, (options.mcmc_draws,)) for i in range(1, options.mcmc_chains + 1))


def _profile_points(subject: Subject, base: Fit, name: str, options: DiagnosticOptions) -> list[tuple[int, float]]:
    found = [i for i, each in enumerate(base.names) if each in (name, f"log_{name}")]
    choices = [each.removeprefix("log_") for each in base.names]
    require(
        found,
        f"options.profile_parameters names '{name}', which this model does not estimate. {suggest(name, choices)}",
    )
    position, half = found[0], options.profile_points // 2
    parameter = subject.model.parameters[position]
    se = base.standard_errors[position] or 0.1 * max(abs(base.estimates[position]), 0.1)  # one on a bound has none
    values = base.estimates[position] + options.profile_width * se * np.arange(-half, half + 1) / half
    return [(position, value) for value in np.clip(values, parameter.lower, parameter.upper).tolist()]


def _run(packed: bytes, seed: int, task: _Task) -> tuple[Run, list]:
    """Each replicate has its own seed, so it does not matter which process runs it."""
    kind = task.function.__name__
    try:
        with np.errstate(all="ignore"):
            fit, rows = task.function(
                *_unpacked(packed), np.random.default_rng([seed, _KINDS.index(kind), task.replicate]), *task.arguments
            )
    except (GroundfishError, ArithmeticError, ValueError, RuntimeError) as error:
        return Run(kind, task.replicate, False, str(error), None), []
    return Run(kind, task.replicate, fit.converged, fit.reason, finite(fit.objective)), rows if fit.converged else []


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> tuple[Subject, Fit]:
    """So that a process builds the model once for all of its replicates."""
    return pickle.loads(packed)


@udf
def normality_p_value(residuals: Annotated[list[float], "Residuals in standard deviations."]) -> float:
    """The p-value of the Kolmogorov-Smirnov test against the standard normal distribution."""
    require(residuals, "residuals is empty.")
    return float(scipy.stats.kstest(residuals, "norm").pvalue)
