"""Orders from a forecast, and their replay."""

from datetime import date, timedelta

import numpy as np
import pytest
from scipy import stats

from engine import InputError, StockInputs, solve_stock
from engine.buying.forecast_plan import plan_from_forecast, with_replay
from engine.buying.forecast_table import forecast_table
from engine.buying.groups import Costs
from engine.buying.item_table import read_item_table
from engine.buying.open_orders import OpenOrder
from engine.buying.parameters import ItemParameters
from engine.buying.recursion import optimal_levels
from engine.buying.wording import comparison, headline, service
from engine.core.text import percent
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.demand.timeline import DemandTable, Timeline
from engine.forecast.adjustments import Adjustment
from engine.forecast.distribution import LEVELS
from engine.forecast.forecasts import Forecasts, Outlook, forecast_items

MONDAY = date(2024, 1, 1)
COSTS = ItemParameters(holding_cost=1, shortage_cost=9)
TARGET = ItemParameters(holding_cost=1, fill_rate=0.95)


def week(index):
    return MONDAY + timedelta(weeks=index)


def forecasts_of(values, adjustments=()):
    values = np.array(values, dtype=np.float32).reshape(len(values), -1)
    names, closed = tuple(map(str, range(values.shape[1]))), np.zeros(len(values), dtype=bool)
    return Forecasts(DemandTable(names, values, closed, Timeline("week", MONDAY)), adjustments)


def seasonal(weeks=130, items=10):
    random = np.random.default_rng(0)
    means = np.outer(1 + 0.5 * np.sin(np.arange(weeks) * 2 * np.pi / 52), random.uniform(2, 60, items))
    return random.poisson(means * random.gamma(8, 1 / 8, means.shape)).astype(float)


@pytest.fixture(scope="module")
def shop():
    return forecasts_of(seasonal())


def first(forecasts, parameters, *more, **options):
    return plan_from_forecast(forecasts, parameters, *more, **options).items[0]


def test_known_demand_is_ordered_exactly():
    steady = forecasts_of([10] * 60)
    item = first(steady, COSTS._replace(lead_time=2, stock_on_hand=25))
    assert (item.order_now, item.status, item.days_of_cover) == (5, "order", 17.5)
    assert first(steady, COSTS._replace(order_cost=80)).order_now == 40
    assert first(forecasts_of([2.5] * 60), COSTS).order_now == pytest.approx(2.5, rel=0.03)


def test_with_lost_sales_the_due_date_matters():
    steady, lost = forecasts_of([10] * 60), COSTS._replace(lead_time=2, unmet_demand="lost")
    orders = [first(steady, lost, None, [OpenOrder("0", 15, week(due))]).order_now for due in (59, 60, 61, 62, 63)]
    assert orders == [10, 10, 5, 0, 10]
    assert first(steady, COSTS._replace(lead_time=2), None, [OpenOrder("0", 15, week(61))]).order_now == 15


@pytest.mark.parametrize(
    ("lead_time", "lost", "means"), [(0, False, [20]), (2, False, [20]), (0, True, [20]), (0, False, [40, 10, 10, 25])]
)
def test_the_recursion_agrees_with_the_exact_solver(lead_time, lost, means):
    demand = [{"kind": "gamma", "mean": mean, "sd": (2 * mean) ** 0.5} for mean in means]
    given = {"holding_cost": 1, "shortage_cost": 9, "order_cost": 60, "lead_time": lead_time}
    exact = solve_stock(
        StockInputs.parse({"periods": None, "demand": demand, "unmet_demand": "lost" if lost else "backorder", **given})
    )
    ahead = np.resize(np.float32(means), (1, lead_time + 16))
    total = stats.gamma.ppf(LEVELS, ahead[0, : lead_time + 1].sum() / 2, scale=2)[None]
    costs = Costs(*np.array([[1], [9], [np.nan], [60], [0], [0]]), np.array([False]), np.ones((1, 1)))
    low, high = optimal_levels(Outlook(ahead, total, np.float32([2]), np.array([False])), costs, lead_time, lost)
    assert (low[0], high[0]) == pytest.approx((exact.reorder_point[0], exact.order_up_to[0]), abs=3)


def test_statuses_and_the_item_table():
    values = np.full((60, 6), 10.0)
    values[20:, 4] = 0
    table = read_item_table(Pasted("Item,Stock,Lead time\n0,5,\n1,25,\n2,40,\n3,500,\n4,8,\n5,1,soon\n"))
    plan = plan_from_forecast(forecasts_of(values), COSTS._replace(lead_time=2), table)
    assert [item.status for item in plan.planned] == ["short", "order", "ok", "excess", "dead"]
    assert (plan.items[4].order_now, plan.items[4].days_of_cover) == (0, None)
    assert forecast_table(plan).rows()[6][-1] == "Lead time: Enter a number, not “soon”."
    assert headline(plan).endswith("order 2 items. 1 could not be planned.") and not service(plan)


def test_an_override_is_ordered_for():
    forecasts = forecasts_of([10] * 60, [Adjustment("override", week(61), value=100)])
    assert first(forecasts, COSTS).order_now == 10
    assert 110 <= first(forecasts, COSTS._replace(lead_time=1)).order_now < 130


