"""Fish of one weight, all mature and selected, have yield and spawners per recruit in closed form."""

import numpy as np
import pytest

from groundfish_udfs.per_recruit import AtAge
from groundfish_udfs.projection.state import StockState, YearValue
from groundfish_udfs.stock_recruit.limits import MsyRule, stock_recruit_limits
from groundfish_udfs.stock_recruit.msy import CurveSettings, fit_stock_recruit

M, ALPHA, BETA = 0.2, 1500, 1e-4
SPAWNERS_T = np.linspace(2e3, 3e4, 20)
CURVES = {"ricker": lambda s: ALPHA * s * np.exp(-BETA * s), "beverton_holt": lambda s: ALPHA * s / (1 + BETA * s)}


def fitted(recruits, **settings):
    at_age = [AtAge(age, M, 1, 1, 1, numbers=3e7) for age in (1, 2, 3)]
    state = StockState(2020, at_age, [YearValue(2001 + i, fish) for i, fish in enumerate(recruits)])
    spawners = [YearValue(2000 + i, tonnes) for i, tonnes in enumerate(SPAWNERS_T)]
    return state, fit_stock_recruit(state, spawners, CurveSettings(**settings))


@pytest.mark.parametrize("curve", CURVES)
def test_the_curve_its_msy_and_both_tiers(curve):
    state, fit = fitted(CURVES[curve](SPAWNERS_T), curve=curve, ratio_sd=0.3)
    f = np.linspace(0, 1, 200_001)
    dying = 1 - np.exp(-M - f)
    spawning_t = 0.0005 / dying
    gain = ALPHA * spawning_t
    recruits = (np.log(gain) if curve == "ricker" else gain - 1) / (BETA * spawning_t)
    best, points = np.argmax(recruits * f / (M + f)), fit.points
    ratio = f[best] / (M + f[best]) * dying[best]
    assert (points.alpha, points.beta) == pytest.approx((ALPHA, BETA))
    assert (points.f_msy, points.b_msy_t, points.ratio) == pytest.approx(
        (f[best], (recruits * spawning_t)[best], ratio), rel=1e-4
    )
    biomass_t = (9e7 * np.exp(-M) + points.mean_recruits) / 1000
    one, two = (stock_recruit_limits(state, CurveSettings(), points, MsyRule(tier, [0])).limits[0] for tier in (1, 2))
    assert (one.tier, two.tier) == ("1a", "2a")
    assert (one.abc, one.ofl, two.ofl) == pytest.approx(ratio * biomass_t * np.exp([-0.045, 0.045, 0]), rel=1e-4)
    f35, f40 = (-np.log(1 - dying[0] / share) - M for share in (0.35, 0.4))
    assert two.max_f_abc == pytest.approx(points.f_msy * f40 / f35)


@pytest.mark.parametrize("curve", CURVES)
def test_the_delta_method_gives_the_spread_of_simulated_ratios(curve):
    noise = np.random.default_rng(1).lognormal(0, 0.05, (60, len(SPAWNERS_T)))
    truth = CURVES[curve](SPAWNERS_T)
    ratios = [fitted(truth * each, curve=curve, ratio_sd=0)[1].points.ratio for each in noise]
    assert fitted(truth, curve=curve, sigma_r=0.05)[1].points.ratio_sd == pytest.approx(np.log(ratios).std(), rel=0.25)


@pytest.mark.parametrize(
    ("recruits", "curve", "words"),
    [
        (SPAWNERS_T**2, "ricker", "beta is not above 0"),
        (SPAWNERS_T**2, "beverton_holt", "beta is not above 0"),
        (1e11 / SPAWNERS_T, "beverton_holt", "do not rise"),
        (CURVES["ricker"](SPAWNERS_T) / 1000, "ricker", "cannot replace itself"),
        (CURVES["ricker"](SPAWNERS_T) * 1000, "ricker", "end of the range"),
        (CURVES["ricker"](SPAWNERS_T)[:9], "ricker", "9 pairs"),
    ],
)
def test_data_with_no_msy_give_a_failed_fit(recruits, curve, words):
    fit = fitted(recruits, curve=curve)[1]
    assert not fit.summary.converged and words in fit.summary.reason and fit.points is None
