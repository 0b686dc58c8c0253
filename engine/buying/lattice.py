"""Evenly spaced inventory positions for each of many rows, and distributions laid on them."""

from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats


class Lattice(NamedTuple):
    """`lowest` and `step` are columns, with a row for each distribution."""

    lowest: Floats
    step: Floats
    size: int

    @property
    def positions(self) -> Floats:
        return self.lowest + self.step * np.arange(self.size)

    def masses(self, values: Floats, weights: Floats) -> Floats:
        """The weight of each value, split between its two neighbours so that the mean is kept."""
        places = ((values - self.lowest) / self.step).clip(0, self.size - 1)
        below = np.minimum(places.astype(np.int64), self.size - 2)
        upper, cells = (places - below) * weights, (below + self.size * np.arange(len(values))[:, None]).ravel()
        count = len(values) * self.size
        masses = np.bincount(cells, (weights - upper).ravel(), count) + np.bincount(cells + 1, upper.ravel(), count)
        return np.asarray(masses, dtype=float).reshape(len(values), self.size)

    def shortfall(self, values: Floats, weights: Floats) -> Floats:
        """E(X − y)⁺ at each position y, where X takes the values, none below the lattice, with these weights."""
        above = 1 - np.cumsum(self.masses(values, weights), axis=1)
        return np.asarray((values @ weights)[:, None] - self.lowest - self.step * (np.cumsum(above, axis=1) - above))

    def read(self, table: Floats, positions: Floats) -> Floats:
        """A table with a column for each position, interpolated. Beyond its ends it is level."""
        places = ((positions - self.lowest) / self.step).clip(0, self.size - 1)
        below = np.minimum(places.astype(np.int64), self.size - 2)
        low, high = (np.take_along_axis(table, index, axis=1) for index in (below, below + 1))
        return np.asarray(low + (high - low) * (places - below))
