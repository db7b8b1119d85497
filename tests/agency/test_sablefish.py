import pytest

from groundfish_udfs.mark_recapture import Marks, Period, TaggingSettings, fit_mark_recapture
from helpers import expected, mapping, one, rows
from reference import kit


def test_the_2016_forecast_is_the_memorandums(reference):
    found = rows(reference, "from marts.reproduction where computed_by = 'two_term'")
    assert len(found) == 6 and all(row["status"] == "matches" and not row["is_independent"] for row in found)
    assert [row["agreement"] for row in found if row["quantity"] == "f50_rate"] == ["exact"]
    assert all(abs(row["relative_error"]) < 5e-4 for row in found if row["quantity"] != "f50_rate")


def test_the_2016_abc_with_the_authors_plus_group_and_with_the_default(reference):
    abc_lb = mapping(reference, "select model, abc_lb from marts.forecasts where assessment = 'nsei_sablefish_2016'")
    assert abc_lb == pytest.approx({"two_term": 807692, "standard": 762940}, abs=0.5)


def test_the_printed_catch_rates(reference):
    grades = mapping(
        reference,
        """select computed_by, list(agreement) from marts.reproduction
        where assessment = 'nsei_sablefish_2016' and quantity = 'index' group by all""",
    )
    assert grades == {
        "survey_gam": ["exact"] * 2,
        "survey_gam_lb": ["within_1_percent"] * 2,
        "fishery": ["not_computed"] * 4,
    }


@pytest.mark.parametrize("year", [2016, 2018])
@pytest.mark.parametrize("model", ["two_term", "standard"])
def test_the_forecasts_equal_the_independent_ones(reference, year, model):
    ours = mapping(
        reference,
        "select quantity, value from intermediate.int_forecast__values where assessment = ? and computed_by = ?",
        f"nsei_sablefish_{year}",
        model,
    )
    names = (
        {"exploited_abundance_n": "exploited_fish"}
        | {f"f{x}": f"f{x}_rate" for x in (40, 45, 50)}
        | {f"abc_f{x}_lb": f"f{x}_catch_lb" for x in (40, 45, 50)}
    )
    for row in kit("sablefish/expected/forecast_abc", abc_year=year, plus_group=model):
        computed = ours[names.get(row["quantity"], row["quantity"])]
        assert computed == pytest.approx(float(row["value"]), rel=1e-5)
        if year == 2018 and row["published"]:
            assert computed == pytest.approx(float(row["published"]), rel=1e-4)


def test_the_ten_two_period_years(reference):
    assert one(
        reference,
        f"""
        select count(*), max(greatest(abs(estimate / abundance_at_marking_n - 1), abs(lower / lower95_n - 1),
            abs(upper / upper95_n - 1), abs(mean_abundance / mean_abundance_n - 1))) < 1e-5
        from {expected("sablefish/expected/mr_two_period")} join marts.mark_recapture using (year)
        where assessment = 'nsei_sablefish_tagging' and model = form""",
    ) == (20, True)


def test_marks_available_and_pooled_periods(reference):
    assert one(
        reference, "select marks_available from marts.mark_recapture where assessment = 'nsei_sablefish_marks'"
    ) == pytest.approx(5454.604886)
    days = [
        Period(float(row["day"]), int(row["examined_n"]), int(row["marks_seen_n"]))
        for row in kit("sablefish/data/mr_daily_2015_synthetic")
    ]
    for row in kit("sablefish/expected/mr_2015_synthetic"):
        accuracy = {"daily": None, "pooled": 0.01}.get(row["binning"], row["binning"].removeprefix("robson_regier_"))
        fit = fit_mark_recapture(
            [Marks(float(row["marks_available_n"]))],
            days,
            TaggingSettings(0.1, "printed", accuracy and float(accuracy)),
        )
        assert len(fit.periods) == int(row["periods"])
        assert (fit.estimate, fit.lower, fit.upper) == pytest.approx(
            [float(row[name]) for name in ("abundance_n", "lower95_n", "upper95_n")], rel=1e-5
        )


