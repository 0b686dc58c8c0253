"""How an order quantity is shown: the two charts that a textbook draws, and the sums behind them."""

import numpy as np

from ...core.chart import Chart, Mark, level_lines
from ...core.document import Cell, Money, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital, number, with_unit
from ...core.units import Units
from ...core.view import Context, Page, Sheet, View
from .solver import EoqResult, holding_cost, plan_for, swing_share, tiers

_CYCLES = 3


def eoq_view(result: EoqResult, context: Context, progress: Progress) -> View:
    units = context.units
    pages = [
        Page(tr("Plots"), Sheet([_cost_chart(result, units), _stock_chart(result, units)])),
        Page(tr("Derivation"), _derivation(result, units), derivation=True),
    ]
    assumptions = [tr("Demand is known and steady, the lead time is certain, and goods do not spoil.")]
    return View(result.headline(units), result.figures(units), pages, assumptions=assumptions)


def _cost_chart(result: EoqResult, units: Units) -> Chart:
    """Return the cost against the quantity. Purchases count only where they depend on it."""
    inputs, best, breaks = result.inputs, result.plan, np.array([tier.start for tier in tiers(result.inputs)[1:]])
    low, high = min(plan.quantity for plan in result.by_tier) / 4, max(2.5 * best.quantity, 1.2 * breaks.max(initial=0))
    quantities = np.sort(np.concatenate([np.geomspace(low, high, 120), breaks, breaks * (1 - 1e-9)]))
    plans = [plan_for(inputs, quantity) for quantity in quantities[quantities >= low].tolist()]
    x, _, ordering, holding, shortage, purchase = np.array(plans).T
    total, least = ordering + holding + shortage, best.ordering + best.holding + best.shortage
    if len(breaks):
        marks, least = [Mark("line", tr("Total, with purchases"), x, total + purchase)], best.cost
    else:
        marks = [
            Mark("line", tr("Total, without purchases") if best.purchase else tr("Total"), x, total),
            Mark("dashes", tr("Orders"), x, ordering, "second"),
            Mark(
                "dashes",
                tr("Holding and backorders") if best.shortage else tr("Holding"),
                x,
                holding + shortage,
                "fourth",
            ),
        ]
    marks.append(Mark("points", tr("Best: {level}", level=number(best.quantity)), [best.quantity], [least], "third"))
    x_label = with_unit(tr("Order quantity"), units.goods)
    return Chart(tr("Cost against the order quantity"), x_label, result.figures(units)[0].heading, marks)


def _stock_chart(result: EoqResult, units: Units) -> Chart:
    inputs, plan, cycle = result.inputs, result.plan, result.cycle_time
    rising, starts = (1 - swing_share(inputs)) * cycle, cycle * np.arange(_CYCLES)
    time = np.append(np.add.outer(starts, [0, rising]).ravel(), _CYCLES * cycle)
    stock = np.resize([0, swing_share(inputs) * plan.quantity], len(time)) - plan.backorder
    ordered = starts + (-inputs.lead_time % cycle or cycle)
    marks = [
        Mark("line", "", time, stock),
        level_lines("", (0, time[-1]), [0], dashed=False),
        Mark("points", tr("An order is placed"), ordered, np.interp(ordered - 1e-9 * cycle, time, stock), "second"),
    ]
    return Chart(tr("Stock through time"), capital(units.periods), units.goods, marks)


def _derivation(result: EoqResult, units: Units) -> Sheet:
    inputs, plan = result.inputs, result.plan
    tier = tiers(inputs)[result.by_tier.index(plan)]
    holding, shortage = holding_cost(inputs, tier, plan.quantity), inputs.backorder_cost
    names = [tr("From {quantity}", quantity=number(each.start, 9)) for each in tiers(inputs)]
    names = [*(names if inputs.price_breaks else [tr("The optimum")]), tr("Half the optimum"), tr("Twice the optimum")]
    plans = [*result.by_tier, *(plan_for(inputs, factor * plan.quantity) for factor in (0.5, 2))]
    rows: list[list[Cell]] = [
        [name, own.quantity, *(Money(cost, units.money) for cost in (*own[2:], own.cost))]
        for name, own in zip(names, plans, strict=True)
    ]
    header = ["", tr("Order quantity"), tr("Orders"), tr("Holding"), tr("Backorders"), tr("Purchases"), tr("Total")]
    if inputs.price_breaks:
        text = tr(
            "Each price has its best quantity, which is kept within that price's range. The cheapest of them wins."
        )
    else:
        symbols, values = "h", number(holding, 6)
        if inputs.production_rate:
            symbols, values = f"{symbols}·(1 − D/P)", f"{values} × {number(swing_share(inputs))}"
        if shortage:
            symbols, values = f"{symbols}·p/(h + p)", f"{values} × {number(shortage / (holding + shortage))}"
        top = f"2 × {number(inputs.order_cost, 6)} × {number(inputs.demand_rate, 6)}"
        text = f"Q = √(2·K·D / ({symbols})) = √({top} / ({values})) = {number(plan.quantity, 5)}"
    return Sheet(
        tables=[Table(tr("{label} {basis}", label=tr("Costs"), basis=units.per_period), header, rows)], text=text
    )
