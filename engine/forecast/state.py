"""What is known of some items as each period opens: their seasons, levels and recent behaviour."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.progress import Progress, part
from ..demand.timeline import Timeline
from . import seasons
from .levels import Forms, damped, smooth, without_spikes
from .seasons import NO_SEASON, Sales, Yearly
from .smoothing import Singles, centred_sums, discounted_sums, periods_since, ratio, running_totals

_WIDTHS = {365: (15, 5), 52: (5, 1), 12: (3, 1)}  # of the smooth and the sharp yearly index, by periods in a year
_ONE = np.ones((1, 1), dtype=np.float32)


@dataclass(frozen=True)
class Shared:
    """What all items have in common. Each array has a row for each period, and one column."""

    cycle: int
    weekday: Singles
    yearly: Yearly
    dates: Singles
    """What single dates, such as holidays, add to the smooth yearly index."""
    regret: Singles
    lead_in: float
    """How many periods a first sale stands for. Where most items sell rarely, it is not the first of many."""
    surprise: Singles
    """How recent demand compared with its forecast."""


class State:
    """Seasons and shared weights are fitted on the first `fitted` periods. Nothing later reaches an earlier row.

    `values` has NaN where demand is unknown. With `shared` None, these items stand for all.
    """

    def __init__(
        self, values: Singles, closed: Flags, timeline: Timeline, fitted: int, shared: Shared | None, progress: Progress
    ) -> None:
        year, start = timeline.year, timeline.start if timeline.per == "day" else None
        cycle = {"day": 7, "period": 0}.get(timeline.per, 1)
        known = ~np.isnan(values) & np.logical_or.accumulate(values > 0, axis=0)
        self.sales = Sales(np.where(known, values, np.float32(0)), known.astype(np.float32))
        self.count, self.year, self.fitted = len(values), year, fitted
        self.seen = running_totals(known)
        waited = (values == 0) & (self.seen[1:] == 0)
        lead_in = shared.lead_in if shared else self._lead_in(waited)
        first_sales = known & (self.seen[:-1] == 0)
        self.exposure = self.sales.known + first_sales * np.minimum(waited.sum(axis=0), lead_in - 1).astype(np.float32)
        """How many periods of demand each period's sales are taken for."""
        capped = without_spikes(self.sales)
        past = capped.until(fitted)
        self.cycle = shared.cycle if shared else cycle or seasons.find_cycle(past)
        self._weights, self.noise = seasons.pooling_weights(past), past.dispersion(self.cycle)
        self.weekday, weekday = self._weekday_index(capped, closed, shared)
        progress(0.1)
        forms, common, dates = self._yearly_forms(self.sales.until(fitted), start, shared)
        self.yearly = np.stack([form.factor for form in forms], axis=1)
        progress(0.2)
        seasonal = self._by_period(forms)
        regret = shared.regret if shared else None
        self.levels, regret = smooth(capped, seasonal, fitted, regret, part(progress, 0.2, 0.9))
        self.one_step = (self.levels.level[:-1] * seasonal.indices).sum(axis=1)
        self.selling = running_totals(self.sales.amounts > 0)
        self.silence = periods_since(self.sales.amounts > 0, self.seen)
        self.gap = periods_since(known, running_totals(np.broadcast_to(~closed[:, None], known.shape)))
        self.shared = shared or Shared(self.cycle, weekday, common, dates, regret, lead_in, self._surprise(capped))
        progress(1)

    def indices(self, origins: Integers, items: Integers, ahead: Integers) -> tuple[Singles, Singles]:
        """The weekday index, and the yearly one of each form, of the periods `ahead` of each origin."""
        periods, now = origins[:, None] + ahead, np.minimum(origins, self.count)[:, None]
        weekday = self.weekday[now + (periods - now) % self.cycle, items[:, None]]
        return weekday, self.yearly[self.in_table(periods), :, items[:, None]]

    def in_table(self, periods: Integers) -> Integers:
        """Periods beyond the table of yearly indices take the same date of its last year."""
        if not self.year:
            return periods.clip(max=len(self.yearly) - 1)
        years = np.ceil((periods - len(self.yearly) + 1).clip(0) / self.year)
        return np.asarray(periods - np.round(years * self.year), dtype=np.int64)

    def means(self, origins: Integers, items: Integers, ahead: Integers) -> Singles:
        """The forecast of each period `ahead`, with a row for each pair of origin and item."""
        return self.combined(origins, items, ahead, *self.indices(origins, items, ahead))

    def combined(
        self, origins: Integers, items: Integers, ahead: Integers, weekday: Singles, yearly: Singles
    ) -> Singles:
        now = np.minimum(origins, self.count)
        level, slope, distant = (
            np.einsum("rkf,rf->rk", yearly, each[now, :, items])
            for each in (self.levels.level, self.levels.slope, self.levels.distant)
        )
        lead = ((origins - now)[:, None] + ahead).astype(np.float32)
        level += (distant - level) * (lead / (lead + self.year / 12 + 1))
        return np.asarray(np.maximum(level + slope * damped(lead), 0) * weekday)

    def yearly_shapes(self, items: Integers) -> Floats:
        """Each item's combined yearly index, over the year that follows the fitted periods."""
        year = self.yearly[self.fitted : self.fitted + max(round(self.year), 1)][:, :, items]
        shapes = np.einsum("pfi,fi->ip", year, self.levels.shares[:, items]).astype(float)
        return np.asarray(shapes / shapes.mean(axis=1, keepdims=True))

    def _lead_in(self, waited: Flags) -> float:
        """The mean interval between sales just after the first, of the items that had long sold nothing."""
        seen = self.seen[: self.fitted]
        early = (seen >= 1) & (seen <= 10) & (waited[: self.fitted].sum(axis=0) >= 5)
        past = self.sales.until(self.fitted)
        return float((past.known[early].sum() + 3) / ((past.amounts[early] > 0).sum() + 1))

    def _weekday_index(self, sales: Sales, closed: Flags, shared: Shared | None) -> tuple[Singles, Singles]:
        cycle, width = self.cycle, sales.amounts.shape[1]
        if cycle == 1:
            return np.ones((self.count + 1, width), dtype=np.float32), _ONE
        expected = seasons.cycle_mean(sales, cycle) * sales.known
        if shared:
            common = shared.weekday
        else:
            common = seasons.weekday_index(
                *seasons.pooled(sales, expected, self._weights), cycle, self.fitted, _ONE, _ONE[0]
            )
        own = seasons.weekday_index(sales.amounts, expected, cycle, self.fitted, common, self.noise)
        return own * ~seasons.closed_weekdays(closed, cycle)[:, None], common

    def _yearly_forms(
        self, past: Sales, start: date | None, shared: Shared | None
    ) -> tuple[list[Yearly], Yearly, Singles]:
        """The seasonal forms: none, that of all items, and the item's own, smooth and sharp.

        The two factors of the second form come with them, to be shared.
        """
        year, fitted = self.year, self.fitted
        length = self.count + 2 * round(year) + 1
        ones = np.ones((length, past.amounts.shape[1]), dtype=np.float32)
        none = Yearly(ones, ones > 0, ones)
        if not year or fitted < round(year):
            return [none], NO_SEASON, _ONE
        smooth_width, sharp_width = _WIDTHS[round(year)]
        same = seasons.anniversaries(year, start, length)
        expected = seasons.yearly_mean(past, self.weekday[:fitted], year)
        if shared:
            common, dates = shared.yearly, shared.dates
        else:
            sold, usual = seasons.pooled(Sales(past.amounts * (expected > 0), past.known), expected, self._weights)
            noise = np.maximum(_noise(sold, usual, round(year)), 0.5)
            common = seasons.yearly_index(sold, usual, same, smooth_width, noise, NO_SEASON)
            local = usual * ratio(*(centred_sums(centred_sums(x, smooth_width), smooth_width) for x in (sold, usual)))
            dates = seasons.yearly_index(sold, local, same, 1, noise, NO_SEASON, outliers=year > 100).factor
        both = Yearly(common.factor * dates * ones, common.covered & none.covered, common.exposure * dates * ones)
        own = seasons.yearly_index(past.amounts, expected, same, smooth_width, self.noise, common)
        sharp = seasons.yearly_index(past.amounts, expected, same, sharp_width, self.noise, both)
        return [none, both, Yearly(own.factor * dates, own.covered, own.exposure * dates), sharp], common, dates

    def _by_period(self, forms: list[Yearly]) -> Forms:
        count, weekdays = self.count, self.weekday[: self.count, None]
        covered = np.stack([form.covered for form in forms], axis=1)
        now, soon, later = (
            slice(ahead, ahead + count + 1) for ahead in (0, round(self.year / 24), round(self.year / 12))
        )
        return Forms(
            self.yearly[:count] * weekdays,
            np.stack([form.exposure[:count] for form in forms], axis=1) * weekdays * self.exposure[:, None],
            np.maximum(np.maximum(self.yearly[now], self.yearly[soon]), 1),
            covered[now] | covered[later],
        )

    def _surprise(self, sales: Sales) -> Singles:
        sold, expected = seasons.pooled(
            Sales(sales.amounts * (self.seen[:-1] > 0), sales.known), self.one_step, self._weights
        )
        lives = np.array([0.7, 4], dtype=np.float32)
        return np.asarray(
            np.log((discounted_sums(sold, lives) + 1) / (discounted_sums(expected, lives) + 1)).clip(-1, 1)
        )


def _noise(sold: Singles, usual: Singles, year: int) -> Singles:
    """The dispersion of one pooled series, from the median of its changes, which holidays do not move.

    Where a strong season makes the changes large, it is the part of them that differs from the year before.
    """
    changes = (np.diff(ratio(sold, usual)[:, 0]) * np.sqrt(usual[1:, 0])).astype(float)
    changes[(usual[1:, 0] <= 0) | (usual[:-1, 0] <= 0)] = np.nan
    squares = (each[~np.isnan(each)] for each in (changes**2, (changes[year:] - changes[:-year]) ** 2 / 2))
    return np.array([min((np.median(each) / 0.9 for each in squares if len(each) >= 8), default=1)], dtype=np.float32)
