"""The first page of the item list: the table of items, and what lies behind the chosen one."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSplitter, QWidget

from engine.buying.plan import Refusal
from engine.buying.result import ItemListResult
from engine.buying.view import item_details
from engine.core.language import tr
from engine.core.units import Units
from engine.models import MODELS

from ...numbers import local
from ...views.page import PageView
from ...widgets import Label, named, row, stack
from .table import ItemTable


class ItemsPage(QSplitter):
    open_wanted = Signal(int, str)
    """An item's index, and the model to open it in."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.search = named(QLineEdit(placeholderText=tr("Search the names and warnings")), tr("Search the items"))
        self.search.setClearButtonEnabled(True)
        self.tally, self.table, self.details = Label(role="quiet", wrap=False), ItemTable(), PageView()
        self.open_button, self.export_button = QPushButton(tr("Open the &item in")), QPushButton(tr("E&xport…"))
        self.open_button.setMenu(menu := QMenu(self))
        for model in ("forecast", "stock"):
            menu.addAction(tr(MODELS[model].title), partial(self._open, model))
        self.result: ItemListResult | None = None
        self._units = Units()
        upper, controls = QWidget(), (self.tally, self.details.choice, self.open_button, self.export_button)
        stack(upper, row(self.search, *controls, wide=0), self.table).setContentsMargins(8, 8, 8, 0)
        self.addWidget(upper)
        self.addWidget(self.details)
        self.setSizes([500, 500])
        self.search.textChanged.connect(self.table.rows.search)
        self.table.rows.modelReset.connect(self._count)
        self.table.chosen.connect(self._show_item)
        self.table.opened.connect(lambda: self._open("stock"))

    def fill(self, result: ItemListResult, units: Units) -> None:
        self.result, self._units = result, units
        self.table.fill(result.table)

    def _count(self) -> None:
        self.tally.setText(local(tr("{count:,} shown", count=len(self.table.rows.shown))))
        self.open_button.setEnabled(bool(self.table.rows.shown))

    def _show_item(self, index: int) -> None:
        assert self.result
        self.open_button.setEnabled(not isinstance(self.result.plan.items[index], Refusal))
        self.details.show_content(partial(item_details, self.result, index, self._units))

    def _open(self, model: str) -> None:
        if self.open_button.isEnabled():
            self.open_wanted.emit(self.table.index, model)
