"""What differs on Windows, as far as another system can show it: the code page, closed pipes, open files, and processes
that are spawned."""

import ast
import csv
import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import groundfish
from groundfish.building import placing
from helpers import ROOT, append, marts, tier_5_stock, write_stock

NAME = "Łódź ホッケ é🐟"  # code page 1252 has only its ó and é
MAIN = "from groundfish.cli import main; main()"


@pytest.fixture(scope="module")
def cp1252(tmp_path_factory):
    """A real locale where one can be made. Elsewhere the streams have that code page, and files the stricter ASCII."""
    folder = tmp_path_factory.mktemp("locale")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("LC_", "LANG"))}
    environment |= {"PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": ""}
    command = ["localedef", "-f", "CP1252", "-i", "en_US", folder / "en_US.CP1252"]
    if shutil.which("localedef") and not subprocess.run(command, capture_output=True, check=False).returncode:
        environment |= {"LOCPATH": str(folder), "LC_ALL": "en_US.CP1252"}
    else:
        environment |= {"LC_ALL": "C", "PYTHONIOENCODING": "cp1252"}
    probe = "import sys, locale; assert sys.stdout.encoding == 'cp1252' and 'utf' not in locale.getencoding().lower()"
    subprocess.run([sys.executable, "-c", probe], env=environment, check=True)

    def command_line(*arguments, cwd, stdin=b"", status=0):
        command = [sys.executable, "-c", MAIN, *arguments]
        result = subprocess.run(command, cwd=cwd, env=environment, input=stdin, capture_output=True, check=False)
        assert result.returncode == status, result.stderr
        return (result.stderr if status else result.stdout).decode("utf-8")

    return command_line


@pytest.fixture(scope="module")
def built(tmp_path_factory, cp1252):
    """Its tables are in three encodings."""
    folder = tmp_path_factory.mktemp("windows")
    write_stock(folder / "data", NAME, 2024, **tier_5_stock())
    for name, encoding in (("catch", "utf-16"), ("survey_indices", "utf-8-sig")):
        path = folder / "data" / f"{name}.csv"
        path.write_text(path.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    printed = cp1252("build", "--data", "data", cwd=folder)
    assert NAME in printed and "2655.1" in printed
    return folder


def test_redirected_json_and_csv_are_utf_8(built, cp1252):
    query = "select assessment, 'a' || chr(10) || 'b' as lines from marts.assessments"
    expected = [{"assessment": NAME, "lines": "a\nb"}]
    assert json.loads(cp1252("sql", query, "--format", "json", cwd=built)) == expected
    assert list(csv.DictReader(io.StringIO(cp1252("sql", query, "--format", "csv", cwd=built), ""))) == expected


@pytest.mark.parametrize(("text", "encoding"), [(NAME, "utf-8"), (NAME, "utf-8-sig"), ("café €", "cp1252")])
def test_a_file_of_sql_is_read_as_an_editor_saved_it(tmp_path, cp1252, text, encoding):
    query = f"select '{text}' as name;\r\n".encode(encoding)
    assert json.loads(cp1252("sql", "--format", "json", stdin=query, cwd=tmp_path)) == [{"name": text}]


def test_reports_exports_differences_and_faults_keep_the_name(built, cp1252):
    cp1252("report", cwd=built)
    assert NAME in (built / "report" / "index.html").read_text(encoding="utf-8")
    cp1252("export", "--format", "csv", cwd=built)
    assert NAME in (built / "export" / "harvest_specs.csv").read_text(encoding="utf-8")
    write_stock(built / "more", NAME, 2024, **tier_5_stock(scale=2))
    groundfish.build(built / "more", built / "more.duckdb").close()
    assert NAME in cp1252("diff", "groundfish.duckdb", "more.duckdb", "--format", "markdown", cwd=built)
    append(built / "more" / "catch.csv", (built / "more" / "catch.csv").read_text(encoding="utf-8").splitlines()[-1])
    assert f"(assessment {NAME}" in cp1252("check", "more", cwd=built, status=1)


def test_init_writes_tables_that_check_reads(tmp_path, cp1252):
    cp1252("init", "stock", "--from", "seo_dsr_2015", cwd=tmp_path)
    assert "No faults" in cp1252("check", "stock", cwd=tmp_path)
    assert (tmp_path / "stock" / "README.md").read_text(encoding="utf-8")


def test_no_text_file_is_opened_without_an_encoding():
    """ruff finds `open`, and only those methods whose object it can tell is a path."""

    def lacks_encoding(call):
        name = getattr(call.func, "attr", "")
        words = [each.value for each in call.args if isinstance(each, ast.Constant)]
        is_path = name == "open" and len(words) == len(call.args)  # an archive's takes a member's name
        is_text = (is_path and not {"rb", "wb"} & set(words)) or name in ("read_text", "write_text")
        return is_text and "utf-8" not in words and "encoding" not in [each.arg for each in call.keywords]

    assert [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for folder in ("app", "udfs")
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and lacks_encoding(node)
    ] == []


EINVAL = """
import errno, os
def write(descriptor, data):
    raise OSError(errno.EINVAL, 'Invalid argument')
os.write = write
"""


@pytest.mark.parametrize("system", ["", EINVAL], ids=["EPIPE", "EINVAL"])
@pytest.mark.parametrize(("queries", "status"), [("from range(50000);", 0), ("from range(50000);\nselect x;", 1)])
def test_a_closed_pipe_is_quiet_and_hides_no_failure(tmp_path, system, queries, status):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-c", system + MAIN, "sql"]
    result = subprocess.run(
        command, cwd=tmp_path, input=queries.encode(), stdout=writing, stderr=subprocess.PIPE, check=False
    )
    os.close(writing)
    assert result.returncode == status and (status or not result.stderr)


def test_the_same_error_on_a_file_is_a_failure(tmp_path):
    with (tmp_path / "out.csv").open("wb") as file:
        command = [sys.executable, "-c", EINVAL + MAIN, "sql", "select 1"]
        assert subprocess.run(command, cwd=tmp_path, stdout=file, stderr=subprocess.DEVNULL, check=False).returncode


@pytest.fixture
def held_open(monkeypatch):
    """The names of files that cannot be replaced."""
    names, replace = set(), Path.replace

    def refuse(path, target):
        if Path(target).name in names:
            raise PermissionError(13, "Access is denied", str(target))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse)
    return names


