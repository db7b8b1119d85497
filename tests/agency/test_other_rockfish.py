"""Bering Sea and Aleutian ocean perch and Gulf northern rockfish, from their native files."""

import shutil

import pytest

from groundfish.importers import Options, afsc_rockfish, imported_assessment, read_format
from groundfish_udfs.errors import GroundfishError
from helpers import edit, expected, mapping, need_shared, one, rows
from reference import SHARED
from stocks import Stock, build_all

NATIVE = SHARED / "more-stocks/data/native"
PERCH, GULF = NATIVE / "bsai_pop", NATIVE / "goa_northern"


def near(value):
    return pytest.approx(value, rel=1e-4)


def imported(folder, **options):
    return Stock(imported_assessment("stock", "afsc-rockfish", [folder], Options(**options)).tables)


def copy(source, folder):
    need_shared()
    return shutil.copytree(source, folder, copy_function=shutil.copyfile)


def third_form(folder, second_survey=1, selectivity="3\n2\n1964\n0\n1964 1991"):
    """The perch run in the layout for other rockfish, with the agency's fitted maturity and a mistyped age."""
    copy(PERCH, folder)
    maturity = (folder / "popproj.dat").read_text().splitlines()[13] + " 1" * 6
    data = folder / "pop_b.dat"
    edit(data, "\n4\n2\n0\n1\n3\n", f"\n{maturity}\n4\n3\n0\n1\n3\n")
    edit(data, "3\n2\n1964\n0\n1964 1991", selectivity)
    edit(data, "44 45 46", "44 45 45")
    data.write_text(data.read_text().partition("\n5\n5\n44\n")[0] + "\n5\n5\n1 0.05 0.03\n" + "1000 " * 86)
    lines = (folder / "pop18.ctl").read_text().splitlines()[:17]
    weights = [1, 1, 500, 0, 0, 0, 0, 10, 10, 300, 300, 1, 1, 1, 1, *[second_survey] * 3]
    (folder / "pop18.ctl").write_text("\n".join([*lines, *map(str, weights)]))
    (folder / "compweights.ctl").rename(folder / "compweights1.ctl")
    (folder / "compweights_new_ta11.ctl").write_text("9 9 9 9 9 9")
    return folder


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    need_shared()
    folder, perch = tmp_path_factory.mktemp("rockfish"), imported(PERCH)
    diagnostics = {"peels": 1, "jitters": 1, "self_tests": 1}
    return build_all(
        {
            "bsai_pop": perch.set("base", **diagnostics),
            "goa_northern": imported(GULF).set("base", **diagnostics),
            "third": imported(third_form(folder / "third")),
            "one_survey": imported(third_form(folder / "one", 0, "1\n1\n1960\n0\n1960"), catch_t=40000),
            "unshared": perch.drop("gear_years", lambda row: row["year"] == 2018),
        }
    )


@pytest.mark.parametrize(
    ("name", "limits", "points", "parameters"),
    [
        (
            "bsai_pop",
            (2019, 50593, 61066),
            (408485, 0.078588, 258295, 1980, 2015),
            {"natural_mortality": 0.055832, "q[survey]": 1.17588, "q[second_survey]": 1.43591},
        ),
        (
            "goa_northern",
            (2019, 4528.8, 5401.6),
            (38647, 0.060626, 30480, 1979, 2016),
            {"natural_mortality": 0.059244, "q[survey]": 0.670203},
        ),
    ],
)
def test_the_native_files_give_the_agencys_figures(built, name, limits, points, parameters):
    stock = built[name]
    assert (stock.year, stock.abc, stock.limits[0]["ofl"]) == near(limits) and not stock.serious
    (found,) = stock.mart("reference_points")
    assert (found["spawning_biomass_t"], found["f40"], found["b40_t"]) == near(points[:3])
    assert (found["first_recruit_year"], found["last_recruit_year"]) == points[3:]
    estimates = {row["parameter"]: row["estimate"] for row in stock.mart("parameters")}
    assert {key: estimates[key] for key in parameters} == near(parameters)


def test_the_terms_of_the_perch_objective(built):
    terms = {row["component"]: row["nll"] for row in built["bsai_pop"].mart("likelihood_components")}
    agency = {
        "index:survey": 8.88747,
        "index:second_survey": 1.33741,
        "age:fishery": 233.057,
        "length:fishery": 232.942,
        "age:survey": 142.229,
        "length:survey": 12.8756,
        "age:second_survey": 74.5168,
        "dome:fishery": 95.4762,
        "f_deviations:fishery": 7.10885,
    }
    assert {name: terms[name] for name in agency} == near(agency)


def test_biomass_in_every_year(built):
    query = f"""
        select stock, max(abs(estimate / biomass_t - 1))
        from {expected("more-stocks/expected/age_structured_series")} as agency
        inner join marts.time_series as ours on (stock, agency.year) = (assessment, ours.year)
        where quantity = 'biomass' group by all"""
    errors = mapping(built["bsai_pop"].connection, query)
    assert len(errors) == 2 and max(errors.values()) < 1e-4


