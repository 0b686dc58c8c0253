"""The Items tab: a rule for every item of a history."""

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from engine.buying.catalogue import Catalogue
from engine.buying.parameters import ItemTable, read_item_table
from engine.buying.plan import ItemPlan, Plan, check_parameters, plan_items, with_backtest
from engine.buying.table import PlanTable, plan_table
from engine.core.language import tr
from engine.core.progress import Progress
from engine.core.text import noun
from engine.demand.history import Calendar
from engine.demand.imported import Imported
from engine.demand.model import learn_demand
from engine.models.stock.inputs import StockInputs
from engine.project.export import write_table
from engine.project.scenario import ITEMS, Scenario, stock_scenario

from ...dialogs import choose_table, choose_target
from ...theme import fault_in_words
from ...worker import Job, Worker
from ..base import ModelTab
from .answer import ItemsAnswer
from .form import ItemsForm

_NEEDED = ("holding_cost", "shortage_cost")
_QUICK_BACKTEST = 200  # items; a backtest doubles the wait


class _Planned(NamedTuple):
    plan: Plan
    table: PlanTable
    backtest_due: bool


def _plan(calendar: Calendar, parameters: Any, by_item: ItemTable | None, test: bool, progress: Progress) -> _Planned:
    plan = plan_items(calendar, parameters, by_item, progress=progress)
    return _Planned(plan, plan_table(plan, test), test)


def _backtest(plan: Plan, progress: Progress) -> _Planned:
    plan = with_backtest(plan, progress)
    return _Planned(plan, plan_table(plan), False)


class ItemsTab(ModelTab):
    learn = staticmethod(learn_demand)

    def __init__(self) -> None:
        self.form, self.answer = ItemsForm(), ItemsAnswer()
        super().__init__(self.form, self.answer)
        self.table_reader, self.exporter = Worker(self), Worker(self)
        self.form.table_button.clicked.connect(self._choose_item_table)
        self.form.drop_button.clicked.connect(lambda: self._use_item_table(None))
        self.table_reader.finished.connect(self._use_item_table)
        self.table_reader.failed.connect(lambda error: self.form.table_error.show_text(fault_in_words(error)))
        self.exporter.finished.connect(self.answer.count.setText)
        self.exporter.failed.connect(lambda error: self.answer.status.show_text(fault_in_words(error)))
        self.answer.table.opened.connect(self._open)
        self.answer.export_button.clicked.connect(self._choose_export)

    def load(self, scenario: Scenario) -> None:
        self.form.set_values(scenario.values, scenario.units)
        catalogue = scenario.history if isinstance(scenario.history, Catalogue) else None
        self.form.drop_button.setVisible(bool(catalogue and catalogue.by_item))
        self.form.table_button.setEnabled(bool(catalogue))
        self.form.show_period(catalogue.calendar.per if catalogue else "period")

    def typed(self) -> dict[str, Any]:
        return super().typed() | {"inputs": self.form.values() | {"backtest": self.form.backtest.isChecked()}}

    def with_history(self, imported: Imported) -> Scenario:
        old, calendar = self.scenario, imported.calendar
        own_table = isinstance(old.history, Catalogue) and "by_item" not in old.made_up
        inputs = old.own(*_NEEDED) | {"backtest": len(calendar.data.series) <= _QUICK_BACKTEST}
        note = tr("From {file_name}, by {period}.", file_name=imported.file_name, period=noun(calendar.per))
        self.answer.table.index = 0
        self.answer.search.clear()
        return Scenario(
            tr("Items"), ITEMS, inputs, old.own_units | imported.goods, note=note,
            history=Catalogue(calendar, old.history.by_item if own_table else None),
            made_up=tuple(key for key in old.made_up if key in _NEEDED),
        )  # fmt: skip

    def open_item_table(self, path: Path) -> None:
        self.table_reader.start(partial(read_item_table, path))

    def export(self, path: Path) -> None:
        """The rows on show, in their order."""
        rows = self.answer.table.rows_on_show()

        def job(progress: Progress) -> str:
            write_table(path, rows, progress)
            return tr("{count:,} exported to {name}", count=len(rows) - 1, name=path.name)

        self.exporter.start(job)

    def job(self) -> Job:
        check_parameters(parameters := self.form.values())
        catalogue = Catalogue.parse(self.scenario.history)
        return partial(_plan, catalogue.calendar, parameters, catalogue.by_item, self.form.backtest.isChecked())

    def sequel(self, answer: _Planned) -> Job | None:
        return partial(_backtest, answer.plan) if answer.backtest_due else None

    def show_answer(self, answer: _Planned) -> None:
        warnings = [] if self.scenario.history.by_item else self.made_up_warning(StockInputs, *_NEEDED)
        self.answer.fill(*answer, self.form.unit_names(), warnings)

    def _use_item_table(self, by_item: ItemTable | None) -> None:
        self.form.table_error.show_text("")
        self.form.drop_button.setVisible(by_item is not None)
        made_up = tuple(key for key in self.scenario.made_up if key != "by_item")
        self.edit(history=Catalogue(self.scenario.history.calendar, by_item), made_up=made_up)

    def _choose_item_table(self) -> None:
        if path := choose_table(self, tr("Open a table of items")):
            self.open_item_table(path)

    def _choose_export(self) -> None:
        if path := choose_target(self, tr("Export the plan"), {".xlsx": tr("Workbook"), ".csv": "CSV"}, "plan"):
            self.export(path)

    def _open(self, index: int) -> None:
        plan = self.answer.plan
        if plan and isinstance(item := plan.items[index], ItemPlan):
            self.handed_over.emit(
                stock_scenario(
                    item.demand, plan.calendar.data.name, {**item.parameters, "periods": None}, self.form.units.typed()
                )
            )
