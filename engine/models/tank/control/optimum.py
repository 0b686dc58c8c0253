"""The best policy, on a grid that is refined until successive ones agree."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress, part
from .demand import Demand
from .grid import MOST_CELLS, LevelGrid, lattice_cells
from .inputs import Budget, TankControlInputs
from .policy import Estimate, Policy, Start, estimate, risks_from
from .recursion import Solution, solve_backward

_MOST_WORK, _QUICK_WORK = 3e8, 2e7
MOST_STATES = 30_000_000  # over all reviews
_MOST_OPTIONS = 8_000_000  # states times supplies, at one review
_FEWEST_CELLS = 32
_WIDEST = 50  # one step's sd, in tanks
_AGREED = 0.012  # in the risk; the error of the finer grid is then a third of this or less
_FAINT = 1e-3  # a normal distribution that is cut off with this share of the risk has no corner to speak of
_SIMULATED_LEVELS = 11
NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class ControlOptimum:
    policy: Policy
    doubt: float
    """By what share the last two grids differ, in units of what is allowed; infinite if only one was solved."""
    simulated: Estimate | None = None
    """For what the state could not hold: several weights, seasons, lasting errors, or the rows of a posted table."""

    @property
    def solution(self) -> Solution:
        return self.policy.solution

    @property
    def risk(self) -> float:
        first = self.solution.first
        return self.simulated.risk if self.simulated else float(first.risk[-1, first.start])

    @property
    def value(self) -> float:
        """What was minimised."""
        first = self.solution.first
        if self.simulated and self.solution.grid.inputs.criterion.kind == "cost":
            return self.simulated.cost
        return float(first.value[-1, first.start])

    def risk_by_level(self, progress: Progress) -> tuple[Floats, Floats]:
        """Return starting levels, and the risk from each."""
        first, inputs = self.solution.first, self.solution.grid.inputs
        if not inputs.needs_simulation:
            return first.levels, first.risk[-1]
        levels = np.linspace(inputs.lower, inputs.upper, _SIMULATED_LEVELS)
        return levels, risks_from(self.policy, Start(level=levels), progress)

    def risk_by_budget(self, progress: Progress) -> Floats:
        """Return the risk with no adjustment allowed, with one, and so on."""
        first, grid = self.solution.first, self.solution.grid
        if not grid.inputs.needs_simulation:
            return first.risk[:, first.start]
        return risks_from(self.policy, Start(left=np.arange(grid.budgets)), progress)


def optimise(inputs: TankControlInputs, progress: Progress, quick: bool = False) -> ControlOptimum:
    """Return the best policy, on grids that are refined until they agree.

    `quick` gives up accuracy for an answer within a second.
    """
    demand, most = Demand(inputs), _QUICK_WORK if quick else _MOST_WORK
    if demand.sds.max() > _WIDEST * (inputs.upper - inputs.lower):
        cause = tr("One step's demand varies by over {widest} times what the tank holds.", widest=_WIDEST)
        raise InputError("upper", tr("{cause} Check the limits, and the units.", cause=cause))
    if quick and isinstance(inputs.criterion, Budget) and demand.memory:
        most *= min(1 + inputs.criterion.adjustments / 3, 4)  # too coarse a grid would mislead
    if quick and not (inputs.pump.step or demand.memory):
        # Near a corner or on a lattice a free supply is tried at every cell, which is slow unless it can aim at them.
        grid = LevelGrid(inputs, demand, _FEWEST_CELLS, 0, 0, exact=bool(lattice_cells(inputs, demand)))
        if grid.aims and len(grid.holds) == inputs.steps:
            most *= 10 if grid.exact else 3
        elif not (grid.smooth or grid.exact):
            most /= 8
    follows = inputs.criterion.kind == "risk" and len(inputs.checks) == inputs.steps and not inputs.pump.step
    if len(demand.weights) and follows and not inputs.posted:
        # A supply that can follow the forecast at every step leaves only the newest error to fear.
        free = inputs.model_copy(update={"supply": inputs.supply.model_copy(update={"nominal": None})})
        optimum = _refined(free, demand, 0, most, part(progress, 0, 0.1))
        if _never_binds(optimum):
            return optimum
    if len(demand.weights) <= 1 and not inputs.needs_simulation:
        return _refined(inputs, demand, demand.memory, most, progress)
    optimum = _refined(inputs, demand, demand.memory, most / 4, progress)
    return replace(optimum, simulated=estimate(optimum.policy, progress, inputs.pump.nominal, quick))


def _refined(
    inputs: TankControlInputs, demand: Demand, memory: float, most: float, progress: Progress
) -> ControlOptimum:
    earlier = None
    for index, grid in enumerate(_grids(inputs, demand, memory, most)):
        solution = solve_backward(grid, part(progress, *(share**2 / (share**2 + 2) for share in (index, index + 1))))
        optimum = ControlOptimum(Policy(solution), 0 if grid.exact else math.inf)
        if earlier:
            doubt = abs(optimum.risk - earlier.risk) / (_AGREED * max(optimum.risk, 100 * NEGLIGIBLE))
            if inputs.criterion.kind == "cost":
                doubt = max(doubt, abs(optimum.value - earlier.value) / (0.002 * optimum.value + 1e-12))
            optimum = replace(optimum, doubt=doubt)
        # Other distributions have corners, at which two grids can agree by chance. A third must then agree too.
        faint = inputs.steps * max(noise.on_edge for noise in set(demand.noises)) <= _FAINT * optimum.risk
        plain = grid.exact or (demand.noises[0].normal and (grid.smooth or faint))
        if optimum.doubt <= 1 and (plain or (grid.work > 1e6 and (memory or (earlier and earlier.doubt <= 1)))):
            break
        earlier = optimum
    return optimum


def _grids(inputs: TankControlInputs, demand: Demand, memory: float, most: float) -> Iterator[LevelGrid]:
    """Yield ever finer grids, for as long as they fit."""

    def fits(grid: LevelGrid, work: float) -> bool:
        return (
            grid.states * len(grid.holds) <= MOST_STATES
            and len(grid.surprises) <= 1_000
            and grid.cells <= MOST_CELLS
            and grid.work <= work
            and grid.states * len(grid.supplies(*grid.holds[0])[0]) <= _MOST_OPTIONS
        )

    if (cells := lattice_cells(inputs, demand)) and fits(
        grid := LevelGrid(inputs, demand, cells, 0, 0, exact=True), most
    ):
        yield grid
        return
    span, spreads = inputs.upper - inputs.lower, demand.sds[demand.sds > 0]
    wanted = span / spreads.min() * (1 if memory else 4) if len(spreads) else 1_000
    grid = LevelGrid(
        inputs, demand, int(np.clip(wanted + 1, _FEWEST_CELLS, MOST_CELLS / 4)), 0.6 if memory else 0.3, memory
    )
    while (
        not grid.smooth
        and grid.cells < 5 * wanted
        and fits(finer_grid := replace(grid, cells=int(1.3 * grid.cells)), 3e6)
    ):
        grid = finer_grid  # the best supply may lie within a fraction of a cell of a corner
    while not fits(grid, min(most, _MOST_WORK / 4)) and grid.cells > _FEWEST_CELLS:
        grid = replace(grid, cells=max(int(grid.cells / 1.15), _FEWEST_CELLS), fineness=min(1.15 * grid.fineness, 1))
    if not fits(grid, 2 * _MOST_WORK):
        raise InputError(
            "criterion.adjustments" if grid.budgets > 1 else "steps",
            tr(
                "This needs more than the limit of {most_states:,} states, or too long a search. Plan for fewer steps, "
                "check less often, or allow fewer adjustments.",
                most_states=MOST_STATES,
            ),
        )
    growths = (2, 1.7, 1.4) if grid.smooth else (1.7, 1.4)  # doubling would keep the same nodes near a corner
    while True:
        yield grid
        finer = (replace(grid, cells=int(grid.cells * k), fineness=grid.fineness / k) for k in growths)
        if not (next_grid := next((each for each in finer if fits(each, most)), None)):
            return
        grid = next_grid


def _never_binds(optimum: ControlOptimum) -> bool:
    """Return whether a supply that follows the forecast would meet its bounds too seldom to change the risk."""
    grid, first = optimum.solution.grid, optimum.solution.first
    demand, supply, noise = grid.demand, grid.inputs.pump, grid.demand.noises[0]
    if not supply.min < first.supply[-1, first.start] < supply.max:
        return grid.inputs.steps == 1
    # A later supply makes good the last error, and follows what all errors so far have done to the forecast.
    gains = demand.echo[1:] + np.eye(1, len(demand.echo) - 1)[0]
    margins = np.minimum(supply.max - demand.base[1:], demand.base[1:] - supply.min)
    scores = margins / (noise.sd * np.sqrt(np.cumsum(gains**2)) + 1e-300)
    if noise.normal:
        return bool(2 * special.ndtr(-scores).sum() <= 0.002 * max(optimum.risk, 1e-9))
    return bool(np.all(scores >= min(max(noise.high, -noise.low) / noise.sd + 1, 12)))
