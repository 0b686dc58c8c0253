"""The backward recursion, for every criterion: Odanaka's (2.12) and (3.5), a budget, and a cost.

    V(x) = the least, over the supplies y, of  price(y, Q(x, y)),

where Q is the mean of the next review's V, or of a breach, once y has been held until then. The plain risk and
the number of adjustments ride along under the same choices. Arrays have the axes
(quantity, adjustments left, [supply,] last demand, level), and quantity 0 is the one minimised.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress
from .aiming import best_aims
from .demand import Noise
from .grid import LevelGrid
from .inputs import Budget, Cost, Weighted
from .moves import ON_NODE, TIED, TIED_SHARE, Breach, Move, cubic, shifted, window
from .steady import is_steady, steady_backward

_CHUNK = 120_000  # numbers worked on at a time, so that they stay in the cache
_TINY = 1e-100  # stands for no risk, and keeps products clear of the slow numbers near 0
_FEW = 12  # supplies, which are quicker to try one by one
_SHOWN = 800  # cells at which the first review is read


class FirstReview(NamedTuple):
    """The solution at the first review, by adjustments left and level, after a demand that was as expected."""

    levels: Floats
    start: int
    """The node of the initial level."""
    supply: Floats
    value: Floats
    risk: Floats
    adjustments: Floats | None


@dataclass(frozen=True)
class Solution:
    grid: LevelGrid
    supplies: list[np.ndarray]
    """For each review: by adjustments left, last demand and level."""
    first: FirstReview


class _Choice(NamedTuple):
    supply: Floats
    values: Floats


def solve_backward(grid: LevelGrid, progress: Progress) -> Solution:
    recursion = Recursion(grid, progress)
    values = recursion.at_the_end()
    supplies, calm = list[np.ndarray](), int(np.argmin(np.abs(grid.surprises)))
    if is_steady(grid):
        risks, supplies = steady_backward(
            grid, recursion.move(grid.demand.noises[0]), values.ravel(), len(grid.holds) - 1, progress
        )
        values = risks.reshape(values.shape)
    for start, end in reversed(grid.holds[1 : len(grid.holds) - len(supplies)]):
        supply, values = recursion.review(values, start, end)
        supplies.append(supply.astype(np.float32 if grid.memory else float))
    options = recursion.options(values, *grid.holds[0])
    supply = recursion.choose(options, *grid.holds[0], grid.levels, grid.surprises).supply
    supplies.append(supply.astype(np.float32 if grid.memory else float))

    # The first review is read between the nodes, from the options, which are smooth where their least is not.
    initial = grid.inputs.initial_level
    levels = (
        grid.levels
        if grid.exact
        else np.union1d(np.linspace(grid.inputs.lower, grid.inputs.upper, _SHOWN + 1), [initial])
    )
    if options[0][1] and not grid.smooth:  # the supplies that were tried suit the nodes only
        supply, values = recursion.choose(options, *grid.holds[0], grid.levels, grid.surprises, blend=False)
        nodes = grid.node(levels)
        supply = steered(supply[:, calm : calm + 1, nodes], grid, 0, grid.levels[nodes] - levels)
        values = np.apply_along_axis(lambda row: np.interp(levels, grid.levels, row), -1, values[:, :, calm : calm + 1])
    else:
        options = [(each, free, _between(held[..., calm : calm + 1, :], grid, levels)) for each, free, held in options]
        supply, values = recursion.choose(options, *grid.holds[0], levels, np.zeros(1), blend=False)
    values = np.where(values < 1e20 * _TINY, 0, values)
    risk = np.clip(values[recursion.risk_place, :, 0], 0, 1)
    adjustments = values[-1, :, 0] if recursion.nominal is not None else None
    first = FirstReview(
        levels, int(np.argmin(np.abs(levels - initial))), supply[:, 0], values[0, :, 0], risk, adjustments
    )
    return Solution(grid, supplies[::-1], first)


def steered(supply: Floats, grid: LevelGrid, review: int, short: Floats) -> Floats:
    """A node's supply, for a level that is `short` of the node. A free one makes that good."""
    limits, (start, end) = grid.inputs.pump, grid.holds[review]
    if grid.exact or not grid.supplies(start, end)[1]:
        return supply
    settled = np.isclose(
        supply[..., None], [limits.min, limits.max, limits.min if limits.nominal is None else limits.nominal], 2e-7, 0
    ).any(axis=-1)
    return np.where(settled, supply, np.clip(supply + short / (end - start), limits.min, limits.max))


Option = tuple[Floats, bool, Floats]
"""Supplies, whether those between them are allowed too, and Q for each."""


