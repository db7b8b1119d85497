"""The Gulf of Alaska program for northern rockfish: a data file, its control file and mat.dat."""

from dataclasses import dataclass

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
from groundfish_udfs.declare import Array

SERIES = ((FISHERY, "age"), (SURVEY, "age"), (FISHERY, "length"), (SURVEY, "length"), (SECOND_SURVEY, "length"))
N_CONTROLS, END_MARK, LARGEST_SAMPLE = 62, 42, 100
_OTHER_STOCKS = "The control files of the Gulf's other stocks have other lengths and orders, and cannot be imported."


@dataclass(frozen=True)
class _Prior:
    median: float
    sd: float
    is_estimated: bool

    @classmethod
    def read(cls, file: Numbers, name: str) -> "_Prior":
        return cls(file.number(f"the prior on {name}"), file.number(f"its sd for {name}"), _is_on(file, name))

    @property
    def rule(self) -> dict[str, object]:
        prior = {"prior": "lognormal_median", "prior_mean": self.median, "prior_sd": self.sd}
        return {"start": self.median, "is_fixed": not self.is_estimated} | (prior if self.is_estimated else {})


def _is_on(file: Numbers, name: str) -> bool:
    return file.whole(f"the phase of {name}", -99, 99) > 0


def _weight(file: Numbers, name: str) -> float:
    return file.between(f"the weight on {name}", 0, np.inf)


class _Controls:
    """The control file, in its own order."""

    def __init__(self, file: Numbers) -> None:
        file.word("the model's name")
        self.data_name = file.word("the data file's name")
        if (count := len(file.rest())) != N_CONTROLS:
            raise file.whole_fault(
                f"{count} values follow the two names, and the control file of Gulf of Alaska northern rockfish has "
                f"{N_CONTROLS}. {_OTHER_STOCKS}"
            )
        file.advice = _OTHER_STOCKS
        file.only("the form of recruitment (3 is a mean)", 3)
        file.wholes("a year of the stock-recruit fit", 2, 1800)
        self.is_about_mean = file.only("the form of the recruitment penalty", 1, 2) == 2
        for gear in (FISHERY, SURVEY):
            file.only(f"the form of the {gear}'s selectivity (2 is logistic)", 2)
        file.array("an unused selectivity option", 4)
        for name in ("F deviations", "mean F", "recruit deviations", "fishery selectivity", "survey selectivity"):
            if not _is_on(file, name):
                raise file.fault(
                    f"the phase of {name} is not above 0, and only a run that estimates it can be imported."
                )
        _is_on(file, "the second survey's selectivity")
        self.mortality = _Prior.read(file, "M")
        _Prior.read(file, "steepness")
        self.sigma = _Prior.read(file, "sigma R")
        self.catchabilities = [_Prior.read(file, "q"), _Prior.read(file, "the second survey's q")]
        if _is_on(file, "the sample sizes"):
            raise file.fault("the phase of the sample sizes is above 0, and estimated ones cannot be imported.")
        file.array("an unused likelihood option", 4)
        self.last_early_year = file.whole("the last year of the first catch period", 1800)
        self.early_catch, self.later_catch = (file.positive(f"the weight on {w} catch") for w in ("early", "later"))
        self.catch_rates = _weight(file, "catch rates")
        self.surveys = [_weight(file, f"the {gear}") for gear in (SURVEY, SECOND_SURVEY)]
        self.compositions = [_weight(file, f"{gear} {kind}s") for gear, kind in SERIES]
        self.recruitment = _weight(file, "recruitment")
        file.array("an unused selectivity penalty", 6)
        self.f_deviations = _weight(file, "F deviations")
        file.number("the unused penalty on mean selectivity")
        self.errors = "lognormal_cv" if file.number("the form of survey errors") > 1 else "normal"
        file.number("the start of mean recruitment")
        file.only("the weight that ties mean to unfished recruitment", 0)
        for kind in ("ages", "lengths"):
            file.only(f"the rule for the sample sizes of {kind} (6 is the root of fish times hauls)", 6)


def read(found: Found) -> Stock:
    controls = _Controls(found.control())
    stock = _read_data(found.data(controls.data_name), controls)
    _read_maturity(found.maturity(), stock)
    stock.settings |= {
        "natural_mortality": controls.mortality.median,
        "sigma_r": controls.sigma.median,
        "initial_mean": "recruits",
        "initial_deviations": "below_plus_group",
        "deviations_about_mean": controls.is_about_mean,
        "composition_epsilon": 1e-5,
    }
    stock.weights |= dict.fromkeys(("recruitment", "initial_ages"), controls.recruitment)
    if controls.mortality.is_estimated:
        stock.settings["mortality_form"] = "estimated"
        stock.add_rule("natural_mortality", **controls.mortality.rule)
    if controls.sigma.is_estimated:
        stock.add_rule("sigma_r", **controls.sigma.rule, lower=0.3, upper=10)  # the program's bounds
    stock.gears[FISHERY]["catch_sd"] = sd_of(controls.later_catch)
    if controls.f_deviations:
        stock.gears[FISHERY] |= {"f_deviation_sd": sd_of(controls.f_deviations), "f_sum_to_zero": False}
    for gear in stock.gears.keys() - {FISHERY}:
        stock.gears[gear] |= {"timing": 0, "errors": controls.errors}
    if {SURVEY, SECOND_SURVEY} <= stock.gears.keys():
        stock.gears[SECOND_SURVEY]["same_as"] = SURVEY
    return stock


