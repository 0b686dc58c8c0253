"""What more checks, or fewer adjustments, would do to the risk."""

from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.fields import RawInputs
from ....core.progress import Progress, part, silent
from ..readings import DAY
from .inputs import Budget, TankControlInputs, settable
from .optimum import optimise

_MOST_ADJUSTMENTS = 10


class Comparison(NamedTuple):
    """Risks from quick solves, which are good for their shape and not for the last digit."""

    checks: list[tuple[TankControlInputs, float, Floats, Floats]]
    """For fewer and for more checks: the inputs, the risk from today's level, other levels, and the risk from each."""
    nominal: float
    risk_by_adjustments: Floats


def compare(inputs: TankControlInputs, progress: Progress = silent) -> Comparison:
    checks = []
    for index, changes in enumerate(_fewer_and_more(inputs)):
        stage, other = part(progress, index / 4, (index + 1) / 4), inputs.model_copy(update=changes)
        optimum = optimise(other, stage, quick=True)
        checks.append((other, optimum.risk, *optimum.risk_by_level(stage)))

    supply = inputs.pump
    usual = np.clip([optimum.solution.grid.demand.means.mean()], supply.min, supply.max)
    nominal = float(settable(usual, supply)[0]) if supply.nominal is None else supply.nominal
    budget = Budget(adjustments=min(len(inputs.checks) - 1, _MOST_ADJUSTMENTS))
    supply = supply.model_copy(update={"nominal": nominal})
    limited = inputs.model_copy(update={"criterion": budget, "supply": supply, "flow_unit": "hour"})
    try:
        optimum = optimise(limited, part(progress, 0.5, 0.9), quick=True)
    except InputError:
        return Comparison(checks, nominal, np.empty(0))
    return Comparison(checks, nominal, optimum.risk_by_budget(part(progress, 0.9, 1)))


def _fewer_and_more(inputs: TankControlInputs) -> list[RawInputs]:
    """Return two ways to check, of which one is today's."""
    if hours := inputs.check_hours:
        more = hours if len(hours) > 1 else (hours[0], (hours[0] + DAY // 2) % DAY)
        return [{"check_hours": hours[:1]}, {"check_hours": more}]
    every = inputs.review_every
    pair = (24, 12) if every in (12, 24) else (every, every // 2) if every > 1 else (2, 1)
    return [{"review_every": steps} for steps in pair]
