"""What a run estimated, as the tables of a model fitted elsewhere."""

from collections import Counter

from groundfish.importers.ss3.run import Run
from groundfish.importers.ss3.sections import Line, Report
from groundfish.writing import Row


def derived_quantities(report: Report) -> dict[str, Line]:
    rows = report.filled("DERIVED_QUANTITIES", "label")
    return {row.words[0].lower().replace("spb_", "ssb_"): row for row in rows}


def series(run: Run, derived: dict[str, Line], female_share: float) -> list[Row]:
    def point(row: Line, quantity: str, estimate: float, label: str = "") -> Row:
        own = derived.get(f"{label}_{row.year}")
        value, sd = (own.optional("value"), own.optional("stddev")) if own else (None, None)
        se = estimate / value * sd if value and sd else None  # 0 means that the run had no Hessian
        return {"quantity": quantity, "year": row.year, "estimate": estimate, "se": se}

    return [
        each
        for row in run.past
        for each in (
            point(row, "biomass", row.number("bio_all")),
            point(row, "spawning_biomass", female_share * row.number("spawnbio"), "ssb"),
            point(row, "recruitment", run.fish * row.number("recruit_0"), "recr"),
            point(row, "fishing_mortality", float(run.by_fleet(row, "f").sum())),
        )
    ]


def index_fits(report: Report) -> list[Row]:
    fits: list[Row] = []
    seen: Counter[tuple[str, int]] = Counter()
    for row in report.rows("INDEX_2", "fleet", holding="obs"):
        if (row.optional("use") or 0) <= 0 or None in (row.optional("obs"), row.optional("exp"), row.optional("se")):
            continue
        name, sd, deviation = row.word("fleet_name"), row.number("se"), row.optional("dev")
        seen[name, row.year] += 1
        fits.append(
            {
                "survey": name if seen[name, row.year] == 1 else f"{name} ({seen[name, row.year]})",
                "year": row.year,
                "observed": row.number("obs"),
                "log_sd": sd,
                "predicted": row.number("exp"),
                "residual": deviation / sd if deviation is not None and sd else None,
            }
        )
    return fits


def likelihoods(report: Report) -> list[Row]:
    return [
        {"term": row.words[0], "nll": row.number("logl*lambda"), "weight": row.optional("lambda")}
        for row in report.filled("LIKELIHOOD", "component")
        if row.words[0] != "TOTAL"
    ]


def fleet_names(run: Run) -> list[str]:
    """From a table in later versions, and from one line in earlier ones."""
    listed = run.report.words_after("fleet_names") or run.report.words_after("Fleet_name")
    names = {str(i): name for i, name in enumerate(listed, 1)} or {
        row.words[0]: row.words[-1]
        for row in run.report.rows("DEFINITIONS", "fleet", holding="fleet_type")
        if row.columns.get("fleet_name") == len(row.words) - 1
    }
    chosen = [names.get(fleet, "") for fleet in run.fleets]
    is_clear = all(chosen) and len({name.lower() for name in chosen} - {"all", "total"}) == len(chosen)
    return chosen if is_clear else [f"fleet {fleet}" for fleet in run.fleets]
