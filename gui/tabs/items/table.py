"""The grid of items. It sorts and filters a list of row numbers, so that only the rows on screen cost time."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QStyledItemDelegate, QTableView, QWidget

from engine.buying.table import ORDER, PlanTable
from engine.core.document import Cell, Share, cell_text
from engine.core.language import tr
from engine.project.export import as_text

from ...numbers import decimal_mark, local, to_text
from ...tables import TOP, Index, Role
from ...theme import colour, letters
from ...widgets import tooltip
from ...worker import right_of_way

_WIDEST = 24  # letters of a column, before its text is cut short
_NAMES = ("item", "description", "supplier", "category")  # the user's own text, whose digits stay as they are
_REASON = "cover"  # the column from which a refused item's reason is written across its row
_MOST_SPANS = 200
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_WORDY = (*_NAMES, "status", "notes", "method", "rule", "fit")


class Rows(QAbstractTableModel):
    typed = Signal(int, str, str)
    """A row, the key of a column, and what was typed there."""

    def __init__(self) -> None:
        super().__init__()
        self.table = PlanTable([], {}, {}, [], [], lambda at, key: "")
        self.keys: Sequence[str] = ()
        self.shown: list[int] = []
        self.spanned: set[int] = set()
        self.pending: dict[tuple[int, str], str] = {}
        """What was typed, by item and column, until the answer to it has come."""

    def show(self, keys: Sequence[str], order: list[int]) -> None:
        self.beginResetModel()
        self.keys, self.shown = keys, order
        self.endResetModel()

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.keys):
            return None
        column = self.table.columns[key := self.keys[section]]
        if role == Role.DisplayRole:
            title = column.title.replace(" ", "\n", 1) if len(column.title) > 7 else column.title
            return f"{title} ✎" if column.editable else title
        if role == Role.ToolTipRole and column.editable:
            return tooltip(tr("Type in this column to change it. What you type goes to every selected row."))
        return (_LEFT if key in _WORDY else _RIGHT) if role == Role.TextAlignmentRole else None

    def text(self, at: int, key: str) -> str:
        column = self.table.columns[key]
        if (at, key) in self.pending:
            return self.pending[at, key]
        if key == _REASON and at in self.spanned:
            return self.text(at, "notes")
        text = column.shown(at) if column.shown else cell_text(column.cell(at))
        if key == "item" and self.table.tone(at, key) in ("error", "warning"):
            return f"{text} ⚠"
        return text if key in _NAMES else f"● {text}" if key == "status" else local(text)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        at, key = self.shown[index.row()], self.keys[index.column()]
        if role == Role.DisplayRole:
            return self.text(at, key)
        if (key == _REASON and at in self.spanned) or (
            key == "item" and role == Role.ToolTipRole and self.text(at, "notes")
        ):
            key = "notes"
        if role == Role.EditRole:
            cell = self.table.columns[key].cell(at)
            return self.pending.get((at, key), to_text(100 * cell if isinstance(cell, Share) else cell))
        if role == Role.TextAlignmentRole:
            return _LEFT if key in _WORDY else _RIGHT
        if role == Role.ToolTipRole and key in _WORDY:
            return tooltip(self.text(at, key))
        if role == Role.ForegroundRole and (tone := self.table.tone(at, key)):
            return colour(tone)
        if role == Role.FontRole and key == ORDER and self.table.columns[key].cell(at):
            font = QFont()
            font.setBold(True)
            return font
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.isValid() and self.table.columns[self.keys[index.column()]].editable
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if editable else Qt.ItemFlag.NoItemFlags)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.typed.emit(index.row(), self.keys[index.column()], str(value))
        return True


class _Typing(QStyledItemDelegate):
    """An editor that a new answer does not overwrite, and that changes nothing unless something was typed."""

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QLineEdit) and not editor.isModified():
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if isinstance(editor, QLineEdit) and (editor.isModified() or editor.text() != index.data(Role.EditRole)):
            super().setModelData(editor, model, index)


class ItemGrid(QTableView):
    """The grid of items. Its signals give the items' indices in the plan."""

    chosen = Signal(int)
    opened = Signal(int)
    edited = Signal(str, object)
    """The key of a column, and the text for each of some items."""

    def __init__(self) -> None:
        super().__init__()
        self.rows, self.index = Rows(), 0
        self.setModel(self.rows)
        self.setItemDelegate(_Typing(self))
        self.setAccessibleName(tr("Items"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        triggers = QTableView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.AnyKeyPressed | triggers.EditKeyPressed)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setSelectionModel(QItemSelectionModel(self.rows, header))  # or each paint asks about every selected row
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        self.selectionModel().currentRowChanged.connect(self._choose)
        self.rows.modelReset.connect(self._keep_place)
        self.rows.typed.connect(self._spread)
        self.doubleClicked.connect(self._open_unless_editable)

    @property
    def selected(self) -> list[int]:
        """The chosen items. Ranges are read, since asking for the cells of 50,000 rows would take seconds."""
        spans = self.selectionModel().selection()
        rows = {row for at in range(spans.count()) for row in range(spans.at(at).top(), spans.at(at).bottom() + 1)}
        return [self.rows.shown[row] for row in sorted(rows)]

    def renew(self, table: PlanTable) -> None:
        """Show new figures in the rows as they stand, so that nothing moves under the user's hands."""
        self.rows.table, self.rows.pending = table, {}
        self._span_reasons()
        self.viewport().update()
        self._choose(self.currentIndex())

    def fit_columns(self) -> None:
        advance, shown = self.fontMetrics().horizontalAdvance, self.rows.shown[:50]
        for column, key in enumerate(self.rows.keys):
            widest = max((advance(self.rows.text(at, key)[:99]) for at in shown if key != _REASON), default=0)
            title = max(map(advance, self.rows.headerData(column, Qt.Orientation.Horizontal).split("\n")))
            least = letters(11) if key in ("value", "due", "runs_out") else 0
            self.setColumnWidth(column, max(min(widest, letters(_WIDEST)), title, least) + letters(2.5))

    def go_to(self, key: str) -> None:
        """Make the current row's cell in a column the current one, and keep the selection."""
        cell = self.rows.index(self.currentIndex().row(), self.rows.keys.index(key))
        self.selectionModel().setCurrentIndex(cell, QItemSelectionModel.SelectionFlag.NoUpdate)

    def copy(self) -> None:
        """Copy the selected rows with their header or, if just one is selected, all that are shown."""
        rows: list[list[Cell]] = self.rows.table.rows(
            some if (some := self.selected)[1:] else self.rows.shown, self.rows.keys
        )
        QApplication.clipboard().setText(as_text(rows, "\t", decimal_mark()))

    def paintEvent(self, event: QPaintEvent) -> None:
        with right_of_way():
            super().paintEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        current = self.currentIndex()
        editable = bool(self.rows.flags(current) & Qt.ItemFlag.ItemIsEditable)
        column = QApplication.clipboard().text().splitlines() if event.matches(QKeySequence.StandardKey.Paste) else []
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif editable and column and not any(set(line) & set("\t;") or line.count(",") > 1 for line in column):
            self._paste(current.row(), self.rows.keys[current.column()], column)
        elif editable and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.rows.setData(current, "")
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.state() == QTableView.State.EditingState:
            event.accept()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and current.isValid():
            self.edit(current) if editable else self.opened.emit(self.index)
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        """After Enter, go down a row, as a spreadsheet does."""
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache and below.isValid() and not self.selected[1:]:
            self.setCurrentIndex(below)

    def _span_reasons(self) -> None:
        rows = self.rows
        rows.spanned = set(rows.table.refused[:_MOST_SPANS] if _REASON in rows.keys else ())
        self.clearSpans()
        for row in (row for row, at in enumerate(rows.shown) if at in rows.spanned) if rows.spanned else ():
            self.setSpan(row, start := rows.keys.index(_REASON), 1, len(rows.keys) - start)

    def _paste(self, row: int, key: str, texts: Sequence[str]) -> None:
        if texts[1:]:
            self._enter(key, dict(zip(self.rows.shown[row:], texts, strict=False)))
        else:
            self._spread(row, key, texts[0])

    def _spread(self, row: int, key: str, text: str) -> None:
        item, selected = self.rows.shown[row], self.selected
        self._enter(key, dict.fromkeys(selected if item in selected else [item], text))

    def _enter(self, key: str, texts: dict[int, str]) -> None:
        self.rows.pending |= {(at, key): text for at, text in texts.items()}
        self.viewport().update()
        self.edited.emit(key, texts)

    def _open_unless_editable(self, index: Index) -> None:
        if not self.rows.flags(index) & Qt.ItemFlag.ItemIsEditable:
            self.opened.emit(self.rows.shown[index.row()])

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self.index = self.rows.shown[index.row()]
            self.chosen.emit(self.index)

    def _keep_place(self) -> None:
        """Keep the chosen item chosen, without the view jumping to it."""
        self._span_reasons()
        self.setAutoScroll(False)
        row = self.rows.shown.index(self.index) if self.index in self.rows.shown else 0
        self.setCurrentIndex(self.rows.index(row, self.rows.keys.index(ORDER) if ORDER in self.rows.keys else 0))
        self.setAutoScroll(True)
