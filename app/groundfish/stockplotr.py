"""One assessment as the long table that NOAA's R package stockplotr plots.

Each of its plots takes the rows whose label holds a word, and then those of one module: the first, unless the user
names another. So rows that a word would take together have modules of their own, and the wanted one comes first."""

import polars as pl

from groundfish.report.marts import Marts, Row, groups, having
from groundfish.report.stock import deviations, estimates

COLUMNS: dict[str, type[pl.DataType]] = {
    "label": pl.String,
    "year": pl.Int32,
    **dict.fromkeys(("era", "fleet", "area", "sex"), pl.String),
    "age": pl.Int32,
    **dict.fromkeys(("estimate", "uncertainty"), pl.Float64),
    **dict.fromkeys(("uncertainty_label", "module_name", "unit"), pl.String),
}
_AT_AGE = {
    "numbers": ("abundance", "fish"),
    "biomass_t": ("biomass_at_age", "t"),
    "catch_t": ("catch_at_age", "t"),
    "natural_mortality": ("natural_mortality", "per_year"),
}
_NOT_INDICES = {"index": "cpue", "second_index": "second_survey"}  # the index plot would take them by their own names
_REFERENCES = {
    "b100_t": "spawning_biomass_unfished",
    "b40_t": "spawning_biomass_target",
    "b35_t": "spawning_biomass_msy",
    "f40": "fishing_mortality_target",
    "f35": "fishing_mortality_msy",
}


def long_table(marts: Marts) -> pl.DataFrame:
    rows = [*_at_age(marts), *_series(marts), *_indices(marts), *_landings(marts), *_projected(marts)]
    return pl.DataFrame(rows, schema=COLUMNS)


def _row(label: str, module: str, source: Row, estimate: float, unit: str | None, **more: object) -> Row:
    whole = {"area": "total", "sex": "all"}
    row = {name: source.get(name) for name in ("year", "age", *whole)} | {"era": "time"}
    row |= {name: None for name, word in whole.items() if row[name] == word}
    row |= {"label": label, "module_name": module, "estimate": estimate, "unit": unit} | more
    return {"uncertainty_label": None if row.get("uncertainty") is None else "stddev"} | row


def _rows(marts: Marts, mart: str) -> list[Row]:
    return marts.limit_models_first(marts.rows(mart))


def _at_age(marts: Marts) -> list[Row]:
    """A database of the first release has numbers alone."""
    return [
        _row(label, f"{row['model']}_at_age", row, row[name], unit)
        for name, (label, unit) in _AT_AGE.items()
        for row in _rows(marts, "numbers_at_age")
        if name in row
    ] + [
        _row("selectivity_at_age", f"{row['model']}_at_age", row, row["selectivity"], None, fleet=row["gear"])
        for row in _rows(marts, "selectivity")
    ]


def _series(marts: Marts) -> list[Row]:
    """Areas stand apart from their total, which a sum would count again."""
    series = sorted(estimates(marts), key=lambda row: (row["model"] not in marts.limit_models, row["area"] != "total"))
    with_total = groups(having(series, area="total"), "model")
    rows = []
    for row in series:
        label = _NOT_INDICES.get(row["quantity"]) or row["quantity"]
        module = row["model"] + "_by_area" * (row["area"] != "total" and (row["model"],) in with_total)
        rows.append(_row(label, module, row, row["estimate"], row["unit"], uncertainty=row["se"]))
    return rows + [
        _row("recruitment_deviations", f"{row['model']}_deviations", row, row["estimate"], None, uncertainty=row["se"])
        for row in marts.limit_models_first(deviations(marts))
    ]


def _indices(marts: Marts) -> list[Row]:
    units, rows = {row["survey"]: row["unit"] for row in marts.rows("abundance_indices")}, []
    for row in _rows(marts, "index_fits"):
        unit, error = units.get(row["survey"]), {"uncertainty": row["cv"], "uncertainty_label": "cv"}
        rows.append(_row("index_observed", row["model"], row, row["observed"], unit, fleet=row["survey"], **error))
        rows.append(_row("index_predicted", row["model"], row, row["predicted"], unit, fleet=row["survey"]))
    return rows


def _landings(marts: Marts) -> list[Row]:
    """The module catch has all the catch. A model's has what it was fitted to, summed over sexes."""
    details = marts.rows("catch_detail")
    if len(groups(details, "area")) > 1:  # a plot by area would drop rows that have none
        details = [row | {"area": "unassigned"} if row["area"] == "total" else row for row in details]
    rows = [
        _row("landings_observed", "catch", part[0], sum(row["catch_t"] for row in part), "t", fleet=fleet)
        for (fleet, *_), part in groups(details, "fleet", "area", "year").items()
    ]
    return rows + [
        _row(
            f"landings_{kind}",
            f"{model}_catch",
            {"year": year},
            sum(row[f"{kind}_t"] for row in part),
            "t",
            fleet=fleet,
        )
        for kind in ("observed", "predicted")
        for (model, fleet, year), part in groups(_rows(marts, "catch_fits"), "model", "fleet", "year").items()
    ]


def _projected(marts: Marts) -> list[Row]:
    """A reference line is looked up by its label alone, so only one model can give them."""
    rows = [
        _row(
            row["quantity"],
            f"{row['model']}_scenario_{row['scenario']}",
            row,
            row["mean"],
            row["unit"],
            era="fore",
            uncertainty=row["sd"],
        )
        for row in _rows(marts, "projections")
    ]
    return rows + [
        _row(label, row["model"], {}, row[name], "t" if name.endswith("_t") else "per_year", era=None)
        for row in _rows(marts, "reference_points")[:1]
        for name, label in _REFERENCES.items()
    ]
