"""A small neural network for quantile regression, trained by Adam on the pinball loss from a fixed seed."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress
from .smoothing import Singles

HIDDEN = (64, 32)
BATCH = 512
RATE = 0.006
DECAY = 0.1
NOISE = 0.5


@dataclass(frozen=True)
class Network:
    centre: Singles
    spread: Singles
    bounds: tuple[Singles, Singles]
    """The range of each input in training, beyond which it is not trusted."""
    layers: tuple[tuple[Singles, Singles], ...]

    def __call__(self, features: Singles) -> Floats:
        """The outputs for each row, in double precision so that they do not depend on the other rows."""
        signal = ((features - self.centre) / self.spread).clip(*self.bounds).astype(float)
        for weights, bias in self.layers[:-1]:
            signal = np.maximum(signal @ weights + bias, 0)
        return np.asarray(signal @ self.layers[-1][0] + self.layers[-1][1])


def train(
    features: Singles, targets: Singles, weights: Singles, levels: Floats, steps: int, seed: int, progress: Progress
) -> Network:
    """A network whose output k is the quantile `levels[k]` of column k of `targets`. Untrained, it gives 0."""
    random = np.random.default_rng(seed)
    centre, spread = features.mean(axis=0), features.std(axis=0) + np.float32(0.05)
    inputs = ((features - centre) / spread).clip(-5, 5)
    sizes = (features.shape[1], *HIDDEN, len(levels))
    parameters, gradient, momentum, power, mean = np.zeros((5, sum((a + 1) * b for a, b in pairwise(sizes))), np.float32)
    layers, slopes = _layers(parameters, sizes), _layers(gradient, sizes)
    for matrix, _ in layers[:-1]:
        matrix[:] = random.normal(0, len(matrix) ** -0.5, matrix.shape)
    shares = levels.astype(np.float32)
    balance = (shares * (1 - shares)) ** np.float32(-0.5) / np.float32(BATCH)
    weights = (weights / weights.mean())[:, None]
    noise = np.float32(NOISE) * random.standard_normal((8 * BATCH, sizes[0]), dtype=np.float32)
    ones = np.ones(BATCH, dtype=np.float32)
    for step in range(steps):
        if step % 16 == 0:
            progress(step / steps)
        rows = random.integers(len(inputs), size=BATCH)
        signals = [inputs.take(rows, axis=0)]
        if NOISE:
            start = random.integers(len(noise) - BATCH)
            signals[0] += noise[start : start + BATCH]
        for matrix, bias in layers[:-1]:
            signals.append(np.maximum(signals[-1] @ matrix + bias, 0))
        above = signals[-1] @ layers[-1][0] + layers[-1][1] > targets.take(rows, axis=0)
        error = (above - shares) * balance * weights.take(rows, axis=0)
        for depth in reversed(range(len(layers))):
            np.matmul(signals[depth].T, error, out=slopes[depth][0])
            np.matmul(ones, error, out=slopes[depth][1])
            if depth:
                error = (error @ layers[depth][0].T) * (signals[depth] > 0)
        momentum += 0.1 * (gradient + 1e-15 - momentum)
        power += max(0.01, 1 / (step + 1)) * (gradient**2 + 1e-14 - power)
        rate = RATE * min(1, 2 * (1 - step / steps))
        parameters -= rate * (momentum / np.sqrt(power) + DECAY * parameters)
    return Network(centre, spread, (inputs.min(axis=0), inputs.max(axis=0)), tuple(layers))


def _layers(flat: Singles, sizes: tuple[int, ...]) -> list[tuple[Singles, Singles]]:
    """The matrix and the bias of each layer, as views of one array."""
    layers, start = [], 0
    for inputs, outputs in pairwise(sizes):
        block = flat[start : start + (inputs + 1) * outputs].reshape(inputs + 1, outputs)
        layers.append((block[:-1], block[-1]))
        start += block.size
    return layers
