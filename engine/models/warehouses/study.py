"""What a schedule is compared with: the optimum with nothing fixed, and the cost of other schedules."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.progress import Progress
from .chain import TOLERANCE, Chain
from .inputs import MAX_DELIVERIES, SCHEDULE_KEYS
from .refills import average_costs
from .replay import ChainReplay
from .result import WarehouseResult
from .search import optimum

_SAMPLES, _MOST_STEPS = 400, 60


class CostCurves(NamedTuple):
    """The cost with the cheapest refills, at a sample of intervals. NaN means that no plan holds."""

    intervals: Floats
    at_same_count: Floats
    at_best_count: Floats
    by_count: Floats
    """For 0, 1, 2, … deliveries."""
    on_step: Flags
    """The intervals that are whole multiples of the step, if it leaves few enough to mark."""


def free_optimum(result: WarehouseResult, progress: Progress) -> ChainReplay | None:
    """Return the optimum with nothing fixed, if the user has fixed something and there is one."""
    return optimum(_free_chain(result), progress) if result.inputs.fixes_schedule else None


def cost_curves(result: WarehouseResult, free: ChainReplay | None, progress: Progress) -> CostCurves:
    inputs, chain = result.inputs, _free_chain(result)
    most = chain.most
    marked = [plan.schedule for plan in (result.plan, free) if plan]
    chain = replace(chain, most=min(2 * max(each.deliveries for each in marked) + 10, MAX_DELIVERIES))
    shortest = min(each.interval for each in marked) / 2.5
    longest = max(chain.longest_interval, *(each.interval for each in marked))
    sample = np.maximum(np.linspace(shortest, longest, _SAMPLES), inputs.interval_min)
    steps: Floats = np.empty(0)
    if chain.step and (longest - shortest) / chain.step <= _MOST_STEPS:
        first = math.ceil(max(shortest, inputs.interval_min) / chain.step - TOLERANCE)
        steps = chain.step * np.arange(max(first, 1), math.floor(longest / chain.step + TOLERANCE) + 1, dtype=float)
    intervals = np.unique([*sample, *steps, *(each.interval for each in marked)])
    on_step = np.isin(intervals, steps)
    costs = average_costs(chain, intervals, progress=progress)
    curves = (
        costs[result.deliveries],
        costs[: most + 1].min(axis=0),
        costs[:, on_step if on_step.any() else slice(None)].min(axis=1),
    )
    same, best, by_count = (np.where(np.isfinite(curve), curve, np.nan) for curve in curves)
    return CostCurves(intervals, same, best, by_count, on_step)


def _free_chain(result: WarehouseResult) -> Chain:
    most = max(result.inputs.deliveries_max, result.deliveries)
    return Chain.of(result.inputs.replaced(**dict.fromkeys(SCHEDULE_KEYS), deliveries_max=most))