def test_life_history_equals_rs(reference):
    count, estimates, errors = one(
        reference,
        f"""
        select count(*), max(abs(ours.estimate / theirs.estimate - 1)), max(abs(ours.se / theirs.se - 1))
        from {expected("sablefish/expected/life_history")} theirs
        join (values ('length', 'growth', 'length_at_age'), ('weight', 'growth', 'weight_at_age'),
            ('weight_log_fixed_t0', 'growth_as_author', 'weight_at_age'), ('maturity_length_binomial', 'growth',
            'maturity_at_length'),
            ('maturity_age_binomial', 'growth', 'maturity_at_age'), ('maturity_age_least_squares',
            'growth_as_author', 'maturity_at_age')
        ) names (fit, model, curve) using (fit)
        join marts.life_history_parameters ours using (model, curve, sex, parameter) where n_fish = fish_n""",
    )
    assert count == 22 and estimates < 1e-4 and errors < 1e-4
    assert one(
        reference,
        f"""select count(*), max(greatest(abs(lower - lower95), abs(upper - upper95))) < 0.001
        from {expected("sablefish/expected/maturity_bootstrap")} join marts.life_history_curves on x = age
        where model = 'growth_as_author' and curve = 'maturity_at_age'""",
    ) == (19, True)


def test_the_survey_and_smooth_indices(reference):
    count, nominal, author, se = one(
        reference,
        f"""
        select count(*), max(abs(nominal - nominal_fish_per_hook)), max(abs(estimate - author_fish_per_hook)),
        max(abs(se / gam_se - 1))
        from {expected("sablefish/expected/survey_cpue")} join marts.cpue_indices using (year)
        where model = 'survey_gam'""",
    )
    assert count == 28 and nominal < 1e-7 and author < 1e-4 and se < 0.01
    assert (
        one(
            reference,
            f"""select max(abs(estimate / gam_lb_per_hook - 1))
        from {expected("sablefish/expected/survey_cpue")} join marts.cpue_indices using (year)
        where model = 'survey_gam_lb'""",
        )
        < 0.005
    )
    assert one(
        reference,
        f"""select count(*), max(abs(estimate / gam_fish_per_hook - 1)) < 0.005
        from {expected("sablefish/expected/smooth_gam")} join marts.cpue_indices using (year)
        where model = 'smooth_gam'""",
    ) == (19, True)


@pytest.mark.parametrize("model", ["corrected", "author"])
def test_the_two_sex_model(reference, model):
    count, worst = one(
        reference,
        f"""
        select count(*), max(abs(estimate / scale / value - 1)) from {expected("sablefish/expected/asa_time_series")} t
        join (values ('spawning_biomass_t', 'spawning_biomass', 1), ('total_abundance_thousands', 'abundance',
        1000)) n (theirs, ours, scale) on t.quantity = theirs
        join marts.time_series s on (s.model, s.quantity, s.year) = (t.model, ours, t.year)
        where t.model = '{model}'""",
    )
    assert count == 72 and worst < 1e-3


@pytest.mark.parametrize(("model", "lower_by"), [("corrected", 0.4), ("author", 1.0)])
def test_a_cold_start_finds_a_lower_minimum_with_much_the_same_biomass(reference, model, lower_by):
    objectives = mapping(reference, "select model, objective from marts.fits where starts_with(model, ?)", model)
    assert objectives[model] - objectives[f"{model}_cold_start"] == pytest.approx(lower_by, abs=0.02)
    spread = mapping(
        reference,
        """select year, max(estimate) / min(estimate) - 1 from marts.time_series
        where starts_with(model, ?) and quantity = 'spawning_biomass' group by all""",
        model,
    )
    assert round(spread[1980], 3) <= 0.027 and round(spread[2015], 3) <= 0.002


def test_jitter_says_loudly_that_the_kits_minimum_is_a_local_one(reference):
    assert "NOT THE BEST" in one(
        reference, "select message from marts.warnings where model = 'corrected' and is_serious"
    )
