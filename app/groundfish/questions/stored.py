"""The inputs that a database holds, and how to build them again."""

from collections.abc import Collection, Iterable

import duckdb
import polars as pl

from groundfish.building.plan import current_plan
from groundfish.project import input_schema
from groundfish.readers.folder import Inputs
from groundfish_udfs.inputs.schema import Table
from groundfish_udfs.inputs.values import literal
from groundfish_udfs.sql.facts import versions

Tables = dict[str, pl.DataFrame]  # typed, in the declared columns; a table with no rows may be absent
_TYPES: dict[str, type[pl.DataType]] = {
    "varchar": pl.String,
    "integer": pl.Int32,
    "double": pl.Float64,
    "boolean": pl.Boolean,
    "date": pl.Date,
}


def column_types(table: Table) -> dict[str, type[pl.DataType]]:
    return {name: _TYPES[column.data_type] for name, column in table.columns.items()}


def in_declared_columns(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """A database from an earlier release lacks the later columns."""
    types = column_types(input_schema().tables[name])
    absent = [pl.lit(None).alias(column) for column in types if column not in rows.columns]
    return rows.with_columns(absent).select(pl.col(column).cast(kind) for column, kind in types.items())


def assessment_columns(name: str) -> list[str]:
    """The table's own key, and any column that names another assessment."""
    return [c.name for c in input_schema().tables[name].columns.values() if c.references == "assessments.assessment"]


def stored_inputs(connection: duckdb.DuckDBPyConnection, assessments: Collection[str]) -> Tables:
    """The rows of these assessments, and of any that they take rows from."""
    filled = connection.sql(
        """select table_name from duckdb_tables()
        where database_name = current_database() and schema_name = 'raw' and estimated_size > 0"""
    ).fetchall()
    keys, tables = ", ".join(map(literal, assessments)), {}
    for name in sorted({name for (name,) in filled} & set(input_schema().tables)):
        rows = connection.sql(f'from raw."{name}" where assessment in ({keys})').pl()
        if rows.height:
            tables[name] = in_declared_columns(name, rows)
    named = {key for name, rows in tables.items() for column in assessment_columns(name) for key in rows[column]}
    return tables if named <= {*assessments, None} else stored_inputs(connection, {*assessments, *named} - {None})


def for_limits_alone(tables: Tables) -> Tables:
    """Without what takes long and moves no limit: diagnostics and sensitivity runs."""
    slow = [name for method in input_schema().methods.values() if method.extends for name in method.settings]
    kept = {name: rows for name, rows in tables.items() if name not in ("what_ifs", "decision_options")}
    if "settings" in kept:
        kept["settings"] = kept["settings"].filter(~pl.col("setting").is_in(slow).fill_null(False))
    return kept


def are_alike(one: Tables, other: Tables, names: Iterable[str] | None = None) -> bool:
    """Whether they hold the same rows, in any order."""

    def rows(tables: Tables, name: str) -> pl.DataFrame:
        return tables[name].sort(pl.all()) if name in tables and tables[name].height else pl.DataFrame()

    return all(rows(one, name).equals(rows(other, name)) for name in names or one | other)


def as_inputs(tables: Tables, place: str) -> Inputs:
    """Faults will name the place, such as `the changed catch`, and the row's number in it."""
    inputs = Inputs()
    for name, rows in tables.items():
        if rows.height:
            inputs.frames[name] = rows.with_columns(_line=pl.int_range(1, pl.len() + 1))
            inputs.places[name].append(f"{place} {name}")
    return inputs


def is_of_this_software(connection: duckdb.DuckDBPyConnection) -> bool:
    """Whether its results can stand beside new ones, with no fear that the software made the difference."""
    facts = dict(connection.sql("select name, value from run.facts where kind in ('version', 'plan')").fetchall())
    return facts == versions() | {"fingerprint": current_plan().fingerprint}


def counterparts(old: Iterable[tuple], new: Iterable[tuple]) -> dict[str, str]:
    """For each new assessment, the old one with its key, or else the latest with its stock and region, since keys
    often hold the year. Each row is a key, stock, region and year."""
    old, found = list(old), {}
    for key, *stock, year in new:
        same = [row for row in old if row[0] == key] or [r for r in old if list(r[1:3]) == stock and r[3] <= year]
        if len(latest := [row for row in same if row[3] == max(each[3] for each in same)]) == 1:
            found[key] = latest[0][0]
    return found
