"""The recursion one check at a time: for a student to step through."""

from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.chart import Chart, Mark
from ....core.language import phrase, tr
from ....core.progress import Progress
from ....core.text import chance, counted, money, number
from ....core.units import Units
from ....core.view import Sheet, Steps, recursion_steps
from .grid import LevelGrid
from .inputs import Cost
from .optimum import NEGLIGIBLE
from .recursion import Recursion
from .result import TankControlResult

_POINTS = 300


def control_derivation(solved: TankControlResult, units: Units, progress: Progress) -> Steps:
    grid, notes = solved.optimum.solution.grid, []
    if len(grid.demand.weights):
        notes.append(tr("The curves are for a last demand that was as expected."))
    if grid.budgets > 1:
        notes.append(tr("The curves are for a budget of adjustments that is still whole."))
    return recursion_steps(len(grid.holds), Stages(grid, units, progress).stage, notes)


class _Check(NamedTuple):
    tried: list[tuple[Floats, Floats]]
    """From the initial level: the adjustments and then the usual supply, each with what it leads to."""
    chosen: tuple[float, float]
    values: Floats
    supplies: Floats


class Stages:
    """The stages of the recursion on a grid, from the last check backwards."""

    def __init__(self, grid: LevelGrid, units: Units, progress: Progress) -> None:
        self._grid, self._units, self._steps = grid, units, list[_Check]()
        kept, calm = slice(None, None, 1 + grid.cells // _POINTS), int(np.argmin(np.abs(grid.surprises)))
        self._levels, node = grid.levels[kept], int(grid.node(np.array(grid.inputs.initial_level)))
        self._level, recursion = grid.levels[node], Recursion(grid, progress)
        values = recursion.at_the_end()
        for start, end in reversed(grid.holds):
            options = recursion.options(values, start, end)
            tried = [(supplies, held[0, -1, :, calm, node].copy()) for supplies, _, held in options]
            if grid.budgets > 1:  # an adjustment leaves one fewer
                tried[0] = options[0][0], options[0][2][0, -2, :, calm, node].copy()
            tried[0] = tried[0][0], recursion.priced(tried[0][1], tried[0][0])
            supply, values = recursion.choose(options, start, end, grid.levels, grid.surprises)
            value, rule = values[0, -1, calm], supply[-1, calm]
            self._steps.append(_Check(tried, (rule[node], value[node]), value[kept].copy(), rule[kept].copy()))

    def stage(self, done: int) -> Sheet:
        inputs, units, now, earlier = self._grid.inputs, self._units, self._steps[done], self._steps[done - 1]
        costed, (supply, value) = isinstance(inputs.criterion, Cost), now.chosen
        y_label = tr("Cost") if costed else tr("Weighted risk") if inputs.criterion.kind == "weighted" else tr("Risk")
        least, x_label = None if costed else NEGLIGIBLE, units.fill(phrase("Level ({goods})"))
        tried = [Mark("line", "", *now.tried[0])]
        tried += [Mark("points", tr("Doing nothing"), *each, "second") for each in now.tried[1:]]
        tried.append(Mark("points", tr("Best"), [supply], [value], "third"))

        def curves(own: Floats, before: Floats) -> list[Mark]:
            past = Mark("dashes", tr("One step earlier"), self._levels, before, "quiet")
            return [Mark("line", "", self._levels, own), *([past] if done else [])]

        words = tr(
            "With {periods} left, from a level of {level}: a supply of {supply} gives {value}.",
            periods=counted(inputs.steps - self._grid.holds[-1 - done][0], units.period),
            level=number(self._level, 3),
            supply=number(supply),
            value=tr("a cost of {cost}", cost=money(value, units.money))
            if costed
            else tr("a risk of {risk}", risk=chance(value)),
        )
        charts = [
            Chart(tr("The minimum"), tr("Supply"), y_label, tried, least),
            Chart(tr("The value function"), x_label, y_label, curves(now.values, earlier.values), least),
            Chart(tr("The rule"), x_label, tr("Supply"), curves(now.supplies, earlier.supplies)),
        ]
        return Sheet(charts, text=words)
