"""Scenarios side by side, and the tornado chart."""

from collections.abc import Sequence
from functools import partial

from engine.document import cell_text
from engine.project.compare import OFF, SideBySide, Tornado, side_by_side, tornado
from engine.project.scenario import Scenario

from ..forms.grid import Grid
from ..plots.plot import Plot
from ..tabs.slow import SlowPage

NO_SCENARIO = "There is no scenario to study yet. Make one in another tab."


class SideBySidePage(SlowPage):
    def __init__(self) -> None:
        self.grid, self.plot = Grid("Side by side"), Plot("Overlaid")
        super().__init__(self.grid, self.plot)

    def compare(self, scenarios: Sequence[Scenario]) -> None:
        self.want(partial(side_by_side, scenarios) if scenarios else "Tick the scenarios to compare.")

    def draw(self, answer: SideBySide) -> str:
        self.grid.show_table(answer.table)
        self.plot.setVisible(bool(answer.chart))
        if answer.chart:
            self.plot.show_chart(answer.chart)
        alone = "To compare, duplicate this scenario, change the copy in its tab, and come back."
        return " ".join(
            [*answer.notes, "The figures, and the inputs that differ." if len(answer.table.header) > 2 else alone]
        )


class TornadoPage(SlowPage):
    def __init__(self) -> None:
        self.plot, self.grid = Plot("Tornado"), Grid("What each input does")
        super().__init__(self.plot, self.grid)

    def study(self, scenario: Scenario | None) -> None:
        self.want(partial(tornado, scenario) if scenario else NO_SCENARIO)

    def draw(self, answer: Tornado) -> str:
        self.plot.show_chart(answer.chart)
        self.grid.show_table(answer.table)
        verdict = f"{answer.figure}: {cell_text(answer.today)}. If the plan is kept while one input is {OFF:.0%} off, "
        return verdict + (f"“{answer.swings[0].label}” matters most." if answer.swings else "nothing changes.")
