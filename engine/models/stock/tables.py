"""What one period does to each level of a lattice: where demand takes it, and what it holds and lacks."""

import math
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Integers, Kernel
from ...core.inputs import in_turn
from ...demand.distributions import Atoms
from .lattice import Lattice
from .problem import Problem
from .totals import CACHED_POINTS, Totals


def pack_nodes(problem: Problem, lattice: Lattice) -> int:
    """Return how many steps of the lattice a pack holds."""
    return max(round(problem.limits.pack / lattice.step), 1)


class PeriodTable:
    """The expected costs and service of one period.

    Arrays over the levels z after ordering. With a lead time they describe the period of arrival.
    """

    def __init__(self, problem: Problem, lattice: Lattice, period: int, totals: Totals) -> None:
        self._problem, self._lattice, self._period, self._totals = problem, lattice, period, totals
        self._levels = lattice.levels
        self._demand = totals.sampled(in_turn(problem.demands, period))
        self._arrival = period + problem.lead.shortest
        self._immediate = not problem.inputs.lead_time

    @cached_property
    def move(self) -> Kernel:
        """How many points the period's own demand B takes the stock down."""
        return self._demand.on_lattice(self._lattice.step, self._lattice.size - 1)

    @cached_property
    def residues(self) -> Integers:
        """The residues of the pack of the nodes below the floor that B can reach, lowest first."""
        lattice = self._lattice
        reach = min(math.ceil(self._demand.high / lattice.step) + 1, 2 * lattice.size)
        return np.arange(-reach, 0) % pack_nodes(self._problem, lattice)

    @cached_property
    def long_move(self) -> Kernel:
        """`move`, down to the lowest of those nodes."""
        return self._demand.on_lattice(self._lattice.step, self._lattice.size + len(self.residues) - 1)

    @cached_property
    def overshoot(self) -> Floats:
        """How far, on average, B takes the stock below the window's floor."""
        return self._demand.loss(self._lattice.step * np.arange(self._lattice.size, dtype=float))

    @cached_property
    def closing_backlog(self) -> Floats:
        """The expected backlog at the period's end, E(B − z)⁺."""
        return self._demand.loss(self._levels)

    @cached_property
    def stock(self) -> Floats:
        """The expected stock E(z − Y)⁺, the time-average on hand: Kodama's (13)."""
        equivalents = self._problem.equivalents
        mean = (
            in_turn(equivalents, self._period).mean
            if self._immediate
            else self._totals.until(self._period, equivalents)[1]
        )
        return np.maximum(self._backlog + (self._levels - mean), 0)

    @property
    def shortage(self) -> Floats:
        """What the shortage cost is charged on: the time-average backlog, (14), or the units lost."""
        return self.closing_backlog if self._problem.lost else self._backlog

    @cached_property
    def unserved(self) -> Floats:
        """The period's own demand that finds no stock."""
        if self._immediate:
            return self.closing_backlog - np.maximum(-self._levels, 0)
        closing, opening = (self._loss(*self._totals.until(self._period, each)) for each in (self._problem.demands, ()))
        return np.maximum(closing - opening, 0)

    @cached_property
    def stockout(self) -> Floats:
        """The chance that the period ends with demand unmet."""
        lattice, periods = self._lattice, range(self._period, self._arrival + 1)
        sharp = lattice.sharp or all(isinstance(in_turn(self._problem.demands, t), Atoms) for t in periods)
        if self._immediate:
            demand = in_turn(self._problem.demands, self._period)
            risk, possible = np.zeros(lattice.size), self._levels <= demand.high
            risk[possible] = demand.survival(self._levels[possible] + (1e-6 * lattice.step if sharp else 0))
            return risk
        weights = self._totals.until(self._period, self._problem.demands)[0].dense(max(lattice.last, 0) + 1)
        above = 1 - np.cumsum(weights) + (0 if sharp else weights / 2)
        points = np.arange(lattice.first, lattice.last + 1)
        return np.where(points < 0, 1, np.clip(above[np.maximum(points, 0)], 0, 1))

    @cached_property
    def _backlog(self) -> Floats:
        equivalents = self._problem.equivalents
        if self._immediate:
            return self._totals.sampled(in_turn(equivalents, self._period)).loss(self._levels)
        return self._loss(*self._totals.until(self._period, equivalents))

    def _loss(self, total: Kernel, mean: float) -> Floats:
        """Return E(total − z)⁺ = E(z − total)⁺ + mean − z, which needs no weight above the window."""
        lattice = self._lattice
        count = max(lattice.last - total.first, 0)
        below = np.cumsum(Kernel(total.weights).dense(count))
        surplus = lattice.step * np.concatenate([[0], np.cumsum(below)])
        indexes = np.arange(lattice.first, lattice.last + 1) - total.first
        loss = np.maximum(surplus[np.clip(indexes, 0, count)] + (mean - self._levels), 0)
        return np.where(indexes < len(total.weights), loss, 0)


class Tables:
    """The period tables of one lattice, kept while memory allows."""

    def __init__(self, problem: Problem, lattice: Lattice) -> None:
        self.problem, self.lattice = problem, lattice
        self.pack = pack_nodes(problem, lattice)
        self._kept: dict[int, PeriodTable] = {}
        self._totals = Totals.shared(
            problem, lattice.step, max(lattice.last, 0 if problem.inputs.lead_time else lattice.size)
        )

    def __getitem__(self, period: int) -> PeriodTable:
        phase = period % len(self.problem.demands)
        table = self._kept.get(phase) or PeriodTable(self.problem, self.lattice, phase, self._totals)
        span = max(self.lattice.size, self.lattice.last if self.problem.inputs.lead_time else 0)
        if len(self._kept) * span < CACHED_POINTS:
            self._kept[phase] = table
        return table

    def visits(self, length: int, discount: float) -> Kernel:
        """Return the discounted visits to each depth of a stock that runs down in cycles of `length` periods."""
        known, key = self._totals.visits, (length, discount)
        if key not in known or len(known[key].weights) < self.lattice.size:
            total = self[0].move
            for period in range(1, length):
                total = total.then(self[period].move, self.lattice.size - 1)
            known[key] = total.renewal(discount, self.lattice.size)
        return known[key]

    def first_guess(self) -> Floats:
        """Return the value function of the last kindred problem that was solved, on this lattice, or else zeros."""
        if not (known := self.problem.solved):
            return np.zeros(self.lattice.size)
        levels, value = known[-1]
        own = self.lattice.levels
        guess = np.interp(own, levels, value)
        guess += np.maximum(own - levels[-1], 0) * max((value[-1] - value[-2]) / (levels[-1] - levels[-2]), 0)
        return np.asarray(guess - guess[0])

    def keep(self, value: Floats) -> None:
        """Keep a solved value function, for `first_guess`."""
        self.problem.solved[:] = [(self.lattice.levels, value)]
