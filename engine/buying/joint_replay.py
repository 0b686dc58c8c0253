"""The replay of items that are ordered together, all of a supplier's in step."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.progress import Progress
from .joint import Contract, decide
from .limited_shelf import LimitedShelf
from .needs import Needs, at_stock
from .policy import Policy


class Block(NamedTuple):
    """Some items of one shelf, with their rules over a run of origins."""

    shelf: LimitedShelf
    places: Integers
    policy: Policy
    levels: tuple[Floats, Floats]
    needs: Needs


def follow_together(
    blocks: Sequence[Block], contracts: Sequence[Contract], origins: range, count: int, cold: bool, progress: Progress
) -> None:
    """Play some periods as the plan would have ordered for `count` items. A `cold` start fills every shelf at once."""
    needs = Needs.none(count)
    for step, origin in enumerate(origins):
        progress(step / len(origins))
        for shelf, places, policy, (low, high), own in blocks:
            stock, arriving, later = shelf.state(origin, places)
            is_open, position = shelf.open[origin - shelf.periods.start, places], stock + arriving.sum(axis=0) + later
            order = shelf.proposal(policy, step, origin, places, low, high)
            now = at_stock(own, policy, step, order * is_open, position)
            needs.put(policy.group.items, now._replace(room=np.where(is_open, now.room, 0)))
        orders = needs.order.copy()
        for contract in () if cold and origin == blocks[0].shelf.periods.start else contracts:
            orders[contract.items] = decide(needs.take(contract.items), contract).orders
        for block in blocks:
            block.shelf.place(origin, block.places, orders[block.policy.group.items])


def shared_order_costs(ordered: Flags, contracts: Sequence[Contract]) -> Floats:
    """Return what each item paid of its supplier's order costs. `ordered` has a row for each period."""
    costs = np.zeros(ordered.shape[1])
    for contract in contracts:
        lines = ordered[:, contract.items]
        costs[contract.items] = contract.order_cost * (lines / lines.sum(axis=1, keepdims=True).clip(1)).sum(axis=0)
    return costs
