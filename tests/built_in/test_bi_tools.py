"""The built-in database through SQLAlchemy and an old DuckDB."""

import re
from collections import Counter
from datetime import date

import pytest

import old_duckdb
from helpers import ROOT, marts


def test_the_oldest_duckdb_that_the_manual_names_reads_every_mart_and_comment(built_in_path, built_in):
    expected = marts(built_in)
    comments = "select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts' order by 1, 2"
    queries = [name if name == "harvest_specs" else f"from marts.{name}" for name in expected]  # reflection is slow
    version, found_comments, *tables = old_duckdb.read(built_in_path, "select version()", comments, *queries)
    assert version == [(f"v{old_duckdb.VERSION}",)]
    assert f"DuckDB {old_duckdb.VERSION}" in (ROOT / "docs" / "bi-tools.md").read_text(encoding="utf-8")
    assert found_comments == built_in.sql(comments).fetchall()
    for (name, rows), found in zip(expected.items(), tables, strict=True):
        as_sent = (tuple(str(value) if isinstance(value, date) else value for value in row) for row in rows)
        assert Counter(found) == Counter(as_sent), name


def test_the_manuals_join_reaches_the_biomass_behind_every_modelled_limit(built_in_path, built_in):
    (join,) = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "bi-tools.md").read_text(encoding="utf-8"), re.DOTALL)
    (found,) = old_duckdb.read(built_in_path, f"{join} order by 1, 2, 3")
    expected = built_in.sql(
        """select assessment, component, year, abc, biomass from harvest_specs
        where model is not null and not is_total order by all"""
    ).fetchall()
    assert found == [pytest.approx(row) for row in expected] and len({row[0] for row in found}) >= 10
