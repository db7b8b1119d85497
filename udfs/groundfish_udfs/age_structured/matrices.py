"""Ageing-error and age-length matrices, from reader and growth parameters."""

from typing import Annotated

import numpy as np
import scipy

from groundfish_udfs.age_structured.inputs import Transition
from groundfish_udfs.declare import Age, Array, NonNegative, Positive, udf
from groundfish_udfs.errors import require

FirstAge = Annotated[Age, "The first age."]
PlusAge = Annotated[Age, "The plus group."]


def _binned_normal(ages: Array, means: Array, sds: Array, bins: list[float], cuts: Array) -> list[Transition]:
    """The end bins are open."""
    below = scipy.special.ndtr((cuts - means[:, None]) / np.maximum(sds[:, None], 1e-9))
    chances = np.diff(below, prepend=0.0, append=1.0)
    return [
        Transition(int(age), bin, chance)
        for age, row in zip(ages, chances.tolist(), strict=True)
        for bin, chance in zip(bins, row, strict=True)
    ]


@udf
def ageing_error_matrix(
    first_age: FirstAge,
    plus_age: PlusAge,
    sd_intercept: Annotated[NonNegative, "The readers' standard deviation at age 0, in years."],
    sd_slope: Annotated[NonNegative, "Its rise for each year of true age."],
) -> list[Transition]:
    """The chance of each read age, for unbiased readers whose normal error grows with age."""
    require(first_age < plus_age, f"first_age is {first_age}, and must be below plus_age, {plus_age}.")
    ages = np.arange(first_age, plus_age + 1.0)
    return _binned_normal(ages, ages, sd_intercept + sd_slope * ages, ages.tolist(), ages[:-1] + 0.5)


@udf
def age_length_matrix(
    first_age: FirstAge,
    plus_age: PlusAge,
    bins: Annotated[list[NonNegative], "Each length bin's lower edge."],
    l_inf: Annotated[Positive, "Von Bertalanffy asymptotic length, in the bins' unit."],
    k: Annotated[Positive, "Von Bertalanffy growth rate per year."],
    t0: Annotated[float, "Von Bertalanffy age at zero length."],
    cv_young: Annotated[Positive, "CV of length at the first age."],
    cv_old: Annotated[Positive, "CV of length at the plus age."],
) -> list[Transition]:
    """The chance of each length bin at each age. Lengths are normal, with a standard deviation that is a power of
    age through the two CVs."""
    require(
        t0 < first_age < plus_age, f"t0, first_age and plus_age are {t0:g}, {first_age} and {plus_age}; they must rise."
    )
    ages, edges = np.arange(first_age, plus_age + 1.0), sorted(set(bins))
    lengths, log_ages = l_inf * -np.expm1(-k * (ages - t0)), np.log(np.maximum(ages, 0.5))
    sds = np.exp(np.interp(log_ages, log_ages[[0, -1]], np.log([cv_young * lengths[0], cv_old * lengths[-1]])))
    return _binned_normal(ages, lengths, sds, edges, np.array(edges[1:]))
