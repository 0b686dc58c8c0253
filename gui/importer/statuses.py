"""The list of statuses, in which the user ticks the rows that count as demand."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from engine.core.language import tr
from engine.data.series import Status

from ..numbers import local
from ..theme import letters
from ..widgets import Label, named, stack


class StatusList(QWidget):
    ticked = Signal(str, bool)
    """A status's key, and whether its rows now count."""

    def __init__(self) -> None:
        super().__init__()
        self.list = named(QListWidget(), tr("Rows that count as demand"))
        self._statuses: Sequence[Status] = ()
        stack(self, Label(self.list.accessibleName(), "quiet"), self.list)
        self.setFixedWidth(letters(40))
        self.list.itemChanged.connect(self._tell)
        self.hide()

    def show_statuses(self, statuses: Sequence[Status]) -> None:
        current, self._statuses = self.list.currentRow(), statuses
        with QSignalBlocker(self.list):
            self.list.clear()
            for status in statuses:
                text = f"{status.column}: {status.value or tr('empty')} ({local(f'{status.rows:,}')})"
                item = QListWidgetItem(tr("{status}, subtracted", status=text) if status.is_return else text, self.list)
                item.setCheckState(Qt.CheckState.Checked if status.counted else Qt.CheckState.Unchecked)
            self.list.setCurrentRow(current)
        self.setVisible(bool(statuses))

    def _tell(self, item: QListWidgetItem) -> None:
        self.ticked.emit(self._statuses[self.list.row(item)].key, item.checkState() == Qt.CheckState.Checked)
