"""What an assessment's report holds, and in what order. A mart that no part shows gets a general table at the end."""

from collections.abc import Callable, Iterator
from functools import partial

from groundfish.report import (
    arithmetic,
    changes,
    diagnostics,
    field_data,
    fits,
    projections,
    provenance,
    stock,
    summary,
)
from groundfish.report.content import Block, Cell, Document, Section, Text
from groundfish.report.marts import Marts, groups, totals_last
from groundfish.report.tables import crossed, mart_table
from groundfish.report.words import capital, number, own_name

Part = Callable[[Marts], Iterator[Block]]

LEFT_OUT = {
    "areas": "it is shown only where it gives the names behind the areas' codes",
    "build_status": "the index names each assessment that was not built",
    "setline_stations": "it has one row per station, and their means are shown",
    "stereo_lengths": "it has one row per fish measured",
    "transect_lengths": "it has one row per transect, and their sums are shown",
}


def _table(mart: str, title: str, columns: str = "") -> Part:
    return partial(mart_table, mart=mart, title=title, columns=columns)


def _options(marts: Marts) -> Iterator[Block]:
    if marts.limits and len(groups(marts.rows("harvest_options"), "option")) == 1:
        return  # it is the summary's
    rows = [row for row in marts.rows("harvest_options", component="total") if marts.limits]
    rows = sorted(rows or marts.rows("harvest_options"), key=lambda row: row["option"] != "recommended")
    columns = "option" + " component" * (not marts.limits) + " year tier model biomass f_abc ofl max_abc abc"
    yield from mart_table(marts, "harvest_options", "Limits under each option", columns, rows)


def _apportionment(marts: Marts) -> Iterator[Block]:
    rows = marts.rows("abc_apportionment")
    first = [row for row in rows if row["year"] == min(each["year"] for each in rows)]
    if len(groups(rows, "component")) == 1:
        yield from mart_table(marts, "abc_apportionment", "ABC by area", "year area model biomass_t share abc_t", first)
    elif rows:
        yield from crossed(
            f"ABC of each component by area for {first[0]['year']}, in tonnes, with its share in brackets.",
            first,
            ("component", "Component"),
            lambda row: capital(own_name(row["area"])),
            lambda row: Cell(f"{number(row['abc_t'])} ({row['share']:.0%})", True),
            ["abc_apportionment"],
        )
    if len(groups(rows, "component")) > 1 or len({row["abc_t"] for row in rows}) > len(first):
        sums = [
            {"year": year, "area": area, "abc_t": sum(row["abc_t"] for row in part)}
            for (year, area), part in groups(totals_last(rows, "year"), "year", "area").items()
        ]
        yield from crossed(
            "ABC of the whole stock by area and year.",
            sums,
            ("area", "Area"),
            lambda row: f"{row['year']} (t)",
            lambda row: row["abc_t"],
            ["abc_apportionment"],
        )


def _tac(marts: Marts) -> Iterator[Block]:
    rows = totals_last(marts.rows("tac_allocation", option="recommended"), "year", "sector")
    columns = "year sector abc_t deductions_t share tac_t"
    yield from mart_table(marts, "tac_allocation", "Total allowable catch: the ABC less deductions", columns, rows)


def _area_names(marts: Marts) -> Iterator[Block]:
    rows = [
        row for row in marts.rows("areas", is_total=False) if row["area_name"].lower() != own_name(row["area"]).lower()
    ]
    yield from mart_table(marts, "areas", "The areas", "area area_name management_area region", rows)


def _what_ifs(marts: Marts) -> Iterator[Block]:
    rows = [row for row in marts.rows("what_if_limits") if row["is_total"] or row["component"] is None]
    columns = "what_if year tier biomass ofl abc base_abc relative_change note"
    yield from mart_table(marts, "what_if_limits", "Limits if the inputs were changed", columns, rows)


def _yields(marts: Marts) -> Iterator[Block]:
    rows = marts.rows("yield_scenarios", component="total")
    yield from mart_table(
        marts, "yield_scenarios", "Yield under five fishing rates", "year scenario description yield_t", rows
    )


