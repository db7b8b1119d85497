"""Northern rockfish: the 2019 case from its native files, its projection input, and the 2014 case reassembled."""

from collections.abc import Iterator

from groundfish.importers import Options, afsc_rockfish, imported_assessment, read_format
from groundfish.writing import Row, Tables, built_in, setting_rows
from reference import SHARED, assessment, kit, pick, with_values

NATIVE = SHARED / "northern/data/native"
OTHER_FORMS = ("double_logistic", "cubic_spline", "bicubic_spline")
# Table 11's sections, with the digits that they print, and its rows.
STATISTICS = {
    "negative_log_likelihood": ("nll", 0.01),
    "effective_sample_size": ("mean_effective_size", 1),
    "sample_weights": ("mean_sample_size", 1),
    "root_mean_square_error": ("rmse", 0.001),
    "standard_deviation_of_normalized_residuals": ("sdnr", 0.01),
}
TERMS = {
    "ai_survey_biomass": "index:survey",
    "catch_biomass": "catch:fishery",
    "fishery_age_comp": "age:fishery",
    "fishery_length_comp": "length:fishery",
    "ai_survey_age_comp": "age:survey",
    "ai_survey_lengths_comp": "length:survey",
    "maturity": "maturity",
    "recruitment": "recruitment",
    "prior_on_survey_q": "prior:q[survey]",
    "prior_on_m": "prior:natural_mortality",
    "fishery_selectivity": "selectivity",
}
TOTALS = {
    "total_negative_log_likelihood": "objective",
    "parameters": "n_parameters",
    "number_of_data_points": "n_data",
    "bic": "bic",
    "aic": "aic",
}


def cases() -> Iterator[Tables]:
    yield assessment("bsai_northern_2019", "Northern rockfish", 2019, _with_alternatives(_imported()))
    yield imported_assessment(
        "bsai_northern_2019_spm", "spm", [NATIVE / "norkproj.dat"], Options(year=2019, catch_t=8828)
    ).tables
    tables = _with_alternatives(_tables_2014())
    tables["models"] += [
        {"model": "reweighted", "method": "age_structured"},
        {"model": "reweighted_projection", "method": "projection"},
    ]
    tables["settings"] += setting_rows("reweighted", reweighting="ta1_2") + setting_rows(
        "reweighted_projection", source_model="reweighted"
    )
    tables["components"].append(
        {"option": "reweighted", "component": "stock", "tier": 3, "model": "reweighted_projection"}
    )
    yield assessment("bsai_northern_2014", "Northern rockfish", 2014, tables | {"published_values": _table_11()})


def _table_11() -> list[Row]:
    """Models 0 and 0.1 are left out: they take compositions and weights that are not public."""
    models = dict(zip("1234", ("base", *OTHER_FORMS), strict=True))
    rows = []
    for row in kit("northern/expected/report_table11"):
        statistic, term = row["section"], row["quantity"]
        # The logistic curve has no penalty, and so no such term.
        if row["model"] not in models or (row["model"], term) == ("1", "fishery_selectivity"):
            continue
        name, printed_to = STATISTICS.get(statistic, (None, 0.01))
        if (statistic, term) == ("negative_log_likelihood", "recruitment"):
            quantity = "nll[recruitment and initial_ages]"
        else:
            quantity = TOTALS.get(term) or f"{name}[{TERMS[term]}]"
        is_input = name == "mean_sample_size" or quantity == "n_data"
        rows.append(
            {
                "source": f"Table 11, model {row['model']}",
                "computed_by": models[row["model"]],
                "quantity": quantity,
                "value": row["value"],
                "printed_to": 1 if quantity.startswith("n_") else printed_to,
                "dependence": "input" if is_input else "chosen_reading",
                "note": "Only later versions of the fishery compositions survive, and the lengths of 2013 not at all.",
            }
        )
    return rows


def _imported() -> Tables:
    return read_format("afsc-rockfish", [NATIVE], Options()).tables


def _with_alternatives(tables: Tables) -> Tables:
    tables["models"] += [{"model": form, "method": "age_structured"} for form in OTHER_FORMS]
    tables["gears"] += [tables["gears"][0] | {"model": form, "selectivity": form} for form in OTHER_FORMS]
    tables["settings"] += setting_rows("base", peels=10)
    return tables


def _tables_2014() -> Tables:
    """The model of 2019, less its prior on survey selectivity, on the 2014 data."""

    def rows(name: str) -> list[Row]:
        return kit(f"northern/data/{name}", assessment=2014)

    def series(row: Row) -> Row:
        return dict(zip(("gear", "kind"), row["series"].split("_"), strict=True)) | {"year": row["year"]}

    printed = built_in("bsai_northern_2014")["sampling_effort"]  # Tables 6 and 8
    hauls = {(row["gear"], row["kind"], row["year"]): row["hauls"] for row in printed if not row["area"]}
    tables = _imported()
    del tables["gears"][1]["full_age"]
    weights = {"{kind}:{gear}".format(**series(row)): row["series_weight"] for row in rows("composition_samples")}
    return tables | {
        "catch": with_values(pick(rows("catch"), "year", "catch_t"), fleet="fishery"),
        "survey_indices": with_values(
            pick(rows("survey_biomass"), "year", value="biomass_t", se="sd_t"), survey="survey"
        ),
        "compositions": [series(row) | {"bin": row["bin"], "value": row["proportion"]} for row in rows("compositions")],
        "composition_samples": [
            sample | {"sample_size": hauls[sample["gear"], sample["kind"], sample["year"]]}
            for sample in map(series, rows("composition_samples"))
        ],
        "age_length": pick(rows("age_length"), "age", "length_cm", "probability"),
        "biology_at_age": [
            {
                "year": row["year"],
                "age": row["age"],
                "weight_kg": float(row["population_weight_g"]) / 1000,
                "fishery_weight_kg": float(row["fishery_weight_g"]) / 1000,
            }
            for row in rows("weight_at_age")
        ],
        "likelihood_weights": [
            {"component": name, "weight": weight}
            for name, weight in (weights | {"maturity": afsc_rockfish.MATURITY_WEIGHT}).items()
        ],
    }
