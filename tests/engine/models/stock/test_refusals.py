import math

import pytest
from support.stock import distribution, solve

from engine import InputError

POINTS = {"kind": "points", "time": [0, 0.5, 1]}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"holding_cost": 0}, "holding_cost", "above 0"),
        ({"holding_cost": [1, -1]}, "holding_cost.1", "above 0"),
        ({"holding_cost": math.nan}, "holding_cost", "finite"),
        ({"order_cost": math.inf}, "order_cost", "finite"),
        ({"order_cost": 10**400}, "order_cost", "finite"),
        ({"order_cost": True}, "order_cost", "a number"),
        ({"order_cost": "5"}, "order_cost", "a number"),
        ({"order_cost": []}, "order_cost", "from 1"),
        ({"holdingcost": 1}, "holdingcost", "“holding_cost”"),
        ({"periods": 5001}, "periods", "5,000"),
        ({"periods": 2.5}, "periods", "whole"),
        ({"lead_time": 10**9}, "lead_time", "500"),
        ({"discount": 1.1}, "discount", "1 or less"),
        ({"demand": distribution("normal", 5, -1)}, "demand.sd", "0 or more"),
        ({"demand": [distribution("poisson", 5), distribution("poison", 5)]}, "demand.1.kind", "“poisson”"),
        ({"demand": distribution("negative_binomial", 9, 3)}, "demand.sd", "more than 3"),
        ({"pattern": POINTS | {"share": [0, 1.2, 1]}}, "pattern.share.2", "cannot fall"),
        ({"pattern": POINTS | {"share": [0, 1]}}, "pattern.share", "one share for each"),
        ({"initial_stock": 1.5}, "initial_stock", "whole"),
        ({"initial_stock": -1, "unmet_demand": "lost"}, "initial_stock", "no backlog"),
        ({"shortage_cost": None}, "shortage_cost", "fill-rate"),
        ({"fill_rate": 0.9}, "fill_rate", "not both"),
        ({"periods": 2, "end_stock_cost": -5, "end_backlog_cost": 5}, "end_stock_cost", "resell"),
        ({"periods": 2, "purchase_cost": 9, "end_stock_cost": -5}, "end_stock_cost", "add up"),
        ({"holding_cost": [1] * 101, "order_cost": [1] * 103}, "order_cost", "repeat together"),
        ({"own_rule": {"reorder_point": 9, "order_up_to": 5}}, "own_rule.order_up_to", "at least"),
        ({"shortage_cost": None, "fill_rate": 0.9, "pattern": {"kind": "end"}}, "fill_rate", "No shortage cost"),
    ],
)
def test_a_mistake_names_its_field_and_the_cure(changes, field, words):
    with pytest.raises(InputError) as caught:
        solve(**changes)
    assert caught.value.field == field
    assert words in caught.value.message


def test_every_mistake_is_reported_at_once():
    with pytest.raises(InputError) as caught:
        solve(holding_cost=-1, lead_time=-1)
    assert caught.value.faults.keys() == {"holding_cost", "lead_time"}
