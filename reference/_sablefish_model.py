"""The two-sex sablefish model, as its author ran it and with his two later corrections."""

import math

from groundfish.writing import Row, Tables, setting_rows
from reference import kit, pick, with_values

# The likelihood has several minima, which differ in which of the first year's young cohorts are the large ones. The
# kit's results are at the one where those are ages 2 and 5, so the fit starts there. A cold start finds a lower one.
STARTS = {"recruit_deviation[1980]": 3, "initial_deviation[5]": 3}


def biology(abc_year: int) -> Tables:
    rows = kit("sablefish/data/biology_at_age", abc_year=abc_year)
    return {
        "biology_at_age": pick(
            rows, "sex", "age", "fishery_weight_kg", weight_kg="survey_weight_kg", maturity="proportion_mature"
        ),
        "selectivity_at_age": [
            row
            for gear in ("fishery", "survey")
            for row in with_values(pick(rows, "sex", "age", selectivity=f"{gear}_selectivity"), gear=gear)
        ],
    }


def age_model(*, as_author: bool) -> Tables:
    ages = with_values(kit("sablefish/data/asa_age_comp"), kind="age")
    samples = pick(ages, "kind", "sex", "year", gear="fleet", sample_size="sample_weight")
    name, normal = "author" if as_author else "corrected", {"errors": "normal", "timing": 0}
    models = [name, f"{name}_cold_start"]
    settings: Row = {"first_age": 2, "plus_age": 42, "natural_mortality": 0.1, "sigma_r": 1.2, "initial_ages": "flat"}
    settings |= {
        "spawning_time": 1 / 12,
        "spawning_mortality": "natural",
        "plus_group": "two_term" if as_author else "standard",
    }
    tagging = normal | {"catchability": 1, "timing_mortality": "natural"}
    return biology(2016) | {
        "models": [{"model": model, "method": "age_structured"} for model in models],
        "settings": [row for model in models for row in setting_rows(model, **settings)],
        "gears": [
            {"gear": "fishery", "selectivity": "given", "f_deviation_sd": math.sqrt(2), "f_sum_to_zero": False},
            {"gear": "survey", "selectivity": "given", "timing": 0},
            tagging | {"gear": "mark_recapture_fishery", "same_as": "fishery", "timing": 9 / 12, "youngest_age": 4},
            tagging | {"gear": "mark_recapture_survey", "same_as": "survey", "timing": 7 / 12},
            normal | {"gear": "survey_cpue_early", "selectivity": "flat", "measure": "biomass"},
            normal | {"gear": "survey_cpue_late", "selectivity": "flat", "measure": "biomass"},
            normal | {"gear": "fishery_cpue", "same_as": "fishery", "measure": "fishery_biomass"},
        ],
        "parameter_rules": [
            {"model": name, "parameter": parameter, "start": start} for parameter, start in STARTS.items()
        ],
        "likelihood_weights": [{"component": component, "weight": 0.5} for component in ("catch", "index")],
        "catch": with_values(kit("sablefish/data/asa_catch"), fleet="fishery"),
        "survey_indices": _indices(as_author),
        "compositions": pick(ages, "kind", "sex", "year", gear="fleet", bin="age", value="proportion"),
        "composition_samples": list({tuple(row.values()): row for row in samples}.values()),
        "ageing_error": pick(kit("sablefish/data/ageing_error"), "read_age", "probability", age="true_age"),
    }


def _indices(as_author: bool) -> list[Row]:
    """The author divides the sum of all years' squared tagging residuals by each year's variance in turn. That is the
    same as giving every year the variance 1 / sum(1 / v)."""
    rows, indices = kit("sablefish/data/asa_indices"), []
    for row in rows:
        variance = float(row["variance"])
        if as_author and row["unit"] == "fish":
            variance = 1 / sum(1 / float(other["variance"]) for other in rows if other["series"] == row["series"])
        indices.append(
            {
                "survey": row["series"],
                "year": row["year"],
                "value": row["value"],
                "se": math.sqrt(variance),
                "unit": row["unit"],
            }
        )
    return indices
