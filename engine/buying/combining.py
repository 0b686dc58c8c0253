"""From what each item wants to a purchase order for each supplier."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.language import tr
from ..core.text import money
from ..demand.timeline import Timeline, When
from .budget import within_budget
from .item_plans import ForecastItemPlan, tidy
from .joint import Contract, Decision, decide
from .needs import Needs, shortfall
from .plan import Refusal
from .purchase_orders import Line, PurchaseOrder, number_of, order_dates


@dataclass(frozen=True)
class Overrides:
    """What the buyer has decided about today's orders."""

    budget: float | None = None
    typed: Mapping[str, float] = field(default_factory=dict)
    """Quantities by item, which stand whatever the plan says."""
    placed: Sequence[PurchaseOrder] = ()
    """The orders that were placed today. They count against the budget, and their suppliers get no more."""


class Cut(NamedTuple):
    """What the budget left out."""

    value: float = 0
    risked: float = 0
    """The sales, at their price, that are expected to be missed for it before the following order could arrive."""


class Combined(NamedTuple):
    items: tuple[ForecastItemPlan | Refusal, ...]
    decisions: dict[str, Decision]
    cut: Cut


def combined(
    items: Sequence[ForecastItemPlan | Refusal], names: Mapping[str, int], whole: Sequence[bool], needs: Needs,
    contracts: Mapping[str, Contract], overrides: Overrides,
) -> Combined:  # fmt: skip
    """Return the items with today's orders: after the buyer's own, each supplier's cost and minimum, and the budget."""
    orders, causes = needs.order.copy(), np.zeros(len(items), dtype=object)
    finished = {order.supplier for order in overrides.placed}
    for index in np.flatnonzero(orders).tolist() if finished else ():
        if isinstance(each := items[index], ForecastItemPlan) and each.item.text("supplier") in finished:
            orders[index], causes[index] = 0, "placed"
    for name, quantity in overrides.typed.items():
        if name in names and isinstance(items[names[name]], ForecastItemPlan):
            orders[names[name]], causes[names[name]] = quantity, "typed"
    fixed, decisions = causes == "typed", {}
    for name, contract in contracts.items():
        if name not in finished:
            own, before = contract.items, orders[contract.items]
            decision = decisions[name] = decide(needs.take(own)._replace(order=before), contract, fixed[own])
            orders[own] = decision.orders
            causes[own[decision.orders > before + 1e-6]] = "topped_up"
            causes[own[decision.orders < before - 1e-6]] = "waiting"
    planned = orders
    if overrides.budget is not None:
        left = max(overrides.budget - sum(order.value for order in overrides.placed), 0)
        orders = within_budget(needs._replace(order=planned), left, list(contracts.values()), fixed)
        causes[orders < planned - 1e-6] = "budget"
    final = list(items)
    for index in np.flatnonzero(causes).tolist():
        each, cause = final[index], causes[index]
        assert isinstance(each, ForecastItemPlan)
        final[index] = replace(each, order_now=tidy(float(orders[index]), whole[index]), cause=cause)
    return Combined(tuple(final), decisions, _cut(final, needs, planned, orders))


def _cut(items: Sequence[ForecastItemPlan | Refusal], needs: Needs, planned: Floats, orders: Floats) -> Cut:
    rows = np.flatnonzero(orders < planned - 1e-6)
    own = needs.take(rows)
    stock = own.effective_position
    more, fewer = (shortfall(own.until_next, own.dispersion, stock + each[rows]) for each in (orders, planned))
    cut = (each.parameters for row in rows.tolist() if isinstance(each := items[row], ForecastItemPlan))
    prices = [each.price or each.unit_value or 0 for each in cut]
    return Cut(float((planned - orders) @ needs.cost), float((more - fewer) @ prices))


def purchase_orders(
    items: Sequence[ForecastItemPlan | Refusal], today: When, timeline: Timeline, placed: Sequence[PurchaseOrder]
) -> tuple[PurchaseOrder, ...]:
    """Return an order for each supplier that has a line, by name. Its number is the day, and a count within it."""
    lines: dict[str, list[tuple[When, Line]]] = {}
    for each in items:
        if isinstance(each, ForecastItemPlan) and each.order_now:
            day, due = order_dates(each.parameters, each.item.supplier, today, timeline)
            own, description = each.parameters, each.item.text("description")
            line = Line(each.name, each.order_now, own.unit_value, due, description, own.pack_size)
            lines.setdefault(each.item.text("supplier"), []).append((day, line))
    taken = {order.number for order in placed}
    numbers = (number for at in count(1) if (number := number_of(today, at)) not in taken)
    return tuple(
        PurchaseOrder(name, min(day for day, _ in lines[name]), tuple(line for _, line in lines[name]), next(numbers))
        for name in sorted(lines, key=lambda name: (not name, name.casefold()))
    )


def decision_in_words(name: str, decision: Decision, contract: Contract, currency: str = "") -> str:
    """Return why a supplier's order was raised or waits, or nothing if it is simply what its items want."""
    amounts = decision.wanted_value, contract.min_value, decision.waiting_cost, decision.ordering_cost
    wanted, least, waiting, ordering = (money(round(each, 2), currency) for each in amounts)
    if decision.verdict == "topped_up":
        return tr(
            "{name}: {wanted} was needed, and the units most worth having take it to the minimum of {least}.",
            name=name, wanted=wanted, least=least,
        )  # fmt: skip
    if decision.verdict == "small":
        return tr(
            "{name}: wait. {wanted} is below the minimum of {least}, and waiting is cheaper than topping up.",
            name=name, wanted=wanted, least=least,
        )  # fmt: skip
    if decision.verdict == "early" and decision.waiting_cost < 0.005:
        return tr(
            "{name}: wait. Its items will last, and a later order of more than {wanted} is cheaper.",
            name=name,
            wanted=wanted,
        )
    if decision.verdict == "early":
        return tr(
            "{name}: wait. Ordering {wanted} this early would cost {ordering}, and waiting risks {waiting}.",
            name=name, wanted=wanted, waiting=waiting, ordering=ordering,
        )  # fmt: skip
    if decision.verdict == "unreachable":
        return tr(
            "{name}: {wanted} is below the minimum of {least}, which the limits on its items do not let it reach.",
            name=name, wanted=wanted, least=least,
        )  # fmt: skip
    return ""
