"""The first screen: what is wrong, the limits, and the opening table of a SAFE chapter."""

import math
from collections import Counter
from collections.abc import Iterator

from groundfish.report.content import Block, Cell, Table, Text
from groundfish.report.marts import Marts, Row, groups, having
from groundfish.report.words import heading, listing, name_of, number, own_name, quoted, words

_TESTS = {
    "is_overfishing": "Overfishing",
    "is_overfished": "Overfished",
    "is_approaching_overfished": "Approaching overfished",
}
_OWN_ALERTS = ("overfishing", "overfished", "approaching_overfished", "fit_failed")
_MISSING = "\N{EN DASH}"


def alerts(marts: Marts) -> list[Text]:
    """An author may accept a warning, but these are findings, and are shown all the same."""
    found = []
    status = next(iter(marts.rows("stock_status")), {})
    recent = min(status.get("catch_year") or math.inf, marts.about["year"] - 1)
    over = [row for row in marts.rows("catch_by_year") if is_above_ofl(row)]
    if lately := [row for row in over if row["year"] >= recent]:
        told = (
            f"The catch of {row['year']}, {number(row['catch_t'], 4)} t, "
            f"was above its OFL of {number(row['ofl_t'], 4)} t."
            for row in lately
        )
        found.append(Text(" ".join(told), "alert", "Overfishing."))
    if status.get("is_overfished"):
        found.append(Text("Spawning biomass is below the minimum stock size threshold.", "alert", "Overfished."))
    elif status.get("is_approaching_overfished"):
        found.append(Text("The stock is projected to become overfished.", "alert", "Approaching overfished."))
    if failed := marts.rows("fits", converged=False):
        names = listing(name_of(row["model"], row["area"]) for row in failed)
        found.append(Text(f"There are no estimates from {names}, which did not converge.", "alert", "Failed fit."))
    if serious := [row for row in open_warnings(marts) if row.get("code") not in _OWN_ALERTS]:
        text = serious[0]["message"] + f" The other {len(serious) - 1} are under Warnings." * (len(serious) > 2)
        text += f" {serious[1]['message']}" if len(serious) == 2 else ""
        found.append(Text(text, "alert", f"{len(serious)} serious warnings." if serious[1:] else "Serious warning."))
    if earlier := [row["year"] for row in over if row["year"] < recent]:
        found.append(Text(f"Catch was above the OFL in {listing(earlier)}.", "note", "Past overfishing."))
    return found


def is_above_ofl(row: Row) -> bool:
    return None not in (row.get("catch_t"), row.get("ofl_t")) and row["catch_t"] > row["ofl_t"]


def open_warnings(marts: Marts) -> list[Row]:
    return [row for row in marts.rows("warnings") if row["is_serious"] and not row.get("is_accepted")]


def warnings(marts: Marts) -> Iterator[Block]:
    rows = sorted(marts.rows("warnings"), key=lambda row: (not row["is_serious"], bool(row.get("is_accepted"))))
    for row in rows:
        text = f"Model {own_name(row['model'])}. " * bool(row["model"]) + row["message"]
        text += f" ({row['code']}; {row['place']})" if row.get("code") else ""
        text += f" Accepted by the author: {row['accepted_reason']}" if row.get("is_accepted") else ""
        is_open = row["is_serious"] and not row.get("is_accepted")
        lead = "Serious." if is_open else "Serious, accepted." if row["is_serious"] else "Notice."
        yield Text(text, "alert" if is_open else "note", lead, ["warnings"])
    if not rows:
        yield Text("The build raised no warning.")


def summary_cells(marts: Marts) -> list[Row]:
    """The rows of marts.executive_summary. Last year's own assessment fills what past_limits left empty."""
    rows, last = _own_cells(marts), marts.previous
    if not rows or not last or last.about["year"] != marts.about["year"] - 1:
        return rows
    known = {(row["quantity"], row["year"]): row for row in _own_cells(last) if row["period"] == "this_year"}
    return [
        known.get((row["quantity"], row["year"]), row) | {"period": "last_year"}
        if row["period"] == "last_year" and row["value"] is None and row["text"] is None
        else row
        for row in rows
    ]


