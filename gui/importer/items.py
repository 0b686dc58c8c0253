"""The dialog that turns a file into the stock, costs and lead time of each item."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QVBoxLayout, QWidget

from engine.buying.item_columns import ITEM_ROLES
from engine.buying.item_table import ItemInspection, inspect_items
from engine.buying.parameters import COLUMNS, ItemTable
from engine.core.language import tr
from engine.core.progress import Progress
from engine.core.text import counted
from engine.data.inspection import Inspection
from engine.data.series import DataFile
from engine.data.source import Source

from ..numbers import local
from ..widgets import Label
from .base import TableDialog
from .preview import HISTORY_ROLES


class ItemTableDialog(TableDialog):
    """The dialog that imports a table of items for a history. Once it is accepted, `by_item` is the table."""

    def __init__(self, source: Source, history: DataFile, parent: QWidget | None = None) -> None:
        super().__init__(source, {role: (HISTORY_ROLES | COLUMNS)[role] for role in ITEM_ROLES}, parent)
        self._history = history
        self._table: ItemTable | None = None
        self.summary = Label()
        self.blank_is_zero = QCheckBox(tr("An item with no count has &no stock"))
        self.use_button = self.buttons.addButton(tr("&Use this table"), QDialogButtonBox.ButtonRole.AcceptRole)
        lower = QVBoxLayout()
        for widget in (self.summary, self.blank_is_zero, self.notes):
            lower.addWidget(widget)
        self.lay_out(lower)
        self.read()

    @property
    def by_item(self) -> ItemTable | None:
        return replace(self._table, counts=False) if self._table and self.blank_is_zero.isChecked() else self._table

    def reading(self) -> Callable[[Progress], Inspection]:
        self.use_button.setEnabled(False)
        self.error.show_text("")
        self.summary.setText(tr("Reading {name}…", name=self.source.name))
        return partial(inspect_items, self.source, self.options.value(), self._history)

    def show_found(self, found: Inspection) -> None:
        table = self._table = found.by_item if isinstance(found, ItemInspection) else None
        self.show_notes(table.notes if table else ())
        self.summary.setText("")
        self.blank_is_zero.setEnabled(bool(table and table.counts))
        if table:
            names = [series.name for series in self._history.series]
            text = tr(
                "The table has {matched:,} of the history's {items}.",
                matched=sum(name in table.rows for name in names),
                items=counted(len(names), "item"),
            )
            self.summary.setText(local(text))
            self.use_button.setEnabled(True)
            self.use_button.setDefault(True)

    def own_choices(self) -> dict[str, Any]:
        return {"blank_is_zero": True} if self.blank_is_zero.isChecked() else {}

    def set_own_choices(self, chosen: Mapping[str, Any]) -> None:
        self.blank_is_zero.setChecked(bool(chosen.get("blank_is_zero")))
