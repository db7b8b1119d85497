"""The stock's history: its catch, its estimated series, and its numbers at age."""

from collections import Counter
from collections.abc import Iterator

from groundfish.report.charts import COLOURS, bubbles, column, figure, in_unit, level, lines, points
from groundfish.report.content import Block, Cell, Figure, Mark
from groundfish.report.marts import Marts, Row, groups, having, totals_last
from groundfish.report.summary import is_above_ofl, summary_cells
from groundfish.report.tables import crossed, headed, mart_table
from groundfish.report.words import capital, listing, name_of, number, own_name, quoted, with_unit, words

_ORDER = ("spawning_biomass", "biomass", "smoothed_biomass", "recruitment", "fishing_mortality")
_RECENT_YEARS = 8


def catch(marts: Marts) -> Iterator[Block]:
    details = marts.rows("catch_detail")
    first_year = marts.limits["year"] if marts.limits else 9999
    years = {row["year"]: row for row in marts.rows("limit_history") if row["year"] < first_year}
    years |= {row["year"]: years.get(row["year"], {}) | row for row in marts.rows("catch_by_year")}
    history = [years[year] for year in sorted(years)]
    split = "fleet" if len(groups(details, "fleet")) > 1 else "area"

    def draw(rows: list[Row]) -> list[Mark]:
        marks, stacked = [], dict.fromkeys(column(rows, "year"), 0.0)
        parts = groups(rows, split)
        for i, (key, members) in enumerate((parts if len(parts) <= len(COLOURS) else groups(rows)).items()):
            tonnes = {year: sum(column(part, "catch_t")) for (year,), part in groups(members, "year").items()}
            bottoms = [stacked[year] for year in tonnes]
            stacked |= {year: stacked[year] + value for year, value in tonnes.items()}
            tops = [stacked[year] for year in tonnes]
            marks.append(Mark("bars", list(tonnes), tops, name_of(*key) or "catch", COLOURS[i], lower=bottoms))
        for name, dash in (("ofl", ":"), ("abc", "-"), ("tac", "--")):
            if known := [row["year"] for row in history if row.get(f"{name}_t") is not None]:
                span = range(known[0], known[-1] + 1)
                steps = [
                    {"x": year + half, "y": years.get(year, {}).get(f"{name}_t")}
                    for year in span
                    for half in (-0.5, 0.5)
                ]
                marks.append(Mark("line", column(steps, "x"), column(steps, "y"), name.upper(), dash=dash))
        return marks

    yield from figure(
        "Catch, with each year's limits where they are known.", "catch_detail", details, [], draw, "Year", "Catch (t)"
    )
    headings = {"year": "Year", "biomass_t": "Biomass (t)", "ofl_t": "OFL (t)", "abc_t": "ABC (t)", "tac_t": "TAC (t)"}
    headings |= {"catch_t": "Catch (t)", "discard_t": "Discarded (t)", "share_of_abc": "Catch / ABC"}
    headings |= {"share_of_ofl": "Catch / OFL", "finding": "Finding"}
    rows = [row | {"finding": Cell("Above OFL", tone="alert") if is_above_ofl(row) else None} for row in history]
    shown = ["catch_by_year", "limit_history", *["catch_by_sector"] * (not _is_by_sector(marts))]
    shown = [mart for mart in shown if marts.rows(mart)]
    caption = "Catch and the limits specified for each year." if marts.rows("limit_history") else "Catch by year."
    yield from headed(caption, rows, headings, shown)


def catch_by_sector(marts: Marts) -> Iterator[Block]:
    rows = marts.rows("catch_by_sector")
    parts = [
        row | {"head": with_unit(own_name(row["sector"] or "no sector"), "t"), "t": row["catch_t"]} for row in rows
    ]
    parts += [
        row | {"head": with_unit(f"{own_name(row['sector'])} allocation", "t"), "t": row["allocation_t"]}
        for row in rows
        if row["allocation_t"] is not None
    ]
    parts.sort(key=lambda row: row["sector"] or "")
    if _is_by_sector(marts):
        yield from crossed(
            "Catch by sector.",
            parts,
            ("year", "Year"),
            lambda row: row["head"],
            lambda row: row["t"],
            ["catch_by_sector"],
        )


def _is_by_sector(marts: Marts) -> bool:
    """The catch of a lone sector with no allocation is that of the year."""
    rows = marts.rows("catch_by_sector")
    return len(groups(rows, "sector")) > 1 or any(row["allocation_t"] is not None for row in rows)


