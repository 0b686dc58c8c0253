"""The distribution of the stock, carried forward under a policy.

A state is one array: the chance of each level of the lattice, and then one more number, the depth.
All stock at or below the floor is counted on the floor, and the depth is how far below it lies on
average, in widths of the window. Every step is linear in the state, so sums of states work too.
"""

import math
from enum import IntEnum

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.linear import solve_linear
from ...core.progress import Progress, silent
from .rules import Band, Policy, level_after_order
from .tables import Tables

_SETTLED = 1e-14  # of all the chance; a change this small is rounding


class OrderOutcome(IntEnum):
    """The columns of a period's expected outcomes. LEFT and OWED are filled in the last period only."""

    ORDERS = 0
    BOUGHT = 1
    STOCK = 2
    SHORTAGE = 3
    UNSERVED = 4
    STOCKOUT = 5
    LEFT = 6
    OWED = 7


class StockFlow:
    def __init__(self, tables: Tables, policy: Policy) -> None:
        self._tables, self._policy = tables, policy
        self._problem, self._lattice = tables.problem, tables.lattice
        self._length = math.lcm(self._problem.length, len(policy) if self._problem.infinite else 1)
        self._width = self._lattice.step * self._lattice.size
        self._indexes = np.arange(self._lattice.size, dtype=float)
        self._always_sells = not self._lattice.sharp and all(
            demand.survival(np.zeros(1))[0] > 0.999 for demand in self._problem.demands
        )

    def first_periods(self, progress: Progress) -> tuple[Floats, Floats]:
        """Return the outcomes from the initial stock, to the end of the horizon or of one cycle, and the state then."""
        stock = self._problem.inputs.initial_stock
        level = level_after_order(self._policy[0], stock, self._problem.limits)
        state = np.zeros(self._lattice.size + 1)
        self._put(state, self._lattice.index(level), 1)
        outcomes = np.zeros((self._length, len(OrderOutcome)))
        outcomes[0, [OrderOutcome.ORDERS, OrderOutcome.BOUGHT]] = level > stock, level - stock
        return outcomes, self._run(state, progress, outcomes, ordered=True)

    def discounted(self, progress: Progress) -> Floats:
        """Return the outcomes of all cycles from the initial stock, each weighted by its discount."""
        outcomes, state = self.first_periods(progress)
        discount = self._problem.discount**self._length
        later = np.zeros_like(outcomes)
        self._run(self._visits(state, discount, progress), silent, later)
        return outcomes + discount * later

    def long_run(self, progress: Progress) -> Floats:
        """The outcomes of one cycle, once the start is forgotten."""
        state = self.first_periods(progress)[1]
        if not any(self._policy) and self._problem.means.any():
            state = np.zeros_like(state)
            state[0] = 1
        else:
            state = self._visits(state, 1, progress)
        outcomes = np.zeros((self._length, len(OrderOutcome)))
        self._run(state / state[:-1].sum(), silent, outcomes)
        return outcomes

    def _visits(self, state: Floats, discount: float, progress: Progress) -> Floats:
        """Return the sum of the states of all later cycles, discounted; with no discount, its long-run shape.

        Above every reorder point the stock only runs down, and renewal theory sums that directly.
        What is left to solve for is where the stock enters such runs.
        """
        highest = max((rule[-1].highest for rule in self._policy if rule), default=self._lattice.level(0))
        lowest_calm = math.floor(self._lattice.index(highest)) + (1 if self._lattice.sharp else 2)
        calm = slice(min(lowest_calm, self._lattice.size - 1), -1)
        renewal = self._tables.visits(self._length, discount if self._problem.means.any() else 0)

        def run_down(entries: Floats) -> Floats:
            visits = entries.copy()
            visits[calm] = renewal.convolve(entries[calm][::-1])[::-1]
            return visits

        def remainder(entries: Floats) -> Floats:
            progress(1)
            visits = run_down(entries)
            return visits - discount * self._run(visits.copy(), silent)

        if discount < 1:
            return run_down(solve_linear(remainder, state, 1e-12))
        for _ in range(3):
            drift = remainder(state)
            if np.abs(drift).max() < 1e-13:
                return run_down(state)
            state = state - drift
        drift = remainder(state)
        return run_down(state - solve_linear(remainder, drift, 1e-12 / max(np.abs(drift).max(), 1e-12)))

    def _run(self, state: Floats, progress: Progress, outcomes: Floats | None = None, ordered: bool = False) -> Floats:
        """Carry a state, which is used up, through the periods. `ordered`: the first order is in it."""
        alike, steady = (
            len(self._problem.demands) == len(self._problem.limits.most) == 1 and not self._problem.infinite,
            None,
        )
        for period in range(self._length):
            rule = in_turn(self._policy, period)
            if rule == steady and period + 1 < self._length:  # the state has settled under this rule
                if outcomes is not None:
                    outcomes[period] = outcomes[period - 1]
                continue
            progress(period / self._length)
            before = state.copy() if alike and period else None
            if period or not ordered:
                orders = self._order(state, period)
                if outcomes is not None:
                    outcomes[period, : OrderOutcome.STOCK] = orders
            if outcomes is not None:
                self._record(state, period, outcomes[period])
            state = self._sell(state, period)
            steady = rule if before is not None and np.abs(state - before).sum() <= _SETTLED else None
        return state

    def _order(self, state: Floats, period: int) -> tuple[float, float]:
        """Apply the period's rule in place. Returns the chance of an order and the mean amount bought."""
        chance = bought = 0.0
        moved = []
        for band in in_turn(self._policy, period):
            first, shares = self._shares(band)
            inside = slice(first, first + len(shares))
            mass = state[inside] * shares
            total, target = float(mass.sum()), self._lattice.index(band.order_up_to)
            chance += total
            bought += self._lattice.step * (total * target - float(mass @ self._indexes[inside]))
            moved.append((inside, mass, target, total))
            if band.lowest == -math.inf:
                bought += state[-1] * self._width
                state[-1] = 0
        for inside, mass, target, total in moved:
            state[inside] -= mass
            self._put(state, target, total)
        return chance, bought

    def _shares(self, band: Band) -> tuple[int, Floats]:
        """Return the share of each node that lies in the band, and the first of those nodes."""
        lattice = self._lattice
        margin = 0.5 if self._problem.whole and not lattice.sharp else 0
        low = lattice.index(band.lowest - margin) if band.lowest > -math.inf else -1
        high = lattice.index(band.highest + margin)
        if lattice.sharp:
            low, high = math.ceil(low) - 0.5, math.floor(high) + 0.5
        elif self._problem.lost:
            high = max(high, 0.5)  # an empty shelf is exactly 0, not a cell around it
        target = lattice.index(band.order_up_to)
        if self._always_sells and band.highest == band.order_up_to:
            high = math.ceil(target) + 0.5  # the stock that is still in the target's cell has fallen too
        else:
            high = min(high, max(math.floor(target) - 0.5, 0.5) if target > 0 else -0.5)
        first, last = max(math.floor(low + 0.5), 0), math.ceil(high - 0.5)
        shares = np.ones(max(last - first + 1, 0))
        if len(shares):
            shares[0] -= max(low - (first - 0.5), 0)
            shares[-1] -= last + 0.5 - high
        return first, shares

    def _put(self, state: Floats, index: float, mass: float) -> None:
        """Add mass at a node, shared between its neighbours so that the mean is kept."""
        if index < 0:
            state[-1] -= mass * index / self._lattice.size
        index = min(max(index, 0), self._lattice.size - 1)
        lower = min(math.floor(index), self._lattice.size - 2)
        state[lower] += mass * (lower + 1 - index)
        state[lower + 1] += mass * (index - lower)

    def _record(self, state: Floats, period: int, row: Floats) -> None:
        table, mass, depth = self._tables[period], state[:-1], state[-1] * self._width
        row[OrderOutcome.STOCK] = mass @ table.stock
        row[OrderOutcome.SHORTAGE] = mass @ table.shortage + depth
        row[OrderOutcome.UNSERVED] = mass @ table.unserved
        row[OrderOutcome.STOCKOUT] = mass @ table.stockout
        if period == self._length - 1:
            short = mass @ table.closing_backlog
            mean = in_turn(self._problem.demands, period).mean
            row[OrderOutcome.LEFT] = mass @ (self._lattice.levels - mean) + short
            row[OrderOutcome.OWED] = 0 if self._problem.lost else short + depth

    def _sell(self, state: Floats, period: int) -> Floats:
        table, mass = self._tables[period], state[:-1]
        after = np.empty_like(state)
        after[:-1] = table.move.convolve(mass[::-1])[::-1]
        after[0] = mass.sum() - after[1:-1].sum()
        after[-1] = 0 if self._problem.lost else state[-1] + mass @ table.overshoot / self._width
        return after