def _read_data(file: Numbers, controls: _Controls) -> Stock:
    first_year = file.whole("the first year", 1800)
    stock = Stock(file.whole("the last year", first_year + 1))
    first_age, n_data_ages = file.whole("the first age", 0, 50), file.whole("the number of ages in the data", 3, 250)
    ages = range(first_age, first_age + file.whole("the number of ages", n_data_ages, 250))
    n_lengths = file.whole("the number of lengths", 1, 500)
    n_matrices = {kind: file.whole(f"the number of {kind} matrices", 1, 50) for kind in ("age", "length")}
    bins = {"age": list(ages[:n_data_ages]), "length": file.array("a length", n_lengths).tolist()}
    stock.settings |= {"first_age": first_age, "plus_age": ages[-1], "spawning_time": spawning_time(file)}
    stock.settings["unaveraged_recruit_years"] = first_age
    stock.tables["biology_at_age"] = [
        {"age": age, "weight_kg": file.positive("a weight at age") / 1000} for age in ages
    ]
    stock.add_catch(first_year, file.array("a catch", stock.end_year - first_year + 1).tolist())
    stock.tables["gear_years"] = [
        {"gear": FISHERY, "year": year, "catch_sd": sd_of(controls.early_catch)}
        for year in range(first_year, min(controls.last_early_year, stock.end_year) + 1)
    ]
    n_rates = file.whole("the number of catch rates", 0, 210)
    if n_rates and controls.catch_rates:
        raise file.fault(f"there are {n_rates} catch rates, which cannot be imported. Make their weight 0.")
    file.array("a catch rate or its year", 2, n_rates)
    for gear, weight, prior in zip((SURVEY, SECOND_SURVEY), controls.surveys, controls.catchabilities, strict=True):
        if stock.add_survey(Survey.read(file, gear), weight):
            stock.add_rule(f"q[{gear}]", **prior.rule)

    used: dict[str, set[int]] = {"age": set(), "length": set()}
    for (gear, kind), weight in zip(SERIES, controls.compositions, strict=True):
        years = composition_years(file, gear, kind)
        sizes = _sample_sizes(file, f"{gear} {kind}s", len(years))
        matrices = {file.whole(f"the matrix for {gear} {kind}s", 0, 50) for _ in years}
        used[kind] |= matrices if weight else set()
        if len(used[kind]) > 1 or not used[kind] <= set(range(1, n_matrices[kind] + 1)):
            raise file.fault(
                f"the {kind} compositions use the matrices {sorted(used[kind])}, and only one for all years can be "
                f"imported. Name the same one of the file's {n_matrices[kind]} throughout."
            )
        values = file.array(f"a {gear} {kind} composition", len(years), len(bins[kind]))
        # Only the data pool the oldest ages. Selectivity, the first year and the projection keep them apart.
        layout = {"last_bin": bins[kind][-1]} if kind == "age" and n_data_ages < len(ages) else {}
        stock.add_compositions(Compositions(gear, kind, years, bins[kind], values), sizes, weight, **layout)
    for table, kind in (("age_length", "length"), ("ageing_error", "age")):
        given = file.array(f"the {table} matrix", n_matrices[kind], len(ages), len(bins[kind]))
        if used[kind]:
            stock.add_matrix(table, ages, bins[kind], given[min(used[kind]) - 1])
    file.exactly("the mark that ends the file", END_MARK)
    return stock


def _sample_sizes(file: Numbers, series: str, n_years: int) -> Array:
    fish, hauls = (
        np.array([file.between(f"the {what} of {series}", 0, np.inf) for _ in range(n_years)])
        for what in ("fish", "hauls")
    )
    sizes = np.sqrt(fish * hauls)
    return LARGEST_SAMPLE * sizes / (sizes.max(initial=0) or 1)


def _read_maturity(file: Numbers, stock: Stock) -> None:
    n_ages = file.whole("the number of maturity ages", 1, 250)
    file.require_count(6 * n_ages, f"two collections have fish sampled, fish mature and weights at {n_ages} ages")
    for collection in ("first", "second"):
        rows = enumerate(file.array("a maturity sample", 3, n_ages).T.tolist(), 1)
        stock.tables["maturity_samples"] += [
            {"collection": collection, "age": age, "sampled": sampled, "mature": mature, "weight": weight}
            for age, (sampled, mature, weight) in rows
            if sampled > 0  # -9 is no sample
        ]
