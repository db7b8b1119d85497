"""Agencies' extracts and projection files, imported as they stand."""

import csv
import shutil
from collections import Counter

import pytest
from pytest import approx

import groundfish
from groundfish.importers import Options, read_format, recognise
from helpers import edit, mapping, need_shared, one, run, succeed
from reference import SHARED

PROJECTIONS = SHARED / "more-stocks/data/native/projection"
SCENARIOS = {"highest": 1, "recent_f": 4, "none": 5, "ofl": 6, "highest_then_ofl": 7}
OPTIONS = {
    "goa_pop": "--catch 2023=30380.69 --catch 2024=31454 --catch 2025=29890",
    "goa_pollock": "",
    "ebs_pollock": "--unit kt --set draws=20000",  # so that the scenarios differ by the agency's sampling error alone
    "plaice": "--year 2021 --catch 15862 --catch 2022=11253 --recruits both",
    "bsai_nrs": "--unit kt --recruits female",
    "turbot_2014": "--catch 2014=1805 --catch 2015=3172",
    "sablefish": "--catch 2023=27160 --unit kt --recruits both",
}


def extract(name, form):
    need_shared()
    paths = [SHARED / "cases/files/agency" / f"{name}.csv"]
    assert recognise(paths) == form
    return read_format(form, paths, Options()).tables


def kit(name):
    need_shared()
    with (SHARED / f"more-stocks/expected/{name}.csv").open() as file:
        return list(csv.DictReader(file))


def test_catch_extracts():
    sums = Counter()
    for row in extract("akfin_catch", "akfin-catch")["catch"]:
        sums.update({(row["year"], key): row["catch_t"] for key in ("all", row["area"], row["fleet"])})
    assert [sums[1993, key] for key in ("all", "WG", "SE", "TRW")] == approx([4820.30, 901.69, 90.49, 4819.89])
    assert sum(row["catch_t"] for row in extract("wide_catch_by_area", "wide")["catch"]) / 21 == approx(838.516)
    by_target = extract("wide_catch_by_target", "wide")["catch"]
    assert sum(row["catch_t"] for row in by_target) == 8435 and len({row["fleet"] for row in by_target}) == 3
    assert extract("past_limits", "wide")["past_limits"][0] == {"year": 2011, "ofl_t": 528, "abc_t": 396, "tac_t": 150}


@pytest.mark.parametrize(
    ("name", "form", "count", "area", "year", "value", "cv"),
    [
        ("gap_biomass", "gap-biomass", 12, "299", 2024, 395.495, 0.455248),
        ("race_area_biomass", "gap-biomass", 11, "WESTERN GOA", 2023, 5992.1, 0.602738),
        ("race_total_biomass", "gap-biomass", 4, "total", 2023, 31758.2, 0.536848),
        ("rema_biomass", "rema", 5, "EYKT", 2015, 5302.222, 0.251665),
        ("rema_cpue", "rema", 3, "EBS Slope", 1997, 12477.94, 0.340965),
        ("wide_survey", "wide", 9, "AI", 2024, 11878, 0.424),
    ],
)
def test_survey_extracts(name, form, count, area, year, value, cv):
    found = {(row["area"], row["year"]): (row["value"], row["cv"]) for row in extract(name, form)["survey_indices"]}
    assert len(found) == count and found[area, year] == approx((value, cv), rel=2e-6)


def test_ages_with_years_across():
    tables = extract("wide_ages", "wide")
    last = {row["bin"]: row["value"] for row in tables["compositions"] if row["year"] == 2020}
    assert len(last) == 44 and last[45] == 0.0281 and sum(last.values()) == approx(1, abs=1e-3)
    assert tables["composition_samples"][-1].items() >= {"year": 2020, "sample_size": 273, "last_bin": 45}.items()


@pytest.fixture(scope="module")
def projected(tmp_path_factory):
    need_shared()
    folder = tmp_path_factory.mktemp("spm")
    for case, options in OPTIONS.items():
        succeed("import", PROJECTIONS / case, "--assessment", case, "--into", folder, *options.split())
    for case, options in (("plaice", "--catch 2021=15862"), ("ebs_pollock", "")):
        succeed("import", PROJECTIONS / case, "--assessment", f"bare {case}", "--into", folder, *options.split())
    return groundfish.build(folder)


