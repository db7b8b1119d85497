"""A finished run of Stock Synthesis, versions 3.24 to 3.30, as a projection. Nothing is refitted."""

from pathlib import Path

from groundfish.importers import Assumption, Imported, Options
from groundfish.importers.projections import HEAVIEST_KG, given_catches_t, projection_tables
from groundfish.importers.ss3 import results
from groundfish.importers.ss3.closure import female_share, require_closure
from groundfish.importers.ss3.run import Run
from groundfish.importers.ss3.sections import Line, Report
from groundfish.writing import Tables
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.projection.state import recent_mean

_CONVERGED_GRADIENT = 1e-4


def recognises(paths: list[Path]) -> bool:
    return bool(_reports(paths)) or (len(paths) == 1 and paths[0].suffix.lower() == ".sso")


def _reports(paths: list[Path]) -> list[Path]:
    return [path for path in paths if path.name.lower() == "report.sso"]


def read(paths: list[Path], options: Options) -> Imported:
    if len(found := _reports(paths) or paths) != 1:
        raise GroundfishError(
            f"ss3 takes one Report.sso, and found {len(_reports(paths))} among {len(paths)} files. Name the file."
        )
    run = Run(report := Report(found[0]))
    require_closure(run)
    if options.year not in (None, run.year):
        raise GroundfishError(f"--year is {options.year}, and {report.file} ends in {run.year}. Leave out --year.")
    derived, share, names = results.derived_quantities(report), female_share(run), results.fleet_names(run)
    catches_t, catch_assumed = _catches_t(run, options)
    b100_t, b100_assumed = _b100_t(derived, share)
    recruited, recruits_assumed = _recruited(run)
    external = {
        "external_series": results.series(run, derived, share),
        "external_index_fits": results.index_fits(report),
        "external_likelihoods": results.likelihoods(report),
    }
    tables = projection_tables(
        run.year,
        catches_t,
        spawning_time=run.spawning_time,
        recent_f=recent_mean([float(run.by_fleet(row, "f").sum()) for row in run.past]),
        b100_t=b100_t,
        has_own_first_year=True,
    ) | {
        "components": [{"component": "stock", "tier": 3, "model": "projection"}],
        "recruitment": [{"year": row.year, "fish": run.fish * row.number("recruit_0")} for row in recruited],
        # The last year's is often of part of the year, so it is the setting catch_t and not a record.
        "catch": [
            {"year": row.year, "fleet": name, "catch_t": catch_t}
            for row in run.past[:-1]
            for name, catch_t in zip(names, run.by_fleet(row, "dead(b)").tolist(), strict=True)
        ],
        **_schedules(run, names),
        **{table: [{"model": "projection"} | row for row in rows] for table, rows in external.items()},
    }
    assumed = [*_readings(run, share), *catch_assumed, b100_assumed, *recruits_assumed]
    return Imported(run.year, tables, unset=("b100_t", "next_year_catch_t")).assuming(assumed)


def _schedules(run: Run, names: list[str]) -> Tables:
    cells = [(s, a, {"sex": sex, "age": a}) for s, sex in enumerate(run.sexes) for a in range(run.n_ages)]
    return {
        "starting_numbers": [
            key | {"fish": float(run.years[0].numbers[s, a]), "year": run.year} for s, a, key in cells
        ],
        "biology_at_age": [
            key
            | {
                "year": year.series.year,
                "weight_kg": float(year.weight_kg[s, a]),
                "maturity": None if key["sex"] == "male" else float(year.maturity[a]),
                "natural_mortality": float(year.natural_mortality[s, a]),
            }
            for year in run.years
            for s, a, key in cells
        ],
        "selectivity_at_age": [],  # an update empties it, since the fleets take its place
        "fleet_shares": [
            {"fleet": name, "year": year.series.year, "share": share}
            for year in run.years
            for name, share in zip(names, year.shares.tolist(), strict=True)
        ],
        "fleets_at_age": [
            key
            | {
                "fleet": name,
                "year": year.series.year,
                "selectivity": float(year.selectivity[s, g, a]),
                "fishery_weight_kg": float(year.catch_weight_kg[s, g, a]),
            }
            for year in run.years
            for g, name in enumerate(names)
            for s, a, key in cells
        ],
    }


def _catches_t(run: Run, options: Options) -> tuple[dict[int, float], list[Assumption]]:
    catches_t, biomass_t = given_catches_t(run.year, options), run.past[-1].number("bio_all")
    if (most_t := max(catches_t.values(), default=0)) >= biomass_t:
        raise GroundfishError(
            f"A catch of {most_t:,.0f} t is more than the whole stock of {run.report.file}, {biomass_t:,.0f} t. "
            "Give --catch in tonnes."
        )
    if run.year in catches_t:
        return catches_t, []
    catch_t = round(float(run.by_fleet(run.past[-1], "dead(b)").sum()), 6)
    reason = f"It is the run's catch in {run.year}, which may be of part of the year. Give the whole with --catch."
    return catches_t | {run.year: catch_t}, [Assumption("catch_t", f"{catch_t:.7g}", reason)]


def _b100_t(derived: dict[str, Line], share: float) -> tuple[float | None, Assumption]:
    """Where recruitment does not depend on spawners, a ratio of spawning biomass is the same ratio per recruit."""
    unfished, target, ratio = (
        derived[label].optional("value") if label in derived else None
        for label in ("ssb_unfished", "ssb_btgt", "spr_btgt")
    )
    if not (unfished and target and ratio):
        reason = "The run has no benchmarks"
    elif abs(target / unfished - ratio) > 1e-4:
        reason = "The run's SSB_unfished belongs to a stock-recruit curve"
    else:
        reason = (
            "It is the run's SSB_unfished, of females, since its recruitment does not depend on spawners. "
            "Empty the setting b100_t to take it from mean recruitment."
        )
        return share * unfished, Assumption("b100_t", f"{share * unfished:.7g}", reason)
    return None, Assumption("b100_t", "from mean recruitment", f"{reason}. The setting b100_t gives another.")


def _recruited(run: Run) -> tuple[list[Line], list[Assumption]]:
    main = run.report.years_marked("SPAWN_RECRUIT", "Main")
    if rows := [row for row in run.past if row.year in main]:
        return rows, []
    reason = "SPAWN_RECRUIT marks no year as Main. Choose the years with first_recruit_year and last_recruit_year."
    return run.past, [Assumption("recruitment", "that of every model year", reason, is_doubtful=True)]


def _readings(run: Run, share: float) -> list[Assumption]:
    units, side = (
        ("thousands of fish and kilograms", "at most") if run.kg == 1 else ("millions of fish and grams", "over")
    )
    reason = f"The file does not say, and its heaviest age weighs {side} {HEAVIEST_KG}. Limits do not depend on it."
    assumed = [Assumption("units", units, reason)]
    if share != 1:
        assumed.append(Assumption("spawning biomass", "half of the run's", "The run has one sex, and counts both."))
    if len(run.years) == 1:
        assumed.append(Assumption("later schedules", f"those of {run.year}", "The run has no forecast."))
    if (gradient := run.report.value("Convergence_Level") or 0) > _CONVERGED_GRADIENT:
        reason = f"Its largest gradient is {gradient:.3g}, where a fit made here needs {_CONVERGED_GRADIENT:g}."
        assumed.append(Assumption("convergence", "that the run converged", reason))
    return assumed
