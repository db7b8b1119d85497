"""The engine's inputs as arrays, checked for completeness. Matrices have a row per age and a column per year."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from groundfish_udfs.age_structured.inputs import AgeInputs, Composition, Gear, Kind, Layout, Transition
from groundfish_udfs.age_structured.matrices import age_length_matrix, ageing_error_matrix
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import require, require_unique, suggest
from groundfish_udfs.per_recruit import Sex

MAX_YEARS = 210
_MEASURE_OF_UNIT = {"fish": "numbers", "fish_per_hook": "numbers", "fish_per_km2": "density"}
Row = TypeVar("Row")
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True)
class CatchSeries:
    gear: Gear
    sex: Sex
    columns: list[int]  # the years with a catch
    tonnes: Array
    sds: Array  # of their logarithms


@dataclass(frozen=True)
class IndexSeries:
    gear: Gear
    measure: str
    unit: str
    columns: list[int]
    values: Array
    cvs: Array
    availability: Array  # the share of the stock that is in the survey's ground

    @property
    def sds(self) -> Array:
        """On the scale of the gear's errors."""
        if self.gear.errors == "normal":
            return self.cvs * np.abs(self.values)
        return self.cvs if self.gear.errors == "lognormal_cv" else np.sqrt(np.log1p(self.cvs**2))


@dataclass(frozen=True)
class CompositionSeries:
    """The years of one gear, kind and sex that share their bins. Several may make up one likelihood component."""

    gear: Gear
    kind: Kind
    sex: Sex
    columns: list[int]
    bins: Array
    proportions: Array  # one row per bin
    sample_sizes: Array
    from_ages: dict[str, Array]  # by sex of the population: bins by true ages
    layout: Layout

    @property
    def component(self) -> str:
        return f"{self.kind}:{self.gear.gear}" + f":{self.sex}" * (self.sex != "all")


