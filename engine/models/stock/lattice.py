"""The stock levels that a pass works on: which window of them, and how finely spaced.

Below the window every cost is a straight line, so demand that falls through its floor is
accounted for in closed form, and no tail is ever cut off.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.text import number
from ...demand.distributions import Atoms
from .problem import Problem

COMFORTABLE_POINTS = 2**14
GENEROUS_POINTS = 2**17
MAX_POINTS = 2**21
MAX_WORK = 4e8  # points times periods
BULK_DEMAND = 20_000  # from this mean on, whole units may be counted in larger steps


@dataclass(frozen=True)
class Lattice:
    """The levels step·first, …, step·last."""

    step: float
    first: int
    last: int
    sharp: bool
    """Whether stock lands exactly on these levels. If not, each stands for the cell around it."""
    coarse: bool = False
    """Whether the window was too wide for the step that the stated accuracy needs."""

    @property
    def size(self) -> int:
        return self.last - self.first + 1

    @cached_property
    def levels(self) -> Floats:
        return self.step * np.arange(self.first, self.last + 1.0)

    def level(self, index: float) -> float:
        return self.step * (self.first + index)

    def index(self, level: float) -> float:
        index = level / self.step - self.first
        return round(index) if abs(index - round(index)) < 1e-6 else index


def cover(
    problem: Problem, low: float, high: float, step: float | None = None, anchors: Sequence[float] = ()
) -> Lattice:
    """Return a lattice from `low` to `high`, with about the given step or the one that the distributions call for.

    Where they share a measure, the levels include each value that a table or a known demand can
    take, and the `anchors`: the kinks of the cost lie there.
    """
    width = high - (min(low, 0) if problem.inputs.lead_time else low)
    cycles = 20 if problem.infinite and problem.length > 1 else 1
    tightest = width / min(MAX_POINTS, MAX_WORK / (cycles * problem.length))
    selling = [demand for demand in problem.demands if demand.mean > 0]
    fine = min((demand.scale / 128 or demand.mean / 2000 for demand in selling), default=width / 1024)
    rough = min((max(demand.scale / 24, demand.mean / 8000) for demand in selling), default=fine)
    if problem.limited:  # where orders span so many periods' demand, the spread of one period matters little
        rough = max(rough, min(8 * rough, 2 * width / COMFORTABLE_POINTS))
    if step is None:
        step = max(fine, min(rough, width / (COMFORTABLE_POINTS / (4 if problem.limited else 1))))
        if problem.whole and (width <= GENEROUS_POINTS or problem.means.max() < BULK_DEMAND):
            step = 1
    if problem.whole and max(step, tightest) <= 1:
        return _spanning(low, high, 1.0, sharp=True)

    step, coarse = max(step, tightest), tightest > rough
    values = [value for demand in selling if isinstance(demand, Atoms) for value in demand.values.tolist()]
    atomic = all(isinstance(demand, Atoms) for demand in selling)
    least = min(step, max(tightest, width / GENEROUS_POINTS))
    options = [[*values, *anchors], values] if atomic else [values]
    if problem.limited:
        pack, *others = problem.limits.pack, problem.limits.least, max(problem.limits.most), problem.limits.ceiling
        sizes = [pack, *(each for each in others if each < math.inf)]
        options = [*([*marks, *sizes] for marks in options), [*values, pack], [pack]]
        least = least if atomic else max(least, step / 4)
    for marks in options:
        if measure := _common_measure(marks, least):
            return _spanning(
                low, high, measure / math.ceil(measure / step - 1e-9), atomic and marks[: len(values)] == values, coarse
            )
    return _spanning(low, high, step, False, coarse)


def refuse_if_too_wide(problem: Problem, lattice: Lattice, field: str) -> None:
    """Refuse a rule whose levels are so far apart that a period's demand vanishes between two points."""
    demand = max(max(demand.mean, demand.sd) for demand in problem.demands)
    if lattice.coarse and lattice.step > demand / 8 > 0:
        raise InputError(
            field,
            tr(
                "The rule would range over about {size} units, too many beside one period's demand. Check the costs, "
                "or plan in longer periods.",
                size=number(lattice.size * lattice.step, 2),
            ),
        )


