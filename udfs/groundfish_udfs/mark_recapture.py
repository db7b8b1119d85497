"""Abundance from marked fish: Chapman's estimator, and the binomial likelihood over periods and sexes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
import scipy

from groundfish_udfs.declare import Array, Count, NonNegative, OpenProportion, Positive, Proportion, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.optimiser import NumericalHessian, Parameter, minimise
from groundfish_udfs.per_recruit import Sex
from groundfish_udfs.results import Z_95

DAYS_PER_YEAR = 365
_PROFILE_DROP = Z_95**2 / 2


@dataclass(frozen=True)
class Chapman:
    estimate: float  # Abundance in fish.
    se: float  # Its standard error in fish.
    unbounded_above: bool  # Whether no mark was recaptured, so that abundance has no upper limit.


@dataclass(frozen=True)
class Marks:
    marks: Positive  # Marked fish at large on day 0.
    sex: Sex = "all"


@dataclass(frozen=True)
class Period:
    described_in = "tag_recoveries"

    day: NonNegative  # Days since day 0, on which the marks are counted.
    examined: Count
    recaptured: Count
    other_removed: Count = 0
    catch: Count | None = None
    sex: Sex = "all"  # female, male or all, as in marks.


@dataclass(frozen=True)
class TaggingSettings:
    described_in = "mark_recapture"

    natural_mortality: NonNegative = 0.0
    form: Literal["removals", "printed"] = "removals"
    accuracy: OpenProportion | None = None
    confidence: OpenProportion = 0.95


@dataclass(frozen=True)
class TaggingFit:
    converged: bool
    reason: str
    unbounded_above: bool  # Whether a sex had no recaptures, so that abundance has no upper limit.
    estimate: float | None  # Abundance on day 0, in fish.
    se: float | None  # Its standard error in fish.
    lower: float  # The lower end of its 95% profile interval, in fish.
    upper: float | None  # The upper end, in fish.
    mean_abundance: float | None  # Mean of the fish present at each period and after the last one's catch.
    objective: float | None
    max_gradient: float | None
    periods: list[Period]  # The periods as fitted, after any pooling.


DEFAULT_SETTINGS = TaggingSettings()


@udf
def chapman(
    marked: Annotated[NonNegative, "Marked fish at large."],
    examined: Annotated[Count, "Fish examined for marks."],
    recaptured: Annotated[Count, "Marks found among them."],
) -> Chapman:
    """Chapman's estimate of abundance, with its standard error. With no recaptures it is only a lower guide, and is
    flagged as unbounded above."""
    require(marked >= 1, f"marked is {marked:g}; it is a count of fish, at least 1.")
    require(recaptured <= marked, f"recaptured is {recaptured}, more than the {marked:g} marked.")
    require(recaptured <= examined, f"recaptured is {recaptured}, more than the {examined} examined.")
    product = (marked + 1) * (examined + 1)
    variance = product * (marked - recaptured) * (examined - recaptured) / ((recaptured + 1) ** 2 * (recaptured + 2))
    return Chapman(product / (recaptured + 1) - 1, math.sqrt(variance), recaptured == 0)


@udf
def marks_available(
    released: Annotated[NonNegative, "Marks released."],
    removed_early: Annotated[NonNegative, "Marks removed before the recovery began."],
    days: Annotated[NonNegative, "Days from marking to its start."],
    natural_mortality: Annotated[NonNegative, "M per year."],
    selected_share: Annotated[Proportion, "Mean selectivity of the recovery gear for the marked fish."] = 1.0,
) -> float:
    """Marks open to recapture, after early removals, natural mortality and selectivity."""
    require(
        removed_early < released, f"removed_early is {removed_early:g}, which leaves none of the {released:g} released."
    )
    return (released - removed_early) * math.exp(-natural_mortality * days / DAYS_PER_YEAR) * selected_share


@udf
def robson_regier_size(
    marks: Annotated[Positive, "Marked fish at large."],
    abundance: Annotated[Positive, "A guess at the abundance."],
    accuracy: Annotated[OpenProportion, "The relative error allowed."],
    confidence: Annotated[OpenProportion, "The chance of staying within it."] = 0.95,
) -> float:
    """Fish to examine for an estimate of a given accuracy (Robson and Regier 1964)."""
    require(abundance > marks, f"abundance is {abundance:g}, and must exceed the {marks:g} marks.")

    def coverage(root_d: float) -> float:
        return scipy.special.ndtr(accuracy * root_d / (1 - accuracy)) - scipy.special.ndtr(
            -accuracy * root_d / (1 + accuracy)
        )

    d = scipy.optimize.brentq(lambda root_d: coverage(root_d) - confidence, 0, 20 / accuracy) ** 2
    return abundance / (1 + (abundance - 1) * marks / (d * (abundance - marks)))


def pool_periods(periods: list[Period], least_examined: float) -> list[Period]:
    """A period closes on the day that it has enough fish, and is dated by that day. A short last one joins the one
    before."""
    runs: list[list[Period]] = [[]]
    for period in periods:
        if sum(p.examined for p in runs[-1]) >= least_examined:
            runs.append([])
        runs[-1].append(period)
    if len(runs) > 1 and sum(p.examined for p in runs[-1]) < least_examined:
        runs[-2:] = [runs[-2] + runs[-1]]
    counts = ("examined", "recaptured", "other_removed", "catch")
    return [replace(run[-1], **{name: sum(getattr(p, name) for p in run) for name in counts}) for run in runs]


class _Stratum:
    """M[i] = (M[i-1] - m[i-1] - D[i-1]) S[i] and N[i] = (N[i-1] - C[i-1]) S[i], so N[i] = survival[i] N - gone[i].
    The printed form leaves out D and C: marks leave, and the catch does not."""

    def __init__(self, marks: Marks, periods: list[Period], settings: TaggingSettings) -> None:
        require(periods, f"periods has none for the {marks.sex} marks.")
        require_unique("periods", "day", (period.day for period in periods))
        periods = [
            replace(p, catch=p.examined if p.catch is None else p.catch) for p in sorted(periods, key=lambda p: p.day)
        ]
        for p in periods:
            require(
                p.recaptured <= p.examined,
                f"periods has {p.recaptured} recaptured of {p.examined} examined on day {p.day:g}.",
            )
        self.guess = chapman(marks.marks, sum(p.examined for p in periods), sum(p.recaptured for p in periods)).estimate
        if settings.accuracy:
            periods = pool_periods(
                periods, robson_regier_size(marks.marks, self.guess, settings.accuracy, settings.confidence)
            )
        self.periods = periods
        day, self.examined, self.recaptured, other, catch = np.array(
            [[p.day, p.examined, p.recaptured, p.other_removed, p.catch] for p in periods], dtype=float
        ).T
        self.catch, other = (catch, other) if settings.form == "removals" else (0 * catch, 0 * other)
        self.survival = np.exp(-settings.natural_mortality * day / DAYS_PER_YEAR)

        def gone_before(removed: Array) -> Array:
            return self.survival * (np.cumsum(removed / self.survival) - removed / self.survival)

        self.marks, self.gone = (
            self.survival * marks.marks - gone_before(self.recaptured + other),
            gone_before(self.catch),
        )
        require((self.marks > 0).all(), f"periods removes all of the {marks.marks:g} marks before the last period.")
        self.least = float(np.max((self.marks + self.gone) / self.survival)) * (1 + 1e-9)

    def nll(self, abundance: float) -> float:
        share = self.marks / (self.survival * abundance - self.gone)
        return float(-self.recaptured @ np.log(share) - (self.examined - self.recaptured) @ np.log1p(-share))

    def slope(self, abundance: float) -> float:
        """Of the negative log likelihood, in ln N."""
        present = self.survival * abundance - self.gone
        share = self.marks / present
        return float((self.recaptured - self.examined * share) / (1 - share) @ (self.survival * abundance / present))

    def mean_abundance(self, abundance: float) -> float:
        present = self.survival * abundance - self.gone
        return float(np.mean([*present, present[-1] - self.catch[-1]]))


@udf
def fit_mark_recapture(
    marks: Annotated[list[Marks], "Marks at large on day 0, for all fish or for each sex."],
    periods: Annotated[list[Period], "Fish examined and marks found in each period, by the same sexes."],
    settings: Annotated[TaggingSettings, "Mortality, the form, and pooling of periods."] = DEFAULT_SETTINGS,
) -> TaggingFit:
    """Abundance on day 0 by the binomial likelihood over periods and sexes, with its 95% profile interval."""
    sexes = sorted(row.sex for row in marks)
    require(sexes in (["all"], ["female"], ["male"], ["female", "male"]), f"marks has the sexes {sexes}.")
    require({p.sex for p in periods} <= set(sexes), f"periods has other sexes than marks, which has {sexes}.")
    strata = [
        _Stratum(row, [p for p in periods if p.sex == row.sex], settings)
        for row in sorted(marks, key=lambda row: row.sex)
    ]
    pooled = [period for stratum in strata for period in stratum.periods]
    least = sum(stratum.least for stratum in strata)

    def value_and_gradient(x: Array) -> tuple[float, Array]:
        pairs = list(zip(strata, np.exp(x), strict=True))
        return sum(s.nll(n) for s, n in pairs), np.array([s.slope(n) for s, n in pairs])

    parameters = [
        Parameter(
            f"log_abundance[{sex}]", math.log(max(s.guess, 1.1 * s.least)), math.log(s.least), math.log(s.guess) + 25
        )
        for sex, s in zip(sexes, strata, strict=True)
    ]
    fit = minimise(NumericalHessian(value_and_gradient), parameters)
    abundances, profile = np.exp(fit.estimates), _profile(strata)
    estimate = float(abundances.sum())

    def limit(far: float) -> float:
        if profile(far) < fit.objective + _PROFILE_DROP:
            return far
        return math.exp(
            scipy.optimize.brentq(
                lambda x: profile(math.exp(x)) - fit.objective - _PROFILE_DROP, math.log(estimate), math.log(far)
            )
        )

    lower = limit(least * (1 + 1e-6))
    if not all(stratum.recaptured.any() for stratum in strata):
        return TaggingFit(
            False,
            "no marks were recaptured, so abundance is unbounded above",
            True,
            None,
            None,
            lower,
            None,
            None,
            None,
            None,
            pooled,
        )
    if not fit.converged:
        return TaggingFit(
            False, fit.reason, False, None, None, lower, None, None, fit.objective, fit.max_gradient, pooled
        )
    se = float(fit.delta_standard_errors(abundances[None, :])[0])
    mean = sum(stratum.mean_abundance(n) for stratum, n in zip(strata, abundances, strict=True))
    return TaggingFit(
        True,
        fit.reason,
        False,
        estimate,
        se,
        lower,
        limit(1e3 * estimate),
        mean,
        fit.objective,
        fit.max_gradient,
        pooled,
    )


def _profile(strata: list[_Stratum]) -> Callable[[float], float]:
    """The negative log likelihood of a total, at its best split between the sexes."""
    if len(strata) == 1:
        return strata[0].nll
    first, second = strata

    def at(total: float) -> float:
        spare = total - first.least - second.least

        def split(logit: float) -> float:
            return first.nll(first.least + spare * scipy.special.expit(logit)) + second.nll(
                second.least + spare * scipy.special.expit(-logit)
            )

        return scipy.optimize.minimize_scalar(split, bounds=(-35, 35), options={"xatol": 1e-9}).fun

    return at
