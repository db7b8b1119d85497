"""Density from one survey: every candidate detection function is fitted, and the lowest AIC is chosen."""

import math
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
import scipy

from groundfish_udfs.declare import Array, NonNegative, OpenProportion, Positive, udf
from groundfish_udfs.distance.detection import Candidate, Covariate, Detection
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.optimiser import central_differences
from groundfish_udfs.results import ParameterEstimate

STANDARD_CANDIDATES = [
    Candidate("half_normal"),
    Candidate("hazard_rate"),
    Candidate("half_normal", "cosine", (2,)),
    Candidate("half_normal", "hermite", (4,)),
    Candidate("uniform", "cosine", (1,)),
    Candidate("uniform", "polynomial", (2,)),
]
_FISH_PER_PARAMETER, _CURVE_POINTS = 5, 51


@dataclass(frozen=True)
class Transect:
    described_in = "transects"

    transect: str
    length_m: Positive  # Its usable length in metres.


@dataclass(frozen=True)
class Sighting:
    described_in = "detections"

    transect: str
    distance_m: NonNegative
    stage: str = ""
    depth_m: float | None = None
    length_mm: Positive | None = None
    covariate: float | None = None


@dataclass(frozen=True)
class DistanceSettings:
    described_in = "distance"

    truncation_m: Positive | None = None
    truncation_quantile: OpenProportion | None = None
    # Bin edges in metres from 0 to the half-width. Empty means equal bins, for the chi-square.
    cutpoints_m: list[NonNegative] | None = None
    is_binned: bool = False
    sides: Literal[1, 2] = 2
    detection_key: Literal["half_normal", "hazard_rate", "uniform"] | None = None
    # Each half-normal or hazard-rate candidate with no adjustment is also tried with each of these.
    try_covariates: list[Covariate] | None = None


@dataclass(frozen=True)
class Bin:
    from_m: float  # The bin's near edge in metres.
    to_m: float  # Its far edge in metres.
    observed: int  # Count of fish seen in it.
    expected: float  # The count that the detection function predicts.


@dataclass(frozen=True)
class CurvePoint:
    distance_m: float  # Distance from the line in metres.
    detection: float  # The chance of seeing a fish there, as a fraction.


@dataclass(frozen=True)
class CandidateFit:
    candidate: str  # The key with its adjustment and covariates, or none.
    converged: bool
    reason: str
    n_parameters: int = 0
    aic: float | None = None  # Akaike's information criterion; no unit.
    p: float | None = None  # The chance of seeing a fish within the strip, as a fraction.
    cv_p: float | None = None  # Its coefficient of variation, as a fraction.
    density_per_km2: float | None = None  # Fish per square kilometre.
    cv: float | None = None  # Its coefficient of variation, from detection and encounter rate, as a fraction.
    lower: float | None = None  # The lower end of its 95% interval, in fish per square kilometre.
    upper: float | None = None  # The upper end.
    chi_square: float | None = None  # The chi-square statistic over the bins.
    chi_df: int | None = None  # Its degrees of freedom.
    chi_p_value: float | None = None  # Its p-value. Empty with no degrees of freedom.
    max_gradient: float | None = None
    # The detection function's parameters. log_scale is the logarithm of metres.
    parameters: list[ParameterEstimate] = field(default_factory=list)
    bins: list[Bin] = field(default_factory=list)  # Fish seen and expected by distance, for the chosen fit only.
    # The detection function from the line to the half-width, for the chosen fit only.
    curve: list[CurvePoint] = field(default_factory=list)


@dataclass(frozen=True)
class DistanceFit:
    n_fish: int  # Count of fish within the strip.
    n_truncated: int  # Count of those beyond it.
    width_m: float | None  # The strip's half-width in metres. Empty if no fish were seen.
    chosen: CandidateFit  # The converged candidate with the lowest AIC. If there is none, it holds the reason.
    candidates: list[CandidateFit]  # Every candidate that was tried.


DEFAULT_SETTINGS = DistanceSettings()


