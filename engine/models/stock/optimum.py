"""The optimal policy: the recursion, on a lattice that is widened and refined until it is good enough."""

import math
from dataclasses import dataclass

import numpy as np

from ...core.progress import Progress, part
from .choice import Choice, CostCurve
from .infinite import solve_infinite_horizon
from .lattice import GENEROUS_POINTS, Lattice, cover, first_window, refuse_if_too_wide
from .measures import Measures, measure
from .problem import Problem
from .recursion import solve_finite
from .rules import Policy
from .tables import Tables

_COST_ERROR = 5e-5  # a quarter of the accuracy that we state


@dataclass(frozen=True)
class Optimum:
    policy: Policy
    measures: Measures
    curves: tuple[CostCurve, ...]
    step: float
    """The lattice's step; 0 for a policy that was found by simulation."""
    rough: bool = False
    """Whether the lattice was too coarse for the stated accuracy."""


def optimise(problem: Problem, progress: Progress) -> Optimum:
    window = first_window(problem)
    step = None
    for _ in range(4):
        lattice, choices = solve_inside(problem, window, step, part(progress, 0, 0.7))
        policy = tuple(choice.rule for choice in choices)
        measures = measure(problem, policy, lattice.step, part(progress, 0.7, 1))
        wanted = _step_wanted(problem, lattice, choices, measures.expected_cost)
        window = lattice.level(0), lattice.level(lattice.size - 1)
        step = max(wanted, (window[1] - window[0]) / (2 * GENEROUS_POINTS))
        if step > 0.75 * lattice.step or lattice.coarse:
            break
    curves = tuple(choice.curve for choice in choices if choice.curve)
    return Optimum(policy, measures, curves, lattice.step, lattice.coarse or wanted < lattice.step / 8)


def solve_inside(
    problem: Problem, window: tuple[float, float], step: float | None, progress: Progress
) -> tuple[Lattice, list[Choice]]:
    """Widen the window until the policy lies inside it."""
    low, high = window
    while True:
        lattice = cover(problem, low, high, step)
        refuse_if_too_wide(problem, lattice, "order_cost" if any(problem.inputs.order_cost) else "holding_cost")
        choices = (solve_infinite_horizon if problem.infinite else solve_finite)(Tables(problem, lattice), progress)
        misfits = [choice.misfit for choice in choices if choice.misfit]
        if not misfits:
            return lattice, choices
        below, above = np.max(misfits, axis=0).tolist()
        low, high = low - below, high + above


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
