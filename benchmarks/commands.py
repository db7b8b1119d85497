"""Whole commands, as a user runs them."""

import os
import shlex
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import duckdb
import psutil

import groundfish
from benchmarks import Result, watch
from groundfish.project import input_schema
from groundfish.starter import write_starter
from groundfish.writing import add_assessment, built_in, for_assessment
from reference import SHARED, merged, northern

GROUNDFISH = Path(sys.executable).with_name("groundfish")


def _build(folder: Path, *options: object) -> tuple[float, float]:
    return watch([GROUNDFISH, "build", "--db", folder / "db.duckdb", *options])[:2]


def _in_units(name: str, measure: Callable[[], tuple[float, float]], limit: float | None, repeats: int = 3) -> Result:
    """As a ratio to `groundfish sql 'select 1'`, timed in turn with it, since the machine's speed varies."""
    runs = [(watch([GROUNDFISH, "sql", "select 1"])[0], *measure()) for _ in range(repeats)]
    unit, seconds, peak_mb = (statistics.median(column) for column in zip(*runs, strict=True))
    return Result(name, seconds / unit, "units", limit, peak_mb=peak_mb, note=f"{seconds:.2f} s; unit {unit:.2f} s")


def _skates(folder: Path, count: int) -> Path:
    """The tutorial's stock, at as many sizes."""
    survey = [(41200, 0.12), (52900, 0.14), (47300, 0.11), (33800, 0.13), (30100, 0.12), (36400, 0.1)]
    copies = [
        for_assessment(
            f"skate_{n}",
            {
                "assessments": [{"stock": "Made-up skate", "year": 2024, "provenance": "simulated"}],
                "survey_indices": [
                    {"survey": "trawl", "year": 2013 + 2 * i, "value": value + n, "cv": cv}
                    for i, (value, cv) in enumerate(survey)
                ],
                "catch": [{"year": year, "catch_t": t} for year, t in ((2022, 1810), (2023, 2040), (2024, 1570))],
                "models": [{"model": "smoother", "method": "random_walk"}],
                "components": [{"component": "skate", "tier": 5, "model": "smoother", "natural_mortality": 0.1}],
            },
        )
        for n in range(count)
    ]
    add_assessment(folder / str(count), merged(copies))
    return folder / str(count)


def _what_if(name: str, folder: Path, change: str, limit: float) -> Result:
    """In a running process, by the Python function, which gives every mart."""
    with groundfish.connect(folder / "db.duckdb") as connection:
        ((assessment,),) = connection.sql("select assessment from assessments").fetchall()

    def ask() -> tuple[float, float]:
        started = time.perf_counter()
        groundfish.what_if(folder / "db.duckdb", assessment, change).sql("from harvest_specs").fetchall()
        return time.perf_counter() - started, psutil.Process().memory_info().rss / 1e6

    ask()
    return _in_units(name, ask, limit, 5)


def start_up() -> Iterator[Result]:
    for arguments, limit in ((["--help"], 0.5), (["sql", "select 1"], 1.5)):
        seconds, peaks, _ = zip(*(watch([GROUNDFISH, *arguments]) for _ in range(5)), strict=True)
        yield Result(
            f"`groundfish {shlex.join(arguments)}`", statistics.median(seconds), "s", limit, peak_mb=max(peaks)
        )


def first_build() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        os.environ["GROUNDFISH_CACHE"] = name
        seconds, peak_mb = _build(Path(name), "--data", _skates(Path(name), 1))
    yield Result("The first build after an install or an edit", seconds, "s", peak_mb=peak_mb)


def one_tier_5_stock() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        data = _skates(folder := Path(name), 1)

        def build_here() -> tuple[float, float]:
            started = time.perf_counter()
            groundfish.build(data, folder / "db.duckdb").close()
            return time.perf_counter() - started, psutil.Process().memory_info().rss / 1e6

        build_here()
        yield _in_units("The tutorial's stock, files to database", lambda: _build(folder, "--data", data), 4, 5)
        yield _in_units("The same again in one Python process", build_here, 1, 5)
        yield _what_if("A what-if on it", folder, "update components set natural_mortality = 0.12", 1)


def northern_build() -> Iterator[Result]:
    if not SHARED.is_dir():
        return
    (tables,) = [case for case in northern.cases() if case["assessments"][0]["assessment"] == "bsai_northern_2019"]
    kept = {None, "base", *(row["model"] for row in tables["components"])}
    tables = {name: [row for row in rows if row.get("model") in kept] for name, rows in tables.items()}
    diagnostics = input_schema().methods["diagnostics"].settings
    tables["settings"] = [row for row in tables["settings"] if row["setting"] not in diagnostics]
    with tempfile.TemporaryDirectory() as name:
        add_assessment(data := Path(name) / "data", tables)
        yield _in_units("Northern rockfish 2019 with its projection", lambda: _build(Path(name), "--data", data), 8)
        yield _what_if("A what-if that refits it", Path(name), "update survey_indices set value = 1.1 * value", 3)


def stock_synthesis_run() -> Iterator[Result]:
    if not (run := SHARED / "stock-synthesis" / "data" / "runs" / "flathead_2024").is_dir():
        return

    def import_and_build() -> tuple[float, float]:
        with tempfile.TemporaryDirectory() as name:
            data = Path(name) / "data"
            imported = watch([GROUNDFISH, "import", "ss3", run, "--assessment", "flathead", "--into", data])
            built = _build(Path(name), "--data", data)
        return imported[0] + built[0], max(imported[1], built[1])

    yield _in_units("Flathead sole 2024, from Report.sso to database", import_and_build, 8)


def built_in_build() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        yield (result := _in_units("All built-in assessments", lambda: _build(Path(name)), 20))
    yield Result("All built-in assessments, memory", result.peak_mb or 0, "MB", 700, peak_mb=result.peak_mb)


def built_in_reports() -> Iterator[Result]:
    """In processor time, since a build can use several cores and a report uses one."""

    def processor_seconds(*arguments: object) -> float:
        before = os.times()
        watch([GROUNDFISH, *arguments])
        return sum(os.times()[2:4]) - sum(before[2:4])

    with tempfile.TemporaryDirectory() as name:
        _build(folder := Path(name))  # which compiles the plan, if that is needed
        database = "--db", folder / "db.duckdb"
        build = processor_seconds("build", *database)
        for form, limit in (("html", 1), ("docx", None)):
            seconds = processor_seconds("report", *database, "--format", form, "--out", folder / form)
            note = f"{seconds:.1f} s; build {build:.1f} s"
            yield Result(f"Reports of all built-in assessments, as {form}", seconds / build, "builds", limit, note=note)


def many_tier_5_stocks() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        builds = [partial(_build, Path(name), "--data", _skates(Path(name), count)) for count in (100, 1000)]
        yield _in_units("100 Tier 5 assessments", builds[0], 12)
        yield from _growth("100 to 1,000 Tier 5 assessments", builds[0](), builds[1]())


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
        yield Result(f"{count} mixed assessments", measured[count][0], "s", peak_mb=measured[count][1])
    yield from _growth("10 to 100 mixed assessments", measured[10], measured[100])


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


CASES = [
    start_up,
    first_build,
    one_tier_5_stock,
    northern_build,
    stock_synthesis_run,
    built_in_build,
    built_in_reports,
    many_tier_5_stocks,
    many_assessments,
    trip_logbooks,
]
