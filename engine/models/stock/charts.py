"""The four charts of a stock policy."""

import numpy as np

from ...core.chart import Chart, Mark, band, histogram, integer_ticks, level_lines
from ...core.inputs import in_turn
from ...core.language import tr
from ...core.text import capital, number, with_unit
from ...core.units import GOODS_PER_PERIOD, Units
from .limits import NO_LIMITS
from .result import StockResult
from .study import RUNS, DemandShapes, StockPaths
from .wording import level


def cost_chart(result: StockResult, period: int, units: Units) -> Chart:
    marks = []
    if period < len(result.cost_curves):
        levels, extra = result.cost_curves[period]
        rule, order_cost = result.policy[period], in_turn(result.inputs.order_cost, period)
        # Shortage makes one side steep. Leave out what would flatten the part that matters.
        shown = extra <= max(2.5 * order_cost, 1.5 * extra[-1], float(np.median(extra)))
        marks.append(Mark("line", "", levels, np.where(shown, extra, np.nan)))
        for _, reorder, top in rule[:1] if result.ordering.limits == NO_LIMITS or not result.step else ():
            best = tr("Best: {level}", level=level(result, top))
            marks.append(Mark("points", best, [top], [np.interp(top, levels, extra)], "third"))
            if order_cost and result.step and result.ordering.limits == NO_LIMITS:
                name = tr("Reorder at {level}", level=level(result, reorder))
                marks.append(level_lines(tr("Cost of an order"), (levels[shown][0], levels[shown][-1]), [order_cost]))
                marks.append(Mark("points", name, [reorder], [np.interp(reorder, levels, extra)], "second"))
    return Chart(
        tr("Expected cost against the level"),
        tr("Stock after ordering ({goods})", goods=units.goods),
        with_unit(tr("Extra cost"), units.money),
        marks,
    )


def levels_chart(result: StockResult, units: Units) -> Chart:
    count = 7 if result.inputs.periods is None and len(result.policy) == 1 else len(result.policy)
    periods, names = np.arange(1, count + 1), units.period_names
    marks = [level_lines("", (0.5, count + 0.5), [0], dashed=False)]
    lines = [
        Mark("line", tr("Order up to"), periods, np.resize(np.array(result.order_up_to, float), count)),
        Mark("dashes", tr("Reorder at"), periods, np.resize(np.array(result.reorder_point, float), count), "second"),
    ]
    for line in lines if any(result.inputs.order_cost) else lines[:1]:
        marks += [line._replace(thin=count > 400), *[line._replace(shape="points", name="")] * (count <= 60)]
    ticks = [(at, name[:3]) for at, name in enumerate(names, 1)] if len(names) == count <= 12 else integer_ticks(count)
    return Chart(tr("The levels"), capital(units.period), units.goods, marks, x_ticks=ticks)


def demand_chart(shapes: DemandShapes, units: Units) -> Chart:
    equivalent = tr("Equivalent demand (sold by a random moment)")
    marks = [
        *([histogram(tr("History"), shapes.edges, 100 * shapes.seen, "quiet")] if shapes.seen.any() else []),
        Mark("line", tr("Demand"), shapes.levels, 100 * shapes.demand),
        Mark("dashes", equivalent, shapes.levels, 100 * shapes.equivalent, "second"),
    ]
    # Hours with no sales pile the equivalent demand up at 0, and that spike may leave the chart.
    top = 100 * max(shapes.demand.max(), shapes.seen.max(), shapes.equivalent[2:].max(initial=0))
    title = tr("Demand") if shapes.step == 1 else tr("Demand, in steps of {step}", step=number(shapes.step))
    return Chart(title, capital(units.fill(GOODS_PER_PERIOD)), tr("Probability (%)"), marks, y_span=(0, top))


def stock_chart(paths: StockPaths, units: Units) -> Chart:
    time, one_run, (low, middle, high) = paths
    marks = [
        band(tr("Middle 90% of {runs} runs", runs=RUNS), time, low, high),
        level_lines("", (time[0], time[-1]), [0], dashed=False),
        Mark("line", tr("Median"), time, middle, thin=True),
        Mark("line", tr("One run"), time, one_run, "second", thin=True),
    ]
    return Chart(tr("Simulated stock"), tr("{periods} from now", periods=capital(units.periods)), units.goods, marks)
