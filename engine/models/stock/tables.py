"""What one period does to each level of a lattice: where demand takes it, and what it holds and lacks."""

from collections import Counter
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Kernel
from ...core.inputs import in_turn
from ...demand.distributions import Atoms, Quantity
from .lattice import Lattice
from .problem import Problem

_CACHED_POINTS = 4_000_000


class PeriodTable:
    """The expected costs and service of one period.

    Arrays over the levels z after ordering. With a lead time they describe the period of arrival.
    """

    def __init__(self, problem: Problem, lattice: Lattice, period: int) -> None:
        self._problem, self._lattice, self._period = problem, lattice, period
        self._levels = lattice.levels
        self._demand = in_turn(problem.demands, period)
        self._arrival = period + problem.lead_time
        self._lead_mean = sum(in_turn(problem.demands, each).mean for each in range(period, self._arrival))

    @cached_property
    def move(self) -> Kernel:
        """How many points the period's own demand B takes the stock down."""
        return self._demand.on_lattice(self._lattice.step, self._lattice.size - 1)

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
        mean = self._lead_mean + in_turn(self._problem.equivalents, self._arrival).mean
        return np.maximum(self._backlog + (self._levels - mean), 0)

    @property
    def shortage(self) -> Floats:
        """What the shortage cost is charged on: the time-average backlog, (14), or the units lost."""
        return self.closing_backlog if self._problem.lost else self._backlog

    @cached_property
    def unserved(self) -> Floats:
        """The period's own demand that finds no stock."""
        if self._lead is None:
            return self.closing_backlog - np.maximum(-self._levels, 0)
        closing = self._loss(self._until_closing, self._lead_mean + self._arrival_demand.mean)
        return np.maximum(closing - self._loss(self._lead, self._lead_mean), 0)

    @cached_property
    def stockout(self) -> Floats:
        """The chance that the period ends with demand unmet."""
        lattice, periods = self._lattice, range(self._period, self._arrival + 1)
        sharp = lattice.sharp or all(isinstance(in_turn(self._problem.demands, t), Atoms) for t in periods)
        if self._lead is None:
            return self._demand.survival(self._levels + (1e-6 * lattice.step if sharp else 0))
        weights = self._until_closing.dense(max(lattice.last, 0) + 1)
        above = 1 - np.cumsum(weights) + (0 if sharp else weights / 2)
        points = np.arange(lattice.first, lattice.last + 1)
        return np.where(points < 0, 1, np.clip(above[np.maximum(points, 0)], 0, 1))

    @property
    def _arrival_demand(self) -> Quantity:
        return in_turn(self._problem.demands, self._arrival)

    @cached_property
    def _backlog(self) -> Floats:
        equivalent = in_turn(self._problem.equivalents, self._arrival)
        if self._lead is None:
            return equivalent.loss(self._levels)
        return self._loss(self._after(self._lead, equivalent), self._lead_mean + equivalent.mean)

    @cached_property
    def _lead(self) -> Kernel | None:
        """The demand from the order until its arrival."""
        step, last = self._lattice.step, self._lattice.last
        total = None
        demands = Counter(in_turn(self._problem.demands, each) for each in range(self._period, self._arrival))
        for demand, times in demands.items():
            part = demand.on_lattice(step, last).repeated(times, last)
            total = part if total is None else total.then(part, last)
        return total

    @cached_property
    def _until_closing(self) -> Kernel:
        assert self._lead is not None
        return self._after(self._lead, self._arrival_demand)

    def _after(self, lead: Kernel, amount: Quantity) -> Kernel:
        return lead.then(amount.on_lattice(self._lattice.step, self._lattice.last), self._lattice.last)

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
        self._kept: dict[int, PeriodTable] = {}

    def __getitem__(self, period: int) -> PeriodTable:
        phase = period % len(self.problem.demands)
        table = self._kept.get(phase) or PeriodTable(self.problem, self.lattice, phase)
        span = max(self.lattice.size, self.lattice.last if self.problem.lead_time else 0)
        if len(self._kept) * span < _CACHED_POINTS:
            self._kept[phase] = table
        return table

    def over_cycle(self, length: int) -> Kernel:
        """Return the demand of the first `length` periods together."""
        total = self[0].move
        for period in range(1, length):
            total = total.then(self[period].move, self.lattice.size - 1)
        return total
