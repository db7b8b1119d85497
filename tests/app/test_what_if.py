"""What-ifs from the command line, SQL, Python and the table what_ifs."""

import hashlib
import json
import random

import pytest

import groundfish
from groundfish.project import input_schema
from groundfish.writing import add_assessment
from groundfish_udfs.inputs.changes import apply_change
from helpers import UNFITTABLE, faults_in, first_abcs, one, rows, run, succeed, tier_5_stock, write_stock
from reference import merged
from stocks import Stock, build_all

SHORTRAKER, NORTHERN = "bsai_shortraker_2012", "bsai_northern_2014"
HIGHER_M = "update components set natural_mortality = 0.04"


def what_if(connection, assessment, change):
    return rows(connection, "from what_if(?, ?) order by component = 'total' desc, year", assessment, change)


def test_no_change_gives_exactly_the_built_limits(built_in):
    for name in first_abcs(built_in):
        found = what_if(built_in, name, "delete from catch where false")
        stored = rows(built_in, "from harvest_specs where assessment = ? order by component = 'total' desc, year", name)
        note = "The change alters no input row."
        assert sorted(found, key=str) == sorted(
            (row | {"base_abc": row["abc"], "note": note} for row in stored), key=str
        )


def test_a_change_gives_what_a_build_of_the_changed_files_gives(built_in, tmp_path):
    cells = [
        (SHORTRAKER, "survey_indices", "cv"),
        (SHORTRAKER, "survey_indices", "value"),
        (NORTHERN, "biology_at_age", "weight_kg"),
        ("seo_dsr_2015", "areas", "habitat_km2"),
        ("example_rockfish", "survey_indices", "value"),
        ("example_sablefish", "fish_records", "weight_kg"),
        ("example_slope_rockfish", "survey_indices", "value"),
        ("example_sole", "starting_numbers", "fish"),
        ("example_sport", "sport_mail_survey", "harvest_fish"),
        ("example_yelloweye", "transects", "length_m"),
    ]
    rng, changes, edited = random.Random(18), [], []
    for i, (name, table, column) in enumerate(cells):
        factor, tables = round(rng.uniform(1.05, 1.2), 2), built_in_files(name, f"stock_{i}")
        for row in tables[table]:
            row[column] = row[column] and repr(float(row[column]) * factor)
        changes.append((name, f"update {table} set {column} = {column} * {factor}"))
        edited.append(tables)
    add_assessment(tmp_path, merged(edited))
    real = first_abcs(groundfish.build(tmp_path))
    for i, (name, change) in enumerate(changes):
        found = what_if(built_in, name, change)[0]
        assert found["abc"] == real[f"stock_{i}"] != found["base_abc"], change


def built_in_files(name, key):
    def renamed(row):
        return row | {column: key for column in ("assessment", "source_assessment") if column in row}

    return {table: [renamed(row) for row in each] for table, each in Stock.named(name).tables.items()}


def test_the_command_prints_limits_before_and_after_and_leaves_the_database_alone(built_in_path, tmp_path):
    checksum = hashlib.sha256(built_in_path.read_bytes()).digest()
    options = "--db", built_in_path, "--format", "json", "--save", tmp_path / "changed.duckdb"
    first = json.loads(succeed("what-if", SHORTRAKER, f"-- a higher M\n{HIGHER_M}", *options).stdout)[0]
    assert (round(first["abc_before"], 1), round(first["abc_after"], 1)) == (371.3, 495.0)
    assert first_abcs(groundfish.connect(tmp_path / "changed.duckdb")) == {SHORTRAKER: first["abc_after"]}
    refused = run("what-if", SHORTRAKER, HIGHER_M, "--db", built_in_path, "--save", built_in_path)
    assert refused.returncode == 1 and "never alters" in refused.stderr
    assert hashlib.sha256(built_in_path.read_bytes()).digest() == checksum


def test_python_gives_every_changed_mart(built_in_path):
    change = "update settings set value = 0.04 where setting = 'natural_mortality'"
    results = groundfish.what_if(built_in_path, NORTHERN, change)
    assert round(first_abcs(results)[NORTHERN]) == 12_797
    assert one(results, "select natural_mortality from reference_points") == pytest.approx(0.04)


