"""The distribution of the stock, carried forward under a policy whose orders are limited.

Stock that falls through the floor keeps its residue of the pack: it is counted within the lowest pack of the window.
"""

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.inputs import in_turn
from .flow import StockFlow
from .rules import Ordering, Policy, Rule
from .tables import Tables


class _Moves(NamedTuple):
    """The nodes that order, how much, and the two nodes between which each order ends."""

    nodes: Integers
    sizes: Floats
    lower: Integers
    upper_share: Floats


class ConstrainedFlow(StockFlow):
    def __init__(self, tables: Tables, policy: Policy) -> None:
        super().__init__(tables, policy)
        self._moves: dict[tuple[Rule, float], _Moves] = {}
        self._pack = 1 if self._problem.lost else tables.pack

    def _order(self, state: Floats, period: int) -> tuple[float, float]:
        rule, limits, lattice = in_turn(self._policy, period), self._problem.limits, self._lattice
        if (key := (rule, in_turn(limits.most, period))) not in self._moves:
            sizes = Ordering(self._policy, limits).order(period, lattice.levels)
            nodes = np.flatnonzero(sizes > 1e-9 * lattice.step)
            ends = np.minimum(np.round(nodes + sizes[nodes] / lattice.step, 6), lattice.size - 1)
            lower = np.minimum(ends.astype(np.int64), lattice.size - 2)
            self._moves[key] = _Moves(nodes, sizes[nodes], lower, ends - lower)
        nodes, sizes, lower, upper_share = self._moves[key]
        if not len(nodes):
            return 0.0, 0.0
        mass = state[nodes]
        bought, upper = float(mass @ sizes), mass * upper_share
        state[nodes] = 0
        state += np.bincount(lower, mass - upper, len(state))
        state += np.bincount(lower + 1, upper, len(state))
        if nodes[0] == 0:
            bought += state[-1] * self._width
            state[-1] = 0
        return float(mass.sum()), bought

    def _put(self, state: Floats, index: float, mass: float) -> None:
        raised = self._pack * max(math.ceil(-index / self._pack), 0)
        state[-1] += mass * raised / self._lattice.size
        super()._put(state, index + raised, mass)

    def _sell(self, state: Floats, period: int) -> Floats:
        if self._pack == 1:
            return super()._sell(state, period)
        table, mass, pack = self._tables[period], state[:-1], self._pack
        under = len(table.residues)
        fallen = table.long_move.convolve(np.concatenate([mass[::-1], np.zeros(under)]))[::-1]
        folded = np.bincount(table.residues, fallen[:under], pack) + (mass.sum() - fallen.sum()) / pack
        depth = mass @ table.overshoot + self._lattice.step * (folded @ self._indexes[:pack])
        after = np.append(fallen[under:], state[-1] + depth / self._width)
        after[:pack] += folded
        return after
