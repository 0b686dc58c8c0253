"""Stock through time, where orders are limited, goods spoil, or deliveries come within a period."""

from collections.abc import Callable

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.progress import Progress
from ..forecast.forecasts import Forecasts
from .groups import Group
from .limited_policy import LimitedPolicy
from .policy import Policy
from .shelf import Shelf


def shelf_for(
    forecasts: Forecasts, group: Group, periods: range, stock: Floats, booked: Floats, cold: bool = True
) -> Shelf:
    """Return the kind of shelf that a group needs. A `cold` one is filled in its first period, whatever the weekday."""
    shelf = (LimitedShelf if group.limits else Shelf)(forecasts, group, periods, stock, booked)
    if cold and isinstance(shelf, LimitedShelf):
        shelf.open[0] = shelf.order_days[0] = True
    return shelf


class LimitedShelf(Shelf):
    """The oldest goods sell first, and the first stock is fresh. Each delivery takes the mean lead time."""

    def __init__(self, forecasts: Forecasts, group: Group, periods: range, stock: Floats, booked: Floats) -> None:
        super().__init__(forecasts, group, periods, stock, booked)
        assert group.limits
        self._limits = group.limits
        self.order_days = group.limits.open_on(forecasts.timeline, np.array(periods))
        self.open = self.order_days.copy()
        """For each period and item, whether an order can be placed. The shortcut keeps to one in each cycle."""
        if (cycle := group.cycle or 1) > 1:
            self.open &= (np.arange(len(periods))[:, None] - self.open.argmax(axis=0)) % cycle == 0
        self.available, self.waste = np.zeros((2, *self.opening.shape))

    def run(self, origins: range, places: Integers, order: Callable[[int, Floats, Floats, Floats], Floats]) -> None:
        block = slice(places[0], places[-1] + 1)
        limits, stock = self._limits.take(block), self._stock[..., block]
        for step, origin in enumerate(origins):
            now = origin - self.periods.start
            before, demand = stock.copy(), self.demand[now, block]

            def allowed(_: int, *state: Floats, step: int = step, now: int = now) -> Floats:
                position = state[0] + state[1].sum(axis=0) + state[2]
                return limits.allowed(order(step, *state), position, self.open[now, block])

            super().run(range(origin, origin + 1), places, allowed)
            # Demand that comes before a delivery within the period finds only the earlier stock.
            opening, early = self.opening[now][..., block], limits.fraction * demand
            missed = np.maximum(early - before.clip(0), 0)
            available = np.where(missed > 0, np.minimum(opening, demand - missed), opening)
            self.available[now][..., block] = available
            if self.group.lost:
                stock[:] = opening - available.clip(0, demand)
                self.waste[now][..., block] = waste = self._expiring(stock, now, block)
                stock -= waste

    def follow(
        self, policy: Policy, origins: range, places: Integers, low: Floats, high: Floats, progress: Progress
    ) -> None:
        def order(step: int, *_: Floats) -> Floats:
            progress(step / len(origins))
            return self.proposal(policy, step, origins[step], places, low, high)

        self.run(origins, places, order)

    def place(self, origin: int, places: Integers, orders: Floats) -> None:
        """Play one period in which some items order so much."""
        self.run(range(origin, origin + 1), places, lambda *_: orders)

    def proposal(self, policy: Policy, step: int, origin: int, places: Integers, low: Floats, high: Floats) -> Floats:
        """Return what some items would order in a period, if it were an order day."""
        assert isinstance(policy, LimitedPolicy)
        stock, arriving, later = self.state(origin, places)
        last, block = origin - self.periods.start + self.group.lead_time - 1, slice(places[0], places[-1] + 1)
        expiring = self._expiring(stock + arriving[:-1].sum(axis=0), last, block)
        return policy.decide(step, low, high, stock, arriving, later, expiring)[2]

    def _expiring(self, stock: Floats, period: int, block: slice) -> Floats:
        """Return how much of a stock, which holds the deliveries up to a period, expires by the end of that period."""
        life = self._limits.life[block]
        if not (spoils := life <= period + 1).any():
            return np.zeros_like(stock)
        recent = np.arange(max(period + 2 - int(life[spoils].max()), 0), period + 1)
        lasting = (recent[:, None] + life > period + 1).astype(float)
        fresh = np.einsum("t...i,ti->...i", self._arriving[recent][..., block], lasting)
        return np.where(spoils, np.maximum(stock - fresh, 0), 0)
