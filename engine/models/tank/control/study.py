"""A result, with what the Control tab draws and compares around it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress, part, silent
from .inputs import Budget, TankControlInputs, settable
from .optimum import optimise
from .result import TankControlResult
from .solver import solve_tank_control

RUNS = 400
_MOST_ADJUSTMENTS = 10


@dataclass(frozen=True)
class Study:
    result: TankControlResult
    inputs: TankControlInputs
    provisional: bool
    """A solve that is not quick would do better."""
    paths: Floats
    """Simulated levels, by run and step."""
    target: float
    """The level at which the first review only replaces what is expected to be used."""


def study(inputs: TankControlInputs, quick: bool = False, progress: Progress = silent) -> Study:
    result = solve_tank_control(inputs.model_copy(update={"economics": None}), part(progress, 0, 0.97), quick=quick)
    solution = result.optimum.solution
    first, demand = solution.first, solution.grid.demand
    paths = result.optimum.policy.draw(RUNS, part(progress, 0.97, 1))[0].levels
    provisional = quick and (result.optimum.doubt > 1 or bool(result.optimum.simulated))
    misses = np.abs(first.supply[-1] - demand.means[slice(*solution.grid.holds[0])].mean())
    target = float(np.median(first.levels[misses <= misses.min() * (1 + 1e-9)]))
    return Study(result, inputs, provisional, paths, target)


class Comparison(NamedTuple):
    """From quick solves, so good for the shape and not for the last digit."""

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
