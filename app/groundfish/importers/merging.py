"""Puts an import into a folder: as a new assessment, or as more or newer rows of one that is there."""

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from groundfish.importers import Imported
from groundfish.project import input_schema
from groundfish.readers.names import fold
from groundfish.writing import REPLACED, Edits, Row, Tables, locked_inputs, require_free_name, rows_of, write_rows
from groundfish_udfs.errors import GroundfishError, suggest

# An extract stands for the whole of one such series in each of its years.
_SERIES = {
    "catch": ("component", "sector"),
    "survey_indices": ("survey", "area"),
    "compositions": ("gear", "area", "kind", "sex"),
}
_SURVEYS = {"transects": ("area",), "detections": ("area",)}  # a file holds some surveys, even of a whole model
_AUTHORS = {"assessments", "models", "settings", "areas", "components"}  # no import removes other rows of these
_MOST_CHANGES_SHOWN = 30


@dataclass
class _Changes:
    added: Tables = field(default_factory=dict)
    edits: Edits = field(default_factory=dict)
    words: list[str] = field(default_factory=list)


def with_choices(imported: Imported, choices: dict[str, str]) -> Imported:
    """The author's settings, or cells of the import's component, in place of any that the import wrote."""
    schema, tables = input_schema(), dict(imported.tables)
    settings = {name for method in schema.methods.values() for name in method.settings}
    key = {"assessment": tables["assessments"][0]["assessment"]}
    if "tier" in choices and not tables.get("components"):
        tables["components"] = [key | {"component": "stock"}]
    cells = set(schema.tables["components"].columns) - {"assessment"} if tables.get("components") else set()
    for name, value in choices.items():
        methods = [schema.methods[row["method"]] for row in tables.get("models", [])]
        if name in cells and not any(name in method.settings for method in methods):
            tables["components"] = [row | {name: value} for row in tables["components"]]
        elif name in settings:
            others = [row for row in tables.get("settings", []) if row["setting"] != name]
            tables["settings"] = [*others, key | {"model": None, "setting": name, "value": value}]
        else:
            raise GroundfishError(
                f"--set names '{name}', which is no setting. {suggest(name, sorted(settings | cells))}"
            )
    return replace(imported, tables=tables)


def put_into(folder: Path, imported: Imported, *, update: bool, is_named: bool, year: int | None) -> list[str]:
    """Writes the rows, and says what was done. `is_named` tells that the user named the survey."""
    name = imported.tables["assessments"][0]["assessment"]
    with locked_inputs(folder) as present:
        old = rows_of(present, name)
        if "assessments" not in old or not (update or imported.is_extract):
            require_free_name(folder, present, name)
            old = {}
        tables = _fitted_to(old, imported, update, is_named, year) if old else imported.tables
        changes = _Changes()
        for table, rows in tables.items():
            _compare(table, old.get(table, []), rows, imported.is_extract, changes)
        written = ", ".join(path.name for path in write_rows(folder, present, changes.added, changes.edits))
    if not old:
        idle = [] if tables.keys() & {"models", "components"} else ["It needs a survey or a component before a build."]
        return [f"Added {name} to {written} in {folder}.", *idle]
    if not written:
        return [f"{name} in {folder} holds all of this already, so nothing changed."]
    added = ", ".join(f"{len(rows):,} to {table}" for table, rows in changes.added.items() if rows) or "none"
    words = [f"Updated {name} in {written} in {folder}. Rows added: {added}."]
    if not changes.words:
        return [*words, "No old value changed."]
    more = len(changes.words) - _MOST_CHANGES_SHOWN
    words += ["Old values that changed:", *(f"  {each}" for each in changes.words[:_MOST_CHANGES_SHOWN])]
    return words + [f"  and {more:,} more."] * (more > 0) + [f"The files as they were are in {folder / REPLACED}."]


