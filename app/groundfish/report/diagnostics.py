"""Retrospectives, profiles, jitters, residuals and the other checks on a fit."""

from collections.abc import Iterator

import matplotlib as mpl

from groundfish.report.charts import COLOURS, column, figure, in_unit, level, lines, points
from groundfish.report.content import Block, Cell, Figure, Mark, Panel
from groundfish.report.marts import Marts, Row, groups, having
from groundfish.report.stock import estimates
from groundfish.report.tables import headed, mart_table
from groundfish.report.words import (
    capital,
    name_of,
    quantity_words,
    quoted,
    with_unit,
    words,
)

_SHOWN = ("spawning_biomass", "biomass", "recruitment", "density")


def _main_series(marts: Marts, mart: str) -> list[Row]:
    """Of the whole stock where a model has it, and otherwise of each area. Each row gains its unit. Assumed recruits
    are left out; a peel assumes those of as many last years as the full fit does."""
    series = estimates(marts)
    units = {row["quantity"]: row["unit"] for row in series}
    assumed = {(row["model"], row["quantity"], row["year"]) for row in series if row["is_assumed"]}
    rows = [row for name in _SHOWN for row in marts.rows(mart, quantity=name) if row["year"] is not None]
    has_total = {row["model"] for row in rows if row["area"] == "total"}
    return [
        row | {"unit": units[row["quantity"]]}
        for row in rows
        if row["area"] == "total" or row["model"] not in has_total
        if (row["model"], row["quantity"], row["year"] + row.get("peel", 0)) not in assumed
    ]


def retrospectives(marts: Marts) -> Iterator[Block]:
    rhos = {(row["model"], row["quantity"]): row["rho"] for row in marts.rows("mohns_rho")}
    for (model,), own in groups(_main_series(marts, "retrospectives"), "model").items():
        panels, series = [], having(estimates(marts), model=model)
        for (area, quantity), rows in groups(own, "area", "quantity").items():
            rows = [row | {"percent": row["relative_difference"] and 100 * row["relative_difference"]} for row in rows]
            known = having(series, area=area, quantity=quantity, is_assumed=False)
            full = Mark("line", column(known, "year"), column(known, "estimate"), "all data")
            title, rho = capital(name_of(words(quantity), area)), rhos.get((model, quantity))
            panels.append(Panel(title, "Year", in_unit()(rows[0]), [full, *_peels(rows, "estimate")]))
            is_of_the_dots = rho is not None and not having(series, quantity=quantity, is_assumed=True)
            title = "Relative difference" + (f"; rho {rho:.3f}" if is_of_the_dots else "")
            panels.append(Panel(title, "Year", "Peel less all data (%)", [level(0), *_peels(rows, "percent")], False))
        caption = f"Retrospective peels of the model {quoted(model)}, and their differences relative to the fit to all "
        caption += "the data, with Mohn's rho. A dot marks each peel's last estimate."
        caption += " Assumed recruits are left out." * bool(having(series, is_assumed=True))
        yield Figure(caption, panels, ["retrospectives"])


def _peels(rows: list[Row], name: str) -> list[Mark]:
    peels, marks = list(groups(rows, "peel").values()), []
    for i, peel in enumerate(peels):
        colour = mpl.colors.to_hex(mpl.colormaps["viridis"](0.25 + 0.65 * i / len(peels)))
        label = f"to {peel[0]['last_year']}" if i in (0, len(peels) - 1) else ""
        marks += [Mark("line", column(peel, "year"), column(peel, name), label, colour)]
        marks += points(peel[-1:], "year", name, colour=colour)
    return marks


def profiles(marts: Marts) -> Iterator[Block]:
    for (model, parameter), rows in groups(marts.rows("likelihood_profiles"), "model", "parameter").items():
        by_range = sorted(
            groups(rows, "component").values(),
            key=lambda part: (part[0]["component"] != "total", -max(column(part, "delta_nll"))),
        )
        shown = [
            row | {"component": "sum" if row["component"] == "total" else words(row["component"])}
            for part in by_range[: len(COLOURS)]
            for row in part
        ]
        name = parameter.removeprefix("log_")
        yield from figure(
            f"Likelihood profile of the model {quoted(model)}, with the components that move most.",
            "likelihood_profiles",
            shown,
            [],
            lambda part: lines(part, "natural_value", "delta_nll", ["component"]),
            with_unit(words(name.removesuffix("[total]")), rows[0].get("unit", "index")),
            "Rise in negative log likelihood",
            from_zero=False,
        )


