"""The engine as something to fit: its parameters, objective, starting values and predictions."""

from dataclasses import dataclass, replace
from functools import cached_property

import casadi as ca
import numpy as np

from groundfish_udfs.age_structured import likelihood
from groundfish_udfs.age_structured.data import AgeData
from groundfish_udfs.age_structured.inputs import AgeInputs
from groundfish_udfs.age_structured.parameters import ParameterSet
from groundfish_udfs.age_structured.population import Population, f_label
from groundfish_udfs.age_structured.selectivity import DEFAULT_WEIGHTS
from groundfish_udfs.autodiff import Compiled, ExactObjective, Expression, Jacobian
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import require, require_unique, suggest
from groundfish_udfs.optimiser import Fit, minimise
from groundfish_udfs.results import SeriesPoint, lognormal_series

MAX_F = 5.0  # a fit that needs more has collapsed the stock to match the catch
MAX_SCALE_SE = 3.0  # on the log scale, a 95% interval of 100,000 to 1
UNITS = {
    "biomass": "t",
    "spawning_biomass": "t",
    "recruitment": "fish",
    "abundance": "fish",
    "fishing_mortality": "per_year",
    "natural_mortality": "per_year",
}


@dataclass(frozen=True)
class Predictions:
    """In the order of the data's series."""

    catches: list[Array]
    indices: list[Array]
    extra_sds: list[float]
    compositions: list[Array]


