"""`dbt build` and `groundfish build` are two doors to one pipeline. dbt is slow, so one run serves every test here:
its seeds hold the built-in assessments and, where the agency data is at hand, the reference ones under a prefix."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import groundfish
from groundfish.project import input_schema
from helpers import copy_of_checkout, edit, marts, read_csv, write_csv
from reference import SHARED

PREFIX = "reference: "


def dbt(folder, *arguments):
    start = "import gc; gc.set_threshold(200_000); from dbt.cli.main import cli; cli()"
    command = [Path(sys.executable), "-c", start, *arguments, "--log-level-file", "none"]
    return subprocess.run(
        command, cwd=folder, env=os.environ | {"GROUNDFISH_CORES": "2"}, capture_output=True, text=True, check=False
    )


@pytest.fixture(scope="module")
def checkout(tmp_path_factory, request):
    """The seeds' rows and columns are reversed, which must change nothing."""
    folder = copy_of_checkout(tmp_path_factory.mktemp("checkout"))
    for name, table in input_schema().tables.items():
        header, *lines = read_csv(path := folder / "seeds" / table.subject / f"{name}.csv")
        if SHARED.is_dir():
            query = (
                f"select columns(*)::varchar from (select * replace (? || assessment as assessment) from raw.{name})"
            )
            lines += request.getfixturevalue("reference").execute(query, [PREFIX]).fetchall()
        write_csv(path, [row[::-1] for row in [header, *reversed(lines)]])
    return folder


@pytest.fixture(scope="module")
def plain(checkout):
    result = dbt(checkout, "build", "--threads", "2")
    assert result.returncode == 0, result.stdout[-3000:]
    with groundfish.connect(checkout / "groundfish.duckdb") as connection:
        yield connection


def assert_same_marts(ours, plain, is_reference):
    for query in (
        "select table_name, column_index, column_name, data_type, is_nullable, comment from duckdb_columns()",
        "select table_name, comment from duckdb_tables()",
        "select table_name, constraint_text from duckdb_constraints()",
    ):
        query += " where schema_name = 'marts' order by all"
        assert ours.sql(query).fetchall() == plain.sql(query).fetchall()
    for (name, expected), found in zip(marts(ours).items(), marts(plain).values(), strict=True):
        if name != "functions":
            found = [
                (key.removeprefix(PREFIX), *rest) for key, *rest in found if key.startswith(PREFIX) == is_reference
            ]
        assert found == expected, name


def test_plain_dbt_on_shuffled_seeds_with_more_threads_gives_the_same_marts(plain, built_in):
    assert_same_marts(built_in, plain, is_reference=False)


def test_plain_dbt_gives_the_same_marts_of_the_reference_inputs(plain, reference):
    assert_same_marts(reference, plain, is_reference=True)


def test_dbt_documents_the_project(checkout, plain):
    plain.close()
    assert dbt(checkout, "docs", "generate", "--no-compile").returncode == 0
    assert json.loads((checkout / "target" / "manifest.json").read_text())["exposures"]


def test_plain_dbt_rejects_the_same_faults_before_it_loads_anything(checkout):
    edit(checkout / "seeds" / "surveys" / "survey_indices.csv", "0.55,6874,1980,,AI,bsai", "55,6874,1980,,AI,bsai")
    edit(checkout / "seeds" / "catch" / "catch.csv", ",1977,bsai_shortraker", ",1977.4,bsai_shortraker")
    result = dbt(checkout, "build", "--threads", "2")
    assert result.returncode != 0 and "OK loaded" not in result.stdout
    with pytest.raises(groundfish.GroundfishError) as refusal:
        groundfish.build(checkout / "seeds")
    assert "If it means 55%, write 0.55" in result.stdout and "'1977.4' is not a whole number" in result.stdout
    assert all(str(fault) in result.stdout for fault in refusal.value.faults)
