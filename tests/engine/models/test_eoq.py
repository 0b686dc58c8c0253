import pytest
from support import confirm, extremes

from engine import InputError
from engine.project.scenario import Scenario

PLAIN = {"demand_rate": 1000, "order_cost": 10, "holding_cost": 0.5}
BREAKS = {"from": [0, 500], "price": [5, 4.5]}


def solve(**changes):
    return Scenario("", "eoq", PLAIN | changes).solve().as_json()


def test_the_square_root_formula():
    answer = solve(lead_time=0.05)
    figures = [
        answer[key] for key in ("order_quantity", "average_cost", "reorder_point", "cycle_time", "max_backorder")
    ]
    assert figures == pytest.approx([200, 100, 50, 0.2, 0])


def test_backorders_and_production_combine():
    answer = solve(backorder_cost=1.5, production_rate=4000, lead_time=0.1)
    assert answer["order_quantity"] == pytest.approx(200 / 0.75)
    assert (answer["max_backorder"], answer["reorder_point"], answer["average_cost"]) == pytest.approx((50, 50, 75))


def test_a_discount_on_all_units_pulls_the_order_to_its_break():
    answer = solve(price_breaks=BREAKS)
    assert (answer["order_quantity"], answer["average_cost"]) == pytest.approx((500, 20 + 125 + 4500))


@pytest.mark.parametrize("seed", range(60))
def test_every_combination_is_the_best_of_a_search(seed):
    raw = extremes.ordinary("eoq", seed)
    confirm.eoq(raw, Scenario("", "eoq", raw).solve())


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"production_rate": 1000}, "production_rate"),
        ({"holding_rate": 0.2}, "holding_cost"),
        ({"holding_cost": None, "holding_rate": 0.2}, "purchase_cost"),
        ({"price_breaks": BREAKS | {"from": [1, 500]}}, "price_breaks.from.0"),
        ({"price_breaks": BREAKS | {"from": [0, "x"]}}, "price_breaks.from.1"),
        ({"price_breaks": BREAKS | {"price": [5, 6]}}, "price_breaks.price.1"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as caught:
        solve(**changes)
    assert caught.value.field == field
