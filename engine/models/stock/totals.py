"""Demand on a lattice, summed over the lead time. The tables of all windows with one step share it."""

import math
from collections import Counter
from collections.abc import Sequence, Sized
from functools import lru_cache

import numpy as np

from ...core.arrays import Floats, Kernel
from ...core.inputs import in_turn
from ...demand.distributions import Atoms, Quantity
from .problem import Problem

CACHED_POINTS = 4_000_000
_FEW_POINTS = 1_000  # so few are quicker to work out again than to look up
_KEPT_POINTS = 50_000  # up to so many are kept for the next solve


class _Sampled(Quantity):
    """An amount whose loss function is only asked for at multiples of a step, and is worked out once for each."""

    def __init__(self, amount: Quantity, step: float) -> None:
        self.mean, self.low, self.high = amount.mean, amount.low, amount.high
        self._amount, self._step = amount, step
        self._table: tuple[int, Floats] = 0, np.empty(0)  # replaced as a whole, since two threads may share it

    def _loss(self, level: Floats) -> Floats:
        if not len(level):
            return level
        nodes = np.rint(level / self._step).astype(np.int64)
        start, known = self._table
        first, end, known_end = int(nodes[0]), int(nodes[-1]) + 1, start + len(known)
        if first > known_end + len(nodes) or end < start - len(nodes) or not len(known):
            start, known, known_end = first, np.empty(0), first
        if first < start or end > known_end:
            ranges = (first, start), (known_end, end)
            below, above = (self._amount.loss(self._step * np.arange(*each, dtype=float)) for each in ranges)
            self._table = start, known = min(first, start), np.concatenate([below, known, above])
        return np.asarray(known[nodes - start])


_kept = lru_cache(64)(_Sampled)


class Totals:
    """The distributions of demand in multiples of `step`, up to the `last`."""

    def __init__(self, problem: Problem, step: float, last: int) -> None:
        self._problem, self.step, self.last = problem, step, last
        self.visits: dict[tuple[int, float], Kernel] = {}
        """What `Tables.visits` has found."""
        self._sampled: dict[Quantity, Quantity] = {}
        self._kernels: dict[Quantity, Kernel] = {}
        self._totals: dict[tuple[int, int], Kernel] = {}
        self._leads: tuple[int, list[Kernel]] = (-1, [])
        self._cycles: Kernel | None = None

    @classmethod
    def shared(cls, problem: Problem, step: float, last: int) -> "Totals":
        """Return the problem's last totals if they serve, or else new ones with some room to spare."""
        known: Totals | None = problem.measured.get(cls)
        if not known or known.step != step:
            known = problem.measured[cls] = cls(problem, step, math.ceil(1.05 * max(last, 0)))
        elif known.last < last:
            sampled, known = known._sampled, cls(problem, step, math.ceil(1.05 * last))
            known._sampled, problem.measured[cls] = sampled, known
        return known

    def sampled(self, amount: Quantity) -> Quantity:
        if self.last < _FEW_POINTS:
            return amount
        if amount not in self._sampled and not isinstance(amount, Atoms) and self._has_room(self._sampled):
            self._sampled[amount] = (_kept if self.last <= _KEPT_POINTS else _Sampled)(amount, self.step)
        return self._sampled.get(amount, amount)

    def until(self, period: int, amounts: Sequence[Quantity]) -> tuple[Kernel, float]:
        """Return the demand from a period's order until its arrival, and its mean.

        If there are `amounts`, that of the period of arrival is added.
        """
        problem, arrival = self._problem, period + self._problem.lead.shortest
        mean, waiting = 0.0, float(np.take(problem.means, np.arange(period, arrival), mode="wrap").sum())
        waiting += in_turn(problem.portions, arrival + 1).mean if problem.portions else 0
        for at, chance in enumerate(problem.lead.chances, arrival):
            mean += chance * (waiting + (in_turn(amounts, at).mean if amounts else 0))
            waiting += in_turn(problem.demands, at).mean
        key = period, id(amounts[0]) if amounts else 0
        if (total := self._totals.get(key)) is None:
            parts = self._lead_times(period)
            if amounts:
                parts = [self._then(lead, in_turn(amounts, at)) for at, lead in enumerate(parts, arrival)]
            total = parts[0] if len(parts) == 1 else self._mixed(parts)
            if self._has_room(self._totals):
                self._totals[key] = total
        return total, mean

    def _has_room(self, kept: Sized) -> bool:
        return len(kept) * self.last < 2 * CACHED_POINTS

    def _then(self, total: Kernel, amount: Quantity, times: int = 1) -> Kernel:
        kernel = self._kernels.get(amount) or self.sampled(amount).on_lattice(self.step, self.last)
        if self._has_room(self._kernels):
            self._kernels[amount] = kernel
        return total.then(kernel.repeated(times, self.last), self.last)

    def _lead_times(self, period: int) -> list[Kernel]:
        """Return the demand until the order arrives, for each number of periods that it can take."""
        if self._leads[0] == period:
            return self._leads[1]
        problem, lead = self._problem, self._problem.lead
        cycles, rest = divmod(lead.shortest, len(problem.demands))
        if self._cycles is None:
            one = Kernel(np.ones(1))
            for demand, times in Counter(problem.demands if cycles else ()).items():
                one = self._then(one, demand, times)
            self._cycles = one.repeated(cycles or 1, self.last).trimmed()
        total = self._cycles
        for demand, times in Counter(in_turn(problem.demands, period + each) for each in range(rest)).items():
            total = self._then(total, demand, times)
        leads = [self._then(total, in_turn(problem.portions, period + lead.shortest + 1)) if lead.fraction else total]
        for at in range(period + lead.shortest, period + lead.longest):
            leads.append(self._then(leads[-1], in_turn(problem.demands, at)).trimmed())
        self._leads = period, leads
        return leads

    def _mixed(self, parts: Sequence[Kernel]) -> Kernel:
        weights = np.zeros(self.last + 1)
        for chance, part in zip(self._problem.lead.chances, parts, strict=True):
            weights[part.first : part.first + len(part.weights)] += chance * part.weights
        return Kernel(weights)