@pytest.mark.parametrize("case", OPTIONS)
def test_projection_files_give_the_agencys_limits(projected, case):
    row = next(row for row in kit("projection_limits") if row["case"] == case)
    points = one(projected, "select f40, f35, b40_t from marts.reference_points where assessment = ?", case)
    assert points == approx([float(row[name]) for name in ("f40", "f35", "b40_t")], rel=1e-4)
    query = "select abc, ofl from marts.harvest_specs where assessment = ? and component = 'total' and year = ?"
    for ahead, error in ((1, 3e-4), (2, 3e-3)):
        wanted = float(row[f"abc_{ahead}"]), float(row[f"ofl_{ahead}"])
        assert one(projected, query, case, int(row["year"]) + ahead) == approx(wanted, rel=error)


def test_scenarios_take_the_given_catches(projected):
    found = mapping(projected, "select (assessment, scenario, year, quantity), mean from marts.projections")
    for row in kit("projection_scenarios"):
        for quantity in ("catch", "spawning_biomass"):
            mean = found[row["case"], SCENARIOS[row["scenario"]], int(row["year"]), quantity]
            assert mean == approx(float(row[f"{quantity}_t"]), rel=3e-4 if int(row["year"]) <= 2025 else 0.022), row


def test_serious_warnings_on_projection_files(projected):
    query = "select assessment, place from marts.warnings where is_serious order by all"
    assert projected.sql(query).fetchall() == [
        ("bare ebs_pollock", "stated_assumptions: units"),
        ("bare plaice", "stated_assumptions: recruits"),
        # Its failed year classes are real, and as far below the others as a slip of unit would put them.
        ("goa_pollock", "recruitment: recruits, 2016"),
        ("goa_pollock", "recruitment: recruits, 2022"),
        ("goa_pollock", "starting_numbers: by age, 8"),
    ]


def test_projection_files_that_mean_nothing_are_refused_by_name(tmp_path):
    need_shared()
    into = "--assessment", "a", "--into", tmp_path / "d"
    assert "starting at 321,603" in run("import", "spm", PROJECTIONS / "mixed_units", *into).stderr
    assert "--unit kt" in run("import", "spm", PROJECTIONS / "sablefish", "--catch", 27160, *into).stderr
    folder = shutil.copytree(PROJECTIONS / "goa_pollock", tmp_path / "p", copy_function=shutil.copyfile)
    edit(folder / "spm.dat", "\n3\n7", "\n5\n7")
    assert "the tier is 5" in run("import", folder, *into).stderr


def test_an_update_keeps_one_component_and_drops_last_years_catches(tmp_path):
    need_shared()
    into = "--assessment", "a", "--into", tmp_path
    succeed("import", PROJECTIONS / "goa_pop", *into, *OPTIONS["goa_pop"].split())
    assert "--update" in run("import", PROJECTIONS / "goa_pollock", *into).stderr
    succeed("import", PROJECTIONS / "goa_pollock", *into, "--update")
    query = "select list(abc order by year) from marts.harvest_specs where component = 'total'"
    assert one(groundfish.build(tmp_path), query) == approx([232543, 157687], rel=3e-3)


def test_a_two_sex_file_may_lack_the_males_maturity(tmp_path):
    need_shared()
    words, n_ages = (path := PROJECTIONS / "plaice/bsai_akp.dat").read_text().split(), 23
    del words[12 + 3 * n_ages : 12 + 4 * n_ages]
    (tmp_path / path.name).write_text(" ".join(words))
    assert read_format("spm", [tmp_path], Options(2021)) == read_format("spm", [path], Options(2021))


def test_pollock_under_the_sea_lion_line_has_no_abc(tmp_path):
    need_shared()
    words, n_ages = (PROJECTIONS / "goa_pollock/goa_wp.txt").read_text().split(), 10
    numbers = slice(12 + 5 * n_ages, 12 + 6 * n_ages)
    words[numbers] = [str(0.3 * float(word)) for word in words[numbers]]
    (tmp_path / "low.txt").write_text(" ".join(words))
    succeed("import", tmp_path / "low.txt", "--assessment", "a", "--into", tmp_path / "d", "--catch", "2023=40000")
    query = "select abc, ofl from marts.harvest_specs where component = 'total' and year = 2024"
    assert one(groundfish.build(tmp_path / "d"), query) == approx((0, 34569.6), rel=3e-4)
