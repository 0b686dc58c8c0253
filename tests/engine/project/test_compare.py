import pytest
from support.chains import BASE

from engine import InputError
from engine.core.progress import silent
from engine.project.compare import side_by_side, sweep, tornado
from engine.project.examples import examples_of
from engine.project.models import MODELS, model_named
from engine.project.scenario import Scenario
from engine.project.settings import settings_of

WEEK = [{"kind": "poisson", "mean": mean} for mean in (4, 8)]
TEA = Scenario("Tea", "stock", {"periods": None, "demand": WEEK, "holding_cost": 1, "shortage_cost": 9})


def test_only_the_inputs_that_differ_are_listed():
    dearer, broken = (TEA.edited(name=str(cost), inputs=TEA.inputs | {"holding_cost": cost}) for cost in (2, -1))
    answer = side_by_side([TEA, dearer, broken], silent)
    assert [row for row in answer.table.rows if row[0].startswith("Input")] == [["Input · Holding cost", 1, 2]]
    assert answer.table.rows[0][2] == dearer.solve().expected_cost
    assert [mark.name for mark in answer.chart.marks] == ["Tea", "2"] and "Holding cost" in answer.notes[0]


def test_a_sweep_scales_a_list_and_goes_on_past_a_refusal():
    (mean,), points = [each for each in settings_of(TEA.parse(), TEA.unit_names) if each.key == "demand.mean"], []
    sweep(TEA, mean, [-1, 12], points, silent)
    doubled = TEA.edited(
        inputs=TEA.inputs | {"demand": [distribution | {"mean": 2 * distribution["mean"]} for distribution in WEEK]}
    )
    assert isinstance(points[0][1], InputError)
    assert points[1][1]["Expected cost"] == doubled.solve().expected_cost


def test_the_tornado_keeps_the_plan():
    result, swings = TEA.solve(), dict(tornado(TEA, silent).swings)
    change = 0.2 * result.measures.cost_split.holding
    assert swings["Holding cost"] == pytest.approx((result.expected_cost - change, result.expected_cost + change))
    assert list(swings).index("Holding cost") < list(swings).index("Shortage cost")
    assert dict(tornado(Scenario("", "warehouses", BASE), silent).swings)["Demand rate: rate"][1] == "the plan fails"


@pytest.mark.parametrize(
    "scenario", [each for model in MODELS for each in examples_of(model)], ids=lambda each: each.name
)
def test_every_example_has_a_tornado_around_its_own_figure(scenario):
    answer = tornado(scenario, silent)
    figures = model_named(scenario.model).view(scenario.solve(), scenario.unit_names).figures
    assert answer.today == pytest.approx(figures[answer.figure.removesuffix(", simulated")], rel=0.1, abs=1e-3)
    assert any(kept != answer.today for kept in answer.swings[0].kept) and answer.chart.up_ticks
