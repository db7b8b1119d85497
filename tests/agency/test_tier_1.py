import csv

import pytest

from helpers import need_shared
from reference import SHARED
from stocks import Stock, build_all

KIT = SHARED / "stock-synthesis"


def read(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def variants():
    need_shared()
    stock = Stock({path.stem: read(path) for path in (KIT / "data" / "yellowfin_2023").glob("*.csv")})
    (catch_t,) = (float(row["value"]) for row in stock.tables["settings"] if row["setting"] == "catch_t")
    halved = [row | {"fish": float(row["fish"]) / 2} for row in stock.tables["starting_numbers"]]
    stocks = {
        "as_given": stock,
        "ratio_plus_group true": stock.set("ricker", ratio_plus_group=True),
        "ratio_sd empty": stock.set("ricker", ratio_sd=None),
        "ratio_sd and sigma_r empty": stock.set("ricker", ratio_sd=None, sigma_r=None),
        "starting_numbers and catch_t halved": stock.replace("starting_numbers", halved).set(
            "ricker", catch_t=catch_t / 2
        ),
    }
    built = build_all({name.replace(" ", "_"): each for name, each in stocks.items()})
    return dict(zip(stocks, built.values(), strict=True))


def errors(variants, column):
    found = {}
    for row in read(KIT / "expected" / "tier_1.csv"):
        if not row[column] or row["quantity"] == "biomass_t":  # the marts hold its geometric mean
            continue
        outcome = variants[row["variant"]]
        (ours,) = outcome.mart("msy_reference_points")
        for limit in (limit for limit in outcome.limits if str(limit["year"]) == row["year"]):
            ours = limit | {"geometric_biomass_t": limit["biomass"], "spawning_biomass_t": limit["spawning_biomass"]}
        found[row["variant"], row["quantity"], row["year"]] = abs(ours[row["quantity"]] / float(row[column]) - 1)
    return found


def test_every_variant_matches_an_independent_implementation(variants):
    assert {key: error for key, error in errors(variants, "computed").items() if error > 1e-5} == {}
    assert variants["starting_numbers and catch_t halved"].limits[0]["tier"] == "1b"


def test_the_points_and_limits_are_the_agencys(variants):
    found = errors(variants, "agency")
    for name in ("alpha", "beta", "f_msy", "b_msy_t", "ratio", "harmonic_mean", "arithmetic_mean"):
        assert found["as_given", name, ""] < 4e-4
    for name in ("abc", "ofl"):
        assert found["as_given", name, "2024"] < 1e-3
        assert found["as_given", name, "2025"] < 6e-3  # the agency takes less than its stated catch


def test_only_a_missing_ratio_sd_is_warned_of(variants):
    for name, outcome in variants.items():
        assert outcome.serious == set()
        assert bool(outcome.says("uncertainty_understated")) == name.startswith("ratio_sd")
