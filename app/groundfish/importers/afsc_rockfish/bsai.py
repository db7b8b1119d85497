"""The Bering Sea and Aleutian Islands program: a data file, such as nork_b.dat, a control file and compweights.ctl.

Its three forms part in the data file. Northern rockfish has one survey. Ocean perch has two, and maturity samples. That
for other rockfish has two, and a maturity at each age.
"""

from dataclasses import dataclass, field

import numpy as np

from groundfish.importers.admb import Numbers
from groundfish.importers.afsc_rockfish.files import Found
from groundfish.importers.afsc_rockfish.stock import (
    FISHERY,
    SECOND_SURVEY,
    SURVEY,
    Compositions,
    Stock,
    Survey,
    composition_years,
    sd_of,
    spawning_time,
)

SELECTIVITIES = {1: "logistic", 2: "double_logistic", 3: "bicubic_spline", 4: "cubic_spline"}
SHAPE_PENALTIES = ("dome", "age_curvature", "year_change", "year_curvature")
# Constants that the agency's program holds in its code.
F_PENALTY, MATURITY_WEIGHT, FULL_SELECTION_AGE = 0.1, 0.01, 15
Bounds = dict[str, tuple[float, float]]


def _logistic_bounds(*gears: str) -> Bounds:
    return {f"{name}[{gear}]": (0.1, most) for gear in gears for name, most in (("slope", 3.0), ("a50", 30.0))}


@dataclass(frozen=True)
class Form:
    """Places among the control file's weights count from 0."""

    name: str
    n_weights: int
    catch_place: int
    shape_place: int  # the first of the four
    compositions_place: int  # the first of four or six
    bounds: Bounds
    starts: dict[str, float] = field(default_factory=dict)
    unfitted_curve: tuple[float, float] = (0, 0)  # slope and a50 of a second survey that has no compositions


NORTHERN = Form(
    "northern rockfish",
    n_weights=15,
    catch_place=2,
    shape_place=7,
    compositions_place=11,
    bounds={"maturity_intercept": (-6, -5), "maturity_slope": (0.5, 0.7)},
    starts={"maturity_intercept": -5.5, "maturity_slope": 0.65},
)
PERCH = Form(
    "ocean perch",
    n_weights=15,
    catch_place=3,
    shape_place=10,
    compositions_place=4,
    bounds={"maturity_intercept": (-10, 2), "maturity_slope": (0, 2)} | _logistic_bounds(SURVEY, SECOND_SURVEY),
    unfitted_curve=(1.01826, 6.05353),
)
OTHER = Form(
    "other rockfish",
    n_weights=18,
    catch_place=2,
    shape_place=7,
    compositions_place=11,
    bounds={"natural_mortality": (0.001, 0.5), f"q[{SURVEY}]": (0.1, 4), f"q[{SECOND_SURVEY}]": (0.1, 4)}
    | _logistic_bounds(FISHERY, SURVEY, SECOND_SURVEY),
    unfitted_curve=(0.25, 20),
)


def read(found: Found) -> Stock:
    data, control, series_weights = found.data(), found.control(), found.series_weights()
    reader = _Reader(data)
    reader.read_controls(control, series_weights)
    return reader.stock


