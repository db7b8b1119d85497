"""The built-in assessments against the figures that their reports print."""

import pytest

from helpers import mapping, one


def test_shortraker_limits(built_in):
    limits = one(
        built_in,
        """select biomass, abc, ofl from marts.harvest_specs
        where assessment = 'bsai_shortraker_2012' and component = 'total' and year = 2013""",
    )
    assert limits == pytest.approx((16447, 370, 493), rel=0.005)


def test_shortraker_table_8_and_objective(built_in):
    count, worst = one(
        built_in,
        """select count(*), max(abs(relative_error)) from marts.reproduction
        where assessment = 'bsai_shortraker_2012' and source = 'Table 8' and quantity = 'biomass'""",
    )
    assert count == 33 and worst < 0.025
    objectives = mapping(built_in, "select model, objective from marts.fits where assessment = 'bsai_shortraker_2012'")
    assert (objectives["production"], objectives["production_2010"]) == pytest.approx((-63.037653, -57.67514), abs=1e-5)


def test_dsr_limits_and_allocation(built_in):
    tier, biomass, abc, ofl = one(
        built_in,
        """select tier, biomass, abc, ofl from marts.harvest_specs
        where assessment = 'seo_dsr_2015' and component = 'total' and year = 2016""",
    )
    assert tier == "4+6" and biomass == pytest.approx(10559, rel=0.005)
    assert (abc, ofl) == pytest.approx((231, 364), abs=1)
    tac = mapping(
        built_in,
        """select sector, tac_t from marts.tac_allocation
        where assessment = 'seo_dsr_2015' and option = 'recommended' and year = 2016""",
    )
    assert tac == pytest.approx({"total": 224, "commercial": 188, "recreational": 36}, abs=1)


def test_dsr_appendix_a(built_in):
    count, worst = one(
        built_in,
        """select count(*), max(abs(relative_error)) from marts.reproduction
        where assessment = 'seo_dsr_2015' and source like 'Table A%' and quantity = 'density'""",
    )
    assert count == 66 and worst < 3e-4


def test_neither_stock_was_overfished_last_year(built_in):
    status = mapping(
        built_in, "select assessment, (catch_year, catch_t, ofl_t, is_overfishing) from marts.stock_status"
    )
    assert status["bsai_shortraker_2012"] == (2011, 334, 524, False)
    assert status["seo_dsr_2015"] == (2014, 148, 438, False)


def test_every_printed_figure_that_has_its_inputs_is_computed_and_every_miss_explained(built_in):
    assert not built_in.sql("from marts.reproduction where status != 'matches' and note is null").fetchall()
    lacking = mapping(built_in, "select source, count(*) from marts.reproduction where computed is null group by all")
    assert lacking == {"Table of recreational removals": 12}
    assert one(built_in, "select status from marts.reproduction where published = 346 and year = 2016") == "erratum"


def test_limits_and_area_shares_follow_from_their_own_columns(built_in):
    count, worst = one(
        built_in,
        """select count(*), max(greatest(abs(abc - f_abc * biomass), abs(ofl - f_ofl * biomass)))
        from marts.harvest_specs where tier in ('4', '5')""",
    )
    assert count >= 10 and worst < 1e-9
    assert (
        one(
            built_in,
            """select max(abs(areas.abc_t - abc * biomass_t / whole))
        from (select *, sum(biomass_t) over (partition by assessment, component, year) as whole
        from marts.abc_apportionment) areas
        join marts.harvest_specs using (assessment, component, year)""",
        )
        < 1e-9
    )


def test_the_areas_of_a_complex_hold_its_tier_6_part(built_in):
    where = "where assessment = 'seo_dsr_2015' and year = 2016"
    total = one(built_in, f"select abc from marts.harvest_specs {where} and component = 'total'")
    assert one(built_in, f"select sum(abc_t) from marts.abc_apportionment {where}") == pytest.approx(total, rel=1e-12)
    assert one(built_in, f"select min(basis) from marts.abc_apportionment {where} and component = 'tiger'") == (
        "other_components"
    )
