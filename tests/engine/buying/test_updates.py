"""The weekly update: more sales, new counts, and the orders that were placed."""

from datetime import date, timedelta

import pytest

from engine import InputError
from engine.buying import updating
from engine.buying.appending import appended
from engine.buying.catalogue import Catalogue
from engine.buying.file_kinds import kind_of_file
from engine.buying.item_table import read_item_table
from engine.buying.open_orders import OpenOrder
from engine.buying.purchase_orders import Line, PurchaseOrder
from engine.core.progress import silent
from engine.data.reader import read_data
from engine.data.series import Doubt
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.project.export import as_text

START = date(2026, 3, 2)


def day(number):
    return START + timedelta(number)


def log(days, names=("Tea", "Bun"), hours=(9, 15)):
    rows = (f"{day(at)} {hour:02}:00,{name},{at + 1}\n" for at in days for hour in hours for name in names)
    return "Date,Item,Quantity\n" + "".join(rows)


def wide(days, step=1):
    return "Date,Tea,Bun\n" + "".join(f"{day(at * step)},{2 * at + 2},{2 * at + 2}\n" for at in days)


def joined(old, new):
    return appended(Calendar(read_data(Pasted(old))), read_data(Pasted(new)), silent)


def sales(calendar):
    table = calendar.table()
    return dict(zip(table.names, table.values.T.tolist(), strict=True))


@pytest.mark.parametrize("old", [log, wide])
@pytest.mark.parametrize("new", [log, wide])
@pytest.mark.parametrize("days", [range(20, 27), range(15, 27), range(27)])
def test_an_overlap_counts_once_whatever_the_layouts(old, new, days):
    made = joined(old(range(20)), new(days))
    assert sales(made.calendar) == {name: [2.0 * at + 2 for at in range(27)] for name in ("Tea", "Bun")}
    assert not any(isinstance(change, Doubt) for change in made.changes)


def test_an_export_may_start_where_the_last_one_stopped_within_a_day():
    made = joined(
        log(range(9)) + f"{day(9)} 09:00,Tea,10\n", log([9], ["Tea"], [15]) + log(range(10, 14)).partition("\n")[2]
    )
    assert sales(made.calendar)["Tea"][9] == 20


def test_items_that_only_one_file_has_lose_nothing():
    made = joined(log(range(20)), log(range(18, 27), ("tea", "Jam")))
    found = sales(made.calendar)
    assert (list(found), found["Bun"][18:21], found["Jam"][-1]) == (["Tea", "Bun", "Jam"], [38, 40, 0], 54)
    assert "New items: “Jam”." in made.changes


def test_gaps_and_corrections_are_pointed_out():
    assert "3 days between" in joined(wide(range(20)), wide(range(23, 30))).changes[-1]
    assert (
        "from 80 to the new file's 2"
        in joined(wide(range(20)), f"Date,Tea,Bun\n{day(19)},1,1\n{day(20)},1,1\n").changes[2]
    )
    assert sales(joined(wide(range(9), 7), wide([9], 7)).calendar)["Tea"][-2:] == [18, 20]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (wide(range(9), 7), wide(range(63, 70))),
        (wide(range(20)), wide(range(3, 9), 7)),
        (wide(range(9)), "Tea\n4\n5\n"),
    ],
)
def test_sales_that_do_not_fit_are_refused(old, new):
    with pytest.raises(InputError, match="new plan"):
        joined(old, new)


@pytest.fixture
def shop():
    table = read_item_table(Pasted("Item,Lead time (weeks),Unit cost,Stock\nTea,2,1.5,9\nBun,1,0.5,4\n"))
    return updating.with_items(Catalogue(Calendar(read_data(Pasted(wide(range(20)))))), table, day(20)).catalogue


def test_tables_merge_by_column_in_their_units(shop):
    update = updating.with_items(shop, read_item_table(Pasted("Item,Stock,Lead time (days)\nTEA,3,21\n")), day(27))
    assert update.catalogue.by_item.rows == {
        "Tea": {"lead_time": 3, "unit_value": 1.5, "stock_on_hand": 3, "counted_on": "2026-03-29"},
        "Bun": shop.by_item.rows["Bun"],
    }
    assert ["Tea", "Stock on hand", 9, 3] in update.table.rows and "“Bun”" in update.changes[-1]
    typed = updating.edit_items(shop, {"Bun": {"lead_time": 14.0, "unit_value": None}}, day(20)).by_item.rows["Bun"]
    assert (typed["lead_time"], "unit_value" in typed) == (2, False)


def test_received_goods_are_counted_once(shop):
    order = PurchaseOrder("Mill", day(20), (Line("Tea", 12, 1.5, day(22)), Line("Bun", 6, 0.5, day(22))), "1")
    placed = updating.place(shop, [order])
    assert not placed.orders[0].is_overdue(day(22)) and placed.orders[0].is_overdue(day(23))
    counted = updating.edit_items(placed, {"Tea": {"stock_on_hand": 5.0}}, day(27))
    received = updating.receive(counted, updating.due_by(counted, day(27)), day(27))
    assert [row["stock_on_hand"] for row in received.by_item.rows.values()] == [5, 10]
    assert not received.orders[0].open_lines
    listed = updating.with_open_orders(placed, [OpenOrder("tea", 12, day(23)), OpenOrder("Bun", 50, day(24))]).catalogue
    assert sorted(line.quantity for each in listed.orders for line in each.open_lines) == [6, 12, 50]
    assert Catalogue.parse(listed.as_json).orders == listed.orders


def test_fresh_sales_plan_the_real_day(shop):
    assert [shop.usual_day(day(at)) for at in (5, 20, 23, 300)] == [day(20), day(20), day(23), day(20)]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (log(range(3)), "sales"),
        (wide(range(7)), "sales"),
        ("Date,Item,Qty\n2026-03-02,Tea,4\n2026-03-02,Bun,5\n", "sales"),
        ("Item,Supplier,2026-01,2026-02,2026-03,2026-04\nTea,Mill,1,2,3,4\nBun,Mill,1,2,3,4\n", "sales"),
        (
            "Date,Item,Sold,Stock\n" + "".join(f"{day(at)},{name},2,9\n" for at in range(5) for name in ("Tea", "Bun")),
            "sales",
        ),
        (
            "Order date,Delivery date,Item,Qty,Price\n"
            + "".join(f"{day(at)},{day(at + 2)},Tea,2,1.5\n" for at in range(5)),
            "sales",
        ),
        ("Item,Qty\nTea,4\nBun,5\n", "items"),
        ("Date,Product,Count\n2026-03-02,Tea,4\n2026-03-02,Bun,5\n", "items"),
        ("Stock report\n\nSKU;Lieferant;EK;Bestand\nTea;Mill;1,5;4\nBun;Mill;2,5;5\n", "items"),
        ("Item,Supplier\nTea,Mill\nBun,Farm\n", "items"),
        ("Supplier,Lead time\nMill,2\nFarm,1\n", "suppliers"),
        ("Name,Delivery days,Minimum order\nMill,Tue,100\nFarm,Fri,50\n", "suppliers"),
        ("Item,Quantity,Due\nTea,4,2026-04-01\nBun,5,2026-04-02\n", "open_orders"),
    ],
)
def test_a_dropped_file_is_recognised(shop, text, kind):
    assert kind_of_file(Pasted(text), shop.calendar.data, silent) == kind


def test_text_for_a_german_spreadsheet_has_its_decimal_mark():
    assert as_text([["Tea 1.5", 8.575, 12.0, "=1"]], ";", ",") == "Tea 1.5;8,575;12;'=1\r\n"