class AgeData:
    def __init__(self, inputs: AgeInputs) -> None:
        self.inputs, self.settings = inputs, inputs.settings
        settings = self.settings
        require(inputs.catches, "catches is empty.")
        catch_years = [row.year for row in inputs.catches]
        self.years = np.arange(settings.first_year or min(catch_years), (settings.last_year or max(catch_years)) + 1)
        self.ages = np.arange(settings.first_age, settings.plus_age + 1)
        self.pooled_age = settings.pooled_age or settings.plus_age
        require(
            settings.first_age + 2 <= self.pooled_age <= settings.plus_age,
            f"first_age, pooled_age and plus_age are {settings.first_age}, {self.pooled_age} and {settings.plus_age}; "
            "they must rise, and span at least three ages.",
        )
        fewest = settings.unestimated_recruit_years + 3
        require(
            fewest <= len(self.years) <= MAX_YEARS,
            f"the model has {len(self.years)} years; it needs {fewest} to {MAX_YEARS}.",
        )
        require_unique("gears", "gear", (gear.gear for gear in inputs.gears))
        self.gears = {gear.gear: gear for gear in sorted(inputs.gears, key=lambda gear: gear.gear)}
        require_unique("gear_years", "gear and year", ((self.gear(r.gear).gear, r.year) for r in inputs.gear_years))
        self.sexes = ["all"] if all(row.sex == "all" for row in inputs.biology) else ["female", "male"]

        self.weight_kg = {sex: self._biology(sex, "weight_kg") for sex in self.sexes}
        self.fishery_weight_kg = {sex: self._biology(sex, "fishery_weight_kg", "weight_kg") for sex in self.sexes}
        self.maturity = None if inputs.maturity_samples else self._biology(self.sexes[0], "maturity")
        self.catches, self.indices = self._catches(), self._indices()
        self.compositions = self._compositions()

    def sexes_in(self, sex: str) -> list[str]:
        require(sex == "all" or sex in self.sexes, f"there are data on {sex} fish, but biology has no rows by sex.")
        return self.sexes if sex == "all" else [sex]

    def gear(self, name: str) -> Gear:
        require(name in self.gears, f"'{name}' has no row in gears. {suggest(name, self.gears)}")
        return self.gears[name]

    def given_selectivity(self, gear: str, sex: str) -> Array:
        rows = sorted(
            (r for r in self.inputs.selectivities if r.gear == gear and r.sex in ("all", sex)), key=lambda r: r.sex
        )
        by_age = {row.age: row.selectivity for row in rows}
        lacking = [int(age) for age in self.ages if min(age, self.pooled_age) not in by_age]
        require(not lacking, f"selectivity_at_age has no {gear} value at the ages {lacking[:10]} (sex {sex}).")
        return np.array([by_age[min(age, self.pooled_age)] for age in self.ages.tolist()])

    def _within_years(self, rows: Iterable[Row], key: Callable[[Row], Key]) -> list[tuple[Key, list[Row], list[int]]]:
        """Rows in series, each in order of year, with their columns."""
        series = defaultdict(list)
        for row in rows:
            if self.years[0] <= (year := row.year) <= self.years[-1]:  # type: ignore[attr-defined]
                series[key(row)].append((int(year - self.years[0]), row))
        for name, pairs in series.items():
            require_unique(f"the series {name}", "year", (int(self.years[column]) for column, _ in pairs))
            pairs.sort(key=lambda pair: pair[0])
        return [(name, [row for _, row in series[name]], [c for c, _ in series[name]]) for name in sorted(series)]  # type: ignore[type-var]

    def _by_year(self, gear: str, name: str) -> dict[int, float]:
        rows = self.inputs.gear_years
        return {row.year: value for row in rows if row.gear == gear and (value := getattr(row, name)) is not None}

    def _biology(self, sex: str, *names: str) -> Array:
        """The first of the named fields that is given. A row for a sex or a year comes before a general one."""
        table = np.full((len(self.ages), len(self.years)), np.nan)
        for row in sorted(self.inputs.biology, key=lambda row: (row.sex != "all", row.year is not None)):
            value = getattr(row, names[0]) if getattr(row, names[0]) is not None else getattr(row, names[-1])
            i, j = row.age - self.settings.first_age, None if row.year is None else row.year - int(self.years[0])
            if (
                row.sex in ("all", sex)
                and value is not None
                and 0 <= i < len(self.ages)
                and 0 <= (j or 0) < len(self.years)
            ):
                table[i, slice(None) if j is None else j] = value
        for i, j in np.argwhere(np.isnan(table))[:1]:
            require(False, f"biology_at_age has no {names[-1]} at age {self.ages[i]} in {self.years[j]} (sex {sex}).")
        return table

    def _catches(self) -> list[CatchSeries]:
        series = []
        covered: set[int] = set()
        for (gear, sex), rows, columns in self._within_years(self.inputs.catches, lambda row: (row.gear, row.sex)):
            covered |= set(columns)
            self.sexes_in(sex)
            if fished := [(column, row) for column, row in zip(columns, rows, strict=True) if row.catch_t > 0]:
                fleet, own_sds = self.gear(gear), self._by_year(gear, "catch_sd")
                tonnes = np.array([row.catch_t for _, row in fished])
                sds = np.array([own_sds.get(row.year, fleet.catch_sd) for _, row in fished])
                series.append(CatchSeries(fleet, sex, [column for column, _ in fished], tonnes, sds))
        gaps = [int(year) for column, year in enumerate(self.years) if column not in covered]
        require(not gaps, f"catches has no row for {gaps[:10]}. Enter 0 for a year with no fishing.")
        require(series, "catches has no value above 0.")
        return series

    def _indices(self) -> list[IndexSeries]:
        series = []
        for name, rows, columns in self._within_years(self.inputs.indices, lambda row: row.gear):
            gear, unit = self.gear(name), rows[0].unit
            for row in rows:
                require(
                    row.cv > 0 and (row.value > 0 or gear.errors == "normal"),
                    f"index {name} needs a value and a cv above 0 in {row.year}.",
                )
            measure = gear.measure or _MEASURE_OF_UNIT.get(unit, "biomass")
            require(
                measure != "density" or self.settings.habitat_km2,
                f"index {name} is a density, and areas has no habitat_km2.",
            )
            shares = self._by_year(name, "availability")
            gaps = [row.year for row in rows if shares and row.year not in shares]
            require(not gaps, f"gear_years has no availability for {name} in {gaps[:10]}. Give it for each survey.")
            values, cvs, availability = np.array([(r.value, r.cv, shares.get(r.year, 1.0)) for r in rows]).T
            series.append(IndexSeries(gear, measure, unit, columns, values, cvs, availability))
        return series

    def _compositions(self) -> list[CompositionSeries]:
        sampled = [row for row in self.inputs.compositions if row.sample_size > 0]
        series = []
        require_unique("compositions", "gear, kind, sex and year", ((r.gear, r.kind, r.sex, r.year) for r in sampled))
        for (name, kind, sex, _), rows, columns in self._within_years(
            sampled, lambda row: (row.gear, row.kind, row.sex, str(row.layout))
        ):
            transitions = self._ageing_error() if kind == "age" else self._age_length(rows)
            edges = np.arange(self.ages[0], self.pooled_age + 1.0) if kind == "age" else [t.bin for t in transitions]
            bins = _own_bins(np.unique(edges), rows)
            counts = np.zeros((len(bins), len(rows)))
            for j, row in enumerate(rows):
                require(
                    len(row.bins) == len(row.values) and any(row.values),
                    f"the {kind} composition of {name} in {row.year} is empty.",
                )
                np.add.at(counts[:, j], _bin_of(bins, row.bins), row.values)
            from_ages = {each: self._matrix(kind, transitions, bins, each) for each in self.sexes_in(sex)}
            sizes = np.array([row.sample_size for row in rows])
            series.append(
                CompositionSeries(
                    self.gear(name),
                    kind,
                    sex,
                    columns,
                    bins,
                    counts / counts.sum(axis=0),
                    sizes,
                    from_ages,
                    rows[0].layout,
                )
            )
        return series

    def _ageing_error(self) -> list[Transition]:
        s = self.settings
        if self.inputs.ageing_error:
            return self.inputs.ageing_error
        return ageing_error_matrix(s.first_age, s.plus_age, s.reader_sd_intercept or 0.0, s.reader_sd_slope)

    def _age_length(self, rows: list[Composition]) -> list[Transition]:
        s = self.settings
        if self.inputs.age_length:
            return self.inputs.age_length
        require(s.l_inf_cm and s.growth_k, "length compositions need the table age_length, or l_inf_cm and growth_k.")
        bins = [bin for row in rows for bin in row.bins] if rows[0].bin_width is None else _grid(rows).tolist()
        return age_length_matrix(
            s.first_age,
            s.plus_age,
            bins,
            s.l_inf_cm or 0,
            s.growth_k or 0,
            s.growth_t0,
            s.length_cv_young,
            s.length_cv_old,
        )

    def _matrix(self, kind: str, transitions: list[Transition], bins: Array, sex: str) -> Array:
        own = [t for t in transitions if t.sex == sex] or [t for t in transitions if t.sex == "all"]
        own = [t for t in own if self.settings.first_age <= t.age <= self.settings.plus_age]
        matrix = np.zeros((len(bins), len(self.ages)))
        cells = _bin_of(bins, [t.bin for t in own]), np.array([t.age - self.settings.first_age for t in own], dtype=int)
        np.add.at(matrix, cells, [t.probability for t in own])
        sums = matrix.sum(axis=0)
        odd = self.ages[np.abs(sums - 1) > 0.02].tolist()
        table = "ageing_error" if kind == "age" else "age_length"
        require(not odd, f"the probabilities in {table} do not sum to 1 at the true ages {odd[:10]} (sex {sex}).")
        return matrix / sums


