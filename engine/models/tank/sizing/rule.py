"""A recommended rule: when to check, what use to expect, and what level to steer for."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats, Integers
from ..readings import DAY

DAYS = 14  # that an hour's usual use looks back over
WEEKS, FITTED_WEEKS = 4, 8  # likewise, for the day of the week
LATEST, HALF_DAY = 3, 12  # hours


class Weights(NamedTuple):
    """The shares of four corrections that one check adds to the usual use. The defaults are where a fit starts."""

    weekday: float = 0.7
    latest: float = 0.15
    half_day: float = 0.25
    yesterday: float = 0.2


@dataclass(frozen=True)
class Rule:
    """At each check, supply = expected use + shift − (level − target) · gain / hours until the next check."""

    hours: tuple[int, ...]
    weekly: bool = False
    """Whether the usual use allows for the day of the week."""
    follow: float = 0.3
    """How much of an unusual use is expected to go on. A burst or a meter's spike mostly does not."""
    gain: float = 1.1
    """The share of the excess that is made good by the next check. Above 1, it leans against a lasting error."""
    weights: tuple[Weights, ...] = ()
    """For each check, fitted to the readings. They stand in for `weekly` and `follow`."""
    cap: float = 0
    """The most that an unusual use counts for under `weights`, so that a burst is not chased."""
    shifts: tuple[float, ...] = ()
    """For each check, the hourly supply that is moved into its hours from the rest of the day."""

    @property
    def waits(self) -> list[int]:
        return waits_of(self.hours)

    @property
    def check_in_force(self) -> Integers:
        """For each hour of the day, the index of the latest check."""
        return (np.searchsorted(self.hours, np.arange(DAY), side="right") - 1) % len(self.hours)

    def targets(self, first_hour: int) -> Floats:
        """Return the target at each hour of the day, above that of `first_hour`. Only shifts make it move."""
        rises = np.array(self.shifts or [0.0] * len(self.hours))[self.check_in_force]
        levels = np.cumsum(rises) - rises
        return np.asarray(levels - levels[first_hour])


def waits_of(hours: tuple[int, ...]) -> list[int]:
    """Return the hours from each check to the next."""
    return [later - hour for hour, later in pairwise([*hours, hours[0] + DAY])]
