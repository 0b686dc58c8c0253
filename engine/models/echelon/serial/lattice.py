"""A chain's lead-time demands on one lattice, and the stock that given levels lead to."""

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import Floats, Kernel
from ....core.language import tr
from ....demand.flow import REACH, normal_loss, poisson_weights
from ..places import Place
from .inputs import SerialInputs

_COARSEST, _FINEST, _STEPS_AN_SD = 128, 2_048, 48  # steps to the whole chain's sd, and to the narrowest stage's


class Lattice:
    """The demand in a stage's lead time is its `centre`, plus `step` times a count that its kernel weighs."""

    def __init__(self, inputs: SerialInputs) -> None:
        times = np.array(inputs.lead_times)
        self.sds, means = inputs.demand.sd * np.sqrt(times), inputs.demand.mean * times
        sd = float(np.linalg.norm(self.sds))
        if inputs.whole:
            self.step, self.centres = 1.0, means.round()
            counts = zip(map(poisson_weights, means.tolist()), self.centres, strict=True)
            self.kernels = [Kernel(each.weights, each.first - int(centre)) for each, centre in counts]
        else:
            narrowest = self.sds[self.sds > 0].min(initial=sd)
            self.step = float(np.clip(narrowest / _STEPS_AN_SD, sd / _FINEST, sd / _COARSEST)) or 1.0
            self.centres, self.kernels = means, [_normal_weights(each / self.step) for each in self.sds.tolist()]
        self.reach = math.ceil(REACH * sd / self.step) + 15 + len(times)
        """The steps, to each side of the centres, that hold every best level."""


def places_with(inputs: SerialInputs, lattice: Lattice, levels: Sequence[float]) -> list[Place]:
    """Pass backorders down the chain. What a stage is owed and its lead-time demand both come off its local level."""
    start, owed, places, step = 0.0, np.ones(1), [], lattice.step
    for at, (level, kernel) in enumerate(zip(levels, lattice.kernels, strict=True)):
        weights = np.maximum(convolved(owed, kernel), 0)
        short = start + lattice.centres[at] - level + step * (kernel.first + np.arange(len(weights)))
        spread = 0 if inputs.whole or len(weights) == 1 else step  # a point stands for its cell
        served = np.clip(0.5 - short / spread, 0, 1) if spread else short < (0 if inputs.whole else 1e-9 * abs(level))
        figures = (float(weights @ each) for each in (np.maximum(-short, 0), np.maximum(short, 0), served))
        on_hand, backorders, fill_rate = figures
        coming, name = inputs.demand.mean * inputs.lead_times[at], tr("Stage {number}", number=at + 1)
        places.append(Place(name, at - 1, level, on_hand, coming, backorders, min(fill_rate, 1)))
        start, owed = _positive_part(short, weights, step)
    return places


def cost_of(inputs: SerialInputs, on_hand: Floats, owed: Floats | float) -> Floats:
    """Return the cost per period of the stock at each stage, of that between stages, and of what customers are owed."""
    on_the_road = inputs.demand.mean * np.dot(inputs.holding_costs[:-1], inputs.lead_times[1:])
    return np.asarray(on_hand @ inputs.holding_costs + on_the_road + inputs.shortage_cost * owed)


def convolved(values: Floats, kernel: Kernel) -> Floats:
    """Return the full convolution with a kernel's weights, wherever they start."""
    return Kernel(kernel.weights).convolve(np.append(values, np.zeros(len(kernel.weights) - 1)))


def _normal_weights(sd: float) -> Kernel:
    """Return a normal distribution around 0, with an sd in steps."""
    reach = math.ceil(REACH * sd)
    if sd >= 1 or not sd:  # samples of the density keep the mean and the variance
        weights = np.exp(-0.5 * (np.arange(-reach, reach + 1) / (sd or 1)) ** 2)
    else:  # second differences of the loss function keep the loss at each step
        distances = np.abs(np.arange(-reach - 1.0, reach + 2))
        weights = np.diff(distances / 2 + sd * normal_loss(distances / sd), 2)
    return Kernel(weights / weights.sum(), -reach)


def _positive_part(values: Floats, weights: Floats, step: float) -> tuple[float, Floats]:
    """Return the first value and the weights of max(X, 0). A value between two steps is shared by them."""
    kept = np.flatnonzero(weights > 1e-16 * weights.max())
    values, weights = values[kept[0] : kept[-1] + 1], weights[kept[0] : kept[-1] + 1]
    if values[0] >= 0:
        return float(values[0]), weights
    above, below = np.modf(np.maximum(values, 0) / step)
    steps = np.concatenate([below, below + 1]).astype(int)
    shared = np.bincount(steps, np.concatenate([weights * (1 - above), weights * above]))
    return 0.0, np.asarray(np.trim_zeros(shared, "b"), dtype=float)
