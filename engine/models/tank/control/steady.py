"""The recursion for the least risk where every step is like the last, and has a check.

One step back is then always the same affine map and a minimum over the pump's settings. The map is built once, and the
policy is read off many steps at a time, so that a step takes three array calls rather than thirty.
"""

from collections.abc import Callable

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress
from .grid import LevelGrid
from .moves import ON_NODE, TIED, TIED_SHARE, Move, cubic, window

_MOST_SUPPLIES = 255
_BATCH = 60_000  # numbers that are kept before the policy is read off them


def is_steady(grid: LevelGrid) -> bool:
    inputs, demand = grid.inputs, grid.demand
    plain = inputs.criterion.kind == "risk" and inputs.pump.nominal is None and not (grid.memory or inputs.posted)
    if not (plain and len(grid.holds) == inputs.steps and len(set(demand.noises)) == 1 and not np.ptp(demand.base)):
        return False
    supplies, free = grid.supplies(0, 1)
    return not free and len(supplies) <= _MOST_SUPPLIES


def steady_backward(
    grid: LevelGrid, move: Move, risks: Floats, steps: int, progress: Progress
) -> tuple[Floats, list[np.ndarray]]:
    """Return the risks by level, so many steps before those given, and the policy of each step, the last first."""
    supplies, noise = grid.supplies(0, 1)[0], grid.demand.noises[0]
    shifts = (supplies - grid.demand.base[0] - grid.anchor(noise)) / grid.step
    first, count = window(shifts, grid.cells)
    expected, options = move.risk_map(first, count), _options(grid, shifts - first)

    # Of equally good supplies, the one that steers nearest the middle has the highest score.
    centring = grid.demand.means[0] + (grid.inputs.lower + grid.inputs.upper) / 2 - grid.levels
    order = np.argsort(np.abs(supplies[:, None] - centring), axis=0, kind="stable")[::-1]
    scores, ranked, nodes = np.argsort(order, axis=0).astype(np.uint8), supplies[order].ravel(), np.arange(len(risks))

    batch, policy = max(_BATCH // scores.size, 1), list[np.ndarray]()
    held, least = np.empty((batch, *scores.shape)), np.empty((batch, len(risks)))
    for done in range(0, steps, batch):
        progress(done / steps)
        size = min(batch, steps - done)
        for own, best in zip(held[:size], least, strict=False):
            options(expected(risks), own)
            risks = np.minimum.reduce(own, axis=0, out=best)
        tied = held[:size] <= least[:size, None] * (1 + TIED_SHARE) + TIED
        chosen = (tied * scores).max(axis=1).astype(np.intp)
        policy.extend(ranked.take(chosen * len(nodes) + nodes)[:, None, None])
    return risks, policy


def _options(grid: LevelGrid, positions: Floats) -> Callable[[Floats, Floats], object]:
    """Return a function that writes the risk by supply and level, from the risk by the level that is aimed for."""
    whole = np.floor(positions + ON_NODE).astype(int)
    share, nodes = (positions - whole)[:, None], whole[:, None] + np.arange(grid.cells + 1)
    share[share < ON_NODE] = 0
    if not share.any():
        return lambda expected, out: expected.take(nodes, out=out, mode="clip")
    around = nodes + np.arange(-1, 3)[:, None, None]

    def between(expected: Floats, out: Floats) -> None:
        before, left, right, after = expected.take(around)
        out[:] = cubic(before, left, right, after, share, grid.smooth)

    return between
