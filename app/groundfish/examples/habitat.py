"""Habitat mapped from longline sets and a sonar survey, and the biomass that follows. It needs the extra spatial."""

import numpy as np

from groundfish.examples import simulated
from groundfish.writing import Tables, for_assessment


def _box(west: float, south: float, east: float, north: float) -> str:
    return f"POLYGON (({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))"


def tables(seed: int = 8) -> Tables:
    rng = np.random.default_rng(seed)
    sets = []
    for i in range(40):
        longitude, latitude = round(rng.uniform(-140.3, -140.0), 3), round(rng.uniform(50.0, 50.2), 3)
        end = {"end_longitude": round(longitude + 0.015, 3), "end_latitude": latitude} if i % 2 else {}
        sets.append(
            {"area": "bank", "longitude": longitude, "latitude": latitude, "fish": int(rng.poisson(35)), "hooks": 800}
            | end
        )
    shapes = {"mapped": _box(-140.1, 50.1, -140.0, 50.2), "rock": _box(-140.08, 50.12, -140.02, 50.18)}
    return for_assessment(
        "example_habitat",
        {
            "assessments": simulated("Bank rockfish", 2024),
            "models": [{"model": "map", "method": "habitat_map"}, {"model": "habitat", "method": "habitat_biomass"}],
            "areas": [{"area": "bank"}],
            "habitat_sets": sets,
            "habitat_shapes": [{"area": "bank", "kind": kind, "wkt": wkt} for kind, wkt in shapes.items()],
            "survey_indices": [
                {"survey": "rov", "area": "bank", "year": 2024, "value": 1400, "cv": 0.2, "unit": "fish_per_km2"}
            ],
            "mean_weights": [{"area": "bank", "year": 2024, "mean_weight_kg": 3.2, "cv": 0.02}],
            "components": [{"component": "rockfish", "tier": 5, "model": "habitat", "natural_mortality": 0.03}],
        },
    )