def priors(marts: Marts) -> Iterator[Block]:
    rows = [
        row | {"quantity": quantity_words(row["quantity"], row.get("unit")), "unit": None}
        for row in marts.rows("prior_sensitivity")
    ]
    yield from mart_table(marts, "prior_sensitivity", "The last year's estimates under other priors", rows=rows)


def jitters(marts: Marts) -> Iterator[Block]:
    rows = []
    for (model,), own in groups(marts.rows("jitters"), "model").items():
        done = [row for row in own if row["converged"]]
        changes, ratios = column(done, "objective_change"), column(done, "last_biomass_ratio")
        rows.append(
            {"model": model, "n": len(own), "converged": len(done)}
            | {"same": sum(abs(change) <= 0.001 for change in changes)}
            | {
                "better": sum(row["beats_reported_fit"] for row in done),
                "lowest": round(min(changes), 3) if done else None,
            }
            | {"ratio": Cell(f"{min(ratios):.3f} to {max(ratios):.3f}", True) if done else None}
        )
    headings = {"model": "Model", "n": "Starts", "converged": "Converged", "same": "Found the reported fit"}
    headings |= {"better": "Found a better fit", "lowest": "Lowest change in objective"}
    headings |= {"ratio": "Last biomass / reported"}
    yield from headed("Jitter: refits from perturbed starting values.", rows, headings, ["jitters"])


def residuals(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "One-step-ahead residuals. Under a true model, 95% lie between the dotted lines.",
        "one_step_residuals",
        [row | {"series": words(row["series"])} for row in marts.rows("one_step_residuals")],
        ["model", "series"],
        lambda rows: [
            *points(rows, "year", "residual", colour=COLOURS[0]),
            level(-1.96, dash=":"),
            level(1.96, dash=":"),
        ],
        "Year",
        "Residual (SD)",
        from_zero=False,
    )


def hindcasts(marts: Marts) -> Iterator[Block]:
    units = {row["survey"]: row["unit"] for row in marts.rows("abundance_indices")}
    yield from figure(
        "Hindcasts: each index value beside its prediction from the years before it.",
        "hindcasts",
        marts.rows("hindcasts"),
        ["model", "survey", "area"],
        lambda rows: (
            points(rows, "year", "observed", "observed")
            + points(rows, "year", "predicted", "predicted", COLOURS[1], True)
        ),
        "Year",
        lambda row: with_unit("index", units.get(row["survey"])),
    )


def self_tests(marts: Marts) -> Iterator[Block]:
    rows = [
        row | {"percent": 100 * row["median_relative_error"], "name": words(row["quantity"])}
        for row in _main_series(marts, "self_tests")
        if row["median_relative_error"] is not None
    ]
    yield from figure(
        "Self-test: the median error of refits to data simulated from the fit.",
        "self_tests",
        rows,
        ["model", "area"],
        lambda part: [*lines(part, "year", "percent", ["name"], among=rows), level(0)],
        "Year",
        "Estimate less truth (%)",
        from_zero=False,
    )


def posteriors(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "Posterior medians with 95% credible intervals, by MCMC.",
        "posteriors",
        _main_series(marts, "posteriors"),
        ["model", "area", "quantity"],
        lambda rows: lines(rows, "year", "median", band=("lower", "upper")),
        "Year",
        in_unit(),
    )
    columns = "model area quantity unit median lower upper r_hat effective_draws divergences"
    yield from mart_table(
        marts, "posteriors", "Posteriors of the parameters", columns, marts.rows("posteriors", year=None)
    )


def runs(marts: Marts) -> Iterator[Block]:
    rows = [
        own[0] | {"n": len(own), "n_converged": sum(row["converged"] for row in own)}
        for own in groups(marts.rows("diagnostic_runs"), "model", "diagnostic").values()
    ]
    headings = {"model": "Model", "diagnostic": "Diagnostic", "n": "Runs", "n_converged": "Converged"}
    note = "A run that did not converge enters no figure or table."
    yield from headed("Refits behind the diagnostics.", rows, headings, ["diagnostic_runs"], note)
