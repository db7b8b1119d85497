"""A table macro with a setting gives what the build, or the function, gives with that setting."""

import re

import duckdb
import pytest

import groundfish
from groundfish.project import input_schema
from groundfish_udfs.sql import calling
from helpers import mapping, one, rows
from stocks import Stock, build_all

# Simulated: two strata that wander, and an index of each.
SURVEYS = """select survey, area, 2001 + 2 * i as year, 0.12 as cv, if(survey = 'trawl', 't', 'index') as unit,
        round(level * q * exp(0.5 * sin(0.6 * i + level) + 0.25 * sin(2.9 * i * level + 7 * q)), 3) as value
    from (values ('trawl', 1), ('longline', 0.1)) as s (survey, q),
        (values ('west', 900), ('east', 4000)) as a (area, level), range(12) as t (i)"""
SECOND = {"second_survey": "longline"}
SMOOTHING = {
    "years": {"first_year": 2004},
    "shared": {"process_error": "shared"},
    "extra": {"extra_cv": True},
    "quadrature": {"extra_cv": True, "extra_cv_form": "quadrature"},
    "second": SECOND,
    "second_extra": SECOND | {"second_extra_cv": True},
    "second_shared": SECOND | {"catchability": "shared", "second_weight": 0.5},
}
ZEROS = {
    "missing": {"zeros": "missing"},
    "constant": {"zeros": "constant", "zero_value": 50, "zero_cv": 1},
}
WITH_ZERO = "select * replace (if(area = 'west' and year = 2009, 0, value) as value) from surveys"
FISHERY = """select year, 60 + 25 * sin(year) as catch, 0.1 as cv,
    if(year % 2 = 0, round(1000 - 15 * (year - 2000) + 60 * sin(year)), null) as survey
    from range(2000, 2021) t (year)"""
PRODUCTION = {
    "prior": {"prior_cv_a": 0.3},
    "q": {"catchability": 0.7},
    "errors": {"process_sd": 0.1, "catch_cv": 0.3},
    "span": {"first_year": 2003, "last_year": 2018},
}
FISH = """select gear, area, sex, year, age, top * (1 - exp(-0.2 * (age + 1))) + sin(age * year + top + shift) as length
    from (values ('trawl', 0), ('pot', 1)) as g (gear, shift), (values ('west'), ('east')) as a (area),
        (values ('female', 80), ('male', 60), ('all', 70)) as s (sex, top), range(2018, 2021) as y (year),
        range(1, 20) as t (age)"""
AT_AGE = """select age, 0.1 as natural_mortality, age / 10 as weight_kg, least(age / 5, 1) as selectivity,
    least(age / 8, 1) as maturity from range(1, 15) as t (age)"""
TAGS = "select 10 * i as day, 500 as examined, 8 + i % 5 as recaptured, 900 as catch from range(1, 13) as t (i)"


@pytest.fixture(scope="module")
def mine():
    connection = groundfish.connect(None)
    tables = {"surveys": SURVEYS, "with_zero": WITH_ZERO, "fishery": FISHERY, "fish": FISH, "at_age": AT_AGE}
    for name, query in (tables | {"tags": TAGS}).items():
        connection.execute(f"create temp table {name} as {query}")
    return connection


@pytest.fixture(scope="module")
def builds(mine):
    def stock(method, table, settings):
        base = Stock.named("skate").change("models", method=method).drop("components")
        base = base.add("areas", {"area": "west"}, {"area": "east"}) if method == "random_walk" else base
        return base.replace("survey_indices", rows(mine, table)).set("smoother", **settings)

    common = {"survey": "trawl", "last_year": 2024}
    stocks = {name: stock("random_walk", "from surveys", common | each) for name, each in SMOOTHING.items()}
    stocks |= {name: stock("random_walk", "from with_zero", common | each) for name, each in ZEROS.items()}
    surveys = "select 'trawl' as survey, year, f.survey as value, cv from fishery as f where f.survey is not null"
    catch = rows(mine, "select year, catch as catch_t from fishery")
    for name, each in PRODUCTION.items():
        stocks[name] = stock("production", surveys, each | {"prior_mean_a": 0.1}).replace("catch", catch).in_year(2020)
    return build_all(stocks)


