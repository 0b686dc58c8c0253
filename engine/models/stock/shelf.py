"""Goods that spoil, batch by batch, for simulations and replays."""

import numpy as np

from ...core.arrays import Floats


class Shelf:
    """The stock on hand of several runs. Row j of `batches` is thrown away at the end of j periods from now."""

    def __init__(self, life: int, newest_first: bool, fresh: Floats) -> None:
        self._order = -1 if newest_first else 1
        self.batches = np.zeros((life, len(fresh)))
        self.batches[-1] = fresh

    def with_orders(self, due: Floats) -> Floats:
        """Return the batches and, after them, the deliveries that are due in 0, 1, … periods."""
        return np.vstack([self.batches[:-1], self.batches[-1] + due[0], due[1:]])

    def pass_period(self, arrival: Floats, sold: Floats) -> Floats:
        """Take in a delivery, sell, and return what is thrown away at the period's end."""
        self.batches[-1] += arrival
        queue = self.batches[:: self._order]
        queue[:] = np.clip(np.cumsum(queue, axis=0) - sold, 0, queue)
        waste: Floats = self.batches[0].copy()
        self.batches = np.vstack([self.batches[1:], np.zeros_like(waste)])
        return waste
