"""An additive model of catch rates, with smoothing chosen by generalised cross-validation:

GCV = n RSS / (n - gamma edf)^2.

With the identity link the errors are normal. With the log link their variance is proportional to the mean, which allows
zeros, and the same least squares are repeated on the linearised model until it settles.
"""

from dataclasses import dataclass, field, replace
from itertools import compress, pairwise
from typing import Annotated, Any, Literal

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.cpue.terms import Block, Term, block_of, indicators
from groundfish_udfs.declare import Array, Year, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.optimiser import GRADIENT_LIMIT, Fit, NumericalHessian, Parameter, minimise
from groundfish_udfs.results import TOTAL, Z_95, FitSummary, ParameterEstimate, SeriesPoint, lognormal_series

_LOG_RANGE = 18.0  # of a smoothing parameter about its natural scale; at the ends a term is unpenalised or gone
_MOST_ROUNDS, _SETTLED = 100, 1e-7


@dataclass(frozen=True)
class PartialEffect:
    term: str  # The term's name.
    level: str | None  # The level of a factor or random effect.
    x: float | None  # The value of a linear or smooth term, in its own unit.
    effect: float  # What it adds to the catch rate, or under the log link to its logarithm.
    se: float  # Its standard error, on the same scale.


@dataclass(frozen=True)
class CpueFit:
    # The verdict, the degrees of freedom and the index. Its objective is n / 2 times the log of the GCV score.
    summary: FitSummary
    effects: list[PartialEffect] = field(default_factory=list)  # Each term's partial effect, by level or along a grid.


class _Penalised:
    """Everything follows from the cross-products, so the records are passed over once."""

    def __init__(self, design: Any, response: Array, penalties: list[Array], gamma: float) -> None:
        self.cross, self.with_response = (design.T @ design).toarray(), design.T @ response
        self.n, self.total_squares, self.gamma = len(response), response @ response, gamma
        self.penalties = [s * np.trace(self.cross * (np.diag(s) > 0)) / np.trace(s) for s in penalties]

    def solve(self, log_smoothing: Array) -> tuple[Array, Array, float, float]:
        """The inverse of the penalised cross-product, the coefficients, the residual sum of squares, and the edf."""
        inverse = np.linalg.inv(
            self.cross + sum(np.exp(x) * s for x, s in zip(log_smoothing, self.penalties, strict=True))
        )
        coefficients = inverse @ self.with_response
        squares = self.total_squares - 2 * coefficients @ self.with_response + coefficients @ self.cross @ coefficients
        return inverse, coefficients, max(squares, 1e-14 * self.total_squares), float(np.sum(inverse * self.cross))

    def value_and_gradient(self, log_smoothing: Array) -> tuple[float, Array]:
        """n/2 ln GCV, which is on the scale of a log likelihood."""
        inverse, coefficients, squares, edf = self.solve(log_smoothing)
        spare, sandwich = self.n - self.gamma * edf, inverse @ self.cross @ inverse
        pull = inverse @ (self.with_response - self.cross @ coefficients)
        gradient = [
            np.exp(x) * self.n * (pull @ s @ coefficients / squares - self.gamma * np.sum(s * sandwich) / spare)
            for x, s in zip(log_smoothing, self.penalties, strict=True)
        ]
        return self.n * (np.log(self.n * squares) / 2 - np.log(spare)), np.array(gradient)

    def fit(self, names: list[str], near: Array | None = None) -> Fit:
        start = np.full(len(names), -2.0) if near is None else near
        for i in [*range(len(names))] * 2 * (near is None):  # GCV can have several dips, so scan each term first
            trials = np.tile(start, (7, 1))
            trials[:, i] = np.linspace(-12, 12, 7)
            start = min(trials, key=lambda trial: np.nan_to_num(self.value_and_gradient(trial)[0], nan=np.inf))
        parameters = [
            Parameter(f"log_smoothing[{name}]", x, -_LOG_RANGE, _LOG_RANGE, True)
            for name, x in zip(names, start, strict=True)
        ]
        fit = minimise(NumericalHessian(self.value_and_gradient), parameters)
        # A term that has shrunk away leaves its smoothing undetermined, which does the index no harm.
        is_level = np.isfinite(fit.objective) and fit.max_gradient < GRADIENT_LIMIT
        return replace(fit, converged=True, reason="converged") if is_level else fit


def _fit_log_link(design: Any, rates: Array, penalties: dict[str, Array], gamma: float) -> tuple[_Penalised, Fit]:
    """A level with no catch has its mean at zero, which its logarithm never reaches, so the means must settle."""
    means, fit = (rates + rates.mean()) / 2, None
    for _ in range(_MOST_ROUNDS):
        roots = np.sqrt(means)
        working = roots * (np.log(means) + rates / means - 1)
        model = _Penalised(scipy.sparse.diags_array(roots) @ design, working, list(penalties.values()), gamma)
        fit = model.fit(list(penalties), fit.estimates if fit else None)
        before, means = means, np.maximum(np.exp(design @ model.solve(fit.estimates)[1]), 1e-9 * rates.mean())
        if np.abs(means - before).max() < _SETTLED * rates.mean():
            return model, fit
    assert fit
    return model, replace(fit, converged=False, reason="the log link's fit did not settle; drop or simplify a term")


