"""One page of an answer: its text, charts and tables, and the controls that pick among its sheets."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QPushButton, QSlider, QWidget

from engine.core.language import tr
from engine.core.progress import Progress
from engine.core.view import Choices, Content, Sheet, Steps

from ..numbers import local
from ..plots.handles import Gesture
from ..plots.plot import Plot
from ..tables import TableView
from ..theme import letters
from ..widgets import ChoiceBox, Label, Veil, fault_in_words, hidden_label, named, row, scrolling, stack
from ..worker import Worker


class SheetView(QWidget):
    gestured = Signal(Gesture)
    held = Signal(bool)
    """Whether a point is being dragged."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("clear")
        self.text = hidden_label()
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.plots: list[Plot] = []
        self.tables: list[TableView] = []
        self._titles: list[Label] = []
        self._grid, self._shape = QGridLayout(self), (-1, -1, False)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.addWidget(self.text, 0, 0, 1, 2)

    def show_sheet(self, sheet: Sheet) -> None:
        if self._shape != (shape := (len(sheet.charts), len(sheet.tables), sheet.stacked)):
            self._shape = shape
            self._lay_out(*shape)
        self.text.show_text(local(sheet.text))
        for plot, chart in zip(self.plots, sheet.charts, strict=False):
            plot.show_chart(
                chart._replace(x_label="")
                if chart.dated or (sheet.stacked and chart is not sheet.charts[-1])
                else chart
            )
        for view, title, table in zip(self.tables, self._titles, sheet.tables, strict=False):
            title.show_text(table.title)
            view.show_table(table)

    def _lay_out(self, charts: int, tables: int, stacked: bool) -> None:
        """Put the charts two to a row, of an odd number the first by itself, and the tables below."""
        while len(self.plots) < charts:
            self.plots.append(plot := Plot())
            plot.handles.gestured.connect(self.gestured)
            plot.handles.grabbed.connect(lambda: self.held.emit(True))
            plot.handles.released.connect(lambda: self.held.emit(False))
        while len(self.tables) < tables:
            self.tables.append(TableView(tr("Table")))
            self._titles.append(Label(size=1.01))
        for widget in (*self.plots[charts:], *self.tables[tables:], *self._titles[tables:]):
            if widget.parent():
                widget.hide()
        stretches, alone = [int(not charts + tables)], charts if stacked else charts % 2
        for index, plot in enumerate(self.plots[:charts]):
            column = 0 if index < alone else (index - alone) % 2
            stretches += [3] * (not column)
            self._grid.addWidget(plot, len(stretches) - 1, column, 1, 2 if index < alone else 1)
            plot.setMinimumHeight((5 if stacked else 8) * self.fontMetrics().height())
            plot.show()
        for title, view in zip(self._titles[:tables], self.tables, strict=False):
            for widget, stretch in ((title, 0), (view, 3)):
                self._grid.addWidget(widget, len(stretches), 0, 1, 2)
                stretches.append(stretch)
            view.show()
        for index in range(self._grid.rowCount()):
            self._grid.setRowStretch(index, stretches[index] if index < len(stretches) else 0)
        for column in (0, 1):
            self._grid.setColumnStretch(column, 1)


class PageView(QWidget):
    """A page does no work until it is seen: it neither draws, nor starts the job that gives its content."""

    print_wanted = Signal()
    pdf_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("clear")
        self.sheet, self.worker, self.status = SheetView(), Worker(self), hidden_label("quiet")
        self.choice = ChoiceBox(tr("Shown"), {})
        self.slider = named(QSlider(Qt.Orientation.Horizontal), tr("Steps taken"))
        self.forward_button, self.back_button, self.print_button = (
            QPushButton(),
            QPushButton(),
            QPushButton(tr("P&rint…")),
        )
        self.pdf_button = QPushButton(tr("Save as PDF…"))
        self.content: Content | None = None
        self._due: Content | Callable[[Progress], Content] | None = None
        self._lay_out()
        self.choice.activated.connect(self._show_sheet)
        self.slider.valueChanged.connect(self._show_sheet)
        self.forward_button.clicked.connect(lambda: self.slider.setValue(self.slider.value() + 1))
        self.back_button.clicked.connect(lambda: self.slider.setValue(self.slider.value() - 1))
        self.print_button.clicked.connect(self.print_wanted)
        self.pdf_button.clicked.connect(self.pdf_wanted)
        self.worker.finished.connect(self.show_now)
        self.worker.failed.connect(lambda error: self.show_now(Sheet(text=fault_in_words(error))))
        self.worker.progressed.connect(self._show_progress)

    def show_content(self, content: Content | Callable[[Progress], Content], printable: bool = False) -> None:
        self.worker.cancel()
        self.print_button.setVisible(printable)
        self.pdf_button.setVisible(printable)
        self._due = content
        if self.isVisible():
            self._start()

    def show_now(self, content: Content) -> None:
        self.content, steps = content, content if isinstance(content, Steps) else None
        self._veil.hide()
        self.status.show_text("")
        self.choice.setVisible(isinstance(content, Choices))
        if isinstance(content, Choices):
            self.choice.offer(dict(enumerate(content.names)))
        for control in (self.back_button, self.slider, self.forward_button):
            control.setVisible(bool(steps))
        if steps:
            self.forward_button.setText(steps.forward)
            self.back_button.setText(steps.backward)
            with QSignalBlocker(self.slider):
                self.slider.setMaximum(steps.length - 1)
        self._bar.setVisible(not (isinstance(content, Sheet) and self.print_button.isHidden()))
        self._show_sheet()

    def showEvent(self, event: QShowEvent) -> None:
        self._start()

    def _lay_out(self) -> None:
        self.slider.setPageStep(1)
        self.slider.setMinimumWidth(letters(20))
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choice.setMinimumWidth(letters(16))
        pickers = self.choice, self.back_button, self.slider, self.forward_button
        self._bar = row(*pickers, QWidget(), self.pdf_button, self.print_button, wide=4)
        self._bar.hide()
        area = scrolling()
        area.setWidget(self.sheet)
        self._veil = Veil(area, "card")
        column = stack(self, self._bar, self.status, area)
        column.setContentsMargins(10, 8, 8, 6)
        column.setStretch(2, 1)

    def _start(self) -> None:
        due, self._due = self._due, None
        if callable(due):
            self.worker.start(due)
        elif due:
            self.show_now(due)

    def _show_progress(self, share: float) -> None:
        self._veil.show()
        self.status.show_text(tr("Working… {share:.0%}", share=share))

    def _show_sheet(self) -> None:
        content, step = self.content, self.slider.value()
        self.back_button.setEnabled(step > 0)
        self.forward_button.setEnabled(step < self.slider.maximum())
        if isinstance(content, Sheet):
            self.sheet.show_sheet(content)
        elif content:
            self.sheet.show_sheet(content.sheet(step if isinstance(content, Steps) else self.choice.value()))