def test_gulf_spawning_biomass_on_1_january(built):
    query = """
        select sum(row.numbers * row.weight_kg * row.maturity) / 2000
        from (select unnest(state.at_age) as row from intermediate.int_age_structured__fits where assessment = ?)"""
    assert one(built["goa_northern"].connection, query, "goa_northern") == near(39819)


def test_the_diagnostics_run_with_the_options(built):
    connection = built["bsai_pop"].connection
    runs = rows(connection, "from marts.diagnostic_runs")
    assert len(runs) == 6 and all(run["converged"] for run in runs), runs


def test_the_third_form_is_the_perch_model_with_its_own_first_year_f_and_maturity(built, tmp_path):
    third, perch = imported(third_form(tmp_path / "third")).tables, imported(PERCH).tables

    def differences(table, key, value):
        ours, theirs = ({row[key]: row.get(value) for row in tables[table]} for tables in (third, perch))
        return {name: ours.get(name) for name in ours | theirs if ours.get(name) != theirs.get(name)}

    for table in ("catch", "survey_indices", "gear_years", "compositions", "composition_samples", "ageing_error"):
        assert third[table] == perch[table]
    assert differences("settings", "setting", "value") == {"initial_ages": "decayed", "initial_deviations": None}
    assert differences("likelihood_weights", "component", "weight") == {"initial_ages": 1, "maturity": None}
    assert [perch["gears"][0], *third["gears"][1:]] == [
        third["gears"][0] | {"f_sum_to_zero": False},
        *perch["gears"][1:],
    ]
    maturity = {row["age"]: row["maturity"] for row in third["biology_at_age"]}
    assert (maturity[3], maturity[46]) == (0.011765, 1) and "maturity_samples" not in third
    assert built["third"].abc > 0 and not built["third"].serious


def test_a_survey_with_weights_of_zero_is_left_out_and_a_given_catch_is_taken(built):
    stock = built["one_survey"]
    assert {row["survey"] for row in stock.mart("index_fits")} == {"survey"} and not stock.serious
    assert stock.mart("reference_points")[0]["catch_t"] == 40000


def test_a_survey_year_without_its_availability_is_refused(built):
    assert "has no value for survey of unshared in 2018" in built["unshared"].refusal


def test_the_files_of_a_run_are_recognised_and_a_projection_file_is_not(tmp_path):
    need_shared()
    for folder in (PERCH, GULF, SHARED / "northern/data/native"):
        assert afsc_rockfish.recognises(list(folder.iterdir()))
    (tmp_path / "binary.dat").write_bytes(bytes(range(256)))
    others = [*NATIVE.glob("projection/*/*"), *NATIVE.glob("smoothing/*"), *NATIVE.glob("*/*proj.dat")]
    assert not afsc_rockfish.recognises([*others, tmp_path / "binary.dat", tmp_path / "absent.dat", tmp_path])


@pytest.mark.parametrize(
    ("source", "name", "old", "new", "message"),
    [
        (GULF, "goa_nr_2018.ctl", "\n4.3\n", "\n4.3\n1\n1\n", "64 values .* Gulf's other stocks"),
        (GULF, "goa_nr_2018.ctl", "\n1977\n5\n", "\n5\n1977\n", "first catch period is 5.* Gulf's other stocks"),
        (GULF, "goa_nr_2018.ctl", "dat\n3\n", "dat\n2\n", "form of recruitment"),
        (GULF, "goa_nr_2018.dat", "\n1 1 1", "\n2 1 1", r"use the matrices \[1, 2\]"),
        (GULF, "goa_nr_2018.dat", "\n0.9579 ", "\n0.9579 0 ", "mark that ends the file .* ageing_error matrix"),
        (GULF, "mat.dat", "45\n", "44\n", "at 44 ages"),
        (PERCH, "pop_b.dat", "\n4\n2\n0\n", "\n4\n1\n0\n", "option for the first year's ages is 1"),
        (PERCH, "pop_b.dat", "\n4\n2\n0\n", "\n4\n2\n900\n", "historical catch is 900"),
        (PERCH, "pop_b.dat", "\n3\n2\n1964", "\n1\n2\n1964", "logistic curve that changes by block"),
        (PERCH, "pop_b.dat", " 0.797 0.800", " 0.797", "selectivity form|prior"),
        (PERCH, "pop18.ctl", "\n176\n", "\n", r"18 \+ 30 \+ 11 \+ 1 \+ 6 \+ 1 sample sizes and 15 weights"),
        (PERCH, "pop18.ctl", "7\n-1\n", "7\n2\n", "estimated historical F"),
        (PERCH, "pop18.ctl", "1\n3\n3\n", "1\n3\n-3\n", "holds the survey's selectivity"),
    ],
)
def test_what_cannot_be_represented_is_refused_by_name(tmp_path, source, name, old, new, message):
    folder = copy(source, tmp_path / "run")
    edit(folder / name, old, new)
    with pytest.raises(GroundfishError, match=f"{name}.*({message})"):
        read_format("afsc-rockfish", [folder], Options())
