"""What holds of the database whatever is in it."""

import re

import pytest

from groundfish.examples import all_examples
from groundfish.project import input_schema
from groundfish.writing import built_in as built_in_tables
from groundfish.writing import csv_text
from helpers import ROOT, mapping, marts, one


def test_marts_are_flat_documented_tables_with_rows(built_in):
    assert not built_in.sql("from duckdb_views() where schema_name = 'marts'").fetchall()
    assert not built_in.sql("""select table_name, column_name from duckdb_columns() where schema_name = 'marts'
        and (coalesce(comment, '') = '' or data_type not in ('VARCHAR', 'INTEGER', 'DOUBLE', 'BOOLEAN',
        'DATE'))""").fetchall()
    assert [name for name, table in marts(built_in).items() if not table] == []


@pytest.mark.parametrize("method", ["production", "random_walk"])
def test_each_fit_runs_once(built_in, method):
    calls = mapping(built_in, "select name, value::int from run.facts where kind = 'function_calls'")
    builds = "(select assessment from assessments union all select assessment from raw.what_ifs)"
    fits = f"select count(*) from fits inner join {builds} using (assessment) where method = ?"
    assert calls[f"fit_{method}"] == one(built_in, fits, method) > 0


def test_the_run_records_versions_and_a_checksum_of_each_input(built_in):
    facts = mapping(built_in, "select name, value from run.facts where kind in ('version', 'input_sha256')")
    assert {"groundfish", "duckdb", "casadi"} <= facts.keys()
    assert all(len(facts[path.name]) == 64 for path in input_schema().seed_files())


def test_the_example_seeds_are_what_the_simulators_give():
    for tables in all_examples():
        name, row = tables["assessments"][0]["assessment"], tables["assessments"][0]
        assert name.startswith("example_") and row["provenance"] == "simulated"
        for table, seeded in built_in_tables(name).items():
            columns = list(input_schema().tables[table].columns)
            assert csv_text(columns, tables[table]) == csv_text(columns, seeded), f"run `make examples`: {table}"


def test_every_input_is_accounted_for(built_in):
    given = mapping(
        built_in, "select input_table, sum(rows_given) from marts.input_use where model is null group by all"
    )
    counts = {name: one(built_in, f"select count(*) from raw.{name}") for name in input_schema().tables}
    assert given == {name: count for name, count in counts.items() if count}
    assert not built_in.sql("from marts.input_use where rows_read < 0 or rows_left_out < 0").fetchall()
    assert not built_in.sql("from marts.input_use where (rows_left_out > 0) != (reason is not null)").fetchall()
    counted = one(built_in, "select compiled_sql from run.models where name = 'int_input_rows'")
    assert [name for name in counts if f"'{name}'" not in counted] == []


def test_the_account_of_surveys_is_what_the_models_fitted(built_in):
    fitted = mapping(
        built_in,
        """select (assessment, model), count(*) from marts.index_fits
        inner join marts.abundance_indices using (assessment, survey, area, year)
        where source = 'input' group by all""",
    )
    read = mapping(
        built_in, "select (assessment, model), rows_read from marts.input_use where input_table = 'survey_indices'"
    )
    smoothed = built_in.sql(
        "select assessment, model from marts.fits where method in ('random_walk', 'age_structured')"
    )
    assert [key for key in smoothed.fetchall() if fitted.get(key, 0) != read.get(key, 0)] == []


def test_no_built_in_assessment_has_a_serious_warning(built_in):
    assert built_in.sql("select assessment, code, place from marts.warnings where is_serious").fetchall() == []


def test_each_warnings_code_can_be_accepted_and_is_in_the_manual():
    codes = set(input_schema().tables["accepted_warnings"].columns["code"].values)
    paths = [*(ROOT / "models" / "intermediate" / "warnings").iterdir(), ROOT / "macros" / "accounting.sql"]
    text = "".join(path.read_text(encoding="utf-8") for path in paths)
    assert (
        set(re.findall(r"'(\w+)' as code", text)) <= codes and [code for code in codes if f"'{code}'" not in text] == []
    )
    page = (ROOT / "docs" / "warnings.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^\| `(\w+)` \|", page)) == codes | {"not_built"}
