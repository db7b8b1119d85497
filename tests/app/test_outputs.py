"""The report, exports and diff, on two small builds whose differences are known."""

import html
import re
import shutil
import zipfile

import duckdb
import polars as pl
import pytest

import groundfish
from groundfish.diff import compare
from helpers import run, succeed, write_stock

SCRIPT, FORMULA = "<script>alert(1)</script>", "=1+1"


def build(folder, biomass_t, catch_t, names):
    for name in names:
        write_stock(
            folder / "data",
            name,
            catch=[{"year": 2019, "fleet": name, "catch_t": catch_t}],
            past_limits=[{"year": 2019, "ofl_t": 90}, {"year": 2020, "biomass_t": 950, "ofl_t": 95, "abc_t": 71}],
            components=[{"component": name, "tier": 5, "biomass_t": biomass_t, "natural_mortality": 0.1}],
        )
    groundfish.build(folder / "data", folder / "db.duckdb").close()
    return folder / "db.duckdb"


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return build(tmp_path_factory.mktemp("old"), 1000, 80, [SCRIPT, FORMULA])


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    return build(tmp_path_factory.mktemp("new"), 1200, 100, [SCRIPT, FORMULA, "added"])


def test_diff_gives_the_inputs_limits_and_status_that_moved(old, new):
    changes = compare(old, new)
    assert (FORMULA, "components", 0, 0, 1) in [row[:5] for row in changes.inputs]
    assert ("added", "catch", 1, 0, 0) in [row[:5] for row in changes.inputs]
    (abc,) = [row[5:] for row in changes.limits if row[:3] == (FORMULA, "total", "abc")]
    assert abc == pytest.approx((75, 90, 20))
    assert (FORMULA, "is_overfishing", "false", "true") in changes.status


def test_diff_of_a_copy_is_empty(old, tmp_path):
    copy = shutil.copy(old, tmp_path)
    assert succeed("diff", old, copy, "--fail-above", 0).stdout.count("No change.") == 3


def test_fail_above_counts_a_large_move_and_a_lost_limit(old, new):
    assert run("diff", old, new, "--fail-above", 21).returncode == 0
    moved = run("diff", old, new, "--fail-above", 19)
    assert moved.returncode == 1 and "abc +20.0%" in moved.stderr and "Limits" in moved.stdout
    assert "added abc is gone" in run("diff", new, old, "--fail-above", 50).stderr


def test_names_stay_text_in_markdown(old, new):
    markdown = succeed("diff", old, new, "--format", "markdown").stdout
    assert "<" not in markdown and f"| {SCRIPT} |" in html.unescape(markdown)
    assert f"| {FORMULA} |" in html.unescape(markdown)


def test_names_stay_text_in_the_pages_beside_last_years_limits(old, tmp_path):
    succeed("report", "--db", old, "--out", tmp_path)
    pages = [path.read_text(encoding="utf-8") for path in tmp_path.glob("*.html")]
    assert len(pages) == 3 and not any("<script" in page for page in pages)
    (page,) = [page for page in pages if f"<h1>{html.escape(SCRIPT)}</h1>" in page]
    assert re.search(r">OFL \(t\)</td><td[^>]*>95</td><td[^>]*>.</td><td[^>]*>100<", page)


def test_names_stay_text_in_the_workbook(old, tmp_path):
    succeed("export", "--db", old, "--format", "xlsx", "--out", tmp_path)
    with zipfile.ZipFile(tmp_path / "marts.xlsx") as workbook:
        assert not any(b"<f>" in workbook.read(name) for name in workbook.namelist())
    limits = pl.read_excel(tmp_path / "marts.xlsx", sheet_name="harvest_specs")
    assert set(limits["assessment"]) == {SCRIPT, FORMULA} and set(limits["abc"].round(6)) == {75}


def test_csv_keeps_text_exact_and_warns_of_formulas(old, tmp_path):
    assert "spreadsheet would run" in succeed("export", "--db", old, "--format", "csv", "--out", tmp_path).stdout
    assert set(pl.read_csv(tmp_path / "assessments.csv")["stock"]) == {SCRIPT, FORMULA}


def test_an_export_never_lands_on_the_inputs(old):
    assert "left alone" in run("export", "--db", old, "--format", "csv", "--out", old.parent / "data").stderr


def test_parquet_holds_every_mart_whole(built_in, built_in_path, tmp_path):
    succeed("export", "--db", built_in_path, "--out", tmp_path)
    for (name,) in built_in.sql("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall():
        exported = duckdb.sql(f"from '{tmp_path / name}.parquet' order by all").fetchall()
        assert exported == built_in.sql(f"from marts.{name} order by all").fetchall(), name
