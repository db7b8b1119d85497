import pytest
from hypothesis import given
from hypothesis import strategies as st

from groundfish_udfs.errors import BadArgument
from groundfish_udfs.tiers import TierInputs, tier_rule
from helpers import one

RATES = {"f_msy": 0.2, "f_msy_harmonic": 0.17, "f35": 0.15, "f40": 0.12, "reference_biomass": 1000}


@pytest.mark.parametrize(("tier", "f_ofl", "max_f_abc"), [(1, 0.2, 0.17), (2, 0.2, 0.16), (3, 0.15, 0.12)])
@pytest.mark.parametrize(
    ("spawners", "sub_tier", "share"), [(1001, "a", 1), (1000, "b", 1), (525, "b", 0.5), (50, "c", 0)]
)
def test_the_sloping_rules(tier, f_ofl, max_f_abc, spawners, sub_tier, share):
    limits = tier_rule(tier, TierInputs(spawning_biomass=spawners, **RATES))
    assert limits.tier == f"{tier}{sub_tier}"
    assert (limits.f_ofl, limits.max_f_abc) == pytest.approx((share * f_ofl, share * max_f_abc))


def test_tiers_4_to_6_give_the_reports_limits():
    yelloweye = tier_rule(4, TierInputs(biomass=10559, f35=0.032, f40=0.026, f_abc=0.02))
    assert (round(yelloweye.ofl), round(yelloweye.abc)) == (338, 211)
    shortraker = tier_rule(5, TierInputs(biomass=16447, natural_mortality=0.03))
    assert (round(shortraker.ofl), round(shortraker.abc)) == (493, 370)
    assert round(tier_rule(6, TierInputs(reference_catch=26.1)).abc, 1) == 19.6


@given(st.integers(1, 5), st.floats(0, 5000), st.floats(0, 1))
def test_abc_never_exceeds_its_maximum_nor_that_the_ofl(tier, spawners, authors_f):
    stock = TierInputs(biomass=900, spawning_biomass=spawners, natural_mortality=0.1, f_abc=authors_f, **RATES)
    limits = tier_rule(tier, stock)
    assert 0 <= limits.abc <= limits.max_abc <= limits.ofl


def test_swapped_rates_are_refused():
    with pytest.raises(BadArgument, match="swapped"):
        tier_rule(4, TierInputs(biomass=1, f35=0.026, f40=0.032))


@pytest.mark.parametrize(("spelt", "number"), [("'3a'", 3), ("'3B '", 3), ("'1c'", 1), ("'5'", 5), ("5.0", 5)])
def test_the_tier_may_be_spelt_as_in_the_marts(sql, spelt, number):
    stock = RATES | {"spawning_biomass": RATES["reference_biomass"] / 2, "natural_mortality": 0.1}
    found, expected = one(sql, f"select tier_rule({spelt}, {stock}), tier_rule({number}, {stock})")
    assert found == expected and found["tier"] == f"{number}" + "b" * (number <= 3)


@pytest.mark.parametrize(
    ("tier", "remedy"),
    [("4+6", "each component"), ("3a+3b", "each component"), ("spr", "forecast_abc")]
    + [(tier, "Give 1 to 6") for tier in ("5a", "3d", "", "35", 3.5, 0)],
)
def test_what_is_no_single_tier_is_refused_with_the_remedy(tier, remedy):
    with pytest.raises(BadArgument, match=remedy):
        tier_rule(tier, TierInputs(natural_mortality=0.1))
