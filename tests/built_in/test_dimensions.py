"""What a BI user relies on: dimensions, the catalogue, totals and units."""

import re

import pytest

from groundfish.building.plan import current_plan
from groundfish.project import input_schema
from helpers import mapping, marts, one, rows

# Names that say their unit, or that of a rate per year or a count, or that they have none.
SAYS_ITS_UNIT = re.compile(
    r"(.*_)?(t|lb|kg|km2|cm|mm|m|deg|years|points|fish|t_per_year|per_km2|per_hook|per_haul|skates|size|draws)"
    r"|(.*_)?(f|z|f\d\d|f_abc|f_ofl|f_msy|growth_k|mortality|rate|max_age|day|harmonic_mean|arithmetic_mean)"
    r"|.*(share|ratio|proportion|probability|chance|relative|residual|selectivity|maturity|cv|_over_|weight|rho).*"
    r"|.*(nll|objective|aic|bic|rmse|sdnr|mase|gradient|coverage|chi_|p_value|sigma_r).*|p|detection|retained|alpha"
)
# The errors of a rate or a share, standardised residuals, and columns that take the unit of a row's series or term.
TAKES_ANOTHERS_UNIT = {
    "mortality_estimates": ["se"],
    "sex_compositions": ["se"],
    "residual_tests": ["mean", "sd"],
    "one_step_residuals": ["bin"],
    "cpue_effects": ["x", "effect", "se"],
}


@pytest.fixture(params=["built_in", "reference"])
def database(request):
    return request.getfixturevalue(request.param)


def columns_of(database, kind):
    query = """select table_name, list(column_name) from duckdb_columns()
        where schema_name = 'marts' and data_type like ? group by all"""
    return mapping(database, query, kind)


def test_every_key_is_in_its_dimension(database):
    test = current_plan().steps["every_key_is_in_its_dimension"].sql
    assert database.sql(test).fetchall() == []
    assert test.count("anti join") == one(database, "select count(*) from relationships") > 100
    assert database.sql(test.replace('"marts"."areas"', "(from areas where not is_total)")).fetchall()


def test_the_catalogue_lists_every_other_mart_with_its_count(built_in):
    counts = {name: len(table) for name, table in marts(built_in).items() if name != "catalogue"}
    assert mapping(built_in, "select mart, n_rows from catalogue") == counts, "List it in macros/catalogue.sql."
    assert not rows(built_in, "from catalogue where '' in (subject, grain, description) or grain = 'None'")


def test_each_method_has_its_name_in_words(built_in):
    sql = one(built_in, "select compiled_sql from run.models where name = 'models'")
    assert [name for name in input_schema().tables["models"].columns["method"].values if f"('{name}'," not in sql] == []
    assert (
        one(built_in, "select area_name from areas where assessment = 'seo_dsr_2015' and area = 'EYKT'")
        == "East Yakutat"
    )


def test_a_total_beside_its_parts_is_flagged(database):
    every = columns_of(database, "%")
    for mart, names in columns_of(database, "VARCHAR").items():
        for name in names if "assessment" in names and "is_total" not in every[mart] else ():
            owner = "assessment, model" if "model" in names else "assessment"
            mixed = f"select 1 from {mart} group by {owner} having count(distinct \"{name}\" = 'total') = 2"
            assert not rows(database, mixed), f"{mart}.{name}"
    parts, totals = (
        one(database, f"select sum(abc) from harvest_specs where {side}") for side in ("not is_total", "is_total")
    )
    assert parts == pytest.approx(totals)


def test_a_sport_group_that_holds_another_is_flagged(built_in):
    assert rows(built_in, "select distinct species_group from sport_regional_totals where is_total") == [
        {"species_group": "dsr"}
    ]


def test_every_quantity_has_its_unit(database):
    texts = columns_of(database, "VARCHAR")
    for mart, names in columns_of(database, "DOUBLE").items():
        if units := [name for name in texts[mart] if name.endswith("unit")]:
            unknown = " or ".join(f"{name} is null" for name in units)
            known_elsewhere = {
                "life_history_parameters": "converged",
                "what_if_limits": "abc is not null",
                "executive_summary": "text is null and value is not null",
            }
            assert not rows(database, f"from {mart} where ({unknown}) and {known_elsewhere.get(mart, 'true')} limit 3")
        else:
            silent = {name for name in names if not SAYS_ITS_UNIT.fullmatch(name)}
            assert silent == set(TAKES_ANOTHERS_UNIT.get(mart, ())), mart


def test_a_quantitys_unit_is_that_of_its_series(database):
    query = "select distinct quantity, unit from {} where quantity in (select quantity from time_series)"
    known = set(database.sql(query.format("time_series")).fetchall())
    for mart in ("retrospectives", "reproduction"):
        assert {row for row in database.sql(query.format(mart)).fetchall() if "index" not in row[0]} <= known


def test_each_limits_biomass_is_in_one_flagged_row(database):
    found = rows(
        database,
        """select limits.assessment, limits.biomass * assessed_share as biomass, list(series.estimate) as found
        from harvest_specs as limits
        inner join staging.stg_components as components using (assessment, component)
        left join time_series as series
            on (series.assessment, series.model, series.year) = (limits.assessment, limits.model, limits.biomass_year)
                and series.is_behind_limit
        where limits.model is not null and components.option = 'recommended'
        group by limits.assessment, limits.component, limits.year, biomass, assessed_share""",
    )
    assert len(found) > 10 and [row for row in found if row["found"] != [pytest.approx(row["biomass"])]] == []
