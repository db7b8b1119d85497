"""Figures of the stock, its catch, and the fits to indices and compositions."""

import math
from collections.abc import Iterator

from matplotlib.axes import Axes

from groundfish.report.charts import (
    COLOURS,
    Chart,
    Marts,
    Row,
    column,
    error_bars,
    groups,
    in_unit,
    lines,
    name_of,
    panels,
)


def _fitted_elsewhere(rows: list[Row]) -> str:
    models = sorted({name_of([row["model"]]) for row in rows if row.get("is_fitted_elsewhere")})
    return f" Fitted in other software: {', '.join(models)}." if models else ""


def stock(marts: Marts) -> Iterator[Chart]:
    series = marts.rows("time_series", "quantity not in ('second_index', 'index')")
    is_tagged = bool(marts.rows("mark_recapture"))
    for (quantity,), rows in groups(
        sorted(series, key=lambda row: "biomass" not in row["quantity"]), "quantity"
    ).items():
        caption = f"{name_of([quantity]).capitalize()}, with 95% confidence intervals where the model gives them."
        caption += " Tags count only the fish that their recovery gear selects." * (
            quantity == "abundance" and is_tagged
        )
        caption += _fitted_elsewhere(rows)
        by_area = len(groups(rows, "area")) > 1
        draw = lines("year", "estimate", ["model"], ("lower", "upper"), rows)
        yield from panels(caption, rows, ["area"] if by_area else [], draw, "Year", in_unit())


def catch(marts: Marts) -> Iterator[Chart]:
    details, limits = marts.rows("catch_detail"), marts.rows("limit_history")
    split = "fleet" if len(groups(details, "fleet")) > 1 else "area"

    def draw(axes: Axes, rows: list[Row]) -> None:
        stacked = dict.fromkeys(column(rows, "year"), 0.0)
        for i, (key, members) in enumerate(groups(rows, split).items()):
            tonnes = {year: sum(column(parts, "catch_t")) for (year,), parts in groups(members, "year").items()}
            bottoms = [stacked[year] for year in tonnes]
            axes.bar(
                list(tonnes),
                list(tonnes.values()),
                bottom=bottoms,
                color=COLOURS[i % len(COLOURS)],
                label=name_of(key) or "catch",
            )
            stacked |= {year: stacked[year] + value for year, value in tonnes.items()}
        for name, dashes in (("ofl", ":"), ("abc", "-"), ("tac", "--")):
            if known := [row for row in limits if row[f"{name}_t"] is not None]:
                axes.step(
                    column(known, "year"),
                    column(known, f"{name}_t"),
                    dashes,
                    where="mid",
                    color="black",
                    linewidth=1,
                    label=name.upper(),
                )

    yield from panels("Catch, with each year's limits where they are known.", details, [], draw, "Year", "Catch (t)")
    rates = marts.rows("area_exploitation")
    yield from panels(
        "Exploitation rate by area.",
        rates,
        ["model"],
        lines("year", "exploitation_rate", ["area"]),
        "Year",
        "Catch over biomass (per year)",
    )


def index_fits(marts: Marts) -> Iterator[Chart]:
    fits = marts.rows("index_fits")
    units = {row["survey"]: row["unit"] for row in marts.rows("abundance_indices")}
    fits = [row | {"unit": units.get(row["survey"], "index")} for row in fits]

    def draw(axes: Axes, rows: list[Row]) -> None:
        surveys = [members[0] for members in groups(rows, "year").values()]
        observed = column(surveys, "observed")
        spreads = [math.exp(1.96 * math.sqrt(math.log1p(cv**2))) for cv in column(surveys, "cv")]
        lower, upper = (
            [value * spread**power for value, spread in zip(observed, spreads, strict=True)] for power in (-1, 1)
        )
        error_bars(axes, column(surveys, "year"), observed, lower, upper, color="black", label="observed")
        lines("year", "predicted", ["model"], among=fits)(axes, rows)

    yield from panels(
        "Indices with 95% intervals, and each model's fit." + _fitted_elsewhere(fits),
        fits,
        ["survey", "area"],
        draw,
        "Year",
        in_unit("Index"),
    )


def compositions(marts: Marts) -> Iterator[Chart]:
    for (gear, kind, sex), fits in groups(marts.rows("composition_fits"), "gear", "kind", "sex").items():
        bins = sorted(set(column(fits, "bin")))

        def draw(
            axes: Axes, rows: list[Row], fits: list[Row] = fits, width: float = bins[1] - bins[0] if bins[1:] else 1
        ) -> None:
            first = next(iter(groups(rows, "model").values()))
            axes.stairs(
                column(first, "observed"),
                [*(b - width / 2 for b in column(first, "bin")), first[-1]["bin"] + width / 2],
                fill=True,
                color="#cccccc",
                label="observed",
            )
            lines("bin", "predicted", ["model"], among=fits)(axes, rows)

        x = "Age (years)" if kind == "age" else "Length (cm)"
        yield from panels(
            f"{kind.capitalize()} compositions of {name_of([gear, sex]) or gear}.",
            fits,
            ["year"],
            draw,
            x,
            "Proportion",
            across=5,
        )


