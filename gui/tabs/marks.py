"""The editor for marks on periods, and the gestures that make them on a chart of the forecast."""

from collections.abc import Mapping
from functools import partial
from typing import Any, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QListWidget, QMenu, QPushButton

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.units import Units
from engine.demand.timeline import Timeline, When
from engine.forecast.adjustments import KINDS, Kind
from engine.models.forecast.charts import nearest_period
from engine.models.forecast.marks import PeriodMark

from ..forms.editor import Declaration, Editor, Faults, FormState, first_message
from ..forms.group import Group
from ..numbers import local
from ..plots.handles import Gesture
from ..widgets import Label, hidden_label, named, reveal, row, stack


class MarksEditor(Editor):
    """A list of marks, and the fields of a new one."""

    def __init__(self, field: Declaration, by_item: bool = False) -> None:
        super().__init__()
        self._marks: list[Any] = []
        self._by_item, self._units = by_item, Units()
        self.list, self.entry, self.error = named(QListWidget(), field.title), Group(PeriodMark), hidden_label("error")
        self.add_button, self.remove_button = QPushButton(tr("Add the mark")), QPushButton(tr("Remove it"))
        self.list.setFixedHeight(5 * self.fontMetrics().height() + 6)
        hint = Label(
            tr(
                "On the plot, double-click a period to mark it. "
                "Drag a forecast to override it, and right-click to undo that."
            ),
            "quiet",
        )
        stack(self, hint, self.entry, row(self.add_button, self.remove_button), self.list, self.error)
        self.entry.edited.connect(self._arrange_entry)
        self.add_button.clicked.connect(self._add_entry)
        self.remove_button.clicked.connect(
            lambda: self._use([*self._marks[: self.list.currentRow()], *self._marks[self.list.currentRow() + 1 :]])
        )

    def value(self) -> list[Any] | None:
        return self._marks or None

    def set_value(self, value: Any) -> None:
        self._marks = value if isinstance(value, list) else [] if value is None else [value]
        self.list.clear()
        self.list.addItems([_in_words(mark) for mark in self._marks])
        self.list.setCurrentRow(len(self._marks) - 1)
        self.list.setVisible(bool(self._marks))
        self.remove_button.setEnabled(bool(self._marks))

    def arrange(self, state: FormState) -> None:
        self._units = state.units
        self._arrange_entry()

    def show_errors(self, faults: Faults) -> None:
        self.error.show_text(local(first_message(faults)))
        if (index := next(iter(faults), "").partition(".")[0]).isdigit():
            self.list.setCurrentRow(int(index))

    def follow(self, gesture: Gesture, timeline: Timeline, known: int, item: str | None = None) -> None:
        """Set or take back an override, or offer the marks for a period. The first `known` periods are history."""
        if gesture.action == "add":
            self._offer(nearest_period(timeline, gesture.x, known + 1_000), timeline, known, item)
        else:
            value = float(f"{max(gesture.y, 0):.3g}") if gesture.action == "move" else None
            self.mark(timeline.label(known + gesture.point), None if value is None else "override", item, value)

    def mark(self, when: When, kind: str | None, item: str | None, value: float | None = None) -> None:
        """Put a mark on one period, in place of any that it has of its own. With no kind, only take those away."""
        place = {"when": when if isinstance(when, int) else when.isoformat(), **({"item": item} if item else {})}
        kept = [mark for mark in self._marks if not _is_at(mark, place)]
        new = [{"kind": kind, **place, **({} if value is None else {"value": value})}] if kind else []
        reveal(self)
        self._use([*kept, *new])

    def _offer(self, when: When, timeline: Timeline, known: int, item: str | None) -> None:
        menu, past = QMenu(self), timeline.period_of(when, "marks") < known
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(str(when)).setEnabled(False)
        for kind in ("stock_out", "one_off", "holiday", "promotion")[0 if past else 2 :]:
            menu.addAction(
                tr(KINDS[cast(Kind, kind)]), partial(self.mark, when, kind, None if kind == "holiday" else item)
            )
        menu.addSeparator()
        menu.addAction(tr("No mark"), partial(self._unmark, when, item))
        menu.popup(QCursor.pos())

    def _unmark(self, when: When, item: str | None) -> None:
        for owner in {item, None}:
            self.mark(when, None, owner)

    def _arrange_entry(self) -> None:
        self.entry.arrange(FormState(self._units, self.entry.value() or {}))
        self.entry.editors["item"].setVisible(self._by_item)

    def _add_entry(self) -> None:
        try:
            PeriodMark.parse(mark := self.entry.value())
        except InputError as error:
            self.entry.show_errors(error.faults)
            return
        self.entry.show_errors({})
        self._use([*self._marks, mark])

    def _use(self, marks: list[Any]) -> None:
        self.set_value(marks)
        self.edited.emit()


def _is_at(mark: Any, place: Mapping[str, object]) -> bool:
    same = (
        isinstance(mark, dict) and str(mark.get("when")) == str(place["when"]) and mark.get("item") == place.get("item")
    )
    return same and not mark.get("until")


def _in_words(mark: Any) -> str:
    try:
        return PeriodMark.parse(mark).in_words()
    except InputError as error:
        return str(error)
