"""Following a solved policy through demands that are drawn, or that really happened."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ....core.arrays import Flags, Floats
from ....core.progress import Progress
from .demand import Demand
from .grid import LevelGrid
from .inputs import Cost, TankControlInputs, settable
from .recursion import Solution, steered

_DRAWS = 2_000_000  # steps of a simulation, over all its runs


class Runs(NamedTuple):
    """Simulated runs, by run and step. `levels` begins with the initial one, and shows a breach uncut."""

    levels: Floats
    supplies: Floats
    breached: Flags
    """By the end of each step."""


class Start(NamedTuple):
    """The level and the adjustments left with which runs begin, where they are not those of the inputs."""

    level: Floats | float | None = None
    left: np.ndarray | None = None


_USUAL = Start()


@dataclass(frozen=True)
class Policy:
    solution: Solution
    other: LevelGrid | None = None
    """Another tank to be followed in than the one that was solved."""

    @property
    def tank(self) -> LevelGrid:
        return self.other or self.solution.grid

    def in_tank(self, inputs: TankControlInputs) -> "Policy":
        return Policy(self.solution, replace(self.solution.grid, inputs=inputs, demand=Demand(inputs)))

    def supply(self, review: int, level: Floats, forecast: Floats | float = 0, left: np.ndarray | int = -1) -> Floats:
        """Return the supply to set at one review.

        `forecast` is how far the next demand's forecast is above its base; `left` counts adjustments.
        """
        grid, limits = self.solution.grid, self.solution.grid.inputs.pump
        if grid.inputs.posted:
            rows = grid.table_levels
            level = rows[np.searchsorted((rows[1:] + rows[:-1]) / 2, level)]
        node = grid.node(level)
        row = np.rint((forecast / (grid.memory or np.inf) - grid.surprises[0]) / grid.step)
        row = np.clip(row, 0, len(grid.surprises) - 1).astype(int)
        supply = self.solution.supplies[review][np.minimum(left, grid.budgets - 1), row, node].astype(float)
        supply = steered(supply, grid, review, grid.levels[node] - level)
        if grid.demand.lasting_share:  # the table's supply is corrected, unless an adjustment was found not to pay
            supply = settable(supply, limits)
            forecast = forecast * ((supply != limits.nominal) | (grid.inputs.criterion.kind == "risk"))
        return settable(supply if grid.memory else np.clip(supply + forecast, limits.min, limits.max), limits)

    def follow(self, demands: Floats, progress: Progress, given: Sequence[float] = (), start: Start = _USUAL) -> Runs:
        """Each row of `demands` begins with the earlier demands that the forecast recalls, the oldest first.

        The `given` supplies overrule the policy at the first reviews.
        """
        grid = self.solution.grid
        inputs, recall, count = self.tank.inputs, grid.demand.recall, len(demands)
        surprises, used = demands - np.concatenate([grid.demand.earlier, grid.demand.base]), demands[:, len(recall) :]
        levels, supplies = np.empty((inputs.steps + 1, count)).T, np.empty((inputs.steps, count)).T
        level = levels[:, 0] = np.full(count, inputs.initial_level if start.level is None else start.level, float)
        left = np.full(count, grid.budgets - 1 if start.left is None else start.left)
        for review, (first, end) in enumerate(grid.holds):
            progress(first / inputs.steps)
            supply = self.supply(review, level, surprises[:, first : first + len(recall)] @ recall, left)
            supply = np.full_like(supply, given[review]) if review < len(given) else supply
            left = np.maximum(left - (supply != inputs.pump.nominal), 0)
            supplies[:, first:end] = supply[:, None]
            for step in range(first, end):
                level = levels[:, step + 1] = level + supply - used[:, step]
                level = np.minimum(np.maximum(level, inputs.lower), inputs.upper)
        tie = 1e-9 * grid.span
        beyond = (levels[:, 1:] <= inputs.lower + tie) | (levels[:, 1:] >= inputs.upper - tie)
        return Runs(levels, supplies, np.logical_or.accumulate(beyond, axis=1))

    def draw(self, runs: int, progress: Progress) -> tuple[Runs, Floats]:
        """Return seeded runs, and their errors."""
        errors = self.tank.demand.errors(np.random.default_rng(0), runs)
        return self.follow(self.tank.demand.after(errors), progress), errors.T


def adjustment_costs(inputs: TankControlInputs, runs: Runs) -> Floats:
    """Return the costs of adjustments, by run and review."""
    nominal = inputs.pump.nominal
    changes = np.abs(runs.supplies[:, inputs.checks] - (nominal or 0)) * (nominal is not None)
    return np.asarray(inputs.adjustment_cost * (changes > 0) + inputs.adjustment_unit_cost * changes)


def breach_costs(inputs: TankControlInputs, criterion: Cost, runs: Runs) -> Floats:
    """Return the costs of breaches, by run and step."""
    short, spilt = inputs.lower - runs.levels[:, 1:], runs.levels[:, 1:] - inputs.upper
    beyond = criterion.shortage_cost * short.clip(0) + criterion.spill_cost * spilt.clip(0)
    return np.asarray(criterion.breach_cost * ((short >= 0) | (spilt >= 0)) + beyond)


class Estimate(NamedTuple):
    risk: float
    margin: float
    """Half the risk's 95% interval."""
    adjustments: float
    cost: float