def first_window(problem: Problem) -> tuple[float, float]:
    """Return a guess at levels that hold the rule. The recursion says when they do not."""
    inputs = problem.inputs
    lead = problem.over_lead_time(problem.means)
    spread = problem.spread_until_closing()
    most = lead + problem.at_arrival(problem.means)
    least = 2 * (lead + problem.at_arrival(problem.equivalent_means)) - most
    mean, order = float(problem.means.mean()), max(inputs.order_cost)
    holding, shortage = min(inputs.holding_cost), min(problem.shortage_costs)
    batch = min(math.sqrt(2 * order * mean / holding), mean * problem.periods_that_count(0))
    backlog = min(order / shortage, math.sqrt(2 * order * mean / shortage))
    margin = max(0.02 * mean if spread.min() == 0 else 0, 2 if problem.whole else 0) or (0 if mean else 1)
    low = max(float((least - spread).min()), 0) - backlog - margin
    high = float((most + 3 * spread).max()) + min(max(batch - mean, 0) + 1.2 * order / holding, 2.1 * batch) + margin
    if not problem.regular:
        # An order can then pay at any stock that might run out before the same costs come round.
        low = min(low, 0)
        high = max(high, float(problem.means.max()) * (min(inputs.cycle, problem.length) + problem.lead_time))
        high += 6 * math.sqrt(min(inputs.cycle, problem.length)) * float(spread.max())
    if problem.limited:
        limits, idle = problem.limits, max(problem.waits()) - 1
        high += idle * float(problem.means.max()) + 3 * math.sqrt(idle * problem.variances.max())
        # Until an order can be placed the cost goes on bending, down to where a shortage is certain.
        low = min(low, max(float((least - 7 * spread).min()), 0)) if idle else low
        low = (
            min(low, limits.ceiling - max(backlog, mean)) - limits.least - 2 * limits.pack - sum(backlog_depth(problem))
        )
        high = min(high + limits.least, limits.ceiling) + 2 * limits.pack + margin
        if limits.capped and (problem.discount < 1 or not problem.infinite):
            low = min(low, max(inputs.initial_stock, -1e4 * mean) - sum(backlog_depth(problem)))
    return (0.0 if problem.lost else low), high


def backlog_depth(problem: Problem) -> tuple[float, float]:
    """Return how far a largest order can let the stock fall behind, all but surely, and a margin below that.

    The shortfall is a random walk, whose tail falls off at Lundberg's rate 2·(supply − demand) / variance.
    """
    if problem.lost or not problem.limits.capped:
        return 0.0, 0.0
    mean, variance = float(problem.means.mean()), float(problem.variances.mean())
    spare, periods = float(np.mean(problem.limits.most)) - mean, problem.periods_that_count(0)
    walk = 9 * variance / spare if spare > 0 else math.inf if variance else 0
    if not problem.infinite:
        walk = min(walk, periods * max(-spare, 0) + 6 * math.sqrt(periods * variance))
        walk = max(walk, -periods * spare)
    jump = max(min(demand.high, demand.mean + 25 * demand.sd) for demand in problem.demands)
    season = min(problem.inputs.cycle, problem.length) * mean
    return walk + jump + season, walk / 4 + jump


def _spanning(low: float, high: float, step: float, sharp: bool, coarse: bool = False) -> Lattice:
    first = math.floor(low / step + 1e-9)
    return Lattice(step, first, max(math.ceil(high / step), first + 4), sharp, coarse)


def _common_measure(values: Sequence[float], least: float) -> float | None:
    """The largest amount of at least `least` that goes into every value, if there is one."""
    largest = max(map(abs, values), default=0)
    if largest < least or largest == 0:
        return None
    most_parts = int(min(largest / least, 1e7))
    parts = 1
    for value in values:
        ratio = Fraction(value / largest).limit_denominator(most_parts)
        parts = math.lcm(parts, ratio.denominator)
        if parts > most_parts or abs(ratio - value / largest) > 1e-14:
            return None
    return largest / parts


def highest_stock(problem: Problem) -> float:
    """Return a level well above any that the stock can climb to, if the largest orders fall short of demand."""
    limits, mean = problem.limits, float(problem.means.mean())
    if (lack := mean - float(np.mean(limits.most))) <= 0:
        return math.inf
    season = min(problem.inputs.cycle, problem.length) * mean + 2 * max(limits.most)
    climb = 12 * float(problem.variances.mean()) / lack + season + problem.most_demand(1)
    return max(problem.inputs.initial_stock, 0) + 2 * climb
