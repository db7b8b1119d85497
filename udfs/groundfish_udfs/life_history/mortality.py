"""Total mortality from ages alone."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from annotated_types import Ge

from groundfish_udfs.declare import Age, Positive, columnwise_udf, udf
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