def _index(
    years: list[int], blocks: list[Block], coefficients: Array, covariance: Array, link: str, unit: str
) -> list[SeriesPoint]:
    def predict(rows_of_terms: list[Array]) -> tuple[Array, Array]:
        rows = np.hstack([np.eye(len(years)), *(np.tile(row, (len(years), 1)) for row in rows_of_terms)])
        return rows @ coefficients, np.sqrt(np.maximum(np.sum(rows @ covariance * rows, axis=1), 0))

    at_reference, ses = predict([block.at_prediction for block in blocks])
    if link == "log":
        fished = at_reference > at_reference.max() - 15  # a year with no catch has an index of zero, and no error
        zeros = [SeriesPoint(TOTAL, "index", year, 0.0, None, None, None, unit) for year in compress(years, ~fished)]
        points = lognormal_series("index", unit, compress(years, fished), at_reference[fished], ses[fished])
        return sorted(points + zeros, key=lambda point: point.year)
    # Adding a level's effect to every year would change their ratios, so the level only scales the average trend.
    values, ses = predict([block.at_prediction if block.at_average is None else block.at_average for block in blocks])
    scale = at_reference.mean() / values.mean() if at_reference.mean() * values.mean() > 0 else 1.0
    return [
        SeriesPoint(TOTAL, "index", year, value, se, value - Z_95 * se, value + Z_95 * se, unit)
        for year, value, se in zip(years, (scale * values).tolist(), (scale * ses).tolist(), strict=True)
    ]


@udf
def fit_cpue(
    years: Annotated[list[Year], "Each record's year."],
    rates: Annotated[list[float], "Each record's catch per unit of effort, in the same order."],
    terms: Annotated[list[Term] | None, "The other terms, each with a value for every record."] = None,
    gamma: Annotated[float, Ge(1), Le(10), "The cost of a degree of freedom; above 1 gives smoother fits."] = 1.4,
    unit: Annotated[str, "The rates' unit, to label the index with."] = "index",
    link: Annotated[Literal["identity", "log"], "Whether terms add to the rate, or multiply it."] = "identity",
) -> CpueFit:
    """A yearly index from an additive model with factors, penalised smooths and random effects. The index is the
    prediction with random effects at zero, and other terms at their reference values. A factor's reference level sets
    its scale, and never its trend."""
    terms = sorted(terms or [], key=lambda term: term.name)
    require_unique("terms", "name", (term.name for term in terms))
    for name, count in (("rates", len(rates)), *((term.name, len(term.values)) for term in terms)):
        require(count == len(years) > 0, f"{name} has {count} values for {len(years)} years; give one per record.")
    distinct, which = np.unique(years, return_inverse=True)
    blocks = [block_of(term) for term in terms]
    design = scipy.sparse.hstack([indicators(which, len(distinct)), *(block.design for block in blocks)], format="csc")
    ends = np.cumsum([len(distinct), *(block.design.shape[1] for block in blocks)])
    places = [slice(*pair) for pair in pairwise(ends)]
    penalties = {}
    for block, place in zip(blocks, places, strict=True):
        if block.penalty is not None:
            penalties[block.name] = np.zeros((ends[-1], ends[-1]))
            penalties[block.name][place, place] = block.penalty

    model = _Penalised(design, np.array(rates), list(penalties.values()), gamma)
    if np.linalg.matrix_rank(model.cross + sum(model.penalties), hermitian=True) < ends[-1] or model.n <= gamma * len(
        distinct
    ):
        return CpueFit(
            FitSummary(
                False, "a term cannot be told apart from the years or from another term; make it random, or drop it"
            )
        )
    with np.errstate(invalid="ignore"):
        if link == "log":
            require(min(rates) >= 0 < max(rates), "rates must not be negative, or all 0, under the log link.")
            model, fit = _fit_log_link(design, np.array(rates), penalties, gamma)
        else:
            fit = model.fit(list(penalties))
    if not fit.converged:
        return CpueFit(FitSummary(False, fit.reason))
    inverse, coefficients, squares, edf = model.solve(fit.estimates)
    covariance = inverse * squares / (model.n - edf)

    def predict(rows: Array, place: slice) -> zip:
        ses = np.sqrt(np.maximum(np.sum(rows @ covariance[place, place] * rows, axis=1), 0))
        return zip((rows @ coefficients[place]).tolist(), ses.tolist(), strict=True)

    series = _index(distinct.tolist(), blocks, coefficients, covariance, link, unit)
    each_edf = np.sum(inverse * model.cross, axis=1)
    parameters = [
        ParameterEstimate("residual_sd", float(np.sqrt(squares / (model.n - edf))), None),
        ParameterEstimate("edf", edf, None),
    ]
    parameters += [
        ParameterEstimate(f"edf[{block.name}]", each_edf[place].sum(), None)
        for block, place in zip(blocks, places, strict=True)
    ]
    effects = [
        effect
        for block, place in zip(blocks, places, strict=True)
        for effect in _effects(block, predict(block.at_shown, place))
    ]
    return CpueFit(
        FitSummary(True, fit.reason, fit.objective, fit.max_gradient, int(ends[-1]), parameters, series), effects
    )


def _effects(block: Block, predictions: zip) -> list[PartialEffect]:
    return [
        PartialEffect(block.name, shown, None, effect, se)
        if isinstance(shown, str)
        else PartialEffect(block.name, None, shown, effect, se)
        for shown, (effect, se) in zip(block.shown, predictions, strict=True)
    ]
