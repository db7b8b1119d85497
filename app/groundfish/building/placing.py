"""Keeps the last database whole: a build works in a folder beside it, and replaces it in one step at the end."""

import shutil
import tempfile
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from groundfish.database import OFFLINE, attach
from groundfish_udfs.errors import GroundfishError

_OBJECTS = """
select schema_name || '.' || table_name from duckdb_tables() where database_name = 'old'
union all select schema_name || '.' || view_name from duckdb_views() where database_name = 'old' and not internal
union all select schema_name || '.' || function_name from duckdb_functions() where database_name = 'old'
"""


class _InUse(Exception):
    """Another program has the database open for writing."""


@contextmanager
def workspace(database: Path, on_wait: Callable[[], None]) -> Iterator[Path]:
    """A private folder beside the database. Builds of one database take turns."""
    database = database.resolve()
    database.parent.mkdir(parents=True, exist_ok=True)
    prefix = f".groundfish-{database.name.replace('?', '%3F')}-"  # DuckDB cannot write under a path with a ?
    lock = FileLock(database.with_name(f".{database.name}.lock"))
    try:
        lock.acquire(timeout=0)
    except Timeout:
        on_wait()
        lock.acquire()
    try:
        _refuse_other_files(database)
        for left_over in database.parent.iterdir():  # from a build that was killed
            if left_over.name.startswith(prefix) and "-" not in left_over.name.removeprefix(prefix):
                shutil.rmtree(left_over, ignore_errors=True)
        with tempfile.TemporaryDirectory(prefix=prefix, dir=database.parent, ignore_cleanup_errors=True) as folder:
            yield Path(folder)
    finally:
        lock.release()


def move_into_place(built: Path, database: Path, ours: Collection[str], finish: Callable[[], None]) -> list[str]:
    """Replace the database, and return what the user should know. `ours` names the tables that a build makes, and
    `finish` writes the new file out while the old one is looked at."""
    target, notes = database.resolve(), []
    with ThreadPoolExecutor(1) as pool:
        looked_at = pool.submit(_own_objects, target, ours)
        finish()
    try:
        if own := looked_at.result():
            copy = next(path for n in count(1) if not (path := _beside(database, f"previous-{n}")).exists())
            shutil.copy2(target, copy)
            notes.append(f"The last database held {', '.join(own[:5])} of your own. It is kept as {copy}.")
        _log_of(target).unlink(missing_ok=True)
        built.replace(target)
    except (_InUse, PermissionError):
        kept = keep_aside(built, database, "new")
        raise GroundfishError(
            f"The build passed, but another program has {database} open. The result is in {kept}. "
            f"Close that program, then rename the result to {database.name} or build again."
        ) from None
    return notes


def keep_aside(built: Path, database: Path, label: str) -> Path:
    """Under the first such name that is free, or holds an earlier result that can be replaced."""
    names = (_beside(database, label if n == 1 else f"{label}-{n}") for n in count(1))
    while (kept := next(names)).exists():
        with suppress(PermissionError):  # Windows will not replace a file that is open
            if _is_earlier_result(kept):
                return built.replace(kept)
    return built.replace(kept)


def _beside(database: Path, label: str) -> Path:
    return database.with_name(f"{database.stem}.{label}{database.suffix}")


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


@contextmanager
def _opened(database: Path, options: str = "read_only") -> Iterator[duckdb.DuckDBPyConnection]:
    with duckdb.connect(config=OFFLINE | {"threads": 1}) as connection:
        try:
            attach(connection, database, "old", options)
        except duckdb.Error as error:
            if any(sign in str(error).lower() for sign in ("could not set lock", "another process", "handle conflict")):
                raise _InUse from None
            raise
        yield connection.execute("use old")


def _is_ours(path: Path) -> bool:
    """Whether a build made it, finished or not."""
    try:
        with _opened(path) as connection:
            connection.execute("from run.facts, raw.assessments limit 0")
    except duckdb.Error:
        return False
    return True


def _is_earlier_result(path: Path) -> bool:
    try:
        return _is_ours(path)
    except _InUse:
        return False


def _not_ours(database: Path) -> GroundfishError:
    return GroundfishError(f"{database} was not made by groundfish, so it is left alone. Name another file with --db.")


def _refuse_other_files(database: Path) -> None:
    """Before any work. Whether a DuckDB file is ours is asked once, just before it is replaced."""
    if database.is_dir():
        raise _not_ours(database)
    with suppress(FileNotFoundError, PermissionError), database.open("rb") as file:
        if (start := file.read(12)) and start[8:] != b"DUCK":
            raise _not_ours(database)


def _own_objects(database: Path, ours: Collection[str]) -> list[str]:
    """What the user added, in any schema."""
    if not database.exists() or not database.stat().st_size:
        return []
    try:
        # Opening it for writing folds in a log left by a writer that died, which must not meet the new file.
        with _opened(database, "read_write" if _log_of(database).exists() else "read_only") as connection:
            connection.execute("from run.facts, raw.assessments limit 0")
            found = {name for (name,) in connection.execute(_OBJECTS).fetchall()}
            if "run.models" not in found:  # a first release's failed build, which lists no models
                return []
            models = connection.execute("select schema_name || '.' || name from run.models").fetchall()
    except duckdb.Error:
        raise _not_ours(database) from None
    return sorted(found - {"run.facts", "run.models", *ours, *(n for (n,) in models)})
