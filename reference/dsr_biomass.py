"""The agency's 2021 workbook of yelloweye biomass, which unlike the report gives a CV for each mean weight."""

from collections.abc import Iterator

from groundfish.writing import Tables
from reference import assessment, kit, pick, with_values


def cases() -> Iterator[Tables]:
    rows = kit("dsr/data/biomass_inputs", case="workbook_2021")
    densities = pick(rows, "area", year="density_year", value="density_per_km2", cv="density_cv")
    tables = {
        "models": [{"model": "habitat", "method": "habitat_biomass"}],
        "areas": pick(rows, "area", "habitat_km2"),
        "survey_indices": with_values(densities, survey="rov", unit="fish_per_km2"),
        "mean_weights": pick(rows, "area", "mean_weight_kg", year="weight_year", cv="weight_cv"),
        "components": [{"component": "yelloweye", "tier": 4, "model": "habitat", "f35": 0.032, "f40": 0.026}],
    }
    yield assessment("seo_dsr_2021", "Yelloweye rockfish", 2021, tables)
