"""The dialog that turns a file into a history that a tab can use."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, cast

import numpy as np
from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QListView,
    QVBoxLayout,
    QWidget,
)

from engine.core.chart import Chart, Mark, histogram
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.model import Fitted
from engine.core.progress import Progress
from engine.core.text import capital, counted, noun, period_units, plural
from engine.data.flows import FLOWS, likely_flow
from engine.data.inspection import Inspection, inspect
from engine.data.series import Doubt
from engine.data.source import Source
from engine.demand.history import PERIODS
from engine.project.importing import Imported, Periods, import_series
from engine.project.scenario import Scenario

from ..forms.editor import on_edit
from ..forms.fields import ChoiceField, translated
from ..numbers import local
from ..plots.plot import Plot
from ..widgets import Label, named, stack
from ..worker import Worker
from .base import TableDialog
from .options import GUESS
from .preview import HISTORY_ROLES


class ImportDialog(TableDialog):
    """The dialog that imports a table.

    Once accepted, `imported` is the chosen item, and `takes_all` says whether to plan every item instead.
    """

    def __init__(self, source: Source, old: Scenario, parent: QWidget | None = None) -> None:
        """A series is fitted for the model of `old`, whose typed inputs carry over."""
        super().__init__(source, HISTORY_ROLES, parent)
        self._old = old
        self.imported: Imported | None = None
        self.takes_all = False
        self._indexes: list[int] = []
        self._flow_is_guess = True
        self.fitter = Worker(self)

        self.search = named(QLineEdit(placeholderText=tr("Search the items")), tr("Search the items"))
        self.items, self.names = named(QListView(), tr("Items")), QStringListModel(self)
        self.items.setModel(self.names)
        self.items.setUniformItemSizes(True)
        self.items.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.flow = ChoiceField(
            tr("The values are"),
            {None: tr("Amounts")} | {key: tr(flow.title) for key, flow in FLOWS.items()},
            tr(
                "An amount is what was sold or used. A rate, such as L/s or kW, is multiplied by the time between rows."
            ),
        )
        self.per = ChoiceField(
            tr("Add up") if old.declared.importer and old.declared.importer.button else tr("Add sales up"),
            {None: tr("As in the file")} | {per: tr("per {period}", **period_units(per)) for per in PERIODS},
        )
        self.closed = ChoiceField(
            tr("A day with no sales"), translated(GUESS) | {True: tr("Was closed"), False: tr("Is a zero")}
        )
        self.plot = Plot()
        self.summary = Label()
        self.use_button = self.buttons.addButton(tr("&Use this item"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.all_button = self.buttons.addButton(tr("Plan &all items"), QDialogButtonBox.ButtonRole.ActionRole)
        self._main_button = self.use_button
        self._lay_out()
        self._connect()
        if old.declared.importer and old.declared.importer.hourly:
            self._keep_hourly()
        elif old.declared.importer and old.declared.importer.button:
            self._keep_hourly()
            self.per.show()
        self.read()

    def prefer_all(self) -> None:
        """Make planning every item the default, where the file's series are sales."""
        if not self.all_button.isHidden():
            self._main_button = self.all_button

    def caution(self, text: str) -> None:
        """Show a warning above all else, whatever is read."""
        cast(QVBoxLayout, self.layout()).insertWidget(0, Label(text, "warning", 1.01))

    def _keep_hourly(self) -> None:
        for part in (self.per, self.closed, self.all_button):
            part.hide()
        self.use_button.setText(tr("&Use these readings"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.search.hasFocus() and event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self.items.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        left, right = QWidget(), QWidget()
        stack(left, self.search, self.items, self.flow, self.per, self.closed)
        stack(right, self.summary, self.plot, self.notes).setStretch(1, 1)
        lower = QHBoxLayout()
        lower.addWidget(left, 1)
        lower.addWidget(right, 2)
        lower.setSpacing(14)
        self.lay_out(lower)
        self.search.setFocus()

    def _connect(self) -> None:
        self.all_button.clicked.connect(self._take_all)
        self.items.doubleClicked.connect(lambda: self._main_button.click())
        self.search.textChanged.connect(self._list_items)
        self.items.selectionModel().currentRowChanged.connect(self._refit)
        self.flow.edited.connect(self._confirm_flow)
        on_edit(self._refit, self.flow, self.per, self.closed)
        self.fitter.finished.connect(self._show_fit)
        self.fitter.failed.connect(self.show_failure)
        self.finished.connect(self.fitter.cancel)

    def _take_all(self) -> None:
        self.takes_all = True
        self.accept()

    def _confirm_flow(self) -> None:
        self._flow_is_guess = False

    def _reset(self, message: str) -> None:
        self.fitter.cancel()
        self.use_button.setEnabled(False)
        self.all_button.setEnabled(False)
        self.summary.setText(message)
        self.error.show_text("")

    def reading(self) -> Callable[[Progress], Inspection]:
        self._reset(tr("Reading {name}…", name=self.source.name))
        self.imported = None
        return partial(inspect, self.source, self.options.value(), self.found)

    def show_found(self, found: Inspection) -> None:
        self._show_notes([])
        self._list_items()
        if found.data:
            self.all_button.setText(tr("Plan &all: {items}", items=counted(len(found.data.series), "item")))

    def own_choices(self) -> dict[str, Any]:
        chosen = {key: value for key in ("per", "closed") if (value := getattr(self, key).value()) is not None}
        return chosen if self._flow_is_guess else chosen | {"flow": self.flow.value()}

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        self._flow_is_guess = "flow" not in chosen
        for key in ("flow", "per", "closed"):
            getattr(self, key).set_value(None if getattr(self, key).isHidden() else chosen.get(key))

    def _list_items(self) -> None:
        """List the items that match the search. A log's best sellers come first, and a table keeps its own order."""
        data = self.found.data if self.found else None
        series, wanted = data.series if data else (), self.search.text().strip().casefold()
        labels = [f"{each.name}  {each.description}".rstrip() for each in series]
        self._indexes = [index for index, label in enumerate(labels) if wanted in label.casefold()]
        if data and data.is_log:
            self._indexes.sort(key=lambda index: -len(series[index].values))
        self.names.setStringList([labels[index] for index in self._indexes])
        self.items.setCurrentIndex(self.names.index(0))
        if data and not self._indexes:
            self._reset(tr("No item has such a name."))
            self._draw(None)

    def _refit(self) -> None:
        if self.reader.busy or not (self.found and self.found.data and self._indexes):
            return
        self._reset(self.summary.text())
        data, index = self.found.data, self._indexes[self.items.currentIndex().row()]
        if self._flow_is_guess:
            self.flow.set_value(likely_flow(data.series[index]))
        periods = Periods(self.flow.value(), self.per.value(), self.closed.value())
        self.fitter.start(partial(import_series, data, index, periods, self._old, self.imported))

    def _show_fit(self, imported: Imported) -> None:
        self.imported, fitted = imported, imported.fitted
        self.all_button.setEnabled(True)
        if imported.periods.per is None and imported.calendar.per in PERIODS:
            self.per.choice.setItemText(0, tr("As in the file: per {period}", period=noun(imported.calendar.per)))
        if isinstance(fitted, InputError):
            self.summary.setText("")
            self.error.show_text(local(f"{imported.series.name}: {fitted.message}"))
            self._draw(None)
        else:
            self.summary.setText(f"{imported.series.name}: {local(fitted.summary)}")
            self._show_notes([*fitted.warnings, *(imported.calendar.notes if self.per.isVisible() else ())])
            self._draw(fitted)
            self.use_button.setEnabled(True)
        self._main_button.setDefault(True)

    def _show_notes(self, first: list[str]) -> None:
        data = self.imported.calendar.data if self.imported else self.found and self.found.data
        notes = data.notes if data else ()
        if self._flow_is_guess and self.flow.value():
            first = [Doubt(tr("These look like rates or running totals. Check “The values are” below.")), *first]
        self.show_notes([*first, *notes])

    def _draw(self, fitted: Fitted | None) -> None:
        per, amounts = (fitted.per, fitted.amounts) if fitted else ("period", np.empty(0))
        marks = [Mark("line", "", np.arange(len(amounts)) + 1, amounts, thin=True)]
        if 0 < len(amounts) <= 1_000:
            marks.append(histogram("", np.arange(len(amounts) + 1) + 0.5, amounts))
        x_label, y_label = (
            tr("{periods}, in order", periods=capital(plural(per))),
            tr("Amount each {period}", period=noun(per)),
        )
        self.plot.show_chart(Chart(tr("History"), x_label, y_label, marks))

    def show_failure(self, error: Exception) -> None:
        self._reset("")
        self._draw(None)
        super().show_failure(error)
