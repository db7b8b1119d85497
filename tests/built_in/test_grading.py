"""The one rule that grades printed figures, on a stock whose limits are known exactly."""

import pytest

from helpers import one, rows
from stocks import Stock, build_all

# Tier 5: the OFL is 0.07 x 10,000 = 700 t, the ABC 525 t, and its rate 0.0525.
STOCK = Stock(
    {
        "assessments": [{"stock": "skate", "year": 2024}],
        "components": [{"component": "skate", "tier": 5, "biomass_t": 10000, "natural_mortality": 0.07}],
    }
)
MISPRINT = {"corrected_value": 525, "arithmetic": "0.75 * 700"}
CASES = {
    "the same": ({"value": 525}, "exact", "matches"),
    "just within 1%": ({"value": 530}, "within_1_percent", "matches"),
    "just beyond 1%": ({"value": 531}, "within_5_percent", "differs"),
    "just beyond 5%": ({"value": 553}, "differs", "differs"),
    "in hundreds": ({"value": 500, "printed_to": 100}, "exact", "matches"),
    "not in hundreds": ({"value": 600}, "differs", "differs"),
    "two decimals": ({"quantity": "f_abc", "value": 0.05}, "exact", "matches"),
    "a trailing zero": ({"quantity": "f_abc", "value": 0.053, "printed_to": 0.0001}, "within_1_percent", "matches"),
    "an exact half": ({"quantity": "f_abc", "value": 0.053}, "exact", "matches"),
    "zero": ({"value": 0}, "differs", "differs"),
    "unknown": ({"quantity": "nothing", "value": 1} | MISPRINT, "not_computed", "differs"),
    "old tolerances": ({"value": 600, "relative_tolerance": 0.5, "absolute_tolerance": 99}, "differs", "differs"),
    "a bare erratum": ({"value": 255, "is_erratum": True}, "differs", "differs"),
    "an erratum": ({"value": 255} | MISPRINT, "differs", "erratum"),
    "a correction that is not met": ({"value": 255} | MISPRINT | {"corrected_value": 552}, "differs", "differs"),
    "an input": ({"quantity": "biomass", "value": 10000, "dependence": "input"}, "exact", "matches"),
}


def with_figures(**figures):
    return STOCK.add(
        "published_values", *({"source": name, "quantity": "abc", "year": 2025} | row for name, row in figures.items())
    )


@pytest.fixture(scope="module")
def built():
    return build_all(
        {
            "graded": with_figures(**{name: row for name, (row, *_) in CASES.items()}),
            "no_arithmetic": with_figures(table={"value": 255, "corrected_value": 525}),
            "decimals_for_unit": with_figures(table={"value": 0.07, "printed_to": 3}),
        }
    )


def test_each_figure_has_its_grade_and_status(built):
    found = {row["source"]: (row["agreement"], row["status"]) for row in built["graded"].mart("reproduction")}
    assert found == {name: (agreement, status) for name, (_, agreement, status) in CASES.items()}
    assert not built["graded"].serious


def test_the_tolerance_is_the_rules_allowance(built):
    tolerance = {row["source"]: row["tolerance"] for row in built["graded"].mart("reproduction")}
    assert [tolerance[name] for name in ("old tolerances", "in hundreds", "two decimals", "zero")] == pytest.approx(
        [0.01, 50 / 500, 0.005 / 0.05, None]
    )


def test_the_summary_counts_them(built):
    (summary,) = built["graded"].mart("reproduction_summary")
    assert [count for name, count in summary.items() if name.startswith("n_")] == [16, 5, 2, 1, 7, 1, 7, 1, 15, 6]


def test_half_a_correction_and_a_wrong_precision_are_refused(built):
    assert "needs both its corrected_value and the arithmetic" in built["no_arithmetic"].refusal
    assert "such as 0.01 for two decimals" in built["decimals_for_unit"].refusal


def test_each_built_in_correction_follows_from_its_arithmetic(built_in):
    corrections = rows(built_in, "from marts.reproduction where corrected_value is not null")
    assert len(corrections) >= 9
    for row in corrections:
        result = one(built_in, f"select ({row['arithmetic']})::double")
        assert result == pytest.approx(row["corrected_value"], abs=row["printed_to"] / 2), row
