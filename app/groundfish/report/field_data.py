"""What is estimated from field records: transects, sport harvest, life history and catch rates."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from groundfish.report.charts import GREY, bubbles, column, figure, in_unit, lines, points, with_interval
from groundfish.report.content import Block, Cell, Figure, Mark, Panel
from groundfish.report.marts import Marts, Row, groups, having, totals_last
from groundfish.report.tables import crossed, headed, mart_table
from groundfish.report.words import capital, heading, listing, name_of, number, own_name, quoted, words

_CURVE_AXES = {"age": "Age (years)", "length": "Length (cm)", "weight": "Weight (kg)", "maturity": "Mature (fraction)"}
_MOST_KEYS = 8
_BAND = ("lower", "upper")
_SHARES = {
    "survey_rule": "Guided share of all fish",
    "guided_rule": "Species share of guided fish",
    "unguided_rule": "Species share of unguided fish",
}


def detection(marts: Marts) -> Iterator[Block]:
    keys = ("model", "area", "year")
    curves, surveys = groups(marts.rows("detection_curves"), *keys), groups(marts.rows("line_transect_density"), *keys)

    def draw(bins: list[Row]) -> list[Mark]:
        key = tuple(bins[0][name] for name in keys)
        (survey,) = surveys[key]
        # Scaled so that the bars and the curve have the same area.
        scale = survey["p"] * survey["width_m"] / survey["n_fish"]
        heights = [scale * row["observed"] / (row["to_m"] - row["from_m"]) for row in bins for _ in "ab"]
        edges = [row[name] for row in bins for name in ("from_m", "to_m")]
        seen = Mark("area", edges, heights, "fish seen", GREY, lower=[0] * len(edges))
        return [seen, *lines(curves[key], "distance_m", "detection", label=own_name(survey["candidate"]))]

    caption, bins = "Distances of the fish seen, and the chosen detection functions.", marts.rows("detection_bins")
    yield from figure(
        caption, "detection_bins detection_curves", bins, keys, draw, "Distance (m)", "Detection (fraction)"
    )


def _with_cv(row: Row) -> Cell:
    cv = "" if row["cv"] is None else f" ({100 * row['cv']:,.0f})"
    return Cell(f"{row['estimate']:,.0f}{cv}" + "*" * bool(row["has_negative_variance"]), True)


def sport_summary(marts: Marts) -> Iterator[Block]:
    """In place of the limits, where there are none."""
    rows = [] if marts.limits else marts.rows("sport_regional_totals")
    last = max((row["year"] for row in rows), default=None)
    holding = sorted({row["species_group"] for row in having(rows, is_total=True)})
    yield from crossed(
        f"Sport harvest and release in {last}, in fish.",
        [row | {"name": name_of(row["species_group"], row["disposition"])} for row in having(rows, year=last)],
        ("name", "Species group"),
        lambda row: capital(own_name(row["region"])),
        _with_cv,
        ["sport_regional_totals"],
        _key(having(rows, year=last))
        + "".join(f" The group {quoted(name)} holds another, so the rows do not add up." for name in holding),
    )


def _key(rows: list[Row]) -> str:
    starred = " A star marks an estimate with a negative variance, whose CV means little."
    return "The CV is in brackets, in percent." + starred * any(row["has_negative_variance"] for row in rows)


def sport(marts: Marts) -> Iterator[Block]:
    """By region, and then by report group."""
    printed = groups(marts.rows("reproduction"), "area", "quantity")
    for mart, place in (("sport_regional_totals", "region"), ("sport_removals", "report_group")):
        everything = with_interval([row | {"se": row["variance"] ** 0.5} for row in marts.rows(mart)], "estimate", "se")
        everything = [row | {"place": row[place] + " total" * (place == "region")} for row in everything]

        def draw(rows: list[Row], among: list[Row] = everything) -> list[Mark]:
            keys = {(row["place"], f"{row['species_group']}_{row['disposition']}") for row in rows}
            published = [row for key in sorted(keys) for row in printed.get(key, [])]
            marks = lines(rows, "year", "estimate", ["disposition"], band=_BAND, among=among)
            return marks + points(published, "year", "published", "published")

        for (species,), rows in groups(everything, "species_group").items():
            subject = f"of the species group {quoted(species)} by {words(place)}"
            caption = f"Sport harvest and release {subject}, with 95% intervals."
            yield from figure(caption, mart, rows, ["place", "species_group"], draw, "Year", "Numbers (fish)")
            for part in groups(rows, *["disposition"] * (len(groups(rows, "place")) > 3)).values():
                dispositions = [name for (name,) in groups(part, "disposition")]
                caption = f"Sport {listing(dispositions)} {subject}, in fish."
                part = [
                    row | {"place": name_of(row["place"], *[row["disposition"]] * bool(dispositions[1:]))}
                    for row in part
                ]
                yield from crossed(
                    caption,
                    part,
                    ("year", "Year"),
                    lambda row: capital(own_name(row["place"])),
                    _with_cv,
                    [mart],
                    _key(part),
                )
    for (species,), rows in groups(marts.rows("sport_removals_t"), "species_group").items():
        yield from crossed(
            f"Sport removals of the species group {quoted(species)}, in tonnes, with released fish that die.",
            rows,
            ("year", "Year"),
            lambda row: capital(own_name(row["report_group"])),
            lambda row: Cell(number(row["removals_t"]) + (f" ({number(row['se_t'], 2)})" if row["se_t"] else ""), True),
            ["sport_removals_t"],
            "The standard error is in brackets.",
        )
    counts = Counter((share, row[name]) for name, share in _SHARES.items() for row in everything if row[name])
    rules = [{"share": share, "rule": rule, "n": n} for (share, rule), n in sorted(counts.items())]
    note = (
        "Annual is the year's own sample, and mean is a mean over years. A proxy or neighbor is another group's share."
    )
    headings = {"share": "Share", "rule": "Rule", "n": "Number of estimates"}
    yield from headed("The rules behind the shares in the sport estimates.", rules, headings, ["sport_removals"], note)


def recreational(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "Recreational removals, with 95% intervals.",
        "recreational_removals",
        with_interval(marts.rows("recreational_removals"), "total_t", "total_se_t"),
        ["area"],
        lambda rows: lines(rows, "year", "total_t", ["sector"], band=_BAND),
        "Year",
        "Removals (t)",
    )


def life_history(marts: Marts) -> Iterator[Block]:
    curves = marts.rows("life_history_curves")
    panels = [
        Panel(capital(name_of(*key)), x, y, lines(rows, "x", "value", ["sex"], band=_BAND, among=curves))
        for (curve, *key), rows in groups(curves, "curve", "model", "gear", "area").items()
        for y, x in [[_CURVE_AXES[part] for part in curve.split("_at_")]]
    ]
    if panels:
        yield Figure("Growth and maturity curves, with 95% bands.", panels, ["life_history_curves"])
    parameters = marts.rows("life_history_parameters")
    columns = "model gear area sex curve n_fish parameter estimate se unit"
    columns += " reason" * any(not row["converged"] for row in parameters)
    overall = [row for row in parameters if row["year"] is None]
    yield from mart_table(marts, "life_history_parameters", "Parameters of the curves", columns, overall)
    anomalies = [
        row | {"name": words(row["parameter"])}
        for row in parameters
        if row["anomaly"] is not None and row["parameter"] in ("l_inf", "w_inf", "m50")
    ]

    def unit(row: Row) -> str:
        unit = "kg" if row["parameter"] == "w_inf" else "years" if row["curve"] == "maturity_at_age" else "cm"
        return f"Anomaly ({unit})"

    yield from figure(
        "Each year's estimate less the mean of the years.",
        "life_history_parameters",
        anomalies,
        ["model", "curve", "name"],
        lambda rows: lines(rows, "year", "anomaly", ["gear", "area", "sex"], among=anomalies),
        "Year",
        unit,
        from_zero=False,
    )


def traits(marts: Marts) -> Iterator[Block]:
    curves = marts.rows("trait_curves")
    panels = [
        Panel(
            capital(own_name(model)),
            _CURVE_AXES["age"],
            _CURVE_AXES[axis],
            lines(known, "age", name, ["sex"], among=curves),
        )
        for (model,), rows in groups(curves, "model").items()
        for name, axis in (("weight_kg", "weight"), ("maturity", "maturity"))
        if (known := [row for row in rows if row[name] is not None])
    ]
    if panels:
        yield Figure("Weight and maturity at age, from the given traits.", panels, ["trait_curves"])


def sample_sizes(marts: Marts) -> Iterator[Block]:
    rows = totals_last(marts.rows("sample_sizes"), "gear", "kind", "area")
    yield from crossed(
        "Sample sizes, in fish.",
        [row for row in rows if row["fish"] is not None or row["hauls"] is not None],
        ("year", "Year"),
        lambda row: capital(name_of(row["gear"], row["kind"], row["area"])),
        lambda row: Cell(number(row["fish"]) + f" ({number(row['hauls'])})" * (row["hauls"] is not None), True),
        ["sample_sizes"],
        "The count of hauls is in brackets.",
    )


def aged_fish(marts: Marts) -> Iterator[Block]:
    panels = []
    for key, rows in groups(marts.rows("age_compositions"), "model", "gear", "area", "sex").items():
        counts = {year: number(sum(column(part, "n_fish"))) for (year,), part in groups(rows, "year").items()}
        panel = bubbles(name_of(*key), rows, ("year", "Year"), ("age", "Age (years)"), "proportion")
        panels.append(replace(panel, top_names=counts))
    if panels:
        caption = "Proportions at age in the samples, as the areas of circles, below the count of aged fish."
        yield Figure(caption, panels, ["age_compositions"])


def ageing(marts: Marts) -> Iterator[Block]:
    for mart, caption, by, x, y in (
        (
            "age_length_keys",
            "The chance of each age at a length",
            "model gear key_area sex year",
            ("length_cm", "Length (cm)"),
            ("age", "Age (years)"),
        ),
        (
            "ageing_error_matrices",
            "The chance of each reading at a true age",
            "model",
            ("age", "Age, true (years)"),
            ("read_age", "Age, as read (years)"),
        ),
    ):
        parts = list(groups(marts.rows(mart), *by.split()).items())
        panels = [bubbles(name_of(*key), rows, x, y, "probability") for key, rows in parts[-_MOST_KEYS:]]
        more = f" The last {_MOST_KEYS} of {len(parts)} are shown." * (len(parts) > _MOST_KEYS)
        if panels:
            yield Figure(f"{caption}, as the areas of circles.{more}", panels, [mart])


def catch_rates(marts: Marts) -> Iterator[Block]:
    def draw(rows: list[Row]) -> list[Mark]:
        fitted = lines(with_interval(rows, "estimate", "se"), "year", "estimate", band=_BAND, label="additive model")
        return fitted + points(rows, "year", "nominal", "nominal")

    caption = "Catch per standard hook, with 95% intervals."
    yield from figure(
        caption, "cpue_indices", marts.rows("cpue_indices"), ["model"], draw, "Year", in_unit("Catch rate")
    )
    smooths = with_interval([row for row in marts.rows("cpue_effects") if row["x"] is not None], "effect", "se")
    panels = [
        Panel(
            capital(own_name(model)),
            heading(term),
            "Effect (catch per hook)",
            lines(rows, "x", "effect", band=_BAND),
            False,
        )
        for (model, term), rows in groups(smooths, "model", "term").items()
    ]
    if panels:
        yield Figure("Partial effects on the catch rate, with 95% bands.", panels, ["cpue_effects"])
