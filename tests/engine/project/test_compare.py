import pytest
from support.chains import BASE

from engine import InputError
from engine.core.progress import silent
from engine.project.compare import NoFigure, side_by_side, sweep, sweep_sheets, tornado
from engine.project.scenario import Scenario
from engine.project.settings import settings_of

WEEK = [{"kind": "poisson", "mean": mean} for mean in (4, 8)]
TEA = Scenario("Tea", "stock", {"periods": None, "demand": WEEK, "holding_cost": 1, "shortage_cost": 9})


def test_only_the_inputs_that_differ_are_listed():
    dearer, broken = (TEA.edited(name=str(cost), inputs=TEA.inputs | {"holding_cost": cost}) for cost in (2, -1))
    (chart,), (table,), text, _ = side_by_side([TEA, dearer, broken], silent)
    assert [row for row in table.rows if row[0].startswith("Input")] == [
        ["Input · Holding cost (each, a period)", 1, 2]
    ]
    assert table.rows[0][2] == dearer.solve().expected_cost
    assert [mark.name for mark in chart.marks] == ["Tea", "2"] and "Holding cost" in text


def test_a_cost_for_one_period_is_never_set_beside_a_total():
    year, yen = TEA.edited(inputs=TEA.inputs | {"periods": 52}), TEA.edited(units={"money": "¥"})
    rows = {
        title: [cell is not None for cell in cells]
        for title, *cells in side_by_side([TEA, year, yen], silent).tables[0].rows
    }
    assert rows["Expected cost per period"] == [True, False, False]
    assert rows["Expected cost over 52 periods"] == [False, True, False]
    assert rows["Expected cost per period (¥)"] == [False, False, True]
    assert rows["Fill rate"] == [True, True, True]


def test_a_sweep_scales_a_list_and_goes_on_past_a_refusal():
    (mean,), points = [each for each in settings_of(TEA.parse(), TEA.unit_names) if each.key == "demand.mean"], []
    sweep(TEA, mean, [-1, 12], points, silent)
    doubled = TEA.edited(inputs=TEA.inputs | {"demand": [each | {"mean": 2 * each["mean"]} for each in WEEK]})
    assert isinstance(points[0].error, InputError)
    assert points[1].figures[0].value == doubled.solve().expected_cost
    assert sweep_sheets(TEA, mean, points).sheet(0).text.startswith("1 of 2 points were refused")


def test_the_tornado_keeps_the_plan():
    result, swings = TEA.solve(), dict(tornado(TEA, silent).swings)
    change = 0.2 * result.measures.cost_split.holding
    assert swings["Holding cost"] == pytest.approx((result.expected_cost - change, result.expected_cost + change))
    assert list(swings).index("Holding cost") < list(swings).index("Shortage cost")
    assert dict(tornado(Scenario("", "warehouses", BASE), silent).swings)["Demand rate: rate"][1] is NoFigure.FAILS
