"""What the model predicts of each data series, and the negative log likelihood of each. Terms that no parameter
moves are left out."""

import casadi as ca
import numpy as np

from groundfish_udfs.age_structured.data import CatchSeries, CompositionSeries, IndexSeries
from groundfish_udfs.age_structured.parameters import ParameterSet
from groundfish_udfs.age_structured.population import Population
from groundfish_udfs.autodiff import Expression


def predict_catch(population: Population, series: CatchSeries) -> Expression:
    """Tonnes, as a column."""
    data, columns = population.data, series.columns
    by_sex = (
        population.catch_at_age(series.gear, sex, columns) * data.fishery_weight_kg[sex][:, columns]
        for sex in data.sexes_in(series.sex)
    )
    return ca.sum1(sum(by_sex)).T / 1000


def predict_index(population: Population, series: IndexSeries, parameters: ParameterSet) -> Expression:
    """q times the available share of the selected tonnes, fish or fish per km2."""
    data, gear, columns = population.data, series.gear, series.columns
    total: Expression = 0
    for sex in data.sexes:
        per_fish = {
            "biomass": data.weight_kg[sex][:, columns] / 1000,
            "fishery_biomass": data.fishery_weight_kg[sex][:, columns] / 1000,
            "numbers": np.ones((len(data.ages), len(columns))),
            "density": np.ones((len(data.ages), len(columns))) / (data.settings.habitat_km2 or 1),
        }[series.measure] * (data.ages[:, None] >= gear.youngest_age)
        alive = population.numbers_at(sex, gear.timing, gear.timing_mortality, columns)
        total += ca.sum1(alive * population.selectivity[gear.gear, sex][:, columns] * per_fish)
    q = parameters.scalar(f"q[{gear.gear}]", gear.catchability or 1.0, is_fixed=gear.catchability is not None)
    return q * total.T * ca.DM(series.availability)


def predict_composition(population: Population, series: CompositionSeries) -> Expression:
    """Proportions with one row per bin. A fleet samples its catch, and a survey the fish present at its time."""
    gear, columns = series.gear, series.columns
    time = 0.0 if series.kind == "length" and gear.lengths_at_start else gear.timing
    binned = 0
    for sex, from_ages in series.from_ages.items():
        alive = population.numbers_at(
            sex, None if (gear.gear, sex) in population.fishing else time, gear.timing_mortality, columns
        )
        is_split = (gear.gear, sex) in population.fishing and len(series.from_ages) > 1
        # Within one sex F cancels, which also serves a year that was sampled but not fished.
        taken = (
            population.fishing[gear.gear, sex] + 1e-12 * population.selectivity[gear.gear, sex]
            if is_split
            else population.selectivity[gear.gear, sex]
        )
        binned += ca.sparsify(ca.DM(from_ages), 1e-14) @ (alive * taken[:, columns])
    return binned / ca.repmat(ca.sum1(binned), len(series.bins), 1)


def catch_nll(series: CatchSeries, predicted: Expression) -> Expression:
    return ca.sumsqr((np.log(series.tonnes) - ca.log(predicted)) / ca.DM(series.sds)) / 2


def index_errors(series: IndexSeries, predicted: Expression) -> Expression:
    return series.values - predicted if series.gear.errors == "normal" else np.log(series.values) - ca.log(predicted)


def index_nll(series: IndexSeries, predicted: Expression, extra_sd: Expression) -> tuple[Expression, Expression]:
    """The part that takes the component's weight, and the part that does not. An extra standard deviation is added
    in quadrature. Under `mixed`, as in the yelloweye report, the logarithmic term adds it plainly and is unweighted."""
    variances = series.sds**2 + extra_sd**2
    squares = ca.sum1(index_errors(series, predicted) ** 2 / (2 * variances))
    if series.gear.extra_sd == "mixed":
        return squares, ca.sum1(ca.log(1 + extra_sd / ca.DM(series.sds)))
    return squares + ca.sum1(ca.log(variances / series.sds**2)) / 2, 0


def composition_nll(series: CompositionSeries, predicted: Expression, epsilon: float) -> Expression:
    """Multinomial, less its value at a perfect fit."""
    observed = series.proportions + epsilon
    return ca.dot(ca.DM(series.sample_sizes * observed), np.log(observed) - ca.log(predicted + epsilon))
