"""A fit as rows, and the SQL function that makes one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated

import casadi as ca
import numpy as np

from groundfish_udfs.age_structured.fit_statistics import (
    ComponentFit,
    component_fits,
    fit_with_reweighting,
    index_residuals,
    pearson_residuals,
)
from groundfish_udfs.age_structured.inputs import AgeInputs, Weight
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.autodiff import Compiled, Expression
from groundfish_udfs.declare import Array, udf
from groundfish_udfs.errors import BadArgument, require, suggest
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.per_recruit import AtAge, Schedule
from groundfish_udfs.projection.state import RECENT_YEARS, PastYear, StockState, YearValue, recent_mean
from groundfish_udfs.results import FitSummary, IndexFit, ParameterEstimate, summarise

# Alaska's rule for a year class that counts: the survey selects over this share of it, and 0.05 / M more years pass.
SEEN_SELECTIVITY, SEEN_MORTALITY = 0.1, 0.05


@dataclass(frozen=True)
class NumbersAtAge:
    sex: str
    year: int
    age: int
    numbers: float  # Fish on 1 January. The last age holds all older fish.
    fishing_mortality: float  # F per year at this age, of all fleets.
    natural_mortality: float  # M per year.
    biomass_t: float  # Tonnes on 1 January.
    catch_t: float  # The model's catch of all fleets, in tonnes.


@dataclass(frozen=True)
class SelectivityAtAge:
    gear: str
    sex: str
    year: int | None  # Calendar year. Empty where the curve is the same in every year.
    age: int
    selectivity: float  # The multiplier of the gear's F or q at this age; no unit.


@dataclass(frozen=True)
class CatchFit:
    fleet: str  # The fleet.
    sex: str
    year: int
    observed_t: float  # The recorded catch in tonnes.
    predicted_t: float  # The model's catch in tonnes.
    f: float  # The fleet's F per year at its most selected age.
    residual: float  # Log of observed over predicted, in standard deviations.


@dataclass(frozen=True)
class CompositionFit:
    gear: str
    kind: str  # What was measured: age or length.
    sex: str
    year: int
    bin: float  # The age in years, or the length bin's lower edge in centimetres.
    observed: float  # The sample's proportion in the bin.
    predicted: float  # The model's proportion in the bin.
    sample_size: float  # The input sample size times the component's weight.
    residual: float  # The Pearson residual at that sample size, in standard deviations.


@dataclass(frozen=True)
class AgeFit:
    summary: FitSummary
    weights: list[Weight] = field(default_factory=list)  # Each component's weight, after any reweighting.
    components: list[ComponentFit] = field(default_factory=list)  # How well each component of the likelihood is fitted.
    numbers: list[NumbersAtAge] = field(default_factory=list)  # Numbers and F by sex, year and age.
    selectivity: list[SelectivityAtAge] = field(default_factory=list)  # Each gear's curve.
    catches: list[CatchFit] = field(default_factory=list)  # Each catch above 0, beside the model's.
    compositions: list[CompositionFit] = field(default_factory=list)  # Each bin of each sample, beside the model's.
    # The last year's numbers, with schedules averaged over the last five years. Empty if the fit failed.
    state: StockState | None = None


@udf
def fit_age_structured(
    inputs: Annotated[AgeInputs, "Settings, gears and data; intermediate.int_age_structured__inputs has examples."],
) -> AgeFit:
    """Fit the statistical catch-at-age model. The result's `state` can go straight to project_stock."""
    model, fit = fit_with_reweighting(inputs)
    if not fit.converged:
        return AgeFit(summarise(fit))
    report = _Report(model, fit)
    state = report.state()
    fixed = [ParameterEstimate(name, value, None) for name, value in model.parameter_set.fixed.items()]
    return AgeFit(
        summarise(fit, model.series(fit), report.indices(), fixed + _spr_rates(state)),
        [Weight(*pair) for pair in model.weights.items()],
        component_fits(model, fit),
        report.numbers(),
        report.selectivity(),
        report.catches(),
        report.compositions(),
        state,
    )


