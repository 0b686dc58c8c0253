"""The inner loop of the search: the stock of many rules and runs, side by side.

All is counted from the start of a run: what has been ordered, and what has gone, sold or thrown away. The stock on
hand is then what has arrived less what has gone, and the inventory position is what was ordered less the same.
"""

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.inputs import in_turn
from .problem import Problem


class Candidates(NamedTuple):
    """Rules to compare. The first three are by period and candidate; a reorder point of −∞ never orders."""

    reorder_point: Floats
    order_up_to: Floats
    cap: Floats
    share: Floats
    """Of the expected waste, that each leaves uncounted."""
    sales: tuple[tuple[float, ...], ...] = ()
    """As in `Expiry`."""

    @property
    def supply(self) -> Floats:
        """The most that each can order in a period, on average."""
        return np.asarray(np.where(self.reorder_point > -math.inf, self.cap, 0).mean(axis=0))

    def part(self, chosen: slice) -> "Candidates":
        return Candidates(
            self.reorder_point[:, chosen],
            self.order_up_to[:, chosen],
            self.cap[:, chosen],
            self.share[chosen],
            self.sales,
        )


class Scenario(NamedTuple):
    """What happens to the runs, by period and run."""

    demand: Floats
    early: Floats | None
    """With a fraction in the lead time: the demand between a period's order and its delivery."""
    arrived: Integers | None
    """With an uncertain lead time: how many periods' orders have arrived."""
    orders: int
    """In how many periods to order."""
    long_run: bool
    """Whether to start from a typical stock, with orders under way, rather than from the initial stock."""


class Paths(NamedTuple):
    """What came of it, by period, candidate and run."""

    orders: Floats
    opening: Floats
    waste: Floats | None
    left: Floats
    """The inventory position at the end of the last period with an order."""


def simulate_lanes(problem: Problem, scenario: Scenario, candidates: Candidates) -> Paths:
    return _Lanes(problem, scenario, candidates).run()


