"""The forecasts of use that the recommended rules draw on, and the fit of their weights.

Every figure for an hour comes from readings at least a day older, or from before the check.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ....core.arrays import Floats, Integers
from ..readings import DAY, WEEK, Use
from .replay import Pump, Replay, checks_at, replay
from .rule import DAYS, FITTED_WEEKS, HALF_DAY, LATEST, WEEKS, Rule, Weights

_CAP = 7.5  # times the median error of the usual use, which is about five standard deviations
_OUTLIER = 3  # times the median error, beyond which an error counts by its size and not by its square
_PRIOR_DAYS = 30  # of readings that the default weights count as


class Forecaster:
    def __init__(self, use: Use) -> None:
        self.use = use

    def run(self, rule: Rule, start: int, pump: Pump) -> Replay:
        checks, waits = self._checks(rule, start)
        forecasts = self.expected(rule, checks, waits)
        if rule.shifts:
            clock = self.use.clock[checks]
            targets = rule.targets(int(clock[0]))[clock]
            forecasts = forecasts + np.array(rule.shifts)[rule.check_in_force[clock]] + targets * rule.gain / waits
        return replay(self.use, checks, forecasts, waits / rule.gain, pump)

    def expected(self, rule: Rule, checks: Integers, waits: Integers) -> Floats:
        """Return the mean hourly use that the rule expects from each check to the next."""
        if rule.weights:
            weights = np.array(rule.weights)[rule.check_in_force[self.use.clock[checks]]]
            return np.asarray(
                _means(self._daily[0], checks, waits) + (weights * self._corrections(checks, waits, rule.cap)).sum(1)
            )
        running, surprise = self._weekly if rule.weekly else self._daily
        return _means(running, checks, waits) + rule.follow * surprise[checks]

    def fitted(self, rule: Rule, start: int) -> Rule:
        """Return the rule with the weights that forecast best from the hour `start` on."""
        checks, waits = self._checks(rule, start)
        whole = checks + waits <= len(self.use.values)
        checks, waits = checks[whole], waits[whole]
        errors = _means(_running(self.use.values), checks, waits) - _means(self._daily[0], checks, waits)
        cap = _CAP * float(np.median(np.abs(errors)))
        corrections, clock = self._corrections(checks, waits, cap), self.use.clock[checks]
        weights = tuple(_fit(corrections[clock == hour], errors[clock == hour]) for hour in rule.hours)
        return replace(rule, weights=weights, cap=cap)

    def _checks(self, rule: Rule, start: int) -> tuple[Integers, Integers]:
        """Return the checks, and the hours from each until the next is due."""
        checks = checks_at(self.use, rule.hours, start)
        until = ((np.array(rule.hours)[:, None] - np.arange(DAY) - 1) % DAY + 1).min(axis=0)
        return checks, until[self.use.clock[checks]]

    def _corrections(self, checks: Integers, waits: Integers, cap: float) -> Floats:
        """Return a row for each check, with a column for each of the `Weights`."""
        weekday, above, latest, half_day = self._unusual
        recent = np.clip([latest[checks], half_day[checks], _means(above, checks - DAY, waits)], -cap, cap)
        return np.column_stack([_means(weekday, checks, waits), *recent])

    @cached_property
    def _usual(self) -> Floats:
        return _lagged_median(self.use.values, DAY, DAYS)

    @cached_property
    def _daily(self) -> tuple[Floats, Floats]:
        return self._prepared(self._usual)

    @cached_property
    def _weekly(self) -> tuple[Floats, Floats]:
        return self._prepared(self._usual + _lagged_median(self._above(self._usual), WEEK, WEEKS))

    @cached_property
    def _unusual(self) -> tuple[Floats, Floats, Floats, Floats]:
        """The running sums of the weekday's difference and of the use above both, and two medians of the latter."""
        weekday = _lagged_median(self._above(self._usual), WEEK, FITTED_WEEKS)
        above = self._above(self._usual + weekday)
        return _running(weekday), _running(above), _median_before(above, LATEST), _median_before(above, HALF_DAY)

    def _above(self, usual: Floats) -> Floats:
        return np.append(np.zeros(DAY), (self.use.values - usual[:-DAY])[DAY:])

    def _prepared(self, usual: Floats) -> tuple[Floats, Floats]:
        """Return the running sum of the usual use, and how far above it the hours before each were."""
        return _running(usual), _median_before(self._above(usual), LATEST)


def _fit(corrections: Floats, errors: Floats) -> Weights:
    """Return Huber's robust regression of the errors on the corrections, drawn towards the default weights."""
    prior = np.array(Weights())
    rest, change, trust = errors - corrections @ prior, np.zeros(len(prior)), np.ones(len(errors))
    for _ in range(4):
        weighted = corrections.T * trust
        products = weighted @ corrections
        ridge = np.diag(np.diag(products)) * _PRIOR_DAYS / len(errors)
        change = np.linalg.lstsq(products + ridge, weighted @ rest, rcond=None)[0]
        misses = np.abs(rest - corrections @ change)
        if not (bound := _OUTLIER * np.median(misses)):
            break
        trust = bound / np.maximum(misses, bound)
    return Weights(*((prior + change).clip(-1, 2).round(2) + 0.0).tolist())


def _running(values: Floats) -> Floats:
    return np.append(0, np.cumsum(values))


def _means(running: Floats, starts: Integers, lengths: Integers) -> Floats:
    return np.asarray((running[starts + lengths] - running[starts]) / lengths)


def _median_before(values: Floats, count: int) -> Floats:
    return np.asarray(np.median(sliding_window_view(np.append(np.zeros(count), values), count), axis=1))


def _lagged_median(values: Floats, lag: int, count: int) -> Floats:
    """Return the median of the values 1 to `count` lags earlier, for each hour and one day more."""
    length = len(values) + DAY
    earlier = np.sort([np.append(np.full(lag * back, np.nan), values)[:length] for back in range(1, count + 1)], axis=0)
    known, hours = np.minimum(np.arange(length) // lag, count), np.arange(length)
    return np.asarray(np.nan_to_num((earlier[(known - 1) // 2, hours] + earlier[known // 2, hours]) / 2))