def _fitted_to(old: Tables, imported: Imported, update: bool, is_named: bool, year: int | None) -> Tables:
    """The import's rows under the names that the assessment has, and without what its author has chosen."""
    own = old["assessments"][0]
    tables = {t: [row | {"assessment": own["assessment"]} for row in rows] for t, rows in imported.tables.items()}
    if year is None and imported.is_extract:  # past limits reach beyond the data, and an old extract falls short
        has_data = tables.keys() & _SERIES.keys()
        year = max(
            imported.year if has_data else 0, int(stated) if isinstance(stated := _plain(own["year"]), float) else 0
        )
    tables["assessments"] = [{"assessment": own["assessment"], "year": year or imported.year}]
    given = {row["setting"] for row in tables.get("settings", [])}
    tables["settings"] = tables.get("settings", []) + [
        {name: row.get(name) for name in ("assessment", "model", "setting")} | {"value": None}
        for row in old.get("settings", [])
        if row["setting"] in imported.unset and row["setting"] not in given
    ]
    chosen = {_key("areas", row): row for row in old.get("areas", [])}
    tables["areas"] = [
        {
            name: value
            for name, value in row.items()
            if chosen.get(_key("areas", row), {}).get(name) is None or name in ("assessment", "area")
        }
        for row in tables.get("areas", [])
    ]
    if imported.is_extract and not is_named:
        _rename_surveys(old.get("survey_indices", []), tables)
    if imported.is_extract:
        _follow_catch(old.get("catch", []), tables.get("catch", []))
    if imported.is_extract and not update:
        _require_whole_catch(old.get("catch", []), tables.get("catch", []))
    _follow_components(old, tables, imported.is_extract)
    for row in tables.get("settings", []):
        if (
            row["model"] is None
            and len(set_for := [r for r in old.get("settings", []) if r["setting"] == row["setting"]]) == 1
        ):
            row["model"] = set_for[0].get("model")
    return tables


def _rename_surveys(old: list[Row], tables: Tables) -> None:
    """New estimates carry on the survey that has their unit and their areas."""
    for name in {row["survey"] for row in tables.get("survey_indices", [])}:
        new = [row for row in tables["survey_indices"] if row["survey"] == name]
        areas = {fold(row["area"]) for row in new}
        alike = [row for row in old if _cell("survey_indices", row, "unit") == new[0]["unit"]]
        same = {row["survey"] for row in alike if _cell("survey_indices", row, "area") in areas}
        if alike and len(same) != 1:
            raise GroundfishError(
                "Nothing was changed. The assessment has the surveys "
                f"{', '.join(sorted({row['survey'] for row in alike}))}, "
                f"and the areas {', '.join(dict.fromkeys(row['area'] for row in new))} are not those of just one. Give "
                "--name: a survey's own name to add these to its strata, or a new name for another survey."
            )
        for row in new:
            row["survey"] = min(same, default=name)
        for row in tables.get("settings", []):
            if row["setting"].endswith("survey") and row["value"] == name:
                row["value"] = min(same, default=name)


def _follow_catch(old: list[Row], new: list[Row]) -> None:
    """Catch that names no fleet, sector or component carries on the only one that the assessment has."""
    for name in ("fleet", "sector", "component"):
        unnamed = _cell("catch", {}, name)
        named = {_cell("catch", row, name): row.get(name) for row in old}
        if not new or unnamed in named or any(_cell("catch", row, name) != unnamed for row in new):
            continue
        if len(named) == 1:
            for row in new:
                (row[name],) = named.values()
        elif named and name == "component":
            raise GroundfishError(
                f"Nothing was changed. The catch is by component ({', '.join(map(str, named.values()))}), and would "
                "count twice beside a catch of the whole stock. Say whose this is with --name."
            )


def _require_whole_catch(old: list[Row], new: list[Row]) -> None:
    covered = {_series("catch", row) for row in new}
    for name, whole in (("area", "total"), ("fleet", "all")):
        given = {_cell("catch", row, name) for row in new} | {"withheld", "unknown"}
        lost = [
            row for row in old if _series("catch", row) in covered and _cell("catch", row, name) not in (whole, *given)
        ]
        if lost:
            raise GroundfishError(
                f"Nothing was changed. The catch of {_shown(lost[0]['year'])} has the {name} {lost[0][name]}, "
                "which the file lacks, and an extract stands for the whole catch of its years. Give --update to "
                "replace those rows, or --name to keep this catch apart as another component's."
            )


