"""A fill-rate target: the least shortage cost whose optimal policy reaches it.

The answer is that of a bisection. But the fill rate rises with the cost, so the bisection's last two costs prove it
alone. They are foreseen by interpolation, at first between solves on a coarse lattice, and few others are tried.
"""

import math
from collections.abc import Callable

from ...core.errors import InputError
from ...core.inputs import LARGEST, SMALLEST
from ...core.language import tr
from ...core.progress import Progress, part
from ...core.text import number
from .inputs import MAX_COST_RATIO
from .optimum import Optimum
from .problem import Problem

_PRECISION = 1.01
Method = Callable[[Problem, Progress], Optimum]


def cost_range(problem: Problem) -> tuple[float, float]:
    """Return the lowest and the highest shortage cost that are tried."""
    holding = min(problem.inputs.holding_cost)
    return max(holding * 1e-4, SMALLEST), min(holding * MAX_COST_RATIO, LARGEST)


def first_cost(problem: Problem, target: float) -> float:
    """Return the shortage cost whose critical ratio is the target."""
    least, most = cost_range(problem)
    return min(max(min(problem.inputs.holding_cost) * target / max(1 - target, 1e-4), least), most)


def meet_target(
    problem: Problem, target: float, find: Method, progress: Progress, coarsely: Method | None = None
) -> tuple[Problem, Optimum, bool]:
    """Return the problem at that cost, its optimum, and whether every cost tried reached the target."""
    guess = first_cost(problem, target)
    if coarsely:
        guess = _Trail(problem, target, coarsely).follow(guess, part(progress, 0, 0.3))[2]
    trail = _Trail(problem, target, find)
    missed, reached, _ = trail.follow(guess, part(progress, 0.3 if coarsely else 0, 1))
    if reached == math.inf:
        raise out_of_reach(problem, trail.tried[missed].measures.fill_rate)
    return problem.with_shortage_cost(reached), trail.tried[reached], not missed


class _Trail:
    """The optima of the costs that have been tried."""

    def __init__(self, problem: Problem, target: float, find: Method) -> None:
        self._problem, self._target, self._find = problem, target, find
        self.tried: dict[float, Optimum] = {}

    def follow(self, guess: float, progress: Progress) -> tuple[float, float, float]:
        """Return the bisection's highest cost that misses and its lowest that reaches, and a guess between them."""
        low, high, stride, slow = 0.0, math.inf, 0.0, 0
        while True:
            missed, reached = self._bisection(guess)
            if missed <= low and (reached == math.inf or reached in self.tried) and (missed or reached == high):
                return missed, reached, guess
            cost = (
                reached
                if reached < math.inf and reached not in self.tried and (reached < high or missed <= low)
                else missed
            )
            stage = part(progress, 1 - 0.7 ** len(self.tried), 1 - 0.7 ** (len(self.tried) + 1))
            self.tried[cost] = self._find(self._problem.with_shortage_cost(cost), stage)
            width = high / low if low else math.inf
            low, high = (low, min(cost, high)) if self._excess(cost) <= 0 else (max(cost, low), high)
            if low >= high:  # rounding has put two nearly equal optima out of order
                high = min((each for each in self.tried if each > low and self._excess(each) <= 0), default=math.inf)
            if low and high < math.inf:
                slow = slow + 1 if (high / low) ** 2 > width else 0
                above, below = self._excess(low), self._excess(high)
                share = 0.5 if slow > 1 else min(max(above / (above - below), 0.001), 0.999)
                guess = low * (high / low) ** share
            else:  # the unserved share falls about as fast as the cost rises
                stride = max(1.2 * min(abs(self._excess(cost)), 3), 2.5 * stride, 0.004)
                guess = cost * math.exp(min(stride, 30) * (1 if low else -1))

    def _excess(self, cost: float) -> float:
        """Return the logarithm of the odds of a shortage over those that the target allows."""
        fill_rate = self.tried[cost].measures.fill_rate + 1e-12
        odds = [max(1 - each, 1e-13) / max(each, 1e-3) for each in (fill_rate, self._target)]
        return math.log(odds[0] / odds[1])

    def _bisection(self, threshold: float) -> tuple[float, float]:
        """Return where the bisection would end if the costs from `threshold` on reached the target."""
        (least, most), cost = cost_range(self._problem), first_cost(self._problem, self._target)
        missed, reached, factor = 0.0, math.inf, 2.0
        while reached > _PRECISION * missed and reached > least and missed < most:
            missed, reached = (missed, cost) if cost >= threshold else (cost, reached)
            if missed and reached < math.inf:
                cost = math.sqrt(missed * reached)
            else:
                cost = min(cost * factor, most) if missed else max(cost / factor, least)
            factor = min(2 * factor, 16)
        return missed, reached


def out_of_reach(problem: Problem, fill_rate: float) -> InputError:
    """Return the refusal of a target, of which the highest shortage cost reaches only `fill_rate`."""
    return InputError(
        "fill_rate",
        tr(
            "No shortage cost reaches this target: even the highest leaves {fill_rate}% of demand unserved. {advice}",
            fill_rate=number(100 * (1 - fill_rate), 2),
            advice=_advice(problem),
        ),
    )


def _advice(problem: Problem) -> str:
    if not problem.lost and all(
        equivalent.high < demand.high for equivalent, demand in zip(problem.equivalents, problem.demands, strict=True)
    ):
        return tr("Sales at a period's last instant are never owed for any time. Change the pattern or the target.")
    return tr("Lower the target, or ease the limits on orders.") if problem.limited else tr("Lower the target.")
