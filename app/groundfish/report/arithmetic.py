"""Which model, biomass and rate set each limit, as sums that a reader can redo."""

import math
from collections.abc import Iterator

from groundfish.report.content import Block, Cell, Text
from groundfish.report.marts import Marts, Row, having
from groundfish.report.summary import in_own_unit, tier_words
from groundfish.report.tables import headed
from groundfish.report.words import capital, listing, name_of, number, own_name, quoted, words
from groundfish_udfs.tiers import ABC_BUFFER, ALPHA, GIVEN_F

_TIMES, _MINUS = "\N{MULTIPLICATION SIGN}", "\N{MINUS SIGN}"
_LIMITS = {"ofl": "f_ofl", "max_abc": "max_f_abc", "abc": "f_abc"}
_FULL_RATES = {
    "1": "FOFL is the arithmetic mean of the ratio of MSY to biomass, and maxFABC is its harmonic mean",
    "2": f"FOFL is FMSY, and maxFABC is FMSY {_TIMES} F40% / F35%",
    "3": "FOFL is F35% and maxFABC is F40%",
    "4": "FOFL is F35% and maxFABC is F40%",
    "5": f"FOFL is M and maxFABC is {ABC_BUFFER} {_TIMES} M",
}


def _n(value: float) -> str:
    """A digit more than the tables have, so that the sums come out."""
    return number(value, 4)


def limits(marts: Marts) -> Iterator[Block]:
    if not marts.limits:
        return
    is_complex = len(marts.components) > 1
    by_catch = [row for row in marts.components if row["tier"] == "6"]
    for row in (row for row in marts.components if row not in by_catch):
        if is_complex:
            yield Text(f"{capital(own_name(row['component']))}, {tier_words(row['tier'])}", "subheading")
        yield Text(f"{_biomass(marts, row)} {_rates(marts, row)}")
        yield from _products(marts, row)
    if by_catch and is_complex:
        yield Text("Tier 6", "subheading")
    if by_catch:
        yield Text(f"In Tier 6 no model is used. The OFL is a reference catch, and the ABC is {ABC_BUFFER} of it.")
    for row in by_catch:
        text = f"OFL = {_reference_catch(_given(marts, row))} = {_n(row['ofl'])} t; "
        text += f"ABC = {ABC_BUFFER} {_TIMES} {_n(row['ofl'])} t = {_n(row['abc'])} t"
        yield Text(text, "equation", f"{capital(own_name(row['component']))}:" * is_complex)
    if is_complex:
        yield Text("The whole complex", "subheading")
        for name in (name for name in ("ofl", "abc") if marts.limits[name] is not None):
            parts = " + ".join(_n(row[name]) for row in sorted(marts.components, key=lambda row: row in by_catch))
            yield Text(f"{words(name)} = {parts} = {_n(marts.limits[name])} t", "equation")
        headings = {"component": "Component", "tier": "Tier", "biomass": "Biomass (t)"}
        headings |= {"natural_mortality": "M (per year)", "f_ofl": "FOFL (per year)"}
        headings |= {"f_abc": "FABC (per year)", "ofl": "OFL (t)", "max_abc": "maxABC (t)", "abc": "ABC (t)"}
        caption = f"Limits of each component for {marts.limits['year']}."
        yield from headed(caption, [*marts.components, marts.limits], headings, ["harvest_specs"])


def _given(marts: Marts, row: Row) -> Row:
    """The component's inputs."""
    given = having(marts.rows_of("raw.components"), component=row["component"])
    return next((each for each in given if each["option"] in (None, "recommended")), {})


def _reference_catch(given: Row) -> str:
    if given.get("reference_catch_t") is not None or not given.get("first_year"):
        return "the given reference catch"
    kind = "highest" if given["reference_catch_rule"] == "max" else "mean"
    return f"the {kind} catch of {given['first_year']} to {given['last_year']}"


