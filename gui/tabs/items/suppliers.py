"""The page of suppliers, where their lead times, days, costs and minimums are typed."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QPushButton, QWidget

from engine.buying.supplier_table import SupplierRow
from engine.buying.suppliers import SUPPLIER_COLUMNS
from engine.core.language import tr

from ...numbers import from_text, local, to_text
from ...tables import TableView
from ...theme import icon
from ...widgets import Label, row, scrolling, stack, styled


class SuppliersPage(QWidget):
    edited = Signal(object)
    """New values, by supplier and column."""

    def __init__(self) -> None:
        super().__init__()
        self.table, self.hint, self.today = TableView(tr("Suppliers"), editable=True), Label(role="quiet"), Label()
        self.import_button = QPushButton(icon("import"), tr("Import a table of s&uppliers…"))
        self._known: list[list[str]] = []
        self._shown: tuple[Sequence[str], Sequence[str]] = (), ()
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.setTabKeyNavigation(False)
        self.today.setAlignment(Qt.AlignmentFlag.AlignTop)
        area = scrolling()
        area.setWidget(styled(self.today, "clear"))
        column = stack(self, row(self.hint, self.import_button, wide=0), self.table, area)
        column.setContentsMargins(8, 8, 8, 8)
        column.setSpacing(8)
        column.setStretch(1, 3)
        column.setStretch(2, 2)
        self.table.cells.edited.connect(self._report)

    def fill(self, titles: Sequence[str], rows: Sequence[SupplierRow]) -> None:
        self.hint.setText(
            tr("Type in the table. Days are written as “Tue, Fri”. An empty cell takes the value for all items.")
            if rows
            else tr(
                "No item has a supplier yet. Add an item list that names them, or type them under “Costs and limits”."
            )
        )
        names, texts = [each.name for each in rows], [[*map(to_text, each.values)] for each in rows]
        lines = (each.today if each.name in each.today else f"{each.name}: {each.today}" for each in rows if each.today)
        self.today.setText(local("\n".join(lines)))
        cells = self.table.cells
        cells.faults = {(at, 0): each.today for at, each in enumerate(rows) if each.faulty}
        if (titles, names) != self._shown:
            self._shown, cells.row_names = (titles, names), names
            cells.fill([title.replace(" (", "\n(") for title in titles], texts)
        cells.rows, self._known = texts, [list(each) for each in texts]
        self.table.viewport().update()

    def _report(self) -> None:
        edits: dict[str, dict[str, Any]] = {}
        for name, known, typed in zip(self._shown[1], self._known, self.table.cells.rows, strict=False):
            for key, old, new in zip(SUPPLIER_COLUMNS, known, typed, strict=True):
                if new != old:
                    edits.setdefault(name, {})[key] = new.strip() or None if key.endswith("days") else from_text(new)
        self._known = [list(each) for each in self.table.cells.rows]
        if edits:
            self.edited.emit(edits)
