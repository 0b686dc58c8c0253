"""The Items tab: a rule for every item of a history."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFileDialog

from engine.data.reader import read_data
from engine.demand.history import Calendar
from engine.demand.imported import Imported
from engine.demand.model import learn_demand
from engine.portfolio.plan import ItemPlan, Plan, check_terms, plan_items
from engine.portfolio.table import PlanTable, plan_table
from engine.portfolio.terms import ItemTerms, read_terms
from engine.progress import Progress
from engine.project.export import write_table

from ...forms.files import choose_table
from ...resources import EXAMPLES
from ...theme import fault_in_words
from ...worker import Job, Worker
from ..base import ModelTab
from .answer import ItemsAnswer
from .form import ItemsForm

_MADE_UP = {"holding_cost": 0.05, "shortage_cost": 1.0}
_MADE_UP_REST = {"order_cost": 6.0, "lead_time": 1.0}
_EXPORTS = {"Workbook (*.xlsx)": ".xlsx", "CSV (*.csv)": ".csv"}


def _plan(calendar: Calendar, terms: Any, by_item: ItemTerms | None, test: bool, progress: Progress) -> Any:
    plan = plan_items(calendar, terms, by_item, test, progress)
    return plan, plan_table(plan)


class ItemsTab(ModelTab):
    item_opened = Signal(object, str, object)
    learn = staticmethod(learn_demand)

    def __init__(self) -> None:
        self.form, self.answer = ItemsForm(), ItemsAnswer()
        super().__init__(self.form, self.answer)
        self.table_reader, self.exporter = Worker(self), Worker(self)
        self.form.edited.connect(self.refresh)
        self.form.import_button.clicked.connect(self.import_wanted)
        self.form.table_button.clicked.connect(self._choose_terms)
        self.form.drop_button.clicked.connect(lambda: self._use_terms(None))
        self.table_reader.finished.connect(self._use_terms)
        self.table_reader.failed.connect(lambda error: self.form.table_error.show_text(fault_in_words(error)))
        self.exporter.finished.connect(self.answer.count.setText)
        self.exporter.failed.connect(lambda error: self.answer.status.show_text(fault_in_words(error)))
        self.answer.table.opened.connect(self._open)
        self.answer.export_button.clicked.connect(self._choose_export)

        self._calendar, self._is_example = Calendar(read_data(EXAMPLES / "catalogue.csv")), True
        self._by_item: ItemTerms | None = read_terms(EXAMPLES / "catalogue-items.csv")
        self.form.set_values(_MADE_UP | _MADE_UP_REST, {"money": "€"})
        self.form.backtest.setChecked(True)
        self._use_terms(self._by_item)

    def use_history(self, imported: Imported) -> None:
        """What the user typed stays, and what only the example gave goes."""
        if self._is_example:
            typed = {key: value for key, value in self.form.values().items() if value != _MADE_UP_REST.get(key)}
            self.form.set_values(typed, imported.goods)
        if len(imported.calendar.data.series) > 200:
            self.form.backtest.setChecked(False)  # it doubles the wait
        by_item = None if self._by_item and self._by_item.name == "catalogue-items.csv" else self._by_item
        self._calendar, self._is_example = imported.calendar, False
        self.answer.table.place = 0
        self.answer.search.clear()
        self._use_terms(by_item)

    def open_terms(self, path: Path) -> None:
        self.table_reader.start(partial(read_terms, path))

    def export(self, path: Path) -> None:
        """The rows on show, in their order."""
        rows = self.answer.table.rows_on_show()

        def job(progress: Progress) -> str:
            write_table(path, rows)
            return f"{len(rows) - 1:,} exported to {path.name}"

        self.exporter.start(job)

    def job(self) -> Job:
        check_terms(terms := self.form.values())
        return partial(_plan, self._calendar, terms, self._by_item, self.form.backtest.isChecked())

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.form.show_errors(faults)

    def show_answer(self, answer: tuple[Plan, PlanTable]) -> None:
        source, warnings = f"From {self._calendar.data.name}, by {self._calendar.per}.", []
        if self._is_example:
            source = "Made-up example: the weekly sales of a hardware shop. Import your own."
        elif _MADE_UP.items() <= self.form.values().items() and not self._by_item:
            warnings.append("The holding and shortage costs are still the example's made-up ones. Type your own.")
        self.answer.source.show_text(source)
        self.answer.fill(*answer, self.form.unit_names(), warnings)

    def _use_terms(self, by_item: ItemTerms | None) -> None:
        self._by_item = by_item
        self.form.table_error.show_text("")
        self.form.drop_button.setVisible(by_item is not None)
        self.form.show_period(self._calendar.per)
        self.refresh()

    def _choose_terms(self) -> None:
        if path := choose_table(self, "Open a table of items"):
            self.open_terms(path)

    def _choose_export(self) -> None:
        dialog = QFileDialog(self, "Export the plan", "", ";;".join(_EXPORTS))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(".xlsx")
        dialog.selectFile("plan")
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(_EXPORTS[kind]))
        dialog.fileSelected.connect(lambda name: self.export(Path(name)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _open(self, place: int) -> None:
        plan = self.answer.plan
        if plan and isinstance(item := plan.items[place], ItemPlan):
            self.item_opened.emit(item, plan.calendar.data.name, dict(self.form.unit_names()))
