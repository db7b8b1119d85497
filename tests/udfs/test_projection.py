import math
from dataclasses import replace

import numpy as np
import pytest

from groundfish_udfs.errors import BadArgument
from groundfish_udfs.forecast import ForecastSettings, forecast_abc
from groundfish_udfs.per_recruit import AtAge, LifeCycle, Schedule, per_recruit
from groundfish_udfs.projection.decisions import project_decisions
from groundfish_udfs.projection.scenarios import ProjectionSettings, is_below_threshold, project_stock
from groundfish_udfs.projection.state import FirstYear, StockState, YearValue, rebuild_stock
from helpers import one

RECRUITS = [YearValue(year, 1e6) for year in range(2000, 2010)]


def flat(m):
    """Every age weighs a kilogram, is selected and is mature, so each result has a closed form."""
    return [AtAge(age, m, 1.0, 1.0, 1.0) for age in range(3, 12)]


def at_equilibrium(f, scale=1.0):
    numbers = 1e6 * scale * Schedule(flat(0.1), LifeCycle()).survivors(f)[0]
    return StockState(2010, [replace(row, numbers=n) for row, n in zip(flat(0.1), numbers, strict=True)], RECRUITS)


@pytest.mark.parametrize("m", [0.02, 0.49])
def test_per_recruit_results_have_their_closed_form(sql, m):
    (point,) = per_recruit(flat(m), [0.1])
    assert (point.yield_kg, point.spawning_biomass_kg) == pytest.approx((0.1 / (m + 0.1), 0.5 / -math.expm1(-m - 0.1)))
    from_sql = one(
        sql,
        f"""select f_spr(
            list({{'age': a, 'natural_mortality': {m}, 'weight_kg': 1, 'selectivity': 1, 'maturity': 1}}), 0.45)
        from range(3, 12) t (a)""".replace("0.45", "0.45" if m < 0.1 else "0.6"),
    )
    assert from_sql == pytest.approx(-math.log1p(math.expm1(-m) / (0.45 if m < 0.1 else 0.6)) - m)


def test_a_stock_at_b40_stays_there_under_the_full_rate():
    f40 = Schedule(flat(0.1), LifeCycle()).f_for_ratio(0.4)
    catch = 1e3 * f40 / (0.1 + f40)
    run = project_stock(at_equilibrium(f40), ProjectionSettings(catch, draws=10))
    assert (run.limits[1].abc, run.limits[1].max_f_abc) == pytest.approx((catch, f40), rel=1e-5)
    assert [
        row.mean for row in run.scenarios if (row.scenario, row.quantity) == (1, "spawning_biomass")
    ] == pytest.approx([run.points.b40_t] * 14, rel=1e-5)
    assert not run.is_overfished and not run.is_approaching_overfished


def test_a_depleted_stock_has_its_rate_cut_and_is_overfished():
    run = project_stock(at_equilibrium(0.1, scale=0.1), ProjectionSettings(0, draws=10))
    limits = run.limits[0]
    assert limits.tier == "3b" and run.is_overfished
    assert limits.max_f_abc == pytest.approx(
        run.points.f40 * (limits.spawning_biomass / run.points.b40_t - 0.05) / 0.95
    )


@pytest.mark.parametrize(
    ("now", "later", "is_below"), [(49, 200, True), (60, 99, True), (60, 101, False), (101, 10, False)]
)
def test_the_status_rule(now, later, is_below):
    assert is_below_threshold(now, later, 100) == is_below


def test_recruitment_is_drawn_with_the_arithmetic_and_harmonic_means_of_the_past():
    state = replace(at_equilibrium(0.1), recruitment=[YearValue(2000, 5e5), YearValue(2001, 1.5e6)])
    run = project_stock(state, ProjectionSettings(0, draws=20_000))
    (next_year,) = [row for row in run.scenarios if (row.scenario, row.quantity, row.year) == (5, "biomass", 2011)]
    assert run.recruit_cv == pytest.approx(math.sqrt(1 / 3)) and next_year.sd == pytest.approx(
        1e3 * math.sqrt(1 / 3), rel=0.03
    )


def test_a_catch_above_the_stock_is_refused():
    with pytest.raises(BadArgument, match="more than the stock can yield"):
        project_stock(at_equilibrium(0.1), ProjectionSettings(1e6))


def test_a_rebuilt_stock_has_its_first_biomasses_and_takes_its_catch():
    at_age = [replace(row, maturity=min(1, row.age / 10)) for row in flat(0.1)]
    state = rebuild_stock(
        at_age, RECRUITS, [YearValue(year, 200) for year in range(2000, 2011)], FirstYear(6000, 1900, 6)
    )
    assert (state.history[0].biomass_t, state.history[0].spawning_biomass_t) == pytest.approx((6000, 1900))
    for past, later in zip(state.history, state.history[1:], strict=False):
        z = 0.1 + past.f
        assert (past.biomass_t * past.f / z * -np.expm1(-z), later.biomass_t) == pytest.approx(
            (200, past.biomass_t * np.exp(-z) + 1000)
        )


def test_a_forecast_of_a_stock_at_equilibrium_returns_it():
    numbers = np.array([row.numbers for row in at_equilibrium(0.08).at_age])
    at_age = [replace(row, numbers=n / numbers.sum()) for row, n in zip(flat(0.1), numbers, strict=True)]
    run = forecast_abc(at_age, numbers.sum(), ForecastSettings(0.08))
    assert [row.vulnerable_fish for row in run.at_age] == pytest.approx(numbers)
    assert run.abc_t == pytest.approx(numbers.sum() / 1000 * run.f_abc / (z := 0.1 + run.f_abc) * -math.expm1(-z))


