"""The steps of docs/data-repository-workflow.yml, run as GitHub runs them. Only pip is a stand-in."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from helpers import ROOT, edit, succeed, tier_5_stock, write_stock
from programs import commit_all

TEXT = (ROOT / "docs" / "data-repository-workflow.yml").read_text(encoding="utf-8")
WORKFLOW = yaml.safe_load(TEXT)
SCRIPTS = {step["name"]: step["run"] for step in WORKFLOW["jobs"]["assess"]["steps"] if "run" in step}


@pytest.fixture
def step(tmp_path):
    """Runs one, and returns its exit status, what it printed and the job's summary."""
    (temporary := tmp_path / "temporary").mkdir()
    (summary := temporary / "summary.md").touch()
    (temporary / "pip").write_text('#!/bin/sh\necho pip "$@"; cat "$3"\n', encoding="utf-8")
    (temporary / "pip").chmod(0o755)
    path = os.pathsep.join([str(temporary), str(Path(sys.executable).parent), os.environ["PATH"]])
    runner = {"PATH": path, "RUNNER_TEMP": str(temporary), "GITHUB_STEP_SUMMARY": str(summary)}

    def run(name, **filled_in):
        result = subprocess.run(
            ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", SCRIPTS[name]],
            cwd=tmp_path,
            env=os.environ | runner | {key: str(value) for key, value in WORKFLOW["env"].items()} | filled_in,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        return result.returncode, result.stdout + result.stderr, summary.read_text(encoding="utf-8")

    return run


def test_it_installs_with_the_constraints_and_needs_nothing_that_a_fork_lacks(step, tmp_path):
    assert "vars." not in TEXT and "secrets." not in TEXT
    status, printed, _ = step("Install")
    assert status and "GROUNDFISH_URL: Fill it in" in printed
    (source := tmp_path / "source").mkdir()
    (source / "constraints.txt").write_text("duckdb==2.0.1\n", encoding="utf-8")
    status, printed, _ = step("Install", GROUNDFISH_URL=commit_all(source), GROUNDFISH_TAG="release")
    assert not status and "pip install --constraint" in printed and "duckdb==2.0.1" in printed


def test_a_serious_warning_fails_the_build(step, tmp_path):
    write_stock(tmp_path / "data", year=2024, **tier_5_stock())
    edit(tmp_path / "data" / "survey_indices.csv", "36400", "36.4")
    status, printed, _ = step("Build")
    assert status and "Warning" in printed and not (tmp_path / "groundfish.duckdb").exists()


def test_a_limit_that_moves_too_far_fails_with_the_difference_and_the_bridge_in_the_summary(step, tmp_path):
    write_stock(tmp_path / "base" / "data", year=2024, **tier_5_stock())
    write_stock(tmp_path / "data", year=2024, **tier_5_stock(scale=1.5))
    assert step("Build")[0] == 0 and (tmp_path / "report" / "index.html").exists()
    status, printed, summary = step("Compare with the base")
    assert status == 1 and "Moved by more than 20%" in printed
    pair = "base.duckdb", "groundfish.duckdb", "--format", "markdown"
    difference, bridge = (succeed(command, *pair, cwd=tmp_path).stdout for command in ("diff", "bridge"))
    assert summary == f"{difference}\n{bridge}"
    assert step("Compare with the base", FAIL_ABOVE_PERCENT="60")[0] == 0


def test_a_base_that_is_absent_warns_and_one_that_cannot_be_built_fails_with_the_reason(step, tmp_path):
    status, printed, summary = step("Compare with the base")
    assert status == 0 and "::warning::" in printed and "The base has no data" in summary
    write_stock(tmp_path / "base" / "data", year=2024, **tier_5_stock())
    edit(tmp_path / "base" / "data" / "catch.csv", "1810", "many")
    status, printed, summary = step("Compare with the base")
    assert status == 1 and "::error::The base cannot be built" in printed and "'many' is not a number" in summary
