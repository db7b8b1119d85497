"""One build of small stocks whose limits can be worked by hand."""

import hashlib

import pytest

import groundfish
from groundfish.project import declared_marts
from groundfish.writing import setting_rows
from helpers import append, mapping, one, succeed, write_stock

ODD = 'l\'été; "{{ 1 + 1 }}" {% x %}'


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own") / ODD
    succeed("init", folder, "--from", "bsai_shortraker_2012")
    append(folder / "catch.csv", "bsai_shortraker_2012,2013,EBS,domestic,,,,300,")
    append(folder / "survey_indices.csv", "bsai_shortraker_2012,AI,,2013,21000,21%,,t")
    rates = {
        "biomass_t": 1000,
        "reference_biomass_t": 400,
        "f35": 0.15,
        "f40": 0.12,
        "f_msy": 0.2,
        "f_msy_harmonic": 0.1,
    }
    write_stock(
        folder,
        "mixed",
        components=[
            {"component": "one", "tier": 1, "spawning_biomass_t": 500} | rates,
            {"component": "two", "tier": 2, "spawning_biomass_t": 210} | rates,
            {"component": "three", "tier": 3, "spawning_biomass_t": 20} | rates,
        ],
        tac_deductions=[{"deduction": "research", "amount_t": 30}],
    )
    catch = [
        {"year": year, "fleet": fleet, "catch_t": t * (year - 2016)}
        for year in (2017, 2018, 2019)
        for fleet, t in (("a", 100), (ODD, 50))
    ]
    write_stock(
        folder,
        ODD,
        catch=catch,
        past_limits=[{"year": 2019, "ofl_t": 400}],
        components=[{"component": ODD, "tier": 6, "first_year": 2017, "last_year": 2019}],
    )
    write_stock(
        folder,
        "pounds",
        models=[{"model": "m", "method": "random_walk"}],
        survey_indices=[{"survey": "s", "year": y, "value": 2204622.62, "se": 2e5, "unit": "lb"} for y in (2016, 2018)],
        catch=[{"year": year, "catch_t": 10 * (year - 2013)} for year in range(2014, 2021)],
        components=[{"component": "c", "tier": 5, "model": "m", "natural_mortality": 0.1, "f_abc": 0.5}],
    )
    anglers = [{"year": 2020, "sector": sector} for sector in ("charter", "private")]
    species = {
        "species": "s",
        "share": 0.15,
        "share_se": 0.01,
        "mean_weight_kg": 3.5,
        "weight_se_kg": 0.1,
        "release_rate": 0.1,
    }
    write_stock(
        folder,
        "anglers",
        models=[{"model": "m", "method": "removals"}],
        settings=setting_rows(charter_release_mortality=0.2, charter_release_mortality_se=0.03),
        recreational_harvest=[row | {"harvest_fish": 20000, "se": 1500, "stock_share": 0.8} for row in anglers],
        recreational_species=[row | species for row in anglers],
    )
    before = {path: path.read_bytes() for path in folder.iterdir()}
    database = folder.parent / f"{ODD}.duckdb"
    succeed("build", "--data", folder, "--db", database)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    connection = groundfish.connect(database)
    assert (
        one(connection, "select value from run.facts where name = 'catch.csv'")
        == hashlib.sha256(before[folder / "catch.csv"]).hexdigest()
    )
    return connection


def total(own, assessment, year=2021):
    return one(
        own,
        "select tier, ofl, abc from marts.harvest_specs where assessment = ? and component = 'total' and year = ?",
        assessment,
        year,
    )


def test_only_the_users_assessments_are_built_yet_every_mart_exists(own):
    assert set(mapping(own, "select assessment, provenance from marts.assessments").items()) == {
        (name, "user") for name in ("bsai_shortraker_2012", "mixed", ODD, "pounds", "anglers")
    }
    columns = mapping(
        own,
        """select table_name, list(column_name order by column_index) from duckdb_columns()
        where schema_name = 'marts' and comment != '' group by all""",
    )
    assert columns == {mart["name"]: [column["name"] for column in mart["columns"]] for mart in declared_marts()}
    assert one(own, "select count(*) from staging.stg_assessments") == 5


def test_one_more_year_of_data_gives_the_next_years_limits(own):
    biomass = mapping(own, "select year, biomass from marts.harvest_specs where component = 'shortraker'")
    assert biomass.keys() == {2014, 2015} and 16501 < biomass[2014] < 21000


def test_a_complex_sums_components_of_different_tiers(own):
    assert total(own, "mixed") == ("1a+2b+3c", pytest.approx(200 + 100), pytest.approx(100 + 80))
    assert one(own, "select distinct tac_t from marts.tac_allocation where assessment = 'mixed'") == pytest.approx(150)


def test_recreational_removals_give_the_worked_values(own):
    found = mapping(
        own,
        "select sector, (harvest_t, harvest_se_t, release_mortality_t, release_se_t, total_se_t) "
        "from marts.recreational_removals",
    )
    assert found["private"] == pytest.approx((8.4, 0.8750757, 0.9333333, 0.09723063, 0.9723063))
    assert found["charter"] == pytest.approx((8.4, 0.8750757, 0.1866667, 0.03396533, 0.8949552))


def test_tier_6_counts_both_fleets_and_odd_names_stay_text(own):
    assert total(own, ODD) == ("6", 300, 225)
    assert one(own, "select catch_t, is_overfishing from marts.stock_status where assessment = ?", ODD) == (450, True)
    assert one(own, "select sum(catch_t) from marts.catch_detail where fleet = ?", ODD) == 300


def test_pounds_become_tonnes_and_an_authors_rate_cannot_raise_the_abc(own):
    assert total(own, "pounds") == ("5", pytest.approx(100), pytest.approx(75))
    yields = mapping(own, "select scenario, yield_t from marts.yield_scenarios where component = 'c'")
    assert yields == pytest.approx({1: 75, 2: 75, 3: 40, 4: 37.5, 5: 0})
