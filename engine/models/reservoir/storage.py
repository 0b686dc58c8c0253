"""The sequent peak, and what a smaller storage serves.

The record is run twice from a full reservoir, so that a dry spell across its end counts. While the mean release is
at most the mean inflow, a third run would repeat the second.
"""

from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats

ROUNDING = 1e-9  # of the greatest release; a shortfall below this is none


class Service(NamedTuple):
    """The second run of a reservoir that releases what is asked for as long as it has water."""

    contents: Floats
    """At the end of each period."""
    shortfalls: Floats
    period_share: float
    """The share of periods that are served in full."""
    volume_share: float


def deficits(inflows: Floats, releases: Floats) -> Floats:
    """Return deficit = max(0, deficit + release − inflow), at the start and after each period of both runs."""
    draws = (releases - inflows).tolist() * 2
    return np.array([*accumulate(draws, lambda deficit, draw: max(deficit + draw, 0.0), initial=0.0)])


def storage_for(inflows: Floats, releases: Floats) -> float:
    """Return the greatest deficit as the greatest rise of the running draw, which is quicker but rounds more."""
    drawn = np.append(0, np.cumsum(np.tile(releases - inflows, 2)))
    return float((drawn - np.minimum.accumulate(drawn)).max())


def pattern_of(releases: Floats) -> Floats:
    """Return the releases scaled to a mean of 1."""
    return releases / releases.mean() if releases.any() else np.ones(len(releases))


def firm_yield(inflows: Floats, pattern: Floats, storage: float) -> float:
    """Return the greatest mean release of this pattern that a storage serves in full."""
    low, high = 0.0, float(inflows.mean())
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if storage_for(inflows, middle * pattern) <= storage else (low, middle)
    return low


def serve(inflows: Floats, releases: Floats, storage: float) -> Service:
    draws, count = releases - inflows, len(inflows)
    steps = accumulate(draws.tolist() * 2, lambda deficit, draw: min(max(deficit + draw, 0.0), storage), initial=0.0)
    deficit = np.array([*steps])[count:]
    shortfalls = deficit[:-1] + draws - storage
    shortfalls[shortfalls <= ROUNDING * releases.max()] = 0
    volume_share = 1 - shortfalls.sum() / releases.sum() if releases.any() else 1
    return Service(storage - deficit[1:], shortfalls, float(np.mean(shortfalls == 0)), float(volume_share))
