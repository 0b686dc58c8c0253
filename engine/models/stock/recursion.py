"""Kodama's recursion (20), with an order cost, on a lattice.

    G(z) = c·z + h·E(z − Y)⁺ + p·E(Y − z)⁺ + α·E f_next(z − B)
    f(x) = min(G(x), K + min over z ≥ x of G(z)) − c·x

Only differences of f decide anything, so it is kept at 0 on the window's floor. Below the floor
it is a straight line, whose slope follows its own small recursion.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress
from .choice import CURVES_KEPT, Choice, choose
from .problem import Problem
from .tables import Tables

_SETTLED = 1e-14  # a change this small is rounding


@dataclass(frozen=True)
class Floor:
    """A period far into backlog: the slope of f there, and whether ordering pays."""

    slope: float
    orders: bool


def floors(problem: Problem) -> list[Floor]:
    """One for each period, and one more for what follows the last."""
    if problem.lost:
        return [Floor(0.0, orders=False)] * (problem.length + 1)

    def back_from(last: Floor) -> list[Floor]:
        found = [last]
        for period in reversed(range(problem.length)):
            costs = problem.costs(period)
            waiting = problem.discount * found[-1].slope - costs.shortage
            most = in_turn(problem.limits.most, period)
            price = costs.purchase + costs.order / most if most else math.inf
            orders = price + waiting < -1e-12 * costs.purchase
            found.append(Floor(-price if orders else waiting, orders))
        return found[::-1]

    if not problem.infinite:
        return back_from(Floor(-problem.inputs.end_backlog_cost, orders=False))
    # A backlog is best cleared within one cycle, or never.
    slope = -problem.costs(0).purchase
    if problem.limited:  # the cycle may open without an order, so start from a price that no plan exceeds
        dearest = max(problem.inputs.purchase_cost) + max(problem.inputs.order_cost) / max(problem.limits.most)
        slope = -dearest - problem.length * max(problem.shortage_costs)
    if problem.discount < 1:
        owed = sum(problem.discount**period * problem.costs(period).shortage for period in range(problem.length))
        slope = max(slope, -owed / (1 - problem.discount**problem.length))
    return back_from(back_from(Floor(slope, orders=False))[0])


def expected(tables: Tables, period: int, value: Floats, slope: float) -> Floats:
    """Return E f(z − B), for an f that is 0 on the floor."""
    table = tables[period]
    return table.move.convolve(value) - slope * table.overshoot


def ending(tables: Tables) -> Floats:
    """Return the expected end costs, after the last period's demand."""
    problem = tables.problem
    left, owed = problem.inputs.end_stock_cost, 0 if problem.lost else problem.inputs.end_backlog_cost
    return left * tables.lattice.levels + (left + owed) * tables[problem.length - 1].closing_backlog


def bellman_operator(
    tables: Tables, below: list[Floor], future: Floats, discount: float, progress: Progress,
    watch: Callable[[Floats, Floats], None] | None = None,
) -> tuple[list[Choice], Floats]:  # fmt: skip
    """Apply the Bellman operator to each period, from the last. Return the choices, and f in the first.

    `watch` sees each period's G, and its f + c·x.
    """
    problem, lattice = tables.problem, tables.lattice
    rise = lattice.step * np.arange(lattice.size)
    choices: list[Choice] = []
    alike, settled = problem.inputs.cycle == 1 and not watch, False
    for period in reversed(range(problem.length)):
        # Once f has settled, a period repeats the next. The first needs the widest window, so it is always checked.
        if settled and period not in (0, CURVES_KEPT - 1) and below[period] == below[period + 1]:
            choices.append(choices[-1])
            continue
        progress(1 - (period + 1) / problem.length)
        table, costs = tables[period], problem.costs(period)
        purchases = costs.purchase * rise
        total = purchases + costs.holding * table.stock + costs.shortage * table.shortage + discount * future
        scale = max(abs(future[0]), abs(future[-1]), purchases[-1])
        choice, best = choose(tables, period, total, costs.order, below[period].orders, scale)
        choices.append(choice)
        if watch:
            watch(total, best)
        value = best - purchases - best[0]
        if choice.misfit and not problem.infinite:
            break
        if period:
            later, future = future, expected(tables, period - 1, value, below[period].slope)
            settled = alike and np.abs(future - later).max() <= _SETTLED * scale
    return choices[::-1], value


def solve_finite(tables: Tables, progress: Progress) -> list[Choice]:
    """Return the choices of all periods. It stops short at one that the window does not hold."""
    problem = tables.problem
    return bellman_operator(tables, floors(problem), ending(tables), problem.discount, progress)[0]
