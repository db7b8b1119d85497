import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from groundfish_udfs import parallel
from groundfish_udfs.age_structured.inputs import Gear, ParameterRule
from groundfish_udfs.diagnostics import mcmc, run
from groundfish_udfs.diagnostics.run import DiagnosticOptions, diagnose, normality_p_value
from groundfish_udfs.diagnostics.subjects.age_structured import AgeSubject
from groundfish_udfs.diagnostics.subjects.production import ProductionSubject
from groundfish_udfs.diagnostics.subjects.random_walk import SmoothingSubject
from groundfish_udfs.errors import BadArgument
from groundfish_udfs.optimiser import NumericalHessian, Parameter, minimise
from groundfish_udfs.production.inputs import production_data
from groundfish_udfs.random_walk.inputs import Observation, SmoothingSettings, Stratum, smoothing_data
from tests.udfs.test_age_structured import STOCK
from tests.udfs.test_production import CATCHES, PRIOR, SURVEYS


def smoother(values, cv=0.1, second=()):
    survey = [Observation(1900 + i, value, cv) for i, value in enumerate(values)]
    return SmoothingSubject(smoothing_data(survey, SmoothingSettings(), [], list(second)))


def walk(n, seed=0):
    rng = np.random.default_rng(seed)
    return 100 * np.exp(rng.normal(0, 0.2, n).cumsum() + rng.normal(0, math.sqrt(math.log(1.01)), n))


def two_areas_with_one_q():
    def rows(scale, seed):
        noise = np.random.default_rng(seed).lognormal(0, 0.25, (2, 12))
        values = scale * noise * [walk(12, 1), walk(12, 2)]
        return [Observation(1900 + i, value, 0.1, "ab"[j]) for (j, i), value in np.ndenumerate(values)]

    settings = SmoothingSettings(process_error="shared", extra_cv=True, extra_cv_form="quadrature", second_weight=0.5)
    strata = [Stratum(area, catchability_group="both") for area in "ab"]
    return SmoothingSubject(smoothing_data(rows(1, 3), settings, strata, rows(0.02, 4)))


def doubled_last_year(subject):
    def double(rows, name, year):
        return [replace(row, **{name: 2 * getattr(row, name)}) if row.year == year else row for row in rows]

    year = subject.last_year
    if isinstance(subject, AgeSubject):
        inputs = subject.inputs
        return AgeSubject(
            replace(
                inputs,
                catches=double(inputs.catches, "catch_t", year),
                indices=double(inputs.indices, "value", year),
                compositions=double(inputs.compositions, "sample_size", year),
            )
        )
    name = "surveys" if isinstance(subject, ProductionSubject) else "points"
    return type(subject)(replace(subject.data, **{name: tuple(double(getattr(subject.data, name), "value", year))}))


SUBJECTS = {
    "mean_recruits": AgeSubject(STOCK),
    "a": ProductionSubject(production_data(CATCHES, SURVEYS, PRIOR)),
    "sigma[total]": smoother(walk(40)),
    "q[total]": smoother(
        walk(15), second=[Observation(1900 + i, value / 50 * (1 + i % 2 / 9), 0.1) for i, value in enumerate(walk(15))]
    ),
    "q[both]": two_areas_with_one_q(),
}


@pytest.mark.parametrize("name", SUBJECTS)
def test_nothing_from_a_later_year_reaches_a_peel_or_a_hindcast(name):
    options = DiagnosticOptions(peels=2, hindcast=True)
    first, second = (diagnose(subject, options) for subject in (SUBJECTS[name], doubled_last_year(SUBJECTS[name])))
    assert first.peel and [row.estimate for row in first.peel] == [row.estimate for row in second.peel]
    assert first.peel[-1].full_estimate != second.peel[-1].full_estimate
    assert second.hindcast[0].observed == 2 * first.hindcast[0].observed
    assert second.hindcast[0].predicted == pytest.approx(first.hindcast[0].predicted, rel=0.05)  # the catch is known


@pytest.mark.parametrize("name", SUBJECTS)
def test_a_profile_is_lowest_at_the_estimate_and_bends_as_the_standard_error_says(name):
    result = diagnose(SUBJECTS[name], DiagnosticOptions(profile_parameters=[name], profile_points=3, profile_width=0.2))
    left, middle, right = (point.nll for point in result.profile if point.component == "total")
    assert middle == pytest.approx(result.objective) and middle < min(left, right)
    assert left - 2 * middle + right == pytest.approx(0.2**2, rel=0.01)
    assert sum(point.nll for point in result.profile if point.component != "total") == pytest.approx(
        left + middle + right
    )


def test_a_tight_prior_pulls_its_parameter_to_its_mean():
    rule = ParameterRule("natural_mortality", is_fixed=False, prior="lognormal", prior_mean=0.15, prior_sd=0.5)
    result = diagnose(AgeSubject(replace(STOCK, parameter_rules=[rule])), DiagnosticOptions(prior_sds=[0.001]))
    (mortality,) = [row for row in result.prior if row.quantity == "natural_mortality"]
    assert mortality.estimate == pytest.approx(0.15, rel=1e-3) != mortality.base_estimate