def test_a_setting_with_no_row_changes_in_one_statement(built_in):
    assert not rows(built_in, "from raw.settings where assessment = ? and setting = 'abc_fraction'", NORTHERN)
    found = what_if(built_in, NORTHERN, "update settings set value = value::double / 2 where setting = 'abc_fraction'")
    assert found[0]["f_abc"] == pytest.approx(found[0]["max_f_abc"] / 2)


def test_only_the_settings_that_a_change_touches_become_rows(built_in):
    tables = {name: built_in.sql(f"from raw.{name}").pl() for name in ("models", "settings")}
    before = set(tables["settings"].filter(assessment=NORTHERN).rows())
    for change in (
        "update settings set value = 0.5 where setting = 'abc_fraction'",
        "insert into raw.settings (model, setting, value) values ('projection', 'abc_fraction', '0.5')",
    ):
        after = apply_change(input_schema(), NORTHERN, tables, change)["settings"].rows()
        assert sorted(after, key=str) == sorted([*before, (NORTHERN, "projection", "abc_fraction", "0.5")], key=str)


def test_a_change_that_moves_nothing_says_so(built_in):
    note = what_if(built_in, NORTHERN, HIGHER_M)[0]["note"]
    assert "moves no limit" in note and "read only where tier = 5" in note


def test_a_failed_fit_gives_its_reason_and_no_limit():
    results = build_all({"skate": Stock.named("skate")})["skate"].connection
    (row,) = what_if(results, "skate", UNFITTABLE)
    assert row["abc"] is None and "did not converge" in row["note"]
    with pytest.raises(groundfish.BuildError, match="did not converge"):
        groundfish.what_if(results, "skate", UNFITTABLE)
    with pytest.raises(groundfish.InputError, match="column natural_mortality: '-1' must be above 0"):
        groundfish.what_if(results, "skate", "update components set natural_mortality = -1")
    with pytest.raises(groundfish.ChangeError, match="Did you mean 'components'"):
        groundfish.what_if(results, "skate", "update component set natural_mortality = 0.2")


def test_a_change_may_differ_from_row_to_row(built_in):
    query = f"""select m, abc from (values (0.02), (0.04)) as tried (m),
        what_if('{SHORTRAKER}', 'update components set natural_mortality = ' || m)
        where component = 'total' and year = 2013 order by m"""
    (_, lower), (_, higher) = built_in.sql(query).fetchall()
    assert higher == pytest.approx(2 * lower)


def test_named_changes_reach_a_mart_and_a_failure_stops_nothing():
    changes = {
        "double M": "update components set natural_mortality = 0.2",
        "flat": UNFITTABLE,
        "idle": "delete from catch where year = 1900",
    }
    stock = Stock.named("skate").add("what_ifs", *({"what_if": name, "change": sql} for name, sql in changes.items()))
    built = build_all({"skate": stock})["skate"]
    found = {row["what_if"]: row for row in built.mart("what_if_limits", "is_total and coalesce(year, 2025) = 2025")}
    assert found["double M"]["abc"] == pytest.approx(2 * built.abc) and found["double M"]["base_abc"] == built.abc
    assert found["flat"]["abc"] is None and "did not converge" in built.says("what_if_failed")
    assert "what_ifs: idle" in built.says("no_effect") and not built.serious


@pytest.mark.parametrize(
    "change",
    [
        "copy catch to '{file}'",
        "insert into catch by name from read_csv('{mine}')",
        "insert into catch by name from '{mine}'",
        "update assessments set citation = (select content from \"READ_TEXT\" /* */ ('{mine}'))",
        "update assessments set citation = (select 'x' from query($$from '{mine}'$$))",
        "attach '{file}' as other",
        "export database '{file}'",
        "load json",
        "set enable_external_access = true",
        "delete from catch; pragma enable_profiling",
        "update catch set catch_t = (select 1 from enable_logging(storage = 'file', storage_path = '{file}'))",
        "drop table catch",
        "update assessments set citation = current_setting('secret_directory')",
    ],
)
def test_a_row_that_reaches_beyond_the_inputs_is_refused(tmp_path, change):
    (mine := tmp_path / "mine.csv").write_text("year,catch_t\n2020,5\n", encoding="utf-8")
    row = {"what_if": "reach", "change": change.format(file=tmp_path / "written", mine=mine)}
    write_stock(tmp_path / "data", year=2024, **tier_5_stock(), what_ifs=[row])
    faults = faults_in(tmp_path / "data")
    assert faults.startswith("what_ifs.csv, line 2, column change") and "refused" in faults
    assert not (tmp_path / "written").exists()
