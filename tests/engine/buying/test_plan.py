import multiprocessing
from datetime import date, timedelta

import numpy as np
import pytest
from support.tables import as_xlsx

from engine import InputError, StockInputs, solve_stock
from engine.buying.backtest import replay
from engine.buying.item_table import read_item_table
from engine.buying.plan import plan_items
from engine.buying.table import plan_table
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar

TERMS = {"holding_cost": 1, "shortage_cost": 9, "order_cost": 20}


def calendar(**columns):
    rows = zip(*columns.values(), strict=True)
    lines = [",".join(map(str, [date(2024, 1, 1) + timedelta(7 * at), *row])) for at, row in enumerate(rows)]
    return Calendar(read_data(Pasted("\n".join([",".join(["Date", *columns]), *lines]))))


def sales(*means, weeks=60):
    return {f"00{at}": np.random.default_rng(at).poisson(mean, weeks) for at, mean in enumerate(means, start=1)}


def test_terms_by_item_overrule_those_for_all(write):
    rows = [
        ["SKU", "Lead time", "Service level", "On hand"],
        [1, 2, "", 5],
        ["002", "", 99, 500],
        ["003", "soon"],
        ["9", 1],
    ]
    plan = plan_items(calendar(**sales(20, 20, 20, 20)), TERMS, read_item_table(write(as_xlsx(rows))))
    first, second, _, fourth = plan.items
    alone = solve_stock(StockInputs.parse({"periods": None, "lead_time": 2, **TERMS, **first.demand.as_inputs()}))
    assert (first.result.policy, first.order_now) == (alone.policy, alone.order_up_to[0] - 5)
    assert second.result.fill_rate >= 0.99 > fourth.result.fill_rate and second.order_now == 0
    assert plan_table(plan).rows()[3][-1] == "Lead time: Enter a number, not “soon”."
    assert "“9”" in plan.table_notes[0] and "“004”" in plan.table_notes[1]


@pytest.mark.parametrize(
    ("text", "words"), [("Item,Colour\nA,1\n", "Holding cost"), ("Item,Stock\nA,1\nA,2\n", "Row 3")]
)
def test_a_table_of_terms_that_cannot_be_used(text, words):
    with pytest.raises(InputError, match=words):
        read_item_table(Pasted(text))


def test_percentages_and_errors_in_a_table_of_terms():
    rows = read_item_table(Pasted("Item;Fill rate\nA;97,5 %\nB;0,9\nC;#REF!\nD;-\nTotal;1\n")).rows
    assert rows == {"A": {"fill_rate": 0.975}, "B": {"fill_rate": 0.9}, "C": {"fill_rate": "#REF!"}, "D": {}}


def test_abc_classes_follow_value():
    history = calendar(**sales(900, 100, 5))
    assert [item.abc for item in plan_items(history, TERMS).items] == ["A", "B", "C"]
    priced = read_item_table(Pasted("Item,Price\n001,0.01\n002,1\n003,200\n"))
    assert [item.abc for item in plan_items(history, TERMS, priced).items] == ["C", "B", "A"]


def test_a_backtest_never_sees_what_comes_later():
    amounts = sales(20)["001"]
    changed = np.concatenate([amounts[:45], amounts[45:] + 50])
    first, second = (item.backtest for item in plan_items(calendar(a=amounts, b=changed), TERMS, backtest=True).items)
    for side in ("ours", "safety_stock"):
        one, other = getattr(first, side), getattr(second, side)
        assert one.closing[:5].tolist() == other.closing[:5].tolist() and other.cost > one.cost


@pytest.mark.parametrize("more", [{"lead_time": 2, "pattern": {"kind": "even"}}, {"unmet_demand": "lost"}])
def test_a_long_replay_costs_what_the_solver_expects(more):
    result = solve_stock(
        StockInputs.parse({"periods": None, "demand": {"kind": "poisson", "mean": 6}, **TERMS, **more})
    )
    amounts = np.random.default_rng(0).poisson(6, 40_000).astype(float)
    run = replay(result.inputs, [result.policy[0]] * len(amounts), amounts)
    assert (run.cost, run.fill_rate) == pytest.approx((result.expected_cost, result.fill_rate), rel=0.01)


@pytest.fixture
def eager_helpers(monkeypatch):
    for name, value in (("_TRIAL", 0.01), ("_WORTHWHILE", 0), ("cores", lambda: 2)):
        monkeypatch.setattr(f"engine.core.processes.{name}", value)


def test_helper_processes_give_the_same_plan(request):
    history = calendar(**sales(*range(1, 40)))
    alone = plan_items(history, TERMS).as_json()
    request.getfixturevalue("eager_helpers")
    seen = []
    assert (
        plan_items(history, TERMS, progress=lambda _: seen.extend(multiprocessing.active_children())).as_json() == alone
    )
    assert seen


def test_cancelling_ends_the_helpers(eager_helpers):
    def progress(share):
        if multiprocessing.active_children():
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        plan_items(calendar(**sales(*range(1, 40))), TERMS, progress=progress)
    assert not multiprocessing.active_children()


def test_terms_in_other_units_of_time_are_converted():
    parameters = read_item_table(
        Pasted("Item,Lead time (days),Holding cost per year,On hand,On order\n001,10,36.525,1,500\n")
    )
    (item,) = plan_items(calendar(**sales(20)), TERMS, parameters).items
    assert (item.result.inputs.lead_time, item.result.inputs.holding_cost[0], item.order_now) == (
        pytest.approx(10 / 7),
        pytest.approx(0.7),
        0,
    )
