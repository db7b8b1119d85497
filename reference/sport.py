"""The sport reconstruction three ways: from the tidy tables, the same with the authors' means, and the native files."""

from collections.abc import Iterator

from groundfish.importers import Options, adfg_areas, imported_assessment
from groundfish.writing import Row, Tables
from reference import SHARED, assessment, kit, pick

REASONS = {
    "southeast_mean_includes_2019": "The authors' mean share includes samples from 2019, which are not in the inputs.",
    "slip_ewykt_uses_nseo": "The workbook takes EWYKT's unguided share from NSEO.",
    "slip_wrong_row": "The workbook reads the guided share from another row.",
    "slip_wkma_neighbor": "The workbook takes Northeast's share for releases, and Afognak's for harvest.",
}


def cases() -> Iterator[Tables]:
    tables = _tidy_tables()
    yield assessment("goa_sport_2018", "Sport-caught rockfish", 2018, tables | {"published_values": _published()})
    means = pick(
        kit("sport/data/southeast_mean_share"),
        "report_group",
        "user_group",
        "species_group",
        share="mean_share",
        variance="mean_share_variance",
    )
    yield assessment(
        "goa_sport_2018_authors_means", "Sport-caught rockfish", 2018, tables | {"sport_mean_shares": means}
    )
    yield imported_assessment("goa_sport_2018_native", "adfg-sport", [SHARED / "sport/data/native"], Options()).tables


def _long(name: str, *keys: str) -> list[Row]:
    return [
        {key: row[key] for key in keys}
        | {"management_unit": row["cfmu"], "species_group": column.removesuffix("_fish"), "fish": fish}
        for row in kit(f"sport/data/{name}")
        for column, fish in row.items()
        if column.endswith("_fish") and fish
    ]


def _tidy_tables() -> Tables:
    survey = ("year", "user_group", "harvest_fish", "harvest_variance", "catch_fish", "catch_variance")
    groups = pick(
        kit("sport/data/report_group"),
        "report_group",
        "region",
        survey_area="swhs_area",
        survey_proxy="swhs_proxy_group",
        neighbor="black_neighbor_group",
    )
    return adfg_areas.structure(set(), has_southeast_groups=True) | {
        "sport_groups": groups,
        "sport_units": pick(kit("sport/data/cfmu"), "report_group", management_unit="cfmu"),
        "sport_logbook": _long("logbook", "year", "disposition"),
        "sport_mail_survey": pick(kit("sport/data/swhs"), *survey, survey_area="swhs_area", responses="n_responses"),
        "sport_port_samples": _long("port_sample", "year", "user_group")
        + _long("port_sample_by_port", "year", "user_group", "port"),
        "sport_port_weights": pick(
            kit("sport/data/port_weight"), "year", "user_group", "port", "harvest_fish", management_unit="cfmu"
        ),
    }


def _why(cell: Row, known_reason: str | None) -> str:
    """What lies behind a difference, where there is one."""
    if known_reason:
        return REASONS[known_reason]
    year = int(cell["year"])
    takes_mean = year < 2006 or (cell["report_group"] == "EWYKT" and year in (2013, 2014))
    if cell["region"] == "southeast" and takes_mean:
        return REASONS["southeast_mean_includes_2019"]
    return "The cause is not established. The authors' variances are from a bootstrap, and these are its limit."


def _published() -> list[Row]:
    """The report leaves many rules open, and each was read in the way that matches most of these cells."""
    key = ("report_table", "report_group", "year")
    reasons = {tuple(row[name] for name in key): row["reason"] for row in kit("sport/expected/unreachable")}
    rows = []
    for cell in kit("sport/expected/published"):
        quantity = f"{cell['species_group']}_{cell['disposition']}"
        common = {
            "source": f"Table {cell['report_table']}",
            "computed_by": "sport",
            "area": f"{cell['region']} total" if cell["report_group"] == "TOTAL" else cell["report_group"],
            "year": cell["year"],
            "dependence": "chosen_reading",
            "note": _why(cell, reasons.get(tuple(cell[name] for name in key))),
        }
        fish = float(cell["estimate_fish"])
        rows.append(common | {"quantity": quantity, "value": fish})
        if cell["variance"]:
            rows.append(common | {"quantity": f"{quantity}_variance", "value": cell["variance"]})
        elif cell["cv_percent"] and fish:
            cv = float(cell["cv_percent"]) / 100
            rows.append(common | {"quantity": f"{quantity}_cv", "value": cv, "printed_to": 0.01})
    return rows
