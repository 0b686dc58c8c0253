"""Scenarios side by side, and the tornado chart."""

from collections.abc import Sequence
from functools import partial

from engine.core.document import cell_text
from engine.core.language import phrase, tr
from engine.project.compare import OFF, SideBySide, Tornado, side_by_side, tornado
from engine.project.scenario import Scenario

from ..forms.grid import EditableTable
from ..plots.plot import Plot
from ..tabs.slow import SlowPage

NO_SCENARIO = phrase("There is no scenario to study yet. Make one in another tab.")


class SideBySidePage(SlowPage):
    def __init__(self) -> None:
        self.grid, self.plot = EditableTable(tr("Side by side")), Plot(tr("Overlaid"))
        super().__init__(self.grid, self.plot)

    def compare(self, scenarios: Sequence[Scenario]) -> None:
        self.want(partial(side_by_side, scenarios) if scenarios else tr("Tick the scenarios to compare."))

    def draw(self, answer: SideBySide) -> str:
        self.grid.show_table(answer.table)
        self.plot.setVisible(bool(answer.chart))
        if answer.chart:
            self.plot.show_chart(answer.chart)
        alone = tr("To compare, duplicate this scenario, change the copy in its tab, and come back.")
        return " ".join(
            [*answer.notes, tr("The figures, and the inputs that differ.") if len(answer.table.header) > 2 else alone]
        )


class TornadoPage(SlowPage):
    def __init__(self) -> None:
        self.plot, self.grid = Plot(tr("Tornado")), EditableTable(tr("What each input does"))
        super().__init__(self.plot, self.grid)

    def study(self, scenario: Scenario | None) -> None:
        self.want(partial(tornado, scenario) if scenario else tr(NO_SCENARIO))

    def draw(self, answer: Tornado) -> str:
        self.plot.show_chart(answer.chart)
        self.grid.show_table(answer.table)
        verdict = tr("“{label}” matters most", label=answer.swings[0].label) if answer.swings else tr("nothing changes")
        return tr(
            "{figure}: {today}. If the plan is kept while one input is {off:.0%} off, {verdict}.",
            figure=answer.figure,
            today=cell_text(answer.today),
            off=OFF,
            verdict=verdict,
        )
