"""The operator's table: at this check, at this level, set this supply."""

import math
from collections.abc import Mapping

import numpy as np

from ...document import Cell, Table
from ...text import counted, number, round_step
from .result import TankControlResult

MOST_CHECKS = 56
_ROWS = 20
_UNUSUAL = 1.5  # standard deviations


def operator_table(result: TankControlResult, units: Mapping[str, str]) -> list[Table]:
    """A table for each case, with a row for each level, the highest first, and a column for each check."""
    grid, period = result.optimum.solution.grid, units["period"]
    inputs, weights, starts = result.inputs, grid.demand.weights, [start for start, _ in grid.holds[:MOST_CHECKS]]
    step = round_step(grid.span, _ROWS, (1, 2, 2.5, 5))
    levels = step * np.arange(math.floor(inputs.upper / step), math.ceil(inputs.lower / step) - 1, -1.0)
    if inputs.first_hour is None:
        checks = [f"{period.capitalize()} {start + 1}" for start in starts]
    else:
        checks = ["Day {} {:02}:00".format(*divmod(inputs.first_hour + start + 24, 24)) for start in starts]

    cases, usual = [("", 0.0)], None
    if len(weights):
        single = len(weights) == 1
        what, weight = (f"the last {period}'s use", weights[0]) if single else ("the forecast", 1)
        by = float(f"{_UNUSUAL * grid.demand.sds[0] * np.linalg.norm(grid.demand.echo[1:]) / abs(weight):.2g}")
        cases = [(f"{what} as usual", 0)]
        cases += [
            (f"{what} about {number(by)} {word} usual", sign * by * weight)
            for sign, word in ((1, "above"), (-1, "below"))
        ]
        usual = [float(f"{use:.3g}") for use in np.append(grid.demand.recent[: int(single)], grid.demand.base)[starts]]
    sheets = []
    for left in range(grid.budgets - 1, max(grid.budgets - 21, -1), -1):
        for case, forecast in cases:
            parts = [case, f"{counted(left, 'adjustment')} left" * (grid.budgets > 1)]
            supplies = np.array([result.optimum.policy.supply(at, levels, forecast, left) for at in range(len(starts))])
            rows: list[list[Cell]] = np.column_stack([levels, supplies.T]).tolist()
            title = f"Supply to set{', with' * any(parts)} {', '.join(filter(None, parts))}".strip()
            sheets.append(
                Table(title, [f"Level ({units['goods']})", *checks], [["Usual use", *usual], *rows] if usual else rows)
            )
    return sheets
