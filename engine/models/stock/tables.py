"""What one period does to each level of a lattice: where demand takes it, and what it holds and lacks."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Integers, Kernel
from ...core.inputs import in_turn
from ...demand.distributions import Atoms, Quantity
from .lattice import Lattice
from .problem import Problem

_CACHED_POINTS = 4_000_000


def pack_nodes(problem: Problem, lattice: Lattice) -> int:
    """Return how many steps of the lattice a pack holds."""
    return max(round(problem.limits.pack / lattice.step), 1)


class _Kernels:
    """The demands on a lattice, which the periods of a cycle share."""

    def __init__(self, problem: Problem, lattice: Lattice) -> None:
        self._demands, self._lattice = problem.demands, lattice
        self._kept: dict[Quantity | int, Kernel] = {0: Kernel(np.ones(1))}

    def of(self, amount: Quantity) -> Kernel:
        kernel = self._kept.get(amount) or amount.on_lattice(self._lattice.step, self._lattice.last)
        if len(self._kept) * self._lattice.last < _CACHED_POINTS:
            self._kept[amount] = kernel
        return kernel

    def cycles(self, count: int) -> Kernel:
        """Return the demand of so many whole cycles of the list."""
        if count not in self._kept:
            total, last = self._kept[0], self._lattice.last
            for demand, times in Counter(self._demands).items():
                total = total.then(self.of(demand).repeated(times, last), last)
            self._kept[count] = total.repeated(count, last).trimmed()
        return self._kept[count]


class PeriodTable:
    """The expected costs and service of one period.

    Arrays over the levels z after ordering. With a lead time they describe the period of arrival.
    """

    def __init__(self, problem: Problem, lattice: Lattice, period: int, shared: _Kernels) -> None:
        self._problem, self._lattice, self._period, self._shared = problem, lattice, period, shared
        self._levels = lattice.levels
        self._demand = in_turn(problem.demands, period)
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
        mean = self._mean_with(self._problem.equivalents)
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
        closing = self._loss(self._until_closing, self._mean_with(self._problem.demands))
        return np.maximum(closing - self._loss(self._mixed(self._leads), self._mean_with(())), 0)

    @cached_property
    def stockout(self) -> Floats:
        """The chance that the period ends with demand unmet."""
        lattice, periods = self._lattice, range(self._period, self._arrival + 1)
        sharp = lattice.sharp or all(isinstance(in_turn(self._problem.demands, t), Atoms) for t in periods)
        if self._immediate:
            return self._demand.survival(self._levels + (1e-6 * lattice.step if sharp else 0))
        weights = self._until_closing.dense(max(lattice.last, 0) + 1)
        above = 1 - np.cumsum(weights) + (0 if sharp else weights / 2)
        points = np.arange(lattice.first, lattice.last + 1)
        return np.where(points < 0, 1, np.clip(above[np.maximum(points, 0)], 0, 1))

    @cached_property
    def _backlog(self) -> Floats:
        equivalents = self._problem.equivalents
        if self._immediate:
            return in_turn(equivalents, self._period).loss(self._levels)
        textbook = self._problem.inputs.pattern.kind == "start"
        return self._loss(self._until_closing if textbook else self._with(equivalents), self._mean_with(equivalents))

    @cached_property
    def _leads(self) -> list[Kernel]:
        """The demand from the order until its arrival, for each number of periods that it can take."""
        problem, last = self._problem, self._lattice.last
        cycles, rest = divmod(problem.lead.shortest, len(problem.demands))
        total = self._shared.cycles(cycles)
        for demand, times in Counter(in_turn(problem.demands, self._period + each) for each in range(rest)).items():
            total = total.then(self._shared.of(demand).repeated(times, last), last)
        if problem.portions:
            total = total.then(self._shared.of(in_turn(problem.portions, self._arrival + 1)), last)
        leads = [total]
        for period in range(self._arrival, self._period + problem.lead.longest):
            leads.append(leads[-1].then(self._shared.of(in_turn(problem.demands, period)), last).trimmed())
        return leads

    @cached_property
    def _until_closing(self) -> Kernel:
        return self._with(self._problem.demands)

    def _with(self, amounts: Sequence[Quantity]) -> Kernel:
        """Return the demand of the lead time, plus that of `amounts` in the period of arrival."""
        last, leads = self._lattice.last, enumerate(self._leads, self._arrival)
        return self._mixed([lead.then(self._shared.of(in_turn(amounts, period)), last) for period, lead in leads])

    def _mean_with(self, amounts: Sequence[Quantity]) -> float:
        problem, mean = self._problem, 0.0
        lead = sum(in_turn(problem.demands, each).mean for each in range(self._period, self._arrival))
        lead += in_turn(problem.portions, self._arrival + 1).mean if problem.portions else 0
        for period, chance in enumerate(problem.lead.chances, self._arrival):
            mean += chance * (lead + (in_turn(amounts, period).mean if amounts else 0))
            lead += in_turn(problem.demands, period).mean
        return mean

    def _mixed(self, totals: Sequence[Kernel]) -> Kernel:
        """Return the mixture of one kernel for each number of periods that the order can take."""
        if len(totals) == 1:
            return totals[0]
        count = max(self._lattice.last, 0) + 1
        weights = np.zeros(count)
        for chance, total in zip(self._problem.lead.chances, totals, strict=True):
            weights += chance * total.dense(count)
        return Kernel(weights)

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
        self._shared = _Kernels(problem, lattice)
        self._visits: dict[tuple[int, float], Kernel] = {}

    def __getitem__(self, period: int) -> PeriodTable:
        phase = period % len(self.problem.demands)
        table = self._kept.get(phase) or PeriodTable(self.problem, self.lattice, phase, self._shared)
        span = max(self.lattice.size, self.lattice.last if self.problem.inputs.lead_time else 0)
        if len(self._kept) * span < _CACHED_POINTS:
            self._kept[phase] = table
        return table

    def visits(self, length: int, discount: float) -> Kernel:
        """Return the discounted visits to each depth of a stock that runs down in cycles of `length` periods."""
        if (length, discount) not in self._visits:
            total = self[0].move
            for period in range(1, length):
                total = total.then(self[period].move, self.lattice.size - 1)
            self._visits[length, discount] = total.renewal(discount, self.lattice.size)
        return self._visits[length, discount]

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
