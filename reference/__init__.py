"""Turns the agency data in ../shared into input tables, and builds them as a user's data would be built.

The data are not ours to ship, so only the code that reshapes them is here. Each module has `cases()`.
"""

import csv
from pathlib import Path

from groundfish.writing import Row, Tables, for_assessment

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
INPUTS = ROOT / "build" / "reference"
DATABASE = ROOT / "build" / "reference.duckdb"


def kit(path: str, **equal: object) -> list[Row]:
    """The rows of a kit's table, as text, where the columns have the given values."""
    with (SHARED / f"{path}.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if all(row[name] == str(value) for name, value in equal.items())]


def pick(rows: list[Row], *same: str, **renamed: str) -> list[Row]:
    """Some columns under their own names, and some under new ones."""
    return [{name: row[name] for name in same} | {new: row[old] for new, old in renamed.items()} for row in rows]


def with_values(rows: list[Row], **values: object) -> list[Row]:
    return [row | values for row in rows]


def assessment(name: str, stock: str, year: int, tables: Tables) -> Tables:
    row = {"stock": stock, "year": year, "provenance": "user", "citation": "Public agency data; see docs/validation.md"}
    return for_assessment(name, tables | {"assessments": [row]})


def merged(parts: list[Tables]) -> Tables:
    return {name: [row for part in parts for row in part.get(name, [])] for part in parts for name in part}
