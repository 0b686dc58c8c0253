"""The charts of a schedule: the three stocks through time, and its costs."""

from collections.abc import Sequence

import numpy as np

from ...core.chart import Chart, Mark, band, bars, level_lines
from ...core.language import tr
from ...core.text import capital, counted, number
from ...core.units import Units
from .inputs import CENTRAL, REGIONAL, SHOP
from .replay import ChainReplay
from .result import WarehouseResult
from .study import CostCurves

REFILLS = "refills"
"""The handle of the refills, which can be dragged."""
_MOST_MARKS = 120  # more shipments than this would only hide the curve


def stock_chart(plan: ChainReplay, warehouse: int, title: str, units: Units, *more: Mark) -> Chart:
    (time, stocks), capacity = plan.stocks, plan.chain.capacities[warehouse]
    marks = [
        Mark("line", "", time, stocks[warehouse], thin=plan.schedule.deliveries > _MOST_MARKS),
        band("", time, 0, stocks[warehouse]),
        level_lines("", (0, time[-1]), [capacity]),
        *more,
    ]
    return Chart(title, tr("{periods} from the start", periods=capital(units.periods)), units.goods, marks)


def stock_charts(plan: ChainReplay, names: Sequence[str], units: Units) -> list[Chart]:
    (time, stocks), capacities, refills = plan.stocks, plan.chain.capacities, plan.times[list(plan.schedule.refill_at)]
    marks: list[list[Mark]] = [[], [], []]
    if len(refills) <= _MOST_MARKS:
        left = stocks[CENTRAL][np.searchsorted(time, refills, "right") - 1]
        marks[CENTRAL].append(Mark("points", "", refills, left, "second"))
    full = np.full(len(refills), capacities[REGIONAL])
    marks[REGIONAL].append(Mark("points", tr("Refill"), refills, full, "second", handle=REFILLS))
    if plan.schedule.deliveries <= _MOST_MARKS:
        full = np.full(len(plan.times) - 1, capacities[SHOP])
        marks[SHOP].append(Mark("points", tr("Delivery"), plan.times[1:], full, "third"))
    if shortage := plan.shortage:
        name = tr("Runs dry: {short} short", short=number(shortage.amount))
        marks[shortage.warehouse].append(
            Mark("points", name, [plan.times[shortage.delivery]], [-shortage.amount], "error")
        )
    titles = (
        tr("{name}, capacity {capacity}", name=name, capacity=number(size, 6))
        for name, size in zip(names, capacities, strict=True)
    )
    return [stock_chart(plan, at, title, units, *marks[at]) for at, title in enumerate(titles)]


def cost_charts(result: WarehouseResult, curves: CostCurves, units: Units) -> list[Chart]:
    cost, parts = result.figures(units)[0].heading, result.plan.cost_split
    same = tr("With {deliveries}", deliveries=counted(result.deliveries, "delivery"))
    by_interval = [
        Mark("line", tr("With the best number of deliveries"), curves.intervals, curves.at_best_count),
        Mark("line", same, curves.intervals, curves.at_same_count, "second", thin=True),
        Mark("points", tr("This plan"), [result.interval], [result.average_cost], "third"),
    ]
    if (allowed := curves.on_step).any():
        by_interval.insert(2, Mark("points", tr("On a step"), curves.intervals[allowed], curves.at_best_count[allowed]))
    by_count = [
        Mark("line", tr("At the best interval sampled"), np.arange(len(curves.by_count)), curves.by_count),
        Mark("points", tr("This plan"), [result.deliveries], [result.average_cost], "third"),
    ]
    split = [bars(tr("Transport"), [0, 1], parts[:2], "second"), bars(tr("Holding"), [2, 3, 4], parts[2:])]
    labels = [tr("Refill"), tr("Delivery"), *(name[:12] for name in result.inputs.names)]
    between = tr("{periods} between deliveries", periods=capital(units.periods))
    return [
        Chart(tr("Cost against the interval"), between, cost, by_interval),
        Chart(tr("Cost against the deliveries"), tr("Deliveries"), cost, by_count),
        Chart(tr("Cost split"), "", cost, split, x_ticks=list(enumerate(labels))),
    ]
