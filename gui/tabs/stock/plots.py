"""The Stock tab's four plots."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtWidgets import QWidget

from engine.core.inputs import in_turn
from engine.core.language import phrase, tr
from engine.core.text import capital, unit_in
from engine.models.stock.study import RUNS, Study
from engine.models.stock.wording import level

from ...forms.fields import Units, stack
from ...forms.numbers import local
from ...plots.plot import Plot, plot_page


class StockPlots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.levels, self.cost = Plot(tr("The levels")), Plot(tr("Expected cost against the level"))
        self.demand, self.stock = Plot(tr("Demand")), Plot(tr("Simulated stock"))
        stack(self, plot_page(self.levels, self.cost, self.demand, self.stock))

    def draw(self, study: Study, period: int, units: Units, names: Sequence[str]) -> None:
        self._draw_levels(study, units, names)
        self._draw_cost(study, period, units)
        self._draw_demand(study, period, units)
        self._draw_stock(study, units)

    def _draw_levels(self, study: Study, units: Units, names: Sequence[str]) -> None:
        result, plot = study.result, self.levels
        count = 7 if result.inputs.periods is None and len(result.policy) == 1 else len(result.policy)
        periods = np.arange(1, count + 1)
        labels = [name[:3] for name in names] or [str(period) for period in periods[:12]]
        plot.begin(capital(units["period"]), units["goods"], list(enumerate(labels, 1)) if count <= 12 else None)
        plot.line("", [0.5, count + 0.5], [0, 0], "quiet", width=1)
        lines = [(tr("Order up to"), result.order_up_to, "main"), (tr("Reorder at"), result.reorder_point, "second")]
        for name, levels, role in lines if any(result.inputs.order_cost) else lines[:1]:
            heights = np.resize(np.array(levels, dtype=float), count)
            plot.line(name, periods, heights, role, dashed=role == "second", width=2 if count <= 400 else 1)
            if count <= 60:
                plot.points(name, periods, heights, role, listed=False)
        plot.end()

    def _draw_cost(self, study: Study, period: int, units: Units) -> None:
        result, plot = study.result, self.cost
        plot.begin(
            tr("Stock after ordering ({goods})", goods=units["goods"]),
            tr("Over the best {money}", money=_bracketed(units["money"])),
        )
        if period < len(result.cost_curves):
            levels, extra = result.cost_curves[period]
            rule, order_cost = result.policy[period], in_turn(result.inputs.order_cost, period)
            # Shortage makes one side steep. Leave out what would flatten the part that matters.
            shown = extra <= max(2.5 * order_cost, 1.5 * extra[-1], float(np.median(extra)))
            plot.line("", levels, np.where(shown, extra, np.nan), "main")
            if rule:
                _, reorder, top = rule[0]
                plot.points(
                    local(tr("Best: {level}", level=level(result, top))),
                    [top],
                    [np.interp(top, levels, extra)],
                    "third",
                )
                if order_cost and result.step:
                    plot.line(tr("Cost of an order"), levels[shown][[0, -1]], [order_cost] * 2, "quiet", True, 1)
                    name = local(tr("Reorder at {level}", level=level(result, reorder)))
                    plot.points(name, [reorder], [np.interp(reorder, levels, extra)], "second")
        plot.end()

    def _draw_demand(self, study: Study, period: int, units: Units) -> None:
        shapes, plot = in_turn(study.shapes, period), self.demand
        plot.begin(capital(unit_in(phrase("{goods} a {period}"), units)), tr("Chance (% a unit)"))
        if shapes.seen.any():
            plot.bars(tr("History"), shapes.edges, 100 * shapes.seen, "quiet")
        plot.line(tr("Demand"), shapes.levels, 100 * shapes.demand, "main")
        # Hours with no sales pile the equivalent demand up at 0, and that spike may leave the plot.
        top = 100 * max(shapes.demand.max(), shapes.seen.max(), shapes.equivalent[2:].max(initial=0))
        plot.line(
            tr("Equivalent demand (sold by a random moment)"),
            shapes.levels,
            100 * shapes.equivalent,
            "second",
            True,
        )
        plot.item.setYRange(0, 1.15 * top, padding=0.02)
        plot.end()

    def _draw_stock(self, study: Study, units: Units) -> None:
        (time, one_run, (low, middle, high)), plot = study.paths, self.stock
        plot.begin(tr("{periods} from now", periods=capital(units["periods"])), units["goods"])
        plot.band(tr("Middle 90% of {runs} runs", runs=RUNS), time, low, high, "main")
        plot.line("", time[[0, -1]], [0, 0], "quiet", width=1)
        plot.line(tr("Median"), time, middle, "main", width=1)
        plot.line(tr("One run"), time, one_run, "second", width=1)
        plot.end()


def _bracketed(text: str) -> str:
    return f"({text})" if text else ""
