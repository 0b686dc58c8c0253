"""For each model, a check of a result by a simulation or a replay that shares no arithmetic with its solver."""

import numpy as np
import pytest

from engine.models.stock.simulation import simulate

from . import chains, tanks


def stock(raw, result):
    """The simulator cannot judge a cost that hangs on rare events, nor a rule that is slower than its runs are long."""
    inputs, measures = result.inputs, result.measures
    if not inputs.periods and (np.mean(measures.order_probability) < 0.01 or 0.99 < inputs.discount < 1):
        return
    seen = simulate(inputs, result.policy, 2_000, seed=5)
    distributions = [each.distribution() for each in inputs.demand]
    if max(distribution.sd / (distribution.mean or 1) for distribution in distributions) > 3:
        assert seen.mean_stock == pytest.approx(measures.mean_stock, abs=0.1 * max(measures.mean_stock) + result.step)
        return
    margin = 2.5 * (seen.cost_margin + (measures.cost_margin or 0)) + 1e-9
    allowed = margin + 0.005 * np.abs(measures.cost_split).sum()
    assert sum(seen.cost_split[:3]) == pytest.approx(sum(measures.cost_split[:3]), abs=2 * allowed)
    if min(measures.stockout_probability) > 0.02 and inputs.end_backlog_cost < 1e3 * inputs.holding_cost[0]:
        assert seen.expected_cost == pytest.approx(result.expected_cost, abs=allowed)


def warehouses(raw, result):
    scale = np.dot(raw["holding_costs"], raw["capacities"]) + result.average_cost
    assert chains.replayed_cost(raw, result) == pytest.approx(result.average_cost, abs=1e-5 * scale)


def tank_sizing(raw, result):
    answer = result.as_json()
    supply, use = np.array(answer["supply"]), np.array(raw["history"]["values"])[-len(answer["supply"]) :]
    assert supply.min() >= 0
    assert {(hour + 1 - len(supply)) % 24 for hour in np.flatnonzero(np.diff(supply))} <= set(answer["check_hours"])
    assert answer["capacity"] == pytest.approx(np.ptp(np.cumsum([0, *(supply - use)])))


def tank_limits(raw, result):
    random, runs = np.random.default_rng(5), 20_000
    level, inside = np.full(runs, float(raw["initial_level"])), np.ones(runs, dtype=bool)
    for _ in range(int(raw["steps"])):
        supply, demand = (random.normal(0, raw[flow]["sd"], runs) for flow in ("supply", "demand"))
        level += supply - demand + (raw["supply"]["mean"] - raw["demand"]["mean"])
        inside &= (result.lower < level) & (level < result.upper)
    assert inside.mean() == pytest.approx(result.stay_probability, abs=0.015)
    assert result.stay_probability == pytest.approx(raw.get("confidence", result.stay_probability), rel=1e-4)


def tank_control(raw, result):
    breached = tanks.simulate(result, 10_000)[0]
    assert breached.mean() == pytest.approx(result.breach_probability, abs=0.1 if result.approximate else 0.03)
