"""Transect length from a vehicle's track, and the precision of a stereo camera's lengths."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array, NonNegative, Positive, columnwise_udf, udf
from groundfish_udfs.errors import require, require_unique

_EQUATOR_RADIUS_M, _ECCENTRICITY_SQUARED = 6378137.0, 0.00669437999014  # WGS 84
_MOST_SECONDS = 86_400


@dataclass(frozen=True)
class Fix:
    described_in = "tracks"

    second: float
    x: float
    y: float
    is_usable: bool = True


@dataclass(frozen=True)
class TrackSettings:
    described_in = "distance"

    in_degrees: bool = False  # Whether x and y are longitude and latitude, rather than metres.
    most_speed_m_per_s: Positive = 2.0  # A position that implies a higher speed, in metres per second, is dropped.
    smoothing_seconds: Annotated[int, Ge(1), Le(601)] = 9  # The running mean's window, in seconds.


@dataclass(frozen=True)
class TrackLength:
    usable_m: float  # The length with usable video, in metres.
    whole_m: float  # The whole length in metres.
    n_fixes: int  # Count of positions given.
    n_dropped: int  # Count of those dropped for their speed.


DEFAULT_SETTINGS = TrackSettings()


@udf
def track_length(
    fixes: Annotated[list[Fix], "The vehicle's positions, in any order."],
    settings: Annotated[TrackSettings, "Coordinates, the speed limit and the smoothing."] = DEFAULT_SETTINGS,
) -> TrackLength:
    """A transect's length. Fixes that imply too high a speed are dropped, the rest are filled in to each second and
    smoothed by a running mean, and only the stretches with usable video count."""
    require(len(fixes) >= 2, f"fixes has {len(fixes)}; a track needs at least two.")
    require_unique("fixes", "second", (fix.second for fix in fixes))
    seconds, x, y, usable = np.array(sorted((fix.second, fix.x, fix.y, fix.is_usable) for fix in fixes), dtype=float).T
    require(
        seconds[-1] - seconds[0] <= _MOST_SECONDS,
        f"fixes spans {seconds[-1] - seconds[0]:g} seconds, above the limit of a day.",
    )
    places = _in_metres(x, y) if settings.in_degrees else x + 1j * y
    kept = _plausible(seconds, places, settings.most_speed_m_per_s)
    require(
        len(kept) > len(fixes) / 2,
        f"most of fixes imply over {settings.most_speed_m_per_s:g} m per second. Check the units.",
    )

    clock = np.linspace(seconds[0], seconds[-1], math.ceil(seconds[-1] - seconds[0]) + 1)
    path = np.interp(clock, seconds[kept], places[kept])
    # The window narrows toward the ends, which keeps them in place.
    steps = np.arange(len(path))
    reach = np.minimum(settings.smoothing_seconds // 2, np.minimum(steps, steps[::-1]))
    sums = np.concatenate([[0], np.cumsum(path - path[0])])
    smoothed = (sums[steps + reach + 1] - sums[steps - reach]) / (2 * reach + 1)
    travelled = np.interp(seconds, clock, np.concatenate([[0], np.cumsum(np.abs(np.diff(smoothed)))]))
    return TrackLength(
        float(np.diff(travelled) @ usable[:-1]), float(travelled[-1]), len(fixes), len(fixes) - len(kept)
    )


def _in_metres(longitude: Array, latitude: Array) -> np.ndarray:
    """East plus i north, on the plane that touches the earth mid-track."""
    require(np.abs(latitude).max() <= 90, f"fixes has a latitude of {np.abs(latitude).max():g}; are they in metres?")
    middle = math.radians(np.median(latitude))
    flattening = 1 - _ECCENTRICITY_SQUARED * math.sin(middle) ** 2
    east = np.unwrap(np.radians(longitude)) * math.cos(middle) / math.sqrt(flattening)
    return _EQUATOR_RADIUS_M * (east + 1j * np.radians(latitude) * (1 - _ECCENTRICITY_SQUARED) / flattening**1.5)


def _plausible(seconds: Array, places: np.ndarray, most_speed: float) -> list[int]:
    """Each fix is judged from the last one kept, starting at the first that agrees with its successor."""
    agrees = np.abs(np.diff(places)) <= most_speed * np.diff(seconds)
    kept = [int(np.argmax(agrees))]
    for i in range(kept[0] + 1, len(seconds)):
        if abs(places[i] - places[kept[-1]]) <= most_speed * (seconds[i] - seconds[kept[-1]]):
            kept.append(i)
    return kept


@columnwise_udf
def stereo_length_sd(
    dx: Annotated[float, "Snout to tail along the cameras' base."],
    dy: Annotated[float, "Snout to tail, upward."],
    dz: Annotated[float, "Snout to tail, away from the cameras."],
    sd_x: Annotated[NonNegative, "Standard deviation of a point's x, in the same unit."],
    sd_y: Annotated[NonNegative, "That of its y."],
    sd_z: Annotated[NonNegative, "That of its z."],
) -> float:
    """Standard deviation of a length measured by stereo cameras. It grows as the fish turns away."""
    squared_length = dx**2 + dy**2 + dz**2
    require(np.all(squared_length > 0), "dx, dy and dz are all 0, so the fish has no length.")
    return np.sqrt(2 * ((dx * sd_x) ** 2 + (dy * sd_y) ** 2 + (dz * sd_z) ** 2) / squared_length)
