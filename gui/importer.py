"""The dialog that turns a data file into one item's demand."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QProgressBar,
    QWidget,
)

from engine.data.reader import read_data
from engine.data.series import DataFile, ReadOptions, Series
from engine.demand.history import PERIODS, Calendar
from engine.errors import InputError
from engine.progress import Progress

from .forms.fields import ChoiceField, Section, TextField, named, stack
from .forms.numbers import local
from .plots.plot import Plot
from .theme import Label
from .worker import Worker

_GUESS = {None: "Work it out"}


Learn = Callable[[Calendar, Series], Any]
ItemDemand = Any


def _fit(
    learn: Learn, data: DataFile, place: int, per: str | None, closed: bool | None, progress: Progress
) -> tuple[ItemDemand, list[str]]:
    calendar = Calendar(data, per, closed)
    progress(0.5)
    return learn(calendar, data.series[place]), calendar.notes


class ImportDialog(QDialog):
    """Once accepted, `demand` is the chosen item's."""

    def __init__(self, path: Path, learn: Learn, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Import {path.name}")
        self.path, self._learn = path, learn
        self.demand: ItemDemand | None = None
        self._data: DataFile | None = None
        self._places: list[int] = []
        self.reader, self.fitter = Worker(self), Worker(self)

        self.search = named(QLineEdit(placeholderText="Search the items"), "Search the items")
        self.items = named(QListWidget(), "Items")
        self.items.setUniformItemSizes(True)
        self.per = ChoiceField("Add sales up", {None: "As in the file"} | {per: f"per {per}" for per in PERIODS})
        self.closed = ChoiceField("A day with no sales", _GUESS | {True: "Was closed", False: "Is a zero"})
        self.options: dict[str, ChoiceField | TextField] = {
            **{
                key: TextField(f"{key.capitalize()} column", "Its header, or its number from 1.")
                for key in ("time", "item", "value")
            },
            "day_first": ChoiceField("Order of dates", _GUESS | {True: "Day first", False: "Month first"}),
            "decimal": ChoiceField("Decimal mark", _GUESS | {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}),
            "encoding": TextField("Encoding", "Such as utf-8, cp932 or cp1252."),
        }
        self.plot = Plot("History")
        self.summary, self.error = Label(), Label(role="error")
        self.notes = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), "Notes on the file")
        self.notes.setMaximumHeight(self.fontMetrics().height() * 7)
        self.progress = named(QProgressBar(maximum=100, textVisible=False), "Progress of reading")
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use_button = self.buttons.addButton("Use this item", QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out()

        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.items.itemDoubleClicked.connect(self.use_button.click)
        self.search.textChanged.connect(self._list_items)
        self.items.currentRowChanged.connect(self._refit)
        for choice in (self.per, self.closed):
            choice.edited.connect(self._refit)
        for option in self.options.values():
            option.edited.connect(self._read)
        self.reader.finished.connect(self._show_file)
        self.reader.progressed.connect(self._show_progress)
        self.reader.stopped.connect(self.progress.hide)
        self.fitter.finished.connect(self._show_fit)
        for worker in (self.reader, self.fitter):
            worker.failed.connect(self._show_failure)
            self.finished.connect(worker.cancel)
        self._read()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.search.hasFocus() and event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self.items.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        left, right = QWidget(), QWidget()
        self._misread = Section("If the file is misread", *self.options.values(), folded=True)
        stack(left, self.search, self.items, self.per, self.closed, self._misread)
        stack(right, self.error, self.summary, self.plot, self.notes).setStretch(2, 1)
        layout = QGridLayout(self)
        layout.addWidget(left, 0, 0)
        layout.addWidget(right, 0, 1)
        layout.addWidget(self.progress, 1, 0)
        layout.addWidget(self.buttons, 1, 1)
        layout.setColumnStretch(0, 2)
        layout.setColumnStretch(1, 3)
        layout.setHorizontalSpacing(14)
        self.progress.hide()
        self.resize(920, 540)

    def _reset(self, message: str) -> None:
        self.fitter.cancel()
        self.demand = None
        self.use_button.setEnabled(False)
        self.summary.setText(message)
        self.error.show_text("")

    def _read(self) -> None:
        self._reset(f"Reading {self.path.name}…")
        self._data = None
        chosen = {key: value for key, field in self.options.items() if (value := field.value()) != ""}
        self.reader.start(partial(read_data, self.path, ReadOptions(**chosen)))

    def _show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self.progress.show()

    def _show_file(self, data: DataFile) -> None:
        self._data = data
        self.notes.setPlainText("\n".join(data.notes))
        self._list_items()

    def _list_items(self) -> None:
        """A log's best sellers come first; a table keeps its own order."""
        if not self._data:
            return
        series, wanted = self._data.series, self.search.text().strip().casefold()
        self._places = [place for place, each in enumerate(series) if wanted in each.name.casefold()]
        if self._data.is_log:
            self._places.sort(key=lambda place: -len(series[place].values))
        self.items.blockSignals(True)
        self.items.clear()
        self.items.addItems([series[place].name for place in self._places])
        self.items.setCurrentRow(0)
        self.items.blockSignals(False)
        self._refit()

    def _refit(self) -> None:
        if self._data and not self._places:
            self._reset("No item has such a name.")
            self._draw(None)
        elif self._data:
            self._reset(self.summary.text())
            place = self._places[self.items.currentRow()]
            self.fitter.start(partial(_fit, self._learn, self._data, place, self.per.value(), self.closed.value()))

    def _show_fit(self, fitted: tuple[ItemDemand, list[str]]) -> None:
        demand, calendar_notes = fitted
        assert self._data
        self.demand = demand
        if demand.per in PERIODS:
            self.per.set_value(demand.per)
        self.summary.setText(f"{demand.name}: {local(demand.summary)}")
        self.notes.setPlainText("\n".join([*demand.warnings, *calendar_notes, *self._data.notes]))
        self._draw(demand)
        self.use_button.setEnabled(True)
        self.use_button.setDefault(True)

    def _draw(self, demand: ItemDemand | None) -> None:
        per = demand.per if demand else "period"
        self.plot.begin(f"Open {per}s, in order", f"Sold a {per}")
        if demand:
            amounts = demand.amounts
            self.plot.bars("", np.arange(len(amounts) + 1) + 0.5, amounts, "main")
            self.plot.line("", np.arange(len(amounts)) + 1, amounts, "main", width=1)
        self.plot.end()

    def _show_failure(self, error: Exception) -> None:
        self._reset("")
        self._draw(None)
        self.error.show_text(
            error.message if isinstance(error, InputError) else f"Stockwright met a fault of its own: {error!r}"
        )
        if not self._data:
            self.items.clear()
            self.notes.clear()
            self._misread.unfold()
