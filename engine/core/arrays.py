"""Array types, and the convolutions that the solvers are made of."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T", bound=np.generic)
Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


class Kernel:
    """The weights of the steps `first`, `first` + 1, …, ready to be convolved many times."""

    def __init__(self, weights: Floats, first: int = 0) -> None:
        self.weights = weights
        self.first = first
        self._shape = (0, 0)
        self._spectrum = np.empty(0, dtype=complex)

    def convolve(self, values: Floats) -> Floats:
        """Return the convolution result[i] = Σ weight(k)·values[i − k], over the steps k ≤ i."""
        result = np.zeros(len(values))
        count = len(values) - self.first
        if count > 0 and len(self.weights):
            result[self.first :] = self._product(values[:count], self.weights[:count])[:count]
        return result

    def then(self, other: "Kernel", last: int) -> "Kernel":
        """Return the kernel of this step followed by the other, without the sums above `last`."""
        first = self.first + other.first
        count = last - first + 1
        if count <= 0 or not (len(self.weights) and len(other.weights)):
            return Kernel(np.empty(0), first)
        return Kernel(self._product(other.weights[:count], self.weights[:count])[:count], first)

    def repeated(self, times: int, last: int) -> "Kernel":
        """Return the sum of `times` ≥ 1 such steps, without the sums above `last`."""
        if times == 1:
            return self
        half = self.repeated(times // 2, last)
        double = half.then(half, last)
        return double.then(self, last) if times % 2 else double

    def trimmed(self) -> "Kernel":
        """Return the kernel without the weights at its two ends that are only rounding."""
        kept = np.flatnonzero(self.weights > 1e-15 * self.weights.max(initial=0))
        return Kernel(self.weights[kept[0] : kept[-1] + 1], self.first + int(kept[0])) if len(kept) else self

    def dense(self, count: int) -> Floats:
        """Return the weights of the steps 0 to `count` − 1."""
        result = np.zeros(count)
        kept = self.weights[: max(count - self.first, 0)]
        result[self.first : self.first + len(kept)] = kept
        return result

    def renewal(self, discount: float, count: int) -> "Kernel":
        """Return the discounted number of visits that a walk of these steps pays to 0, 1, …, `count` − 1.

        That is the power series 1 / (1 − discount·kernel). Each round of Newton's method doubles
        the number of its terms that are right.
        """
        steps = discount * self.dense(count)
        visits = np.array([1 / (1 - steps[0])])
        while (known := len(visits)) < count:
            arrivals = Kernel(visits).convolve(steps[: 2 * known])[known:]
            visits = np.concatenate([visits, Kernel(visits).convolve(arrivals)])
        return Kernel(visits)

    def _product(self, values: Floats, weights: Floats) -> Floats:
        short, long = sorted((len(values), len(weights)))
        if short <= 100 or short * long <= 200_000:
            return np.convolve(values, weights)
        length = short + long - 1
        # Far more values than weights go in blocks that fit the processor's cache, and the results overlap.
        size = min(_fast_size(length), max(2048, 4 << len(weights).bit_length()))
        if self._shape != (size, len(weights)):
            self._shape, self._spectrum = (size, len(weights)), np.fft.rfft(weights, size)
        if size >= length:
            return np.fft.irfft(np.fft.rfft(values, size) * self._spectrum, size)[:length]
        block = size - len(weights) + 1
        blocks = np.zeros((-(-length // block), block))
        blocks.reshape(-1)[: len(values)] = values
        parts = np.fft.irfft(np.fft.rfft(blocks, size) * self._spectrum, size)
        parts[1:, : size - block] += parts[:-1, block:]
        return parts[:, :block].reshape(-1)[:length]


def _fast_size(length: int) -> int:
    """The next size with small prime factors only; few enough of them that spectra are reused."""
    unit = 1 << max(length.bit_length() - 4, 0)
    return next(unit * factor for factor in (8, 9, 10, 12, 15, 16) if unit * factor >= length)


def distinct(values: NDArray[T]) -> NDArray[T]:
    """Return the sorted distinct values. `np.unique` hashes integers, which is slower and stalls other threads."""
    ranked = np.sort(values, axis=None)
    return ranked.compress(np.append(True, ranked[1:] != ranked[:-1])[: len(ranked)])
