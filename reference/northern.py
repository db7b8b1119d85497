"""Northern rockfish: the 2019 case from its native files, its projection input, and the 2014 case reassembled."""

from collections.abc import Iterator

from groundfish.importers import Options, afsc_rockfish, imported_assessment, read_format
from groundfish.writing import Row, Tables, setting_rows
from reference import SHARED, assessment, kit, pick, with_values

NATIVE = SHARED / "northern/data/native"
OTHER_FORMS = ("double_logistic", "cubic_spline", "bicubic_spline")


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
    yield assessment("bsai_northern_2014", "Northern rockfish", 2014, tables)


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

    tables = _imported()
    del tables["gears"][1]["full_age"]
    weights = {"{kind}:{gear}".format(**series(row)): row["series_weight"] for row in rows("composition_samples")}
    return tables | {
        "catch": with_values(pick(rows("catch"), "year", "catch_t"), fleet="fishery"),
        "survey_indices": with_values(
            pick(rows("survey_biomass"), "year", value="biomass_t", se="sd_t"), survey="survey"
        ),
        "compositions": [series(row) | {"bin": row["bin"], "value": row["proportion"]} for row in rows("compositions")],
        "composition_samples": [series(row) | {"sample_size": row["hauls"]} for row in rows("composition_samples")],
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
