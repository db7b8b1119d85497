"""Ricker and Beverton-Holt curves, fitted by least squares on the logarithm of recruits per spawner."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy

from groundfish_udfs.declare import Array
from groundfish_udfs.errors import require

Form = Literal["ricker", "beverton_holt"]
NO_MAXIMUM = (
    "recruits per spawner do not fall as spawners rise, so beta is not above 0 and yield has no maximum. "
    "Check the spawners and the years of recruitment, or use Tier 3"
)


@dataclass(frozen=True)
class Curve:
    form: Form
    log_alpha: float  # of fish per tonne of spawners
    beta_per_t: float

    def log_recruits_per_t(self, spawners_t: Array) -> Array:
        crowding = self.beta_per_t * spawners_t
        return self.log_alpha - (crowding if self.form == "ricker" else np.log1p(crowding))

    def gradient(self, spawners_t: Array) -> Array:
        """Of that logarithm in ln alpha and ln beta, with one row per year."""
        crowding = self.beta_per_t * spawners_t
        slope = crowding if self.form == "ricker" else crowding / (1 + crowding)
        return np.column_stack([np.ones(len(slope)), -slope])

    def equilibrium_recruits(self, spawning_per_recruit_t: float) -> float:
        """0 where the stock cannot replace itself."""
        log_gain = max(self.log_alpha + math.log(spawning_per_recruit_t), 0.0)
        crowding = log_gain if self.form == "ricker" else math.expm1(log_gain)
        return crowding / (self.beta_per_t * spawning_per_recruit_t)


def fit_curve(form: Form, spawners_t: Array, recruits: Array) -> Curve:
    """Alpha has a closed form at any beta, and so has Ricker's beta."""
    observed = np.log(recruits / spawners_t)
    require(np.ptp(spawners_t) > 0, "spawning biomass is the same in every year, so no curve can be fitted. Check it")
    if form == "ricker":
        slope, intercept = np.polyfit(spawners_t, observed, 1)
        require(slope < 0, NO_MAXIMUM)
        return Curve(form, float(intercept), -float(slope))

    def at(log_beta: float) -> Curve:
        beta_per_t = math.exp(log_beta)
        return Curve(form, float(np.mean(observed + np.log1p(beta_per_t * spawners_t))), beta_per_t)

    def residuals(log_beta: float) -> Array:
        return observed - at(log_beta).log_recruits_per_t(spawners_t)

    grid = np.linspace(-10, 10, 201) - math.log(spawners_t.mean())
    best = int(np.argmin([np.sum(residuals(log_beta) ** 2) for log_beta in grid]))
    require(best > 0, NO_MAXIMUM)
    require(
        best < len(grid) - 1,
        "recruits do not rise with spawners, so a Beverton-Holt curve has no finite alpha. "
        "Set curve to ricker, or use Tier 3",
    )
    return at(
        scipy.optimize.brentq(lambda x: residuals(x) @ at(x).gradient(spawners_t)[:, 1], grid[best - 1], grid[best + 1])
    )
