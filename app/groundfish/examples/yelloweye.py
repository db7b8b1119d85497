"""A Tier 4 stock assessed from field records: transects and tracks, port samples, anglers and a setline survey."""

from collections import defaultdict

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.examples._population import TrueStock, grow, logistic, sample, von_bertalanffy
from groundfish.writing import Row, Tables, for_assessment, setting_rows

YEARS, AGES = range(2011, 2025), np.arange(8.0, 41)
NATURAL_MORTALITY, HABITAT_KM2, DETECTION_SD_M = 0.05, {"north": 300, "south": 500}, 1.5
LENGTH_CM = von_bertalanffy(AGES, 66, 0.07, -5)
WEIGHT_KG, SELECTIVITY = 1.8e-5 * LENGTH_CM**3, logistic(AGES, 15, 0.45)
SURVEYS = (("north", 2022), ("south", 2024))
RECREATIONAL_SHARE, STOCK_SHARE = 0.2, 0.15  # of F, and of the fish that anglers keep


def truth(rng: np.random.Generator) -> TrueStock:
    rates = np.linspace(0.04, 0.02, len(YEARS)) * rng.lognormal(0, 0.1, len(YEARS))
    return grow(
        YEARS,
        AGES,
        NATURAL_MORTALITY,
        np.outer(rates, SELECTIVITY),
        rng.lognormal(np.log(7e4), 0.4, len(YEARS) + len(AGES)),
    )


def density_per_km2(stock: TrueStock) -> np.ndarray:
    return stock.numbers @ SELECTIVITY / sum(HABITAT_KM2.values())


def tables(seed: int = 2) -> Tables:
    rng = np.random.default_rng(seed)
    stock = truth(rng)
    made: Tables = defaultdict(list)
    density, catch_t = density_per_km2(stock), stock.caught @ WEIGHT_KG / 1000
    for t, year in enumerate(YEARS):
        made["catch"].append(
            {"year": year, "fleet": "commercial", "catch_t": round((1 - RECREATIONAL_SHARE) * catch_t[t], 1)}
        )
        made["recreational_harvest"] += _anglers(rng, year, RECREATIONAL_SHARE * stock.caught[t].sum() / STOCK_SHARE)
        made["setline_sets"] += [
            {
                "year": year,
                "station": station,
                "skates": 6,
                "spacing_ft": 18,
                "hooks_per_skate": 100,
                "fish": int(rng.poisson(density[t] / 30 * rng.gamma(8, 1 / 8))),
            }
            for station in range(1, 7)
        ]
        if year % 2 == 0:
            sample(rng, made, {"gear": "commercial", "kind": "age", "year": year}, AGES, stock.caught[t], 300)
    for area, year in SURVEYS:
        _transects(rng, made, area, year, density[year - YEARS[0]])
        for i in rng.choice(len(AGES), 60, p=stock.caught[-1] / stock.caught[-1].sum()):
            made["fish_records"].append(
                {
                    "gear": "port",
                    "area": area,
                    "year": YEARS[-1],
                    "age": int(AGES[i]),
                    "weight_kg": round(WEIGHT_KG[i] * rng.normal(1, 0.1), 2),
                }
            )
        made["incidental_landings"] += [
            {"year": y, "area": area, "target_t": 500, "incidental_t": round(rng.normal(9, 1), 1)} for y in YEARS[-5:]
        ]
        made["incidental_landings"].append({"year": YEARS[-1] + 1, "area": area, "target_quota_t": 520})
    species = {
        "species": "yelloweye",
        "share": STOCK_SHARE,
        "share_se": 0.01,
        "mean_weight_kg": 3.1,
        "weight_se_kg": 0.1,
        "release_rate": 0.1,
    }
    methods = {
        "rov": "distance",
        "habitat": "habitat_biomass",
        "removals": "removals",
        "setline": "setline",
        "ages": "age_structured",
    }
    at_start = {"timing": 0, "same_as": "commercial"}
    structure: Tables = {
        "assessments": simulated("Yelloweye rockfish", YEARS[-1]),
        "models": [{"model": model, "method": method} for model, method in methods.items()],
        "settings": setting_rows("rov", least_length_mm=340, stereo_sd_xy_mm=3, stereo_sd_z_mm=20)
        + setting_rows("habitat", survey="rov", weight_gear="port")
        + setting_rows(
            "removals",
            charter_release_mortality=0.2,
            charter_release_mortality_se=0.03,
            release_devices_year=2013,
            count_as_catch=True,
        )
        + setting_rows(
            "ages",
            first_age=8,
            plus_age=40,
            natural_mortality=NATURAL_MORTALITY,
            mortality_form="random_walk",
            mortality_step_sd=0.05,
            sigma_r=0.4,
        ),
        "areas": [{"area": area, "habitat_km2": km2} for area, km2 in HABITAT_KM2.items()],
        "survey_indices": stock.index(rng, "regional_density", density, 0.12, "fish_per_km2", 3),
        "gears": [
            {"gear": "commercial"},
            {"gear": "recreational", "same_as": "commercial"},
            {"gear": "subsistence", "same_as": "commercial"},
            at_start | {"gear": "regional_density", "catchability": 1, "extra_sd": "quadrature"},
            at_start | {"gear": "setline"},
        ],
        "parameter_rules": [
            {"parameter": "natural_mortality", "prior": "lognormal", "prior_mean": NATURAL_MORTALITY, "prior_sd": 0.2}
        ],
        "biology_at_age": [
            {"age": int(a), "weight_kg": rounded(w), "maturity": rounded(m)}
            for a, w, m in zip(AGES, WEIGHT_KG, logistic(AGES, 17, 0.35), strict=True)
        ],
        "recreational_species": [species | {"year": YEARS[0], "sector": sector} for sector in ("charter", "private")],
        "subsistence_harvest": [{"year": YEARS[-1], "fish": 1200, "share": 0.5, "mean_weight_kg": 2.5}],
        "components": [
            {
                "component": "yelloweye",
                "tier": 4,
                "model": "habitat",
                "natural_mortality": NATURAL_MORTALITY,
                "f35": 0.06,
                "f40": 0.05,
                "f_abc": 0.04,
            }
        ],
        "tac_deductions": [{"deduction": "subsistence", "amount_t": 1.5}],
        "tac_allocations": [{"sector": "commercial", "share": 0.8}, {"sector": "recreational", "share": 0.2}],
    }
    return for_assessment("example_yelloweye", structure | made)


