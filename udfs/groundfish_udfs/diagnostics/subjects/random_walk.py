import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from groundfish_udfs.declare import Array, udf
from groundfish_udfs.diagnostics.run import Diagnostics, Estimates, Options, diagnose
from groundfish_udfs.diagnostics.subject import IndexValue, Quantities, Residual, Subject
from groundfish_udfs.errors import require
from groundfish_udfs.optimiser import Fit
from groundfish_udfs.random_walk import tweedie
from groundfish_udfs.random_walk.functions import SecondIndex, Settings, Strata, Survey
from groundfish_udfs.random_walk.inputs import Point, SmoothingData, smoothing_data
from groundfish_udfs.random_walk.laplace import expected_log, total_cv
from groundfish_udfs.random_walk.model import SmoothingModel, unfit_reason


@dataclass(frozen=True)
class SmoothingSubject(Subject):
    data: SmoothingData

    @cached_property
    def model(self) -> SmoothingModel:
        require(not (reason := unfit_reason(self.data)), str(reason))
        return SmoothingModel(self.data)

    @property
    def last_year(self) -> int:
        return self.data.years[-1]

    @property
    def indices(self) -> list[IndexValue]:
        return [IndexValue(self.data.survey_of(p), p.area, p.year, p.value) for p in self.data.points]

    def has_data_after(self, year: int) -> bool:
        return any(point.year > year for point in self.data.points)

    def components(self, x: Array) -> dict[str, float]:
        return self.model.walk.components(x)

    def _keeping(self, last_year: int, is_kept: Callable[[Point], bool]) -> SmoothingData:
        return replace(
            self.data,
            years=range(self.data.years.start, last_year + 1),
            points=tuple(filter(is_kept, self.data.points)),
        )

    def peeled(self, last_year: int) -> Self:
        return type(self)(self._keeping(last_year, lambda point: point.year <= last_year))

    def hindcast(self, year: int) -> tuple[Fit, list[IndexValue]]:
        model = self.peeled(year - 1).model
        fit = model.fit()
        last, theta = model.walk.states(fit.estimates)[0][-1], model.named(fit.estimates)
        points = [p for p in self.data.points if p.year == year and (not p.is_second or p.q_name in theta)]
        return fit, [
            IndexValue(self.data.survey_of(p), p.area, year, math.exp(expected_log(p, last, theta))) for p in points
        ]

    def quantities(self, x: Array, rng: "np.random.Generator | None" = None) -> Quantities:
        logs, covariances = self.model.walk.states(x)
        if rng:
            logs = logs + np.einsum("tjk,tk->tj", np.linalg.cholesky(covariances), rng.standard_normal(logs.shape))
        return self._named(logs)

    def simulated(self, x: Array, rng: "np.random.Generator") -> tuple[Self, Quantities]:
        data, theta = self.data, self.model.named(x)
        sigmas = np.exp([theta[f"log_sigma[{group}]"] for group in data.process_groups])
        logs = np.cumsum(
            [self.model.walk.states(x)[0][0], *rng.normal(0, sigmas, (len(data.years) - 1, len(sigmas)))], axis=0
        )
        points = []
        for point in data.points:
            mean = math.exp(expected_log(point, logs[point.year - data.years.start], theta))
            cv = total_cv(point, theta, data.settings)
            if "tweedie_logit" in theta:
                points.append(replace(point, value=tweedie.draw(mean, cv, theta["tweedie_logit"], rng)))
            else:
                points.append(replace(point, value=mean * rng.lognormal(0, math.sqrt(math.log1p(cv**2)))))
        return type(self)(replace(data, points=tuple(points))), self._named(logs)

    def residuals(self, x: Array, rng: "np.random.Generator") -> list[Residual]:
        """From the first year in which every stratum has an earlier survey. Tweedie errors are taken as lognormal
        here, and zeros have no residual."""
        data, theta, residuals = self.data, self.model.named(x), []
        for step in sorted({(p.year, p.is_second) for p in data.points}):
            earlier = self._keeping(step[0], lambda point: (point.year, point.is_second) < step)  # noqa: B023
            if len({p.strata for p in earlier.points if p.value and not p.is_second}) < len(data.areas):
                continue
            means, covariances = (values[-1] for values in type(self.model.walk)(earlier, list(theta)).states(x))
            for point in data.points:
                if (point.year, point.is_second) == step and point.value:
                    shares = np.exp(means) * np.isin(range(len(means)), point.strata)
                    variance = shares @ covariances @ shares / shares.sum() ** 2 + math.log1p(
                        total_cv(point, theta, data.settings) ** 2
                    )
                    error = math.log(point.value) - float(expected_log(point, means, theta))
                    residuals.append(
                        Residual(data.survey_of(point), point.area, point.year, None, error / math.sqrt(variance))
                    )
        return residuals

    def _named(self, logs: Array) -> Quantities:
        return {
            (area, self.model.quantity, year): value
            for area, strata in self.model.sums.items()
            for year, value in zip(self.data.years, np.exp(logs[:, strata]).sum(axis=1).tolist(), strict=True)
        }


@udf
def diagnose_random_walk(
    survey: Survey,
    settings: Settings,
    options: Options,
    strata: Strata = None,
    second_index: SecondIndex = None,
    estimates: Estimates = None,
) -> Diagnostics:
    """Diagnostics of a survey smoother."""
    return diagnose(
        SmoothingSubject(smoothing_data(survey, settings, strata or [], second_index or [])), options, estimates
    )
