import pytest

from engine import StockInputs, solve_stock
from engine.core.progress import silent
from engine.models.stock.shortcuts import safety_stock


@pytest.mark.parametrize(
    "demand", [{"kind": "table", "values": 20, "probabilities": 1}, {"kind": "normal", "mean": 20, "sd": 0}]
)
def test_the_shortcut_is_the_optimum_for_known_demand(demand):
    inputs = {"periods": None, "demand": demand, "holding_cost": 1, "shortage_cost": 50, "order_cost": 40}
    result = solve_stock(StockInputs.parse(inputs))
    policy, measures = safety_stock(result, silent)
    assert policy[0][0].order_up_to == pytest.approx(40)
    assert measures.expected_cost == pytest.approx(result.expected_cost, rel=1e-3)
