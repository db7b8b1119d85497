"""Stock Synthesis runs and projection files, imported and built, against the agencies' and an independent reading."""

import csv
import re
import shutil

import pytest

from groundfish.importers import Options, imported_assessment, read_format, recognise
from groundfish_udfs.errors import GroundfishError
from helpers import need_shared
from reference import SHARED
from stocks import Stock, build_all

KIT = SHARED / "stock-synthesis"
RUNS = ["flathead_2024", "skate_2023", "hake_2019", "simple_small", "simple_3.30.13", "simple_3.24"]
FILES = ["spm_flathead_2024", "spm_skate_2023", "spm_turbot_2020"]


@pytest.fixture(autouse=True, scope="module")
def _shared():
    need_shared()


def expected(table, case):
    rows = csv.DictReader((KIT / "expected" / f"{table}.csv").read_text().splitlines())
    return [row for row in rows if row["case"] == case]


def report(case):
    return KIT / "data" / "runs" / case / "Report.sso"


def stock(case, path=None):
    later = {2025: 11148.0} if "flathead" in case else {}
    if case in RUNS:
        return Stock(imported_assessment(case, "ss3", [path or report(case)], Options(catches_t=later)).tables)
    (catch_t,) = [float(row["value"]) for row in expected("limits", case) if row["quantity"] == "catch_t"]
    options = Options(int(case[-4:]), catch_t=catch_t, catches_t=later)
    return Stock(imported_assessment(case, "spm", [KIT / "data" / "spm" / f"{case[4:]}.dat"], options).tables)


def edited(folder, edit, case="flathead_2024"):
    """A copy of a run, with edit(section, words) applied to each line."""
    section, lines = "", []
    for line in report(case).read_text().splitlines():
        words = line.split()
        if len(words) > 1 and words[1].startswith("report:"):
            section = words[0]
        lines.append(" ".join(edit(section, words) or words) if words else "")
    (path := folder / "Report.sso").write_text("\n".join(lines) + "\n")
    return path


def scaled(words, start, factor, stop=None):
    return [*words[:start], *(repr(float(word) * factor) for word in words[start:stop]), *words[stop or len(words) :]]


def in_grams(section, words):
    if section == "AGE_SELEX" and words[0] in ("Fecund", "bodywt"):
        return scaled(words, 7, 1e3)
    where = {"MEAN_BODY_WT(Begin)": (3, 1e3), "NUMBERS_AT_AGE": (12, 1e-3), "TIME_SERIES": (7, 1e-3, 8)}
    return scaled(words, *where[section]) if section in where and words[0].isdigit() else None


def already_halved(section, words):
    return scaled(words, 6, 0.5, 7) if section == "TIME_SERIES" and words[0].isdigit() else None


def without_forecast(section, words):
    return ["#"] if section in ("TIME_SERIES", "NUMBERS_AT_AGE") and "FORE" in words else None


@pytest.fixture(scope="module")
def built(_shared, tmp_path_factory):
    stocks = {case: stock(case) for case in RUNS + FILES}
    stocks["grams"] = stock("flathead_2024", edited(tmp_path_factory.mktemp("grams"), in_grams))
    stocks["halved"] = stock("hake_2019", edited(tmp_path_factory.mktemp("halved"), already_halved, "hake_2019"))
    stocks["no_forecast"] = stock(
        "skate_2023", edited(tmp_path_factory.mktemp("short"), without_forecast, "skate_2023")
    )
    for case in ("flathead_2024", "spm_flathead_2024"):  # the expected scenarios take no catch of next year
        stocks[f"{case}_free"] = stocks[case].set("projection", next_year_catch_in_scenarios=False)
    stocks["no_b100"] = stocks["flathead_2024"].set("projection", b100_t=None)
    return build_all(stocks)


@pytest.mark.parametrize("case", RUNS + FILES)
def test_limits_and_reference_points(built, case):
    outcome = built[case]
    assert outcome.refusal is None and outcome.serious == ({"overfished"} if case.startswith("simple_3") else set())
    (points,) = outcome.mart("reference_points")
    means = {(row["quantity"], row["year"]): row["mean"] for row in outcome.mart("projections", "scenario = 1")}
    limits = {row["year"]: row for row in outcome.mart("harvest_specs", "component != 'total'")}
    for row in expected("limits", case):
        quantity, year, ahead = row["quantity"], int(row["year"]), int(row["year"]) - points["year"]
        if quantity.startswith("is_"):
            assert points[quantity] == (row["value"] == "true")
            continue
        if ahead:
            found = limits[year][quantity.removesuffix("_t")]
        elif quantity == "first_year_f":
            found = means["fishing_mortality", year]
        elif quantity == "recent_f":
            (last,) = outcome.mart("projections", f"(scenario, quantity, year) = (4, 'fishing_mortality', {year + 5})")
            found = last["mean"]
        else:
            found = points[quantity]
        # The agency's second year of flathead rests on doubled recruits, and its first on a rounded file.
        is_other_case = row["source"] == "agency" and "flathead" in case
        tolerance = (1.5e-3 if ahead == 2 else 4e-4) if is_other_case else (3e-4 if ahead == 2 else 2e-5)
        assert found == pytest.approx(float(row["value"]), rel=tolerance), row


