from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Self

import numpy as np

from groundfish_udfs.age_structured.fit_statistics import index_residuals
from groundfish_udfs.age_structured.inputs import AgeInputs, Catch, Composition, Index
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.age_structured.population import f_label
from groundfish_udfs.declare import Array, udf
from groundfish_udfs.diagnostics.composition_residuals import multinomial_residuals
from groundfish_udfs.diagnostics.run import Diagnostics, Estimates, Options, diagnose
from groundfish_udfs.diagnostics.subject import IndexValue, Prior, Quantities, Residual, Subject
from groundfish_udfs.optimiser import Fit


@dataclass(frozen=True)
class AgeSubject(Subject):
    """The weights stay as they are given: a variant is not reweighted."""

    inputs: AgeInputs

    @cached_property
    def model(self) -> AgeModel:
        return AgeModel(self.inputs, is_variant=True)

    @property
    def last_year(self) -> int:
        return int(self.model.data.years[-1])

    @property
    def indices(self) -> list[IndexValue]:
        return self._index_values([series.values for series in self.model.data.indices])

    def refit(self, start: Array, base: Fit) -> Fit:
        return self.model.fit(start, base.curvature)

    def peeled(self, last_year: int) -> Self:
        return type(self)(replace(self.inputs, settings=replace(self.inputs.settings, last_year=last_year)))

    def hindcast(self, year: int) -> tuple[Fit, list[IndexValue]]:
        settings = self.inputs.settings
        seeing = replace(
            self.inputs,
            settings=replace(
                settings, last_year=year, unestimated_recruit_years=settings.unestimated_recruit_years + 1
            ),
        )
        blind = replace(
            seeing,
            indices=[row for row in seeing.indices if row.year < year],
            compositions=[row for row in seeing.compositions if row.year < year],
        )
        fit, seer = AgeModel(blind, is_variant=True).fit(), type(self)(seeing)
        estimates = dict(zip(fit.names, fit.estimates, strict=True))
        x = np.array([estimates.get(parameter.name, np.nan) for parameter in seer.model.parameters])
        return fit, [
            value
            for value in seer._index_values(seer.model.predict(x).indices)
            if value.year == year and np.isfinite(value.value)
        ]

    def quantities(self, x: Array, rng: "np.random.Generator | None" = None) -> Quantities:
        area, first_year = self.inputs.settings.area, int(self.model.data.years[0])
        return {
            (area, name, first_year + t): value
            for name, values in self.model.quantities(x).items()
            for t, value in enumerate(values.tolist())
        }

    def simulated(self, x: Array, rng: "np.random.Generator") -> tuple[Self, Quantities]:
        """New observations of the fitted population. A likelihood weight scales each variance or sample size."""
        data, predicted, weights = self.model.data, self.model.predict(x), self.model.weights
        catches = [row for row in self.inputs.catches if row.catch_t == 0]
        for c, tonnes in zip(data.catches, predicted.catches, strict=True):
            drawn = tonnes * rng.lognormal(0, c.sds / np.sqrt(weights[f"catch:{f_label(c)}"] or 1), len(tonnes))
            catches += [
                Catch(c.gear.gear, year, value, c.sex)
                for year, value in zip(data.years[c.columns].tolist(), drawn, strict=True)
            ]
        indices = []
        for s, means, extra_sd in zip(data.indices, predicted.indices, predicted.extra_sds, strict=True):
            errors = rng.normal(0, np.hypot(s.sds, extra_sd) / np.sqrt(weights[f"index:{s.gear.gear}"] or 1))
            values = means + errors if s.gear.errors == "normal" else means * np.exp(errors)
            cvs = s.sds / np.abs(values) if s.gear.errors == "normal" else s.cvs
            indices += [
                Index(s.gear.gear, *row, s.unit)
                for row in zip(data.years[s.columns].tolist(), values, cvs, strict=True)
            ]
        compositions = []
        for k, shares in zip(data.compositions, predicted.compositions, strict=True):
            for year, size, column in zip(data.years[k.columns].tolist(), k.sample_sizes, shares.T, strict=True):
                counts = rng.multinomial(max(round(size * weights[k.component]), 1), column / column.sum())
                compositions.append(
                    Composition(k.gear.gear, k.kind, year, size, k.bins.tolist(), counts.tolist(), k.sex, *k.layout)
                )
        return type(self)(
            replace(self.inputs, catches=catches, indices=indices, compositions=compositions)
        ), self.quantities(x)

    def residuals(self, x: Array, rng: "np.random.Generator") -> list[Residual]:
        """Given the parameters the years are independent, so only the bins of one composition need conditioning."""
        data, predicted, area, rows = self.model.data, self.model.predict(x), self.inputs.settings.area, []
        for s, means, extra_sd in zip(data.indices, predicted.indices, predicted.extra_sds, strict=True):
            residuals = index_residuals(s, means, extra_sd) * np.sqrt(self.model.weights[f"index:{s.gear.gear}"])
            rows += [
                Residual(s.gear.gear, area, year, None, r)
                for year, r in zip(data.years[s.columns].tolist(), residuals, strict=True)
            ]
        for k, shares in zip(data.compositions, predicted.compositions, strict=True):
            residuals = multinomial_residuals(
                k.proportions * k.sample_sizes * self.model.weights[k.component], shares, rng
            )
            cells = [(cell, r) for cell, r in np.ndenumerate(residuals) if np.isfinite(r)]
            rows += [
                Residual(k.component, area, int(data.years[k.columns[j]]), k.bins.item(i), r) for (i, j), r in cells
            ]
        return rows

    def priors(self) -> list[Prior]:
        rules = [rule for rule in self.inputs.parameter_rules if rule.prior in ("lognormal", "lognormal_median")]
        return [Prior(rule.parameter, rule.prior_mean or 0, rule.prior_sd or 0) for rule in rules]

    def with_prior(self, prior: Prior) -> Self:
        rules = [
            replace(rule, prior_mean=prior.mean, prior_sd=prior.sd) if rule.parameter == prior.parameter else rule
            for rule in self.inputs.parameter_rules
        ]
        return type(self)(replace(self.inputs, parameter_rules=rules))

    def _index_values(self, by_series: list[Array]) -> list[IndexValue]:
        data = self.model.data
        return [
            IndexValue(series.gear.gear, data.settings.area, year, value)
            for series, values in zip(data.indices, by_series, strict=True)
            for year, value in zip(data.years[series.columns].tolist(), values.tolist(), strict=True)
        ]


@udf
def diagnose_age_structured(
    inputs: Annotated[AgeInputs, "As for fit_age_structured."], options: Options, estimates: Estimates = None
) -> Diagnostics:
    """Diagnostics of an age-structured model, with its likelihood weights as they are given."""
    return diagnose(AgeSubject(inputs), options, estimates)