def _anglers(rng: np.random.Generator, year: int, fish: float) -> list[Row]:
    """The last year's survey is not in yet."""
    rows = []
    for sector, kept in (("charter", 0.7 * fish), ("private", 0.3 * fish)):
        surveyed = (
            {"harvest_fish": round(kept * rng.lognormal(0, 0.08)), "se": round(0.08 * kept)} if year < YEARS[-1] else {}
        )
        rows.append(
            {"year": year, "sector": sector, "part_year_fish": round(0.6 * kept) if sector == "charter" else None}
            | surveyed
        )
    return rows


def _transects(
    rng: np.random.Generator, made: Tables, area: str, year: int, density: float, width_m: float = 5.0
) -> None:
    for transect in range(1, 21):
        key, length_m = {"area": area, "year": year, "transect": transect}, 1000
        made["transects"].append(key | {"length_m": length_m if transect > 1 else None})
        if transect == 1:  # a track at half a metre per second, with one wild fix and a blind stretch at the end
            made["tracks"] += [
                key | {"second": s, "x": s / 2, "y": 900 if s == 400 else 0, "is_usable": s < 2000}
                for s in range(0, 2201, 100)
            ]
        present = rng.uniform(0, width_m, rng.poisson(density * 2 * width_m * length_m / 1e6))
        for distance_m in present[rng.random(len(present)) < np.exp(-(present**2) / (2 * DETECTION_SD_M**2))]:
            fish = {
                "distance_m": round(distance_m, 2),
                "stage": "adult",
                "length_mm": round(rng.normal(540, 70)),
                "angle_deg": int(rng.uniform(0, 50)),
            }
            made["detections"].append(key | fish)
