"""The commands `forecast` and `plan --forecast`, and the tables that they read."""

import csv
import json
from datetime import date, timedelta

import pytest

from engine import InputError
from engine.buying.open_orders import OpenOrder
from engine.buying.side_tables import read_events, read_open_orders
from engine.cli.arguments import parse
from engine.cli.commands import run
from engine.data.source import Pasted
from engine.forecast.adjustments import Adjustment, Likeness

COSTS = "--holding-cost", 1, "--shortage-cost", 9


@pytest.fixture
def call(capsys):
    def call(*words):
        status = run(parse([str(word) for word in words]), None)
        text = capsys.readouterr().out
        return status, json.loads(text) if "--json" in words else text

    return call


@pytest.fixture
def sales(write):
    return write("\n".join(["Date,Tea,Jam", *(f"{date(2024, 1, 1) + timedelta(day)},10,4" for day in range(70))]))


def test_forecast_gives_dates_and_bands(call, sales, write, tmp_path):
    events = write("Event,Date,Item,Quantity\nOverride,2024-03-12,Tea,25\n", "events.csv")
    status, answer = call(
        "forecast", sales, "--horizon", 2, "--events", events, "--output", tmp_path / "out.csv", "--json"
    )
    tea = answer["items"][0]
    assert (status, tea["dates"], tea["mean"], tea["low"]) == (0, ["2024-03-11", "2024-03-12"], [10, 25], [10, 25])
    assert list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))[2][2:4] == [
        "2024-03-12",
        "25.0",
    ]
    assert "70" in call("forecast", sales, "--horizon", 1, "--per", "week")[1]


def test_plan_counts_stock_and_open_orders(call, sales, write, tmp_path):
    items = write("Item,Stock on hand\nTea,12\nJam,100\n", "items.csv")
    orders = write("Item,Quantity,Due\ntea,15,2024-03-13\nCake,1,2024-03-13\n", "orders.csv")
    options = (
        "--lead-time",
        2,
        "--items",
        items,
        "--open-orders",
        orders,
        "--unmet-demand",
        "lost",
        "--today",
        "2024-03-12",
    )
    status, answer = call("plan", sales, "--forecast", *COSTS, *options, "--output", tmp_path / "plan.xlsx", "--json")
    assert [(item["order_now"], item["status"], item["days_of_cover"]) for item in answer["items"]] == [
        (3, "order", 1.2),
        (0, "ok", 25),
    ]
    assert (status, answer["today"]) == (0, "2024-03-12") and "“Cake”" in answer["notes"][1]


def test_a_replay_has_an_order_for_each_period(call, sales):
    words = "plan", sales, "--forecast", *COSTS, "--lead-time", 1, "--replay-from"
    answer = call(*words, "2024-03-07", "--json")[1]
    assert answer["items"][0]["replay"]["orders"] == [20, 10, 10, 10]
    assert (answer["replay"]["cost"], answer["replay"]["fill_rate"]) == (0, 1)
    assert "served 100% of demand" in call(*words, "2024-03-07")[1]
    status, answer = call(*words, "2030-01-01", "--json")
    assert (status, answer["error"]["field"]) == (1, "replay_from")


def test_a_history_with_no_dates_counts_periods(call, write):
    words = "plan", write("Sales\n" + "5\n" * 30), "--forecast", *COSTS, "--json", "--replay-from"
    assert call(*words, 28)[1]["items"][0]["replay"]["orders"] == [5, 5, 5]
    assert "no dates" in call(*words, "2024-01-01")[1]["error"]["message"]


def test_the_steady_plan_takes_lost_sales_but_no_dates(call, sales):
    assert call("plan", sales, *COSTS, "--unmet-demand", "lost", "--stock-on-hand", -1, "--json")[0] == 1
    assert call("plan", sales, *COSTS, "--unmet-demand", "lost", "--json")[1]["items"][0]["order_now"] == 10
    with pytest.raises(SystemExit, match="2"):
        call("plan", sales, *COSTS, "--today", "2024-03-12")


def test_open_orders_are_read_by_their_headers():
    text = "Order date;Due date;SKU;Qty\n01.03.2024;13.03.2024;007;1,5\n01.03.2024;;008;0\n"
    assert read_open_orders(Pasted(text))[0] == [OpenOrder("007", 1.5, date(2024, 3, 13))]
    assert read_open_orders(Pasted("Item,Quantity,Due\n"))[0] == []


def test_events_are_read_by_their_headers():
    text = (
        "Event,Date,Until,Item,Quantity,Like\nHoliday,2024-12-24,2024-12-26,,,\nstock-out,7,,Tea,,\n,,,Chai,0.5,Tea\n"
    )
    assert read_events(Pasted(text))[0] == [
        Adjustment("holiday", date(2024, 12, 24), until=date(2024, 12, 26)),
        Adjustment("stock_out", 7, "Tea"),
        Likeness("Chai", ("Tea",), 0.5),
    ]


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (read_open_orders, "Item,Quantity\nTea,4\n", "Item, Quantity and Due"),
        (read_open_orders, "Item,Quantity,Due\nTea,4,2024-01-01\nJam,4,soon\n", "Row 3"),
        (read_open_orders, "Item,Quantity,Due\nTea,-4,2024-01-01\n", "Row 2"),
        (read_events, "Event,Date\nParty,2024-01-01\n", "one-off, holiday"),
    ],
)
def test_a_bad_table_names_the_fault(read, text, words):
    with pytest.raises(InputError, match=words):
        read(Pasted(text))
