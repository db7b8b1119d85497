import os
import shutil
import signal
import subprocess
import sys
import time

import duckdb
import pytest

import groundfish
from helpers import one, run, succeed, write_stock


def stock(folder, catch_t):
    write_stock(folder, components=[{"component": "c", "tier": 6, "reference_catch_t": catch_t}])
    return folder


def start_build(data, database):
    command = [sys.executable, "-m", "groundfish", "build", "--data", data, "--db", database]
    return subprocess.Popen(
        command,
        env=os.environ | {"GROUNDFISH_CORES": "2"},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


def hold_open(database, read_only):
    script = f"import duckdb, sys; db = duckdb.connect(sys.argv[1], read_only={read_only}); print(flush=True); input()"
    process = subprocess.Popen([sys.executable, "-c", script, database], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    process.stdout.readline()
    return process


def ofl(database):
    with groundfish.connect(database) as connection:
        return one(connection, "select max(ofl) from marts.harvest_specs")


@pytest.fixture
def database(built_in_path, tmp_path):
    return shutil.copy(built_in_path, tmp_path / "db.duckdb")


def test_a_failed_fit_gives_no_limit_says_why_and_is_kept_aside(tmp_path, database):
    write_stock(
        tmp_path / "d",
        models=[{"model": "m", "method": "production"}],
        catch=[{"year": year, "catch_t": 50} for year in range(2010, 2021)],
        survey_indices=[{"survey": "s", "year": year, "value": 1000, "cv": 0.2} for year in range(2010, 2021)],
        components=[{"component": "c", "tier": 5, "model": "m", "natural_mortality": 0.1}],
    )
    before = database.read_bytes()
    result = run("build", "--data", tmp_path / "d", "--db", database)
    assert result.returncode == 1 and database.read_bytes() == before
    assert "stock, model m (total) did not converge: neither the survey nor the catch ever changes" in result.stderr
    with groundfish.connect(tmp_path / "db.failed.duckdb") as failed:
        assert one(failed, "select converged from marts.fits") is False
        assert one(failed, "select count(*) from marts.harvest_specs") == 0


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_build_leaves_the_last_database(tmp_path, database, starter, stop):
    before = database.read_bytes()
    with start_build(starter("example_rockfish"), database) as process:
        while process.poll() is None and not list(tmp_path.glob(".groundfish-*/built.duckdb")):
            time.sleep(0.005)
        os.killpg(process.pid, stop)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode != 0 and database.read_bytes() == before


def test_two_builds_at_once_beside_a_reader_both_pass_and_keep_the_users_tables(tmp_path, database):
    with duckdb.connect(database) as connection:
        connection.execute("create table mine as select 42 as answer")
    (tmp_path / ".groundfish-db.duckdb-killed").mkdir()
    reader = hold_open(database, read_only=True)
    builds = [start_build(stock(tmp_path / str(catch_t), catch_t), database) for catch_t in (5, 6)]
    errors = [process.communicate()[1] for process in builds]
    reader.communicate(b"\n")
    assert [process.returncode for process in builds] == [0, 0], errors
    assert ofl(database) in (5, 6) and not list(tmp_path.glob(".groundfish-*"))
    (kept,) = tmp_path.glob("db.previous-*")
    assert succeed("sql", "from mine", "--db", kept, "--format", "csv").stdout == "answer\n42\n"


def test_beside_a_writer_the_build_says_what_to_close_and_keeps_its_result(tmp_path, database):
    writer = hold_open(database, read_only=False)
    result = run("build", "--data", stock(tmp_path / "d", 7), "--db", database)
    writer.communicate(b"\n")
    assert result.returncode == 1 and "Close that program" in result.stderr
    assert ofl(tmp_path / "db.new.duckdb") == 7


@pytest.mark.parametrize("name", ["notes.txt", "catch.csv", "other.duckdb"])
def test_a_file_that_groundfish_did_not_make_is_never_overwritten(tmp_path, name):
    path = tmp_path / name
    if name.endswith("duckdb"):
        duckdb.connect(path).execute("create table t as select 1").close()
    else:
        path.write_text("a,b\n1,2\n")
    before = path.read_bytes()
    result = run("build", "--data", stock(tmp_path / "d", 5), "--db", path)
    assert result.returncode == 1 and "not made by groundfish" in result.stderr and path.read_bytes() == before
