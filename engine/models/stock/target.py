"""A fill-rate target: the least shortage cost whose optimal policy reaches it."""

import math
from collections.abc import Callable

from ...core.errors import InputError
from ...core.inputs import LARGEST, SMALLEST
from ...core.language import tr
from ...core.progress import Progress, part
from ...core.text import number
from .inputs import MAX_COST_RATIO
from .optimum import Optimum
from .problem import Problem

_PRECISION = 1.01


def meet_target(
    problem: Problem, target: float, find: Callable[[Problem, Progress], Optimum], progress: Progress
) -> tuple[Problem, Optimum, bool]:
    """Return the problem at that cost, its optimum, and whether every cost tried reached the target."""
    inputs = problem.inputs
    holding = min(inputs.holding_cost)
    least, most = max(holding * 1e-4, SMALLEST), min(holding * MAX_COST_RATIO, LARGEST)
    cost = min(max(holding * target / max(1 - target, 1e-4), least), most)
    missed, reached, best = 0.0, math.inf, None
    factor, tries = 2.0, 0
    while best is None or reached > _PRECISION * missed:
        stage = part(progress, 1 - 0.85**tries, 1 - 0.85 ** (tries + 1))
        optimum = find(problem.with_shortage_cost(cost), stage)
        if optimum.measures.fill_rate >= target - 1e-12:
            reached, best = cost, optimum
        else:
            missed = cost
        if reached <= least:
            break
        if missed >= most:
            raise InputError(
                "fill_rate",
                tr(
                    "No shortage cost reaches this target: even the highest leaves {fill_rate}% of demand unserved. "
                    "{advice}",
                    fill_rate=number(100 * (1 - optimum.measures.fill_rate), 2),
                    advice=_advice(problem),
                ),
            )
        if missed and best:
            cost = math.sqrt(missed * reached)
        else:
            cost = max(cost / factor, least) if best else min(cost * factor, most)
        factor, tries = min(2 * factor, 16), tries + 1
    assert best is not None
    return problem.with_shortage_cost(reached), best, not missed


def _advice(problem: Problem) -> str:
    if not problem.lost and all(
        equivalent.high < demand.high for equivalent, demand in zip(problem.equivalents, problem.demands, strict=True)
    ):
        return tr("Sales at a period's last instant are never owed for any time. Change the pattern or the target.")
    return tr("Lower the target.")
