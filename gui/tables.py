"""Tables that copy to a spreadsheet, and take a paste from one when they are editable."""

import csv
import io
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from textwrap import wrap
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QHeaderView, QPushButton, QTableView, QWidget

from engine.core.document import Cell, Table, cell_text
from engine.core.inputs import MAX_LIST
from engine.core.language import tr
from engine.project.export import as_text, write_table

from .dialogs import save_as
from .numbers import decimal_mark, local
from .theme import colour, letters
from .widgets import hidden_label, stack, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
TOP = QModelIndex()
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class RowsOnDemand(Sequence[list[str]]):
    """Rows that are put into words when they are first seen, as thousands at once would stall the window."""

    def __init__(self, count: int, word: Callable[[int], list[str]]) -> None:
        self._indexes, self._word = range(count), cache(word)

    def __len__(self) -> int:
        return len(self._indexes)

    def __getitem__(self, at: Any) -> Any:
        return list(map(self._word, self._indexes[at])) if isinstance(at, slice) else self._word(self._indexes[at])


class Cells(QAbstractTableModel):
    """Rows of text."""

    edited = Signal()

    def __init__(self, editable: bool) -> None:
        super().__init__()
        self.editable = editable
        self.headers: Sequence[str] = ()
        self.rows: Sequence[list[str]] = []
        self.row_names: Sequence[str] = ()
        self.faults: Mapping[tuple[int, int], str] = {}

    def fill(self, headers: Sequence[str], rows: Sequence[list[str]]) -> None:
        self.beginResetModel()
        self.headers, self.rows = headers, rows
        self.endResetModel()

    def name_rows(self, names: Sequence[str]) -> None:
        if names != self.row_names:
            self.row_names = names
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, max(len(self.rows) - 1, 0))

    def row_name(self, row: int) -> str:
        return self.row_names[row] if len(self.row_names) == len(self.rows) else str(row + 1)

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        return self.headers[section] if orientation == Qt.Orientation.Horizontal else self.row_name(section)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.DisplayRole, Role.EditRole):
            return self.rows[index.row()][index.column()]
        if role == Role.TextAlignmentRole:
            return _RIGHT
        if fault := self.faults.get((index.row(), index.column())):
            return {Role.BackgroundRole: colour("error", 70), Role.ToolTipRole: tooltip(fault)}.get(Role(role))
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if self.editable else Qt.ItemFlag.NoItemFlags)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if self.rows[index.row()][index.column()] != value:
            self.rows[index.row()][index.column()] = value
            self.dataChanged.emit(index, index)
            self.edited.emit()
        return True


