"""What must hold for every model, at the ends of its ranges and in any unit."""

import json

import numpy as np
import pytest
from support import confirm, extremes

from engine import InputError
from engine.project.models import model_named
from engine.project.scenario import Scenario

SEEDS = {
    "stock": range(120),
    "warehouses": range(120),
    "tank_sizing": range(60),
    "tank_limits": range(40),
    "tank_control": range(19, 50),
}
_LAW = dict.fromkeys(("mean", "sd", "low", "high"), 1)
# By model, the inputs and results that are in money; and the power of the goods' unit in those that have it.
MONEY = {
    "stock": "holding_cost shortage_cost purchase_cost order_cost end_stock_cost end_backlog_cost expected_cost",
    "warehouses": "holding_costs transport_costs average_cost",
    "tank_control": "adjustment_cost adjustment_unit_cost breach_cost shortage_cost spill_cost expected_cost",
}
GOODS = {
    "stock": _LAW
    | dict.fromkeys(("initial_stock", "order_up_to", "reorder_point"), 1)
    | dict.fromkeys(("holding_cost", "shortage_cost", "purchase_cost", "end_stock_cost", "end_backlog_cost"), -1),
    "warehouses": {"capacities": 1, "rate": 1, "slope": 1, "holding_costs": -1},
    "tank_sizing": dict.fromkeys(("values", "nominal", "dead_band", "supply_step", "capacity"), 1),
    "tank_limits": _LAW | dict.fromkeys(("initial_level", "lower", "upper"), 1),
    "tank_control": _LAW
    | dict.fromkeys(("lower", "upper", "initial_level", "min", "max", "step", "nominal", "first_supply"), 1)
    | dict.fromkeys(("constant", "recent", "error_sd", "values"), 1)
    | dict.fromkeys(("adjustment_unit_cost", "shortage_cost", "spill_cost"), -1),
}
FIGURES = {
    "stock": ("expected_cost", "fill_rate", "order_up_to", "reorder_point"),
    "warehouses": ("average_cost", "deliveries", "interval"),
    "tank_sizing": ("capacity", "check_hours", "supply_changes"),
    "tank_limits": ("stay_probability", "lower", "upper"),
    "tank_control": ("breach_probability", "expected_cost", "first_supply"),
}


@pytest.mark.parametrize("model", SEEDS)
def test_an_extreme_input_gives_a_confirmed_result_or_an_error_on_a_field(model):
    solved = [seed for seed in SEEDS[model] if is_solved(model, extremes.extreme(model, seed))]
    assert 0.2 < len(solved) / len(SEEDS[model]) < 0.9


def is_solved(model, raw):
    scenario = Scenario("", model, raw)
    try:
        result = scenario.solve()
    except InputError as error:
        assert error.field.partition(".")[0] in model_named(model).inputs.model_fields
        return False
    json.dumps(result.as_json(), allow_nan=False)
    assert "nan" not in scenario.summary(result)
    with np.errstate(all="ignore"):
        getattr(confirm, model)(raw, result)
    return True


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
