"""What is special to the item list's tab: its table of items, and the second table that gives their parameters."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QPushButton

from engine.buying.catalogue import Catalogue
from engine.buying.model import ItemListResult
from engine.buying.parameters import ItemTable, column_titles, read_item_table
from engine.buying.plan import ItemPlan
from engine.core.language import tr
from engine.core.model import AnyModel
from engine.core.progress import Progress
from engine.models.stock.inputs import StockInputs
from engine.models.stock.model import with_demand
from engine.project.export import write_table
from engine.project.importing import fitted_scenario
from engine.project.scenario import Scenario

from ...dialogs import choose_table, choose_target
from ...widgets import Fold, Label, fault_in_words, hidden_label
from ...worker import Worker
from ..base import ModelTab
from .answer import ItemsPage


class ItemsTab(ModelTab):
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
        self.table_error = hidden_label("error")
        self.form.append(
            Fold(tr("By item"), Label(hint, "quiet"), self.table_button, self.drop_button, self.table_error)
        )
        self.table_reader, self.exporter = Worker(self), Worker(self)
        self.table_button.clicked.connect(self._choose_item_table)
        self.drop_button.clicked.connect(lambda: self._use_item_table(None))
        self.table_reader.finished.connect(self._use_item_table)
        self.table_reader.failed.connect(lambda error: self.table_error.show_text(fault_in_words(error)))
        self.exporter.finished.connect(self.items.tally.setText)
        self.exporter.failed.connect(lambda error: self.answer.status.show_text(fault_in_words(error)))
        self.items.table.opened.connect(self._open)
        self.items.export_button.clicked.connect(self._choose_export)

    def load(self, scenario: Scenario) -> None:
        super().load(scenario)
        catalogue = scenario.history if isinstance(scenario.history, Catalogue) else None
        self.drop_button.setVisible(bool(catalogue and catalogue.by_item))
        self.table_button.setEnabled(bool(catalogue))

    def show_result(self, result: ItemListResult) -> None:
        self.items.fill(result.plan, result.table, self.scenario.unit_names)

    def open_item_table(self, path: Path) -> None:
        self.table_reader.start(partial(read_item_table, path))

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

    def _open(self, index: int) -> None:
        plan = self.items.plan
        if plan and isinstance(item := plan.items[index], ItemPlan):
            parameters = {key: value for key, value in item.parameters.items() if key in StockInputs.model_fields}
            source = tr("From {file_name}.", file_name=plan.calendar.data.name)
            self.handed_over.emit(
                fitted_scenario(item.name, "stock", with_demand(item.demand, parameters), source, self.scenario.words)
            )
