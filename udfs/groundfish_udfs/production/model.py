"""The production model as something to fit: its parameters, objective and reported series."""

import math
from dataclasses import replace
from functools import cached_property

import casadi as ca
import numpy as np

from groundfish_udfs.autodiff import Compiled, ExactObjective, Expression, Jacobian
from groundfish_udfs.declare import Array
from groundfish_udfs.optimiser import Fit, Parameter, minimise
from groundfish_udfs.production import kalman
from groundfish_udfs.production.inputs import ProductionData
from groundfish_udfs.results import TOTAL, IndexFit, SeriesPoint, lognormal_series


class ProductionModel:
    def __init__(self, data: ProductionData) -> None:
        self.data = data
        biomass = np.exp(np.mean([math.log(row.value) for row in data.surveys])) / data.settings.catchability
        self._fished_years = [row.year for row in data.catches if row.catch > 0]
        self.parameters = [
            Parameter("log_a", math.log(data.settings.prior_mean_a or 0.1), math.log(1e-4), math.log(5)),
            Parameter("log_k", math.log(biomass)),
            *(Parameter(f"log_f[{row.year}]", math.log(row.catch / biomass)) for row in data.catches if row.catch > 0),
        ]
        self._x = ca.SX.sym("x", len(self.parameters))
        self._rates = self.rates(self._x)
        self._initial = kalman.initial_state(data, self._rates)
        run = kalman.run_filter(data, self._rates, self._initial.mean)
        self.objective = ExactObjective(self._x, kalman.likelihood_components(run, self._rates, data.settings))

    def rates(self, x: Expression) -> kalman.Rates:
        f = {year: ca.exp(x[2 + i]) for i, year in enumerate(self._fished_years)}
        return kalman.Rates(ca.exp(x[0]), x[1], [f.get(year, 0.0) for year in self.data.years])

    def fit(self, start: Array | None = None) -> Fit:
        fit = minimise(self.objective, self.parameters, start=start)
        if len({row.value for row in self.data.surveys}) == len({row.catch for row in self.data.catches}) == 1:
            reason = "neither the survey nor the catch ever changes, so the data say nothing about production"
            return replace(fit, converged=False, reason=reason)
        return fit

    def series(self, fit: Fit) -> list[SeriesPoint]:
        """`biomass` is the prediction for 1 January from the data before it, and `smoothed_biomass` uses all the data.
        Variances add the state's own, the first state's and the parameters'."""
        means, variances = self.states(fit.estimates)
        from_parameters = fit.delta_standard_errors(Jacobian(self._x, self._state_graph[0])(fit.estimates))
        logs, sd_logs = means[:, ::2], np.sqrt(variances + from_parameters.reshape(2, -1) ** 2)[:, ::2]
        years = [*self.data.years, self.data.years[-1] + 1]
        unfished = [year for year in self.data.years if year not in self._fished_years]
        return [
            *lognormal_series("biomass", "t", years, logs[0], sd_logs[0]),
            *lognormal_series("smoothed_biomass", "t", years, logs[1], sd_logs[1]),
            *lognormal_series(
                "fishing_mortality", "per_year", self._fished_years, fit.estimates[2:], fit.standard_errors[2:]
            ),
            *(SeriesPoint(TOTAL, "fishing_mortality", year, 0.0, 0.0, 0.0, 0.0, "per_year") for year in unfished),
        ]

    def index_fits(self, fit: Fit) -> list[IndexFit]:
        mid_year = self.states(fit.estimates)[0][1, 1::2]
        settings, fits = self.data.settings, []
        for row in self.data.surveys:
            predicted = settings.catchability * math.exp(mid_year[row.year - self.data.years[0]])
            residual = math.log(row.value / predicted) / row.cv
            fits.append(IndexFit(settings.survey, TOTAL, row.year, row.value, row.cv, predicted, residual))
        return fits

    def states(self, x: Array) -> list[Array]:
        """Means and variances of log biomass: a row of predicted and a row of smoothed, with a column per half step."""
        return [values.reshape(2, -1) for values in self._evaluate_states(x)]

    @cached_property
    def _evaluate_states(self) -> Compiled:
        return Compiled([self._x], self._state_graph)

    @cached_property
    def _state_graph(self) -> list[Expression]:
        first = ca.SX.sym("first")
        run = kalman.run_filter(self.data, self._rates, first)
        states = run.predicted + kalman.smooth(run, self._rates)
        means = ca.vertcat(*(state.mean for state in states))
        variances = ca.vertcat(*(state.variance for state in states))
        variances += ca.jacobian(means, first) ** 2 * self._initial.variance
        return ca.substitute([means, variances], [first], [self._initial.mean])
