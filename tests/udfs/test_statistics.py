"""Catch-rate trends, composition residuals, and totals, against known truths."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats

from groundfish_udfs.cpue.additive_model import fit_cpue
from groundfish_udfs.cpue.terms import Term
from groundfish_udfs.diagnostics.composition_residuals import multinomial_residuals
from groundfish_udfs.totals import Cell, Total, find_totals

EFFECTS = {"a": 0.3, "b": 1.0, "c": 3.0}


def halving(seed, n=900):
    """Counts whose mean halves in the second year, and which the vessel multiplies."""
    rng = np.random.default_rng(seed)
    years, vessels = np.repeat([2000, 2001], n), np.tile(list(EFFECTS), 2 * n // 3)
    return (
        years,
        vessels,
        rng.poisson(2 * 0.5 ** (years - 2000) * np.array([EFFECTS[v] for v in vessels])).astype(float),
    )


def index(years, rates, terms, link):
    fit = fit_cpue(years.tolist(), rates.tolist(), terms, link=link).summary
    assert fit.converged, fit.reason
    return fit.series


@pytest.mark.parametrize("link", ["log", "identity"])
def test_the_trend_is_the_same_at_every_reference_level(link):
    years, vessels, rates = halving(1)
    series = [index(years, rates, [Term("vessel", "factor", vessels.tolist(), predict_at=v)], link) for v in EFFECTS]
    ratios = [later.estimate / first.estimate for first, later in series]
    assert ratios == pytest.approx([ratios[0]] * 3, rel=1e-6) and ratios[0] == pytest.approx(0.5, abs=0.03)
    assert [(first.estimate + later.estimate) / 3 for first, later in series] == pytest.approx([0.3, 1, 3], rel=0.1)


def test_the_log_link_is_a_quasi_poisson_regression():
    years, vessels, rates = halving(2, 60)
    assert (rates == 0).sum() > 10
    design = np.column_stack([years == 2000, years == 2001, vessels == "b", vessels == "c"]).astype(float)
    peer = sm.GLM(rates, design, sm.families.Poisson()).fit(scale="X2", tol=1e-12)
    series = index(years, rates, [Term("vessel", "factor", vessels.tolist(), predict_at="a")], "log")
    assert [point.estimate for point in series] == pytest.approx(np.exp(peer.params[:2]), rel=1e-6)
    assert [point.se / point.estimate for point in series] == pytest.approx(peer.bse[:2], rel=1e-4)


def test_the_log_link_takes_smooths_random_effects_and_a_year_with_no_catch():
    rng = np.random.default_rng(3)
    years, stations, depths = np.repeat([2000, 2001, 2002], 600), rng.integers(20, size=1800), rng.uniform(0, 1, 1800)
    means = np.repeat([4, 2, 0], 600) * np.exp(rng.normal(0, 0.5, 20)[stations] - 4 * (depths - 0.5) ** 2)
    terms = [
        Term("station", "random", stations.astype(str).tolist()),
        Term("depth", "smooth", depths.astype(str).tolist()),
    ]
    first, later, none = index(years, rng.poisson(means).astype(float), terms, "log")
    assert later.estimate / first.estimate == pytest.approx(0.5, abs=0.05) and (none.estimate, none.se) == (0, None)


SHARES = stats.gamma.pdf(np.arange(1, 16), 4, scale=1.5) / stats.gamma.pdf(np.arange(1, 16), 4, scale=1.5).sum()
# Each gives proportions with the variance of a multinomial sample of 40.
SAMPLERS = {
    "whole fish": lambda rng: rng.multinomial(40, SHARES) / 40,
    "printed to three places": lambda rng: (rng.multinomial(40, SHARES) / 40 + 1e-4).round(3),
    "continuous": lambda rng: rng.dirichlet(39 * SHARES),
    "300 fish in schools": lambda rng: rng.multinomial(300, rng.dirichlet(300 * 39 / 260 * SHARES)) / 300,
}


def rejections(sampler, shares, n_trials=60):
    rng, count = np.random.default_rng(4), 0
    for _ in range(n_trials):
        observed = np.column_stack([sampler(rng) for _ in range(12)])
        residuals = multinomial_residuals(40 * observed / observed.sum(axis=0), np.tile(shares[:, None], 12), rng)
        count += stats.kstest(residuals[np.isfinite(residuals)], "norm").pvalue < 0.05
    return count


@pytest.mark.parametrize("name", SAMPLERS)
def test_residuals_reject_a_true_model_as_often_as_their_level_says(name):
    assert rejections(SAMPLERS[name], SHARES) <= stats.binom.ppf(0.995, 60, 0.05)


@pytest.mark.parametrize("name", ["whole fish", "continuous"])
def test_residuals_reject_a_wrong_model(name):
    wrong = np.roll(SHARES, 1)
    assert rejections(SAMPLERS[name], wrong, 10) == 10


def totals(**members):
    return find_totals([Cell(name, str(i), x) for name, values in members.items() for i, x in enumerate(values)])


def test_a_total_is_known_by_its_arithmetic():
    west, east, far = [60, 71, 55], [40, 33, 52], [9, 14, 3]
    assert totals(w=west, e=east, x=[101, 104, 106]) == [Total("x", ["e", "w"])]
    assert totals(w=west, e=east, x=[0, 0, 107]) == [Total("x", ["e", "w"])]
    found = totals(w=west, e=east, f=far, part=[100, 104, 107], whole=[109, 118, 110])
    assert [each.member for each in found] == ["part", "whole"]


def test_a_match_in_one_year_of_several_and_two_equal_fleets_are_no_total():
    assert totals(w=[60, 71, 55], e=[40, 33, 52], x=[100, 80, 60]) == []
    assert totals(a=[500, 600], b=[500, 600], c=[0.1, 0.2]) == []
