"""The infinite horizon, by policy iteration over one cycle of the lists.

It ends when one more application of the Bellman operator changes nothing, which proves the rule optimal
however it was found. With a cycle of one period, renewal theory gives the answer to start from.
"""

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.linear import solve_linear
from ...core.progress import Progress, part
from .choice import Choice
from .recursion import bellman_operator, expected, floors
from .tables import Tables

MAX_ROUNDS = 200
NEARLY_ONE = 1 - 1e-7


def solve_infinite_horizon(tables: Tables, progress: Progress) -> list[Choice]:
    problem = tables.problem
    # With no demand and no discount, any cost but the least recurs for ever: that is the limit α → 1.
    discount = problem.discount if problem.means.any() else min(problem.discount, 1 - 1e-6)
    below = floors(problem)
    value = _by_renewal(tables, discount, progress) if problem.length == 1 else tables.first_guess()
    tried = []
    for attempt in range(MAX_ROUNDS):
        stage = part(progress, 1 - 0.8**attempt, 1 - 0.8 ** (attempt + 1))
        future = expected(tables, problem.length - 1, value, below[-1].slope)
        choices, improved = bellman_operator(tables, below, future, discount, stage)
        change = improved - value
        if np.abs(change).max() <= 1e-11 * (np.abs(improved).max() + np.abs(future).max()):
            tables.keep(improved)
            return choices
        if attempt:  # a rule that orders every period is settled by the first application alone
            change = _evaluate_policy(tables, choices, change, discount, stage)
        tried.append([choice.moves for choice in choices])
        # Ties can make two rules take turns for ever. Half a step leads to the better one between them.
        value = value + (change / 2 if tried[-1] in tried[:-2] and tried[-1] != tried[-2] else change)
    raise did_not_settle()


def did_not_settle() -> InputError:
    return InputError(
        "periods", tr("The rule for an infinite horizon did not settle. Plan for a number of periods instead.")
    )


def _by_renewal(tables: Tables, discount: float, progress: Progress) -> Floats:
    """Return the value function f for a single repeating period, after Veinott and Wagner.

    Let g be the cost per period and ℓ(z) a period's own cost. A cycle goes on while ℓ < g, and the
    best one saves exactly K beside g. That saving is convex in g, so Newton's method finds it.
    """
    problem, lattice, table = tables.problem, tables.lattice, tables[0]
    costs = problem.costs(0)
    purchases = costs.purchase * lattice.step * np.arange(lattice.size)
    own = (1 - discount) * purchases + costs.holding * table.stock + costs.shortage * table.shortage
    if problem.lost:
        own -= discount * costs.purchase * table.closing_backlog
    visits = tables.visits(1, discount)
    duration = np.cumsum(visits.weights)
    gain = min(own.min() + costs.order / duration[0], own[0])
    for _ in range(100):
        progress(0)
        start = int(np.argmax(own <= gain))
        excess = visits.convolve(own[start:] - gain)
        best = int(np.argmin(excess))
        better = min(gain + (costs.order + excess[best]) / duration[best], own[0])
        if better >= gain - 1e-14 * abs(gain) or better < own.min():
            break
        gain = better
    value: Floats = np.concatenate([np.zeros(start), excess]) - purchases
    return value - float(value[0])


def _evaluate_policy(
    tables: Tables, choices: list[Choice], change: Floats, discount: float, progress: Progress
) -> Floats:
    """Return the sum of all the changes that further Bellman steps would make if they kept these choices."""
    problem = tables.problem

    def remainder(value: Floats) -> Floats:
        progress(1)
        later: Floats = value - value[0]
        for period in reversed(range(problem.length)):
            later = discount * expected(tables, period, later, 0)
            for first, last, target in choices[period].moves:
                later[first : last + 1] = later[target]
            later -= later[0]
        # Known demand can lock into either of two rhythms. A trace of discount keeps that solvable.
        return value - NEARLY_ONE * later

    # Above every reorder point the stock only runs down, and that part is inverted directly.
    calm = 1 + max((choice.moves[-1][1] for choice in choices if choice.moves), default=0)
    visits = tables.visits(problem.length, NEARLY_ONE * discount**problem.length)

    def run_down(value: Floats) -> Floats:
        return np.concatenate([value[:calm], visits.convolve(value[calm:])])

    return run_down(solve_linear(lambda value: remainder(run_down(value)), change, 1e-6))
