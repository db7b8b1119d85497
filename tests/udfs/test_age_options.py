"""Each option of the engine against a closed form, at parameters that are set and not fitted."""

from dataclasses import replace

import numpy as np
import pytest

from age_stock import AGES, STOCK, YEARS
from groundfish_udfs.age_structured.inputs import Gear, GearYear, ParameterRule
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.age_structured.report import fit_age_structured
from groundfish_udfs.autodiff import Compiled
from groundfish_udfs.errors import BadArgument

M, SIGMA = STOCK.settings.natural_mortality, STOCK.settings.sigma_r
DECAY = np.exp(-M * np.arange(1, len(AGES))) / np.append(np.ones(len(AGES) - 2), -np.expm1(-M))


def stock(fleet=None, **settings):
    gears = [fleet or STOCK.gears[0], *STOCK.gears[1:]]
    return replace(STOCK, settings=replace(STOCK.settings, **settings), gears=gears)


class Point:
    """A model at its starts, but for the parameters whose names begin as given."""

    def __init__(self, inputs, **values):
        self.model = AgeModel(inputs)
        self.names = np.array([p.name for p in self.model.parameters])
        self.x = np.array([p.start for p in self.model.parameters])
        for name, value in values.items():
            self.x[np.char.startswith(self.names, name)] = value
        self.terms = self.model.objective.components(self.x)
        self.numbers, self.selectivity = Compiled(
            [self.model.x], [self.model.population.numbers["all"], self.model.population.selectivity["a", "all"]]
        )(self.x)


def test_a_first_year_without_deviations_is_in_equilibrium():
    point = Point(stock(initial_deviations="none"), log_mean_initial=np.log(500))
    assert point.numbers[1:, 0] == pytest.approx(500 * DECAY) and "initial_ages" not in point.terms


@pytest.mark.parametrize(("pooled_age", "n_deviations"), [(None, 6), (8, 5)])
def test_the_first_year_may_take_the_mean_of_recruits_and_leave_its_plus_group_at_it(pooled_age, n_deviations):
    inputs = stock(initial_mean="recruits", initial_deviations="below_plus_group", pooled_age=pooled_age)
    point = Point(inputs, log_mean_recruits=np.log(700), initial_deviation=np.log(2))
    assert point.numbers[1:, 0] == pytest.approx(700 * DECAY * [2, 2, 2, 2, 2, 2, 1])
    assert np.char.startswith(point.names, "initial_deviation").sum() == n_deviations
    assert "log_mean_initial" not in point.names


@pytest.mark.parametrize(("initial_sum_to_zero", "factor"), [(None, 1), (False, 2)])
def test_the_first_year_may_be_free_of_the_sum_to_zero(initial_sum_to_zero, factor):
    inputs = stock(deviations_sum_to_zero=True, initial_sum_to_zero=initial_sum_to_zero)
    assert Point(inputs, initial_deviation=np.log(2)).numbers[1:, 0] == pytest.approx(1e6 * factor * DECAY)


def test_deviations_about_the_mean_cost_least_at_minus_half_the_variance():
    centre = -(SIGMA**2) / 2
    point = Point(
        stock(deviations_about_mean=True, unestimated_recruit_years=2),
        recruit_deviation=centre,
        initial_deviation=centre + SIGMA,
    )
    assert point.terms["recruitment"] == pytest.approx(18 * np.log(SIGMA))
    assert point.terms["initial_ages"] == pytest.approx(7 * (0.5 + np.log(SIGMA)))
    assert point.numbers[0, -3:] == pytest.approx(1e6 * np.exp([centre, 0, 0]))


@pytest.mark.parametrize("form", ["bicubic_spline", "cubic_spline"])
def test_selectivity_over_fewer_years_is_that_of_a_model_of_those_years(form):
    nodes = np.random.default_rng(1).normal(0, 0.5, 15 if form == "bicubic_spline" else 5)
    late = Point(stock(Gear("a", form, first_selectivity_year=1984, fixed_selectivity_years=2)), node=nodes)
    short = Point(stock(Gear("a", form), first_year=1984, last_year=1997), node=nodes)
    assert late.selectivity == pytest.approx(np.pad(short.selectivity, [(0, 0), (4, 2)], "edge"))
    shape = [name for name in short.terms if name.startswith(("dome", "level", "age_curvature", "year_"))]
    assert [late.terms[name] for name in shape] == pytest.approx([short.terms[name] for name in shape]) != []


