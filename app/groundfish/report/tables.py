"""The report's tables, starting with the executive summary of a SAFE chapter."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from groundfish.report.charts import Marts, Row, groups

_SUMMARY = {
    "natural_mortality": "M (per year)",
    "tier": "Tier",
    "biomass": "Biomass (t)",
    "spawning_biomass": "Female spawning biomass (t)",
    "b100_t": "B100% (t)",
    "b40_t": "B40% (t)",
    "b35_t": "B35% (t)",
    "f_ofl": "F OFL (per year)",
    "max_f_abc": "max F ABC (per year)",
    "f_abc": "F ABC (per year)",
    "ofl": "OFL (t)",
    "max_abc": "max ABC (t)",
    "abc": "ABC (t)",
}
# By caption: the mart, its columns, and its rows.
_DETAILS = {
    "Components of the complex (t)": (
        "harvest_specs",
        "component year tier biomass f_abc ofl abc",
        "(select count(distinct component) > 2 from marts.harvest_specs as s "
        "where s.assessment = harvest_specs.assessment)",
    ),
    "Alternative options (t)": (
        "harvest_options",
        "option year tier biomass ofl max_abc abc",
        "option != 'recommended' and component = 'total'",
    ),
    "Maximum sustainable yield. Tier 1's rates are the two means of the ratio of MSY to biomass": (
        "msy_reference_points",
        "model curve msy_t b_msy_t f_msy ratio ratio_sd harmonic_mean arithmetic_mean",
        "true",
    ),
    "Total allowable catch": (
        "tac_allocation",
        "year sector share deductions_t tac_t",
        "option = 'recommended' and (deductions_t > 0 or sector != 'total')",
    ),
    "ABC by area": ("abc_apportionment", "component year area share abc_t", "share < 1"),
    "Removals that are not counted in the catch": (
        "removals_beside_catch",
        "year research_t sport_t subsistence_t other_t removals_t overlapping_t catch_t share_of_abc",
        "true",
    ),
    "Yield scenarios": ("yield_scenarios", "year scenario description yield_t", "component = 'total'"),
    "Biomass from habitat": (
        "habitat_biomass",
        "model area density_area density_per_km2 habitat_km2 mean_weight_kg biomass_t lower_limit_t",
        "true",
    ),
    "Mark-recapture (fish)": (
        "mark_recapture",
        "model year marks_available examined recaptured chapman_estimate estimate lower upper",
        "true",
    ),
    "Fits": ("fits", "model area method converged reason objective n_parameters", "true"),
    "Model comparison": ("model_comparison", "model comparison_group objective n_parameters aic bic delta_aic", "true"),
    "Hindcast skill": ("hindcast_skill", "model survey n mase", "true"),
    "Assumed inputs": ("assumptions", "input assumed reason", "true"),
    "Printed figures, by agreement": (
        "reproduction_summary",
        "n_figures n_exact n_within_1_percent n_within_5_percent n_differs n_not_computed n_independent",
        "true",
    ),
    "Printed figures that are not reproduced": (
        "reproduction",
        "source quantity area year published computed status note",
        "status != 'matches'",
    ),
}
_MOST_ROWS = 60


@dataclass(frozen=True)
class Table:
    caption: str
    header: list[str]
    rows: list[list[Any]]


def cell_text(value: Any) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return "" if value is None else str(value)


def summary(marts: Marts, last_years: Marts | None) -> Iterator[Table]:
    """`last_years` is the same stock's assessment of the year before, if the database has it."""
    columns = {f"This year, for {year}": row for year, row in _limits(marts).items()}
    if not columns:
        return
    first_year = min(row["year"] for row in columns.values())
    if last_years and (before := _limits(last_years)):
        columns = {f"Last year, for {year}": row for year, row in before.items()} | columns
    elif past := marts.rows("limit_history", f"year = {first_year - 1}"):
        columns = {
            f"As set for {first_year - 1}": {name.removesuffix("_t"): value for name, value in past[0].items()}
        } | columns
    rows = [[label, *(row.get(name) for row in columns.values())] for name, label in _SUMMARY.items()]
    yield Table(
        "Summary of results", ["Quantity", *columns], [row for row in rows if any(cell is not None for cell in row[1:])]
    )

    (status,) = marts.rows("stock_status")
    tests = {
        f"Overfishing in {status['catch_year']}": status["is_overfishing"],
        "Overfished": status["is_overfished"],
        "Approaching an overfished condition": status["is_approaching_overfished"],
    }
    yield Table(
        "Status", ["Test", "Result"], [[name, "Not known" if found is None else found] for name, found in tests.items()]
    )


def _limits(marts: Marts) -> dict[int, Row]:
    """The stock's limits by year. A complex with one component that has rates shows those."""
    points = {row["model"]: row for row in marts.rows("reference_points")}
    limits = {}
    for (year,), rows in groups(marts.rows("harvest_specs"), "year").items():
        with_rates = [row for row in rows if row["f_abc"] is not None and row["component"] != "total"]
        for total in (row for row in rows if row["component"] == "total"):
            known = {name: value for name, value in total.items() if value is not None}
            limits[year] = points.get(total["model"], {}) | (with_rates[0] if len(with_rates) == 1 else {}) | known
    return dict(sorted(limits.items()))


def details(marts: Marts) -> Iterator[Table]:
    for caption, (mart, columns, where) in _DETAILS.items():
        if rows := marts.rows(mart, where):
            more = f": the first {_MOST_ROWS} of {len(rows)} rows of marts.{mart}" if len(rows) > _MOST_ROWS else ""
            header = [
                name.removesuffix("_t").replace("_", " ") + " (t)" * name.endswith("_t") for name in columns.split()
            ]
            yield Table(caption + more, header, [[row[name] for name in columns.split()] for row in rows[:_MOST_ROWS]])
            if mart == "abc_apportionment" and len(groups(rows, "component")) > 1:
                sums = groups(marts.rows(mart), "year", "area")
                cells = [[*key, sum(row["abc_t"] for row in parts)] for key, parts in sorted(sums.items())]
                yield Table("ABC of the whole complex by area", ["year", "area", "abc (t)"], cells)
