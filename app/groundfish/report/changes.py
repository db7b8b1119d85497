"""This assessment beside the last one of its stock."""

from collections.abc import Iterator

from groundfish.report.charts import COLOURS, column, figure, in_unit, lines
from groundfish.report.content import Block, Figure, Mark, Panel
from groundfish.report.marts import Marts, Row, groups, having
from groundfish.report.stock import estimates
from groundfish.report.tables import headed
from groundfish.report.words import capital, name_of, number

_COMPARED = ("spawning_biomass", "biomass", "recruitment", "fishing_mortality", "abundance", "density")


def series(marts: Marts) -> Iterator[Block]:
    if not (last := marts.previous):
        return
    sides = {f"this assessment ({marts.about['year']})": marts, f"last assessment ({last.about['year']})": last}
    rows = []
    for side, each in sides.items():
        own = having(each.of_limit_models(estimates(each)), is_assumed=False)
        own = [row for row in own if row["quantity"] in _COMPARED]
        for members in groups(own, "quantity").values():
            members = having(members, area="total") or members
            is_one = len(groups(members, "model")) == 1
            rows += [
                row | {"side": side if is_one else f"{side}, {name_of(row['model'])}", "of": each} for row in members
            ]
    in_both = [part for part in groups(rows, "quantity", "area").values() if len(groups(part, "of")) == 2]
    rows = sorted((row for part in in_both for row in part), key=lambda row: _COMPARED.index(row["quantity"]))
    yield from figure(
        "Estimates of this assessment and the last, with 95% confidence intervals where the models give them."
        + " Assumed recruits are left out." * bool(having(rows, quantity="recruitment")),
        "time_series",
        rows,
        ["quantity", "area"],
        lambda part: lines(part, "year", "estimate", ["side"], band=("lower", "upper"), among=rows),
        "Year",
        in_unit(),
    )


def bridge(marts: Marts) -> Iterator[Block]:
    if not marts.bridge:
        return
    first, *steps = marts.bridge
    steps = [row for row in steps if row["note"] or row["abc_change"] or row["ofl_change"]]
    rows = [row | {"name": capital(row["name"])} for row in (first | {"name": "last assessment"}, *steps)]
    yield _waterfall([row for row in rows if row["abc"] is not None])
    headings = {"name": "Step", "year": "Limits for", "biomass": "Biomass (t)", "ofl": "OFL (t)", "abc": "ABC (t)"}
    headings |= {"abc_change": "Change in ABC (t)", "note": "Note"}
    note = "Each step keeps the changes above it, so its size depends on their order."
    yield from headed("The bridge from the last assessment's limits to these.", rows, headings, [], note)


def _waterfall(rows: list[Row]) -> Figure:
    ends = [rows[0] | {"y": 0}, rows[-1] | {"name": "This assessment", "y": -len(rows)}]
    steps = [row | {"y": -i, "start": rows[i - 1]["abc"]} for i, row in enumerate(rows) if i]
    marks = [Mark("spans", column(ends, "abc"), column(ends, "y"), "ABC", "#888888", lower=[0, 0])]
    for label, colour, sign in (("rise", COLOURS[0], 1), ("fall", COLOURS[1], -1)):
        if moved := [row for row in steps if sign * (row["abc"] - row["start"]) > 0]:
            marks.append(
                Mark("spans", column(moved, "abc"), column(moved, "y"), label, colour, lower=column(moved, "start"))
            )
    bars = [ends[0], *steps, ends[1]]
    told = " ".join(f"{row['name']}: {number(row['abc'])} t." for row in bars)
    names = {row["y"]: row["name"] for row in bars}
    panel = Panel("", "ABC (t)", "Step", marks, False, names, height_in=0.3 * len(bars) + 0.2, description=told)
    return Figure("What moved the ABC, as the last assessment's inputs are replaced one kind at a time.", [panel])
