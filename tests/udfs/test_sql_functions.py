import re

import duckdb
import pytest

import groundfish
from groundfish_udfs.sql import calling
from helpers import one, rows

SURVEY = "[{'year': 2000, 'value': 10, 'cv': 0.2}, {'year': 2002, 'value': 20, 'cv': 0.2}]"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("rate_multiplier(-1)", "status is -1.0, but should be greater than or equal to 0"),
        ("rate_multiplier(null)", "status is NULL"),
        ("rate_multiplier('nan'::double)", "status is nan"),
        ("rate_multiplier('many')", "status is many"),
        ("rate_multiplier(1, 0.05, 3)", "takes (status, [alpha]), but was given 3 arguments"),
        ("rate_multiplier(1, alfa := 0.1)", "rate_multiplier(status, alpha := NULL"),
        ("rate_multiplier(1, status := 0.1)", "does not support the supplied arguments"),
        ("tier_rule(7, {'biomass': 1})", "tier is 7"),
        ("tier_rule(5, {'biomas': 1})", "stock.biomas is not a field"),
        ("tier_rule(5, {'biomass': 1})", "stock.natural_mortality is NULL or absent, and Tier 5 needs it"),
        ("tier_rule(5, {'biomass': 1}, {'label': 'cod'})", "tier_rule: cod: stock.natural_mortality"),
        ("smooth_survey([{'year': 2000.4, 'value': 1, 'cv': 0.2}])", "survey[1].year is 2000.4"),
        (
            "smooth_survey([{'year': 2000, 'value': 1, 'cv': 20}])",
            "survey[1].cv is 20, but should be less than or equal to 5. If it means 20%, write 0.2",
        ),
        ("smooth_survey([{'year': 2000, 'value': null, 'cv': 0.2}])", "survey[1].value is NULL"),
        (f"smooth_survey({SURVEY} || {SURVEY})", "('total', 2000) 2 times"),
    ],
)
def test_a_bad_argument_is_named_with_its_value(sql, call, message):
    with pytest.raises(duckdb.Error, match=re.escape(message)):
        sql.sql(f"select {call}").fetchall()


def test_a_stored_fit_runs_once_however_it_is_unpacked(sql):
    before = calling.calls["smooth_survey"]
    sql.execute(f"create or replace temp table fit as select smooth_survey({SURVEY}) as fit")
    assert len(sql.sql("select fit.sigma, unnest(fit.series) from fit where fit.converged").fetchall()) == 3
    assert calling.calls["smooth_survey"] == before + 1


def test_every_function_and_argument_is_described(sql):
    for entry in one(sql, "select describe_functions('')"):
        assert entry["description"]
        assert all(argument["description"] for argument in entry["arguments"]), entry["name"]


def test_connections_to_one_file_outlive_each_other_and_see_a_rebuild(tmp_path):
    def make(value):
        with duckdb.connect(tmp_path / "new.duckdb") as connection:
            connection.execute(f"create table t as select {value} as x")
        return (tmp_path / "new.duckdb").replace(tmp_path / "db.duckdb")

    first, second = groundfish.connect(make(1)), groundfish.connect(tmp_path / "db.duckdb")
    first.close()
    assert one(second, "select rate_multiplier(x) from t") == 1
    with pytest.raises(duckdb.Error, match="read-only"):
        second.execute("drop table t")
    assert rows(groundfish.connect(make(2)), "from t") == [{"x": 2}]


def test_named_arguments_work_in_any_order(sql):
    assert one(sql, "select hoenig_mortality(80, slope := -1.01)") == pytest.approx(0.0515, abs=5e-5)
    assert one(sql, "select chapman(recaptured := 9, marked := 99, examined := 49).estimate") == 499


def test_every_function_knows_its_names_and_refuses_others(sql):
    macros = dict(
        sql.sql("select function_name, parameters from duckdb_functions() where database_name = 'temp'").fetchall()
    )
    for entry in one(sql, "select describe_functions('')"):
        assert macros[entry["name"]] == [*(argument["name"] for argument in entry["arguments"]), "label"]
        with pytest.raises(duckdb.BinderException):
            sql.execute(f"select {entry['name']}({'1, ' * len(entry['arguments'])} wrong := 1)")


def test_smooth_table_keeps_areas_apart_and_refuses_two_surveys(sql):
    sql.execute(
        """create or replace temp table strata as
        select area, first + 2 * i as year, level * (1 + i % 2) as value, 0.1 as cv
        from (values ('west', 2000, 100), ('east', 2001, 9000)) as a (area, first, level), range(4) as t (i)"""
    )
    last = dict(sql.sql("select area, arg_max(estimate, year) from smooth_table('strata') group by area").fetchall())
    assert last == pytest.approx({"west": 200, "east": 18000}, rel=0.05)
    sql.execute("create or replace temp view mixed as select * rename (area as survey) from strata")
    with pytest.raises(duckdb.Error, match="several surveys"):
        sql.sql("from smooth_table('mixed')").fetchall()
