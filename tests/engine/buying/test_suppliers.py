"""Suppliers, minimums, budgets and purchase orders. Sales are steady, so that orders can be worked by hand."""

import itertools
import json
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from engine.buying.budget import within_budget
from engine.buying.combining import Overrides
from engine.buying.forecast_plan import plan_from_forecast, with_replay
from engine.buying.item_table import read_item_table
from engine.buying.joint import topped_up
from engine.buying.needs import Needs
from engine.buying.order_days import read_weekdays
from engine.buying.order_papers import lines_table
from engine.buying.purchase_orders import Line, PurchaseOrder
from engine.buying.second_look import second_look
from engine.buying.suppliers import Supplier
from engine.cli.arguments import parse
from engine.cli.commands import run
from engine.core.document import cell_text
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.forecast.forecasts import forecast_items
from engine.models.forecast.marks import typed_when

TUESDAY = date(2027, 4, 6)
SALES = "Date,Flour,Sugar,=Salt\n" + "".join(f"{TUESDAY - timedelta(day)},10,5,2\n" for day in range(70, 0, -1))
BUYING = {"holding_rate": 0.25, "unmet_demand": "lost"}


@pytest.fixture(scope="module")
def shop():
    return forecast_items(Calendar(read_data(Pasted(SALES))))


def items(*stock):
    rows = zip(("Flour,Mill,1.2,2,12", "Sugar,mill,2,3,1", "=Salt,Mill,0.5,1,1"), stock, strict=True)
    return "Item,Supplier,Unit cost,Price,Pack size,Stock\n" + "".join(f"{row},{each}\n" for row, each in rows)


def planned(shop, table, mill, parameters=BUYING, **options):
    head = "Supplier,Lead time,Order days,Delivery days,Order cost,Minimum order value\n"
    suppliers = read_item_table(Pasted(f"{head}Mill,{mill}\n"), of_suppliers=True)
    return plan_from_forecast(shop, parameters, read_item_table(Pasted(table)), suppliers=suppliers, **options)


def quantities(plan):
    return [item.order_now for item in plan.items]


def test_costs_follow_from_what_a_buyer_knows(shop):
    flour = planned(shop, items(0, 0, 0), "2,,,,").items[0].parameters
    assert (flour.holding_cost, flour.shortage_cost) == pytest.approx((0.25 * 1.2 / 365.25, 0.8))
    targets = planned(shop, items(0, 0, 0), "2,,,,", BUYING | {"class_targets": (0.99, 0.95, 0.8)})
    assert [(item.abc, item.parameters.fill_rate) for item in targets.items] == [("A", 0.99), ("A", 0.99), ("C", 0.8)]


@pytest.mark.parametrize(
    ("mill", "sugar", "due"),
    [
        ("2,,,,", 5, 2),  # the 10 in stock last until it comes, and one day more is needed
        ("2,Tue,,,", 35, 2),
        ("2,Wed,,,", 0, None),
        ("2,,Fri,,", 35, 3),  # the stock runs out on Thursday, and that sale is lost
        ("2,,Thu Sat,,", 10, 2),
    ],
)
def test_order_and_delivery_days_set_what_an_order_covers(shop, mill, sugar, due):
    plan = planned(shop, items(999, 10, 999), mill)
    assert quantities(plan)[1] == pytest.approx(sugar, rel=0.06, abs=1)
    assert [(order.order_date, order.due_date) for order in plan.orders] == (
        [(TUESDAY, TUESDAY + timedelta(due))] if due else []
    )
    assert (plan.items[1].status == "short") == (due != 2)


def test_delivery_days_arrive_on_those_days_from_any_weekday():
    for days, lead, today in itertools.product([(1,), (1, 4), (0, 2, 5)], range(9), range(7)):
        found, order_days = Supplier(name="", delivery_days=days).schedule(lead, (), today)
        assert lead <= found < lead + 7 and today in order_days
        assert {(day + found) % 7 for day in order_days} == set(days)


