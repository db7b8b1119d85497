"""Figures of a stock-recruit curve and its equilibrium yield."""

from collections.abc import Iterator

from matplotlib.axes import Axes

from groundfish.report.charts import Chart, Marts, Row, column, lines, panels


def curves(marts: Marts) -> Iterator[Chart]:
    points = {row["model"]: row for row in marts.rows("msy_reference_points")}
    equilibria = marts.rows("equilibrium_yields")

    def recruits(axes: Axes, rows: list[Row]) -> None:
        model = rows[0]["model"]
        # The equilibria lie on the curve, and carry it beyond the years observed.
        curve = [row | {"recruits": row["predicted_recruits"]} for row in rows]
        lines("spawning_biomass_t", "recruits")(axes, curve + [row for row in equilibria if row["model"] == model])
        axes.plot(column(rows, "spawning_biomass_t"), column(rows, "recruits"), "o", color="black", markersize=3.5)
        axes.axvline(points[model]["b_msy_t"], color="grey", linestyle=":")

    def yields(axes: Axes, rows: list[Row]) -> None:
        lines("f", "yield_t")(axes, rows)
        axes.axvline(points[rows[0]["model"]]["f_msy"], color="grey", linestyle=":")

    yield from panels(
        "Recruits against their spawners, with the fitted curve. The dotted line is B MSY.",
        marts.rows("stock_recruit_fits"),
        ["model"],
        recruits,
        "Female spawning biomass (t)",
        "Recruits (fish)",
    )
    yield from panels(
        "Yield at equilibrium. The dotted line is F MSY.", equilibria, ["model"], yields, "F (per year)", "Yield (t)"
    )
