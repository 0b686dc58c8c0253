"""Lost sales with a lead time: no small exact recursion exists, so (s, S) is searched by simulation.

The search starts from the exact rule of a kindred problem with backorders, and moves all its
reorder points and all its order-up-to levels together. Every candidate meets the same demand.
"""

import itertools
import math

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress, part
from .choice import CostCurve
from .measures import Measures
from .optimum import Optimum, optimise
from .problem import Problem
from .rules import Policy, reorder_rule
from .simulation import add_up, simulate, trial

SEARCH_SEED, CHECK_SEED = 1, 2  # the reported cost comes from demand that the search has not seen
_SEARCH_PERIODS, _CHECK_PERIODS = 40_000, 600_000  # runs times periods


class _Family:
    """The rules that differ from a first one by a shift of s and a shift of S."""

    def __init__(self, problem: Problem, policy: Policy) -> None:
        self._problem = problem
        self._levels = [(rule[0].highest, rule[0].order_up_to) if rule else None for rule in policy]
        self._inputs = problem.inputs
        self._trial = trial(self._inputs, policy, least_periods=100)

    def levels(self, period: int, shifts: Floats) -> tuple[Floats, Floats]:
        low, high = in_turn(self._levels, period) or (-math.inf, -math.inf)
        top = np.maximum(high + shifts[..., 1], 0)
        # With free orders there is no reason to wait, so s stays with S.
        reorder = low + shifts[..., 0] if self._problem.costs(period).order else top
        return np.minimum(reorder, top - self._problem.whole), top

    def policy(self, shift: Floats) -> Policy:
        levels = (self.levels(period, shift) for period in range(len(self._levels)))
        return tuple(reorder_rule(float(s), float(top)) if s >= 0 and top > 0 else () for s, top in levels)

    def costs(self, shifts: Floats, progress: Progress) -> Floats:
        def decide(period: int, stock: Floats) -> Floats:
            reorder, top = self.levels(period, shifts[:, None])
            return np.where(stock <= reorder, top, stock)

        runs = min(max(_SEARCH_PERIODS // len(self._trial.weights), 20), 4000)
        start = np.tile(np.maximum(self._trial.start(self._inputs, runs), 0), (len(shifts), 1))
        totals = add_up(self._inputs, decide, start, self._trial, SEARCH_SEED, progress)
        return np.asarray(totals.costs.sum(axis=0).mean(axis=-1))


def search(problem: Problem, progress: Progress) -> Optimum:
    first = optimise(with_backorders(problem), part(progress, 0, 0.1)).policy
    family = _Family(problem, first)
    mean = float(problem.means.mean())
    spread = max(math.sqrt((problem.lead_time + 1) * problem.variances.mean()), mean / 4)
    batch = max((rule[0].order_up_to - rule[0].highest for rule in first if rule), default=0)
    steps = np.array([spread, max(spread, batch / 4)])
    reach = range(-2, 3)
    around = np.array(list(itertools.product(reach if any(problem.inputs.order_cost) else [0], reach)))
    around = around[np.argsort(np.abs(around).sum(axis=1), kind="stable")]  # a tie keeps the centre

    def sized(shifts: Floats) -> Floats:
        return np.maximum(np.round(shifts), 1) if problem.whole else shifts

    shift = np.zeros(2)
    for attempt in range(30):
        stage = part(progress, 0.8 - 0.7 * 0.7**attempt, 0.8 - 0.7 * 0.7 ** (attempt + 1))
        move = around[np.argmin(family.costs(shift + around * sized(steps), stage))]
        shift = shift + move * sized(steps)
        if np.abs(move).max() < 2:
            if steps.max() <= max(spread / 20, 1.5 * problem.whole):
                break
            steps = steps / 3
    offsets = np.arange(-10, 11) * sized(np.array(max(spread, batch / 2) / 5))
    never = np.full((1, 2), -math.inf)
    costs = family.costs(np.vstack([shift + np.outer(offsets, [0, 1]), never]), part(progress, 0.8, 0.9))
    policy = family.policy(never[0] if costs[-1] < costs[10] else shift)
    curves = tuple(CostCurve(rule[0].order_up_to + offsets, costs[:-1] - costs[10]) for rule in policy[:1] if rule)
    return Optimum(policy, simulated_measures(problem, policy, part(progress, 0.9, 1)), curves, step=0)


def simulated_measures(problem: Problem, policy: Policy, progress: Progress) -> Measures:
    inputs = problem.inputs
    runs = min(max(_CHECK_PERIODS // len(trial(inputs, policy).weights), 100), 50_000)
    return simulate(inputs, policy, runs, CHECK_SEED, progress)


def with_backorders(problem: Problem) -> Problem:
    """Return the like problem with backorders. A unit owed must still be bought, so it costs p − c, not p."""
    inputs = problem.inputs
    periods = range(min(math.lcm(len(problem.shortage_costs), len(inputs.purchase_cost)), problem.length))
    floor = min(inputs.holding_cost) / 10
    margins = [
        max(in_turn(problem.shortage_costs, period) - in_turn(inputs.purchase_cost, period), floor)
        for period in periods
    ]
    return Problem(
        inputs.replaced(
            unmet_demand="backorder",
            pattern={"kind": "start"},
            shortage_cost=margins,
            end_backlog_cost=max(*inputs.purchase_cost, -inputs.end_stock_cost),
        )
    )