def _biomass(marts: Marts, row: Row) -> str:
    share = _given(marts, row).get("assessed_share") or 1
    if row["model"]:
        methods = {each["model"]: words(each["method"]) for each in marts.rows_of("raw.models")}
        names = [
            quoted(name) + f" ({methods.get(name)})" * (methods.get(name) != own_name(name))
            for name in (row["model"], *marts.sources(row["model"]))
        ]
        text = f"The limits for {row['year']} come from the model {names[0]}"
        text += f", which rests on {listing(names[1:])}." if names[1:] else "."
        text += f" The biomass for {row['biomass_year']} is {_n(row['biomass'])} t"
    else:
        text = f"The limits for {row['year']} rest on a given biomass of {_n(row['biomass'])} t"
    if share != 1:
        text += f", which is the assessed {_n(row['biomass'] * share)} t over its share of the component, {_n(share)}"
    areas = marts.rows("habitat_biomass", model=row["model"])
    if areas and math.isclose(sum(area["lower_limit_t"] or 0 for area in areas), row["biomass"] * share):
        estimate = _n(sum(area["biomass_t"] for area in areas))
        text += f". That is the sum of the areas' lower confidence limits; the estimate itself is {estimate} t"
    return f"{text}."


def _rates(marts: Marts, row: Row) -> str:
    tier = row["tier"]
    if tier == GIVEN_F:
        return f"FABC is given as {_n(row['f_abc'])} per year, and M as {_n(row['natural_mortality'])}. No OFL is set."
    if tier[0] not in _FULL_RATES:
        solved = marts.rows("forecast_yields", model=row["model"], is_reference=True)
        names = [f"F{each['spawning_ratio']:.0%}" for each in solved if math.isclose(each["f"], row["f_abc"])]
        return f"FABC is {''.join(f'{name}, ' for name in names[:1])}{_n(row['f_abc'])} per year. The rule sets no OFL."
    text = f"In Tier {tier[0]}, {_FULL_RATES[tier[0]]}"
    text += f", with M = {_n(row['natural_mortality'])} per year." if tier == "5" else "."
    points = next(iter(marts.rows("reference_points", model=row["model"])), {})
    curve = next(iter(marts.rows("msy_reference_points", model=row["model"])), {})
    reference = points.get("b40_t") or curve.get("b_msy_t") or _given(marts, row).get("reference_biomass_t")
    if tier[1:] and reference:
        status, name = row["spawning_biomass"] / reference, "B40%" if tier[0] == "3" else "BMSY"
        alpha = points.get("alpha", ALPHA)
        text += f" Female spawning biomass over {name} is {_n(row['spawning_biomass'])} t / {_n(reference)} t"
        text += f" = {_n(status)}."
        slope = f"({_n(status)} {_MINUS} {alpha}) / (1 {_MINUS} {alpha}) = {_n((status - alpha) / (1 - alpha))}"
        text += {
            "a": f" That is above 1, so the stock is in Tier {tier} and the rates apply in full.",
            "b": f" That is not above 1, so the stock is in Tier {tier} and the rates are multiplied by {slope}.",
            "c": f" That is not above {alpha}, so the stock is in Tier {tier} and the rates are 0.",
        }[tier[1]]
    if row["f_ofl"] and not row["max_f_abc"]:
        text += " As prey of Steller sea lions below B20%, the stock has no ABC."
    if row["f_abc"] < row["max_f_abc"]:
        text += f" The author recommends a lower FABC, {_n(row['f_abc'])} per year."
    return text


