"""Ordinary slips and next year's updates: each gives its right result, or says what is wrong."""

import math
from collections import Counter

import pytest
from pytest import approx

from stocks import Stock, build_all

FIVE, STRATA, SKATE = map(Stock.named, ["five_ages", "two_strata", "skate"])
ROCKFISH = Stock.named("example_rockfish").without_model("spline")
NORTHERN = Stock.named("bsai_northern_2014").set(draws=300)
SHORTRAKER = Stock.named("bsai_shortraker_2012").without_model("production_2010", "random_walk")
DSR = Stock.named("seo_dsr_2015")


def catch(year, tonnes, **more):
    return {"year": year, "catch_t": tonnes} | more


def survey(year, value, cv, name="trawl", **more):
    return {"survey": name, "year": year, "value": value, "cv": cv} | more


def after(year):
    return lambda row: int(row["year"]) > year


def rebinned(stock, where, new_bin):
    summed = Counter()
    for row in filter(where, stock.tables["compositions"]):
        summed[row["gear"], row["kind"], row["year"], new_bin(float(row["bin"]))] += float(row["value"])
    names = "gear", "kind", "year", "bin"
    new_rows = [dict(zip(names, key, strict=True)) | {"value": value} for key, value in summed.items()]
    return stock.drop("compositions", where).add("compositions", *new_rows)


def is_survey(row):
    return row["gear"] == "survey"


def is_late_length(row):
    return row["kind"] == "length" and int(row["year"]) > 2012


def given(tier, **cells):
    return Stock(
        {"assessments": [{"stock": "s", "year": 2024}], "components": [{"component": "c", "tier": tier} | cells]}
    )


def aged(oldest):
    ages = [min(age, oldest) for age in range(5, 41) for _ in range(round(300 * math.exp(-0.2 * (age - 5))))]
    return Stock(
        {
            "assessments": [{"stock": "s", "year": 2024}],
            "models": [{"model": "m", "method": "life_history"}],
            "fish_records": [{"gear": "g", "year": 2024, "age": age} for age in ages],
        }
    ).set(by_sex=False, catch_curve_first_age=6)


