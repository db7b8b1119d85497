"""Marks and panels from rows, and the words that stand for a panel."""

import math
from collections.abc import Callable, Iterator, Sequence

from groundfish.report.content import Figure, Mark, Panel
from groundfish.report.marts import Row, groups
from groundfish.report.words import capital, name_of, number, with_unit, words

# Okabe and Ito's colours, which stay apart for colour-blind readers; the dashes keep lines apart in print.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555"]
DASHES = ["-", "--", "-.", ":"]
GREY = "#c8c8c8"
_MOST_PANELS = 24


def column(rows: list[Row], name: str) -> list[float]:
    return [math.nan if row[name] is None else row[name] for row in rows]


def with_interval(rows: list[Row], value: str, se: str) -> list[Row]:
    return [
        row | {"lower": row[value] - 1.96 * (row[se] or math.nan), "upper": row[value] + 1.96 * (row[se] or math.nan)}
        for row in rows
        if row[value] is not None
    ]


def lines(
    rows: list[Row],
    x: str,
    y: str,
    by: Sequence[str] = (),
    *,
    band: tuple[str, str] | None = None,
    among: list[Row] | None = None,
    label: str = "",
) -> list[Mark]:
    """One line per group, or points where years are missing. A group has one style in all panels from `among`."""
    marks, members = [], groups(sorted(rows, key=lambda row: row[x]), *by)
    order = list(groups(among or rows, *by))
    varying = [i for i in range(len(by)) if len({key[i] for key in order}) > 1] or range(len(by))
    for i, key in enumerate(order):
        if key in members:
            xs = column(members[key], x)
            is_sparse = len(xs) == 1 or (x == "year" and band is not None and xs[-1] - xs[0] >= len(xs))
            lower, upper = (column(members[key], name) for name in band) if band else ((), ())
            name = f"{label} {name_of(*(key[j] for j in varying))}".strip() or "total" * (len(order) > 1)
            style = COLOURS[i % len(COLOURS)], DASHES[i % len(DASHES)]
            marks.append(
                Mark("points" if is_sparse else "line", xs, column(members[key], y), name, *style, lower, upper)
            )
    return marks


def points(
    rows: list[Row], x: str, y: str, label: str = "", colour: str = "black", is_open: bool = False
) -> list[Mark]:
    return [Mark("points", column(rows, x), column(rows, y), label, colour, is_open=is_open)] if rows else []


def level(y: float, label: str = "", dash: str = "-") -> Mark:
    return Mark("level", [], [y], label, dash=dash)


def bubbles(title: str, rows: list[Row], x: tuple[str, str], y: tuple[str, str], size: str, unit: str = "") -> Panel:
    """`x` and `y` are each a column and its label. The title gives the scale."""
    most = max(rows, key=lambda row: abs(row[size]))
    largest = f"{number(abs(most[size]), 2)} {unit}".strip()
    told = f"The largest circle is at {most[x[0]]:g} across and {most[y[0]]:g} up."
    mark = Mark("bubbles", column(rows, x[0]), column(rows, y[0]), "", COLOURS[0], sizes=column(rows, size))
    height = min(4.8, max(1.8, 1.2 + 0.045 * len(groups(rows, y[0]))))
    return Panel(
        f"{capital(title)}; largest circle {largest}", x[1], y[1], [mark], False, height_in=height, description=told
    )


def figure(
    caption: str,
    marts: str,
    rows: list[Row],
    by: Sequence[str],
    draw: Callable[[list[Row]], list[Mark]],
    x: str,
    y: str | Callable[[Row], str],
    *,
    from_zero: bool = True,
) -> Iterator[Figure]:
    """One panel per group of rows. No rows give no figure."""
    grouped = groups(rows, *by)
    if len(grouped) > _MOST_PANELS:
        caption += f" The first {_MOST_PANELS} of {len(grouped)} panels are shown."
    panels = [
        Panel(
            capital(name_of(*(part for name, part in zip(by, key, strict=True) if name != "quantity")))
            or "Total" * (len(grouped) > 1 and "quantity" not in by),
            x,
            y(members[0]) if callable(y) else y,
            draw(members),
            from_zero,
        )
        for key, members in list(grouped.items())[:_MOST_PANELS]
    ]
    if panels:
        yield Figure(caption, panels, marts.split())


def in_unit(name: str | None = None) -> Callable[[Row], str]:
    """An axis label from a row's unit, and its quantity unless a name is given."""
    return lambda row: with_unit(name or words(row["quantity"]), row["unit"])


def alt_text(panel: Panel) -> str:
    """The axes, then where each series starts, peaks and ends."""
    opening = f"{panel.title}: " * bool(panel.title) + f"{panel.y_label} against {panel.x_label}."
    if panel.description:
        return f"{opening} {panel.description}"
    return " ".join([opening, *filter(None, (_told(mark, panel.x_label == "Year") for mark in panel.marks[:9]))])


def _told(mark: Mark, is_yearly: bool) -> str:
    name = capital(mark.label)
    if mark.kind in ("level", "upright"):
        return f"{name} is at {number((mark.y or mark.x)[0])}." * bool(name)
    heights = [y - base for y, base in zip(mark.y, mark.lower, strict=True)] if mark.kind == "bars" else mark.y
    pairs = sorted((x, y) for x, y in zip(mark.x, heights, strict=True) if not math.isnan(x + y))
    if not pairs or mark.kind not in ("line", "points", "bars"):
        return ""
    first, peak, last = (
        f"{number(y)} in {x:.0f}" if is_yearly else f"{number(y)} at {number(x)}"
        for x, y in (pairs[0], max(pairs, key=lambda pair: pair[1]), pairs[-1])
    )
    course = f"is {first}" if first == last else f"goes from {first} to {last}"
    return (
        f"{name + ': it' if name else 'It'} {course}" + f", with a peak of {peak}" * (peak not in (first, last)) + "."
    )
