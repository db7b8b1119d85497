"""Longline effort, adjusted for the spacing of the hooks."""

from typing import Annotated

import numpy as np

from groundfish_udfs.declare import NonNegative, Positive, columnwise_udf


@columnwise_udf
def standard_hooks(
    hooks: Annotated[NonNegative, "Hooks fished."],
    spacing_m: Annotated[Positive, "Metres between hooks."],
    c_inf: Annotated[Positive, "The most that a hook can catch, relative to the standard."] = 2.2,
    k_per_m: Annotated[Positive, "How fast spacing brings it there."] = 0.57,
) -> float:
    """Hooks at the standard spacing (Sigler and Lunsford 2001): hooks times c_inf (1 - exp(-k spacing))."""
    return hooks * c_inf * -np.expm1(-k_per_m * spacing_m)


@columnwise_udf
def effective_skates(
    skates: Annotated[NonNegative, "Skates hauled."],
    spacing_ft: Annotated[Positive, "Feet between hooks."],
    hooks_per_skate: Annotated[Positive, "Hooks on a skate."],
    hook_factor: Annotated[Positive, "The hook's power relative to a circle hook."] = 1.0,
) -> float:
    """The halibut commission's standard skates, each 100 circle hooks 18 feet apart."""
    return skates * 1.52 * -np.expm1(-0.06 * spacing_ft) * hooks_per_skate / 100 * hook_factor
