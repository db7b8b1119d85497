import math
import re

import duckdb
import numpy as np
import pytest

from groundfish_udfs.mark_recapture import (
    Marks,
    Period,
    TaggingSettings,
    chapman,
    fit_mark_recapture,
    robson_regier_size,
)
from helpers import one


@pytest.mark.parametrize(
    ("counts", "estimate", "se"),
    [
        ((948, 421, 167), 2383, None),
        ((109, 177, 57), 337, None),
        ((500, 149, 7), 9393, 3022),
        ((1000, 243, 21), 11101, 2184),
    ],
)
def test_chapman_gives_the_textbooks_figures(counts, estimate, se):
    result = chapman(*counts)
    assert round(result.estimate) == estimate and se in (None, round(result.se))


def test_no_recaptures_are_flagged_as_unbounded_above():
    assert chapman(100, 50, 0).unbounded_above
    fit = fit_mark_recapture([Marks(100)], [Period(1, 50, 0)])
    assert fit.unbounded_above and fit.estimate is None and fit.upper is None
    assert 50 * -math.log1p(-100 / fit.lower) == pytest.approx(1.92073, rel=1e-5)


@pytest.mark.parametrize(
    ("call", "message"),
    [("10, 50, 11", "recaptured is 11, more than the 10 marked"), ("10, 50, 0.089", "recaptured is 0.089")],
)
def test_impossible_counts_are_refused(sql, call, message):
    with pytest.raises(duckdb.Error, match=re.escape(message)):
        one(sql, f"select chapman({call})")


def test_one_period_is_petersens_estimate_and_sexes_add_up():
    pooled = fit_mark_recapture([Marks(1000)], [Period(0, 5000, 50)])
    by_sex = fit_mark_recapture(
        [Marks(600, "female"), Marks(400, "male")], [Period(0, 3000, 30, sex="female"), Period(0, 2000, 20, sex="male")]
    )
    assert pooled.estimate == pytest.approx(100_000) and by_sex.estimate == pytest.approx(100_000)
    assert (by_sex.lower, by_sex.upper) == pytest.approx((pooled.lower, pooled.upper), rel=1e-4)


def test_the_interval_covers_the_truth_95_times_in_100():
    rng, covered, trials = np.random.default_rng(7), 0, 1500
    for _ in range(trials):
        marked, unmarked, periods = 2000, 198_000, []
        for day in (30, 60, 90):
            marked, unmarked = rng.binomial([marked, unmarked], math.exp(-0.1 * 30 / 365))
            found = rng.hypergeometric(marked, unmarked, 3000)
            marked, unmarked = marked - found, unmarked - 3000 + found
            periods.append(Period(day, 3000, found))
        fit = fit_mark_recapture([Marks(2000)], periods, TaggingSettings(0.1))
        covered += fit.lower < 200_000 < fit.upper
    assert 0.93 <= covered / trials <= 0.97


def test_the_robson_regier_sample_reaches_its_accuracy():
    size = round(robson_regier_size(2000, 100_000, 0.25))
    estimates = 2000 * size / np.random.default_rng(1).hypergeometric(2000, 98_000, size, 20_000)
    assert np.mean(np.abs(estimates / 100_000 - 1) < 0.25) == pytest.approx(0.95, abs=0.015)
