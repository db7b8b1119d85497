"""A two-sex stock that is tagged, sampled and surveyed by longline, and taken from those records to an ABC."""

from collections import defaultdict

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.examples._population import TrueStock, grow, logistic, sample, von_bertalanffy
from groundfish.writing import Row, Tables, for_assessment, setting_rows

YEARS, AGES = range(2012, 2025), np.arange(2.0, 19)
NATURAL_MORTALITY, F, MARKS = 0.1, 0.08, 5000
GROWTH = {"female": (80, 0.22), "male": (67, 0.29)}
SELECTIVITY = {"fishery": logistic(AGES, 4, 1.5), "survey": logistic(AGES, 3.2, 1.6)}
MATURITY_A50, MATURITY_SLOPE = 6.5, 0.7


def truth(rng: np.random.Generator) -> TrueStock:
    """Each sex has these numbers."""
    rates = F * rng.lognormal(0, 0.1, len(YEARS))
    return grow(
        YEARS,
        AGES,
        NATURAL_MORTALITY,
        np.outer(rates, SELECTIVITY["fishery"]),
        rng.lognormal(np.log(1e5), 0.5, len(YEARS) + len(AGES)),
    )


def weight_kg(sex: str) -> np.ndarray:
    return 1e-5 * von_bertalanffy(AGES, *GROWTH[sex], t0=-2) ** 3


def tables(seed: int = 6) -> Tables:
    rng = np.random.default_rng(seed)
    stock = truth(rng)
    made: Tables = defaultdict(list)
    stations = {str(station): rng.normal(0, 0.015) for station in range(1, 13)}
    for t, year in enumerate(YEARS):
        for sex in GROWTH:
            made["catch"].append(
                {
                    "year": year,
                    "fleet": "fishery",
                    "sex": sex,
                    "catch_t": round(stock.caught[t] @ weight_kg(sex) / 1000),
                }
            )
            if year % 2 == 0:
                sample(
                    rng, made, {"gear": "fishery", "kind": "age", "sex": sex, "year": year}, AGES, stock.caught[t], 400
                )
            if year % 3 == 2:
                made["fish_records"] += _fish(rng, year, sex, stock.numbers[t] * SELECTIVITY["survey"])
        if year % 2 == 0:
            made["tag_releases"].append({"year": year, "released": MARKS})
            made["tag_recoveries"] += _recoveries(rng, year, 2 * stock.numbers[t] @ SELECTIVITY["fishery"])
        made["cpue_records"] += _sets(rng, year, 2.2e-7 * stock.numbers[t] @ SELECTIVITY["survey"], stations)
    methods = {
        "tags": "mark_recapture",
        "growth": "life_history",
        "survey": "cpue",
        "forecast": "forecast",
        "two_sex": "age_structured",
    }
    structure: Tables = {
        "assessments": simulated("Sablefish", YEARS[-1]),
        "models": [{"model": model, "method": method} for model, method in methods.items()],
        "settings": setting_rows(
            natural_mortality=NATURAL_MORTALITY, life_history_model="growth", first_age=2, plus_age=18, accuracy=0.4
        )
        + setting_rows(
            by_year=True, use_compositions=True, bootstrap_draws=1000, abundance_model="tags", previous_f=F, sigma_r=0.5
        ),
        "selectivity_at_age": [
            {"gear": "fishery", "age": int(a), "selectivity": rounded(s)}
            for a, s in zip(AGES, SELECTIVITY["fishery"], strict=True)
        ],
        "cpue_terms": [{"term": "station", "kind": "random"}, {"term": "depth_m", "kind": "smooth", "predict_at": 600}],
        "gears": [
            {"gear": "fishery", "selectivity": "given"},
            {"gear": "survey", "timing": 0},
            {"gear": "tags", "same_as": "fishery", "timing": 0, "catchability": 1},
        ],
        "components": [{"component": "sablefish", "model": "forecast"}],
    }
    return for_assessment("example_sablefish", structure | made)


def _fish(rng: np.random.Generator, year: int, sex: str, present: np.ndarray, size: int = 110) -> list[Row]:
    ages = rng.choice(AGES, size, p=present / present.sum())
    lengths = von_bertalanffy(ages, *GROWTH[sex], t0=-2) * rng.normal(1, 0.04, size)
    weights, mature = (
        1e-5 * lengths**3 * rng.normal(1, 0.06, size),
        rng.random(size) < logistic(ages, MATURITY_A50, MATURITY_SLOPE),
    )
    return [
        {
            "gear": "survey",
            "year": year,
            "sex": sex,
            "age": int(a),
            "length_cm": round(cm, 1),
            "weight_kg": round(kg, 2),
            "is_mature": bool(m),
        }
        for a, cm, kg, m in zip(ages, lengths, weights, mature, strict=True)
    ]


def _recoveries(rng: np.random.Generator, year: int, abundance: float, step_days: int = 15) -> list[Row]:
    marks, survival, rows = float(MARKS), np.exp(-NATURAL_MORTALITY * step_days / 365), []
    for day in range(step_days, 7 * step_days, step_days):
        marks, abundance, examined = marks * survival, abundance * survival, int(rng.integers(8000, 14000))
        recaptured = int(rng.binomial(examined, marks / abundance))
        rows.append({"year": year, "day": day, "examined": examined, "recaptured": recaptured})
        marks, abundance = marks - recaptured, abundance - examined
    return rows


def _sets(rng: np.random.Generator, year: int, rate: float, stations: dict[str, float]) -> list[Row]:
    spacing_m, rows = 3 if year < 2016 else 2, []
    for station, effect in stations.items():
        depth_m = int(rng.uniform(400, 800))
        fish = (
            900
            * 2.2
            * (1 - np.exp(-0.57 * spacing_m))
            * (rate + effect - ((depth_m - 600) / 1000) ** 2 + rng.normal(0, 0.015))
        )
        rows.append(
            {
                "gear": "survey",
                "year": year,
                "catch": round(fish),
                "hooks": 900,
                "spacing_m": spacing_m,
                "station": station,
                "depth_m": depth_m,
            }
        )
    return rows
