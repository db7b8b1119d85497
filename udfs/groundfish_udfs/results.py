"""What every fitted model reports to SQL. `marts.fits`, `marts.parameters` and `marts.time_series` unpack it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from groundfish_udfs.optimiser import Fit

TOTAL = "total"  # the area that stands for the whole stock
Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Estimate:
    estimate: float  # The estimate, in the unit of the data that it expands to.
    se: float  # Its standard error, in the same unit.


@dataclass(frozen=True)
class ParameterEstimate:
    parameter: str  # The name, with any group or year in brackets. One that starts with log_ is a logarithm.
    estimate: float  # Its value, in the parameter's own unit.
    se: float | None = None  # Its standard error. Empty where it has none, as when it is fixed.


@dataclass(frozen=True)
class SeriesPoint:
    area: str
    quantity: str
    year: int
    estimate: float  # The estimate, in the row's unit.
    se: float | None  # Its standard error, in the same unit.
    lower: float | None  # The lower end of its 95% interval.
    upper: float | None  # The upper end.
    unit: str  # The unit, such as t, fish or per_year.


@dataclass(frozen=True)
class IndexFit:
    """One survey value beside the model's. The residual is in standard deviations of the observation."""

    survey: str
    area: str
    year: int
    observed: float  # The value fitted, in the survey's unit.
    cv: float  # Its coefficient of variation, as a fraction. The smoother's includes any extra CV.
    predicted: float  # The model's value, in the survey's unit.
    # Observed less predicted, on the scale of the errors, in standard deviations. Empty for a smoothed zero.
    residual: float | None


@dataclass(frozen=True)
class FitSummary:
    converged: bool
    reason: str
    objective: float | None = None
    max_gradient: float | None = None
    n_parameters: int = 0
    # The estimates. A failed fit keeps them only to show where it stopped.
    parameters: list[ParameterEstimate] = field(default_factory=list)
    # Estimates by area, quantity and year. Empty if the fit failed.
    series: list[SeriesPoint] = field(default_factory=list)
    indices: list[IndexFit] = field(default_factory=list)  # Each index value beside the model's.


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