def breakdowns(marts: Marts) -> Iterator[Block]:
    """One of several years has a row per year, and one of a single period a row per species, fleet and gear."""
    for (name,), rows in groups(
        totals_last(marts.rows("catch_shares"), "breakdown", "is_total", "area"), "breakdown"
    ).items():
        kinds = [key for key in ("species", "fleet", "gear") if any(row[key] != "all" for row in rows)]
        rows = [row | {"kind": name_of(*(row[key] for key in kinds)) or "total"} for row in rows]
        first, last = min(row["first_year"] for row in rows), max(row["year"] for row in rows)
        if len(groups(rows, "year")) > 1:
            rows = [row | {"head": name_of(row["area"], row["kind"])} for row in rows]
            down = ("year", "Year")
        else:
            rows = [row | {"head": name_of(row["area"])} for row in rows]
            down = ("kind", capital(listing(kinds)))
        has_discards = any(row["discard_rate"] is not None for row in rows)
        yield from crossed(
            f"Catch of {first} to {last} in the breakdown {quoted(name)}, in tonnes.",
            rows,
            down,
            lambda row: capital(row["head"] or "total"),
            _with_discards if has_discards else lambda row: row["catch_t"],
            ["catch_shares"],
            "The share that was discarded is in brackets." * has_discards,
        )


def _with_discards(row: Row) -> Cell:
    return Cell(number(row["catch_t"]) + ("" if row["discard_rate"] is None else f" ({row['discard_rate']:.0%})"), True)


def exploitation(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "Exploitation rate by area.",
        "area_exploitation",
        marts.rows("area_exploitation"),
        ["model"],
        lambda rows: lines(rows, "year", "exploitation_rate", ["area"]),
        "Year",
        "Catch / biomass (per year)",
    )


def fitted_elsewhere(rows: list[Row]) -> str:
    models = sorted({own_name(row["model"]) for row in rows if row.get("is_fitted_elsewhere")})
    return f" Fitted in other software: {listing(models)}." if models else ""


def deviations(marts: Marts) -> list[Row]:
    """Recruitment deviations, with their years."""
    prefix = "recruit_deviation["
    rows = [row for row in marts.rows("parameters") if row["parameter"].startswith(prefix)]
    return [row | {"year": int(row["parameter"][len(prefix) : -1])} for row in rows]


def _assumed_recruits(marts: Marts) -> set[tuple[str, int]]:
    """Each model's years: those for which a fit has no deviation, or for which a rebuilt stock was given no recruits.
    For a model fitted elsewhere they are the years beyond those given in which one figure is repeated."""
    known = {model: set(column(rows, "year")) for (model,), rows in groups(deviations(marts), "model").items()}
    for row in having(marts.rows_of("raw.models"), method="projection"):
        known[row["model"]] = set(column(marts.rows_of("raw.recruitment"), "year"))
    rows = marts.rows("time_series", quantity="recruitment")
    counts = Counter((row["model"], row["estimate"]) for row in rows)
    return {
        (row["model"], row["year"])
        for row in rows
        if row["model"] in known and row["year"] not in known[row["model"]]
        if not row.get("is_fitted_elsewhere") or counts[row["model"], row["estimate"]] > 1
    }


def estimates(marts: Marts) -> list[Row]:
    """The time series, each row with `is_assumed` and any `published` figure."""
    assumed, printed = _assumed_recruits(marts), marts.rows("reproduction")
    published = {(row["computed_by"], row["area"], row["quantity"], row["year"]): row["published"] for row in printed}
    rows = [
        row
        | {"published": published.get((row["model"], row["area"], row["quantity"], row["year"]))}
        | {"is_assumed": row["quantity"] == "recruitment" and (row["model"], row["year"]) in assumed}
        for row in marts.limit_models_first(marts.rows("time_series"))
        if row["quantity"] != "biomass_for_limits"  # which is in the summary
    ]
    return sorted(rows, key=lambda row: (*_ORDER, row["quantity"]).index(row["quantity"]))


def reference_levels(marts: Marts, models: set[str] | None = None) -> list[Mark]:
    """Of the models given, or else those behind the limits."""
    rows = marts.rows("reference_points") + marts.rows("msy_reference_points")
    rows = [row for row in rows if row["model"] in models] if models else marts.of_limit_models(rows)
    given = {f"{row['quantity']}_t": row["value"] for row in summary_cells(marts) if row["period"] == "this_year"}
    return [
        level(row[f"{name}_t"], words(name) + f", {name_of(row.get('model'))}" * (len(rows) > 1), dash)
        for row in rows or [given]
        for name, dash in (("b40", "--"), ("b35", ":"), ("b_msy", "-."))
        if row.get(f"{name}_t")
    ]


