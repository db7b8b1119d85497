"""What every fitted model reports to SQL. `marts.fits`, `marts.parameters` and `marts.time_series` unpack it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from groundfish_udfs.optimiser import Fit

TOTAL = "total"  # the area that stands for the whole stock
Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Estimate:
    estimate: float
    se: float


@dataclass(frozen=True)
class ParameterEstimate:
    parameter: str
    estimate: float
    se: float | None = None


@dataclass(frozen=True)
class SeriesPoint:
    area: str
    quantity: str
    year: int
    estimate: float
    se: float | None
    lower: float | None
    upper: float | None
    unit: str


@dataclass(frozen=True)
class IndexFit:
    """One survey value beside the model's. The residual is in standard deviations of the observation."""

    survey: str
    area: str
    year: int
    observed: float
    cv: float
    predicted: float
    residual: float | None


@dataclass(frozen=True)
class FitSummary:
    converged: bool
    reason: str
    objective: float | None = None
    max_gradient: float | None = None
    n_parameters: int = 0
    parameters: list[ParameterEstimate] = field(default_factory=list)
    series: list[SeriesPoint] = field(default_factory=list)
    indices: list[IndexFit] = field(default_factory=list)


def summarise(
    fit: Fit,
    series: Sequence[SeriesPoint] = (),
    indices: Sequence[IndexFit] = (),
    derived: Sequence[ParameterEstimate] = (),
) -> FitSummary:
    """A parameter named log_x is also given as x. A failed fit keeps its parameters, to show where it stopped, and
    nothing that could be taken for a result."""
    parameters = []
    for name, estimate, se in zip(fit.names, fit.estimates.tolist(), fit.standard_errors.tolist(), strict=True):
        parameters.append(ParameterEstimate(name, estimate, finite(se)))
        if name.startswith("log_"):
            natural = math.exp(min(estimate, 700))
            parameters.append(ParameterEstimate(name.removeprefix("log_"), natural, finite(natural * se)))
    if not fit.converged:
        series, indices, derived = (), (), ()
    return FitSummary(
        fit.converged,
        fit.reason,
        finite(fit.objective),
        finite(fit.max_gradient),
        len(fit.names),
        [*parameters, *derived],
        list(series),
        list(indices),
    )


def lognormal_series(
    quantity: str, unit: str, years: Iterable[int], logs: Iterable[float], sd_logs: Iterable[float], area: str = TOTAL
) -> list[SeriesPoint]:
    """Estimates with 95% limits, from their logarithms and those logarithms' standard errors."""
    points = []
    for year, log, sd_log in zip(years, logs, sd_logs, strict=True):
        estimate, spread = math.exp(log), math.exp(min(Z_95 * sd_log, 300))
        points.append(
            SeriesPoint(
                area, quantity, int(year), estimate, estimate * sd_log, estimate / spread, estimate * spread, unit
            )
        )
    return points


def finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
