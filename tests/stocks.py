"""Many edited stocks in one build, since each build costs a second or so."""

import csv
from copy import deepcopy
from dataclasses import dataclass

import polars as pl

import groundfish
from groundfish.project import input_schema
from groundfish.writing import built_in, setting_rows
from helpers import ROOT, mapping, rows, tier_5_stock
from reference import merged

CASES = ROOT / "tests" / "cases"


class Stock:
    """One assessment's tables, as rows of text. Each edit returns a new stock."""

    def __init__(self, tables):
        self.tables = tables

    @classmethod
    def named(cls, name):
        if name == "skate":
            return cls(tier_5_stock() | {"assessments": [{"stock": "skate", "year": 2024}]})
        if (CASES / "numbers" / name).is_dir():
            paths = (CASES / "numbers" / name).iterdir()
            return cls({path.stem: list(csv.DictReader(path.read_text().splitlines())) for path in paths})
        diagnostics = input_schema().methods["diagnostics"].settings
        stock = cls(built_in(name)).drop("published_values").drop("what_ifs").drop("decision_options")
        return stock.drop("settings", lambda row: row["setting"] in diagnostics)

    def replace(self, table, new_rows):
        return Stock(deepcopy(self.tables) | {table: list(new_rows)})

    def add(self, table, *new_rows):
        return self.replace(table, [*self.tables.get(table, []), *new_rows])

    def drop(self, table, where=lambda row: True):
        return self.replace(table, [row for row in self.tables.get(table, []) if not where(row)])

    def change(self, table, where=lambda row: True, **values):
        return self.replace(table, [row | values if where(row) else row for row in self.tables[table]])

    def set(self, model=None, **settings):
        kept = self.drop("settings", lambda row: row["setting"] in settings and (row.get("model") or None) == model)
        return kept.add("settings", *setting_rows(model, **{k: v for k, v in settings.items() if v is not None}))

    def in_year(self, year):
        return self.change("assessments", year=year)

    def without_model(self, *names):
        stock = self
        for table in self.tables:
            stock = stock.drop(table, lambda row: row.get("model") in names)
        return stock


@dataclass
class Outcome:
    refusal: str | None
    limits: list[dict]
    warnings: list[dict]
    name: str
    connection: object

    @property
    def abc(self):
        return self.limits[0]["abc"]

    @property
    def year(self):
        return self.limits[0]["year"]

    @property
    def serious(self):
        return {row["code"] for row in self.warnings if row["is_serious"] and not row["is_accepted"]}

    def says(self, code):
        return " ".join(f"{row['place']} {row['message']}" for row in self.warnings if row["code"] == code)

    def mart(self, name, where="true"):
        return rows(self.connection, f"from marts.{name} where assessment = ? and {where}", self.name)


def build_all(stocks):
    def renamed(row, name):
        return row | {key: name for key in ("assessment", "source_assessment") if key == "assessment" or key in row}

    tables = merged(
        [
            {table: [renamed(row, name) for row in each] for table, each in s.tables.items()}
            for name, s in stocks.items()
        ]
    )
    frames = {
        table: pl.DataFrame(
            {
                c: [None if row.get(c) is None else str(row[c]) for row in each]
                for c in input_schema().tables[table].columns
            },
            schema=dict.fromkeys(input_schema().tables[table].columns, pl.String),
        )
        for table, each in tables.items()
    }
    connection = groundfish.build(frames, keep_going=True)
    refusals = mapping(connection, "select assessment, reason from marts.build_status")
    limits = rows(connection, "from marts.harvest_specs where component = 'total' order by year")
    warnings = rows(connection, "from marts.warnings")
    return {
        name: Outcome(
            refusals[name],
            *([row for row in found if row["assessment"] == name] for found in (limits, warnings)),
            name,
            connection,
        )
        for name in stocks
    }
