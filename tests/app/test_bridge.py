"""Next year's assessment beside this year's: the bridge, and last year's columns of the executive summary."""

import json

import polars as pl
import pytest

import groundfish
from helpers import UNFITTABLE, first_abcs, mapping, run, succeed, tier_5_stock, write_stock


@pytest.fixture(scope="module")
def years(tmp_path_factory):
    """A year on there is a new catch, a new survey, a higher M and an author's rate."""
    folder, stock = tmp_path_factory.mktemp("years"), tier_5_stock()
    write_stock(folder / "old", "skate_2024", **stock, assessments=[{"stock": "Skate", "year": 2024}])
    stock["catch"].append({"year": 2025, "catch_t": 1700})
    stock["survey_indices"].append({"survey": "trawl", "year": 2025, "value": 29000, "cv": 0.1})
    stock["components"][0] |= {"natural_mortality": 0.12, "f_abc": 0.081}
    past = [{"year": 2025, "abc_t": 2600}]
    write_stock(folder / "new", "skate_2025", **stock, past_limits=past, assessments=[{"stock": "Skate", "year": 2025}])
    groundfish.build(folder / "old", folder / "old.duckdb").close()
    succeed("build", "--data", folder / "new", "--db", folder / "new.duckdb", "--previous", folder / "old.duckdb")
    return folder / "old.duckdb", folder / "new.duckdb"


def test_the_ends_are_the_two_builds_and_each_step_has_its_own_effect(years):
    (old,), (new,) = (first_abcs(groundfish.connect(path)).values() for path in years)
    steps = groundfish.bridge(*years)
    abc = dict(steps.select("name", "abc").rows())
    assert list(abc) == [
        "old build",
        "today's software",
        "year and catch",
        "surveys",
        "compositions",
        "biology",
        "settings",
    ]
    assert (abc["old build"], abc["settings"]) == (old, new)
    assert steps["abc_change"].sum() == pytest.approx(new - old)
    assert steps["year"].to_list() == [2025, 2025, *[2026] * 5]
    assert abc["year and catch"] == pytest.approx(old) and abc["surveys"] < old
    assert abc["biology"] == pytest.approx(1.2 * abc["surveys"]) and new == pytest.approx(0.9 * abc["biology"])


def test_the_user_can_give_the_steps_and_one_that_fails_is_counted_in_the_next(years):
    given = "M=components.natural_mortality", f"flat={UNFITTABLE}", "rest=models,catch,survey_indices"
    options = [part for step in given for part in ("--step", step)]
    steps = pl.DataFrame(
        json.loads(
            succeed("bridge", *years, "--assessment", "skate_2024:skate_2025", *options, "--format", "json").stdout
        )
    )
    assert steps["name"].to_list()[2:] == ["M", "flat", "rest", "other inputs"]
    assert steps["abc"][2] == pytest.approx(1.2 * steps["abc"][0])
    assert steps["abc"][3] is None and "did not converge" in steps["note"][3]
    assert steps["abc_change"].sum() == pytest.approx(steps["abc"][-1] - steps["abc"][0])
    assert "Did you mean 'catch'" in run("bridge", *years, "--step", "catches").stderr


def test_unchanged_assessments_are_not_listed(built_in_path):
    assert "has changed" in succeed("bridge", built_in_path, built_in_path, "--format", "markdown").stdout


def test_diff_points_to_the_bridge_and_gives_frames(years):
    assert "groundfish bridge" in succeed("diff", *years).stdout
    assert set(groundfish.diff(*years)["limits"]["assessment"]) == {"skate_2024", "skate_2025"}


def test_last_years_columns_come_from_its_database_unless_they_are_given(years):
    query = "select quantity || year, value from executive_summary where period = ? and section = 'specification'"
    set_then = mapping(groundfish.connect(years[0]), query, "this_year")
    assert mapping(groundfish.connect(years[1]), query, "last_year") == set_then | {"abc2025": 2600}


def test_a_year_that_was_not_moved_on_is_named(years):
    old = years[0]
    built = succeed("build", "--data", old.with_suffix(""), "--db", old.with_name("again.duckdb"), "--previous", old)
    assert "Its assessment is of 2024, and this one of 2024" in built.stderr


def test_northerns_summary_has_the_rows_of_its_chapter(built_in):
    query = """select label, list(coalesce(text, round(value, 2)::varchar) || ' ' || year order by period, year)
        from executive_summary where assessment = 'bsai_northern_2014' group by all"""
    found = mapping(built_in, query)
    assert len(found) == 16 and found["Tier"] == ["3a 2014", "3a 2015", "3a 2015", "3a 2016"]
    assert found["ABC (t)"][:2] == ["9761.0 2014", "9652.0 2015"]
    assert (found["Overfishing"], found["Overfished"]) == (["No 2012", "No 2013"], ["No 2013", "No 2014"])
