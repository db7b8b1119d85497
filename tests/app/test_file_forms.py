"""Files that could be misread by a thousandfold are read right, or stopped at the place."""

import shutil
import subprocess
import sys

import duckdb
import pytest
import xlsxwriter

import groundfish
from groundfish.readers.folder import read_inputs
from helpers import (
    append,
    checked_tables,
    faults_in,
    first_abcs,
    one,
    read_csv,
    run,
    succeed,
    tier_5_stock,
    write_stock,
)
from stocks import CASES

FORMS = CASES / "forms"


@pytest.mark.parametrize(
    ("name", "abc"),
    [
        ("f40-heading", 610),
        ("percent-twice", 2655.1),
        ("superscript", 135.5),
        ("merged-cells", 153.75),
        ("footnote", 135.5),
        ("catch-mt", 135.5),
        ("sub-tier", 610),
    ],
)
def test_a_form_is_read_as_it_shows(name, abc):
    assert first_abcs(groundfish.build(FORMS / name, strict=name != "sub-tier")) == {
        "skate": pytest.approx(abc, abs=0.05)
    }


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("comma-slip", "line 2, column value: '41,20' would make ',' the column's decimal mark"),
        ("second-header", "line 6: is a second header"),
        ("txt-name", "survey_indices_2025.txt: has a name that matches no table"),
        ("catch-unit", "line 2, column unit: 'lb' names a unit"),
        ("bare-comma", "line 4, column catch_t: '1,057' is split by its comma"),
        ("formula-unsaved", "line 2, column f_abc: '#NOT CALCULATED' is a formula with no stored result"),
    ],
)
def test_a_form_is_refused_at_its_place(name, words):
    assert words in faults_in(FORMS / name)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("point-slip", r"value_jump for skate \(survey_indices: trawl, 2023\)"),
        ("total-stratum", "area GOA is the sum of C, W"),
        ("total-area", "area all is the sum of AI, EBS"),
        ("year-swapped", "reach 2031, 7 years past"),
    ],
)
def test_a_strict_build_stops_at_a_serious_warning(name, words):
    with pytest.raises(groundfish.GroundfishError, match=words):
        groundfish.build(FORMS / name, strict=True)


def test_a_warning_is_printed_beside_its_limit_until_it_is_accepted(tmp_path):
    folder = shutil.copytree(FORMS / "point-slip", tmp_path / "d")
    options = "--data", folder, "--db", tmp_path / "db.duckdb"
    assert run("build", *options, "--strict").returncode == 1 and not (tmp_path / "db.duckdb").exists()
    result = succeed("build", *options)
    assert result.stdout.splitlines()[-1].endswith("value_jump") and "(survey_indices: trawl, 2023)" in result.stderr

    (folder / "accepted_warnings.csv").write_text(
        'assessment,code,place,reason\nskate,value_jump,"survey_indices: trawl, 2023",<b>A die-off.</b>\n'
    )
    assert "value_jump" not in succeed("build", *options, "--strict").stdout
    succeed("report", "--db", tmp_path / "db.duckdb", "--out", tmp_path / "r")
    assert "&lt;b&gt;A die-off." in (tmp_path / "r" / "skate.html").read_text(encoding="utf-8")


def read(tmp_path, name, text):
    """The last column's numbers, and the faults and notes."""
    (tmp_path / name).write_text(text, encoding="utf-8")
    inputs = read_inputs(tmp_path)
    frame = next(iter(inputs.frames.values()), None)
    values = None if frame is None else frame.drop("_line")[:, -1].cast(float, strict=False).to_list()
    return values, *("\n".join(str(f) for f in inputs.faults if f.is_note == is_note) for is_note in (False, True))


@pytest.mark.parametrize(
    ("name", "text", "values", "note"),
    [
        ("components.csv", "assessment,component,F40 (%)\na,c,6.1", [0.061], "is read as a percentage"),
        ("components.csv", "assessment,component,F40%\na,c,6.1%", [0.061], ""),
        ("catch.csv", "assessment;year;catch_t\na;2020;1,810\na;2021;2,04", [1.81, 2.04], "decimal comma"),
        ("catch.csv", "assessment,year,unit,catch_t\na,2020,mt,5", [5], "'unit' is not a column"),
        ("catch.csv", "assessment,year,catch_t,stat\na,2020,5,610\na,2021,7,620", [5, 7], "'stat' is not a column"),
        ("catch.csv", "Catch,2024\nassessment,year,catch_t\na,2020,5", [5], ""),
        ("log.txt", "The catch of each year was checked.", None, ""),
    ],
)
def test_a_reading_that_the_whole_column_bears_out(tmp_path, name, text, values, note):
    found, faults, notes = read(tmp_path, name, text)
    assert (found, faults) == (values, "") and note in notes and bool(notes) == bool(note)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        (
            "catch.csv",
            'assessment,year,catch_t\na,2020,"1,810"\na,2021,"2,04"\na,2022,"1,570"',
            "line 3, column catch_t",
        ),
        (
            "mean_weights.csv",
            "assessment;year;cv;mean_weight_kg\na;2020;0,1;3.125\na;2021;0,1;3.12",
            "'3.12' would make",
        ),
        (
            "mean_weights.csv",
            "assessment,year,mean_weight_kg,CV (%)\na,2020,3,0.12",
            "no value in the column is above 1",
        ),
        ("recruitment.csv", "assessment,year,fish,scale\na,2020,5,millions", "'millions' names a unit"),
        ("catch.csv", "a,2019,4\nassessment,year,catch_t\na,2020,5", "line 1: looks like data"),
        ("new survey.dat", "assessment survey year value\na s 2020 5", "is in a format that is not read"),
    ],
)
def test_the_same_slips_in_other_tables(tmp_path, name, text, words):
    assert words in read(tmp_path, name, text)[1]


