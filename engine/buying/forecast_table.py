"""A forecast plan as a table, and in one sentence."""

from ..core.document import Cell, Money, Share
from ..core.language import tr
from ..core.text import a_period, counted, money, noun, percent
from .forecast_plan import STATUSES, ForecastPlan
from .plan import Refusal
from .table import PlanTable, reason


def forecast_table(plan: ForecastPlan, replay_due: bool = False) -> PlanTable:
    """One row for each item. A replay that is due has empty columns."""
    replayed = [tr("Replay cost"), tr("Replay fill rate"), tr("Safety-stock cost"), tr("Safety-stock fill rate")]
    if not (plan.replay or replay_due):
        replayed = []
    header = [
        tr("Item"), tr("Class"), tr("Status"), tr("Order now"), tr("Stock on hand"), tr("On order"),
        tr("Days of cover") if plan.forecasts.timeline.days else tr("Periods of cover"),
        tr("Forecast per {period}", period=noun(plan.per)), tr("Reorder point"), tr("Order up to"), tr("Method"),
        *replayed, tr("Warnings"),
    ]  # fmt: skip
    rows: list[list[Cell]] = []
    for item in plan.items:
        if isinstance(item, Refusal):
            rows.append([item.name, None, tr("Not planned"), *[None] * (len(header) - 4), reason(item)])
            continue
        runs = (item.replay.ours, item.replay.safety_stock) if item.replay else ()
        figures: list[Cell] = [figure for run in runs for figure in (Money(run.cost), Share(run.fill_rate))]
        rows.append(
            [
                item.name, item.abc, tr(STATUSES[item.status]),
                *((item.order_now, item.parameters.stock_on_hand) if item.parameters.counted else (None, None)),
                item.on_order, item.days_of_cover, item.mean_demand, item.reorder_point, item.order_up_to,
                item.method.title, *(figures or [None] * len(replayed)), " ".join(item.warnings),
            ]
        )  # fmt: skip
    return PlanTable.of(header, rows)


def headline(plan: ForecastPlan) -> str:
    """What to do today and, once there is a replay, the service that ordering in this way really gave."""
    replay, count = plan.replay, len(plan.items)
    if not replay or not any(item.replay and item.replay.ours.asked for item in plan.planned):
        return plan.totals.in_words(count)
    served, target = replay.totals.fill_rate, replay.target or 0
    advice = tr(
        "Order {to_order:,} of {items} now; replayed over {periods}, ordering in this way served {served} of "
        "demand, short of the target of {target}."
        if round(served, 3) < round(target, 3)
        else "Order {to_order:,} of {items} now; replayed over {periods}, ordering in this way served {served} of "
        "demand.",
        to_order=plan.totals.to_order,
        items=counted(plan.totals.planned, "item"),
        periods=counted(len(replay.periods), plan.per),
        served=percent(served),
        target=percent(target),
    )
    return advice + plan.totals.refused_in_words(count)


def comparison(plan: ForecastPlan) -> str:
    """The replay's cost and service beside the shortcut's, or nothing before there is a replay."""
    if not plan.replay:
        return ""
    totals = plan.replay.totals
    return tr(
        "In the replay, these orders cost {cost} {per_period} at a fill rate of {fill_rate}. Safety stock plus the "
        "economic order quantity, renewed every period, cost {safety_stock_cost} at {safety_stock_fill_rate}.",
        cost=money(totals.cost),
        per_period=a_period(plan.per),
        fill_rate=percent(totals.fill_rate),
        safety_stock_cost=money(totals.safety_stock_cost),
        safety_stock_fill_rate=percent(totals.safety_stock_fill_rate),
    )
