"""A solution together with all that explains it: the shortcuts, the demand, and simulated stock."""

import contextlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import Progress, part
from .choice import CURVES_KEPT
from .inputs import StockInputs
from .measures import Measures
from .problem import Problem
from .result import StockResult
from .rules import Policy
from .shortcuts import safety_stock, textbook
from .simulation import demands, following, run
from .solver import solve_stock

RUNS = 400
_INSTANTS = np.linspace(0, 1, 13)
_BINS = 100


class DemandShapes(NamedTuple):
    """Chances per unit of goods: of the demand B, of the equivalent demand Y, and of a history's amounts."""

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


@dataclass(frozen=True)
class Study:
    result: StockResult
    shortcuts: dict[str, tuple[Policy, Measures]]
    shapes: list[DemandShapes]
    """For the first laws of the list."""
    paths: StockPaths


def study(inputs: StockInputs, samples: Sequence[Floats], progress: Progress) -> Study:
    """`samples` are the amounts of a history, for each law of the list or for all together."""
    result = solve_stock(inputs, part(progress, 0, 0.55))
    shortcuts = {}
    for shortcut, start, end in ((textbook, 0.55, 0.85), (safety_stock, 0.85, 0.95)):
        with contextlib.suppress(InputError):  # a shortcut's rule can lie past the limits where the optimum does not
            shortcuts[shortcut.__name__] = shortcut(result, part(progress, start, end))
    problem = Problem(result.inputs)
    if len(samples) != len(problem.demands):
        samples = [np.concatenate([np.empty(0), *samples])] * len(problem.demands)
    shapes = []
    for period, sample in enumerate(samples[:CURVES_KEPT]):
        progress(0.95)
        shapes.append(_shapes(problem, period, sample))
    return Study(result, shortcuts, shapes, _paths(problem, result.policy))


def _shapes(problem: Problem, period: int, sample: Floats) -> DemandShapes:
    demand = problem.demands[period]
    top = max(min(demand.high, demand.mean + 4 * demand.sd), sample.max(initial=0)) * 1.05 or 1
    step = math.ceil(top / _BINS) if problem.whole else top / _BINS
    count = math.ceil(top / step) + 1
    chances = [
        distribution.on_lattice(step, count).dense(count) / step
        for distribution in (demand, problem.equivalents[period])
    ]
    width = step * max(round(count / (2 * math.sqrt(len(sample) or 1))), 1)
    edges = np.arange(-step / 2, top + width, width)
    seen = np.histogram(sample, edges)[0] / (width * (len(sample) or 1))
    return DemandShapes(step * np.arange(count, dtype=float), chances[0], chances[1], edges, seen)


def _paths(problem: Problem, policy: Policy) -> StockPaths:
    inputs = problem.inputs
    batch = max((rule[0].order_up_to - rule[0].highest for rule in policy if rule), default=0)
    rhythm = batch / (problem.means.mean() or math.inf)
    periods = min(inputs.periods or max(14, math.ceil(3 * rhythm), problem.length), 120)
    start = np.full(RUNS, inputs.initial_stock)
    shares = np.concatenate([[0], inputs.pattern.sold_by(_INSTANTS[:-1] + 1e-12), [1]])
    instants = np.concatenate([[0], _INSTANTS])
    if periods + inputs.lead_time > 60:
        shares, instants = shares[[0, 1, 5, 9, -1]], instants[[0, 1, 5, 9, -1]]
    levels = np.concatenate(
        [
            now.opening - np.outer(shares, now.demand)
            for now in run(inputs, following(policy), start, periods, demands(inputs, np.random.default_rng(0), RUNS))
        ]
    )
    levels = np.maximum(levels, 0) if inputs.lost else levels
    time = (np.arange(periods + inputs.lead_time)[:, None] + instants).ravel()
    ranked = np.sort(levels, axis=1)
    return StockPaths(time, levels[:, 0], ranked[:, [RUNS // 20, RUNS // 2, RUNS - 1 - RUNS // 20]].T)
