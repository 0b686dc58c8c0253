"""The editor for the pattern: a preset, or points to drag or type."""

from bisect import bisect
from collections.abc import Mapping
from typing import Any

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import noun
from engine.demand.patterns import PATTERNS, Broken, Points, Power

from .fields import ChoiceField, NumberField, Units, stack
from .points import PointTable, draggable_plot

_COLUMNS = ("time", "share")
_PRESET_HANDLES = np.linspace(0, 1, 5)


class PatternEditor(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        titles = {kind: tr(pattern.title) for kind, pattern in PATTERNS.items()}
        self.kind = ChoiceField(tr("Sales arrive"), titles, tr("When, within a period, the demand comes (g)."))
        self.exponent = NumberField(Power, "exponent")
        self.plot, self.handles = draggable_plot(tr("Share sold so far: drag the points"))
        self.plot.item.setRange(xRange=(0, 1), yRange=(0, 100), padding=0.05)
        self.typed = QCheckBox(tr("Type the points"))
        self.table = PointTable(tr("Points of the pattern"), Points, _COLUMNS)
        self._period = "period"
        stack(self, self.kind, self.exponent, self.plot, self.typed, self.table)
        self.typed.toggled.connect(self._show)
        for part in (self.kind, self.exponent, self.table):
            part.edited.connect(self._edit)
        self.handles.dragged.connect(self._move)
        self.handles.added.connect(self._add)
        self.handles.removed.connect(self._remove)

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

    def show_units(self, units: Units) -> None:
        self._period = units["period"]
        self._show()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.table.show_faults(faults)
        if self.table.cells.faults:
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
        self.handles.points = [(float(u), 100 * float(g)) for u, g in zip(*corners, strict=True)]
        clock = [(hour / 24, str(hour)) for hour in range(0, 25, 6)] if self._period == noun("day") else None
        self.plot.begin(
            tr("Hour of the day") if clock else tr("Part of the {period} gone", period=self._period), "%", clock
        )
        self.plot.line("", curve[0], 100 * np.array(curve[1]), "main")
        self.plot.points("", corners[0], 100 * np.array(corners[1]), "second")
        self.plot.end()

    def _points(self) -> list[tuple[float, float]]:
        return [(time, round(percent / 100, 9)) for time, percent in self.handles.points]

    def _move(self, index: int, time: float, percent: float) -> None:
        """The ends stay put. A point stays between its neighbours in time, and pushes their shares along."""
        points = self._points()
        if 0 < index < len(points) - 1:
            time = min(max(round(time, 3), points[index - 1][0]), points[index + 1][0])
            share = min(max(round(percent / 100, 3), 0.0), 1.0)
            before = [(u, min(g, share)) for u, g in points[:index]]
            self._use([*before, (time, share), *((u, max(g, share)) for u, g in points[index + 1 :])])

    def _add(self, time: float, percent: float) -> None:
        if 0 < time < 1:
            index = bisect([u for u, _ in self.handles.points], time)
            self.handles.points.insert(index, (time, percent))
            self._move(index, time, percent)

    def _remove(self, index: int) -> None:
        points = self._points()
        if 0 < index < len(points) - 1:
            self._use(points[:index] + points[index + 1 :])

    def _use(self, points: list[tuple[float, float]]) -> None:
        self.kind.set_value("points")
        self.table.fill(points)
        self._edit()
