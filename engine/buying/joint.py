"""Ordering a supplier's items together: how often, whether today, and how to reach a minimum order value.

The cost of an order is paid once, so the items share a cycle: T = √(2K / Σ h d), or the time that demand takes to add
up to the minimum, if that is longer. Each item's level covers its lead time and one cycle. An order is due when the
items together have run down by a cycle's demand, and goes out sooner if the shortages of waiting would cost more.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..demand.timeline import Timeline
from .needs import Needs, cheapest_first, steps_between
from .parameters import ItemParameters

# Few cycles keep the items in few groups, and the cost of a cycle is flat around the best one.
_CYCLES = {"day": (1, 2, 3, 4, 5, 7, 10, 14, 21, 28, 42, 56, 84), "week": (1, 2, 3, 4, 6, 8, 12), "month": (1, 2, 3)}
_STEPS = 24
_SEVERE = 0.5  # the share of a cycle's demand that one item with a target may miss, before that is costed,
_UNMEANT = 4.0  # or so many times what its level is meant to miss
_BROKEN = 2.0  # how many times what the targets allow may go unserved in one cycle
_SLACK = 1e-5  # of money
_TINY = 1e-12

Verdict = Literal["nothing", "due", "topped_up", "early", "small", "unreachable"]


class Contract(NamedTuple):
    """A supplier's items, with what an order of them costs and must be worth."""

    items: Integers
    order_cost: float
    min_value: float
    cycle: int


class Decision(NamedTuple):
    orders: Floats
    verdict: Verdict
    """Waiting is “early” if the order is not yet worth its cost, and “small” if it is not worth topping up."""
    wanted_value: float
    """What the items would have ordered by themselves."""
    waiting_cost: float = 0.0
    ordering_cost: float = 0.0


def best_cycle(
    items: Sequence[ItemParameters], rates: Floats, order_cost: float, min_value: float, timeline: Timeline
) -> int:
    """Return the periods between a supplier's orders. It is 1 where every order day should be used."""
    holding = float(np.dot([each.holding_cost for each in items], rates))
    value = float(np.dot([each.unit_value or 0 for each in items], rates))
    best = max(math.sqrt(2 * order_cost / (holding + _TINY)), min_value / value if value else 0, 1)
    lives = [each.shelf_life for each, rate in zip(items, rates, strict=True) if each.shelf_life and rate > 0]
    cycles: Sequence[int] = _CYCLES.get(timeline.per, _CYCLES["week"])
    days = max((len(each.order_days) or 7 for each in items), default=7) if timeline.start else 7
    gap = 7 / days if timeline.per == "day" else 1
    if gap > 1:
        cycles = [1, *(each for each in cycles if each % 7 == 0 and each > gap)]
    cycles = [each for each in cycles if each <= max(0.75 * min(lives, default=math.inf), 1)]
    return min(cycles, key=lambda each: abs(math.log(max(each, gap) / best)))


def decide(needs: Needs, contract: Contract, fixed: Flags | None = None) -> Decision:
    """Return today's orders for a supplier's items. Those that are `fixed` were chosen by the user."""
    value = float(needs.order @ needs.cost)
    if not needs.order.any():
        return Decision(needs.order, "nothing", 0)
    fixed = np.zeros(len(needs.order), dtype=bool) if fixed is None else fixed
    orders, forced = topped_up(needs, contract.min_value, fixed), bool(needs.order[fixed].any())
    if orders is None:
        return Decision(needs.order * forced, "unreachable", value)
    extra = max(float(np.diff(needs.net_cost(np.column_stack([needs.order, orders]))).sum()), 0)
    placed, waiting, ordering = timing(needs, contract, extra)
    small, costs = value < contract.min_value - _SLACK, (float(waiting), float(ordering))
    if forced or placed:
        return Decision(orders, "topped_up" if small else "due", value, *costs)
    return Decision(np.zeros(len(orders)), "small" if small else "early", value, *costs)


def timing(needs: Needs, contract: Contract, extra: float = 0) -> tuple[Flags, Floats, Floats]:
    """Return whether to order today, the cost of the shortages that waiting risks, and the cost of not waiting.

    `extra` is the cost of topping the order up. Orders and positions may have a row for each of some alternatives.
    The shortages that a cycle is meant to end with do not count, nor those that the next chance can still prevent.
    """
    wait, enough = float(np.median(needs.wait)), needs.order @ needs.cost >= contract.min_value - _SLACK
    cycle = max(contract.cycle, wait)
    demand = cycle * needs.rate
    age = np.minimum(needs.order, 2 * demand) @ needs.holding / (needs.rate @ needs.holding + _TINY)
    ordering = contract.order_cost * np.maximum(1 - age / cycle, 0) ** 2 + extra
    soon = needs.unserved(needs.until_next) > needs.allowed * (needs.until_next - needs.before)
    pressing = soon & (needs.order > 0)
    later = pressing * needs.unserved(needs.until_next + np.maximum(cycle - wait - age, 0)[..., None] * needs.rate)
    # Low levels are meant to run short. If that set off orders, lowering them would only make orders more frequent.
    meant = needs.promised * needs._replace(position=needs.position + needs.order).unserved(needs.covered)
    borne = np.maximum(np.where(needs.promised > 0, _SEVERE, needs.allowed) * demand, _UNMEANT * meant)
    waiting = np.maximum(later - borne, 0) @ needs.shortage
    broken = later @ needs.promised > _BROKEN * np.maximum(needs.allowed * demand, meant) @ needs.promised
    # A target or a waiting customer must be served. Otherwise the order must save more than it costs.
    pays = np.minimum(needs.order, needs.covered) @ needs.shortage >= contract.order_cost
    due = (age >= max(cycle - wait / 2, cycle / 2)) & (pays | needs.promised.any() | (not needs.lost.all()))
    free = pressing.any(axis=-1) & (contract.order_cost == 0)
    return broken | (enough & (due | free)) | (waiting > ordering), waiting, ordering


def topped_up(needs: Needs, min_value: float, fixed: Flags) -> Floats | None:
    """Return the orders with the units added that reach a value at the least cost, or None if it cannot be reached."""
    orders, free = needs.order.copy(), ~fixed & (needs.cost > 0) & (needs.rate > 0)
    while (gap := min_value - float(orders @ needs.cost)) > _SLACK:
        enough = np.maximum(orders + gap / (needs.cost + _TINY), needs.least) + needs.pack
        sizes = steps_between(needs, orders, np.where(free, np.minimum(enough, needs.room), orders), _STEPS)
        items, columns, values = cheapest_first(needs, sizes)
        if not len(items):
            return None
        if taken := int(np.searchsorted(np.cumsum(values), gap)):
            np.maximum.at(orders, items[:taken], sizes[items[:taken], columns[:taken]])
            continue
        # The best step overshoots, so what counts is its whole cost, against that of any other first step.
        share = np.minimum((sizes[:, 1] - orders) * needs.cost, gap)
        costs = np.diff(needs.net_cost(sizes[:, :2]))[:, 0] / (share + _TINY)
        best = int(np.argmin(np.where(share > 0, costs, np.inf)))
        orders[best] = sizes[best, 1]
    return orders.round(6)
