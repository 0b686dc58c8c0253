"""Ordering rules, in the user's units."""

import math
from typing import NamedTuple

from ...core.inputs import in_turn
from .inputs import OwnRule


class Band(NamedTuple):
    """A range of stock, from `lowest` to `highest` inclusive, from which to order up to `order_up_to`."""

    lowest: float
    highest: float
    order_up_to: float


Rule = tuple[Band, ...]
"""One period's bands, lowest first. An (s, S) rule is one band with no floor; no band means no order."""

Policy = tuple[Rule, ...]
"""The rules of the periods, used in turn and repeated."""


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


def level_after_order(rule: Rule, stock: float) -> float:
    return next((band.order_up_to for band in rule if band.lowest <= stock <= band.highest), stock)


def shifted(policy: Policy, amount: float) -> Policy:
    """Return a policy with every level raised by an amount."""
    return tuple(tuple(Band(*(level + amount for level in band)) for band in rule) for rule in policy)
