"""How the models fit their data, and what they estimate."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from groundfish.report.charts import COLOURS, DASHES, GREY, bubbles, column, figure, in_unit, lines, points
from groundfish.report.content import Block, Figure, Mark, Panel
from groundfish.report.marts import Marts, Row, groups
from groundfish.report.stock import fitted_elsewhere
from groundfish.report.tables import cells, crossed, headed, mart_table
from groundfish.report.words import capital, listing, name_of, number, own_name, quoted, unit_words, with_unit, words

_YEARS_PER_PANEL = 8
_YEARLY = re.compile(r"deviation\[|[\[:]\d{4}\]$")
_PARAMETERS = {
    "a": "growth rate a",
    "k": "carrying capacity k",
    "mean_recruits": "mean recruitment",
    "mean_initial": "mean recruitment before the first year",
    "slope": "selectivity slope",
    "node": "selectivity node",
    "a50": "age at 50% selectivity",
}


def _with_the_same_data(rows: list[Row], *keys: str) -> list[list[Row]]:
    """Models share a panel only if each value that both have is the same. Those of different areas do not."""
    found: list[tuple[dict, list[Row]]] = []
    for own in groups(rows, "model").values():
        data = {tuple(row[key] for key in keys): row["observed"] for row in own}
        for seen, members in found:
            both = data.keys() & seen.keys()
            if len(both) == min(len(data), len(seen)) and all(math.isclose(data[key], seen[key]) for key in both):
                seen |= data
                members += own
                break
        else:
            found.append((data, own))
    return [members for _, members in found]


def indices(marts: Marts) -> Iterator[Block]:
    units = {row["survey"]: row["unit"] for row in marts.rows("abundance_indices")}
    fits = []
    for part in groups(marts.limit_models_first(marts.rows("index_fits")), "survey", "area").values():
        sets = _with_the_same_data(part, "year")
        for members in sets:
            named = {"unit": units.get(part[0]["survey"], "own unit"), "of": members[0]["model"] if sets[1:] else None}
            fits += [row | named for row in members]

    def draw(rows: list[Row]) -> list[Mark]:
        surveys = [members[0] for members in groups(rows, "year").values()]
        observed = column(surveys, "observed")
        spreads = [math.exp(1.96 * math.sqrt(math.log1p(cv**2))) for cv in column(surveys, "cv")]
        lower, upper = ([x * spread**power for x, spread in zip(observed, spreads, strict=True)] for power in (-1, 1))
        data = Mark("points", column(surveys, "year"), observed, "observed", lower=lower, upper=upper)
        return [data, *lines(rows, "year", "predicted", ["model"], among=fits)]

    caption = "Indices with lognormal 95% intervals, and each model's fit." + fitted_elsewhere(fits)
    yield from figure(caption, "index_fits", fits, ["survey", "area", "of"], draw, "Year", in_unit("Index"))
    for (survey, unit), rows in groups(marts.rows("abundance_indices"), "survey", "unit").items():
        known = [row for row in rows if row["value"] is not None]
        parts = [
            row | {"head": head, "figure": row[name]}
            for row in known
            for area in [name_of(row["area"])]
            for name, head in (("value", with_unit(area or "index", unit)), ("cv", "CV" + f", {area}" * bool(area)))
        ]
        caption = f"The index {quoted(survey)}, in {unit_words(unit)}, with its coefficient of variation (CV)."
        yield from crossed(
            caption, parts, ("year", "Year"), lambda row: row["head"], lambda row: row["figure"], ["abundance_indices"]
        )


def catches(marts: Marts) -> Iterator[Block]:
    yield from figure(
        "Catch, and the model's fit to it.",
        "catch_fits",
        marts.of_limit_models(marts.rows("catch_fits")),
        ["model", "fleet", "sex"],
        lambda rows: (
            points(rows, "year", "observed_t", "observed") + lines(rows, "year", "predicted_t", label="fitted")
        ),
        "Year",
        "Catch (t)",
    )


def compositions(marts: Marts) -> Iterator[Block]:
    everything = marts.limit_models_first(marts.rows("composition_fits"))
    order = [model for (model,) in groups(everything, "model")]
    areas = {row["model"]: row["area"] for row in marts.rows("fits")}
    for (gear, kind, sex), part in groups(everything, "gear", "kind", "sex").items():
        axis = "Age (years)" if kind == "age" else "Length (cm)"
        for rows in _with_the_same_data(part, "year", "bin"):
            models = groups(rows, "model")
            source = name_of(gear, sex, areas.get(rows[0]["model"])) or gear
            subject = f"{kind} compositions ({source})"
            years = sorted(set(column(rows, "year")))
            n_panels = math.ceil(len(years) / _YEARS_PER_PANEL)
            each = math.ceil(len(years) / n_panels)
            tallest = max(column(rows, "observed") + column(rows, "predicted"))
            panels = [
                _ridges(rows, years[i : i + each], each, tallest, order, axis) for i in range(0, len(years), each)
            ]
            caption = f"Observed {subject}, and the fit of {listing(quoted(model) for (model,) in models)}. "
            caption += f"The distance between two years stands for a proportion of {number(tallest, 2)}."
            yield Figure(caption, panels, ["composition_fits"])
            panels = [_residuals(own, axis) for own in groups(marts.of_limit_models(rows), "model").values()]
            caption = f"Pearson residuals of the {subject}, as the areas of circles. Filled circles are observations "
            caption += "above the fit, and open ones below. Each year's weighted sample size stands above it."
            yield Figure(caption, panels, ["composition_fits"], has_wide_panels=True)


def _ridges(rows: list[Row], years: list[float], n_rows: int, tallest: float, order: list[str], axis: str) -> Panel:
    """One year above another. A gap, which is not a number, parts each year's line from the next."""

    def path(own: list[Row], name: str) -> tuple[list[float], list[float], list[float]]:
        xs, ys, bases = [], [], []
        by_year = groups(own, "year")
        for i, year in enumerate(years):
            members = by_year.get((year,), [])
            xs += [*column(members, "bin"), math.nan]
            ys += [*(value / tallest - i for value in column(members, name)), math.nan]
            bases += [-float(i)] * (len(members) + 1)
        return xs, ys, bases

    xs, ys, bases = path([same[0] for same in groups(rows, "year", "bin").values()], "observed")
    marks = [Mark("area", xs, ys, "observed", GREY, lower=bases)]
    for (model,), own in groups(rows, "model").items():
        i = order.index(model)
        marks.append(
            Mark("line", *path(own, "predicted")[:2], own_name(model), COLOURS[i % len(COLOURS)], DASHES[i % 4])
        )
    modes = {year: max(part, key=lambda row: row["observed"])["bin"] for (year,), part in groups(rows, "year").items()}
    told = "The most common observed bin is " + listing(f"{modes[year]:g} in {year:.0f}" for year in years) + "."
    names = {-float(i): f"{years[i]:.0f}" if i < len(years) else "" for i in range(n_rows)} | {1.0: ""}
    return Panel(
        "", axis, "Proportion, by year", marks, False, names, height_in=max(0.4 * n_rows, 1.3), description=told
    )


