"""The table as it was found, under a row that gives each column's role."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QMenu, QTableView

from engine.core.language import phrase, tr
from engine.data.table import SourceTable

from ..tables import TOP, Index, Role
from ..theme import colour, letters
from ..widgets import tooltip

HISTORY_ROLES = {
    "time": phrase("Time"),
    "item": phrase("Item"),
    "value": phrase("Value"),
    "description": phrase("Description"),
    "price": phrase("Price"),
    "store": phrase("Store"),
    "status": phrase("Status"),
    "ignored": phrase("Ignored"),
}
_COLOURS = {"time": "third", "item": "second", "description": "second", "store": "third", "ignored": "quiet"}
_SEVERAL = ("time", "value", "status", "ignored")  # the roles that more than one column can have


class _Model(QAbstractTableModel):
    table: SourceTable | None = None
    roles: tuple[str, ...] = ()

    def __init__(self, titles: Mapping[str, str]) -> None:
        super().__init__()
        self._titles = titles

    def rowCount(self, parent: Index = TOP) -> int:
        return 1 + len(self.table.row_numbers) if self.table and not parent.isValid() else 0

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.roles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if self.table and orientation == Qt.Orientation.Horizontal:
            name = self.table.columns[section].name[:300]
            return {Role.DisplayRole: name, Role.ToolTipRole: tooltip(name)}.get(Role(role))
        if self.table and role == Role.DisplayRole:
            return str(self.table.row_numbers[section - 1]) if section else tr("Role")
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        used, row = self.roles[index.column()], index.row()
        if role == Role.DisplayRole and self.table:
            return self.table.columns[index.column()].cell(row - 1)[:300] if row else f"{tr(self._titles[used])} ▾"
        if role == Role.ForegroundRole and used == "ignored":
            return colour("quiet")
        if role == Role.BackgroundRole and not row:
            return colour(_COLOURS.get(used, "main"), 60)
        if role == Role.FontRole and not row:
            font = QFont()
            font.setBold(True)
            return font
        return None


class Preview(QTableView):
    roles_chosen = Signal(object)

    def __init__(self, titles: Mapping[str, str]) -> None:
        """`titles` are those of the roles on offer."""
        super().__init__()
        self._model = _Model(titles)
        self.setModel(self._model)
        self.setAccessibleName(tr("The table in the file"))
        self.setToolTip(tooltip(tr("Click a role, or press Space in a column, to change it.")))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setDefaultSectionSize(letters(18))
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.menu = QMenu(self)
        for role, title in titles.items():
            self.menu.addAction(tr(title), partial(self._choose, role))
        self.clicked.connect(lambda index: None if index.row() else self._offer(index))

    def show_table(self, table: SourceTable | None, roles: tuple[str, ...]) -> None:
        across = self.horizontalScrollBar().value()
        self._model.beginResetModel()
        self._model.table, self._model.roles = table, roles
        self._model.endResetModel()
        self.horizontalScrollBar().setValue(across)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._offer(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _offer(self, index: QModelIndex) -> None:
        self.menu.popup(self.viewport().mapToGlobal(self.visualRect(index).bottomLeft()))

    def _choose(self, role: str) -> None:
        """Give the current column a role. Most roles have one column, and so has the value in a log."""
        roles = list(self._model.roles)
        if role not in _SEVERAL or (role == "value" and {"item", "time"} <= set(roles)):
            roles = ["ignored" if each == role else each for each in roles]
        roles[self.currentIndex().column()] = role
        self.roles_chosen.emit(tuple(roles))
