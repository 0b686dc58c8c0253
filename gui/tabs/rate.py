"""The editor for the demand rate: a formula, or points to drag, type or paste."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from engine.core.chart import Chart, Mark, histogram
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.text import capital
from engine.core.units import Units
from engine.models.warehouses.fitting import RateFit
from engine.models.warehouses.rates import RATES, ExponentialRate, Linear, RatePoints

from ..forms.editor import Declaration, Editor, FormState, on_edit
from ..forms.fields import ChoiceField, NumberField
from ..forms.lists import ColumnsEditor
from ..numbers import to_text
from ..widgets import stack
from .curve import Corners, CurvePlot

_HANDLES = 5  # on a formula's curve


class RateEditor(Editor):
    def __init__(self, field: Declaration) -> None:
        super().__init__()
        self.kind = ChoiceField(field.title, {kind: tr(rate.title) for kind, rate in RATES.items()}, field.meaning)
        self.fields = {
            "rate": NumberField(Declaration(Linear, "rate")),
            "slope": NumberField(Declaration(Linear, "slope")),
            "growth": NumberField(Declaration(ExponentialRate, "growth")),
        }
        self.plot = CurvePlot(self._move, self._use)
        self.table = ColumnsEditor(tr("Points of the rate"), RatePoints)
        self.table.setToolTip(tr("Paste times and rates, or rates alone: an empty time is one after the last."))
        self.fit: RateFit | None = None
        """A fit to a history, which is drawn before time 0, and gives the rate when the kind is changed."""
        self._units = Units()
        self._span = 100.0
        stack(self, self.kind, *self.fields.values(), self.plot, self.table)
        self.kind.edited.connect(self._change_kind)
        on_edit(self._edit, self.table, *self.fields.values())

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

    def set_value(self, value: Any) -> None:
        self.table.fill([])
        self._fill(value if isinstance(value, dict) else {})
        self._show()

    def arrange(self, state: FormState) -> None:
        for field in self.fields.values():
            field.arrange(state)
        if state.units != self._units:
            self._units = state.units
            self._show()

    def show_span(self, span: float) -> None:
        """Draw as far as the plan lasts, and far enough to be seen beside a history."""
        if self._span != (span := max(span, len(self.fit.amounts) / 3 if self.fit else 0)):
            self._span = span
            self._show()

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.kind.show_error(faults.get("", "") or faults.get("kind", ""))
        for name, field in self.fields.items():
            field.show_error(faults.get(name, "") if name in self._parameters() else "")
        self.table.show_errors(faults if self.kind.value() == "points" else {})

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
        if self.fit and kind in self.fit.rates:
            self._fill({"kind": kind, **self.fit.rates[kind]})
        elif kind == "points" and not self.table.table.filled_rows():
            self.table.fill(self.plot.handles.points or [(0, 1)])
        elif kind != "points" and not self.fields["rate"].line.text() and self.plot.handles.points:
            self.fields["rate"].line.setText(to_text(self.plot.handles.points[0][1]))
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
            times = np.linspace(0, self._span, _HANDLES)
            corners = [(_short(t), _short(f)) for t, f in zip(times, curve.rate(times), strict=True)]
        history = self.fit.amounts if self.fit and not isinstance(rate, RatePoints) else np.empty(0)
        marks = [
            Mark("line", "", time, heights),
            *[histogram("", np.arange(-len(history), 1), history, "quiet")] * bool(len(history)),
        ]
        if len(corners) <= 60:
            marks.append(Mark("points", "", [t for t, _ in corners], [f for _, f in corners], "second", handle="rate"))
        top, units = 1.3 * max(heights.max(), history.max(initial=0)), self._units
        self.plot.show_chart(
            Chart(tr("Drag to draw the rate"), capital(units.periods), units.goods, marks, y_span=(0, top))
        )

    def _move(self, points: Corners, index: int, time: float, rate: float) -> Corners | None:
        """Move a point. The first stays at time 0, and the others between their neighbours."""
        latest = points[index + 1][0] if index + 1 < len(points) else float("inf")
        time = min(max(_short(time), points[index - 1][0]), latest) if index else 0
        return [*points[:index], (time, max(_short(rate), 0)), *points[index + 1 :]]

    def _use(self, points: Corners) -> None:
        self.kind.set_value("points")
        self.table.fill(points)
        self._edit()


def _short(value: float) -> float:
    return float(f"{value:.3g}")
