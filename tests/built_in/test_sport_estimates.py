"""Sport estimates that were made elsewhere."""

import pytest

from helpers import mapping, one
from stocks import Stock, build_all

BLACK = {"species_group": "black", "disposition": "harvest", "year": 2024}
GIVEN = Stock(
    {
        "assessments": [{"stock": "rockfish", "year": 2024}],
        "models": [{"model": "sport", "method": "sport"}],
        "sport_groups": [{"report_group": name, "region": "coast"} for name in ("a", "b", "c")],
        "sport_species": [{"species_group": "black", "release_mortality": 0.5}],
        "sport_weights": [{"species_group": "black", "mean_weight_kg": 2}],
        "sport_estimates": [
            BLACK | {"report_group": "a", "fish": 100, "variance": 900},
            BLACK | {"report_group": "b", "fish": 250, "se": 40},
            BLACK | {"report_group": "c", "fish": 600, "cv": 0.2},
        ],
    }
)
EXAMPLE = Stock.named("example_sport")
IN_HARBOR = BLACK | {"report_group": "harbor", "fish": 1234, "se": 10}


def in_a(row):
    return row["report_group"] == "a"


REFUSED = {
    "no_error": (GIVEN.change("sport_estimates", in_a, variance=None), "is empty, as are se and cv"),
    "two_errors": (GIVEN.change("sport_estimates", in_a, cv=0.3), "several measures of error"),
    "percent": (GIVEN.change("sport_estimates", in_a, variance=None, cv=30), "cv"),
    "no_estimates": (GIVEN.drop("sport_estimates"), "or give only estimates made elsewhere"),
    "logbook_with_no_survey": (EXAMPLE.add("sport_estimates", IN_HARBOR).drop("sport_mail_survey"), "needs them"),
    "catch_with_no_estimate": (
        GIVEN.drop("sport_estimates", in_a).add(
            "sport_catch", {"source_assessment": "", "species_group": "black", "report_group": "a"}
        ),
        "has no sport estimate of black in a",
    ),
}


@pytest.fixture(scope="module")
def built():
    links = [{"source_assessment": "", "species_group": "black", "report_group": name} for name in "abc"]
    tier_6 = {"component": "black", "tier": 6, "first_year": 2024, "last_year": 2024}
    return build_all(
        {
            "given": GIVEN.add("sport_catch", *links).add("components", tier_6),
            "gap": GIVEN.add("sport_estimates", BLACK | {"report_group": "a", "year": 2023, "fish": 90, "cv": 0.3}),
            "example": EXAMPLE,
            "mixed": EXAMPLE.add("sport_estimates", IN_HARBOR),
        }
        | {name: stock for name, (stock, _) in REFUSED.items()}
    )


def test_each_measure_of_error_adds_to_the_regions_variance(built):
    (total,) = built["given"].mart("sport_regional_totals")
    assert (total["estimate"], total["variance"], total["cv"]) == pytest.approx((950, 130**2, 130 / 950))
    assert not built["given"].warnings


def test_they_become_tonnes_and_a_limit(built):
    assert built["given"].abc == pytest.approx(0.75 * 950 * 2 / 1000)


def test_a_group_that_lacks_a_year_is_named(built):
    assert [row["year"] for row in built["gap"].mart("sport_regional_totals")] == [2024]
    assert "series_stops" in built["gap"].serious and "black harvest in b, 2023" in built["gap"].says("series_stops")


def test_a_given_estimate_replaces_its_own_row_and_no_other(built):
    before, after = (built[name].mart("sport_removals") for name in ("example", "mixed"))
    changed = [new for old, new in zip(before, after, strict=True) if old["estimate"] != new["estimate"]]
    assert [(row["estimate"], row["variance"], row["guided_rule"], row["is_given"]) for row in changed] == [
        (1234, 100, "given", True)
    ]


@pytest.mark.parametrize("name", REFUSED)
def test_a_fault_is_refused(built, name):
    assert REFUSED[name][1] in built[name].refusal


def test_the_reports_estimates_give_its_regional_totals(built_in):
    assert one(built_in, "select count(*) from marts.sport_removals where assessment = 'goa_sport_2020'") == 1722
    found = mapping(
        built_in,
        """select if(quantity like '%cv', 'cv', 'fish'), (count(computed), max(abs(computed - published)))
        from marts.reproduction where assessment = 'goa_sport_2020' group by all""",
    )
    assert found["fish"][0] == found["cv"][0] == 246 and found["fish"][1] <= 2 and found["cv"][1] <= 0.01