def _own_cells(marts: Marts) -> list[Row]:
    if not marts.limits or marts.rows("executive_summary"):
        return sorted(marts.rows("executive_summary"), key=lambda row: row["line"])
    # The first release had no such mart.
    first, rows = marts.limits["year"], []
    comments, (status,) = marts.database.columns["marts.harvest_specs"], marts.rows("stock_status")
    given = {("this_year", row["year"]): row for row in marts.rows("harvest_specs", component="total")}
    given |= {("last_year", row["year"]): row for row in marts.rows("limit_history")}
    for name in (
        "natural_mortality",
        "tier",
        "biomass",
        "spawning_biomass",
        "f_ofl",
        "max_f_abc",
        "f_abc",
        "ofl",
        "max_abc",
        "abc",
    ):
        for period, year in _columns(first) if marts.limits[name] is not None else ():
            row = given.get((period, year), {})
            value, text = (None, row.get(name)) if name == "tier" else (row.get(name, row.get(f"{name}_t")), None)
            cell = {
                "label": heading(name, comments[name]),
                "period": period,
                "year": year,
                "value": value,
                "text": text,
            }
            rows.append(cell | {"section": "specification", "quantity": name})
    for name, label in _TESTS.items():
        text = {True: "Yes", False: "No", None: None}[status[name]]
        cell = {"label": label, "period": "this_year", "year": first - 1 - (name == "is_overfishing"), "text": text}
        rows.append(cell | {"section": "status", "quantity": name, "value": status[name]})
    return rows


def _columns(first_year: int) -> list[tuple[str, int]]:
    return [
        ("last_year", first_year - 1),
        ("last_year", first_year),
        ("this_year", first_year),
        ("this_year", first_year + 1),
    ]


def last_abc(marts: Marts) -> float | None:
    """As specified for the year before the first limits."""
    wanted = ("abc", "last_year", marts.limits["year"] - 1) if marts.limits else None
    return next((r["value"] for r in summary_cells(marts) if (r["quantity"], r["period"], r["year"]) == wanted), None)


def executive_summary(marts: Marts) -> Iterator[Block]:
    if not (limits := marts.limits):
        methods = listing(quoted(name) for name in (marts.about.get("methods") or "").split(", ") if name)
        yield Text(
            "This assessment sets no catch limit."
            + f" It uses the method{'s' * (' and ' in methods)} {methods}." * bool(methods)
        )
        return
    yield Text(_in_a_sentence(limits, last_abc(marts)))
    rows, columns = summary_cells(marts), _columns(limits["year"])
    if in_own_unit(limits) and limits["abc"]:
        unit, per_tonne = limits["user_unit"], limits["abc_in_user_unit"] / limits["abc"]
        named = {"quantity": f"abc_{unit}", "label": f"ABC ({unit})"}
        rows = rows + [
            row | named | {"value": row["value"] and per_tonne * row["value"]} for row in having(rows, quantity="abc")
        ]
        rows.sort(key=lambda row: row["line"])
    published, notes = _published(marts, rows)
    printed_years = [year for _, year in columns[2:] if published]
    extra = [Cell("", tone="heading", span=2)] * bool(published)
    top = [Cell(""), Cell("As estimated or specified last year for:", True, span=2)]
    top += [Cell("As estimated or recommended this year for:", True, span=2)]
    top += [Cell("As published for:", True, span=2)] * bool(published)
    years = [Cell("Quantity"), *(Cell(str(year), True) for year in (*(year for _, year in columns), *printed_years))]
    body: list[list[Cell]] = []
    for (section, name), members in groups(rows, "section", "quantity").items():
        is_status, found = section == "status", {(row["period"], row["year"]): row for row in members}
        if name == "is_overfishing":
            titles = "As determined last year for:", "As determined this year for:"
            body.append([Cell("Status", tone="heading"), *(Cell(text, True, "heading", 2) for text in titles), *extra])
            body.append([Cell(""), *(Cell(str(year - 2), True, "strong") for _, year in columns)])
            body[-1] += [Cell("")] * len(printed_years)
        line = [_cell(found.get((period, year - 2 * is_status)), is_status) for period, year in columns]
        if name in ("ofl", "abc"):
            line[2] = line[2]._replace(tone="strong")
        body.append(
            [Cell(members[0]["label"]), *line, *(Cell(published.get((name, y), ""), True) for y in printed_years)]
        )
    if all(row["value"] is None for row in rows if row["period"] == "last_year"):
        notes.append("Last year's figures were not given.")
    if not any(row["quantity"] == "is_overfished" and row["text"] for row in rows):
        notes.append("Outside Tiers 1 to 3 there is no test of whether the stock is overfished.")
    shown = ["executive_summary", "harvest_specs", "stock_status", *["reproduction"] * bool(published)]
    shown += ["harvest_options"] * (len(groups(marts.rows("harvest_options"), "option")) == 1)
    shown = [mart for mart in shown if marts.rows(mart)]
    yield Table(
        "Summary of results.",
        [top, years],
        body,
        shown,
        " ".join(["Rates are per year."] * any(row["quantity"] == "f_abc" for row in rows) + notes),
    )


