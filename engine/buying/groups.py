"""The parameters of many items as arrays, in groups that share a lead time."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.progress import Progress
from ..demand.timing import PatternLearner
from ..forecast.forecasts import Forecasts
from .limits import ItemLimits
from .parameters import ItemParameters

MOMENTS = (np.arange(8) + 0.5) / 8  # within a period, at which its stock is charged


class Costs(NamedTuple):
    """An entry for each item. Of the shortage cost and the fill-rate target, one is NaN."""

    holding: Floats
    shortage: Floats
    fill_rate: Floats
    order: Floats
    unit_cost: Floats
    price: Floats
    """Both are 0 where they are unknown."""
    whole: Flags
    sold_by: Floats
    """The share of a period's demand that has come by each of `MOMENTS`, or one column of 1 if all comes at once."""

    def take(self, rows: Integers | Flags) -> "Costs":
        return Costs._make(each[rows] for each in self)


class Group(NamedTuple):
    items: Integers
    lead_time: int
    lost: bool
    costs: Costs
    limits: ItemLimits | None = None
    """None for items that have none."""
    cycle: int | None = None
    """As in `ItemParameters`."""

    def take(self, places: Integers | Flags) -> "Group":
        limits = self.limits and self.limits.take(places)
        return self._replace(items=self.items[places], costs=self.costs.take(places), limits=limits)


def grouped(
    forecasts: Forecasts, parameters: Sequence[ItemParameters | None], origin: int, progress: Progress
) -> list[Group]:
    """The items that have parameters, with the patterns that their sales before `origin` show."""
    members: dict[tuple[int, bool, bool, int | None], list[tuple[int, ItemParameters]]] = {}
    for item, each in enumerate(parameters):
        if each:
            members.setdefault((int(each.lead_time), each.lost, each.plain, each.cycle), []).append((item, each))
    sold_by, groups = forecasts.remembered(("patterns", origin), lambda: _patterns(forecasts, origin, progress)), []
    for (lead_time, lost, plain, cycle), found in members.items():
        items = np.array([item for item, _ in found])
        rows = [(each.holding_cost, each.shortage_cost, each.fill_rate, each.order_cost) for _, each in found]
        holding, shortage, fill_rate, order = np.array(rows, dtype=float).T
        cost, price = np.array([(each.unit_value or 0, each.price or 0) for _, each in found], dtype=float).T
        costs = Costs(holding, shortage, fill_rate, order, cost, price, forecasts.whole[items], sold_by[items])
        limits = None if plain else ItemLimits.of([each for _, each in found], costs.whole, forecasts.timeline)
        groups.append(Group(items, lead_time, lost, costs, limits, cycle))
    return groups


def _patterns(forecasts: Forecasts, origin: int, progress: Progress) -> Floats:
    count = len(forecasts.whole)
    earlier = forecasts.calendar and forecasts.calendar.split(min(origin / forecasts.count, 1))[0]
    if not earlier or not len(earlier.timing(None)[0]):
        return np.ones((count, 1))
    learner, sold_by = PatternLearner(earlier), np.tile(MOMENTS, (count, 1))
    for item, series in enumerate(earlier.data.series):
        progress(item / count)
        sold_by[item] = learner.learn(series)[0].sold_by(MOMENTS)
    return sold_by
