"""What is special to the forecast's tab: the table of the history, and marks that are made on its chart."""

from contextlib import suppress
from typing import Any, ClassVar

import numpy as np

from engine.core.errors import InputError
from engine.models.forecast.inputs import DemandHistory

from ..forms.editor import Declaration, Editor, Faults, FormState
from ..forms.group import Group
from ..numbers import from_text, to_text
from ..plots.handles import Gesture
from ..tables import ListTable
from ..widgets import stack, tooltip
from .base import ModelTab
from .marks import MarksEditor


class HistoryTable(Editor):
    """The demand of each period, to type or paste. An empty cell is unknown."""

    def __init__(self, field: Declaration) -> None:
        super().__init__()
        self._title, self.table = field.title, ListTable(field.title)
        self._values: list[Any] = []
        self.setToolTip(tooltip(field.meaning))
        stack(self, self.table)
        self.table.edited.connect(self._read)

    def value(self) -> list[Any] | None:
        return self._values or None

    def set_value(self, value: Any) -> None:
        self._values = value if isinstance(value, list) else []
        self.table.cells.fill([self._title], [[to_text(each)] for each in self._values or [None]])

    def arrange(self, state: FormState) -> None:
        """Name the rows by their dates."""
        dates = None
        with suppress(InputError):
            timeline = DemandHistory.parse(state.inputs.get("history", {}) | {"values": [0]}).timeline
            dates = timeline.dates(np.arange(len(self.table.cells.rows)))
        self.table.cells.name_rows([] if dates is None else dates.astype(str).tolist())

    def show_errors(self, faults: Faults) -> None:
        self.table.show_errors({(int(row or 0), 0): text for row, text in faults.items()})

    def _read(self) -> None:
        self._values = [from_text(text) for (text,) in self.table.filled_rows()]
        self.edited.emit()


class ForecastTab(ModelTab):
    editors: ClassVar = {"marks": MarksEditor, "history": lambda field: Group(DemandHistory, {"values": HistoryTable})}

    def follow(self, gesture: Gesture) -> None:
        history = self.result.inputs.history
        self.form.editor("marks").follow(gesture, history.timeline, len(history.values))
