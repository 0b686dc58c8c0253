"""A result, with what the Warehouses tab draws and compares around it."""

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import Progress, part, silent
from .chain import Chain
from .inputs import MAX_DELIVERIES, SCHEDULE_KEYS, WarehouseInputs
from .refills import average_costs
from .replay import ChainReplay
from .result import WarehouseResult
from .search import cheapest
from .solver import solve_plan, with_savings

_SAMPLES = 400


@dataclass(frozen=True)
class Study:
    """The curves are for the cheapest refills, at a sample of intervals. NaN means that no plan holds."""

    result: WarehouseResult
    free: ChainReplay | None
    """The optimum with nothing fixed, if something is."""
    intervals: Floats
    cost_at_same_count: Floats
    cost_at_best_count: Floats
    cost_by_count: Floats
    """For 0, 1, 2, … deliveries."""


def study(inputs: WarehouseInputs, progress: Progress = silent) -> Study:
    """Its result lacks the savings of more room until it is `completed`."""
    result = solve_plan(inputs, part(progress, 0, 0.7))
    most = max(inputs.deliveries_max, result.deliveries)
    chain = Chain.of(inputs.replaced(**dict.fromkeys(SCHEDULE_KEYS), deliveries_max=most))
    free = _optimum(chain, part(progress, 0.7, 0.85)) if inputs.fixes_schedule else None

    marked = [plan.schedule for plan in (result.plan, free) if plan]
    chain = replace(chain, most=min(2 * max(each.deliveries for each in marked) + 10, MAX_DELIVERIES))
    shortest = min(each.interval for each in marked) / 2.5
    longest = max(chain.longest_interval, *(each.interval for each in marked))
    sample = np.maximum(np.linspace(shortest, longest, _SAMPLES), inputs.interval_min)
    intervals = np.unique([*sample, *(each.interval for each in marked)])
    costs = average_costs(chain, intervals, progress=part(progress, 0.85, 1))
    curves = costs[result.deliveries], costs[: most + 1].min(axis=0), costs.min(axis=1)
    same, best, by_count = (np.where(np.isfinite(curve), curve, np.nan) for curve in curves)
    return Study(result, free, intervals, same, best, by_count)


def completed(study: Study, progress: Progress) -> Study:
    return replace(study, result=with_savings(study.result, progress))


def _optimum(chain: Chain, progress: Progress) -> ChainReplay | None:
    try:
        schedule = cheapest(chain, progress)
    except InputError:
        return None
    return ChainReplay(chain, schedule) if schedule else None
