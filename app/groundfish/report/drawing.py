"""Draws a panel. Each is a picture of its own, so that a figure can reflow to a phone or break across pages.

Margins come from counting characters, since matplotlib's own layout takes longer than all the rest of a report."""

import io
import textwrap
import warnings
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from groundfish.report.content import Mark, Panel
from groundfish.report.words import printable

WIDE_IN, NARROW_IN = 4.6, 3.2
_CHARACTER_IN, _LINE_IN = 0.068, 0.155
_LARGEST_BUBBLE_PT = 9
_BEHIND_NOTES = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.5}
_SAVING: Any = {
    "svg": {"metadata": {"Date": None, "Creator": None}},
    "png": {"metadata": {"Software": None}, "dpi": 170, "pil_kwargs": {"compress_level": 2}},
}
_STYLE: Any = {
    "font.size": 8,
    "font.sans-serif": ["DejaVu Sans", "Arial"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "lines.linewidth": 1.3,
    "legend.frameon": False,
    "legend.borderaxespad": 0,
    "legend.borderpad": 0,
    "legend.columnspacing": 1,
    "legend.handletextpad": 0.4,
    "legend.labelspacing": 0.3,
    "text.hinting": "no_hinting",
    "svg.fonttype": "none",
    "svg.hashsalt": "groundfish",
    "text.parse_math": False,  # a $ in a name is a dollar sign
}


class Canvas:
    """Its axes serve every panel of a document, since making them and their ticks takes as long as drawing."""

    def __init__(self) -> None:
        with mpl.rc_context(_STYLE):
            self.figure = Figure()
            self.axes = self.figure.add_axes((0, 0, 1, 1))

    def picture(self, panel: Panel, is_wide: bool, form: str) -> bytes:
        """`form` is svg or png."""
        file = io.BytesIO()
        with mpl.rc_context(_STYLE), warnings.catch_warnings():
            if form == "svg":  # the browser has its own fonts
                warnings.filterwarnings("ignore", "Glyph .* missing")
            self._wipe()
            _lay_out(self.figure, self.axes, panel, WIDE_IN if is_wide else NARROW_IN)
            self.figure.savefig(file, format=form, **_SAVING[form])
        return file.getvalue()

    def _wipe(self) -> None:
        axes, figure = self.axes, self.figure
        for artist in (*axes.lines, *axes.collections, *axes.patches, *axes.texts, *figure.texts, *figure.legends):
            artist.remove()
        axes.relim()
        axes.set(xlim=(0, 1), ylim=(0, 1), autoscale_on=True, xmargin=0.05, ymargin=0.05)


def _lay_out(figure: Figure, axes: Axes, panel: Panel, width: float) -> None:
    handles = {printable(mark.label): _draw(axes, mark) for mark in panel.marks}
    entries = {label[:48]: handle for label, handle in handles.items() if label}
    plot_height = panel.height_in or (1.95 if width == WIDE_IN else 1.6)
    y_ticks = _set_scales(axes, panel, width)

    title = textwrap.wrap(printable(panel.title), int(width / _CHARACTER_IN / 1.25))[:3]
    y_label = textwrap.wrap(printable(panel.y_label), int((plot_height + 0.4) / _CHARACTER_IN))
    left = 0.16 + _LINE_IN * len(y_label) + _CHARACTER_IN * max(map(len, y_ticks), default=0)
    across = max(1, int((width - 0.1) / (0.36 + 0.9 * _CHARACTER_IN * max(map(len, entries), default=0))))
    legend_height = _LINE_IN * -(-len(entries) // across) + 0.04
    bottom, top = 0.46 + legend_height, 0.12 + _LINE_IN * len(title) + 0.3 * bool(panel.top_names)
    height = bottom + plot_height + top
    figure.set_size_inches(width, height)
    axes.set_position((left / width, bottom / height, 1 - (left + 0.2) / width, plot_height / height))

    def write(x_in: float, y_in: float, lines: list[str], **style: Any) -> None:
        figure.text(x_in / width, y_in / height, "\n".join(lines), **style)

    write(0.04, height - 0.03, title, va="top", weight="bold")
    write(0.04, bottom + plot_height / 2, y_label, rotation=90, va="center", ha="left", ma="center")
    write((left + width - 0.2) / 2, bottom - 0.36, [printable(panel.x_label)], ha="center")
    # Given places, these are not measured against the ticks.
    axes.xaxis.set_label_coords(0, 0)
    axes.yaxis.set_label_coords(0, 0)
    axes.set_title("", y=1)
    for x, text in panel.top_names.items():
        axes.text(x, 1.01, text, transform=axes.get_xaxis_transform(), rotation=90, ha="center", va="bottom", size=6.5)
    if entries:
        place = (0.5, legend_height / height)
        figure.legend(entries.values(), entries, loc="upper center", bbox_to_anchor=place, ncols=across)


def _set_scales(axes: Axes, panel: Panel, width: float) -> list[str]:
    """Returns the labels of the vertical axis."""
    is_yearly, data = panel.x_label == "Year", axes.dataLim
    if is_yearly and 0 <= data.width < 3:  # left alone, one year would stand in two centuries
        axes.set_xlim(data.x0 - 1, data.x1 + 1)
    elif panel.from_zero and not is_yearly and 0 <= data.x0 < 0.5 * data.x1:
        axes.set_xlim(0, 1.04 * data.x1)
    if panel.from_zero:
        axes.set_ylim(0, 1.08 * data.y1 if data.y1 > 0 else 1)
    is_whole = is_yearly or panel.x_label.startswith("Age")
    xs = _ticks(axes.get_xlim(), 7 if width == WIDE_IN else 5 if is_whole else 4, is_whole)
    axes.set_xticks(xs, [f"{x:.0f}" for x in xs] if is_yearly else _labels(xs))
    ys = list(panel.y_names) or _ticks(axes.get_ylim(), 5, panel.y_label.startswith("Age"))
    labels = [printable(name) for name in panel.y_names.values()] or _labels(ys)
    axes.set_yticks(ys, labels)
    return labels


def _ticks(limits: tuple[float, float], most: int, is_whole: bool) -> list[float]:
    locator = MaxNLocator(most, integer=is_whole, steps=[1, 2, 5, 10] if is_whole else [1, 2, 2.5, 5, 10])
    return [tick for tick in locator.tick_values(*limits) if limits[0] <= tick <= limits[1]]


def _labels(ticks: list[float]) -> list[str]:
    scale, ending = (1e6, " M") if max(map(abs, ticks), default=0) >= 1e6 else (1, "")
    return [f"{round(tick / scale, 12) + 0.0:,g}" + ending * bool(tick) for tick in ticks]


def _draw(axes: Axes, mark: Mark) -> Any:
    """Returns what stands for it in the legend."""
    x, y, colour = np.asarray(mark.x, float), np.asarray(mark.y, float), mark.colour
    has_interval = bool(np.isfinite(mark.upper).any())
    match mark.kind:
        case "line":
            if has_interval:
                axes.fill_between(x, mark.lower, mark.upper, color=colour, alpha=0.16, linewidth=0)
            return axes.plot(x, y, linestyle=mark.dash, color=colour)[0]
        case "points":
            if has_interval:
                axes.vlines(x, mark.lower, mark.upper, color=colour, linewidth=0.7)
            face = "white" if mark.is_open else colour
            return axes.plot(x, y, "o", color=colour, markersize=3.3, mfc=face, mew=0.7, zorder=4)[0]
        case "bars":
            corners = [
                [(at - 0.4, low), (at - 0.4, high), (at + 0.4, high), (at + 0.4, low)]
                for at, low, high in zip(x, mark.lower, y, strict=True)
            ]
            return axes.add_collection(mpl.collections.PolyCollection(corners, facecolor=colour, linewidth=0))
        case "spans":
            return axes.barh(y, x - np.asarray(mark.lower), left=mark.lower, height=0.6, color=colour)
        case "area":
            return axes.fill_between(x, mark.lower, y, color=colour, linewidth=0)
        case "level":
            return axes.axhline(y[0], color=colour, linestyle=mark.dash, linewidth=0.8)
        case "upright":
            return axes.axvline(x[0], color=colour, linestyle=mark.dash, linewidth=0.8)
        case "notes":
            for *place, text in zip(x, y, mark.texts, strict=True):
                axes.annotate(
                    printable(text),
                    (place[0], place[1]),
                    (5, -8),
                    textcoords="offset points",
                    size=7,
                    bbox=_BEHIND_NOTES,
                )
        case "bubbles":
            _bubbles(axes, x, y, np.asarray(mark.sizes, float), colour)
    return None


def _bubbles(axes: Axes, x: np.ndarray, y: np.ndarray, sizes: np.ndarray, colour: str) -> None:
    """Diameters go in steps of half a point, since a file then holds each circle once."""
    diameters = np.sign(sizes) * np.round(2 * _LARGEST_BUBBLE_PT * np.sqrt(abs(sizes) / (abs(sizes).max() or 1))) / 2
    axes.update_datalim([(x.min() - 0.5, y.min() - 0.5), (x.max() + 0.5, y.max() + 0.5)])
    axes.margins(0.02)
    for diameter in sorted(set(diameters) - {0}, key=abs, reverse=True):
        edge, face = (colour, colour) if diameter > 0 else ("#D55E00", "none")
        chosen = diameters == diameter
        axes.plot(x[chosen], y[chosen], "o", markersize=abs(diameter), mec=edge, mfc=face, mew=0.7, alpha=0.85)
