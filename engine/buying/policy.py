"""From an outlook to order levels, and from the stock to an order. The plan and its replay both use this."""

from functools import cached_property

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress, part
from ..forecast.distribution import NODE_WEIGHTS, at_scores, chances_below, nodes, quantile
from ..forecast.forecasts import Forecasts, Outlook
from .groups import MOMENTS, Costs, Group
from .lattice import Lattice
from .lost_sales import expected_loss
from .recursion import STAGES, earlier_part, optimal_levels, period_cost

SAFETY_KEPT = 0.8  # the share of today's safety stock that later periods need too, if demand holds up
LEFTOVER_CHARGE = 0.17  # of the holding cost, for each period that the rest takes to sell
LOST_SALES_CHARGE = 0.15  # of the holding cost: with a lead time, ordering for one period alone buys too much
_ROWS = 250  # in the recursion at once
_CYCLE = (np.arange(4) + 0.5) / 4
_TINY = 1e-12


def horizon(forecasts: Forecasts, lead_time: int) -> int:
    """How many periods of forecast a policy looks at."""
    return lead_time + (29 if forecasts.timeline.per == "day" else 16)


def _by_cycle(means: Floats, lead_time: int, cycle: int) -> Floats:
    """Return the forecasts of the periods of the lead time, and then of whole cycles."""
    later = means[:, lead_time:]
    later = np.pad(later, ((0, 0), (0, -later.shape[1] % cycle)), "mean").reshape(len(means), -1, cycle).sum(axis=2)
    return np.hstack([means[:, :lead_time], np.pad(later, ((0, 0), (0, max(16 - later.shape[1], 0))), "mean")])


def _for_cycle(costs: Costs, cycle: int, lost: bool) -> Costs:
    """Return the costs for a period that is a whole cycle long."""
    sold_by = np.tile(np.ceil(MOMENTS * cycle) / cycle if costs.sold_by.shape[1] == 1 else MOMENTS, (len(costs[0]), 1))
    shortage = costs.shortage * (1 if lost else cycle)
    return costs._replace(holding=costs.holding * cycle, shortage=shortage, sold_by=sold_by)


