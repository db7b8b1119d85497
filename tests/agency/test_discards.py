"""Discards in the sablefish forecast, against an independent implementation."""

import pytest

from helpers import need_shared
from reference import kit, merged, sablefish
from stocks import Stock, build_all

THEIR_LB_PER_T = 2204.62  # the marts have the exact pound, which gives 1.2e-6 more


@pytest.fixture(scope="module")
def built():
    need_shared()
    tables = merged([sablefish._forecast(2018), sablefish.biology(2018), sablefish._ages(2018)])
    plain = Stock(tables | {"assessments": [{"stock": "Sablefish", "year": 2017}]}).set(catch_weights="survey")
    table = kit("later-years/data/sablefish_retention")
    with_table = plain.add("retention_at_weight", *table)

    def moved(by):
        rows = [row | {"retained": r + by * (0 < r < 1)} for row in table for r in [float(row["retained"])]]
        return plain.add("retention_at_weight", *rows).set(discard_mortality=0.16)

    return build_all(
        {
            "none": plain,
            "by_weight": with_table.set(discard_mortality=0.16),
            "least": moved(-5e-7),
            "most": moved(5e-7),
            "no_mortality": with_table,
            "no_table": plain.set(discard_mortality=0.16),
        }
    )


def forecast(outcome):
    (ours,) = outcome.mart("forecasts", "model = 'two_term'")
    pounds = {
        f"{name}_lb": ours[f"{name}_t"] * THEIR_LB_PER_T for name in ("exploited_biomass", "abc", "dead_discards")
    }
    return {"f50": ours["f_abc"], "exploited_fish": ours["exploited_fish"]} | pounds


@pytest.mark.parametrize("case", ["none", "by_weight"])
def test_the_forecast_to_eight_digits(built, case):
    (theirs,) = kit("later-years/expected/sablefish_discards", discards=case)
    for name, value in forecast(built[case]).items():
        if case == "by_weight" and name in ("abc_lb", "dead_discards_lb"):
            # Retention is given to six decimals, which leaves the last digits of these two open.
            low, high = sorted(forecast(built[edge])[name] for edge in ("least", "most"))
            assert low < float(theirs[name]) < high < low * (1 + 1e-5), name
        else:
            assert float(f"{value:.8g}") == float(theirs[name]), name
    assert built[case].serious == built["none"].serious


@pytest.mark.parametrize(("case", "code"), [("no_mortality", "unread_rows"), ("no_table", "no_effect")])
def test_half_of_the_inputs_changes_nothing_and_is_a_serious_warning(built, case, code):
    assert built[case].abc == built["none"].abc
    assert code in built[case].serious and "discard_mortality" in built[case].says(code)