@pytest.mark.parametrize("case", RUNS + FILES)
def test_scenarios(built, case):
    outcome = built.get(f"{case}_free", built[case])
    means = {(row["scenario"], row["year"], row["quantity"]): row["mean"] for row in outcome.mart("projections")}
    for row in expected("scenarios", case):
        tolerance = (
            0.005 if row["source"] == "agency" else {"hake_2019": 0.09, "spm_turbot_2020": 0.05}.get(case, 0.016)
        )
        for column, quantity in (("catch_t", "catch"), ("spawning_biomass_t", "spawning_biomass")):
            if row[column]:
                found = means[int(row["scenario"]), int(row["year"]), quantity]
                assert found == pytest.approx(float(row[column]), rel=tolerance), row


@pytest.mark.parametrize("case", RUNS)
@pytest.mark.parametrize(
    ("mart", "table", "keys", "values"),
    [
        ("time_series", "time_series", ["quantity", "year"], ["estimate", "se"]),
        ("index_fits", "index_fits", ["survey", "year"], ["observed", "cv", "predicted", "residual"]),
        ("likelihood_components", "likelihoods", ["component"], ["nll"]),
    ],
)
def test_the_runs_own_results_are_in_the_marts(built, case, mart, table, keys, values):
    found = {tuple(str(row[key]) for key in keys): row for row in built[case].mart(mart, "is_fitted_elsewhere")}
    wanted = {tuple(row[key] for key in keys): row for row in expected(table, case)}
    if total := wanted.pop(("TOTAL",), None):
        assert sum(row["nll"] for row in found.values()) == pytest.approx(float(total["nll"]), rel=5e-6)
    assert found.keys() == wanted.keys()
    for key, row in wanted.items():
        for value in values:
            assert found[key][value] == (pytest.approx(float(row[value]), rel=1e-5) if row[value] else None), key


def test_grams_and_millions_change_nothing(built):
    for mart, column in (("harvest_specs", "abc"), ("projections", "mean"), ("time_series", "estimate")):
        usual, grams = ([row[column] for row in built[case].mart(mart)] for case in ("flathead_2024", "grams"))
        assert grams == pytest.approx(usual, rel=1e-9)


def test_a_run_that_counts_only_females_or_has_no_forecast_is_read_alike(built):
    assert built["no_forecast"].abc == pytest.approx(built["skate_2023"].abc, rel=1e-4)
    # The edit leaves the run's own B100% whole, so only the spawners can be compared.
    spawners = [built[case].mart("reference_points")[0]["spawning_biomass_t"] for case in ("halved", "hake_2019")]
    assert spawners[0] == pytest.approx(spawners[1], rel=1e-6)


def test_b100_can_be_emptied(built):
    (points,) = built["no_b100"].mart("reference_points")
    recruits = built["no_b100"].mart("time_series", "quantity = 'recruitment' and year between 1977 and 2020")
    assert points["mean_recruits"] == pytest.approx(sum(row["estimate"] for row in recruits) / len(recruits))


@pytest.mark.parametrize(
    ("folder", "cause"),
    [
        ("areas_and_seasons", "2 areas and 2 seasons and 2 growth patterns"),
        ("harvest_rates", "harvest rates"),
        ("discards", "discards that survive"),
        ("eggs", "eggs"),
    ],
)
def test_other_kinds_of_run_are_refused(folder, cause):
    with pytest.raises(GroundfishError, match=f"{cause}.*cannot represent"):
        read_format("ss3", [KIT / "data" / "refused" / folder], Options())


def a_further_morph(section, words):
    if section == "NUMBERS_AT_AGE" and words[:3] == ["1", "1", "1"] and words[7] == "2009":
        return [*words[:6], "3", *words[7:]]


def more_females(section, words):
    if section == "NUMBERS_AT_AGE" and words[:3] == ["1", "1", "1"]:
        return scaled(words, 12, 1.2, 13)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda _, words: words[0] == "Retro_year:" and [words[0], "2020"], "retrospective peel"),
        (more_females, "54.5% female"),
        (a_further_morph, "several platoons or settlements"),
        (lambda _, words: words[0] == "AGE_SELEX" and ["#"], "no section AGE_SELEX"),
        (lambda _, words: words[0] == "bodywt" and scaled(words, 7, 1.01), "catch in 2022 comes to"),
        (lambda _, words: words[0] == "Fecund" and scaled(words, 7, 0.99), "spawning biomass in 2022 comes to"),
        (lambda s, words: s == "Natural_Mortality" and words[0] == "1" and scaled(words, 12, 1.1), "survivors of"),
    ],
)
def test_an_edited_run_is_refused_with_its_cause(tmp_path, edit, cause):
    with pytest.raises(GroundfishError, match=cause):
        read_format("ss3", [edited(tmp_path, edit, "simple_small")], Options())


def test_a_file_cut_short_is_refused(tmp_path):
    text = report("simple_small").read_text()
    within_weights = re.search(r"^MEAN_BODY_WT\(Begin\)", text, re.MULTILINE).end() + 900
    for end in (0, len(text) // 10, len(text) // 2, within_weights):
        (path := tmp_path / "Report.sso").write_text(text[:end])
        with pytest.raises(GroundfishError, match="cut short"):
            read_format("ss3", [path], Options())


def test_a_runs_folder_and_the_options(tmp_path):
    for name in ("Report.sso", "CompReport.sso", "starter.ss"):
        shutil.copyfile(report("simple_small"), tmp_path / name)
    assert recognise([tmp_path]) == "ss3"
    settings = read_format("ss3", [tmp_path], Options(2022, catch_t=100)).tables["settings"]
    assert {"model": "projection", "setting": "catch_t", "value": 100} in settings
    with pytest.raises(GroundfishError, match="ends in 2022"):
        read_format("ss3", [tmp_path], Options(2023))
