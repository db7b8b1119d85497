"""Reads the one input schema: the YAML under seeds/schema/.

A seed is an input table. A model named stg_<method>__settings declares a method: its columns are the settings, and
its meta lists the tables that it `needs` and `reads`. docs/architecture.md describes each rule.
"""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

# A column with one of these names has these rules, unless it declares its own.
RULES_BY_NAME: dict[str, dict[str, Any]] = {
    "assessment": {"references": "assessments.assessment"},
    "model": {"references": "models.model"},
    "area": {"references": "areas.area"},
    "year": {"min": 1800, "max": 2200},
    "first_year": {"min": 1800, "max": 2200},
    "last_year": {"min": 1800, "max": 2200},
    "age": {"min": 0, "max": 250},
    "cv": {"min": 0, "max": 5},
    "sex": {"values": ["female", "male", "all"]},
}


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    description: str
    optional: bool = False
    default: Any = None
    min: float | None = None
    above: float | None = None
    max: float | None = None
    values: list[str] = field(default_factory=list)
    references: str | None = None
    read_if: str | None = None  # a condition on its row; elsewhere a value has no effect, which is a warning
    serious_if: str | None = None  # where that warning is serious
    usual: list[float] | None = None  # a value outside this range, other than 0, is a serious warning
    passed_to: str | None = None  # the function that takes it as a field, where others of its table stay in SQL

    @property
    def required(self) -> bool:
        return not self.optional and self.default is None

    @property
    def is_number(self) -> bool:
        return self.data_type in ("double", "integer")

    @property
    def is_ratio(self) -> bool:
        """Whether a percentage makes sense here."""
        return self.data_type == "double" and self.max is not None and self.max <= 5


@dataclass(frozen=True)
class Table:
    name: str
    subject: str
    description: str
    columns: dict[str, Column]
    key: list[str] = field(default_factory=list)
    future_years: bool = False


@dataclass(frozen=True)
class Method:
    name: str
    description: str
    settings: dict[str, Column]
    needs: list[str] = field(default_factory=list)
    reads: list[str] = field(default_factory=list)
    extends: list[str] = field(default_factory=list)  # its settings attach to models of these methods


@dataclass(frozen=True)
class Schema:
    seeds_folder: Path
    tables: dict[str, Table]
    methods: dict[str, Method]

    def seed_files(self) -> list[Path]:
        return sorted(self.seeds_folder.rglob("*.csv"), key=lambda path: path.name)

    def seed_file(self, table: str) -> Path:
        return self.seeds_folder / self.tables[table].subject / f"{table}.csv"

    def methods_reading(self, table: str) -> list[str]:
        return [name for name, method in self.methods.items() if table in method.needs + method.reads]


def read_yaml(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def load_schema(seeds_folder: Path) -> Schema:
    tables, methods = {}, {}
    for path in sorted((seeds_folder / "schema").glob("*.yml")):
        document = read_yaml(path)
        for seed in document.get("seeds", []):
            tables[seed["name"]] = Table(seed["name"], path.stem, seed["description"], _columns(seed), **_meta(seed))
        for model in document.get("models", []):
            methods[path.stem] = Method(path.stem, model["description"], _columns(model), **_meta(model))
    tables["models"].columns["method"].values.extend(name for name, method in methods.items() if not method.extends)
    return Schema(seeds_folder, tables, methods)


def _columns(node: dict[str, Any]) -> dict[str, Column]:
    return {
        column["name"]: Column(
            column["name"],
            column["data_type"],
            column["description"],
            **RULES_BY_NAME.get(column["name"], {}) | _meta(column),
        )
        for column in node["columns"]
    }


def _meta(node: dict[str, Any]) -> dict[str, Any]:
    return node.get("config", {}).get("meta", {})
