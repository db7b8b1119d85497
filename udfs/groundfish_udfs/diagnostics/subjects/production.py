import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from groundfish_udfs.declare import Array, udf
from groundfish_udfs.diagnostics.run import Diagnostics, Estimates, Options, diagnose
from groundfish_udfs.diagnostics.subject import IndexValue, Prior, Quantities, Residual, Subject
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.production import kalman
from groundfish_udfs.production.functions import Catches, Settings, Surveys
from groundfish_udfs.production.inputs import ProductionData, production_data
from groundfish_udfs.production.model import ProductionModel
from groundfish_udfs.results import TOTAL


@dataclass(frozen=True)
class ProductionSubject(Subject):
    data: ProductionData

    @cached_property
    def model(self) -> ProductionModel:
        return ProductionModel(self.data)

    @property
    def last_year(self) -> int:
        return self.data.years[-1]

    @property
    def indices(self) -> list[IndexValue]:
        return [IndexValue(self.data.settings.survey, TOTAL, row.year, row.value) for row in self.data.surveys]

    def peeled(self, last_year: int, last_survey_year: int | None = None) -> Self:
        catches = [row for row in self.data.catches if row.year <= last_year]
        surveys = [row for row in self.data.surveys if row.year <= (last_survey_year or last_year)]
        return type(self)(production_data(catches, surveys, self.data.settings))

    def hindcast(self, year: int) -> tuple[Fit, list[IndexValue]]:
        model = self.peeled(year, year - 1).model
        fit = model.fit()
        mid_year = math.exp(model.states(fit.estimates)[0][0, -2])
        return fit, [IndexValue(self.data.settings.survey, TOTAL, year, self.data.settings.catchability * mid_year)]

    def quantities(self, x: Array, rng: "np.random.Generator | None" = None) -> Quantities:
        means, variances = (values[:, ::2] for values in self.model.states(x))
        logs = means if rng is None else rng.normal(means, np.sqrt(variances))
        return self._named(x, biomass=logs[0], smoothed_biomass=logs[1])

    def simulated(self, x: Array, rng: "np.random.Generator") -> tuple[Self, Quantities]:
        rates, settings = self.model.rates(x), self.data.settings
        logs = [self.model.states(x)[0][0, 0]]
        for f in np.repeat(rates.f, 2):
            logs.append(rng.normal(kalman.half_step(kalman.State(logs[-1], 0), rates, f, 0).mean, settings.process_sd))
        mid_year = dict(zip(self.data.years, np.exp(logs[1::2]), strict=True))
        catches = [
            replace(row, catch=f * mid_year[row.year] * rng.lognormal(0, math.sqrt(row.log_variance)))
            for row, f in zip(self.data.catches, rates.f, strict=True)
        ]
        surveys = [
            replace(row, value=settings.catchability * mid_year[row.year] * rng.lognormal(0, row.cv))
            for row in self.data.surveys
        ]
        return type(self)(production_data(catches, surveys, settings)), self._named(
            x, biomass=logs[::2], smoothed_biomass=logs[::2]
        )

    def residuals(self, x: Array, rng: "np.random.Generator") -> list[Residual]:
        """The survey's innovations. Those of catch say nothing, since each year has an F of its own."""
        run = kalman.run_filter(self.data, self.model.rates(x), self.model.states(x)[0][0, 0])
        surveys = [each for each in run.innovations if each.source == "survey"]
        return [
            Residual(self.data.settings.survey, TOTAL, each.year, None, each.error / math.sqrt(each.variance))
            for each in surveys
        ]

    def priors(self) -> list[Prior]:
        settings = self.data.settings
        return [Prior("a", settings.prior_mean_a, settings.prior_cv_a)] if settings.prior_mean_a else []

    def with_prior(self, prior: Prior) -> Self:
        return type(self)(
            replace(self.data, settings=replace(self.data.settings, prior_mean_a=prior.mean, prior_cv_a=prior.sd))
        )

    def _named(self, x: Array, **logs: Array | list[float]) -> Quantities:
        series = {name: np.exp(values) for name, values in logs.items()} | {"fishing_mortality": self.model.rates(x).f}
        return {
            (TOTAL, name, self.data.years[0] + t): float(value)
            for name, values in series.items()
            for t, value in enumerate(values)
        }


@udf
def diagnose_production(
    catches: Catches, surveys: Surveys, settings: Settings, options: Options, estimates: Estimates = None
) -> Diagnostics:
    """Diagnostics of a production model."""
    return diagnose(ProductionSubject(production_data(catches, surveys, settings)), options, estimates)
