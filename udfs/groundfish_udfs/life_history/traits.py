"""Weight and maturity at age from parameters that were estimated elsewhere."""

from typing import Annotated

import numpy as np
import scipy

from groundfish_udfs.declare import NonNegative, Positive, columnwise_udf

AgeInYears = Annotated[NonNegative, "Age in years."]


@columnwise_udf
def weight_at_age(
    age: AgeInYears,
    w_inf: Annotated[Positive, "The asymptotic weight."],
    k: Annotated[Positive, "Von Bertalanffy growth rate per year."],
    t0: Annotated[float, "The age at zero weight."] = 0.0,
) -> float:
    """Von Bertalanffy weight, w_inf (1 - exp(-k (age - t0)))^3, and 0 before t0."""
    return w_inf * np.maximum(-np.expm1(-k * (age - t0)), 0) ** 3


@columnwise_udf
def maturity_at_age(
    age: AgeInYears,
    age_50: Annotated[Positive, "The age at which half are mature."],
    slope: Annotated[Positive, "The logistic slope per year."],
) -> float:
    """The fraction mature, 1 / (1 + exp(-slope (age - age_50)))."""
    return scipy.special.expit(slope * (age - age_50))
