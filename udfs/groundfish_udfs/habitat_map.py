"""The area of rocky habitat, from mapped rock and, where nothing is mapped, from longline sets that caught fish."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.declare import NonNegative, Positive, udf
from groundfish_udfs.errors import BadArgument, require
from groundfish_udfs.extras import import_extra

Longitude = Annotated[float, Ge(-180), Le(360)]
Latitude = Annotated[float, Ge(-90), Le(90)]
_ARC_SEGMENTS = 64  # in a quarter circle, which makes a buffer's area right to 1e-4
_LONGEST_SET_M = 30_000


@dataclass(frozen=True)
class LonglineSet:
    described_in = "habitat_sets"

    longitude: Longitude
    latitude: Latitude
    fish: NonNegative
    hooks: Positive
    end_longitude: Longitude | None = None
    end_latitude: Latitude | None = None


@dataclass(frozen=True)
class Shape:
    described_in = "habitat_shapes"

    # rock is habitat; mapped is where sonar has looked, so sets do not count; chart is a hard bottom marked on a chart,
    # buffered like a set; boundary clips everything.
    kind: Literal["rock", "mapped", "chart", "boundary"]
    wkt: str


@dataclass(frozen=True)
class HabitatSettings:
    described_in = "habitat_map"

    least_fish_per_hook: NonNegative = 0.04  # The catch rate, in fish per hook, from which a set marks habitat.
    point_buffer_m: Positive = 804.672
    line_buffer_m: Positive = 500.0
    least_segment_m: NonNegative = 2300.0
    most_gap_m: NonNegative = 926.0


@dataclass(frozen=True)
class Habitat:
    habitat_km2: float  # Rock and inferred habitat together, in square kilometres.
    rock_km2: float  # Mapped rock, in square kilometres.
    inferred_km2: float  # Habitat from sets and charts where nothing is mapped, in square kilometres.
    n_sets_used: int  # Count of sets that reached the catch rate.
    n_segments: int  # Count of segments that were long enough.
    n_segments_too_short: int  # Count of those that were not, and were left out.


DEFAULT_SETTINGS = HabitatSettings()


@udf
def habitat_area(
    sets: Annotated[list[LonglineSet] | None, "Logbook sets, in degrees."],
    shapes: Annotated[list[Shape] | None, "Shapes as well-known text, in longitude and latitude."] = None,
    settings: Annotated[HabitatSettings, "The catch rate, buffers, least length and greatest gap."] = DEFAULT_SETTINGS,
) -> Habitat:
    """Square kilometres of habitat. Good sets are buffered and merged; patches within a gap of each other form a
    segment, which counts if it is long enough; mapped rock replaces them where there is a map."""
    shapely, pyproj = import_extra("shapely", "spatial"), import_extra("pyproj", "spatial")
    good = [row for row in sets or [] if row.fish / row.hooks >= settings.least_fish_per_hook]
    ends = [[(row.longitude, row.latitude), (row.end_longitude, row.end_latitude)] for row in good]
    kinds = {
        kind: [_parse(shapely, s) for s in shapes or [] if s.kind == kind]
        for kind in ("rock", "mapped", "chart", "boundary")
    }
    kinds["point"] = [shapely.Point(start) for start, end in ends if None in end] + kinds.pop("chart")
    kinds["line"] = [shapely.LineString(pair) for pair in ends if None not in pair[1]]
    corners = shapely.get_coordinates([shape for found in kinds.values() for shape in found])
    if not len(corners):
        return Habitat(0.0, 0.0, 0.0, 0, 0, 0)

    # An equal-area plane centred on the data, by a mean that is safe across the date line.
    longitude = np.degrees(np.angle(np.exp(1j * np.radians(corners[:, 0])).mean()))
    plane = pyproj.Proj(proj="laea", lon_0=round(longitude, 1), lat_0=round(corners[:, 1].mean(), 1), ellps="WGS84")
    flat = {
        kind: shapely.transform(np.array(found, dtype=object), plane, interleaved=False)
        for kind, found in kinds.items()
    }
    longest = shapely.length(flat["line"]).max(initial=0)
    require(
        longest <= _LONGEST_SET_M,
        f"sets has one that is {longest / 1000:.0f} km long. Check its positions for a typing slip.",
    )
    buffers = [
        shapely.buffer(flat[kind], radius, quad_segs=_ARC_SEGMENTS)
        for kind, radius in (("point", settings.point_buffer_m), ("line", settings.line_buffer_m))
    ]
    segments = _segments(shapely, shapely.get_parts(shapely.union_all(np.concatenate(buffers))), settings.most_gap_m)
    long_enough = [
        segment for segment in segments if 2 * shapely.minimum_bounding_radius(segment) >= settings.least_segment_m
    ]

    rock = shapely.union_all(flat["rock"])
    inferred = shapely.union_all(long_enough).difference(shapely.union_all([rock, *flat["mapped"]]))
    if len(flat["boundary"]):
        rock, inferred = shapely.intersection([rock, inferred], shapely.union_all(flat["boundary"]))
    rock_km2, inferred_km2 = round(rock.area / 1e6, 6), round(inferred.area / 1e6, 6)
    return Habitat(
        rock_km2 + inferred_km2, rock_km2, inferred_km2, len(good), len(long_enough), len(segments) - len(long_enough)
    )


def _parse(shapely: Any, shape: Shape) -> Any:
    try:
        geometry = shapely.from_wkt(shape.wkt)
    except shapely.errors.ShapelyError as error:
        raise BadArgument(f"shapes has '{shape.wkt[:60]}', which is not well-known text: {error}.") from None
    require(
        geometry.is_valid,
        f"shapes has '{shape.wkt[:60]}', which is not a valid shape: {shapely.is_valid_reason(geometry)}.",
    )
    require(
        np.abs(geometry.bounds[1::2]).max() <= 90,
        f"shapes has '{shape.wkt[:60]}', which is not in longitude and latitude.",
    )
    return geometry


def _segments(shapely: Any, patches: np.ndarray, most_gap_m: float) -> list[Any]:
    if not len(patches):
        return []
    near = shapely.STRtree(patches).query(patches, predicate="dwithin", distance=most_gap_m)
    links = scipy.sparse.coo_array((np.ones(near.shape[1]), near), shape=(len(patches),) * 2)
    count, labels = scipy.sparse.csgraph.connected_components(links, directed=False)
    return [shapely.multipolygons(patches[labels == label]) for label in range(count)]
