"""A size chosen in advance for an accepted share of weeks with a breach, and how it then fares.

The level of a replay has a typical day. Each week strays below and above that day's band, and the logarithm of
the greater stray is close to logistic. Its fitted quantile gives the size, which so does not rest on the two worst
weeks, as an empirical quantile would.
"""

import math
from typing import NamedTuple, Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import special

from ....core.arrays import Flags, Floats
from ..readings import DAY, WEEK

_USUAL_SPREAD, _USUAL_WEEKS = 0.2, 15  # the logistic scale that a short record is drawn towards, and its weight
_WIDEST_SPREAD = 0.5
_OTHER_YEAR = 1.2  # widens the distribution, since one year differs from the next by more than chance
_UNSEEN_SEASONS = 0.35  # is added to the logarithm if the record holds no season, and falls to 0 for a year
_BEYOND_HIGHEST = 5  # times the highest stray that was seen, at most
YEAR_WEEKS = 46  # a year of readings, less those that the rule first looks back on, and some to spare


class Design(NamedTuple):
    capacity: float
    start: float
    """The level above empty at which the replay starts."""

    @classmethod
    def holding(cls, low: float, high: float) -> Self:
        """Return the least design that holds these levels, which are counted from the start."""
        return cls(high - low, 0.0 - low)


class Trial(NamedTuple):
    """The whole weeks of a replay, each with its lowest and highest level above empty."""

    capacity: float
    lows: Floats
    highs: Floats

    @classmethod
    def of(cls, design: Design, excess: Floats) -> Self:
        """`excess` is the level above the start, after each hour."""
        weeks = design.start + excess[: len(excess) // WEEK * WEEK].reshape(-1, WEEK)
        return cls(design.capacity, weeks.min(axis=1), weeks.max(axis=1))

    @property
    def breached(self) -> Flags:
        return (self.lows <= 0) | (self.highs >= self.capacity)

    @property
    def weeks(self) -> int:
        return len(self.lows)

    @property
    def breaches(self) -> int:
        return int(self.breached.sum())

    @property
    def risk(self) -> float | None:
        return self.breaches / self.weeks if self.weeks else None

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's 95% interval of the risk."""
        bad, good = self.breaches, self.weeks - self.breaches
        low = special.betaincinv(bad, good + 1, 0.025) if bad else 0
        return float(low), float(special.betaincinv(bad + 1, good, 0.975) if good else 1)


def design_for(risk: float, excess: Floats, mean_use: float) -> Design:
    """Return the design for a weekly risk, from the level after each hour of a replay of at least seven whole days."""
    days = excess.reshape(-1, DAY)
    typical, weeks = np.median(days, axis=0), len(days) / 7
    bottom, top, least = float(typical.min()), float(typical.max()), _negligible(mean_use)
    below = np.maximum(bottom - sliding_window_view(days.min(axis=1), 7).min(axis=1), least)
    above = np.maximum(sliding_window_view(days.max(axis=1), 7).max(axis=1) - top, least)
    # Each side has its own unit of stray, which leans a little on the other's.
    down, up = np.array([[0.75, 0.25], [0.25, 0.75]]) @ np.quantile([below, above], 0.75, axis=1)
    strays = np.log(np.maximum(below / down, above / up))

    # The fit is never let below what was observed, short of the two worst weeks, which may hold a burst.
    median, ninth, observed = np.quantile(strays, [0.5, 0.9, max(1 - max(risk, 2 / weeks), 0)])
    spread = min((ninth - median) / math.log(9), _WIDEST_SPREAD)
    spread = (weeks * spread + _USUAL_WEEKS * _USUAL_SPREAD) / (weeks + _USUAL_WEEKS)
    spread *= _OTHER_YEAR * math.sqrt(1 + 3 / weeks)  # the root allows for the error of the estimates
    quantile = max(median + spread * math.log(1 / risk - 1), observed)
    reach = math.exp(quantile + _UNSEEN_SEASONS * max(1 - weeks / YEAR_WEEKS, 0))
    # A weak pump's long deficits drag the typical day down, but give no cause for more room above the target.
    aim = max(top, 0)
    high = min(top + up * reach, aim + _BEYOND_HIGHEST * (excess.max() - aim) + least)
    return Design.holding(float(min(bottom - down * reach, -least)), float(max(high, least)))


def range_design(excess: Floats, mean_use: float) -> Design:
    """Return the design that just holds these levels and the start, without touching a limit."""
    least = _negligible(mean_use)
    return Design.holding(float(excess.min(initial=0)) - least, float(excess.max(initial=0)) + least)


def _negligible(mean_use: float) -> float:
    """Return a volume that is too small to matter, yet larger than the rounding in a level."""
    return 1e-6 * abs(mean_use) or 1e-9
