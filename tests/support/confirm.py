"""For each model, a check of a result by a simulation or a replay that shares no arithmetic with its solver."""

from fractions import Fraction

import numpy as np
import pytest

from engine.core.progress import silent
from engine.models.stock.problem import Problem
from engine.models.stock.simulation import simulate
from engine.models.stock.solver import evaluate
from engine.project.scenario import Scenario

from . import chains, tanks, textbook

lot_sizing, continuous_review, joint = textbook.confirm_lots, textbook.confirm_review, textbook.confirm_joint
serial, distribution, bullwhip = textbook.confirm_serial, textbook.confirm_distribution, textbook.confirm_bullwhip


def stock(raw, result):
    """Where a run cannot last as long as the policy's cycles, the policy is measured and simulated for 40 periods."""
    inputs, measures = result.inputs, result.measures
    if not inputs.periods and (np.mean(measures.order_probability) < 0.01 or 0.99 < inputs.discount < 1):
        inputs = inputs.replaced(periods=40, end_stock_cost=0, end_backlog_cost=0)
        measures = evaluate(Problem(inputs), result.ordering, result.step, silent)
    seen = simulate(inputs, result.ordering, 2_000, seed=5)
    distributions = [each.distribution() for each in inputs.demand]
    if (
        max(distribution.sd / (distribution.mean or 1) for distribution in distributions) > 3
    ):  # rare events rule the cost
        assert seen.mean_stock == pytest.approx(measures.mean_stock, abs=0.1 * max(measures.mean_stock) + result.step)
        return
    margin = 2.5 * (seen.cost_margin + (measures.cost_margin or 0)) + 1e-9
    allowed = margin + 0.005 * np.abs(measures.cost_split).sum()
    assert sum(seen.cost_split[:3]) == pytest.approx(sum(measures.cost_split[:3]), abs=2 * allowed)
    if min(measures.stockout_probability) > 0.02 and inputs.end_backlog_cost < 1e3 * inputs.holding_cost[0]:
        assert seen.expected_cost == pytest.approx(measures.expected_cost, abs=allowed)


def eoq(raw, result):
    """By the cost of one cycle of the stock, step by step, and by a search over quantities."""
    answer, demand, shortage = result.as_json(), raw["demand_rate"], raw.get("backorder_cost", 0)
    breaks = raw.get("price_breaks", {"from": [0], "price": [raw.get("purchase_cost", 0)]})
    starts, prices = np.array(breaks["from"], float), np.array(breaks["price"], float)

    def cost(quantity, owed=None):
        bill = quantity * prices[starts <= quantity][-1]
        if raw["discount_kind"] == "incremental":
            bill = prices @ np.diff(np.minimum([*starts, np.inf], quantity))
        holding = raw.get("holding_cost") or raw["holding_rate"] * bill / quantity
        swing = quantity - quantity * demand / raw.get("production_rate", np.inf)
        owed = swing * holding / (holding + shortage) * bool(shortage) if owed is None else owed
        # Whether it rises or falls, the stock spends as long at each level.
        held, short = (np.linspace(0, end, 99).mean() * end / swing for end in (max(swing - owed, 0), owed))
        return (raw["order_cost"] + bill) * demand / quantity + holding * held + shortage * short

    quantity = answer["order_quantity"]
    assert cost(quantity, answer["max_backorder"]) == pytest.approx(answer["average_cost"], rel=1e-6)
    others = [*(quantity * np.geomspace(1e-3, 1e3, 121)), *(quantity * np.linspace(0.99, 1.01, 21)), *starts[1:]]
    assert answer["average_cost"] <= min(map(cost, others)) * (1 + 1e-9)


