"""Rebuilds a run's own figures with the projection's equations, which catches the options that nothing names."""

import math

from groundfish.importers.ss3.run import TOLERANCE, Run


def female_share(run: Run) -> float:
    """Of the file's spawning biomass. With one sex it counts both, unless the run has halved it."""
    last = run.years[0]
    females_t = float(run.schedule(last).spawning_biomass_t(last.numbers, run.by_fleet(last.series, "f").sum()))
    is_halved = math.isclose(females_t, last.series.number("spawnbio"), rel_tol=TOLERANCE)
    return 1.0 if len(run.sexes) == 2 or is_halved else 0.5


def require_closure(run: Run) -> None:
    share, pairs = female_share(run), {}
    for year in run.years:
        row, schedule, f = year.series, run.schedule(year), run.by_fleet(year.series, "f").sum()
        if row.year == run.year:
            pairs[f"biomass in {row.year}"] = schedule.biomass_t(year.numbers), row.number("bio_all")
            for following in run.years[1:]:
                survivors = schedule.next_year(year.numbers, f, 0.0).sum()
                pairs[f"survivors of {row.year}"] = survivors, float(following.numbers[:, 1:].sum())
        spawning_t = schedule.spawning_biomass_t(year.numbers, f) / share
        pairs[f"spawning biomass in {row.year}"] = spawning_t, row.number("spawnbio")
        pairs[f"catch in {row.year}"] = schedule.catch_t(year.numbers, f), float(run.by_fleet(row, "dead(b)").sum())
    misses = [
        f"{name} comes to {float(rebuilt):,.7g} against the run's {stated:,.7g}"
        for name, (rebuilt, stated) in pairs.items()
        if not math.isclose(rebuilt, stated, rel_tol=TOLERANCE, abs_tol=1e-6)
    ]
    if misses:
        raise run.refusal(
            "an option or an edit",
            f"Rebuilt from its tables at age, {'; '.join(misses)}. Each must be within {TOLERANCE:.1%}. "
            "Check the run's options, or give its projection file to import spm.",
        )
