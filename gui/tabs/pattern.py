"""The editor for the pattern: a preset, or points to drag or type."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from PySide6.QtWidgets import QCheckBox

from engine.core.chart import Chart, Mark
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.units import Units
from engine.demand.patterns import PATTERNS, Broken, Points, Power

from ..forms.editor import Declaration, Editor, FormState
from ..forms.fields import ChoiceField, NumberField
from ..forms.lists import ColumnsEditor
from ..widgets import stack
from .curve import Corners, CurvePlot

_COLUMNS = ("time", "share")
_PRESET_HANDLES = np.linspace(0, 1, 5)


class PatternEditor(Editor):
    def __init__(self, field: Declaration) -> None:
        super().__init__()
        titles = {kind: tr(pattern.title) for kind, pattern in PATTERNS.items()}
        self.kind = ChoiceField(field.title, titles, field.meaning)
        self.exponent = NumberField(Declaration(Power, "exponent"))
        self.plot = CurvePlot(self._move, self._use)
        self.typed = QCheckBox(tr("Type the points"))
        self.table = ColumnsEditor(tr("Points of the pattern"), Points)
        self._units = Units()
        stack(self, self.kind, self.exponent, self.plot, self.typed, self.table)
        self.typed.toggled.connect(self._show)
        for part in (self.kind, self.exponent, self.table):
            part.edited.connect(self._edit)

    def value(self) -> dict[str, Any]:
        kind = self.kind.value()
        if kind == "points":
            return {"kind": kind} | self.table.value()
        return {"kind": kind} | ({"exponent": self.exponent.value()} if kind == "power" else {})

    def set_value(self, pattern: Any) -> None:
        pattern = pattern if isinstance(pattern, dict) else {}
        self.kind.set_value(pattern.get("kind"))
        self.exponent.set_value(pattern.get("exponent", 2))
        self.table.set_value(dict.fromkeys(_COLUMNS, _PRESET_HANDLES.tolist()) | pattern)
        self._show()

    def arrange(self, state: FormState) -> None:
        if state.units != self._units:
            self._units = state.units
            self._show()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.table.show_errors(faults)
        if self.table.table.cells.faults:
            self.typed.setChecked(True)
        self.exponent.show_error(faults.get("exponent", ""))

    def _edit(self) -> None:
        self._show()
        self.edited.emit()

    def _show(self) -> None:
        kind = self.kind.value()
        self.exponent.setVisible(kind == "power")
        self.typed.setVisible(kind == "points")
        self.table.setVisible(kind == "points" and self.typed.isChecked())
        try:
            pattern = PATTERNS[kind].parse(self.value())
        except InputError:
            return  # the last valid curve stays, and the form shows the mistake
        time = np.linspace(0, 1, 101)
        curve = pattern.corners() if isinstance(pattern, Broken) else (time, pattern.sold_by(time))
        corners = curve
        if kind in ("even", "power"):
            corners = _PRESET_HANDLES, pattern.sold_by(_PRESET_HANDLES)
        marks = [
            Mark("line", "", curve[0], 100 * np.array(curve[1])),
            Mark("points", "", corners[0], 100 * np.array(corners[1]), "second", handle="pattern"),
        ]
        clock = [(hour / 24, str(hour)) for hour in range(0, 25, 6)] if self._units.time == "day" else []
        x_label = tr("Hour of the day") if clock else tr("Part of the {period} gone", period=self._units.period)
        self.plot.show_chart(Chart(tr("Share sold so far: drag the points"), x_label, "%", marks, x_ticks=clock))

    def _move(self, points: Corners, index: int, time: float, percent: float) -> Corners | None:
        """Move a point. The ends stay put, and the others stay between their neighbours and push their shares along."""
        if not 0 < index < len(points) - 1:
            return None
        time = min(max(round(time, 3), points[index - 1][0]), points[index + 1][0])
        share = min(max(round(percent, 1), 0.0), 100.0)
        before = [(u, min(g, share)) for u, g in points[:index]]
        return [*before, (time, share), *((u, max(g, share)) for u, g in points[index + 1 :])]

    def _use(self, points: Corners) -> None:
        self.kind.set_value("points")
        self.table.fill((time, round(percent / 100, 9)) for time, percent in points)
        self._edit()
