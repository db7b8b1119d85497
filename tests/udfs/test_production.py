import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize_scalar
from scipy.stats import multivariate_normal

from groundfish_udfs.errors import BadArgument
from groundfish_udfs.production import kalman
from groundfish_udfs.production.functions import FishingRate, fit_production, production_nll
from groundfish_udfs.production.inputs import CatchYear, ProductionSettings, SurveyYear, production_data
from groundfish_udfs.variances import CatchPart, catch_log_variance

CATCHES = [CatchYear(2000 + i, catch) for i, catch in enumerate([90, 120, 150, 80, 60, 70, 110, 95])]
SURVEYS = [SurveyYear(2000 + i, value, 0.2) for i, value in [(0, 3100), (2, 2500), (5, 2900), (7, 2400)]]
PRIOR = ProductionSettings(prior_mean_a=0.08)
A, K, F = 0.1, 4000, [0.03, 0.04, 0.05, 0.03, 0.02, 0.03, 0.04, 0.04]


def joint_gaussian(first):
    """The model with no filter: the half steps' mean and covariance, and the observations of them."""
    carried, means = math.exp(-A / 2), [first]
    for f in np.repeat(F, 2):
        means.append(carried * means[-1] + (1 - carried) * (math.log(K) - f / A))
    steps = np.arange(17)
    shocks = 0.05 * np.tril(carried ** (steps[:, None] - steps))[:, 1:]
    seen = [2 * (row.year - 2000) + 1 for row in CATCHES + SURVEYS]
    observed = np.log([row.catch / f for row, f in zip(CATCHES, F, strict=True)] + [row.value for row in SURVEYS])
    covariance = shocks @ shocks.T
    return (
        np.array(means),
        covariance,
        seen,
        observed,
        covariance[np.ix_(seen, seen)] + np.diag([0.15**2] * 8 + [0.04] * 4),
    )


def test_the_filters_likelihood_is_the_joint_gaussians_at_its_best_first_state():
    def nll(first):
        means, _, seen, observed, variance = joint_gaussian(first)
        return -multivariate_normal(means[seen], variance).logpdf(observed) - 6 * math.log(2 * math.pi)

    rates = [FishingRate(2000 + i, f) for i, f in enumerate(F)]
    assert production_nll(CATCHES, SURVEYS, A, K, rates) == pytest.approx(minimize_scalar(nll, (7, 9)).fun, abs=1e-9)


def test_the_smoother_is_the_conditional_gaussian():
    rates = kalman.Rates(A, math.log(K), F)
    smoothed = kalman.smooth(kalman.run_filter(production_data(CATCHES, SURVEYS, PRIOR), rates, 8.0), rates)
    means, covariance, seen, observed, variance = joint_gaussian(8.0)
    gain = covariance[:, seen] @ np.linalg.inv(variance)
    assert [state.mean for state in smoothed] == pytest.approx(means + gain @ (observed - means[seen]))
    assert [state.variance for state in smoothed] == pytest.approx(np.diag(covariance - gain @ covariance[seen]))


def biomass(summary):
    return np.array([point.estimate for point in summary.series if point.quantity == "biomass"])


def test_the_same_data_times_1000_and_shuffled_give_estimates_times_1000():
    catches = [replace(row, catch=1000 * row.catch) for row in reversed(CATCHES)]
    scaled = fit_production(catches, [replace(row, value=1000 * row.value) for row in reversed(SURVEYS)], PRIOR)
    assert scaled.converged
    assert biomass(scaled) == pytest.approx(1000 * biomass(fit_production(CATCHES, SURVEYS, PRIOR)), rel=1e-6)


def test_leading_and_last_years_with_no_catch_give_finite_results():
    summary = fit_production([CatchYear(year, 0) for year in (*range(1995, 2000), 2008)] + CATCHES, SURVEYS, PRIOR)
    assert summary.converged and len(biomass(summary)) == 15
    assert np.isfinite([[point.estimate, point.se] for point in summary.series]).all()


def test_a_flat_index_and_constant_catch_give_a_reason_and_no_biomass():
    summary = fit_production([replace(c, catch=90) for c in CATCHES], [replace(s, value=3000) for s in SURVEYS], PRIOR)
    assert not summary.converged and "ever changes" in summary.reason and not summary.series


def test_a_gap_in_the_catch_is_refused():
    with pytest.raises(BadArgument, match=r"no row for \[2003\]"):
        fit_production(CATCHES[:3] + CATCHES[4:], SURVEYS)


def test_catch_variance_agrees_with_simulated_sampling():
    rng = np.random.default_rng(1)
    split = 1000 * rng.lognormal(0, 0.05, 200_000) * rng.binomial(400, 0.3, 200_000) / 400
    total = split + 200 * rng.lognormal(0, 0.05, 200_000)
    variance = catch_log_variance([CatchPart(300, 0.3), CatchPart(200)], 0.05, 400)
    assert variance == pytest.approx(np.log(total).var(), rel=0.02)
