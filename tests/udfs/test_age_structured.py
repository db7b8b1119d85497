from dataclasses import replace

import numpy as np
import pytest

from age_stock import AGES, STOCK, YEARS
from groundfish_udfs.age_structured.inputs import (
    Catch,
    Composition,
    Gear,
    MaturitySample,
    ParameterRule,
    Transition,
    Weight,
)
from groundfish_udfs.age_structured.model import AgeModel
from groundfish_udfs.age_structured.report import fit_age_structured
from groundfish_udfs.errors import BadArgument
from groundfish_udfs.optimiser import central_differences
from groundfish_udfs.projection.scenarios import ProjectionSettings, project_stock


def series(fit, quantity):
    assert fit.summary.converged, fit.summary.reason
    return np.array([point.estimate for point in fit.summary.series if point.quantity == quantity])


def with_catch(change):
    return replace(STOCK, catches=[replace(row, catch_t=change(row)) for row in STOCK.catches])


def test_two_fleets_are_both_removed():
    fit = fit_age_structured(STOCK)
    removed = sum(
        row.numbers * 0.2 * row.age / 1000 * row.fishing_mortality / (z := row.fishing_mortality + 0.2) * -np.expm1(-z)
        for row in fit.numbers
    )
    assert removed / len(YEARS) == pytest.approx(150, rel=0.005)


def test_shuffled_rows_and_a_late_index_give_the_same_fit():
    shuffled = replace(
        STOCK,
        **{name: getattr(STOCK, name)[::-1] for name in ("gears", "biology", "catches", "indices", "compositions")},
    )
    assert fit_age_structured(shuffled).summary == fit_age_structured(STOCK).summary


def test_the_same_data_times_1000_give_estimates_times_1000():
    scaled = replace(
        with_catch(lambda row: 1000 * row.catch_t),
        indices=[replace(row, value=1000 * row.value) for row in STOCK.indices],
    )
    assert series(fit_age_structured(scaled), "biomass") == pytest.approx(
        1000 * series(fit_age_structured(STOCK), "biomass"), rel=1e-6
    )


def test_leading_years_with_no_catch_and_a_closed_last_year_still_give_limits():
    fit = fit_age_structured(with_catch(lambda row: row.catch_t * (1985 <= row.year < 1999)))
    assert series(fit, "fishing_mortality")[[*range(5)]].min() >= 0
    assert np.isfinite([[point.estimate, point.se, point.upper] for point in fit.summary.series]).all()
    assert sorted(point.year for point in fit.summary.series if point.estimate == 0) == [*range(1980, 1985), 1999]
    limits = project_stock(fit.state, ProjectionSettings(catch_t=0, draws=20)).limits[0]
    assert 0 < limits.abc < limits.ofl


def test_a_flat_relative_index_and_constant_catch_give_a_reason_and_no_state():
    flat = replace(
        STOCK,
        gears=[Gear("a", "flat"), Gear("b", "flat"), Gear("survey", "flat")],
        compositions=[],
        indices=[replace(row, value=5) for row in STOCK.indices],
    )
    fit = fit_age_structured(flat)
    assert not fit.summary.converged and fit.summary.reason and fit.state is None and not fit.summary.series


@pytest.mark.parametrize("m", [0.02, 0.49])
def test_unfished_numbers_and_fewer_length_bins_than_ages_equal_a_hand_calculation(m):
    inputs = replace(
        STOCK,
        settings=replace(STOCK.settings, natural_mortality=m),
        catches=[Catch("a", year, 1e-9) for year in YEARS],
        compositions=[Composition("survey", "length", 1990, 50, [10, 20], [1, 1])],
        age_length=[Transition(age, 10 if age < 5 else 20, 1.0) for age in AGES],
    )
    model = AgeModel(inputs)
    x = np.array([-50 if p.name.startswith("log_mean_f") else p.start for p in model.parameters])
    assert model.quantities(x)["abundance"] == pytest.approx(1e6 / -np.expm1(-m))
    assert model.predict(x).compositions[0].ravel() == pytest.approx([-np.expm1(-2 * m), np.exp(-2 * m)])


@pytest.mark.parametrize("form", ["logistic", "double_logistic", "cubic_spline", "bicubic_spline"])
def test_the_gradient_and_hessian_agree_with_finite_differences(form):
    inputs = replace(
        STOCK,
        settings=replace(STOCK.settings, mortality_form="random_walk", reader_sd_intercept=0.5, plus_group="two_term"),
        gears=[Gear("a", form, by_sex=True), Gear("b", same_as="a"), Gear("survey", timing=0.5, extra_sd="quadrature")],
        biology=[replace(row, sex=sex) for row in STOCK.biology for sex in ("female", "male")],
        maturity_samples=[MaturitySample(age, 20, 2 * age) for age in AGES],
    )
    model = AgeModel(inputs)
    x = model.cold_start() + np.random.default_rng(1).normal(0, 0.05, len(model.parameters))
    objective = model.objective
    assert objective.value_and_gradient(x)[1] == pytest.approx(
        central_differences(lambda z: objective.value_and_gradient(z)[0], x), rel=1e-5, abs=1e-4
    )
    assert objective.hessian(x) == pytest.approx(
        central_differences(lambda z: objective.value_and_gradient(z)[1], x), rel=1e-4, abs=1e-3
    )


@pytest.mark.parametrize("method", ["ta1_1", "ta1_2", "francis"])
def test_reweighting_ends_where_the_implied_weight_is_the_weight(method):
    fit = fit_age_structured(
        replace(
            STOCK,
            settings=replace(STOCK.settings, reweighting=method),
            compositions=[
                replace(
                    row,
                    values=np.random.default_rng(row.year)
                    .multinomial(20, np.array(row.values) / sum(row.values))
                    .tolist(),
                )
                for row in STOCK.compositions
            ],
        )
    )
    (ages,) = [row for row in fit.components if row.component == "age:a"]
    assert ages.weight == pytest.approx(getattr(ages, f"weight_{method}"), rel=2e-4) and ages.weight < 0.9


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"biology": STOCK.biology[:3] + STOCK.biology[4:]}, "biology_at_age has no weight_kg at age 6"),
        ({"gears": STOCK.gears[::2]}, "'b' has no row in gears"),
        ({"parameter_rules": [ParameterRule("natural_mortallity", 0.1)]}, "Did you mean 'natural_mortality'"),
        ({"weights": [Weight("index:surveys", 2)]}, "Did you mean 'index:survey'"),
        (
            {"parameter_rules": [ParameterRule("natural_mortality", prior="lognormal", prior_mean=0.1, prior_sd=0.1)]},
            "has a prior but is fixed",
        ),
    ],
)
def test_incomplete_inputs_are_refused(change, message):
    with pytest.raises(BadArgument, match=message):
        fit_age_structured(replace(STOCK, **change))
