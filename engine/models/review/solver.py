"""The best reorder point and order quantity.

With G(y) = h·E(y − D)⁺ + p·E(D − y)⁺, the cost per period is (K·λ + the sum or integral of G over the positions) / Q.
G is convex, so the best positions are those at which G is below the least cost (Federgruen and Zheng).
"""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.document import Money, Share
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import in_unit, number
from ...core.units import Units
from ...demand.flow import least_that
from .inputs import ReviewInputs
from .lead_time import LeadTimeDemand, Stock, lead_time_demand


class Policy(NamedTuple):
    """A reorder point and an order quantity, with what they lead to."""

    reorder_point: float
    quantity: float
    stock: Stock
    cycle_service: float
    cost: float


@dataclass(frozen=True)
class ReviewResult(Result[ReviewInputs]):
    inputs: ReviewInputs
    total: LeadTimeDemand
    policy: Policy
    notes: tuple[str, ...] = ()

    @property
    def safety_stock(self) -> float:
        return self.policy.reorder_point - self.total.mean

    def headline(self, units: Units) -> str:
        return tr(
            "Order {quantity} whenever the stock on hand and on order falls to {level}.",
            quantity=in_unit(self.policy.quantity, units.named_goods),
            level=number(self.policy.reorder_point),
        )

    def figures(self, units: Units) -> list[Figure]:
        policy, cost = self.policy, Money(self.policy.cost, units.money)
        remark = "" if self.inputs.shortage_cost else tr("orders and holding")
        safety = tr("The reorder point, less the mean demand in a lead time.")
        services = {"fill_rate": policy.stock.fill_rate, "cycle_service": policy.cycle_service}
        return [
            Figure("average_cost", tr("Cost"), cost, basis=units.per_period, remark=remark),
            Figure("reorder_point", tr("Reorder point"), self._amount(policy.reorder_point), units.goods, tile=False),
            Figure("order_quantity", tr("Order quantity"), self._amount(policy.quantity), units.goods, tile=False),
            Figure("safety_stock", tr("Safety stock"), self.safety_stock, units.goods, meaning=safety),
            *(
                Figure(key, ReviewInputs.title_of(key), Share(value), meaning=ReviewInputs.meaning_of(key))
                for key, value in services.items()
            ),
        ]

    def details(self) -> dict[str, Any]:
        return {"mean_stock": self.policy.stock.on_hand, "mean_backorders": self.policy.stock.backorders}

    def _amount(self, amount: float) -> float:
        return round(amount) if self.inputs.whole else amount


def solve_review(inputs: ReviewInputs, progress: Progress = silent) -> ReviewResult:
    progress(0)
    total, quantity = lead_time_demand(inputs), usual_quantity(inputs)
    if inputs.cycle_service:
        pair = total.quantile(inputs.cycle_service), quantity
    elif inputs.fill_rate:
        pair = point_for_fill_rate(inputs, total, quantity, inputs.fill_rate), quantity
    elif inputs.order_quantity:
        pair = point_for_fill_rate(inputs, total, quantity, critical_ratio(inputs)) - inputs.whole, quantity
    else:
        pair = _best_whole_pair(inputs, total) if inputs.whole else _best_pair(inputs, total)
    often_negative = not inputs.whole and total.sd > total.mean / 2
    note = tr("Demand in a lead time varies so much that a normal distribution is a rough fit: it can be negative.")
    return ReviewResult(inputs, total, policy_of(inputs, total, *pair), (note,) * often_negative)


def policy_of(inputs: ReviewInputs, total: LeadTimeDemand, reorder_point: float, quantity: float) -> Policy:
    stock = total.stock(reorder_point, quantity)
    cost = inputs.order_cost * inputs.demand.mean / quantity + inputs.holding_cost * stock.on_hand
    cost += (inputs.shortage_cost or 0) * stock.backorders
    return Policy(reorder_point, quantity, stock, total.at_most(reorder_point), cost)


def cost_of_plan(result: ReviewResult, inputs: ReviewInputs, progress: Progress) -> float:
    """Return the cost of a result's reorder point and quantity under other inputs."""
    return policy_of(inputs, lead_time_demand(inputs), *result.policy[:2]).cost


