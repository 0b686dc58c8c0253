"""What the warehouse model answers."""

from dataclasses import dataclass
from typing import Any

from ...core.document import Money
from ...core.language import tr
from ...core.result import Figure, Result
from ...core.text import money, plural
from ...core.units import Units
from .inputs import ROLES, WarehouseInputs
from .paper import Procedure
from .replay import ChainReplay, Shipment
from .schedule import shipments_made
from .wording import calendar, sentence


@dataclass(frozen=True)
class WarehouseResult(Result[WarehouseInputs]):
    inputs: WarehouseInputs
    plan: ChainReplay
    paper: Procedure
    capacity_savings: tuple[float | None, ...]
    """What one more unit of each capacity takes off the average cost; None if no plan is then cheapest."""
    notes: tuple[str, ...]
    unstepped: ChainReplay | None = None
    """The cheapest plan with any interval, if the interval was chosen in steps."""

    @property
    def average_cost(self) -> float:
        return self.plan.average_cost

    @property
    def deliveries(self) -> int:
        return self.plan.schedule.deliveries

    @property
    def interval(self) -> float:
        return self.plan.schedule.interval

    @property
    def refill_at(self) -> list[int]:
        return list(self.plan.schedule.refill_at)

    @property
    def horizon(self) -> float:
        return self.plan.horizon

    @property
    def step_cost(self) -> float | None:
        """What keeping the interval in steps adds to the average cost."""
        return max(self.average_cost - self.unstepped.average_cost, 0) if self.unstepped else None

    @property
    def provisional(self) -> bool:
        return not self.capacity_savings

    def headline(self, units: Units) -> str:
        return sentence(self.inputs, self.plan.schedule, self.horizon, money(self.average_cost, units.money))

    def figures(self, units: Units) -> list[Figure]:
        time, extra = self.inputs.time_unit, self.step_cost
        steps = Figure(
            "step_cost", tr("Cost over a free interval"), Money(extra or 0, units.money), basis=Units(time).per_period,
            tile=False,
        )  # fmt: skip
        return [
            Figure(
                "average_cost", tr("Average cost"), Money(self.average_cost, units.money),
                basis=Units(time).per_period, meaning=tr("Transport and holding, over the whole plan."),
            ),
            Figure("interval", tr("Interval"), self.interval, plural(time), tile=False),
            Figure("deliveries", tr("Deliveries"), self.deliveries, tile=False),
            Figure("refills", tr("Refills"), len(self.refill_at), tile=False),
            Figure("horizon", tr("The stock lasts"), self.horizon, plural(time), tile=False),
            *([] if extra is None else [steps]),
        ]  # fmt: skip

    def details(self) -> dict[str, Any]:
        time, stocks = self.plan.stocks
        paper = self.paper
        return {
            "refill_at": self.refill_at,
            "cost_split": self.plan.cost_split._asdict(),
            "binding": [ROLES[at] for at in self.plan.binding],
            "capacity_savings": list(self.capacity_savings),
            "shipments": list(map(self._shipment, self.plan.shipments, shipments_made(self.plan))),
            "stock_curves": {"time": time.tolist(), **dict(zip(ROLES, stocks.tolist(), strict=True))},
            "paper": {
                "start": list(paper.start),
                "start_cost": paper.start_cost,
                "steps": [step._asdict() for step in paper.steps],
                "finished": paper.finished,
                "average_cost": paper.average_cost,
                "best_cost": paper.best_cost,
            },
        }

    def _shipment(self, shipment: Shipment, made: Shipment) -> dict[str, Any]:
        time, source, _, quantity = shipment
        answer = {"time": time, "from": ROLES[source], "to": ROLES[source + 1], "quantity": quantity}
        answer["rounded_quantity"] = made.quantity
        day = calendar(self.inputs, time)
        return answer | ({"date": day.isoformat(timespec="minutes")} if day else {})
