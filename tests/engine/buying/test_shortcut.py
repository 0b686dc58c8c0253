"""Safety stock plus the economic order quantity."""

import numpy as np
import pytest

from engine import StockInputs, solve_stock
from engine.demand.shortcut import shortcut_levels


@pytest.mark.parametrize("whole", [False, True])
def test_known_demand_orders_the_economic_quantity_when_stock_runs_out(whole):
    low, high = shortcut_levels(10, 0, 10, 0, 1, 80, whole, shortage_cost=9)
    assert high == pytest.approx(40) and 0 <= low < 10


def test_with_no_order_cost_it_is_the_normal_newsvendor():
    low, high = shortcut_levels([50, 0], [10, 0], [200, 0], [20, 0], 1, 0, False, shortage_cost=9)
    assert low.tolist() == high.tolist() == pytest.approx([225.63, 0], abs=0.01)


def test_what_is_cheaper_to_lose_is_not_stocked():
    assert shortcut_levels(1, 1, 2, 1.4, 1, 500, True, shortage_cost=9, lost=True) == (-1, 0)


def test_a_fill_rate_sets_the_expected_shortage():
    _, high = shortcut_levels(100, 20, 100, 20, 1, 0, False, fill_rate=0.98)
    assert np.maximum(np.random.default_rng(0).normal(100, 20, 10**5) - high, 0).mean() == pytest.approx(2, rel=0.03)


@pytest.mark.parametrize(("order_cost", "lead_time"), [(20, 0), (64, 2), (500, 1)])
def test_it_is_near_the_optimum_for_steady_demand(order_cost, lead_time):
    span = lead_time + 1
    low, high = shortcut_levels(10, 10**0.5, 10 * span, (10 * span) ** 0.5, 1, order_cost, True, shortage_cost=9)
    costs = {"holding_cost": 1, "shortage_cost": 9, "order_cost": order_cost, "lead_time": lead_time}
    rule = {"reorder_point": float(low), "order_up_to": float(high)}
    result = solve_stock(
        StockInputs.parse({"periods": None, "demand": {"kind": "poisson", "mean": 10}, "own_rule": rule, **costs})
    )
    assert result.own_rule.expected_cost < 1.08 * result.expected_cost
