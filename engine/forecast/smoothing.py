"""Sums along time, for arrays with a row for each period and a column for each item."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Singles = NDArray[np.float32]
TINY = 1e-12
_WIDE = 256


def discounted_sums(values: Singles, half_life: float | Singles) -> Singles:
    """Row t of the result adds up the rows before t, each halved in weight every `half_life` rows.

    The result has one row more than `values`. Half-lives in an array are broadcast against one row.
    """
    decay = np.asarray(0.5 ** (1 / half_life), dtype=np.float32)
    sums = np.zeros((len(values) + 1, *np.broadcast_shapes(values.shape[1:], decay.shape)), dtype=np.float32)
    np.add(values, np.float32(1e-30), out=sums[1:])  # keeps long runs of zeros clear of slow subnormal numbers
    if sums[0].size >= _WIDE:
        for before, row in pairwise(sums[1:]):
            row += decay * before
        return sums
    reach = 1  # narrow rows are too cheap to loop over, so each pass doubles the rows that are summed
    while reach < len(sums) and decay.any():
        sums[reach:] += decay * sums[:-reach]
        reach, decay = 2 * reach, np.where(decay > 1e-4, decay * decay, np.float32(0))
    return sums


def running_totals(values: NDArray[np.generic]) -> NDArray[np.float64]:
    """Row t of the result adds up the rows before t."""
    totals = np.zeros((len(values) + 1, *values.shape[1:]))
    np.cumsum(values, axis=0, dtype=np.float64, out=totals[1:])
    return totals


def centred_sums(values: Singles, width: int, keep_width: bool = False) -> Singles:
    """The sum of `width` rows around each. At the ends the window is cut short or, with `keep_width`, moved in."""
    totals, count = running_totals(values), len(values)
    starts = np.arange(count) - width // 2
    if keep_width:
        starts = starts.clip(0, max(count - width, 0))
    return np.asarray((totals[(starts + width).clip(0, count)] - totals[starts.clip(0, count)]).astype(np.float32))


def ratio(above: Singles, below: Singles, *, otherwise: float = 0.0) -> Singles:
    """The quotient, with `otherwise` where the divisor is all but 0."""
    return np.where(below > TINY, above / np.maximum(below, np.float32(TINY)), np.float32(otherwise))


def periods_since(happened: NDArray[np.bool_], clock: NDArray[np.float64]) -> Singles:
    """How far a `clock` of running totals has moved, before each row, since the last row that `happened`."""
    last = np.zeros(clock.shape)
    np.maximum.accumulate(np.where(happened, clock[1:], 0), axis=0, out=last[1:])
    return (clock - last).astype(np.float32)
