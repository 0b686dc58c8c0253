"""Choosing the hours of the checks and the rule, on earlier readings only.

A year's capacity is set by its two worst days, so a rule that is picked by it is picked by luck. Rules are scored
by the mean range of a week and of four weeks instead, and anything but the plain choice must win by a margin.
"""

from collections.abc import Hashable
from dataclasses import replace
from itertools import combinations, product

from ....core.progress import Progress
from ..readings import DAY, WEEK, Use
from .forecaster import Forecaster
from .replay import Pump, Replay, evenly
from .rule import DAYS, Rule

_MARGIN = 1.06  # by which each departure from the plain rule must win
_UNEVEN = 1.04  # likewise, for each hour by which the longest wait exceeds an even one
_LONGEST = 730 * DAY
_latest: dict[Hashable, Rule] = {}


class Training:
    """The readings before the hour `end`, on which a rule is chosen and a tank is sized. It holds no later ones."""

    def __init__(self, use: Use, end: int, pump: Pump) -> None:
        first = max(end - _LONGEST, 0)
        self.use, self.pump = Use(use.time(first), use.values[first:end], use.gaps[first:end], 0), pump
        self.forecaster = Forecaster(self.use)
        self.start = min(DAYS * DAY, (end - first) // 3)
        """The hours before this only give the rule something to look back on."""

    def run(self, rule: Rule) -> Replay:
        """Replay a rule over whole days, so that it starts at the same hour of the day as the test does."""
        return self.forecaster.run(rule, self.start + (len(self.use.values) - self.start) % DAY, self.pump)

    def fitted(self, rule: Rule) -> Rule:
        return self.forecaster.fitted(replace(rule, gain=Rule.gain), self.start)


def choose_rule(training: Training, count: int, progress: Progress) -> Rule:
    """Return the best rule with `count` checks a day. The latest is kept, since most edits do not bear on it."""
    use = training.use
    key = use.start, use.values.tobytes(), use.gaps.tobytes(), training.pump, count
    if (rule := _latest.get(key)) is None:
        rule = _search(training, count, progress)
        _latest.clear()
        _latest[key] = rule
    return rule


def _search(training: Training, count: int, progress: Progress) -> Rule:
    plain, scores = Rule(()), dict[Rule, float]()

    def score(rule: Rule) -> float:
        if rule not in scores:
            progress(1 - 0.995 ** len(scores))
            excess = training.forecaster.run(rule, training.start, training.pump).excess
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
