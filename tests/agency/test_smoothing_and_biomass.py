import pytest

from helpers import expected, mapping, one

CASES = ["single", "multi", "zeros_missing", "zeros_constant", "cpue", "extra_cv", "cpue_summed", "zeros_tweedie"]


@pytest.mark.parametrize("case", CASES)
def test_estimates_and_standard_errors_equal_remas(reference, case):
    missing, worst = one(
        reference,
        f"""
        with theirs as (
            select case_id, stratum as area, 'biomass' as quantity, year, biomass_t as value, sd_log
            from {expected("survey-smoothing/expected/biomass_by_stratum")}
            union all select case_id, 'total', 'biomass', year, biomass_t, sd_log
            from {expected("survey-smoothing/expected/total_biomass")}
            union all select case_id, cpue_stratum, 'second_index', year, relative_population_weight, sd_log
            from {expected("survey-smoothing/expected/cpue_by_stratum")}
        )
        select count(*) - count(estimate), max(greatest(abs(estimate / value - 1), abs(se / estimate / sd_log - 1)))
        from theirs left join (from marts.time_series where assessment = 'smoothing_{case}')
        using (area, quantity, year)
        where case_id = '{case}'""",
    )
    assert missing == 0 and worst < 1e-4
    missing, worst = one(
        reference,
        f"""
        select count(*) - count(ours.se), max(greatest(abs(ours.estimate / theirs.estimate - 1),
        abs(ours.se / ours.estimate / se_transformed - 1)))
        from {expected("survey-smoothing/expected/parameters")} theirs
        left join marts.parameters ours on assessment = 'smoothing_' || case_id
        and ours.parameter = case theirs.parameter
            when 'process_sd' then 'sigma[' || parameter_group || ']' when 'q' then 'q[' || parameter_group || ']'
            when 'extra_biomass_cv' then 'extra_cv' else 'second_extra_cv' end
        where case_id = '{case}' and theirs.parameter not in ('marginal_nll', 'tweedie_p')""",
    )
    assert missing == 0 and worst < 1e-4


def test_apportionment(reference):
    shares = mapping(reference, "select area, share from marts.abc_apportionment where assessment = 'smoothing_multi'")
    assert shares == pytest.approx({"CGOA": 0.4522, "EGOA": 0.3486, "WGOA": 0.1992}, abs=5e-5)


def test_an_imported_rwout_gives_the_agencys_biomass(reference):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / biomass_t - 1))
        from {expected("survey-smoothing/expected/rwout_ai_shortraker")} join marts.time_series using (year)
        where assessment = 'ai_shortraker_2016'""",
    )
    assert count == 37 and worst < 1e-4


def test_the_production_model_equals_the_independent_one(reference):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / if(quantity = 'biomass', biomass_t, f) - 1))
        from {expected("shortraker/expected/reference_fit")} join marts.time_series using (year)
        where assessment = 'bsai_shortraker_2012' and model = 'production' and end_year = 2012
            and quantity in ('biomass', 'fishing_mortality')""",
    )
    assert count == 67 and worst < 1e-5


def test_area_shares_and_exploitation(reference):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(share / proportion - 1))
        from {expected("shortraker/expected/area_exploitation")} theirs join marts.area_exploitation ours
        on ours.year = theirs.year and area = subarea[:3] and assessment = 'bsai_shortraker_2012'""",
    )
    assert count == 36 and worst < 1e-6
    above_m = reference.sql("""select area, year from marts.area_exploitation
        where assessment = 'bsai_shortraker_2012' and year between 2004 and 2011
        and exploitation_rate > 0.03""").fetchall()
    assert set(above_m) == {("EBS", 2004), ("EBS", 2005), ("EBS", 2007), ("EBS", 2010), ("WAI", 2011)}


def test_surplus_production_between_surveys(reference):
    count, worst = one(
        reference,
        f"""
        select count(*), max(abs(ours.surplus_production_t_per_year - theirs.surplus_production_t_per_year))
        from {expected("shortraker/expected/surplus_production")} theirs join marts.surplus_production ours
        using (basis, start_year)
        where assessment = 'bsai_shortraker_2012' and model = 'production'""",
    )
    assert count == 11 and worst < 1e-3


def test_the_agencys_biomass_workbook(reference):
    # The workbook rounds the normal quantile to 1.645, which lowers its limit by 2.5e-5.
    biomass = one(reference, "select distinct biomass from marts.harvest_specs where assessment = 'seo_dsr_2021'")
    assert biomass == pytest.approx(13688.742, rel=3e-5)
