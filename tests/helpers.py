import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from groundfish.readers.folder import check, read_inputs
from groundfish.writing import add_assessment, for_assessment
from reference import SHARED

ROOT = Path(__file__).resolve().parents[1]


def run(*arguments, cwd=None, stdin=None):
    """The command line, as a user runs it."""
    command = [sys.executable, "-m", "groundfish", *map(str, arguments)]
    result = subprocess.run(command, cwd=cwd, input=stdin, capture_output=True, text=True, check=False)
    assert "Traceback" not in result.stderr and "unexpectedly" not in result.stderr, result.stderr
    return result


def succeed(*arguments, **options):
    result = run(*arguments, **options)
    assert result.returncode == 0, result.stderr
    return result


def copy_of_checkout(folder):
    """The project's own files, without the results and folders of data that may stand beside them."""
    for name in ("analyses", "app", "macros", "models", "reference", "seeds", "tests", "udfs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Makefile", "README.md", "dbt_project.yml", "profiles.yml", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, folder)
    return folder


def need_shared():
    if not SHARED.is_dir():
        reason = "the agency data is not in ../shared"
        (pytest.fail if os.environ.get("GROUNDFISH_REQUIRE_REFERENCE") else pytest.skip)(reason)


def expected(path):
    """A kit's table, for use in SQL."""
    return f"read_csv('{SHARED / path}.csv')"


def one(connection, query, *parameters):
    (row,) = connection.execute(query, parameters).fetchall()
    return row[0] if len(row) == 1 else row


def rows(connection, query, *parameters):
    return connection.sql(query, params=parameters).to_arrow_table().to_pylist()


def mapping(connection, query, *parameters):
    return dict(connection.execute(query, parameters).fetchall())


def marts(connection):
    names = connection.sql("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
    return {name: connection.sql(f"from marts.{name} order by all").fetchall() for (name,) in names}


def write_stock(folder, name="stock", year=2020, **tables):
    add_assessment(folder, for_assessment(name, {"assessments": [{"stock": name, "year": year}]} | tables))


def faults_in(folder):
    inputs = read_inputs(folder)
    check(inputs).close()
    return "\n".join(str(fault) for fault in inputs.faults if not fault.is_note)


def checked_tables(folder):
    """Every input as the models would see it."""
    inputs = read_inputs(folder)
    with check(inputs) as connection:
        assert not [str(fault) for fault in inputs.faults if not fault.is_note]
        return {
            name: connection.sql(f'select * exclude (_line) from "{name}" order by all').fetchall()
            for name in inputs.places
        }


def read_csv(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def write_csv(path, table, encoding="utf-8", **dialect):
    with path.open("w", newline="", encoding=encoding) as file:
        csv.writer(file, **dialect).writerows(table)


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def append(path, line):
    path.write_text(path.read_text(encoding="utf-8") + line + "\n", encoding="utf-8")