def test_the_order_cost_is_paid_once_for_all_items(shop):
    cycle = (2 * 3 / (0.25 / 365.25 * (12 + 10 + 1))) ** 0.5
    plan = planned(shop, items(20, 10, 4), "2,,,3,")
    assert cycle == pytest.approx(19.5, abs=0.1) and np.divide(quantities(plan), [10, 5, 2]) == pytest.approx(21, abs=1)
    replay = with_replay(plan, TUESDAY - timedelta(42))
    days = np.flatnonzero(sum(item.replay.orders for item in replay.items))
    assert days.tolist() == pytest.approx([0, 21], abs=1) and replay.replay.totals.fill_rate > 0.99
    held = sum(item.parameters.holding_cost * item.replay.ours.closing[2:].mean() for item in replay.items)
    assert replay.replay.totals.cost == pytest.approx(held + 2 * 3 / 42, rel=0.1)


def test_an_order_waits_for_its_cycle_unless_an_item_runs_out(shop):
    waiting = planned(shop, items(180, 90, 36), "2,,,3,")
    assert not waiting.orders and "wait" in waiting.advice()["Mill"] and waiting.items[1].cause == "waiting"
    assert quantities(planned(shop, items(180, 90, 4), "2,,,3,"))[2] > 30


def test_a_minimum_is_reached_or_waited_for(shop):
    reached = planned(shop, items(999, 10, 999), "2,,,,300")
    assert 300 <= reached.orders[0].value < 302 and "minimum of 300" in reached.advice()["Mill"]
    waiting = planned(shop, items(999, 60, 999), "2,,,,300")
    assert not waiting.orders and "cheaper" in waiting.advice()["Mill"]
    capped = "Item,Supplier,Unit cost,Price,Maximum stock,Stock\nSugar,Mill,2,3,50,0\n"
    assert "limits" in planned(shop, capped, "2,,,,300", BUYING | {"fill_rate": 0.95}).advice()["Mill"]


def random_needs(seed):
    random = np.random.default_rng(seed)
    rate, cost, pack = random.uniform(1, 9, 3), random.uniform(1, 5, 3), random.choice([1.0, 2, 6], 3)
    position = (rate * random.uniform(0, 4, 3)).round()
    return Needs.none(3)._replace(
        order=np.ceil((6 * rate - position) / pack) * pack, position=position, covered=5 * rate, rate=rate,
        dispersion=np.full(3, 2.0), holding=cost / 100, shortage=cost * random.uniform(0.2, 2, 3), cost=cost, pack=pack,
        room=np.full(3, 90.0), fresh=np.full(3, np.inf),
    )  # fmt: skip


@pytest.mark.parametrize("seed", range(12))
def test_top_ups_and_budgets_are_near_the_best_of_all_orders(seed):
    needs, free = random_needs(seed), np.zeros(3, dtype=bool)
    every = np.array(list(itertools.product(*(np.arange(0, 91, pack) for pack in needs.pack))))
    own = needs.net_cost(np.tile(np.arange(91.0), (3, 1)))
    costs, values = own[[0, 1, 2], every.astype(int)].sum(axis=1), every @ needs.cost
    wanted, usual = needs.order @ needs.cost, needs.net_cost(needs.order[:, None]).sum()
    for found, allowed in (
        (topped_up(needs, 1.5 * wanted, free), (values >= 1.5 * wanted) & (every >= needs.order).all(axis=1)),
        (within_budget(needs, wanted / 2, [], free), (values <= wanted / 2) & (every <= needs.order).all(axis=1)),
    ):
        (row,) = np.flatnonzero((every == found).all(axis=1))
        assert allowed[row] and costs[row] - usual <= 1.15 * abs(costs[allowed].min() - usual)


def test_a_budget_keeps_a_minimum_or_drops_the_supplier(shop):
    spent = planned(shop, items(20, 10, 4), "2,,,,300", overrides=Overrides(310))
    assert 300 <= spent.orders[0].value <= 310 and quantities(spent)[0] % 12 == 0 and spent.cut.value > 0
    assert not planned(shop, items(20, 10, 4), "2,,,,300", overrides=Overrides(200)).orders


