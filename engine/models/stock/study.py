"""What explains a solution: the shortcuts that it is compared with, the shape of demand, and simulated stock."""

import contextlib
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.inputs import in_turn
from ...core.progress import Progress, part
from ...core.text import round_step
from .measures import Measures
from .problem import Problem
from .result import StockResult
from .rules import Ordering, Policy
from .shortcuts import safety_stock, textbook
from .simulation import demands, run

RUNS = 400
_INSTANTS = np.linspace(0, 1, 13)
_BINS = 160


class DemandShapes(NamedTuple):
    """The probability of each range of width `step`, for the demand B, the equivalent demand Y and a history."""

    step: float
    levels: Floats
    demand: Floats
    equivalent: Floats
    edges: Floats
    seen: Floats


class StockPaths(NamedTuple):
    """Net stock through the first periods: one run, and the 5th, 50th and 95th percentiles of all."""

    time: Floats
    one_run: Floats
    percentiles: Floats


def shortcuts(result: StockResult, progress: Progress) -> dict[str, tuple[Policy, Measures]]:
    """Return the policy and the measures of each usual shortcut, by its name."""
    found = {}
    for shortcut, start, end in ((textbook, 0, 0.75), (safety_stock, 0.75, 1)):
        with contextlib.suppress(InputError):  # a shortcut's rule can lie past the limits where the optimum does not
            found[shortcut.__name__] = shortcut(result, part(progress, start, end))
    return found


def demand_shapes(problem: Problem, period: int, samples: Sequence[Floats]) -> DemandShapes:
    """Return the shapes of one period's demand.

    `samples` are the amounts of a history, for each distribution of the list or for all together.
    """
    demand = in_turn(problem.demands, period)
    sample = in_turn(samples, period) if len(samples) == len(problem.demands) else np.concatenate([[], *samples])
    top = max(min(demand.high, demand.mean + 4 * demand.sd), sample.max(initial=0)) * 1.05 or 1
    step = max(round_step(top, _BINS), problem.whole)
    count = math.ceil(top / step) + 1
    own, equivalent = (
        each.on_lattice(step, count).dense(count) for each in (demand, in_turn(problem.equivalents, period))
    )
    width = step * max(round(count / (2 * math.sqrt(len(sample) or 1))), 1)
    edges = np.arange(-step / 2, top + width, width)
    seen = np.histogram(sample, edges)[0] * step / (width * (len(sample) or 1))
    return DemandShapes(step, step * np.arange(count, dtype=float), own, equivalent, edges, seen)


def stock_paths(problem: Problem, ordering: Ordering) -> StockPaths:
    inputs, policy = problem.inputs, ordering.policy
    batch = max((rule[0].order_up_to - rule[0].highest for rule in policy if rule), default=0)
    rhythm = max(batch, ordering.limits.smallest) / (problem.means.mean() or math.inf)
    periods = min(inputs.periods or max(14, math.ceil(3 * rhythm), problem.length), 120)
    start = np.full(RUNS, inputs.initial_stock)
    shares = np.concatenate([[0], inputs.pattern.sold_by(_INSTANTS[:-1] + 1e-12), [1]])
    instants = np.concatenate([[0], _INSTANTS])
    if periods + inputs.lead.longest > 60:
        shares, instants = shares[[0, 1, 5, 9, -1]], instants[[0, 1, 5, 9, -1]]
    levels = np.concatenate(
        [
            now.opening - np.outer(shares, now.demand)
            for now in run(inputs, ordering.order, start, periods, demands(inputs, np.random.default_rng(0), RUNS))
        ]
    )
    levels = np.maximum(levels, 0) if inputs.lost else levels
    time = (np.arange(periods + inputs.lead_periods)[:, None] + instants).ravel()
    levels = levels[: len(time)]
    ranked = np.sort(levels, axis=1)
    return StockPaths(time, levels[:, 0], ranked[:, [RUNS // 20, RUNS // 2, RUNS - 1 - RUNS // 20]].T)
