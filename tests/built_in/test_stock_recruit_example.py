import pytest

from groundfish.examples import sole
from stocks import Stock, build_all


@pytest.fixture(scope="module")
def built():
    stock = Stock.named("example_sole")
    fitted = (
        Stock.named("example_rockfish")
        .without_model("spline", "projection")
        .drop("past_limits")  # they are Tier 3's
        .drop("part_year_catch")
        .add("models", {"model": "curve", "method": "stock_recruit"})
        .replace("components", [{"component": "rockfish", "tier": 2, "model": "curve"}])
    )
    assumed = stock.set("ricker", catch_t=20_000, catch_year=2024, next_year_catch_t=500)
    later = {"year": 2025, "fleet": "fishery", "catch_t": 9000}
    return build_all(
        {
            "plain": stock,
            "lowered": stock.change("components", f_abc=0.05),
            "prey": stock.change("components", is_sea_lion_prey=True, b100_t=1e6),
            "idle_cell": stock.change("components", f_msy=0.3),
            "idle_setting": stock.change("components", tier=2),
            "short": stock.set("ricker", first_recruit_year=2020),
            "no_gear": stock.set("ricker", msy_gear="pot"),
            "no_spawners": stock.drop("spawning_stock"),
            "depleted": stock.change("starting_numbers", fish=2e6).change("catch", catch_t=900),
            "later": stock.add("catch", later).in_year(2025),
            "stale": assumed.add("catch", later).in_year(2025),
            "fitted": fitted,
        }
    )


def test_the_curve_is_near_the_truth(built):
    found = {row["parameter"]: row for row in built["plain"].mart("parameters")}
    for name, truth in (("alpha", sole.ALPHA_PER_T), ("beta", sole.BETA_PER_T)):
        assert abs(found[name]["estimate"] - truth) < 2 * found[name]["se"]
    assert built["plain"].serious == set()


def test_the_components_cells_apply_or_are_warned_of(built):
    assert built["lowered"].abc == pytest.approx(0.05 * built["plain"].limits[0]["biomass"])
    assert built["lowered"].limits[1]["ofl"] > built["plain"].limits[1]["ofl"]
    assert (built["prey"].abc, built["prey"].limits[0]["ofl"]) == (0, built["plain"].limits[0]["ofl"])
    assert "f_msy" in built["idle_cell"].says("no_effect") and built["idle_cell"].abc == built["plain"].abc
    assert "ratio_sd" in built["idle_setting"].says("no_effect")


def test_refusals_and_status(built):
    assert "5 pairs" in built["short"].refusal
    assert "msy_gear pot" in built["no_gear"].refusal
    assert "spawning_stock" in built["no_spawners"].refusal
    assert "overfished" in built["depleted"].serious


def test_last_years_assumed_catches_give_way(built):
    assert (built["stale"].year, built["stale"].abc) == (2026, built["later"].abc)
    assert "next_year_catch_t" in built["stale"].says("assumed_catch_unused")


def test_tier_2_from_a_fitted_model(built):
    outcome = built["fitted"]
    series = {(row["quantity"], row["year"]): row["estimate"] for row in outcome.mart("time_series", "model = 'base'")}
    for pair in outcome.mart("stock_recruit_fits"):
        assert pair["recruits"] == pytest.approx(series["recruitment", pair["year"]])
        assert pair["spawning_biomass_t"] == pytest.approx(series["spawning_biomass", pair["year"] - 2])
    (points,), first = outcome.mart("msy_reference_points"), outcome.limits[0]
    share = min((first["spawning_biomass"] / points["b_msy_t"] - 0.05) / 0.95, 1)
    assert first["tier"][0] == "2" and first["f_ofl"] == pytest.approx(share * points["f_msy"])
    assert 0 < first["abc"] < first["ofl"] and outcome.serious == set()
