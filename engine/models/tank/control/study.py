"""What more checks, or fewer adjustments, would do to the risk."""

from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress, part, silent
from .inputs import Budget, TankControlInputs, settable
from .optimum import optimise

_MOST_ADJUSTMENTS = 10


class Comparison(NamedTuple):
    """Risks from quick solves, which are good for their shape and not for the last digit."""

    checks: dict[int, tuple[Floats, Floats]]
    """By the steps between checks: levels, and the risk from each."""
    nominal: float
    risk_by_adjustments: Floats


def compare(inputs: TankControlInputs, progress: Progress = silent) -> Comparison:
    every, checks = inputs.review_every, {}
    pair = (24, 12) if every in (12, 24) else (every, every // 2) if every > 1 else (2, 1)
    for index, steps in enumerate(pair):
        stage = part(progress, index / 4, (index + 1) / 4)
        solution = optimise(inputs.model_copy(update={"review_every": steps}), stage, quick=True).solution
        checks[steps] = solution.first.levels, solution.first.risk[-1]

    supply = inputs.supply
    usual = np.clip([solution.grid.demand.means.mean()], supply.min, supply.max)
    nominal = float(settable(usual, supply)[0]) if supply.nominal is None else supply.nominal
    budget = Budget(adjustments=min(-(-inputs.steps // every) - 1, _MOST_ADJUSTMENTS))
    limited = inputs.model_copy(update={"criterion": budget, "supply": supply.model_copy(update={"nominal": nominal})})
    try:
        first = optimise(limited, part(progress, 0.5, 1), quick=True).solution.first
    except InputError:
        return Comparison(checks, nominal, np.empty(0))
    return Comparison(checks, nominal, first.risk[:, first.start])
