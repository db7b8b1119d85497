"""SQL functions of the survey smoother."""

import math
from dataclasses import dataclass
from typing import Annotated

from groundfish_udfs.declare import udf
from groundfish_udfs.errors import require
from groundfish_udfs.random_walk import tweedie
from groundfish_udfs.random_walk.inputs import Observation, SmoothingSettings, Stratum, smoothing_data
from groundfish_udfs.random_walk.model import SmoothingModel, unfit_reason
from groundfish_udfs.results import Z_95, FitSummary, ParameterEstimate, summarise

Survey = Annotated[list[Observation], "Survey estimates with their CVs, in any order."]
Settings = Annotated[SmoothingSettings, "Years to report, the rule for zeros, and the form of the errors."]
Strata = Annotated[list[Stratum] | None, "Which strata share a sigma or a q, and where each lies in the second index."]
SecondIndex = Annotated[list[Observation] | None, "A relative index, scaled to the survey by one q per area or group."]
DEFAULT_SETTINGS = SmoothingSettings()


@dataclass(frozen=True)
class SmoothedYear:
    year: int
    estimate: float  # The smoothed value, in the survey's unit.
    sd_log: float  # The standard error of its logarithm.
    lower: float  # The lower end of its 95% interval, in the survey's unit.
    upper: float  # The upper end.


@dataclass(frozen=True)
class SmoothedSurvey:
    sigma: float | None  # Standard deviation of the yearly step in the logarithm. Empty if the fit failed.
    converged: bool
    reason: str
    series: list[SmoothedYear]  # One row per year. Empty if the fit failed.


@udf
def smooth_survey(survey: Survey, settings: Settings = DEFAULT_SETTINGS) -> SmoothedSurvey:
    """Smooth one survey series by a random walk: an estimate for every year, with 95% limits that carry the
    uncertainty in sigma. A fit that fails has no series."""
    data = smoothing_data(survey, settings, [], [])
    require(len(data.areas) == 1, f"survey has the areas {data.areas}. Group by area, or use fit_random_walk.")
    if reason := unfit_reason(data):
        return SmoothedSurvey(None, False, reason, [])
    model = SmoothingModel(data)
    fit = model.fit()
    if not fit.converged:
        return SmoothedSurvey(None, False, fit.reason, [])
    logs, sd_logs = model.smoothed(fit).sum_of([0])
    series = [
        SmoothedYear(year, math.exp(log), sd, math.exp(log - Z_95 * sd), math.exp(log + Z_95 * sd))
        for year, log, sd in zip(data.years, logs.tolist(), sd_logs.tolist(), strict=True)
    ]
    return SmoothedSurvey(math.exp(fit.estimates[0]), True, fit.reason, series)


@udf
def fit_random_walk(
    survey: Survey, settings: Settings = DEFAULT_SETTINGS, strata: Strata = None, second_index: SecondIndex = None
) -> FitSummary:
    """Smooth a survey of one or many strata by random walks, and total them."""
    data = smoothing_data(survey, settings, strata or [], second_index or [])
    if reason := unfit_reason(data):
        return FitSummary(False, reason)
    model = SmoothingModel(data)
    fit = model.fit()
    if not fit.converged:
        return summarise(fit)
    derived = []
    if settings.zeros == "tweedie":
        power = float(tweedie.power_of(fit.estimates[-1]))
        slope = (power - 1.05) * (2 - power) / 0.95
        derived.append(ParameterEstimate("tweedie_power", power, slope * fit.standard_errors[-1]))
    return summarise(fit, model.series(fit), model.index_fits(fit), derived)