class TableView(QTableView):
    refused = Signal(str)

    def __init__(self, name: str, editable: bool = False) -> None:
        super().__init__()
        self.cells = Cells(editable)
        self.setModel(self.cells)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setDefaultAlignment(_RIGHT)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.addAction(tr("Copy"), self.copy)
        self.addAction(tr("Save as CSV…"), lambda: save_as(self, {".csv": "CSV"}, self.accessibleName(), self.write))
        self._table: Table | None = None
        if editable:
            self.addAction(tr("Paste"), self.paste)
            self.addAction(tr("Clear"), self.clear)

    def show_table(self, table: Table) -> None:
        self._table = table
        self.setAccessibleName(table.title or self.accessibleName())
        self.cells.row_names = [_text(row[0]) for row in table.rows]
        headers = ["\n".join(wrap(title, 16, break_long_words=False)) for title in table.header[1:]]
        self.cells.fill(headers, RowsOnDemand(len(table.rows), lambda at: [*map(_text, table.rows[at][1:])]))
        self.horizontalHeader().setMinimumSectionSize(
            letters(min(max(map(len, "\n".join(headers).split("\n"))) + 4, 20))
        )

    def write(self, path: Path) -> None:
        """Write the table to a file, with all its digits where it came as numbers."""
        cells = self.cells
        shown = ([cells.row_name(at), *(text.replace("−", "-") for text in row)] for at, row in enumerate(cells.rows))
        write_table(
            path,
            [self._table.header, *self._table.rows] if self._table else [["", *cells.headers], *shown],
            mark=decimal_mark(),
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif self.cells.editable and event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif self.cells.editable and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear()
        else:
            super().keyPressEvent(event)

    def copy(self) -> None:
        """Copy the selection, or everything. A whole table of results comes with its headers."""
        cells, chosen = self.cells, self.selectedIndexes()
        rows = sorted({index.row() for index in chosen}) or range(len(cells.rows))
        columns = sorted({index.column() for index in chosen}) or range(len(cells.headers))
        block = [[cells.rows[row][column].replace("−", "-") for column in columns] for row in rows]
        if not cells.editable and len(rows) * len(columns) == len(cells.rows) * len(cells.headers):
            block = [
                ["", *(title.replace("\n", " ") for title in cells.headers)],
                *([cells.row_name(at), *row] for at, row in enumerate(block)),
            ]
        QApplication.clipboard().setText(as_text(block, "\t"))

    def paste(self) -> None:
        block = list(csv.reader(io.StringIO(QApplication.clipboard().text().rstrip("\r\n")), delimiter="\t"))
        cells, corner = self.cells, self.currentIndex()
        top, left = max(corner.row(), 0), max(corner.column(), 0)
        if top + len(block) > MAX_LIST or left + max(map(len, block), default=0) > len(cells.headers):
            columns, down = len(cells.headers) - left, MAX_LIST - top
            self.refused.emit(
                tr(
                    "Nothing was pasted: from this cell there is room for {columns} columns and {down:,} rows.",
                    columns=columns,
                    down=down,
                )
            )
            return
        rows = [*cells.rows, *([""] * len(cells.headers) for _ in range(top + len(block) - len(cells.rows)))]
        for row, pasted in zip(rows[top:], block, strict=False):
            row[left : left + len(pasted)] = [text.strip() for text in pasted]
        cells.fill(cells.headers, rows)
        self.setCurrentIndex(cells.index(top, left))
        cells.edited.emit()

    def clear(self) -> None:
        for index in self.selectedIndexes():
            self.cells.rows[index.row()][index.column()] = ""
        self.viewport().update()
        self.cells.edited.emit()


class ListTable(QWidget):
    """An editable table with buttons to add and remove rows, and a line for its first mistake."""

    edited = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.grid = TableView(name, editable=True)
        self.cells = self.grid.cells
        self.error = hidden_label("error")
        self.add_button, self.remove_button = QPushButton(tr("Add a row")), QPushButton(tr("Remove the row"))
        self.add_button.clicked.connect(self._add)
        self.remove_button.clicked.connect(self._remove)
        self.cells.edited.connect(self.edited)
        self.cells.modelReset.connect(self._fit)
        self.grid.refused.connect(self.error.show_text)
        buttons = QHBoxLayout()
        buttons.addWidget(self.add_button)
        buttons.addWidget(self.remove_button)
        stack(self, self.grid, self.error).addLayout(buttons)

    def filled_rows(self) -> list[list[str]]:
        """Return the rows down to the last one that is not empty."""
        last = max((at for at, row in enumerate(self.cells.rows) if any(map(str.strip, row))), default=-1)
        return list(self.cells.rows[: last + 1])

    def show_errors(self, faults: Mapping[tuple[int, int], str]) -> None:
        self.cells.faults = faults
        self.grid.viewport().update()
        indexes = [
            tr("{headers}, row {row}: {text}", headers=self.cells.headers[column], row=row + 1, text=text)
            for (row, column), text in faults.items()
        ]
        self.error.show_text(local(indexes[0]) if indexes else "")

    def _fit(self) -> None:
        rows = min(len(self.cells.rows), 8) * self.grid.verticalHeader().defaultSectionSize()
        self.grid.setFixedHeight(rows + self.grid.horizontalHeader().sizeHint().height() + 2 * self.grid.frameWidth())
        self.remove_button.setEnabled(len(self.cells.rows) > 1)
        self.add_button.setEnabled(len(self.cells.rows) < MAX_LIST)

    def _chosen_row(self) -> int:
        current = self.grid.currentIndex()
        return current.row() if current.isValid() else len(self.cells.rows) - 1

    def _add(self) -> None:
        """Add a copy of the current row, so that the form stays valid."""
        at, rows = self._chosen_row(), self.cells.rows
        self._replace([*rows[: at + 1], list(rows[at]), *rows[at + 1 :]], at + 1)

    def _remove(self) -> None:
        at, rows = self._chosen_row(), self.cells.rows
        self._replace([*rows[:at], *rows[at + 1 :]], min(at, len(rows) - 2))

    def _replace(self, rows: list[list[str]], current: int) -> None:
        self.cells.fill(self.cells.headers, rows)
        self.grid.setCurrentIndex(self.cells.index(current, 0))
        self.edited.emit()


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else local(cell_text(cell))
