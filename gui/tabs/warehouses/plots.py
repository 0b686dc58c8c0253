"""The Warehouses tab's plots: the three stocks through time, and the costs."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.core.language import tr
from engine.core.text import a_period, capital, counted, number
from engine.models.warehouses.inputs import CENTRAL, REGIONAL, SHOP, default_names
from engine.models.warehouses.replay import ChainReplay
from engine.models.warehouses.study import Study

from ...forms.fields import Units, stack
from ...forms.numbers import local
from ...plots.handles import Handles
from ...plots.plot import Plot, plot_page
from ...theme import letters

_MARKS = 120  # more shipments than this would only hide the curve


def draw_stock(plot: Plot, plan: ChainReplay, warehouse: int, units: Units, with_time: bool = True) -> None:
    """Leaves the plot open for more."""
    (time, stocks), capacity = plan.stocks, plan.chain.capacities[warehouse]
    plot.begin(tr("{periods} from the start", periods=capital(units["periods"])) if with_time else "", units["goods"])
    plot.band("", time, np.zeros(len(time)), stocks[warehouse], "main")
    plot.line("", time, stocks[warehouse], "main", width=2 if plan.schedule.deliveries <= _MARKS else 1)
    plot.line("", time[[0, -1]], [capacity] * 2, "quiet", dashed=True, width=1)
    plot.item.setXRange(0, time[-1], padding=0.01)


class StockCurves(QWidget):
    """`refills_moved` gives the schedule that the user has dragged, added or removed a refill for."""

    refills_moved = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.plots = [Plot(tr("Stock at {name}", name=name)) for name in default_names()]
        layout = stack(self, *self.plots)
        layout.setContentsMargins(8, 6, 8, 4)
        for plot, share in zip(self.plots, (4, 6, 5), strict=True):
            layout.setStretchFactor(plot, share)
            plot.item.getAxis("left").setWidth(letters(11))
        self.handles = Handles(self.plots[REGIONAL])
        self.handles.dragged.connect(self._move)
        self.handles.added.connect(lambda time, _: self._change([*self._refill_at, self._delivery_at(time)]))
        self.handles.removed.connect(lambda at: self._change(self._refill_at[:at] + self._refill_at[at + 1 :]))
        self._plan: ChainReplay | None = None
        self._refill_at: list[int] = []

    def draw(self, plan: ChainReplay, names: Sequence[str], units: Units) -> None:
        self._plan, self._refill_at = plan, list(plan.schedule.refill_at)
        time, stocks = plan.stocks
        refills = plan.times[self._refill_at]
        for warehouse, plot in enumerate(self.plots):
            capacity = plan.chain.capacities[warehouse]
            plot.title.setText(
                tr("{names}, capacity {capacity}", names=names[warehouse], capacity=local(number(capacity, 6)))
            )
            draw_stock(plot, plan, warehouse, units, with_time=warehouse == SHOP)
            if warehouse == CENTRAL and len(refills) <= _MARKS:
                plot.points("", refills, stocks[CENTRAL][np.searchsorted(time, refills, "right") - 1], "second")
            if warehouse == REGIONAL:
                hint = tr("Refill: drag it, double-click to add one, right-click to remove one")
                plot.points(hint, refills, np.full(len(refills), capacity), "second")
                self.handles.points = [(float(at), capacity) for at in refills]
            if warehouse == SHOP and plan.schedule.deliveries <= _MARKS:
                plot.points(tr("Delivery"), plan.times[1:], np.full(len(plan.times) - 1, capacity), "third")
            if plan.shortage and plan.shortage.warehouse == warehouse:
                at, short = plan.times[plan.shortage.delivery], plan.shortage.amount
                plot.points(local(tr("Runs dry: {short} short", short=number(short))), [at], [-short], "error")
            plot.end()

    def _delivery_at(self, time: float) -> int:
        return round(time / self._plan.schedule.interval) if self._plan else 0

    def _move(self, index: int, time: float) -> None:
        """A refill stays between its neighbours."""
        if self._plan and index < len(self._refill_at):
            earlier, later = [1, *self._refill_at, self._plan.schedule.deliveries + 1][index : index + 3 : 2]
            moved = min(max(self._delivery_at(time), earlier + 1), later - 1)
            self._change([*self._refill_at[:index], moved, *self._refill_at[index + 1 :]])

    def _change(self, refill_at: list[int]) -> None:
        if self._plan:
            count, interval, _ = self._plan.schedule
            refill_at = sorted({each for each in refill_at if 2 <= each <= count})
            if refill_at != self._refill_at:
                self._refill_at = refill_at
                self.refills_moved.emit({"deliveries": count, "interval": interval, "refill_at": refill_at})


class CostPlots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.by_interval, self.by_count = Plot(tr("Cost against the interval")), Plot(tr("Cost against the deliveries"))
        self.split = Plot(tr("The cost split"))
        stack(self, plot_page(self.by_interval, self.by_count, self.split))

    def draw(self, study: Study, units: Units) -> None:
        result = study.result
        cost = tr("{money} {per_period}", money=units["money"] or tr("Cost"), per_period=a_period(units["period"]))
        plot = self.by_interval
        plot.begin(tr("{periods} between deliveries", periods=capital(units["periods"])), cost)
        plot.line(tr("With the best number of deliveries"), study.intervals, study.cost_at_best_count, "main")
        plot.line(
            tr("With {deliveries}", deliveries=counted(result.deliveries, "delivery")),
            study.intervals,
            study.cost_at_same_count,
            "second",
            width=1,
        )
        plot.points(tr("This plan"), [result.interval], [result.average_cost], "third")
        plot.end()

        plot, counts = self.by_count, np.arange(len(study.cost_by_count))
        plot.begin(tr("Deliveries"), cost)
        plot.line(tr("At the best interval sampled"), counts, study.cost_by_count, "main")
        plot.points(tr("This plan"), [result.deliveries], [result.average_cost], "third")
        plot.end()

        plot, parts = self.split, result.plan.cost_split
        labels = [tr("Refill"), tr("Delivery"), *(name[:12] for name in result.inputs.names)]
        plot.begin("", cost, list(enumerate(labels)))
        for name, role, places in ((tr("Transport"), "second", (0, 1)), (tr("Holding"), "main", (2, 3, 4))):
            edges = [index + side for index in places for side in (-0.35, 0.35)]
            plot.bars(name, edges, [height for index in places for height in (parts[index], 0)][:-1], role)
        plot.points("", range(len(parts)), parts, "quiet")
        plot.end()
