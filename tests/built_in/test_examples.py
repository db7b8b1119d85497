"""The simulated examples against the truths that they were drawn from, and the other built-in reports."""

import numpy as np
import pytest

from groundfish.examples import rockfish, sablefish, yelloweye
from helpers import append, edit, faults_in, mapping, one, rows, succeed


def estimates(built_in, assessment, model, quantity):
    found = rows(
        built_in,
        "from marts.time_series where (assessment, model, quantity) = (?, ?, ?) order by year",
        assessment,
        model,
        quantity,
    )
    return {name: np.array([row[name] for row in found]) for name in ("year", "estimate", "se")}


def test_northern_rockfish_from_its_printed_tables(built_in):
    limits = one(
        built_in,
        "select tier, abc, ofl from marts.harvest_specs where assessment = 'bsai_northern_2014' "
        "and component = 'total' and year = 2015",
    )
    assert limits == ("3a", pytest.approx(12488, rel=0.035), pytest.approx(15337, rel=0.035))
    count, worst = one(
        built_in,
        "select count(*), max(abs(relative_error)) from marts.reproduction where source = 'Table 13' "
        "and assessment = 'bsai_northern_2014' and quantity != 'projected_fishing_mortality'",
    )
    assert count == 196 and worst < 0.035
    grades = mapping(
        built_in,
        """select agreement, count(*) from marts.reproduction
        where assessment = 'bsai_northern_2014' and source in ('Table 12', 'Table 13') group by all""",
    )
    assert grades["within_5_percent"] > sum(grades.values()) / 2 and "differs" not in grades
    assert one(
        built_in,
        """select is_overfishing, is_overfished, is_approaching_overfished from marts.stock_status
        where assessment = 'bsai_northern_2014'""",
    ) == (False, False, False)


def test_the_sablefish_totals_do_not_give_the_printed_abundance(built_in):
    computed, status, note = one(
        built_in, "select computed, status, note from marts.reproduction where quantity = 'chapman_estimate'"
    )
    assert round(computed) == 1461449 and status == "differs" and "5,870" in note


def test_the_rockfish_fit_recovers_its_biomass(built_in):
    truth = rockfish.truth(np.random.default_rng(3)).numbers @ rockfish.WEIGHT_KG / 1000
    fitted = estimates(built_in, "example_rockfish", "base", "biomass")
    assert np.abs((fitted["estimate"][:-1] - truth) / fitted["se"][:-1]).max() < 2.5


def test_the_last_catch_is_expanded_from_a_part_year(built_in):
    parts, wholes = (
        mapping(built_in, f"select year, catch_t from raw.{table} where assessment = 'example_rockfish'")
        for table in ("part_year_catch", "catch")
    )
    share = np.mean([(wholes[year] - parts[year]) / (2400 - parts[year]) for year in (2021, 2022, 2023)])
    assert one(
        built_in, "select catch_t, catch_source from marts.reference_points where assessment = 'example_rockfish'"
    ) == (pytest.approx(parts[2024] + share * (2400 - parts[2024])), "part_year")


def test_sablefish_from_tags_to_abc(built_in):
    stock = sablefish.truth(np.random.default_rng(6))
    exploited = 2 * stock.numbers @ sablefish.SELECTIVITY["fishery"]
    tags = estimates(built_in, "example_sablefish", "tags", "abundance")
    assert np.abs((tags["estimate"] - exploited[::2]) / tags["se"]).max() < 2.5
    assert estimates(built_in, "example_sablefish", "two_sex", "abundance")["estimate"] == pytest.approx(
        2 * stock.numbers.sum(axis=1), rel=0.15
    )
    true_t = (
        stock.numbers[-1]
        * sablefish.SELECTIVITY["fishery"]
        @ (sablefish.weight_kg("female") + sablefish.weight_kg("male"))
        / 1000
    )
    biomass, abc, f = one(
        built_in, "select biomass, abc, f_abc from marts.harvest_specs where (component, tier) = ('sablefish', 'spr')"
    )
    assert biomass == pytest.approx(true_t, rel=0.15) and 0.85 * f * biomass < abc < f * biomass


def test_yelloweye_density_from_transects_and_a_track(built_in):
    truth = yelloweye.density_per_km2(yelloweye.truth(np.random.default_rng(2)))
    fitted = estimates(built_in, "example_yelloweye", "rov", "density")
    assert np.abs((fitted["estimate"] - truth[fitted["year"] - 2011]) / fitted["se"]).max() < 2.5
    assert one(
        built_in, "select distinct round(length_m), n_dropped_fixes from marts.transect_lengths where source = 'track'"
    ) == (1000, 1)
    tac, incidental, directed = one(
        built_in, "select sector_tac_t, incidental_t, directed_t from marts.directed_fishery"
    )
    assert directed == pytest.approx(tac - incidental) and incidental == pytest.approx(2 * 520 * 9 / 500 * 1.1, rel=0.1)


@pytest.mark.parametrize(
    ("assessment", "table", "old", "new", "message"),
    [
        (
            "example_rockfish",
            "biology_at_age",
            "example_rockfish,,7,",
            "example_rockfish,,77,",
            "column weight_kg: has no value for example_rockfish at age 7",
        ),
        ("example_rockfish", "catch", "2003,,fishery", "2003,,seine", "'seine' has no row in gears"),
        (
            "example_rockfish",
            "composition_samples",
            "example_rockfish,survey,,age,,2000,150,,,\n",
            "",
            "has no sample size",
        ),
        (
            "example_rockfish",
            "settings",
            "source_model,base",
            "source_model,bass",
            "has no age_structured model of that name",
        ),
        (
            "bsai_northern_2014",
            "selectivity_at_age",
            "fishery,,9,",
            "fishery,,99,",
            "has no value for bsai_northern_2014 at age 9",
        ),
        ("nsei_sablefish_2016", "tag_recoveries", "70031,242", "70031,6000", "is fewer than the 6000 marks"),
        (
            "nsei_sablefish_2016",
            "tag_recoveries",
            "70031,242",
            "70031,0.089",
            "'0.089' is not a whole number. If it is a rate",
        ),
        (
            "example_yelloweye",
            "detections",
            "north,2022,1,",
            "north,2022,101,",
            "'101' is not in transects for north in 2022",
        ),
    ],
)
def test_a_fault_in_a_later_methods_inputs_is_named(starter, assessment, table, old, new, message):
    folder = starter(assessment)
    edit(folder / f"{table}.csv", old, new)
    assert message in faults_in(folder)


def test_a_year_of_tagging_that_the_forecast_cannot_use_yet_is_not_passed_over_in_silence(starter):
    folder = starter("example_sablefish")
    append(folder / "tag_releases.csv", "example_sablefish,2025,,5000,,,")
    append(folder / "tag_recoveries.csv", "example_sablefish,2025,,15,,12000,60,,")
    assert "The tagging of 2025 is not used" in succeed("build", "--data", folder, "--db", folder / "db.duckdb").stderr
