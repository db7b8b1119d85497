"""What the formats that lead to a projection share."""

import numpy as np

from groundfish.importers import Options
from groundfish.writing import Tables, setting_rows
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError

HEAVIEST_KG = 150  # a heaviest age above this is in grams


def kg_and_fish(weights: Array) -> tuple[float, float]:
    """The units of weights and of numbers, where their product is in tonnes."""
    return (1e-3, 1e6) if weights.max() > HEAVIEST_KG else (1.0, 1e3)


def fold_fleets(shares: Array, selectivity: Array, catch_weight: Array) -> tuple[Array, Array]:
    """Several fleets are exactly one, with selectivity sum(p s) and weight sum(p s w) / sum(p s).

    The arrays come by sex, fleet and age, and leave by sex and age.
    """
    fished = shares[:, None] * selectivity
    folded = fished.sum(axis=1)
    return folded, np.divide((fished * catch_weight).sum(axis=1), folded, catch_weight.mean(axis=1), where=folded > 0)


def given_catches_t(year: int, options: Options) -> dict[int, float]:
    """Those of --catch, by year, for numbers at age of the given year."""
    if early := [each for each in options.catches_t if each < year]:
        raise GroundfishError(f"--catch names {early[0]}, and the numbers at age are of {year}. Give none before that.")
    if options.catch_t is not None and year in options.catches_t:
        raise GroundfishError(
            f"--catch gives two catches for {year}. Keep one, and name its year if there is no --year."
        )
    return options.catches_t | ({} if options.catch_t is None else {year: options.catch_t})


def projection_tables(year: int, catches_t: dict[int, float], **settings: float | None) -> Tables:
    """The model, its settings and its catches. Empty settings are left out."""
    settings |= {"catch_t": catches_t[year], "next_year_catch_t": catches_t.get(year + 1), "catch_year": year}
    settings["centre_draws"] = True
    return {
        "models": [{"model": "projection", "method": "projection"}],
        "settings": [row for row in setting_rows("projection", **settings) if row["value"] is not None],
        "future_catch": [{"year": y, "catch_t": catch_t} for y, catch_t in sorted(catches_t.items()) if y > year + 1],
    }
