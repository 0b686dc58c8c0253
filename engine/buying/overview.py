"""What a manager asks of a plan: what the stock is worth, what is idle or at risk, and what service costs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Chart, Mark, Role, bars, dotted_line
from ..core.document import Cell, Money, Table
from ..core.language import tr
from ..core.progress import Progress, part
from ..core.text import counted, money, percent, with_unit
from ..core.view import Choices, Sheet
from ..forecast.item import recent_periods
from .calibration import sampled, side_by_side
from .forecast_plan import ForecastPlan, active
from .groups import grouped
from .item_plans import ForecastItemPlan
from .joint_replay import Together

_ALLOWANCES = np.array([0.03, 0.15, 0.4, 0.8, 1.5, 3, 5, 8])
_MIDDLE = 0.95  # the target that the allowances are applied to
_LISTED = 10


class Values(NamedTuple):
    """Sums of money. Stock is valued at its cost, and sales at their price."""

    stock: float
    excess: float
    dead: float
    at_risk: float


def _cost(item: ForecastItemPlan) -> float:
    return item.parameters.unit_value or 0


def _at_risk(item: ForecastItemPlan) -> float:
    return item.at_risk * (item.parameters.price or _cost(item))


def _never_sold(plan: ForecastPlan) -> list[tuple[str, float, float]]:
    """Return the name, the stock and its value, of each item that is in the list and not in the history."""
    rows = ((name, plan.request.by_item.rows[name]) for name in plan.workings.resolver.unknown)
    found = ((name, row.get("stock_on_hand"), row.get("unit_value", 0.0)) for name, row in rows)
    return [
        (name, stock, stock * cost)
        for name, stock, cost in found
        if isinstance(stock, float) and isinstance(cost, float) and stock > 0 and cost >= 0
    ]


def values_of(items: Sequence[ForecastItemPlan], unsold: float = 0) -> Values:
    stock = sum(max(each.parameters.stock_on_hand, 0) * _cost(each) for each in items)
    excess, dead = (
        sum(each.excess * _cost(each) for each in items if each.resting == kind) for kind in ("excess", "dead")
    )
    return Values(stock + unsold, excess, dead + unsold, sum(_at_risk(each) for each in items if each.at_risk))


def plan_values(plan: ForecastPlan) -> Values:
    return values_of(plan.planned, sum(value for *_, value in _never_sold(plan)))


def service_curve(plan: ForecastPlan, progress: Progress) -> tuple[Floats, Floats]:
    """Return mean stock values, and the service that each gave in a replay of the recent past. Both rise.

    All items have the same target at each point. The periods before the first order could arrive are left out.
    """
    forecasts, periods = plan.forecasts, recent_periods(plan.forecasts, plan.origin)
    parameters = [
        each._replace(fill_rate=_MIDDLE, shortage_cost=None) if each and each.lead_time < len(periods) else None
        for each in active(plan.listed)
    ]
    costs = np.array([(each and each.unit_value) or 0.0 for each in parameters])
    if not costs.any():
        return np.empty(0), np.empty(0)
    groups, weights = sampled(
        forecasts, grouped(forecasts, parameters, periods.start, part(progress, 0, 0)), plan.origin
    )
    value, served, asked = np.zeros(len(_ALLOWANCES)), np.zeros(len(_ALLOWANCES)), 1e-30
    together = Together(list(plan.workings.contracts.values()), weights=weights)
    for shelf in side_by_side(forecasts, groups, periods, periods.stop, _ALLOWANCES, together, progress):
        items, start = shelf.group.items, shelf.group.lead_time
        demand = shelf.demand[start:, None]
        sold = shelf.available[start:].clip(0, demand)
        value += (shelf.opening[start:].clip(0) - sold / 2).mean(axis=0) @ (costs * weights)[items]
        served, asked = (
            served + sold.sum(axis=0) @ weights[items],
            asked + float(demand.sum(axis=0)[0] @ weights[items]),
        )
    order = np.argsort(value)
    return value[order], np.maximum.accumulate(served[order] / asked)


def overview(plan: ForecastPlan, currency: str, progress: Progress) -> Sheet | Choices:
    """Return the manager's page: the curve of service, the stock by state, and the items that matter most."""
    values, items = plan_values(plan), plan.planned
    stock, served = service_curve(plan, progress)
    if not len(stock):
        return Sheet(text=tr("This page needs unit costs and some history. Add an item list that has them."))
    today = float(np.interp(values.stock, stock, served))
    text = tr("The stock is worth {value} today.", value=money(values.stock, currency))
    if values.stock < stock[0]:
        text += " " + tr("That is less than any plan on the curve holds on average.")
    elif values.stock > stock[-1]:
        text += " " + tr("That is more than any plan on the curve holds on average.")
    if (target := plan.replay and plan.replay.target) and served[0] <= target <= served[-1]:
        needed = money(float(f"{np.interp(target, served, stock):.3g}"), currency)
        text += " " + tr("Serving {target} takes about {value} on average.", target=percent(target), value=needed)
    periods = counted(len(recent_periods(plan.forecasts, plan.origin)), plan.per)
    text += " " + tr("Each point of the curve is a replay of the last {periods}.", periods=periods)
    x_label, span = with_unit(tr("Mean stock value"), currency), [100 * served[0], 100]
    marks = [
        *dotted_line(tr("Replayed plans"), stock, 100 * served),
        Mark("dashes", tr("Stock today"), [values.stock] * 2, span, "second"),
        *(
            [Mark("points", "", [values.stock], [100 * today], "second")]
            if stock[0] <= values.stock <= stock[-1]
            else []
        ),
    ]
    curve = Chart(tr("Service against stock value"), x_label, with_unit(tr("Demand served"), "%"), marks)
    tables = _tables(plan, items, currency)
    sheets = [Sheet([curve, _by_state(values, currency)], text=text), *(Sheet(tables=[table]) for table in tables)]
    return Choices([curve.title, *(table.title for table in tables)], sheets.__getitem__, printed=len(sheets))


