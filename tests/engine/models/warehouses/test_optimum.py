"""The search against every schedule, and its answers against a replay."""

import numpy as np
import pytest
from support.chains import BASE, draw_chain, enumerated_cost, replayed_cost, solve

from engine import InputError, WarehouseInputs
from engine.core.progress import silent
from engine.models.warehouses.bounds import Spans, assess
from engine.models.warehouses.chain import Chain
from engine.models.warehouses.refills import average_costs


@pytest.mark.parametrize("seed", range(80))
def test_no_schedule_is_cheaper_and_the_answer_replays(seed):
    raw = draw_chain(seed)
    try:
        result = solve(**raw)
    except InputError as error:
        assert "for ever" in error.message or enumerated_cost(raw) == np.inf
        return
    assert result.average_cost == pytest.approx(replayed_cost(raw, result), rel=1e-7)
    assert result.average_cost <= enumerated_cost(raw) * (1 + 3e-7)
    for key in ("deliveries", "interval", "refill_at"):
        assert getattr(result, key) == raw.get(key, getattr(result, key))
    assert len(result.refill_at) == raw.get("refills", len(result.refill_at))
    assert result.interval >= raw.get("interval_min", 0)


@pytest.mark.parametrize("seed", range(30))
def test_a_floor_lies_under_every_cost_in_its_span(seed):
    raw = {key: value for key, value in draw_chain(seed, most=40).items() if key != "interval"}
    chain, rng = Chain.of(WarehouseInputs.parse(raw)), np.random.default_rng(seed)
    for low in chain.longest_interval * rng.uniform(0.02, 0.8, (8, 1)):
        high = low * (1 + 10 ** rng.uniform(-3, -0.5))
        costs = average_costs(chain, np.linspace(low[0], high[0], 200))
        for ceiling in (np.inf, 1.2 * costs.min()):
            floor = assess(chain, Spans(low, high, np.array([1]), chain.most_at(low)), ceiling, silent)[1]
            assert (np.minimum(floor, ceiling) <= costs * (1 + 1e-12)).all()


def test_shipments_and_curves_tell_the_same_story():
    answer = solve(demand_rate={"kind": "linear", "rate": 8, "slope": 0.2}).as_json()
    stocks = dict(zip(("central", "regional", "shop"), BASE["capacities"], strict=True))
    for shipment in answer["shipments"]:
        stocks[shipment["from"]] -= shipment["quantity"]
        stocks[shipment["to"]] += shipment["quantity"]
        used = (8 + 0.1 * shipment["time"]) * shipment["time"] * (shipment["to"] == "shop")
        assert stocks[shipment["to"]] - used == pytest.approx({"shop": 60, "regional": 240}[shipment["to"]])
        assert stocks[shipment["from"]] > -1e-9
    curves = answer["stock_curves"]
    for role, cost in zip(stocks, BASE["holding_costs"], strict=True):
        held = np.trapezoid(curves[role], curves["time"]) / answer["horizon"]
        assert cost * held == pytest.approx(answer["cost_split"][role], rel=1e-4)
    assert curves["shop"][-1] == pytest.approx(0, abs=1e-9)


def test_a_plan_that_holds_at_one_interval_only_is_found():
    result = solve(capacities=[900, 240, 60], horizon_min=100)
    assert result.horizon == pytest.approx(100, rel=1e-9)
    assert set(result.plan.binding) >= {0, 1}


def test_one_more_unit_of_capacity():
    result = solve()
    for at, saving in enumerate(result.capacity_savings):
        larger = solve(capacities=np.add(BASE["capacities"], np.eye(3)[at]))
        assert saving == pytest.approx(result.average_cost - larger.average_cost)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"holding_costs": [0, 0, 0]}, "delivers once"),
        ({"deliveries_max": 12}, "deliveries_max"),
    ],
)
def test_a_bound_that_decides_the_answer_is_said(changes, words):
    assert words in " ".join(solve(**changes).notes)


def test_an_interval_that_tends_to_0_is_said():
    # A long lull follows the first sales, and any delivery leaves more stock waiting through it.
    falling = {"kind": "points", "time": [0, 1, 1.01, 50, 50.01], "rate": [50, 50, 0.1, 0.1, 50]}
    costs = {"holding_costs": [0, 0, 1], "transport_costs": [0, 0], "demand_rate": falling, "deliveries": 1}
    result = solve(**costs)
    assert result.interval < 1e-6 and "tends to 0" in result.notes[0]
    assert "interval_min" in solve(**costs, interval_min=0.01).notes[0]


def test_months_follow_the_calendar():
    result = solve(time_unit="month", start_date="2027-01-31", interval=1, deliveries=2, refills=0)
    assert [each["date"] for each in result.as_json()["shipments"]] == ["2027-02-28T00:00", "2027-03-31T00:00"]
