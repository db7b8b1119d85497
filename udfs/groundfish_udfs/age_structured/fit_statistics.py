"""How well each data series is fitted, and the composition weights that follow (Francis 2011)."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from groundfish_udfs.age_structured.data import CompositionSeries, IndexSeries
from groundfish_udfs.age_structured.inputs import AgeInputs, Weight
from groundfish_udfs.age_structured.likelihood import index_errors
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.declare import Array
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.results import finite

Parts = list[tuple[CompositionSeries, Array]]  # a component's series, each with its predicted proportions
_MOST_ROUNDS, _SETTLED = 60, 1e-4
_FLOOR = 1e-5  # keeps an empty bin from ruling the residuals


@dataclass(frozen=True)
class ComponentFit:
    component: str  # The data, prior or penalty, such as index:survey.
    weight: float  # Its multiplier in the likelihood.
    nll: float  # Its weighted negative log likelihood; no unit.
    n_observations: int | None = None  # Count of index values, or of bins in all samples.
    # Root mean square of an index's errors on their own scale, of errors in proportions, or of recruit deviations.
    rmse: float | None = None
    sdnr: float | None = None  # Standard deviation of the standardised residuals, which should be near 1.
    mean_sample_size: float | None = None  # A composition's mean input sample size, times its weight.
    mean_effective_size: float | None = None  # Its mean effective sample size, from the residuals.
    weight_ta1_1: float | None = None  # The weight implied by the harmonic mean of effective over input sample size.
    weight_ta1_2: float | None = None  # The weight implied by the variance of the Pearson residuals.
    # The weight implied by the residuals of mean age or length (TA1.8). It needs two years.
    weight_francis: float | None = None


def index_residuals(series: IndexSeries, predicted: Array, extra_sd: float) -> Array:
    return np.array(index_errors(series, predicted)).ravel() / np.hypot(series.sds, extra_sd)


def pearson_residuals(series: CompositionSeries, predicted: Array, weight: float = 1.0) -> Array:
    floored = np.minimum(predicted + _FLOOR, 1 - _FLOOR)
    return (series.proportions - predicted) * np.sqrt(weight * series.sample_sizes / (floored * (1 - floored)))


def effective_sizes(series: CompositionSeries, predicted: Array, floor: float = 0.0) -> Array:
    squares = ((series.proportions - predicted) ** 2).sum(axis=0)
    return ((predicted + floor) * (1 - predicted - floor)).sum(axis=0) / np.maximum(squares, 1e-12)


def by_component(model: AgeModel, fit: Fit) -> dict[str, Parts]:
    components = defaultdict(list)
    for part in zip(model.data.compositions, model.predict(fit.estimates).compositions, strict=True):
        components[part[0].component].append(part)
    return components


def _joined(parts: Parts, statistic: Callable[[CompositionSeries, Array], Array]) -> Array:
    return np.concatenate([statistic(*part).ravel() for part in parts])


def _mean_residuals(series: CompositionSeries, predicted: Array) -> Array:
    means = series.bins @ predicted
    variances = series.bins**2 @ predicted - means**2
    return (series.bins @ series.proportions - means) * np.sqrt(series.sample_sizes / variances)


def implied_weights(parts: Parts) -> dict[str, float | None]:
    """TA1.1 is the harmonic mean of effective over input sample size; TA1.2 the inverse variance of the Pearson
    residuals; Francis's TA1.8 the inverse variance of the yearly means' residuals, which needs two years.
    Variances have the divisor N, as in the agency's program."""
    size_ratios = _joined(parts, lambda series, shares: series.sample_sizes / effective_sizes(series, shares, _FLOOR))
    with np.errstate(divide="ignore", invalid="ignore"):
        mean_residuals = _joined(parts, _mean_residuals)
        return {
            "ta1_1": finite(1 / size_ratios.mean()),
            "ta1_2": finite(1 / _joined(parts, pearson_residuals).var()),
            "francis": finite(1 / mean_residuals.var()) if len(mean_residuals) > 1 else None,
        }


def component_fits(model: AgeModel, fit: Fit) -> list[ComponentFit]:
    data, predictions = model.data, model.predict(fit.estimates)
    nlls = model.objective.components(fit.estimates)
    rows = {name: ComponentFit(name, model.weights[name], nll) for name, nll in nlls.items() if name != "centring"}
    for index, predicted, extra_sd in zip(data.indices, predictions.indices, predictions.extra_sds, strict=True):
        name, residuals = f"index:{index.gear.gear}", index_residuals(index, predicted, extra_sd)
        rmse = float(np.sqrt(np.mean(np.array(index_errors(index, predicted)) ** 2)))
        rows[name] = replace(rows[name], n_observations=len(residuals), rmse=rmse, sdnr=float(residuals.std()))
    for name, parts in by_component(model, fit).items():
        row, errors = rows[name], _joined(parts, lambda series, predicted: series.proportions - predicted)
        rows[name] = ComponentFit(
            name,
            row.weight,
            row.nll,
            len(errors),
            float(np.sqrt(np.mean(errors**2))),
            float(np.sqrt(row.weight) * _joined(parts, pearson_residuals).std()),
            float(row.weight * _joined(parts, lambda series, _: series.sample_sizes).mean()),
            float(_joined(parts, effective_sizes).mean()),
            *implied_weights(parts).values(),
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
            name: min(implied_weights(parts)[method] or model.weights[name], inputs.settings.most_weight or np.inf)
            for name, parts in by_component(model, fit).items()
            if model.weights[name] > 0
        }
        if all(abs(weight / model.weights[name] - 1) < _SETTLED for name, weight in implied.items()):
            return model, fit
        model = AgeModel(replace(inputs, weights=[Weight(*pair) for pair in (model.weights | implied).items()]))
        fit = model.fit(fit.estimates, fit.curvature)
    return model, replace(
        fit, converged=False, reason=f"the {method} weights had not settled after {_MOST_ROUNDS} rounds"
    )