def _follow_components(old: Tables, tables: Tables, is_extract: bool) -> None:
    """A second component would add to the limit, so the import's own is taken for the one that is there."""
    present = [row for row in old.get("components", []) if _cell("components", row, "option") == "recommended"]
    has_model = (
        any(row.get("model") for row in present) if tables.get("components") else bool(present or old.get("models"))
    )
    if is_extract and has_model:  # the author's models stay, with their settings
        tables["models"] = []
        tables["settings"] = [row for row in tables["settings"] if row["model"] is None]
    if not present or not tables.get("components"):
        return
    new = tables["components"][0]
    same = [row for row in present if _plain(row.get("tier")) == _plain(new.get("tier"))]
    if len(same) > 1:
        same = [row for row in same if _plain(row.get("model")) == _plain(new.get("model"))]
    if len(same) != 1:
        raise GroundfishError(
            f"Nothing was changed. The import brings a Tier {new.get('tier')} component, and not just one of "
            f"{', '.join(row['component'] for row in present)} is like it. Edit components, or leave out "
            "--natural-mortality, or import under another name."
        )
    new["component"] = same[0]["component"]
    if is_extract and has_model:
        new.pop("model", None)


def _compare(table: str, old: list[Row], new: list[Row], is_extract: bool, changes: _Changes) -> None:
    before, edits = _by_key(table, old), changes.edits.setdefault(table, {})
    added = changes.added.setdefault(table, [])
    for key, row in _by_key(table, new).items():
        was = before.pop(key, None)
        if table == "settings" and row["value"] is None:  # the files no longer give it
            if was:
                edits[was["_line"]] = None
                changes.words.append(f"{_label(table, was)}: removed; it was {was['value']}")
        elif was is None:
            added.append(row)
        elif moved := [name for name in row if not _is_same(_cell(table, was, name), _cell(table, row, name))]:
            edits[was["_line"]] = {name: value for name, value in was.items() if name != "_line"} | {
                n: row[n] for n in moved
            }
            cells = (f"{name} {_shown(was.get(name))} to {_shown(row[name])}" for name in moved)
            changes.words.append(f"{_label(table, was)}: {'; '.join(cells)}")
    by_series = table in _SURVEYS or (is_extract and table in _SERIES)
    covered = {_series(table, row) for row in new} if by_series else set()
    for was in before.values():
        if _series(table, was) in covered if by_series else not (is_extract or table in _AUTHORS):
            edits[was["_line"]] = None
            amount = next((f"; it was {_shown(was[name])}" for name in ("catch_t", "value") if name in was), "")
            changes.words.append(f"{_label(table, was)}: removed{amount}")


def _plain(value: Any) -> float | str | None:
    try:
        return value if value is None else str(value).lower() if isinstance(value, bool) else float(value)
    except ValueError:
        return fold(value)


def _cell(table: str, row: Row, name: str) -> float | str | None:
    column = input_schema().tables[table].columns[name]
    value = column.default if row.get(name) is None else row[name]
    return (
        fold(str(value)) if value is not None and column.data_type == "varchar" and name != "value" else _plain(value)
    )


def _key(table: str, row: Row) -> tuple:
    declared = input_schema().tables[table]
    return tuple(_cell(table, row, name) for name in declared.key or declared.columns)


def _by_key(table: str, rows: list[Row]) -> dict[tuple, Row]:
    """Rows that are alike, such as two fish at one distance, are told apart by counting."""
    seen: Counter[tuple] = Counter()
    keyed = {}
    for row in rows:
        seen[key := _key(table, row)] += 1
        keyed[key, seen[key]] = row
    return keyed


def _series(table: str, row: Row) -> tuple:
    return tuple(_cell(table, row, name) for name in (*(_SERIES | _SURVEYS)[table], "year"))


def _is_same(old: float | str | None, new: float | str | None) -> bool:
    return math.isclose(old, new, rel_tol=1e-9) if isinstance(old, float) and isinstance(new, float) else old == new


def _label(table: str, row: Row) -> str:
    names = (input_schema().tables[table].key or ["assessment", "area", "year"])[1:]
    return ", ".join([table, *(_shown(row[name]) for name in names if row.get(name))])


def _shown(value: Any) -> str:
    return "empty" if value is None else f"{value:.9g}" if isinstance(value, float) else str(value)
