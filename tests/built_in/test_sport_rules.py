"""Closures, borrowed shares and odd counts, on a fishery small enough to work by hand."""

import pytest

from stocks import Stock, build_all

YEARS, CLOSED = range(2011, 2019), (2015, 2016)
# Of 400 fish sampled. Under the closure few shelf fish are kept, and guides release the rest.
OPEN_SAMPLE = {"pelagic": 200, "nonpelagic": 200, "black": 100, "shelf": 160, "yelloweye": 80}
CLOSED_SAMPLE = {"pelagic": 340, "nonpelagic": 60, "black": 170, "shelf": 6, "yelloweye": 0}


def fishery():
    """Two groups, of which east is closed for two years. Half of all fish are guided."""
    logbook, samples, survey = [], [], []
    for area in ("east", "west"):
        for year in YEARS:
            key, is_closed = {"year": year, "management_unit": area}, area == "east" and year in CLOSED
            for disposition in ("harvest", "release"):
                nonpelagic = 100 if is_closed and disposition == "harvest" else 1000
                logbook += [
                    key | {"disposition": disposition, "species_group": name, "fish": fish}
                    for name, fish in (
                        ("pelagic", 1000),
                        ("nonpelagic", nonpelagic),
                        ("yelloweye", nonpelagic * 2 // 5),
                    )
                ]
            for user_group in ("guided", "unguided"):
                samples += [
                    key | {"user_group": user_group, "species_group": name, "fish": fish}
                    for name, fish in (CLOSED_SAMPLE if is_closed else OPEN_SAMPLE).items()
                ]
                survey.append(
                    {"year": year, "survey_area": area, "user_group": user_group, "responses": 50}
                    | {"harvest_fish": 2000, "harvest_variance": 100, "catch_fish": 4000, "catch_variance": 100}
                )
    return Stock(
        {
            "assessments": [{"stock": "rockfish", "year": YEARS[-1]}],
            "models": [{"model": "sport", "method": "sport"}],
            "sport_groups": [{"report_group": area, "region": "coast"} for area in ("east", "west")],
            "sport_units": [{"management_unit": area, "report_group": area} for area in ("east", "west")],
            "sport_species": [
                {"species_group": "pelagic", "is_estimated": "true"},
                {"species_group": "nonpelagic"},
                {"species_group": "black", "assemblage": "pelagic"},
                {"species_group": "shelf", "assemblage": "nonpelagic"},
                {"species_group": "yelloweye", "assemblage": "nonpelagic", "part_of": "shelf"}
                | {"logbook_first_year": YEARS[0]},
            ],
            "sport_logbook": logbook,
            "sport_port_samples": samples,
            "sport_mail_survey": survey,
        }
    )


def having(**values):
    return lambda row: all(row.get(name) == value for name, value in values.items())


@pytest.fixture(scope="module")
def built():
    span = {"report_group": "east", "first_year": CLOSED[0], "last_year": CLOSED[1]}
    closure, stock = span | {"species_group": "nonpelagic"}, fishery()
    closed = stock.add("sport_closures", closure)
    unsampled = closed.drop("sport_port_samples", having(management_unit="west", year=2015))
    loan = {"report_group": "west", "source_group": "east", "first_year": 2015}
    logged = having(management_unit="west", year=2012, disposition="harvest", species_group="yelloweye")
    sampled = having(management_unit="west", year=2012, species_group="shelf")
    return build_all(
        {
            "undeclared": stock,
            "closed": closed,
            "by_species": stock.add("sport_closures", *(span | {"species_group": x} for x in ("shelf", "yelloweye"))),
            "half_declared": stock.add("sport_closures", span | {"species_group": "yelloweye"}),
            "unsampled": unsampled,
            "borrowing": unsampled.add(
                "sport_borrowed_shares", *(loan | {"species_group": x} for x in ("black", "shelf"))
            ),
            "one_over": closed.change("sport_logbook", logged, fish=1001),
            "far_over": closed.change("sport_logbook", logged, fish=4000),
            "uncounted": closed.change("sport_port_samples", sampled, fish=0, is_counted="false"),
            "too_late": closed.add("sport_closures", {"species_group": "black", "first_year": 2030}),
            "backwards": stock.add("sport_closures", closure | {"last_year": 2010}),
            "always": stock.add("sport_closures", {"species_group": "shelf", "region": "coast", "first_year": 2000}),
            "two_lenders": closed.add(
                "sport_borrowed_shares", *(loan | {"species_group": "black", "first_year": x} for x in (2012, 2015))
            ),
        }
    )


def estimate(outcome, *key):
    (row,) = outcome.mart("sport_removals", f"(species_group, disposition, report_group, year) = {key}")
    return pytest.approx(row["estimate"]), row["unguided_rule"]


@pytest.mark.parametrize("name", ["closed", "by_species"])
def test_releases_under_a_closure_take_the_mean_of_open_years(built, name):
    outcome = built[name]
    assert estimate(outcome, "shelf", "release", "east", 2015) == (1000 * 0.8 + 2000 * 0.4, "mean")
    assert estimate(outcome, "yelloweye", "release", "east", 2016) == (400 + 2000 * 0.2, "mean")
    assert estimate(outcome, "shelf", "harvest", "east", 2015) == (100 * 6 / 60 + 1100 * 6 / 400, "annual")
    assert estimate(outcome, "black", "release", "east", 2015) == (1000 * 0.5 + 2000 * 170 / 400, "annual")
    assert estimate(outcome, "shelf", "release", "east", 2017) == (1600, "annual")
    assert estimate(outcome, "shelf", "release", "west", 2015) == (1600, "annual")
    assert len(outcome.mart("sport_removals", "is_closed")) == 8 and not outcome.serious


def test_a_closure_with_no_row_is_a_serious_warning(built):
    assert estimate(built["undeclared"], "shelf", "release", "east", 2015) == (130, "annual")
    for outcome in (built["undeclared"], built["half_declared"]):
        assert outcome.serious == {"undeclared_closure", "part_above_whole"}
        assert "In 2015 to 2016, shelf fell" in outcome.says("undeclared_closure")
        assert "release of shelf in east is below that of yelloweye" in outcome.says("part_above_whole")


def test_a_lenders_sample_comes_before_the_mean_unless_it_is_closed(built):
    assert estimate(built["unsampled"], "black", "harvest", "west", 2015) == (500 + 2000 * 0.25, "mean")
    assert estimate(built["borrowing"], "black", "harvest", "west", 2015) == (500 + 2000 * 0.425, "neighbor_annual")
    assert estimate(built["borrowing"], "black", "harvest", "west", 2016) == (1000, "annual")
    assert estimate(built["borrowing"], "shelf", "harvest", "west", 2015) == (1600, "mean")


def test_an_assemblage_is_its_logbook_count_and_its_unguided_share(built):
    assert estimate(built["closed"], "pelagic", "harvest", "east", 2015) == (1000 + 1100 * 340 / 400, "annual")


def test_a_logbook_part_above_its_whole_is_used_and_flagged(built):
    assert estimate(built["one_over"], "yelloweye", "harvest", "west", 2012) == (1001 + 400, "annual")
    assert [(row["flag"], row["fish"]) for row in built["one_over"].mart("sport_flags")] == [
        ("logged_above_assemblage", 1)
    ]
    assert not built["one_over"].serious and "part_above_whole" in built["far_over"].serious
    assert "4000 fish of yelloweye but 1000 of nonpelagic in west, 2012" in built["far_over"].says("part_above_whole")


def test_a_group_that_was_not_counted_takes_the_mean_and_enters_none(built):
    assert estimate(built["uncounted"], "shelf", "harvest", "west", 2012) == (1600, "mean")
    assert {row["flag"] for row in built["uncounted"].mart("sport_flags")} == {"not_counted"}


def test_rows_that_cannot_apply_are_named(built):
    assert "the logbook has none of their years" in built["too_late"].says("unread_rows")
    assert "is before the first_year, 2015" in built["backwards"].refusal
    assert "Years under a closure enter no mean" in built["always"].refusal
    assert "is within the years in which west borrows from east" in built["two_lenders"].refusal
