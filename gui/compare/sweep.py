"""One input over a range, with any figure against it."""

import math
from functools import partial
from textwrap import wrap

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout

from engine.core.document import Chart, Mark, Share, Table
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import number
from engine.project.compare import Point, sweep, sweep_levels
from engine.project.scenario import Scenario
from engine.project.settings import Setting, settings_of

from ..forms.fields import ChoiceBox, named
from ..forms.grid import EditableTable
from ..forms.numbers import from_text, to_text
from ..plots.plot import Plot
from ..tabs.slow import SlowPage
from ..theme import Label
from .pages import NO_SCENARIO

_MOST_POINTS = 500


class SweepPage(SlowPage):
    def __init__(self) -> None:
        self.plot, self.grid = Plot(tr("Sweep")), EditableTable(tr("The sweep's figures"))
        super().__init__(self.plot, self.grid)
        self.input, self.figure = ChoiceBox(tr("Vary"), {}), ChoiceBox(tr("Show"), {})
        self.low, self.high, self.count = (
            named(QLineEdit(), name) for name in (tr("Lowest"), tr("Highest"), tr("Points"))
        )
        self.count.setText("15")
        bar = QHBoxLayout()
        for editor, share in ((self.input, 4), (self.low, 1), (self.high, 1), (self.count, 1), (self.figure, 4)):
            bar.addWidget(Label(editor.accessibleName(), wrap=False))
            bar.addWidget(editor, share)
        layout = self.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.insertLayout(0, bar)
        self._scenario: Scenario | None = None
        self._settings: dict[str, Setting] = {}
        self.points: list[Point] = []
        self.input.activated.connect(self._suggest)
        self.figure.activated.connect(self._draw_points)
        for line in (self.low, self.high, self.count):
            line.textEdited.connect(self._sweep)
        self.worker.progressed.connect(self._draw_points)

    def study(self, scenario: Scenario | None) -> None:
        self._scenario, self._settings, problem = scenario, {}, tr(NO_SCENARIO)
        if scenario:
            try:
                settings = settings_of(scenario.parse(), scenario.unit_names)
                self._settings = {each.key: each for each in settings if each.can_vary}
            except InputError as error:
                problem = tr("This scenario has a mistake. {error}", error=scenario.explain(error))
        chosen = self.input.value()
        self.input.offer(
            {
                key: tr("{label}, on average", label=each.label) if len(each.values) > 1 else each.label
                for key, each in self._settings.items()
            }
        )
        if chosen not in self._settings:
            self.input.set_value(next((key for key, each in self._settings.items() if each.level), None))
        if self._settings:
            self._suggest()
        else:
            self.want(problem)

    def draw(self, answer: None) -> str:
        self._draw_points()
        refused = [(level, error) for level, error in self.points if isinstance(error, InputError)]
        if refused and self._scenario:
            return tr(
                "{count} of {total} points were refused, the first at {level}. {error}",
                count=len(refused),
                total=len(self.points),
                level=number(refused[0][0]),
                error=self._scenario.explain(refused[0][1]),
            )
        return tr("At each point the plan is optimised afresh.")

    def _suggest(self) -> None:
        setting = self._settings[self.input.value()]
        low, high = sorted((0.5 * setting.level, 1.5 * setting.level)) if setting.level else (0, 10)
        if setting.whole:
            low, high = math.ceil(low), math.ceil(max(high, low + 4))
        self.low.setText(to_text(float(f"{low:.3g}")))
        self.high.setText(to_text(float(f"{high:.3g}")))
        self._sweep()

    def _sweep(self) -> None:
        low, high, count = (from_text(line.text()) for line in (self.low, self.high, self.count))
        self.points = []
        if not (isinstance(low, float) and isinstance(high, float) and max(abs(low), abs(high)) <= 1e12):
            self.want(tr("Enter the two ends of the range as numbers."))
        elif not (isinstance(count, float) and 2 <= count <= _MOST_POINTS):
            self.want(tr("Enter from 2 to {most_points} points.", most_points=_MOST_POINTS))
        elif self._scenario and self._settings:
            setting = self._settings[self.input.value()]
            self.want(
                partial(sweep, self._scenario, setting, sweep_levels(setting, low, high, int(count)), self.points)
            )

    def _draw_points(self) -> None:
        solved = [(level, figures) for level, figures in list(self.points) if isinstance(figures, dict)]
        if not solved:
            self.show_parts(False)
            return
        setting = self._settings[self.input.value()]
        labels = list(dict.fromkeys(key for _, each in solved for key in each))
        if self.figure.keys != labels:
            self.figure.offer({label: label for label in labels})
        label = self.figure.value()
        values = [figures.get(label) for _, figures in solved]
        percent = any(isinstance(value, Share) for value in values)
        x = [level for level, _ in solved]
        y = [float("nan") if v is None else v * (100 if percent else 1) for v in values]
        across = setting.label if setting.unit in ("", "%") else f"{setting.label} ({setting.unit})"
        marks = [Mark("line", "", x, y), Mark("points", "", x, y)]
        self.plot.show_chart(
            Chart(
                tr("{figure} against {input}", figure=label, input=setting.label.lower()),
                across,
                "%" if percent else label,
                marks,
            )
        )
        self.grid.show_table(
            Table(
                "",
                [setting.label, *("\n".join(wrap(each, 18)) for each in labels)],
                [[at, *map(each.get, labels)] for at, each in solved],
            )
        )
        self.show_parts(True)
