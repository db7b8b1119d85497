"""`dbt build` and `groundfish build` are two doors to one pipeline. dbt is slow, so one run serves every test here:
its seeds hold the built-in assessments and, where the agency data is at hand, the reference ones under a prefix."""

import json
import shutil

import pytest

import groundfish
from groundfish.project import input_schema
from helpers import copy_of_checkout, edit, marts, one, read_csv, tier_5_stock, write_csv, write_stock
from programs import dbt
from reference import SHARED

PREFIX = "reference: "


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
    dbt(checkout, "build", "--threads", "2")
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
        if name == "catalogue":  # dbt built both sets of inputs at once, so its counts are of both
            found, expected = ([row[:-1] for row in table] for table in (found, expected))
        elif name not in ("functions", "relationships", "scenarios"):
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
    dbt(checkout, "docs", "generate", "--no-compile")
    assert json.loads((checkout / "target" / "manifest.json").read_text())["exposures"]


def test_plain_dbt_rejects_the_same_faults_before_it_loads_anything(checkout):
    edit(checkout / "seeds" / "surveys" / "survey_indices.csv", "0.55,6874,1980,,AI,bsai", "55,6874,1980,,AI,bsai")
    edit(checkout / "seeds" / "catch" / "catch.csv", ",1977,bsai_shortraker", ",1977.4,bsai_shortraker")
    printed = dbt(checkout, "build", "--threads", "2", fails=True)
    assert "OK loaded" not in printed
    with pytest.raises(groundfish.GroundfishError) as refusal:
        groundfish.build(checkout / "seeds")
    assert "If it means 55%, write 0.55" in printed and "'1977.4' is not a whole number" in printed
    assert all(str(fault) in printed for fault in refusal.value.faults)


def test_plain_dbt_reads_a_folder_as_the_command_does(tmp_path):
    """The seeds give way to it. Only the inputs are built, since the rest is the same whatever fills them."""
    checkout, data = copy_of_checkout(tmp_path / "checkout"), tmp_path / "a team's data"
    write_stock(data, year=2024, **tier_5_stock())
    edit(data / "survey_indices.csv", "41200,0.12", '"41,200",12%')
    edit(data / "catch.csv", "1810", "9999")
    printed = dbt(checkout, "build", "--select", "+stg_catch", "--vars", json.dumps({"groundfish_data": str(data)}))
    assert "'9999' is taken as a real value" in printed
    with groundfish.connect(checkout / "groundfish.duckdb") as found, groundfish.build(data) as expected:
        assert one(found, "select count(*) from staging.stg_catch") == 3
        checksums = "from run.facts where kind = 'input_sha256' order by all"
        for query in (checksums, *(f'from raw."{name}"' for name in input_schema().tables)):
            assert found.sql(query).fetchall() == expected.sql(query).fetchall(), query


def test_state_modified_notices_a_changed_default_and_nothing_else(tmp_path):
    checkout = copy_of_checkout(tmp_path / "checkout")
    dbt(checkout, "parse")
    shutil.copytree(checkout / "target", checkout / "before")
    edit(checkout / "seeds" / "schema" / "assessments.yml", "default: user,", "default: simulated,")
    edit(checkout / "seeds" / "schema" / "random_walk.yml", "default: false", "default: true")
    found = dbt(checkout, "ls", "--output", "name", "--select", "state:modified+1", "--state", "before").split()
    assert {"stg_assessments", "stg_random_walk__settings"} <= set(found) and "stg_catch" not in found
