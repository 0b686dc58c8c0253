"""The Tank control tab's pages of plots."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QWidget

from engine.core.language import tr
from engine.core.text import capital, chance, counted, in_unit, joined, number
from engine.models.tank.control.economics import Sizes, weigh_sizes
from engine.models.tank.control.inputs import TankControlInputs
from engine.models.tank.control.optimum import NEGLIGIBLE
from engine.models.tank.control.study import Comparison, Study, compare

from ....forms.fields import Units, stack
from ....forms.numbers import local
from ....plots.plot import Plot, plot_page
from ...slow import SlowPage
from ..fan import draw_fan


class PolicyPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.supply, self.risk = Plot(tr("Supply at the first check")), Plot(tr("Risk against the starting level"))
        self.paths, self.replayed = Plot(tr("Simulated levels")), Plot(tr("On real readings"))
        stack(self, plot_page(self.supply, self.risk, self.paths, self.replayed))

    def draw(self, study: Study, units: Units) -> None:
        result, inputs, plot = study.result, study.result.inputs, self.supply
        first, level = result.optimum.solution.first, tr("Level ({goods})", goods=units["goods"])
        plot.begin(level, tr("{goods} per {period}", goods=units["goods"], period=units["period"]))
        if band := result.keep_between:
            low, high = first.supply[-1].min(), first.supply[-1].max()
            kept = np.where(first.supply[-1] == inputs.supply.nominal, high, low)
            plot.band(
                local(tr("Do nothing: {low} to {high}", low=number(band[0]), high=number(band[1]))),
                first.levels,
                0 * kept + low,
                kept,
                "third",
            )
        plot.line("", first.levels, first.supply[-1], "main")
        plot.points(
            local(tr("Target, {target}", target=number(study.target, 3))),
            [study.target],
            [np.interp(study.target, first.levels, first.supply[-1])],
            "third",
        )
        plot.points(tr("Now"), [inputs.initial_level], [result.first_supply], "second")
        plot.end()

        self.risk.begin(level, tr("Risk"), least=NEGLIGIBLE)
        self.risk.line("", first.levels, first.risk[-1], "main")
        self.risk.points(tr("Now"), [inputs.initial_level], [result.breach_probability], "second")
        self.risk.end()

        self.replayed.setVisible(bool(result.replayed))
        fans = [
            (self.paths, study.paths, 8),
            *([(self.replayed, result.replayed.levels, 60)] if result.replayed else []),
        ]
        for plot, paths, runs in fans:
            plot.begin(tr("{periods} from the start", periods=capital(units["periods"])), units["goods"])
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
        super().__init__(tr("Single against double check"), tr("Risk against the adjustments allowed"))

    def study(self, inputs: TankControlInputs, units: Units) -> None:
        self._inputs, self._units = inputs, units
        self.want(partial(compare, inputs))

    def draw(self, answer: Comparison) -> str:
        inputs, units = self._inputs, self._units
        plot, risks = self.plots[0], []
        plot.begin(tr("Starting level ({goods})", goods=units["goods"]), tr("Risk"), least=NEGLIGIBLE)
        for (every, (levels, curve)), role in zip(answer.checks.items(), ("second", "main"), strict=True):
            name = (
                tr("every {span}", span=counted(every, units["period"])) if every > 1 else tr("every {period}", **units)
            )
            plot.line(tr("A check {name}", name=name), levels, curve, role)
            risk = chance(float(np.interp(inputs.initial_level, levels, curve)))
            risks.append(tr("{risk} with a check {name}", risk=risk, name=name))
        plot.end()
        plot, counts = self.plots[1], range(len(answer.risk_by_adjustments))
        plot.begin(tr("Adjustments at most"), tr("Risk"), [(count, str(count)) for count in counts], least=NEGLIGIBLE)
        plot.line(
            local(tr("Away from a supply of {nominal}", nominal=number(answer.nominal))),
            counts,
            answer.risk_by_adjustments,
            "main",
        )
        plot.points("", counts, answer.risk_by_adjustments, "main")
        plot.end()
        return tr(
            "From today's level the risk is about {risks}. These plots come from coarser solves.", risks=joined(risks)
        )


class EconomicsPage(_PlotPair):
    def __init__(self) -> None:
        super().__init__(tr("Total cost against the size"), tr("Risk against the size"))

    def study(self, inputs: TankControlInputs, units: Units) -> None:
        self._inputs, self._units = inputs, units
        lacking = tr("Type a capacity cost under “Economics of size” in the form.")
        self.want(partial(weigh_sizes, inputs) if inputs.economics else lacking)

    def draw(self, answer: Sizes) -> str:
        inputs, units = self._inputs, self._units
        assert inputs.economics
        across, today, words = tr("Size ({goods})", goods=units["goods"]), inputs.upper - inputs.lower, []
        for plot, curve, up in zip(
            self.plots, (answer.total_costs, answer.risks), (units["money"] or tr("Cost"), tr("Risk")), strict=True
        ):
            plot.begin(across, up, least=NEGLIGIBLE if curve is answer.risks else None)
            if curve is not None:
                plot.line("", answer.sizes, curve, "main")
                marks = (
                    (tr("Today"), today, "second"),
                    (tr("Cheapest"), answer.best_size, "third"),
                    (tr("Accepted risk"), answer.size_for_risk, "quiet"),
                )
                for name, size, role in marks:
                    if size:
                        plot.points(name, [size], [np.interp(size, answer.sizes, curve)], role)
            plot.end()
        if answer.best_size:
            edge, best = answer.best_size in answer.sizes[[0, -1]], in_unit(answer.best_size, units["goods"], 3)
            words.append(
                tr("The cheapest size of those tried is {best}.", best=best)
                if edge
                else tr("The cheapest size is {best}.", best=best)
            )
        else:
            words.append(tr("Give the cost of a failure to see the cheapest size."))
        if risk := inputs.economics.risk:
            size = answer.size_for_risk
            words.append(
                tr(
                    "A risk of {chance} needs {size} {goods}.",
                    chance=chance(risk),
                    size=number(size, 3),
                    goods=units["goods"],
                )
                if size
                else tr("No size tried has the accepted risk.")
            )
        if answer.implied_breach_cost:
            cost = in_unit(float(f"{answer.implied_breach_cost:.2g}"), units["money"])
            if risk:
                words.append(tr("That size is the cheapest if a failure costs about {cost}.", cost=cost))
            else:
                words.append(tr("Today's size is the cheapest if a failure costs about {cost}.", cost=cost))
        return " ".join(words)
