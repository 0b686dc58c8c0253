"""The mathematics of a period's demand B ≥ 0: its tails, and what follows from them."""

import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
from scipy import special

from ..core.arrays import Floats, Kernel

TAIL = 1e-16
TAIL_SDS = 8.3  # the normal quantile of TAIL
MAX_EXACT_ATOMS = 200_000
_FEW_COUNTS = 1_000  # listing so many once is quicker than a special function at every level


class Quantity(ABC):
    """A random amount, known by its loss function. Less than `TAIL` of it lies outside `low` to `high`."""

    mean: float
    low: float
    high: float

    @abstractmethod
    def _loss(self, level: Floats) -> Floats:
        """Return `loss`, for levels between `low` and `high`."""

    def loss(self, level: Floats) -> Floats:
        """Return the loss function E(B − level)⁺."""
        result = np.where(level <= self.low, self.mean - level, 0.0)
        inside = (level > self.low) & (level < self.high)
        result[inside] = np.maximum(self._loss(level[inside]), 0)
        return result

    def on_lattice(self, step: float, last: int) -> Kernel:
        """Return the weights of the multiples of `step`, up to the `last`.

        Each value is shared between its two neighbours so that the mean is kept. The weights are
        then the second differences of the loss function, which they reproduce at every multiple.
        """
        first = math.floor(self.low / step)
        if first > last:
            return Kernel(np.empty(0), first)
        loss = self.loss(step * np.arange(first, min(math.ceil(self.high / step), last) + 2.0))
        above = np.concatenate([[1], (loss[:-1] - loss[1:]) / step])
        return Kernel(above[:-1] - above[1:], first)


class Distribution(Quantity):
    sd: float

    @property
    def scale(self) -> float:
        """The spread of the bulk of the distribution. A very long tail makes the sd far larger than that."""
        return min(self.sd, 2 * self.mean)

    @abstractmethod
    def _survival(self, level: Floats) -> Floats:
        """Return `survival`, for levels of 0 or more."""

    def survival(self, level: Floats) -> Floats:
        """Return P(B > level)."""
        return np.where(level < 0, 1.0, self._survival(np.maximum(level, 0)))

    @cached_property
    def atoms(self) -> "Atoms":
        """A few thousand values that stand for the distribution, each the mean of a narrow cell."""
        bulk = np.linspace(self.low, min(self.high, self.mean + TAIL_SDS * self.sd), 4096)
        tails = np.geomspace(max(self.low, self.mean * 1e-7), self.high, 1024)
        edges = np.unique(np.concatenate([bulk, tails]))
        above = self.survival(edges)
        weights = np.maximum(-np.diff(above), 0)
        excess = -np.diff(self.loss(edges)) - np.diff(edges) * above[1:]
        centres = edges[:-1] + np.clip(excess / np.maximum(weights, 1e-300), 0, np.diff(edges))
        return Atoms(np.append(self.low, centres), np.append(1 - above[0], weights))


class Atoms(Distribution):
    """A distribution with finitely many values: a table, or one known demand."""

    def __init__(self, values: Floats, weights: Floats) -> None:
        kept = weights > 1e-300 * weights.max()
        self.values, indexes = np.unique(values[kept], return_inverse=True)
        self.weights = np.bincount(indexes, weights[kept]) / weights[kept].sum()
        self.low, self.high = float(self.values[0]), float(self.values[-1])
        self.mean = float(self.values @ self.weights)
        self.sd = math.sqrt((self.values - self.mean) ** 2 @ self.weights)
        self._above = _from_the_top(self.weights)
        self._mean_above = _from_the_top(self.weights * self.values)
        self._log_moments: dict[float, Floats] = {}

    @classmethod
    def known(cls, value: float) -> "Atoms":
        return cls(np.array([float(value)]), np.ones(1))

    @cached_property
    def atoms(self) -> "Atoms":
        return self

    def _survival(self, level: Floats) -> Floats:
        return self._above[np.searchsorted(self.values, level, side="right")]

    def _loss(self, level: Floats) -> Floats:
        index = np.searchsorted(self.values, level, side="right")
        return self._mean_above[index] - level * self._above[index]

    def power_loss(self, level: Floats, power: float) -> Floats:
        """Return E(B·U^k − level)⁺ times k + 1, for U uniform, k = 1/power, and levels above 0."""
        if power not in self._log_moments:  # summed as logarithms, because B^−power can overflow
            terms = np.log(self.weights) - power * np.log(np.maximum(self.values, 1e-300))
            self._log_moments[power] = np.append(np.logaddexp.accumulate(terms[::-1])[::-1], -np.inf)
        sums = self._log_moments[power]
        index = np.searchsorted(self.values, level, side="right")
        ratio = np.exp(sums[index] + power * np.log(level))
        above = self._above[index]
        result: Floats = self._mean_above[index] - level * above - level * (above - ratio) / power
        return result


def _from_the_top(terms: Floats) -> Floats:
    return np.append(np.cumsum(terms[::-1])[::-1], 0)


