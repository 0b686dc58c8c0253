"""How lots are shown: the plan beside the rules of thumb, and the table that a student fills in for each method."""

from itertools import islice

import numpy as np

from ...core.chart import Chart, Mark, bars, integer_ticks
from ...core.document import Cell, Money, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital
from ...core.units import Units
from ...core.view import Choices, Context, Page, Sheet, View
from ...core.worked import rivals
from .heuristics import HEURISTICS, Lot, lots
from .solver import LotPlan, LotSizingResult, costs_by_last_order

_WORKED_PERIODS, _WORKED_ROWS = 24, 500


def lot_sizing_view(result: LotSizingResult, context: Context, progress: Progress) -> View:
    units, keys = context.units, list(HEURISTICS)
    names = [tr("Wagner–Whitin"), *(tr(each.title) for each in HEURISTICS.values())]
    plans = [result.plan, *result.heuristics.values()]
    rows = [(name, [len(plan.periods)], plan.cost) for name, plan in zip(names, plans, strict=True)]
    table = rivals([tr("Number of orders"), result.figures(units)[0].title], rows, units.money)

    def worked(index: int) -> Sheet:
        return _trials(result, keys[index - 1], units) if index else _recursion(result, units)

    pages = [
        Page(tr("Plots"), Sheet([_chart(result, units)], [table])),
        Page(tr("The plan"), Choices(names, lambda index: Sheet(tables=[_plan_table(result, plans[index], units)]))),
        Page(tr("Derivation"), Choices(names, worked), derivation=True),
    ]
    assumption = tr("Demand is known, an order arrives in its own period, and nothing is ever short.")
    return View(result.headline(units), result.figures(units), pages, assumptions=[assumption])


def _chart(result: LotSizingResult, units: Units) -> Chart:
    plan, periods = result.plan, np.arange(1, len(result.inputs.demand) + 1)
    closing = np.array(plan.closing_stock)
    stock = np.column_stack([closing + result.inputs.demand, closing]).ravel()
    ordered = np.array(plan.periods, dtype=int)
    marks = [
        Mark("line", tr("Stock"), np.append(0.5, np.add.outer(periods, [-0.5, 0.5])), np.append(0, stock)),
        bars(tr("Demand"), periods, result.inputs.demand, "quiet"),
        Mark("points", tr("An order arrives"), ordered + 0.5, stock[2 * ordered], "second"),
    ]
    title = tr("Stock through time")
    return Chart(title, capital(units.period), units.goods, marks, x_ticks=integer_ticks(len(periods)))


def _plan_table(result: LotSizingResult, plan: LotPlan, units: Units) -> Table:
    inputs = result.inputs
    columns = zip(inputs.demand, *plan[:2], inputs.order_costs, inputs.holding_costs, strict=True)
    rows: list[list[Cell]] = [
        [str(period), demand, order or None, left, Money(fixed * bool(order) + rate * left, units.money)]
        for period, (demand, order, left, fixed, rate) in enumerate(columns, start=1)
    ]
    return Table(
        tr("The plan"), [capital(units.period), tr("Demand"), tr("Order"), tr("Closing stock"), tr("Cost")], rows
    )


def _recursion(result: LotSizingResult, units: Units) -> Sheet:
    demand = result.inputs.demand[:_WORKED_PERIODS]
    rows: list[list[Cell]] = []
    least = 0.0
    for period, costs in enumerate(islice(costs_by_last_order(result.inputs), len(demand))):
        least, last = (float(costs.min()), str(costs.argmin() + 1)) if demand[period] else (least, "")
        rows.append([str(period + 1), least, last, *costs.tolist(), *[None] * (len(demand) - period - 1)])
    header = [f"{capital(units.period)} t", "F(t)", tr("Best i"), *(f"i = {at + 1}" for at in range(len(demand)))]
    text = tr(
        "F(t) is the least cost up to the end of period t. If the last order is in period i, the cost is F(i − 1), "
        "plus the order, plus holding the demand of periods i to t. Take the least of each row, and then read the "
        "plan backwards from the last row."
    )
    if len(demand) < len(result.inputs.demand):
        text += " " + tr("The table has the first {count} rows.", count=len(demand))
    return Sheet(tables=[Table(tr("Wagner–Whitin"), header, rows)], text=text)


def _trials(result: LotSizingResult, key: str, units: Units) -> Sheet:
    heuristic = HEURISTICS[key]
    measure, text, tried = heuristic.measure, tr(heuristic.rule), list[Lot]()
    lots(result.inputs, heuristic, tried)
    taken = {lot.first: lot for lot in tried if lot.allowed}
    rows: list[list[Cell]] = [
        [
            str(lot.first + 1), str(lot.last + 1), lot.quantity,
            *(Money(cost, units.money) for cost in (lot.ordering, lot.holding)),
            *([lot.measure] if measure else []), tr("taken") if lot is taken[lot.first] else "",
        ]
        for lot in tried
    ]  # fmt: skip
    header = [tr("Ordered in"), tr("Lasts to"), tr("Order quantity"), tr("Cost per order"), tr("Holding")]
    if len(rows) > _WORKED_ROWS:
        text += " " + tr("The table has the first {count} rows.", count=_WORKED_ROWS)
    header += [tr(heuristic.measure_title), ""] if measure else [""]
    return Sheet(tables=[Table(tr(heuristic.title), header, rows[:_WORKED_ROWS])], text=text)
