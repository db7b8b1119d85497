"""Age samples, traits, rates over areas and other removals, from input tables to marts."""

import numpy as np
import pytest

from groundfish.examples import otoliths, rockfish
from helpers import mapping, one, rows
from stocks import Stock, build_all

OTOLITHS = Stock.named("example_otoliths")
ROCKFISH = Stock.named("example_rockfish").without_model("spline")
READ = ROCKFISH.set(reader_sd_intercept=None, reader_sd_slope=None, age_readers_model="readers").add(
    "models", {"model": "readers", "method": "age_readers"}
)
PAIRS = otoliths.paired_readings(np.random.default_rng(1), np.repeat(rockfish.AGES, 1000), rockfish.READER_SD)


def with_keyed_fishery_ages(stock):
    """Each age has a length of its own, so the key must give back the compositions that it replaces."""

    def is_fishery_age(row):
        return (row["gear"], row["kind"]) == ("fishery", "age")

    fish = [
        {"gear": "fishery", "year": row["year"], "length_cm": 10 + int(row["bin"]), "age": row["bin"]}
        for row in filter(is_fishery_age, stock.tables["compositions"])
        for _ in range(int(row["value"]))
    ]
    keys = [(row["year"], row["length_cm"]) for row in fish]
    lengths = [{"gear": "fishery", "year": y, "length_cm": cm, "fish": 7 * keys.count((y, cm))} for y, cm in set(keys)]
    return (
        stock.drop("compositions", is_fishery_age)
        .drop("composition_samples", is_fishery_age)
        .replace("fish_records", fish)
        .replace("length_frequencies", lengths)
        .add("models", {"model": "key", "method": "age_length_key"})
        .set("key", use_compositions=True)
    )


def is_2021(row):
    return row["year"] == "2021"


def is_long(row):
    return float(row["length_cm"]) > 40


KEYED = with_keyed_fishery_ages(ROCKFISH)
REMOVED = [{"year": 2023, "activity": name, "removals_t": 900} for name in ("research", "sport", "subsistence")]
ANGLERS = {"year": 2024, "sector": "private"}
STOCKS = {
    "rockfish": ROCKFISH,
    "keyed": KEYED,
    "keyed too late": KEYED.change("length_frequencies", is_2021, year=2025).change("fish_records", is_2021, year=2025),
    "unpooled": Stock.named("skate")
    .add("models", {"model": "growth", "method": "life_history"})
    .replace("fish_records", OTOLITHS.change("fish_records", area=None).tables["fish_records"])
    .set("growth", by_sex=False),
    "read": READ.replace("age_readings", PAIRS),
    "unreadable": READ.replace("age_readings", [{"first_reading": 5, "second_reading": 6}]),
    "removed": ROCKFISH.replace("other_removals", REMOVED),
    "anglers": Stock.named("skate")
    .add("models", {"model": "removals", "method": "removals"})
    .add("recreational_harvest", ANGLERS | {"harvest_fish": 20000, "se": 0})
    .add("recreational_species", ANGLERS | {"species": "x", "share": 0.12, "mean_weight_kg": 3.5, "release_rate": 0.1}),
    "own weights": OTOLITHS.change("rate_areas", weight=5),
    "long fish unaged": OTOLITHS.drop("fish_records", is_long),
    "unsampled": OTOLITHS.drop("length_frequencies", lambda row: row["area"] == "inshore"),
    "coarse lengths": OTOLITHS.set("key", length_bin_cm=1).drop(
        "length_frequencies", lambda row: float(row["length_cm"]) % 4 == 1
    ),
    "biased reader": OTOLITHS.add("age_readings", {"first_reading": 9, "second_reading": 8, "fish": 150}),
    "mistyped reading": OTOLITHS.add("age_readings", {"first_reading": 5, "second_reading": 50}),
    "year unaged": OTOLITHS.change("fish_records", year=2023),
    "stratum unweighted": OTOLITHS.drop("length_strata", lambda row: row["area"] == "inshore"),
    "no mean weight": OTOLITHS.set("key", weight_a=None),
    "gear unfitted": KEYED.change("length_frequencies", gear="trawl").change("fish_records", gear="trawl"),
    "one weight": OTOLITHS.change("rate_areas", lambda row: row["area"] == "inshore", weight=5),
    "no maturity": OTOLITHS.change("life_history_traits", maturity_slope=None, maturity_age_50=None),
    "removals twice": OTOLITHS.replace("other_removals", [REMOVED[0], REMOVED[0] | {"area": "inshore"}]),
}


@pytest.fixture(scope="module")
def built():
    return build_all(STOCKS)


def test_the_worked_recreational_removals(built):
    values = "select quantity, value from intermediate.int_computed_values where assessment = 'anglers'"
    found = mapping(built["anglers"].connection, values)
    assert (found["recreational_harvest"], found["recreational_removals"]) == pytest.approx((8.4, 8.4 / 0.9))