HALVED = (
    ROCKFISH.drop("part_year_catch")
    .add("gears", {"gear": "second", "same_as": "fishery"})
    .replace(
        "catch",
        [
            catch(row["year"], float(row["catch_t"]) / 2, fleet=fleet)
            for row in ROCKFISH.tables["catch"]
            for fleet in ("fishery", "second")
        ],
    )
)
LATER_SHORTRAKER = SHORTRAKER.in_year(2014).add("catch", catch(2013, 370), catch(2014, 200))
WIDE = rebinned(ROCKFISH, is_late_length, lambda cm: max(18, 18 + (cm - 18) // 6 * 6))
PREY = {"f35": 0.12, "f40": 0.1, "biomass_t": 50000, "reference_biomass_t": 40000, "is_sea_lion_prey": True}
TIER_1 = {"f_msy": 0.2, "f_msy_harmonic": 0.1, "biomass_t": 1000, "reference_biomass_t": 400}
QUARTER = FIVE.replace(
    "starting_numbers", [r | {"fish": float(r["fish"]) / 4} for r in FIVE.tables["starting_numbers"]]
)
BINNED = Stock.named("example_yelloweye").without_model("ages", "setline", "removals")
for table in ("setline_sets", "gears", "parameter_rules", "recreational_harvest", "recreational_species"):
    BINNED = BINNED.drop(table)
BINNED = BINNED.drop("subsistence_harvest").drop("incidental_landings").set("rov", is_binned=True)

STOCKS = {
    "five_ages": FIVE,
    "two_strata": STRATA,
    "skate": SKATE,
    "lone density": Stock.named("example_habitat").change(
        "survey_indices", lambda row: row["area"] == "bank", value=1.4e6
    ),
    "rockfish": ROCKFISH,
    "1": FIVE.in_year(2025).add("catch", catch(2025, 6000)).change("starting_numbers", year=2024),
    "1 undated": FIVE.in_year(2025).add("catch", catch(2025, 6000)),
    "2": FIVE.add("catch", catch(2025, 6000)),
    "2 gap": FIVE.in_year(2026).change("starting_numbers", year=2024).add("catch", catch(2026, 6000)),
    "2 fitted": ROCKFISH.set("base", last_year=2024).add("catch", catch(2025, 2442.4224, fleet="fishery")),
    "2 fitted, part year gone": ROCKFISH.drop("part_year_catch"),
    "3": NORTHERN.in_year(2015).add("catch", catch(2015, 7197)),
    "3 undated": NORTHERN.set(catch_year=None).in_year(2015).add("catch", catch(2015, 7197)),
    "3 no catch": NORTHERN.in_year(2015),
    "3 undated, no catch": NORTHERN.set(catch_year=None).in_year(2015),
    "4": LATER_SHORTRAKER.add("survey_indices", survey(2014, 10000, 0.2, "AI trawl")),
    "4 named": LATER_SHORTRAKER.add("survey_indices", survey(2014, 10000, 0.2, "AI")),
    "4 ages": ROCKFISH.change("survey_indices", after(2022), survey="trawl survey"),
    "5": SKATE.in_year(2025).add("survey_indices", survey(2025, 15000, 0.1)).set(last_year=2023),
    "5 used": SKATE.in_year(2025).add("survey_indices", survey(2025, 15000, 0.1)),
    "6": SKATE.add("catch", catch(2025, 1630)),
    "7": SKATE.add("models", {"model": "far", "method": "random_walk"})
    .set("far", last_year=2026)
    .add("components", SKATE.tables["components"][0] | {"option": "other", "model": "far"}),
    "8": HALVED.drop("catch", lambda row: row["fleet"] == "second" and after(2022)(row)),
    "8 whole": HALVED,
    "9": STRATA.drop("survey_indices", lambda row: row["area"] == "east" and after(2015)(row)),
    "9 skate": SKATE.in_year(2034),
    "10": SKATE.in_year(2026).set(peels=3),
    "11": Stock.named("split_stratum"),
    "12": Stock.named("area_subtotal"),
    "12 parts": Stock.named("area_subtotal").drop("catch", lambda row: row["area"] == "gulf"),
    "13": FIVE.change("catch", component="stock")
    .add("catch", catch(2024, 3000, component="other"))
    .add("components", {"component": "other", "tier": 6, "reference_catch_t": 3000}),
    "14": rebinned(ROCKFISH, is_survey, lambda age: min(age, 15)),
    "14 at 12": rebinned(ROCKFISH, is_survey, lambda age: min(age, 12)),
    "14 named": rebinned(ROCKFISH, is_survey, lambda age: min(age, 12)).change(
        "composition_samples", is_survey, last_bin=12
    ),
    "15": ROCKFISH.set(plus_age=10),
    "16": WIDE,
    "16 named": WIDE.change("composition_samples", is_late_length, first_bin=18, bin_width=6),
    "17": FIVE.add(
        "biology_at_age",
        *(row | {"year": 1990, "weight_kg": 1.5 * float(row["weight_kg"])} for row in FIVE.tables["biology_at_age"]),
    ),
    "18": aged(40).set(catch_curve_last_age=16, catch_curve_bin_years=5),
    "18 three bins": aged(40).set(catch_curve_last_age=21, catch_curve_bin_years=5),
    "19": aged(15).set(plus_age=15),
    "20": SKATE.change("survey_indices", after(2022), value=36.4),
    "21": QUARTER.change("recruitment", fish=10000),
    "21 in fish": QUARTER,
    "22": given(3, f35=0.087, f40=0.07, biomass_t=218901, spawning_biomass_t=94873, reference_biomass_t=57768),
    "24 below": given(3, **PREY, spawning_biomass_t=19900, biomass_is_exploitable=True),
    "24 above": given(3, **PREY, spawning_biomass_t=20100, biomass_is_exploitable=True),
    "24 projected": QUARTER.change("components", is_sea_lion_prey=True),
    "25 catch": SKATE.add("past_limits", {"year": 2023, "ofl_t": 2000}),
    "25 tier 1": given(1, **TIER_1, spawning_biomass_t=120, biomass_is_exploitable=True),
    "25 healthy": given(1, **TIER_1, spawning_biomass_t=500, biomass_is_exploitable=True),
    "27": ROCKFISH.change("composition_samples", sample_size=20).set(reweighting="francis"),
    "27 capped": ROCKFISH.change("composition_samples", sample_size=20).set(reweighting="francis", most_weight=1),
    "28": SHORTRAKER.in_year(2013).add("catch_totals", catch(2013, 370)),
    "29": BINNED.set("rov", cutpoints_m="0 1 2 3 4", truncation_m=3),
    "29 plain": BINNED.set("rov", cutpoints_m="0 1 2 3"),
    "29 between": BINNED.set("rov", cutpoints_m="0 1 2 3 4", truncation_m=2.5),
    "mortality of tier 3": FIVE.change("components", natural_mortality=0.2),
    "mortality of a fitted projection": ROCKFISH.set("projection", natural_mortality=0.2),
    "proxy": DSR.add("survey_indices", survey(2015, 300, 0.2, "line_transect", area="NSEO", unit="fish_per_km2")),
    "limit jump": SKATE.add("past_limits", {"year": 2024, "abc_t": 900}),
    "accepted": SKATE.add("past_limits", {"year": 2024, "abc_t": 900}).add(
        "accepted_warnings",
        {"code": "limit_jump", "place": "past_limits: 2024", "reason": "A new survey."},
        {"code": "stale_survey", "reason": "Long ago."},
    ),
    "accepted elsewhere": SKATE.add("past_limits", {"year": 2024, "abc_t": 900}).add(
        "accepted_warnings", {"code": "limit_jump", "place": "past_limits: 2023", "reason": "Last year's."}
    ),
    "all in kilograms": SKATE.replace(
        "survey_indices", [r | {"value": 1e3 * r["value"]} for r in SKATE.tables["survey_indices"]]
    ),
}


@pytest.fixture(scope="module")
def case():
    return build_all(STOCKS)


@pytest.mark.parametrize(
    ("name", "year", "abc", "tolerance"),
    [
        ("five_ages", 2025, 6631.17, 0.005),
        ("two_strata", 2025, 2597.17, 0.005),
        ("skate", 2025, 2655.10, 0.005),
        ("rockfish", 2025, 2442.4, 0.05),
        ("1", 2026, 8479.70, 0.005),
        ("2", 2026, 8479.70, 0.005),
        ("3", 2016, 11685, 0.5),
        ("4 named", 2015, 278.8, 0.05),
        ("5 used", 2026, 1185, 0.5),
        ("6", 2026, 2655.10, 0.005),
        ("7", 2025, 2655.10, 0.005),
        ("8 whole", 2025, 2445, 0.5),
        ("12 parts", 2025, 75, 1e-9),
        ("13", 2025, 6631.17 + 2250, 0.005),
        ("17", 2025, 6631.17, 0.005),
        ("24 above", 2025, 2382, 0.5),
    ],
)
def test_a_right_input_gives_its_limit_and_no_serious_warning(case, name, year, abc, tolerance):
    assert case[name].refusal is None and case[name].serious == set()
    assert (case[name].year, case[name].abc) == (year, approx(abc, abs=tolerance))


def test_the_unedited_inputs_have_no_warning_at_all(case):
    assert [case[name].warnings for name in ("five_ages", "two_strata", "skate", "rockfish")] == [[]] * 4


@pytest.mark.parametrize(
    ("name", "code", "words"),
    [
        ("1 undated", "undated_input", "starting_numbers"),
        ("3 undated", "assumed_catch_unused", "more has been recorded, 7,197 t"),
        ("3 undated, no catch", "undated_input", "catch_year"),
        ("4", "unread_rows", "survey_indices: AI trawl, 2014"),
        ("4 ages", "unread_rows", "trawl survey, 2024"),
        ("5", "newest_data_left_out", "survey_indices: trawl, 2025"),
        ("8", "series_stops", "fleet second, 2023"),
        ("9", "stale_survey", "trawl in east was in 2015, 9 years ago, and 49% of the biomass"),
        ("9 skate", "stale_survey", "2023, 11 years ago"),
        ("11", "strata_never_overlap", "east ends in 2019, before east_a and east_b"),
        ("14", "pooled_bins", "survey ages of 2000 to 2024 end at 15"),
        ("14 at 12", "pooled_bins", "end at 12"),
        ("15", "unread_rows", "pooled_age"),
        ("16", "wide_bins", "fishery lengths of 2015 to 2023"),
        ("20", "value_jump", "survey_indices: trawl, 2023 The value of 36.4 is far below"),
        ("21", "stock_out_of_scale", "2,500,000 fish, and mean recruitment is 10,000"),
        ("lone density", "unusual_value", "rov in bank, 2024"),
        ("21 in fish", "overfished", "overfished"),
        ("22", "biomass_not_exploitable", "components: c"),
        ("25 catch", "overfishing", "2,040 t, was above its OFL of 2,000 t"),
        ("25 tier 1", "overfished", "overfished"),
        ("27", "weight_above_one", "age:survey"),
        ("mortality of tier 3", "no_effect", "components: stock, natural_mortality"),
        ("mortality of a fitted projection", "no_effect", "natural_mortality for model projection"),
        ("proxy", "proxy_in_force", "NSEO"),
        ("limit jump", "limit_jump", "2.95 times that of 2024"),
        ("accepted elsewhere", "limit_jump", "past_limits: 2024"),
        ("all in kilograms", "catch_out_of_scale", "2,040 t"),
    ],
)
def test_a_slip_has_a_serious_warning_that_names_it(case, name, code, words):
    assert case[name].refusal is None and code in case[name].serious and words in case[name].says(code)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("2 gap", "no catch of its own for 2025"),
        ("3 no catch", "has no row for 3 no catch in 2015"),
        ("12", "column area: 'gulf' is the sum of the areas that it holds"),
        ("29 between", "truncation_m that is not one of its cutpoints_m"),
    ],
)
def test_what_cannot_be_right_is_refused(case, name, words):
    assert words in case[name].refusal