class Recursion:
    def __init__(self, grid: LevelGrid, progress: Progress) -> None:
        self._grid, self._progress, self._inputs = grid, progress, grid.inputs
        criterion, self.nominal = grid.inputs.criterion, grid.inputs.pump.nominal
        self.breaches = [Breach(1)]
        if isinstance(criterion, Cost):
            self.breaches.insert(
                0, Breach(criterion.breach_cost, False, (criterion.shortage_cost, criterion.spill_cost))
            )
        elif isinstance(criterion, Weighted):
            self.breaches.append(Breach(1))
        self.risk_place = len(self.breaches) - 1
        if self.nominal is not None:
            self.breaches.append(Breach(0, ends=not isinstance(criterion, Cost)))
        self._moves: dict[Noise, Move] = {}

    def at_the_end(self) -> Floats:
        """The values after the last step.

        A table that is used again must not leave the level where the next round would start badly. So each level is
        charged what it would add over the first third of that round.
        """
        grid = self._grid
        last = values = np.full((len(self.breaches), grid.budgets, len(grid.surprises), grid.cells + 1), _TINY)
        if not grid.inputs.posted:
            return last
        for start, end in reversed(grid.holds[: 1 + len(grid.holds) // 3]):
            values = self.review(values, start, end).values
        ahead = values[0, -1]
        last[0] += (ahead - ahead.min()) / (max(1 - ahead.min(), 1e-9) if self.breaches[0].ends else 1)
        return last

    def review(self, values: Floats, start: int, end: int) -> _Choice:
        """The best supplies at the nodes, and their values, from the values at the next review."""
        grid = self._grid
        supplies, free = grid.supplies(start, end)
        if not (grid.aims and end == start + 1 and len(supplies) > _FEW and (free or grid.exact)):
            return self.choose(self.options(values, start, end), start, end, grid.levels, grid.surprises)
        self._progress(1 - end / grid.inputs.steps)
        noise = grid.demand.noises[start]
        base = grid.demand.base[start] + grid.anchor(noise)
        ends = np.array([supplies[0], supplies[-1], *([] if self.nominal is None else [self.nominal])])
        first, count = window((ends - base) / grid.step, grid.cells)
        expected = self.move(noise).expected(values[:, :, None], self.breaches, first, count)
        positions, nodes = (ends - base) / grid.step - first, np.arange(grid.cells + 1)
        held = shifted(expected, positions, len(nodes), grid.smooth)

        # The candidates are the two bounds, and the best of the supplies between them that aim at a node.
        low, high = math.ceil(positions[0] - ON_NODE), math.floor(positions[1] + ON_NODE)
        aims = expected[:, :, 0, 0, low : high + len(nodes)]
        aimed = grid.levels[0] + grid.step * (first + low + np.arange(aims.shape[-1])) + base - grid.demand.means[start]
        best = best_aims(aims[0], np.abs(aimed - (grid.levels[0] + grid.levels[-1]) / 2), high - low + 1)
        supply = np.clip(base + grid.step * (first + low + best - nodes), *ends[:2])[:, None]
        chosen = np.take_along_axis(aims, best[None], axis=-1)[:, :, None]
        for side in (0, 1):
            better = held[0, :, side] * (1 + TIED_SHARE) + TIED < chosen[0]
            supply, chosen = np.where(better, ends[side], supply), np.where(better, held[:, :, side], chosen)
        chosen[0] = self.priced(chosen[0], supply)
        adjusted = _Choice(supply, chosen)
        return adjusted if self.nominal is None else self._or_resting(adjusted, held[:, :, 2], free, blend=True)

    def options(self, values: Floats, start: int, end: int) -> list[Option]:
        """The adjustments, and then the nominal supply if there is one."""
        supplies, free = self._grid.supplies(start, end)
        if self.nominal is not None and not free and len(supplies) > 1:
            supplies = supplies[np.abs(supplies - self.nominal) > 1e-9 * self._grid.span]
        options = [(supplies, free, self._held(values, supplies, start, end))]
        if self.nominal is not None:
            nominal = np.array([self.nominal])
            options.append((nominal, False, self._held(values, nominal, start, end)))
        return options

    def choose(
        self, options: list[Option], start: int, end: int, levels: Floats, surprises: Floats, blend: bool = True
    ) -> _Choice:
        grid = self._grid
        count, middle = end - start, (self._inputs.lower + self._inputs.upper) / 2
        recalled = surprises[:, None] * sum(grid.memory**lag for lag in range(1, 1 + min(count, 200)))
        centring = (grid.demand.means[start:end].sum() + middle + recalled - levels) / count
        adjusted = self._best(*options[0], centring)
        return (
            adjusted
            if self.nominal is None
            else self._or_resting(adjusted, options[1][2][:, :, 0], options[0][1], blend)
        )

    def _or_resting(self, adjusted: _Choice, resting: Floats, free: bool, blend: bool) -> _Choice:
        """Return the better of the best adjustment and the nominal supply, whose values are `resting`."""
        grid, criterion = self._grid, self._inputs.criterion
        assert self.nominal is not None
        adjusted.values[-1] += np.abs(adjusted.supply - self.nominal) > 1e-9 * grid.span
        if isinstance(criterion, Budget) and criterion.adjustments < len(grid.holds):
            adjusted = _Choice(np.roll(adjusted.supply, 1, axis=0), np.roll(adjusted.values, 1, axis=1))
            adjusted.values[0, 0] = 2  # worse than any risk
        lead = adjusted.values[0] * (1 + 1e-9) + 1e-18 * (criterion.kind != "risk") - resting[0]
        values = np.where(lead >= 0, resting, adjusted.values)
        if blend and not grid.exact and (criterion.kind != "risk" or not free):
            # What rides along jumps where the choice changes, which is somewhere inside a cell.
            share = np.clip(0.5 + lead / (np.abs(np.gradient(lead, axis=-1)) + 1e-300).clip(1e-9 * np.abs(lead)), 0, 1)
            values[1:] = share * resting[1:] + (1 - share) * adjusted.values[1:]
        return _Choice(np.where(lead >= 0, self.nominal, adjusted.supply), values)

    def move(self, noise: Noise) -> Move:
        if noise not in self._moves:
            self._moves[noise] = Move(self._grid, noise)
        return self._moves[noise]

    def _held(self, values: Floats, supplies: Floats, start: int, end: int) -> Floats:
        grid = self._grid
        base = {step: grid.demand.base[step] + grid.anchor(grid.demand.noises[step]) for step in range(start, end)}

        def back(later: Floats, step: int, some: Floats) -> tuple[int, Floats]:
            first, count = window((some - base[step]) / grid.step, grid.cells)
            return first, self.move(grid.demand.noises[step]).expected(later, self.breaches, first, count)

        result = np.empty((*values.shape[:2], len(supplies), *values.shape[2:]))
        last = back(values[:, :, None], end - 1, supplies)
        size = max(_CHUNK // values.size, 1)
        for at in range(0, len(supplies), size):
            some, (first, expected) = supplies[at : at + size], last
            for step in reversed(range(start, end)):
                self._progress(1 - (end - (end - start) * at / len(supplies)) / grid.inputs.steps)
                held = shifted(expected, (some - base[step]) / grid.step - first, grid.cells + 1, grid.smooth)
                if step > start:
                    first, expected = back(held, step - 1, some)
            result[:, :, at : at + size] = held
        return result

    def priced(self, values: Floats, supply: Floats) -> Floats:
        """Return the values with the cost of adjusting to this supply."""
        inputs, criterion = self._inputs, self._inputs.criterion
        if self.nominal is None or not isinstance(criterion, Weighted | Cost):
            return values
        cost = inputs.adjustment_cost + inputs.adjustment_unit_cost * np.abs(supply - self.nominal)
        return (
            values + cost if isinstance(criterion, Cost) else values * np.exp(np.minimum(criterion.weight * cost, 200))
        )

    def _best(self, supplies: Floats, free: bool, held: Floats, centring: Floats) -> _Choice:
        """Return the best supply. Of equally good ones, it is the one that steers nearest the middle."""
        across = supplies[:, None, None]
        priced = self.priced(held[0], across)
        least = priced.min(axis=1, keepdims=True)
        tied = priced <= least * (1 + TIED_SHARE) + TIED
        index = np.where(tied, np.abs(across - centring), np.inf).argmin(axis=1)

        def at(positions: np.ndarray) -> Floats:
            return np.take_along_axis(held, positions[None, :, None], axis=2)[:, :, 0]

        supply, values = supplies[index], at(index)
        values[0] = self.priced(values[0], supply)
        if not (free and self._grid.smooth):
            return _Choice(supply, values)
        # A parabola through the logarithms finds the best between the supplies that were tried.
        middle, spacing = np.clip(index, 1, len(supplies) - 2), supplies[1] - supplies[0]
        three = np.maximum([at(middle + side) for side in (-1, 0, 1)], _TINY)
        left, centre, right = (np.log(self.priced(three[1 + side, 0], supplies[middle + side])) for side in (-1, 0, 1))
        offset = np.clip((left - right) / np.maximum(2 * (left - 2 * centre + right), 1e-12), -1, 1)
        left, centre, right = np.log(three)
        between = centre + offset * (right - left) / 2 + offset**2 * (left - 2 * centre + right) / 2
        between = np.clip(np.exp(np.minimum(between, 300)), 0.7 * three.min(axis=0), three.max(axis=0))
        finer = supplies[middle] + offset * spacing
        between[0] = self.priced(between[0], finer)
        better = between[0] < values[0] * (1 - TIED_SHARE) - TIED
        plain = (tied.sum(axis=1) > 2) & (np.abs(centring - supply) < spacing)
        supply = np.where(plain, np.clip(centring, supplies[0], supplies[-1]), supply)
        return _Choice(np.where(better, finer, supply), np.where(better, between, values))


def _between(values: Floats, grid: LevelGrid, levels: Floats) -> Floats:
    if grid.exact:
        return values
    positions = (levels - grid.levels[0]) / grid.step
    left = np.clip(np.floor(positions).astype(int), 1, grid.cells - 2)
    share = positions - left
    result = cubic(
        values[..., left - 1], values[..., left], values[..., left + 1], values[..., left + 2], share, grid.smooth
    )
    for outer, node in ((share < 0, 0), (share > 1, grid.cells - 1)):  # in the two end cells, a straight line
        part = positions[outer] - node
        result[..., outer] = values[..., [node]] * (1 - part) + values[..., [node + 1]] * part
    return result
