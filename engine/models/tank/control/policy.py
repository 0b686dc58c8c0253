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


class Runs(NamedTuple):
    """Simulated runs, by run and step. `levels` begins with the initial one, and shows a breach uncut."""

    levels: Floats
    supplies: Floats
    breached: Flags
    """By the end of each step."""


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
        grid, limits = self.solution.grid, self.solution.grid.inputs.supply
        node = grid.node(level)
        row = np.rint((forecast / (grid.memory or np.inf) - grid.surprises[0]) / grid.step)
        row = np.clip(row, 0, len(grid.surprises) - 1).astype(int)
        supply = self.solution.supplies[review][np.minimum(left, grid.budgets - 1), row, node].astype(float)
        supply = steered(supply, grid, review, grid.levels[node] - level)
        return settable(supply if grid.memory else np.clip(supply + forecast, limits.min, limits.max), limits)

    def follow(self, demands: Floats, progress: Progress, given: Sequence[float] = ()) -> Runs:
        """Each row of `demands` begins with one earlier demand for each weight, the oldest first.

        The `given` supplies overrule the policy at the first reviews.
        """
        grid = self.solution.grid
        inputs, weights = self.tank.inputs, grid.demand.weights[::-1]
        surprises = demands - np.concatenate([grid.demand.recent[::-1], grid.demand.base])
        levels = np.full((len(demands), inputs.steps + 1), float(inputs.initial_level))
        supplies, left = np.empty((len(demands), inputs.steps)), np.full(len(demands), grid.budgets - 1)
        level = levels[:, 0]
        for review, (start, end) in enumerate(grid.holds):
            progress(start / inputs.steps)
            supply = self.supply(review, level, surprises[:, start : start + len(weights)] @ weights, left)
            supply = np.full_like(supply, given[review]) if review < len(given) else supply
            left = np.maximum(left - (supply != inputs.supply.nominal), 0)
            for step in range(start, end):
                supplies[:, step] = supply
                levels[:, step + 1] = level + supply - demands[:, step + len(weights)]
                level = np.clip(levels[:, step + 1], inputs.lower, inputs.upper)
        tie = 1e-9 * grid.span
        beyond = (levels[:, 1:] <= inputs.lower + tie) | (levels[:, 1:] >= inputs.upper - tie)
        return Runs(levels, supplies, np.logical_or.accumulate(beyond, axis=1))

    def draw(self, runs: int, progress: Progress) -> tuple[Runs, Floats]:
        """Return seeded runs, and their errors."""
        errors = self.tank.demand.errors(np.random.default_rng(0), runs)
        return self.follow(self.tank.demand.after(errors), progress), errors.T


def adjustment_costs(inputs: TankControlInputs, runs: Runs) -> Floats:
    """Return the costs of adjustments, by run and review."""
    nominal = inputs.supply.nominal
    changes = np.abs(runs.supplies[:, :: inputs.review_every] - (nominal or 0)) * (nominal is not None)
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


def estimate(policy: Policy, progress: Progress, nominal: float | None) -> Estimate:
    """Estimate a policy's risk and cost by simulation.

    Each step adds its exact chance of a first breach, which is steadier than counting breaches.
    """
    inputs, noises = policy.tank.inputs, policy.tank.demand.noises
    runs, errors = policy.draw(int(np.clip(2_000_000 // inputs.steps, 500, 200_000)), progress)
    running = np.pad(~runs.breached[:, :-1], ((0, 0), (1, 0)), constant_values=True)
    aimed = runs.levels[:, 1:] + errors
    tie = 1e-9 * (inputs.upper - inputs.lower)
    chances = np.zeros(len(aimed))
    for noise, aim, alive in zip(noises, aimed.T, running.T, strict=True):
        progress(1)
        chances += alive * (noise.above(aim - inputs.lower - tie) + (1 - noise.above(aim - inputs.upper + tie)))
    reviews = slice(None, None, inputs.review_every)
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
