"""Spending a budget where it saves most."""

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Flags, Floats
from .joint import Contract
from .needs import Needs, cheapest_first, steps_between

_STEPS = 12
_CENT = 0.005


def within_budget(needs: Needs, budget: float, contracts: Sequence[Contract], fixed: Flags) -> Floats:
    """Return orders that are no larger than those of `needs`, and together cost no more than a budget.

    The packs that avoid the most shortage for their price are kept. A supplier whose share would fall below its
    minimum gets that minimum or nothing, whichever saves more. What the user has `fixed` is paid for first.
    """
    if needs.order @ needs.cost <= budget + _CENT:
        return needs.order
    ordered = np.flatnonzero(needs.order > 0)
    some, owner = needs.take(ordered), np.full(len(needs.order), -1)
    for place, contract in enumerate(contracts):
        owner[contract.items] = place
    spender = _Spender(some, budget, contracts, owner[ordered], fixed[ordered] | (some.cost == 0))
    settled: dict[int, bool] = {}
    orders = spender.spend(settled)
    while (index := spender.first_doubtful(orders, settled)) is not None:
        trials = [spender.spend(settled | {index: kept}) for kept in (False, True)]
        settled[index] = spender.cost(trials[1], index) < spender.cost(trials[0], index)
        orders = trials[settled[index]]
    result = np.zeros(len(needs.order))
    result[ordered] = orders.round(6)
    return result


class _Spender:
    """Spends down a list of steps, each of a few packs of one item, from the best."""

    def __init__(
        self, needs: Needs, budget: float, contracts: Sequence[Contract], owner: np.ndarray, fixed: Flags
    ) -> None:
        self._needs, self._budget, self._contracts, self._owner = needs, budget, contracts, owner
        self._given = needs.order * fixed
        self._sizes = steps_between(needs, self._given, needs.order, _STEPS)
        self._sizes[:, -1] = needs.order
        self._items, self._columns, self._values = cheapest_first(needs, self._sizes)

    def spend(self, settled: dict[int, bool]) -> Floats:
        """Return the orders if these suppliers are dropped, or are kept with their minimums paid first."""
        owners, first = self._owner[self._items], np.zeros(len(self._items), dtype=bool)
        for index in (index for index, kept in settled.items() if kept):
            steps = np.flatnonzero(owners == index)
            gap = self._contracts[index].min_value - self._value(self._given, index)
            first[steps[np.cumsum(self._values[steps]) - self._values[steps] < gap - _CENT]] = True
        rest = ~first & ~np.isin(owners, [index for index, kept in settled.items() if not kept])
        steps = np.concatenate([np.flatnonzero(first), np.flatnonzero(rest)])
        orders, left = self._given.copy(), self._budget - float(self._given @ self._needs.cost)
        whole = int(np.searchsorted(np.cumsum(self._values[steps]), left + _CENT))
        np.maximum.at(orders, self._items[steps[:whole]], self._sizes[self._items, self._columns][steps[:whole]])
        left -= float(self._values[steps[:whole]].sum())
        for step in steps[whole : whole + 200]:  # what is left may still buy a part of a step, or a cheaper one
            item = self._items[step]
            pack, cost = self._needs.pack[item] or 1e-6, self._needs.cost[item]
            size = min(self._sizes[item, self._columns[step]], orders[item] + (left + _CENT) / cost // pack * pack)
            if size > orders[item] and size >= self._needs.least[item]:
                left, orders[item] = left - (size - orders[item]) * cost, size
        return orders

    def first_doubtful(self, orders: Floats, settled: dict[int, bool]) -> int | None:
        """Return a supplier whose order is below its minimum, or may be too small for its order cost."""
        for index, contract in enumerate(self._contracts):
            if index not in settled and not self._value(self._given, index):
                value, wanted = self._value(orders, index), self._value(self._needs.order, index)
                if 0 < value < max(contract.min_value, min(5 * contract.order_cost, wanted)) - _CENT:
                    return index
        return None

    def cost(self, orders: Floats, asked: int) -> float:
        """Return what orders cost in shortages, stock and ordering. It is infinite if `asked` misses its minimum."""
        values = [self._value(orders, index) for index in range(len(self._contracts))]
        if 0 < values[asked] < self._contracts[asked].min_value - _CENT:
            return np.inf
        ordering = sum(contract.order_cost for contract, value in zip(self._contracts, values, strict=True) if value)
        return float(self._needs.net_cost(orders[:, None]).sum()) + ordering

    def _value(self, orders: Floats, index: int) -> float:
        return float(orders @ (self._needs.cost * (self._owner == index)))
