"""The plan that a build runs: dbt's compiled SQL, and a database of empty tables under their contracts.

It is compiled once for each version of the project's files, and kept in the user's cache under a fingerprint of them.
"""

import hashlib
import json
import os
import zlib
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import platformdirs
from filelock import FileLock

from groundfish.project import PROJECT
from groundfish_udfs.declare import declared_functions
from groundfish_udfs.inputs import emptiness
from groundfish_udfs.inputs.schema import load_schema
from groundfish_udfs.sql.facts import versions
from groundfish_udfs.sql.types import result_type

_PLANS_KEPT = 8
_READ_BY_DBT = (".sql", ".yml", ".yaml", ".md", ".py", ".csv")


@dataclass(frozen=True)
class Step:
    name: str  # a table or view with its schema, or a test
    kind: Literal["seed", "view", "table", "test", "warning"]  # a warning is a test that fails nothing
    sql: str
    parents: list[str]
    needs: list[list[str]]  # it can have rows only if every table of one of these lists has


@dataclass(frozen=True)
class Plan:
    fingerprint: str
    steps: dict[str, Step]  # in order of dependency
    empty_database: bytes
    is_kept: bool  # whether the cache could be written


_current: dict[str, Plan] = {}


def cache_folder() -> Path:
    return Path(os.environ.get("GROUNDFISH_CACHE") or platformdirs.user_cache_dir("groundfish", appauthor=False))


def current_plan(on_compile: Callable[[], None] = lambda: None) -> Plan:
    while (key := fingerprint()) not in _current:
        load_schema.cache_clear()
        _current.clear()
        path = cache_folder() / f"{key}.plan"
        if plan := _read(path) or _compile(path, on_compile):
            _current[key] = plan
    return _current[key]


def fingerprint() -> str:
    """Of all that goes into a plan. The seeds' rows do not."""
    digest = hashlib.sha256()
    for path in (
        PROJECT / "dbt_project.yml",
        PROJECT / "profiles.yml",
        Path(__file__).with_name("compiling.py"),
        Path(emptiness.__file__),
    ):
        digest.update(path.read_bytes())
    for top in ("macros", "models", "seeds", "tests/dbt"):
        for place, _, names in sorted(os.walk(PROJECT / top)):
            within = place.removeprefix(str(PROJECT)).replace(os.sep, "/")
            for name in sorted(name for name in names if name.endswith(_READ_BY_DBT) and not name.startswith(".")):
                digest.update(f"\0{within}/{name}\0".encode())
                if not name.endswith(".csv"):
                    with open(f"{place}/{name}", "rb", buffering=0) as file:  # noqa: PTH123  Path is far slower
                        digest.update(file.read())
    libraries = [versions()[name] for name in ("duckdb", "dbt-core", "dbt-duckdb")]
    digest.update(repr([libraries, [(name, result_type(f)) for name, f in declared_functions().items()]]).encode())
    return digest.hexdigest()


def _compile(path: Path, on_compile: Callable[[], None]) -> Plan | None:
    """Nothing, if a file was edited meanwhile."""
    from groundfish.building.compiling import compile_project

    on_compile()
    with ExitStack() as stack:
        with suppress(OSError):  # builds that start together compile once
            path.parent.mkdir(parents=True, exist_ok=True)
            stack.enter_context(FileLock(path.with_name("compiling.lock")))
        if plan := _read(path):
            return plan
        steps, database = compile_project()
        if fingerprint() != path.stem:
            return None
        packed = zlib.compress(json.dumps([path.stem, steps]).encode() + b"\n" + database, 1)
        with suppress(OSError):
            (draft := path.with_suffix(".part")).write_bytes(hashlib.sha256(packed).digest() + packed)
            draft.replace(path)
            for old in sorted(path.parent.glob("*.plan"), key=lambda each: each.stat().st_mtime)[:-_PLANS_KEPT]:
                old.unlink()
        return _read(path) or _plan(path.stem, steps, database, is_kept=False)


def _read(path: Path) -> Plan | None:
    """Nothing, if it is absent, damaged, or another version's."""
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    if hashlib.sha256(stored[32:]).digest() != stored[:32]:
        return None
    head, _, database = zlib.decompress(stored[32:]).partition(b"\n")
    key, steps = json.loads(head)
    return _plan(key, steps, database, is_kept=True) if key == path.stem else None


def _plan(key: str, steps: list[dict], database: bytes, *, is_kept: bool) -> Plan:
    return Plan(key, {step["name"]: Step(**step) for step in steps}, database, is_kept)
