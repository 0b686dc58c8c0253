"""Limits on orders, shelf life and the finer points of the lead time, for items that are planned from a forecast."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from ..core.arrays import Flags, Floats, Integers
from ..demand.timeline import Timeline
from ..models.stock.limits import Limits
from .parameters import ItemParameters

_OLD_SALES = 0.85  # the share of the forecast that old stock is counted on to sell
_TINY = 1e-9


class ItemLimits(NamedTuple):
    """An entry for each item. The first four are as in the stock model's `Limits`."""

    pack: Floats
    least: Floats
    most: Floats
    ceiling: Floats
    life: Floats
    """Infinite for goods that keep."""
    waste_cost: Floats
    fraction: Floats
    """Of a period, by which the lead time exceeds its whole periods."""
    lead_sd: Floats
    weekdays: Flags
    """With a column for each weekday: whether an order may be placed."""

    @classmethod
    def of(cls, items: Sequence[ItemParameters], whole: Flags, timeline: Timeline) -> "ItemLimits":
        rows, weekdays = [], np.ones((len(items), 7), dtype=bool)
        for at, (each, counted) in enumerate(zip(items, whole.tolist(), strict=True)):
            limits = Limits.of(each.pack_size or float(counted), each.min_order, each.max_order, each.max_stock)
            lead = each.lead_time % 1, each.lead_time_sd * bool(each.lead_time)
            rows.append(
                (*limits[:2], *limits.most, limits.ceiling, each.shelf_life or np.inf, each.waste_cost or 0, *lead)
            )
            if each.order_days and timeline.per == "day" and timeline.start:
                weekdays[at] = np.isin(np.arange(7), each.order_days)
        return cls._make([*np.array(rows, dtype=float).T, weekdays])

    def take(self, rows: Integers | Flags | slice) -> "ItemLimits":
        return ItemLimits._make(each[rows] for each in self)

    def open_on(self, timeline: Timeline, periods: Integers) -> Flags:
        """Return whether each item, on the last axis, may be ordered in each of these periods."""
        dates = timeline.dates(periods)
        days = np.zeros_like(periods) if dates is None else (dates.astype(np.int64) + 3) % 7
        return np.asarray(self.weekdays.T[days])

    def allowed(self, wanted: Floats, position: Floats, is_open: Flags | bool = True) -> Floats:
        """Return the smallest allowed order of at least `wanted` or, if there is none, the largest allowed."""
        pack = np.where(self.pack > 0, self.pack, 1)
        size, room = np.maximum(wanted, self.least), np.minimum(self.most, self.ceiling - position)
        packs = np.minimum(np.ceil(size / pack - _TINY), np.floor(room / pack + _TINY))
        size = np.where(self.pack > 0, packs * pack, np.minimum(size, room))
        return np.where(is_open & (wanted > 0) & (size >= self.least * (1 - _TINY)), size, 0.0)

    def implied_order_cost(self, holding: Floats, demand: Floats) -> Floats:
        """Return the order cost at which an order would be as large as the smallest that is allowed.

        `demand` is what sells from one order day to the next.
        """
        smallest = np.where(np.maximum(self.pack, self.least) > 1, np.maximum(self.pack, self.least), 0)
        return np.asarray(holding * np.maximum(smallest**2 - demand**2, 0) / (2 * demand + _TINY))

    def sold_in_time(self, means: Floats, lead_time: int, dispersion: Floats, ratio: Floats) -> Floats:
        """Return the quantile `ratio` of the demand within the life of an order, which none should exceed."""
        life = np.where(np.isfinite(self.life), self.life, 0)
        demand = sum_of_first(means[:, lead_time:], life)
        level = demand + special.ndtri(ratio.clip(0.001, 0.9999)) * np.sqrt(dispersion * demand)
        return np.where(life > 0, level.clip(0), np.inf)


def stretch(means: Floats, lead_time: int, extra: Floats, lead_sd: Floats, dispersion: Floats, level: Floats) -> Floats:
    """Return what to add to a level so that it protects `extra` periods more, and against a late delivery."""
    mean = means[:, : lead_time + 1].sum(axis=1)
    longer = sum_of_first(means, lead_time + 1 + extra)
    late = (lead_sd * means[:, lead_time:].mean(axis=1)) ** 2 / (dispersion + _TINY)
    growth = np.sqrt((longer + late + _TINY) / (np.maximum(mean, longer / (lead_time + 1 + extra) / 4) + _TINY))
    return np.where((extra > 0) | (lead_sd > 0), longer - mean + np.maximum(level - mean, 0) * (growth - 1), 0)


def expected_waste(expiring: Floats, means: Floats, lead_time: int) -> Floats:
    """Return how much of the stock that expires before an order arrives will not have been sold."""
    return np.asarray(np.maximum(expiring - _OLD_SALES * means[:, :lead_time].sum(axis=1), 0))


def sum_of_first(means: Floats, periods: Floats) -> Floats:
    """Return the forecast of so many periods, which need not be whole. Beyond its horizon it goes on at its mean."""
    within = (means * (periods[:, None] - np.arange(means.shape[1])).clip(0, 1)).sum(axis=1)
    return np.asarray(within + np.maximum(periods - means.shape[1], 0) * means.mean(axis=1))
