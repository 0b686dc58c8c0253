"""Wagner and Whitin's optimal lots.

Some optimal plan orders only when the stock is 0. With F(t) the least cost of the first t periods,

    F(t) = min over i ≤ t of  F(i − 1) + K(i) + the cost of holding, from period i, the demand of periods i to t.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from operator import mul
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.document import Money
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import counted, in_unit, listed, nth_period
from ...core.units import Units
from .heuristics import HEURISTICS, lots
from .inputs import LotSizingInputs

_NAMED = 4  # orders in the headline


class LotPlan(NamedTuple):
    orders: list[float]
    closing_stock: list[float]
    ordering: float
    holding: float

    @property
    def cost(self) -> float:
        return self.ordering + self.holding

    @property
    def periods(self) -> list[int]:
        """The periods with an order, counted from 0."""
        return [period for period, quantity in enumerate(self.orders) if quantity]


@dataclass(frozen=True)
class LotSizingResult(Result[LotSizingInputs]):
    inputs: LotSizingInputs
    plan: LotPlan
    heuristics: Mapping[str, LotPlan]
    notes: tuple[str, ...] = ()

    def headline(self, units: Units) -> str:
        orders = [
            tr(
                "{quantity} in {period}",
                quantity=in_unit(self.plan.orders[period], "" if at else units.named_goods, 6),
                period=nth_period(period + 1, units.period).lower(),
            )
            for at, period in enumerate(self.plan.periods)
        ]
        return (
            tr("Order {orders}.", orders=listed(orders, _NAMED)) if orders else tr("There is no demand to order for.")
        )

    def figures(self, units: Units) -> list[Figure]:
        basis, plan = tr("over {periods}", periods=counted(len(self.inputs.demand), units.time)), self.plan
        return [
            Figure("total_cost", tr("Cost"), Money(plan.cost, units.money), basis=basis),
            Figure("order_count", tr("Number of orders"), len(plan.periods)),
            Figure("ordering_cost", tr("Cost of orders"), Money(plan.ordering, units.money), basis=basis),
            Figure("holding_cost", tr("Cost of holding"), Money(plan.holding, units.money), basis=basis),
        ]

    def details(self) -> dict[str, Any]:
        rules = {key: {"orders": plan.orders, "total_cost": plan.cost} for key, plan in self.heuristics.items()}
        return {"orders": self.plan.orders, "closing_stock": self.plan.closing_stock, "heuristics": rules}


def solve_lot_sizing(inputs: LotSizingInputs, progress: Progress = silent) -> LotSizingResult:
    last_orders = []
    for period, costs in enumerate(costs_by_last_order(inputs)):
        if period % 256 == 0:
            progress(period / len(inputs.demand))
        last_orders.append(int(costs.argmin()) if inputs.demand[period] else period)
    periods, end = [], len(last_orders)
    while end:
        periods.append(end := last_orders[end - 1])
    heuristics = {key: plan_for(inputs, lots(inputs, heuristic)) for key, heuristic in HEURISTICS.items()}
    return LotSizingResult(inputs, plan_for(inputs, periods), heuristics)


def costs_by_last_order(inputs: LotSizingInputs) -> Iterator[Floats]:
    """Yield, for each period, the least cost up to its end by the period of the last order. The array is reused."""
    costs, rates, least = np.zeros(len(inputs.demand)), np.zeros(len(inputs.demand)), 0.0
    periods = zip(inputs.demand, inputs.order_costs, inputs.holding_costs, strict=True)
    for count, (demand, order_cost, holding_cost) in enumerate(periods, start=1):
        open_costs, open_rates = costs[:count], rates[:count]
        open_costs[-1] = least + order_cost
        if demand:
            open_costs += demand * open_rates
            least = open_costs[open_costs.argmin()]
        yield open_costs
        open_rates += holding_cost


def plan_for(inputs: LotSizingInputs, periods: Sequence[int]) -> LotPlan:
    """Return the plan that orders in these periods, each time enough to last until the next."""
    orders, closing, needed = [0.0] * len(inputs.demand), [0.0] * len(inputs.demand), 0.0
    ordered, demand = {0, *periods}, inputs.demand
    for period in reversed(range(len(demand))):
        closing[period] = needed
        needed += demand[period]
        if period in ordered:
            orders[period], needed = needed, 0.0
    ordering, holding = sum(compress(inputs.order_costs, orders)), sum(map(mul, inputs.holding_costs, closing))
    return LotPlan(orders, closing, float(ordering), float(holding))


def cost_of_plan(result: LotSizingResult, inputs: LotSizingInputs, progress: Progress) -> float:
    """Return the cost of ordering in a result's periods under other inputs."""
    return plan_for(inputs, result.plan.periods).cost
