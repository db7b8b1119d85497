"""Single fits. Those on agency data read the inputs that `make reference` has built, and are left out without it."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from typing import Any

import duckdb

import groundfish
from benchmarks import Result, median_seconds
from reference import DATABASE

_NORTHERN = "from intermediate.int_age_structured__inputs where assessment = 'bsai_northern_2019' and model = 'base'"
_MGCV = """
d <- read.csv(commandArgs(TRUE)[1]); for (n in c("year", "station", "stat_area")) d[[n]] <- factor(d[[n]])
fit <- function() mgcv::gam(rate ~ year + s(station, bs = "re") + s(stat_area, bs = "re"), data = d, gamma = 1.4)
invisible(fit()); cat(median(replicate(3, system.time(fit())[["elapsed"]])))
"""


def _reference() -> Iterator[duckdb.DuckDBPyConnection]:
    """The reference database once, or nothing."""
    if DATABASE.exists():
        yield groundfish.connect(DATABASE)
    else:
        print("Left out: it needs `make reference`.", file=sys.stderr)


def _time(connection: duckdb.DuckDBPyConnection, query: str, repeats: int = 5) -> float:
    """Through SQL, so that carrying the arguments and results counts too."""
    return median_seconds(lambda: connection.execute(f"create or replace temp table result as {query}"), repeats)


def smoothing() -> Iterator[Result]:
    connection = groundfish.connect(None)
    connection.execute(
        """select setseed(0.1); create table surveys as
        select series, 1990 + 2 * i as year, exp(sum(0.8 * (random() - 0.5)) over (partition by series order by i))
        * 1000 as value
        from range(1000) as s (series), range(15) as t (i)"""
    )
    query = "select smooth_survey(list({'year': year, 'value': value, 'cv': 0.15})) from surveys group by series"
    yield Result(
        "`smooth_survey`, 1,000 series of 15", _time(connection, query, 3), "s", 4, note="rema: 0.04 s for one"
    )


def bootstrap() -> Iterator[Result]:
    query = "select prediction_variance_bootstrap(list(0.7 + i / 50), list(0.005), 1000000, 1) from range(8) as t (i)"
    yield Result("Bootstrap of 1,000,000 draws, 8 years", _time(groundfish.connect(None), query), "s", 0.5)


def northern_fit() -> Iterator[Result]:
    for connection in _reference():
        seconds = _time(connection, f"select fit_age_structured(inputs) {_NORTHERN}")
        yield Result(
            "Northern rockfish 2019, graph to standard errors", seconds, "s", 0.6, note="AD Model Builder: 2.5 s"
        )
        query = """select project_stock(state, {'catch_t': 8828}) from intermediate.int_projection__states
            where assessment = 'bsai_northern_2019'"""
        yield Result("Seven scenarios, 1,000 draws, 14 years", _time(connection, query), "s", 0.5)


def _diagnose(connection: duckdb.DuckDBPyConnection, options: str) -> tuple[float, Any]:
    """One run, with the start of any other processes counted."""
    estimates = "(select summary.parameters " + _NORTHERN.replace("__inputs", "__fits") + ")"
    started = time.perf_counter()
    ((result,),) = connection.sql(
        f"select diagnose_age_structured(inputs, {options}, {estimates}) {_NORTHERN}"
    ).fetchall()
    return time.perf_counter() - started, result


def northern_peels() -> Iterator[Result]:
    for connection in _reference():
        _diagnose(connection, "{'peels': 1}")
        yield Result(
            "Ten peels", _diagnose(connection, "{'peels': 10}")[0], "s", 4, note="AD Model Builder: about 19 s"
        )


def northern_jitters() -> Iterator[Result]:
    for connection in _reference():
        _diagnose(connection, "{'jitters': 1}")
        runs = []
        for cores in "12":
            os.environ["GROUNDFISH_CORES"] = cores
            runs.append(_diagnose(connection, "{'jitters': 100}"))
        (one, first), (two, second) = runs
        note = f"{one:.1f} s and {two:.1f} s; results {'identical' if first == second else 'DIFFER'}"
        yield Result("100 jitters, two cores against one", one / two, "times", 1.6, is_floor=True, note=note)


def northern_mcmc() -> Iterator[Result]:
    """Minutes long, so it runs only by name."""
    for connection in _reference():
        seconds, result = _diagnose(connection, "{'mcmc_draws': 1000, 'mcmc_chains': 4}")
        rows = [row for row in result["posterior"] if row["quantity"] == "spawning_biomass"]
        fewest = min(row["effective_draws"] for row in rows)
        note = f"{seconds:.0f} s; least effective draws {fewest:.0f}; {rows[0]['divergences']} divergences"
        r_hat = max(row["r_hat"] for row in rows)
        yield Result("MCMC, 4 chains of 1,000: R-hat of spawning biomass", r_hat, "", 1.05, note=note)


def survey_index() -> Iterator[Result]:
    for connection in _reference():
        skates = "from intermediate.int_cpue__rates where model = 'survey_gam'"
        terms = ", ".join(
            f"{{'name': '{name}', 'kind': 'random', 'values': list({name})}}" for name in ("station", "stat_area")
        )
        seconds, note = _time(connection, f"select fit_cpue(list(year), list(rate), [{terms}]) {skates}"), "mgcv: 0.9 s"
        if shutil.which("Rscript"):
            with tempfile.TemporaryDirectory() as folder:
                connection.sql(f"select year, rate, station, stat_area {skates}").pl().write_csv(
                    path := f"{folder}/skates.csv"
                )
                peer = subprocess.run(["Rscript", "-e", _MGCV, path], capture_output=True, text=True, check=False)
            note = note if peer.returncode else f"mgcv in this run: {float(peer.stdout):.2f} s"
        yield Result("Additive model of 20,127 skates", seconds, "s", 0.45, note=note)


def detection_functions() -> Iterator[Result]:
    for connection in _reference():
        survey = "where assessment = 'seo_rov_surveys' and area = 'SSEO' and year = 2020"
        connection.execute(
            f"""create temp table survey as select
            (select list({{'transect': transect, 'length_m': length_m}}) from raw.transects {survey}) as transects,
            (select list({{'transect': transect, 'distance_m': distance_m}})
            from raw.detections {survey}) as sightings"""
        )
        for name, candidate, limit, peer in (
            ("half-normal", "'half_normal'", 0.03, 0.28),
            ("half-normal with cosine", "'half_normal', 'adjustment': 'cosine', 'orders': [2]", 0.03, 0.28),
            ("hazard-rate", "'hazard_rate'", 0.3, 3.5),
        ):
            seconds = _time(
                connection, f"select fit_line_transects(transects, sightings, [{{'key': {candidate}}}]) from survey"
            )
            yield Result(f"Detection function, {name}, 349 fish", seconds, "s", limit, note=f"mrds: {peer} s")


CASES = [
    smoothing,
    bootstrap,
    northern_fit,
    northern_peels,
    northern_jitters,
    northern_mcmc,
    survey_index,
    detection_functions,
]
