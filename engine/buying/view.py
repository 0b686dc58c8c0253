"""How the item list is shown, and one item of it."""

import math

import numpy as np

from ..core.chart import Chart, Mark
from ..core.document import Table
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress
from ..core.text import counted, money, number, percent, period_name
from ..core.units import Units
from ..core.view import Choices, Context, Page, Sheet, View
from ..demand.timeline import Timeline
from ..forecast.item import forecast_item
from ..models.forecast.charts import Outlook, forecast_chart, positions, season_charts, timed_chart
from ..models.forecast.model import USUAL_HORIZON
from ..models.stock.wording import sentence
from .backtest import Backtest
from .forecast_plan import ForecastItemPlan, ForecastPlan
from .plan import ItemPlan, Plan, Refusal, backtest_item
from .result import ItemListResult
from .table import reason


def item_list_view(result: ItemListResult, context: Context, progress: Progress) -> View:
    pages = [
        Page(tr("Items"), Sheet(tables=[Table(tr("The items"), result.table.header, result.table.rows)])),
        Page(tr("Notes on the files"), Sheet(text="\n".join(result.plan.notes) or tr("Nothing was left out."))),
    ]
    if isinstance(result.plan, Plan):
        assumption = tr("Each item is planned on its own, with demand that is independent from one period to the next.")
    else:
        assumption = tr(
            "Each item is ordered against its forecast, with the errors that such forecasts made in the past."
        )
    return View(result.headline(context.units), result.figures(context.units), pages, result.notes, (), [assumption])


def item_details(result: ItemListResult, index: int, units: Units, progress: Progress) -> Sheet | Choices:
    """Return what lies behind one item's row."""
    plan, item = result.plan, result.plan.items[index]
    if isinstance(item, Refusal):
        return Sheet(text=f"{tr('{name} could not be planned.', name=item.name[:60])} {reason(item)}")
    if isinstance(plan, Plan) and isinstance(item, ItemPlan):
        return _steady_details(plan, item, index, units, progress)
    assert isinstance(plan, ForecastPlan) and isinstance(item, ForecastItemPlan)
    timeline, name = plan.forecasts.timeline, item.name[:60]
    found = forecast_item(plan.forecasts, index, max(round(timeline.year), USUAL_HORIZON[plan.per]), progress)
    outlook = Outlook(timeline, found.history, found.mean, found.low, found.high)
    marks, ahead = [mark for mark in result.inputs.marks if mark.item in (None, item.name)], USUAL_HORIZON[plan.per]
    charts = [forecast_chart(tr("{name}: demand and its forecast", name=name), outlook, marks, units, 2 * ahead, ahead)]
    if item.replay and plan.replay:
        charts.append(_replay_chart(item.replay, timeline, plan.replay.periods.start, units))
    whole = forecast_chart(tr("{name}: the whole history", name=name), outlook, marks, units)
    method = item.method.reason
    sheets = [
        Sheet(charts, text=" ".join([_order_in_words(item, units), *item.warnings])),
        Sheet([whole]),
        Sheet(season_charts(found), text=method),
    ]
    return Choices([tr("Forecast and replay"), tr("The whole history"), tr("Seasons and method")], sheets.__getitem__)


def _order_in_words(item: ForecastItemPlan, units: Units) -> str:
    if not item.parameters.counted:
        return ""
    return tr(
        "The stock must last {periods}, for which the forecast is {demand}. With {position} in stock and on order, "
        "order {quantity} now."
        if item.order_now
        else "The stock must last {periods}, for which the forecast is {demand}. With {position} in stock and on "
        "order, nothing is needed now.",
        periods=counted(math.ceil(item.parameters.lead_time) + 1, units.time),
        demand=number(item.protected_demand, 3),
        position=number(item.position),
        quantity=number(item.order_now),
    )


def _steady_details(plan: Plan, item: ItemPlan, index: int, units: Units, progress: Progress) -> Sheet:
    rule = sentence(item.result.leading, item.next_period, units.time, [*map(period_name, item.weekdays)])
    text = " ".join([tr("{title}: {message}", title=item.name[:60], message=rule), *item.warnings])
    try:
        return Sheet([_replay_chart(backtest_item(plan, index, progress), Timeline(plan.per), 0, units)], text=text)
    except InputError as error:
        return Sheet(text=f"{text} {error.message}")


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
