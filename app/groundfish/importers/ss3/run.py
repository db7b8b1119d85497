"""A run's stock in its last year and the one after."""

from dataclasses import dataclass

import numpy as np

from groundfish.importers.projections import fold_fleets, kg_and_fish
from groundfish.importers.ss3.sections import Line, Report
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.per_recruit import AtAge, LifeCycle, Schedule, Sex

TOLERANCE = 1e-3


@dataclass(frozen=True)
class RunYear:
    """Arrays are by sex, females first, then by fleet, then by age; in fish and kilograms."""

    series: Line
    numbers: Array
    natural_mortality: Array
    weight_kg: Array
    maturity: Array  # of females
    shares: Array  # of F
    selectivity: Array
    catch_weight_kg: Array


class Run:
    """Reads a run, and refuses one of a kind that the projection cannot represent."""

    def __init__(self, report: Report) -> None:
        self.report = report
        series = report.filled("TIME_SERIES", "area")
        self._numbers = [row for row in report.filled("NUMBERS_AT_AGE", "area") if row.word("beg/mid") == "B"]
        self.past = [row for row in series if row.word("era") == "TIME"]
        if not self.past or not self._numbers:
            raise GroundfishError(f"{report.file} has no model years. Check that the run finished.")
        self.year = self.past[-1].year
        self._morphs = {int(row.number("sex")): row.number("morph") for row in self._numbers}
        self.sexes: list[Sex] = ["all"] if len(self._morphs) == 1 else ["female", "male"]
        self.n_ages = sum(name.isdigit() for name in self._numbers[0].columns)
        self.fleets = [name.removeprefix("f:_") for name in series[0].columns if name.startswith("f:_")]
        self._refuse_other_structures()
        self._refuse_other_fishing()
        self.spawning_time = ((report.value("Spawn_month") or 1) - 1) / 12

        self._factors = report.filled("AGE_SELEX", "factor")
        self._mortality = report.filled("Natural_Mortality", "area", "bio_pattern")
        self._weights = report.filled("MEAN_BODY_WT(Begin)", "morph")
        self.kg, self.fish = kg_and_fish(self._weight(self.year))
        following = [row for row in series if row.word("era") == "FORE" and row.year == self.year + 1]
        self.years = [self._read_year(row, following) for row in (self.past[-1], *following)]
        recruits = self.years[0].numbers[:, 0]
        if np.ptp(recruits) > TOLERANCE * recruits.sum():
            raise self.refusal(
                f"recruits that are {recruits[0] / recruits.sum():.1%} female", "Its recruits are half female."
            )

    def refusal(self, found: str, remedy: str) -> GroundfishError:
        return GroundfishError(f"{self.report.file} has {found}, which the projection cannot represent. {remedy}")

    def by_fleet(self, row: Line, quantity: str) -> Array:
        return np.array([row.number(f"{quantity}:_{fleet}") for fleet in self.fleets])

    def schedule(self, year: RunYear) -> Schedule:
        selectivity, landed_kg = fold_fleets(year.shares, year.selectivity, year.catch_weight_kg)
        at_age = [
            AtAge(
                a,
                year.natural_mortality[s, a],
                year.weight_kg[s, a],
                selectivity[s, a],
                year.maturity[a],
                landed_kg[s, a],
                sex,
                year.numbers[s, a],
            )
            for s, sex in enumerate(self.sexes)
            for a in range(self.n_ages)
        ]
        return Schedule(at_age, LifeCycle(self.spawning_time))

    def _refuse_other_structures(self) -> None:
        def count(column: str) -> int:
            return len({row.word(column) for row in self._numbers})

        kinds = {"area": "areas", "seas": "seasons", "bio_pattern": "growth patterns"}
        found = [f"{count(column)} {name}" for column, name in kinds.items() if count(column) > 1]
        if count("morph") > count("bio_pattern") * len(self.sexes):
            found.append(f"several platoons or settlements ({count('morph')} morphs)")
        if found:
            raise self.refusal(
                " and ".join(found), "An average would give a wrong limit. Import a run with one of each."
            )
        self.report.start("DEFINITIONS")
        end, retro = self.report.value("End_year"), self.report.value("Retro_year")
        if end and retro and retro < end:
            raise self.refusal(
                f"a retrospective peel (Retro_year {retro:g}, End_year {end:g})", "Import the run with all the years."
            )

    def _refuse_other_fishing(self) -> None:
        last = self.past[-1]
        if any(name.startswith("hrate:_") for name in last.columns):
            raise self.refusal(
                "harvest rates in place of F (Pope's approximation)", "Run the model with a continuous or hybrid F."
            )
        caught, dead = self.by_fleet(last, "sel(b)").sum(), self.by_fleet(last, "dead(b)").sum()
        if caught > dead * (1 + 1e-5):  # the file has six digits
            raise self.refusal(
                f"discards that survive ({caught:,.6g} t caught and {dead:,.6g} t dead in {self.year})",
                "Import a run in which every fish caught dies.",
            )

    def _latest(self, rows: list[Line], year: int, what: str) -> Array:
        """A year may be printed only when something changed. Rows before the first year are not years."""
        if not (dated := [row for row in rows if self.past[0].year <= row.year <= year]):
            raise GroundfishError(
                f"{self.report.file} has no {what} for {year}, and may be cut short. Import the whole Report.sso."
            )
        return max(dated, key=lambda row: row.year).at_age(self.n_ages)

    def _by_sex(self, rows: list[Line], year: int, what: str) -> Array:
        return np.array(
            [self._latest([r for r in rows if r.number("sex") == sex], year, what) for sex in sorted(self._morphs)]
        )

    def _weight(self, year: int) -> Array:
        rows = [row for row in self._weights if row.number(str(self.n_ages - 1))]  # unused years are all zeros
        return np.array(
            [
                self._latest([row for row in rows if row.number("morph") == morph], year, "MEAN_BODY_WT(Begin)")
                for _, morph in sorted(self._morphs.items())
            ]
        )

    def _natural_mortality(self, year: int) -> Array:
        if "yr" in self._mortality[0].columns:
            return self._by_sex(self._mortality, year, "Natural_Mortality")
        rows = self.report.filled("Biology_at_age_in_endyr", "seas")
        by_sex = [[row.number("m") for row in rows if row.number("sex") == sex] for sex in sorted(self._morphs)]
        if any(len(ages) != self.n_ages for ages in by_sex):
            raise GroundfishError(f"{self.report.file} lacks ages in Biology_at_age_in_endyr. Copy the whole file.")
        return np.array(by_sex)

    def _factor(self, name: str, fleet: str | None = None) -> list[Line]:
        return [row for row in self._factors if row.words[0] == name and fleet in (None, row.word("fleet"))]

    def _by_sex_and_fleet(self, name: str, year: int) -> Array:
        tables = [self._by_sex(self._factor(name, g), year, f"{name} of fleet {g} in AGE_SELEX") for g in self.fleets]
        return np.stack(tables, axis=1)

    def _maturity(self, weight: Array, year: int) -> Array:
        fecundity = self._latest(self._factor("Fecund"), year, "Fecund in AGE_SELEX")
        maturity: Array = np.divide(fecundity, weight, np.zeros(self.n_ages), where=weight > 0)
        if maturity.max() > 1 + TOLERANCE:
            growth = ", or females that gain weight between January and spawning" * (self.spawning_time > 0)
            raise self.refusal(
                f"spawning output in eggs or another unit than biomass{growth} (Fecund is {maturity.max():.4g} times "
                f"the female weight at age {maturity.argmax()} in {year})",
                "Import a run whose fecundity is maturity times weight.",
            )
        return np.minimum(maturity, 1)

    def _shares(self, rows: list[Line]) -> Array:
        for row in rows:
            if (f := self.by_fleet(row, "f")).sum() > 0:
                return f / float(f.sum())
        raise self.refusal("no fishing in any year", "It needs the fleets' shares of F.")

    def _read_year(self, row: Line, following: list[Line]) -> RunYear:
        year, weight = row.year, self._weight(row.year)
        maturity = self._maturity(weight[0], year)
        return RunYear(
            row,
            self.fish * self._by_sex([each for each in self._numbers if each.year == year], year, "NUMBERS_AT_AGE"),
            self._natural_mortality(year),
            self.kg * weight,
            maturity,
            self._shares([row, self.past[-1], *following, *reversed(self.past)]),
            self._by_sex_and_fleet("Asel2", year),
            self.kg * self._by_sex_and_fleet("bodywt", year),
        )
