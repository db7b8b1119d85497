"""The six tiers of control rules of Amendment 56 to the North Pacific groundfish management plans."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from groundfish_udfs.declare import Array, NonNegative, OpenProportion, Positive, columnwise_udf, udf
from groundfish_udfs.errors import require

ALPHA = 0.05  # at or below this share of the reference biomass, fishing stops
SEA_LION_CUT_OFF = 0.2  # of B100%: below it, prey of Steller sea lions has no ABC
ABC_BUFFER = 0.75  # Tiers 5 and 6


@dataclass(frozen=True)
class TierInputs:
    """What is known of a stock. Each tier reads a few of these."""

    biomass: NonNegative | None = None
    spawning_biomass: NonNegative | None = None
    reference_biomass: Positive | None = None  # B_MSY in Tiers 1 and 2, B40% in Tier 3
    f_msy: Positive | None = None  # in Tier 1, the arithmetic mean of MSY over biomass
    f_msy_harmonic: Positive | None = None
    f35: Positive | None = None
    f40: Positive | None = None
    natural_mortality: Positive | None = None
    reference_catch: NonNegative | None = None
    f_abc: NonNegative | None = None  # the author's rate
    alpha: OpenProportion = ALPHA
    is_sea_lion_prey: bool = False
    b100_t: Positive | None = None  # for that rule in Tiers 1 and 2; in Tier 3 it follows from B40%


@dataclass(frozen=True)
class CatchLimits:
    tier: str
    f_ofl: float | None
    max_f_abc: float | None
    f_abc: float | None
    ofl: float | None
    max_abc: float | None
    abc: float | None


@columnwise_udf
def rate_multiplier(
    status: Annotated[NonNegative, "Spawning biomass over the reference biomass."],
    alpha: Annotated[OpenProportion, "The status at which fishing stops."] = ALPHA,
) -> float:
    """The share of the full fishing rate that Tiers 1 to 3 allow: (status - alpha) / (1 - alpha), held to 0..1."""
    return sloping_rule(status, alpha)  # type: ignore[return-value]


def sloping_rule(status: Array | float, alpha: float) -> Array:
    return np.clip((status - alpha) / (1 - alpha), 0.0, 1.0)


def sub_tier(status: float, alpha: float) -> str:
    return "a" if status > 1 else "b" if status > alpha else "c"


@udf
def tier_rule(
    tier: Annotated[Literal[1, 2, 3, 4, 5, 6], "The tier, 1 to 6."],
    stock: Annotated[TierInputs, "What the tier needs; the other fields may be left out."],
) -> CatchLimits:
    """Fishing rates under a tier's rule, with its sub-tier, and limits as rate times biomass where biomass is given.
    An author's f_abc can lower the ABC and never raises it."""

    def given(name: str) -> float:
        value = getattr(stock, name)
        require(value is not None, f"stock.{name} is NULL or absent, and Tier {tier} needs it.")
        return value

    if tier == 6:
        catch = given("reference_catch")
        return CatchLimits("6", None, None, None, catch, ABC_BUFFER * catch, ABC_BUFFER * catch)
    if tier == 1:
        f_ofl, max_f_abc = given("f_msy"), given("f_msy_harmonic")
    elif tier == 2:
        f_ofl, max_f_abc = given("f_msy"), given("f_msy") * given("f40") / given("f35")
    elif tier in (3, 4):
        f_ofl, max_f_abc = given("f35"), given("f40")
    else:
        f_ofl, max_f_abc = given("natural_mortality"), ABC_BUFFER * given("natural_mortality")
    require(
        max_f_abc <= f_ofl,
        f"stock gives an ABC rate of {max_f_abc:g}, above the OFL rate of {f_ofl:g}. "
        "f40 must not exceed f35, nor f_msy_harmonic f_msy; they may be swapped.",
    )

    name = str(tier)
    if tier <= 3:
        status = given("spawning_biomass") / given("reference_biomass")
        multiplier = float(sloping_rule(status, stock.alpha))
        name, f_ofl, max_f_abc = name + sub_tier(status, stock.alpha), multiplier * f_ofl, multiplier * max_f_abc
        if stock.is_sea_lion_prey:
            b100 = given("reference_biomass") / 0.4 if tier == 3 else given("b100_t")
            max_f_abc *= given("spawning_biomass") >= SEA_LION_CUT_OFF * b100
    f_abc = max_f_abc if stock.f_abc is None else min(stock.f_abc, max_f_abc)
    if stock.biomass is None:
        return CatchLimits(name, f_ofl, max_f_abc, f_abc, None, None, None)
    biomass = stock.biomass
    return CatchLimits(name, f_ofl, max_f_abc, f_abc, f_ofl * biomass, max_f_abc * biomass, f_abc * biomass)