def catches_in(run, year):
    return {row.scenario: row.mean for row in run.scenarios if (row.quantity, row.year) == ("catch", year)}


def test_next_years_catch_reaches_five_scenarios_unless_it_is_kept_out():
    state, settings = at_equilibrium(0.1), ProjectionSettings(400, next_year_catch_t=123, draws=10)
    plain = catches_in(project_stock(state, replace(settings, next_year_catch_t=None)), 2011)
    assert catches_in(project_stock(state, settings), 2011) == pytest.approx(plain | dict.fromkeys(range(1, 6), 123))
    assert catches_in(project_stock(state, replace(settings, next_year_catch_in_scenarios=False)), 2011) == plain


def test_known_catches_carry_the_stock_as_a_hand_calculation_does():
    catch = 1e3 * 0.1 / 0.2  # the equilibrium yield at F = M = 0.1, which leaves the stock as it is
    now = project_stock(at_equilibrium(0.1), ProjectionSettings(catch, draws=10))
    later = project_stock(at_equilibrium(0.1), ProjectionSettings(catch, later_catches_t=[catch] * 3, draws=10))
    assert (later.limits[0].year, later.limits[0].abc) == (2014, pytest.approx(now.limits[0].abc, rel=1e-5))
    assert max(row.year for row in later.scenarios) == 2026


def test_approaching_is_judged_two_years_on():
    state = at_equilibrium(0.1, scale=0.001)
    state = replace(state, at_age=[replace(row, maturity=float(row.age >= 5)) for row in state.at_age])
    state = replace(
        state, at_age=[replace(row, natural_mortality=0.4, selectivity=row.maturity) for row in state.at_age]
    )
    two, three = (project_stock(state, ProjectionSettings(0, draws=10, approaching_years=n)) for n in (2, 3))
    spawning = {r.year: r.mean for r in two.scenarios if (r.scenario, r.quantity) == (7, "spawning_biomass")}
    assert spawning[2012] < two.points.b35_t / 2 < spawning[2013] and spawning[2023] > two.points.b35_t
    assert two.is_approaching_overfished and not three.is_approaching_overfished


def test_mean_recruitment_is_of_the_year_classes_from_1977_unless_the_author_says():
    state = replace(at_equilibrium(0.1), recruitment=[YearValue(1979, 4e6), YearValue(1980, 2e6), YearValue(1981, 3e6)])
    assert project_stock(state, ProjectionSettings(0, draws=10)).mean_recruits == 2.5e6  # the first age is 3
    assert project_stock(state, ProjectionSettings(0, first_recruit_year=1960, draws=10)).mean_recruits == 3e6


def test_a_buffer_lowers_only_the_authors_rate_and_future_catches_spare_the_status_tests():
    points = Schedule(flat(0.1), LifeCycle()).reference_points(1e6)
    state = at_equilibrium(points.f40)
    catch_t = float(
        Schedule(state.at_age, LifeCycle()).catch_t(Schedule(state.at_age, LifeCycle()).numbers, points.f40)
    )
    run = project_stock(state, ProjectionSettings(catch_t, has_buffer=True, future_catches_t=[YearValue(2013, 7.0)]))
    first = run.limits[0]
    assert first.max_f_abc == pytest.approx(points.f40, rel=1e-4)
    assert first.f_abc == pytest.approx(points.f40 * (points.f40 / points.f35 - 0.05) / 0.95, rel=1e-4)
    taken = {row.scenario: row.mean for row in run.scenarios if (row.year, row.quantity) == (2013, "catch")}
    assert [taken[scenario] for scenario in range(1, 6)] == pytest.approx([7] * 5) and min(taken[6], taken[7]) > 100


def test_decisions_follow_the_closed_form_of_a_stock_with_steady_recruitment():
    f40 = Schedule(flat(0.1), LifeCycle()).f_for_ratio(0.4)
    steady = 1e3 * f40 / (0.1 + f40)
    found = project_decisions(at_equilibrium(f40), ProjectionSettings(steady, draws=10), [steady, 1e5], [0.5])
    held, too_much, heavy = found[:13], found[13:26], found[26:]
    assert [row.year for row in held] == list(range(2011, 2024))
    assert [row.f for row in held] == pytest.approx([f40] * 13, rel=1e-4) and not held[-1].chance_below_b35
    assert too_much[0].chance_catch_not_taken == 1 and too_much[0].catch_t < 1e5

    # Numbers move from one equilibrium to the other as exp(-Z t), and half of them are female.
    start, end, b100 = (500 / -math.expm1(-0.1 - f) for f in (f40, 0.5, 0))
    expected = np.array([end + (start - end) * math.exp(-0.6 * t) for t in range(13)])
    assert [row.spawning_biomass_t for row in heavy] == pytest.approx(expected, rel=1e-4)
    assert [row.chance_below_b35 for row in heavy] == list(expected < 0.35 * b100)
    assert [row.chance_below_half_b35 for row in heavy] == list(expected < 0.175 * b100)


def test_a_decisions_chance_agrees_with_its_percentiles():
    state = replace(at_equilibrium(0.15), recruitment=[YearValue(2000 + i, 1e6 * 2 ** (i % 3 - 1)) for i in range(9)])
    settings = ProjectionSettings(600, draws=4000)
    last = project_decisions(state, settings, rates=[0.15])[-1]
    b100 = project_stock(state, settings).points.b100_t
    assert last.spawning_biomass_q05_t < 0.4 * b100 < last.spawning_biomass_q95_t
    assert 0.05 < last.chance_below_b40 < 0.95 and last.chance_below_b35 < last.chance_below_b40