@pytest.mark.parametrize(
    "parameters", [COSTS._replace(lead_time=1, order_cost=30), TARGET._replace(lead_time=2, unmet_demand="lost")]
)
def test_a_replay_is_blind_and_starts_as_the_plan_does(shop, parameters):
    values, parameters = seasonal(), parameters._replace(stock_on_hand=20)
    values[120:] = 3 * values[120:] + 1
    ours, other = (
        with_replay(plan_from_forecast(each, parameters), week(110)) for each in (shop, forecasts_of(values))
    )
    then, earlier = (
        plan_from_forecast(forecasts_of(values[:110]), parameters),
        plan_from_forecast(shop, parameters, today=week(110)),
    )
    for one, changed, cut, dated in zip(ours.items, other.items, then.items, earlier.items, strict=True):
        assert one.replay.orders[:11].tolist() == changed.replay.orders[:11].tolist()
        assert one.replay.orders[0] == cut.order_now == dated.order_now


@pytest.mark.parametrize("lost", [False, True])
def test_a_replay_reports_what_its_orders_do(shop, lost):
    parameters = COSTS._replace(lead_time=2, order_cost=5, unmet_demand="lost" if lost else "backorder")
    replay = with_replay(plan_from_forecast(shop, parameters), week(110)).items[0].replay
    stock, cost, served, closing = 0, 0, 0, []
    for period, (arrival, asked) in enumerate(zip([0, 0, *replay.orders], seasonal()[110:, 0], strict=False)):
        met = min(max(stock + arrival, 0), asked)
        stock += arrival - (met if lost else asked)
        closing.append(stock)
        if period >= 2:
            cost += max(stock, 0) + 9 * (asked - met if lost else max(-stock, 0)) + 5 * (arrival > 0)
            served += met
    assert (replay.ours.cost, replay.ours.served) == pytest.approx((cost / 18, served))
    assert replay.ours.closing.tolist() == closing and (replay.orders == replay.orders.round()).all()


@pytest.mark.parametrize("more", [{}, {"fill_rate": 0.85, "unmet_demand": "lost"}, {"order_cost": 100}])
def test_the_promised_service_is_served(shop, more):
    parameters = TARGET._replace(lead_time=2, **more)
    plan = with_replay(plan_from_forecast(shop, parameters))
    assert -0.01 < plan.replay.totals.fill_rate - parameters.fill_rate < 0.025
    assert f"52 weeks, ordering in this way served {percent(plan.replay.totals.fill_rate)}" in service(plan)


def test_the_headline_admits_a_shortfall():
    plan = with_replay(plan_from_forecast(forecasts_of([10] * 57 + [80] * 3), TARGET._replace(lead_time=2)))
    assert service(plan).endswith("short of the target of 95%.")


def test_seasons_make_the_shortcut_dearer(shop):
    plan = with_replay(plan_from_forecast(shop, COSTS._replace(lead_time=2)))
    assert plan.replay.totals.cost < 0.8 * plan.replay.totals.safety_stock_cost
    assert "renewed every period" in comparison(plan)


def test_a_change_of_costs_does_not_forecast_again(shop, monkeypatch):
    before = first(shop, COSTS).order_now
    monkeypatch.setattr("engine.forecast.forecasts.State", None)
    monkeypatch.setattr("engine.forecast.forecasts.learn_errors", None)
    assert first(shop, COSTS._replace(shortage_cost=50)).order_now > before


def test_sales_late_in_the_day_lower_the_level():
    sizes = np.random.default_rng(0).poisson(30, 60)

    def level(hour):
        rows = (
            f"{MONDAY + timedelta(day)} {hour}:{minute},Bun,{size}"
            for day, size in enumerate(sizes)
            for minute in (10, 40)
        )
        return first(
            forecast_items(Calendar(read_data(Pasted("\n".join(["Time,Item,Quantity", *rows]))))), COSTS
        ).order_up_to

    assert level(20) < level("02")


def test_progress_rises_and_cancelling_leaves_the_forecasts_usable():
    forecasts, seen = forecasts_of(seasonal(60, 5)), []

    def cancel(share):
        if share > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        plan_from_forecast(forecasts, TARGET, progress=cancel)
    plan = plan_from_forecast(forecasts, TARGET, progress=seen.append)
    assert plan.as_json() == plan_from_forecast(forecasts_of(seasonal(60, 5)), TARGET).as_json()
    assert len(seen) > 20 and (np.diff(seen) > -1e-9).all() and 0.9 < seen[-1] <= 1


@pytest.mark.parametrize("values", [[7], [0] * 20, [5, np.nan, 9], [6] * 20 + [np.nan] * 40 + [8], [0, 0, 0, 9]])
@pytest.mark.parametrize("parameters", [COSTS._replace(order_cost=10), TARGET._replace(unmet_demand="lost")])
def test_thin_histories_give_modest_orders(values, parameters):
    plan = with_replay(plan_from_forecast(forecasts_of(values), parameters._replace(lead_time=1)))
    assert np.nanmax(values) / 2 <= plan.items[0].order_now <= 6 * np.nanmax(values)


@pytest.mark.parametrize("when", [week(-3), week(0), week(400)])
def test_dates_outside_the_history_are_refused(shop, when):
    with pytest.raises(InputError, match=r"replay_from: .* from 2024-01-08 to 2026-06-22"):
        with_replay(plan_from_forecast(shop, COSTS), when)
    with pytest.raises(InputError, match="today"):
        plan_from_forecast(shop, COSTS, today=when)


def test_the_bakery_orders_bread_and_no_valentines(shared):
    forecasts = forecast_items(Calendar(read_data(shared / "data" / "BreadBasket_DMS.csv")))
    items = {item.name: item for item in plan_from_forecast(forecasts, COSTS._replace(order_cost=5, lead_time=1)).items}
    assert [(items[name].status, items[name].order_now) for name in ("Tshirt", "Valentine's card")] == [("dead", 0)] * 2
    assert 25 < items["Bread"].order_now < 70 and all(isinstance(item.order_now, int) for item in items.values())
