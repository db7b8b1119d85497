"""Fleets, a given B100% and a first year of its own, on a stock small enough to work by hand."""

import math

import pytest

from stocks import Stock, build_all

# Two ages, of which the second spawns and is fished.
BIOLOGY = [{"age": age, "weight_kg": age, "maturity": age - 1, "natural_mortality": 0.2} for age in (1, 2)]
STOCK = Stock(
    {
        "assessments": [{"stock": "made up", "year": 2024}],
        "models": [{"model": "p", "method": "projection"}],
        "components": [{"component": "stock", "tier": 3, "model": "p"}],
        "biology_at_age": BIOLOGY,
        "starting_numbers": [{"age": age, "fish": fish, "year": 2024} for age, fish in ((1, 1e6), (2, 4e6))],
        "recruitment": [{"year": year, "fish": 1e6} for year in (2022, 2023)],
    }
).set("p", catch_t=0, catch_year=2024, draws=10)
ONE = STOCK.add("selectivity_at_age", *({"gear": "fishery", "age": age, "selectivity": age - 1} for age in (1, 2)))
TWO = STOCK.add("fleet_shares", {"fleet": "pot", "share": 3}, {"fleet": "trawl", "share": 1}).add(
    "fleets_at_age",
    *(
        {"fleet": fleet, "age": age, "selectivity": full * (age - 1), "fishery_weight_kg": kg}
        for fleet, full, kg in (("pot", 0.4, 5), ("trawl", 0.8, None))
        for age in (1, 2)
    ),
)
DATED = ONE.replace("biology_at_age", [row | {"year": 2025} for row in BIOLOGY]).add(
    "biology_at_age", *(row | {"year": 2024, "natural_mortality": 0.5, "weight_kg": 3} for row in BIOLOGY)
)


@pytest.fixture(scope="module")
def built():
    return build_all(
        {
            "one": ONE,
            "two": TWO,
            "given": ONE.set("p", b100_t=9000),
            "in_kg": ONE.set("p", b100_t=9e6),
            "latest": DATED,
            "own": DATED.set("p", has_own_first_year=True),
            "no_ages": TWO.drop("fleets_at_age", lambda row: row["fleet"] == "pot"),
            "no_share": TWO.drop("fleet_shares", lambda row: row["fleet"] == "pot"),
        }
    )


def points(outcome):
    return outcome.mart("reference_points")[0]


def test_fleets_share_f(built):
    # Selectivity is 0.75 * 0.4 + 0.25 * 0.8 = 0.5, and the catch weighs (0.3 * 5 + 0.2 * 2) / 0.5 = 3.8 kg.
    assert points(built["two"])["f40"] == pytest.approx(points(built["one"])["f40"] / 0.5)
    assert built["two"].abc == pytest.approx(built["one"].abc * 3.8 / 2)
    assert not built["two"].serious


def test_a_fleet_needs_its_ages_and_its_share(built):
    assert "fleets_at_age" in built["no_ages"].refusal and "fleet_shares" in built["no_share"].refusal


def test_a_given_b100_sets_mean_recruitment(built):
    per_recruit_t = 0.5 * 2e-3 * math.exp(-0.2) / (1 - math.exp(-0.2))
    assert points(built["given"])["b100_t"] == pytest.approx(9000)
    assert points(built["given"])["mean_recruits"] == pytest.approx(9000 / per_recruit_t)
    assert "b100_t" in built["in_kg"].says("stock_out_of_scale")


def test_the_first_year_runs_on_its_own_rows_only_if_asked(built):
    assert built["latest"].abc == built["one"].abc
    own = built["own"]
    assert points(own)["f40"] == points(built["one"])["f40"]
    assert points(own)["spawning_biomass_t"] == pytest.approx(0.5 * 4e6 * 3e-3)
    (after,) = own.mart("projections", "(scenario, quantity, year) = (5, 'spawning_biomass', 2025)")
    assert after["mean"] == pytest.approx(0.5 * 5e6 * math.exp(-0.5) * 2e-3)
