"""A rule of thumb on real readings: at each check, supply = forecast − excess / recovery."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ....core.arrays import Floats, Integers
from ..readings import DAY, Use


class Pump(NamedTuple):
    step: float | None = None
    nominal: float | None = None
    dead_band: float | None = None
    most: float = math.inf
    """The highest setting, which is a whole number of steps."""


@dataclass(frozen=True)
class Replay:
    """A rule's run, from the first check to the end of the readings."""

    use: Use
    checks: Integers
    settings: Floats

    @cached_property
    def supply(self) -> Floats:
        return np.repeat(self.settings, _lengths(self.use, self.checks))

    @cached_property
    def excess(self) -> Floats:
        """The level above its target, at the start and after each hour."""
        return np.append(0, np.cumsum(self.supply - self.use.values[self.checks[0] :]))

    @property
    def capacity(self) -> float:
        return float(np.ptp(self.excess))

    @property
    def check_range(self) -> float:
        return float(np.ptp(self.excess[self.checks - self.checks[0]]))

    @property
    def supply_changes(self) -> int:
        return int(np.count_nonzero(np.abs(np.diff(self.settings)) > 1e-9 * np.abs(self.settings).max()))


def checks_at(use: Use, hours: tuple[int, ...], start: int) -> Integers:
    """Return the hours of the checks. The first is made at `start`, whatever its hour."""
    due = np.bincount(hours, minlength=DAY)[use.clock[start:]]
    due[0] = 1
    return np.asarray(start + np.flatnonzero(due))


def replay(use: Use, checks: Integers, forecasts: Floats, recovery: Floats | float, pump: Pump) -> Replay:
    lengths, used = _lengths(use, checks), np.add.reduceat(use.values, checks)
    columns = forecasts, np.full(len(checks), recovery), lengths, used
    step, nominal, dead_band, most = pump
    excess, settings = 0.0, []
    for forecast, hours, length, amount in zip(*(column.tolist() for column in columns), strict=True):
        supply = forecast - excess / hours
        supply = min(max(step * math.floor(supply / step + 0.5 + 1e-9) if step else supply, 0), most)
        if dead_band is not None and abs(excess) <= dead_band * (1 + 1e-12):
            supply = nominal
        settings.append(supply)
        excess += length * supply - amount
    return Replay(use, checks, np.array(settings, dtype=float))


def _lengths(use: Use, checks: Integers) -> Integers:
    return np.asarray(np.append(checks[1:], len(use.values)) - checks)


def day_means(use: Use, checks: Integers, back: int = DAY) -> Floats:
    """Return the mean use in the 24 hours that began `back` hours before each check."""
    return np.asarray(sliding_window_view(use.values, DAY)[checks - back].mean(axis=1))


def hamaker(use: Use, hours: tuple[int, ...], start: int) -> Replay:
    """Replay Hamaker's own rule, with no rounding."""
    checks = checks_at(use, hours, start)
    return replay(use, checks, day_means(use, checks), DAY, Pump())


def constant(use: Use, start: int) -> Replay:
    """Return the mean use, known with hindsight, and never changed."""
    return Replay(use, np.array([start]), np.array([use.values[start:].mean()]))


def evenly(count: int, first: int) -> tuple[int, ...]:
    return tuple(sorted((first + round(DAY * each / count)) % DAY for each in range(count)))
