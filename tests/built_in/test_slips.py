"""Seeded slips in every built-in assessment that sets a limit. Each leaves the ABC within 5%, or is refused, or has a
serious warning that names its table. GROUNDFISH_SLIPS sets how many of each kind are made in each assessment."""

import os
import random
from collections import Counter, defaultdict

from groundfish.project import input_schema
from groundfish.writing import seed_tables
from stocks import Stock, build_all

SLIPS_EACH = int(os.environ.get("GROUNDFISH_SLIPS", 1))
TABLES = input_schema().tables
# Models that no limit rests on only cost time here.
IDLE = {
    "bsai_shortraker_2012": ["production_2010", "random_walk"],
    "example_rockfish": ["spline"],
    "example_slope_rockfish": ["production", "trawl_only", "shelf_tweedie"],
}
KEYS = [
    "survey",
    "area",
    "fleet",
    "gear",
    "component",
    "model",
    "survey_area",
    "management_unit",
    "species_group",
    "port",
]
TOTALS = {
    "catch": ("catch_t", ["area", "fleet"]),
    "survey_indices": ("value", ["area"]),
    "compositions": ("value", ["bin"]),
}
YEARLY = {
    "catch",
    "survey_indices",
    "compositions",
    "recruitment",
    "sport_logbook",
    "sport_mail_survey",
    "mean_weights",
}


def is_number(text):
    try:
        return float(text) != 0
    except ValueError:
        return False


def pick_cell(stock, rng, is_wanted):
    """A column first, so that a table of one row is tried as often as one of thousands."""
    cells = defaultdict(list)
    for table, rows in stock.tables.items():
        for row in rows:
            for column in (column for column, text in row.items() if text and is_wanted(table, column, row)):
                cells[table, row["setting"] if table == "settings" else "", column].append(row)
    table, _, column = key = rng.choice(sorted(cells))
    return table, column, rng.choice(cells[key])


def with_cell(stock, table, row, **values):
    return stock.replace(table, [each | values if each is row else each for each in stock.tables[table]])


def thousandfold(stock, rng):
    def is_amount(table, column, row):
        name = row["setting"] if table == "settings" else column
        return is_number(str(row[column])) and not any(word in name for word in ("year", "draws", "seed", "tier"))

    table, column, row = pick_cell(stock, rng, is_amount)
    value = float(row[column]) * rng.choice([1000, 0.001])
    return with_cell(stock, table, row, **{column: f"{value:.12g}"}), table, f"{column} {row} to {value:g}"


def misspelt(stock, rng):
    table, column, row = pick_cell(stock, rng, lambda table, column, row: column in KEYS)
    return with_cell(stock, table, row, **{column: row[column] + "x"}), table, f"{column} {row}"


def total_added(stock, rng):
    choices = [
        (table, amount, member)
        for table, (amount, members) in TOTALS.items()
        for member in members
        if len({row.get(member) for row in stock.tables.get(table, [])}) > 1
    ]
    if not choices:
        return None
    table, amount, member = rng.choice(choices)
    sums, first, name = Counter(), {}, 99 if member == "bin" else "Everything"
    for row in stock.tables[table]:
        key = tuple(row.get(column) for column in TABLES[table].key if column != member)
        sums[key] += float(row[amount])
        first.setdefault(key, row)
    added = stock.add(table, *(first[key] | {member: name, amount: round(total, 6)} for key, total in sums.items()))
    return added.add("areas", {"area": name}) if member == "area" else added, table, member


def cut_short(stock, rng):
    if not any(stock.tables.get(table) for table in YEARLY):
        return None
    table, _, row = pick_cell(stock, rng, lambda table, column, row: table in YEARLY and column == "year")
    series = [column for column in TABLES[table].key if column not in ("year", "bin")]

    def is_in_series(other):
        return all(other.get(column) == row.get(column) for column in series)

    lost = sorted({other["year"] for other in stock.tables[table] if is_in_series(other)})[-rng.choice([2, 3]) :]
    return stock.drop(table, lambda other: is_in_series(other) and other["year"] in lost), table, f"{row} loses {lost}"


def setting_left_behind(stock, rng):
    """The clean stock has this year's data. The slip keeps last year's last_year, or last year's assumed catch."""
    (component, *_), year = stock.tables["components"], int(stock.tables["assessments"][0]["year"])
    methods = {row["model"]: row["method"] for row in stock.tables["models"]}
    if methods.get(component["model"]) == "projection" and rng.random() < 0.5:
        return stock.set(catch_year=year - 1, catch_t=1.0, next_year_catch_t=1.0), "settings", "catch_t"
    dated = sorted(name for name, method in methods.items() if "last_year" in input_schema().methods[method].settings)
    if not dated:
        return None
    model = rng.choice(dated)
    return stock.set(model, last_year=year - rng.choice([1, 2, 3])), "last_year", model


def ages_pooled(stock, rng):
    rows = [row for row in stock.tables.get("compositions", []) if row["kind"] == "age"]
    if not rows:
        return None
    gear, since = rng.choice(rows)["gear"], rng.choice([0, int(rng.choice(rows)["year"])])
    chosen = [row for row in rows if row["gear"] == gear and int(row["year"]) >= since]
    last, pooled = round(max(float(row["bin"]) for row in rows) * rng.uniform(0.45, 0.85)), {}
    for row in chosen:
        key = row["area"], row["sex"], row["year"], (age := min(float(row["bin"]), last))
        pooled[key] = row | {"bin": age, "value": float(row["value"]) + pooled.get(key, {"value": 0})["value"]}
    changed = stock.drop("compositions", chosen.__contains__).add("compositions", *pooled.values())
    return changed, "compositions", f"{gear} at {last} from {since}"


def test_no_slip_moves_a_limit_in_silence():
    names = sorted({row["assessment"] for row in seed_tables()["components"]})
    clean = {name: Stock.named(name).without_model(*IDLE.get(name, [])) for name in names}
    for name, stock in clean.items():
        if any(row["method"] == "projection" for row in stock.tables["models"]):
            clean[name] = stock.set(draws=50)
    slips = {}
    for name, stock in clean.items():
        for kind in (thousandfold, misspelt, total_added, cut_short, setting_left_behind, ages_pooled):
            for i in range(SLIPS_EACH):
                if made := kind(stock, random.Random(f"{name} {kind.__name__} {i}")):
                    slips[f"{name} {kind.__name__} {i}"] = name, kind.__name__, *made
    built = build_all(clean | {key: slip[2] for key, slip in slips.items()})

    counts, silent = Counter(), []
    for key, (name, kind, _, table, what) in slips.items():
        outcome, known = built[key], {(row["code"], row["place"]) for row in built[name].warnings}
        new = [row for row in outcome.warnings if row["is_serious"] and (row["code"], row["place"]) not in known]
        if outcome.refusal:
            result = "refused"
        elif any(table in row["place"] + row["message"] for row in new):
            result = "warned"
        elif abs(outcome.abc / built[name].abc - 1) <= 0.05:
            result = "within 5%"
        else:
            result = "warned elsewhere" if new else "silent"
            silent.append(f"{key}, {result}: {table} {what}; ABC times {outcome.abc / built[name].abc:.3g}")
        counts[kind, result] += 1
    print(f"{len(slips)} slips:", *sorted(counts.items()), *silent, sep="\n")
    assert len(slips) >= 40 and not any(built[name].refusal for name in clean) and not silent
