"""The age-length key, ageing error, natural mortality and rates over areas, against known truths."""

import math

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from groundfish.examples import otoliths
from groundfish_udfs.area_rates import AreaSchedule, f_spr_over_areas
from groundfish_udfs.errors import BadArgument
from groundfish_udfs.life_history.age_length_key import (
    AgedFish,
    KeySettings,
    LengthCount,
    StratumCatch,
    apply_age_length_key,
)
from groundfish_udfs.life_history.age_readers import PairedReading, fit_ageing_error
from groundfish_udfs.life_history.curves import fit_length_at_age
from groundfish_udfs.life_history.mortality import (
    alverson_carney_mortality,
    then_growth_mortality,
    then_max_age_mortality,
)
from groundfish_udfs.per_recruit import AtAge

AGED = [AgedFish(20, 2), AgedFish(24, 4), AgedFish(24, 4), AgedFish(24, 5)]


def fish_at_age(result):
    return {row.age: row.fish for row in result.ages}


def test_the_key_recovers_the_catch_at_age_where_a_count_of_otoliths_does_not():
    made = otoliths.samples(np.random.default_rng(5), measured=100_000, aged_per_bin=1500)
    result = apply_age_length_key(
        [LengthCount(row["length_cm"], row["fish"], row["area"]) for row in made["length_frequencies"]],
        [AgedFish(row["length_cm"], row["age"], row["area"]) for row in made["fish_records"]],
        [StratumCatch(row["area"], catch_t=row["catch_t"]) for row in made["length_strata"]],
        KeySettings(otoliths.BIN_CM, key_by_area=True, weight_a=otoliths.WEIGHT_A),
    )
    truth = sum(fish * otoliths.true_ages(area) for area, fish in otoliths.CATCH_FISH.items())
    assert [row.fish for row in result.ages] == pytest.approx(truth, abs=0.005 * truth.sum())
    assert sum(row.fish for row in result.ages) == pytest.approx(truth.sum(), rel=0.005)
    counted = np.bincount([row["age"] for row in made["fish_records"]])[2:] / len(made["fish_records"])
    assert np.abs(counted - truth / truth.sum()).max() > 0.03


def test_lengths_with_no_aged_fish_take_the_nearest_and_are_counted():
    result = apply_age_length_key([LengthCount(20, 10), LengthCount(22, 8), LengthCount(40, 3)], AGED)
    assert fish_at_age(result) == pytest.approx({2: 10 + 2, 4: 4 + 2, 5: 2 + 1})
    assert sum(row.borrowed_fish for row in result.ages) == pytest.approx(11)
    assert {cell.length_cm: cell.borrowed_from_cm for cell in result.cells} == {20: 0, 22: 2, 40: 16}
    assert result.ages[0].mean_length_cm == pytest.approx((10 * 20 + 2 * 22) / 12)


def test_a_stratum_with_no_lengths_takes_those_of_the_sampled_catch():
    strata = [
        StratumCatch(season="spring", catch_t=1, mean_weight_kg=1),
        StratumCatch(season="summer", catch_t=6, mean_weight_kg=2),
        StratumCatch(season="winter", catch_t=7),
    ]
    lengths = [LengthCount(20, 50, season="spring"), LengthCount(24, 5, season="summer")]
    result = apply_age_length_key(lengths, AGED, strata, KeySettings(plus_age=4))
    assert fish_at_age(result) == pytest.approx({2: 2000, 4: 6000})
    assert result.unsampled_share == pytest.approx(0.5)


def test_the_sexes_share_a_catch_and_keep_their_own_keys():
    result = apply_age_length_key(
        [LengthCount(30, 3, sex="female"), LengthCount(30, 1, sex="male")],
        [AgedFish(30, 4, sex="female"), AgedFish(30, 9, sex="male"), AgedFish(30, 6)],
        [StratumCatch(catch_fish=400)],
        KeySettings(key_by_sex=True),
    )
    assert [(r.sex, r.age, r.fish, r.proportion) for r in result.ages] == [("female", 4, 300, 1), ("male", 9, 100, 1)]


