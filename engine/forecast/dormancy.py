"""Which items have stopped selling: the dead, the one-off and those out of season."""

import numpy as np

from ..core.arrays import Flags, Integers
from .state import State

UNLIKELY = 0.01
_LEAST_SILENCE = {365: 42, 52: 16, 12: 9, 0: 26}  # by the periods in a year


def dormant(state: State, origins: Integers, items: Integers, span: int) -> Flags:
    """Whether an item has never sold, or has been silent for longer than its own pace explains.

    After n selling periods among a, a silence of z more has a chance of about (a / (a + z))ⁿ. An item that woke from
    a silence at this time last year is expected back. One with no record for over a year is not.
    """
    now, year = np.minimum(origins, state.count), round(state.year)
    least, selling = _LEAST_SILENCE[year], state.selling
    silence, sales, seen = state.silence[now, items], selling[now, items], state.seen[now, items]
    chance = (1 - silence / np.maximum(seen, 1)) ** sales
    stopped = (silence >= least) & ((chance < UNLIKELY) | (sales == 1) | (silence > 2 * (year or 52)))
    if year:
        before, then, after = (
            selling[np.clip(origins - year + shift, 0, now), items] for shift in (-least, 0, span + year // 24)
        )
        stopped &= ~((after > then) & (then == before) & (sales > 1) & (origins > year + least // 4))
    return np.asarray(stopped | (sales == 0) | (state.gap[now, items] > (year or 52)))
