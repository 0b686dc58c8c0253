"""Tables of open orders and of events."""

import pytest

from engine import InputError
from engine.buying.side_tables import read_events, read_open_orders


@pytest.mark.parametrize("label", ["Total", ""])
def test_a_total_row_is_no_order(write, label):
    orders, _ = read_open_orders(write(f"Item,Quantity,Due\nTea,4,2027-01-14\nJam,6,2027-01-15\n{label},10,\n"))
    assert [order.item for order in orders] == ["Tea", "Jam"]


def test_a_row_that_lacks_its_item_or_its_amount_is_refused(write):
    with pytest.raises(InputError, match=r"Row 3 .* Name the item"):
        read_open_orders(write("Item,Quantity,Due\nTea,4,2027-01-14\n,6,2027-01-15\n"))
    with pytest.raises(InputError, match=r"Row 2 .* Enter a number"):
        read_events(write("Event,Date,Quantity\noverride,2027-01-14,\n"))


def test_a_due_date_may_be_a_spreadsheets_day_count(write):
    (order,), _ = read_open_orders(write("Item,Quantity,Due\nTea,4,46401\n"))
    assert str(order.due) == "2027-01-14"
