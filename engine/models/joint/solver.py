"""The base cycle T, and the multiple m of it at which each item is ordered.

    cost(T, m) = A/T + B·T/2,   with A = K + Σ k/m and B = Σ h·D·m,   least at T = √(2A/B), where it is √(2AB).

For a given T each item has its own best multiple, which steps up as T falls. The search visits every step, from the
longest cycle that can be optimal down to where K/T alone rules out a better plan. That makes it exact.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.document import Money
from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import counted, number
from ...core.units import Units
from ...core.worked import compared
from .inputs import JointInputs

MAX_MULTIPLE = 10_000


class Schedule(NamedTuple):
    multiples: list[int]
    cycle_time: float
    cost: float


class Costs:
    """The inputs as arrays."""

    def __init__(self, inputs: JointInputs) -> None:
        self.shared = inputs.order_cost
        self.lines = np.array([item.order_cost for item in inputs.items])
        self.rates = np.array([item.holding_cost * item.demand_rate for item in inputs.items])
        self.own_cycles = np.sqrt(2 * self.lines / self.rates)
        """Each item's best cycle if the shared cost were 0."""

    def sums(self, multiples: Floats | Sequence[int]) -> tuple[float, float]:
        """Return A and B."""
        return self.shared + float((self.lines / multiples).sum()), float(self.rates @ multiples)

    def schedule(self, multiples: Floats | Sequence[int], cycle: float | None = None) -> Schedule:
        fixed, holding = self.sums(multiples)
        cycle = cycle or math.sqrt(2 * fixed / holding)
        return Schedule([int(each) for each in multiples], cycle, fixed / cycle + holding * cycle / 2)

    def multiples_at(self, cycle: float) -> Floats:
        """Return each item's best multiple of a cycle: the least m with m·(m + 1) ≥ (its own cycle / T)²."""
        return np.asarray(np.maximum(np.ceil(np.sqrt(0.25 + (self.own_cycles / cycle) ** 2) - 0.5), 1))

    def silver_ratios(self) -> Floats:
        """Return the multiples of Silver's heuristic, before they are rounded."""
        first = self.own_cycles.argmin()
        return np.asarray(self.own_cycles / math.sqrt(2 * (self.shared + self.lines[first]) / self.rates[first]))

    def alone(self) -> Floats:
        """Return each item's cost if it pays the shared cost by itself."""
        return np.asarray(np.sqrt(2 * (self.shared + self.lines) * self.rates))


@dataclass(frozen=True)
class JointResult(Result[JointInputs]):
    inputs: JointInputs
    schedule: Schedule
    silver: Schedule
    alone: float
    notes: tuple[str, ...] = ()

    @property
    def quantities(self) -> list[float]:
        pairs = zip(self.inputs.items, self.schedule.multiples, strict=True)
        return [item.demand_rate * multiple * self.schedule.cycle_time for item, multiple in pairs]

    def headline(self, units: Units) -> str:
        multiples = self.schedule.multiples
        return tr(
            "Order every {span}, with all items each time."
            if max(multiples) == 1
            else "Order every {span}, with {always} of the {count} items each time and the others less often.",
            span=counted(number(self.schedule.cycle_time, 3), units.time),
            always=multiples.count(1),
            count=len(multiples),
        )

    def figures(self, units: Units) -> list[Figure]:
        least, basis = self.schedule.cost, units.per_period
        others = {
            "alone_cost": (tr("Each item alone"), self.alone),
            "silver_cost": (tr("Silver's heuristic"), self.silver.cost),
        }
        return [
            Figure("average_cost", tr("Cost"), Money(least, units.money), basis=basis),
            Figure("cycle_time", tr("Base cycle"), self.schedule.cycle_time, units.periods),
            *(
                Figure(key, label, Money(cost, units.money), remark=compared(cost, least))
                for key, (label, cost) in others.items()
            ),
        ]

    def details(self) -> dict[str, Any]:
        silver = {"multiples": self.silver.multiples, "cycle_time": self.silver.cycle_time}
        return {"multiples": self.schedule.multiples, "order_quantities": self.quantities, "silver": silver}


def solve_joint(inputs: JointInputs, progress: Progress = silent) -> JointResult:
    costs = Costs(inputs)
    together = costs.schedule([1] * len(inputs.items))
    floor, cycle = float(costs.own_cycles @ costs.rates), together.cycle_time
    silver = costs.schedule(np.maximum(np.floor(costs.silver_ratios() + 0.5), 1))
    best = min(together, silver, key=lambda schedule: schedule.cost)
    progress(0)
    # No item costs less than on its own cycle, and at an optimum the orders are half of the cost.
    while cycle > (shortest := costs.shared / max(min(best.cost - floor, best.cost / 2), 1e-15 * best.cost)):
        progress(0.5)
        longest, cycle = cycle, max(cycle / 2, shortest)
        best = min(best, _best_between(costs, cycle, longest), key=lambda schedule: schedule.cost)
    return JointResult(inputs, best, silver, float(costs.alone().sum()))


def cost_of_plan(result: JointResult, inputs: JointInputs, progress: Progress) -> float:
    """Return the cost of a result's schedule under other inputs."""
    return Costs(inputs).schedule(*result.schedule[:2]).cost


def _best_between(costs: Costs, shortest: float, longest: float) -> Schedule:
    first, last = costs.multiples_at(longest), costs.multiples_at(shortest)
    if last.max() > MAX_MULTIPLE:
        message = tr(
            "This item might be ordered less than once in {most:,} cycles. Plan it by itself.", most=MAX_MULTIPLE
        )
        raise InputError(f"items.{last.argmax()}.demand_rate", message)
    items = np.repeat(np.arange(len(first)), (last - first).astype(int))
    before = np.concatenate([np.arange(low, high) for low, high in zip(first, last, strict=True)])
    order = np.argsort(-costs.own_cycles[items] / np.sqrt(before * (before + 1)), kind="stable")
    items, before, (fixed, holding) = items[order], before[order], costs.sums(first)
    products = (fixed - np.cumsum(costs.lines[items] / (before * (before + 1)))) * (
        holding + costs.rates[items].cumsum()
    )
    steps = int(np.append(fixed * holding, products).argmin())
    return costs.schedule(first + np.bincount(items[:steps], minlength=len(first)))
