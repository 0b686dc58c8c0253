"""The rules that the search chooses among, each named by five numbers.

They start from the exact rule of a kindred problem with backorders. The numbers shift both levels, shift the
order-up-to level alone, set a cap on each order, say how much of the expected waste to leave uncounted, and in how
many of the last periods of a finite horizon not to order.
"""

import copy
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress
from ...demand.patterns import Start
from .lanes import Candidates
from .optimum import sketch
from .problem import Problem
from .rules import Expiry, Ordering, Rule, reorder_rule

_EXPIRY_DATES = 4  # at which old stock is set against the sales until then
# The periods to look beyond the next order's arrival, and the share of mean demand that old stock should sell.
_FORESIGHT = {"oldest_first": ((0, 0.75), (-1, 0.6)), "newest_first": ((0, 0.0), (-1, 0.0), (-1, 0.6))}


class Point(NamedTuple):
    safety: float = 0.0
    batch: float = 0.0
    cap: float = math.inf
    share: float = 0.0
    idle: float = 0.0


NEVER = Point(safety=-math.inf)


def with_backorders(problem: Problem, least_margin: float = 0) -> Problem:
    """Return the like problem with backorders. A unit owed must still be bought, so it costs p − c, not p."""
    inputs = problem.inputs
    periods = range(min(math.lcm(len(problem.shortage_costs), len(inputs.purchase_cost)), problem.length))
    floor = max(min(inputs.holding_cost) / 10, least_margin)
    margins = tuple(
        max(in_turn(problem.shortage_costs, period) - in_turn(inputs.purchase_cost, period), floor)
        for period in periods
    )
    return problem.varied(
        unmet_demand="backorder", shortage_cost=margins, shelf_life=None, max_order=None, pattern=Start(),
        end_backlog_cost=max(*inputs.purchase_cost, -inputs.end_stock_cost),
    )  # fmt: skip


def _no_backlog(problem: Problem) -> float:
    """Return a shortage cost at which it does not pay to let a backlog gather, which lost sales would not allow."""
    inputs, mean = problem.inputs, float(problem.means.mean())
    interest = 2 * (1 - problem.discount) * max(inputs.purchase_cost) / problem.discount**inputs.lead_time
    return max(max(inputs.order_cost) / (3 * mean) if mean else 0, interest, min(inputs.holding_cost))


def usual_batch(problem: Problem) -> float:
    """Return about how much an order holds: the economic order quantity, or the smallest order if that is more."""
    inputs = problem.inputs
    economic = math.sqrt(2 * max(inputs.order_cost) * float(problem.means.mean()) / min(inputs.holding_cost))
    return max(min(economic, max(problem.limits.most), problem.limits.ceiling), problem.limits.smallest, problem.whole)


