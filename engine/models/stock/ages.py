"""The states of goods that spoil: whole stock by age, and the orders under way.

A state after ordering has a column for each of the m + L periods in which a batch can expire, the oldest first.
The first m are on hand. A state before ordering lacks the last column.
"""

import copy
import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.progress import Progress
from .problem import Problem


class Bounds(NamedTuple):
    """How much one batch, and all together, can hold in the states that are listed."""

    batch: int
    total: int


class TooManyStatesError(Exception):
    """The states within the bounds are more than the budget allows."""


class AgeStates:
    def __init__(self, problem: Problem, bounds: Bounds, initial: int, most_states: float) -> None:
        self._life, self._lead = problem.inputs.shelf_life or 1, problem.lead_time
        self._newest_first, self._bounds, limits = problem.inputs.sell == "newest_first", bounds, problem.limits
        pack = int(limits.pack or 1)
        self._sizes = np.array(
            [0, *range(int(limits.smallest or 1), int(min(bounds.batch, max(limits.most))) + 1, pack)]
        )
        self._branches: list[tuple[Integers, Integers]] = []
        """For each column: where the children of each shorter state start, and the rank of each amount among them."""
        columns, totals = np.zeros((0, 1), dtype=np.int32), np.zeros(1, dtype=np.int64)
        for column in range(self._life + self._lead - 1):
            amounts = np.arange(bounds.batch + 1) if column < self._life else self._sizes
            counts = np.searchsorted(amounts, bounds.total - totals, side="right")
            parents, ranks, starts = _expanded(counts, most_states)
            self._branches.append(
                (starts, np.searchsorted(amounts, np.arange(bounds.batch + 1)).clip(0, len(amounts) - 1))
            )
            columns, totals = (
                np.vstack([columns[:, parents], amounts[ranks].astype(np.int32)]),
                totals[parents] + amounts[ranks],
            )
        # The start is one more state. Its stock is all fresh, and with no lead time it joins the first order.
        fresh = np.zeros((self._life + self._lead, len(totals) + 1), dtype=np.int32)
        fresh[:-1, :-1], fresh[self._life - 1, -1] = columns, initial
        self.before, self.position = fresh, np.append(totals, initial)
        self.count, self.start = len(self.position), len(totals)

        room = np.minimum(bounds.total - self.position, bounds.batch - fresh[-1])
        allowed = np.minimum(limits.ceiling - self.position, max(limits.most))
        counts = np.maximum(np.searchsorted(self._sizes, np.minimum(room, allowed), side="right"), 1)
        self.parent, ranks, self.first = _expanded(counts, most_states)
        """For each state after ordering, the state before; and for each of those, its first, which orders nothing."""
        self.order = self._sizes[ranks]
        self.cramped = (
            (ranks == counts[self.parent] - 1) & (self.order > 0) & (self.order + pack <= allowed[self.parent])
        )
        """Whether only the bounds forbid the next larger order."""
        self._after = fresh[:, self.parent]
        self._after[-1] += self.order.astype(np.int32)
        self.on_hand, self.oldest = self._after[: self._life].sum(axis=0), self._after[0]

    def successors(self, demands: int, progress: Progress) -> Integers:
        """Return the next state before ordering, for each demand from 0 on and each state after ordering."""
        running = np.cumsum(self._after[: self._life], axis=0, dtype=np.int32)
        found = np.empty((demands, len(self.order)), dtype=np.int64)
        for demand in range(demands):
            progress(demand / demands)
            left = (
                np.minimum(running, np.maximum(running[-1] - demand, 0))
                if self._newest_first
                else np.maximum(running - demand, 0)
            )
            found[demand] = self._index([*np.diff(left, axis=0), *self._after[self._life :]])
        return found

    def for_lookup(self) -> "AgeStates":
        """Return a copy without the states after ordering, which are many, and which `find` does not need."""
        light = copy.copy(self)
        del light.parent, light.order, light.cramped, light._after, light.on_hand, light.oldest
        return light

    def _index(self, columns: list[Integers]) -> Integers:
        index: Integers = np.zeros(1, dtype=np.int64)
        for column, ((starts, ranks), amounts) in enumerate(zip(self._branches, columns, strict=True)):
            index = starts.take(index, mode="clip") + (amounts if column < self._life else ranks.take(amounts))
        return index

    def find(self, batches: Floats) -> Integers:
        """Return the state of each column of batches before ordering, or −1 for one that is not listed."""
        if len(batches) != len(self.before):
            return np.full(batches.shape[1], -1)
        amounts = np.round(batches).clip(0, self._bounds.batch).astype(np.int64)
        index = np.broadcast_to(self._index(list(amounts[:-1])), batches.shape[1:]).clip(0, self.start - 1)
        index = np.where((self.before[:, index] == batches).all(axis=0), index, self.start)
        return np.where((self.before[:, index] == batches).all(axis=0), index, -1)

    def freshest(self) -> Integers:
        """Return for each stock from 0 on the state in which it is all on hand, and as fresh as it can be."""
        kept = self._life - (self._lead == 0)
        stocks = np.arange(min(self._bounds.total, kept * self._bounds.batch) + 1)
        batches = np.zeros((len(self.before), len(stocks)))
        for age in range(kept):
            batches[kept - 1 - age] = (stocks - age * self._bounds.batch).clip(0, self._bounds.batch)
        return self.find(batches)


def _expanded(counts: Integers, most: float) -> tuple[Integers, Integers, Integers]:
    """Return for so many children of each state their parents, their ranks, and where those of each parent start."""
    if counts.sum() > most:
        raise TooManyStatesError
    starts, parents = np.cumsum(counts) - counts, np.repeat(np.arange(len(counts)), counts)
    return parents, np.arange(len(parents)) - starts[parents], starts


def first_bounds(problem: Problem, batch: float, initial: int) -> Bounds:
    """Return a guess at bounds that hold the optimal policy, for orders that usually hold `batch`."""
    life, limits = problem.inputs.shelf_life or 1, problem.limits
    mean, variance = float(problem.means.max()), float(problem.variances.max())
    covered = min(life, max(max(problem.waits()), 1 + batch / mean if batch > 1 and mean else 1))
    one = covered * mean + 2.5 * math.sqrt(min(covered + 1, life) * variance) + limits.smallest + 1
    periods = problem.lead_time + covered
    total = periods * mean + 2.5 * math.sqrt(periods * variance) + limits.smallest + 1
    total += (problem.inputs.sell == "newest_first") * (life - covered) * mean / 2
    return within_limits(problem, one, total, initial)


def within_limits(problem: Problem, batch: float, total: float, initial: int) -> Bounds:
    """Return bounds that hold the initial stock, and no more than the limits on orders can bring about."""
    limits = problem.limits
    batch = min(batch, max(limits.most) + (0 if problem.lead_time else initial), limits.ceiling)
    return Bounds(max(math.ceil(batch), initial), max(math.ceil(min(total, limits.ceiling)), initial))