SECTIONS: dict[str, list[Part]] = {
    "Summary": [summary.executive_summary, field_data.sport_summary],
    "How the limits were set": [arithmetic.limits],
    "Warnings": [summary.warnings],
    "Changes since the last assessment": [changes.series, changes.bridge],
    "Options and allocation": [
        _options,
        _what_ifs,
        _apportionment,
        _tac,
        _table("incidental_catch", "Projected incidental catch"),
        _table("directed_fishery", "What remains for a directed fishery"),
        _yields,
    ],
    "Catch": [
        stock.catch,
        stock.catch_by_sector,
        stock.exploitation,
        stock.breakdowns,
        _table(
            "removals_beside_catch",
            "Removals that are not counted in the catch",
            "year research_t sport_t subsistence_t other_t removals_t overlapping_t catch_t share_of_abc",
        ),
        field_data.recreational,
        _table("subsistence_removals", "Subsistence removals"),
    ],
    "Sport harvest and release": [
        field_data.sport,
        _table("sport_sensitivity", "The method's assumptions, tested against the logbook"),
        _table("sport_flags", "Oddities in the sport inputs"),
    ],
    "The stock": [
        stock.series_figures,
        stock.series_tables,
        _table("habitat_biomass", "Biomass from density, habitat and mean weight"),
        _table(
            "mark_recapture",
            "Abundance from marked fish",
            "model year marks_available examined recaptured chapman_estimate estimate se lower upper",
        ),
        stock.numbers_at_age,
        projections.recruits,
        stock.surplus_production,
    ],
    "Reference points and projections": [
        _table("reference_points", "Reference points and status"),
        _table("area_reference_rates", "Reference rates by area, and their weighted mean"),
        _table("msy_reference_points", "Maximum sustainable yield"),
        arithmetic.worksheets,
        projections.phase_planes,
        projections.scenarios,
        projections.decisions,
        projections.per_recruit,
        projections.curves,
        _table("forecasts", "The forecast"),
        projections.forecasts,
    ],
    "Fits to the data": [
        _table("fits", "Convergence of each fit"),
        _table("model_comparison", "Comparison of models. The criteria compare only those of one group"),
        fits.likelihoods,
        fits.indices,
        fits.catches,
        fits.compositions,
        fits.selectivity,
    ],
    "Parameters": [fits.parameters],
    "Field data": [
        _table("line_transect_density", "Density from line transects"),
        field_data.detection,
        _table(
            "detection_candidates",
            "Detection functions that were tried",
            "model area year candidate is_chosen converged delta_aic p density_per_km2 cv chi_p_value",
        ),
        _table("habitat_areas", "Habitat by area"),
        _table("setline_indices", "Catch rates of the setline survey"),
        _table("mark_recapture_periods", "Periods of recapture"),
        field_data.catch_rates,
        field_data.life_history,
        field_data.traits,
        field_data.sample_sizes,
        field_data.aged_fish,
        field_data.ageing,
        _table("keyed_age_compositions", "Ages from lengths and an age-length key"),
        _table("sex_compositions", "Sex ratios"),
        _table("mortality_estimates", "Total mortality from ages"),
        _table("natural_mortality_estimates", "Empirical estimates of natural mortality"),
    ],
    "Diagnostics": [
        diagnostics.retrospectives,
        _table("mohns_rho", "Retrospective bias"),
        diagnostics.hindcasts,
        _table("hindcast_skill", "Hindcast skill. A mean absolute scaled error (MASE) below 1 beats a naive forecast"),
        diagnostics.profiles,
        diagnostics.priors,
        diagnostics.jitters,
        diagnostics.residuals,
        _table("residual_tests", "One-step-ahead residuals against the standard normal"),
        diagnostics.self_tests,
        diagnostics.posteriors,
        diagnostics.runs,
    ],
    "Published figures": [provenance.agreement, provenance.published],
    "Other results": [],
    "Inputs and software": [
        _table("models", "The models", "model method_name sets_limit is_behind_limit"),
        _area_names,
        _table("assumptions", "Inputs that had to be assumed"),
        provenance.inputs,
    ],
}
_OPENING = ("Summary", "How the limits were set", "Warnings")


def assessment_report(marts: Marts) -> Document:
    about = marts.about
    blocks = {title: [block for part in parts for block in part(marts)] for title, parts in SECTIONS.items()}
    shown = {mart for section in blocks.values() for block in section for mart in block.marts}
    for mart in marts.filled():
        if mart not in shown and mart not in LEFT_OUT:
            blocks["Other results"] += mart_table(marts, mart)
    is_simulated = about["provenance"] == "simulated"
    notice = Text("This is not a real stock, and its limits apply to nothing.", "note", "Simulated data.")
    return Document(
        about["stock"],
        " · ".join(filter(None, [about["region"], f"Assessment with data to {about['year']}", about["citation"]])),
        summary.alerts(marts) + [notice] * is_simulated,
        [Section(title, found) for title, found in blocks.items() if found],
        provenance.stamp(marts.database),
        sum(bool(blocks[title]) for title in _OPENING),
        is_simulated,
    )