def _by_state(values: Values, currency: str) -> Chart:
    amounts = [values.stock - values.excess - values.dead, values.excess, values.dead]
    roles: list[Role] = ["main", "second", "quiet"]
    marks = [bars("", [at], [amount], roles[at]) for at, amount in enumerate(amounts)]
    ticks = list(enumerate([tr("Needed"), tr("Excess"), tr("Not selling")]))
    return Chart(tr("Today's stock"), "", with_unit(tr("Value"), currency), marks, x_ticks=ticks)


def _tables(plan: ForecastPlan, items: Sequence[ForecastItemPlan], currency: str) -> list[Table]:
    def cash(amount: float) -> Cell:
        return Money(round(amount, 2), currency)

    tables: list[Table] = []
    for key, title in (("category", tr("Category")), ("supplier", tr("Supplier"))):
        groups: dict[str, list[ForecastItemPlan]] = {}
        for each in items:
            groups.setdefault(each.item.text(key) or tr("None"), []).append(each)
        sums = sorted(((values_of(own), name, len(own)) for name, own in groups.items()), reverse=True)
        if len(sums) > 1 and not tables:
            header = [title, tr("Items"), tr("Stock value"), tr("Excess"), tr("Not selling"), tr("Sales at risk")]
            rows: list[list[Cell]] = [[name, count, *map(cash, own)] for own, name, count in sums[: 3 * _LISTED]]
            tables.append(Table(tr("Where the stock is"), header, rows))
    risky = sorted((each for each in items if each.short), key=_at_risk, reverse=True)[:_LISTED]
    rows = [[each.name, each.parameters.stock_on_hand, each.days_of_cover, cash(_at_risk(each))] for each in risky]
    header = [tr("Item"), tr("In stock"), tr("Days of cover"), tr("Sales at risk")]
    tables += [Table(tr("The largest risks before a delivery can come"), header, rows)] if rows else []
    idle = [(each.name, each.excess, each.excess * _cost(each)) for each in items if each.excess > 0]
    largest = sorted([*idle, *_never_sold(plan)], key=lambda each: -each[2])[:_LISTED]
    rows = [[name, units, cash(value)] for name, units, value in largest]
    header = [tr("Item"), tr("Not needed"), tr("Value")]
    return tables + ([Table(tr("The largest excess and dead stock"), header, rows)] if rows else [])
