"""A distribution for demand that is intermittent: a chance of any sale, and a distribution for its size."""

import math
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.text import round_step
from .distributions import GammaDistribution

_MOST_VALUES = 60
_TAIL = 1e-4


def intermittent_distribution(values: Floats, weights: Floats, whole: bool) -> dict[str, Any] | None:
    """Return a distribution for intermittent demand.

    As a table, with gamma sizes rounded to a round step. None unless a third of the periods had no sale.
    """
    sold = values > 0
    chance = weights[sold].sum() / weights.sum()
    if not 0 < chance < 2 / 3 or np.count_nonzero(sold) < 3:
        return None
    mean = float(np.average(values[sold], weights=weights[sold]))
    sd = math.sqrt(np.average((values[sold] - mean) ** 2, weights=weights[sold]))
    if sd < 1e-3 * mean:
        return None
    sizes = GammaDistribution(mean, sd)
    reach = mean + sd * np.arange(1.0, 60)
    highest = reach[int(np.count_nonzero(sizes.survival(reach[:-1]) > _TAIL))]
    step = max(round_step(highest, _MOST_VALUES), whole)
    levels = step * np.arange(1.0, math.ceil(highest / step) + 1)
    shares = -np.diff(sizes.survival(levels[:-1] + step / 2), prepend=1, append=0)
    chance = min(chance * mean / (shares @ levels), 1)  # rounding the sizes must not move the mean
    chances = [float(f"{each:.5g}") for each in (1 - chance, *(chance * shares))]
    return {"kind": "table", "values": [0, *levels.round(9).tolist()], "probabilities": chances}
