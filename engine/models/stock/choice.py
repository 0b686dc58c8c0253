"""Reading a period's rule off its cost G, and judging whether the lattice was good enough for it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from .lattice import Lattice
from .rules import Band, Rule
from .tables import Tables

CURVES_KEPT = 60
_CURVE_POINTS = 400


class CostCurve(NamedTuple):
    """What it costs, over the best level, to start a period at each level after ordering."""

    levels: Floats
    extra_cost: Floats


class Misfit(NamedTuple):
    """How far the window of levels must grow below its floor or above its top."""

    below: float
    above: float


@dataclass(frozen=True)
class Choice:
    rule: Rule
    moves: tuple[tuple[int, int, int], ...]
    """The rule on the lattice: the nodes from a first to a last, and the node that they order up to."""
    misfit: Misfit | None
    gap: float
    """How much lower G could be between two points than at the chosen one."""
    smooth: bool
    curve: CostCurve | None


def choose(
    tables: Tables, period: int, cost: Floats, order_cost: float, floor_orders: bool, scale: float
) -> tuple[Choice, Floats]:
    """Return the choice for the cost G, and min(G, K + the least G at or above each level).

    Costs are equal when they differ by no more than the rounding in sums as large as `scale`.
    """
    problem, lattice = tables.problem, tables.lattice
    ordering = np.minimum.accumulate(cost[::-1])[::-1] + order_cost
    least = ordering[0] - order_cost
    tie = (1e-11 if problem.infinite else 1e-12) * max(scale, abs(cost[-1]), abs(least), order_cost)
    saving = cost - ordering
    orders = saving > tie
    edges = ([0] if orders[0] else []) + (np.flatnonzero(orders[1:] != orders[:-1]) + 1).tolist()
    moves = tuple(
        (first, end - 1, end + int(np.argmax(cost[end:] <= ordering[first] - order_cost + tie)))
        for first, end in zip(edges[::2], edges[1::2], strict=True)
    )
    counted = problem.whole and lattice.step == 1
    minima = [_Minimum(index, 0, True) if counted else _minimum(cost, index, tie) for *_, index in moves]

    bands = []
    for (first, last, _), minimum in zip(moves, minima, strict=True):
        target = lattice.level(minimum.vertex)
        lowest = lattice.level(_crossing(saving, first, first - 1)) if first else -math.inf
        highest = min(lattice.level(_crossing(saving, last, last + 1)), target) if order_cost else target
        if counted:
            lowest, highest = lattice.level(first) if first else lowest, lattice.level(last)
        elif problem.whole:
            target = round(target)
            lowest, highest = math.floor(lowest) + 1 if first else lowest, min(math.ceil(highest), target) - 1
        bands.append(Band(lowest, highest, target))

    curve = cost_curve(lattice, cost, moves[0][2] if moves else 0, least) if period < CURVES_KEPT else None
    choice = Choice(
        rule=tuple(bands),
        moves=moves,
        misfit=_misfit(tables, period, cost, saving, tie, floor_orders),
        gap=max((minimum.gap for minimum in minima), default=0),
        smooth=all(minimum.smooth or not minimum.gap for minimum in minima),
        curve=curve,
    )
    return choice, np.minimum(cost, ordering)


def cost_curve(lattice: Lattice, cost: Floats, best: int, least: float, first: int = 0) -> CostCurve:
    """Return a few hundred points of G over its least value, from the node `first` on and among them `best`."""
    stride = 1 + (len(cost) - first) // _CURVE_POINTS
    kept = slice(first + (best - first) % stride, len(cost), stride)
    return CostCurve(lattice.levels[kept], cost[kept] - least)


def _crossing(saving: Floats, inside: int, outside: int) -> float:
    """Return where ordering breaks even, between a node that orders and its neighbour that does not."""
    return float(inside + (outside - inside) * min(saving[inside] / (saving[inside] - saving[outside]), 1))


class _Minimum(NamedTuple):
    vertex: float
    gap: float
    smooth: bool


def _minimum(cost: Floats, index: int, tie: float) -> _Minimum:
    """The true minimum near a lattice one: the vertex of a parabola if G is smooth, or else the point."""
    if not 2 <= index < len(cost) - 2:
        return _Minimum(index, 0, smooth=False)
    far_left, left, centre, right, far_right = cost[index - 2 : index + 3].tolist()
    bend = left - 2 * centre + right
    bends = far_left - 2 * left + centre, centre - 2 * right + far_right
    if bend > 100 * tie and all(0.6 * bend < each < 1.6 * bend for each in bends):
        return _Minimum(index + min(max((left - right) / (2 * bend), -0.5), 0.5), bend / 8, smooth=True)
    # In each cell, a convex G stays above the lines that run in from the two neighbouring cells.
    gap = max(
        (fall * outer / (bend + outer) for fall, outer in zip((right - centre, left - centre), bends, strict=True)
         if outer > 4 * tie and fall > tie),
        default=0,
    )  # fmt: skip
    return _Minimum(index, gap, smooth=False)


def _misfit(tables: Tables, period: int, cost: Floats, saving: Floats, tie: float, floor_orders: bool) -> Misfit | None:
    problem, lattice = tables.problem, tables.lattice
    below = above = 0.0
    width = lattice.step * lattice.size
    # f is a straight line below the floor only if the floor does what the deepest backlog does.
    if not problem.lost and (floor_orders != (saving[0] > tie) or (not floor_orders and lattice.first > 0)):
        below = width if floor_orders else lattice.level(1)
        if lattice.first <= 0 and not problem.infinite and saving[0] != saving[1]:
            # G is a straight line below 0, which shows where the choice turns.
            below = 1.01 * lattice.step * abs(saving[0] / (saving[0] - saving[1]))
        below = max(below, width / 2)
    # G is K-convex: once it has risen by a later order's cost, it never comes back to its minimum.
    later = max(problem.inputs.order_cost) if problem.infinite or period + 1 < problem.length else 0
    if cost[-1] - cost.min() <= problem.discount * later + tie or cost[-1] < cost[-2] - tie:
        periods = problem.periods_that_count(period) if problem.means.any() else 1
        if periods == math.inf or lattice.level(lattice.size - 3) < problem.most_demand(periods):
            above = width
    return Misfit(below, above) if below or above else None
