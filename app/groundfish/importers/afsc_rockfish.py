"""The Alaska Fisheries Science Center's age-structured model for Bering Sea and Aleutian Islands rockfish: its data
file, such as nork_b.dat, its control file, and compweights.ctl. Weights are in grams and catch in tonnes."""

import math
from collections import defaultdict
from pathlib import Path

import numpy as np

from groundfish.importers import Imported, Options
from groundfish.importers.admb import Numbers
from groundfish.writing import Row, Tables, setting_rows
from groundfish_udfs.errors import GroundfishError

SERIES = (("fishery", "age"), ("fishery", "length"), ("survey", "age"), ("survey", "length"))
FORMS = {1: "logistic", 2: "double_logistic", 3: "bicubic_spline", 4: "cubic_spline"}
# Constants that the agency's program holds in its code.
F_PENALTY, MATURITY_WEIGHT, FULL_SELECTION_AGE = 0.1, 0.01, 15
MATURITY_RULES = [
    {"parameter": "maturity_intercept", "start": -5.5, "lower": -6, "upper": -5},
    {"parameter": "maturity_slope", "start": 0.65, "lower": 0.5, "upper": 0.7},
]


def read(paths: list[Path], options: Options) -> Imported:
    data = _one(
        paths, "data file (.dat)", [p for p in paths if p.suffix.lower() == ".dat" and "proj" not in p.name.lower()]
    )
    controls = [path for path in paths if path.suffix.lower() == ".ctl"]
    weights = _one(paths, "compweights.ctl", [path for path in controls if "weight" in path.name.lower()])
    control = _one(paths, "control file (.ctl)", [path for path in controls if path != weights])
    reader = _Reader()
    reader.read_data(Numbers(data))
    reader.read_controls(Numbers(control), Numbers(weights))
    tables = reader.tables
    tables["models"] = [{"model": "base", "method": "age_structured"}, {"model": "projection", "method": "projection"}]
    tables["settings"] = setting_rows(**reader.settings) + setting_rows("projection", source_model="base")
    tables["gears"] = [reader.fishery, reader.survey]
    tables["components"] = [{"component": "stock", "tier": 3, "model": "projection"}]
    note = "Maturity is bounded to northern rockfish values, as by the agency. For another stock, edit parameter_rules."
    return Imported(options.year or reader.last_year, dict(tables), [note])


def _one(paths: list[Path], what: str, found: list[Path]) -> Path:
    if len(found) != 1:
        raise GroundfishError(
            f"afsc-rockfish needs one {what}, and found {len(found)} among {', '.join(p.name for p in paths)}."
        )
    return found[0]


