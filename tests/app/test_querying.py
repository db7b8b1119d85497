"""The prompt, the table macros, the analyses and the trace."""

import math

import duckdb
import pytest

from groundfish.trace.lineage import Lineage
from helpers import ROOT, mapping, one, run, succeed


def test_the_prompt_runs_each_query_and_carries_on_after_an_error(tmp_path):
    result = run("sql", "--format", "csv", cwd=tmp_path, stdin="select ';'\n as a;\nselect nope;\nselect 2 as b")
    assert result.stdout.split() == ["a", ";", "b", "2"]
    assert result.returncode == 1 and "nope" in result.stderr


def test_the_prompt_lists_the_marts(built_in_path):
    assert "harvest_specs" in succeed("sql", "--db", built_in_path, stdin=".tables\n.quit\n").stdout


@pytest.mark.parametrize("path", sorted((ROOT / "analyses").glob("*.sql")), ids=lambda path: path.stem)
def test_each_analysis_has_an_answer(built_in, path):
    assert built_in.sql(path.read_text(encoding="utf-8")).fetchall()


def test_smooth_table_gives_what_the_function_gives(built_in):
    built_in.execute("create or replace temp view mine as from raw.survey_indices where survey = 'AI'")
    direct = one(built_in, "select smooth_survey(list({'year': year, 'value': value, 'cv': cv})).series from mine")
    smoothed = mapping(built_in, "select year, estimate from smooth_table('mine')")
    assert smoothed == {row["year"]: row["estimate"] for row in direct} != {}


def test_production_table_follows_a_steady_stock(sql):
    sql.execute(
        """create or replace temp view mine as
        select year, 50 + year % 3 as catch, if(year % 2 = 0, 999 + year % 4, null) as survey, 0.1 as cv
        from range(2000, 2020) as t (year)"""
    )
    query = (
        "select estimate from production_table('mine', prior_mean_a := 0.1) where quantity = 'biomass' and year = 2020"
    )
    assert one(sql, query) == pytest.approx(1000, rel=0.01)


def test_growth_table_recovers_its_curve(sql):
    sql.execute(
        """create or replace temp view mine as
        select age, 80 * (1 - exp(-0.2 * (age + 1))) + error as length from range(1, 30) as t (age),
        (values (-1), (1)) as e (error)"""
    )
    estimates = mapping(sql, "select parameter, estimate from growth_table('mine')")
    assert [estimates[name] for name in ("l_inf", "k", "t0")] == pytest.approx([80, 0.2, -1], rel=1e-4)


def test_reference_points_table_gives_the_closed_form(sql):
    """With nothing varying by age, spawning per recruit is 1 / (1 - exp(-Z))."""
    sql.execute(
        """create or replace temp view mine as
        select age, 0.1 as natural_mortality, 1 as weight_kg, 1 as selectivity, 1 as maturity
        from range(1, 9) as t (age)"""
    )
    f40 = -math.log(1 - (1 - math.exp(-0.1)) / 0.4) - 0.1
    assert one(sql, "select f40 from reference_points_table('mine')") == pytest.approx(f40)


def test_mark_recapture_table_gives_petersens_estimate(sql):
    sql.execute("create or replace temp view mine as select 1 as day, 2000 as examined, 50 as recaptured")
    assert one(sql, "select estimate from mark_recapture_table('mine', 500)") == pytest.approx(20_000)


def test_trace_reaches_the_inputs_that_matter_and_no_others(built_in_path):
    text = succeed("trace", "marts.harvest_specs.abc", "--db", built_in_path).stdout
    for part in ("tier_rule()", "fit_production()", "raw.survey_indices.value", "raw.components.natural_mortality"):
        assert part in text
    assert "raw.assessments.citation" not in text and "raw.tac_deductions" not in text
    assert "marts.harvest_specs.abc" in run("trace", "harvest_specs.abcc", "--db", built_in_path).stderr


def test_every_mart_can_be_traced_to_an_input(built_in):
    lineage = Lineage(built_in)
    for table, columns in lineage.tables.items():
        if table.startswith("marts.") and "assessment" in columns:
            assert any(step.startswith("raw.") for step in lineage.steps(table, "assessment")), table


def test_marts_need_no_schema_and_a_query_may_start_with_a_comment(built_in_path):
    assert "harvest_specs" in succeed("sql", "show tables", "--db", built_in_path).stdout.split()
    assert "ofl" in succeed("sql", "-- the limits\nfrom harvest_specs", "--db", built_in_path).stdout
    assert run("sql", "--formt=csv").returncode == 2


def test_the_decision_table_macro_gives_the_rows_of_the_mart(built_in):
    asked = built_in.sql(
        "from decision_table('example_rockfish', catches_t := [1500, 3000], rates := [0.1]) order by all"
    )
    assert asked.fetchall() == built_in.sql("from decision_tables order by all").fetchall() != []
    with pytest.raises(duckdb.Error, match="has no projection"):
        built_in.sql("from decision_table('bsai_shortraker_2012', rates := [0.1])").fetchall()