def test_selectivity_is_constant_from_the_plateau():
    point = Point(stock(Gear("a", plateau_age=6)), a50=5, log_slope=0)
    assert point.selectivity[:, 0] == pytest.approx(1 / (1 + np.exp(5 - np.minimum(AGES, 6))))


def test_availability_multiplies_its_own_year_of_the_index():
    shares = np.linspace(0.1, 1, 10)
    rows = [GearYear("survey", year, share) for year, share in enumerate(shares.tolist(), 1990)]
    whole, part = Point(STOCK), Point(replace(STOCK, gear_years=rows))
    assert part.model.predict(part.x).indices[0] == pytest.approx(shares * whole.model.predict(whole.x).indices[0])


def test_a_year_may_have_its_own_error_of_catch():
    point = Point(replace(STOCK, gear_years=[GearYear("a", year, catch_sd=0.5) for year in YEARS[:5]]))
    squares = np.log(100 / point.model.predict(point.x).catches[0]) ** 2
    assert point.terms["catch:a"] == pytest.approx(2 * squares[:5].sum() + 200 * squares[5:].sum())


def test_free_f_deviations_and_normal_survey_errors_cost_their_squares():
    fleet = Gear("a", f_deviation_sd=2, f_sum_to_zero=False)
    inputs = replace(STOCK, gears=[fleet, STOCK.gears[1], replace(STOCK.gears[2], errors="normal")])
    point, observed = Point(inputs, f_deviation=1), np.array([row.value for row in STOCK.indices])
    errors = (observed - point.model.predict(point.x).indices[0]) / (0.1 * observed)
    assert point.terms["f_deviations:a"] == pytest.approx(20 / 8)
    assert point.terms["index:survey"] == pytest.approx(errors @ errors / 2)


@pytest.mark.parametrize(
    ("settings", "last"),
    [({}, 1999), ({"unaveraged_recruit_years": 2}, 1997), ({"recruit_survey": "survey"}, 1995)],
)
def test_young_year_classes_stay_out_of_the_recruits_to_average(settings, last):
    """The survey first selects over 0.1 at age 6, three years after recruitment, and 0.05 / M rounds to 1."""
    rules = [ParameterRule("a50[survey]", 7.5, True), ParameterRule("slope[survey]", 1, True)]
    inputs = stock(natural_mortality=0.08, **settings)
    inputs = replace(inputs, gears=[*inputs.gears[:2], Gear("survey", catchability=1)], parameter_rules=rules)
    assert fit_age_structured(inputs).state.recruitment[-1].year == last


def test_recent_selectivity_may_be_the_mean_of_curves_that_each_reach_one():
    fit = fit_age_structured(stock(Gear("a", "bicubic_spline", age_nodes=3), recent_selectivity="mean_of_scaled"))
    curves = np.array([row.selectivity for row in fit.selectivity if row.gear == "a"]).reshape(len(AGES), -1)[:, -5:]
    assert [row.selectivity for row in fit.state.at_age] == pytest.approx((curves / curves.max(axis=0)).mean(axis=1))


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (replace(STOCK, gear_years=[GearYear("survey", 1990, 0.5)]), r"no availability for survey in \[1991"),
        (replace(STOCK, gear_years=[GearYear("surveys", 1990, 0.5)]), "Did you mean 'survey'"),
        (stock(Gear("a", "bicubic_spline", first_selectivity_year=1998)), "2 years of selectivity"),
        (stock(Gear("a", plateau_age=11)), "plateau_age of 11"),
        (stock(recruit_survey="surveys"), "Did you mean 'survey'"),
    ],
)
def test_an_option_that_cannot_apply_is_refused(inputs, message):
    with pytest.raises(BadArgument, match=message):
        fit_age_structured(inputs)
