"""The Stock tab: joins its form to its answer, and remembers where the inputs came from."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from engine.demand.imported import Imported
from engine.demand.model import ItemDemand, learn_demand
from engine.portfolio.plan import ItemPlan
from engine.project.file import Scenario
from engine.stock.inputs import StockInputs
from engine.stock.study import Study, study

from ...forms.numbers import local
from ...worker import Job
from ..base import ModelTab
from .answer import StockAnswer
from .form import StockForm

_NEEDED = ("holding_cost", "shortage_cost", "fill_rate")


class StockTab(ModelTab):
    learn = staticmethod(learn_demand)

    def __init__(self) -> None:
        self.form, self.answer = StockForm(), StockAnswer()
        super().__init__(self.form, self.answer)
        self._source = ""
        self._item: ItemDemand | None = None
        self._fitted: Any = None
        self._made_up: dict[str, Any] = {}
        self._made_up_units: dict[str, str] = {}
        self.form.edited.connect(self.refresh)
        self.form.import_button.clicked.connect(self.import_wanted)

    def load(self, scenario: Scenario, example: bool = False) -> None:
        self.form.set_values(scenario.values, scenario.units, scenario.period_names)
        self._source, self._item = scenario.caption, None
        self._made_up = self.form.values() if example else {}
        self._made_up_units = scenario.units if example else {}
        self.answer.period.set_value(0)
        self.refresh()

    def use_history(self, imported: Imported) -> None:
        """Take the demand from a history. What the user typed stays, and what only an example gave goes."""
        item, values = imported.fitted, self.form.values()
        kept = {k: v for k, v in values.items() if k in _NEEDED or k not in self._made_up or v != self._made_up[k]}
        units = {k: v for k, v in self.form.units.value().items() if v != self._made_up_units.get(k)}
        units |= imported.goods | {"period": item.per}
        if self._made_up_units:
            self.form.set_values(kept | item.as_inputs(), units, item.fit.names)
        else:
            self.form.set_demand(item.as_inputs(), units, item.fit.names)
        self._made_up = {name: value for name, value in self._made_up.items() if name in _NEEDED}
        self._made_up_units = {}
        self._show_fitted(item, imported.file_name)
        holding = self.form.numbers["holding_cost"].line
        holding.setFocus()
        holding.selectAll()

    def open_item(self, item: ItemPlan, file_name: str, units: Mapping[str, str]) -> None:
        terms = {key: value for key, value in item.terms.items() if key in StockInputs.model_fields}
        self.form.set_values(terms | item.demand.as_inputs(), units, item.demand.fit.names)
        self._made_up, self._made_up_units = {}, {}
        self._show_fitted(item.demand, file_name)

    def _show_fitted(self, item: ItemDemand, file_name: str) -> None:
        self._source, self._item, self._fitted = f"{item.name}, from {file_name}.", item, self.form.demand.value()
        self.answer.period.set_value(0)
        self.refresh()

    def job(self) -> Job:
        return partial(study, StockInputs.parse(self.form.values()), self._item.fit.samples if self._item else ())

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.form.show_errors(faults)

    def show_answer(self, answer: Study) -> None:
        values, source = self.form.values(), self._source
        warnings: list[str] = []
        if self._item and values["demand"] == self._fitted:
            source += f" {local(self._item.summary)}"
            warnings += self._item.warnings
        elif self._item:
            source += " The law has been edited since the fit."
        if self._item and self._made_up and all(values.get(k) == v for k, v in self._made_up.items()):
            warnings.insert(0, "The holding and shortage costs are still the example's made-up ones. Type your own.")
        self.answer.source.show_text(source)
        self.answer.fill(answer, self.form.units.value(), self.form.demand.names, "fill_rate" in values, warnings)
