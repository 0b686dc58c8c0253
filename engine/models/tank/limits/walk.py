"""The chance that a walk of normal steps stays between two limits. It starts at 0, and a step's sd is 1."""

import math
from functools import lru_cache

import numpy as np
from scipy import special

from ....core.arrays import Floats
from ....core.progress import Progress

_REACH = 8.5  # beyond which a step never goes
_END_WEIGHTS = np.array([251 / 720, 299 / 240, 211 / 240, 739 / 720, 1])  # Gregory's, for the trapezoidal rule


def walk_between(low: float, high: float, drift: float, steps: int, progress: Progress) -> tuple[float, float]:
    """Return the chances of staying inside and of a breach, each summed on its own so that a small one survives.

    The density is carried forward on a grid from limit to limit, of which only the stretch that has any is kept.
    """
    free = _REACH * math.sqrt(steps)
    low, high = max(low, min(drift, steps * drift) - free), min(high, max(drift, steps * drift) + free)
    if high <= low:
        return 0.0, 1.0
    cells = max(math.ceil((high - low) * (8 if steps < 200 else 3)), 8)
    cell = (high - low) / cells

    def bell(centre: float, sd: float, least: int, most: int) -> tuple[int, Floats]:
        """Return the normal mass on the nodes between `least` and `most`, and the first node that has any."""
        first = max(math.ceil((centre - _REACH * sd) / cell), least)
        scores = (cell * np.arange(first, min((centre + _REACH * sd) // cell, most) + 1) - centre) / sd
        return first, np.exp(-(scores**2) / 2) * cell / sd / math.sqrt(2 * math.pi)

    @lru_cache(1)  # the stretch seldom changes once it has reached both limits
    def on_stretch(first: int, count: int) -> tuple[Floats, Floats]:
        """Each node's weight, and its chance of a breach at the next step."""
        nodes = np.arange(first, first + count)
        ahead, exits = nodes * cell + drift, np.zeros(count)
        below, above = np.searchsorted(ahead, (_REACH, high - low - _REACH))
        exits[:below] += special.ndtr(-ahead[:below])
        exits[above:] += special.ndtr(ahead[above:] - (high - low))
        return _END_WEIGHTS[np.minimum(np.minimum(nodes, cells - nodes), 4)], exits

    one_step, (first, mass) = bell(drift, 1, -cells, cells), bell(drift - low, 1, 0, cells)
    breach, done = float(special.ndtr(low - drift) + special.ndtr(drift - high)), 1
    while len(mass):
        progress(done / steps)
        weights, exits = on_stretch(first, len(mass))
        mass *= weights
        if done == steps:
            break
        rooms = first * cell, (cells + 1 - first - len(mass)) * cell
        leap = int(min(_safe_steps(rooms[0], drift), _safe_steps(rooms[1], -drift), steps - done))
        if leap > 3:  # no limit is within reach, so many steps are one wide step
            (shift, kernel), done = bell(leap * drift, math.sqrt(leap), -cells, cells), done + leap
        else:
            (shift, kernel), done, breach = one_step, done + 1, breach + float(mass @ exits)
        first += shift
        mass = np.convolve(mass, kernel)[max(-first, 0) : max(cells + 1 - first, 0)] if len(kernel) else mass[:0]
        (kept,) = np.nonzero(mass > 1e-18)
        first, mass = (max(first, 0) + int(kept[0]), mass[kept[0] : kept[-1] + 1]) if len(kept) else (0, mass[:0])
    stay = float(mass.sum())
    return (stay, 1 - stay) if stay < 0.5 else (1 - breach, breach)


def _safe_steps(room: float, drift: float) -> float:
    """Return for how many steps a walk that drifts away from a limit at this rate cannot use up the room."""
    discriminant = _REACH**2 - 4 * drift * room
    return math.inf if discriminant < 0 else (2 * room / (_REACH + math.sqrt(discriminant))) ** 2