class _Lanes:
    def __init__(self, problem: Problem, scenario: Scenario, candidates: Candidates) -> None:
        self._type = kind = scenario.demand.dtype
        low, high, cap, share = (each.astype(kind) for each in candidates[:4])
        self._problem, self._scenario = problem, scenario
        self._candidates = Candidates(low, high, cap, share, candidates.sales)
        periods, runs = scenario.demand.shape
        self._shape = len(candidates.share), runs
        self._cells = np.arange(math.prod(self._shape)).reshape(self._shape)
        self._life = problem.inputs.shelf_life or 0
        self._open = [bool(each) for each in candidates.reorder_point.max(axis=1) > -math.inf]
        self._capped = bool(np.isfinite(candidates.cap[self._open]).any())
        # Row 0 holds nothing, row 1 the first stock, and row t + 2 the order of period t as well.
        self._ordered = np.empty((periods + 2, *self._shape), kind)
        self._ordered[0], self._ordered[1] = 0, self._first_stock()
        newest_first = self._life and problem.inputs.sell == "newest_first"
        self._layers = np.zeros((periods + min(self._life, periods) + 1, *self._shape)) if newest_first else None
        """Selling the newest first: what has arrived by each period and has not been sold."""
        self._depth = min(self._life, periods + 1)

    def _first_stock(self) -> Floats | float:
        """Return in the long run a stock that is spread evenly over the range that the rule keeps it in."""
        problem, candidates = self._problem, self._candidates
        if not self._scenario.long_run:
            return problem.inputs.initial_stock
        period = self._open.index(True) if any(self._open) else 0
        low, high = candidates.reorder_point[period, :, None].clip(0), candidates.order_up_to[period, :, None]
        width = np.maximum(np.minimum(high - low, candidates.cap[period, :, None]), problem.limits.smallest)
        stock = np.minimum(low + width * (np.arange(self._shape[1]) + 0.5) / self._shape[1], problem.limits.ceiling)
        # Orders that fall short of demand never build the stock up to the rule's levels.
        lack = problem.means.mean() - candidates.supply[:, None]
        usual = (problem.lead.longest + 2 * max(problem.waits())) * problem.means.mean() + problem.limits.smallest
        stock = np.minimum(stock, np.where(lack > 0, usual + problem.variances.mean() / lack.clip(1e-9), np.inf))
        stock = np.where(candidates.reorder_point.max(axis=0)[:, None] > -math.inf, stock, 0)
        return np.ceil(stock) if problem.whole else stock

    def run(self) -> Paths:
        scenario, ordered, life = self._scenario, self._ordered, self._life
        demand, early = scenario.demand, scenario.early
        orders, opening = np.zeros((2, len(demand), *self._shape), self._type)
        waste = np.zeros_like(opening) if life else None
        gone, left = np.zeros((2, *self._shape), self._type)
        unseen = None if early is None else np.minimum(early[0], ordered[1])
        gone += 0 if unseen is None else unseen
        # While the pipeline first fills, no sale is lost: the stock then has its long-run shape with backorders.
        filling = self._problem.lead.longest if scenario.long_run else 0
        for period in range(len(demand)):
            if period < scenario.orders and self._open[period % len(self._open)]:
                self._order(period, gone, unseen, orders[period])
            np.add(ordered[period + 1], orders[period], out=ordered[period + 2])
            if period < filling:
                gone += demand[period]
                continue
            arrived = self._arrived(period, period + 2)
            if period == filling:
                np.minimum(gone, arrived, out=gone)
            stock = np.subtract(arrived, gone, out=opening[period])
            gone += demand[period]
            np.minimum(gone, arrived, out=gone)
            if early is not None:
                unseen = np.clip(stock - (demand[period] - early[period + 1]), 0, early[period + 1])
            if waste is not None:
                gone += self._spoil(period, stock, gone, waste[period])
            if period + 1 == scenario.orders:
                left = ordered[period + 2] - gone + (0 if unseen is None else unseen)
        return Paths(orders, opening, waste, left)

    def _arrived(self, period: int, known: int) -> Floats:
        """Return all that has arrived by a period, of the orders up to the row `known`."""
        if period < 0 or self._scenario.arrived is None:
            row = 0 if period < 0 else min(max(period - self._problem.lead_time + 2, 1), known)
            return np.asarray(self._ordered[row])
        rows = np.minimum(self._scenario.arrived[min(period, len(self._scenario.arrived) - 1)] + 1, known)
        return np.asarray(self._ordered.take(self._cells + rows * self._cells.size))

    def _order(self, period: int, gone: Floats, unseen: Floats | None, size: Floats) -> None:
        """Put a period's orders into `size`."""
        candidates, limits = self._candidates, self._problem.limits
        phase = period % len(self._open)
        position = self._ordered[period + 1] - gone
        if unseen is not None:
            position += unseen
        counted = (
            position - candidates.share[:, None] * self._expected_waste(period, gone) if candidates.sales else position
        )
        np.subtract(candidates.order_up_to[phase, :, None], counted, out=size)
        pack = limits.pack or float(self._problem.whole and bool(candidates.sales))
        if limits.least > pack:
            np.maximum(size, limits.least, out=size)
        if pack and (pack != 1 or not self._problem.whole or candidates.sales):
            size *= (1 - 4 * float(np.finfo(self._type).eps)) / pack
            np.ceil(size, out=size)
            size *= pack
        if self._capped:
            np.minimum(size, candidates.cap[phase, :, None], out=size)
        if limits.ceiling < math.inf:
            room = limits.ceiling - position
            np.minimum(size, pack * np.floor(room / pack + 1e-9) if pack else room, out=size)
            size *= size >= limits.least * (1 - 1e-9)
        size *= counted <= candidates.reorder_point[phase, :, None]

    def _expected_waste(self, period: int, gone: Floats) -> Floats:
        waste, life = np.zeros(self._shape), self._life
        for ahead, sales in enumerate(in_turn(self._candidates.sales, period)):
            if sales == math.inf or period + ahead < life - 1:
                continue
            if self._layers is not None and ahead < life - 1:
                expiring = self._layers[period + ahead + 1 + self._depth - life] - self._layers[period]
            else:
                expiring = self._arrived(period + ahead - life + 1, period + 1) - gone
            np.maximum(waste, expiring - sales, out=waste)
        return waste

    def _spoil(self, period: int, stock: Floats, gone: Floats, waste: Floats) -> Floats:
        """Put into `waste` what expires at the end of a period that opened with `stock`, and return it."""
        if self._layers is None:
            return np.maximum(self._arrived(period - self._life + 1, period + 2) - gone, 0, out=waste)
        spoilt, shelf = self._layers[period], self._layers[period + 1 : period + self._depth + 1]
        shelf[-1] = spoilt + np.maximum(stock - self._scenario.demand[period], 0)
        np.minimum(shelf, shelf[-1], out=shelf)
        np.subtract(shelf[0], spoilt, out=waste)
        return waste