def selectivity(marts: Marts) -> Iterator[Chart]:
    rows = marts.rows("selectivity")
    last_year = max((row["year"] or 0 for row in rows), default=0)
    rows = [row for row in rows if row["year"] in (None, last_year)]
    draw = lines("age", "relative_selectivity", ["model", "sex"], among=rows)
    yield from panels(
        "Selectivity at age; in the last year where it varies.",
        rows,
        ["gear"],
        draw,
        "Age (years)",
        "Selectivity (fraction)",
        across=3,
    )


def surplus_production(marts: Marts) -> Iterator[Chart]:
    def draw(axes: Axes, rows: list[Row]) -> None:
        surveys = [row for row in rows if row["basis"] == "survey"]
        axes.plot(
            column(surveys, "mean_biomass_t"),
            column(surveys, "surplus_production_t_per_year"),
            "o",
            color="black",
            markersize=3.5,
            label="between surveys",
        )
        lines("mean_biomass_t", "curve_t_per_year", prefix="fitted curve")(axes, rows)

    yield from panels(
        "Annual surplus production.",
        marts.rows("surplus_production"),
        ["model"],
        draw,
        "Biomass (t)",
        "Production (t per year)",
        from_zero=False,
    )


def tier_3(marts: Marts) -> Iterator[Chart]:
    for points in marts.rows("reference_points"):

        def own(mart: str, model: str = points["model"]) -> list[Row]:
            return [row for row in marts.rows(mart) if row["model"] == model]

        def plane(axes: Axes, rows: list[Row], points: Row = points) -> None:
            right = 1.1 * max(1.3, *column(rows, "b_over_b35"))
            kinks = [0, points["alpha"] * 40 / 35, 40 / 35, right]
            axes.plot(kinks, [0, 0, 1, 1], "--", color=COLOURS[1], label="OFL rule")
            axes.plot(kinks, [0, 0, *[points["f40"] / points["f35"]] * 2], color=COLOURS[2], label="ABC rule")
            axes.plot(
                column(rows, "b_over_b35"),
                column(rows, "f_over_f35"),
                ".-",
                color=COLOURS[0],
                linewidth=0.8,
                label="the stock",
            )
            for row in (rows[0], rows[-1]):
                axes.annotate(
                    str(row["year"]), (row["b_over_b35"], row["f_over_f35"]), xytext=(4, 4), textcoords="offset points"
                )

        def projected(axes: Axes, rows: list[Row], points: Row = points) -> None:
            first = [row for row in rows if row["scenario"] == 1]
            axes.fill_between(
                column(first, "year"),
                column(first, "q05"),
                column(first, "q95"),
                color=COLOURS[0],
                alpha=0.15,
                linewidth=0,
            )
            lines("year", "mean", ["scenario"], prefix="scenario ")(axes, rows)
            if rows[0]["quantity"] == "spawning_biomass":
                axes.axhline(points["b35_t"], color="black", linewidth=0.8, label="B35%")

        name = name_of([points["model"]])
        yield from panels(
            f"Phase plane ({name}).",
            own("phase_plane"),
            [],
            plane,
            "Spawning biomass / B35% (ratio)",
            "F / F35% (ratio)",
        )
        caption = (
            f"Mean projections ({name}), with the 90% range of scenario 1. marts.projections describes the scenarios."
        )
        yield from panels(caption, own("projections"), ["quantity"], projected, "Year", in_unit())
        curves = [
            row | {"quantity": name, "unit": "kg", "kg": row[f"{name}_kg"]}
            for row in own("per_recruit_curves")
            for name in ("yield", "spawning_biomass")
        ]
        yield from panels(
            f"Yield and spawning biomass per recruit ({name}).",
            curves,
            ["quantity"],
            lines("f", "kg"),
            "F (per year)",
            in_unit(),
        )


def forecasts(marts: Marts) -> Iterator[Chart]:
    at_age = marts.rows("forecast_at_age")
    yield from panels(
        "Exploited fish in the year forecast.",
        at_age,
        ["model"],
        lines("age", "exploited_fish", ["sex"]),
        "Age (years)",
        "Numbers (fish)",
    )

    def draw(axes: Axes, rows: list[Row]) -> None:
        lines("f", "catch_t")(axes, rows)
        for row in (row for row in rows if row["is_reference"]):
            axes.plot(row["f"], row["catch_t"], "o", color="black", markersize=3.5)
            axes.annotate(
                f"F{100 * row['spawning_ratio']:.0f}%",
                (row["f"], row["catch_t"]),
                xytext=(4, -10),
                textcoords="offset points",
            )

    yield from panels(
        "Catch against the fishing rate.", marts.rows("forecast_yields"), ["model"], draw, "F (per year)", "Catch (t)"
    )
