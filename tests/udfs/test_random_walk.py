import math

import numpy as np
import pytest
from scipy import integrate

from groundfish_udfs.errors import BadArgument
from groundfish_udfs.optimiser import central_differences
from groundfish_udfs.random_walk import tweedie
from groundfish_udfs.random_walk.functions import fit_random_walk, smooth_survey
from groundfish_udfs.random_walk.inputs import Observation, SmoothingSettings, smoothing_data
from groundfish_udfs.random_walk.kalman import KalmanWalk
from groundfish_udfs.random_walk.laplace import LaplaceWalk
from groundfish_udfs.random_walk.model import SmoothingModel

SURVEY = [Observation(2000 + 2 * i, value, 0.15) for i, value in enumerate([100, 160, 140, 90, 70, 120])]


def test_two_surveys_give_the_closed_form_sigma():
    fit = smooth_survey([Observation(2000, 100, 0.1), Observation(2004, 200, 0.1)])
    assert fit.sigma == pytest.approx(math.sqrt((math.log(2) ** 2 - 2 * math.log(1.01)) / 4), rel=1e-6)


def test_surveys_that_agree_within_their_errors_give_their_weighted_mean():
    fit = smooth_survey([Observation(2000, 100, 0.3), Observation(2001, 110, 0.3), Observation(2002, 105, 0.3)])
    assert fit.converged and "held at a bound" in fit.reason
    assert fit.series[-1].estimate == pytest.approx((100 * 110 * 105) ** (1 / 3), rel=1e-5)


def test_the_kalman_and_laplace_forms_are_one_model():
    data = smoothing_data(SURVEY, SmoothingSettings(first_year=1997, last_year=2013), [], [])
    kalman, laplace = (form(data, ["log_sigma[total]"]) for form in (KalmanWalk, LaplaceWalk))
    theta = np.log([0.3])
    for method in ("value_and_gradient", "states"):
        for ours, theirs in zip(getattr(kalman, method)(theta), getattr(laplace, method)(theta), strict=True):
            assert ours == pytest.approx(theirs)


def test_the_laplace_gradient_agrees_with_differences_where_strata_are_summed():
    strata = [
        Observation(row.year, row.value * scale, row.cv, area) for area, scale in (("a", 1), ("b", 3)) for row in SURVEY
    ]
    second = [Observation(2000 + i, 5 + i % 3, 0.1) for i in range(10)]
    model = SmoothingModel(smoothing_data(strata, SmoothingSettings(extra_cv=True), [], second))
    theta = np.array([parameter.start for parameter in model.parameters])
    differences = central_differences(lambda x: model.objective.value_and_gradient(x)[0], theta)
    assert model.objective.value_and_gradient(theta)[1] == pytest.approx(differences, rel=1e-5)


def test_the_tweedie_density_has_its_mass_mean_and_cv():
    density, values = tweedie.Density(0.0), np.linspace(1e-3, 9, 400) ** 2
    heights = np.exp([-float(density.nll(value, math.log(10), 0.5, 0.5)) for value in values])
    mass, mean, square = (integrate.simpson(heights * values**power, x=values) for power in range(3))
    assert mass + math.exp(-density.nll(0, math.log(10), 0.5, 0.5)) == pytest.approx(1, abs=1e-4)
    assert (mean, math.sqrt(square - mean**2)) == pytest.approx((10, 5), rel=1e-4)


def test_a_zero_needs_a_named_rule():
    with_zero = [*SURVEY, Observation(2003, 0)]
    with pytest.raises(BadArgument, match="value of 0 in 2003"):
        smooth_survey(with_zero)
    assert smooth_survey(with_zero, SmoothingSettings(zeros="missing")) == smooth_survey(SURVEY)


def test_a_single_survey_gives_a_reason_and_no_series():
    fit = smooth_survey(SURVEY[:1])
    assert not fit.converged and "single survey" in fit.reason and not fit.series


def test_densities_are_not_totalled():
    strata = [Observation(row.year, row.value, row.cv, area) for area in "ab" for row in SURVEY]
    assert {p.area for p in fit_random_walk(strata, SmoothingSettings(unit="fish_per_km2")).series} == {"a", "b"}


def test_a_weight_on_the_second_index_divides_its_variance():
    def biomass(cv, weight):
        second = [Observation(2001 + 2 * i, value, cv) for i, value in enumerate([3, 2, 4, 1, 2])]
        fit = fit_random_walk(SURVEY, SmoothingSettings(second_weight=weight), None, second)
        return [point.estimate for point in fit.series]

    assert biomass(0.2, 0.5) == pytest.approx(biomass(math.sqrt(1.04**2 - 1), 1), rel=1e-6)
    assert biomass(0.2, 0.5) != pytest.approx(biomass(0.2, 1), rel=1e-2)