def test_the_example_is_near_its_truth(built_in):
    own = "where assessment = 'example_otoliths'"
    truth = sum(fish * otoliths.true_ages(area) for area, fish in otoliths.CATCH_FISH.items())
    fish = mapping(built_in, f"select age, fish from marts.keyed_age_compositions {own}")
    assert sum(fish.values()) == pytest.approx(truth.sum(), rel=0.01)
    assert np.average(list(fish), weights=list(fish.values())) == pytest.approx(
        np.average(otoliths.AGES, weights=truth), rel=0.05
    )
    sd = one(built_in, f"select distinct sd_years from marts.ageing_error_matrices {own} and age = 8")
    assert sd == pytest.approx(otoliths.READER_SD[0] + 8 * otoliths.READER_SD[1], rel=0.1)


def test_a_cohort_fished_at_each_areas_rate_keeps_that_share_of_its_spawning(built_in, built):
    rates = {row["area"]: row for row in rows(built_in, "from marts.area_reference_rates")}
    ages = np.minimum(np.arange(2, 400), otoliths.AGES[-1])
    spawning = (1 - np.exp(-otoliths.GROWTH_K * (ages + 0.5))) ** 3 / (1 + np.exp(-0.8 * (ages - 7)))

    def spawned(area, f):
        z = otoliths.NATURAL_MORTALITY + f * otoliths.SELECTIVITY[area][ages.astype(int) - 2]
        return np.exp(z - np.cumsum(z)) @ spawning

    for percent in (35, 40, 45):
        f = {area: row[f"f{percent}"] for area, row in rates.items()}
        for area in otoliths.SELECTIVITY:
            assert spawned(area, f[area]) / spawned(area, 0) == pytest.approx(percent / 100, rel=1e-3)
        assert f["total"] == pytest.approx(0.25 * f["inshore"] + 0.75 * f["offshore"])
    assert [row["share"] for row in built["own weights"].mart("area_reference_rates")] == [0.5, 0.5, 1]


def test_fish_records_give_natural_mortality_and_pooled_ages_no_maximum(built_in, built):
    found = {row["estimator"]: row for row in built["unpooled"].mart("natural_mortality_estimates")}
    oldest = max(int(row["age"]) for row in OTOLITHS.tables["fish_records"])
    assert len(found) == 5 and found["then_max_age"]["natural_mortality"] == pytest.approx(4.899 / oldest**0.916)
    assert found["alverson_carney"]["growth_k"] == pytest.approx(otoliths.GROWTH_K, rel=0.2)
    pooled = rows(built_in, "from marts.natural_mortality_estimates where assessment = 'example_sablefish'")
    assert pooled and all(row["max_age"] != 18 for row in pooled)


def test_the_printed_mortalities_that_follow_from_the_reports_and_those_that_do_not(built_in):
    found = mapping(built_in, "select quantity, status from marts.reproduction where computed_by = 'traits'")
    assert found == {
        "m_hoenig_all_taxa": "matches",
        "m_hoenig_fish": "erratum",
        "m_alverson_carney": "differs",
        "m_then_max_age": "differs",
    }


def test_an_age_model_fits_keyed_ages_as_it_does_given_ones(built):
    assert built["keyed"].abc == pytest.approx(built["rockfish"].abc, rel=1e-6) and not built["keyed"].serious


def test_an_age_model_takes_the_readers_fit_and_is_not_run_without_it(built):
    assert built["read"].abc == pytest.approx(built["rockfish"].abc, rel=0.002) and not built["read"].serious
    (fitted,) = built["read"].mart("parameters", "parameter = 'reader_sd_slope'")
    taken = "select inputs.settings.reader_sd_slope from intermediate.int_age_structured__inputs where assessment = ?"
    assert one(built["read"].connection, taken, "read") == fitted["estimate"]
    assert not built["unreadable"].limits and "readers" in built["unreadable"].refusal


def test_other_removals_stand_beside_the_catch_and_change_nothing(built):
    (year,) = built["removed"].mart("removals_beside_catch")
    assert (year["sport_t"], year["removals_t"], year["share_of_abc"]) == (900, 2700, 2700 / 2400)
    for mart in ("catch_by_year", "harvest_specs", "stock_status"):
        with_them, without = ([r | {"assessment": ""} for r in built[s].mart(mart)] for s in ("removed", "rockfish"))
        assert with_them == without


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("long fish unaged", "borrowed_ages"),
        ("unsampled", "borrowed_ages"),
        ("keyed too late", "newest_data_left_out"),
        ("coarse lengths", "wide_bins"),
        ("biased reader", "readers_differ"),
        ("mistyped reading", "unusual_value"),
    ],
)
def test_a_doubtful_sample_is_a_serious_warning(built, name, code):
    assert built[name].serious == {code}


def test_unaged_lengths_stay_in_the_catch(built):
    whole, gapped = (built[name].mart("keyed_age_compositions") for name in ("own weights", "long fish unaged"))
    assert sum(row["fish"] for row in gapped) == pytest.approx(sum(row["fish"] for row in whole))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("year unaged", "no fish with an age and a length"),
        ("stratum unweighted", "has no catch in length_strata"),
        ("no mean weight", "is empty beside a catch in tonnes"),
        ("gear unfitted", "its ages would not be fitted"),
        ("one weight", "other areas have one"),
        ("no maturity", "no whole set"),
        ("removals twice", "stands beside the same removals"),
    ],
)
def test_what_cannot_be_right_is_refused(built, name, words):
    assert words in built[name].refusal
