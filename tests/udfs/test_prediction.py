import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from groundfish_udfs.errors import BadArgument
from groundfish_udfs.prediction import prediction_variance, prediction_variance_bootstrap, prediction_variance_known
from groundfish_udfs.variances import product_variance, share_variance
from helpers import one

SHARES, VARIANCES = (
    [0.78, 0.85, 0.7, 0.91, 0.66, 0.8, 0.74, 0.83],
    [0.008, 0.004, 0.01, 0.002, 0.02, 0.005, 0.009, 0.006],
)


def test_a_million_draws_reach_the_closed_form():
    assert prediction_variance_bootstrap(SHARES, VARIANCES, 10**6, 1) == pytest.approx(
        prediction_variance(SHARES, VARIANCES), rel=0.01
    )


@given(st.permutations(range(8)))
def test_the_bootstrap_depends_on_its_seed_and_not_on_the_order(order):
    shuffled = [SHARES[i] for i in order], [VARIANCES[i] for i in order]
    first = prediction_variance_bootstrap(SHARES, VARIANCES, 500, 1)
    assert prediction_variance_bootstrap(*shuffled, 500, 1) == first != prediction_variance_bootstrap(*shuffled, 500, 2)


def test_subsection_a_is_the_mean_squared_error_of_predicting_a_new_year():
    years = np.random.default_rng(0).normal(3, 0.5, (4000, 6))
    estimated = np.mean([prediction_variance_known(list(row[:5])) for row in years])
    assert estimated == pytest.approx(np.mean((years[:, 5] - years[:, :5].mean(axis=1)) ** 2), rel=0.06)


def test_an_index_count_expands_to_escapement_from_sql(sql):
    expanded = one(
        sql,
        """select expand_index_count(50, list({'escapement': n, 'index_count': c}))
        from (values (200, 100), (300, 100), (400, 100)) t (n, c)""",
    )
    assert expanded == pytest.approx({"estimate": 150, "se": 50 * math.sqrt(1 + 1 / 3)})


def test_lists_of_unequal_length_are_refused():
    with pytest.raises(BadArgument, match="estimates has 8 values, and variances 7"):
        prediction_variance(SHARES, VARIANCES[1:])


def test_share_and_product_variances_agree_with_simulation():
    rng = np.random.default_rng(2)
    x, y = rng.normal(100, 5, 200_000), rng.normal(50, 4, 200_000)
    assert share_variance(100, 25, 50, 16) == pytest.approx(np.var(x / (x + y)), rel=0.02)
    assert product_variance(x, 25, y, 16).mean() == pytest.approx(np.var(x * y), rel=0.01)