def named(settings):
    return "".join(f", {name} := {value!r}" for name, value in settings.items())


def by(found, *keys):
    return {(*(row[key] for key in keys), end): row[end] for row in found for end in ("estimate", "lower", "upper")}


@pytest.mark.parametrize("case", SMOOTHING | ZEROS)
def test_smooth_table_equals_the_build(mine, builds, case):
    table, settings = "with_zero" if case in ZEROS else "surveys", named((SMOOTHING | ZEROS)[case])
    found = rows(mine, f"from smooth_table('{table}', survey := 'trawl', last_year := 2024{settings})")
    built = builds[case].mart("time_series", "quantity = 'biomass' and area != 'total'")
    assert built, builds[case].refusal
    assert by(found, "area", "year") == pytest.approx(by(built, "area", "year"), rel=1e-4)
    sigmas = builds[case].mart("parameters", "parameter like 'sigma%'")
    assert sorted({row["sigma"] for row in found}) == pytest.approx(sorted(r["estimate"] for r in sigmas), rel=1e-3)


def test_smooth_table_fits_once_and_keeps_its_columns(mine):
    mine.execute(
        "create temp view west as select year, value, cv from surveys where (area, survey) = ('west', 'trawl')"
    )
    fit = one(mine, "select smooth_survey(list({'year': year, 'value': value, 'cv': cv})) from west")
    before = calling.calls["fit_random_walk"]
    found = rows(mine, "from smooth_table('west')")
    assert calling.calls["fit_random_walk"] == before + 1
    assert list(found[0]) == [*fit["series"][0], "sigma", "area"] and {row.pop("area") for row in found} == {"total"}
    assert found == [pytest.approx(row | {"sigma": fit["sigma"]}, rel=1e-12) for row in fit["series"]]


def test_other_columns_of_the_table_change_nothing(mine):
    extras = "'longline' as source, true as is_second, 2020 as first_year, 'missing' as zeros"
    mine.execute(f"create temp view wide as select *, {extras} from surveys")
    assert rows(mine, "from smooth_table('wide', 'trawl')") == rows(mine, "from smooth_table('surveys', 'trawl')")


@pytest.mark.parametrize("case", PRODUCTION)
def test_production_table_equals_the_build(mine, builds, case):
    found = rows(mine, f"from production_table('fishery', 0.1{named(PRODUCTION[case])}) where quantity = 'biomass'")
    built = builds[case].mart("time_series", "quantity = 'biomass'")
    assert built and by(found, "year") == pytest.approx(by(built, "year"), rel=1e-6)


@pytest.mark.parametrize(
    ("settings", "group", "fish", "options"),
    [
        ("errors := 'log', t0 := -0.5", "true", "true", "{'errors': 'log', 't0': -0.5}"),
        ("gear := 'pot', first_year := 2019, last_year := 2019", "true", "gear = 'pot' and year = 2019", "null"),
        ("by_sex := true, by_gear := true", "sex = 'male' and gear = 'pot'", "sex = 'male' and gear = 'pot'", "null"),
        ("by_area := true, by_year := true", "area = 'east' and year = 2019", "area = 'east' and year = 2019", "null"),
        ("by_year := true", "year is null", "true", "null"),
    ],
)
def test_growth_table_equals_the_function(mine, settings, group, fish, options):
    found = rows(mine, f"select parameter, estimate, se from growth_table('fish', {settings}) where {group}")
    fit = one(mine, f"select fit_length_at_age(list(age), list(length), null, {options}) from fish where {fish}")
    assert found == fit["parameters"] != []


def test_growth_by_sex_leaves_out_fish_of_unknown_sex(mine):
    found = mapping(mine, "select sex, estimate from growth_table('fish', by_sex := true) where parameter = 'l_inf'")
    assert found == pytest.approx({"female": 80, "male": 60}, rel=0.01)


