"""The textbook models against enumeration, simulation and figures worked by hand."""

import numpy as np
import pytest
from support import confirm, extremes, textbook

from engine import InputError
from engine.core.progress import silent
from engine.data.reader import read_data
from engine.models.echelon.distribution import view as distribution_view
from engine.models.echelon.serial import view as serial_view
from engine.project.examples import examples_of
from engine.project.importing import Periods, import_series
from engine.project.scenario import Scenario


def solve(model, **raw):
    return Scenario("", model, raw).solve()


@pytest.mark.parametrize("model", textbook.DRAWS)
def test_ordinary_inputs_agree_with_an_independent_check(model):
    for seed in range(12 if model == "distribution" else 40):
        raw = extremes.ordinary(model, seed)
        getattr(confirm, model)(raw, result := solve(model, **raw))
        objective = result.figures(Scenario("", model, raw).unit_names)[0].value
        assert Scenario("", model, raw).declared.evaluate(result, result.inputs, silent) == pytest.approx(
            objective, rel=1e-3
        )


def test_each_rule_of_thumb_makes_the_lots_worked_by_hand():
    """Per period: 80, 70, 102.7. Per unit: 4.44, 2.92, 3.42. Holding: 0, 60, 228, and then 0, 10, 90."""
    rules = solve("lot_sizing", demand=[0, 18, 30, 42, 5, 20], order_cost=80, holding_cost=2).as_json()["heuristics"]
    assert {key: rule["orders"] for key, rule in rules.items()} == {
        "lot_for_lot": [0, 18, 30, 42, 5, 20],
        "silver_meal": [0, 48, 0, 47, 0, 20],
        "least_unit_cost": [0, 48, 0, 42, 25, 0],
        "part_period": [0, 48, 0, 67, 0, 0],
    }


def test_an_equal_ratio_extends_a_lot_and_a_cheap_empty_period_is_used():
    assert solve("lot_sizing", demand=[10, 10], order_cost=10, holding_cost=1).heuristics["silver_meal"].orders == [
        20,
        0,
    ]
    assert solve("lot_sizing", demand=[0, 10], order_cost=[1, 50], holding_cost=1).plan.orders == [10, 0]


def test_known_demand_under_continuous_review_is_the_eoq_with_backorders():
    costs = {"lead_time": 2, "order_cost": 10, "holding_cost": 0.5}
    review = solve("continuous_review", demand={"kind": "normal", "mean": 1000, "sd": 0}, shortage_cost=2, **costs)
    eoq = solve("eoq", demand_rate=1000, backorder_cost=2, **costs).as_json()
    for key in ("order_quantity", "reorder_point", "average_cost"):
        assert review.as_json()[key] == pytest.approx(eoq[key])


def test_continuous_review_serves_the_customers_that_it_promises():
    """The nth customer takes the unit that an earlier order brought."""
    answer = examples_of("continuous_review")[1].solve().as_json()
    point, quantity = answer["reorder_point"], answer["order_quantity"]
    times = np.random.default_rng(3).exponential(1 / 2.5, 2_000_000).cumsum()
    arrivals = np.concatenate([np.zeros(point + quantity), np.repeat(times[quantity - 1 :: quantity] + 3, quantity)])
    early = times - arrivals[: len(times)]
    cost = (30 * len(times) / quantity + 0.8 * early.clip(0).sum() - 25 * early.clip(max=0).sum()) / times[-1]
    assert (answer["average_cost"], answer["fill_rate"]) == pytest.approx((cost, np.mean(early > 0)), rel=0.005)


def test_silvers_heuristic_rounds_the_ratios_of_the_cycles():
    """With k / (h·D) of 1/100 and 1/4, and K + k = 4, the second ratio is √(0.25 × 100 / 4) = 2.5."""
    items = [{"demand_rate": rate, "order_cost": 1, "holding_cost": 1} for rate in (100, 3.9, 4.1)]
    assert solve("joint", order_cost=3, items=items).silver.multiples == [1, 3, 2]


def test_one_stage_is_a_newsvendor_and_a_stage_that_adds_no_cost_takes_all_the_stock():
    raw = {"demand": {"kind": "normal", "mean": 100, "sd": 10}, "shortage_cost": 9}
    one = solve("serial", lead_times=[4], holding_costs=[1], **raw).as_json()
    assert (*one["echelon_levels"], one["average_cost"]) == pytest.approx((425.631, 35.0997), rel=2e-5)
    two = solve("serial", lead_times=[3, 1], holding_costs=[1, 1], **raw).as_json()
    assert (*two["local_levels"], two["average_cost"]) == pytest.approx((0, 425.631, 135.0997), rel=2e-5)


@pytest.mark.parametrize(("model", "view"), [("serial", serial_view), ("distribution", distribution_view)])
@pytest.mark.parametrize("seed", range(1, 6))
def test_the_simulation_agrees_with_the_figures_of_each_place(model, view, seed):
    result = solve(model, **extremes.ordinary(model, seed))
    places = result.plan.places if model == "serial" else result.places
    runs = view.simulate(result, silent, seed).runs
    computed = np.array([(place.on_hand, place.backorders, place.fill_rate) for place in places])
    assert (np.abs(runs.mean(axis=0) - computed) <= 4.5 * runs.std(axis=0) / len(runs) ** 0.5 + 2e-3).all()


@pytest.mark.parametrize(
    ("model", "change", "field"),
    [
        ("lot_sizing", {"order_cost": [1, 2]}, "order_cost"),
        ("continuous_review", {"cycle_service": 0.9}, "fill_rate"),
        ("continuous_review", {"fill_rate": None}, "shortage_cost"),
        ("continuous_review", {"order_cost": 0}, "order_cost"),
        ("continuous_review", {"demand": {"kind": "poisson", "mean": 5}}, "lead_time_sd"),
        ("joint", {"items": [{"demand_rate": 1, "order_cost": 1, "holding_cost": 1}] * 201}, "items"),
        ("joint", {"items": [{"demand_rate": 1, "order_cost": 1}]}, "items.0.holding_cost"),
        ("serial", {"holding_costs": [1, 2]}, "holding_costs"),
        ("serial", {"demand": {"kind": "poisson", "mean": 1e6}}, "demand.mean"),
        ("distribution", {"warehouse": {"lead_time": 1e4, "holding_cost": 1}}, "shops"),
    ],
)
def test_bad_input_is_refused_on_its_field(model, change, field):
    with pytest.raises(InputError) as refusal:
        solve(model, **examples_of(model)[0].values | change)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("model", "key", "expected"),
    [
        ("lot_sizing", "demand", [90, 110, 70, 130]),
        ("serial", "demand", {"kind": "normal", "mean": 100, "sd": 25.82}),
        ("continuous_review", "demand", {"kind": "normal", "mean": 100, "sd": 25.82}),
        ("bullwhip", "sd", 25.82),
        ("joint", "items", [("Nuts", 100), ("Bolts", 2.5)]),
        ("distribution", "shops", [("Nuts", 100), ("Bolts", 2.5)]),
    ],
)
def test_demand_can_come_from_a_history(write, model, key, expected):
    data = read_data(write("Week,Nuts,Bolts\n2026-01-05,90,1\n2026-01-12,110,2\n2026-01-19,70,3\n2026-01-26,130,4\n"))
    scenario = import_series(data, 0, Periods(), examples_of(model)[0], None, silent).scenario
    found = scenario.values[key]
    assert ([(row["name"], row["demand_rate"]) for row in found] if key in ("items", "shops") else found) == expected
    assert scenario.solve().figures(scenario.unit_names)[0].value > 0 and scenario.example_keys
