"""Reference points, recruitment against spawners, and what lies ahead."""

from collections.abc import Iterator
from dataclasses import replace

from groundfish.report.charts import COLOURS, column, figure, in_unit, level, lines, points, with_interval
from groundfish.report.content import Block, Figure, Mark, Panel
from groundfish.report.marts import Marts, Row, groups, having
from groundfish.report.stock import deviations, estimates, reference_levels
from groundfish.report.tables import crossed, mart_table
from groundfish.report.words import capital, name_of, number, quoted, with_unit, words

_SCENARIOS = {
    1: "maxFABC",
    2: "author's F",
    3: "half maxFABC",
    4: "recent F",
    5: "no fishing",
    6: "FOFL",
    7: "ABC, then OFL",
}
_KEY = "Scenario 7 fishes at maxFABC for two years and then at FOFL. Scenarios 6 and 7 give the tests of status."
_QUANTITIES = ("spawning_biomass", "catch", "fishing_mortality", "biomass")
_AUTHORS = 2


def _scenario(number: int) -> str:
    return f"{number}: {_SCENARIOS[number]}" if number in _SCENARIOS else f"scenario {number}"


def phase_planes(marts: Marts) -> Iterator[Block]:
    for reference in marts.rows("reference_points"):
        model = reference["model"]
        if not (past := marts.rows("phase_plane", model=model)):
            continue
        means = {
            (row["quantity"], row["year"]): row["mean"]
            for row in marts.rows("projections", model=model, scenario=_AUTHORS)
        }
        ahead = [
            {
                "year": year,
                "b_over_b35": means["spawning_biomass", year] / reference["b35_t"],
                "f_over_f35": means["fishing_mortality", year] / reference["f35"],
            }
            for year in (reference["year"] + 1, reference["year"] + 2)
        ]
        b40, highest = reference["b40_t"] / reference["b35_t"], reference["f40"] / reference["f35"]
        kinks = [0, reference["alpha"] * b40, b40, 1.1 * max(1.3, *column(past + ahead, "b_over_b35"))]
        named, onward = [past[0], past[-1], ahead[-1]], [past[-1], *ahead]
        xs, ys = column(named, "b_over_b35"), column(named, "f_over_f35")
        marks = [
            Mark("line", kinks, [0, 0, 1, 1], "OFL rule", COLOURS[1], "--"),
            Mark("line", kinks, [0, 0, highest, highest], "ABC rule", COLOURS[2]),
            Mark("upright", [1], [], "B35%", dash=":"),
            Mark("line", column(past, "b_over_b35"), column(past, "f_over_f35"), "estimated", COLOURS[0]),
            *points(past, "b_over_b35", "f_over_f35", colour=COLOURS[0]),
            Mark("line", column(onward, "b_over_b35"), column(onward, "f_over_f35"), "", COLOURS[0], ":"),
            *points(ahead, "b_over_b35", "f_over_f35", "projected", is_open=True),
            Mark("notes", xs, ys, texts=[str(row["year"]) for row in named]),
        ]
        told = " ".join(
            f"In {row['year']} the biomass ratio is {number(x)} and the F ratio is {number(y)}."
            for row, x, y in zip(named, xs, ys, strict=True)
        )
        panel = Panel("", "Spawning biomass / B35% (ratio)", "F / F35% (ratio)", marks, height_in=2.4, description=told)
        caption = (
            f"Phase plane of the model {quoted(model)}, with the control rules. "
            f"{ahead[0]['year']} and {ahead[1]['year']} are projected under scenario {_AUTHORS}, the author's."
        )
        yield Figure(caption, [panel], ["phase_plane", "projections"])


def scenarios(marts: Marts) -> Iterator[Block]:
    everything = marts.rows("projections")
    for (model,), own in groups(everything, "model").items():
        rows = [row for name in _QUANTITIES for row in having(own, quantity=name)]
        rows = [row | {"name": _scenario(row["scenario"])} for row in rows]

        def draw(part: list[Row], model: str = model) -> list[Mark]:
            banded = [row if row["scenario"] == 1 else row | {"q05": None, "q95": None} for row in part]
            marks = lines(banded, "year", "mean", ["name"], band=("q05", "q95"))
            printed = marts.rows("reproduction", computed_by=model, quantity=f"projected_{part[0]['quantity']}")
            marks += points(printed, "year", "published", "published", "#555555", is_open=True)
            return marks + reference_levels(marts, {model}) * (part[0]["quantity"] == "spawning_biomass")

        caption = f"Mean projections of the model {quoted(model)}, with the 90% range of scenario 1. {_KEY}"
        for each in figure(
            caption,
            "projections",
            [r for r in rows if r["quantity"] in _QUANTITIES[:2]],
            ["quantity"],
            draw,
            "Year",
            in_unit(),
        ):
            yield replace(each, has_wide_panels=True)
        if own[0] not in marts.of_limit_models(everything):
            continue
        for (quantity, unit), part in groups(rows, "quantity", "unit").items():
            yield from crossed(
                f"{with_unit(f'mean projected {words(quantity)}', unit)} by scenario, from the model {quoted(model)}.",
                part,
                ("year", "Year"),
                lambda row: row["name"],
                lambda row: row["mean"],
                ["projections"],
            )


