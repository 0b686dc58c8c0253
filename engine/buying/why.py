"""What lies behind one item's row: the sum that gives its order, its stock ahead, its forecast and its replay."""

import math
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Chart, Mark
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.progress import Progress
from ..core.text import counted, money, number, percent, period_name
from ..core.units import Units
from ..core.view import Sheet
from ..demand.timeline import Timeline
from ..forecast.item import forecast_bands, forecast_item
from ..models.forecast.charts import Outlook, forecast_chart, positions, season_charts, timed_chart
from ..models.forecast.model import USUAL_HORIZON
from ..models.stock.wording import sentence
from .backtest import Backtest
from .dates import short_day
from .forecast_plan import ForecastPlan
from .forecast_table import notes_on
from .item_plans import ForecastItemPlan
from .open_orders import Supply
from .plan import ItemPlan, Plan, Refusal, backtest_item
from .purchase_orders import after, order_dates
from .result import ItemListResult
from .wording import supplier_advice

DETAILS = {
    "ahead": phrase("Forecast and stock ahead"),
    "replay": phrase("The replay"),
    "history": phrase("The whole history"),
    "seasons": phrase("Seasons and method"),
}
_LONGEST = 400  # periods of a chart of the stock ahead


class Why(NamedTuple):
    title: str
    terms: list[tuple[str, str]]
    """The lines of the sum, each in words and as a figure."""
    text: str


def why(result: ItemListResult, index: int, units: Units) -> Why:
    """Return why an item's order is what it is."""
    plan, item = result.plan, result.plan.items[index]
    name = item.name[:60]
    if isinstance(item, Refusal):
        return Why(tr("{name} could not be planned.", name=name), [], notes_on(item))
    if isinstance(item, ItemPlan):
        rule = sentence(item.result.leading, item.next_period, units.time, [*map(period_name, item.weekdays)])
        return Why(name, [], " ".join([rule, *item.warnings]))
    assert isinstance(plan, ForecastPlan)
    title = tr("{name}: why {quantity}?", name=name, quantity=number(item.order_now, 6))
    if item.parameters.discontinued and not item.order_now:
        return Why(name, [], tr("It is excluded, so it is never ordered. Right-click it to order it again."))
    if item.resting == "dead" and not item.order_now:
        return Why(title, [], item.method.reason)
    if item.resting == "uncounted":
        return Why(name, [(tr("Order up to"), number(item.order_up_to))], notes_on(item))
    said = supplier_advice(plan, units.money).get(item.item.text("supplier"), "") if item.cause != "typed" else ""
    terms, rounding = _sum(item, plan, index, units)
    return Why(title, terms, " ".join(filter(None, [notes_on(item), rounding, said])))


def _sum(item: ForecastItemPlan, plan: ForecastPlan, index: int, units: Units) -> tuple[list[tuple[str, str]], str]:
    own, whole = item.parameters, bool(plan.forecasts.whole[index])
    level = item.order_up_to if own.order_cost else item.reorder_point + whole
    forecast = round(item.protected_demand, 0 if whole else 2)
    correction = item.correction if abs(item.correction) > 0.05 * item.protected_demand else 0
    corrected = tr("Expires before it arrives") if correction > 0 else tr("Demand it comes too late for")
    if own.order_cost:
        spare = tr("Safety and cycle stock")
    else:
        spare = tr("Safety stock for {target}", target=percent(own.fill_rate)) if own.fill_rate else tr("Safety stock")
    needed = max(level - item.position, 0)
    terms = [
        (
            tr("Forecast for {periods}", periods=counted(number(item.protected_periods, 3), units.time)),
            number(forecast),
        ),
        (spare, _signed(level - forecast - correction)),
        *([(corrected, _signed(correction))] if correction else []),
        (tr("In stock"), _signed(-own.stock_on_hand, zero="−")),
        *([(tr("On order"), _signed(-item.on_order))] if item.on_order else []),
        (tr("Needed"), f"= {number(needed)}"),
    ]
    placed, due = order_dates(own, item.item.supplier, plan.day, plan.forecasts.timeline)
    until = after(placed, item.protected_periods, plan.forecasts.timeline)
    text = tr("It is due on {due}, and must last until {until}.", due=short_day(due), until=short_day(until))
    text = text if item.order_now else ""
    if item.wanted and abs(item.wanted - needed) > 0.01 * needed:
        if own.shelf_life and item.wanted < needed - (own.pack_size or 0):
            label = tr("What sells in its shelf life")
        elif own.pack_size and abs(item.wanted - needed) < own.pack_size:
            label = tr("To the nearest pack of {size}", size=number(own.pack_size))
        else:
            label = tr("Within its limits")
        terms.append((label, number(item.wanted, 6)))
    elif needed and not item.wanted and placed == plan.day:
        above = item.position > item.reorder_point
        text = tr(
            "It is above its reorder point of {point}." if above else "Its limits allow no order.",
            point=number(item.reorder_point),
        )
    if item.order_now != item.wanted:
        terms.append((tr("Order now"), number(item.order_now, 6)))
    return terms, text


