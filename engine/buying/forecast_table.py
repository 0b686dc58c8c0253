"""A forecast plan as the buyer's grid, and as levels for an ERP system."""

from collections.abc import Callable

import numpy as np

from ..core.document import Cell, Money
from ..core.language import tr
from ..core.text import noun
from ..demand.timeline import When
from .dates import short_day
from .forecast_plan import ForecastPlan
from .item_plans import STATUSES, ForecastItemPlan, tidy
from .plan import Refusal
from .purchase_orders import after, order_dates, written
from .second_look import doubts_on_line
from .table import ORDER, Column, PlanTable, item_columns, planned_column, reason, replay_columns

_RANKS = {
    status: rank
    for rank, status in enumerate(
        ["refused", "short", "order", "uncounted", "waiting", "ok", "excess", "dead", "excluded"]
    )
}
_TONES = {"refused": "error", "short": "error", "order": "main", "uncounted": "warning", "excess": "warning"}
_TONES |= {"dead": "warning", "excluded": "quiet"}
_FAR = 365  # days, beyond which a run-out date says nothing


def state_of(item: ForecastItemPlan | Refusal) -> str:
    """Return an item's status, or “refused”, “excluded” or “waiting”."""
    if isinstance(item, Refusal):
        return "refused"
    if item.parameters.discontinued and not item.order_now:
        return "excluded"
    return "waiting" if item.status == "ok" and item.cause in ("waiting", "budget", "closed") else item.status


def state_titles() -> dict[str, str]:
    titles = {"refused": tr("Not planned"), "waiting": tr("Waiting"), "excluded": tr("Excluded")}
    titles |= {key: tr(title) for key, title in STATUSES.items()}
    return {state: titles[state] for state in _RANKS}


def notes_on(item: ForecastItemPlan | Refusal) -> str:
    if isinstance(item, Refusal):
        return reason(item)
    return " ".join([*doubts_on_line(item), *item.notes])


def forecast_table(plan: ForecastPlan, replay_due: bool = False, currency: str = "") -> PlanTable:
    """One row for each item. A replay that is due has empty columns."""
    items, timeline, titles = plan.items, plan.forecasts.timeline, state_titles()
    columns, naming, settings = item_columns(plan.listed, plan.per)

    def runs_out(item: ForecastItemPlan) -> When | None:
        near = item.runs_out is not None and item.runs_out * (timeline.days or 1) < _FAR
        return after(plan.day, item.runs_out or 0, timeline) if near else None

    def due(item: ForecastItemPlan) -> When | None:
        return order_dates(item.parameters, item.item.supplier, plan.day, timeline)[1] if item.order_now else None

    def dated(title: str, find: Callable[[ForecastItemPlan], When | None]) -> Column:
        column = planned_column(items, title, lambda item: written(day) if (day := find(item)) else None)
        shown = planned_column(items, title, lambda item: short_day(day) if (day := find(item)) else None)
        return column._replace(shown=lambda at: str(shown.cell(at) or ""))

    def value(item: ForecastItemPlan) -> Cell:
        cost = item.parameters.unit_value
        return Money(round(item.order_now * cost, 2), currency) if item.order_now and cost else None

    cells: dict[str, tuple[str, Callable[[ForecastItemPlan], Cell]]] = {
        "on_order": (tr("On order"), lambda item: item.on_order or None),
        "cover": (tr("Days of cover") if timeline.days else tr("Periods of cover"), lambda item: item.days_of_cover),
        ORDER: (tr("Order now"), lambda item: item.order_now if item.status != "uncounted" else None),
        "value": (tr("Value"), value),
        "abc": (tr("Class"), lambda item: item.abc),
        "mean": (tr("Forecast per {period}", period=noun(plan.per)), lambda item: float(f"{item.mean_demand:.3g}")),
        "low": (tr("Reorder point"), lambda item: item.reorder_point),
        "high": (tr("Order up to"), lambda item: item.order_up_to),
        "method": (tr("Method"), lambda item: item.method.title),
    }
    columns |= {key: planned_column(items, *each) for key, each in cells.items()}
    columns |= {
        ORDER: columns[ORDER]._replace(editable=True),
        "status": Column(tr("Status"), lambda at: titles[state_of(items[at])], rank=lambda at: _urgency(items[at])),
        "runs_out": dated(tr("Runs out"), runs_out),
        "due": dated(tr("Due"), due),
        "notes": Column(tr("Notes"), lambda at: notes_on(items[at])),
    }
    replayed = replay_columns(items, [tr("Replay cost"), tr("Replay fill rate")], lambda item: item.replay)
    statistics = ["abc", "mean", "low", "high", *(replayed if plan.replay or replay_due else ()), "method"]
    ordering = ["supplier", "stock_on_hand", "on_order", "cover", "runs_out", ORDER, "value", "due"]
    unused = {"supplier"} if not any(each.supplier for each in plan.listed) else set()
    unused |= set() if any(each.on_order for each in plan.planned) else {"on_order"}
    views = {
        tr("Ordering"): ["status", *naming, *(key for key in ordering if key not in unused), "notes"],
        tr("Costs and limits"): settings,
        tr("Statistics"): [*naming, *statistics, "notes"],
    }

    def tone(at: int, key: str) -> str:
        state = state_of(item := items[at])
        if key == "notes":
            return "error" if isinstance(item, Refusal) else "warning" if _is_doubtful(item) else "quiet"
        if key == "item" and state != "excluded":
            return "error" if isinstance(item, Refusal) else "warning" * _is_doubtful(item)
        return _TONES.get(state, "") if key == "status" or state == "excluded" else ""

    order = np.lexsort(np.array(list(map(_urgency, items))).T[::-1]).tolist()
    refused = [at for at, item in enumerate(items) if isinstance(item, Refusal)]
    exported = [*naming, "status", "category", *ordering, *statistics, "notes"]
    return PlanTable(plan.listed, columns | replayed, views, exported, order, tone, refused)


def _is_doubtful(item: ForecastItemPlan) -> bool:
    return bool(item.warnings or doubts_on_line(item))


def _urgency(item: ForecastItemPlan | Refusal) -> tuple[int, float]:
    """Sorts by status, and within it puts first what runs out soonest, or has the most to spare."""
    rank = _RANKS[state := state_of(item)]
    if isinstance(item, Refusal):
        return rank, 0
    if state in ("excess", "dead"):
        return rank, -item.excess * (item.parameters.unit_value or 1)
    return rank, -item.at_risk * (item.parameters.price or 1) if state == "short" else item.runs_out or 0


def min_max_rows(plan: ForecastPlan) -> list[list[Cell]]:
    """Return levels for a system that reorders by itself: at the minimum or below, it orders up to the maximum.

    Where a supplier's orders are a cycle apart, the minimum is what is left of the maximum when the next one is due.
    """
    needs = plan.workings.needs
    rows: list[list[Cell]] = [[tr("Item"), tr("Description"), tr("Supplier"), tr("Minimum"), tr("Maximum")]]
    for at, item in enumerate(plan.items):
        if isinstance(item, ForecastItemPlan) and not item.parameters.discontinued:
            whole, used = bool(plan.forecasts.whole[at]), float(needs.covered[at] - needs.until_next[at])
            low = tidy(max(item.reorder_point - (round(used) if whole else used), 0), whole)
            high = min(item.order_up_to, item.parameters.max_stock or item.order_up_to)
            rows.append([item.name, item.item.text("description"), item.item.text("supplier"), min(low, high), high])
    return rows
