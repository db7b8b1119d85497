"""SQL functions of the production model."""

import math
from dataclasses import dataclass
from typing import Annotated

from groundfish_udfs.declare import NonNegative, Positive, Year, udf
from groundfish_udfs.errors import require
from groundfish_udfs.production import kalman
from groundfish_udfs.production.inputs import CatchYear, ProductionSettings, SurveyYear, production_data
from groundfish_udfs.production.model import ProductionModel
from groundfish_udfs.results import FitSummary, summarise

Catches = Annotated[list[CatchYear], "Catch in tonnes for every year, with the variance of its logarithm."]
Surveys = Annotated[list[SurveyYear], "Survey biomass in tonnes, with its CV."]
Settings = Annotated[ProductionSettings, "The prior on a, catchability, and process error per half year."]
DEFAULT_SETTINGS = ProductionSettings()


@dataclass(frozen=True)
class FishingRate:
    year: Year
    f: NonNegative  # F per year.


@udf
def production_nll(
    catches: Catches,
    surveys: Surveys,
    a: Annotated[Positive, "The growth rate per year, which is also F_MSY."],
    k: Annotated[Positive, "Carrying capacity in tonnes."],
    fishing_rates: Annotated[list[FishingRate], "The fishing rate of every year with a catch."],
    settings: Settings = DEFAULT_SETTINGS,
) -> float:
    """The Gompertz-Fox model's negative log likelihood and prior at given parameters, by Kalman filter, with the
    first state concentrated out."""
    data = production_data(catches, surveys, settings)
    f = {row.year: row.f for row in fishing_rates}
    for row in data.catches:
        require(row.catch == 0 or f.get(row.year), f"fishing_rates has no rate above 0 for {row.year}, a fished year.")
    rates = kalman.Rates(a, math.log(k), [f.get(year, 0.0) for year in data.years])
    run = kalman.run_filter(data, rates, kalman.initial_state(data, rates).mean)
    return float(sum(kalman.likelihood_components(run, rates, settings).values()))


@udf
def fit_production(catches: Catches, surveys: Surveys, settings: Settings = DEFAULT_SETTINGS) -> FitSummary:
    """Fit the Gompertz-Fox surplus production model: predicted and smoothed biomass, and fishing rates."""
    model = ProductionModel(production_data(catches, surveys, settings))
    fit = model.fit()
    return summarise(fit, model.series(fit), model.index_fits(fit)) if fit.converged else summarise(fit)
