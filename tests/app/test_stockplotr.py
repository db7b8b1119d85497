"""The long table, selected as stockplotr's plots select it: by a pattern in the label, an era, and the first module."""

import polars as pl
import pytest

import groundfish
from helpers import mapping, one

# Each plot's pattern and era, and the labels that it should be left with.
PLOTS = {
    "index": ("index", None, {"index_observed", "index_predicted"}),
    "landings": ("landings", None, {"landings_observed"}),
    "catch_comp": ("catch|landings", "time", {"catch_at_age"}),
    "biomass": ("^biomass$", "time", {"biomass"}),
    "biomass_at_age": ("^biomass", "time", {"biomass_at_age"}),
    "abundance_at_age": ("abundance", "time", {"abundance"}),
    "spawning_biomass": ("^spawning_biomass$", "time", {"spawning_biomass"}),
    "recruitment": ("recruitment", "time", {"recruitment"}),
    "recruitment_deviations": ("recruitment_deviations", "time", {"recruitment_deviations"}),
    "fishing_mortality": ("^fishing_mortality$", "time", {"fishing_mortality"}),
    "natural_mortality": ("natural_mortality", None, {"natural_mortality"}),
    "selectivity": ("selectivity", None, {"selectivity_at_age"}),
}
BY_AGE = {"catch_comp", "biomass_at_age", "abundance_at_age", "natural_mortality", "selectivity"}
AGED = {"example_rockfish": "base", "example_sablefish": "two_sex", "example_yelloweye": "ages"}


@pytest.fixture(scope="module")
def tables(built_in_path, tmp_path_factory):
    folder = groundfish.export(built_in_path, tmp_path_factory.mktemp("stockplotr"), format="stockplotr")
    numeric = {"year": pl.Int64, "age": pl.Int64, "estimate": pl.Float64}
    return {
        path.stem.removesuffix("_stockplotr"): pl.read_csv(path, infer_schema=False, schema_overrides=numeric)
        for path in folder.glob("*.csv")
    }


def selected(table, plot, module=None):
    pattern, era, _ = PLOTS[plot]
    rows = table.filter(pl.col("label").str.contains(pattern), pl.col("era") == era if era else True)
    return rows.filter(module_name=module or rows["module_name"][0])


def yearly(rows):
    return dict(rows.group_by("year").agg(pl.col("estimate").sum()).rows())


@pytest.mark.parametrize("plot", PLOTS)
def test_each_plot_finds_its_own_rows_and_no_others(tables, plot):
    for name in AGED:
        rows = selected(tables[name], plot)
        assert set(rows["label"]) == PLOTS[plot][2], name
        assert set(rows["age"].is_not_null()) == {plot in BY_AGE}, name


def test_no_row_stands_twice_and_no_total_beside_its_areas(tables):
    for name, table in tables.items():
        assert (
            not table.select("module_name", "label", "era", "year", "fleet", "area", "sex", "age").is_duplicated().any()
        ), name
        kinds = table.group_by("module_name", "label", "fleet").agg(n=pl.col("area").is_null().n_unique())
        assert set(kinds["n"]) <= {1}, name
        assert table.filter(pl.col("label").str.ends_with("_msy"))["label"].is_unique().all()


def test_the_model_behind_the_limit_comes_first(built_in, tables):
    name = "example_slope_rockfish"
    limit = one(built_in, "select max(biomass) from marts.harvest_specs where assessment = ?", name)
    assert yearly(selected(tables[name], "biomass"))[2024] == pytest.approx(limit)
    assert set(selected(tables[name], "index")["module_name"]) == {"with_longline"}


@pytest.mark.parametrize(("name", "model"), AGED.items())
def test_ages_sum_to_the_models_own_biomass_and_catch(built_in, tables, name, model):
    table = tables[name]
    by_age, whole = yearly(selected(table, "biomass_at_age")), yearly(selected(table, "biomass", model))
    assert by_age == pytest.approx({year: whole[year] for year in by_age})
    predicted = yearly(selected(table, "landings", f"{model}_catch").filter(label="landings_predicted"))
    assert yearly(selected(table, "catch_comp")) == pytest.approx(predicted)
    caught = mapping(
        built_in, "select year, sum(catch_t) from marts.catch_detail where assessment = ? group by 1", name
    )
    assert yearly(selected(table, "landings")) == pytest.approx(caught)
    assert set(selected(table, "recruitment")["unit"]) == {"fish"}
