"""A size chosen in advance, the engineer's sheet, and the cheap hours."""

import re

import numpy as np
import pytest
from support.tanks import made_up_use

from engine import TankSizingInputs, solve_tank_sizing
from engine.core.resources import MANUAL
from engine.models.tank.sizing.design import Design, Trial, design_for
from engine.project.examples import examples_of

ASKED = {"checks_per_day": 2, "week_risk": 0.05, "replay_from": "2024-03-11T05:00"}
START = 70 * 24 + 5
VALUES = made_up_use(95)
NIGHT = {"tariff": {"hour": [7, 22], "price": [0.3, 0.1]}, "pump_energy": 0.5, "pump_max": 2_400}
PRICES = np.array([0.1] * 7 + [0.3] * 15 + [0.1] * 2)


def solve(values=VALUES, **inputs):
    history = {"start": "2024-01-01", "values": values}
    return solve_tank_sizing(TankSizingInputs.parse({"history": history, "recommend": ASKED} | inputs)).as_json()


def numbers(pattern, text):
    return [
        float(each.replace(",", "").replace("−", "-").replace(" ", "")) for each in re.search(pattern, text).groups()
    ]


def test_an_operator_who_follows_the_words_sets_the_supply_of_the_replay():
    answer, use = solve(), np.array(VALUES)
    words, hours = answer["rule"], answer["check_hours"]
    (target,), (cap,) = numbers(r"target level is ([\d,.]+)", words), numbers(r"±([\d,.]+)", words)
    assert target == pytest.approx(answer["design_start"], rel=1e-3)

    def usual(hour):
        return np.median(use[hour - 24 :: -24][:14])

    def weekday(hour):
        return np.median([use[at] - usual(at) for at in range(hour - 168, 0, -168)[:8]])

    def surprises(span):
        return [use[at] - usual(at) - weekday(at) for at in span]

    for now, wait in ((24 * 80 + hours[0], hours[1] - hours[0]), (24 * 85 + hours[1], 24 + hours[0] - hours[1])):
        coming, time = range(now, now + wait), f"{now % 24:02}:00"
        recent = [np.median(surprises(range(now - back, now))) for back in (3, 12)]
        terms = [
            np.mean([*map(weekday, coming)]),
            *np.clip([*recent, np.mean(surprises(at - 24 for at in coming))], -cap, cap),
        ]
        weights = numbers(rf"At {time}, add (\S+) × A (. \S+) × B (. \S+) × C (. \S+) × D", words)
        (divisor,) = numbers(r"divided by ([\d.]*\d)" if wait == 12 else rf"([\d.]+) at {time}", words)
        excess = answer["level"][now - START]
        expected = np.mean([*map(usual, coming)]) + np.dot(weights, terms) - excess / divisor
        assert answer["supply"][now - START] == pytest.approx(expected, abs=0.01 * abs(excess) / divisor + 1e-6)


def test_a_level_at_a_limit_is_a_breach_and_a_part_of_a_week_is_not_counted():
    excess = np.zeros(168 * 3 + 100)
    excess[[167, 168 * 2, -1]] = -4, 6, 99
    trial = Trial.of(Design(10, 4), excess)
    assert trial.breached.tolist() == [True, False, True]
    assert trial.interval == pytest.approx((0.0943, 0.9916), abs=1e-4)


@pytest.mark.parametrize("risk", [0.02, 0.05, 0.2])
def test_the_risk_holds_where_the_errors_have_heavy_tails_and_years_differ(risk):
    rng, shares = np.random.default_rng(1), []
    for _ in range(60):
        years = rng.standard_t(4, (2, 364, 1)) * rng.lognormal(0, 0.1, (2, 1, 1)) * np.linspace(0, 1, 24)
        shares.append(Trial.of(design_for(risk, years[0].ravel(), 1), years[1].ravel()).risk)
    assert 0.4 * risk < np.mean(shares) < 1.3 * risk


@pytest.mark.parametrize("day", [[0] * 24, [7] * 24, [1330] * 8 + [1765] * 9 + [1330] * 7])
def test_a_use_that_never_varies_never_breaches(day):
    answer = solve(day * 95)
    assert answer["breach_weeks"] == 0 and 0 < answer["design_start"] < answer["design_capacity"]
    assert answer["design_capacity"] == pytest.approx(answer["capacity"], abs=0.1)


