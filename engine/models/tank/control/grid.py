"""The levels, the remembered demands and the supplies that are compared."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

import numpy as np

from ....core.arrays import Floats
from ....core.text import round_step
from .demand import Demand, Noise
from .inputs import Budget, TankControlInputs

MOST_CELLS = 20_000
TABLE_WIDTH = 28  # checks side by side on a page; with more, the table is folded and has fewer rows
_ROWS = 20
_MOST_SUPPLIES = 3_000
_LATTICE_CELLS = 400  # at least, so that the levels between those that demand can reach are seen too
_MEMORY_REACH = 6.5  # standard deviations of the last demand


@dataclass(frozen=True)
class LevelGrid:
    inputs: TankControlInputs
    demand: Demand
    cells: int
    """Between the limits."""
    fineness: float
    """The spacing of the supplies that are tried, in standard deviations of the level at the next check."""
    memory: float
    """0 if the last demand is no part of the state."""
    exact: bool = False
    """Whether every move ends on a node."""

    @property
    def span(self) -> float:
        return self.inputs.upper - self.inputs.lower

    @property
    def step(self) -> float:
        return self.span / self.cells

    @cached_property
    def levels(self) -> Floats:
        return np.linspace(self.inputs.lower, self.inputs.upper, self.cells + 1)

    @cached_property
    def table_levels(self) -> Floats:
        """The round levels that are the rows of the operator's table, the lowest first."""
        step = round_step(self.span, _ROWS if len(self.holds) <= TABLE_WIDTH else _ROWS * 2 // 3, (1, 2, 2.5, 4, 5))
        first, last = math.ceil(self.inputs.lower / step - 1e-9), math.floor(self.inputs.upper / step + 1e-9)
        return step * np.arange(first, last + 1.0)

    @cached_property
    def surprises(self) -> Floats:
        """How far the last demand may have been above its base."""
        if not self.memory:
            return np.zeros(1)
        noise, inputs = self.demand.noises[0], self.inputs
        growth = math.sqrt(np.sum(np.minimum(self.memory**2, 4) ** np.arange(min(inputs.steps, 200))))
        reach = noise.sd * _MEMORY_REACH * growth
        tails = [0, 0] if noise.normal else np.minimum([-noise.low, noise.high], 12 * noise.sd) - 4 * noise.sd
        beyond_help = 2 * self.span + inputs.pump.max - inputs.pump.min + 12 * noise.sd
        below, above = (math.ceil(min(reach + max(tail, 0), beyond_help) / self.step) + 1 for tail in tails)
        return self.step * np.arange(-below, above + 1.0)

    @cached_property
    def smooth(self) -> bool:
        """Whether a curve through three values may be trusted to dip below them."""
        return not any(noise.has_edge_within(self.span) for noise in set(self.demand.noises))

    @cached_property
    def aims(self) -> bool:
        """Whether, at a check that lasts one step, a supply may aim at any node and costs the same whichever it is."""
        priced = self.inputs.adjustment_unit_cost and self.inputs.criterion.kind in ("weighted", "cost")
        return (self.exact or not self.smooth) and not (self.memory or priced or self.inputs.pump.step)

    def node(self, level: Floats) -> np.ndarray:
        """Return the node nearest each level.

        Where no demand at all is likely, the next above: a lower one's supply might just spill.
        """
        index = (level - self.inputs.lower) / self.step
        whole = np.ceil(index - 1e-6) if self._often_idle else np.rint(index)
        return np.asarray(np.clip(whole, 0, self.cells).astype(int))

    @cached_property
    def _often_idle(self) -> bool:
        return any(noise.normal and noise.on_edge > 1e-3 for noise in set(self.demand.noises))

    def anchor(self, noise: Noise) -> float:
        """The demand from which cells are counted, so that the corner that an edge makes lies on a node."""
        return noise.low - 1e-5 * self.step if not (self.smooth or self.exact or self.memory) else 0.0

    @cached_property
    def holds(self) -> list[tuple[int, int]]:
        """The step at which each review comes, with that of the next."""
        return list(pairwise([*self.inputs.checks, self.inputs.steps]))

    @property
    def budgets(self) -> int:
        """How many values the number of adjustments left can take."""
        criterion = self.inputs.criterion
        return (
            1 + criterion.adjustments
            if isinstance(criterion, Budget) and criterion.adjustments < len(self.holds)
            else 1
        )

    @property
    def states(self) -> int:
        return self.budgets * len(self.surprises) * (self.cells + 1)

    @cached_property
    def work(self) -> float:
        """A rough count of the operations that a solve on this grid takes."""
        sample = self.holds[:: 1 + len(self.holds) // 20]
        supplies = np.mean([len(self.supplies(*hold)[0]) for hold in sample])
        widest = max(min(noise.high - noise.low, 25 * noise.sd) for noise in set(self.demand.noises))
        width = len(self.surprises) if self.memory else widest / self.step + 32
        sums = (self.inputs.steps - len(self.holds)) * supplies + 3 * len(self.holds)
        speed = 2.5 if self.memory else 1  # long rows of numbers go faster
        return float(self.states * (self.inputs.steps * supplies + sums * width / 100) / speed)

    def supplies(self, start: int, end: int) -> tuple[Floats, bool]:
        """Return the supplies worth trying at a review, and whether any between them may be set too."""
        key = self.demand.means[start:end].tobytes(), self.demand.sds[start:end].tobytes()
        if key not in self._known_supplies:
            self._known_supplies[key] = self._supplies(start, end)
        return self._known_supplies[key]

    @cached_property
    def _known_supplies(self) -> dict[tuple[bytes, bytes], tuple[Floats, bool]]:
        return {}

    def _supplies(self, start: int, end: int) -> tuple[Floats, bool]:
        supply, count = self.inputs.pump, end - start
        spread, mean = self.demand.spread(start, end), float(self.demand.means[start:end].mean())
        recalled = float(np.abs(self.surprises).max() * min(abs(self.memory), 1))
        reach = (self.span + 6 * spread) / count + recalled
        if self.inputs.criterion.kind == "cost":  # a breach is survived, so any one step may be the one to serve
            reach += float(np.ptp(self.demand.means[start:end]))
        low, high = np.clip([mean - reach, mean + reach], supply.min, supply.max).tolist()
        spacing = max(self.fineness * max(spread, self.step) / count, (high - low) / _MOST_SUPPLIES)
        spacing = spacing if self.smooth or self.memory else max(self.step / count, (high - low) / _MOST_SUPPLIES)
        if self.exact and not supply.step:
            return low + self.step * _whole_steps(low, supply.min, high, self.step), False
        if supply.step and (self.exact or supply.step > spacing / 6):
            top = supply.min + supply.step * math.floor((supply.max - supply.min) / supply.step + 1e-9)
            wider = np.clip([low - supply.step, high + supply.step], supply.min, top).tolist()
            return wider[0] + supply.step * _whole_steps(wider[0], supply.min, wider[1], supply.step), False
        if high - low < 1e-9 * self.span:
            return np.array([low]), False
        if not (self.smooth or self.memory):
            spacing = self.step / count * math.ceil(spacing * count / self.step - 1e-9)
            origin = self.demand.base[start] + self.anchor(self.demand.noises[start])
            return np.unique(
                np.clip([low, *(low + spacing * _whole_steps(low, origin, high, spacing)), high], low, high)
            ), True
        return np.linspace(low, high, max(math.ceil((high - low) / spacing), 2) + 1), True


def lattice_cells(inputs: TankControlInputs, demand: Demand) -> int | None:
    """Return a number of cells at which every move of a discrete demand ends on a node, if a fair one exists."""
    supply, span = inputs.pump, inputs.upper - inputs.lower
    amounts = {span, inputs.initial_level - inputs.lower, supply.min, supply.step or supply.max, supply.nominal or 0}
    for noise in set(demand.noises):
        if (corners := noise.corners) is None or len(demand.weights):
            return None
        amounts |= {*corners}
    cells = 1
    for amount in amounts | {*demand.base.tolist()}:
        share = Fraction(amount / span).limit_denominator(MOST_CELLS)
        cells = math.lcm(cells, share.denominator)
        if abs(share - amount / span) > 1e-11 or cells > MOST_CELLS:
            return None
    # A free supply can put the level between the values of demand, which lets one more of them fit.
    finer = 1 if supply.step else 2 * int(np.diff([*inputs.checks, inputs.steps]).max())
    cells *= finer if cells * finer <= MOST_CELLS else 1
    return cells * math.ceil(_LATTICE_CELLS / cells)


def _whole_steps(low: float, origin: float, high: float, step: float) -> Floats:
    """Return the points from `low` to `high` that are whole steps from `origin`, counted from `low`."""
    offset = (low - origin) / step
    first = math.ceil(offset - 1e-6)
    return np.arange(first, max(math.floor((high - origin) / step + 1e-6), first) + 1.0) - offset
