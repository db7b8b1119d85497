"""The compiled plan is kept, and is never stale."""

import os
import subprocess
import sys

import duckdb
import pytest

import groundfish
from groundfish.building import compiling, plan
from helpers import append, copy_of_checkout, edit, first_abcs, one, tier_5_stock, write_stock


@pytest.fixture
def compilations(tmp_path, monkeypatch):
    """A copy of the project and an empty cache, with a stand-in for dbt that counts its runs."""
    runs = []
    monkeypatch.setattr(plan, "PROJECT", copy_of_checkout(tmp_path / "project"))
    monkeypatch.setattr(plan, "_current", {})
    monkeypatch.setenv("GROUNDFISH_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(compiling, "compile_project", lambda: runs.append(1) or ([], b"run %d" % len(runs)))
    return runs


def in_a_new_process():
    plan._current.clear()
    return plan.current_plan().empty_database


def test_an_edit_to_a_model_shows_in_the_next_build_which_writes_nothing_to_the_project(tmp_path):
    checkout = copy_of_checkout(tmp_path / "clone")
    write_stock(tmp_path / "d", year=2024, **tier_5_stock())
    assert first_abcs(groundfish.build(tmp_path / "d")) == {"stock": pytest.approx(2655.1, abs=0.05)}
    edit(checkout / "models/intermediate/results/int_model_biomass.sql", "arg_max(estimate", "2 * arg_max(estimate")
    path = os.pathsep.join(str(checkout / name) for name in ("app", "udfs"))
    command = [sys.executable, "-m", "groundfish", "build", "--data", "d"]
    environment = {"PYTHONPATH": path, "GROUNDFISH_CACHE": str(tmp_path / "cache"), "PYTHONDONTWRITEBYTECODE": "1"}
    before = set(checkout.rglob("*"))
    subprocess.run(command, cwd=tmp_path, env=os.environ | environment, capture_output=True, check=True)
    assert set(checkout.rglob("*")) == before and len(list(tmp_path.glob("cache/*.plan"))) == 1
    assert first_abcs(groundfish.connect(tmp_path / "groundfish.duckdb")) == {"stock": pytest.approx(5310.2, abs=0.1)}


@pytest.mark.parametrize(
    "name",
    [
        "models/marts/harvest/harvest_specs.sql",
        "models/marts/harvest/_harvest_specs.yml",
        "macros/units.sql",
        "seeds/schema/harvest.yml",
        "tests/dbt/every_component_has_a_limit.sql",
        "dbt_project.yml",
    ],
)
def test_each_kind_of_edit_makes_a_new_plan_within_one_process(compilations, name):
    assert plan.current_plan() is plan.current_plan()
    append(plan.PROJECT / name, "")
    assert plan.current_plan().empty_database == b"run 2"


def test_new_rows_in_a_seed_and_a_new_process_need_no_new_plan(compilations):
    plan.current_plan()
    append(plan.PROJECT / "seeds/catch/catch.csv", "more")
    assert in_a_new_process() == b"run 1"


def test_a_functions_new_result_type_makes_a_new_plan(compilations, monkeypatch):
    plan.current_plan()
    monkeypatch.setattr(plan, "result_type", lambda function: "double")
    assert plan.current_plan().empty_database == b"run 2"


@pytest.mark.parametrize("damage", [lambda b: b[:-1], lambda b: b"", lambda b: b[:40] + b"x" + b[41:]])
def test_a_damaged_plan_is_compiled_again(compilations, damage):
    plan.current_plan()
    (path,) = plan.cache_folder().glob("*.plan")
    path.write_bytes(damage(path.read_bytes()))
    assert in_a_new_process() == b"run 2"


def test_a_plan_of_files_that_changed_while_it_compiled_is_not_kept(compilations, monkeypatch):
    stand_in = compiling.compile_project

    def compile_during_an_edit():
        if not compilations:
            append(plan.PROJECT / "macros/units.sql", "")
        return stand_in()

    monkeypatch.setattr(compiling, "compile_project", compile_during_an_edit)
    assert plan.current_plan().empty_database == b"run 2" and len(list(plan.cache_folder().glob("*.plan"))) == 1


def test_a_cache_that_cannot_be_written_costs_only_time(compilations, monkeypatch):
    monkeypatch.setenv("GROUNDFISH_CACHE", str(plan.PROJECT / "README.md" / "cache"))
    assert plan.current_plan().empty_database == b"run 1" and not plan.current_plan().is_kept


def test_a_model_that_breaks_its_contract_is_refused():
    node = {"original_file_path": "m.sql", "columns": {"year": {"data_type": "integer"}}}
    compiling._hold_to_contract(node, duckdb.sql("select 2020 as year"))
    with pytest.raises(groundfish.GroundfishError, match=r"m.sql breaks its contract.*year DOUBLE.*year INTEGER"):
        compiling._hold_to_contract(node, duckdb.sql("select 2020.4::double as year"))


def test_passing_over_empty_tables_loses_no_row(tmp_path):
    write_stock(tmp_path, year=2024, **tier_5_stock())
    connection = groundfish.build(tmp_path)
    for step in plan.current_plan().steps.values():
        if step.kind == "table":
            assert one(connection, f"select count(*) from {step.name}") == len(connection.sql(step.sql)), step.name