def test_a_result_is_kept_when_the_database_and_the_last_one_kept_are_both_open(built, tmp_path, held_open):
    for name in ("db.duckdb", "db.new.duckdb", "built.duckdb"):
        shutil.copy(built / "groundfish.duckdb", tmp_path / name)
    held_open |= {"db.duckdb", "db.new.duckdb"}
    with pytest.raises(groundfish.GroundfishError, match=r"another program has .* is in .*db\.new-2\.duckdb"):
        placing.move_into_place(tmp_path / "built.duckdb", tmp_path / "db.duckdb", ["raw.catch"], lambda: None)
    assert (tmp_path / "db.new-2.duckdb").exists()


def test_an_import_changes_no_file_when_one_is_open(tmp_path, held_open):
    write_stock(tmp_path, "first", catch=tier_5_stock()["catch"])
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    held_open.add("catch.csv")
    with pytest.raises(groundfish.GroundfishError, match=r"Nothing was changed, since .*catch\.csv .* Close"):
        write_stock(tmp_path, "second", **tier_5_stock())
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


# A helper that fails leaves its work to the main process, so the script counts what the helpers finished.
SPAWNING = """
import multiprocessing, sys
from joblib.externals.loky.backend import context
import groundfish
from groundfish_udfs import parallel

if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    context.set_start_method("spawn")
    parallel._WORTH_HELP_SECONDS, parallel._IDLE_SECONDS, parallel._BATCH_SECONDS = 0, 600, 0.001
    pool, futures = parallel._pool(), []
    submit = pool.submit
    submit(parallel._run_batch, abs, []).result()
    pool.submit = lambda *arguments: futures.append(submit(*arguments)) or futures[-1]
    groundfish.build(*sys.argv[1:]).close()
    assert {type(each).__name__ for each in multiprocessing.active_children()} == {"SpawnProcess"}
    print(sum(len(future.result()) for future in futures))
"""


def test_diagnostics_in_spawned_processes_equal_those_in_one(starter, tmp_path):
    folder = starter("example_slope_rockfish")
    (tmp_path / "script.py").write_text(SPAWNING, encoding="utf-8")
    command = [sys.executable, tmp_path / "script.py", folder, tmp_path / "spawned.duckdb"]
    environment = os.environ | {"GROUNDFISH_CORES": "2"}
    result = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
    assert result.returncode == 0 and int(result.stdout) > 0, result.stderr
    alone = marts(groundfish.build(folder))
    assert alone["jitters"] and alone["self_tests"] and alone["hindcasts"]
    assert marts(groundfish.connect(tmp_path / "spawned.duckdb")) == alone