@pytest.mark.parametrize(
    ("strata", "settings", "message"),
    [
        (None, KeySettings(), "has no catch"),
        ([StratumCatch("a", catch_t=1), StratumCatch("b", catch_fish=1)], KeySettings(), "mean_weight_kg"),
        ([StratumCatch(a, catch_fish=1) for a in "ab"], KeySettings(key_by_area=True), "no fish is aged"),
        ([StratumCatch(a, catch_fish=0) for a in "ab"], KeySettings(), "a catch of 0"),
    ],
)
def test_the_key_refuses_what_it_cannot_weight_or_age(strata, settings, message):
    with pytest.raises(BadArgument, match=message):
        apply_age_length_key([LengthCount(20, 1, "a"), LengthCount(20, 1, "b")], AGED, strata, settings)


@pytest.mark.parametrize(("sd", "z"), [((0.3, 0.05), 0.15), ((0.15, 0.02), 0.3), ((0.8, 0.01), 0.04), ((0, 0.1), 0.2)])
def test_paired_readings_recover_the_readers_error(sd, z):
    rng = np.random.default_rng(2)
    ages = np.minimum(2 + rng.geometric(1 - math.exp(-z), 20_000), 120)
    fit = fit_ageing_error([PairedReading(**row) for row in otoliths.paired_readings(rng, ages, sd)], 1, 60)
    for age in np.quantile(ages, [0.1, 0.5, 0.9]).round():
        assert fit.sd_intercept + fit.sd_slope * age == pytest.approx(sd[0] + sd[1] * age, rel=0.04)
        read = np.rint(rng.normal(age, sd[0] + sd[1] * age, 100_000)).clip(1, 60).astype(int)
        chances = [cell.probability for cell in fit.matrix if cell.age == age]
        assert chances == pytest.approx(np.bincount(read, minlength=61)[1:] / len(read), abs=0.02)


@pytest.mark.parametrize("readings", [[PairedReading(5, 6, 19)], [PairedReading(5, 5, 50), PairedReading(9, 9, 50)]])
def test_readings_that_say_too_little_give_no_matrix(readings):
    fit = fit_ageing_error(readings)
    assert not fit.summary.converged and fit.matrix is None


@pytest.mark.parametrize(("m", "k"), [(0.05, 0.1), (0.3, 0.2)])
def test_alverson_carney_recovers_m_from_the_age_at_which_a_cohort_peaks(m, k):
    peak = minimize_scalar(lambda t: -math.exp(-m * t) * (1 - math.exp(-k * t)) ** 3, bounds=(0, 60)).x
    assert alverson_carney_mortality(peak / 0.38, k) == pytest.approx(m, rel=1e-4)
    assert alverson_carney_mortality(peak / 0.25, k, 0.25) == pytest.approx(m, rel=1e-4)


@pytest.mark.parametrize("m", [0.05, 0.2])
def test_the_oldest_of_a_thousand_unfished_fish_gives_m_and_fewer_give_too_much(m):
    """The regression implies that about one fish in a thousand lives to the maximum age."""
    ages = np.random.default_rng(1).exponential(1 / m, (200, 1000))
    assert then_max_age_mortality(np.median(ages.max(axis=1))) == pytest.approx(m, rel=0.1)
    assert then_max_age_mortality(np.median(ages[:, :100].max(axis=1))) > 1.2 * m


def test_thens_growth_estimator_from_a_fitted_curve_is_that_of_the_true_one():
    rng = np.random.default_rng(1)
    ages = rng.integers(1, 30, 3000)
    fit = fit_length_at_age(ages.tolist(), (60 * -np.expm1(-0.15 * ages) * rng.normal(1, 0.08, len(ages))).tolist())
    found = {row.parameter: row.estimate for row in fit.parameters}
    assert then_growth_mortality(found["k"], found["l_inf"]) == pytest.approx(0.267, rel=0.02)


def flat(m):
    return [AtAge(age, m, weight_kg=1, selectivity=1, maturity=1) for age in (1, 2, 3)]


def test_rates_over_areas_are_the_weighted_closed_form():
    *_, total = f_spr_over_areas([AreaSchedule("south", 30, flat(0.1)), AreaSchedule("north", 10, flat(0.05))])
    for ratio, found in ((0.35, total.f35), (0.4, total.f40), (0.45, total.f45)):
        north, south = (-math.log(1 - (1 - math.exp(-m)) / ratio) - m for m in (0.05, 0.1))
        assert found == pytest.approx(0.25 * north + 0.75 * south)
