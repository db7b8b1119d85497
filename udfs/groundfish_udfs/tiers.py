"""The six tiers of control rules of Amendment 56 to the North Pacific groundfish management plans."""

import re
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import Array, NonNegative, OpenProportion, Positive, columnwise_udf, udf
from groundfish_udfs.errors import require

ALPHA = 0.05  # at or below this share of the reference biomass, fishing stops
SEA_LION_CUT_OFF = 0.2  # of B100%: below it, prey of Steller sea lions has no ABC
ABC_BUFFER = 0.75  # Tiers 5 and 6
GIVEN_F = "given_f"  # stands for the tier where a rate is given outside the six


@dataclass(frozen=True)
class TierInputs:
    """What is known of a stock. Each tier reads a few of these."""

    described_in = "components"

    # The biomass to which the rates apply, in tonnes. Empty gives rates and no limits.
    biomass: NonNegative | None = None
    spawning_biomass: NonNegative | None = None  # Spawning biomass in tonnes, for Tiers 1 to 3.
    reference_biomass: Positive | None = None  # B_MSY in Tiers 1 and 2, or B40% in Tier 3, in tonnes.
    f_msy: Positive | None = None
    f_msy_harmonic: Positive | None = None
    f35: Positive | None = None
    f40: Positive | None = None
    natural_mortality: Positive | None = None
    reference_catch: NonNegative | None = None  # The Tier 6 OFL in tonnes.
    f_abc: NonNegative | None = None
    alpha: OpenProportion = ALPHA  # The fraction of the reference biomass at which fishing stops.
    is_sea_lion_prey: bool = False
    # Unfished spawning biomass in tonnes, for the sea lion rule in Tiers 1 and 2. In Tier 3 it follows from B40%.
    b100_t: Positive | None = None


@dataclass(frozen=True)
class CatchLimits:
    tier: str  # The tier, with the sub-tier that the status gives in Tiers 1 to 3, such as 3a.
    f_ofl: float | None  # The OFL's rate per year. Tier 6 has no rates.
    max_f_abc: float | None  # The highest rate allowed for the ABC, per year.
    f_abc: float | None  # The lower of that and the author's rate, per year.
    ofl: float | None  # Overfishing level in tonnes. Tiers 1 to 5 have no limits without biomass.
    max_abc: float | None  # The highest ABC allowed, in tonnes.
    abc: float | None  # The ABC at f_abc, in tonnes.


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


def tier_number(tier: str | float) -> int:
    """3 from 3, '3' or '3b'."""
    text = tier.strip().lower() if isinstance(tier, str) else f"{tier:.15g}"
    require(
        "+" not in text,
        f"tier is {text}, which is the total of components in several tiers. "
        "Apply the rule to each component, and leave out the row whose component is total.",
    )
    require(
        text != "spr",
        "tier is spr, which is a forecast's own rule and none of the six tiers. "
        "Use forecast_abc, or filter the row out.",
    )
    require(re.fullmatch("[1-3][abc]?|[4-6]", text), f"tier is {text}. Give 1 to 6, or a sub-tier from '1a' to '3c'.")
    return int(text[0])


@udf
def tier_rule(
    tier: Annotated[
        str | float, "1 to 6, as a number or as the marts spell it, such as '3a', whose letter is ignored; or given_f."
    ],
    stock: Annotated[TierInputs, "What the tier needs; the other fields may be left out."],
) -> CatchLimits:
    """Fishing rates under a tier's rule, and limits as rate times biomass where biomass is given. The result's sub-tier
    follows from the stock's status. An author's f_abc can lower the ABC and never raises it. With given_f there is
    no OFL, and the ABC is the Baranov catch of the exploitable biomass at f_abc: B F / (F + M) (1 - exp(-(F + M)))."""

    def given(name: str) -> float:
        value = getattr(stock, name)
        require(value is not None, f"stock.{name} is NULL or absent, and Tier {tier} needs it.")
        return value

    if tier == GIVEN_F:
        f, z = given("f_abc"), given("f_abc") + given("natural_mortality")
        abc = given("biomass") * f / z * float(-np.expm1(-z))
        return CatchLimits(GIVEN_F, None, f, f, None, abc, abc)
    tier = tier_number(tier)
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
