"""The editor for the demand rate: a formula, or points to drag, type or paste."""

from bisect import bisect
from collections.abc import Mapping
from typing import Any

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.core.arrays import Floats
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import capital
from engine.models.warehouses.inputs import WarehouseInputs
from engine.models.warehouses.rates import RATES, ExponentialRate, Linear, RatePoints

from ...forms.fields import ChoiceField, NumberField, Units, on_edit, stack
from ...forms.numbers import to_text
from ...forms.points import PointTable, draggable_plot

_HANDLES = 5  # on a formula's curve


class RateEditor(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.kind = ChoiceField.declared(WarehouseInputs, "demand_rate", {k: rate.title for k, rate in RATES.items()})
        self.fields = {
            "rate": NumberField(Linear, "rate"),
            "slope": NumberField(Linear, "slope"),
            "growth": NumberField(ExponentialRate, "growth"),
        }
        self.plot, self.handles = draggable_plot(tr("Drag to draw the rate"))
        self.table = PointTable(tr("Points of the rate"), RatePoints, ("time", "rate"))
        self.table.grid.setToolTip(tr("Paste times and rates, or rates alone: an empty time is one after the last."))
        self._others: Mapping[str, Mapping[str, Any]] = {}
        self._history: Floats = np.empty(0)
        self._units: Units = {"periods": "", "goods": ""}
        self._span = 100.0
        stack(self, self.kind, *self.fields.values(), self.plot, self.table)
        self.kind.edited.connect(self._change_kind)
        on_edit(self._edit, self.table, *self.fields.values())
        self.handles.dragged.connect(self._move)
        self.handles.released.connect(self._show)
        self.handles.added.connect(self._add)
        self.handles.removed.connect(self._remove)

    def value(self) -> dict[str, Any]:
        kind = self.kind.value()
        if kind != "points":
            return {"kind": kind} | {name: self.fields[name].value() for name in self._parameters()}
        columns = self.table.value()
        times, last = columns["time"], -1.0
        for index, time in enumerate(times):
            times[index] = last + 1 if time is None else time
            last = times[index] if isinstance(times[index], float) else last
        return {"kind": kind} | columns

    def set_value(
        self, rate: Any, others: Mapping[str, Mapping[str, Any]] | None = None, history: Floats | None = None
    ) -> None:
        """`others` are the rates that a change of kind brings, and `history` is drawn before time 0."""
        self._others, self._history = others or {}, np.empty(0) if history is None else history
        self.table.fill([])
        self._fill(rate if isinstance(rate, dict) else {})
        self._show()

    def show_units(self, units: Units) -> None:
        self._units = units
        self._show()

    def show_span(self, span: float) -> None:
        """Draw as far as the plan lasts, and far enough to be seen beside a history."""
        self._span = max(span, len(self._history) / 3)
        self._show()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.kind.show_error(faults.get("", "") or faults.get("kind", ""))
        for name, field in self.fields.items():
            field.show_error(faults.get(name, "") if name in self._parameters() else "")
        self.table.show_faults(faults if self.kind.value() == "points" else {})

    def _parameters(self) -> list[str]:
        kind = self.kind.value()
        return [] if kind == "points" else [name for name in self.fields if name in RATES[kind].model_fields]

    def _fill(self, rate: Mapping[str, Any]) -> None:
        self.kind.set_value(rate.get("kind"))
        if self.kind.value() == "points":
            self.table.set_value(rate)
        for name, field in self.fields.items():
            if not isinstance(value := rate.get(name, 0), list):
                field.set_value(value)

    def _change_kind(self) -> None:
        kind = self.kind.value()
        if kind in self._others:
            self._fill({"kind": kind, **self._others[kind]})
        elif kind == "points" and not self.table.filled_rows():
            self.table.fill(self.handles.points or [(0, 1)])
        elif kind != "points" and not self.fields["rate"].line.text() and self.handles.points:
            self.fields["rate"].line.setText(to_text(self.handles.points[0][1]))
        self._edit()

    def _edit(self) -> None:
        self._show()
        self.edited.emit()

    def _show(self) -> None:
        for name, field in self.fields.items():
            field.setVisible(name in self._parameters())
        self.table.setVisible(self.kind.value() == "points")
        try:
            rate = RATES[self.kind.value()].parse(self.value())
        except InputError:
            return  # the last valid curve stays, and the form shows the mistake
        curve = rate.curve()
        if isinstance(rate, RatePoints):
            corners = list(zip(rate.time, rate.rate, strict=True))
            time, heights = np.array([*corners, (max(self._span, 1.1 * rate.time[-1]), rate.rate[-1])]).T
        else:
            time = np.linspace(0, self._span, 101)
            heights = curve.rate(time)
            marks = np.linspace(0, self._span, _HANDLES)
            corners = [(_short(t), _short(f)) for t, f in zip(marks, curve.rate(marks), strict=True)]
        self.handles.points = corners
        self.plot.begin(capital(self._units["periods"]), self._units["goods"])
        history = self._history[:0] if isinstance(rate, RatePoints) else self._history
        if len(history):
            self.plot.bars("", np.arange(-len(history), 1), history, "quiet")
        self.plot.line("", time, heights, "main")
        if len(corners) <= 60:
            self.plot.points("", [t for t, _ in corners], [f for _, f in corners], "second")
        if not self.handles.holding:  # axes that followed a drag would run away under it
            top = 1.3 * max(heights.max(), history.max(initial=0))
            self.plot.item.setRange(xRange=(-len(history), time[-1]), yRange=(0, top), padding=0.04)
        self.plot.end()

    def _move(self, index: int, time: float, rate: float) -> None:
        """The first point stays at time 0, and the others between their neighbours."""
        points = self.handles.points
        latest = points[index + 1][0] if index + 1 < len(points) else float("inf")
        time = min(max(_short(time), points[index - 1][0]), latest) if index else 0
        self._use([*points[:index], (time, max(_short(rate), 0)), *points[index + 1 :]])

    def _add(self, time: float, rate: float) -> None:
        if time > 0:
            index = bisect([t for t, _ in self.handles.points], time)
            self.handles.points.insert(index, (time, rate))
            self._move(index, time, rate)

    def _remove(self, index: int) -> None:
        if index:
            self._use(self.handles.points[:index] + self.handles.points[index + 1 :])

    def _use(self, points: list[tuple[float, float]]) -> None:
        self.kind.set_value("points")
        self.table.fill(points)
        self._edit()


def _short(value: float) -> float:
    return float(f"{value:.3g}")
