"""Distance sampling, tracks, habitat, catch rates and life history, against shapes and truths that are known."""

import math
import sys

import numpy as np
import pytest

from groundfish_udfs.cpue.additive_model import fit_cpue
from groundfish_udfs.cpue.terms import Term
from groundfish_udfs.distance.density import DistanceSettings, Sighting, Transect, fit_line_transects
from groundfish_udfs.distance.detection import Candidate
from groundfish_udfs.distance.measurements import Fix, TrackSettings, track_length
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.habitat_map import HabitatSettings, LonglineSet, Shape, habitat_area
from groundfish_udfs.harvest_projection import PartYear, forecast_series, project_from_part_year
from groundfish_udfs.life_history.curves import fit_length_at_age, fit_maturity, fit_weight_at_length
from groundfish_udfs.life_history.mortality import catch_curve
from groundfish_udfs.projection.state import YearValue
from helpers import one

LINES = [Transect(str(i), 1000) for i in range(10)]
FISH = [Sighting(str(i % 10), abs(x)) for i, x in enumerate(np.random.default_rng(0).normal(0, 1.5, 2000))]
KM_NORTH = 1 / 110.574  # degrees of latitude at the equator
ANY_LENGTH = HabitatSettings(least_segment_m=0)


def test_half_normal_density_has_its_closed_form():
    fit = fit_line_transects(LINES, FISH, [Candidate("half_normal")], DistanceSettings(truncation_m=12))
    sigma = math.sqrt(np.mean([fish.distance_m**2 for fish in FISH]))
    assert fit.chosen.density_per_km2 == pytest.approx(
        2000 / (2 * 10 * sigma * math.sqrt(math.pi / 2) / 1000), rel=1e-6
    )


def test_an_empty_transect_lowers_density_one_side_doubles_it_and_no_fish_is_zero():
    def density(lines, **settings):
        return fit_line_transects(lines, FISH[:100], None, DistanceSettings(**settings)).chosen.density_per_km2

    assert density([*LINES, Transect("empty", 10_000)]) == pytest.approx(density(LINES) / 2)
    assert density(LINES, sides=1) == pytest.approx(2 * density(LINES))
    empty = fit_line_transects(LINES, []).chosen
    assert empty.converged and empty.density_per_km2 == 0


def test_the_shape_constraint_holds_where_the_data_rise():
    rising = [Sighting("0", x) for x in np.sqrt(np.linspace(0.01, 1, 80))]
    fit = fit_line_transects(LINES, rising, [Candidate("uniform", "cosine", (1,))]).chosen
    assert fit.p == pytest.approx(1)


def test_a_noisy_circle_with_a_wild_fix_and_a_blind_quarter():
    rng, seconds = np.random.default_rng(3), np.arange(1257.0)
    places = 100 * np.exp(1j * seconds / 200) + rng.normal(0, 0.05, 1257) + 1j * rng.normal(0, 0.05, 1257)
    places[[0, 300]] += 80
    length = track_length([Fix(s, p.real, p.imag, s < 942) for s, p in zip(seconds, places, strict=True)])
    assert (length.whole_m, length.usable_m, length.n_dropped) == pytest.approx(
        (200 * math.pi, 150 * math.pi, 2), rel=0.003
    )


def test_a_track_in_degrees_across_the_date_line():
    fixes = [Fix(1000.0 * i, (359.995 + 0.005 * i) % 360 - 180, 60) for i in range(4)]
    assert track_length(fixes, TrackSettings(in_degrees=True)).usable_m == pytest.approx(0.015 * 55_800, rel=1e-4)


def test_buffers_have_the_area_of_a_circle_and_a_stadium():
    assert habitat_area([LonglineSet(-135, 57, 5, 100)], None, ANY_LENGTH).habitat_km2 == pytest.approx(
        math.pi * 0.804672**2, rel=2e-4
    )
    line = LonglineSet(180, 0, 4, 100, 180, 2 * KM_NORTH)
    assert habitat_area([line, line, LonglineSet(179, 0, 3, 100)]).habitat_km2 == pytest.approx(
        2 + math.pi / 4, rel=2e-4
    )