def estimate(policy: Policy, progress: Progress, nominal: float | None, quick: bool = False) -> Estimate:
    """Estimate a policy's risk and cost by simulation."""
    inputs = policy.tank.inputs
    draws = _DRAWS // 5 if quick and inputs.needs_simulation else _DRAWS
    runs, errors = policy.draw(int(np.clip(draws // inputs.steps, 500, draws // 10)), progress)
    chances = _breach_chances(policy, runs, errors, policy.tank.demand.seasons(len(errors))[1], progress)
    running, reviews = _running(runs), inputs.checks
    changes = np.abs(runs.supplies[:, reviews] - (nominal or 0)) * (nominal is not None)
    cost, criterion = 0.0, inputs.criterion
    if isinstance(criterion, Cost):
        cost = adjustment_costs(inputs, runs).sum() + breach_costs(inputs, criterion, runs).sum()
    else:
        changes *= running[:, reviews]
    count = len(chances)
    margin = 1.96 * chances.std() / np.sqrt(count)
    return Estimate(
        min(float(chances.mean()), 1), float(margin), int(np.count_nonzero(changes)) / count, float(cost) / count
    )


def risks_from(policy: Policy, starts: Start, progress: Progress) -> Floats:
    """Return the simulated risk from each of several levels, or with each of several numbers of adjustments left."""
    count, demand = max(np.size(each) for each in starts if each is not None), policy.tank.demand
    each = int(np.clip(_DRAWS // count // policy.tank.inputs.steps, 50, 5_000))
    level, left = (None if own is None else np.repeat(own, each) for own in starts)
    errors = demand.errors(np.random.default_rng(0), each)  # the same for every start, which keeps a curve smooth
    runs = policy.follow(np.tile(demand.after(errors), (count, 1)), progress, start=Start(level, left))
    scales = np.tile(demand.seasons(each)[1], count)
    chances = _breach_chances(policy, runs, np.tile(errors, count).T, scales, progress)
    return np.asarray(chances.reshape(count, each).mean(axis=1).clip(0, 1))


def _running(runs: Runs) -> Flags:
    """Return whether each step begins with no breach behind it."""
    return np.pad(~runs.breached[:, :-1], ((0, 0), (1, 0)), constant_values=True)


def _breach_chances(policy: Policy, runs: Runs, errors: Floats, scales: Floats, progress: Progress) -> Floats:
    """Return each run's sum of its steps' exact chances of a first breach, which is steadier than counting breaches."""
    inputs, demand = policy.tank.inputs, policy.tank.demand
    aimed, scale = runs.levels[:, 1:] + errors, np.maximum(scales, 1e-12)
    tie = 1e-9 * (inputs.upper - inputs.lower)
    chances = np.zeros(len(aimed))
    for noise, aim, alive in zip(demand.noises, aimed.T, _running(runs).T, strict=True):
        progress(1)
        dry, kept = noise.above((aim - inputs.lower - tie) / scale), noise.above((aim - inputs.upper + tie) / scale)
        chances += alive * (dry + (1 - kept))
    return chances