def _signed(amount: float, zero: str = "+") -> str:
    return f"{'+' if amount > 0 else '−' if amount < 0 else zero} {number(abs(amount))}"


def item_details(result: ItemListResult, index: int, kind: str, units: Units, progress: Progress) -> Sheet:
    """Return the charts of one item, of a kind in `DETAILS`. A steady fit has only its replay."""
    plan, item = result.plan, result.plan.items[index]
    if isinstance(item, Refusal):
        return Sheet()
    if isinstance(plan, Plan):
        try:
            return Sheet([_replay_chart(backtest_item(plan, index, progress), Timeline(plan.per), 0, units)])
        except InputError as error:
            return Sheet(text=error.message)
    assert isinstance(item, ForecastItemPlan)
    forecasts, timeline, usual = plan.forecasts, plan.forecasts.timeline, USUAL_HORIZON[plan.per]
    marks = [mark for mark in result.inputs.marks if mark.item in (None, item.name)]
    if kind == "replay":
        if not (item.replay and plan.replay):
            return Sheet(text=tr("There is no replay of this item. Under Demand, tick “Replay the past”."))
        return Sheet([_replay_chart(item.replay, timeline, plan.replay.periods.start, units)])
    if kind == "ahead":
        span = min(max(usual, math.ceil(1.4 * item.protected_periods)), _LONGEST)
        later = max(plan.origin - forecasts.count, 0)
        bands = forecast_bands(forecasts, np.array([index]), later + span, progress)
        outlook = Outlook(timeline, forecasts.table.values[:, index].astype(float), *(each[0] for each in bands))
        means = forecasts.means(np.array([index]), range(plan.origin, plan.origin + 1), span, progress)[1][0]
        sales = forecast_chart(tr("Sales and forecast"), outlook, marks, units, 2 * usual, later + usual)
        return Sheet([sales, _stock_chart(plan, item, index, means.astype(float) * (item.mean_demand > 0), units)])
    found = forecast_item(forecasts, index, max(round(timeline.year), usual), progress)
    if kind == "seasons":
        return Sheet(season_charts(found), text=item.method.reason)
    outlook = Outlook(timeline, found.history, found.mean, found.low, found.high)
    return Sheet([forecast_chart(tr("Sales and forecast"), outlook, marks, units)])


def _stock_chart(plan: ForecastPlan, item: ForecastItemPlan, index: int, means: Floats, units: Units) -> Chart:
    """Return the stock if sales are as forecast, with its arrivals, and without today's order."""
    timeline, own, count = plan.forecasts.timeline, item.parameters, len(means)
    parameters = [None] * index + [own] + [None] * (len(plan.items) - index - 1)
    booked = Supply(plan.forecasts, parameters, plan.request.open_orders, plan.origin).arrivals(
        np.array([index]), int(own.lead_time), count + 1
    )[:count, 0]
    due = timeline.period_of(order_dates(own, item.item.supplier, plan.day, timeline)[1], "") - plan.origin
    ordered = booked + item.order_now * (np.arange(count) == due)
    x = positions(timeline, plan.origin + np.arange(count + 1))
    with_order, without = (_projected(own.stock_on_hand, each, means, own.lost) for each in (ordered, booked))
    edges = np.repeat(x, 2)[:-1]
    marks = [Mark("line", tr("Stock"), edges, with_order)]
    if item.order_now:
        marks.append(Mark("dashes", tr("Without this order"), edges, without, "quiet", thin=True))
    if len(arrivals := np.flatnonzero(ordered)):
        marks.append(Mark("points", tr("Arrivals"), x[arrivals], with_order[2 * arrivals + 1], "third"))
    chart = timed_chart(tr("Stock ahead"), timeline, units.goods, marks)
    return chart._replace(y_span=(min(float(with_order.min()), 0), float(with_order.max()) or 1))


def _projected(stock: float, arriving: Floats, means: Floats, lost: bool) -> Floats:
    """Return the stock before and after each period's arrival, and at the end."""
    path = [stock]
    for arrival, demand in zip(arriving.tolist(), means.tolist(), strict=True):
        left = path[-1] + arrival - demand
        path += [path[-1] + arrival, max(left, 0) if lost else left]
    return np.array(path, dtype=float)


def _replay_chart(replay: Backtest, timeline: Timeline, first: int, units: Units) -> Chart:
    x = positions(timeline, first + np.arange(len(replay.ours.closing)))
    ours, usual = (
        tr(
            "{rule}: {cost}, {fill_rate} served",
            rule=rule,
            cost=money(run.cost, units.money),
            fill_rate=percent(run.fill_rate),
        )
        for rule, run in ((tr("This plan"), replay.ours), (tr("Safety stock + EOQ"), replay.safety_stock))
    )
    marks = [
        Mark("line", ours, x, replay.ours.closing, thin=len(x) > 120),
        Mark("line", usual, x, replay.safety_stock.closing, "quiet", thin=True),
    ]
    return timed_chart(
        tr("The replay, with its cost {basis}", basis=units.per_period), timeline, tr("Closing stock"), marks
    )
