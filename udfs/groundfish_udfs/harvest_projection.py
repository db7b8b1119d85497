"""The current year's recreational harvest, before its survey is in."""

import math
import warnings
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import NonNegative, Year, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.projection.state import YearValue

# All are differenced once, so that their AICc can be compared. ARIMA(0,1,1) is simple exponential smoothing.
MODELS = {"naive": (0, 1, 0), "exponential_smoothing": (0, 1, 1), "arima_110": (1, 1, 0), "arima_111": (1, 1, 1)}


@dataclass(frozen=True)
class Projected:
    estimate: float  # The projected value, in the unit of the history's final values.
    se: float  # The standard error of that prediction, in the same unit.
    method: str  # One of regression, naive, exponential_smoothing, arima_110 and arima_111.


@dataclass(frozen=True)
class PartYear:
    part_year: NonNegative  # An earlier year's count to the same date.
    whole_year: NonNegative  # That year's final estimate, in the unit wanted for the result.


@udf
def project_from_part_year(
    part_year: Annotated[NonNegative, "This year's logbook count to date."],
    history: Annotated[list[PartYear], "Earlier years' counts to the same date, with their final estimates."],
) -> Projected:
    """Regression through the origin, with the standard error of a prediction."""
    require(len(history) >= 2, f"history has {len(history)} years; it needs at least two.")
    x, y = np.array(sorted((row.part_year, row.whole_year) for row in history)).T
    require(x.any(), "history has no part_year above 0.")
    slope = x @ y / (x @ x)
    scatter = np.sum((y - slope * x) ** 2) / (len(x) - 1)
    return Projected(slope * part_year, math.sqrt(scatter * (1 + part_year**2 / (x @ x))), "regression")


@udf
def forecast_series(
    history: Annotated[list[YearValue], "At least five years of a series. Gaps are allowed."],
    year: Annotated[Year, "The later year to forecast."],
) -> Projected:
    """The naive, exponential-smoothing or ARIMA forecast, whichever has the lowest AICc. It is never below zero."""
    from statsmodels.tsa.arima.model import ARIMA

    require_unique("history", "year", (row.year for row in history))
    values = {row.year: row.value for row in history}
    require(len(values) >= 5, f"history has {len(values)} years; it needs at least five.")
    require(year > max(values), f"year is {year}, which is not after the history's last, {max(values)}.")
    series = np.array([values.get(each, np.nan) for each in range(min(values), max(values) + 1)])
    scale = float(np.nanstd(series))
    if not scale:
        return Projected(series[-1], 0.0, "naive")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about starting values; a fit that fails is passed over below
        fits = {name: ARIMA((series - series[0]) / scale, order=order).fit() for name, order in MODELS.items()}
    usable = {name: fit for name, fit in fits.items() if name == "naive" or fit.mle_retvals["converged"]}
    best = min(usable, key=lambda name: usable[name].aicc)
    forecast = usable[best].get_forecast(year - max(values))
    return Projected(max(series[0] + scale * forecast.predicted_mean[-1], 0.0), scale * forecast.se_mean[-1], best)
