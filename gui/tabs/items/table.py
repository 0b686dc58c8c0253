"""The table of items. It sorts and searches a list of row numbers, so that only the rows on screen cost time."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QApplication, QTableView

from engine.buying.table import PlanTable
from engine.core.document import Cell, cell_text
from engine.core.language import tr
from engine.project.export import as_text

from ...numbers import local
from ...tables import TOP, Index, Role
from ...theme import colour, letters
from ...widgets import tooltip
from ...worker import right_of_way

_WIDEST = 30  # letters of a column, before its text is cut short


class Rows(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.table = PlanTable([], [], [])
        self.shown: list[int] = []
        self._order: list[int] = []
        self._sorting, self._wanted = (-1, False), ""

    def fill(self, table: PlanTable) -> None:
        self.beginResetModel()
        self.table = table
        self._arrange()
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order == Qt.SortOrder.DescendingOrder
        self.fill(self.table)

    def search(self, text: str) -> None:
        self.beginResetModel()
        self._wanted = text.strip().casefold()
        self._filter()
        self.endResetModel()

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.table.header)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        title = self.table.header[section]
        return title.replace(" ", "\n", 1) if len(title) > 10 else title

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row = self.table.rows[self.shown[index.row()]]
        cell = row[index.column()]
        if role == Role.DisplayRole:
            if cell is None or isinstance(cell, str):
                return local(cell) if cell and index.column() else cell
            return local(cell_text(cell))
        if role == Role.TextAlignmentRole and not isinstance(cell, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.ToolTipRole and isinstance(cell, str):
            return tooltip(cell)
        if role == Role.ForegroundRole and row[-1] and index.column() in (0, len(row) - 1):
            return colour("error" if row[1] is None else "warning")
        return None

    def _arrange(self) -> None:
        """Sort the rows. Empty cells go last either way."""
        (column, falling), rows = self._sorting, self.table.rows
        self._order = list(range(len(rows)))
        if 0 <= column < len(self.table.header):
            keys: list[Any] = [cell.casefold() if isinstance(cell := row[column], str) else cell for row in rows]
            filled = sorted((at for at in self._order if keys[at] is not None), key=keys.__getitem__, reverse=falling)
            self._order = filled + [at for at in self._order if keys[at] is None]
        self._filter()

    def _filter(self) -> None:
        self.shown = [at for at in self._order if self._wanted in self.table.words[at]]


class ItemTable(QTableView):
    """The table of items. Its signals give an item's index in the plan."""

    chosen = Signal(int)
    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.rows = Rows()
        self.setModel(self.rows)
        self.setAccessibleName(tr("Items"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.horizontalHeader().setStretchLastSection(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.horizontalHeader().setHighlightSections(False)
        self.setSortingEnabled(True)
        self.index = 0
        self.selectionModel().currentRowChanged.connect(self._choose)
        self.rows.modelReset.connect(self._keep_place)
        self.doubleClicked.connect(lambda index: self.opened.emit(self.rows.shown[index.row()]))

    def fill(self, table: PlanTable) -> None:
        reshaped = table.header != self.rows.table.header or len(table.rows) != len(self.rows.table.rows)
        self.rows.fill(table)
        for column in range(len(table.header)) if reshaped else ():
            widest = max(
                (self.fontMetrics().horizontalAdvance(cell_text(row[column])[:99]) for row in table.rows[:100]),
                default=0,
            )
            self.setColumnWidth(
                column, max(min(widest, letters(_WIDEST)) + letters(4), self.horizontalHeader().sectionSizeHint(column))
            )

    def rows_on_show(self) -> list[Sequence[Cell]]:
        return [self.rows.table.header, *(self.rows.table.rows[at] for at in self.rows.shown)]

    def paintEvent(self, event: QPaintEvent) -> None:
        with right_of_way():
            super().paintEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(as_text(self.rows_on_show(), "\t"))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.opened.emit(self.index)
        else:
            super().keyPressEvent(event)

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self.index = self.rows.shown[index.row()]
            self.chosen.emit(self.index)

    def _keep_place(self) -> None:
        """Keep the chosen item chosen, without the view jumping to it."""
        self.setAutoScroll(False)
        self.selectRow(self.rows.shown.index(self.index) if self.index in self.rows.shown else 0)
        self.setAutoScroll(True)
