"""What is special to the item list's tab: its table of items, and the second table that gives their parameters."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import ClassVar

from PySide6.QtWidgets import QPushButton

from engine.buying.catalogue import Catalogue
from engine.buying.forecast_plan import ForecastPlan
from engine.buying.open_orders import OpenOrder
from engine.buying.parameters import ItemTable, column_titles
from engine.buying.result import ItemListResult
from engine.buying.side_tables import read_open_orders
from engine.core.language import tr
from engine.core.model import AnyModel
from engine.core.progress import Progress
from engine.project.export import write_table
from engine.project.items import open_item
from engine.project.scenario import Scenario

from ...dialogs import choose_table, choose_target
from ...plots.handles import Gesture
from ...widgets import Fold, Label, fault_in_words, hidden_label, tooltip
from ...worker import Worker
from ..base import ModelTab
from ..marks import MarksEditor
from .page import ItemsPage


class ItemsTab(ModelTab):
    editors: ClassVar = {"marks": partial(MarksEditor, by_item=True)}

    def __init__(self, model: AnyModel) -> None:
        self.items = ItemsPage()
        super().__init__(model, self.items)
        self.table_button, self.drop_button = (
            QPushButton(tr("Open a table of ite&ms…")),
            QPushButton(tr("Stop using the table")),
        )
        hint = tr(
            "A column of items, and any of: {column_titles}. An empty cell takes the value above.",
            column_titles=column_titles(),
        )
        self.table_error, self.order_notes = hidden_label("error"), hidden_label("quiet")
        self.orders_button = QPushButton(tr("Open a table of open o&rders…"))
        self.orders_button.setToolTip(tooltip(tr("It needs the columns Item, Quantity and Due.")))
        self.form.append(
            Fold(
                tr("By item"),
                Label(hint, "quiet"),
                self.table_button,
                self.drop_button,
                self.orders_button,
                self.order_notes,
                self.table_error,
            )
        )
        self.order_reader, self.exporter, self.opener = (Worker(self) for _ in range(3))
        self.table_button.clicked.connect(self._choose_item_table)
        self.drop_button.clicked.connect(lambda: self._use_item_table(None))
        self.order_reader.failed.connect(lambda error: self.table_error.show_text(fault_in_words(error)))
        self.exporter.finished.connect(self.items.tally.setText)
        for worker in (self.exporter, self.opener):
            worker.failed.connect(lambda error: self.answer.notes.show_text(fault_in_words(error)))
        self.items.open_wanted.connect(self._open)
        self.items.details.sheet.gestured.connect(self.follow)
        self.opener.finished.connect(self.handed_over)
        self.orders_button.clicked.connect(self._choose_orders)
        self.order_reader.finished.connect(self._use_orders)
        self.items.export_button.clicked.connect(self._choose_export)

    def load(self, scenario: Scenario) -> None:
        super().load(scenario)
        catalogue = scenario.history if isinstance(scenario.history, Catalogue) else None
        self.drop_button.setVisible(bool(catalogue and catalogue.by_item))
        self.table_button.setEnabled(bool(catalogue))

    def show_result(self, result: ItemListResult) -> None:
        self.items.fill(result, self.scenario.unit_names)

    def open_item_table(self, path: Path) -> None:
        from ...importer.items import ItemTableDialog

        dialog = ItemTableDialog(path, Catalogue.parse(self.scenario.history).calendar.data, self)
        dialog.accepted.connect(lambda: self._use_item_table(dialog.by_item))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def export(self, path: Path) -> None:
        """The rows on show, in their order."""
        rows = self.items.table.rows_on_show()

        def job(progress: Progress) -> str:
            write_table(path, rows, progress)
            return tr("{count:,} exported to {name}", count=len(rows) - 1, name=path.name)

        self.exporter.start(job)

    def _use_item_table(self, by_item: ItemTable | None) -> None:
        self.table_error.show_text("")
        self.drop_button.setVisible(by_item is not None)
        keys = tuple(key for key in self.scenario.example_keys if key != "by_item")
        self.edit(history=replace(Catalogue.parse(self.scenario.history), by_item=by_item), example_keys=keys)

    def _choose_item_table(self) -> None:
        if path := choose_table(self, tr("Open a table of items")):
            self.open_item_table(path)

    def _choose_export(self) -> None:
        if path := choose_target(self, tr("Export the plan"), {".xlsx": tr("Workbook"), ".csv": "CSV"}, "plan"):
            self.export(path)

    def follow(self, gesture: Gesture) -> None:
        if isinstance(plan := self.result.plan, ForecastPlan):
            item = plan.items[self.items.table.index].name
            self.form.editor("marks").follow(gesture, plan.forecasts.timeline, plan.forecasts.count, item)

    def open_orders(self, path: Path) -> None:
        self.order_reader.start(lambda progress: read_open_orders(path, None, progress))

    def _use_orders(self, found: tuple[list[OpenOrder], list[str]]) -> None:
        orders, notes = found
        self.table_error.show_text("")
        self.order_notes.show_text(" ".join([tr("Open orders read: {count:,}.", count=len(orders)), *notes]))
        rows = [{"item": item, "quantity": quantity, "due": str(due)} for item, quantity, due in orders]
        self.form.enter({"open_orders": rows or None, "demand_from": "forecast"})

    def _choose_orders(self) -> None:
        if path := choose_table(self, tr("Open a table of open orders")):
            self.open_orders(path)

    def _open(self, index: int, model: str) -> None:
        self.opener.start(partial(open_item, self.scenario, self.result, index, model))