class _Reader:
    def __init__(self) -> None:
        self.tables: Tables = defaultdict(list)
        self.settings: Row = {
            "mortality_form": "estimated",
            "deviations_sum_to_zero": True,
            "initial_ages": "decayed",
            "composition_epsilon": 1e-13,
        }
        self.fishery: Row = {"gear": "fishery", "f_deviation_sd": math.sqrt(0.5 / F_PENALTY)}
        self.survey: Row = {"gear": "survey", "errors": "lognormal_cv", "lengths_at_start": True}
        self.sampled_years: list[list[int]] = []
        self.last_year = 0

    def read_data(self, file: Numbers) -> None:
        first_year, _, end_year = file.wholes("a year", 3, 1800)
        peeled = file.whole("the years to peel", 0, 50)
        self.last_year = end_year - peeled
        n_ages, n_data_ages = (
            file.whole("the number of ages", 3, 250),
            file.whole("the number of ages in the data", 3, 250),
        )
        ages, data_ages = file.wholes("an age", n_ages), file.wholes("an age in the data", n_data_ages)
        file.only("the number of selected ages", n_data_ages)
        file.only("the age of recruitment", ages[0])
        lengths = file.array("a length", file.whole("the number of lengths", 1, 500)).tolist()
        years = file.wholes("a fishery year", file.whole("the number of fishery years", 1, 210), 1800)
        catch = dict.fromkeys(range(first_year, years[0]), 0.0) | dict(
            zip(years, file.array("a catch", len(years)), strict=True)
        )
        self.tables["catch"] = [{"year": year, "fleet": "fishery", "catch_t": tonnes} for year, tonnes in catch.items()]
        self.settings |= {"first_age": ages[0], "pooled_age": data_ages[-1], "plus_age": ages[-1]} | (
            {"last_year": self.last_year} if peeled else {}
        )

        survey_years = file.wholes("a survey year", file.whole("the number of surveys", 1, 210), 1800)
        biomass, sd, _, _ = file.array("a survey value", 4, len(survey_years))
        self.tables["survey_indices"] = [
            {"survey": "survey", "year": y, "value": b, "se": s, "unit": "t"}
            for y, b, s in zip(survey_years, biomass, sd, strict=True)
        ]
        for table, name, bins in (("ageing_error", "read_age", ages), ("age_length", "length_cm", lengths)):
            cells = np.ndenumerate(file.array(f"the {table} matrix", len(bins), n_ages))
            self.tables[table] = [{"age": ages[j], name: bins[i], "probability": p} for (i, j), p in cells if p]
        for gear, kind in SERIES:
            sampled = file.wholes(
                f"a year of {gear} {kind}s", file.whole(f"the number of years of {gear} {kind}s", 0, 210), 1800
            )
            bins = data_ages if kind == "age" else lengths
            cells = np.ndenumerate(file.array(f"a {gear} {kind} composition", len(sampled), len(bins)))
            self.tables["compositions"] += [
                {"gear": gear, "kind": kind, "year": sampled[i], "bin": bins[j], "value": p} for (i, j), p in cells if p
            ]
            self.sampled_years.append(sampled)
        weight, landed = file.array("a weight at age", 2, len(years), n_ages) / 1000
        # The last year's weights also serve any year that is added later, and any before the fishery.
        self.tables["biology_at_age"] = [
            {
                "year": years[i] if years[i] != years[-1] else None,
                "age": ages[j],
                "weight_kg": kg,
                "fishery_weight_kg": landed[i, j],
            }
            for (i, j), kg in np.ndenumerate(weight)
        ]
        self._read_options(file)
        self._read_maturity(file)

    def _read_options(self, file: Numbers) -> None:
        self.settings["spawning_time"] = (file.whole("the spawning month", 1, 12) - 1) / 12
        file.only("the option for the first year's ages", 3)
        file.only("the historical catch", 0)
        file.only("the recruitment option", 1)
        self.settings |= {
            "unestimated_recruit_years": file.whole("the fixed recruitment years", 0, 50),
            "sigma_r": file.number("sigma R"),
        }
        for parameter in ("q[survey]", "natural_mortality"):
            mean, cv = file.array(f"the prior on {parameter}", 2)
            self.tables["parameter_rules"].append(
                {"parameter": parameter, "start": mean, "prior": "lognormal", "prior_mean": mean, "prior_sd": cv}
            )
        self.settings["natural_mortality"] = mean
        self.fishery["selectivity"] = FORMS[int(file.only("the selectivity form", *FORMS))]
        file.only("the number of selectivity blocks", 1)
        file.whole("the first year of selectivity", 1800)
        file.only("the years of fixed selectivity", 0)
        file.array("the block's year and unused sigmas", 5)
        year_nodes, age_nodes = file.whole("the year nodes", 2, 30), file.whole("the age nodes", 2, 30)
        if "spline" in self.fishery["selectivity"]:
            self.fishery["age_nodes"] = age_nodes
        if self.fishery["selectivity"] == "bicubic_spline":
            self.fishery["year_nodes"] = year_nodes
        file.only("the option that ties fishery to survey selectivity", 0)
        file.array("its unused sigmas", 2)

    def _read_maturity(self, file: Numbers) -> None:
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
        self.tables["maturity_samples"] = [row | {"weight": weights.get(row["age"], 1)} for row in rows]
        self.tables["parameter_rules"] += MATURITY_RULES

    def read_controls(self, file: Numbers, series_weights: Numbers) -> None:
        file.array("a phase or the harmonic mean flag", 9)
        if file.only("the option for the survey's selectivity", 0, 3):
            self.survey["full_age"] = FULL_SELECTION_AGE
        for (gear, kind), years in zip(SERIES, self.sampled_years, strict=True):
            sizes = file.array(f"the hauls of {gear} {kind}s", len(years))
            self.tables["composition_samples"] += [
                {"gear": gear, "kind": kind, "year": y, "sample_size": n} for y, n in zip(years, sizes, strict=True)
            ]
        lambdas = file.array("a likelihood weight", 15)
        file.require_end()
        if lambdas[2] <= 0:
            raise file.fault("the weight on catch must be above 0.")
        self.fishery["catch_sd"] = math.sqrt(0.5 / lambdas[2])
        weights = {
            "recruitment": lambdas[0],
            "initial_ages": lambdas[0],
            "index": lambdas[1],
            "maturity": MATURITY_WEIGHT,
        }
        weights |= dict(zip(("dome", "age_curvature", "year_change", "year_curvature"), lambdas[7:11], strict=True))
        for (gear, kind), years, weight in zip(
            SERIES, self.sampled_years, lambdas[11:] * series_weights.array("a series weight", 4), strict=True
        ):
            weights |= {f"{kind}:{gear}": weight} if years else {}
        self.tables["likelihood_weights"] = [{"component": name, "weight": weight} for name, weight in weights.items()]
