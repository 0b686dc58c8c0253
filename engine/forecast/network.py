"""A small neural network for quantile regression, trained by Adam on the pinball loss from a fixed seed."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress
from .smoothing import Singles

HIDDEN = (48, 24)
BATCH = 240  # a power of two makes the matrix products three times slower
RATE = 0.004
DECAY = 0.1
NOISE = 0.6
"""Added to the standardised inputs in training, which keeps the network from learning single cases."""
_ROWS = 2_048  # evaluated at once


@dataclass(frozen=True)
class Network:
    centre: Singles
    spread: Singles
    bounds: tuple[Singles, Singles]
    """The range of each standardised input in training, beyond which the network is not trusted."""
    layers: tuple[Singles, ...]
    """Each has a row for each output. Its last column is the bias."""

    def __call__(self, features: Singles) -> Floats:
        """The outputs for each row, in double precision so that they do not depend on the other rows."""
        outputs = np.empty((len(features), len(self.layers[-1])))
        for start in range(0, len(features), _ROWS):
            signal = ((features[start : start + _ROWS] - self.centre) / self.spread).clip(*self.bounds).astype(float).T
            for layer in self.layers:
                result = layer[:, :-1] @ signal
                result += layer[:, -1:]
                signal = result if layer is self.layers[-1] else np.maximum(result, 0, out=result)
            outputs[start : start + _ROWS] = signal.T
        return outputs


def train(
    features: Singles, targets: Singles, weights: Singles, levels: Floats, steps: int, seed: int, progress: Progress
) -> Network:
    """A network whose output k is the quantile `levels[k]` of column k of `targets`. Untrained, it gives 0."""
    random = np.random.default_rng(seed)
    rows = np.resize(random.permutation(len(features)), (min(-(-len(features) // BATCH), steps), BATCH))
    centre, spread = (
        features[rows[:16].ravel()].mean(axis=0),
        features[rows[:16].ravel()].std(axis=0) + np.float32(0.05),
    )
    # A batch has a column for each case, so that every operation runs along long rows.
    inputs = np.ascontiguousarray(((features[rows] - centre) / spread).clip(-5, 5).transpose(0, 2, 1))
    wanted, shares = np.ascontiguousarray(targets[rows].transpose(0, 2, 1)), levels.astype(np.float32)[:, None]
    importance = (weights[rows] / (BATCH * weights.mean()))[:, None] / np.sqrt(shares * (1 - shares))
    sizes = (features.shape[1], *HIDDEN, len(levels))
    parameters, gradient, momentum, power = np.zeros((4, sum((a + 1) * b for a, b in pairwise(sizes))), np.float32)
    layers, slopes = _layers(parameters, sizes), _layers(gradient, sizes)
    for layer in layers[:-1]:
        layer[:, :-1] = random.normal(0, layer.shape[1] ** -0.5, layer[:, :-1].shape)
    signals = [np.ones((size + 1, BATCH), dtype=np.float32) for size in sizes[:-1]]
    noise = np.float32(NOISE) * random.standard_normal((sizes[0] + 512, BATCH), dtype=np.float32)
    for step, shift in enumerate(random.integers(512, size=steps).tolist()):
        if step % 16 == 0:
            progress(step / steps)
        batch = step % len(rows)
        np.add(inputs[batch], noise[shift : shift + sizes[0]], out=signals[0][:-1])
        for layer, signal, result in zip(layers, signals, signals[1:], strict=False):
            np.maximum(layer @ signal, 0, out=result[:-1])
        error = ((layers[-1] @ signals[-1] > wanted[batch]) - shares) * importance[batch]
        for depth in reversed(range(len(layers))):
            np.matmul(error, signals[depth].T, out=slopes[depth])
            if depth:
                error = layers[depth][:, :-1].T @ error
                error *= signals[depth][:-1] > 0
        # The small constants keep the averages of an idle unit clear of slow subnormal numbers.
        momentum += 0.1 * (gradient + 1e-15 - momentum)
        power += max(0.01, 1 / (step + 1)) * (gradient * gradient + 1e-14 - power)
        parameters -= RATE * min(1, 2 * (1 - step / steps)) * (momentum / np.sqrt(power) + DECAY * parameters)
    return Network(centre, spread, (inputs.min(axis=(0, 2)), inputs.max(axis=(0, 2))), tuple(layers))


def _layers(flat: Singles, sizes: tuple[int, ...]) -> list[Singles]:
    """The matrix of each layer, as a view of one array."""
    shapes = [(outputs, inputs + 1) for inputs, outputs in pairwise(sizes)]
    parts = np.split(flat, np.cumsum([rows * columns for rows, columns in shapes])[:-1])
    return [part.reshape(shape) for part, shape in zip(parts, shapes, strict=True)]