def test_an_edit_solves_only_its_item_and_ends_as_a_fresh_plan(shop):
    first = planned(shop, items(20, 10, 4), "2,Tue,,,")
    table = first.request.by_item
    table = replace(table, rows={**table.rows, "Sugar": table.rows["Sugar"] | {"stock_on_hand": 30.0}})
    edited, fresh = (
        plan_from_forecast(shop, BUYING, table, suppliers=first.request.suppliers, earlier=earlier)
        for earlier in (first, None)
    )
    assert [new is old for new, old in zip(edited.items, first.items, strict=True)] == [True, False, True]
    assert edited.orders == fresh.orders != first.orders


@pytest.mark.parametrize(
    ("row", "field", "words"),
    [
        ("Flour,Mll,1,2,1,,5", "supplier", "Did you mean “Mill”"),
        ("Flour,Mill,2,1,1,,5", "price", "not above the unit cost"),
        ("Flour,Mill,1,2,48,30,5", "max_stock", "48"),
        ("Flour,Mill,1,2,1,,-5", "stock_on_hand", "below 0"),
        ("Flour,Mill,,2,1,,5", "unit_value", "price less the unit cost"),
    ],
)
def test_a_bad_row_stops_no_other(shop, row, field, words):
    head = "Item,Supplier,Unit cost,Price,Pack size,Maximum stock,Stock"
    plan = planned(shop, f"{head}\n{row}\nSugar,Mill,2,3,1,,0\n", "2,,,,")
    assert (plan.items[0].error.field, words in plan.items[0].error.message) == (field, True)
    assert [line.item for line in plan.orders[0].lines] == ["Sugar"]


@pytest.mark.parametrize("column", ["Discontinued\nFlour,0,yes\nSugar,0,", "Active\nFlour,0,no\nSugar,0,yes"])
def test_a_discontinued_item_is_never_ordered(shop, column):
    plan = planned(shop, f"Item,Stock,{column}\n", "2,,,,", BUYING | {"fill_rate": 0.9})
    assert quantities(plan)[0] == 0 < quantities(plan)[1]


def test_weekdays_are_read_in_several_languages():
    texts = "Di, Fr", "mardi et vendredi", "Tues/Fri", "火・金"
    assert {read_weekdays(text) for text in texts} == {(1, 4)} and len(read_weekdays("daily")) == 7


def test_the_command_writes_an_order_for_each_supplier(write, tmp_path, capsys):
    table = items(20, 5, 4).replace("Sugar,mill,2,", "Sugar,../A: B,2.125,")
    suppliers = write("Vendor;Lieferzeit;Liefertage\nMill;2;Do\n../A: B;1;\n", "suppliers.csv")
    words = ["plan", write(SALES), "--forecast", "--holding-rate", "25%", "--unmet-demand", "lost", "--json"]
    words += ["--items", write(table, "items.csv"), "--suppliers", suppliers, "--purchase-orders", tmp_path / "out"]
    documents = {}
    assert run(parse(list(map(str, words))), documents.__setitem__) == 0
    other, mill = json.loads(capsys.readouterr().out)["purchase_orders"]
    assert (mill["supplier"], mill["order_date"], mill["due_date"]) == ("Mill", "2027-04-06", "2027-04-08")
    assert mill["lines"][0] | {"item": "Flour", "quantity": 72, "unit_cost": 1.2, "value": 86.4} == mill["lines"][0]
    assert mill["value"] == sum(line["value"] for line in mill["lines"]) and other["supplier"] == "../A: B"
    assert sorted(path.name for path in documents) == ["PO 20270406-1 A B.pdf", "PO 20270406-2 Mill.pdf"]
    assert "2.125" in map(cell_text, next(iter(documents.values())).parts[-1].rows[0])
    rows = CalamineWorkbook.from_path(tmp_path / "out" / "PO 20270406-2 Mill.xlsx").get_sheet_by_index(0).to_python()
    assert [row[0] for row in rows[-3:]] == ["=Salt", "Flour", "Total"] and rows[-1][-1] == mill["value"]