def decisions(marts: Marts) -> Iterator[Block]:
    rows = marts.rows("decision_tables")
    years = sorted({row["year"] for row in rows})
    kept = {*years[:1], *years[2:3], *years[4:5], *years[-1:]}
    columns = "model held_catch_t held_f year catch_t spawning_biomass_t chance_below_b40 chance_below_b35"
    columns += " chance_below_half_b35 chance_catch_not_taken"
    title = "What follows from holding a catch or a rate, in chosen years. The chances come from recruitment alone"
    yield from mart_table(marts, "decision_tables", title, columns, [row for row in rows if row["year"] in kept])


def per_recruit(marts: Marts) -> Iterator[Block]:
    rates = {row["model"]: row for row in marts.rows("reference_points")}
    rows = [
        row | {"quantity": f"{name}_per_recruit", "unit": "kg", "kg": row[f"{name}_kg"]}
        for row in marts.of_limit_models(marts.rows("per_recruit_curves"))
        for name in ("yield", "spawning_biomass")
    ]

    def draw(part: list[Row]) -> list[Mark]:
        own = rates[part[0]["model"]]
        return lines(part, "f", "kg") + [
            Mark("upright", [own[f]], [], words(f), dash=dash) for f, dash in (("f40", "--"), ("f35", ":"))
        ]

    caption = "Yield and female spawning biomass per recruit."
    yield from figure(caption, "per_recruit_curves", rows, ["model", "quantity"], draw, "F (per year)", in_unit())


def recruits(marts: Marts) -> Iterator[Block]:
    """Estimated recruits against their spawners, for the models that have no curve of their own."""
    with_curve = {
        name for row in marts.rows("stock_recruit_fits") for name in (row["model"], *marts.sources(row["model"]))
    }
    panels = []
    for (model, area), rows in groups(marts.of_limit_models(estimates(marts)), "model", "area").items():
        ages = marts.rows("numbers_at_age", model=model) or having(
            marts.rows_of("intermediate.int_schedules"), model=model
        )
        lag = min((row["age"] for row in ages), default=0)
        spawners = {row["year"]: row["estimate"] for row in having(rows, quantity="spawning_biomass")}
        pairs = [
            row | {"spawners": spawners[row["year"] - lag]}
            for row in having(rows, quantity="recruitment", is_assumed=False)
            if row["year"] - lag in spawners
        ]
        if pairs and ages and model not in with_curve:
            best = sorted(pairs, key=lambda row: -row["estimate"])[:3]
            classes = [str(row["year"] - lag) for row in best]
            marks = points(pairs, "spawners", "estimate", colour=COLOURS[0])
            marks.append(Mark("notes", column(best, "spawners"), column(best, "estimate"), texts=classes))
            title = capital(name_of(*dict.fromkeys([model, area])))
            panels.append(Panel(title, "Female spawning biomass (t)", f"Recruits at age {lag} (fish)", marks))
    if panels:
        caption = "Estimated recruits against the spawners that bore them, with the three largest year classes named."
        yield Figure(caption, panels, ["time_series"])

    def draw(part: list[Row]) -> list[Mark]:
        (mark,) = points(part, "year", "estimate", colour=COLOURS[0])
        return [replace(mark, lower=column(part, "lower"), upper=column(part, "upper")), level(0)]

    rows = with_interval(marts.of_limit_models(deviations(marts)), "estimate", "se")
    caption = "Recruitment deviations, with 95% intervals."
    yield from figure(caption, "parameters", rows, ["model"], draw, "Year", "Deviation (log scale)", from_zero=False)


def curves(marts: Marts) -> Iterator[Block]:
    reference = {row["model"]: row for row in marts.rows("msy_reference_points")}
    equilibria = marts.rows("equilibrium_yields")

    def recruitment(rows: list[Row]) -> list[Mark]:
        model = rows[0]["model"]
        # The equilibria lie on the curve, and carry it beyond the years observed.
        curve = [row | {"recruits": row["predicted_recruits"]} for row in rows] + having(equilibria, model=model)
        return [
            *lines(curve, "spawning_biomass_t", "recruits", label="fitted curve"),
            *points(rows, "spawning_biomass_t", "recruits", "year classes"),
            Mark("upright", [reference[model]["b_msy_t"]], [], "BMSY", dash=":"),
        ]

    def yields(rows: list[Row]) -> list[Mark]:
        return [
            *lines(rows, "f", "yield_t"),
            Mark("upright", [reference[rows[0]["model"]]["f_msy"]], [], "FMSY", dash=":"),
        ]

    caption, fits = (
        "Recruits against the spawners that bore them, with the fitted curve.",
        marts.rows("stock_recruit_fits"),
    )
    yield from figure(
        caption, "stock_recruit_fits", fits, ["model"], recruitment, "Female spawning biomass (t)", "Recruits (fish)"
    )
    yield from figure(
        "Yield at equilibrium.", "equilibrium_yields", equilibria, ["model"], yields, "F (per year)", "Yield (t)"
    )


def forecasts(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "Exploited fish in the year forecast.",
        "forecast_at_age",
        marts.rows("forecast_at_age"),
        ["model"],
        lambda rows: lines(rows, "age", "exploited_fish", ["sex"]),
        "Age (years)",
        "Numbers (fish)",
    )

    def draw(rows: list[Row]) -> list[Mark]:
        solved = having(rows, is_reference=True)
        names = [f"F{row['spawning_ratio']:.0%}" for row in solved]
        notes = Mark("notes", column(solved, "f"), column(solved, "catch_t"), texts=names)
        return [*lines(rows, "f", "catch_t"), *points(solved, "f", "catch_t"), notes]

    rows = marts.rows("forecast_yields")
    yield from figure(
        "Catch against the fishing rate.", "forecast_yields", rows, ["model"], draw, "F (per year)", "Catch (t)"
    )
