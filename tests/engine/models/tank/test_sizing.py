from datetime import datetime

import numpy as np
import pytest
from support.tanks import made_up_use

from engine import InputError, TankSizingInputs, solve_tank_sizing
from engine.data.flows import as_amounts
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.models.tank.readings import Readings, hourly

RECOMMEND = {"checks_per_day": 2, "replay_from": "2024-02-01T05:00"}


def solve(values, start="2024-01-01T00:00", **rule):
    return solve_tank_sizing(TankSizingInputs.parse({"history": {"start": start, "values": values}, **rule}))


def test_the_papers_mean_day():
    result = solve(([1330] * 8 + [1765] * 9 + [1330] * 7) * 9, check_hours=[8])
    assert result.replay.settings == pytest.approx(1493.125)
    assert (result.daily_swing, result.capacity, result.replay.supply_changes) == pytest.approx((2446.875, 2446.875, 0))


@pytest.mark.parametrize("forecast", ["last_day", "last_week", "nominal"])
def test_the_replay_follows_the_rule_hour_by_hour(forecast):
    values, rule = made_up_use(20), {"recovery_hours": 15, "supply_step": 50, "nominal": 1480, "dead_band": 200}
    back, excess, supply = 168 if forecast == "last_week" else 24, [0], []
    for hour in range(back + 2, len(values)):  # the readings start at 03:00
        if (hour + 3) % 24 in (5, 19):
            wanted = (1480 if forecast == "nominal" else np.mean(values[hour - back :][:24])) - excess[-1] / 15
            setting = 1480 if abs(excess[-1]) <= 200 else max(50 * np.floor(wanted / 50 + 0.5), 0)
        supply.append(setting)
        excess.append(excess[-1] + setting - values[hour])
    answer = solve(values, "2024-01-01T03:00", check_hours=[19, 5], forecast=forecast, **rule).as_json()
    assert (answer["supply"], answer["level"]) == (supply, pytest.approx(excess))


@pytest.mark.parametrize(
    "rule",
    [
        {"check_hours": [0, 12]},
        *(
            {"recommend": RECOMMEND | {"checks_per_day": n, "week_risk": risk}}
            for n in (1, 2, 5)
            for risk in (None, 0.1)
        ),
    ],
)
def test_no_decision_sees_what_lies_ahead(rule):
    values = made_up_use(45)
    values[760:800] = [None] * 40
    first = solve(values, **rule)
    start = int(first.replay.checks[0])
    for cut in (749, 770, *first.replay.checks[-5:-3]):
        other = solve(values[:cut] + [3 * (value or 900) for value in values[cut:]], **rule)
        assert other.replay.supply[: cut - start + 1].tolist() == first.replay.supply[: cut - start + 1].tolist()
        assert other.capacity != first.capacity and other.design == first.design


def test_a_recommended_rule_sets_the_supply_only_at_its_checks_and_needs_less():
    values = made_up_use(60)
    answer = solve(values, recommend=RECOMMEND).as_json()
    assert set((np.flatnonzero(np.diff(answer["supply"])) + 6) % 24) == set(answer["check_hours"])
    assert answer["capacity"] == pytest.approx(np.ptp(np.cumsum([0, *np.subtract(answer["supply"], values[749:])])))
    assert answer["capacity"] < 0.8 * answer["hamaker_capacity"]


@pytest.mark.parametrize("hour", range(960, 984, 5))
@pytest.mark.parametrize("risk", [None, 0.05])
def test_a_spike_is_not_chased(hour, risk):
    values = made_up_use(60)
    values[hour] += 20_000
    result = solve(values, recommend=RECOMMEND | {"week_risk": risk})
    assert result.capacity < min(1.3 * 20_000, result.hamaker_double.capacity)


def test_gaps_are_filled_from_earlier_readings_and_reported():
    values = [None, None, *range(400)]
    values[32], values[202:232] = None, [None] * 30
    use = Readings.parse({"start": "2024-01-01T00:00", "values": values}).filled()
    assert (use.values[30], use.values[200], use.long_gaps) == (6, 32, [(datetime(2024, 1, 9, 10), 30)])
    assert "31 missing hours" in use.notes[1]


def test_finer_readings_become_hourly_and_coarser_are_refused():
    quarters = "Time,Use\n" + "".join(
        f"2024-01-01 0{hour}:{minute},{hour + 1}\n" for hour in (0, 2) for minute in ("00", 15, 30, 45)
    )
    assert hourly(read_data(Pasted(quarters)).series[0]).values == (4, None, 12)
    with pytest.raises(InputError, match="24 hours apart"):
        hourly(read_data(Pasted("Day,Use\n2024-01-01,1\n2024-01-02,1\n")).series[0])


@pytest.mark.parametrize(
    ("values", "rule", "field"),
    [
        ([1] * 30, {"check_hours": [8]}, "history"),
        ([1, float("nan")], {"check_hours": [8]}, "history.values.1"),
        ([1] * 99, {"check_hours": [24]}, "check_hours.0"),
        ([1] * 99, {"check_hours": [8], "dead_band": 5}, "nominal"),
        ([1] * 99, {"recommend": RECOMMEND}, "recommend.replay_from"),
        ([1] * 99, {"recommend": RECOMMEND | {"week_risk": 0.05}}, "recommend.week_risk"),
        ([1] * 99, {"recommend": RECOMMEND | {"week_risk": 1}}, "recommend.week_risk"),
        ([9] * 99, {"check_hours": [8], "pump_max": 10, "growth": 0.2}, "pump_max"),
        ([9] * 99, {"check_hours": [8], "pump_max": 10, "supply_step": 4}, "pump_max"),
        ([1] * 99, {"check_hours": [8], "fire_flow": 10}, "fire_hours"),
        ([1] * 99, {"check_hours": [8], "tariff": {"hour": [7, 7], "price": [1, 2]}}, "tariff.hour.1"),
        ([1] * 99, {"check_hours": [8], "tariff": {"hour": [7], "price": [1]}}, "pump_energy"),
    ],
)
def test_refusals(values, rule, field):
    with pytest.raises(InputError) as caught:
        solve(values, **rule)
    assert caught.value.field == field


def test_the_ten_districts_need_a_fifth_less_in_2022_and_breach_as_promised(shared):
    plain, sized = [], []
    for series in as_amounts(read_data(shared / "data" / "InflowData.xlsx"), "l/s").series:
        readings, asked = hourly(series), {"checks_per_day": 2, "replay_from": "2022-01-01"}
        values = readings.values[: (datetime(2023, 1, 1) - readings.start).days * 24]
        plain.append(solve(values, readings.start, recommend=asked))
        sized.append(solve(values, readings.start, recommend=asked | {"week_risk": 0.05}))
    for results, most in ((plain, 0.8), (sized, 0.76)):
        shares = [result.capacity / result.hamaker_double.capacity for result in results]
        assert len(shares) == 10 and np.mean(shares) < most and max(shares) < 1
    assert 0.02 <= sum(result.trial.breaches for result in sized) / 520 <= 0.07
    assert np.mean([result.design.capacity / result.capacity for result in sized]) <= 1.05