def test_a_workbook_that_starts_in_another_column_keeps_its_formats_in_place(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "tac_allocations.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(2, 2, ["assessment", "sector", "Share (%)"])
        sheet.write_row(3, 2, ["a", "sport", 16])
        sheet.write_row(4, 2, ["a", "commercial"])
        sheet.write(4, 4, 0.84, workbook.add_format({"num_format": "0.0%"}))
    assert read_inputs(tmp_path).frames["tac_allocations"]["share"].cast(float).to_list() == [0.16, 0.84]


def test_a_formula_stored_as_zero_and_an_amount_merged_over_rows_are_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "catch.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for i, row in enumerate([["assessment", "year", "catch_t"], ["a", 2020, "=2*3"], ["a", 2021], ["a", 2022]]):
            sheet.write_row(i, 0, row)
        sheet.merge_range(2, 2, 3, 2, 50)
    faults = faults_in(tmp_path)
    assert (
        "line 2, column catch_t: '#NOT CALCULATED'" in faults and "line 4, column catch_t: '50' is one amount" in faults
    )


def test_a_refused_build_prints_its_notes(tmp_path):
    write_stock(tmp_path, year=2024, **tier_5_stock())
    (tmp_path / "catch.csv").write_text("assessment,year,catch_t,zone\nstock,2024,1,a")
    append(tmp_path / "catch.csv", "\nstock,2024,2,b")
    assert "'zone' is not a column of catch" in run("build", "--data", tmp_path, "--db", tmp_path / "db").stderr


@pytest.mark.parametrize("schema", ["raw", "run", "staging", "marts", "mine"])
def test_a_users_table_in_any_schema_survives_a_rebuild(tmp_path, schema):
    groundfish.build(FORMS / "clean", tmp_path / "db.duckdb").close()
    with duckdb.connect(tmp_path / "db.duckdb") as connection:
        connection.execute(f"create schema if not exists {schema}; create table {schema}.notes as select 42")
    with pytest.warns(groundfish.GroundfishWarning, match=f"{schema}.notes of your own"):
        groundfish.build(FORMS / "clean", tmp_path / "db.duckdb").close()
    assert one(groundfish.connect(tmp_path / "db.previous-1.duckdb"), f"from {schema}.notes") == 42


def test_imports_at_once_lose_nothing(tmp_path):
    (tmp_path / "rwout.rep").write_text("yrs_srv\n 2001 2003\nsrv_est\n 10 20\nsrv_sd\n 0.2 0.3\nyrs\n 2001 2006\n")
    command = [sys.executable, "-m", "groundfish", "import", "rwout", "rwout.rep", "--into", "d", "--assessment"]
    imports = [subprocess.Popen([*command, name], cwd=tmp_path, stdout=subprocess.DEVNULL) for name in "abc"]
    assert [process.wait() for process in imports] == [0, 0, 0]
    assert sorted(row[0] for row in read_csv(tmp_path / "d" / "survey_indices.csv")[1:]) == list("aabbcc")
    assert faults_in(tmp_path / "d") == ""


def test_an_agencys_survey_table_needs_no_key_and_may_have_strata_and_empty_years(tmp_path):
    write_stock(tmp_path, "skate", 2024, **tier_5_stock(), areas=[{"area": "W"}, {"area": "E"}])
    lines = [
        f"trawl,{area},{2013 + i},{'NA,NA' if i % 2 else f'{size + i},0.2'}"
        for area, size in (("W", 90), ("E", 300))
        for i in range(11)
    ]
    (tmp_path / "survey_indices.csv").write_text("\n".join(["survey,strata,year,value,cv", *lines]))
    rows = checked_tables(tmp_path)["survey_indices"]
    assert len(rows) == 12 and rows[0][:5] == ("skate", "trawl", "E", 2013, 300)
    with pytest.raises(groundfish.GroundfishError, match="has no column assessment, so the folder can hold only one"):
        write_stock(tmp_path, "other", 2024, **tier_5_stock())
    append(tmp_path / "assessments.csv", "other,other,,2024,,")
    assert "survey_indices.csv, column assessment: is absent" in faults_in(tmp_path)
