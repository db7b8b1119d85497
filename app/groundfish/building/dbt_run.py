"""Runs dbt in a process of its own, which lets go of the database when it ends."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from groundfish_udfs.progress import PREFIX

_WAIT_AND_RUN = """
import json, os, sys
from dbt.cli.main import cli
import groundfish_udfs.sql.plugin

project, arguments = json.load(sys.stdin)
os.chdir(project)
cli(arguments)
"""
_OPTIONS = (
    "--project-dir . --profiles-dir . --log-format json --log-level-file none --no-use-colors --no-partial-parse "
    "--no-write-json --no-version-check"
)
_PYTHON_TRACE = re.compile(r"\n\s*At:\n.*", re.DOTALL)
_PREAMBLE = re.compile(r"^.*?(BadArgument|GroundfishError|Invalid Input Error): (?!Python exception)", re.DOTALL)


@contextmanager
def start_dbt() -> Iterator[subprocess.Popen[str]]:
    """dbt takes seconds to import, so it starts while the inputs are checked, and then waits for `run_dbt`."""
    # The user's settings for other dbt projects must not reach this one.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _WAIT_AND_RUN],
        env=environment | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def run_dbt(
    process: subprocess.Popen[str], project: Path, skipped: set[str], progress: Callable[[str, float], None]
) -> list[str]:
    """Build the models and run the tests. Returns the errors."""
    variables = json.dumps({"inputs_loaded": True, "skipped_methods": sorted(skipped)})
    arguments = ["build", "--exclude", "resource_type:seed", "--vars", variables, *_OPTIONS.split()]
    errors: list[str] = []
    last_lines: list[str] = []
    done = 0.0
    progress("Starting dbt", done)
    assert process.stdin and process.stdout
    with suppress(BrokenPipeError), process.stdin:  # if it has died, its output says why
        json.dump([str(project), arguments], process.stdin)
    try:
        for line in process.stdout:
            event = _event(line)
            if event["info"]["name"] == "LogStartLine":
                done = event["data"]["index"] / event["data"]["total"]
                progress(event["data"]["node_info"]["node_name"], done)
            elif event["info"]["name"] in ("RunResultError", "MainEncounteredError"):
                errors.append(_cause(event["info"]["msg"]))
            elif line.startswith(PREFIX):
                progress(line.removeprefix(PREFIX).strip(), done)
            last_lines = [*last_lines[-4:], event["info"]["msg"]]
    except BaseException:
        process.kill()  # before its folder is removed
        raise
    if process.wait() and not errors:
        errors = [f"  dbt stopped with code {process.returncode}, perhaps for lack of memory:", *last_lines]
    return errors


def _event(line: str) -> dict:
    try:
        event = json.loads(line)
    except ValueError:
        event = None
    return event if isinstance(event, dict) and "info" in event else {"info": {"name": "", "msg": line.rstrip()}}


def _cause(message: str) -> str:
    lines = _PREAMBLE.sub("", _PYTHON_TRACE.sub("", message)).strip().splitlines()
    return "\n".join(f"  {line.strip()}" for line in lines if line.strip())
