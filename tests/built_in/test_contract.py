"""What holds of the database whatever is in it."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import groundfish
from groundfish.examples import all_examples
from groundfish.project import input_schema
from groundfish.writing import built_in as built_in_tables
from groundfish.writing import csv_text
from helpers import ROOT, edit, mapping, marts, one, read_csv, write_csv

DBT = Path(sys.executable).with_name("dbt")


@pytest.fixture
def checkout(tmp_path):
    for name in ("macros", "models", "seeds", "analyses", "tests/dbt"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def dbt(folder, *arguments):
    return subprocess.run([DBT, *arguments], cwd=folder, capture_output=True, text=True, check=False)


def test_plain_dbt_on_shuffled_seeds_with_more_threads_gives_the_same_marts(checkout, built_in):
    for path in (checkout / "seeds").glob("*.csv"):
        header, *lines = read_csv(path)
        write_csv(path, [row[::-1] for row in [header, *reversed(lines)]])
    result = dbt(checkout, "build", "--threads", "2")
    assert result.returncode == 0 and "WARNING" not in result.stdout, result.stdout[-3000:]
    with groundfish.connect(checkout / "groundfish.duckdb") as plain:
        ours, theirs = marts(built_in), marts(plain)
    assert ours.keys() == theirs.keys()
    assert [name for name in ours if ours[name] != theirs[name]] == []

    assert dbt(checkout, "docs", "generate").returncode == 0
    assert json.loads((checkout / "target" / "manifest.json").read_text())["exposures"]


def test_plain_dbt_rejects_the_same_faults_before_it_loads_anything(checkout):
    edit(checkout / "seeds" / "survey_indices.csv", "6874,0.55", "6874,55")
    edit(checkout / "seeds" / "catch.csv", "2012,1977,", "2012,1977.4,")
    result = dbt(checkout, "build")
    assert result.returncode != 0
    assert "If it means 55%, write 0.55" in result.stdout and "'1977.4' is not a whole number" in result.stdout
    assert "OK loaded" not in result.stdout


def test_marts_are_flat_documented_tables_with_rows(built_in):
    assert not built_in.sql("from duckdb_views() where schema_name = 'marts'").fetchall()
    assert not built_in.sql("""select table_name, column_name from duckdb_columns() where schema_name = 'marts'
        and (coalesce(comment, '') = '' or data_type not in ('VARCHAR', 'INTEGER', 'DOUBLE', 'BOOLEAN',
        'DATE'))""").fetchall()
    assert [name for name, table in marts(built_in).items() if not table] == []


def test_duckdb_1_1_3_reads_every_mart(built_in_path, built_in):
    old = ROOT / "build" / f"duckdb-1.1.3-{sys.implementation.cache_tag}"
    if not old.exists():
        subprocess.run(
            [sys.executable, "-m", "pip", "install", "--quiet", "--target", old, "duckdb==1.1.3"], check=True
        )
    script = f"""import sys, json; sys.path.insert(0, {str(old)!r}); import duckdb
assert duckdb.__version__ == '1.1.3'
db = duckdb.connect({str(built_in_path)!r}, read_only=True)
names = db.sql("select table_name from duckdb_tables() where schema_name = 'marts' and comment != ''").fetchall()
print(json.dumps({{name: len(db.sql('from marts.' + name).fetchall()) for name, in names}}))"""
    result = subprocess.run([sys.executable, "-I", "-S", "-c", script], capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    assert json.loads(result.stdout) == {name: len(table) for name, table in marts(built_in).items()}


@pytest.mark.parametrize("method", ["production", "random_walk"])
def test_each_fit_runs_once(built_in, method):
    calls = mapping(built_in, "select name, value::int from run.facts where kind = 'function_calls'")
    assert calls[f"fit_{method}"] == one(built_in, "select count(*) from marts.fits where method = ?", method) > 0


def test_the_run_records_versions_and_a_checksum_of_each_input(built_in):
    facts = mapping(built_in, "select name, value from run.facts where kind in ('version', 'input_sha256')")
    assert {"groundfish", "duckdb", "casadi"} <= facts.keys()
    assert all(len(facts[path.name]) == 64 for path in (ROOT / "seeds").glob("*.csv"))


def test_the_example_seeds_are_what_the_simulators_give():
    for tables in all_examples():
        name, row = tables["assessments"][0]["assessment"], tables["assessments"][0]
        assert name.startswith("example_") and row["provenance"] == "simulated"
        for table, seeded in built_in_tables(name).items():
            columns = list(input_schema().tables[table].columns)
            assert csv_text(columns, tables[table]) == csv_text(columns, seeded), f"run `make examples`: {table}"
