import gc
import os
import subprocess
import sys

import pytest
from filelock import FileLock
from hypothesis import settings

import groundfish
from groundfish.starter import write_starter
from helpers import ROOT, need_shared
from reference import DATABASE

# The tests run on every core already. Plain dbt and test_parallel.py use two, and must give the same results.
os.environ.setdefault("GROUNDFISH_CORES", "1")
gc.set_threshold(100_000)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
SOURCES = ("app", "udfs", "models", "macros", "seeds", "reference", "tests/dbt")


def built(database, *command):
    """Builds are slow, so a database serves until a source file changes."""
    database.parent.mkdir(exist_ok=True)
    with FileLock(f"{database}.test-lock"):
        files = [path for source in SOURCES for path in (ROOT / source).rglob("*.*") if path.suffix != ".pyc"]
        if not database.exists() or database.stat().st_mtime < max(path.stat().st_mtime for path in files):
            result = subprocess.run(
                [sys.executable, "-m", *command], cwd=ROOT, capture_output=True, text=True, check=False
            )
            assert result.returncode == 0, result.stderr
    return database


@pytest.fixture(scope="session")
def built_in_path():
    database = ROOT / "build" / "built_in.duckdb"
    return built(database, "groundfish", "build", "--db", database)


@pytest.fixture(scope="session")
def built_in(built_in_path):
    return groundfish.connect(built_in_path)


@pytest.fixture(scope="session")
def reference():
    need_shared()
    return groundfish.connect(built(DATABASE, "reference"))


@pytest.fixture(scope="session")
def sql():
    return groundfish.connect(None)


@pytest.fixture
def starter(tmp_path):
    """A folder that holds a built-in assessment's inputs."""

    def make(assessment="bsai_shortraker_2012"):
        write_starter(tmp_path / assessment, assessment, [])
        return tmp_path / assessment

    return make


def pytest_collection_modifyitems(items):
    """The slow files go first, so that neither core is left with one at the end. The first two start with different
    shared databases, so that neither waits for the other's."""
    first = ["test_plain_dbt", "test_report", "test_dbt_package", "test_installed", "test_manual", "test_plan"]
    first += ["test_releases"]
    items.sort(key=lambda item: first.index(item.path.stem) if item.path.stem in first else len(first))
