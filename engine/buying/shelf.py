"""Stock through time: orders go in, deliveries arrive, and demand is served, owed or lost."""

from collections.abc import Callable, Iterator

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.progress import Progress, part
from ..forecast.forecasts import Forecasts
from .groups import Group
from .limited_policy import LimitedPolicy
from .policy import Policy, horizon


class Shelf:
    """The stock of a group's items over some periods. The items are on the last axis of every array.

    `booked` is what was on order at the start. It has a row for each period and each of the lead time, and a last
    one for all that is due later.
    """

    def __init__(self, forecasts: Forecasts, group: Group, periods: range, stock: Floats, booked: Floats) -> None:
        self.group, self.periods, self._stock = group, periods, stock.copy()
        self.demand = np.nan_to_num(forecasts.table.values[periods.start : periods.stop, group.items]).astype(float)
        self._arriving = booked.copy()
        self._later = np.cumsum(booked[::-1], axis=0)[::-1] if booked.any() else booked
        self.opening = np.zeros((len(periods), *stock.shape))
        self.available, self.waste = self.opening, np.broadcast_to(0.0, self.opening.shape)
        """The stock that can serve each period's demand, and what is thrown away at its end."""
        self.orders = np.zeros((len(periods), *stock.shape))

    def state(self, origin: int, places: Integers) -> tuple[Floats, Floats, Floats]:
        """Return the stock of some items as a period opens, their arrivals, and what is due later."""
        now, block = origin - self.periods.start, slice(places[0], places[-1] + 1)
        after = now + self.group.lead_time + 1
        return self._stock[..., block], self._arriving[now:after][..., block], self._later[after][..., block]

    def run(self, origins: range, places: Integers, order: Callable[[int, Floats, Floats, Floats], Floats]) -> None:
        """Play these periods for some items. `order` takes the step, the stock, the arrivals and what is due later."""
        lead_time, block = self.group.lead_time, slice(places[0], places[-1] + 1)
        stock, arriving = self._stock[..., block], self._arriving[..., block]
        for step, origin in enumerate(origins):
            now = origin - self.periods.start
            self.orders[now][..., block] = placed = order(step, *self.state(origin, places))
            arriving[now + lead_time] += placed
            stock += arriving[now]
            self.opening[now][..., block] = stock
            stock -= np.minimum(self.demand[now, block], stock) if self.group.lost else self.demand[now, block]

    def follow(
        self, policy: Policy, origins: range, places: Integers, low: Floats, high: Floats, progress: Progress
    ) -> None:
        """Play these periods as the plan would have ordered."""

        def order(step: int, stock: Floats, arriving: Floats, later: Floats) -> Floats:
            progress(step / len(origins))
            return policy.decide(step, low, high, stock, arriving, later)[2]

        self.run(origins, places, order)


def policies(
    forecasts: Forecasts, groups: list[Group], periods: range, progress: Progress
) -> Iterator[tuple[int, range, Integers, Policy, Progress]]:
    """Each policy of some periods, in order of time.

    With it come its group's index, its origins, its items' places in the group, and the progress of work on it.
    """
    work = [
        (index, origins, places)
        for origins in forecasts.refits(periods)
        for index, group in enumerate(groups)
        for places in forecasts.blocks(
            np.arange(len(group.items)),
            len(origins) * horizon(forecasts, group.lead_time + (group.cycle or 1) - 1) // 5,
        )
    ]
    for done, (index, origins, places) in enumerate(work):
        stage = part(progress, done / len(work), (done + 1) / len(work))
        kind = LimitedPolicy if groups[index].limits else Policy
        policy = kind(forecasts, groups[index].take(places), origins, part(stage, 0, 0.8))
        yield index, origins, places, policy, part(stage, 0.8, 1)