class Family:
    def __init__(self, problem: Problem, progress: Progress) -> None:
        self._problem, inputs, limits = problem, problem.inputs, problem.limits
        self.batches = any(inputs.order_cost) or limits.least > limits.pack
        self.batches |= bool(inputs.shelf_life) and inputs.sell == "newest_first"  # a delivery buries the older stock
        """Whether it can pay to let the stock fall below the order-up-to level without ordering."""
        # Packs are left out of the start: rounding up to them adds half a pack, on average.
        first = sketch(with_backorders(problem, _no_backlog(problem)).varied(pack_size=None, min_order=0.0), progress)
        low, high = np.array([_levels(rule) for rule in first]).T
        self._open = np.isfinite(low)
        waits = np.resize(problem.waits(), len(first))
        due, variance = self._over(waits, problem.means), self._over(waits, problem.variances)
        lead = np.resize(problem.over_lead_time(problem.means), len(first))
        spread = np.sqrt(np.resize(problem.spread_until_closing(), len(first)) ** 2 + variance * (1 - 1 / waits))
        spread = np.maximum(spread, due / 4)
        if life := inputs.shelf_life:
            sold = self._over(np.full(len(first), life), problem.means)
            high = np.minimum(high, lead + sold + spread / 2)
            low = np.minimum(low, high - problem.whole)
        low, high = np.where(self._open, low, 0), np.where(self._open, high, 0)
        rounding = np.maximum(limits.smallest - np.maximum(high - low, due), 0) / 4 + limits.pack / 4
        self._high = np.maximum(high - rounding, max(problem.whole, 0))
        self._low = np.minimum(np.maximum(low - rounding, 0), self._high)
        self._usual = np.maximum(np.maximum(due, high - low), limits.smallest)
        self._shape, self.spread = self._relative(spread)
        self._cap_shape, self.cap_spread = self._relative(np.maximum(np.sqrt(variance), self._usual / 5))
        self.batch = float((high - low).max())
        self._most = np.resize(limits.most, len(first))
        self._waits, self.pace = waits, 0.0
        self.sales: tuple[tuple[float, ...], ...] = ()

    def idle_periods(self) -> int:
        """Return in how many of the last periods an order cannot earn its fixed cost."""
        problem = self._problem
        left = np.cumsum(np.resize(problem.arrival_means(), problem.length)[::-1])[::-1]
        costs = [problem.costs(period) for period in range(problem.length)]
        paying = [at for at, each in enumerate(costs) if (each.shortage - each.purchase) * left[at] > each.order]
        return 0 if problem.infinite else problem.length - 1 - max(paying, default=0)

    def _over(self, counts: Sequence[int] | np.ndarray, values: Floats) -> Floats:
        """Return for each period the sum of so many of the demand list's `values`, from its order's arrival on."""
        starts = np.arange(len(counts)) + self._problem.lead_time
        running = np.cumsum(np.append(0, np.resize(values, len(counts) + self._problem.lead_time + max(counts))))
        return np.asarray(running[starts + counts] - running[starts])

    def _relative(self, sizes: Floats) -> tuple[Floats, float]:
        mean = float(sizes[self._open].mean()) if self._open.any() else 0
        return (sizes / mean, mean) if mean else (np.ones(len(sizes)), 1.0)

    def variants(self) -> list["Family"]:
        """Return the families that differ in how they foresee waste. No one way suits all costs."""
        if not self._problem.inputs.shelf_life:
            return [self]
        found = {}
        for beyond, pace in _FORESIGHT[self._problem.inputs.sell]:
            other = copy.copy(self)
            other.pace, other.sales = pace, self._sales(beyond, pace)
            found[other.sales] = other
        return list(found.values())

    def _sales(self, beyond: int, pace: float) -> tuple[tuple[float, ...], ...]:
        """Return what old stock sells at this pace, until so many periods beyond the next order's arrival."""
        problem, found = self._problem, []
        for period, wait in enumerate(self._waits.tolist()):
            ahead = max(problem.lead_time + min(wait + beyond, (problem.inputs.shelf_life or 0) - 1), 1)
            sales = pace * np.cumsum(np.resize(np.roll(problem.means, -period), ahead))
            sales[np.arange(ahead)[::-1] % (math.ceil(ahead / _EXPIRY_DATES) if pace else ahead) > 0] = math.inf
            found.append(tuple(sales.tolist()))
        return tuple(found)

    def candidates(self, points: Sequence[Point]) -> Candidates:
        problem, limits = self._problem, self._problem.limits
        safety, batch, cap, share, idle = np.array(points).T
        never, shape = np.isinf(safety), self._shape[:, None]
        safety = np.where(never, 0, safety)
        high = self._high[:, None] + (safety + batch) * shape
        low = self._low[:, None] + safety * shape if self.batches else high
        # An estimate of waste is no whole number, so levels between whole numbers then make a difference.
        counted = problem.whole and not self.sales
        if counted:
            low, high = np.round(low), np.round(high)
        low = np.minimum(low, high - (1 if counted else 1e-9 * self.spread))
        active = np.arange(len(low))[:, None] < len(low) - idle
        low = np.where(self._open[:, None] & active & ~never & (low >= 0), low, -np.inf)
        caps = np.maximum(self._usual[:, None] + cap * self._cap_shape[:, None], limits.smallest or problem.whole)
        if pack := limits.pack or problem.whole:
            caps = pack * np.round(caps / pack)
        return Candidates(low, high, np.minimum(caps, self._most[:, None]), share.clip(0), self.sales)

    def ordering(self, point: Point) -> Ordering:
        low, high, caps, share, sales = self.candidates([point])
        problem = self._problem
        levels = zip(low[:, 0].tolist(), high[:, 0].tolist(), strict=True)
        policy = tuple(
            reorder_rule(s if top - s > 2e-9 * self.spread else top, top) if s >= 0 else () for s, top in levels
        )
        limits = problem.limits._replace(most=tuple(caps[:, 0].tolist())) if point.cap < math.inf else problem.limits
        if not sales:
            return Ordering(policy, limits)
        return Ordering(
            policy, limits._replace(pack=limits.pack or float(problem.whole)), Expiry(float(share[0]), sales, self.pace)
        )


def _levels(rule: Rule) -> tuple[float, float]:
    return (rule[0].highest, rule[0].order_up_to) if rule else (-math.inf, 0)