def test_the_sheet_adds_up_after_growth_and_holds_the_pump():
    sheet = {"fire_flow": 25, "fire_hours": 2, "emergency_hours": 4, "dead_storage": 100, "margin": 0.1}
    answer, mean = solve(growth=0.2, pump_max=530, flow_unit="l/s", **sheet), 1.2 * np.mean(VALUES)
    grown = solve([1.2 * value for value in VALUES], pump_max=530 * 3.6)
    assert max(answer["supply"]) == pytest.approx(1_908) and answer["supply"] == pytest.approx(grown["supply"])
    assert answer["total_volume"] == pytest.approx(1.1 * (grown["design_capacity"] + 180 + 4 * mean + 100))
    assert answer["turnover_hours"] == pytest.approx(answer["total_volume"] / mean)
    assert "no more than 530 L/s" in answer["rule"]


def test_a_weak_pump_needs_room_below_the_target_and_not_above_it():
    summer = [value * (1.25 if 24 * 30 <= hour < 24 * 55 else 1) for hour, value in enumerate(VALUES)]
    answer = solve(summer, pump_max=1_700)
    assert answer["design_start"] > 0.9 * answer["design_capacity"] > 24 * 25 * (1.25 * 1_493 - 1_700) * 0.8
    assert any("more than the pump can give" in note for note in answer["notes"])


def test_the_tutorial_shows_what_its_steps_give():
    text, scenario = (MANUAL / "tutorial-engineer.md").read_text("utf-8"), examples_of("tank_sizing")[0]
    typed = {"growth": 0.2, "pump_max": 40, "fire_flow": 20, "fire_hours": 2, "emergency_hours": 4}
    typed |= {"dead_storage": 30, "margin": 0.1}
    for changes in ({}, typed):
        result = scenario.edited(inputs=scenario.values | changes).solve()
        assert result.headline(scenario.unit_names).split(". ")[0] in " ".join(text.split())


def test_the_worst_day_is_the_one_that_needs_most_storage():
    values = [10] * 24 * 6
    values[24:48], values[72 + 6 : 72 + 12], values[100], values[101] = [50] * 24, [22] * 6, 999, None
    answer = solve(values, recommend=None, check_hours=[8])
    assert (answer["worst_day"], answer["mass_curve_capacity"]) == ("2024-01-04", pytest.approx(6 * 9))


@pytest.mark.parametrize("checks", [1, 2, 4])
def test_the_cheap_hours_save_what_their_supply_shows(checks):
    answer = solve(**NIGHT, recommend=ASKED | {"checks_per_day": checks})
    cheap, use = answer["cheap_hours"], np.array(VALUES[START:])
    prices = 0.5 * PRICES[np.arange(START, len(VALUES)) % 24]
    for own in (answer, cheap):
        assert own["energy_cost"] == pytest.approx(prices @ own["supply"] * 8_766 / len(use), rel=0.02)
    levels = cheap["design_start"] + np.cumsum(cheap["supply"] - use)
    assert 0 < levels.min() < levels.max() < cheap["design_capacity"] < 2 * np.ptp(levels)
    assert {7, 22} <= set(cheap["check_hours"]) and max(cheap["supply"]) <= 2_400
    assert answer["energy_saving"] > 0.05 * answer["energy_cost"]
    assert (answer["extra_volume"] > 0) == (checks > 1)  # it checks at least twice, and the second check saves volume
    for hour in cheap["check_hours"]:
        (target,) = numbers(rf"At {hour:02}:00 the target level is ([\d,.]+)", cheap["rule"])
        assert np.mean(levels[(hour - 6) % 24 :: 24]) == pytest.approx(target, abs=0.05 * cheap["design_capacity"])


def test_a_flat_tariff_leaves_nothing_to_move():
    answer = solve(**NIGHT | {"tariff": {"hour": [0], "price": [0.2]}})
    assert "cheap_hours" not in answer
    assert answer["energy_cost"] == pytest.approx(0.1 * np.mean(VALUES[START:]) * 8_766)
