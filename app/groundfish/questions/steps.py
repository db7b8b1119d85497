"""The steps of a bridge, and the inputs as they stand after each."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from groundfish.project import input_schema
from groundfish.questions.stored import Tables, are_alike, assessment_columns, column_types
from groundfish_udfs.errors import GroundfishError, suggest
from groundfish_udfs.inputs.changes import apply_change

# An item is a table, a table.column, or settings.<setting>. Here it may also be a <subject>/ of the input schema, for
# those of its tables that no step names.
_USUAL = {
    "year and catch": """assessments catch/ sport/ removals/ complex_catch part_year_catch future_catch fleet_shares
        tac_deductions settings.catch_t settings.next_year_catch_t settings.catch_year settings.last_year
        settings.previous_f components.reference_catch_t""",
    "surveys": "surveys/ cpue/ distance/ habitat_map/ mark_recapture/ setline/ areas",
    "compositions": "compositions composition_samples samples/ life_history/",
    "biology": """biology/ ageing_error age_length maturity_samples components.natural_mortality
        settings.natural_mortality settings.spawning_time settings.l_inf_cm settings.growth_k settings.growth_t0""",
    "estimates made elsewhere": """starting_numbers recruitment fleets_at_age spawning_stock external_series
        components.biomass_t components.spawning_biomass_t components.reference_biomass_t settings.abundance""",
}
_SHOWN_IF_ALTERED = ("estimates made elsewhere", "other inputs")
_IS_SQL = re.compile(r"\s*(update|insert|delete|merge|with|--)\s", re.IGNORECASE)


@dataclass(frozen=True)
class Step:
    name: str
    items: list[str] | None = None  # what takes its new values; with no items and no SQL, all that is left
    sql: str | None = None


@dataclass(frozen=True)
class Stage:
    name: str
    tables: Tables
    altered: list[str]


def chosen_steps(given: Mapping[str, str | Sequence[str]] | None) -> list[Step]:
    if not given:
        return [*(Step(name, _usual_items(text)) for name, text in _USUAL.items()), Step("settings")]
    steps = []
    for name, what in given.items():
        if isinstance(what, str) and _IS_SQL.match(what):
            steps.append(Step(name, sql=what))
        else:
            items = what.replace(",", " ").split() if isinstance(what, str) else list(what)
            steps.append(Step(name, [_known(name, item) for item in items or [""]]))
    return [*steps, Step("other inputs")]


def _usual_items(text: str) -> list[str]:
    named = " ".join(_USUAL.values()).split()
    unnamed = [table for table in input_schema().tables.values() if table.name not in named]
    words = text.split()
    return [word for word in words if "/" not in word] + [t.name for t in unnamed if f"{t.subject}/" in words]


def _known(step: str, item: str) -> str:
    schema, (table, _, part) = input_schema(), item.partition(".")
    choices = list(schema.tables)
    if table == "settings" and part:
        choices = [f"settings.{name}" for method in schema.methods.values() for name in method.settings]
    elif table in schema.tables and schema.tables[table].key and part:
        choices = [f"{table}.{name}" for name in schema.tables[table].columns if name not in schema.tables[table].key]
    if item not in choices:
        raise GroundfishError(f"The step '{step}' names '{item}', which is no input. {suggest(item, choices)}")
    return item


def stages(key: str, start: Tables, end: Tables, steps: list[Step]) -> Iterator[Stage]:
    """Rows of other assessments, such as a sport fishery's, move with the table that refers to them."""
    (now, others), (new, new_others) = _apart(start, key), _apart(end, key)
    for step in steps:
        before = _together(now, others)
        if step.sql:
            now = now | apply_change(input_schema(), key, now, step.sql)
        elif step.items is None:
            now, others = new, new_others
        else:
            for item in step.items:
                table = item.partition(".")[0]
                now = now | {table: _taken(item, now, new)}
                now = _with_parents(table, now, new)
                others = new_others if len(assessment_columns(table)) > 1 else others
        after = _together(now, others)
        altered = [name for name in sorted(before | after) if not are_alike(before, after, [name])]
        if altered or step.name not in _SHOWN_IF_ALTERED:
            yield Stage(step.name, after, altered)


def _apart(tables: Tables, key: str) -> tuple[Tables, Tables]:
    is_own = pl.col("assessment") == key
    own = {name: pl.DataFrame(schema=column_types(table)) for name, table in input_schema().tables.items()}
    own |= {name: rows.filter(is_own) for name, rows in tables.items()}
    return own, {name: rows.filter(~is_own) for name, rows in tables.items()}


def _together(own: Tables, others: Tables) -> Tables:
    joined = {name: pl.concat([rows, others[name]]) if name in others else rows for name, rows in own.items()}
    return {name: rows for name, rows in joined.items() if rows.height}


def _taken(item: str, now: Tables, new: Tables) -> pl.DataFrame:
    """The table with that item's new values. Rows for a model that is not there yet wait for it."""
    name, _, part = item.partition(".")
    table, rows = input_schema().tables[name], new[name]
    if name != "models" and "model" in table.columns:
        rows = rows.filter(pl.col("model").is_in(now["models"]["model"].to_list()).fill_null(True))
        if "model" in table.key:  # and those of a model that is to go stay with it
            is_going = ~pl.col("model").is_in(new["models"]["model"].to_list()).fill_null(True)
            rows = pl.concat([rows, now[name].filter(is_going)])
    if not part:
        return rows
    if name == "settings":
        return pl.concat([now[name].filter(pl.col("setting") != part), rows.filter(setting=part)])
    values = new[name].select(*table.key, pl.col(part).alias("new value"), pl.lit(True).alias("is found"))
    joined = now[name].join(values, on=table.key, how="left", nulls_equal=True)
    return joined.with_columns(pl.when("is found").then("new value").otherwise(part).alias(part)).select(rows.columns)


def _with_parents(name: str, now: Tables, new: Tables) -> Tables:
    """New rows may name a new area, or the like, which then comes with them."""
    for column in input_schema().tables[name].columns.values():
        parent, _, field = (column.references or "").partition(".")
        if parent not in ("", "assessments", "models", name) and now[name].height:
            lacking = list(set(now[name][column.name]) - set(now[parent][field]) - {None})
            now = now | {parent: pl.concat([now[parent], new[parent].filter(pl.col(field).is_in(lacking))])}
    return now
