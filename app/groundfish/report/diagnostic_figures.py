"""Figures of the diagnostics."""

from collections.abc import Iterator

import matplotlib as mpl
from matplotlib.axes import Axes

from groundfish.report.charts import COLOURS, Chart, Marts, Row, column, groups, in_unit, lines, name_of, panels

_SHOWN = "quantity in ('biomass', 'spawning_biomass', 'recruitment', 'density')"


def _with_units(marts: Marts, rows: list[Row]) -> list[Row]:
    """Of the whole stock where a model has it, and otherwise of each area."""
    units = {row["quantity"]: row["unit"] for row in marts.rows("time_series")}
    has_total = {row["model"] for row in rows if row["area"] == "total"}
    return [
        row | {"unit": units[row["quantity"]]}
        for row in rows
        if row["area"] == "total" or row["model"] not in has_total
    ]


def retrospectives(marts: Marts) -> Iterator[Chart]:
    rhos = {(row["model"], row["quantity"]): row["rho"] for row in marts.rows("mohns_rho")}

    def draw(axes: Axes, rows: list[Row]) -> None:
        peels = groups(rows, "peel")
        for i, peel in enumerate(peels.values()):
            colour = mpl.colormaps["viridis"](0.15 + 0.75 * i / len(peels))
            axes.plot(
                column(peel, "year"),
                column(peel, "estimate"),
                color=colour,
                linewidth=1,
                marker="o",
                markersize=3,
                markevery=[-1],
                label="peels" if not i else None,
            )
        first = next(iter(peels.values()))
        axes.plot(column(first, "year"), column(first, "full_estimate"), color="black", label="all data")
        axes.text(
            0.03,
            0.05,
            f"Mohn's rho {rhos.get((rows[0]['model'], rows[0]['quantity']), float('nan')):.2f}",
            transform=axes.transAxes,
        )

    rows = _with_units(marts, marts.rows("retrospectives", _SHOWN))
    yield from panels("Retrospective peels.", rows, ["model", "area", "quantity"], draw, "Year", in_unit())


def profiles(marts: Marts) -> Iterator[Chart]:
    for (model, parameter), rows in groups(marts.rows("likelihood_profiles"), "model", "parameter").items():
        by_range = sorted(groups(rows, "component").values(), key=lambda points: -max(column(points, "delta_nll")))
        shown = [
            row | {"component": "sum" if row["component"] == "total" else row["component"]}
            for points in by_range[:7]
            for row in points
        ]
        name = parameter.removeprefix("log_")
        x = f"{name_of([name])} ({'per year' if name in ('a', 'natural_mortality') else 'its own unit'})"
        draw = lines("natural_value", "delta_nll", ["component"])
        yield from panels(
            f"Likelihood profile ({name_of([model])}), with the components that move most.",
            shown,
            [],
            draw,
            x,
            "Rise in objective (log units)",
        )


def residuals(marts: Marts) -> Iterator[Chart]:
    def draw(axes: Axes, rows: list[Row]) -> None:
        axes.axhspan(-1.96, 1.96, color="#eeeeee")
        axes.plot(column(rows, "year"), column(rows, "residual"), "o", color=COLOURS[0], markersize=2.5)

    caption = "One-step-ahead residuals. Under a true model, 95% lie in the band."
    yield from panels(
        caption, marts.rows("one_step_residuals"), ["model", "series"], draw, "Year", "Residual (SD)", from_zero=False
    )


def posteriors(marts: Marts) -> Iterator[Chart]:
    rows = _with_units(marts, marts.rows("posteriors", f"year is not null and {_SHOWN}"))
    draw = lines("year", "median", band=("lower", "upper"))
    yield from panels(
        "Posterior medians with 95% credible intervals, by MCMC.",
        rows,
        ["model", "area", "quantity"],
        draw,
        "Year",
        in_unit(),
    )