@pytest.mark.parametrize(("gap_km", "circles"), [(0.9, 2), (0.95, 0)])
def test_short_patches_count_only_when_a_small_gap_joins_them(gap_km, circles):
    sets = [LonglineSet(0, 0, 5, 100), LonglineSet(0, (1.609344 + gap_km) * KM_NORTH, 5, 100)]
    assert habitat_area(sets).habitat_km2 == pytest.approx(circles * math.pi * 0.804672**2, rel=2e-4)


def test_mapped_rock_replaces_sets_where_there_is_a_map():
    shapes = [
        Shape("mapped", "POLYGON ((0 -0.1, 0.1 -0.1, 0.1 0.1, 0 0.1, 0 -0.1))"),
        Shape("rock", "POLYGON ((0.02 0, 0.03 0, 0.03 0.01, 0.02 0.01, 0.02 0))"),
    ]
    habitat = habitat_area([LonglineSet(0, 0, 5, 100)], shapes, ANY_LENGTH)
    assert (habitat.rock_km2, habitat.inferred_km2) == pytest.approx(
        (1.11319 * 1.10574, math.pi * 0.804672**2 / 2), rel=2e-4
    )


def test_without_the_extra_the_message_names_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "shapely", None)
    with pytest.raises(GroundfishError, match="pip install shapely pyproj"):
        habitat_area([])


def test_worked_values(sql):
    assert one(
        sql,
        """select stereo_length_sd(500 * cos(pi() / 6), 0, 250, 3, 3, 20), effective_skates(5, 18, 100),
        hoenig_mortality(121), hoenig_mortality(121, 1.44, -0.982)""",
    ) == pytest.approx((14.61164, 5.019074, 0.03392007, 0.03802672))


def test_harvest_projections():
    assert project_from_part_year(50, [PartYear(10, 20), PartYear(30, 60)]).estimate == pytest.approx(100)
    noise = np.random.default_rng(5).normal(0, 10, 40)
    walk = forecast_series([YearValue(1980 + i, value) for i, value in enumerate(1000 + noise.cumsum())], 2020)
    assert walk.method == "naive" and walk.estimate == pytest.approx(1000 + noise.sum())
    level = forecast_series([YearValue(1980 + i, value) for i, value in enumerate(1000 + noise)], 2020)
    assert level.method == "exponential_smoothing" and level.estimate == pytest.approx(1000, abs=6)


def test_the_additive_model_recovers_years_that_depth_had_hidden():
    rng, years = np.random.default_rng(2), np.repeat([2000, 2001, 2002], 300)
    depth, vessel = rng.uniform(0, 2, 900) + (years - 2000) / 2, rng.integers(0, 2, 900)
    rates = 1 + np.sin(2 * depth) + 0.3 * vessel + rng.normal(0, 0.05, 900)
    terms = [
        Term("depth", "smooth", list(map(str, depth)), 10, "1.5"),
        Term("vessel", "factor", list(map(str, vessel)), predict_at="0"),
    ]
    fit = fit_cpue(years.tolist(), rates.tolist(), terms)
    assert [point.estimate for point in fit.summary.series] == pytest.approx([1 + math.sin(3)] * 3, abs=0.02)
    assert [effect.effect for effect in fit.effects if effect.term == "vessel"] == pytest.approx([0, 0.3], abs=0.01)
    assert (
        "told apart"
        in fit_cpue(years.tolist(), rates.tolist(), [Term("boat", "factor", list(map(str, years)))]).summary.reason
    )


def test_curves_through_exact_data_and_data_that_cannot_be_fitted():
    ages = np.tile(np.arange(1.0, 16), 2)
    lengths = 60 * -np.expm1(-0.2 * (ages + 1))
    assert [p.estimate for p in fit_length_at_age(list(ages), list(lengths)).parameters] == pytest.approx([60, 0.2, -1])
    assert [
        p.estimate for p in fit_weight_at_length(list(lengths), list(1e-5 * lengths**3.1)).parameters
    ] == pytest.approx([math.log(1e-5), 3.1])
    assert "do not overlap" in fit_maturity(list(ages), list(ages > 5)).reason
    assert catch_curve([age for age in range(5) for _ in range(2 ** (5 - age))], 0, 4).z == pytest.approx(math.log(2))
