"""A sport fishery in four report groups, laid out so that every rule for a share is needed somewhere."""

from collections import defaultdict

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.writing import Row, Tables, for_assessment

YEARS = range(2015, 2025)
SURVEY_FROM, YELLOWEYE_FROM = 2018, 2019
# By unit: its report group, guided fish per year, and the size of each port sample.
UNITS = {
    "harbor": ("harbor", 9000, 400),
    "cape": ("cape", 4000, 200),
    "bay_east": ("bay", 900, 6),
    "bay_west": ("bay", 600, 0),
    "reef": ("reef", 300, 0),
}
GUIDED_SHARE, RELEASED_PER_KEPT = 0.6, 0.3
# Black, other pelagic, yelloweye, other nonpelagic.
MIX = np.array([0.55, 0.15, 0.12, 0.18])


def tables(seed: int = 4) -> Tables:
    rng = np.random.default_rng(seed)
    made: Tables = defaultdict(list)
    for year in YEARS:
        for unit, (_, size, sample_size) in UNITS.items():
            place = {"stat_area": "0610", "trip": "summer"} if unit == "reef" else {"management_unit": unit}
            for disposition, scale in (("harvest", 1), ("release", RELEASED_PER_KEPT)):
                counts = _counts(rng.poisson(size * scale * MIX))
                logged = ["pelagic", "nonpelagic"] + ["yelloweye"] * (year >= YELLOWEYE_FROM)
                made["sport_logbook"] += [
                    place | {"year": year, "disposition": disposition, "species_group": name, "fish": counts[name]}
                    for name in logged
                ]
            for user_group in ("guided", "unguided"):
                key = {"year": year, "management_unit": unit, "user_group": user_group}
                is_unsampled = not sample_size or (unit == "cape" and year % 4 == 0) or year == YEARS[0]
                for port in () if is_unsampled else ("north", "south") if unit == "harbor" else (None,):
                    counts = _counts(rng.multinomial(sample_size, MIX))
                    made["sport_port_samples"] += [
                        key | {"port": port, "species_group": name, "fish": fish} for name, fish in counts.items()
                    ]
                    if port:
                        made["sport_port_weights"].append(
                            key | {"port": port, "harvest_fish": int(rng.integers(1000, 5000))}
                        )
        if year >= SURVEY_FROM:
            made["sport_mail_survey"] += _survey(rng, year)
    made["sport_logbook"].append(
        {
            "year": YEARS[-1],
            "management_unit": "offshore",
            "disposition": "harvest",
            "species_group": "pelagic",
            "fish": 12,
        }
    )
    structure: Tables = {
        "assessments": simulated("Sport-caught rockfish", YEARS[-1]),
        "models": [{"model": "sport", "method": "sport"}],
        "sport_groups": [
            {"report_group": "harbor", "region": "north"},
            {"report_group": "cape", "region": "north"},
            {"report_group": "bay", "region": "south", "neighbor": "cape"},
            {"report_group": "reef", "region": "south", "neighbor": "bay", "survey_proxy": "bay"},
        ],
        "sport_units": [{"management_unit": unit, "report_group": group} for unit, (group, _, _) in UNITS.items()]
        + [{"management_unit": "offshore"}],
        "sport_stat_areas": [{"stat_area": "0610", "management_unit": "reef"}],
        "sport_species": [
            {"species_group": "pelagic"},
            {"species_group": "nonpelagic"},
            {"species_group": "black", "assemblage": "pelagic", "fallback": "neighbor", "release_mortality": 0.25},
            {
                "species_group": "yelloweye",
                "assemblage": "nonpelagic",
                "fallback": "logbook",
                "logbook_first_year": YELLOWEYE_FROM,
                "release_mortality": 0.2,
            },
        ],
        "sport_mean_shares": [
            {
                "report_group": "harbor",
                "user_group": "guided",
                "species_group": "black",
                "share": 0.78,
                "variance": 0.001,
            }
        ],
        "sport_weights": [
            {"species_group": "black", "mean_weight_kg": 2.0, "cv": 0.03},
            {"species_group": "yelloweye", "mean_weight_kg": 3.5, "cv": 0.04},
            {"species_group": "black", "report_group": "cape", "mean_weight_kg": 2.3, "cv": 0.05},
        ],
        "sport_catch": [
            {"source_assessment": "example_sport", "species_group": "black", "report_group": group}
            for group in ("harbor", "cape", "bay", "reef")
        ],
        "components": [
            {
                "component": "black",
                "tier": 6,
                "reference_catch_rule": "max",
                "first_year": YEARS[0],
                "last_year": YEARS[4],
            }
        ],
    }
    return for_assessment("example_sport", structure | made)


def _counts(fish: np.ndarray) -> dict[str, int]:
    black, other_pelagic, yelloweye, other = fish.tolist()
    return {"pelagic": black + other_pelagic, "nonpelagic": yelloweye + other, "black": black, "yelloweye": yelloweye}


def _survey(rng: np.random.Generator, year: int, cv: float = 0.12) -> list[Row]:
    rows = []
    for group in dict.fromkeys(group for group, _, _ in UNITS.values()):
        guided = sum(size for name, size, _ in UNITS.values() if name == group)
        for user_group, kept in (("guided", guided), ("unguided", guided / GUIDED_SHARE - guided)):
            harvest, release = kept * np.array([1, RELEASED_PER_KEPT]) * rng.lognormal(0, cv, 2)
            rows.append(
                {
                    "year": year,
                    "survey_area": group,
                    "user_group": user_group,
                    "harvest_fish": round(harvest),
                    "harvest_variance": rounded((cv * harvest) ** 2),
                    "catch_fish": round(harvest + release),
                    "catch_variance": rounded(cv**2 * (harvest**2 + release**2)),
                    "responses": round(kept / 40),
                }
            )
    return rows