def test_a_long_cycle_without_shelf_lives_and_a_broken_pack_get_a_second_look(shop):
    plan = planned(shop, items(0, 0, 0), "2,,,20,", overrides=Overrides(typed={"Flour": 100}))
    cycle, flour = second_look(plan)
    assert cycle.startswith(f"Mill: this order is meant to last {plan.workings.cycles['Mill']} days.")
    assert flour == "100 × Flour: It is not a whole number of packs of 12."
    assert not second_look(planned(shop, items(0, 0, 0), "2,,,,"))


def test_an_order_beyond_all_that_an_item_has_sold_gets_a_second_look():
    rows = (f"{TUESDAY - timedelta(day)},10,{3 * (day == 5)}\n" for day in range(70, 0, -1))
    forecasts = forecast_items(Calendar(read_data(Pasted("Date,Bread,Candle\n" + "".join(rows)))))
    plan = plan_from_forecast(forecasts, {"holding_cost": 0.01, "fill_rate": 0.99, "lead_time": 10})
    assert second_look(plan) == [
        f"{plan.items[1].order_now} × Candle: That is more than the 3 that it has sold in all."
    ]


def test_a_budget_of_nothing_risks_the_sales_until_the_next_delivery(shop):
    plan = planned(shop, items(0, 0, 0), "2,Tue,,,", overrides=Overrides(budget=0))
    assert plan.cut.risked == pytest.approx(7 * (10 * 2 + 5 * 3 + 2 * 1), rel=0.03)


def test_an_order_lists_its_lines_by_name_with_their_packs(shop):
    (order,) = planned(shop, items(0, 0, 0), "2,,,,", overrides=Overrides(typed={"Flour": 36})).orders
    table = lines_table(PurchaseOrder.parse(order.as_json()), "€")
    assert [row[:2] for row in table.rows[:3]] == [["=Salt", ""], ["Flour", "3 × 12"], ["Sugar", ""]]


@pytest.mark.parametrize(
    ("header", "cells", "sign"),
    [("Cost", "£1.20,£2", "£"), ("Cost (CHF)", "1.2,2", "CHF"), ("Cost", "1.2,2", ""), ("Cost", "£1,$2", "")],
)
def test_an_item_list_names_its_currency(header, cells, sign):
    assert read_item_table(Pasted(f"Item,{header},Price\nFlour,{cells}\n")).currency == sign


def test_a_day_is_typed_in_any_order_that_leaves_no_doubt():
    spellings = "28/03/2017", "3/28/2017", "2017/3/28", "28 March 2017", "2017年3月28日", "28.03.2017"
    assert set(map(typed_when, spellings)) == {date(2017, 3, 28)}
    for doubtful in ("03/04/2017", "March 2017", "28/03/17"):
        with pytest.raises(ValueError, match="year-month-day"):
            typed_when(doubtful)


def test_orders_placed_today_count_against_the_budget(shop):
    placed = PurchaseOrder("Dairy", TUESDAY, (Line("Milk", 10, 9.0, TUESDAY),), "20270406-1", "open")
    whole, rest = (
        planned(shop, items(0, 0, 0), "2,Tue,,,", overrides=Overrides(100, {}, each)) for each in ([], [placed])
    )
    assert whole.orders[0].value > 90 and 0 < rest.orders[0].value <= 10


def test_a_modest_service_level_does_not_make_orders_frequent():
    sales = np.random.default_rng(1).poisson(4, (240, 3))
    rows = (f"{TUESDAY - timedelta(240 - day)},{a},{b},{c}\n" for day, (a, b, c) in enumerate(sales))
    forecasts = forecast_items(Calendar(read_data(Pasted("Date,Flour,Sugar,=Salt\n" + "".join(rows)))))
    table = "Item,Supplier,Unit cost,Price\nFlour,Mill,20,40\nSugar,Mill,20,40\n=Salt,Mill,20,40\n"
    plan = with_replay(planned(forecasts, table, "2,,,15,", BUYING | {"fill_rate": 0.8}))
    days_with_orders = np.any([item.replay.orders for item in plan.items], axis=0).sum()
    assert days_with_orders <= 1.5 * len(plan.replay.periods) / plan.workings.cycles["Mill"]
    assert plan.replay.totals.fill_rate >= 0.8 and plan.replay.totals.cost < plan.replay.totals.safety_stock_cost
