"""A true population for the examples to sample. It shares no code with the engine, so it is a fair test of it."""

from dataclasses import dataclass

import numpy as np

from groundfish.examples import rounded
from groundfish.writing import Row
from groundfish_udfs.declare import Array


def logistic(x: Array, midpoint: float, slope: float) -> Array:
    return 1 / (1 + np.exp(-slope * (x - midpoint)))


def von_bertalanffy(ages: Array, l_inf: float, k: float, t0: float = -0.5) -> Array:
    return l_inf * (1 - np.exp(-k * (ages - t0)))


@dataclass(frozen=True)
class TrueStock:
    """Arrays have one row per year and one column per age."""

    years: range
    ages: Array
    numbers: Array
    f: Array
    z: Array

    @property
    def mean_numbers(self) -> Array:
        return self.numbers * (1 - np.exp(-self.z)) / self.z

    @property
    def caught(self) -> Array:
        return self.f * self.mean_numbers

    def index(
        self, rng: np.random.Generator, survey: str, truth: Array, cv: float, unit: str, step: int = 1
    ) -> list[Row]:
        return [
            {
                "survey": survey,
                "year": self.years[t],
                "value": rounded(truth[t] * rng.lognormal(0, cv)),
                "cv": cv,
                "unit": unit,
            }
            for t in range(len(self.years) - 1, -1, -step)[::-1]
        ]


def grow(years: range, ages: Array, natural_mortality: float, f: Array, recruits: Array) -> TrueStock:
    """`recruits` starts early enough to fill the first year's ages, which have not been fished."""
    z, n_ages = natural_mortality + f, len(ages)
    numbers = np.empty((len(years), n_ages))
    numbers[0] = recruits[:n_ages][::-1] * np.exp(-natural_mortality * np.arange(n_ages))
    numbers[0, -1] /= 1 - np.exp(-natural_mortality)
    for t in range(1, len(years)):
        survivors = numbers[t - 1] * np.exp(-z[t - 1])
        numbers[t] = [recruits[n_ages - 1 + t], *survivors[:-2], survivors[-2:].sum()]
    return TrueStock(years, ages, numbers, f, z)


def sample(
    rng: np.random.Generator, tables: dict[str, list[Row]], key: Row, bins: Array, expected: Array, size: int
) -> None:
    """Add one multinomial composition and its sample size to the tables."""
    counts = rng.multinomial(size, expected / expected.sum())
    tables.setdefault("composition_samples", []).append(key | {"sample_size": size})
    tables.setdefault("compositions", []).extend(
        key | {"bin": int(b), "value": int(n)} for b, n in zip(bins, counts, strict=True) if n
    )
