"""Detection functions and their fit. With u = x / w:

g(x) = key(x) (1 + sum of a_j h_j(u)), scaled so that g(0) = 1,   and   p = the mean of g over [0, w].

The logarithm of the key's scale is a level for each stage, plus a slope times each numeric covariate.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array
from groundfish_udfs.errors import require
from groundfish_udfs.optimiser import NumericalHessian, Parameter, central_differences, minimise

_SHAPE_POINTS = np.linspace(0, 1, 10)  # where g must not rise or go below zero
_PANELS, _NODES_PER_PANEL = 12, 12
Covariate = Literal["depth_m", "length_mm", "covariate"]


@dataclass(frozen=True)
class Candidate:
    described_in = "detection_functions"

    key: Literal["half_normal", "hazard_rate", "uniform"]
    adjustment: Literal["cosine", "polynomial", "hermite"] | None = None
    orders: tuple[Annotated[int, Ge(1), Le(12)], ...] = ()  # The series' orders, such as [2, 4].
    by_stage: bool = False
    covariates: tuple[Covariate, ...] = ()  # The fields of sightings on which the key's scale depends.

    @property
    def name(self) -> str:
        adjusted = f" + {self.adjustment} {' '.join(map(str, self.orders))}" if self.adjustment else ""
        terms = " and ".join(["stage"] * self.by_stage + list(self.covariates))
        return self.key + adjusted + f" by {terms}" * bool(terms)


class Detection:
    """Distances and cutpoints are in units of the width. Cutpoints serve the likelihood only if `is_binned`.

    `covariates` has one row per fish, and a column for each of the candidate's. Fish with one scale are one level."""

    def __init__(
        self,
        candidate: Candidate,
        distances: Array,
        stages: list[str],
        cutpoints: Array,
        is_binned: bool,
        covariates: Array,
    ) -> None:
        require(
            bool(candidate.adjustment) == bool(candidate.orders),
            f"candidate '{candidate.name}' needs both an adjustment and its orders.",
        )
        require(
            candidate.key != "uniform" or not (candidate.by_stage or candidate.covariates),
            "a uniform key has no scale to vary by stage or with covariates.",
        )
        self.candidate, self.distances, self.is_binned = candidate, distances, is_binned
        names, stage_of = np.unique(stages if candidate.by_stage else [""] * len(distances), return_inverse=True)
        # The search runs on standardised covariates, so that their units do not matter to it.
        self._means, self._sds = covariates.mean(axis=0), covariates.std(axis=0)
        levels, self.level_of = np.unique(
            np.column_stack([stage_of, (covariates - self._means) / self._sds]), axis=0, return_inverse=True
        )
        self._design = np.column_stack([np.eye(len(names))[levels[:, 0].astype(int)], levels[:, 1:]])
        self.bin_of = np.maximum(np.searchsorted(cutpoints, distances) - 1, 0)  # bins are (a, b], with 0 in the first
        self.n_stages, self.n_scales, self.n_bins = len(names), self._design.shape[1], len(cutpoints) - 1

        # Gauss-Legendre panels that end on every cutpoint, so each bin's integral is a sum of whole panels.
        edges = np.union1d(np.linspace(0, 1, _PANELS + 1), cutpoints)
        halves, middles = np.diff(edges)[:, None] / 2, (edges[1:] + edges[:-1])[:, None] / 2
        nodes, weights = np.polynomial.legendre.leggauss(_NODES_PER_PANEL)
        self._nodes = (middles + halves * nodes).ravel()
        in_bin = np.searchsorted(cutpoints, self._nodes) - 1 == np.arange(self.n_bins)[:, None]
        self._to_bins = (in_bin * (halves * weights).ravel()).T
        self._series_at = {
            name: self._series(points)
            for name, points in (("fish", distances), ("nodes", self._nodes), ("zero", np.zeros(1)))
        }

        self.parameters = []
        if candidate.key != "uniform":
            start = math.log(max(np.sqrt(np.mean(distances**2)), 0.05) * 1.2)
            self.parameters += [
                Parameter(f"log_scale[{name}]" if name else "log_scale", start, -6, 3, True) for name in names
            ]
            self.parameters += [Parameter(f"scale_slope[{name}]", 0.0, -5, 5) for name in candidate.covariates]
        if candidate.key == "hazard_rate":
            self.parameters.append(Parameter("log_shape", 1.0, -3, 4, True))
        self.parameters += [Parameter(f"{candidate.adjustment}[{order}]", 0.0) for order in candidate.orders]

    def to_own_units(self) -> Array:
        """The matrix that turns estimates into slopes for one unit of each covariate, and scales where all are 0."""
        matrix, slopes = np.eye(len(self.parameters)), slice(self.n_stages, self.n_scales)
        if self.candidate.covariates:
            matrix[: self.n_stages, slopes] = -self._means / self._sds
            matrix[slopes, slopes] = np.diag(1 / self._sds)
        return matrix

    def _series(self, u: Array) -> Array:
        functions = {
            "cosine": lambda j: np.cos(j * np.pi * u),
            "polynomial": lambda j: u**j,
            "hermite": lambda j: scipy.special.eval_hermitenorm(j, u),
        }
        return np.array([functions[self.candidate.adjustment or ""](j) for j in self.candidate.orders]).reshape(
            -1, len(u)
        )

    def g(self, theta: Array, u: Array, series: Array | None = None, each_fish: bool = False) -> Array:
        """One row per level; or with `each_fish`, one row in which each distance has its own fish's scale."""
        if self.candidate.key == "uniform":
            key = np.ones((1, len(u)))
        else:
            scales = np.exp(self._design @ theta[: self.n_scales])
            scaled = np.maximum(u, 1e-12) / (scales[None, self.level_of] if each_fish else scales[:, None])
            if self.candidate.key == "half_normal":
                key = np.exp(-(scaled**2) / 2)
            else:
                key = -np.expm1(-np.exp(np.minimum(-np.exp(theta[self.n_scales]) * np.log(scaled), 50)))
        if not self.candidate.orders:
            return key
        a = theta[-len(self.candidate.orders) :]
        return key * (1 + a @ (self._series(u) if series is None else series)) / (1 + a @ self._series_at["zero"])

    def bin_areas(self, theta: Array) -> Array:
        return self.g(theta, self._nodes, self._series_at["nodes"]) @ self._to_bins

    def chances(self, theta: Array) -> Array:
        """Each fish's p."""
        return self.bin_areas(theta).sum(axis=1)[self.level_of]

    def log_likelihoods(self, theta: Array) -> Array:
        """Each fish's."""
        areas = self.bin_areas(theta)
        if self.is_binned:
            heights = areas[self.level_of, self.bin_of]
        else:
            heights = self.g(theta, self.distances, self._series_at["fish"], each_fish=True)[0]
        return np.log(np.maximum(heights / areas.sum(axis=1)[self.level_of], 1e-300))

    def nll(self, theta: Array) -> float:
        return -float(self.log_likelihoods(theta).sum())

    def fit(self) -> tuple[Array, str | None]:
        """The estimates, and what went wrong if anything did."""
        if not self.parameters:
            return np.zeros(0), None
        start = np.array([parameter.start for parameter in self.parameters])
        with np.errstate(all="ignore"):
            if self.candidate.key == "hazard_rate":  # its likelihood can have more than one dip
                trials = np.tile(start, (20, 1))
                trials[:, : self.n_stages] = np.log(np.repeat([0.2, 0.4, 0.6, 0.8, 1.0], 4))[:, None]
                trials[:, self.n_scales] = np.log(np.tile([1.5, 3, 6, 12], 5))
                start = min(trials, key=self.nll)
            if self.candidate.orders:
                return self._fit_within_shape(start)
            fit = minimise(
                NumericalHessian(lambda x: (self.nll(x), central_differences(self.nll, x))),
                self.parameters,
                start=start,
            )
        return fit.estimates, None if fit.converged else fit.reason

    def _fit_within_shape(self, start: Array) -> tuple[Array, str | None]:
        """The shape constraint is not a box, which is all that the common optimiser handles."""
        series = self._series(_SHAPE_POINTS)

        def margins(theta: Array) -> Array:
            heights = self.g(theta, _SHAPE_POINTS, series)
            return np.concatenate([-np.diff(heights).ravel(), heights[:, -1]])

        def mean_nll(theta: Array) -> float:
            return self.nll(theta) / len(self.distances)

        result = scipy.optimize.minimize(
            mean_nll,
            start,
            jac=lambda theta: central_differences(mean_nll, theta),
            method="SLSQP",
            bounds=[(parameter.lower, parameter.upper) for parameter in self.parameters],
            constraints={"type": "ineq", "fun": margins},
            options={"ftol": 1e-13, "maxiter": 300},
        )
        return result.x, None if result.success else f"the search under the shape constraint failed: {result.message}"
