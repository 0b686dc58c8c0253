"""The recursion one check at a time: for a student to step through."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.document import Chart, Derivation, Mark, Stage
from ...core.language import tr
from ...core.progress import Progress, part
from ...core.text import chance, counted, number
from .control.grid import LevelGrid
from .control.inputs import Cost, TankControlInputs
from .control.optimum import NEGLIGIBLE, optimise
from .control.recursion import Recursion
from .control.result import TankControlResult
from .limits import TankLimitsResult

_POINTS = 300


def control_derivation(solved: TankControlResult, units: Mapping[str, str], progress: Progress) -> Derivation:
    grid, notes = solved.optimum.solution.grid, []
    if len(grid.demand.weights):
        notes.append(tr("The curves are for a last demand that was as expected."))
    if grid.budgets > 1:
        notes.append(tr("The curves are for a budget of adjustments that is still whole."))
    return Derivation(len(grid.holds), _Steps(grid, units, progress).stage, " ".join(notes))


def limits_derivation(solved: TankLimitsResult, units: Mapping[str, str], progress: Progress) -> Derivation:
    """The same recursion, with one supply to choose from."""
    inputs = solved.inputs
    unsteered = {
        "lower": solved.lower,
        "upper": solved.upper,
        "initial_level": min(max(inputs.initial_level, solved.lower), solved.upper),
        "steps": inputs.steps,
        "supply": {"min": inputs.supply.mean, "max": inputs.supply.mean},
        "forecast": {"constant": inputs.demand.mean, "error_sd": inputs.sd},
    }
    grid = optimise(TankControlInputs.parse(unsteered), part(progress, 0, 0.6), quick=True).solution.grid
    steps = _Steps(grid, units, part(progress, 0.6, 1))

    def stage(done: int) -> Stage:
        words, (_, value, _) = steps.stage(done)
        return Stage(words, [value])

    return Derivation(inputs.steps, stage, tr("Nobody steers, so there is no minimum to take and no rule."))


class _Step(NamedTuple):
    tried: list[tuple[Floats, Floats]]
    """From the initial level: the adjustments and then the usual supply, each with what it leads to."""
    chosen: tuple[float, float]
    values: Floats
    supplies: Floats


class _Steps:
    def __init__(self, grid: LevelGrid, units: Mapping[str, str], progress: Progress) -> None:
        self._grid, self._units, self._steps = grid, units, list[_Step]()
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
            self._steps.append(_Step(tried, (rule[node], value[node]), value[kept].copy(), rule[kept].copy()))

    def stage(self, done: int) -> Stage:
        inputs, units, now, earlier = self._grid.inputs, self._units, self._steps[done], self._steps[done - 1]
        costed, (supply, value) = isinstance(inputs.criterion, Cost), now.chosen
        up = tr("Cost") if costed else tr("Weighted risk") if inputs.criterion.kind == "weighted" else tr("Risk")
        least, across = None if costed else NEGLIGIBLE, tr("Level ({goods})", **units)
        tried = [Mark("line", "", *now.tried[0])]
        tried += [Mark("points", tr("Doing nothing"), *each, "second") for each in now.tried[1:]]
        tried.append(Mark("points", tr("Best"), [supply], [value], "third"))

        def curves(own: Floats, before: Floats) -> list[Mark]:
            past = Mark("dashes", tr("One step earlier"), self._levels, before, "quiet")
            return [Mark("line", "", self._levels, own), *([past] if done else [])]

        words = tr(
            "With {periods} left, from a level of {level}: a supply of {supply} gives {value}.",
            periods=counted(inputs.steps - self._grid.holds[-1 - done][0], units["period"]),
            level=number(self._level, 3),
            supply=number(supply),
            value=tr("a cost of {cost}", cost=number(value)) if costed else tr("a risk of {risk}", risk=chance(value)),
        )
        charts = [
            Chart(tr("The minimum"), tr("Supply"), up, tried, least),
            Chart(tr("The value function"), across, up, curves(now.values, earlier.values), least),
            Chart(tr("The rule"), across, tr("Supply"), curves(now.supplies, earlier.supplies)),
        ]
        return Stage(words, charts)
