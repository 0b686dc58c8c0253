"""What pumping costs under a tariff, and rules that move it to the cheap hours at the same risk."""

import math
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress
from ..readings import DAY
from .plan import Plan, Planner
from .replay import Replay
from .rule import Rule, waits_of

_YEAR = 365.25 * DAY
_NEAR = 0.02  # of the span of the costs, within which two pairs of checks count as equally cheap
_SHIFTS = (0.25, 0.5, 0.75, 1.0)


class Option(NamedTuple):
    """A plan that moves a share of all the pumping that could be moved."""

    shift: float
    plan: Plan
    cost: float


class Energy(NamedTuple):
    """The cost for a year of the rule's own pumping, and the options for moving some."""

    cost: float
    options: tuple[Option, ...] = ()
    chosen: Option | None = None


def yearly_cost(run: Replay, prices: Floats) -> float:
    """Return the cost of pumping a year's use at the mean price that the run pays.

    So a run that ends with a fuller tank is not charged for it. `prices` are for one unit, by the hour of the day.
    """
    start, pumped = int(run.checks[0]), run.supply.sum()
    price = run.supply @ prices[run.use.clock[start:]] / pumped if pumped else 0
    return float(price * run.use.values[start:].mean() * _YEAR)


def with_options(plain: Plan, planner: Planner, prices: Floats, shift: float, progress: Progress) -> Energy:
    """Return the plain plan's cost with its options. There are none if there is nothing to gain."""
    training, cost = planner.training, yearly_cost(plain.replay, prices)
    most = training.pump.most if training.pump.most < math.inf else training.run(plain.rule).settings.max()
    day = _MeanDay(training.use.mean_day, prices, most)
    hours = day.cheapest_hours(max(len(plain.rule.hours), 2))
    if not np.ptp(prices) or not 0 < day.use.mean() < most or day.saving(hours) <= 0:
        return Energy(cost)
    rule, moved, options = training.fitted(Rule(hours)), day.shifts(hours), dict[float, Option]()
    for share in sorted({*_SHIFTS, shift}):
        progress(share)
        plan = planner.plan(replace(rule, shifts=tuple((share * moved).tolist())))
        options[share] = Option(share, plan, yearly_cost(plan.replay, prices))
    return Energy(cost, tuple(options.values()), options[shift])


class _MeanDay(NamedTuple):
    use: Floats
    prices: Floats
    most: float

    def cheapest_hours(self, count: int) -> tuple[int, ...]:
        """Return checks between which moving saves most.

        Of the pairs that save about as much, the one that moves least is taken. Further checks go where they save
        more or, failing that, where they even out the waits.
        """

        def merit(hours: tuple[int, ...]) -> tuple[float, int]:
            return float(f"{-self.cost(hours):.9g}"), -sum(wait**2 for wait in waits_of(hours))

        costs: dict[tuple[int, ...], float] = {pair: self.cost(pair) for pair in combinations(range(DAY), 2)}
        least = min(costs.values())
        near = (pair for pair, cost in costs.items() if cost <= least + _NEAR * (max(costs.values()) - least))
        hours = min(near, key=lambda pair: float(np.abs(self.shifts(pair)) @ waits_of(pair)))
        while len(hours) < count:
            hours = max((tuple(sorted((*hours, hour))) for hour in range(DAY) if hour not in hours), key=merit)
        return hours

    def cost(self, hours: tuple[int, ...]) -> float:
        """Return the day's cost if all that can be moved is."""
        supply = self._means(self.use, hours) + self.shifts(hours)
        return float(supply * waits_of(hours) @ self._means(self.prices, hours))

    def saving(self, hours: tuple[int, ...]) -> float:
        return float(-self.shifts(hours) * waits_of(hours) @ self._means(self.prices, hours))

    def shifts(self, hours: tuple[int, ...]) -> Floats:
        """Return how each check's supply changes if the pump runs at its maximum in the cheapest hours first.

        Checks with one price share their pumping evenly.
        """
        waits, left = np.array(waits_of(hours)), self.use.sum()
        scale = np.abs(self.prices).max() or 1
        prices, supply = (self._means(self.prices, hours) / scale).round(9), np.zeros(len(hours))
        for price in sorted(set(prices.tolist())):
            length = waits[prices == price].sum()
            supply[prices == price] = rate = min(self.most, max(left, 0) / length)
            left -= rate * length
        return supply - self._means(self.use, hours)

    @staticmethod
    def _means(by_hour: Floats, hours: tuple[int, ...]) -> Floats:
        return np.asarray(np.add.reduceat(np.roll(by_hour, -hours[0]), np.subtract(hours, hours[0])) / waits_of(hours))