class CensoredNormal(Distribution):
    """A normal draw that counts as 0 when it is negative."""

    def __init__(self, centre: float, spread: float) -> None:
        self._centre, self._spread = centre, spread
        self.low, self.high = max(centre - TAIL_SDS * spread, 0), centre + TAIL_SDS * spread
        z = centre / spread
        below, density = float(special.ndtr(-z)), math.exp(-z * z / 2) / math.sqrt(2 * math.pi)
        lift = density - z * below
        self.mean = centre + spread * lift
        self.sd = spread * math.sqrt(1 - below - z * lift - lift * lift)

    def _survival(self, level: Floats) -> Floats:
        return np.asarray(special.ndtr((self._centre - level) / self._spread))

    def _loss(self, level: Floats) -> Floats:
        z = (level - self._centre) / self._spread
        return np.asarray(self._spread * (np.exp(-z * z / 2) / math.sqrt(2 * math.pi) - z * special.ndtr(-z)))


class GammaDistribution(Distribution):
    def __init__(self, mean: float, sd: float) -> None:
        self.mean, self.sd = mean, sd
        self._shape, self._scale = (mean / sd) ** 2, sd * sd / mean
        self.low = self._scale * float(special.gammaincinv(self._shape, TAIL))
        self.high = self._scale * float(special.gammainccinv(self._shape + 1, TAIL))

    def _survival(self, level: Floats) -> Floats:
        return np.asarray(special.gammaincc(self._shape, level / self._scale))

    def _loss(self, level: Floats) -> Floats:
        mean_above = self.mean * special.gammaincc(self._shape + 1, level / self._scale)
        return np.asarray(mean_above - level * self._survival(level))


class LognormalDistribution(Distribution):
    def __init__(self, mean: float, sd: float) -> None:
        self.mean, self.sd = mean, sd
        self._sigma = math.sqrt(math.log1p((sd / mean) ** 2))
        self._median = mean * math.exp(-(self._sigma**2) / 2)
        self.low = self._median * math.exp(-TAIL_SDS * self._sigma)
        self.high = self._median * math.exp((TAIL_SDS + self._sigma) * self._sigma)

    def _score(self, level: Floats) -> Floats:
        return np.log(np.maximum(level / self._median, 1e-300)) / self._sigma

    def _survival(self, level: Floats) -> Floats:
        return np.asarray(special.ndtr(-self._score(level)))

    def _loss(self, level: Floats) -> Floats:
        z = self._score(level)
        return np.asarray(self.mean * special.ndtr(self._sigma - z) - level * special.ndtr(-z))


class UniformDistribution(Distribution):
    def __init__(self, low: float, high: float) -> None:
        self.low, self.high = low, high
        self.mean, self.sd = (low + high) / 2, (high - low) / math.sqrt(12)

    def _survival(self, level: Floats) -> Floats:
        return np.clip((self.high - level) / (self.high - self.low), 0, 1)

    def _loss(self, level: Floats) -> Floats:
        return (self.high - level) ** 2 / (2 * (self.high - self.low))


class Counts(Distribution):
    """A distribution on the integers: Poisson, at a rate that lies between two bounds."""

    def __init__(self, mean: float, sd: float, least_rate: float, most_rate: float) -> None:
        self.mean, self.sd = mean, sd
        self.low = max(math.floor(least_rate - TAIL_SDS * math.sqrt(least_rate)), 0)
        self.high = math.ceil(most_rate + TAIL_SDS * math.sqrt(most_rate) + 14)

    @abstractmethod
    def _size_biased_tail(self, count: Floats) -> Floats:
        """Return E[B; B > count] / E B, for whole counts of 1 or more."""

    def _loss(self, level: Floats) -> Floats:
        if self.high - self.low <= _FEW_COUNTS:
            return self.atoms.loss(level)
        share = np.where(level < 1, 1, self._size_biased_tail(np.maximum(np.floor(level), 1)))
        return self.mean * share - level * self._survival(level)

    @cached_property
    def atoms(self) -> Atoms:
        if self.high - self.low > MAX_EXACT_ATOMS:
            return super().atoms
        values = np.arange(self.low, self.high + 1.0)
        return Atoms(values, -np.diff(self.survival(values), prepend=1))


class PoissonDistribution(Counts):
    def __init__(self, mean: float) -> None:
        super().__init__(mean, math.sqrt(mean), mean, mean)

    def _survival(self, level: Floats) -> Floats:
        return np.asarray(special.gammainc(np.floor(level) + 1, self.mean))

    def _size_biased_tail(self, count: Floats) -> Floats:
        return np.asarray(special.gammainc(count, self.mean))


class NegativeBinomialDistribution(Counts):
    def __init__(self, mean: float, sd: float) -> None:
        extra = sd * sd - mean
        rate = GammaDistribution(mean, math.sqrt(extra))
        super().__init__(mean, sd, rate.low, rate.high)
        self._shape, self._odds = mean * mean / extra, extra / (sd * sd)

    def _survival(self, level: Floats) -> Floats:
        return np.asarray(special.betainc(np.floor(level) + 1, self._shape, self._odds))

    def _size_biased_tail(self, count: Floats) -> Floats:
        return np.asarray(special.betainc(count, self._shape + 1, self._odds))
