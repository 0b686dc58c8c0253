"""From inputs to a result: picks the method, and says how far to trust it."""

import contextlib
import math
import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.language import tr
from ...core.progress import Progress, part, silent
from ...core.text import listed, number
from .ages import TooManyStatesError
from .inputs import StockInputs
from .lattice import first_window
from .limits import NO_LIMITS
from .measures import Measures, measure
from .newsvendor import is_newsvendor, solve_newsvendor
from .optimum import Optimum, is_large, optimise, optimise_coarsely
from .perishable import solve_perishable
from .problem import Problem
from .result import StockResult
from .rules import Ordering, Policy, is_reorder_rule, own_policy
from .search import simulated_measures, tune
from .target import Method, first_cost, meet_target

_MOMENT = 0.5  # seconds


def solve_stock(inputs: StockInputs, progress: Progress = silent) -> StockResult:
    """Return the cheapest ordering policy, with its cost and service. Raises `InputError` if there is none."""
    return _solved(inputs, progress, quick=False)


def draft_stock(inputs: StockInputs, progress: Progress) -> StockResult:
    """Return the result if it comes within a moment, and else a coarse one."""
    deadline = time.monotonic() + _MOMENT

    def hurried(share: float) -> None:
        progress(share)
        if time.monotonic() > deadline and share < 0.6:
            raise TimeoutError

    try:
        result = solve_stock(inputs, hurried)
    except TimeoutError:
        result = _solved(inputs, progress, quick=True)
        return replace(result, stage="coarse", notes=(tr("A first answer, from a coarse grid."),))
    return replace(result, stage="solved") if inputs.limits != NO_LIMITS or inputs.lead_time_sd else result


def refine_stock(result: StockResult, progress: Progress) -> StockResult:
    """Return the result of a coarse draft in full, or a solved one as final."""
    if result.stage == "solved":
        return replace(result, stage="final")
    inputs = result.inputs.replaced(shortage_cost=None, fill_rate=result.target) if result.target else result.inputs
    return replace(solve_stock(inputs, progress), stage="solved")


def _solved(inputs: StockInputs, progress: Progress, quick: bool) -> StockResult:
    problem, optimum, always = best_rule(Problem(inputs), part(progress, 0, 0.9), quick)
    notes = [tr("Even the smallest shortage cost tried reaches the fill-rate target.")] * always
    own = None
    if inputs.own_rule and not quick:
        own = evaluate(problem, own_policy(inputs.own_rule), optimum.step, part(progress, 0.9, 1))
    return StockResult(
        inputs=inputs.model_copy(update={"shortage_cost": problem.shortage_costs, "fill_rate": None}),
        policy=optimum.policy,
        measures=optimum.measures,
        own_rule=own,
        approximate=optimum.rough or not optimum.step or bool(problem.lead.fraction),
        notes=(*_notes(problem, optimum), *notes),
        cost_curves=optimum.curves,
        step=optimum.step,
        target=inputs.fill_rate,
        special=optimum.ordering,
        capped=optimum.capped,
    )


def best_rule(problem: Problem, progress: Progress, quick: bool = False) -> tuple[Problem, Optimum, bool]:
    """Return the problem with its shortage cost, its best rule, and whether any cost would reach its target."""
    target = problem.inputs.fill_rate
    priced = problem.with_shortage_cost(first_cost(problem, target)) if target else problem
    if _outlasts_stock(priced):
        problem = problem.varied(shelf_life=None)

    def exactly(find: Method, coarsely: Method | None = None) -> tuple[Problem, Optimum, bool]:
        if target:
            return meet_target(problem, target, find, progress, coarsely)
        return problem, find(problem, progress), False

    if not _needs_simulation(problem):
        return (
            exactly(optimise_coarsely)
            if quick
            else exactly(optimise, optimise_coarsely if target and is_large(priced) else None)
        )
    if is_newsvendor(problem):
        return exactly(solve_newsvendor)
    if problem.inputs.shelf_life and problem.whole and problem.lead.plain and not quick:
        with contextlib.suppress(TooManyStatesError):
            return exactly(solve_perishable)
    return tune(problem, target, progress, quick)


def evaluate(problem: Problem, policy: Policy | Ordering, step: float, progress: Progress) -> Measures:
    """Measure another policy in the same way as an optimum that was found with this step.

    A bare policy keeps to the limits of the problem.
    """
    ordering = policy if isinstance(policy, Ordering) else Ordering(policy, problem.limits)
    if step and (not _needs_simulation(problem) or (not problem.inputs.lead_time and _outlasts_stock(problem))):
        return measure(problem, ordering.policy, step, progress)
    return simulated_measures(problem, ordering, progress)


def _needs_simulation(problem: Problem) -> bool:
    """Whether the inventory position is too little to know of the state."""
    return problem.lost and bool(problem.inputs.lead_time or problem.inputs.shelf_life)


def _outlasts_stock(problem: Problem) -> bool:
    """Whether the shelf life is so long that nothing will ever be thrown away."""
    if not (life := problem.inputs.shelf_life):
        return False
    if not problem.infinite and life > problem.length + problem.lead.longest:
        return True
    cycles = life // len(problem.means)
    least = cycles * float(problem.means.sum()) - 5 * math.sqrt(cycles * problem.variances.sum())
    most = np.max([first_window(problem)[1], problem.inputs.initial_stock])
    return problem.inputs.sell == "oldest_first" and bool(least > most)


def _notes(problem: Problem, optimum: Optimum) -> Iterator[str]:
    inputs = problem.inputs
    if not optimum.step and inputs.shelf_life:
        yield tr(
            "Approximate: there are too many mixes of ages to solve exactly, so a simple rule that allows for the "
            "stock about to expire was tuned by a seeded simulation. Its figures come with 95% intervals."
        )
    elif not optimum.step:
        yield tr(
            "Approximate: with lost sales and a lead time, the rule is the best that a seeded simulation found "
            "among (s, S) rules, with and without a cap on each order. Its figures come with 95% intervals."
        )
    elif optimum.rough:
        yield tr("Approximate: levels could only be compared in steps of {step}.", step=number(optimum.step, 2))
    elif problem.whole and optimum.step != 1:
        yield tr(
            "These quantities are large, so levels were compared in steps of {step}, not unit by unit. The cost is "
            "good to 0.02%.",
            step=number(optimum.step, 2),
        )
    if problem.lead.fraction:
        yield tr(
            "Approximate: the lead time ends within a period, and that part of it is given its share of the period's "
            "mean demand and variance."
        )
    if inputs.lead_time_sd and not inputs.lead_time:
        yield tr("A lead time of 0 cannot vary, so its sd has no effect.")
    odd = [period + 1 for period, rule in enumerate(optimum.policy) if not is_reorder_rule(rule)]
    if odd and not (problem.limited or inputs.shelf_life):
        yield tr(
            "The best rule is not a single (s, S) in period {odd}: whether to order changes more than once as the "
            "stock rises. The two levels give the lowest band; the ordering table has all.",
            odd=listed(odd),
        )
    if problem.infinite and not any(optimum.policy):
        yield tr("Ordering never pays: going short costs less than buying and keeping the goods.")
