"""A Tier 5 stock in four strata, with a trawl survey that sometimes finds nothing and a longline index."""

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.writing import Tables, for_assessment, setting_rows

YEARS = range(2000, 2025)
STRATA = {"west_shallow": 6000, "west_deep": 2500, "east_shallow": 9000, "east_deep": 4000}  # first biomass, t
SIGMA, TRAWL_CV, LONGLINE_CV, LONGLINE_Q = 0.1, 0.18, 0.12, 0.4


def tables(seed: int = 11) -> Tables:
    rng = np.random.default_rng(seed)
    biomass = {name: first * np.exp(np.cumsum(rng.normal(0, SIGMA, len(YEARS)))) for name, first in STRATA.items()}
    regions = {side: biomass[f"{side}_shallow"] + biomass[f"{side}_deep"] for side in ("west", "east")}

    def survey(name: str, truths: dict[str, np.ndarray], cv: float, unit: str, step: int) -> list[dict]:
        return [
            {
                "survey": name,
                "area": area,
                "year": YEARS[t],
                "value": rounded(truth[t] * rng.lognormal(0, cv)),
                "cv": cv,
                "unit": unit,
            }
            for area, truth in truths.items()
            for t in range(0, len(YEARS), step)
        ]

    indices = survey("trawl", biomass, TRAWL_CV, "t", 2)
    indices += survey(
        "longline", {side: LONGLINE_Q * total for side, total in regions.items()}, LONGLINE_CV, "index", 1
    )
    shelf = 40 * np.exp(np.cumsum(rng.normal(0, 0.3, len(YEARS))))
    for year, truth in zip(YEARS, shelf, strict=True):
        value = rng.gamma(2 * rng.poisson(2.5), truth / 5)  # a few lumps of fish, or none
        indices.append(
            {"survey": "shelf", "year": year, "value": rounded(value), "cv": 0.75 if value else None, "unit": "t"}
        )
    catch = [
        {
            "year": year,
            "area": side,
            "fleet": "trawl",
            "catch_t": (tonnes := round(total[t] * rng.uniform(0.01, 0.025))),
            "discard_t": round(tonnes * rng.uniform(0.1, 0.3)),
        }
        for t, year in enumerate(YEARS)
        for side, total in regions.items()
    ]
    smoothers = ("trawl_only", "with_longline", "shelf_tweedie")
    return for_assessment(
        "example_slope_rockfish",
        {
            "assessments": simulated("Slope rockfish", YEARS[-1]),
            "models": [{"model": name, "method": "random_walk"} for name in smoothers]
            + [{"model": "production", "method": "production"}],
            "settings": setting_rows(survey="trawl")
            + setting_rows("with_longline", second_survey="longline", extra_cv=True)
            + setting_rows("trawl_only", peels=5, hindcast=True, one_step_residuals=True, self_tests=20, jitters=5)
            + setting_rows("shelf_tweedie", survey="shelf", zeros="tweedie")
            + setting_rows("production", prior_mean_a=0.03, area_survey="trawl"),
            "areas": [{"area": side} for side in regions]
            + [
                {"area": name} | dict.fromkeys(("management_area", "process_group", "second_index_area"), name[:4])
                for name in STRATA
            ],
            "survey_indices": indices,
            "catch": catch,
            "what_ifs": [{"what_if": "trawl survey alone", "change": "update components set model = 'trawl_only'"}],
            "components": [
                {"component": "slope_rockfish", "tier": 5, "model": "with_longline", "natural_mortality": 0.03}
            ],
        },
    )
