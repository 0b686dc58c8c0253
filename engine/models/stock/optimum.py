"""The optimal policy: the recursion, on a lattice that is widened and refined until it is good enough."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.progress import Progress, part
from .choice import Choice, CostCurve
from .constrained import solve_constrained
from .infinite import solve_infinite_horizon
from .lattice import GENEROUS_POINTS, Lattice, backlog_depth, cover, first_window, refuse_if_too_wide
from .measures import Measures, measure
from .problem import Problem
from .recursion import solve_finite
from .rules import Ordering, Policy
from .tables import Tables

_COST_ERROR = 5e-5  # a quarter of the accuracy that we state
_COARSE_POINTS = 1024
_NEAR_BEST = 0.05  # of an order cost; far more than the error of a coarse lattice


class Capped(NamedTuple):
    """The best (s, S) rule with a cap on each order, which is the `most` of its limits."""

    ordering: Ordering
    measures: Measures


@dataclass(frozen=True)
class Optimum:
    policy: Policy
    measures: Measures
    curves: tuple[CostCurve, ...]
    step: float
    """The lattice's step; 0 for a policy that was found by simulation."""
    rough: bool = False
    """Whether the lattice was too coarse for the stated accuracy."""
    ordering: Ordering | None = None
    """How to order, where that takes more than the policy and the limits of the inputs."""
    capped: Capped | None = None


def optimise(problem: Problem, progress: Progress) -> Optimum:
    window = first_window(problem)
    step, bounded = None, False
    if problem.infinite and (problem.length > 1 or problem.limited) and not problem.solved and is_large(problem):
        # The coarse value function starts the policy iteration, and shows how high a best level can lie.
        coarse, choices = solve_inside(problem, window, _coarse_step(problem, window), part(progress, 0, 0.1))
        if bounded := not problem.limited and problem.regular and all(each.curve and each.rule for each in choices):
            near = _NEAR_BEST * max(problem.inputs.order_cost)
            tops = [each.rule[-1].order_up_to for each in choices]
            tops += [each.curve.levels[each.curve.extra_cost <= near].max(initial=0) for each in choices if each.curve]
            window = window[0], min(window[1], float(max(tops)) + 0.02 * coarse.size * coarse.step)
            step = cover(problem, *first_window(problem)).step
    for _ in range(4):
        lattice, choices = solve_inside(problem, window, step, part(progress, 0, 0.7), bounded)
        policy = tuple(choice.rule for choice in choices)
        measures = measure(problem, policy, lattice.step, part(progress, 0.7, 1))
        wanted = _step_wanted(problem, lattice, choices, measures.expected_cost)
        window = lattice.level(0), lattice.level(lattice.size - 1)
        step = max(wanted, (window[1] - window[0]) / (2 * GENEROUS_POINTS))
        if step > 0.75 * lattice.step or lattice.coarse:
            break
    curves = tuple(choice.curve for choice in choices if choice.curve)
    return Optimum(policy, measures, curves, lattice.step, lattice.coarse or wanted < lattice.step / 8)


def _coarse_step(problem: Problem, window: tuple[float, float]) -> float | None:
    """Return the step of a quick first solve, or None if the usual lattice is small already."""
    low, high = window
    width = high - (min(low, 0) if problem.inputs.lead_time else low)
    mean = max(float(problem.means.mean()), math.sqrt(problem.variances.mean()))
    step = min(width / _COARSE_POINTS, mean / 3)
    return step if step > 2 * cover(problem, low, high).step else None


def sketch(problem: Problem, progress: Progress) -> Policy:
    """Return nearly the optimal policy, quickly."""
    window = first_window(problem)
    return tuple(choice.rule for choice in solve_inside(problem, window, _coarse_step(problem, window), progress)[1])


def is_large(problem: Problem) -> bool:
    """Whether a coarse lattice would be much quicker than the usual one."""
    return _coarse_step(problem, first_window(problem)) is not None


def optimise_coarsely(problem: Problem, progress: Progress) -> Optimum:
    window = first_window(problem)
    lattice, choices = solve_inside(problem, window, _coarse_step(problem, window), part(progress, 0, 0.7))
    policy, curves = tuple(choice.rule for choice in choices), tuple(each.curve for each in choices if each.curve)
    return Optimum(policy, measure(problem, policy, lattice.step, part(progress, 0.7, 1)), curves, lattice.step, True)


def solve_inside(
    problem: Problem, window: tuple[float, float], step: float | None, progress: Progress, bounded: bool = False
) -> tuple[Lattice, list[Choice]]:
    """Widen the window until the policy lies inside it. If `bounded`, its top is known to be high enough."""
    low, high = window
    while True:
        lattice = cover(problem, low, high, step)
        refuse_if_too_wide(problem, lattice, _widest_input(problem))
        solve = solve_constrained if problem.limited else solve_infinite_horizon if problem.infinite else solve_finite
        choices = solve(Tables(problem, lattice), progress)
        misfits = [choice.misfit for choice in choices if choice.misfit]
        highest = max((target for choice in choices for *_, target in choice.moves), default=0)
        if bounded and highest < lattice.size - 3:
            misfits = [misfit for misfit in misfits if misfit.below]
        if not misfits:
            return lattice, choices
        below, above = np.max(misfits, axis=0).tolist()
        low, high = low - below, high + above


def _widest_input(problem: Problem) -> str:
    """Return the field that most likely makes the window as wide as it is."""
    inputs, limits = problem.inputs, problem.limits
    economic = math.sqrt(2 * max(inputs.order_cost) * problem.means.mean() / min(inputs.holding_cost))
    widths = {"holding_cost": problem.most_demand(1), "order_cost": economic * 1e3, "pack_size": limits.pack}
    widths |= {"min_order": limits.least, "max_order": backlog_depth(problem)[0]}
    return max(widths, key=widths.__getitem__)


def _step_wanted(problem: Problem, lattice: Lattice, choices: list[Choice], cost: float) -> float:
    """Return the step that the stated accuracy needs, judged from the shape of each period's minimum."""
    error = sum(problem.discount**period * choice.gap for period, choice in enumerate(choices))
    if problem.infinite:
        error /= 1 - problem.discount**problem.length if problem.discount < 1 else problem.length
    error *= 1 + problem.lead_time  # each period of the lead time is rounded to the lattice as well
    allowed = _COST_ERROR * abs(cost)
    smooth = all(choice.smooth for choice in choices)
    wanted = lattice.step
    if error > allowed:
        wanted *= 0.7 * math.sqrt(allowed / error) if smooth else 0.7 * allowed / error
    if not smooth:
        scales = [max(demand.scale, demand.mean / 10) for demand in problem.demands if demand.mean]
        wanted = min(wanted, 0.004 * min(scales, default=math.inf))
    return wanted
