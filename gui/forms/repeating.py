"""Number fields that can each become a repeating list, edited together in one table."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from .fields import NumberField, stack
from .grid import ListTable
from .numbers import from_text, to_text


class RepeatingFields(QWidget):
    """The switch and the table. The fields lie elsewhere in the form, and give way while the table is in use."""

    edited = Signal()

    def __init__(self, switch: str, fields: Mapping[str, NumberField], headers: Sequence[str]) -> None:
        super().__init__()
        self.fields = fields
        self.switch = QCheckBox(switch)
        self.table = ListTable(switch)
        self._headers = headers
        stack(self, self.switch, self.table)
        self.switch.clicked.connect(self._switched)
        self.table.edited.connect(self.edited)

    @property
    def in_use(self) -> bool:
        return self.switch.isChecked()

    def values(self) -> dict[str, Any]:
        """Each column repeats on its own, so they need not be equally long."""
        if not self.in_use:
            return {name: field.value() for name, field in self.fields.items()}
        values = {}
        for name, texts in zip(self.fields, zip(*self.table.cells.rows, strict=True), strict=True):
            column = [from_text(text) for text in texts]
            while column and column[-1] is None:
                column.pop()
            values[name] = column or None
        return values

    def set_values(self, values: Mapping[str, Any]) -> None:
        columns = [each if isinstance(each := values.get(name), list) else [each] for name in self.fields]
        for field, column in zip(self.fields.values(), columns, strict=True):
            field.set_value(next(iter(column), None))
        self.switch.setChecked(any(len(column) > 1 for column in columns))
        rows = [[to_text(value) for value in row] for row in zip_longest(*columns)]
        self.table.cells.fill(self._headers, rows if self.in_use else [])
        self.table.setVisible(self.in_use)

    def show_errors(self, faults: Mapping[str, str]) -> None:
        cells: dict[tuple[int, int], str] = {}
        for column, (name, field) in enumerate(self.fields.items()):
            own = {path: text for path, text in faults.items() if path.partition(".")[0] == name}
            field.show_error("" if self.in_use else next(iter(own.values()), ""))
            cells |= {(int(path.partition(".")[2] or 0), column): text for path, text in own.items() if self.in_use}
        self.table.show_errors(cells)

    def _switched(self) -> None:
        if not self.table.cells.rows:
            self.table.cells.fill(self._headers, [[f.line.text() for f in self.fields.values()] for _ in range(2)])
        self.table.setVisible(self.in_use)
        self.edited.emit()
