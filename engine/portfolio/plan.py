"""A stock rule for every item of a file."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..data.series import DataFile
from ..demand.history import Calendar
from ..demand.model import DemandLearner, ItemDemand
from ..errors import InputError
from ..progress import Progress, part, silent
from ..stock.inputs import StockInputs
from ..stock.result import StockResult
from ..stock.solver import solve_stock


@dataclass(frozen=True)
class ItemPlan:
    demand: ItemDemand
    result: StockResult

    def as_json(self) -> dict[str, Any]:
        answer = self.result.as_json()
        return {
            "name": self.demand.name,
            **answer,
            "weekdays": list(self.demand.fit.names),
            **self.demand.as_inputs(),
            "notes": [*self.demand.warnings, *answer["notes"]],
        }


@dataclass(frozen=True)
class Refusal:
    name: str
    error: InputError

    def as_json(self) -> dict[str, Any]:
        return {"name": self.name, "error": self.error.as_json()}


@dataclass(frozen=True)
class Plan:
    per: str
    items: tuple[ItemPlan | Refusal, ...]
    notes: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return {"per": self.per, "items": [item.as_json() for item in self.items], "notes": list(self.notes)}


def plan_items(
    data: DataFile, terms: Mapping[str, Any], per: str | None = None, closed_days: bool | None = None,
    progress: Progress = silent,
) -> Plan:  # fmt: skip
    """Fit each item and solve it for an endless horizon. `terms` are the stock inputs that all share."""
    shared = StockInputs.parse({"periods": None, "demand": {"kind": "exponential", "mean": 1}, **terms})
    learner = DemandLearner(Calendar(data, per, closed_days))
    items: list[ItemPlan | Refusal] = []
    for done, series in enumerate(data.series):
        stage = part(progress, done / len(data.series), (done + 1) / len(data.series))
        try:
            demand = learner.learn(series)
            items.append(ItemPlan(demand, solve_stock(shared.replaced(**demand.as_inputs()), stage)))
        except InputError as error:
            items.append(Refusal(series.name, error))
    return Plan(learner.calendar.per, tuple(items), (*data.notes, *learner.calendar.notes))
