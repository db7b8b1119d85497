"""The drawing that every figure shares: one assessment's rows, a grid of panels, and a few kinds of mark."""

import base64
import io
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import duckdb
import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from groundfish.database import has_table

Row = dict[str, Any]
Draw = Callable[[Axes, list[Row]], None]
UNITS = {
    "per_year": "per year",
    "fish_per_km2": "fish per km²",
    "fish_per_hook": "fish per hook",
    "lb_per_hook": "lb per hook",
}
# Okabe and Ito's colours, which stay apart for colour-blind readers; the dashes keep lines apart in print.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555"]
DASHES = ["-", "--", "-.", ":"]
STYLE: Any = {
    "font.size": 9,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "groundfish",
    "text.parse_math": False,  # a $ in a name is a dollar sign
}
_MOST_PANELS = 36


@dataclass(frozen=True)
class Chart:
    caption: str
    figure: Figure

    @property
    def data_url(self) -> str:
        svg = io.BytesIO()
        with mpl.rc_context(STYLE):
            self.figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
        return "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode()


@dataclass(frozen=True)
class Marts:
    """One assessment's view of the marts."""

    connection: duckdb.DuckDBPyConnection
    assessment: str

    def rows(self, mart: str, where: str = "true") -> list[Row]:
        if not has_table(self.connection, f"marts.{mart}"):
            return []
        query = f"from marts.{mart} where assessment = ? and ({where}) order by all"
        return self.connection.sql(query, params=[self.assessment]).to_arrow_table().to_pylist()


def groups(rows: list[Row], *keys: str) -> dict[tuple, list[Row]]:
    found = defaultdict(list)
    for row in rows:
        found[tuple(row[key] for key in keys)].append(row)
    return dict(found)


def name_of(key: Sequence[Any]) -> str:
    return ", ".join(str(part).replace("_", " ") for part in key if part not in ("total", "all", None))


def column(rows: list[Row], name: str) -> list[float]:
    return [math.nan if row[name] is None else row[name] for row in rows]


def panels(
    caption: str,
    rows: list[Row],
    by: Sequence[str],
    draw: Draw,
    x: str,
    y: str | Callable[[Row], str],
    *,
    across: int = 2,
    from_zero: bool = True,
) -> list[Chart]:
    """One panel a group of rows, and one legend for all. No rows give no chart."""
    grouped = list(groups(rows, *by).items())
    if not grouped:
        return []
    if len(grouped) > _MOST_PANELS:
        caption, grouped = (
            f"{caption} The last {_MOST_PANELS} of {len(grouped)} panels are shown.",
            grouped[-_MOST_PANELS:],
        )
    across = min(across, len(grouped))
    down, is_small = math.ceil(len(grouped) / across), across > 3
    with mpl.rc_context(STYLE):
        figure = Figure((8, 0.6 + down * (1.3 if is_small else 2.3 if across == 1 else 2.2)), layout="constrained")
        grid = figure.subplots(down, across, squeeze=False, sharex=is_small, sharey=is_small).ravel()
        for i, (axes, (key, members)) in enumerate(zip(grid, grouped, strict=False)):
            draw(axes, members)
            axes.set_title(name_of(key) or "total" * (len(grouped) > 1), loc="left")
            if x == "Year" and axes.dataLim.width < 3:  # left alone, one year would stand in two centuries
                axes.set_xlim(axes.dataLim.x0 - 1, axes.dataLim.x1 + 1)
            axes.yaxis.set_major_formatter(FuncFormatter(_tick))
            axes.xaxis.set_major_locator(
                MaxNLocator(
                    4 if across > 2 else 6, integer=x.startswith(("Year", "Age")), steps=[1, 2, 5, 10], min_n_ticks=1
                )
            )
            axes.xaxis.set_major_formatter(
                FuncFormatter(lambda value, _: f"{value:.0f}" if x == "Year" else _tick(value, _))
            )
            if i >= len(grouped) - across:
                axes.set_xlabel(x)
                axes.tick_params(labelbottom=True)
            if callable(y) or i % across == 0:
                axes.set_ylabel(y(members[0]) if callable(y) else y)
        for axes in grid[: len(grouped)] if from_zero else ():
            axes.set_ylim(0, max(axes.get_ylim()[1], 1.08 * axes.dataLim.y1, 1e-9))
        for axes in grid[len(grouped) :]:
            axes.set_visible(False)
        entries = {
            label: handle for axes in grid for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        if len(entries) > 1:
            figure.legend(
                entries.values(),
                entries,
                loc="outside lower center",
                ncols=min(len(entries), 4 if max(map(len, entries)) > 14 else 5),
            )
    return [Chart(caption, figure)]


def _tick(value: float, _: Any) -> str:
    return f"{value / 1e6:,g} M" if abs(value) >= 1e6 else f"{value:,g}"


def lines(
    x: str,
    y: str,
    by: Sequence[str] = (),
    band: tuple[str, str] | None = None,
    among: list[Row] | None = None,
    prefix: str = "",
) -> Draw:
    """A line a group, with an optional band. A group has the same style in every panel drawn from `among`."""

    def draw(axes: Axes, rows: list[Row]) -> None:
        order = list(groups(among or rows, *by))
        for key, members in groups(sorted(rows, key=lambda row: row[x]), *by).items():
            i, xs = order.index(key), column(members, x)
            style: Row = {"color": COLOURS[i % len(COLOURS)], "label": prefix + name_of(key) or None}
            lower, upper = (column(members, name) for name in band or (y, y))
            is_sparse = x == "year" and (len(xs) == 1 or xs[-1] - xs[0] >= len(xs))
            if is_sparse and band:
                error_bars(axes, xs, column(members, y), lower, upper, **style)
                continue
            axes.plot(
                xs, column(members, y), DASHES[i % len(DASHES)], marker="o" if is_sparse else "", markersize=3, **style
            )
            if band:
                axes.fill_between(xs, lower, upper, color=style["color"], alpha=0.15, linewidth=0)

    return draw


def error_bars(
    axes: Axes, xs: list[float], ys: list[float], lower: list[float], upper: list[float], **style: Any
) -> None:
    axes.vlines(xs, lower, upper, color=style["color"], linewidth=0.8)
    axes.plot(xs, ys, "o", markersize=3.5, **style)


def in_unit(name: str | None = None) -> Callable[[Row], str]:
    """An axis label from a row's unit, and its quantity unless a name is given."""
    return lambda row: f"{name or name_of([row['quantity']]).capitalize()} ({UNITS.get(row['unit'], row['unit'])})"
