"""The yelloweye age-structured model: the author's regional run of 2016, and the report's three areas rebuilt.

The author's catch and index terms carry a second half, which is a likelihood weight here.
"""

import math
from collections.abc import Iterator

from groundfish.writing import Row, Tables, setting_rows
from reference import assessment, kit, pick, with_values

UNITS = {"density_per_km2": "fish_per_km2", "fishery_lb_per_hook": "lb_per_hook", "iphc_fish_per_hook": "fish_per_hook"}
AREAS = {"cseo_2015": "CSEO", "sseo_2015": "SSEO", "eykt_2015": "EYKT"}


def cases() -> Iterator[Tables]:
    tables = _tables({"seo_2016": "total"}, fishery_errors="normal")
    tables["models"] = [{"model": name, "method": "age_structured"} for name in ("regional", "standard_plus_group")]
    tables["settings"] += setting_rows("regional", plus_group="two_term")
    # The author's recruits are exp(mu) / 2 thousand fish, with a prior of 4 on mu.
    medians = {
        "mean_f[commercial]": 0.02,
        "mean_f[recreational]": 0.01,
        "mean_recruits": 500 * math.exp(4),
        "mean_initial": 500 * math.exp(4),
    }
    tables["parameter_rules"] += [
        {"parameter": name, "prior": "lognormal_median", "prior_mean": median, "prior_sd": 2}
        for name, median in medians.items()
    ]
    yield assessment("seo_yelloweye_2016", "Yelloweye rockfish", 2015, tables)

    tables = _tables(AREAS, fishery_errors="lognormal")
    tables["models"] = [{"model": area, "method": "age_structured"} for area in AREAS.values()]
    tables["settings"] += [row for area in AREAS.values() for row in setting_rows(area, area=area)]
    tables["models"].append({"model": "rates", "method": "area_rates"})
    tables["rate_areas"] = [{"area": area, "source_model": area} for area in AREAS.values()]
    tables["gears"][0]["f_deviation_sd"] = math.sqrt(8)
    tables["gears"][2]["extra_sd"] = "mixed"
    tables["parameter_rules"].append({"parameter": "extra_sd[density_per_km2]", "lower": 0.005, "upper": 1})
    yield assessment("seo_yelloweye_2015", "Yelloweye rockfish", 2015, tables | {"published_values": _appendix_b()})


def _tables(cases: dict[str, str], fishery_errors: str) -> Tables:
    def rows(name: str) -> list[Row]:
        return [row | {"area": area} for case, area in cases.items() for row in kit(f"dsr/data/asa_{name}", case=case)]

    case, biology = rows("cases")[0], kit("dsr/data/asa_biology", case=next(iter(cases)))
    ages = with_values(rows("age_compositions"), gear="commercial", kind="age")
    samples = {(row["area"], row["year"]): row for row in pick(ages, "gear", "area", "kind", "year", "sample_size")}
    at_start = {"timing": 0, "selectivity": "flat"}
    return {
        "settings": setting_rows(
            **{name: case[name] for name in ("first_age", "plus_age", "natural_mortality", "sigma_r")}
        )
        + setting_rows(initial_ages="flat", spawning_time=case["spawning_fraction"], spawning_mortality="natural"),
        "areas": [
            {"area": row["area"].replace("total", "SEO"), "habitat_km2": row["habitat_km2"]} for row in rows("cases")
        ],
        "gears": [
            {"gear": "commercial", "catch_sd": case["sigma_commercial"]},
            {"gear": "recreational", "same_as": "commercial", "catch_sd": case["sigma_recreational"]},
            at_start | {"gear": "density_per_km2", "selectivity": "given", "catchability": 1},
            at_start | {"gear": "fishery_lb_per_hook", "errors": fishery_errors},
            at_start | {"gear": "iphc_fish_per_hook"},
        ],
        "likelihood_weights": [{"component": name, "weight": 0.5} for name in ("catch", "index")],
        "parameter_rules": [{"parameter": "sigma_initial", "start": 0.8, "lower": 0.3, "upper": 1.5}],
        "catch": pick(rows("catch"), "year", "area", "fleet", "catch_t"),
        "survey_indices": [
            {
                "survey": row["series"],
                "area": row["area"],
                "year": row["year"],
                "value": row["value"],
                "se": math.sqrt(float(row["variance"])),
                "unit": UNITS[row["series"]],
            }
            for row in rows("indices")
        ],
        "biology_at_age": pick(biology, "age", "weight_kg", "maturity"),
        "selectivity_at_age": with_values(
            pick(biology, "age", selectivity="counted_in_survey"), gear="density_per_km2"
        ),
        "compositions": pick(ages, "gear", "area", "kind", "year", bin="age", value="proportion"),
        "composition_samples": list(samples.values()),
        "ageing_error": pick(
            kit("dsr/data/asa_ageing_error", plus_age=case["plus_age"]), "read_age", "probability", age="true_age"
        ),
    }


def _appendix_b() -> list[Row]:
    """The report's figures are sums or weighted means over the areas, or their parameters."""
    note = "The per-area data files were not found, so the inputs are rebuilt, and lack most ages from before 1995."
    quantities = {
        "total_biomass_t": "biomass",
        "female_spawning_biomass_t": "spawning_biomass",
        "f35": "f35",
        "f40": "f40",
        "f45": "f45",
        "sigma_init": "sigma_initial",
        "sigma_extra": "extra_sd[density_per_km2]",
        "q_fishery_per_t": "q[fishery_lb_per_hook]",
    }
    return [
        {
            "source": "Appendix B",
            "quantity": quantities[row["quantity"]],
            "year": row["year"],
            "value": row["value"],
            "note": note,
        }
        | (
            {"computed_by": "all areas" if row["year"] else "rates"}
            if row["case"] == "all"
            else {"computed_by": AREAS[row["case"]], "area": AREAS[row["case"]]}
        )
        for row in kit("dsr/expected/asa_report")
        if row["quantity"] in quantities and (row["quantity"], row["year"]) != ("female_spawning_biomass_t", "2016")
    ]