def series_figures(marts: Marts) -> Iterator[Block]:
    for (quantity, _), rows in groups(estimates(marts), "quantity", "unit").items():
        if len(groups(rows, "model", "year")) == len(groups(rows, "model")) or (
            quantity == "index" and marts.rows("cpue_indices")
        ):
            continue  # the first is in the table, and the second is with the field data

        def draw(part: list[Row], quantity: str = quantity, rows: list[Row] = rows) -> list[Mark]:
            models = list(groups(part, "model"))
            banded = models if len(models) <= 2 else models[:1]
            known = [
                r if (r["model"],) in banded else r | {"lower": None, "upper": None}
                for r in having(part, is_assumed=False)
            ]
            marks = lines(known, "year", "estimate", ["model"], band=("lower", "upper"), among=rows)
            marks += points(having(part, is_assumed=True), "year", "estimate", "assumed, not estimated", is_open=True)
            marks += points([row for row in part if row["published"] is not None], "year", "published", "published")
            return marks + reference_levels(marts) * (quantity == "spawning_biomass" and part[0]["area"] == "total")

        name = "female spawning biomass" if quantity == "spawning_biomass" else words(quantity)
        caption = capital(name) + (", with 95% confidence intervals." if any(row["upper"] for row in rows) else ".")
        models = [model for (model,) in groups(rows, "model")]
        if marts.limit_models and (others := [quoted(model) for model in models if model not in marts.limit_models]):
            caption += f" The stock's limits do not rest on {listing(others, 'or')}."
        if any(len(groups(part, "model")) > 2 for part in groups(rows, "area").values()):
            caption += " Among three or more models, only the first has its interval drawn."
        if any(row["is_assumed"] for row in rows):
            caption += " Open circles are years whose recruits are set to an average, and not estimated."
        if quantity == "abundance" and marts.rows("mark_recapture"):
            caption += " Tags count only the fish that their recovery gear selects."
        by_area = sorted(rows, key=lambda row: row["area"] != "total")
        yield from figure(caption + fitted_elsewhere(rows), "time_series", by_area, ["area"], draw, "Year", in_unit())


def series_tables(marts: Marts) -> Iterator[Block]:
    if not estimates(marts):
        yield from mart_table(marts, "time_series", "The biomass that the limits take", "model year estimate unit")
    for (model,), rows in groups(marts.of_limit_models(estimates(marts)), "model").items():
        if len(groups(rows, "year")) == 1:
            rows = [row | {"quantity": in_unit()(row)} for row in totals_last(rows, "area")]
            headings = {"quantity": "Quantity", "area": "Area", "estimate": "Estimate", "published": "Published"}
            headings |= {"se": "Standard error", "lower": "Lower 95% limit", "upper": "Upper 95% limit"}
            caption = f"Estimates of the model {quoted(model)} for {rows[0]['year']}."
            yield from headed(caption, rows, headings, ["time_series"])
            continue
        parts = groups(sorted(rows, key=lambda row: row["area"] != "total"), "area", "quantity")
        figures = []
        for (area, quantity), members in parts.items():
            name = words(quantity) + f", {own_name(area)}" * (len(groups(rows, "area")) > 1 or area != "total")
            unit = members[0]["unit"]
            heads = {"estimate": with_unit(name, unit), "published": with_unit(f"{name}, published", unit)}
            if len(parts) == 1 or (area == "total" and len(groups(rows, "area")) > 1 and quantity == "biomass"):
                heads |= {"lower": with_unit("lower 95% limit", unit), "upper": with_unit("upper 95% limit", unit)}
            elif quantity in ("spawning_biomass", "biomass", "recruitment", "density") and len(parts) < 7:
                heads["cv"] = f"CV of {name}"
            members = [
                r | {"cv": r["se"] / r["estimate"] if r["se"] and r["estimate"] and not r["is_assumed"] else None}
                for r in members
            ]
            figures += [(row["year"], head, row[key]) for key, head in heads.items() for row in members]
        note = fitted_elsewhere(rows).strip()
        if assumed := [row["year"] for row in rows if row["is_assumed"]]:
            note += f" The recruits of {listing(assumed)} are assumed, not estimated."
        yield from crossed(
            f"Estimates of the model {quoted(model)}.",
            [{"year": year, "head": head, "value": value} for year, head, value in figures if value is not None],
            ("year", "Year"),
            lambda row: row["head"],
            lambda row: row["value"],
            ["time_series"],
            note.strip(),
        )


def numbers_at_age(marts: Marts) -> Iterator[Block]:
    parts = groups(totals_last(marts.of_limit_models(marts.rows("numbers_at_age")), "model"), "model", "sex")
    panels = [
        bubbles(name_of(*key), rows, ("year", "Year"), ("age", "Age (years)"), "numbers", "fish")
        for key, rows in parts.items()
    ]
    if panels:
        caption = "Numbers at age on 1 January, as the areas of circles. The last age holds all older fish."
        yield Figure(caption, panels, ["numbers_at_age"], has_wide_panels=True)
    for key, rows in parts.items():
        last = max(column(rows, "year"))
        yield from crossed(
            f"Numbers at age in recent years, in thousands of fish ({name_of(*key)}).",
            [row for row in rows if row["year"] > last - _RECENT_YEARS],
            ("age", "Age (years)"),
            lambda row: str(row["year"]),
            lambda row: row["numbers"] / 1000,
            ["numbers_at_age"],
        )


def surplus_production(marts: Marts) -> Iterator[Block]:
    def draw(rows: list[Row]) -> list[Mark]:
        between = points(
            having(rows, basis="survey"), "mean_biomass_t", "surplus_production_t_per_year", "between surveys"
        )
        return between + lines(rows, "mean_biomass_t", "curve_t_per_year", label="fitted curve")

    rows = marts.rows("surplus_production")
    yield from figure(
        "Annual surplus production.",
        "surplus_production",
        rows,
        ["model"],
        draw,
        "Biomass (t)",
        "Production (t per year)",
        from_zero=False,
    )
