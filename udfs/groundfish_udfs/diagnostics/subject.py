"""What a diagnostic needs of a model. subjects/ has one class for each kind of model."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np

from groundfish_udfs.declare import Array
from groundfish_udfs.optimiser import Fit

Key = tuple[str, str, int]  # area, quantity, year
Quantities = dict[Key, float]


@dataclass(frozen=True)
class Residual:
    series: str  # The survey, or a composition's component, such as age:survey.
    area: str
    year: int
    bin: float | None  # The age in years, or the length bin's lower edge in centimetres. Empty for an index.
    residual: float  # In standard deviations. It is standard normal if the model is right.


@dataclass(frozen=True)
class IndexValue:
    survey: str
    area: str
    year: int
    value: float


@dataclass(frozen=True)
class Prior:
    """A lognormal prior."""

    parameter: str
    mean: float
    sd: float


@dataclass(frozen=True)
class Subject(ABC):
    """A model's data, from which `model` is built when first needed. Only the data travel to other processes.

    The model has `parameters`, `objective`, `fit(start)` and `series(fit)`.
    """

    @property
    @abstractmethod
    def model(self) -> Any: ...

    @property
    @abstractmethod
    def last_year(self) -> int: ...

    @property
    @abstractmethod
    def indices(self) -> list[IndexValue]: ...

    @abstractmethod
    def peeled(self, last_year: int) -> Self:
        """With nothing from any later year."""

    @abstractmethod
    def hindcast(self, year: int) -> tuple[Fit, list[IndexValue]]:
        """A fit to the data before a year, and its predictions of that year's indices. Catch of the year is known."""

    @abstractmethod
    def quantities(self, x: Array, rng: "np.random.Generator | None" = None) -> Quantities:
        """Given the parameters. With a generator, states that were integrated out are drawn, not set to their mean."""

    @abstractmethod
    def simulated(self, x: Array, rng: "np.random.Generator") -> tuple[Self, Quantities]:
        """New data from the model at these parameters, and the truth behind them."""

    @abstractmethod
    def residuals(self, x: Array, rng: "np.random.Generator") -> list[Residual]:
        """One step ahead, at these parameters."""

    def has_data_after(self, year: int) -> bool:
        """A model that takes catch has data in every year."""
        return True

    def components(self, x: Array) -> dict[str, float]:
        return self.model.objective.components(x)

    def refit(self, start: Array, base: Fit) -> Fit:
        """From a start near a fit to the same parameters."""
        return self.model.fit(start)

    def priors(self) -> list[Prior]:
        return []

    def with_prior(self, prior: Prior) -> Self:
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}
