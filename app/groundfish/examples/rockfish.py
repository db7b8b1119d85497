"""A Tier 3 stock with one fleet and a trawl survey, fitted with two forms of selectivity and then projected."""

import numpy as np
from scipy.stats import norm

from groundfish.examples import rounded, simulated
from groundfish.examples._population import TrueStock, grow, logistic, sample, von_bertalanffy
from groundfish.writing import Tables, for_assessment, setting_rows

YEARS, AGES, LENGTHS = range(2000, 2025), np.arange(2.0, 21), np.arange(14.0, 46, 2)
NATURAL_MORTALITY, SIGMA_R, READER_SD = 0.12, 0.5, (0.3, 0.04)
LENGTH_CM = von_bertalanffy(AGES, 42, 0.2)
WEIGHT_KG, MATURITY = 1.4e-5 * LENGTH_CM**3, logistic(AGES, 6.5, 0.9)
FISHERY, SURVEY = logistic(AGES, 7, 0.9), logistic(AGES, 4.5, 1.2)


def truth(rng: np.random.Generator) -> TrueStock:
    rates = np.interp(range(len(YEARS)), [0, 10, 17, 24], [0.03, 0.16, 0.07, 0.08]) * rng.lognormal(0, 0.1, len(YEARS))
    return grow(
        YEARS,
        AGES,
        NATURAL_MORTALITY,
        np.outer(rates, FISHERY),
        rng.lognormal(np.log(1e7), SIGMA_R, len(YEARS) + len(AGES)),
    )


def tables(seed: int = 3) -> Tables:
    rng = np.random.default_rng(seed)
    stock, made = truth(rng), {}  # type: ignore[var-annotated]
    misread = np.diff(
        norm.cdf(AGES[:-1] + 0.5, AGES[:, None], READER_SD[0] + READER_SD[1] * AGES[:, None]), prepend=0, append=1
    )
    at_length = np.diff(norm.cdf(LENGTHS[1:], LENGTH_CM[:, None], 0.09 * LENGTH_CM[:, None]), prepend=0, append=1)
    for t, year in enumerate(YEARS):
        if year % 2 == 0:
            sample(
                rng,
                made,
                {"gear": "survey", "kind": "age", "year": year},
                AGES,
                stock.mean_numbers[t] * SURVEY @ misread,
                150,
            )
        elif year % 4 == 1:
            sample(rng, made, {"gear": "fishery", "kind": "age", "year": year}, AGES, stock.caught[t] @ misread, 150)
        else:
            sample(
                rng,
                made,
                {"gear": "fishery", "kind": "length", "year": year},
                LENGTHS,
                stock.caught[t] @ at_length,
                100,
            )
    catch = [round(tonnes) for tonnes in stock.caught @ WEIGHT_KG / 1000]
    return for_assessment(
        "example_rockfish",
        made
        | {
            "assessments": simulated("Shelf rockfish", YEARS[-1]),
            "models": [{"model": name, "method": "age_structured"} for name in ("base", "spline")]
            + [{"model": "projection", "method": "projection"}],
            "settings": setting_rows(
                first_age=2, plus_age=20, natural_mortality=0.1, mortality_form="estimated", sigma_r=SIGMA_R
            )
            + setting_rows(
                unestimated_recruit_years=2,
                spawning_time=0.25,
                reader_sd_intercept=READER_SD[0],
                reader_sd_slope=READER_SD[1],
            )
            + setting_rows(
                l_inf_cm=42, growth_k=0.2, growth_t0=-0.5, length_cv_young=0.09, length_cv_old=0.09, source_model="base"
            )
            + setting_rows(
                "base",
                peels=3,
                profile_parameters="natural_mortality",
                profile_points=5,
                prior_sds="0.05 0.5",
                jitters=3,
            )
            + setting_rows("base", one_step_residuals=True, hindcast=True, self_tests=3),
            "gears": [
                {"gear": "fishery"},
                {"gear": "survey"},
                {"model": "spline", "gear": "fishery", "selectivity": "cubic_spline"},
            ],
            "parameter_rules": [
                {"parameter": "natural_mortality", "prior": "lognormal", "prior_mean": 0.1, "prior_sd": 0.3},
                {"parameter": "q[survey]", "prior": "lognormal", "prior_mean": 1, "prior_sd": 0.1},
            ],
            "biology_at_age": [
                {"age": int(a), "weight_kg": rounded(w), "maturity": rounded(m)}
                for a, w, m in zip(AGES, WEIGHT_KG, MATURITY, strict=True)
            ],
            "catch": [
                {"year": year, "fleet": "fishery", "catch_t": tonnes} for year, tonnes in zip(YEARS, catch, strict=True)
            ],
            "survey_indices": stock.index(rng, "survey", stock.mean_numbers * SURVEY @ WEIGHT_KG / 1000, 0.15, "t", 2),
            "past_limits": [{"year": year, "ofl_t": 2900, "abc_t": 2400, "tac_t": 2400} for year in YEARS[-4:]],
            "part_year_catch": [
                {"year": year, "catch_t": round(0.85 * tonnes)}
                for year, tonnes in zip(YEARS[-4:], catch[-4:], strict=True)
            ],
            "decision_options": [{"catch_t": 1500}, {"catch_t": 3000}, {"f": 0.1}],
            "components": [{"component": "rockfish", "tier": 3, "model": "projection"}],
        },
    )
