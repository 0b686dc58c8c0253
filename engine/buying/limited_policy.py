"""The rules of items that have limits on their orders, a shelf life, or a lead time that is not certain and whole."""

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress
from ..forecast.forecasts import Forecasts, Outlook
from .groups import Group
from .limits import expected_waste, stretch
from .policy import Policy
from .recursion import STAGES, optimal_levels

_ROWS = 1_000  # in the recursion at once
_TINY = 1e-12


class LimitedPolicy(Policy):
    """Order days go into the recursion as they are, and a smallest order as the order cost that would lead to it."""

    def __init__(self, forecasts: Forecasts, group: Group, origins: range, progress: Progress) -> None:
        assert group.limits
        unbatched = group.costs._replace(order=np.zeros(len(group.items)))
        super().__init__(forecasts, group._replace(costs=unbatched), origins, progress)
        items = np.tile(np.arange(len(group.items)), len(origins))
        self.group, self._limits = group, group.limits.take(items)
        self._dispersion = self.outlook.dispersion.astype(float)
        days = np.add.outer(np.arange(STAGES), np.array(origins))
        self._open = group.limits.open_on(forecasts.timeline, days).reshape(STAGES, -1)
        self.wait = 1 + self._open[1:].argmax(axis=0)
        self._open |= self.cycle > 1  # the stages are then whole cycles
        self._wait = 1 + self._open[1:].argmax(axis=0)
        own = group.costs.order[items]
        implied = self._limits.implied_order_cost(self.costs.holding * self._wait, self._rate * self._wait)
        self._free = implied > own
        """Whether an order is only as large as it is because none may be smaller."""
        costs = self.costs._replace(order=np.maximum(own, implied))
        self.costs = self.costs._replace(order=own)
        chosen = np.flatnonzero(((costs.order > 0) | (self._wait > 1)) & (self._rate > 0) & ~self.outlook.dormant)
        for start in range(0, len(chosen), _ROWS):
            progress(1)
            rows = chosen[start : start + _ROWS]
            some = Outlook._make(each[rows] for each in self.outlook)
            low, high = optimal_levels(
                some, costs.take(rows), group.lead_time, group.lost, STAGES, ~self._open[:, rows]
            )
            self._low[rows], self._gap[rows] = low, high - low
        ratio = self.costs.shortage / (self.costs.shortage + self._limits.waste_cost + self.costs.holding)
        ratio = np.where(self._by_fill, np.maximum(ratio, self.costs.fill_rate), ratio)
        self.largest = self._limits.sold_in_time(self.means, group.lead_time, self._dispersion, ratio)

    def levels(self, allowance: Floats) -> tuple[Floats, Floats]:
        low, high = super().levels(allowance)
        more = self._stretch(self._limits.fraction, self._limits.lead_sd, low)
        # Stock that cannot sell within its life is worth neither an order cost nor a shortage.
        keeps = np.maximum(self._mean * self._before + self.largest, low * self._by_fill)
        return np.minimum(low, keeps) + more, np.minimum(high, keeps) + more

    def decide(
        self, step: int, low: Floats, high: Floats, stock: Floats, arriving: Floats, later: Floats,
        expiring: Floats | None = None,
    ) -> tuple[Floats, Floats, Floats]:  # fmt: skip
        """Return the levels, and the order if this is an order day.

        `expiring` is what expires before that order arrives. By default the stock is fresh.
        """
        lead_time, count = self.group.lead_time, len(self.group.items)
        rows = slice(step * count, (step + 1) * count)
        limits = self._limits.take(rows)
        if expiring is None:
            early = (np.arange(lead_time + 1)[:, None] + limits.life <= lead_time) * arriving
            expiring = stock * (limits.life <= lead_time) + early.sum(axis=0)
        waste = expected_waste(expiring, self.means[rows], lead_time)
        if waste.any():  # more of the stock is used up before the order arrives, so the levels are that much higher
            low, high = _raised(low, rows, waste), _raised(high, rows, waste)
        point, level, order = super().decide(step, low, high, stock, arriving, later)
        position = stock + arriving.sum(axis=0)
        needed = point + self.group.costs.whole - position
        wanted = np.minimum(np.where(self._free[rows], np.minimum(order, needed), order), self.largest[rows])
        nearest = np.where(wanted > 1e-6, np.maximum(wanted - 0.499 * limits.pack, 1e-6 + 1e-6 * limits.pack), 0)
        return point, level, limits.allowed(nearest, position + later)

    def expected(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """Return the means over the periods until the next order day, in which the position runs down."""
        figures = []
        for share in (1 / 6, 1 / 2, 5 / 6):
            fall = self._rate * (self._limits.fraction / self.cycle + np.floor(share * self._wait))
            figures.append(super().expected(low - fall, high - fall))
        cost, fill_rate = np.mean(figures, axis=0)
        return cost, fill_rate

    def _level_for(self, allowed: Floats) -> Floats:
        """Return the level for a wait until the next order day, most of whose shortage falls in its last period."""
        often = self._rate * self._wait / (self._rate * self._wait + self._gap + _TINY)
        level = super()._level_for(np.minimum(allowed * self._wait ** (0.7 * often), 0.9))
        return level + self._stretch((self._wait - 1) * (1 + often) / 2, np.zeros(len(level)), level)

    def _stretch(self, extra: Floats, lead_sd: Floats, level: Floats) -> Floats:
        return stretch(self.means, self.group.lead_time + self.cycle - 1, extra, lead_sd, self._dispersion, level)


def _raised(levels: Floats, rows: slice, by: Floats) -> Floats:
    raised = levels.copy()
    raised[..., rows] += by
    return raised
