"""One step back: from what each level is worth after a step, to what it is worth before it.

Arrays end in the axes (last demand, level). Everything is summed directly from terms of one sign, since a
transform's rounding, or 1 less a chance, would drown a small risk.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ....core.arrays import Floats
from .demand import Noise
from .grid import LevelGrid

_BLOCK = 32
_WIDE_BLOCK, _MOST_DENSE = 48, 300
ON_NODE = 1e-4  # cells
TIED, TIED_SHARE = 1e-18, 1e-10
"""Two values are equally good if they differ by no more than this amount and this share together."""


class Breach(NamedTuple):
    """What a breach does to one quantity. Either it ends the run at `value`, or it adds that and the run goes on."""

    value: float
    ends: bool = True
    per_unit: tuple[float, float] = (0, 0)
    """Below the lower limit, and above the upper."""


class Move:
    """The chances of one step's demands, `first`, `first` + 1, … cells above the anchor, after each last demand."""

    def __init__(self, grid: LevelGrid, noise: Noise) -> None:
        step, self._grid, anchor = grid.step, grid, grid.anchor(noise)
        if grid.memory:
            points = grid.surprises
        else:
            high = min(noise.high, noise.mean + 2 * grid.span + 20 * noise.sd)
            points = step * np.arange(
                math.floor((noise.low - anchor) / step) - 1, math.ceil((high - anchor) / step) + 2.0
            )
        self._first = round(points[0] / step)
        errors = anchor + points - grid.memory * grid.surprises[:, None]
        self._chances = chances = _chances(noise, errors, step, grid.exact)

        # The sums treat a level on a limit as inside. These are what that leaves out, for each demand that
        # would end right on the limit: of the chance of a breach, and of the amount beyond the limit.
        more = np.cumsum(chances[:, :0:-1], axis=1)[:, ::-1]
        less = np.cumsum(chances[:, :-1], axis=1)
        none = np.zeros((len(chances), 1))
        more, less = np.hstack([more, none]), np.hstack([none, less])
        tie, loss = 1e-6 * step, noise.loss(errors)
        self._jumps = np.maximum([noise.above(errors - tie) - more, 1 - noise.above(errors + tie) - less], 0)
        short = loss - step * np.cumsum(more[:, ::-1], axis=1)[:, ::-1]
        self._kinks = np.array([short, loss + errors - noise.mean - step * np.cumsum(less, axis=1)])
        if not grid.memory:
            padded = _cut(chances[0, ::-1], 1 - _BLOCK, len(points) + 2 * _BLOCK - 2)
            self._band = _runs(padded, _BLOCK)[:, ::-1].copy()

    def expected(self, values: Floats, breaches: list[Breach], first: int, count: int) -> Floats:
        """The mean of `values` after the demand, from the levels `first` … that supply less base demand can make.

        The first axis of `values` has one entry for each of `breaches`.
        """
        cells, points = self._grid.cells, self._chances.shape[1]
        padded = count if self._grid.memory else -(-count // _BLOCK) * _BLOCK
        start = first - self._first - points + 1
        after = _extended(values, breaches, start, padded + points - 1, self._grid.step)
        if self._grid.memory:
            *outer, down, along = after.strides
            sheared = as_strided(after[..., points - 1 :], (*after.shape[:-1], count), (*outer, down - along, along))
            result = self._chances @ sheared
        else:
            blocks = _runs(after, len(self._band))[..., ::_BLOCK, :]
            result = (blocks.reshape(-1, len(self._band)) @ self._band).reshape(*after.shape[:-1], -1)[..., :count]
        for side, limit in enumerate((0, cells)):
            offset = limit + self._first - first
            near = slice(max(-offset, 0), max(min(count - offset, points), 0))
            if near.start >= near.stop:
                continue
            for own, total, breach in zip(values, result, breaches, strict=True):
                edge = own[..., None, near if self._grid.memory else slice(1), limit]
                missed = (breach.value - edge if breach.ends else breach.value) * self._jumps[side][:, near]
                if breach.per_unit[side]:
                    missed = missed + breach.per_unit[side] * self._kinks[side][:, near]
                total[..., near.start + offset : near.stop + offset] += missed
        return np.asarray(result)

    def risk_map(self, first: int, count: int) -> Callable[[Floats], Floats]:
        """Return `expected` for the risk alone and with no memory, made ready to be applied many times."""
        size, chances, offset = self._grid.cells + 1, self._chances[0], first - self._first

        def plain(risks: Floats) -> Floats:
            return np.asarray(self.expected(risks[None, None], [Breach(1)], first, count)[0, 0])

        if size > max(len(chances), _MOST_DENSE):  # a step reaches few of the levels, which `expected` makes use of
            return plain
        beyond = plain(np.zeros(size))
        edges = -np.array([_cut(self._jumps[side][0], offset - at, count) for side, at in enumerate((0, size - 1))])
        if size <= _MOST_DENSE:
            matrix = _runs(_cut(chances, offset - size + 1, count + size - 1), size)[:, ::-1].copy()
            matrix[:, [0, -1]] += edges.T
            return lambda risks: matrix.dot(risks) + beyond

        # The sum is a product of two matrices of shifted copies, one of the chances and one of the risks.
        rows, width = -(-count // _WIDE_BLOCK), size + _WIDE_BLOCK - 1
        spread = _cut(chances, offset - size + 1, (rows - 1) * _WIDE_BLOCK + width)
        blocks, padded = _runs(spread, width)[::_WIDE_BLOCK, ::-1].copy(), np.zeros(width + _WIDE_BLOCK - 1)
        copies, window = np.empty((_WIDE_BLOCK, width)), _runs(padded, width)

        def blocked(risks: Floats) -> Floats:
            padded[_WIDE_BLOCK - 1 : width] = risks
            copies[:] = window
            return np.asarray((blocks @ copies.T).ravel()[:count] + beyond + risks[:: size - 1] @ edges)

        return blocked


def _cut(values: Floats, start: int, count: int) -> Floats:
    """Return `count` values from `start` on, with 0 for those that lie outside."""
    result, low, high = np.zeros(count), max(start, 0), min(start + count, len(values))
    if low < high:
        result[low - start : high - start] = values[low:high]
    return result


def window(shifts: Floats, cells: int) -> tuple[int, int]:
    """Return the first level, and how many, that `shifted` needs."""
    first = math.floor(shifts.min() + ON_NODE) - 1
    return first, math.floor(shifts.max() + ON_NODE) + cells + 3 - first


def shifted(values: Floats, positions: Floats, count: int, smooth: bool) -> Floats:
    """Return `count` values from each position on, by cubic interpolation.

    The supply axis has an entry for each node, or one for all.
    """
    whole = np.floor(positions + ON_NODE).astype(int)
    rows = np.arange(len(positions)) % values.shape[-3]
    runs = _runs(values, count + 3)[:, :, rows, :, whole - 1].transpose(1, 2, 0, 3, 4)
    share = (positions - whole)[:, None, None]
    share[share < ON_NODE] = 0
    if not share.any():
        return np.asarray(runs[..., 1:-2])
    return cubic(runs[..., :-3], runs[..., 1:-2], runs[..., 2:-1], runs[..., 3:], share, smooth)


def cubic(before: Floats, left: Floats, right: Floats, after: Floats, share: Floats, smooth: bool) -> Floats:
    """Interpolate between nodes by a cubic.

    A steep risk must not dip far below its neighbours, nor at all unless it is `smooth`.
    """
    rest = 1 - share
    result = left * ((1 + share) * rest * (1 + rest) / 2)
    result += right * ((1 + share) * share * (1 + rest) / 2)
    result -= before * (share * rest * (1 + rest) / 6)
    result -= after * (share * rest * (1 + share) / 6)
    floor = np.minimum(left, right)
    floor *= 0.7 if smooth else 1
    return np.maximum(result, floor, out=result)


def _runs(values: Floats, length: int) -> Floats:
    """Return a sliding window on the last axis, without numpy's checks, which outlast a small step's sums."""
    values = np.ascontiguousarray(values)
    shape = (*values.shape[:-1], values.shape[-1] - length + 1, length)
    return np.ndarray(shape, float, values, 0, (*values.strides, values.itemsize))


def _extended(values: Floats, breaches: list[Breach], start: int, count: int, step: float) -> Floats:
    """Return the values of the levels `start` …, with those beyond the limits."""
    size = values.shape[-1]
    low, high = min(max(-start, 0), count), min(max(size - start, 0), count)
    result = np.empty((*values.shape[:-1], count))
    result[..., low:high] = values[..., start + low : start + high]
    for own, whole, breach in zip(values, result, breaches, strict=True):
        if breach.ends:
            whole[..., :low] = whole[..., high:] = breach.value
            continue
        levels = start + np.arange(count)
        whole[..., :low] = own[..., :1] + (breach.value - breach.per_unit[0] * step * levels[:low])
        whole[..., high:] = own[..., -1:] + (breach.value + breach.per_unit[1] * step * (levels[high:] - size + 1))
    return result


def _chances(noise: Noise, errors: Floats, step: float, exact: bool) -> Floats:
    """Return the probability of each cell around `errors`. The outermost take all beyond them."""
    if exact or (noise.corners is None and step < 1.5 * noise.sd):
        above = noise.above(errors[:, :-1] + step / 2)
    else:  # each amount is shared between its two neighbours, which keeps the mean
        above = -np.diff(noise.loss(errors), axis=1) / step
    chances = np.maximum(-np.diff(above, axis=1, prepend=1, append=0), 0)
    if not exact and noise.corners is None:
        # Rounding to cells adds step²/12 to the variance. This takes it off again, and leaves no chance below 0.
        most = np.minimum(chances[:, :-1], chances[:, 1:]) / 2
        inward = np.clip(np.diff(chances, axis=1) / 24, -most, most)
        chances -= np.diff(inward, axis=1, prepend=0, append=0)
    return np.where(chances > 1e-30, chances, 0)
