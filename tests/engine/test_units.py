"""A change of unit changes nothing else."""

import numpy as np
import pytest
from support import extremes

from engine import InputError
from engine.project.scenario import Scenario

_DISTRIBUTION = dict.fromkeys(("mean", "sd", "low", "high"), 1)
# By model, the inputs and results that are in money; and the power of the goods' unit in those that have it.
MONEY = {
    "eoq": "order_cost holding_cost purchase_cost price backorder_cost average_cost",
    "stock": "holding_cost shortage_cost purchase_cost order_cost end_stock_cost end_backlog_cost expected_cost "
    "waste_cost",
    "warehouses": "holding_costs transport_costs average_cost",
    "tank_control": "adjustment_cost adjustment_unit_cost breach_cost shortage_cost spill_cost expected_cost",
}
GOODS = {
    "eoq": dict.fromkeys(("demand_rate", "production_rate", "from", "order_quantity", "max_backorder"), 1)
    | dict.fromkeys(("holding_cost", "purchase_cost", "price", "backorder_cost"), -1),
    "stock": _DISTRIBUTION
    | dict.fromkeys(("initial_stock", "order_up_to", "reorder_point"), 1)
    | dict.fromkeys(("pack_size", "min_order", "max_order", "max_stock"), 1)
    | {"waste_cost": -1}
    | dict.fromkeys(("holding_cost", "shortage_cost", "purchase_cost", "end_stock_cost", "end_backlog_cost"), -1),
    "warehouses": {"capacities": 1, "rate": 1, "slope": 1, "holding_costs": -1},
    "tank_sizing": dict.fromkeys(("values", "nominal", "dead_band", "supply_step", "capacity"), 1)
    | dict.fromkeys(("pump_max", "fire_flow", "dead_storage", "total_volume"), 1),
    "reservoir": dict.fromkeys(("inflow", "release", "storage", "capacity"), 1),
    "tank_limits": _DISTRIBUTION | dict.fromkeys(("initial_level", "lower", "upper"), 1),
    "tank_control": _DISTRIBUTION
    | dict.fromkeys(("lower", "upper", "initial_level", "min", "max", "step", "nominal", "first_supply"), 1)
    | dict.fromkeys(("constant", "recent", "error_sd", "values"), 1)
    | dict.fromkeys(("adjustment_unit_cost", "shortage_cost", "spill_cost"), -1),
}
FIGURES = {
    "eoq": ("average_cost", "order_quantity", "max_backorder"),
    "stock": ("expected_cost", "fill_rate", "order_up_to", "reorder_point"),
    "warehouses": ("average_cost", "deliveries", "interval"),
    "tank_sizing": ("capacity", "check_hours", "supply_changes", "total_volume", "breach_weeks"),
    "reservoir": ("capacity", "critical_period"),
    "tank_limits": ("stay_probability", "lower", "upper"),
    "tank_control": ("breach_probability", "expected_cost", "first_supply"),
}


@pytest.mark.parametrize("seed", range(4, 8))
@pytest.mark.parametrize("model", MONEY)
def test_the_unit_of_money_changes_nothing_else(model, seed):
    factor = (137.0, 1e-3, 1e6)[seed % 3]
    same_but_for(model, seed, dict.fromkeys(MONEY[model].split(), factor) | {"weight": 1 / factor})


@pytest.mark.parametrize("seed", range(4, 8))
@pytest.mark.parametrize("model", GOODS)
def test_the_unit_of_measured_goods_changes_nothing_else(model, seed):
    factor = (3.785, 1e-3, 1e5)[seed % 3]
    same_but_for(model, seed, {key: factor**power for key, power in GOODS[model].items()})


def same_but_for(model, seed, factors):
    """On the first draw from this seed on that has measured goods and a solution."""
    while True:
        raw = extremes.ordinary(model, seed)
        if not any(kind in str(raw) for kind in ("poisson", "binomial", "table")) and (usual := figures(model, raw)):
            break
        seed += 100
    wanted, found = extremes.rescaled(usual, factors), figures(model, extremes.rescaled(raw, factors))
    for key in wanted:
        pair = (np.array(each[key], dtype=float) for each in (found, wanted))
        np.testing.assert_allclose(*pair, rtol=1e-5, atol=1e-14, err_msg=key)


def figures(model, raw):
    try:
        answer = Scenario("", model, raw).solve().as_json()
    except InputError:
        return None
    return {key: answer[key] for key in FIGURES[model]}