def _in_a_sentence(limits: Row, before: float | None) -> str:
    text = f"The recommended ABC for {limits['year']} is {number(limits['abc'])} t"
    text += f" ({in_own_unit(limits)})" if in_own_unit(limits) else ""
    text += "" if limits["ofl"] is None else f" and the OFL is {number(limits['ofl'])} t"
    text += f", under {tier_words(limits['tier'])}."
    if before:
        change = limits["abc"] / before - 1
        moved = "the same as" if abs(change) < 5e-4 else f"{abs(change):,.1%} {'above' if change > 0 else 'below'}"
        text += f" The ABC is {moved} the {number(before)} t specified for {limits['year'] - 1}."
    return text


def in_own_unit(limits: Row) -> str:
    """The ABC in the unit of a given biomass, where that is not tonnes."""
    return f"{number(limits['abc_in_user_unit'])} {limits['user_unit']}" if limits.get("user_unit", "t") != "t" else ""


def tier_label(tier: str) -> str:
    return "+".join(map(words, tier.split("+")))


def tier_words(tier: str) -> str:
    parts = [words(part) for part in tier.split("+")]
    rules = {"spr": "a spawning potential ratio (SPR) rule", "given_f": "a given fishing rate"}
    return rules.get(tier, f"Tier{'s' * bool(parts[1:])} {listing(parts)}")


def _cell(row: Row | None, is_status: bool) -> Cell:
    if row is None:
        return Cell("n/a" if is_status else _MISSING, True)
    if is_status:
        return Cell(row["text"] or "Unknown", True, "alert" if row["text"] == "Yes" else "")
    return Cell(tier_label(row["text"]) if row["text"] else number(row["value"]) or _MISSING, True)


def _published(marts: Marts, cells: list[Row]) -> tuple[dict[tuple[str, int], str], list[str]]:
    """The printed figures whose computed twins stand in the table, and notes on those that they do not match."""
    printed = [row for row in marts.rows("reproduction") if row["computed_by"] in {"recommended", *marts.limit_models}]
    pairs = [
        (cell, row)
        for cell in cells
        for row in printed
        if cell["period"] == "this_year"
        and row["quantity"].removesuffix("_t") == cell["quantity"]
        and row["year"] in (cell["year"], None)
        and None not in (cell["value"], row["computed"])
        and math.isclose(row["computed"], cell["value"], rel_tol=1e-9)
    ]
    # Where a report prints a figure twice, its own summary table is the source with the most of them.
    counts = Counter(row["source"] for _, row in pairs)
    chosen = {(c["quantity"], c["year"]): row for c, row in sorted(pairs, key=lambda pair: counts[pair[1]["source"]])}
    apart = groups((row for row in chosen.values() if row["status"] != "matches"), "note")
    stars = {note: "*" * i for i, (note,) in enumerate(apart, 1)}
    notes = [f"{star} {note or 'The two differ by more than the tolerance.'}" for note, star in stars.items()]
    texts = {
        key: number(row["published"]) + stars.get(row["note"], "") * (row["status"] != "matches")
        for key, row in chosen.items()
    }
    return texts, notes
