"""What the programs have in common: blocks that they read alike, and the tables that they become."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from groundfish.importers import Imported, Options
from groundfish.importers.admb import Numbers
from groundfish.writing import Row, Tables, setting_rows
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError

FISHERY, SURVEY, SECOND_SURVEY = "fishery", "survey", "second_survey"


@dataclass(frozen=True)
class Survey:
    gear: str
    years: list[int]
    biomass_t: Array
    se_t: Array

    @classmethod
    def read(cls, file: Numbers, gear: str) -> "Survey":
        years = file.wholes(f"a year of the {gear}", file.whole(f"the number of years of the {gear}", 0, 210), 1800)
        biomass_t, se_t, _, _ = file.array(f"a value of the {gear}", 4, len(years))
        return cls(gear, years, biomass_t, se_t)


@dataclass(frozen=True)
class Compositions:
    gear: str
    kind: str
    years: list[int]
    bins: Sequence[float]
    values: Array  # one row per year


def composition_years(file: Numbers, gear: str, kind: str) -> list[int]:
    return file.wholes(f"a year of {gear} {kind}s", file.whole(f"the number of years of {gear} {kind}s", 0, 210), 1800)


def spawning_time(file: Numbers) -> float:
    return (file.between("the spawning month", 1, 12) - 1) / 12


def sd_of(weight: float) -> float:
    """The standard deviation that a weight on a sum of squares stands for."""
    return math.sqrt(0.5 / weight)


class Stock:
    """A series with a weight of 0 is left out, and so is a row dated after the file's last year."""

    def __init__(self, end_year: int, peeled: int = 0) -> None:
        self.end_year, self.last_year = end_year, end_year - peeled
        self.tables: Tables = defaultdict(list)
        self.settings: Row = {"last_year": self.last_year} if peeled else {}
        self.gears: dict[str, Row] = {FISHERY: {}}
        self.weights: dict[str, float] = {}
        self.notes: list[str] = []

    def add_catch(self, first_year: int, catches_t: Sequence[float]) -> None:
        rows = enumerate(catches_t, first_year)
        self.tables["catch"] = [{"year": year, "fleet": FISHERY, "catch_t": tonnes} for year, tonnes in rows]

    def add_matrix(self, table: str, ages: Sequence[int], bins: Sequence[float], matrix: Array) -> None:
        """The matrix has one row per true age."""
        name = "read_age" if table == "ageing_error" else "length_cm"
        cells = np.ndenumerate(matrix)
        self.tables[table] = [{"age": ages[i], name: bins[j], "probability": p} for (i, j), p in cells if p]

    def add_survey(self, survey: Survey, weight: float) -> list[int]:
        """Returns the years that are fitted."""
        kept = self._kept(f"index:{survey.gear}", survey.gear, survey.years, weight)
        self.tables["survey_indices"] += [
            {"survey": survey.gear, "year": year, "value": survey.biomass_t[i], "se": survey.se_t[i], "unit": "t"}
            for i, year in kept
        ]
        return [year for _, year in kept]

    def add_compositions(self, series: Compositions, sizes: Array, weight: float, **layout: float) -> None:
        for i, year in self._kept(f"{series.kind}:{series.gear}", series.gear, series.years, weight):
            key = {"gear": series.gear, "kind": series.kind, "year": year}
            cells = zip(series.bins, series.values[i], strict=True)
            self.tables["compositions"] += [key | {"bin": bin, "value": value} for bin, value in cells if value]
            self.tables["composition_samples"].append(key | {"sample_size": sizes[i]} | layout)

    def add_rule(self, parameter: str, **rule: object) -> None:
        """Adds to what is already said of the parameter."""
        rules = self.tables["parameter_rules"]
        if not any(row["parameter"] == parameter for row in rules):
            rules.append({"parameter": parameter})
        next(row for row in rules if row["parameter"] == parameter).update(rule)

    def has_compositions(self, gear: str) -> bool:
        return f"age:{gear}" in self.weights or f"length:{gear}" in self.weights

    def imported(self, options: Options) -> Imported:
        tables = self.tables | {
            "models": [{"model": "base", "method": "age_structured"}, {"model": "projection", "method": "projection"}],
            "settings": setting_rows(**self.settings)
            + setting_rows("projection", source_model="base", **self._assumed_catches(options)),
            "future_catch": [
                {"year": year, "catch_t": tonnes}
                for year, tonnes in options.catches_t.items()
                if year > self.end_year + 1
            ],
            "gears": [{"gear": gear} | row for gear, row in self.gears.items()],
            "likelihood_weights": [{"component": name, "weight": weight} for name, weight in self.weights.items()],
            "components": [{"component": "stock", "tier": 3, "model": "projection"}],
        }
        filled = {name: rows for name, rows in tables.items() if rows}
        unset = "catch_t", "next_year_catch_t", "catch_year", "last_year"
        return Imported(options.year or self.last_year, filled, self.notes, unset=unset)

    def _kept(self, component: str, gear: str, years: list[int], weight: float) -> list[tuple[int, int]]:
        kept = [(i, year) for i, year in enumerate(years) if year <= self.end_year]
        if years and not weight:
            self.notes.append(f"Left out {component}, whose weight is 0.")
            return []
        if later := [str(year) for year in years if year > self.end_year]:
            self.notes.append(f"Left out {component} of {', '.join(later)}, which is after {self.end_year}.")
        if kept:
            self.weights[component] = weight
            self.gears.setdefault(gear, {})
        return kept

    def _assumed_catches(self, options: Options) -> Row:
        year, names = self.end_year, ("catch_t", "next_year_catch_t")
        given = ({} if options.catch_t is None else {year: options.catch_t}) | options.catches_t
        if early := [each for each in given if each < year]:
            raise GroundfishError(f"--catch names {early[0]}, and the model ends in {year}. Give none before that.")
        given = {each: tonnes for each, tonnes in given.items() if each <= year + 1}
        return {names[each - year]: tonnes for each, tonnes in given.items()} | ({"catch_year": year} if given else {})
