"""A known demand rate f, with its total D, the area under D, and the inverse of D, all in closed form."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Floats

_LAST_SHARE = 1e-8  # of a fading demand; rounding hides when less than this is sold


class Curve(ABC):
    total: float
    """All that will ever be sold; infinite unless the rate dies."""
    fades = False
    """The rate tends to 0, but never gets there."""

    @abstractmethod
    def rate(self, time: ArrayLike) -> Floats: ...

    @abstractmethod
    def sold(self, time: ArrayLike) -> Floats: ...

    @abstractmethod
    def area(self, time: ArrayLike) -> Floats: ...

    @abstractmethod
    def time_of(self, amount: ArrayLike) -> Floats:
        """Return the time at which this much has first been sold. More than `total` counts as `total`."""

    @abstractmethod
    def travel(self, time: ArrayLike) -> Floats:
        """The sum of the rate's rises and falls so far."""

    def rate_range(self, start: Floats, end: Floats) -> tuple[Floats, Floats]:
        """Return bounds on the rate between two times. They are tight where it only rises or only falls."""
        middle, spread = (self.rate(start) + self.rate(end)) / 2, np.abs(self.travel(end) - self.travel(start)) / 2
        return np.maximum(middle - spread, 0), middle + spread


class Polyline(Curve):
    def __init__(self, times: Sequence[float], rates: Sequence[float], last_slope: float = 0) -> None:
        self._times, self._rates = np.array(times, dtype=float), np.array(rates, dtype=float)
        spans, rises = np.diff(self._times), np.diff(self._rates)
        self._slopes = np.append(np.divide(rises, spans, out=np.zeros(len(spans)), where=spans > 0), last_slope)
        self._sold = np.append(0, np.cumsum(spans * (self._rates[:-1] + rises / 2)))
        self._areas = np.append(0, np.cumsum(spans * (self._sold[:-1] + spans * (self._rates[:-1] / 2 + rises / 6))))
        self._travels = np.append(0, np.cumsum(np.abs(rises)))
        self.total = math.inf if rates[-1] or last_slope else float(self._sold[-1])

    def rate(self, time: ArrayLike) -> Floats:
        piece, since = self._locate(time)
        return np.asarray(self._rates[piece] + since * self._slopes[piece])

    def sold(self, time: ArrayLike) -> Floats:
        piece, since = self._locate(time)
        return np.asarray(self._sold[piece] + since * (self._rates[piece] + since * (self._slopes[piece] / 2)))

    def area(self, time: ArrayLike) -> Floats:
        piece, since = self._locate(time)
        mean = self._sold[piece] + since * (self._rates[piece] / 2 + since * (self._slopes[piece] / 6))
        return np.asarray(self._areas[piece] + since * mean)

    def time_of(self, amount: ArrayLike) -> Floats:
        amount = np.clip(amount, 0, self.total)
        piece = np.searchsorted(self._sold[1:], amount) if len(self._sold) > 1 else 0
        rest, rate = amount - self._sold[piece], self._rates[piece]
        final = np.sqrt(np.maximum(rate**2 + 2 * self._slopes[piece] * rest, 0))
        return np.asarray(self._times[piece] + 2 * rest / np.maximum(rate + final, 1e-300))

    def travel(self, time: ArrayLike) -> Floats:
        piece, since = self._locate(time)
        return np.asarray(self._travels[piece] + since * np.abs(self._slopes[piece]))

    def _locate(self, time: ArrayLike) -> tuple[np.ndarray | int, Floats]:
        time = np.asarray(time, dtype=float)
        if len(self._times) == 1:
            return 0, time
        piece = np.searchsorted(self._times[1:], time, side="right")
        return piece, time - self._times[piece]


class Growth(Curve):
    def __init__(self, rate: float, growth: float) -> None:
        self._rate, self._growth = rate, growth
        self.fades = growth < 0
        self.total = rate / -growth * (1 - _LAST_SHARE) if self.fades else math.inf

    def rate(self, time: ArrayLike) -> Floats:
        return np.asarray(self._rate * np.exp(self._exponent(time)))

    def sold(self, time: ArrayLike) -> Floats:
        return np.asarray(self._rate / self._growth * np.expm1(self._exponent(time)))

    def area(self, time: ArrayLike) -> Floats:
        x = self._exponent(time)
        series = 1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x / 720)))
        small = np.abs(x) < 0.01
        share = np.where(small, series, (np.expm1(x) - x) / np.where(small, 1, x) ** 2)
        return np.asarray(self._rate * np.square(time) * share)

    def time_of(self, amount: ArrayLike) -> Floats:
        return np.asarray(np.log1p(np.clip(amount, 0, self.total) * (self._growth / self._rate)) / self._growth)

    def travel(self, time: ArrayLike) -> Floats:
        return np.asarray(abs(self._growth) * self.sold(time))

    def _exponent(self, time: ArrayLike) -> Floats:
        """Return growth times time, cut off far beyond any capacity, so that nothing overflows."""
        return np.asarray(np.minimum(self._growth * np.asarray(time, dtype=float), 200))
