"""The engineer's total: the balancing volume with its reserves, and the mass curve to set beside it."""

from datetime import date
from typing import NamedTuple, Self

import numpy as np

from ....core.arrays import Floats
from ..readings import DAY, Use
from .inputs import TankSizingInputs


class Volumes(NamedTuple):
    """The parts of a tank, from the floor up."""

    dead_storage: float
    fire_reserve: float
    emergency_reserve: float
    balancing: float
    margin: float

    @classmethod
    def of(cls, inputs: TankSizingInputs, balancing: float, mean_use: float) -> Self:
        fire = inputs.fire_flow * inputs.flow_scale * inputs.fire_hours
        parts = inputs.dead_storage, fire, inputs.emergency_hours * max(mean_use, 0), balancing
        return cls(*parts, inputs.margin * sum(parts))

    @property
    def total(self) -> float:
        return sum(self)

    @property
    def floor(self) -> float:
        """What lies below the balancing volume."""
        return self.dead_storage + self.fire_reserve + self.emergency_reserve

    @property
    def has_extras(self) -> bool:
        return bool(self.floor or self.margin)


class MassCurve(NamedTuple):
    """One day's use, under a constant supply of that day's mean."""

    day: date
    used: Floats
    """From midnight to each of the hours 0 to 24."""

    @property
    def supplied(self) -> Floats:
        return np.linspace(0, self.used[-1], DAY + 1)

    @property
    def volume(self) -> float:
        """The greatest surplus plus the greatest deficit."""
        return float(np.ptp(self.supplied - self.used))


def worst_day(use: Use) -> MassCurve | None:
    """Return the calendar day that needs most storage. A day with a gap counts only if every day has one."""
    first = -use.start.hour % DAY
    whole = slice(first, first + (len(use.values) - first) // DAY * DAY)
    used = np.pad(use.values[whole].reshape(-1, DAY).cumsum(axis=1), ((0, 0), (1, 0)))
    if not len(used):
        return None
    needs = np.ptp(used[:, -1:] * np.linspace(0, 1, DAY + 1) - used, axis=1)
    index = int(np.lexsort((needs, ~use.gaps[whole].reshape(-1, DAY).any(axis=1)))[-1])
    return MassCurve(use.time(first + DAY * index).date(), used[index])
