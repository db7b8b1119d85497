"""Whole commands, as a user runs them."""

import shlex
import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks import Result, watch
from groundfish.database import open_results
from groundfish.starter import write_starter
from groundfish.writing import add_assessment, built_in
from reference import merged

GROUNDFISH = Path(sys.executable).with_name("groundfish")


def _build(folder: Path, *options: object) -> tuple[float, float]:
    return watch([GROUNDFISH, "build", "--db", folder / "db.duckdb", *options])[:2]


def start_up() -> Iterator[Result]:
    for arguments, limit in ((["--help"], 0.5), (["sql", "select 1"], 1.5)):
        seconds, peaks, _ = zip(*(watch([GROUNDFISH, *arguments]) for _ in range(5)), strict=True)
        yield Result(
            f"`groundfish {shlex.join(arguments)}`", statistics.median(seconds), "s", limit, peak_mb=max(peaks)
        )


def built_in_build() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        seconds, peak_mb = _build(Path(name))
        with open_results(Path(name) / "db.duckdb") as connection:
            ((in_functions,),) = connection.sql(
                "select sum(value::double) from run.facts where kind = 'function_seconds'"
            ).fetchall()
    yield Result("Built-in build", seconds, "s", 60, peak_mb=peak_mb)
    yield Result("Built-in build, memory", peak_mb, "MB", 1000, peak_mb=peak_mb)
    yield Result("Built-in build, time in UDFs", 100 * in_functions / seconds, "%", 33.3, peak_mb=peak_mb)


def one_tier_5_stock() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        write_starter(Path(name) / "data", "bsai_shortraker_2012", [])
        seconds, peak_mb = _build(Path(name), "--data", Path(name) / "data")
    yield Result("`build --data`, one Tier 5 stock", seconds, "s", 20, peak_mb=peak_mb)


def many_assessments() -> Iterator[Result]:
    """Half are the shortraker's three models, and half an age-structured fit with its projection."""
    rockfish = built_in("example_rockfish")
    rockfish["settings"] = [row for row in rockfish["settings"] if row["model"] != "base"]  # its diagnostics
    kinds, measured = [built_in("bsai_shortraker_2012"), rockfish], {}
    for count in (10, 100):
        copies = [
            {table: [row | {"assessment": f"stock_{i}"} for row in rows] for table, rows in kinds[i % 2].items()}
            for i in range(count)
        ]
        with tempfile.TemporaryDirectory() as name:
            add_assessment(Path(name) / "data", merged(copies))
            measured[count] = _build(Path(name), "--data", Path(name) / "data")
        yield Result(f"{count} assessments", measured[count][0], "s", peak_mb=measured[count][1])
    yield from _growth("10 to 100 assessments", measured[10], measured[100])


def trip_logbooks() -> Iterator[Result]:
    """The example's yearly totals, dealt out over trips."""
    measured = {}
    for rows in (0, 10**6, 10**7):
        with tempfile.TemporaryDirectory() as name:
            write_starter(data := Path(name) / "data", "example_sport", [])
            if rows:
                duckdb.execute(
                    f"""create or replace table totals as
                    from read_csv('{data / "sport_logbook.csv"}', all_varchar = true);
                    copy (
                        select totals.* replace ('trip ' || i as trip, (fish::int + i) // n as fish)
                        from totals, (select {rows} // count(*) + 1 as n from totals), range({rows} // 200) as trips (i)
                        where i < n
                    ) to '{data / "sport_logbook.csv"}'"""
                )
            measured[rows] = _build(Path(name), "--data", data)
    yield Result("Sport, yearly totals", measured[0][0], "s", peak_mb=measured[0][1])
    yield Result("Sport, 1 million logbook rows", measured[10**6][0], "s", peak_mb=measured[10**6][1])
    seconds, peak_mb = measured[10**7]
    yield Result("Sport, 10 million rows, beyond the totals", seconds - measured[0][0], "s", 60, peak_mb=peak_mb)
    yield Result("Sport, 10 million rows, memory", peak_mb, "MB", 4000, peak_mb=peak_mb)
    yield from _growth("1 to 10 million rows", measured[10**6], measured[10**7])


def _growth(name: str, small: tuple[float, float], large: tuple[float, float]) -> Iterator[Result]:
    for what, before, after in zip(("time", "memory"), small, large, strict=True):
        yield Result(f"{name}, growth in {what}", after / before, "times", 10, peak_mb=large[1])


CASES = [start_up, built_in_build, one_tier_5_stock, many_assessments, trip_logbooks]
