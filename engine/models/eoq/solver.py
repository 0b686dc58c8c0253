"""The order quantity with the least cost per period.

A lot of Q builds up a swing of ρ·Q in the stock, where ρ = 1 − D/P, of which the lowest b units are backorders:

    cost(Q, b) = K·D/Q + c·D + (h·(ρQ − b)² + p·b²) / (2ρQ),   least at b = ρQ·h / (h + p).

Within one price tier an order costs A + c·Q, and the cost has one minimum. The optimum is the best of the tiers.
"""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

from ...core.document import Money
from ...core.language import tr
from ...core.progress import Progress, silent
from ...core.result import Figure, Result
from ...core.text import a_period, counted, in_unit, money, number
from ...core.units import Units
from .inputs import EoqInputs


class Tier(NamedTuple):
    """A range of order quantities with one price. In it an order of Q costs `surcharge` + `price`·Q."""

    start: float
    end: float
    price: float
    surcharge: float


class OrderPlan(NamedTuple):
    """An order quantity with its largest backorder, and the parts of its cost per period."""

    quantity: float
    backorder: float
    ordering: float
    holding: float
    shortage: float
    purchase: float

    @property
    def cost(self) -> float:
        return self.ordering + self.holding + self.shortage + self.purchase


@dataclass(frozen=True)
class EoqResult(Result[EoqInputs]):
    inputs: EoqInputs
    plan: OrderPlan
    by_tier: tuple[OrderPlan, ...]
    """The best plan within each price tier."""
    notes: tuple[str, ...] = ()

    @property
    def cycle_time(self) -> float:
        return self.plan.quantity / self.inputs.demand_rate

    @property
    def reorder_point(self) -> float:
        """The inventory position at which to order."""
        return self.inputs.demand_rate * self.inputs.lead_time - self.plan.backorder

    def headline(self, units: Units) -> str:
        quantity = in_unit(self.plan.quantity, units.named_goods, 3)
        pace = tr("every {span}", span=counted(number(self.cycle_time, 3), units.time))
        if self.cycle_time < 1:
            pace = tr(
                "{count} times {per_period}", count=number(1 / self.cycle_time, 2), per_period=a_period(units.time)
            )
        made = self.inputs.production_rate
        return tr(
            "Make {quantity} at a time, {pace}." if made else "Order {quantity} at a time, {pace}.",
            quantity=quantity,
            pace=pace,
        )

    def figures(self, units: Units) -> list[Figure]:
        plan, position = self.plan, tr("Order when the stock on hand and on order, less backorders, falls to this.")
        purchases = tr("with purchases of {amount}", amount=money(plan.purchase, units.money)) if plan.purchase else ""
        return [
            Figure("average_cost", tr("Cost"), Money(plan.cost, units.money), basis=units.per_period, remark=purchases),
            Figure("order_quantity", tr("Order quantity"), plan.quantity, units.goods),
            Figure("reorder_point", tr("Reorder point"), self.reorder_point, units.goods, meaning=position),
            Figure("cycle_time", tr("Time between orders"), self.cycle_time, units.periods),
            Figure("max_backorder", tr("Largest backorder"), plan.backorder, units.goods, tile=plan.backorder > 0),
        ]


def solve_eoq(inputs: EoqInputs, progress: Progress = silent) -> EoqResult:
    progress(0)
    best = tuple(plan_for(inputs, min(max(_optimum(inputs, tier), tier.start), tier.end)) for tier in tiers(inputs))
    return EoqResult(inputs, min(best, key=lambda plan: plan.cost), best)


def cost_of_plan(result: EoqResult, inputs: EoqInputs, progress: Progress) -> float:
    """Return the cost of a result's quantity and backorders under other inputs."""
    return plan_for(inputs, result.plan.quantity, result.plan.backorder).cost


def plan_for(inputs: EoqInputs, quantity: float, backorder: float | None = None) -> OrderPlan:
    """Return the costs of ordering this quantity, by default with the best backorders for it."""
    known = tiers(inputs)
    tier = known[bisect_right([each.start for each in known], quantity) - 1]
    holding, shortage = holding_cost(inputs, tier, quantity), inputs.backorder_cost or 0
    swing = swing_share(inputs) * quantity
    if backorder is None:
        owed, held = (swing * cost / (holding + shortage) for cost in (holding, shortage)) if shortage else (0.0, swing)
    else:
        owed, held = min(backorder, swing), max(swing - backorder, 0)
    return OrderPlan(
        quantity,
        owed,
        inputs.order_cost * inputs.demand_rate / quantity,
        holding * held**2 / (2 * swing),
        shortage * owed**2 / (2 * swing),
        (tier.price + tier.surcharge / quantity) * inputs.demand_rate,
    )


def tiers(inputs: EoqInputs) -> list[Tier]:
    if not (breaks := inputs.price_breaks):
        return [Tier(0, math.inf, inputs.purchase_cost or 0, 0)]
    found: list[Tier] = []
    for start, end, price in zip(breaks.start, (*breaks.start[1:], math.inf), breaks.price, strict=True):
        incremental = found and inputs.discount_kind == "incremental"
        found.append(
            Tier(start, end, price, found[-1].surcharge + (found[-1].price - price) * start if incremental else 0)
        )
    return found


def swing_share(inputs: EoqInputs) -> float:
    """Return ρ, the share of a lot that is not sold while the lot is being made."""
    return 1 - inputs.demand_rate / inputs.production_rate if inputs.production_rate else 1


def holding_cost(inputs: EoqInputs, tier: Tier, quantity: float = math.inf) -> float:
    """Return h. A holding rate is charged on the order's average price."""
    return inputs.holding_cost or (inputs.holding_rate or 0) * (tier.price + tier.surcharge / quantity)


def _optimum(inputs: EoqInputs, tier: Tier) -> float:
    """Return the quantity at which the cost has a slope of 0, if this tier's price held for any quantity."""
    fixed = 2 * (inputs.order_cost + tier.surcharge) * inputs.demand_rate / swing_share(inputs)
    marginal, shortage = holding_cost(inputs, tier), inputs.backorder_cost
    if not shortage:
        return math.sqrt(fixed / marginal)

    def slope(quantity: float) -> float:
        """Return the slope of Q·hp/(h + p), where h may itself fall with Q."""
        holding = holding_cost(inputs, tier, quantity)
        return shortage * (marginal * shortage + holding**2) / (holding + shortage) ** 2

    # Q²·slope rises with Q, and the slope lies between its value at the marginal h, and p.
    low, high = math.sqrt(fixed / shortage), math.sqrt(fixed / slope(math.inf))
    for _ in range(100):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if middle**2 * slope(middle) < fixed else (low, middle)
    return high
