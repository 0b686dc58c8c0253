"""The operator's table: at this check, at this level, set this supply."""

import math

import numpy as np

from ....core.document import Cell, Table
from ....core.language import tr
from ....core.text import counted, listed, nth_period, number, round_step
from ....core.units import Units
from .result import TankControlResult

MOST_CHECKS = 56
_ROWS = 20
_UNUSUAL = 1.5  # standard deviations


def operator_table(result: TankControlResult, units: Units) -> list[Table]:
    """Return a table for each case, with a row for each level, the highest first, and a column for each check."""
    grid, period = result.optimum.solution.grid, units.period
    inputs, weights, starts = result.inputs, grid.demand.weights, [start for start, _ in grid.holds[:MOST_CHECKS]]
    step = round_step(grid.span, _ROWS, (1, 2, 2.5, 5))
    levels = step * np.arange(math.floor(inputs.upper / step), math.ceil(inputs.lower / step) - 1, -1.0)
    if inputs.first_hour is None:
        checks = [nth_period(start + 1, period) for start in starts]
    else:
        checks = [
            tr("Day {day} {hour:02}:00", day=day, hour=hour)
            for day, hour in (divmod(inputs.first_hour + at + 24, 24) for at in starts)
        ]

    cases, usual = [("", 0.0)], None
    if len(weights):
        single = len(weights) == 1
        what, weight = (tr("the last {period}'s use", period=period), weights[0]) if single else (tr("the forecast"), 1)
        by = float(f"{_UNUSUAL * grid.demand.sds[0] * np.linalg.norm(grid.demand.echo[1:]) / abs(weight):.2g}")
        cases = [(tr("{what} as usual", what=what), 0)]
        cases += [
            (tr("{what} about {by} above usual", what=what, by=number(by)), by * weight),
            (tr("{what} about {by} below usual", what=what, by=number(by)), -by * weight),
        ]
        usual = [float(f"{use:.3g}") for use in np.append(grid.demand.recent[: int(single)], grid.demand.base)[starts]]
    sheets = []
    for left in range(grid.budgets - 1, max(grid.budgets - 21, -1), -1):
        for case, forecast in cases:
            parts = [
                case,
                tr("{adjustments} left", adjustments=counted(left, "adjustment")) if grid.budgets > 1 else "",
            ]
            supplies = np.array([result.optimum.policy.supply(at, levels, forecast, left) for at in range(len(starts))])
            rows: list[list[Cell]] = np.column_stack([levels, supplies.T]).tolist()
            title = (
                tr("Supply to set, with {case}", case=listed([*filter(None, parts)]))
                if any(parts)
                else tr("Supply to set")
            )
            sheets.append(
                Table(
                    title,
                    [tr("Level ({goods})", goods=units.goods), *checks],
                    [[tr("Usual use"), *usual], *rows] if usual else rows,
                )
            )
    return sheets
