"""A forecast plan in sentences."""

from collections import Counter
from contextlib import suppress
from datetime import date

from ..core.language import tr
from ..core.text import a_period, counted, listed, money, percent, quoted
from ..demand.timeline import When
from .catalogue import Catalogue
from .dates import full_date, long_day
from .forecast_plan import ForecastPlan
from .purchase_orders import is_before, read_when


def headline(plan: ForecastPlan, currency: str = "", placed: bool = False) -> str:
    """Return what to do today. `placed` says whether an order has been placed already."""
    day, value = long_day(plan.day), sum(order.value for order in plan.orders)
    suppliers = sum(bool(order.supplier) for order in plan.orders)
    words = {"day": day, "items": counted(plan.totals.to_order, "item"), "value": money(round(value, 2), currency)}
    if suppliers:
        text = tr(
            "{day}: order {items} from {suppliers}, {value}." if value else "{day}: order {items} from {suppliers}.",
            suppliers=counted(suppliers, "supplier"),
            **words,
        )
    elif plan.orders:
        text = tr("{day}: order {items}, {value}." if value else "{day}: order {items}.", **words)
    elif not placed and old_counts(plan):
        text = tr("{day}: nothing to order, but the counts are out of date.", day=day)
    elif plan.next_order_day and not placed:
        text = tr("{day}: nothing to order until {later}.", day=day, later=long_day(plan.next_order_day))
    else:
        text = tr("{day}: today's orders are placed." if placed else "{day}: nothing to order.", day=day)
    return text + plan.totals.refused_in_words(len(plan.items))


def service(plan: ForecastPlan, only_if_missed: bool = False) -> str:
    """Return the service that ordering in this way really gave, or nothing before there is a replay."""
    replay = plan.replay
    if not replay or not any(item.replay and item.replay.ours.asked for item in plan.planned):
        return ""
    served, target = replay.totals.fill_rate, replay.target or 0
    if not (missed := round(served, 3) < round(target, 3)) and only_if_missed:
        return ""
    return tr(
        "Replayed over {periods}, ordering in this way served {served} of demand, short of the target of {target}."
        if missed
        else "Replayed over {periods}, ordering in this way served {served} of demand.",
        periods=counted(len(replay.periods), plan.per),
        served=percent(served),
        target=percent(target),
    )


def comparison(plan: ForecastPlan, currency: str = "") -> str:
    """The replay's cost and service beside the shortcut's, or nothing before there is a replay."""
    if not plan.replay:
        return ""
    totals, bound = plan.replay.totals, any(each.min_value for each in plan.workings.contracts.values())
    freer = " " + tr("That rule was not held to the suppliers' minimums.") if bound else ""
    return (
        tr(
            "In the replay, these orders cost {cost} {per_period} at a fill rate of {fill_rate}. Safety stock plus the "
            "economic order quantity, renewed every period, cost {safety_stock_cost} at {safety_stock_fill_rate}.",
            cost=money(totals.cost, currency),
            per_period=a_period(plan.per),
            fill_rate=percent(totals.fill_rate),
            safety_stock_cost=money(totals.safety_stock_cost, currency),
            safety_stock_fill_rate=percent(totals.safety_stock_fill_rate),
        )
        + freer
    )


def supplier_advice(plan: ForecastPlan, currency: str = "") -> dict[str, str]:
    """Return a sentence for each supplier whose order was raised, waits, or cannot be placed today."""
    later = plan.later_order_days
    return plan.advice(currency) | {
        name: tr("{name} next takes orders on {day}.", name=name, day=long_day(day)) for name, day in later.items()
    }


def left_waiting(plan: ForecastPlan) -> list[str]:
    """Return what today's orders leave for later, so that nobody takes them for all that is needed."""
    causes, notes = Counter(each.cause for each in plan.planned), []
    if plan.next_order_day:
        text = tr(
            "{items} must wait for an order day, the first of which is {day}.",
            items=counted(causes["closed"], "item"), day=long_day(plan.next_order_day),
        )  # fmt: skip
        notes.append(text)
    if waiting := [
        quoted(name) for name, each in plan.decisions.items() if each.wanted_value and not each.orders.any()
    ]:
        notes.append(tr("It is cheaper to wait with {names}; Purchase orders says why.", names=listed(waiting, 3)))
    return notes


def budget_note(plan: ForecastPlan, currency: str = "") -> list[str]:
    value, risked = (money(round(each, 2), currency) for each in plan.cut)
    text = tr(
        "The budget leaves out {value} of goods, which puts another {risked} of sales at risk.",
        value=value, risked=risked,
    )  # fmt: skip
    return [text] if plan.cut.value > 0.005 else []


def old_counts(plan: ForecastPlan) -> dict[When, int]:
    """Return how many items were last counted on each day before that of the plan."""
    stamps = Counter(each.given.get("counted_on") for each in plan.listed if not each.given.get("discontinued"))
    old = {}
    for stamp, count in stamps.items():
        with suppress(TypeError, ValueError):
            if plan.forecasts.timeline.period_of(day := read_when(stamp), "") < plan.origin:
                old[day] = count
    return old


def staleness(plan: ForecastPlan, catalogue: Catalogue, clock: date | None) -> list[str]:
    """Return what is out of date: the sales by the `clock`, the counts, and the open orders."""
    notes, timeline = [], plan.forecasts.timeline
    last = timeline.label(plan.forecasts.count - 1)
    if clock and isinstance(last, date) and is_before(plan.day, clock):
        notes.append(
            tr(
                "The sales end on {last}, {days} ago, so this plan is not for today. Add newer sales.",
                last=full_date(last), days=counted((clock - last).days, "day"),
            )
        )  # fmt: skip
    if old := old_counts(plan):
        notes.append(
            tr(
                "The counts of {items} are from {day} or before, and miss the sales since. Add new counts.",
                items=counted(sum(old.values()), "item"), day=full_date(max(old, key=str)),
            )
        )  # fmt: skip
    elif not any("counted_on" in each.given or each.given.get("stock_on_hand") for each in plan.listed):
        notes.append(tr("There are no counts yet, so every shelf is taken as empty. Add an item list, or type them."))
    if late := [order for order in catalogue.orders if order.is_overdue(plan.day)]:
        names = listed([*dict.fromkeys(quoted(order.supplier or order.lines[0].item) for order in late)], 3)
        notes.append(
            tr(
                "Overdue: {orders} ({names}), taken to arrive today. Under Purchase orders, receive, cancel or "
                "postpone what is late.",
                orders=counted(len(late), "order"), names=names,
            )
        )  # fmt: skip
    return notes
