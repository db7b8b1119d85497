"""A short survey series, with the posterior of its smoother. It needs the extra mcmc."""

import numpy as np

from groundfish.examples import rounded, simulated
from groundfish.writing import Tables, for_assessment, setting_rows


def tables(seed: int = 1) -> Tables:
    rng, years = np.random.default_rng(seed), range(2005, 2025)
    observed = 8000 * np.exp(np.cumsum(rng.normal(0, 0.25, len(years))) + rng.normal(0, 0.1, len(years)))
    return for_assessment(
        "example_posterior",
        {
            "assessments": simulated("Skate", years[-1]),
            "models": [{"model": "random_walk", "method": "random_walk"}],
            "settings": setting_rows(mcmc_draws=300, mcmc_chains=2, profile_parameters="sigma[total]"),
            "survey_indices": [
                {"survey": "trawl", "year": year, "value": rounded(t), "cv": 0.1}
                for year, t in zip(years, observed, strict=True)
            ],
            "components": [{"component": "skate", "tier": 5, "model": "random_walk", "natural_mortality": 0.1}],
        },
    )
