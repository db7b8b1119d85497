"""Yelloweye field data: the remotely operated vehicle's transects, port samples, and the halibut fishery and survey."""

from collections.abc import Iterator

from groundfish.writing import Row, Tables, setting_rows
from reference import assessment, kit, pick, with_values

SURVEYS = ("cseo_2012", "sseo_2013", "nseo_2018", "sseo_2020", "cseo_2022")
TONNES_PER_LB = 0.00045359237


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
        ),
        "areas": areas,
        "survey_indices": with_values(densities, survey="density", unit="fish_per_km2"),
        "fish_records": with_values(fish, gear="port"),
        "setline_sets": [row | more for row, more in zip(sets, subsampled, strict=True)],
        "incidental_landings": landings,
    }
