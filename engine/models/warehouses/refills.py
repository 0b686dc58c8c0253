"""The cheapest refills for a given interval: a shortest path, which serves every number of deliveries at once.

Node p is a refill just before delivery p + 1, and node 0 is the start. With c = h₂ − h₁,

    cost(p) = min over q of  cost(q) + r₁ + c·S_q·(p − q)·τ,      where S_p − S_q ≤ W₂ and S_p ≤ W₁,

and a plan of n deliveries ends with c·S_q·(T − (q + 1)·τ). Each q is thus a straight line in p.
"""

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.progress import Progress, part, silent
from .chain import TOLERANCE, Chain, Room, Timetable

_CELLS = 60_000  # in one table of a batch


def batches(chain: Chain, most: Integers) -> Iterator[slice]:
    """Yield runs of columns, sorted by `most`, that are alike enough in length to be solved together."""
    layers = 1 + (chain.refills or 0) // 8
    start = 0
    while start < len(most):
        alike = np.searchsorted(most, 2 * most[start] + 40, side="right")
        end = min(int(alike), start + 1 + _CELLS // (layers * int(most[alike - 1])))
        yield slice(start, end)
        start = end


def average_costs(chain: Chain, intervals: Floats, tolerance: float = TOLERANCE, progress: Progress = silent) -> Floats:
    """Return the least cost a unit of time, by deliveries (rows, from 0) and interval; infinite where no plan holds."""
    most = chain.most_at(intervals)
    costs = np.full((most.max() + 1, len(intervals)), np.inf)
    order = np.argsort(most)
    for batch in batches(chain, most[order]):
        columns = order[batch]
        table = chain.timetable(intervals[columns], most[columns])
        room = chain.room(table, table, most[columns], tolerance)
        stage = part(progress, batch.start / len(order), batch.stop / len(order))
        total = chain.delivery_costs(table) + refill_costs(chain, table, room, stage)
        costs[: len(total), columns] = total / table.horizon
    return costs


def refill_costs(chain: Chain, table: Timetable, room: Room, progress: Progress) -> Floats:
    """Return the least r₁·m + c·∫R, by deliveries and interval."""
    if chain.refill_at is None:
        costs = _Paths(chain, table, room, progress).endings
    else:
        costs = _given_costs(chain, table, room, np.array([1, *chain.refill_at]) - 1)
    return np.where(room.can_end, costs, np.inf)


def best_refills(chain: Chain, table: Timetable, room: Room, progress: Progress) -> tuple[int, ...]:
    """Return the deliveries to refill before, for a table of one interval that ends at the last delivery."""
    return _Paths(chain, table, room, progress).trace() if chain.refill_at is None else chain.refill_at


def _given_costs(chain: Chain, table: Timetable, room: Room, nodes: Integers) -> Floats:
    last = nodes[-1]
    if last >= len(table.sold):
        return np.full_like(table.sold, np.inf)
    holds = (room.earliest[nodes[1:]] <= nodes[:-1, None]).all(axis=0) & room.can_refill[last]
    moved = table.interval * (np.diff(nodes) @ table.sold[nodes[:-1]])
    moved = moved + table.sold[last] * (table.horizon - (last + 1) * table.interval)
    costs = chain.refill_cost * (len(nodes) - 1) + chain.refill_premium * moved
    return np.where(holds & (room.earliest <= last), costs, np.inf)


class _Paths:
    """The shortest paths through the refills.

    With the number of refills fixed, each node has one line for each count of refills so far.
    """

    def __init__(self, chain: Chain, table: Timetable, room: Room, progress: Progress) -> None:
        self._room, self._refills = room, chain.refills
        self._slopes = chain.refill_premium * table.interval * table.sold
        self._ends = table.horizon / table.interval - 1
        wanted = np.asarray(room.can_end.any(axis=1))
        rows = int(np.flatnonzero(wanted).max(initial=0))
        nodes = min(rows, int(room.can_refill.any(axis=1).sum()))
        self._lines = np.full((max(nodes, 1), 1 + (self._refills or 0), len(table.interval)), np.inf)
        self._lines[0, 0] = 0
        self.endings = np.full_like(table.sold, np.inf)

        steps = np.arange(len(table.sold))[:, None]
        fares = np.where(room.can_refill, chain.refill_cost - self._slopes * steps, np.inf)
        lowest, highest = room.earliest.min(axis=1).tolist(), room.earliest.max(axis=1).tolist()
        for row in range(1, rows + 1):
            if not row % 32 or self._refills:
                progress(row / rows)
            low, high = lowest[row], min(row, nodes)
            if low >= high:
                continue
            slopes = self._slopes[low:high]
            lines = self._lines[low:high]
            # Only the first few nodes are too early for some of the intervals.
            edge = min(highest[row], high) - low
            barred = steps[low : low + edge] < room.earliest[row]
            if wanted[row]:
                costs = slopes * self._ends[row] + lines[:, -1]
                costs[:edge][barred] = np.inf
                costs.min(axis=0, out=self.endings[row])
            if row < nodes and self._refills != 0:
                costs = slopes * row
                costs[:edge][barred] = np.inf
                before, after = self._counts(row, nodes)
                self._lines[row, after] = (lines[:, before] + costs[:, None]).min(axis=0) + fares[row]

    def trace(self) -> tuple[int, ...]:
        row = len(self._slopes) - 1
        count, until, refill_at = self._refills or 0, self._ends[row, 0], list[int]()
        while True:
            low, high = self._room.earliest[row, 0], min(row, len(self._lines))
            row = int(low + np.argmin(self._lines[low:high, count, 0] + self._slopes[low:high, 0] * until))
            if not row:
                return tuple(reversed(refill_at))
            refill_at.append(row + 1)
            count, until = max(count - 1, 0), row

    def _counts(self, node: int, nodes: int) -> tuple[slice, slice]:
        """The counts before and after a refill at this node, that can still reach the number asked for."""
        if self._refills is None:
            return slice(1), slice(1)
        low, high = max(self._refills - (nodes - node), 0), min(node, self._refills)
        return slice(min(low, high), high), slice(min(low, high) + 1, high + 1)