def usual_quantity(inputs: ReviewInputs) -> float:
    """Return the quantity that is given, or else the EOQ."""
    return inputs.order_quantity or (max(round(inputs.eoq), 1) if inputs.whole else inputs.eoq)


def critical_ratio(inputs: ReviewInputs) -> float:
    """Return p / (p + h). The cheapest reorder point has this fill rate or, in whole units, lies just below it."""
    return 1 - inputs.holding_cost / (inputs.holding_cost + (inputs.shortage_cost or 0))


def point_for_fill_rate(inputs: ReviewInputs, total: LeadTimeDemand, quantity: float, target: float) -> float:
    level, unit = total.quantile(target), float(inputs.whole)

    def is_enough(point: float) -> bool:
        return total.stock(point, quantity).fill_rate >= target - 1e-13

    return least_that(is_enough, level - quantity, level + unit, inputs.whole)


def position_cost(inputs: ReviewInputs, total: LeadTimeDemand, levels: Floats) -> Floats:
    """Return G."""
    return inputs.holding_cost * total.held(levels) + (inputs.shortage_cost or 0) * total.owed(levels)


def cheapest_positions(inputs: ReviewInputs, total: LeadTimeDemand) -> tuple[Floats, Floats]:
    """Return whole positions in order of G, and the cost of using each with all before it, until past the best."""
    ratio = critical_ratio(inputs)
    reach = math.ceil(inputs.eoq / math.sqrt(ratio) + 3 * total.sd) + 4
    while True:
        levels = total.quantile(ratio) + np.arange(-reach, reach + 1.0)
        costs = position_cost(inputs, total, levels)
        order = np.argsort(costs, kind="stable")[: np.count_nonzero(costs <= min(costs[0], costs[-1]))]
        averages = (inputs.order_cost * inputs.demand.mean + costs[order].cumsum()) / np.arange(1, len(order) + 1)
        if averages.argmin() < len(order) - 1:
            return levels[order], averages
        reach *= 2


def _best_whole_pair(inputs: ReviewInputs, total: LeadTimeDemand) -> tuple[float, float]:
    positions, averages = cheapest_positions(inputs, total)
    quantity = int(averages.argmin()) + 1
    return float(positions[:quantity].min()) - 1, quantity


def _best_pair(inputs: ReviewInputs, total: LeadTimeDemand) -> tuple[float, float]:
    """Take the positions at which G is below the cost so far, and repeat. That is Dinkelbach's method."""
    ratio = critical_ratio(inputs)
    quantity, centre = inputs.eoq / math.sqrt(ratio), total.quantile(ratio)
    best = policy_of(inputs, total, point_for_fill_rate(inputs, total, quantity, ratio), quantity)
    for _ in range(60):
        # G is at least what it is for known demand, so it has passed the cost at these two levels.
        ends = total.mean + best.cost * np.array([-1 / (inputs.shortage_cost or 1), 1 / inputs.holding_cost])
        low, high = _crossings(inputs, total, centre, ends, best.cost)
        if high <= low:
            break
        found = policy_of(inputs, total, low, high - low)
        settled = found.cost >= best.cost * (1 - 1e-14)
        best = found if found.cost <= best.cost * (1 + 1e-12) else best
        if settled:
            break
    return best[:2]


def _crossings(inputs: ReviewInputs, total: LeadTimeDemand, centre: float, ends: Floats, cost: float) -> list[float]:
    """Return where G meets a cost on each side of its minimum, by Newton's method from beyond."""
    holding, both = inputs.holding_cost, inputs.holding_cost + (inputs.shortage_cost or 0)
    for _ in range(80):
        slopes = np.array([holding - both * (1 - total.at_most(level)) for level in ends])
        excess = position_cost(inputs, total, ends) - cost
        moving = (excess > 1e-14 * cost) & (slopes * [-1, 1] > 0)
        if not moving.any():
            break
        ends = ends - np.divide(excess, slopes, out=np.zeros(2), where=moving)
    return [min(float(ends[0]), centre), max(float(ends[1]), centre)]
