"""The recursion with limits on orders.

    f(x) = min(G(x), K + min over the allowed orders q of G(x + q)) − c·x

The allowed orders are a range of whole packs, so the minimum slides along each residue of the pack. Below the
window's floor, f repeats from one pack to the next on top of a straight line.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.inputs import in_turn
from ...core.linear import solve_linear
from ...core.progress import Progress, part
from .choice import CURVES_KEPT, Choice, Misfit, cost_curve
from .infinite import MAX_ROUNDS, NEARLY_ONE, did_not_settle
from .lattice import backlog_depth, highest_stock
from .recursion import Floor, ending, floors
from .rules import Band, Rule
from .tables import Tables


class _Step(NamedTuple):
    """One period of the recursion."""

    cost: Floats
    """G."""
    targets: Integers
    """The node that each node orders up to, which is itself if it orders nothing."""
    tie: float


def solve_constrained(
    tables: Tables, progress: Progress, watch: Callable[[Floats, Floats], None] | None = None
) -> list[Choice]:
    """Return the choices of all periods. On a finite horizon it stops short at one that the window does not hold.

    `watch` sees each period's G, and its f + c·x.
    """
    recursion = _Recursion(tables, watch)
    return recursion.infinite(progress) if tables.problem.infinite else recursion.finite(progress)


def sliding_minimum(cost: Floats, pack: int, fewest: int, most: float, tie: float) -> Integers:
    """Return for each i the first j that minimises cost[j] among i + fewest·pack, …, i + most·pack.

    Where no such j is in the array, the result lies past its end. The method is van Herk's, and Gil and Werman's:
    a window is the end of one block and the start of the next.
    """
    rows = -(-len(cost) // pack)
    width = int(min(most - fewest + 1, rows))
    blocks = 1 if width == rows else -(-rows // width) + 1
    grid = np.full(blocks * width * pack, np.inf)
    ahead = cost[fewest * pack :]
    grid[: len(ahead)] = ahead
    values, nodes = grid.reshape(blocks, width, pack), np.arange(len(grid)).reshape(blocks, width, pack)
    later = np.minimum.accumulate(values[:, ::-1], axis=1)
    marked = np.where(values[:, ::-1] <= later + tie, nodes[:, ::-1], len(grid))
    best: Integers = np.minimum.accumulate(marked, axis=1)[:, ::-1].reshape(-1)[: len(cost)]
    if blocks > 1:
        earlier = np.minimum.accumulate(values, axis=1)
        falls = np.ones(values.shape, dtype=bool)
        falls[:, 1:] = values[:, 1:] < earlier[:, :-1] - tie
        other = np.maximum.accumulate(np.where(falls, nodes, 0), axis=1).reshape(-1)[(width - 1) * pack :][: len(cost)]
        best = np.where(grid[other] < grid[best] - tie, other, best)
    return best + fewest * pack


class _Recursion:
    def __init__(self, tables: Tables, watch: Callable[[Floats, Floats], None] | None) -> None:
        self._watch = watch
        self._tables, self._problem, self._lattice = tables, tables.problem, tables.lattice
        limits, step = self._problem.limits, self._lattice.step
        self._pack, self._below = tables.pack, floors(self._problem)
        self._fewest = max(math.ceil(limits.least / (step * self._pack) - 1e-6), 1)
        self._most = [
            max(np.floor(most / (step * self._pack) + 1e-6), self._fewest * (most > 0)) for most in limits.most
        ]
        self._nodes = np.arange(self._lattice.size)
        self._fitting = max(int(min(np.floor(limits.ceiling / step + 1e-6) - self._lattice.first + 1, 1e15)), 0)

    def finite(self, progress: Progress) -> list[Choice]:
        problem, future, choices = self._problem, ending(self._tables), []
        for period in reversed(range(problem.length)):
            progress(1 - (period + 1) / problem.length)
            step, value = self._bellman(period, future, problem.discount)
            choices.append(self._choice(period, step))
            if choices[-1].misfit:
                break
            if period:
                future = self._expected(period - 1, value, self._below[period].slope)
        return choices[::-1]

    def infinite(self, progress: Progress) -> list[Choice]:
        """Return the choices of one cycle, by policy iteration."""
        problem = self._problem
        discount = problem.discount if problem.means.any() else min(problem.discount, 1 - 1e-6)
        value = self._tables.first_guess()
        tried: list[bytes] = []
        for attempt in range(MAX_ROUNDS):
            stage = part(progress, 1 - 0.8**attempt, 1 - 0.8 ** (attempt + 1))
            stage(0)
            steps, improved = list[_Step](), value
            for period in reversed(range(problem.length)):
                future = self._expected(period, improved, self._below[period + 1].slope)
                step, improved = self._bellman(period, future, discount)
                steps.insert(0, step)
            change = improved - value
            tried.append(b"".join(step.targets.tobytes() for step in steps))
            size = np.abs(change).max() / (np.abs(improved).max() + np.abs(future).max() or 1)
            # Where residues never mix, each has its own average cost, and the values drift apart under one rule.
            if size <= 1e-10 or (attempt > 1 and tried[-1] == tried[-2] and (size <= 1e-6 or tried[-1] == tried[-3])):
                self._tables.keep(improved)
                return [self._choice(period, step) for period, step in enumerate(steps)]
            if attempt:
                change = self._evaluate_policy(steps, change, discount, stage)
            value = value + (change / 2 if tried[-1] in tried[:-2] and tried[-1] != tried[-2] else change)
        raise did_not_settle()

    def _bellman(self, period: int, future: Floats, discount: float) -> tuple[_Step, Floats]:
        """Return a period's step, and its f, which is 0 on the floor."""
        table, costs, nodes = self._tables[period], self._problem.costs(period), self._nodes
        purchases = costs.purchase * self._lattice.step * nodes
        cost = purchases + costs.holding * table.stock + costs.shortage * table.shortage + discount * future
        scale = max(abs(future[0]), abs(future[-1]), purchases[-1], abs(cost[-1]), costs.order)
        tie = (1e-11 if self._problem.infinite else 1e-12) * scale
        targets, best = nodes, cost
        if (most := in_turn(self._most, period)) and (fitting := cost[: self._fitting]).size:
            found = sliding_minimum(fitting, self._pack, self._fewest, most, tie)
            ordering = costs.order + np.append(fitting, np.inf)[np.minimum(found, len(fitting))]
            orders = np.flatnonzero(ordering < fitting - tie)
            targets, best = nodes.copy(), cost.copy()
            targets[orders], best[orders] = found[orders], ordering[orders]
        if self._watch:
            self._watch(cost, best)
        return _Step(cost, targets, tie), best - purchases - best[0]

    def _expected(self, period: int, value: Floats, slope: float) -> Floats:
        """Return E f(z − B), for an f that is 0 on the floor."""
        table, pack = self._tables[period], self._pack
        if self._problem.lost or pack == 1:
            return table.move.convolve(value) - slope * table.overshoot
        ripple = value[:pack] - slope * self._lattice.step * self._nodes[:pack]
        mean, under = float(ripple.sum()) / pack, len(table.residues)
        extended = np.concatenate([ripple[table.residues], value]) - mean
        return table.long_move.convolve(extended)[under:] + (mean - slope * table.overshoot)

    def _evaluate_policy(self, steps: list[_Step], change: Floats, discount: float, progress: Progress) -> Floats:
        """Return the sum of all the changes that further Bellman steps would make if they kept these orders."""
        length = self._problem.length

        def remainder(value: Floats) -> Floats:
            progress(1)
            later: Floats = value - value[0]
            for period in reversed(range(length)):
                later = self._expected(period, later, 0)[steps[period].targets]
                later -= later[0]
            return value - NEARLY_ONE * discount**length * later

        calm = 1 + max(int(np.flatnonzero(step.targets > self._nodes).max(initial=0)) for step in steps)
        visits = self._tables.visits(length, NEARLY_ONE * discount**length)

        def run_down(value: Floats) -> Floats:
            return np.concatenate([value[:calm], visits.convolve(value[calm:])])

        return run_down(solve_linear(lambda value: remainder(run_down(value)), change, 1e-5))

    def _choice(self, period: int, step: _Step) -> Choice:
        problem, lattice = self._problem, self._lattice
        # With a largest order, the floor's straight line is only a guess, so the rule just above it is not read.
        skipped = min(int(backlog_depth(problem)[1] / lattice.step), lattice.size // 2)
        room = np.minimum(in_turn(self._most, period), (self._fitting - 1 - self._nodes) // self._pack)
        sizes = (step.targets - self._nodes) // self._pack
        rule = tuple(
            self._band(first + skipped if first else 0, last + skipped, target + skipped)
            for first, last, target in runs_of_orders(sizes[skipped:], room[skipped:], self._pack, self._fewest)
        )
        curve = None
        if period < CURVES_KEPT:
            best = int(step.cost.argmin())
            reorder = min(lattice.index(rule[-1].highest), best) if rule else best
            first = max(int(reorder - problem.means.max() / lattice.step) - 2, 0)
            curve = cost_curve(lattice, step.cost, best, step.cost[best], first)
        misfit = self._misfit(period, step, self._below[period]) if in_turn(self._most, period) else None
        return Choice(rule, (), misfit, 0.0, True, curve)

    def _band(self, first: int, last: int, target: int) -> Band:
        lattice = self._lattice
        half = 0 if lattice.sharp else 0.5
        lowest = lattice.level(first - half) if first else -math.inf
        highest, level = lattice.level(last + half), lattice.level(target - half * (self._pack > 1))
        if self._problem.whole:
            return Band(
                float(np.ceil(lowest)),
                min(math.ceil(highest + half * 1e-9) - bool(half), round(level) - 1),
                round(level),
            )
        return Band(lowest, level if target == last + 1 else highest, level)

    def _misfit(self, period: int, step: _Step, floor: Floor) -> Misfit | None:
        problem, lattice, pack = self._problem, self._lattice, self._pack
        width, reach = lattice.step * lattice.size, (self._fewest + 1) * pack
        below = above = 0.0
        if not problem.lost and not problem.limits.capped:
            lowest, orders = step.targets[: 2 * pack], step.targets[: 2 * pack] > self._nodes[: 2 * pack]
            repeats = orders.all() and np.array_equal(lowest[:pack], lowest[pack:])
            if not (repeats if floor.orders else lattice.first + 2 * pack <= 0 and not orders.any()):
                below = width
        if self._fitting > lattice.size and lattice.level(lattice.size - 1) < highest_stock(problem):
            later = max(problem.inputs.order_cost) if problem.infinite or period + 1 < problem.length else 0
            cost, highest = step.cost, int(step.cost.argmin())
            risen = cost[-pack:].min() - cost[highest] > problem.discount * later + step.tie
            if not risen or cost[-1] < cost[-1 - pack] - step.tie or highest + reach >= lattice.size:
                periods = problem.periods_that_count(period) if problem.means.any() else 1
                if periods == math.inf or lattice.level(lattice.size - 3 - reach) < problem.most_demand(periods):
                    above = width
        return Misfit(below, above) if below or above else None


def runs_of_orders(sizes: Integers, room: Floats, pack: int, fewest: int) -> list[tuple[int, int, int]]:
    """Return the orders of all nodes, given in packs, as runs: a first node, a last, and a node to reach.

    In a run, each node orders the fewest packs that reach that node, but at least `fewest` and at most its `room`.
    """
    nodes = np.arange(len(sizes))
    reached = nodes + sizes * pack
    lows = np.where(sizes > fewest, reached - pack + 1, nodes + 1)
    highs = np.where(sizes <= 0, -1, np.where(sizes < room, reached, 2**62))
    ordering, found, at = np.flatnonzero(sizes > 0), [], 0
    while at < len(ordering):
        first, end = int(ordering[at]), int(ordering[-1]) + 1
        low, high = np.maximum.accumulate(lows[first:end]), np.minimum.accumulate(highs[first:end])
        count = int(np.count_nonzero(low <= high))
        found.append((first, first + count - 1, int(low[count - 1])))
        at += count
    return found


def bands_of(sizes: Integers, room: Floats, pack: int, fewest: int) -> Rule:
    """Return the rule that orders so many packs from each whole stock, counted from 0."""
    runs = runs_of_orders(sizes, room, pack, fewest)
    return tuple(Band(first or -math.inf, last, target) for first, last, target in runs)
