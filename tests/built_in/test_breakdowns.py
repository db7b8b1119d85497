"""Tables that are reported beside the catch and the samples, and northern rockfish's ABC by area."""

import pytest

from helpers import mapping, one, rows
from stocks import Stock, build_all

TARGETS = {"breakdown": "targets", "year": 2024}
AGES = {"gear": "survey", "kind": "age", "year": 2024}
STOCK = Stock(
    {
        "assessments": [{"stock": "skate", "year": 2024}],
        "components": [{"component": "skate", "tier": 6, "first_year": 2024, "last_year": 2024}],
        "catch": [{"year": 2024, "catch_t": 100}],
        "catch_breakdowns": [
            TARGETS | {"fleet": "cod", "catch_t": 60, "discard_t": 15, "tac_t": 80},
            TARGETS | {"fleet": "sole", "catch_t": 20, "discard_t": 1},
        ],
        "sampling_effort": [
            AGES | {"area": "total", "fish": 120, "hauls": 8, "year": 2023},
            AGES | {"area": "east", "fish": 30, "year": 2023},
            AGES | {"area": "east", "fish": 30, "hauls": 3},
            AGES | {"area": "west", "fish": 70, "hauls": 2},
        ],
        "areas": [{"area": "east"}, {"area": "west"}],
    }
)
REFUSED = {
    "a_total": ("catch_breakdowns", TARGETS | {"fleet": "Total", "catch_t": 80}, "would count twice"),
    "discards": ("catch_breakdowns", TARGETS | {"fleet": "pot", "catch_t": 1, "discard_t": 2}, "more than the catch"),
    "spans": ("catch_breakdowns", TARGETS | {"fleet": "pot", "catch_t": 1, "first_year": 2020}, "the same years"),
    "parts": ("sampling_effort", AGES | {"fish": 99}, "is less than the sum of its areas, 100"),
    "swapped": ("sampling_effort", AGES | {"kind": "length", "fish": 9, "hauls": 99}, "may be swapped"),
}


@pytest.fixture(scope="module")
def built():
    return build_all({"skate": STOCK} | {name: STOCK.add(table, row) for name, (table, row, _) in REFUSED.items()})


def test_a_breakdown_has_shares_and_a_total_and_moves_no_limit(built):
    found = {
        row["fleet"]: [row[name] for name in ("is_total", "catch_t", "share_of_total", "discard_rate", "share_of_tac")]
        for row in built["skate"].mart("catch_shares")
    }
    assert found == {
        "cod": [False, 60, 0.75, 0.25, 0.75],
        "sole": [False, 20, 0.25, 0.05, None],
        "all": [True, 80, 1, 0.2, None],
    }
    assert built["skate"].abc == 75 and not built["skate"].warnings


def test_a_samples_total_is_the_given_one_or_the_sum_of_its_areas(built):
    found = {
        (row["year"], row["area"]): (row["fish"], row["fish_per_haul"], row["share_of_total"])
        for row in built["skate"].mart("sample_sizes", "area != 'west'")
    }
    assert found == {
        (2023, "total"): (120, 15, 1),
        (2023, "east"): (30, None, 0.25),
        (2024, "total"): (100, 20, 1),
        (2024, "east"): (30, 10, 0.3),
    }


@pytest.mark.parametrize("name", REFUSED)
def test_a_fault_is_refused(built, name):
    assert REFUSED[name][2] in built[name].refusal


def test_the_reports_breakdowns_sum_to_their_printed_totals(built_in):
    assert one(
        built_in,
        """select count(*), count(*) filter (status = 'matches') from marts.reproduction
        where quantity = 'catch' and computed_by != 'recommended'""",
    ) == (143, 143)


def test_northern_rockfishs_abc_is_shared_by_its_smoothed_subareas(built_in):
    where = "where assessment = 'bsai_northern_2014'"
    smoothed = {
        row["area"]: row["estimate"]
        for row in rows(
            built_in,
            f"""select area, unnest(fit.series, recursive := true) from (
                select area, smooth_survey(list({{'year': year, 'value': value, 'cv': cv}})) as fit
                from raw.survey_indices {where} and area is not null group by area
            )""",
        )
        if row["year"] == 2014
    }
    smoothed["EBS"] = smoothed.pop("SBS")
    abc = one(built_in, f"select abc from marts.harvest_specs {where} and component = 'total' and year = 2015")
    by_area = mapping(built_in, f"select area, abc_t from marts.abc_apportionment {where} and year = 2015")
    assert len(by_area) == 4
    assert by_area == pytest.approx({area: abc * t / sum(smoothed.values()) for area, t in smoothed.items()}, rel=1e-4)
