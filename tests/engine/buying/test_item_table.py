"""Tables of items as stock systems export them."""

from dataclasses import replace

import numpy as np
import pytest

from engine.buying.catalogue import Catalogue
from engine.buying.forecast_plan import plan_from_forecast
from engine.buying.item_table import read_item_table
from engine.buying.plan import plan_items
from engine.data.series import DataFile, Doubt, ReadOptions, Series
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.forecast.forecasts import forecast_items

COSTS = {"holding_cost": 1, "shortage_cost": 9}
WEEKDAYS = np.busday_offset("2025-03-03", np.arange(60))
MONTHS = np.arange("2022-01", "2025-01", dtype="datetime64[M]")


def history(times=WEEKDAYS, each=10.0):
    series = [
        Series(name, np.full(len(times), each), times.astype("datetime64[s]"), name * 2) for name in ("Tea", "Jam")
    ]
    return Calendar(DataFile("sales.csv", tuple(series), True, (Doubt("A guess."), "A fact.")))


def table(text, **options):
    return read_item_table(Pasted(text), ReadOptions(**options), history().data)


@pytest.mark.parametrize(
    ("text", "tea"),
    [
        ("Item,Safety stock,Min stock,Stock value,Stock\nTea,30,20,99,4\n", {"stock_on_hand": 4}),
        ("Item,Storage location,Target stock,Qty\nTea,12,60,4\n", {"stock_on_hand": 4}),
        ("Item,Unit cost,Carrying cost %\nTea,8,25\n", {"unit_value": 8, "holding_rate": 0.25}),
        ("productID,productName,unitsInStock\n1,Tea,4\n2,Jam,5\n", {"stock_on_hand": 4}),
        ("No,Text,On hand\n1,TeaTea,4\n2,JamJam,5\n", {"stock_on_hand": 4}),
        ("Item,Batch,On hand\nTea,B1,2\nTea,B2,2\n", {"stock_on_hand": 4}),
        ("Item,On hand\nTea,4\nTea,4\n", {"stock_on_hand": 4}),
        (
            "Date,Item,On hand\n2025-01-01,Tea,9\n2025-01-01,Jam,9\n2025-01-02,Tea,4\n2025-01-02,Jam,1\n",
            {"stock_on_hand": 4},
        ),
        ("Item,In stock,Committed\nTea,45,41\n", {"stock_on_hand": 4}),
        ("Item,Available,Committed\nTea,4,41\n", {"stock_on_hand": 4}),
        ("Item,Lead time\nJam,3 days\nTea,1-2 weeks\n", {"lead_time": 14}),
        ("商品名,安全在庫,在庫数,発注残\nTea,30,4,6\n", {"stock_on_hand": 4, "on_order": 6}),
    ],
)
def test_each_column_gets_its_role(text, tea):
    assert table(text).rows["Tea"] == tea


def test_a_role_and_a_store_can_be_named():
    text = "Item,Shop,Stock,Recount\nTea,North,1,2\nTea,South,3,5\n"
    assert table(text, named=(("stock_on_hand", "Recount"),)).rows["Tea"] == {"stock_on_hand": 7}
    assert table(text, store="South").rows["Tea"] == {"stock_on_hand": 3}
    north = replace(history().data, store="North")
    assert read_item_table(Pasted(text), None, north).rows["Tea"] == {"stock_on_hand": 1}


def test_a_lead_time_counts_open_days_and_parts_of_a_period():
    assert plan_items(history(), COSTS, table("Item,Lead time (weeks)\nTea,2\n")).items[0].order_now == 110
    monthly, days = history(MONTHS, 300.0), table("Item,Lead time (days)\nTea,3\n")
    assert plan_items(monthly, COSTS, days).items[0].order_now == 330
    tea, jam = plan_from_forecast(forecast_items(monthly), COSTS, days).items
    assert tea.order_now - jam.order_now == pytest.approx(30, abs=2)


def test_an_item_with_no_count_gets_no_order():
    counts = table("Item,Stock\nTea,0\nJam,\n")
    for plan in (
        plan_items(history(), COSTS, counts),
        plan_from_forecast(forecast_items(history()), COSTS | {"lead_time": 3}, counts),
    ):
        tea, jam = (item.as_json()["order_now"] for item in plan.items)
        assert tea >= 10 and jam is None and plan.totals.to_order == 1
        assert "Not counted, so no order is proposed: “Jam”." in plan.table_notes
    assert plan_items(history(), COSTS | {"stock_on_hand": 3}, counts).items[1].order_now == 7


def test_doubts_and_descriptions_are_saved_with_the_project():
    opened = Catalogue.parse(Catalogue(history(), table("Item,Stock\nTea,0\n")).as_json)
    assert (opened.doubts, opened.calendar.data.series[0].description) == (["A guess."], "TeaTea")
    assert opened.by_item.counts
