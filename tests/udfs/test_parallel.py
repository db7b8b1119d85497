import os
import time
from functools import partial

import pytest

from groundfish_udfs import parallel


@pytest.fixture(autouse=True)
def helper_is_ready(monkeypatch):
    monkeypatch.setenv("GROUNDFISH_CORES", "2")
    monkeypatch.setattr(parallel, "_WORTH_HELP_SECONDS", 0)


def wait_for_help(folder, refused, task):
    """The first task ends only once another process has taken one."""
    (folder / str(os.getpid())).touch()
    for _ in range(6000):
        if len(list(folder.iterdir())) > 1:
            break
        time.sleep(0.01)
    if task in refused:
        raise ValueError(task)
    return task * task


def by_value(function):
    """Another process cannot import a test module, and is sent a lambda's code instead."""
    return type(function)(function.__code__, {"os": os, "time": time, "__name__": "sent"})


def test_results_keep_their_order_and_two_processes_work(tmp_path):
    work = partial(by_value(wait_for_help), tmp_path, ())
    assert parallel.spread(work, range(50), "squares") == [i * i for i in range(50)]
    assert len(list(tmp_path.iterdir())) == 2


def test_the_earliest_tasks_error_is_the_one_raised(tmp_path):
    with pytest.raises(ValueError, match=r"^3$"):
        parallel.spread(partial(by_value(wait_for_help), tmp_path, (3, 49)), range(50), "squares")


def test_fits_through_sql_are_identical_on_one_core_and_two(sql, monkeypatch):
    parallel._pool().submit(parallel._run_batch, abs, []).result()
    query = """select smooth_survey(list({'year': 2000 + i, 'value': 100 + hash(s, i) % 90, 'cv': 0.1}))
        from range(150) as a (s), range(12) as b (i) group by s order by s"""
    on_two = sql.sql(query).fetchall()
    monkeypatch.setenv("GROUNDFISH_CORES", "1")
    assert sql.sql(query).fetchall() == on_two
