import csv
import io
import os
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from unittest import mock

import pytest

from groundfish.cli import main
from groundfish.readers.folder import check, read_inputs
from groundfish.writing import add_assessment, for_assessment
from reference import SHARED

ROOT = Path(__file__).resolve().parents[1]
# A change to the tutorial's skate: a production model, with a flat index that it cannot fit.
UNFITTABLE = """update models set method = 'production'; delete from catch; delete from survey_indices;
insert into catch (year, catch_t) select range, 50 from range(2013, 2025);
insert into survey_indices (survey, year, value, cv) select 'trawl', range, 1000, 0.2 from range(2013, 2025)"""


def run(*arguments, cwd=".", stdin=""):
    """The command line, in this process, which spares its start. test_manual.py runs it as a program."""
    out, errors, code = io.StringIO(), io.StringIO(), 0
    with (
        chdir(cwd),
        redirect_stdout(out),
        redirect_stderr(errors),
        mock.patch.multiple(sys, argv=["groundfish", *map(str, arguments)], stdin=io.StringIO(stdin)),
        mock.patch("signal.signal"),
    ):
        try:
            main()
        except SystemExit as stop:
            code = 1 if isinstance(stop.code, str) else stop.code or 0
            print(stop.code if isinstance(stop.code, str) else "", end="", file=errors)
    assert "unexpectedly" not in errors.getvalue(), errors.getvalue()
    return subprocess.CompletedProcess(arguments, code, out.getvalue(), errors.getvalue())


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
    names = connection.sql("select table_name from duckdb_tables() where schema_name = 'marts' order by all").fetchall()
    return {name: connection.sql(f"from marts.{name} order by all").fetchall() for (name,) in names}


def tier_5_stock(scale=1.0, method="random_walk"):
    """The tutorial's skate, whose ABC is 2,655.1 t."""
    values = [(41200, 0.12), (52900, 0.14), (47300, 0.11), (33800, 0.13), (30100, 0.12), (36400, 0.1)]
    return {
        "survey_indices": [
            {"survey": "trawl", "year": 2013 + 2 * i, "value": scale * value, "cv": cv}
            for i, (value, cv) in enumerate(values)
        ],
        "catch": [{"year": year, "catch_t": scale * t} for year, t in ((2022, 1810), (2023, 2040), (2024, 1570))],
        "models": [{"model": "smoother", "method": method}],
        "components": [{"component": "skate", "tier": 5, "model": "smoother", "natural_mortality": 0.1}],
    }


def first_abcs(connection):
    query = "select assessment, arg_min(abc, year) from marts.harvest_specs where component = 'total' group by all"
    return mapping(connection, query)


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
            for name, frame in inputs.frames.items()
            if frame.height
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