@udf
def fit_line_transects(
    transects: Annotated[list[Transect], "Every transect, with or without fish."],
    sightings: Annotated[list[Sighting] | None, "Each fish's perpendicular distance."] = None,
    candidates: Annotated[list[Candidate] | None, "Detection functions to try; without it, six standard ones."] = None,
    settings: Annotated[
        DistanceSettings, "Truncation, bins, the sides counted, and what else to try."
    ] = DEFAULT_SETTINGS,
) -> DistanceFit:
    """Fish per square kilometre by distance sampling, with its CV and 95% lognormal limits, and every candidate."""
    require(len(transects) >= 2, f"transects has {len(transects)}; the variance between them needs at least two.")
    require_unique("transects", "transect", (row.transect for row in transects))
    transects = sorted(transects, key=lambda row: row.transect)
    if settings.cutpoints_m and settings.truncation_m in settings.cutpoints_m:
        settings = replace(settings, cutpoints_m=[cut for cut in settings.cutpoints_m if cut <= settings.truncation_m])
    position = {row.transect: i for i, row in enumerate(transects)}
    seen = sorted(sightings or [], key=lambda fish: (fish.distance_m, fish.transect, fish.stage, repr(fish)))
    for fish in seen:
        require(fish.transect in position, f"sightings has the transect '{fish.transect}', which transects lacks.")
    width = _width([fish.distance_m for fish in seen], settings) if seen else 0.0
    kept = [fish for fish in seen if fish.distance_m <= width]
    if not kept:
        return DistanceFit(
            0, len(seen), width or None, CandidateFit("none", True, "no fish were seen", density_per_km2=0.0), []
        )
    require(width > 0, "sightings has every distance at 0, so the strip has no width. Give truncation_m.")

    n_bins = min(max(round(2 / 3 * math.sqrt(len(kept))), 3), 20)
    cutpoints = (
        np.array(sorted(settings.cutpoints_m)) / width if settings.cutpoints_m else np.linspace(0, 1, n_bins + 1)
    )
    survey = _Survey(
        np.array([row.length_m for row in transects]),
        [position[fish.transect] for fish in kept],
        width,
        cutpoints,
        settings.sides,
    )
    fits = [survey.try_candidate(each, kept, settings.is_binned) for each in _to_try(candidates, settings)]
    failure = CandidateFit("none", False, f"no detection function could be fitted: {fits[0].reason}")
    chosen = min((fit for fit in fits if fit.converged), key=lambda fit: fit.aic or 0, default=failure)
    return DistanceFit(
        len(kept), len(seen) - len(kept), width, chosen, [replace(fit, bins=[], curve=[]) for fit in fits]
    )


def _to_try(candidates: list[Candidate] | None, settings: DistanceSettings) -> list[Candidate]:
    require(not (candidates and settings.detection_key), "settings.detection_key is given beside candidates. Keep one.")
    given = [Candidate(settings.detection_key)] if settings.detection_key else candidates or STANDARD_CANDIDATES
    more = [
        replace(each, covariates=(name,))
        for each in given
        if each.key != "uniform" and not (each.adjustment or each.covariates)
        for name in settings.try_covariates or []
    ]
    require(
        more or not settings.try_covariates,
        "settings.try_covariates needs a half_normal or hazard_rate candidate with no adjustment or covariates. "
        "Add one, or remove the setting.",
    )
    return sorted({*given, *more}, key=lambda candidate: candidate.name)


def _width(distances: list[float], settings: DistanceSettings) -> float:
    cutpoints = settings.cutpoints_m
    require(cutpoints or not settings.is_binned, "settings.is_binned needs cutpoints_m.")
    given = [
        limit for limit in (cutpoints and max(cutpoints), settings.truncation_m, settings.truncation_quantile) if limit
    ]
    require(
        len(set(given)) <= 1,
        f"settings gives the width in several ways, {given}. Keep one of cutpoints and the truncations.",
    )
    if cutpoints:
        require(
            min(cutpoints) == 0 and len(set(cutpoints)) == len(cutpoints) > 2,
            f"settings.cutpoints_m is {cutpoints}; give three or more distinct values from 0.",
        )
        return max(cutpoints)
    return settings.truncation_m or float(np.quantile(distances, settings.truncation_quantile or 1))


