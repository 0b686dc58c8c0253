"""The Tank control tab's pages of plots."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QWidget

from engine.tank.control.economics import Sizes, weigh_sizes
from engine.tank.control.inputs import TankControlInputs
from engine.tank.control.optimum import NEGLIGIBLE
from engine.tank.control.study import Comparison, Study, compare
from engine.text import chance, number

from ....forms.fields import Units, stack
from ....forms.numbers import local
from ....plots.plot import Plot, plot_page
from ...slow import SlowPage
from ..fan import draw_fan


class PolicyPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.supply, self.risk = Plot("Supply at the first check"), Plot("Risk against the starting level")
        self.paths, self.replayed = Plot("Simulated levels"), Plot("On real readings")
        stack(self, plot_page(self.supply, self.risk, self.paths, self.replayed))

    def draw(self, study: Study, units: Units) -> None:
        result, inputs, plot = study.result, study.result.inputs, self.supply
        first, level = result.optimum.solution.first, f"Level ({units['goods']})"
        plot.begin(level, f"{units['goods']} per {units['period']}")
        if band := result.keep_between:
            low, high = first.supply[-1].min(), first.supply[-1].max()
            kept = np.where(first.supply[-1] == inputs.supply.nominal, high, low)
            plot.band(
                local(f"Do nothing: {number(band[0])} to {number(band[1])}"),
                first.levels,
                0 * kept + low,
                kept,
                "third",
            )
        plot.line("", first.levels, first.supply[-1], "main")
        plot.points(
            local(f"Target, {number(study.target, 3)}"),
            [study.target],
            [np.interp(study.target, first.levels, first.supply[-1])],
            "third",
        )
        plot.points("Now", [inputs.initial_level], [result.first_supply], "second")
        plot.end()

        self.risk.begin(level, "Risk", least=NEGLIGIBLE)
        self.risk.line("", first.levels, first.risk[-1], "main")
        self.risk.points("Now", [inputs.initial_level], [result.breach_probability], "second")
        self.risk.end()

        self.replayed.setVisible(bool(result.replayed))
        fans = [
            (self.paths, study.paths, 8),
            *([(self.replayed, result.replayed.levels, 60)] if result.replayed else []),
        ]
        for plot, paths, runs in fans:
            plot.begin(f"{units['periods'].capitalize()} from the start", units["goods"])
            draw_fan(plot, paths, inputs.lower, inputs.upper, runs, band=plot is self.paths)
            plot.end()


class _PlotPair(SlowPage):
    _inputs: TankControlInputs
    _units: Units

    def __init__(self, *titles: str) -> None:
        self.plots = [Plot(title) for title in titles]
        super().__init__(*self.plots, across=True)


class ChecksPage(_PlotPair):
    def __init__(self) -> None:
        super().__init__("Single against double check", "Risk against the adjustments allowed")

    def study(self, inputs: TankControlInputs, units: Units) -> None:
        self._inputs, self._units = inputs, units
        self.want(partial(compare, inputs))

    def draw(self, answer: Comparison) -> str:
        inputs, units = self._inputs, self._units
        plot, risks = self.plots[0], []
        plot.begin(f"Starting level ({units['goods']})", "Risk", least=NEGLIGIBLE)
        for (every, (levels, curve)), role in zip(answer.checks.items(), ("second", "main"), strict=True):
            name = f"every {every} {units['periods']}" if every > 1 else f"every {units['period']}"
            plot.line(f"A check {name}", levels, curve, role)
            risks.append(f"{chance(float(np.interp(inputs.initial_level, levels, curve)))} with a check {name}")
        plot.end()
        plot, counts = self.plots[1], range(len(answer.risk_by_adjustments))
        plot.begin("Adjustments at most", "Risk", [(count, str(count)) for count in counts], least=NEGLIGIBLE)
        plot.line(local(f"Away from a supply of {number(answer.nominal)}"), counts, answer.risk_by_adjustments, "main")
        plot.points("", counts, answer.risk_by_adjustments, "main")
        plot.end()
        return f"From today's level the risk is about {', and '.join(risks)}. These plots come from coarser solves."


class EconomicsPage(_PlotPair):
    def __init__(self) -> None:
        super().__init__("Total cost against the size", "Risk against the size")

    def study(self, inputs: TankControlInputs, units: Units) -> None:
        self._inputs, self._units = inputs, units
        lacking = "Type a capacity cost under “Economics of size” in the form."
        self.want(partial(weigh_sizes, inputs) if inputs.economics else lacking)

    def draw(self, answer: Sizes) -> str:
        inputs, units = self._inputs, self._units
        assert inputs.economics
        across, today, words = f"Size ({units['goods']})", inputs.upper - inputs.lower, []
        for plot, curve, up in zip(
            self.plots, (answer.total_costs, answer.risks), (units["money"] or "Cost", "Risk"), strict=True
        ):
            plot.begin(across, up, least=NEGLIGIBLE if curve is answer.risks else None)
            if curve is not None:
                plot.line("", answer.sizes, curve, "main")
                marks = (
                    ("Today", today, "second"),
                    ("Cheapest", answer.best_size, "third"),
                    ("Accepted risk", answer.size_for_risk, "quiet"),
                )
                for name, size, role in marks:
                    if size:
                        plot.points(name, [size], [np.interp(size, answer.sizes, curve)], role)
            plot.end()
        if answer.best_size:
            edge = answer.best_size in answer.sizes[[0, -1]]
            words.append(
                f"The cheapest size{' of those tried' * edge} is {number(answer.best_size, 3)} {units['goods']}."
            )
        else:
            words.append("Give the cost of a failure to see the cheapest size.")
        if risk := inputs.economics.risk:
            size = answer.size_for_risk
            words.append(
                f"A risk of {chance(risk)} needs {number(size, 3)} {units['goods']}."
                if size
                else "No size tried has the accepted risk."
            )
        if answer.implied_breach_cost:
            cost = f"{number(float(f'{answer.implied_breach_cost:.2g}'))} {units['money']}".strip()
            words.append(f"{'That' if risk else 'Today’s'} size is the cheapest if a failure costs about {cost}.")
        return " ".join(words)