class Policy:
    """The rules of one block of items over one run of origins. Rows are those of the outlook.

    Where a supplier's orders are a cycle of several periods apart, that cycle is the period of the rule.
    """

    def __init__(self, forecasts: Forecasts, group: Group, origins: range, progress: Progress) -> None:
        self.group, lead_time, self.cycle = group, group.lead_time, group.cycle or 1
        last = lead_time + self.cycle - 1
        self.outlook = forecasts.outlook(group.items, origins, last, horizon(forecasts, last), part(progress, 0, 0.7))
        self.means = self.outlook.means.astype(float)
        """The forecast of each single period, whatever the cycle."""
        costs = group.costs.take(np.tile(np.arange(len(group.items)), len(origins)))
        if self.cycle > 1:
            self.outlook = self.outlook._replace(means=_by_cycle(self.means, lead_time, self.cycle).astype(np.float32))
            costs = _for_cycle(costs, self.cycle, group.lost)
        self.wait = np.ones(len(self.means), dtype=np.int64)
        """The periods until the next chance to order."""
        self.largest = np.full(len(self.means), np.inf)
        """The most of an order that will sell within its shelf life."""
        self._by_fill, means = ~np.isnan(costs.fill_rate), self.outlook.means.astype(float)
        # Under a fill-rate target, this shortage cost only sets the size of an order.
        odds = costs.fill_rate / np.maximum(1 - costs.fill_rate, 1e-4)
        self.costs = costs._replace(
            shortage=np.where(self._by_fill, costs.holding * np.maximum(odds, 1), costs.shortage)
        )
        self._mean = means[:, : lead_time + 1].sum(axis=1)
        self._before = means[:, :lead_time].sum(axis=1) / (self._mean + _TINY)
        self._rate = means[:, lead_time:].mean(axis=1)
        self._low = self._newsvendor_level(means)
        self._gap = np.zeros(len(means))
        batched = (costs.order > 0) & (self._rate > 0) & ~self.outlook.dormant
        # Where an order lasts much longer than the stages, their differences hardly matter, and one stage will do.
        lasting = 2 * costs.order > costs.holding * self._rate * (2 * STAGES) ** 2
        for stages, chosen in ((STAGES, np.flatnonzero(batched & ~lasting)), (1, np.flatnonzero(batched & lasting))):
            for start in range(0, len(chosen), _ROWS):
                progress(0.7 + 0.15 * ((stages == 1) + start / len(chosen)))
                rows = chosen[start : start + _ROWS]
                some = Outlook._make(each[rows] for each in self.outlook)
                low, high = optimal_levels(some, self.costs.take(rows), lead_time, group.lost, stages)
                self._low[rows], self._gap[rows] = low, high - low

    def levels(self, allowance: Floats) -> tuple[Floats, Floats]:
        """Below the first level, order up to the second.

        An item with a fill-rate target may leave `allowance` times as much unserved as that target says. It has an
        entry for each origin.
        """
        low = self._low
        if self._by_fill.any():
            allowed = np.repeat(allowance, len(self.group.items)) * (1 - np.nan_to_num(self.costs.fill_rate))
            low = np.where(self._by_fill, self._level_for(np.minimum(allowed, 0.9)), low)
        return low, low + self._gap

    def decide(
        self, step: int, low: Floats, high: Floats, stock: Floats, arriving: Floats, later: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """The reorder point, the order-up-to level and the order of each item, at the origin `step` of the run.

        `arriving` has a row for this period and each of the lead time, and `later` is on order beyond them. The items
        are on the last axis, and any axes before it are alternatives.
        """
        count, whole = len(self.group.items), self.group.costs.whole
        rows = slice(step * count, (step + 1) * count)
        low, high = low[..., rows], high[..., rows]
        if self.group.lost and self.group.lead_time:
            loss = expected_loss(Outlook._make(each[rows] for each in self.outlook), low, stock, arriving[:-1])
            low, high = np.maximum(low - loss, 0), np.maximum(high - loss, 0)
        low, high = (np.where(whole, np.round(level), level) for level in (low, high))
        position = stock + arriving.sum(axis=0)
        order = np.where(position < low - 1e-6 * np.abs(low), np.maximum(high - later, low) - position, 0)
        return low - whole, high, np.where(whole, np.round(order), order)

    def expected(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The cost of a period and the fill rate that each row's levels should give. A target has no shortage cost."""
        lattice, total = self._lattice(high - low, np.minimum(low, 0)), nodes(self.outlook.total)
        costs = self.costs._replace(shortage=np.where(self._by_fill, 0, self.costs.shortage))
        cost = self._over_cycle(lattice, period_cost(lattice, total, self._before, costs, self.group.lost), low)
        orders = self._ordering_share * (self._rate > 0) * (high > 0)
        cost = np.maximum(cost + costs.order * orders, 0) / self.cycle
        return cost, 1 - self._over_cycle(*self._unserved, low).clip(0, 1)

    def _newsvendor_level(self, means: Floats) -> Floats:
        """The level that balances holding and shortage in the period of arrival.

        Safety stock that later periods will not need is held until it has sold, so it is charged for longer.
        """
        total, costs, lead_time = self.outlook.total, self.costs, self.group.lead_time
        safety = np.maximum(quantile(total, costs.shortage / (costs.shortage + costs.holding)) - self._mean, 0)
        rate = means[:, lead_time + 1 : lead_time + 8].mean(axis=1) + _TINY
        needed = SAFETY_KEPT * np.sqrt(np.minimum(rate * (lead_time + 1) / (self._mean + _TINY), 1))
        holding = costs.holding * (1 + LEFTOVER_CHARGE * np.minimum(safety * (1 - needed) / rate, 10))
        if self.group.lost and lead_time:
            holding = holding * (1 + LOST_SALES_CHARGE)
        if costs.sold_by.shape[1] == 1:
            return quantile(total, costs.shortage / (costs.shortage + holding))
        shares = np.maximum(self._before[:, None] + (1 - self._before[:, None]) * costs.sold_by, _TINY)
        low, high = np.zeros(len(total)), at_scores(total, np.array([5.0]))[:, 0]
        for _ in range(24):
            level = (low + high) / 2
            held = chances_below(total, level[:, None] / shares).mean(axis=1)
            short = 1 - (chances_below(total, level[:, None])[:, 0] if self.group.lost else held)
            enough = holding * held >= costs.shortage * short
            low, high = np.where(enough, low, level), np.where(enough, level, high)
        return high

    def _level_for(self, allowed: Floats) -> Floats:
        """The least reorder level that leaves no more than this share of demand unserved."""
        lattice, unserved = self._unserved
        low, high = np.zeros(len(allowed)), quantile(self.outlook.total, 1 - allowed / 10)
        for _ in range(16):
            level = (low + high) / 2
            enough = self._over_cycle(lattice, unserved, level) <= allowed
            low, high = np.where(enough, low, level), np.where(enough, level, high)
        return high

    @cached_property
    def _unserved(self) -> tuple[Lattice, Floats]:
        """The share of the demand of the period of arrival that each position leaves unserved."""
        total, lattice = nodes(self.outlook.total), self._lattice(0, np.zeros(len(self._gap)))
        # A closed day has no demand of its own, so its level is the one that the next sale would need.
        before = np.minimum(self._before, 0.98)[:, None]
        unserved = lattice.shortfall(total, NODE_WEIGHTS) - lattice.shortfall(earlier_part(total, before), NODE_WEIGHTS)
        return lattice, unserved / (unserved[:, :1] + _TINY)

    def _lattice(self, above: Floats | float, lowest: Floats) -> Lattice:
        top = at_scores(self.outlook.total, np.array([5.0]))[:, 0] + above
        return Lattice(lowest[:, None], ((top - lowest) / 63 + _TINY)[:, None], 64)

    @cached_property
    def _ordering_share(self) -> Floats:
        """About how often a period opens with an order."""
        sale = np.maximum(self._rate + self.outlook.dispersion, _TINY)
        return np.asarray(np.minimum(self._rate / np.maximum(self._gap + sale / 2, sale), 1))

    def _over_cycle(self, lattice: Lattice, table: Floats, low: Floats) -> Floats:
        """The mean of a table over the positions of a cycle: the top one after an order, and else any in the gap."""
        top = lattice.read(table, (low + self._gap)[:, None])[:, 0]
        if not self._gap.any():
            return top
        within = lattice.read(table, low[:, None] + self._gap[:, None] * _CYCLE).mean(axis=1)
        return np.asarray(within + self._ordering_share * (top - within))
