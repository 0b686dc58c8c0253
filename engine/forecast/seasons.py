"""Weekday and yearly indices. Each item's own is shrunk towards that of all items, as far as its noise requires.

No period's index uses that period's demand: a weekday's comes from earlier weeks, and a yearly one from the other
years. Errors on the history are therefore as large as they will be on the future.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags, Floats
from .smoothing import TINY, Singles, centred_sums, discounted_sums, ratio, running_totals

WEEKDAY_HALF_LIFE = 16.0  # in weeks
YEAR_WEIGHT = 0.75  # of a year, beside the one after it
LEAST_SPREAD = 0.05
CYCLES = (4, 5, 6, 7, 12)  # tried on a history with no dates


@dataclass(frozen=True)
class Sales:
    """Demand with 0 where it is unknown, and 1 or 0 for whether it is known."""

    amounts: Singles
    known: Singles

    def until(self, end: int) -> "Sales":
        return Sales(self.amounts[:end], self.known[:end])

    def dispersion(self, lag: int = 1) -> Singles:
        """Each item's variance over its mean, from the differences of periods `lag` apart."""
        both = self.known[lag:] * self.known[:-lag]
        later, earlier = self.amounts[lag:] * both, self.amounts[:-lag] * both
        return ratio(_total((later - earlier) ** 2), _total(later + earlier), otherwise=1)


class Yearly(NamedTuple):
    """A yearly index, with a row for each period."""

    factor: Singles
    """From the other years alone, and that of the prior where none covers the date."""
    covered: Flags
    exposure: Singles
    """The same, but from the period's own year where no other covers it. A level is measured against this."""


NO_SEASON = Yearly(np.ones((1, 1), dtype=np.float32), np.ones((1, 1), dtype=bool), np.ones((1, 1), dtype=np.float32))


def find_cycle(sales: Sales) -> int:
    """The number of rows after which an undated history repeats, or 1 if it does not."""
    lags = [lag for lag in CYCLES if len(sales.amounts) >= 4 * lag]
    noise = {lag: float(sales.dispersion(lag).sum(dtype=float)) for lag in range(1, max(lags, default=0) + 2)}
    gains = {lag: noise[lag] / (min(noise[lag - 1], noise[lag + 1]) + TINY) for lag in lags if noise[lag - 1] > TINY}
    best = min(gains, key=gains.__getitem__, default=1)
    return best if gains.get(best, 1) < 0.9 - 2 / np.sqrt(sales.known.sum() + 1) else 1


def pooled(sales: Sales, expected: Singles, weights: Singles) -> tuple[Singles, Singles]:
    """The weighted sums over all items of demand, and of what was expected, as one column each."""
    return _across(sales.amounts * weights), _across(expected * sales.known * weights)


def pooling_weights(sales: Sales) -> Singles:
    """Items count in inverse proportion to their dispersion, so that no lumpy or huge one sets the shape."""
    mean = ratio(_total(sales.amounts), _total(sales.known))
    return ratio(np.ones_like(mean), sales.dispersion() + 0.02 * mean)