def _products(marts: Marts, row: Row) -> Iterator[Block]:
    rates = {name: rate for name, rate in _LIMITS.items() if row[name] is not None}
    if row["abc"] == row["max_abc"]:
        del rates["max_abc"]
    biomass = f"{_n(row['biomass'])} t"
    if row["tier"] == GIVEN_F:
        z = _n(row["f_abc"] + row["natural_mortality"])
        yield Text(f"Z = F + M = {_n(row['f_abc'])} + {_n(row['natural_mortality'])} = {z}", "equation")
        text = (
            f"ABC = biomass {_TIMES} (F / Z)(1 {_MINUS} exp({_MINUS}Z)) = {biomass} {_TIMES} ({_n(row['f_abc'])} / {z})"
        )
        text += f"(1 {_MINUS} exp({_MINUS}{z})) = {_n(row['abc'])} t"
        yield Text(text + f", or {in_own_unit(row)}" * bool(in_own_unit(row)), "equation")
        return
    if all(math.isclose(row[rate] * row["biomass"], row[name]) for name, rate in rates.items()):
        for name, rate in rates.items():
            text = f"{words(name)} = {words(rate)} {_TIMES} biomass = {_n(row[rate])} {_TIMES} {biomass}"
            yield Text(f"{text} = {_n(row[name])} t", "equation")
        return
    yield Text(
        "These rates are instantaneous and act on each age by its selectivity, so a limit is not the rate times the "
        f"biomass. It is the catch summed over ages, N w (F s / Z)(1 {_MINUS} exp({_MINUS}Z)), with numbers N, "
        "weight w, selectivity s and Z = M + F s."
        + " The numbers are tabled under Reference points and projections." * bool(_at_age(marts, row))
        + " As shares of the biomass:"
    )
    for name, rate in rates.items():
        text = f"{words(name)} = the catch at {words(rate)} of {_n(row[rate])}"
        text += f" = {_n(row[name] / row['biomass'])} {_TIMES} {biomass} = {_n(row[name])} t"
        pounds = [each["abc_lb"] for each in marts.rows("forecasts", model=row["model"]) if name == "abc"]
        yield Text(text + "".join(f", or {_n(value)} lb" for value in pounds), "equation")


def _at_age(marts: Marts, row: Row) -> list[Row]:
    """The terms of the component's ABC and OFL. There are none where the sum is not the limit, as when a forecast's
    discards survive. Below B40% it is near but not exact, since each draw of recruitment has its own rate."""
    ages = marts.rows("projected_at_age", model=row["model"]) or [
        age
        | {"numbers": age["vulnerable_fish"], "natural_mortality": row["natural_mortality"]}
        | {"catch_weight_kg": 1000 * age["vulnerable_biomass_t"] / age["vulnerable_fish"]}
        | {"selectivity": age["exploited_fish"] / age["vulnerable_fish"]}
        for age in marts.rows("forecast_at_age", model=row["model"])
        if age["vulnerable_fish"] and row["natural_mortality"]
    ]

    def catch_t(age: Row, f: float) -> float:
        z = age["natural_mortality"] + f * age["selectivity"]
        return age["numbers"] * age["catch_weight_kg"] / 1000 * f * age["selectivity"] / z * -math.expm1(-z)

    names = [name for name in ("ofl", "abc") if row[name] is not None]
    ages = [age | {name: catch_t(age, row[_LIMITS[name]]) for name in names} for age in ages]
    sums = {name: sum(age[name] for age in ages) for name in names}
    is_the_limit = ages and all(math.isclose(sums[name], row[name], rel_tol=1e-3) for name in names)
    return [*ages, sums | {"age": "Sum"}] if is_the_limit else []


def worksheets(marts: Marts) -> Iterator[Block]:
    headings = {"sex": "Sex", "age": "Age (years)", "numbers": "Numbers N (fish)", "catch_weight_kg": "Weight w (kg)"}
    headings |= {"selectivity": "Selectivity s", "natural_mortality": "M (per year)"}
    for row in marts.components:
        rates = {
            name: f"Catch at F = {_n(row[_LIMITS[name]])} (t)"
            for name in ("ofl", "abc")
            if row[_LIMITS[name]] is not None
        }
        ages = [
            age | {"sex": name_of(age.get("sex")) or None, "age": Cell(str(age["age"]), True)}
            for age in _at_age(marts, row)
        ]
        caption = f"The {listing(map(words, rates))} of {own_name(row['component'])} for {row['year']}, age by age."
        mart = "projected_at_age" if marts.rows("projected_at_age", model=row["model"]) else "forecast_at_age"
        note = f"Each catch is N w (F s / Z)(1 {_MINUS} exp({_MINUS}Z)) / 1,000, with Z = M + F s."
        yield from headed(caption, ages, headings | rates, [mart], note)
