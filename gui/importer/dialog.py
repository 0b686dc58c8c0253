"""The dialog that turns a file into a history that a tab can use."""

from functools import partial

import numpy as np
from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QListView,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from engine.core.chart import Chart, Mark, histogram
from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.model import Fitted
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
from ..widgets import Label, fault_in_words, named, stack
from ..worker import Worker
from .options import GUESS, ReadChoices
from .preview import Preview


class ImportDialog(QDialog):
    """The dialog that imports a table.

    Once accepted, `imported` is the chosen item, and `takes_all` says whether to plan every item instead.
    """

    def __init__(self, source: Source, old: Scenario, parent: QWidget | None = None) -> None:
        """A series is fitted for the model of `old`, whose typed inputs carry over."""
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=source.name))
        self._source, self._old = source, old
        self.imported: Imported | None = None
        self.takes_all = False
        self._found: Inspection | None = None
        self._indexes: list[int] = []
        self._flow_is_guess = True
        self.reader, self.fitter = Worker(self), Worker(self)

        self.options, self.preview = ReadChoices(), Preview()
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
            tr("Add sales up"),
            {None: tr("As in the file")} | {per: tr("per {period}", **period_units(per)) for per in PERIODS},
        )
        self.closed = ChoiceField(
            tr("A day with no sales"), translated(GUESS) | {True: tr("Was closed"), False: tr("Is a zero")}
        )
        self.plot = Plot()
        self.summary, self.doubts, self.error = Label(), Label(role="warning"), Label(role="error")
        self.notes = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), tr("Notes on the file"))
        self.progress = named(QProgressBar(maximum=100, textVisible=False), tr("Progress of reading"))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use_button = self.buttons.addButton(tr("&Use this item"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.all_button = self.buttons.addButton(tr("Plan &all items"), QDialogButtonBox.ButtonRole.ActionRole)
        self._main_button = self.use_button
        self._lay_out()
        self._connect()
        if old.declared.importer and old.declared.importer.hourly:
            self._keep_hourly()
        self._read()

    def prefer_all(self) -> None:
        """Make planning every item the default, where the file's series are sales."""
        if not self.all_button.isHidden():
            self._main_button = self.all_button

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
        self.notes.setMaximumHeight(self.fontMetrics().height() * 6)
        lower, foot, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        lower.addWidget(left, 1)
        lower.addWidget(right, 2)
        lower.setSpacing(14)
        foot.addWidget(self.progress, 1)
        foot.addWidget(self.buttons, 2)
        for widget in (self.options, self.error, self.doubts):
            layout.addWidget(widget)
        layout.addWidget(self.preview, 2)
        layout.addLayout(lower, 3)
        layout.addLayout(foot)
        self.preview.setMinimumHeight(self.fontMetrics().height() * 9)
        self.progress.hide()
        self.search.setFocus()
        self.resize(1120, 680)

    def _connect(self) -> None:
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.all_button.clicked.connect(self._take_all)
        self.items.doubleClicked.connect(lambda: self._main_button.click())
        self.search.textChanged.connect(self._list_items)
        self.items.selectionModel().currentRowChanged.connect(self._refit)
        self.flow.edited.connect(self._confirm_flow)
        on_edit(self._refit, self.flow, self.per, self.closed)
        self.options.edited.connect(self._read)
        self.preview.roles_chosen.connect(self.options.set_roles)
        self.reader.finished.connect(self._show_file)
        self.reader.progressed.connect(self._show_progress)
        self.reader.stopped.connect(self.progress.hide)
        self.fitter.finished.connect(self._show_fit)
        for worker in (self.reader, self.fitter):
            worker.failed.connect(self._show_failure)
            self.finished.connect(worker.cancel)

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

    def _read(self) -> None:
        self._reset(tr("Reading {name}…", name=self._source.name))
        self.imported = None
        self.reader.start(partial(inspect, self._source, self.options.value(), self._found))

    def _show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))
        self.progress.show()

    def _show_file(self, found: Inspection) -> None:
        self._found = found
        self.options.show_found(found)
        self.preview.show_table(found.table, found.roles)
        self._show_notes([])
        self._list_items()
        if found.data:
            self.all_button.setText(tr("Plan &all: {items}", items=counted(len(found.data.series), "item")))
        if found.error:
            self._show_failure(found.error)

    def _list_items(self) -> None:
        """List the items that match the search. A log's best sellers come first, and a table keeps its own order."""
        data = self._found.data if self._found else None
        series, wanted = data.series if data else (), self.search.text().strip().casefold()
        self._indexes = [index for index, each in enumerate(series) if wanted in each.name.casefold()]
        if data and data.is_log:
            self._indexes.sort(key=lambda index: -len(series[index].values))
        self.names.setStringList([series[index].name for index in self._indexes])
        self.items.setCurrentIndex(self.names.index(0))
        if data and not self._indexes:
            self._reset(tr("No item has such a name."))
            self._draw(None)

    def _refit(self) -> None:
        if self.reader.busy or not (self._found and self._found.data and self._indexes):
            return
        self._reset(self.summary.text())
        data, index = self._found.data, self._indexes[self.items.currentIndex().row()]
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
        notes = self._found.data.notes if self._found and self._found.data else ()
        doubts = [str(note) for note in notes if isinstance(note, Doubt)]
        if self._flow_is_guess and self.flow.value():
            doubts.append(tr("These look like rates or running totals. Check “The values are” below."))
        self.notes.setPlaceholderText(tr("Nothing was left out.") if self._found and self._found.data else "")
        self.doubts.show_text("\n".join(doubts))
        self.notes.setPlainText("\n".join([*first, *(note for note in notes if not isinstance(note, Doubt))]))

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

    def _show_failure(self, error: Exception) -> None:
        self._reset("")
        self._draw(None)
        self.error.show_text(fault_in_words(error))