def _residuals(rows: list[Row], axis: str) -> Panel:
    rows = [row for row in rows if row["residual"] is not None]
    panel = bubbles(own_name(rows[0]["model"]), rows, ("year", "Year"), ("bin", axis), "residual", "SD")
    beyond = sum(abs(row["residual"]) > 2 for row in rows)
    told = f"{beyond} of {len(rows):,} residuals are beyond 2 SD. {panel.description}"
    return replace(panel, top_names={row["year"]: number(row["sample_size"], 2) for row in rows}, description=told)


def selectivity(marts: Marts) -> Iterator[Block]:
    rows = [
        row
        for part in groups(marts.limit_models_first(marts.rows("selectivity")), "model", "gear").values()
        for last in [max(row["year"] or 0 for row in part)]
        for row in part
        if row["year"] in (None, last)
    ]
    yield from figure(
        "Selectivity at age, in the last year where it varies.",
        "selectivity",
        rows,
        ["gear"],
        lambda part: lines(part, "age", "relative_selectivity", ["model", "sex"], among=rows),
        "Age (years)",
        "Selectivity (fraction)",
    )


def likelihoods(marts: Marts) -> Iterator[Block]:
    rows = [
        row | {"component": capital(words(row["component"]))}
        for row in marts.limit_models_first(marts.rows("likelihood_components"))
    ]
    if len(groups(rows, "model")) > 1:
        yield from crossed(
            "Weighted negative log likelihood of each component, by model.",
            rows,
            ("component", "Component"),
            lambda row: capital(own_name(row["model"])),
            lambda row: cells("nll", [row["nll"]])[0],
            ["likelihood_components"],
            "Models can be compared only where they have the same data and weights." + fitted_elsewhere(rows),
        )
    for own in groups(marts.of_limit_models(rows), "model").values():
        columns = "model component weight nll rmse sdnr mean_sample_size mean_effective_size weight_francis"
        title = "Likelihood components and goodness of fit." + fitted_elsewhere(own)
        yield from mart_table(marts, "likelihood_components", title.removesuffix("."), columns, own)


def parameters(marts: Marts) -> Iterator[Block]:
    everything = marts.limit_models_first(marts.rows("parameters"))
    names = {(row["model"], row["parameter"]) for row in everything}
    rows = [
        row
        for row in everything
        if not (row["parameter"].startswith("log_") and (row["model"], row["parameter"][4:]) in names)
    ]
    for (model,), own in groups(rows, "model").items():
        main = [row for row in own if not _YEARLY.search(row["parameter"])] or own
        shown = [
            row
            | {"parameter": _parameter(row["parameter"]), "area": name_of(row["area"]) or None}
            | {
                "cv": row["se"] / row["estimate"]
                if row["se"] and row["estimate"] > 0 and row.get("unit") != "log"
                else None
            }
            for row in main
        ]
        note = "A parameter with no standard error is fixed or derived. " * any(row["se"] is None for row in main)
        note += "A standard error of 0 marks an estimate on its bound. " * any(row["se"] == 0 for row in main)
        note += f"The {len(own) - len(main)} deviations and yearly parameters are not listed." * (len(own) > len(main))
        headings = {
            "parameter": "Parameter",
            "area": "Area",
            "estimate": "Estimate",
            "se": "Standard error",
            "cv": "CV",
            "unit": "Unit",
        }
        yield from headed(f"Parameters of the model {quoted(model)}.", shown, headings, ["parameters"], note.strip())


def _parameter(name: str) -> str:
    stem = name.partition("[")[0]
    text = words(name).replace(words(stem), _PARAMETERS.get(stem, words(stem)), 1).removesuffix(" (total)")
    return capital(text)
