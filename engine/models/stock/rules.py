"""Ordering rules, in the user's units."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from .inputs import OwnRule
from .limits import NO_LIMITS, Limits


class Band(NamedTuple):
    """A range of stock, from `lowest` to `highest` inclusive, from which to order up to `order_up_to`.

    Under limits, the order is the smallest allowed one that gets there or, if none does, the largest allowed.
    """

    lowest: float
    highest: float
    order_up_to: float


Rule = tuple[Band, ...]
"""One period's bands, lowest first. An (s, S) rule is one band with no floor; no band means no order."""

Policy = tuple[Rule, ...]
"""The rules of the periods, used in turn and repeated."""


class Expiry(NamedTuple):
    """How a rule allows for stock that is about to expire: it leaves a share of the expected waste uncounted."""

    share: float
    sales: tuple[tuple[float, ...], ...]
    """For each period of a cycle: what the old stock can be expected to sell within 1, 2, … periods."""
    pace: float = 0.0
    """The share of mean demand that those sales are."""

    def waste(self, period: int, expiring: Floats) -> Floats:
        """Return the expected waste, from the stock that expires within 1, 2, … periods, which is its first axis."""
        sales = np.array(in_turn(self.sales, period)[: len(expiring)], dtype=expiring.dtype)
        return np.asarray((expiring[: len(sales)].T - sales).max(axis=-1, initial=0).T)


@dataclass(frozen=True)
class Ordering:
    """All that it takes to place an order: a policy, its limits and, for goods that spoil, an eye on their age."""

    policy: Policy
    limits: Limits = NO_LIMITS
    expiry: Expiry | None = None
    by_age: Callable[[int, Floats], Floats] | None = None
    """Gives the optimal order for a period and its batches, or NaN for a state that it does not hold."""

    def order(self, period: int, position: Floats, batches: Floats | None = None) -> Floats:
        """Return the orders. Row j of `batches` is the stock, on hand or on order, that lasts j more periods."""
        counted, wanted = position, np.zeros_like(position, dtype=float)
        if self.expiry and batches is not None:
            counted = position - self.expiry.share * self.expiry.waste(period, np.cumsum(batches, axis=0))
        for lowest, highest, order_up_to in in_turn(self.policy, period):
            slack = 1e-12 * max(abs(highest), abs(order_up_to))  # sums of decimals miss a level by this
            wanted = np.where((counted >= lowest - slack) & (counted <= highest + slack), order_up_to - counted, wanted)
        orders = self.limits.order(period, wanted, position)
        if self.by_age and batches is not None:
            exact = self.by_age(period, batches)
            orders = np.where(np.isnan(exact), orders, exact)
        return orders


def reorder_rule(reorder_point: float, order_up_to: float) -> Rule:
    return (Band(-math.inf, reorder_point, order_up_to),)


def own_policy(rule: OwnRule) -> Policy:
    return tuple(
        reorder_rule(in_turn(rule.reorder_point, period), in_turn(rule.order_up_to, period))
        for period in range(math.lcm(len(rule.reorder_point), len(rule.order_up_to)))
    )


def is_reorder_rule(rule: Rule) -> bool:
    """Whether s and S say all there is to say."""
    return not rule or (len(rule) == 1 and rule[0].lowest == -math.inf)


def level_after_order(rule: Rule, stock: float, limits: Limits = NO_LIMITS, period: int = 0) -> float:
    level = next((band.order_up_to for band in rule if band.lowest <= stock <= band.highest), stock)
    return level if limits == NO_LIMITS else stock + float(limits.order(period, level - stock, stock))
