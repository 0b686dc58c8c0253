"""The demand D over a lead time, and what it leaves of an inventory position that is spread over one order."""

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np
from scipy import special

from ...core.arrays import Floats
from ...demand.flow import REACH, normal_loss, poisson_weights
from .inputs import ReviewInputs

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)


class Stock(NamedTuple):
    """Long-run averages."""

    on_hand: float
    backorders: float
    fill_rate: float


class LeadTimeDemand(ABC):
    mean: float
    sd: float

    @abstractmethod
    def at_most(self, level: float) -> float:
        """Return P(D ≤ level)."""

    @abstractmethod
    def quantile(self, chance: float) -> float:
        """Return the least level that D stays within with this chance."""

    @abstractmethod
    def owed(self, levels: Floats) -> Floats:
        """Return the loss function, E(D − level)⁺."""

    @abstractmethod
    def held(self, levels: Floats) -> Floats:
        """Return E(level − D)⁺."""

    @abstractmethod
    def stock(self, reorder_point: float, quantity: float) -> Stock: ...


class PoissonTotal(LeadTimeDemand):
    def __init__(self, mean: float) -> None:
        self.mean, self.sd, kernel = mean, math.sqrt(mean), poisson_weights(mean)
        self.weights, self.counts = kernel.weights, kernel.first + np.arange(len(kernel.weights), dtype=float)
        self._cdf = np.minimum(self.weights.cumsum(), 1)
        # Both are sums of positive terms, so that a far tail keeps its digits.
        self._held = np.append(0, self._cdf[:-1].cumsum())
        self._owed = np.append(self.weights[:0:-1].cumsum().cumsum()[::-1], 0)

    def at_most(self, level: float) -> float:
        return float(np.interp(math.floor(level), self.counts, self._cdf, left=0))

    def quantile(self, chance: float) -> float:
        return float(self.counts[np.searchsorted(self._cdf, chance)])

    def owed(self, levels: Floats) -> Floats:
        return np.asarray(np.interp(levels, self.counts, self._owed) + np.maximum(self.counts[0] - levels, 0))

    def held(self, levels: Floats) -> Floats:
        return np.asarray(np.interp(levels, self.counts, self._held) + np.maximum(levels - self.counts[-1], 0))

    def stock(self, reorder_point: float, quantity: float) -> Stock:
        positions = reorder_point + np.arange(1.0, quantity + 1)
        served = np.interp(positions - 1, self.counts, self._cdf, left=0)
        return Stock(*(float(each.mean()) for each in (self.held(positions), self.owed(positions), served)))


class NormalTotal(LeadTimeDemand):
    """Each figure is that of known demand, plus a correction that vanishes far from the mean."""

    def __init__(self, mean: float, sd: float) -> None:
        self.mean, self.sd = mean, sd

    def at_most(self, level: float) -> float:
        return float(special.ndtr((level - self.mean) / self.sd) if self.sd else level >= self.mean)

    def quantile(self, chance: float) -> float:
        return self.mean + self.sd * float(special.ndtri(chance))

    def owed(self, levels: Floats) -> Floats:
        return np.asarray(np.maximum(self.mean - levels, 0) + self._correction(levels))

    def held(self, levels: Floats) -> Floats:
        return np.asarray(np.maximum(levels - self.mean, 0) + self._correction(levels))

    def stock(self, reorder_point: float, quantity: float) -> Stock:
        low = reorder_point - self.mean
        below = min(max(-low, 0), quantity)
        sides = [(max(low, 0), quantity - below), (max(-low - quantity, 0), below)]  # distance from the mean, length
        held, owed = (length * (start + length / 2) for start, length in sides)
        (loss_above, tail_above), (loss_below, tail_below) = (self._integrals(*side) for side in sides)
        served, correction = quantity - below - tail_above + tail_below, loss_above + loss_below
        return Stock((held + correction) / quantity, (owed + correction) / quantity, served / quantity)

    def _correction(self, levels: Floats) -> Floats:
        return self.sd * normal_loss(np.abs(levels - self.mean) / self.sd) if self.sd else np.zeros_like(levels)

    def _integrals(self, start: float, length: float) -> tuple[float, float]:
        """Integrate the loss function and the tail. The closed forms would cancel for a small order quantity."""
        length = min(length, REACH * self.sd - start)
        if length <= 0:
            return 0.0, 0.0
        z, weights = (start + length * (_NODES + 1) / 2) / self.sd, _WEIGHTS * length / 2
        return self.sd * float(weights @ normal_loss(z)), float(weights @ special.ndtr(-z))


def lead_time_demand(inputs: ReviewInputs) -> LeadTimeDemand:
    demand, time = inputs.demand, inputs.lead_time
    if inputs.whole:
        return PoissonTotal(demand.mean * time)
    return NormalTotal(demand.mean * time, math.hypot(demand.sd * math.sqrt(time), demand.mean * inputs.lead_time_sd))
