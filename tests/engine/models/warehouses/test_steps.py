"""Intervals in steps, whole goods, and the schedule for a wall."""

import numpy as np
import pytest
from support.chains import draw_chain, solve

from engine import InputError, WarehouseInputs
from engine.core.units import Units
from engine.models.warehouses.chain import Chain
from engine.models.warehouses.refills import average_costs
from engine.models.warehouses.schedule import posters

RISING = {"demand_rate": {"kind": "linear", "rate": 7.3, "slope": 0.11}, "interval_step": 1, "horizon_min": 70}


def cost(**raw):
    try:
        return solve(**raw).average_cost
    except InputError:
        return np.inf


@pytest.mark.parametrize("seed", range(25))
def test_no_multiple_of_the_step_is_cheaper(seed):
    raw = {key: value for key, value in draw_chain(seed, most=30).items() if key != "interval"}
    step, chain = (0.01, 0.1, 1)[seed % 3], Chain.of(WarehouseInputs.parse(raw))
    intervals = step * np.arange(1, chain.longest_interval / step + 2)
    every = average_costs(chain, np.append(intervals[intervals >= raw.get("interval_min", 0)], 1e4))
    assert cost(**raw, interval_step=step) == pytest.approx(every.min(), rel=1e-7)


def test_whole_days_say_what_they_cost():
    answer = solve(**RISING).as_json()
    free = solve(**RISING | {"interval_step": None}).average_cost
    assert answer["interval"] == round(answer["interval"])
    assert answer["step_cost"] == pytest.approx(answer["average_cost"] - free) and answer["step_cost"] > 0


def test_whole_goods_keep_every_capacity_and_build_up_no_error():
    stocks, drift = {"central": 900, "regional": 240, "shop": 0}, 0
    for shipment in solve(**RISING).as_json()["shipments"]:
        load = shipment["rounded_quantity"]
        stocks[shipment["from"]] -= load
        stocks[shipment["to"]] += load
        drift += (load - shipment["quantity"]) * (shipment["to"] == "shop")
        assert load == round(load) and abs(drift) <= 0.5 and min(stocks.values()) >= 0
        assert stocks["regional"] == 240 if shipment["to"] == "regional" else load <= 60


def test_small_loads_are_not_rounded():
    shipments = solve(capacities=[30, 8, 2], demand_rate={"kind": "constant", "rate": 0.7}, interval_step=1)
    assert {round(each["rounded_quantity"], 9) for each in shipments.as_json()["shipments"][:2]} == {1.4}


def test_a_long_schedule_takes_several_posters_with_a_date_in_each_row():
    result = solve(**RISING | {"interval": 1, "start_date": "2027-04-05"})
    sheets = posters(result.inputs, result.plan, Units())
    rows = [row for sheet in sheets for row in sheet.parts[1].rows]
    assert len(rows) == result.deliveries and sheets[0].title == f"Delivery schedule, sheet 1 of {len(sheets)}"
    assert rows[0] == ["2027-04-06 Tue", None, 7, 233, ""]


def test_days_within_weeks_are_told_as_days():
    result = solve(time_unit="week", interval_step=1 / 7, demand_rate={"kind": "constant", "rate": 100})
    assert "every 4 days" in result.summary({})