def test_reference_points_table_equals_the_function(mine):
    cycle = {"spawning_time": 0.4, "plus_group": "two_term"}
    mine.execute("create temp view no_m as select * exclude (natural_mortality) from at_age")
    schedule = "list(struct_insert(no_m, natural_mortality := 0.2))"
    expected = one(mine, f"select reference_points({schedule}, 5000, {cycle}) from no_m")
    settings = named(cycle | {"natural_mortality": 0.2})
    for call in ("'at_age', 5000", "'no_m', 5000", f"'at_age', b100_t := {expected['b100_t']}"):
        assert rows(mine, f"from reference_points_table({call}{settings})") == [pytest.approx(expected, rel=1e-12)]


@pytest.mark.parametrize(
    "settings",
    [{"natural_mortality": 0.3}, {"form": "printed"}, {"accuracy": 0.4}, {"accuracy": 0.2, "confidence": 0.8}],
)
def test_mark_recapture_table_equals_the_function(mine, settings):
    expected = one(mine, f"select fit_mark_recapture([{{'marks': 1000}}], list(tags), {settings}).estimate from tags")
    query = "select estimate from mark_recapture_table('tags', 1000{})"
    assert one(mine, query.format(named(settings))) == expected != one(mine, query.format(""))


@pytest.mark.parametrize(
    ("macro", "method", "left_out"),
    [
        ("smooth_table", "random_walk", {"apportion_by"}),
        ("production_table", "production", {"survey", "area_survey", "species_sample_size"}),
        ("mark_recapture_table", "mark_recapture", set()),
    ],
)
def test_a_macro_keeps_up_with_its_methods_settings(mine, macro, method, left_out):
    parameters = one(mine, "select parameters from duckdb_functions() where function_name = ?", macro)
    assert set(parameters) - {"name", "marks"} == input_schema().methods[method].settings.keys() - left_out


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("smooth_table('surveys', zeroes := 'missing')", "zeros := NULL"),
        ("production_table('fishery', prior_cv := 1)", "prior_cv_a := NULL"),
        ("growth_table('fish', t_0 := 0)", "t0 := NULL"),
        ("reference_points_table('at_age', spawn_time := 0.5)", "spawning_time := NULL"),
        ("mark_recapture_table('tags', 1000, acuracy := 0.4)", "accuracy := NULL"),
        ("smooth_table('surveys', 'trawl', zeros := 'drop')", "settings.zeros is drop"),
        ("smooth_table('surveys', 'trawls')", "no rows whose survey is trawls"),
        ("smooth_table('surveys', 'trawl', second_survey := 'pot')", "no rows whose survey is pot"),
        ("smooth_table('surveys', 'trawl', second_survey := 'trawl')", "both trawl"),
        ("smooth_table('surveys', 'trawl', second_weight := 2)", "need second_survey"),
        ("production_table('fishery', catch_cv := 15)", "catch_cv: cv is 15"),
        ("production_table('fishery', first_year := 2030)", "first_year"),
        ("growth_table('fish', gear := 'net')", "Check gear"),
        ("reference_points_table('at_age', 5000, b100_t := 9)", "Give one"),
        ("reference_points_table('at_age', b100_t := -9)", "b100_t is -9"),
    ],
)
def test_a_wrong_setting_is_an_error(mine, call, message):
    with pytest.raises(duckdb.Error, match=re.escape(message)):
        mine.sql(f"from {call}").fetchall()


@pytest.mark.parametrize("setting", ["by_sex := true", "by_area := true", "gear := 'pot'", "last_year := 2019"])
def test_a_setting_whose_column_is_absent_is_an_error(mine, setting):
    mine.execute("create or replace temp view bare as select age, length from fish")
    with pytest.raises(duckdb.Error, match=r"bare has .*no (column|year)"):
        mine.sql(f"from growth_table('bare', {setting})").fetchall()