def _spr_rates(state: StockState) -> list[ParameterEstimate]:
    schedule = Schedule(state.at_age, state.cycle)
    try:
        return [
            ParameterEstimate(f"f{percent}", schedule.f_for_ratio(percent / 100), None) for percent in (35, 40, 45, 50)
        ]
    except BadArgument:  # no rate is high enough; a projection, which needs one, says so
        return []


class _Report:
    def __init__(self, model: AgeModel, fit: Fit) -> None:
        self.model, self.data, self.x = model, model.data, fit.estimates
        self.predictions, population = model.predict(fit.estimates), model.population
        self.n, self.z = self._evaluate(population.numbers), self._evaluate(population.z)
        self.curves = self._evaluate(population.selectivity)
        self.rates = [rate.ravel() for rate in self._evaluate(dict(enumerate(population.rates))).values()]
        self.m, self.maturity = self._evaluate(
            {"m": population.natural_mortality, "mature": population.maturity}
        ).values()
        self.n_pooled = self.data.pooled_age - self.data.settings.first_age + 1

    def _evaluate(self, expressions: dict) -> dict[Expression, Array]:
        return dict(
            zip(expressions, Compiled([self.model.x], [ca.MX(e) for e in expressions.values()])(self.x), strict=True)
        )

    def _pooled(self, by_age: Array, combine: Callable[..., Array] = np.sum) -> Array:
        return np.concatenate([by_age[: self.n_pooled - 1], [combine(by_age[self.n_pooled - 1 :], axis=0)]])

    def numbers(self) -> list[NumbersAtAge]:
        years, ages, rows = self.data.years.tolist(), self.data.ages.tolist(), []
        for sex in self.data.sexes:
            n, z, m = self.n[sex], self.z[sex], np.broadcast_to(self.m, self.z[sex].shape)
            f = np.maximum(z - m, 0)
            biomass_t = self._pooled(n * self.data.weight_kg[sex]) / 1000
            catch_t = self._pooled(n * f / z * -np.expm1(-z) * self.data.fishery_weight_kg[sex]) / 1000
            rows += [
                NumbersAtAge(sex, years[j], ages[i], numbers, *(each.item(i, j) for each in (f, m, biomass_t, catch_t)))
                for (i, j), numbers in np.ndenumerate(self._pooled(n))
            ]
        return rows

    def selectivity(self) -> list[SelectivityAtAge]:
        rows = []
        for (gear, sex), curve in self.curves.items():
            years: Sequence[int | None] = self.data.years.tolist() if np.ptp(curve, axis=1).any() else (None,)
            cells = np.ndenumerate(curve[: self.n_pooled, : len(years)])
            rows += [SelectivityAtAge(gear, sex, years[j], int(self.data.ages[i]), value) for (i, j), value in cells]
        return rows

    def indices(self) -> list[IndexFit]:
        rows = []
        for s, predicted, extra in zip(
            self.data.indices, self.predictions.indices, self.predictions.extra_sds, strict=True
        ):
            columns = (
                self.data.years[s.columns].tolist(),
                s.values,
                s.cvs,
                predicted,
                index_residuals(s, predicted, extra),
            )
            rows += [IndexFit(s.gear.gear, self.data.settings.area, *row) for row in zip(*columns, strict=True)]
        return rows

    def catches(self) -> list[CatchFit]:
        rows = []
        for s, predicted, rate in zip(self.data.catches, self.predictions.catches, self.rates, strict=True):
            full = rate * np.max(
                [self.curves[s.gear.gear, sex].max(axis=0) for sex in self.data.sexes_in(s.sex)], axis=0
            )
            residuals = np.log(s.tonnes / predicted) / s.sds
            columns = self.data.years[s.columns].tolist(), s.tonnes, predicted, full[s.columns], residuals
            rows += [CatchFit(s.gear.gear, s.sex, *row) for row in zip(*columns, strict=True)]
        return rows

    def compositions(self) -> list[CompositionFit]:
        rows = []
        for s, predicted in zip(self.data.compositions, self.predictions.compositions, strict=True):
            weight, years = self.model.weights[s.component], self.data.years[s.columns].tolist()
            rows += [
                CompositionFit(
                    s.gear.gear,
                    s.kind,
                    s.sex,
                    years[j],
                    s.bins.item(i),
                    s.proportions.item(i, j),
                    predicted.item(i, j),
                    weight * s.sample_sizes.item(j),
                    residual,
                )
                for (i, j), residual in np.ndenumerate(pearson_residuals(s, predicted, weight))
            ]
        return rows

    def state(self) -> StockState:
        """The last year's numbers, with schedules averaged over the last five."""
        data, settings, recent = self.data, self.data.settings, slice(-RECENT_YEARS, None)
        selectivity, at_age = self._recent_selectivity(recent), []
        for sex in data.sexes:
            weight, landed, maturity = (
                self._pooled(table[:, recent].mean(axis=1), np.mean)
                for table in (data.weight_kg[sex], data.fishery_weight_kg[sex], self.maturity)
            )
            rows = zip(data.ages.tolist(), weight, selectivity[sex], maturity, landed, strict=False)
            at_age += [
                replace(AtAge(age, self.m[0, recent].mean(), *schedule), sex=sex, numbers=numbers)  # type: ignore[arg-type]
                for (age, *schedule), numbers in zip(rows, self._pooled(self.n[sex])[:, -1], strict=True)
            ]
        by_year, years = self.model.quantities(self.x), data.years.tolist()
        columns = (
            by_year[name].tolist() for name in ("biomass", "spawning_biomass", "fishing_mortality", "recruitment")
        )
        history = [PastYear(*row) for row in zip(years, *columns, strict=False)]
        # Cohorts born since the first year, whose strength was estimated.
        estimated = history[: max(len(years) - self._years_left_out(recent), 1)]
        recruitment = [YearValue(past.year, past.recruits) for past in estimated[settings.first_age :] or estimated]
        recent_f = recent_mean([past.f for past in history])
        return StockState(
            years[-1], at_age, recruitment, recent_f, settings.spawning_time, settings.plus_group, history
        )

    def _recent_selectivity(self, recent: slice) -> dict[str, Array]:
        """By sex. Fleets are mixed as their recent F."""
        data, efforts = self.data, [rate[recent].mean() for rate in self.rates]
        mixed: dict[str, Array] = {sex: np.zeros_like(self.n[sex][:, recent]) for sex in data.sexes}
        for series, effort, rate in zip(data.catches, efforts, self.rates, strict=True):
            for sex in data.sexes_in(series.sex):
                mixed[sex] += (effort if any(efforts) else rate.mean()) * self.curves[series.gear.gear, sex][:, recent]
        curves = np.array(list(mixed.values()))  # by sex, age and year
        is_scaled_first = data.settings.recent_selectivity == "mean_of_scaled"
        highest = curves.max(axis=(0, 1)) if is_scaled_first else curves.mean(axis=2).max()
        return dict(zip(data.sexes, (curves / highest).mean(axis=2), strict=True))

    def _years_left_out(self, recent: slice) -> int:
        """The count of last years whose recruits are too little known to enter the mean."""
        settings, unseen = self.data.settings, 0
        if survey := settings.recruit_survey:
            known = sorted({gear for gear, _ in self.curves})
            require(survey in known, f"recruit_survey is '{survey}', which no data are from. {suggest(survey, known)}")
            first_seen = int(np.argmax(self.curves[survey, self.data.sexes[0]][:, -1] > SEEN_SELECTIVITY))
            unseen = first_seen + int(SEEN_MORTALITY / self.m[0, recent].mean() + 0.5)
        return max(settings.unestimated_recruit_years, settings.unaveraged_recruit_years, unseen)
