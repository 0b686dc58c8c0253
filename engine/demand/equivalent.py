"""Kodama's Theorem 3: the equivalent demand Y = B·g(U), with U uniform on (0, 1).

The time-average of stock and of shortage within a period equals their end-of-period value under Y.
"""

from itertools import pairwise

import numpy as np

from ..core.arrays import Floats
from .distributions import Distribution, Quantity
from .patterns import Broken, Pattern, Power

_FLAT = 1e-5  # a line that rises by less is taken as level: its formula would be all rounding


class PowerDemand(Quantity):
    """The equivalent demand Y for g(u) = u^k."""

    def __init__(self, demand: Distribution, exponent: float) -> None:
        self._demand, self._exponent = demand, exponent
        self.low, self.high, self.mean = 0.0, demand.high, demand.mean / (exponent + 1)

    def _loss(self, level: Floats) -> Floats:
        return self._demand.atoms.power_loss(level, 1 / self._exponent) / (self._exponent + 1)


class BrokenDemand(Quantity):
    """The equivalent demand Y for a pattern of straight lines.

    During a level stretch Y is a fixed multiple of B. During a line that rises from a to b, g is
    uniform between the two, which is a uniform distribution on (0, b) less one on (0, a).
    """

    def __init__(self, demand: Distribution, pattern: Broken) -> None:
        self._demand = demand
        self._fixed: dict[float, float] = {}
        self._uniform: dict[float, float] = {}
        average, least, most = 0.0, 1.0, 0.0
        for (start, a), (end, b) in pairwise(zip(*pattern.corners(), strict=True)):
            if (length := end - start) <= 0:
                continue
            middle = (a + b) / 2
            average, least, most = average + length * middle, min(least, a), max(most, b)
            if b - a < _FLAT:
                self._fixed[middle] = self._fixed.get(middle, 0) + length
            else:
                self._uniform[b] = self._uniform.get(b, 0) + length * b / (b - a)
                self._uniform[a] = self._uniform.get(a, 0) - length * a / (b - a)
        self.low, self.high, self.mean = max(least, 0) * demand.low, most * demand.high, average * demand.mean

    def _loss(self, level: Floats) -> Floats:
        total = np.zeros(len(level))
        for share, weight in self._fixed.items():
            if share > 1e-12:
                total += weight * share * self._demand.loss(level / share)
        for share, weight in self._uniform.items():
            if share > 1e-12:
                total += weight * share * self._demand.atoms.power_loss(level / share, 1) / 2
        return total


def equivalent_demand(demand: Distribution, pattern: Pattern) -> Quantity:
    if pattern.kind == "start":
        return demand
    if isinstance(pattern, Power):
        return PowerDemand(demand, pattern.exponent)
    return BrokenDemand(demand, pattern)
