"""A Tier 1 stock whose recruits follow a Ricker curve, given as the results of a model fitted elsewhere."""

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.examples._population import logistic, von_bertalanffy
from groundfish.writing import Tables, for_assessment, setting_rows
from groundfish_udfs.per_recruit import AtAge, LifeCycle, Schedule

YEARS, AGES = range(1985, 2025), np.arange(1.0, 16)
ALPHA_PER_T, BETA_PER_T, SIGMA_R, NATURAL_MORTALITY = 12_000, 2e-5, 0.3, 0.2
WEIGHT_KG, MATURITY, FISHERY = 1e-5 * von_bertalanffy(AGES, 45, 0.25) ** 3, logistic(AGES, 5, 1), logistic(AGES, 5, 1.2)


def tables(seed: int = 1) -> Tables:
    rng = np.random.default_rng(seed)
    at_age = [
        AtAge(int(age), NATURAL_MORTALITY, rounded(kg), rounded(selected), rounded(mature))
        for age, kg, selected, mature in zip(AGES, WEIGHT_KG, FISHERY, MATURITY, strict=True)
    ]
    schedule, made = Schedule(at_age, LifeCycle()), {"spawning_stock": [], "recruitment": [], "catch": []}  # type: ignore[var-annotated]
    numbers = 1.6e8 * schedule.survivors(0)
    for year, f in zip(YEARS, np.interp(YEARS, [1985, 1997, 2005, 2012], [0.1, 0.9, 0.5, 0.15]), strict=True):
        spawners_t = float(schedule.spawning_biomass_t(numbers, f))
        made["spawning_stock"].append({"year": year, "spawning_biomass_t": round(spawners_t)})
        made["recruitment"].append({"year": year, "fish": round(numbers[0, 0])})
        made["catch"].append({"year": year, "fleet": "fishery", "catch_t": round(float(schedule.catch_t(numbers, f)))})
        if year < YEARS[-1]:
            recruits = ALPHA_PER_T * spawners_t * np.exp(rng.normal(-BETA_PER_T * spawners_t, SIGMA_R))
            numbers = schedule.next_year(numbers, f, recruits)
    biology = ("age", "weight_kg", "maturity", "natural_mortality")
    return for_assessment(
        "example_sole",
        made
        | {
            "assessments": simulated("Sole", YEARS[-1]),
            "models": [{"model": "ricker", "method": "stock_recruit"}],
            "settings": setting_rows("ricker", youngest_age=4, ratio_sd=0.25, biomass_cv=0.1),
            "biology_at_age": [{name: getattr(row, name) for name in biology} for row in at_age],
            "selectivity_at_age": [
                {"gear": "fishery", "age": row.age, "selectivity": row.selectivity} for row in at_age
            ],
            "starting_numbers": [
                {"year": YEARS[-1], "age": row.age, "fish": round(fish)}
                for row, fish in zip(at_age, numbers[0], strict=True)
            ],
            "components": [{"component": "sole", "tier": 1, "model": "ricker"}],
        },
    )
