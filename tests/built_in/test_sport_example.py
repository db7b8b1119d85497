import pytest

import groundfish
from groundfish.examples import sport
from helpers import append, edit, faults_in, mapping, one, read_csv, run, succeed, write_csv


def test_every_rule_is_exercised(built_in):
    species, survey = one(
        built_in,
        """select list(distinct guided_rule) || list(distinct unguided_rule), list(distinct survey_rule)
        from marts.sport_removals where assessment = 'example_sport'""",
    )
    assert set(species) == {
        "census",
        "annual",
        "mean",
        "given_mean",
        "neighbor_annual",
        "neighbor_mean",
        "logbook_mean",
    }
    assert set(survey) == {"annual", "mean", "proxy_annual", "proxy_mean"}
    assert (
        one(
            built_in,
            "select distinct guided_share_from from marts.sport_removals "
            "where (report_group, species_group) = ('reef', 'black')",
        )
        == "cape"
    )


def test_the_estimates_recover_the_simulated_harvest(built_in):
    estimates = built_in.sql("""select species_group, report_group, estimate, variance from marts.sport_removals
        where assessment = 'example_sport' and disposition = 'harvest'""").fetchall()
    errors = []
    for species, group, estimate, variance in estimates:
        all_fish = sum(size for name, size, _ in sport.UNITS.values() if name == group) / sport.GUIDED_SHARE
        errors.append((estimate - all_fish * sport.MIX[0 if species == "black" else 2]) / variance**0.5)
    assert len(errors) == 80 and sum(abs(error) < 2 for error in errors) >= 68


def test_tonnes_become_a_catch_series(built_in):
    by_hand = one(
        built_in,
        """select sum(estimate * if(disposition = 'release', 0.25, 1) * if(report_group = 'cape', 2.3, 2)) / 1000
        from marts.sport_removals where species_group = 'black' and year = 2020""",
    )
    assert one(
        built_in, "select catch_t from marts.catch_by_year where assessment = 'example_sport' and year = 2020"
    ) == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("sport_groups", "cape,north,,,", "cape,north,,,reef", "leads round in a circle: cape to reef to bay to cape"),
        ("sport_port_samples", "north,yelloweye,", "north,yelloweye,9", "of nonpelagic in harbor at north, 2016"),
        ("sport_logbook", "0610", "0611", "'0611' is not in sport_stat_areas.csv"),
        (
            "sport_logbook",
            "2016,harbor,,,",
            "2015,harbor,,june,",
            "a total for harbor in 2015, beside rows of finer grain",
        ),
        (
            "sport_species",
            "logbook,2019",
            "logbook,2020",
            "has fish in 2019, a year in which the logbook does not count",
        ),
        ("sport_port_weights", "guided,north", "guided,nort", "'north' has no weight for harbor in 2016"),
    ],
)
def test_a_fault_names_its_area_and_year(starter, table, old, new, message):
    folder = starter("example_sport")
    edit(folder / f"{table}.csv", old, new)
    assert message in faults_in(folder)


def test_a_zero_guided_share_is_refused(starter):
    path = starter("example_sport") / "sport_mail_survey.csv"
    table = read_csv(path)
    table[1][4] = "0"
    write_csv(path, table)
    assert "makes the guided share of harvest zero in harbor, 2018" in faults_in(path.parent)


def test_an_area_with_no_rule_fails_the_build(starter, tmp_path):
    folder = starter("example_sport")
    edit(folder / "sport_groups.csv", "bay,south,,,cape", "bay,south,,,")
    result = run("build", "--data", folder, "--db", tmp_path / "db.duckdb")
    assert result.returncode == 1 and "no rule gives the guided share of black in bay for 2015 to 2024" in result.stderr


def test_trips_and_the_bootstrap_give_what_totals_and_the_closed_form_give(starter, tmp_path, built_in):
    folder = starter("example_sport")
    header, *totals = read_csv(folder / "sport_logbook.csv")
    trips = [[*row[:4], f"trip {i}", *row[5:7], (int(row[7]) + i) // 3] for row in totals for i in range(3)]
    write_csv(folder / "sport_logbook.csv", [header, *trips])
    write_csv(
        folder / "settings.csv", [["assessment", "setting", "value"], ["example_sport", "variance_method", "bootstrap"]]
    )
    append(folder / "settings.csv", "example_sport,bootstrap_draws,100000")
    succeed("build", "--data", folder, "--db", tmp_path / "db.duckdb")
    query = "select (species_group, disposition, report_group, year), {} from marts.sport_removals where not is_given"
    with groundfish.connect(tmp_path / "db.duckdb") as by_trip:
        assert mapping(by_trip, query.format("estimate")) == mapping(built_in, query.format("estimate"))
        drawn, exact = mapping(by_trip, query.format("variance")), mapping(built_in, query.format("variance"))
    assert drawn != exact and drawn == pytest.approx(exact, rel=0.08)
