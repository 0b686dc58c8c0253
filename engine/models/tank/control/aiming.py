"""The best of very many supplies at once, for a check that is followed by another after one step.

What a supply is worth then depends only on the level that it aims for. So the aims are ranked once, and each level
takes the best that is within the pump's reach, which is a sliding minimum.
"""

import numpy as np

from ....core.arrays import Floats, Integers
from .moves import TIED, TIED_SHARE


def best_aims(values: Floats, off_centre: Floats, reach: int) -> Integers:
    """Return the index of the least value in each run of `reach` on the last axis. A tie goes to the most central."""
    classes = np.rint(np.log(np.maximum(values, 0) + TIED / TIED_SHARE) / TIED_SHARE)
    order = np.lexsort((np.broadcast_to(off_centre, values.shape), classes))
    ranks = np.empty_like(order)
    np.put_along_axis(ranks, order, np.arange(order.shape[-1]), axis=-1)
    covered = 1
    while covered < reach:
        more = min(covered, reach - covered)
        ranks, covered = np.minimum(ranks[..., :-more], ranks[..., more:]), covered + more
    return np.take_along_axis(order, ranks, axis=-1)
