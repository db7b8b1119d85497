"""How well each data series is fitted, and the composition weights that follow (Francis 2011)."""

from dataclasses import dataclass, replace

import numpy as np

from groundfish_udfs.age_structured.data import CompositionSeries, IndexSeries
from groundfish_udfs.age_structured.inputs import AgeInputs, Weight
from groundfish_udfs.age_structured.likelihood import index_errors
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.declare import Array
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.results import finite

_MOST_ROUNDS, _SETTLED = 60, 1e-4
_FLOOR = 1e-5  # keeps an empty bin from ruling the residuals


@dataclass(frozen=True)
class ComponentFit:
    component: str
    weight: float
    nll: float
    n_observations: int | None = None
    rmse: float | None = None
    sdnr: float | None = None
    mean_sample_size: float | None = None
    mean_effective_size: float | None = None
    weight_ta1_1: float | None = None
    weight_ta1_2: float | None = None
    weight_francis: float | None = None


def index_residuals(series: IndexSeries, predicted: Array, extra_sd: float) -> Array:
    return np.array(index_errors(series, predicted)).ravel() / np.hypot(series.sds, extra_sd)


def pearson_residuals(series: CompositionSeries, predicted: Array, weight: float = 1.0) -> Array:
    floored = np.minimum(predicted + _FLOOR, 1 - _FLOOR)
    return (series.proportions - predicted) * np.sqrt(weight * series.sample_sizes / (floored * (1 - floored)))


def effective_sizes(series: CompositionSeries, predicted: Array, floor: float = 0.0) -> Array:
    squares = ((series.proportions - predicted) ** 2).sum(axis=0)
    return ((predicted + floor) * (1 - predicted - floor)).sum(axis=0) / np.maximum(squares, 1e-12)


def implied_weights(series: CompositionSeries, predicted: Array) -> dict[str, float | None]:
    """TA1.1 is the harmonic mean of effective over input sample size; TA1.2 the inverse variance of the Pearson
    residuals; Francis's TA1.8 the inverse variance of the yearly means' residuals, which needs two years.
    Variances have the divisor N, as in the agency's program."""
    means = series.bins @ predicted
    mean_residuals = (series.bins @ series.proportions - means) * np.sqrt(
        series.sample_sizes / (series.bins**2 @ predicted - means**2)
    )
    with np.errstate(divide="ignore"):
        return {
            "ta1_1": finite(1 / (series.sample_sizes / effective_sizes(series, predicted, _FLOOR)).mean()),
            "ta1_2": finite(1 / pearson_residuals(series, predicted).var()),
            "francis": finite(1 / mean_residuals.var()) if len(means) > 1 else None,
        }


def component_fits(model: AgeModel, fit: Fit) -> list[ComponentFit]:
    data, predictions = model.data, model.predict(fit.estimates)
    nlls = model.objective.components(fit.estimates)
    rows = {name: ComponentFit(name, model.weights[name], nll) for name, nll in nlls.items() if name != "centring"}
    for index, predicted, extra_sd in zip(data.indices, predictions.indices, predictions.extra_sds, strict=True):
        name, residuals = f"index:{index.gear.gear}", index_residuals(index, predicted, extra_sd)
        rmse = float(np.sqrt(np.mean(np.array(index_errors(index, predicted)) ** 2)))
        rows[name] = replace(rows[name], n_observations=len(residuals), rmse=rmse, sdnr=float(residuals.std()))
    for series, predicted in zip(data.compositions, predictions.compositions, strict=True):
        row, implied = rows[series.component], implied_weights(series, predicted)
        rows[series.component] = ComponentFit(
            row.component,
            row.weight,
            row.nll,
            predicted.size,
            float(np.sqrt(np.mean((series.proportions - predicted) ** 2))),
            float(pearson_residuals(series, predicted, row.weight).std()),
            float(row.weight * series.sample_sizes.mean()),
            float(effective_sizes(series, predicted).mean()),
            *implied.values(),
        )
    deviations = fit.estimates[[name.startswith("recruit_deviation") for name in fit.names]]
    rows["recruitment"] = replace(rows["recruitment"], rmse=float(np.sqrt(np.mean(deviations**2))))
    return list(rows.values())


def fit_with_reweighting(inputs: AgeInputs) -> tuple[AgeModel, Fit]:
    """Fit, and if the settings ask for it, refit with the implied weights until they settle."""
    model, method = AgeModel(inputs), inputs.settings.reweighting
    fit = model.fit()
    for _ in range(_MOST_ROUNDS):
        if method == "none" or not fit.converged:
            return model, fit
        implied = {
            series.component: implied_weights(series, predicted)[method] or model.weights[series.component]
            for series, predicted in zip(
                model.data.compositions, model.predict(fit.estimates).compositions, strict=True
            )
            if model.weights[series.component] > 0
        }
        if all(abs(weight / model.weights[name] - 1) < _SETTLED for name, weight in implied.items()):
            return model, fit
        model = AgeModel(replace(inputs, weights=[Weight(*pair) for pair in (model.weights | implied).items()]))
        fit = model.fit(fit.estimates, fit.curvature)
    return model, replace(
        fit, converged=False, reason=f"the {method} weights had not settled after {_MOST_ROUNDS} rounds"
    )
