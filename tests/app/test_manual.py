"""The docs against the product."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer.main
import typer.testing

import groundfish
from groundfish.cli import app
from groundfish.manual import reference_pages
from helpers import ROOT, copy_of_checkout, one, read_csv

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def run_commands(page, folder, **environment):
    script = "\n".join(re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    result = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", script],
        cwd=folder,
        env=os.environ | {"PATH": path} | environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_the_tutorial_runs_and_ends_at_a_tier_5_limit(tmp_path):
    assert "survey_indices" in run_commands(ROOT / "docs" / "tutorial.md", tmp_path)
    with groundfish.connect(tmp_path / "2025.duckdb") as connection:
        year, abc = one(
            connection, "select year, abc from marts.harvest_specs where component = 'total' order by 1 limit 1"
        )
    assert year == 2026 and 0.075 * 36_400 < abc < 0.075 * 44_000
    assert (tmp_path / "report" / "skate.html").exists() and (tmp_path / "export" / "marts.xlsx").exists()


def test_three_commands_lead_from_two_extracts_to_an_apportioned_limit(tmp_path):
    folder = shutil.copytree(ROOT / "docs" / "extracts", tmp_path / "extracts")
    run_commands(ROOT / "docs" / "importing.md", folder)
    with groundfish.connect(folder / "skate.duckdb") as connection:
        limit = "select biomass, abc from marts.harvest_specs where component = 'total' and year = 2025"
        biomass, abc = one(connection, limit)
        shares = one(connection, "select count(*), sum(abc_t) from marts.abc_apportionment where year = 2025")
        assert not one(connection, "select count(*) from marts.warnings where is_serious")
    surveyed = float(read_csv(folder / "survey.csv")[-1][5])
    assert biomass == pytest.approx(surveyed, rel=0.15) and abc == pytest.approx(0.075 * biomass)
    assert shares == (3, pytest.approx(abc))


def test_the_what_if_page_runs(built_in_path, tmp_path):
    shutil.copy(built_in_path, tmp_path / "groundfish.duckdb")
    printed = run_commands(ROOT / "docs" / "what-if.md", tmp_path)
    assert re.search(r"371\.271 +495\.028", printed) and re.search(r" M .* 495\.028", printed)


def test_the_readme_runs(tmp_path):
    """This environment stands in for the one that make would install, and one file of tests for all of them."""
    folder = copy_of_checkout(tmp_path / "clone")
    (folder / ".venv").symlink_to(sys.prefix)
    printed = run_commands(
        ROOT / "README.md",
        folder,
        MAKEFLAGS="INSTALLED= TOOLS=",
        PYTEST_ADDOPTS="tests/udfs/test_tiers.py",
    )
    assert re.search(r"bsai_shortraker_2012 .* 371\.", printed) and re.search(r"\d+ passed", printed)


@pytest.mark.parametrize("command", typer.main.get_command(app).commands)
def test_each_commands_help_has_an_example_with_real_options(command):
    usage, _, example = typer.testing.CliRunner().invoke(app, [command, "--help"]).output.partition("Example: ")
    assert example.startswith(f"groundfish {command} ")
    assert all(option in usage for option in re.findall(r"--[a-z-]+", example))


def test_the_generated_pages_are_current():
    stale = [name for name, text in reference_pages().items() if (ROOT / "docs" / name).read_text("utf-8") != text]
    assert not stale, "Run make docs."


def test_the_readme_lists_every_page():
    table = (ROOT / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    pages = [page.relative_to(ROOT).as_posix() for page in PAGES if page.name != "README.md"]
    assert not [page for page in pages if f"({page})" not in table]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
