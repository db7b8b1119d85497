"""Reads a database as a BI tool would: through SQLAlchemy and the oldest DuckDB that opens it, with no groundfish.

`make test` runs this file to install the two in a folder of their own. A test installs them if they are absent.
"""

import json
import subprocess
import sys
from pathlib import Path

from filelock import FileLock

VERSION = "1.1.0" if sys.version_info < (3, 13) else "1.1.3"  # 1.1.0 has no wheel for Python 3.13
FOLDER = Path(__file__).resolve().parents[1] / "build" / f"sqlalchemy-duckdb-{VERSION}-{sys.implementation.cache_tag}"
# Later versions of SQLAlchemy ask for catalog tables that this DuckDB lacks.
_PACKAGES = f"duckdb=={VERSION} duckdb-engine==0.17.0 sqlalchemy==2.0.36 packaging==26.4 typing_extensions==4.16.0"
_READER = """
import json, sys
folder, path, queries = json.load(sys.stdin)
sys.path.insert(0, folder)
import sqlalchemy
engine = sqlalchemy.create_engine(sqlalchemy.URL.create("duckdb", database=path), connect_args={"read_only": True})
with engine.connect() as connection:
    marts = sqlalchemy.MetaData(schema="marts")
    def statement(query):
        if query.isidentifier():
            return sqlalchemy.Table(query, marts, autoload_with=connection).select()
        return sqlalchemy.text(query)
    json.dump([list(map(list, connection.execute(statement(query)))) for query in queries], sys.stdout, default=str)
"""


def install():
    FOLDER.parent.mkdir(exist_ok=True)
    with FileLock(f"{FOLDER}.lock"):
        if not (FOLDER / ".installed").exists():
            options = "--quiet", "--no-deps", "--no-compile", "--upgrade", "--target", FOLDER
            subprocess.run([sys.executable, "-m", "pip", "install", *options, *_PACKAGES.split()], check=True)
            (FOLDER / ".installed").touch()


def read(database, *queries):
    """Each query's rows, as tuples, with dates as text. A mart's bare name stands for the whole of it, with the columns
    that SQLAlchemy finds there."""
    install()
    request = json.dumps([str(FOLDER), str(database), queries])
    command = [sys.executable, "-I", "-S", "-c", _READER]
    result = subprocess.run(command, input=request, capture_output=True, encoding="utf-8", check=False)
    assert result.returncode == 0, result.stderr
    return [list(map(tuple, rows)) for rows in json.loads(result.stdout)]


if __name__ == "__main__":
    install()
