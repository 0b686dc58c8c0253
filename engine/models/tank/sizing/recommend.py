"""Choosing the hours of the checks and the rule, on earlier readings only.

A year's capacity is set by its two worst days, so a rule that is picked by it is picked by luck. Rules are scored
by the mean range of a week and of four weeks instead, and anything but the plain choice must win by a margin.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise, product

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ....core.arrays import Floats
from ....core.language import phrase, tr
from ....core.progress import Progress
from ....core.text import joined, number
from ..readings import DAY, WEEK, Use
from .replay import Pump, Replay, checks_at, evenly, replay

_DAYS, _WEEKS, _LATEST = 14, 4, 3  # what the medians look back over; the last is in hours
_MARGIN = 1.06  # by which each departure from the plain rule must win
_UNEVEN = 1.04  # likewise, for each hour by which the longest wait exceeds an even one
_TRAINING = 730 * DAY
_UNTIL = (np.arange(DAY)[:, None] - np.arange(DAY) - 1) % DAY + 1  # hours until a check (row), from each hour


@dataclass(frozen=True)
class Rule:
    hours: tuple[int, ...]
    weekly: bool = False
    """Whether the usual use allows for the day of the week."""
    follow: float = 0.3
    """How much of an unusual use is expected to go on. A burst or a meter's spike mostly does not."""
    gain: float = 1.1
    """The share of the excess that is made good by the next check. Above 1, it leans against a lasting error."""

    @property
    def waits(self) -> list[int]:
        return [later - hour for hour, later in pairwise([*self.hours, self.hours[0] + DAY])]

    def in_words(self) -> str:
        divisors = [number(wait / self.gain, 3) for wait in self.waits]
        times = [f"{hour:02}:00" for hour in self.hours]
        timed = [
            tr("{divisor} at {time}", divisor=divisor, time=time) for divisor, time in zip(divisors, times, strict=True)
        ]
        divisor, share = divisors[0] if len(set(divisors)) == 1 else joined(timed), self.follow
        parts = [
            tr(
                "Check at {times}. Start from the mean usual use of the hours until the next check.",
                times=joined(times),
            ),
            tr("An hour's usual use is its median over the last {days} days.", days=_DAYS),
        ]
        if self.weekly:
            parts.append(
                tr("Add the median by which that hour of the week differed in the last {weeks} weeks.", weeks=_WEEKS)
            )
        if share:
            text = phrase("Add {share:.0%} of the median by which the last {latest} hours were above their usual use.")
            parts.append(tr(text, share=share, latest=_LATEST))
        text = phrase("Subtract the level above its target, divided by {divisor}. Set that supply, or 0 if it is less.")
        return " ".join([*parts, tr(text, divisor=divisor)])


class Forecaster:
    """The forecasts of use that the recommended rules draw on.

    Every figure for an hour comes from readings at least a day older, or from before the check.
    """

    def __init__(self, use: Use) -> None:
        self.use = use

    def run(self, rule: Rule, start: int, pump: Pump) -> Replay:
        checks = checks_at(self.use, rule.hours, start)
        running, surprise = self._weekly if rule.weekly else self._daily
        waits = _UNTIL[list(rule.hours)].min(axis=0)[self.use.clock[checks]]
        forecasts = (running[checks + waits] - running[checks]) / waits + rule.follow * surprise[checks]
        return replay(self.use, checks, forecasts, waits / rule.gain, pump)

    @cached_property
    def _usual(self) -> Floats:
        return _lagged_median(self.use.values, DAY, _DAYS)

    @cached_property
    def _daily(self) -> tuple[Floats, Floats]:
        return self._prepared(self._usual)

    @cached_property
    def _weekly(self) -> tuple[Floats, Floats]:
        return self._prepared(self._usual + _lagged_median(self._above(self._usual), WEEK, _WEEKS))

    def _above(self, usual: Floats) -> Floats:
        return np.append(np.zeros(DAY), (self.use.values - usual[:-DAY])[DAY:])

    def _prepared(self, usual: Floats) -> tuple[Floats, Floats]:
        """Return the running sum of the usual use, and how far above it the hours before each were."""
        latest = sliding_window_view(np.append(np.zeros(_LATEST), self._above(usual)), _LATEST)
        return np.append(0, np.cumsum(usual)), np.median(latest, axis=1)


def choose_rule(use: Use, end: int, count: int, pump: Pump, progress: Progress) -> Rule:
    """Return the best rule with `count` checks a day, judged on the readings before the hour `end`."""
    first = max(end - _TRAINING, 0)
    earlier = Forecaster(Use(use.time(first), use.values[first:end], use.gaps[first:end], 0))
    start, plain, scores = min(_DAYS * DAY, (end - first) // 3), Rule(()), dict[Rule, float]()

    def score(rule: Rule) -> float:
        if rule not in scores:
            progress(1 - 0.995 ** len(scores))
            excess = earlier.run(rule, start, pump).excess
            spells = (min(hours, len(excess)) for hours in (WEEK, 4 * WEEK))
            tables = (excess[len(excess) % hours :].reshape(-1, hours) for hours in spells)
            ranges = sum((table.max(axis=1) - table.min(axis=1)).sum() / len(table) for table in tables)
            departures = rule.weekly + (rule.follow != plain.follow) + (rule.gain != plain.gain)
            scores[rule] = ranges * _MARGIN**departures * _UNEVEN ** (max(rule.waits) - DAY / count)
        return scores[rule]

    starts = combinations(range(DAY), count) if count <= 2 else sorted({evenly(count, hour) for hour in range(DAY)})
    best = min(map(Rule, starts), key=score)
    while True:
        moved = (
            tuple(sorted({*best.hours, (hour + by) % DAY} - {hour})) for hour in best.hours for by in (-1, 1)
        )  # fmt: skip
        near = [replace(best, hours=hours) for hours in moved if len(hours) == count]
        near += [Rule(best.hours, *each) for each in product((False, True), (0.3, 0, 0.7), (1.1, 1))]
        if (better := min([best, *near], key=score)) == best:
            return best
        best = better


def _lagged_median(values: Floats, lag: int, count: int) -> Floats:
    """Return the median of the values 1 to `count` lags earlier, for each hour and one day more."""
    length = len(values) + DAY
    earlier = np.sort([np.append(np.full(lag * back, np.nan), values)[:length] for back in range(1, count + 1)], axis=0)
    known, hours = np.minimum(np.arange(length) // lag, count), np.arange(length)
    return np.asarray(np.nan_to_num((earlier[(known - 1) // 2, hours] + earlier[known // 2, hours]) / 2))
