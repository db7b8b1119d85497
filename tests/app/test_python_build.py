import shutil

import pandas as pd
import polars as pl
import pytest
import xlsxwriter

import groundfish
from groundfish.writing import for_assessment, setting_rows
from helpers import edit, first_abcs, one, run, succeed, tier_5_stock, write_stock

SKATE = for_assessment("skate", tier_5_stock() | {"assessments": [{"stock": "Skate", "year": 2024}]})
ABC = {"skate": pytest.approx(2655.1, abs=0.05)}


@pytest.mark.parametrize("frame", [pl.DataFrame, pl.LazyFrame, pd.DataFrame])
def test_frames_build_in_memory_with_functions_and_comments(frame, tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    connection = groundfish.build({name: frame(rows) for name, rows in SKATE.items()})
    assert first_abcs(connection) == ABC and one(connection, "select rate_multiplier(2)") == 1
    assert "tonnes" in one(connection, "select max(comment) from duckdb_columns() where column_name = 'tac_t'")
    assert not list(tmp_path.iterdir()) and capfd.readouterr() == ("", "")


def test_pandas_may_mix_types_hold_years_as_floats_and_have_an_index():
    settings = for_assessment("skate", {"settings": setting_rows(first_year=2013, zeros="missing", extra_cv=False)})
    frames = {name: pd.DataFrame(rows) for name, rows in (SKATE | settings).items()}
    frames["survey_indices"] = frames["survey_indices"].astype({"year": float}).assign(se=None).set_index("year")
    assert first_abcs(groundfish.build(frames)) == ABC


def test_a_workbook_builds_to_a_file_again_and_again(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "skate.xlsx") as workbook:
        for name, rows in SKATE.items():
            pl.DataFrame(rows).write_excel(workbook, name)
    first = groundfish.build(str(tmp_path / "skate.xlsx"), str(tmp_path / "db.duckdb"))
    write_stock(tmp_path / "d", "skate", 2024, **tier_5_stock(2))
    second = groundfish.build(tmp_path / "d", tmp_path / "db.duckdb")
    assert first_abcs(first) == ABC and first_abcs(second) == {"skate": pytest.approx(5310.2, abs=0.1)}


def test_a_fault_names_the_frame_and_row_and_a_note_is_a_warning():
    frames = {name: pl.DataFrame(rows) for name, rows in SKATE.items()}
    with pytest.warns(groundfish.GroundfishWarning, match="'vessel' is not a column of catch"):
        groundfish.build(frames | {"catch": frames["catch"].with_columns(vessel=pl.lit("a"))})
    with pytest.raises(groundfish.GroundfishError, match=r"frame catch, line 2, column catch_t: '-5' is below 0"):
        groundfish.build(frames | {"catch": frames["catch"].with_columns(catch_t=pl.Series([1, -5, 2]))})
    with pytest.raises(groundfish.GroundfishError, match="frame catch: is a list"):
        groundfish.build(frames | {"catch": SKATE["catch"]})


@pytest.mark.parametrize("name", ["marts.duckdb", "Raw.v2.db", "main.duckdb", "out.csv", "built", "a?b [1]*.duckdb"])
def test_a_database_may_have_any_name(tmp_path, name):
    write_stock(tmp_path / "d", "skate", 2024, **tier_5_stock())
    for _ in range(2):
        with groundfish.build(tmp_path / "d", tmp_path / name) as connection:
            assert first_abcs(connection) == ABC and one(connection, "select count(*) from staging.stg_catch") == 3


def test_every_command_opens_a_database_named_after_a_schema(tmp_path, built_in_path):
    database = shutil.copy(built_in_path, tmp_path / "marts.duckdb")
    for command in (
        ["sql", "from marts.harvest_specs"],
        ["trace", "marts.harvest_specs.unit"],
        ["export", "--out", tmp_path / "e"],
        ["report", "--out", tmp_path / "r", "--assessment", "seo_dsr_2015"],
    ):
        succeed(*command, "--db", database)
    assert run("diff", database, built_in_path, "--fail-above", 0).returncode == 0


def test_a_function_prints_nothing_outside_a_build(sql, capfd):
    survey = [{"year": 2000 + i, "value": 10.0 + i * i, "cv": 0.1} for i in range(6)]
    assert len(one(sql, "select diagnose_random_walk(?, {'zeros': 'refuse'}, {'peels': 2})", survey)["runs"]) == 2
    assert capfd.readouterr() == ("", "")


def test_check_gives_notes_as_a_frame_and_faults_as_an_exception(starter):
    folder = starter()
    assert groundfish.check(folder).columns[:2] == ["place", "line"]
    edit(folder / "components.csv", "0.03", "three")
    with pytest.raises(groundfish.InputError) as raised:
        groundfish.check(folder)
    assert [(fault.place, fault.column) for fault in raised.value.faults] == [("components.csv", "natural_mortality")]


def test_a_command_that_shares_its_name_with_a_module_is_both(built_in_path, tmp_path):
    for _ in range(2):  # before and after the module is loaded
        folder = groundfish.export(built_in_path, tmp_path / "out", "bsai_shortraker_2012", format="csv")
        assert (folder / "harvest_specs.csv").exists()
    assert groundfish.export.export_marts.__module__ == "groundfish.export"


def test_a_result_in_memory_serves_cursors_and_leaves_no_file(starter, tmp_path, monkeypatch):
    folder = starter("nsei_sablefish_2016")
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    results = groundfish.build(folder)
    results.execute("create table mine as from harvest_specs")
    assert one(results.cursor(), "select count(*) from marts.harvest_specs semi join mine using (abc)") == 2
    assert list(scratch.iterdir()) == []
