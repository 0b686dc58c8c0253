"""The editors of lists: by period, of fixed length, side by side in columns, and row by row."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Any

from PySide6.QtWidgets import QLineEdit, QToolButton

from engine.core.inputs import Inputs
from engine.core.language import tr
from engine.core.text import with_unit

from ..numbers import from_text, local, to_text
from ..tables import ListTable
from ..theme import icon
from ..widgets import Label, hidden_label, named, order_keys, row, stack, tooltip
from .editor import Declaration, Editor, Faults, FormState, first_message
from .fields import NumberField


class RepeatingField(NumberField):
    """One number or, at the touch of a button, a table of numbers by period."""

    def __init__(self, field: Declaration) -> None:
        super().__init__(field)
        name = tr("{title}, by period (the list repeats)", title=field.title)
        self.by_period = named(QToolButton(), name)
        self.by_period.setCheckable(True)
        self.by_period.setIcon(icon("table", "quiet"))
        self.by_period.setToolTip(tooltip(name))
        self.grid.addWidget(self.by_period, 0, 3)
        self.by_period.clicked.connect(self._switch)

    @cached_property
    def table(self) -> ListTable:
        """The table, which is built when it is first needed, since that is slow and seldom."""
        table = ListTable(self.by_period.accessibleName())
        table.edited.connect(self.edited)
        self.grid.addWidget(table, 1, 0, 1, 4)
        order_keys(table, [self.by_period])
        return table

    def value(self) -> Any:
        if self.by_period.isChecked():
            return [from_text(text) for (text,) in self.table.filled_rows()] or None
        return super().value()

    def set_value(self, value: Any) -> None:
        values = value if isinstance(value, list) and value else [value]
        super().set_value(values[0])
        self.by_period.setChecked(len(values) > 1)
        if len(values) > 1 or "table" in vars(self):
            self.table.cells.fill([self.title], [[to_text(each)] for each in values] if len(values) > 1 else [])
        self._show()

    def show_errors(self, faults: Faults) -> None:
        listed = self.by_period.isChecked()
        super().show_errors({} if listed else faults)
        if listed:
            self.table.show_errors({(int(row or 0), 0): text for row, text in faults.items()})

    def _switch(self) -> None:
        if not self.table.cells.rows:
            self.table.cells.fill([self.title], [[self.line.text()], [self.line.text()]])
        self._show()
        self.edited.emit()

    def _show(self) -> None:
        self.line.setEnabled(not self.by_period.isChecked())
        if "table" in vars(self):
            self.table.setVisible(self.by_period.isChecked())


class EntriesField(Editor):
    """A list of fixed length, with each entry under its own title."""

    def __init__(self, field: Declaration) -> None:
        super().__init__()
        self._field, self._titles, self._is_text = field, list(map(tr, field.spec.entries)), field.mentions(str)
        self.lines = [named(QLineEdit(), f"{field.title}, {title}") for title in self._titles]
        self.heading, self.error = Label(), hidden_label("error")
        self.setToolTip(tooltip(field.meaning))
        captions = [] if self._is_text else [row(*(Label(title, "quiet", 0.88) for title in self._titles))]
        stack(self, self.heading, row(*self.lines), *captions, self.error).setSpacing(1)
        for line, title in zip(self.lines, self._titles, strict=True):
            line.setPlaceholderText(title if self._is_text else "")
            line.textEdited.connect(self.edited)

    def value(self) -> Any:
        if not self._is_text:
            return [from_text(line.text()) for line in self.lines]
        typed = [line.text().strip() for line in self.lines]
        return [text or title for text, title in zip(typed, self._titles, strict=True)] if any(typed) else None

    def set_value(self, value: Any) -> None:
        values = value if isinstance(value, list) else [value]
        for line, entry in zip_longest(self.lines, values[: len(self.lines)]):
            line.setText(to_text(entry))

    def arrange(self, state: FormState) -> None:
        self.heading.setText(with_unit(self._field.title, state.units.fill(self._field.spec.unit_for(state.inputs))))

    def show_errors(self, faults: Faults) -> None:
        messages = (f"{self.lines[int(index or 0)].accessibleName()}: {text}" for index, text in faults.items())
        self.error.show_text(local("\n".join(messages)))


class ColumnField(Editor):
    """A list of any length, as a table of one column."""

    def __init__(self, field: Declaration) -> None:
        super().__init__()
        self._title, self.table = field.title, ListTable(field.title)
        self.setToolTip(tooltip(field.meaning))
        stack(self, self.table)
        self.table.edited.connect(self.edited)

    def value(self) -> Any:
        return [from_text(text) for (text,) in self.table.filled_rows()] or None

    def set_value(self, value: Any) -> None:
        values = value if isinstance(value, list) and value else [value]
        self.table.cells.fill([self._title], [[to_text(each)] for each in values])

    def show_errors(self, faults: Faults) -> None:
        self.table.show_errors({(int(row or 0), 0): text for row, text in faults.items()})


class ColumnsEditor(Editor):
    """An inputs class of equally long lists, as a table with a column for each."""

    def __init__(self, name: str, inputs: type[Inputs]) -> None:
        super().__init__()
        self._titles = {key: inputs.title_of(field) for key, field in inputs.file_keys().items() if key != "kind"}
        self.table = ListTable(name)
        stack(self, self.table)
        self.table.edited.connect(self.edited)

    def value(self) -> dict[str, list[Any]]:
        rows = self.table.filled_rows()
        return {key: [from_text(row[at]) for row in rows] for at, key in enumerate(self._titles)}

    def set_value(self, value: Any) -> None:
        lists = value if isinstance(value, dict) else {}
        self.fill(zip_longest(*(each if isinstance(each := lists.get(key), list) else [each] for key in self._titles)))

    def fill(self, rows: Iterable[Sequence[Any]]) -> None:
        self.table.cells.fill([*self._titles.values()], [[to_text(value) for value in row] for row in rows])

    def show_errors(self, faults: Faults) -> None:
        keys, places = [*self._titles], ((*path.partition(".")[::2], text) for path, text in faults.items())
        self.table.show_errors({(int(row or 0), keys.index(key)): text for key, row, text in places if key in keys})


class RowsEditor(Editor):
    """A list of inputs of one class, as a table with a row for each."""

    def __init__(self, name: str, inputs: type[Inputs]) -> None:
        super().__init__()
        self._fields = {key: Declaration(inputs, field) for key, field in inputs.file_keys().items()}
        self.table = ListTable(name)
        self.table.grid.verticalHeader().hide()  # a form has no room for it
        self.setToolTip(tooltip("\n".join(f"{field.title}: {field.meaning}" for field in self._fields.values())))
        stack(self, self.table)
        self.table.edited.connect(self.edited)

    def value(self) -> list[dict[str, Any]]:
        return [
            {
                key: text.strip() if field.mentions(str) else from_text(text)
                for (key, field), text in zip(self._fields.items(), cells, strict=True)
                if text.strip()
            }
            for cells in self.table.filled_rows()
        ] or [{}]

    def set_value(self, value: Any) -> None:
        entries = [each if isinstance(each, dict) else {} for each in (value if isinstance(value, list) else [value])]
        rows = [[to_text(entry.get(key)) for key in self._fields] for entry in entries or [{}]]
        self.table.cells.fill([field.title for field in self._fields.values()], rows)

    def show_errors(self, faults: Faults) -> None:
        keys, places = [*self._fields], [(*path.partition(".")[::2], text) for path, text in faults.items()]
        cells = {(int(row), keys.index(key)): text for row, key, text in places if row.isdigit() and key in keys}
        self.table.show_errors(cells)
        if faults and not cells:
            self.table.error.show_text(local(first_message(faults)))
