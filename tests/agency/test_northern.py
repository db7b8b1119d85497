import pytest

from helpers import expected, mapping, one

QUANTITIES = """(values ('spawning_biomass_t', 'spawning_biomass', 1), ('total_biomass_t', 'biomass', 1),
    ('recruits_millions', 'recruitment', 1e6), ('full_f', 'fishing_mortality', 1)) names (theirs, ours, scale)"""


def summary(quantity_column="quantity"):
    return f"select {quantity_column}, value from {expected('northern/expected/fit_2019_summary')}"


def test_the_2019_series_and_standard_errors_are_the_agencys(reference):
    found = mapping(
        reference,
        f"""
        select ours, (count(*), max(abs(estimate / scale / value - 1)), max(abs(se / scale / std_error - 1)))
        from {expected("northern/expected/fit_2019_series")} t join {QUANTITIES} on t.quantity = theirs
        join marts.time_series s on s.quantity = ours and s.year = t.year
        where assessment = 'bsai_northern_2019' and model = 'base' group by all""",
    )
    assert len(found) == 4 and all(count == 43 and worst < 1e-4 for count, worst, _ in found.values())
    assert found["biomass"][2] < 0.01 and found["spawning_biomass"][2] < 0.01


def test_the_2019_objective_numbers_and_compositions(reference):
    base = "assessment = 'bsai_northern_2019' and model = 'base'"
    assert one(reference, f"select objective, n_parameters, reason from marts.fits where {base}") == (
        pytest.approx(488.44818, abs=1e-4),
        131,
        "converged; held at a bound: maturity_slope",
    )
    assert one(
        reference,
        f"""select count(*), max(abs(numbers / 1e6 / numbers_millions - 1)) < 1e-4
        from {expected("northern/expected/fit_2019_numbers_at_age")} join marts.numbers_at_age using (year, age)
        where {base}""",
    ) == (1634, True)
    assert one(
        reference,
        f"""select count(*), max(abs(predicted - predicted_proportion)) < 1e-5
        from {expected("northern/expected/fit_2019_compositions")} join marts.composition_fits using (year, bin)
        where {base} and series = gear || '_' || kind""",
    ) == (1228, True)


@pytest.mark.parametrize("series", ["fishery_age", "fishery_length", "survey_age"])
def test_the_2019_effective_sizes_and_next_weights(reference, series):
    theirs = mapping(reference, summary())
    ours = one(
        reference,
        """select nll, mean_sample_size, mean_effective_size, weight_ta1_1, weight_francis
        from marts.likelihood_components where assessment = 'bsai_northern_2019' and model = 'base'
        and component = ?""",
        ":".join(reversed(series.split("_"))),
    )
    names = ("nll", "mean_sample_size", "mean_effective_n", "next_weight_ta1_1", "next_weight_ta1_8")
    assert ours == pytest.approx([theirs[f"{name}_{series}"] for name in names], rel=1e-4)


@pytest.mark.parametrize("assessment", ["bsai_northern_2019", "bsai_northern_2019_spm"])
def test_the_2020_limits_and_the_agencys_projection(reference, assessment):
    assert one(
        reference, "select f40, b40_t from marts.reference_points where assessment = ?", assessment
    ) == pytest.approx((0.060877, 63940), rel=2e-5)
    limits = one(
        reference,
        "select abc, ofl from marts.harvest_specs where assessment = ? and component = 'total' and year = 2020",
        assessment,
    )
    assert limits == pytest.approx((16243, 19751), abs=2)
    count, worst = one(
        reference,
        f"""select count(*), max(abs(ours.mean / theirs.mean - 1))
        from {expected("northern/expected/projection_2019")} theirs join marts.projections ours using (scenario, year)
        where assessment = ? and theirs.quantity = ours.quantity || '_t' and theirs.mean > 0""",
        assessment,
    )
    assert count > 150 and worst < 0.015


@pytest.mark.parametrize("year", [2014, 2019])
@pytest.mark.parametrize("form", ["logistic", "double_logistic", "cubic_spline", "bicubic_spline"])
def test_the_selectivity_forms_match_the_agencys_runs(reference, year, form):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / scale / value - 1))
        from {expected("northern/expected/runs_series")} t join {QUANTITIES} on t.quantity = theirs
        join marts.time_series s on s.quantity = ours and s.year = t.year
        where t.assessment = {year} and run = '{form}' and s.assessment = 'bsai_northern_{year}'
        and model = replace('{form}', 'logistic', if('{form}' = 'logistic', 'base', 'logistic'))""",
    )
    assert count >= 150 and worst < 1e-3


def test_the_logistic_has_the_lowest_aic_in_2014(reference):
    gaps = mapping(
        reference,
        "select model, delta_aic from marts.model_comparison where assessment = 'bsai_northern_2014' "
        "and comparison_group = 'base'",
    )
    assert len(gaps) == 4 and min(gaps, key=gaps.get) == "base"


def test_the_2014_case_is_within_the_kits_distances_of_the_report(reference):
    errors = mapping(
        reference,
        f"""select ours, (round(100 * min(estimate / scale / value - 1), 1),
        round(100 * max(estimate / scale / value - 1), 1))
        from {expected("northern/expected/report_table12")} t join {QUANTITIES} on t.quantity = theirs
        join marts.time_series s on s.quantity = ours and s.year = t.year
        where assessment = 'bsai_northern_2014' and model = 'base' group by all""",
    )
    assert errors["spawning_biomass"][0] >= -2.7 and errors["spawning_biomass"][1] <= 4.4
    assert errors["biomass"][0] >= -2.6 and errors["biomass"][1] <= 5.1
    limits = mapping(
        reference,
        """select option, (abc, ofl) from marts.harvest_options
        where assessment = 'bsai_northern_2014' and component = 'total' and year = 2015""",
    )
    assert limits["recommended"] == pytest.approx((13156, 16154), abs=2)
    assert limits["reweighted"] == pytest.approx((12713, 15600), abs=2)


@pytest.mark.parametrize("year", [2014, 2019])
def test_ten_peels_match_the_agencys_runs(reference, year):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / value - 1))
        from {expected("northern/expected/runs_series")} t join marts.retrospectives r on run = 'peel_' || peel
        and r.year = t.year
        where t.assessment = {year} and r.assessment = 'bsai_northern_{year}' and r.quantity = 'spawning_biomass'""",
    )
    assert count == {2014: 325, 2019: 375}[year] and worst < 1e-3


def test_rho_sums_to_the_kits_figure_on_the_2014_inputs(reference):
    rho = one(
        reference,
        "select rho, rho_sum from marts.mohns_rho where assessment = 'bsai_northern_2014' "
        "and quantity = 'spawning_biomass'",
    )
    assert rho == pytest.approx((-0.137359, -1.37359), rel=1e-3)


def test_table_11_is_compared_and_mostly_not_reproduced(reference):
    assert one(
        reference,
        """select n_figures, n_matches, n_within_5_percent, n_differs, n_independent from marts.reproduction_summary
        where assessment = 'bsai_northern_2014'""",
    ) == (139, 39, 27, 73, 0)
    errors = mapping(
        reference, "select quantity, relative_error from marts.reproduction where source = 'Table 11, model 1'"
    )
    assert errors["n_parameters"] == 0 and abs(errors["nll[age:survey]"]) < 0.002
    assert errors["objective"] == pytest.approx(0.038, abs=0.0005)