def forecast(raw, result):
    """The errors add up to the figures, and a textbook method's last forecast is that of the history before it."""
    answer, values = result.as_json(), raw["history"]["values"]
    assert all(
        0 <= low <= mean <= high for low, mean, high in zip(answer["low"], answer["mean"], answer["high"], strict=True)
    )
    errors = [
        value - own for value, own in zip(values, answer["table"]["forecast"], strict=True) if None not in (value, own)
    ]
    assert (answer["mad"], answer["bias"]) == pytest.approx((np.mean(np.abs(errors)), np.mean(errors)), abs=1e-6)
    if raw["method"]["kind"] != "automatic":
        earlier = raw | {"history": raw["history"] | {"values": values[:-1]}, "method": answer["method"]}
        assert Scenario("", "forecast", earlier).solve().mean[0] == pytest.approx(
            max(answer["table"]["forecast"][-1], 0)
        )


def warehouses(raw, result):
    scale = np.dot(raw["holding_costs"], raw["capacities"]) + result.average_cost
    assert chains.replayed_cost(raw, result) == pytest.approx(result.average_cost, abs=1e-5 * scale)
    steps = result.interval / raw.get("interval_step", result.interval)
    assert steps == pytest.approx(round(steps))


def reservoir(raw, result):
    """A reservoir of the capacity never fails in exact arithmetic, and a slightly smaller one does."""
    inflow, answer = [*map(Fraction, raw["inflow"])], result.as_json()
    release = [Fraction(raw["release"][at % len(raw["release"])]) for at in range(len(inflow))]

    def shortfalls(size):
        held, short = (size := Fraction(size)), []
        for flowed, drawn in [*zip(inflow, release, strict=True)] * 3:
            short.append(max(drawn - flowed - held, 0))
            held = min(max(held + flowed - drawn, 0), size)
        return short[-len(inflow) :]

    assert max(shortfalls(answer["capacity"] * (1 + 1e-9))) <= 1e-9 * max(release)
    assert not answer["capacity"] or any(shortfalls(answer["capacity"] * 0.999))
    if "storage" in raw and any(release):
        served = 1 - sum(shortfalls(raw["storage"])) / sum(release)
        assert answer["volume_reliability"] == pytest.approx(served, abs=1e-6)


def tank_sizing(raw, result):
    answer = result.as_json()
    supply, use = np.array(answer["supply"]), np.array(raw["history"]["values"])[-len(answer["supply"]) :]
    use = use * (1 + raw.get("growth", 0))
    assert 0 <= supply.min() <= supply.max() <= raw.get("pump_max", np.inf) * (1 + 1e-8)
    if "design_capacity" in answer:
        weeks = (answer["design_start"] + np.cumsum(supply - use))[: 168 * answer["weeks"]].reshape(-1, 168)
        assert answer["breach_weeks"] == sum(min(week) <= 0 or max(week) >= answer["design_capacity"] for week in weeks)
    reserves = raw.get("fire_flow", 0) * raw.get("fire_hours", 0) + raw.get("dead_storage", 0)
    least = (answer.get("design_capacity", answer["capacity"]) + reserves) * (1 + raw.get("margin", 0))
    assert answer["total_volume"] >= least * (1 - 1e-9)
    assert {(hour + 1 - len(supply)) % 24 for hour in np.flatnonzero(np.diff(supply))} <= set(answer["check_hours"])
    assert answer["capacity"] == pytest.approx(np.ptp(np.cumsum([0, *(supply - use)])))


def tank_limits(raw, result):
    random, runs = np.random.default_rng(5), 20_000
    level, inside = np.full(runs, float(raw["initial_level"])), np.ones(runs, dtype=bool)
    for _ in range(int(raw["steps"])):
        supply, demand = (random.normal(0, abs(raw[flow]["sd"]), runs) for flow in ("supply", "demand"))
        level += supply - demand + (raw["supply"]["mean"] - raw["demand"]["mean"])
        inside &= (result.lower < level) & (level < result.upper)
    assert inside.mean() == pytest.approx(result.stay_probability, abs=0.015)
    if "confidence" in raw:
        assert result.stay_probability == pytest.approx(1 if result.inputs.is_certain else raw["confidence"], rel=1e-4)


def tank_control(raw, result):
    breached = tanks.simulate(result, 10_000)[0]
    assert breached.mean() == pytest.approx(result.breach_probability, abs=0.1 if result.approximate else 0.03)
