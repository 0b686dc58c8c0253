"""The Stock tab: joins its form to its answer, and remembers where the inputs came from."""

from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QTimer

from engine.demand.imported import Imported
from engine.demand.model import learn_demand
from engine.demand.stored import StoredHistory
from engine.models.stock.inputs import StockInputs
from engine.models.stock.study import Study, study
from engine.project.scenario import Scenario, stock_scenario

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
        self._history: StoredHistory | None = None

    def load(self, scenario: Scenario) -> None:
        self.form.set_values(scenario.values, scenario.units, scenario.period_names)
        self._history = StoredHistory.of(scenario.history)
        self.answer.period.set_value(0)

    def typed(self) -> dict[str, Any]:
        return super().typed() | {"period_names": tuple(self.form.demand.names)}

    def with_history(self, imported: Imported) -> Scenario:
        old, holding = self.scenario, self.form.numbers["holding_cost"].line
        QTimer.singleShot(0, holding, lambda: (holding.setFocus(), holding.selectAll()))
        scenario = stock_scenario(
            imported.fitted, imported.file_name, {"periods": None} | old.own(*_NEEDED), old.own_units | imported.goods
        )
        return scenario.edited(made_up=tuple(key for key in old.made_up if key in _NEEDED))

    def job(self) -> Job:
        samples = (self._history.samples or [self._history.amounts]) if self._history else ()
        return partial(study, StockInputs.parse(self.form.values()), tuple(map(np.array, samples)))

    def show_answer(self, answer: Study) -> None:
        values, warnings = self.form.values(), self.made_up_warning(StockInputs, *_NEEDED)
        if self._history:
            warnings += self.show_fit(self._history, edited=values["demand"] != self._history.fitted)
        self.answer.fill(answer, self.form.unit_names(), self.form.demand.names, "fill_rate" in values, warnings)