def _bin_of(bins: Array, values: list[float]) -> np.ndarray:
    """Bins are lower edges, and the first and last are open."""
    return np.maximum(np.searchsorted(bins, values, side="right") - 1, 0)


def _grid(rows: list[Composition]) -> Array:
    """The lower edges of bins of the stated width."""
    first, last, width = rows[0].layout
    given = [bin for row in rows for bin in row.bins]
    return np.arange(
        min(given) if first is None else first, (max(given) if last is None else last) + 1e-9, width
    ).round(6)


def _own_bins(edges: Array, rows: list[Composition]) -> Array:
    """Those of the model's bins that the compositions tell apart. The model pools the others, as the sampler did."""
    first, last, width = rows[0].layout
    name = f"the {rows[0].kind} composition of {rows[0].gear} in {rows[0].year}"
    bins = edges[(edges >= (first or 0)) & (edges <= (np.inf if last is None else last))]
    if width:
        grid = _grid(rows)
        require(
            np.isin(grid[(grid > edges[0]) & (grid <= edges[-1])], edges).all(),
            f"{name} has bins {width:g} wide from {grid[0]:g}, whose edges are not all among the model's.",
        )
        bins = np.unique(edges[_bin_of(edges, grid.tolist())])
    require(
        len(bins) > 1 or rows[0].layout == (None,) * 3, f"{name} has fewer than two bins from first_bin to last_bin."
    )
    return bins
