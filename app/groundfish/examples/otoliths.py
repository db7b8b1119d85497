"""A stock in two areas, known from its lengths, aged fish and second readings. It has no limit."""

from collections import Counter

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.examples._population import logistic, von_bertalanffy
from groundfish.writing import Row, Tables, for_assessment, setting_rows
from groundfish_udfs.declare import Array

YEAR, AGES, BIN_CM = 2024, np.arange(2.0, 26), 2
L_INF_CM, GROWTH_K, WEIGHT_A, READER_SD = 50, 0.15, 1.2e-5, (0.3, 0.05)
NATURAL_MORTALITY, FISHING_MORTALITY = 0.2, 0.1
# Most of the catch is taken offshore, where the fish are older, but both areas are sampled alike.
SELECTIVITY = {"inshore": logistic(AGES, 4, 1.5), "offshore": logistic(AGES, 9, 1)}
CATCH_FISH, HABITAT_KM2 = {"inshore": 2e5, "offshore": 8e5}, {"inshore": 300, "offshore": 900}


def true_ages(area: str) -> Array:
    """Each age's share of the area's catch, at equilibrium."""
    z = NATURAL_MORTALITY + FISHING_MORTALITY * SELECTIVITY[area]
    caught = np.exp(z - np.cumsum(z)) * SELECTIVITY[area] * -np.expm1(-z) / z
    return caught / caught.sum()


def paired_readings(rng: np.random.Generator, ages: Array, sd: tuple[float, float] = READER_SD) -> list[Row]:
    readings = np.maximum(np.rint(rng.normal(ages, sd[0] + sd[1] * ages, (2, len(ages)))), 0).astype(int)
    pairs = Counter(zip(*readings.tolist(), strict=True))
    return [{"first_reading": a, "second_reading": b, "fish": n} for (a, b), n in sorted(pairs.items())]


def samples(rng: np.random.Generator, measured: int, aged_per_bin: int) -> Tables:
    """Otoliths are taken from the first few fish of each length, so their plain count is not the composition."""
    made: Tables = {"length_frequencies": [], "length_strata": [], "fish_records": []}
    for area, catch_fish in CATCH_FISH.items():
        stratum = {"gear": "fishery", "year": YEAR, "area": area}
        ages = rng.choice(AGES, measured, p=true_ages(area))
        cm = von_bertalanffy(ages, L_INF_CM, GROWTH_K) * rng.normal(1, 0.06, measured)
        bins = cm // BIN_CM * BIN_CM
        mean_kg = float(np.mean(WEIGHT_A * cm**3))
        made["length_strata"].append(stratum | {"catch_t": rounded(catch_fish * mean_kg / 1000)})
        for edge in np.unique(bins).tolist():
            in_bin = np.flatnonzero(bins == edge)
            middle = stratum | {"length_cm": edge + BIN_CM / 2}
            made["length_frequencies"].append(middle | {"fish": len(in_bin)})
            made["fish_records"] += [middle | {"age": int(ages[i])} for i in in_bin[:aged_per_bin]]
    return made


def tables(seed: int = 1) -> Tables:
    rng = np.random.default_rng(seed)
    methods = {"key": "age_length_key", "readers": "age_readers", "traits": "traits", "rates": "area_rates"}
    traits = {"max_age": AGES[-1], "growth_k": GROWTH_K, "growth_t0": -0.5, "l_inf_cm": L_INF_CM}
    curves = {"w_inf_kg": rounded(WEIGHT_A * L_INF_CM**3), "maturity_age_50": 7, "maturity_slope": 0.8}
    structure: Tables = {
        "assessments": simulated("Otolith rockfish", YEAR),
        "models": [{"model": model, "method": method} for model, method in methods.items()],
        "settings": setting_rows("key", length_bin_cm=BIN_CM, key_by_area=True, weight_a=WEIGHT_A)
        + setting_rows("traits", first_age=2)
        + setting_rows("rates", life_history_model="traits"),
        "areas": [{"area": area, "habitat_km2": km2} for area, km2 in HABITAT_KM2.items()],
        "age_readings": paired_readings(rng, rng.choice(AGES, 800, p=true_ages("inshore"))),
        "life_history_traits": [traits | curves],
        "rate_areas": [{"area": area, "gear": area, "natural_mortality": NATURAL_MORTALITY} for area in SELECTIVITY],
        "selectivity_at_age": [
            {"gear": area, "age": int(age), "selectivity": rounded(value)}
            for area, curve in SELECTIVITY.items()
            for age, value in zip(AGES, curve, strict=True)
        ],
    }
    return for_assessment("example_otoliths", structure | samples(rng, measured=2000, aged_per_bin=8))
