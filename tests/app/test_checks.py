import pytest

from helpers import append, edit, faults_in, run

SHORTRAKER, DSR = "bsai_shortraker_2012", "seo_dsr_2015"
FAULTS = [
    (
        SHORTRAKER,
        "survey_indices",
        "6874,0.55",
        "6874,20",
        "line 13, column cv: '20' is above 5. If it means 20%, write 0.2.",
    ),
    (SHORTRAKER, "survey_indices", "6874,0.55", "-999,0.55", "'-999' looks like a code for a missing value"),
    (SHORTRAKER, "survey_indices", "6874,0.55", "6874,", "column cv: is empty, and model production"),
    (SHORTRAKER, "survey_indices", "6874,0.55", "0,0.55", "has no logarithm"),
    (SHORTRAKER, "survey_indices", "6874,0.55,,t", "6874,0.55,,lb", "'lb' differs from the unit of survey AI"),
    (SHORTRAKER, "survey_indices", "16230,", "16230000,", "kilograms or pounds may be mixed"),
    (
        SHORTRAKER,
        "survey_indices",
        ",1983,",
        ",1980,",
        "line 14: repeats the key of survey_indices.csv line 13 (assessment bsai_shortraker_2012, survey AI, "
        "area total, year 1980)",
    ),
    (SHORTRAKER, "survey_indices", ",1983,", ",20122,", "'20122' is above the limit of 2200"),
    (SHORTRAKER, "survey_indices", ",1983,", ",2102,", "'2102' is beyond the limit"),
    (SHORTRAKER, "survey_indices", ",1983,", ",2014,", "has no row for bsai_shortraker_2012 in 2013, 2014"),
    (SHORTRAKER, "catch", "catch_t", "catch_lb", "If it is catch_t, rename it, and convert"),
    (SHORTRAKER, "catch", "WAI", "WIA", "'WIA' is not in areas.csv for bsai_shortraker_2012. Did you mean 'WAI'?"),
    (SHORTRAKER, "catch", "shortraker", "shortraket", "Did you mean 'bsai_shortraker_2012'?"),
    (SHORTRAKER, "catch", "1994,WAI", "1994,total", "would count twice"),
    (SHORTRAKER, "catch_totals", "1943", "1493", "is not the sum of that year's rows"),
    (SHORTRAKER, "settings", "prior_mean_a", "prior_mean", "Did you mean 'prior_mean_a'?"),
    (SHORTRAKER, "settings", "1980", "early", "'early' is not a number"),
    (
        SHORTRAKER,
        "settings",
        "survey,AI",
        "survey,IA",
        "reads the survey IA, which bsai_shortraker_2012 lacks. It has: AI, EBS slope.",
    ),
    (SHORTRAKER, "models", "production,production", "production,prodution", "Did you mean 'production'?"),
    (
        SHORTRAKER,
        "components",
        "production,0.03",
        "production,",
        "column natural_mortality: is empty, and Tier 5 needs it",
    ),
    (DSR, "components", "f_abc", "f_abcc", "If it is f_abc, rename it"),
    (DSR, "components", "0.032,0.026", "0.026,0.032", "may be swapped"),
    (DSR, "tac_allocations", "0.16", "0.61", "must sum to 1"),
    (DSR, "areas", "1661", "", "CSEO has a density survey"),
    (DSR, "mean_weights", "seo_dsr_2015,SSEO,2013,3.53,\n", "", "'SSEO' has habitat and no row in mean_weights"),
]


@pytest.mark.parametrize(
    ("assessment", "table", "old", "new", "message"), FAULTS, ids=[fault[4][:30] for fault in FAULTS]
)
def test_a_fault_is_named(starter, assessment, table, old, new, message):
    folder = starter(assessment)
    edit(folder / f"{table}.csv", old, new)
    assert message in faults_in(folder)


def test_all_faults_come_in_one_pass(starter):
    folder = starter()
    edit(folder / "survey_indices.csv", "6874,0.55", "many,55")
    append(folder / "settings.csv", "bsai_shortraker_2012,,zeroes,missing")
    (folder / "catch.csv").rename(folder / "catches.csv")
    result = run("check", folder)
    assert result.returncode == 1
    for message in (
        "'many'",
        "'55'",
        "Did you mean 'zeros'?",
        "catches.csv: has a name that matches no table. Did you mean 'catch'?",
        "has no rows in catch for 1988",
    ):
        assert message in result.stderr


def test_an_oversized_file_is_refused_unread(starter):
    folder = starter()
    with (folder / "catch.csv").open("r+b") as file:
        file.truncate(3 * 10**9)
    assert "above the limit of 2,000 MB" in faults_in(folder)
    (folder / "catch.csv").unlink()
