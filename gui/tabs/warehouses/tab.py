"""The Warehouses tab: joins its form to its answer."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from engine.demand.imported import Imported
from engine.errors import InputError
from engine.project.file import Scenario
from engine.warehouses.fitting import RateFit, learn_rate
from engine.warehouses.impossible import Impossible
from engine.warehouses.inputs import SCHEDULE_KEYS, WarehouseInputs
from engine.warehouses.study import Study, study

from ...forms.numbers import local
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
        self._source = ""
        self._fit: RateFit | None = None
        self._example: Scenario | None = None
        self.form.edited.connect(self.refresh)
        self.form.import_button.clicked.connect(self.import_wanted)
        self.answer.curves.refills_moved.connect(self.form.fix)
        self.answer.steady_under(self.answer.curves.handles)

    def load(self, scenario: Scenario, example: bool = False) -> None:
        self.form.set_values(scenario.values, scenario.units)
        self._source, self._fit = scenario.caption, None
        self._example = scenario if example else None
        self.refresh()

    def use_history(self, imported: Imported) -> None:
        """The example's limits and schedule were for another rate, so they go. What the user typed stays."""
        fit = imported.fitted
        if self._example and not self._fit:
            values, names = self.form.values(), self.form.units.value()
            kept = {k: v for k, v in values.items() if k in _SIZES or v != self._example.inputs.get(k)}
            self.form.set_values({k: v for k, v in kept.items() if k not in SCHEDULE_KEYS}, {})
            self.form.units.set_value(
                {key: name for key, name in names.items() if name != self._example.units.get(key)}
            )
        self.form.units.set_value({**self.form.units.value(), **imported.goods})
        self.form.rate.set_value({"kind": fit.kind, **fit.rates[fit.kind]}, fit.rates, fit.amounts)
        self.form.rate.show_span(0)
        self.form.time_unit.set_value(fit.per)
        self._source, self._fit = f"{fit.name}, from {imported.file_name}.", fit
        self.form.arrange()
        self.refresh()

    def job(self) -> Job:
        return partial(study, WarehouseInputs.parse(self.form.values()))

    def show_errors(self, faults: Mapping[str, str]) -> None:
        self.form.show_errors(faults)

    def show_answer(self, answer: Study) -> None:
        values, source = self.form.values(), self._source
        warnings: list[str] = []
        if fit := self._fit:
            fitted: dict[str, Any] = {"kind": fit.kind, **fit.rates[fit.kind]}
            source += f" {local(fit.summary)}" if values["demand_rate"] == fitted else " The rate is not the best fit."
            warnings += fit.warnings
            if self._example and all(values[key] == self._example.inputs[key] for key in _SIZES):
                warnings.insert(0, "The capacities and costs are still the example's made-up ones. Type your own.")
        self.answer.source.show_text(source)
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
