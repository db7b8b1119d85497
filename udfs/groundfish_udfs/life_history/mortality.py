"""Total mortality from ages alone, and natural mortality from longevity and growth."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from annotated_types import Ge

from groundfish_udfs.declare import Age, OpenProportion, Positive, columnwise_udf, udf
from groundfish_udfs.errors import require


@dataclass(frozen=True)
class CatchCurve:
    z: float | None  # Total mortality per year. Empty where fewer than three bins hold fish.
    se: float | None  # Its standard error, per year.
    n: int  # Count of fish in the ages used.


@udf
def catch_curve(
    ages: Annotated[list[Age], "Each fish's age."],
    first_age: Annotated[Age, "The first fully selected age."],
    last_age: Annotated[Age, "The last age to use."],
    bin_years: Annotated[int, Ge(1), "Ages in a bin."] = 1,
) -> CatchCurve:
    """Z as minus the least-squares slope of log count on age. Empty bins are left out, and so is a last bin that
    would reach past last_age, since it holds fewer ages than the others."""
    require(first_age < last_age, f"first_age is {first_age}, and must be below last_age, {last_age}.")
    end = first_age + (last_age + 1 - first_age) // bin_years * bin_years
    kept = np.array([age for age in ages if first_age <= age < end], dtype=int)
    bins, counts = np.unique((kept - first_age) // bin_years, return_counts=True)
    if len(bins) < 3:
        return CatchCurve(None, None, len(kept))
    years, logs = bin_years * (bins - bins.mean()), np.log(counts)
    slope = years @ logs / (years @ years)
    scatter = np.sum((logs - logs.mean() - slope * years) ** 2) / (len(bins) - 2)
    return CatchCurve(-slope, math.sqrt(scatter / (years @ years)), len(kept))


@columnwise_udf
def hoenig_mortality(
    oldest_age: Annotated[Positive, "The greatest age seen, in years."],
    intercept: Annotated[float, "1.46 for fish, and 1.44 for all taxa."] = 1.46,
    slope: Annotated[float, "For fish -1.01, and for all taxa -0.982."] = -1.01,
) -> float:
    """Hoenig's (1983) total mortality per year: ln Z = intercept + slope ln(oldest age)."""
    return np.exp(intercept + slope * np.log(oldest_age))


MaxAge = Annotated[Positive, "The greatest age seen, in years."]
GrowthRate = Annotated[Positive, "Von Bertalanffy growth rate per year."]


@columnwise_udf
def alverson_carney_mortality(
    max_age: MaxAge,
    k: GrowthRate,
    peak_age_share: Annotated[OpenProportion, "The age of a cohort's greatest biomass, over max_age."] = 0.38,
) -> float:
    """Alverson and Carney's (1975) natural mortality per year: 3 k / (exp(peak_age_share k max_age) - 1)."""
    return 3 * k / np.expm1(peak_age_share * k * max_age)


@columnwise_udf
def then_max_age_mortality(max_age: MaxAge) -> float:
    """Natural mortality per year from longevity, by Then et al. (2015): 4.899 max_age^-0.916."""
    return 4.899 * max_age**-0.916


@columnwise_udf
def then_growth_mortality(k: GrowthRate, l_inf_cm: Annotated[Positive, "Asymptotic length in centimetres."]) -> float:
    """Natural mortality per year from growth, by Then et al. (2015): 4.118 k^0.73 l_inf_cm^-0.33."""
    return 4.118 * k**0.73 * l_inf_cm**-0.33