def test_an_off_year_update_of_a_fitted_model_is_one_more_catch_row(case):
    """Taking about the first ABC leads to about the second year's limit, with no new fit."""
    assert (case["2 fitted"].year, case["2 fitted"].serious) == (2026, set())
    assert case["2 fitted"].abc == approx(case["2 fitted, part year gone"].limits[1]["abc"], rel=1e-3)


def test_an_old_assumed_catch_does_not_replace_the_new_years(case):
    assert case["3 undated"].abc == approx(11685, abs=0.5)


def test_an_old_survey_keeps_its_figures(case):
    assert case["9"].abc == approx(2961, abs=0.5)


def test_peels_that_drop_no_data_give_no_rho(case):
    assert case["10"].mart("mohns_rho") == [] and "3 of the 3 peels" in case["10"].says("peels_without_data")


def test_without_the_regions_row_there_is_no_overfishing(case):
    (status,) = case["12 parts"].mart("stock_status")
    assert (status["catch_t"], status["is_overfishing"]) == (100, False)


@pytest.mark.parametrize("name", ["14 named", "16 named"])
def test_a_composition_with_bins_of_its_own_gives_about_the_clean_limit(case, name):
    assert case[name].serious == set() and case[name].abc == approx(2442.4, rel=0.05)


def test_years_with_different_bins_make_one_likelihood_component(case):
    (lengths,) = case["16 named"].mart("likelihood_components", "component = 'length:fishery'")
    fitted = case["16 named"].mart("composition_fits", "kind = 'length'")
    assert lengths["n_observations"] == len(fitted) and 0.7 < lengths["sdnr"] < 1.3
    assert {row["bin"] for row in fitted if row["year"] == 2023} == {18, 24, 30, 36, 42}


