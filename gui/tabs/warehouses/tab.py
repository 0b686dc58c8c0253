"""The Warehouses tab: joins its form to its answer."""

from functools import partial

import numpy as np

from engine.core.errors import InputError
from engine.core.language import tr
from engine.demand.history import History
from engine.demand.imported import Imported
from engine.demand.stored import StoredHistory, stored
from engine.models.warehouses.fitting import fit_rate, learn_rate
from engine.models.warehouses.impossible import Impossible
from engine.models.warehouses.inputs import SCHEDULE_KEYS, WarehouseInputs
from engine.models.warehouses.study import Study, completed, study
from engine.project.scenario import Scenario

from ...worker import Job
from ..base import ModelTab
from .answer import WarehouseAnswer
from .form import WarehouseForm

_SIZES = ("capacities", "holding_costs", "transport_costs")


class WarehouseTab(ModelTab):
    learn = staticmethod(learn_rate)

    def __init__(self) -> None:
        self.form, self.answer = WarehouseForm(), WarehouseAnswer()
        super().__init__(self.form, self.answer)
        self._history: StoredHistory | None = None
        self.answer.curves.refills_moved.connect(self.form.fix)
        self.answer.steady_under(self.answer.curves.handles)

    def load(self, scenario: Scenario) -> None:
        self.form.set_values(scenario.values, scenario.units)
        self._history = history = StoredHistory.of(scenario.history)
        if history and any(history.amounts):
            fit = fit_rate(scenario.name, history.per, History(np.array(history.amounts)))
            self.form.rate.set_value(scenario.values.get("demand_rate"), fit.rates, fit.amounts)
            self.form.rate.show_span(0)

    def with_history(self, imported: Imported) -> Scenario:
        """A fixed schedule was for another rate, so it stays behind."""
        fit, old = imported.fitted, self.scenario
        rate = {"kind": fit.kind, **fit.rates[fit.kind]}
        inputs = {key: value for key, value in old.own(*_SIZES).items() if key not in SCHEDULE_KEYS}
        return Scenario(
            fit.name,
            "warehouses",
            inputs | {"demand_rate": rate, "time_unit": fit.per},
            old.own_units | imported.goods,
            note=tr("From {file_name}.", file_name=imported.file_name),
            history=stored(fit, rate),
            made_up=tuple(key for key in old.made_up if key in _SIZES),
        )

    def job(self) -> Job:
        return partial(study, WarehouseInputs.parse(self.form.values()))

    def sequel(self, answer: Study) -> Job | None:
        return None if answer.result.capacity_savings else partial(completed, answer)

    def show_answer(self, answer: Study) -> None:
        warnings = self.made_up_warning(WarehouseInputs, *_SIZES)
        if self._history:
            warnings += self.show_fit(self._history, edited=self.form.rate.value() != self._history.fitted)
        self.answer.fill(answer, self.form.unit_names(), warnings)
        self.form.rate.show_span(answer.result.horizon)

    def show_refusal(self, error: InputError) -> bool:
        """A whole schedule that runs dry is drawn, to show where."""
        values = self.form.values()
        whole = {"deliveries", "interval"} <= values.keys() and ("refill_at" in values or values.get("refills") == 0)
        if whole and isinstance(error, Impossible):
            self.answer.fill_attempt(WarehouseInputs.parse(values), error, self.form.unit_names())
            return True
        return False
