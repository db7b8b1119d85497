"""git and dbt, as the tests run them."""

import os
import subprocess
import sys


def commit_all(folder):
    """Makes the folder a git repository with the tag `release`, and returns its address."""
    author = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for command in (["init", "--quiet"], ["add", "."], [*author, "commit", "-qm", "Test"], ["tag", "release"]):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return folder.as_uri()


def dbt(folder, *arguments, fails=False):
    """Returns what it printed."""
    start = "import gc; gc.set_threshold(200_000); from dbt.cli.main import cli; cli()"
    result = subprocess.run(
        [sys.executable, "-c", start, *arguments, "--log-level-file", "none", "--no-use-colors"],
        cwd=folder,
        env=os.environ | {"GROUNDFISH_CORES": "2"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert bool(result.returncode) == fails, result.stdout[-3000:] + result.stderr
    return result.stdout
