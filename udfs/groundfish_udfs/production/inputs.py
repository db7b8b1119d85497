"""Data and settings of the production model."""

from dataclasses import dataclass

from groundfish_udfs.declare import Cv, NonNegative, Positive, Year
from groundfish_udfs.errors import require, require_unique


@dataclass(frozen=True)
class CatchYear:
    year: Year
    catch: NonNegative  # Catch in tonnes.
    log_variance: Positive = 0.15**2  # The variance of its logarithm, such as catch_log_variance gives.


@dataclass(frozen=True)
class SurveyYear:
    year: Year
    value: Positive  # Survey biomass in tonnes.
    cv: Cv  # Its coefficient of variation, as a fraction above 0.


@dataclass(frozen=True)
class ProductionSettings:
    described_in = "production"

    # Mean of the lognormal prior on a, the growth rate per year; usually M. Empty means no prior.
    prior_mean_a: Positive | None = None
    prior_cv_a: Positive = 1.0
    catchability: Positive = 1.0
    process_sd: Positive = 0.05
    survey: str = "survey"  # The survey's name, to label results with.


@dataclass(frozen=True)
class ProductionData:
    catches: tuple[CatchYear, ...]
    surveys: tuple[SurveyYear, ...]
    settings: ProductionSettings

    @property
    def years(self) -> list[int]:
        return [row.year for row in self.catches]


def production_data(
    catches: list[CatchYear], surveys: list[SurveyYear], settings: ProductionSettings
) -> ProductionData:
    """Sorted by year, with a catch for every year and every survey among those years."""
    years = sorted(row.year for row in catches)
    require(years, "catches is empty. Give a catch for every year.")
    require(surveys, "surveys is empty. The model takes its scale from a biomass survey.")
    require_unique("catches", "year", years)
    require_unique("surveys", "year", (row.year for row in surveys))
    gaps = sorted(set(range(years[0], years[-1])) - set(years))
    require(not gaps, f"catches has no row for {gaps[:10]}. Enter 0 for a year with no fishing.")
    for row in surveys:
        require(row.year in years, f"surveys has {row.year}, outside the catch years {years[0]}-{years[-1]}.")
        require(row.cv > 0, f"surveys has a cv of 0 in {row.year}. It must be above 0.")
    return ProductionData(
        tuple(sorted(catches, key=lambda row: row.year)), tuple(sorted(surveys, key=lambda row: row.year)), settings
    )
