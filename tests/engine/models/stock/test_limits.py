"""Packs, minimums, maximums and order days, against a recursion that tries every order."""

import numpy as np
import pytest
from support import draws, reference
from support.stock import BASE, distribution, known, solve

from engine import InputError, StockInputs, solve_stock
from engine.core.progress import silent
from engine.core.units import Units
from engine.core.view import Context
from engine.models.stock.constrained import sliding_minimum
from engine.models.stock.view import stock_view

SEEDS = 24


@pytest.mark.parametrize("seed", range(SEEDS))
def test_limits_match_brute_force(seed):
    raw, inputs = draws.valid(
        seed, lambda random: draws.stock_inputs(random, draws.discrete_demand) | draws.limits(random)
    )
    if (
        not raw["periods"] and raw["discount"] > 0.9
    ):  # brute force needs more levels and sweeps than a test has time for
        raw, inputs = raw | {"discount": 0.85}, inputs.replaced(discount=0.85)
    result = solve_stock(inputs)
    cost, rules = reference.solve(raw, reach=220)
    assert result.expected_cost == pytest.approx(cost, rel=1e-5, abs=1e-5)
    if raw["pattern"]["kind"] in ("start", "end"):  # elsewhere the midpoint rule may tip a near tie
        for period, wanted in enumerate(rules):
            assert list(np.arange(40) + result.order_from(np.arange(40.0), period)) == [wanted[x] for x in range(40)]


@pytest.mark.parametrize(("pack", "fewest", "most"), [(1, 1, np.inf), (3, 2, 2), (4, 1, 5), (2, 3, 100)])
def test_the_sliding_minimum_is_the_first_least_of_each_window(pack, fewest, most):
    cost = np.random.default_rng(pack).integers(6, size=57).astype(float)
    found = sliding_minimum(cost, pack, fewest, most, 1e-9)
    for node in range(len(cost)):
        window = range(node + fewest * pack, int(min(node + most * pack + 1, len(cost))), pack)
        assert found[node] == min(window, key=cost.__getitem__) if window else found[node] >= len(cost)


def test_with_a_capacity_no_reorder_point_is_best():
    """The example of Shaoxiang and Lambrecht, "X-Y band and modified (s, S) policy"."""
    demand = {"kind": "table", "values": [6, 7], "probabilities": [0.95, 0.05]}
    result = solve(periods=20, demand=demand, shortage_cost=10, order_cost=22, max_order=9, discount=0.9)
    assert list(result.order_from(np.arange(-3.0, 3))) == [9, 8, 7, 9, 8, 7]
    assert "order table" in result.summary({}) and len(result.as_json()["ordering_table"][0]) > 1


def test_demand_in_whole_packs_keeps_the_odd_units_for_ever():
    demand = {"kind": "table", "values": [6, 12], "probabilities": [1, 1]}
    costs = [solve(demand=demand, pack_size=6, initial_stock=stock).expected_cost for stock in (0, 1, 18)]
    assert costs == pytest.approx([3, 4, 3])


def test_known_demand_that_the_supplier_can_only_just_meet():
    assert solve(demand=known(10), max_order=10, order_cost=3).expected_cost == pytest.approx(3)


def test_limits_that_never_bind_change_nothing_for_continuous_demand():
    free = {"demand": distribution("gamma", 50, 20), "order_cost": 80, "lead_time": 2}
    plain, limited = solve(**free), solve(**free, max_stock=5000, min_order=0.37)
    assert limited.expected_cost == pytest.approx(plain.expected_cost, rel=2e-4)
    assert limited.order_up_to == pytest.approx(plain.order_up_to, abs=0.5)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pack_size": 12, "max_order": 10}, "max_order"),
        ({"pack_size": 12, "min_order": 13, "max_order": 23}, "max_order"),
        ({"min_order": 30, "max_stock": 25}, "max_stock"),
        ({"max_order": 10}, "max_order"),
        ({"max_order": 19, "can_order": [True, False]}, "max_order"),
        ({"can_order": [False, False]}, "can_order"),
        ({"can_order": [True, "no"]}, "can_order.1"),
        ({"pack_size": 2.5}, "pack_size"),
        ({"shelf_life": 2}, "shelf_life"),
    ],
)
def test_limits_that_cannot_work_are_refused_on_their_field(changes, field):
    with pytest.raises(InputError) as refusal:
        StockInputs.parse(BASE | changes)
    assert refusal.value.field == field


def test_a_target_beyond_the_limits_is_refused():
    for lead_time in (0, 2):
        with pytest.raises(InputError, match="ease the limits") as refusal:
            solve(shortage_cost=None, fill_rate=0.99, max_order=8, unmet_demand="lost", lead_time=lead_time)
        assert refusal.value.field == "fill_rate"


def test_the_view_says_what_each_limit_costs():
    result = solve(pack_size=12, max_stock=500)
    view = stock_view(result, Context(Units()), silent)
    extra = result.expected_cost / solve().expected_cost - 1
    assert view.details[0].startswith(f"Packs of 12 cost {extra:.1%} (") and "next to nothing" in view.details[1]
    assert "packs of 12" in view.headline
    assert view.pages[0].content.charts[0].title == "The order against the stock"
