"""Packs, order days, shelf life and short lead times in the plan and the replay of a catalogue."""

from datetime import date, timedelta

import numpy as np
import pytest

from engine import InputError
from engine.buying.forecast_plan import plan_from_forecast, with_replay
from engine.buying.item_table import read_item_table
from engine.buying.order_days import can_order, read_weekdays
from engine.buying.parameters import ItemParameters
from engine.buying.plan import plan_items
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.forecast.forecasts import forecast_items

MONDAY, DAYS, START = date(2024, 1, 1), 274, 182  # so the day after the history is a Tuesday
SALES = np.random.default_rng(0).poisson([20, 8, 3], (DAYS, 3))
LOST = {"holding_cost": 0.1, "shortage_cost": 3, "unmet_demand": "lost", "lead_time": 2}


def history(rows, days=1):
    lines = [",".join(map(str, [MONDAY + timedelta(days * at), *row])) for at, row in enumerate(rows)]
    return Calendar(read_data(Pasted("\n".join(["Date,A,B,C", *lines]))))


@pytest.fixture(scope="module")
def shop():
    return forecast_items(history(SALES))


def replayed(shop, **changes):
    plan = plan_from_forecast(shop, {key: value for key, value in (LOST | changes).items() if value is not None})
    return with_replay(plan, MONDAY + timedelta(START))


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Tue, Fri", (1, 4)),
        ("mon-wed; Saturdays", (0, 1, 2, 5)),
        ("Sat to Mon", (0, 5, 6)),
        ("火・金曜日", (1, 4)),
        ("", ()),
    ],
)
def test_weekdays_are_read_as_people_write_them(text, days):
    assert read_weekdays(text) == days


def test_an_order_day_on_which_the_shop_is_shut_passes_to_the_next():
    assert can_order([2, 6], [0, 1, 3, 4]) == [True, False, True, False]
    with pytest.raises(InputError) as refusal:
        ItemParameters.parse(LOST | {"order_days": "soon"})
    assert refusal.value.field == "order_days"


def test_the_item_table_gives_limits_to_the_steady_plan():
    rows = ["Item;Pack size;Minimum order;Maximum stock;Shelf life (days);Order days;Unit cost;Stock"]
    rows += ["A;12;30;0;;Tue, Fri;1;5", "B;;;40;2;;0.5;0", "C;12;;10;;;1;0"]
    packed, fresh, refused = plan_items(history(SALES), LOST, read_item_table(Pasted("\n".join(rows))), True).items
    assert packed.result.inputs.can_order == (False, True, False, False, True, False, False) and packed.next_period == 1
    assert packed.order_now % 12 == 0 and packed.order_now >= 36
    assert packed.backtest.ours.fill_rate == pytest.approx(packed.fill_rate, abs=0.03)
    assert (fresh.result.inputs.shelf_life, fresh.result.inputs.waste_cost) == (2, 0.5)
    assert fresh.backtest.as_json()["waste_share"] == pytest.approx(fresh.result.measures.waste_share, abs=0.03)
    assert refused.error.field == "max_stock"


def test_three_days_of_lead_time_are_not_a_whole_week():
    weekly, costs = history(SALES[:80] * 5, days=7), {"holding_cost": 1, "shortage_cost": 9}
    table = read_item_table(Pasted("Item;Lead time (days)\nA;3"))
    for plan in (plan_items, lambda calendar, *rest: plan_from_forecast(forecast_items(calendar), *rest)):
        none, short, whole = (
            plan(weekly, *rest).items[0].order_now for rest in ((costs,), (costs, table), (costs | {"lead_time": 1},))
        )
        assert (short - none) / (whole - none) == pytest.approx(3 / 7, abs=0.08)


def test_a_replay_keeps_to_every_limit_and_starts_as_the_plan_would(shop):
    limits = {"pack_size": 6, "min_order": 10, "max_order": 90, "max_stock": 130, "order_days": "Mon, Thu"}
    then = plan_from_forecast(shop, LOST | limits, today=MONDAY + timedelta(START))
    for item, earlier, sales in zip(replayed(shop, **limits).items, then.items, SALES[START:].T, strict=True):
        orders, closing = item.replay.orders, item.replay.ours.closing
        assert orders[0] == earlier.order_now > 0 and not (orders % 6).any() and item.order_now == 0
        assert {*np.flatnonzero(orders) % 7} == {0, 3} and orders[orders > 0].min() >= 12 and orders.max() <= 90
        assert (closing[1:-1] + orders[:-2] + orders[1:-1] + orders[2:]).max() <= 130
        assert item.replay.ours.fill_rate > 0.9 and item.replay.ours.asked == sales[2:].sum()


def test_a_replay_throws_away_what_a_plain_count_of_batches_does(shop):
    for item, sales in zip(replayed(shop, shelf_life=2, waste_cost=1).items, SALES[START:].T, strict=True):
        old = waste = 0
        for arrival, demand in zip([0, 0, *item.replay.orders], sales, strict=False):
            waste, old = waste + max(old - demand, 0), max(arrival - max(demand - old, 0), 0)
        assert item.replay.ours.waste == waste and item.replay.ours.fill_rate > 0.85


@pytest.mark.parametrize(
    "limits",
    [
        {"order_days": "Tue, Fri"},
        {"pack_size": 24},
        {"shelf_life": 1, "waste_cost": 1},
        {"shelf_life": 3, "order_cost": 5, "waste_cost": 1},
    ],
)
def test_on_steady_demand_a_forecast_costs_about_what_the_stock_model_expects(shop, limits):
    expected = sum(item.expected_cost for item in plan_items(history(SALES), LOST | limits).items)
    assert replayed(shop, **limits).replay.totals.cost == pytest.approx(expected, rel=0.2)


def test_a_target_is_kept_with_packs_and_order_days(shop):
    plan = replayed(shop, shortage_cost=None, fill_rate=0.95, pack_size=6, order_days="Tue, Fri")
    assert plan.replay.totals.fill_rate == pytest.approx(0.95, abs=0.025)