@pytest.mark.parametrize(("name", "z"), [("18", None), ("18 three bins", 0.2), ("19", 0.2)])
def test_a_catch_curve_leaves_out_a_short_bin_and_the_plus_group(case, name, z):
    (curve,) = case[name].mart("mortality_estimates", "estimator = 'catch_curve'")
    assert curve["z"] == (z and approx(z, abs=0.002))


def test_pooled_ages_have_no_oldest_fish(case):
    assert case["19"].mart("mortality_estimates", "estimator like 'hoenig%'") == []


def test_recruits_in_fish_show_the_stock_to_be_depleted(case):
    assert (case["21 in fish"].limits[0]["tier"], case["21 in fish"].abc) == ("3b", approx(319.5, abs=0.05))


def test_prey_of_sea_lions_has_no_abc_below_b20_and_keeps_its_ofl(case):
    assert (case["24 below"].abc, case["24 below"].limits[0]["ofl"]) == (
        0,
        approx(6000 * (19900 / 40000 - 0.05) / 0.95),
    )
    projected, plain = case["24 projected"].limits[0], case["21 in fish"].limits[0]
    assert projected["abc"] == 0 < plain["abc"] and projected["ofl"] == plain["ofl"]


def test_tier_1_has_a_status(case):
    assert [case[name].mart("stock_status")[0]["is_overfished"] for name in ("25 tier 1", "25 healthy")] == [
        True,
        False,
    ]
    assert case["25 healthy"].warnings == []


def test_reweighting_can_be_capped(case):
    weights = [row["weight"] for row in case["27 capped"].mart("likelihood_components", "mean_sample_size > 0")]
    assert max(weights) == 1 and case["27 capped"].serious == set()


def test_a_year_with_only_a_total_has_its_catch(case):
    assert [row["catch_t"] for row in case["28"].mart("catch_detail", "year = 2013")] == [370]


def test_truncating_at_a_cutpoint_drops_the_bins_beyond(case):
    assert case["29"].abc == case["29 plain"].abc


def test_an_accepted_warning_keeps_its_reason_and_an_idle_acceptance_is_noted(case):
    found = {row["code"]: (row["severity"], row["accepted_reason"]) for row in case["accepted"].warnings}
    assert found == {"limit_jump": ("serious", "A new survey."), "no_effect": ("notice", None)}
    assert case["accepted"].serious == set()


def test_every_row_is_accounted_for(case):
    def use(name, table):
        found = case[name].mart("input_use", f"input_table = '{table}'")
        return {row["model"]: (row["rows_given"], row["rows_read"], row["rows_left_out"]) for row in found}

    assert use("5", "survey_indices") == {"smoother": (7, 6, 1), None: (7, 6, 1)}
    assert use("13", "catch") == {"projection": (2, 1, 1), None: (2, 2, 0)}
    assert use("17", "biology_at_age") == {"projection": (10, 5, 5), None: (10, 5, 5)}
    assert use("7", "settings") == {"far": (1, 1, 0), "smoother": (1, 0, 1), None: (1, 1, 0)}
    assert "after the model's last_year" in case["5"].mart("input_use", "rows_left_out > 0")[0]["reason"]
