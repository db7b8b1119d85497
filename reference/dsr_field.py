"""Yelloweye field data: the remotely operated vehicle's transects, port samples, and the halibut fishery and survey."""

from collections.abc import Iterator

from groundfish.writing import Row, Tables, setting_rows
from reference import assessment, kit, pick, with_values

SURVEYS = ("cseo_2012", "sseo_2013", "nseo_2018", "sseo_2020", "cseo_2022")
TONNES_PER_LB = 0.00045359237
# By model: the area, the years and ages that the report names, the years in a bin, and its Z.
CATCH_CURVES = {
    "z_sseo_1984": ("SSEO", (1984, 1984), (36, 96), 2, 0.0174),
    "z_eykt_2002": ("EYKT", (2000, 2002), (24, 62), 1, 0.04),
    "z_cseo_2002": ("CSEO", (2000, 2002), (20, 60), 1, 0.056),
    "z_sseo_2002": ("SSEO", (2000, 2002), (24, 67), 1, 0.03),
}


def cases() -> Iterator[Tables]:
    yield assessment("seo_rov_surveys", "Yelloweye rockfish", 2022, _transects())
    yield assessment("seo_field_samples", "Yelloweye rockfish", 2015, _samples())


def _transects() -> Tables:
    def rows(name: str) -> list[Row]:
        return [
            row | {"area": survey[:4].upper(), "year": survey[5:]}
            for survey in SURVEYS
            for row in kit(f"dsr/data/{name}", survey=survey)
        ]

    return {
        "models": [{"model": name, "method": "distance"} for name in ("report", "later")],
        "settings": setting_rows(survey="rov")
        + setting_rows("report", last_year=2013, least_length_mm=340)
        + setting_rows("later", first_year=2014),
        "areas": [{"area": area} for area in ("CSEO", "NSEO", "SSEO")],
        "transects": pick(rows("line_transects"), "area", "year", "transect", "length_m"),
        "detections": pick(
            rows("line_detections"),
            "area",
            "year",
            "transect",
            "distance_m",
            "stage",
            length_mm="fish_length_mm",
            is_used="agency_use_flag",
        ),
        "published_values": [
            {
                "source": "Table 3",
                "computed_by": "report",
                "quantity": "density",
                "area": area,
                "year": year,
                "value": density,
                "dependence": "chosen_reading",  # the report names neither its detection function nor its size limit
            }
            for area, year, density in (("CSEO", 2012, 752), ("SSEO", 2013, 986))
        ],
    }


def _samples() -> Tables:
    fish = pick(kit("dsr/data/port_samples"), "year", "area", "weight_kg", age="age_years")
    sets = kit("dsr/data/iphc_sets")
    subsampled = [
        pick([row], "hooks_retrieved", "hooks_observed")[0] if row["subsampled"] == "1" else {} for row in sets
    ]
    sets = pick(
        sets,
        "year",
        "station",
        "area",
        "hooks_per_skate",
        is_effective="effective_set",
        skates="skates_hauled",
        spacing_ft="hook_spacing_ft",
        fish="yelloweye_count",
        effective_skates="iphc_effective_skates",
    )
    landings = [
        {
            "year": row["year"],
            "area": row["area"],
            "target_t": (halibut := float(row["halibut_round_lb"]) * TONNES_PER_LB),
            "incidental_t": float(row["yelloweye_round_lb"]) * TONNES_PER_LB,
        }
        | ({"target_quota_t": halibut} if row["year"] == "2015" else {})
        for row in kit("dsr/data/halibut_fishery_landings")
    ]
    densities = pick(kit("dsr/data/survey_density"), "area", "year", "cv", value="density_per_km2")
    areas = pick(kit("dsr/data/biomass_inputs", case="spec_2016"), "area", "habitat_km2", proxy_area="density_area")
    methods = {"habitat": "habitat_biomass", "iphc": "setline", "removals": "removals", "ages": "life_history"}
    methods |= dict.fromkeys(["growth", *CATCH_CURVES], "life_history")
    return {
        "models": [{"model": model, "method": method} for model, method in methods.items()],
        "settings": setting_rows("habitat", survey="density", weight_gear="port")
        + setting_rows(
            "ages",
            by_sex=False,
            by_area=True,
            first_year=1992,
            last_year=2013,
            catch_curve_first_age=25,
            catch_curve_last_age=97,
        )
        + setting_rows("growth", by_sex=False, first_year=1992, last_year=2013)
        + _catch_curve_settings(),
        "areas": areas,
        "survey_indices": with_values(densities, survey="density", unit="fish_per_km2"),
        "fish_records": with_values(fish, gear="port"),
        "setline_sets": [row | more for row, more in zip(sets, subsampled, strict=True)],
        "incidental_landings": landings,
        "published_values": _printed_life_history(),
    }


def _catch_curve_settings() -> list[Row]:
    return [
        row
        for model, (_, years, ages, bin_years, _) in CATCH_CURVES.items()
        for row in setting_rows(model, by_sex=False, by_area=True, first_year=years[0], last_year=years[1])
        + setting_rows(model, catch_curve_first_age=ages[0], catch_curve_last_age=ages[1])
        + setting_rows(model, catch_curve_bin_years=bin_years)
    ]


def _printed_life_history() -> list[Row]:
    mortality = {"quantity": "z_catch_curve"}
    other_fish = "The public port samples are not the report's fish: their counts differ."
    rows = [
        mortality
        | {"source": f"Mortality estimates, {years[1]}", "computed_by": model, "area": area, "value": z}
        | {"printed_to": 0.0001 if years[1] == 1984 else 0.001, "note": other_fish}
        for model, (area, years, _, _, z) in CATCH_CURVES.items()
    ]
    rows += [
        mortality
        | {"source": f"Mortality estimates, {year}", "area": "CSEO", "value": z, "printed_to": 0.001}
        | {"note": "The ages of this research sample are not public."}
        for year, z in ((1981, 0.02), (1988, 0.042))
    ]
    growth = "The report does not say which of the port samples it fitted. The three estimates are closely correlated."
    maturity = "The public port samples do not record maturity."
    return rows + [
        {"source": "Growth parameters", "computed_by": "growth", "quantity": quantity, "value": value, "note": note}
        for quantity, value, note in (
            ("weight_at_age_w_inf", 6.027, growth),
            ("weight_at_age_k", 0.039, growth),
            ("weight_at_age_t0", -10.13, growth),
            ("maturity_at_age_slope", 0.341, maturity),  # printed with a minus sign, which its equation has already
            ("maturity_at_age_m50", 17.634, maturity),
        )
    ]
