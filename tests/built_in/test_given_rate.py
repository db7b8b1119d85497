"""A limit from a given exploitable biomass, rate and natural mortality."""

import pytest
from scipy.integrate import solve_ivp

from groundfish.writing import built_in as built_in_tables
from helpers import mapping, one
from stocks import Stock, build_all

LB_PER_T = 2204.62262185
GIVEN = {"component": "cod", "exploitable_biomass": 5000, "biomass_unit": "t", "f_abc": 0.3, "natural_mortality": 0.2}
COD = Stock({"assessments": [{"stock": "cod", "year": 2024}], "components": [GIVEN]})
SKATE = {"component": "skate", "tier": 6, "reference_catch_t": 100}
REFUSED = {
    "no_unit": ({"biomass_unit": None}, "biomass_unit"),
    "no_rate": ({"f_abc": None}, "f_abc"),
    "no_mortality": ({"natural_mortality": None}, "natural_mortality"),
    "a_tier": ({"tier": 5}, "is given beside a tier"),
    "far_year": ({"biomass_year": 2052}, "more than 10 years"),
}


@pytest.fixture(scope="module")
def built():
    sablefish = Stock(built_in_tables("nsei_sablefish_2016"))
    return build_all(
        {
            "t": COD,
            "kg": COD.change("components", exploitable_biomass=5e6, biomass_unit="kg"),
            "lb": COD.change("components", exploitable_biomass=5000 * LB_PER_T, biomass_unit="lb"),
            "complex": COD.add("components", SKATE),
            "complex_of_two_years": COD.change("components", biomass_year=2026).add("components", SKATE),
            "left_behind": COD.change("components", biomass_year=2024),
            "wrong_unit": sablefish.change("components", biomass_unit="kg"),
            "moved": sablefish.change("published_values", lambda row: row["year"] == "2016", value=823710),
        }
        | {name: COD.change("components", **cells) for name, (cells, _) in REFUSED.items()}
    )


@pytest.mark.parametrize(("unit", "per_tonne"), [("t", 1), ("kg", 1000), ("lb", LB_PER_T)])
def test_the_abc_is_what_a_year_of_fishing_takes_in_any_unit(built, unit, per_tonne):
    caught_t = solve_ivp(lambda _, y: [-0.5 * y[0], 0.3 * y[0]], (0, 1), [5000, 0], rtol=1e-10).y[1, -1]
    (limit,) = built[unit].limits
    assert (limit["year"], limit["tier"], limit["ofl"], limit["user_unit"]) == (2025, "given_f", None, unit)
    assert (limit["abc"], limit["abc_in_user_unit"]) == pytest.approx((caught_t, caught_t * per_tonne))
    assert not built[unit].warnings


def test_it_adds_to_other_components_of_its_year(built):
    assert [limit["abc"] for limit in built["complex"].limits] == pytest.approx([built["t"].abc + 75])
    assert "Limits add up within one year" in built["complex_of_two_years"].refusal


@pytest.mark.parametrize("name", REFUSED)
def test_what_it_lacks_is_named(built, name):
    assert REFUSED[name][1] in built[name].refusal


def test_an_old_year_and_a_wrong_unit_are_serious(built):
    assert "limits_behind_year" in built["left_behind"].serious
    assert "stock_out_of_scale" in built["wrong_unit"].serious


def test_the_sablefish_memorandums_two_limits(built_in):
    where = "where assessment = 'nsei_sablefish_2016' and component = 'total'"
    abc_lb = mapping(built_in, f"select year, abc_in_user_unit from marts.harvest_options {where}")
    assert abc_lb == pytest.approx({2016: 807559, 2015: 986481}, rel=0.001)
    assert one(built_in, f"select year, user_unit from marts.harvest_specs {where}") == (2016, "lb")


def test_a_published_value_that_is_2_percent_off_no_longer_matches(built):
    status = {row["year"]: row["status"] for row in built["moved"].mart("reproduction", "quantity = 'abc_lb'")}
    assert status == {2015: "matches", 2016: "differs"}