def test_residuals_pass_under_the_true_smoother_and_fail_under_a_wrong_one():
    def p_value(values):
        return normality_p_value(
            [row.residual for row in diagnose(smoother(values), DiagnosticOptions(one_step_residuals=True)).residuals]
        )

    rng = np.random.default_rng(1)
    with_jumps = 100 * np.exp(np.cumsum(rng.normal(0, 3, 200) * (rng.random(200) < 0.08)) + rng.normal(0, 0.1, 200))
    assert p_value(walk(200)) > 0.05 and p_value(with_jumps) < 0.001


def test_composition_residuals_pass_under_the_true_model_and_fail_under_a_wrong_one():
    def p_value(inputs):
        residuals = diagnose(AgeSubject(inputs), DiagnosticOptions(one_step_residuals=True)).residuals
        return normality_p_value([row.residual for row in residuals if row.bin])

    truth = AgeSubject(
        replace(
            STOCK,
            compositions=[replace(STOCK.compositions[0], year=year, sample_size=1000) for year in range(1980, 2000)],
        )
    )
    simulated = truth.simulated(truth.model.fit().estimates, np.random.default_rng(1))[0].inputs
    assert p_value(simulated) > 0.05
    assert p_value(replace(simulated, gears=[Gear("a", "flat"), *simulated.gears[1:]])) < 0.001


def test_the_smoothers_self_test_is_unbiased_and_covers():
    recovered = diagnose(SUBJECTS["sigma[total]"], DiagnosticOptions(self_tests=100)).self_test
    assert np.mean([row.is_covered for row in recovered]) == pytest.approx(0.95, abs=0.015)
    assert np.median([row.relative_error for row in recovered]) == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("name", ["mean_recruits", "a", "q[both]"])
def test_the_other_self_tests_cover(name):
    recovered = diagnose(SUBJECTS[name], DiagnosticOptions(self_tests=15)).self_test
    assert np.mean([row.is_covered for row in recovered if row.quantity == "biomass"]) > 0.8


def test_an_extra_cv_in_quadrature_scales_the_residuals():
    residuals = diagnose(SUBJECTS["q[both]"], DiagnosticOptions(one_step_residuals=True)).residuals
    assert np.std([row.residual for row in residuals if row.series == "survey"]) == pytest.approx(1, abs=0.3)


def test_a_replicate_that_fails_is_a_row_with_its_reason():
    runs = diagnose(smoother(walk(4)), DiagnosticOptions(peels=4)).runs
    assert [each.converged for each in runs] == [True, True, False, False] and "single survey" in runs[2].reason


def test_one_core_and_two_give_identical_results(monkeypatch):
    options = DiagnosticOptions(jitters=4, self_tests=2)
    monkeypatch.setattr(parallel, "_WORTH_HELP_SECONDS", 0)
    monkeypatch.setenv("GROUNDFISH_CORES", "2")
    parallel._pool().submit(parallel._run_batch, diagnose, []).result()  # so that it is ready to take a share
    results = []
    for cores in "12":
        monkeypatch.setenv("GROUNDFISH_CORES", cores)
        results.append(diagnose(SUBJECTS["mean_recruits"], options))
    assert results[0] == results[1]
    assert [each.objective for each in results[0].runs[:4]] == pytest.approx([results[0].objective] * 4)


def test_mcmc_recovers_a_beta_a_gamma_and_a_normal_posterior():
    def nll(x):
        p, rate, z = x
        value = -3 * np.log(p) - 7 * np.log1p(-p) - 4 * np.log(rate) + 2 * rate + (z - 10) ** 2 / 18
        return value, np.array([7 / (1 - p) - 3 / p, 2 - 4 / rate, (z - 10) / 9])

    objective, parameters = (
        NumericalHessian(nll),
        [Parameter("p", 0.5, 0, 1), Parameter("rate", 1, 0), Parameter("z", 0)],
    )
    draws, divergences = mcmc.sample(objective, parameters, minimise(objective, parameters), 4000, 1)
    assert divergences == 0
    for values, exact in zip(draws.T, (stats.beta(4, 8), stats.gamma(5, scale=0.5), stats.norm(10, 3)), strict=True):
        assert exact.cdf(np.quantile(values, [0.025, 0.5, 0.975])) == pytest.approx([0.025, 0.5, 0.975], abs=0.025)


def test_without_the_extra_mcmc_names_the_install_command(monkeypatch):
    monkeypatch.setattr(run, "is_installed", lambda extra: False)
    with pytest.raises(BadArgument, match="pip install nutpie"):
        diagnose(SUBJECTS["sigma[total]"], DiagnosticOptions(mcmc_draws=100))