def cycle_mean(sales: Sales, cycle: int) -> Singles:
    """The mean of the `cycle` periods that end with each one."""
    padding = np.zeros((cycle // 2 + cycle % 2 - 1, sales.amounts.shape[1]), dtype=np.float32)
    sums = (centred_sums(np.vstack([padding, each]), cycle)[: len(each)] for each in (sales.amounts, sales.known))
    return ratio(*sums)


def weekday_index(sold: Singles, expected: Singles, cycle: int, fitted: int, prior: Singles, noise: Singles) -> Singles:
    """The index of each period and of one cycle more, from the same weekday of earlier weeks."""
    count = len(sold)
    padding = np.zeros((-count % cycle, sold.shape[1]), dtype=np.float32)
    above, below = (
        discounted_sums(np.vstack([each, padding]).reshape(-1, cycle, sold.shape[1]), WEEKDAY_HALF_LIFE).reshape(
            -1, sold.shape[1]
        )[: count + cycle]
        for each in (sold, expected)
    )
    return _shrunk(above, below * prior, 0.6 * noise, slice(fitted // 2, fitted + cycle)) * prior


def closed_weekdays(closed: Flags, cycle: int) -> Flags:
    """For each period and one cycle more, whether the shop has lately been closed on that weekday.

    A day counts only if the shop was open in the week before it, so that a long break closes no weekday.
    """
    opened, periods = running_totals(~closed), np.arange(len(closed))
    counted = opened[periods] > opened[(periods - cycle + 1).clip(0)]
    weeks = np.pad(np.column_stack([counted & closed, counted]), ((0, -len(closed) % cycle), (0, 0))).reshape(
        -1, cycle, 2
    )
    shut, seen = discounted_sums(weeks.astype(np.float32), 1.0).reshape(-1, 2).T
    return ((ratio(shut, seen) > 0.8) & (running_totals(weeks[..., 0]).ravel() >= 2))[: len(closed) + cycle]


def yearly_mean(sales: Sales, weekday: Singles, year: float) -> Singles:
    """What each period would have sold with no yearly season: the mean of the year around it, on its weekday."""
    exposure = sales.known * weekday
    seen = centred_sums(sales.known, round(year), True)
    level = ratio(centred_sums(sales.amounts, round(year), True), centred_sums(exposure, round(year), True))
    return np.where(seen >= 0.4 * year, level * exposure, np.float32(0))


def anniversaries(year: float, start: date | None, length: int) -> dict[int, Floats]:
    """For each number of years, the row that lies so many years before each row. A week's falls between two rows.

    With the `start` of a daily history, leap days are counted.
    """
    rows, most = np.arange(length), int(length / year)
    if start is None:
        lags = {years: years * year if year < 100 else round(years * year) for years in range(-most, most + 1)}
        return {years: np.asarray(rows - lag, dtype=float) for years, lag in lags.items()}
    first = np.datetime64(start, "D")
    dates = first + rows.astype("timedelta64[D]")
    months = dates.astype("datetime64[M]")
    days = dates - months
    return {
        years: (months - np.timedelta64(12 * years, "M") + days - first).astype(float)
        for years in range(-most, most + 1)
    }


def yearly_index(
    sold: Singles,
    expected: Singles,
    dates: Mapping[int, Floats],
    width: int,
    noise: Singles,
    prior: Yearly,
    outliers: bool = False,
) -> Yearly:
    """The index of each row of `dates`, the anniversaries, from the `width` periods around those in other years."""
    sold, judged = np.where(expected > 0, sold, np.float32(0)), slice(0, int(np.searchsorted(dates[1], len(sold))))
    (above, own_above), (below, own_below) = (_around(each, dates, width) for each in (sold, expected))
    covered = below > 0.2 * own_below + TINY
    factor = _shrunk(above * covered, below * covered * prior.factor, noise, judged, outliers) * prior.factor
    every_year = _shrunk(above + own_above, (below + own_below) * prior.exposure, noise, judged) * prior.exposure
    return Yearly(factor, covered, np.where(covered, factor, every_year))


def _around(values: Singles, dates: Mapping[int, Floats], width: int) -> tuple[Singles, Singles]:
    """Weighted sums around each date: of the other years, and of its own."""
    padded = np.pad(values, ((width, width), (0, 0)))
    if width > 1:
        padded = centred_sums(centred_sums(padded, width), width) / np.float32(width)
    others, own = np.zeros((2, len(dates[0]), values.shape[1]), dtype=np.float32)
    for years, rows in dates.items():
        within = slice(*np.searchsorted(rows, [-width, len(values) + width - 1]))
        later, earlier = np.modf(rows[within] + width)
        weight, index = YEAR_WEIGHT ** max(abs(years) - 1, 0), earlier.astype(np.int64)
        for step, share in enumerate((1 - later, later) if later.any() else (1 - later,)):
            (others if years else own)[within] += (weight * share[:, None]).astype(np.float32) * padded[index + step]
    return others, own


def _shrunk(above: Singles, below: Singles, noise: Singles, judged: slice, outliers: bool = False) -> Singles:
    """above / below, moved towards 1 by empirical Bayes: the less its spread exceeds the noise, the further.

    With `outliers`, a row that lies far beyond the noise, as a holiday does, is judged on its own.
    """
    excess = ratio((above[judged] - below[judged]) ** 2, below[judged]) - noise * (below[judged] > TINY)
    spread = np.maximum(ratio(_total(excess), _total(below[judged])), np.float32(LEAST_SPREAD**2))
    if outliers:
        spread = np.maximum(spread, ratio(ratio((above - below) ** 2, below) - 25 * noise, below))
    weight = noise / spread + np.float32(0.01) * below
    return ratio(above + weight, below + weight, otherwise=1)


def _total(values: Singles) -> Singles:
    return np.asarray(values.sum(axis=0, dtype=float), dtype=np.float32)


def _across(values: Singles) -> Singles:
    return np.asarray(values.sum(axis=1, dtype=float, keepdims=True), dtype=np.float32)
