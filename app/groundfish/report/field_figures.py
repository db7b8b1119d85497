"""Figures of what is estimated from field records."""

from collections.abc import Iterator

from matplotlib.axes import Axes

from groundfish.report.charts import Chart, Marts, Row, column, groups, in_unit, lines, name_of, panels

_CURVE_AXES = {"age": "Age (years)", "length": "Length (cm)", "weight": "Weight (kg)", "maturity": "Mature (fraction)"}


def _with_limits(rows: list[Row], value: str, se: str) -> list[Row]:
    return [
        row | {"lower": row[value] - 1.96 * row[se], "upper": row[value] + 1.96 * row[se]}
        for row in rows
        if row[se] is not None
    ]


def detection(marts: Marts) -> Iterator[Chart]:
    keys = ("model", "area", "year")
    curves, surveys = groups(marts.rows("detection_curves"), *keys), groups(marts.rows("line_transect_density"), *keys)

    def draw(axes: Axes, bins: list[Row]) -> None:
        key = tuple(bins[0][name] for name in keys)
        (survey,) = surveys[key]
        # Scaled so that the bars and the curve have the same area.
        heights = [
            b["observed"] / survey["n_fish"] * survey["p"] * survey["width_m"] / (b["to_m"] - b["from_m"]) for b in bins
        ]
        axes.stairs(heights, [0, *column(bins, "to_m")], fill=True, color="#cccccc", label="fish seen")
        lines("distance_m", "detection", prefix="chosen function")(axes, curves[key])
        axes.text(0.98, 0.95, name_of([survey["candidate"]]), transform=axes.transAxes, ha="right", va="top")

    yield from panels(
        "Detection functions.", marts.rows("detection_bins"), keys, draw, "Distance (m)", "Detection (fraction)"
    )


def sport(marts: Marts) -> Iterator[Chart]:
    rows = _with_limits(
        [row | {"se": row["variance"] ** 0.5} for row in marts.rows("sport_removals")], "estimate", "se"
    )
    for (species,), members in groups(rows, "species_group").items():
        draw = lines("year", "estimate", ["disposition"], ("lower", "upper"), members)
        yield from panels(
            f"Sport harvest and release of {species}, with 95% intervals.",
            members,
            ["report_group"],
            draw,
            "Year",
            "Numbers (fish)",
            across=3,
        )
    removals = marts.rows("recreational_removals")
    draw = lines("year", "total_t", ["sector"], ("lower", "upper"))
    yield from panels(
        "Recreational removals, with 95% intervals.",
        _with_limits(removals, "total_t", "total_se_t"),
        ["area"],
        draw,
        "Year",
        "Removals (t)",
    )


def life_history(marts: Marts) -> Iterator[Chart]:
    for (curve,), rows in groups(marts.rows("life_history_curves"), "curve").items():
        y, x = (_CURVE_AXES[part] for part in curve.split("_at_"))
        draw = lines("x", "value", ["sex"], ("lower", "upper"), rows)
        yield from panels(
            f"{name_of([curve]).capitalize()}, with 95% bands.", rows, ["model", "gear", "area"], draw, x, y
        )
    anomalies = marts.rows("life_history_parameters", "anomaly is not null and parameter in ('l_inf', 'w_inf', 'm50')")

    def unit(row: Row) -> str:
        unit = "kg" if row["parameter"] == "w_inf" else "years" if row["curve"] == "maturity_at_age" else "cm"
        return f"Anomaly ({unit})"

    draw = lines("year", "anomaly", ["gear", "area", "sex"], among=anomalies)
    yield from panels(
        "Yearly anomalies.", anomalies, ["model", "curve", "parameter"], draw, "Year", unit, from_zero=False
    )


def catch_rates(marts: Marts) -> Iterator[Chart]:
    def draw(axes: Axes, rows: list[Row]) -> None:
        lines("year", "estimate", band=("lower", "upper"), prefix="additive model")(
            axes, _with_limits(rows, "estimate", "se")
        )
        axes.plot(column(rows, "year"), column(rows, "nominal"), "o", color="black", markersize=3.5, label="nominal")

    yield from panels(
        "Catch per standard hook, with 95% intervals.",
        marts.rows("cpue_indices"),
        ["model"],
        draw,
        "Year",
        in_unit("Catch rate"),
    )
    smooths = _with_limits(marts.rows("cpue_effects", "x is not null"), "effect", "se")
    for (term,), rows in groups(smooths, "term").items():
        x = {"depth_m": "Depth (m)", "day": "Day", "sets": "Sets (count)", "soak_hours": "Soak time (hours)"}.get(
            term, term
        )
        draw_effect = lines("x", "effect", band=("lower", "upper"))
        yield from panels(
            f"Partial effect of {name_of([term])}.",
            rows,
            ["model"],
            draw_effect,
            x,
            "Effect (catch per hook)",
            from_zero=False,
        )
