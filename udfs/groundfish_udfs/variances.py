"""Variances of products and ratios, and limits from them."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
import scipy

from groundfish_udfs.declare import Cv, NonNegative, OpenProportion, Positive, columnwise_udf, udf
from groundfish_udfs.errors import require


@dataclass(frozen=True)
class CatchPart:
    catch: NonNegative  # One area's catch, in the same unit for all.
    # The species' fraction of its complex, where the catch was split from one by sampling.
    share: NonNegative | None = None


@udf
def catch_log_variance(
    parts: Annotated[list[CatchPart], "One year's catch by area, with the species' share where it was split."],
    cv: Annotated[Cv, "CV of each area's recorded catch."],
    sample_size: Annotated[Positive, "Fish behind each share."],
) -> float:
    """Delta-method variance of log catch: the sum of C^2 (cv^2 + (1 - p) / (N p)), over the squared total."""
    total = sum(part.catch for part in parts)
    variance = 0.0
    for part in sorted(parts, key=lambda part: part.catch):
        share = 1.0 if part.share is None or part.catch == 0 else part.share
        require(0 < share <= 1, f"parts has a share of {share:g} for a catch of {part.catch:g}; it must be in (0, 1].")
        variance += part.catch**2 * (cv**2 + (1 - share) / (sample_size * share))
    return variance / total**2 if total else cv**2


@columnwise_udf
def share_variance(
    part: Annotated[NonNegative, "An estimate of the part."],
    part_variance: Annotated[NonNegative, "Its variance."],
    rest: Annotated[NonNegative, "An independent estimate of the rest."],
    rest_variance: Annotated[NonNegative, "Its variance."],
) -> float:
    """Delta-method variance of the share part / (part + rest)."""
    require(np.all(part + rest > 0), "part and rest are both 0, so there is no share.")
    return (part**2 * rest_variance + rest**2 * part_variance) / (part + rest) ** 4


@columnwise_udf
def product_variance(
    x: Annotated[float, "An estimate."],
    x_variance: Annotated[float, "Its variance."],
    y: Annotated[float, "An independent estimate."],
    y_variance: Annotated[float, "Its variance."],
) -> float:
    """Goodman's (1960) unbiased variance of x y: x^2 var(y) + y^2 var(x) - var(x) var(y). It can be negative."""
    return x**2 * y_variance + y**2 * x_variance - x_variance * y_variance


@columnwise_udf
def lognormal_quantile(
    estimate: Annotated[NonNegative, "The estimate, taken as the median."],
    cv: Annotated[NonNegative, "Its coefficient of variation."],
    probability: Annotated[OpenProportion, "0.05 gives the lower end of a two-sided 90% interval."],
) -> float:
    """A confidence limit for a lognormal estimate: estimate times exp(z sqrt(ln(1 + cv^2)))."""
    return estimate * np.exp(scipy.special.ndtri(probability) * np.sqrt(np.log1p(cv**2)))