class _Reader:
    def __init__(self, file: Numbers) -> None:
        self.first_year, first_fished, end_year = file.wholes("a year", 3, 1800)
        if not self.first_year <= first_fished < end_year:
            raise file.fault(
                f"the first year, the fishery's first and the last are {self.first_year}, {first_fished} and "
                f"{end_year}. Put them in that order."
            )
        self.stock = Stock(end_year, file.whole("the years to peel", 0, 50))
        self.fishery = self.stock.gears[FISHERY]
        self._read_dimensions(file)
        n_years = end_year - first_fished + 1
        file.exactly(f"the number of fishery years, {first_fished} to {end_year},", n_years)
        self.fished_years = self._counted(file, "fishery year", n_years, first_fished)
        catches_t = file.array("a catch", n_years).tolist()
        self.stock.add_catch(self.first_year, [0.0] * (first_fished - self.first_year) + catches_t)

        self.surveys = [Survey.read(file, SURVEY)]
        # A second survey starts with a count and a year, and the ageing error with two probabilities.
        if file.peek() == 0 or (file.peek(1) or 0) > 1:
            self.surveys.append(Survey.read(file, SECOND_SURVEY))
        self._read_matrices(file)
        self.compositions = []
        for gear in (FISHERY, *(survey.gear for survey in self.surveys)):
            for kind, bins in (("age", self.data_ages), ("length", self.lengths)):
                years = composition_years(file, gear, kind)
                values = file.array(f"a {gear} {kind} composition", len(years), len(bins))
                self.compositions.append(Compositions(gear, kind, years, bins, values))
        self.form = self._read_biology(file)
        self._read_recruitment(file)
        self._read_priors(file)
        self._read_selectivity(file)
        if self.form is not OTHER:
            self._read_maturity_samples(file)

    def _read_dimensions(self, file: Numbers) -> None:
        n_ages = file.whole("the number of ages", 3, 250)
        n_data_ages = file.whole("the number of ages in the data", 3, n_ages)
        self.ages = self._counted(file, "age", n_ages, int(file.peek() or 0))
        self.data_ages = self._counted(file, "age in the data", n_data_ages, self.ages[0])
        self.plateau_age = self.ages[file.whole("the number of selected ages", 3, n_ages) - 1]
        file.only("the age of recruitment", self.ages[0])
        self.lengths = file.array("a length", file.whole("the number of lengths", 1, 500)).tolist()
        self.stock.settings |= {"first_age": self.ages[0], "pooled_age": self.data_ages[-1], "plus_age": self.ages[-1]}

    def _counted(self, file: Numbers, what: str, count: int, first: int) -> list[int]:
        """The program counts up from the first, whatever the labels. Many wrong ones mean a wrong count."""
        labels, counted = file.wholes(f"a label of {what}", count), list(range(first, first + count))
        if wrong := [pair for pair in zip(labels, counted, strict=True) if pair[0] != pair[1]]:
            words = f"the label {wrong[0][0]} stands where {what} {wrong[0][1]} should"
            if len(wrong) > count / 4:
                raise file.fault(f"{words}. List {first} to {counted[-1]}, or correct the count of {count}.")
            self.stock.notes.append(f"In {file.name} {words}. They are counted up from {first}, as by the agency.")
        return counted

    def _read_matrices(self, file: Numbers) -> None:
        for table, bins in (("ageing_error", self.ages), ("age_length", self.lengths)):
            matrix = file.array(f"the {table} matrix", len(bins), len(self.ages)).T
            sums = matrix.sum(axis=1)
            if sums.min() <= 0:
                age = self.ages[np.argmin(sums)]
                raise file.fault(f"the {table} matrix that ends here has no fish of true age {age}. Fill that column.")
            if np.abs(sums - 1).max() > 0.02:
                matrix /= sums[:, None]
                self.stock.notes.append(
                    f"The true ages of {table} sum to {sums.min():.2f} to {sums.max():.2f}. Each is scaled to 1, as by "
                    "the agency."
                )
            self.stock.add_matrix(table, self.ages, bins, matrix)

    def _read_biology(self, file: Numbers) -> Form:
        # The last year's weights also serve any year that is added later, and any before the fishery.
        years = [*self.fished_years[:-1], None] if len(self.surveys) == 1 else [None]
        weight_kg, landed_kg = file.array("a weight at age", 2, len(years), len(self.ages)) / 1000
        rows = self.stock.tables["biology_at_age"] = [
            {"year": years[i], "age": self.ages[j], "weight_kg": kg, "fishery_weight_kg": landed_kg[i, j]}
            for (i, j), kg in np.ndenumerate(weight_kg)
        ]
        if len(self.surveys) == 1:
            return NORTHERN
        if (file.peek() or 0) >= 1:  # a month, and not the maturity of recruits
            return PERCH
        for row in rows:
            row["maturity"] = file.between("a maturity at age", 0, 1)
        return OTHER

    def _read_recruitment(self, file: Numbers) -> None:
        settings = self.stock.settings
        settings |= {"spawning_time": spawning_time(file), "deviations_sum_to_zero": True}
        self.is_in_equilibrium = file.only("the option for the first year's ages", 2, 3) == 2
        if self.is_in_equilibrium:
            settings["initial_deviations"] = "none"
            file.only("the historical catch", 0)
        else:
            file.number("the historical catch")
            # Only where the model has no ages beyond the data's does the last hold all the older fish.
            if self.form is NORTHERN or self.ages != self.data_ages:
                settings["initial_ages"] = "decayed"
            if self.form is PERCH:
                settings["initial_sum_to_zero"] = False
        file.only("the recruitment option", 1)
        settings["unestimated_recruit_years"] = file.whole("the fixed recruitment years", 0, 50)
        settings["sigma_r"] = file.positive("sigma R")

    def _read_priors(self, file: Numbers) -> None:
        def prior(name: str) -> dict[str, object]:
            mean, cv = file.positive(f"the prior mean of {name}"), file.positive(f"the prior CV of {name}")
            return {"start": mean, "prior": "lognormal", "prior_mean": mean, "prior_sd": cv}

        self.q_prior = prior("q")
        years = range(self.first_year, self.stock.end_year + 1) if self.form is not NORTHERN else ()
        shares = {year: file.between("a yearly share of the stock in the first survey", 0, 1) for year in years}
        self.shares = {SURVEY: shares, SECOND_SURVEY: {year: round(1 - share, 12) for year, share in shares.items()}}
        self.stock.add_rule("natural_mortality", **(rule := prior("M")))
        self.stock.settings |= {"natural_mortality": rule["start"], "mortality_form": "estimated"}

    def _read_selectivity(self, file: Numbers) -> None:
        fishery = self.fishery
        form = fishery["selectivity"] = SELECTIVITIES[int(file.only("the selectivity form", *SELECTIVITIES))]
        n_blocks = file.whole("the number of selectivity blocks", 1, 210)
        if n_blocks > 1 and form != "bicubic_spline":
            raise file.fault(
                f"the number of selectivity blocks is {n_blocks}, and a {form} curve that changes by block cannot be "
                "imported. Use one block, or the bicubic spline (form 3)."
            )
        first_year, n_fixed = file.whole("the first year of selectivity", 1800), file.whole("its fixed years", 0, 50)
        if form != "logistic":
            if first_year < self.first_year:
                raise file.fault(
                    f"selectivity starts in {first_year}, before the model, which cannot be imported. "
                    f"Start it in {self.first_year} or later."
                )
            fishery |= {"first_selectivity_year": first_year} if first_year > self.first_year else {}
            fishery |= {"fixed_selectivity_years": n_fixed} if n_fixed else {}
        file.array("the blocks' years and unused sigmas", n_blocks + 4)
        for name, is_used in (("year", form == "bicubic_spline"), ("age", "spline" in form)):
            if is_used:
                fishery[f"{name}_nodes"] = file.whole(f"the {name} nodes", 2, 30)
            else:
                file.number(f"the {name} nodes")
        if self.form is NORTHERN:
            file.only("the option that ties fishery to survey selectivity", 0)
            file.array("its unused sigmas", 2)
        elif self.form is OTHER:
            file.array("the three unused values after the nodes", 3)

    def _read_maturity_samples(self, file: Numbers) -> None:
        ages = file.wholes("a maturity age", file.whole("the number of maturity ages", 1, 250))
        rows = []
        for collection in ("first", "second"):
            count = file.whole("the number of ages in a maturity sample", 0, 250)
            columns = [
                file.wholes(what, count) for what in ("a sampled age", "a count of fish", "a count of mature fish")
            ]
            rows += [
                {"collection": collection, "age": a, "sampled": n, "mature": m}
                for a, n, m in zip(*columns, strict=True)
            ]
        weights = dict(zip(ages, file.array("a maturity weight", len(ages)), strict=True))
        self.stock.tables["maturity_samples"] = [row | {"weight": weights.get(row["age"], 1)} for row in rows]
        self.stock.weights["maturity"] = MATURITY_WEIGHT
        self.stock.notes.append(
            f"Maturity is bounded to {self.form.name} values, as by the agency. For another stock, edit "
            "parameter_rules."
        )

    def read_controls(self, file: Numbers, series_weights: Numbers) -> None:
        stock, form, counts = self.stock, self.form, [len(series.years) for series in self.compositions]
        n_switches = 10 if form is NORTHERN else 11
        file.require_count(
            n_switches + sum(counts) + form.n_weights,
            f"the control file of this {form.name} data file has {n_switches} phases and flags, "
            f"{' + '.join(map(str, counts))} sample sizes and {form.n_weights} weights",
        )
        switches = file.array("a phase or the harmonic mean flag", n_switches - (form is NORTHERN))
        has_full_age = form is NORTHERN and file.only("the option for the survey's selectivity", 0, 3)
        sizes = [file.array(f"the hauls of {s.gear} {s.kind}s", len(s.years)) for s in self.compositions]
        weights = [file.between("a likelihood weight", 0, np.inf) for _ in range(form.n_weights)]
        if not weights[form.catch_place]:
            raise file.fault("the weight on catch must be above 0.")

        self.fishery |= {"catch_sd": sd_of(weights[form.catch_place]), "f_deviation_sd": sd_of(F_PENALTY)}
        self.fishery |= {"f_sum_to_zero": False} if form is PERCH else {}
        stock.settings["composition_epsilon"] = 1e-13
        stock.weights |= {"recruitment": weights[0]} | ({} if self.is_in_equilibrium else {"initial_ages": weights[0]})
        stock.weights |= dict(zip(SHAPE_PENALTIES, weights[form.shape_place :], strict=False))
        for survey, weight in zip(self.surveys, (weights[1], weights[-1]), strict=False):
            self._add_survey(file, survey, weight)
        for series, hauls, weight in zip(self.compositions, sizes, weights[form.compositions_place :], strict=False):
            factor = series_weights.between(f"the weight of {series.gear} {series.kind}s", 0, np.inf)
            stock.add_compositions(series, hauls, weight * factor)
        for gear, row in stock.gears.items():
            row |= {"errors": "lognormal_cv", "lengths_at_start": True} if gear != FISHERY else {}
            row |= {"full_age": FULL_SELECTION_AGE} if gear == SURVEY and has_full_age else {}
            row |= {"plateau_age": self.plateau_age} if self.plateau_age != self.data_ages[-1] else {}
        self._add_rules()
        if form is not NORTHERN:
            self._check_phases(file, switches.tolist())
            self._set_projection()

    def _add_survey(self, file: Numbers, survey: Survey, weight: float) -> None:
        years, shares = self.stock.add_survey(survey, weight), self.shares[survey.gear]
        if empty := [year for year in years if shares.get(year) == 0]:
            raise file.fault(
                f"the {survey.gear} has a weight of {weight:g}, and the data file gives it no share of the stock in "
                f"{empty[0]}. Correct the yearly shares, or make the weight 0."
            )
        if years:
            self.stock.tables["gear_years"] += [
                {"gear": survey.gear, "year": year, "availability": share} for year, share in shares.items() if share
            ]

    def _add_rules(self) -> None:
        """Only for the parameters that this run has."""
        stock, form = self.stock, self.form
        absent = {f"q[{gear}]" for gear in (SURVEY, SECOND_SURVEY) if f"index:{gear}" not in stock.weights}
        absent |= _logistic_bounds(*(gear for gear in (SURVEY, SECOND_SURVEY) if gear not in stock.gears)).keys()
        if "spline" in self.fishery["selectivity"]:
            absent |= _logistic_bounds(FISHERY).keys()
        if f"q[{SURVEY}]" not in absent:
            stock.add_rule(f"q[{SURVEY}]", **self.q_prior)
        if SECOND_SURVEY in stock.gears and not stock.has_compositions(SECOND_SURVEY):
            for name, value in zip(_logistic_bounds(SECOND_SURVEY), form.unfitted_curve, strict=True):
                stock.add_rule(name, start=value, is_fixed=True)
                absent.add(name)
            stock.notes.append(
                f"The {SECOND_SURVEY} has no compositions, so its selectivity is fixed at the {form.name} program's "
                "start. For another stock, edit parameter_rules."
            )
        for name, (lower, upper) in form.bounds.items():
            if name not in absent:
                stock.add_rule(name, lower=lower, upper=upper)
        for name, start in form.starts.items():
            stock.add_rule(name, start=start)

    def _check_phases(self, file: Numbers, phases: list[float]) -> None:
        """A negative phase holds a parameter at a start that is in the program's code, and in no file."""
        stock = self.stock
        for place, what, is_fitted in (
            (3, "the fishery's selectivity", True),
            (4, "the survey's selectivity", SURVEY in stock.gears),
            (5, "the second survey's selectivity", stock.has_compositions(SECOND_SURVEY)),
            (6, "the second survey's q", f"index:{SECOND_SURVEY}" in stock.weights),
        ):
            if is_fitted and phases[place - 1] <= 0:
                raise file.whole_fault(
                    f"phase {place} is {phases[place - 1]:g}, which holds {what} at a value that no file gives. Make "
                    "it positive, and fix the value in parameter_rules after the import."
                )
        if self.is_in_equilibrium and phases[9] > 0:
            raise file.whole_fault(
                f"phase 10 is {phases[9]:g}, and an estimated historical F cannot be imported. Make it negative."
            )

    def _set_projection(self) -> None:
        self.stock.settings["recent_selectivity"] = "mean_of_scaled"
        if SURVEY in self.stock.gears:
            self.stock.settings["recruit_survey"] = SURVEY
            self.stock.notes.append(
                "B40% leaves out the year classes that the survey has barely seen, as the agency's second projection "
                "file does. To count them, remove the setting recruit_survey."
            )