@dataclass(frozen=True)
class _Survey:
    lengths_m: Array
    transect_of: list[int]
    width_m: float
    cutpoints: Array
    sides: int

    def try_candidate(self, candidate: Candidate, fish: list[Sighting], is_binned: bool) -> CandidateFit:
        """No fish is dropped for want of a covariate, since AIC compares only fits to the same fish."""
        covariates = np.array([[getattr(each, name) for name in candidate.covariates] for each in fish], dtype=float)
        for name, values in zip(candidate.covariates, covariates.T, strict=True):
            if n_lacking := np.isnan(values).sum():
                return CandidateFit(candidate.name, False, f"{n_lacking} of {len(fish)} fish have no {name}")
            if np.ptp(values) == 0:
                return CandidateFit(candidate.name, False, f"every fish has the same {name}, {values[0]:g}")
        distances, stages = np.array([each.distance_m for each in fish]) / self.width_m, [each.stage for each in fish]
        return self.fit(Detection(candidate, distances, stages, self.cutpoints, is_binned, covariates))

    def fit(self, detection: Detection) -> CandidateFit:
        name, n, q = detection.candidate.name, len(self.transect_of), len(detection.parameters)
        if n < _FISH_PER_PARAMETER * q:
            return CandidateFit(name, False, f"{n} fish are too few; it needs {_FISH_PER_PARAMETER} per parameter", q)
        if detection.is_binned and q >= detection.n_bins:
            return CandidateFit(name, False, "it has as many parameters as there are bins", q)
        theta, failure = detection.fit()
        if failure:
            return CandidateFit(name, False, failure, q)
        chances = detection.chances(theta)
        covered = float(np.sum(1 / chances))  # fish in the strips, seen or not

        # The covariance is the inverse of the summed outer products of each fish's scores.
        scores = central_differences(detection.log_likelihoods, theta) if q else np.zeros((n, 0))
        covariance = np.linalg.pinv(scores.T @ scores, hermitian=True)
        slope = central_differences(lambda x: np.sum(1 / detection.chances(x)), theta) if q else np.zeros(0)
        cv_p, cv_e = math.sqrt(slope @ covariance @ slope) / covered, self._encounter_cv(chances)
        cv = math.hypot(cv_e, cv_p)
        df = cv**4 / (cv_e**4 / (len(self.lengths_m) - 1) + cv_p**4 / (n - q)) if cv else 1.0
        spread = math.exp(scipy.special.stdtrit(df, 0.975) * math.sqrt(math.log1p(cv**2)))
        density = 1e6 * covered / (self.sides * self.width_m * self.lengths_m.sum())

        bins = self._bins(detection, theta)
        chi_square, chi_df = (
            sum((b.observed - b.expected) ** 2 / max(b.expected, 1e-12) for b in bins),
            len(bins) - 1 - q,
        )
        grid = np.linspace(0, 1, _CURVE_POINTS)
        level_shares = np.bincount(detection.level_of, 1 / chances) / covered
        in_metres = np.array([math.log(self.width_m) * p.name.startswith("log_scale") for p in detection.parameters])
        units = detection.to_own_units()
        estimates, errors = units @ theta + in_metres, np.sqrt(np.diag(units @ covariance @ units.T))
        return CandidateFit(
            name,
            True,
            "converged",
            q,
            2 * (detection.nll(theta) + (0 if detection.is_binned else n * math.log(self.width_m)) + q),
            n / covered,
            cv_p,
            density,
            cv,
            density / spread,
            density * spread,
            chi_square,
            chi_df,
            float(scipy.special.chdtrc(chi_df, chi_square)) if chi_df > 0 else None,
            float(np.abs(scores.sum(axis=0)).max(initial=0)),
            [ParameterEstimate(p.name, *row) for p, *row in zip(detection.parameters, estimates, errors, strict=True)],
            bins,
            [
                CurvePoint(*point)
                for point in zip(grid * self.width_m, level_shares @ detection.g(theta, grid), strict=True)
            ],
        )

    def _encounter_cv(self, chances: Array) -> float:
        """Estimator R2 of Fewster et al. 2009, on each transect's fish corrected for detection."""
        lengths, k = self.lengths_m, len(self.lengths_m)
        fish = np.bincount(self.transect_of, 1 / chances, k)
        rate = fish.sum() / lengths.sum()
        return math.sqrt(k / (k - 1) * np.sum((fish - rate * lengths) ** 2)) / fish.sum()

    def _bins(self, detection: Detection, theta: Array) -> list[Bin]:
        areas, edges = detection.bin_areas(theta), (self.cutpoints * self.width_m).tolist()
        expected = np.bincount(detection.level_of) @ (areas / areas.sum(axis=1, keepdims=True))
        observed = np.bincount(detection.bin_of, minlength=detection.n_bins).tolist()
        return [Bin(*row) for row in zip(edges, edges[1:], observed, expected.tolist(), strict=False)]
