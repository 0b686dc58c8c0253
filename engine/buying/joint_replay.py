"""Playing past periods as the plan would have ordered, with all of a supplier's items in step."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.progress import Progress, part
from ..forecast.forecasts import Forecasts
from .joint import Contract, decide, timing
from .limited_shelf import LimitedShelf
from .needs import Needs, at_stock, needs_by_origin
from .policy import Policy
from .shelf import Shelf, policies

_SUMMED = ("holding", "shortage", "promised", "cost")  # what a decision adds up over the items


class Together(NamedTuple):
    """How a replay treats the items that are ordered together."""

    contracts: Sequence[Contract]
    cold: bool = True
    """Whether the shelves start empty, and are all filled in the first period."""
    weights: Floats | None = None
    """For a sample of the items, how many each stands for. Its orders are then timed, but are not topped up."""

    def orders(self, needs: Needs) -> Floats:
        orders, weights = needs.order.copy(), self.weights
        if weights is not None:
            needs = needs._replace(**{key: getattr(needs, key) * weights for key in _SUMMED})
        for contract in self.contracts:
            items = contract.items if weights is None else contract.items[weights[contract.items] > 0]
            if not orders[..., items].any():
                continue
            if weights is None:
                orders[items] = decide(needs.take(items), contract).orders
            else:
                orders[..., items] *= timing(needs.take(items), contract)[0][..., None]
        return orders


class _Block(NamedTuple):
    """Some items of one shelf, with their rules over a run of origins."""

    shelf: LimitedShelf
    places: Integers
    policy: Policy
    levels: tuple[Floats, Floats]
    needs: Needs


def play(
    forecasts: Forecasts, shelves: Sequence[Shelf], periods: range, together: Together,
    levels_of: Callable[[Policy, range], tuple[Floats, Floats]], progress: Progress,
) -> None:  # fmt: skip
    """Play some periods on all shelves. `levels_of` gives a policy's levels over its run of origins."""
    work = policies(forecasts, [shelf.group for shelf in shelves], periods, progress)
    for origins, some in groupby(work, key=lambda each: each[1]):
        joint, rest = [], progress
        for index, _, places, policy, rest in some:
            levels = levels_of(policy, origins)
            if policy.group.cycle and isinstance(shelf := shelves[index], LimitedShelf):
                shelf.open = shelf.order_days
                joint.append(_Block(shelf, places, policy, levels, needs_by_origin(policy)))
            else:
                shelves[index].follow(policy, origins, places, *levels, rest)
        if joint:
            _in_step(joint, together, origins, len(forecasts.whole), part(rest, 1, 1))


def _in_step(blocks: Sequence[_Block], together: Together, origins: range, count: int, progress: Progress) -> None:
    needs, first = Needs.none(count, blocks[0].levels[0].shape[:-1]), blocks[0].shelf.periods.start
    for step, origin in enumerate(origins):
        progress(step / len(origins))
        needs.order[...] = 0
        for shelf, places, policy, (low, high), own in blocks:
            if (is_open := shelf.open[origin - first, places]).any():
                stock, arriving, later = shelf.state(origin, places)
                order = shelf.proposal(policy, step, origin, places, low, high) * is_open
                now = at_stock(own, policy, step, order, stock + arriving.sum(axis=0) + later)
                needs.put(policy.group.items, now._replace(room=np.where(is_open, now.room, 0)))
            else:
                needs.room[..., policy.group.items] = 0
        orders = needs.order if together.cold and origin == first else together.orders(needs)
        for block in blocks:
            block.shelf.place(origin, block.places, orders[..., block.policy.group.items])


def shared_order_costs(ordered: Flags, contracts: Sequence[Contract]) -> Floats:
    """Return what each item paid of its supplier's order costs. `ordered` has a row for each period."""
    costs = np.zeros(ordered.shape[1])
    for contract in contracts:
        lines = ordered[:, contract.items]
        costs[contract.items] = contract.order_cost * (lines / lines.sum(axis=1, keepdims=True).clip(1)).sum(axis=0)
    return costs
