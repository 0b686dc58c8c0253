"""One input over a range, with any figure against it."""

import math

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from engine.core.errors import InputError
from engine.core.language import phrase, tr
from engine.core.progress import Progress
from engine.core.units import PERCENT
from engine.core.view import Content, Sheet
from engine.project.compare import SweepPoint, sweep, sweep_levels, sweep_sheets
from engine.project.scenario import Scenario
from engine.project.settings import Setting, settings_of

from ..numbers import from_text, to_text
from ..views.page import PageView
from ..widgets import ChoiceBox, Label, named, stack

NO_SCENARIO = phrase("There is no scenario to study yet. Make one in another tab.")
_MOST_POINTS = 500


class SweepPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.input, self.page = ChoiceBox(tr("Vary"), {}), PageView()
        self.low, self.high, self.count = (
            named(QLineEdit(), name) for name in (tr("Lowest"), tr("Highest"), tr("Points"))
        )
        self.count.setText("15")
        bar = QHBoxLayout()
        bar.setContentsMargins(10, 8, 8, 0)
        for editor, share in ((self.input, 4), (self.low, 1), (self.high, 1), (self.count, 1)):
            bar.addWidget(Label(editor.accessibleName(), wrap=False))
            bar.addWidget(editor, share)
        stack(self, self.page).insertLayout(0, bar)
        self._scenario: Scenario | None = None
        self._settings: dict[str, Setting] = {}
        self.points: list[SweepPoint] = []
        self.input.activated.connect(self._suggest)
        for line in (self.low, self.high, self.count):
            line.textEdited.connect(self._sweep)
        self.page.worker.progressed.connect(self._show_so_far)

    def study(self, scenario: Scenario | None) -> None:
        self._scenario, self._settings, problem = scenario, {}, tr(NO_SCENARIO)
        if scenario:
            try:
                self._settings = {
                    each.key: each for each in settings_of(scenario.parse(), scenario.unit_names) if each.can_vary
                }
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
            self.page.show_content(Sheet(text=problem))

    def _suggest(self) -> None:
        setting = self._settings[self.input.value()]
        low, high = sorted((0.5 * setting.level, 1.5 * setting.level)) if setting.level else (0, 10)
        if setting.is_integer:
            low, high = math.ceil(low), math.ceil(max(high, low + 4))
        if setting.unit == PERCENT:
            low, high = 100 * low, 100 * min(high, max(0.99, setting.level))
        self.low.setText(to_text(float(f"{low:.3g}")))
        self.high.setText(to_text(float(f"{high:.3g}")))
        self._sweep()

    def _sweep(self) -> None:
        low, high, count = (from_text(line.text()) for line in (self.low, self.high, self.count))
        self.points = points = list[SweepPoint]()
        if not (isinstance(low, float) and isinstance(high, float) and max(abs(low), abs(high)) <= 1e12):
            self.page.show_content(Sheet(text=tr("Enter the two ends of the range as numbers.")))
        elif not (isinstance(count, float) and 2 <= count <= _MOST_POINTS):
            self.page.show_content(Sheet(text=tr("Enter from 2 to {most_points} points.", most_points=_MOST_POINTS)))
        elif (scenario := self._scenario) and self._settings:
            setting = self._settings[self.input.value()]
            scale = 100 if setting.unit == PERCENT else 1
            levels = sweep_levels(setting, low / scale, high / scale, int(count))

            def job(progress: Progress) -> Content:
                sweep(scenario, setting, levels, points, progress)
                return sweep_sheets(scenario, setting, points)

            self.page.show_content(job)

    def _show_so_far(self) -> None:
        if self._scenario and self.points:
            self.page.show_now(sweep_sheets(self._scenario, self._settings[self.input.value()], list(self.points)))