class AgeModel:
    def __init__(self, inputs: AgeInputs, *, is_variant: bool = False) -> None:
        """A variant, such as a peel, may lack series that the rules and weights name."""
        self.data = data = AgeData(inputs)
        self.parameter_set = parameters = ParameterSet(inputs.parameter_rules)
        self.population = population = Population(data, parameters)
        self._catches = [likelihood.predict_catch(population, series) for series in data.catches]
        self._indices = [likelihood.predict_index(population, series, parameters) for series in data.indices]
        self._extra_sds = [
            0.0
            if s.gear.extra_sd == "none"
            else parameters.scalar(f"extra_sd[{s.gear.gear}]", float(s.sds.mean()) / 2, is_positive=False, lower=0.0)
            for s in data.indices
        ]
        self._compositions = [likelihood.predict_composition(population, series) for series in data.compositions]

        terms, unweighted = dict(parameters.penalties), {}
        for catch, predicted in zip(data.catches, self._catches, strict=True):
            terms[f"catch:{f_label(catch)}"] = likelihood.catch_nll(catch, predicted)
        for index, predicted, extra_sd in zip(data.indices, self._indices, self._extra_sds, strict=True):
            name = f"index:{index.gear.gear}"
            terms[name], unweighted[name] = likelihood.index_nll(index, predicted, extra_sd)
        for composition, predicted in zip(data.compositions, self._compositions, strict=True):
            nll = likelihood.composition_nll(composition, predicted, data.settings.composition_epsilon)
            terms[composition.component] = terms.get(composition.component, 0) + nll
        self.weights = _weights(inputs, list(terms), is_variant)
        if not is_variant:
            parameters.require_known_rules()
        self.x, self.parameters = parameters.x, parameters.free
        components = {name: self.weights[name] * term + unweighted.get(name, 0) for name, term in sorted(terms.items())}
        self.objective = ExactObjective(self.x, components)

    def fit(self, start: Array | None = None, curvature: Array | None = None) -> Fit:
        fit = minimise(
            self.objective, self.parameters, start=self.cold_start() if start is None else start, curvature=curvature
        )
        if not fit.converged:
            return fit
        for name, se in zip(fit.names, fit.standard_errors, strict=True):
            if name == "log_mean_recruits" and se > MAX_SCALE_SE:
                reason = f"the data do not determine the stock's size: {name} has a standard error of {se:.3g}"
                return replace(fit, converged=False, reason=reason)
        if (highest := self.quantities(fit.estimates)["fishing_mortality"].max()) > MAX_F:
            return replace(
                fit, converged=False, reason=f"F reaches {highest:.3g}; check the units of catch and indices"
            )
        return fit

    def cold_start(self) -> Array:
        """Scale the stock to the absolute indices, or else to the catch; then set each F and free q to match."""
        data, rules = self.data, self.parameter_set.rules
        x = np.clip(
            [p.start for p in self.parameters], [p.lower for p in self.parameters], [p.upper for p in self.parameters]
        )
        position = {parameter.name: i for i, parameter in enumerate(self.parameters)}

        def is_given(name: str) -> bool:
            return name in rules and rules[name].start is not None and not rules[name].is_fixed

        def move(name: str, step: float) -> None:
            if name in position and not is_given(name.removeprefix("log_")) and np.isfinite(step):
                x[position[name]] += step

        def index_gaps() -> list[float]:
            return [
                np.log(s.values.mean() / p.mean()) for s, p in zip(data.indices, self.predict(x).indices, strict=True)
            ]

        is_absolute = [
            f"log_q[{s.gear.gear}]" not in position or f"prior:q[{s.gear.gear}]" in self.weights for s in data.indices
        ]
        for attempt in range(3):
            gaps = [gap for gap, absolute in zip(index_gaps(), is_absolute, strict=True) if absolute]
            if not gaps and not attempt:
                gaps = [
                    np.log(sum(s.tonnes.sum() for s in data.catches) / sum(p.sum() for p in self.predict(x).catches))
                ]
            for name in ("log_mean_recruits", "log_mean_initial"):
                move(name, float(np.mean(gaps or 0)))
            for series, predicted in zip(data.catches, self.predict(x).catches, strict=True):
                if is_given(f"mean_f[{series.gear.gear}]"):
                    continue
                steps = np.clip(np.log(series.tonnes / predicted), -10, 1.5)
                n_sharing = sum(other.gear == series.gear for other in data.catches)
                move(f"log_mean_f[{series.gear.gear}]", steps.mean() / n_sharing)
                for year, step in zip(data.years[series.columns], steps - steps.mean(), strict=True):
                    move(f"f_deviation[{f_label(series)}:{year}]", step)
        for index, gap, absolute in zip(data.indices, index_gaps(), is_absolute, strict=True):
            move(f"log_q[{index.gear.gear}]", 0.0 if absolute else gap)
        return x

    def predict(self, x: Array) -> Predictions:
        outputs = iter(self._predict(x))
        catches, indices = ([next(outputs).ravel() for _ in series] for series in (self._catches, self._indices))
        return Predictions(catches, indices, [next(outputs).item() for _ in self._extra_sds], list(outputs))

    def quantities(self, x: Array) -> dict[str, Array]:
        """Each reported quantity by year. Biomass goes one year past the data."""
        return {
            name: values.ravel() for name, values in zip(self._quantities, self._evaluate_quantities(x), strict=True)
        }

    def series(self, fit: Fit) -> list[SeriesPoint]:
        values = self.quantities(fit.estimates)
        jacobian = Jacobian(self.x, ca.vertcat(*self._quantities.values()))(fit.estimates)
        errors = np.split(fit.delta_standard_errors(jacobian), np.cumsum([len(v) for v in values.values()])[:-1])
        area, points = self.data.settings.area, []
        for (name, estimates), ses in zip(values.items(), errors, strict=True):
            years, above = self.data.years[0] + np.arange(len(estimates)), estimates > 0
            points += lognormal_series(
                name, UNITS[name], years[above], np.log(estimates[above]), ses[above] / estimates[above], area
            )
            points += [SeriesPoint(area, name, int(year), 0.0, 0.0, 0.0, 0.0, UNITS[name]) for year in years[~above]]
        return points

    @cached_property
    def _predict(self) -> Compiled:
        return Compiled(
            [self.x], [ca.MX(each) for each in (*self._catches, *self._indices, *self._extra_sds, *self._compositions)]
        )

    @cached_property
    def _evaluate_quantities(self) -> Compiled:
        return Compiled([self.x], list(self._quantities.values()))

    @cached_property
    def _quantities(self) -> dict[str, Expression]:
        data, population = self.data, self.population
        biomass = 0
        for sex, weight in data.weight_kg.items():
            numbers = ca.horzcat(population.numbers[sex], population.next_numbers[sex])
            biomass += ca.sum1(numbers * np.column_stack([weight, weight[:, -1]])) / 1000
        both_sexes = sum(population.numbers.values())
        fishing = ca.vertcat(*(ca.MX(f) for f in population.f.values() if not isinstance(f, int)))
        quantities = {
            "biomass": biomass,
            "spawning_biomass": population.spawning_biomass_t(),
            "recruitment": both_sexes[0, :],
            "abundance": ca.sum1(both_sexes),
            "fishing_mortality": ca.horzcat(*map(ca.mmax, ca.horzsplit(fishing))),  # at the most selected age
        }
        if data.settings.mortality_form == "random_walk":
            quantities["natural_mortality"] = population.natural_mortality
        return {name: row.T for name, row in quantities.items()}


def _weights(inputs: AgeInputs, components: list[str], is_variant: bool) -> dict[str, float]:
    """A weight on `age:survey` also covers `age:survey:female`, and one on `catch` every fleet."""
    require_unique("weights", "component", (row.component for row in inputs.weights))
    weights = {name: DEFAULT_WEIGHTS.get(name.partition(":")[0], 1.0) for name in components}
    for row in sorted(inputs.weights, key=lambda row: len(row.component)):
        covered = [name for name in components if f"{name}:".startswith(f"{row.component}:")]
        is_for_another_form = row.component.partition(":")[0] in DEFAULT_WEIGHTS
        require(
            covered or is_variant or is_for_another_form,
            f"likelihood_weights names '{row.component}', which this model lacks. {suggest(row.component, components)}",
        )
        weights |= dict.fromkeys(covered, row.weight)
    return weights
