"""The agency's 2021 workbook of yelloweye biomass, which unlike the report gives a CV for each mean weight."""

from pathlib import Path

from reference import add, kit, pick, with_values


def add_to(folder: Path) -> None:
    rows = kit("dsr/data/biomass_inputs", case="workbook_2021")
    densities = pick(rows, "area", year="density_year", value="density_per_km2", cv="density_cv")
    tables = {
        "models": [{"model": "habitat", "method": "habitat_biomass"}],
        "areas": pick(rows, "area", "habitat_km2"),
        "survey_indices": with_values(densities, survey="rov", unit="fish_per_km2"),
        "mean_weights": pick(rows, "area", "mean_weight_kg", year="weight_year", cv="weight_cv"),
        "components": [{"component": "yelloweye", "tier": 4, "model": "habitat", "f35": 0.032, "f40": 0.026}],
    }
    add(folder, "seo_dsr_2021", "Yelloweye rockfish", 2021, tables)
