"""The control solver beside QuantEcon and on a week of hourly steps, and the hard inputs of Control and Limits."""

from importlib.util import find_spec
from typing import Any

import numpy as np

from .timing import Solver, measure, report

STEPS, SPAN, MEAN, SD, SUPPLIES = 168, 100, 100, 15, (90, 95, 100, 105, 110)
WEAK_PUMP = {
    "lower": 0, "upper": SPAN, "initial_level": SPAN / 2, "steps": STEPS,
    "demand": {"kind": "normal", "mean": MEAN, "sd": SD}, "supply": {"min": 90, "max": 110, "step": 5},
}  # fmt: skip
_DAY = [1330] * 8 + [1765] * 9 + [1330] * 7
WEEK = {
    "lower": 0, "upper": 6900, "initial_level": 3450, "steps": STEPS, "review_every": 12,
    "demand": [{"kind": "normal", "mean": mean, "sd": 150} for mean in _DAY],
    "supply": {"min": 1200, "max": 1800, "step": 50},
}  # fmt: skip
_CONSTANT = [mean - 0.9 * before for before, mean in zip(np.roll(_DAY, 1).tolist(), _DAY, strict=True)]
REMEMBERING = WEEK | {
    "demand": None,
    "forecast": {"weights": [0.9], "recent": [1330], "constant": _CONSTANT, "error_sd": 40},
}

_FREE = {"steps": STEPS, "supply": {"min": 0, "max": 200}, "criterion": {"kind": "risk"}, "adjustment_cost": 0}
_SKEWED = {"demand": {"kind": "exponential", "mean": 20}, "economics": None}
HARD: dict[str, dict[str, dict[str, Any]]] = {
    "tank_control": {
        "a free supply, exponential demand": _SKEWED | {"supply": {"min": 0, "max": 200, "nominal": 20}},
        "the same for the least risk, 168 steps": _SKEWED | _FREE,
        "with uniform demand": _SKEWED | _FREE | {"demand": {"kind": "uniform", "low": 20, "high": 140.5}},
        "exponential, a check every 2 of 50 steps": _SKEWED | _FREE | {"steps": 50, "review_every": 2},
    },
    "tank_limits": {
        f"5,000 steps, a drift of {drift}": {"steps": 5_000, "supply": {"mean": 80 + drift, "sd": 5}}
        for drift in (0, 0.1, 3)
    },
}


def changed_example(model: str, changes: dict[str, Any], draft: bool) -> Solver:
    """A tab's example with other inputs: its first answer, or its last."""
    from engine.core.progress import silent
    from engine.project.examples import examples_of

    example = examples_of(model)[0]
    declared, inputs = example.declared, example.edited(inputs=example.values | changes).parse()
    solve = (draft and declared.draft) or declared.solve
    return lambda: float(solve(inputs, silent).figures(example.unit_names)[0].value)


def ours(raw: dict[str, Any], quick: bool = False) -> Solver:
    from engine import TankControlInputs, solve_tank_control

    return lambda: solve_tank_control(TankControlInputs.parse(raw), quick=quick).breach_probability


def ours_on_a_grid(cells: int) -> Solver:
    from engine import TankControlInputs
    from engine.core.progress import silent
    from engine.models.tank.control.demand import Demand
    from engine.models.tank.control.grid import LevelGrid
    from engine.models.tank.control.recursion import solve_backward

    def solve() -> float:
        inputs = TankControlInputs.parse(WEAK_PUMP)
        first = solve_backward(LevelGrid(inputs, Demand(inputs), cells, 0.1, 0), silent).first
        return float(first.risk[0, first.start])

    return solve


def quantecon(cells: int) -> Solver:
    """A state for each cell and one for a breach. Building is included."""
    from quantecon.markov import DiscreteDP, backward_induction
    from scipy import special

    def solve() -> float:
        edges = np.linspace(0, SPAN, cells + 1)
        aimed = (edges[:-1, None] + edges[1:, None]) / 2 + SUPPLIES - MEAN
        moves = np.zeros((cells + 1, len(SUPPLIES), cells + 1))
        moves[:-1, :, :-1] = np.diff(special.ndtr((edges - aimed[..., None]) / SD))
        moves[:, :, -1] = 1 - moves.sum(axis=2)
        problem = DiscreteDP(np.zeros(moves.shape[:2]), moves, 1)
        return -float(backward_induction(problem, STEPS, -np.eye(cells + 1)[-1])[0][0, cells // 2])

    return solve


def main() -> None:
    base = measure(ours, 9, WEAK_PUMP)
    report("Stockwright, a weak pump, its own grids", base, base)
    for cells in (100, 400, 800, 2_000):
        same = measure(ours_on_a_grid, 9, cells)
        report(f"Stockwright, {cells:,} cells", same, same)
        if find_spec("quantecon"):
            report("  QuantEcon", measure(quantecon, 9 if cells < 500 else 3, cells), same)
    base = measure(ours, 9, WEEK)
    report("A week, two checks a day", base, base)
    report("  with a one-lag forecast, first answer", measure(ours, 3, REMEMBERING, True), base)
    report("  with a one-lag forecast, refined", measure(ours, 1, REMEMBERING), base)
    for model, cases in HARD.items():
        base = measure(changed_example, 5, model, {}, False)
        report(f"The example of {model}", base, base)
        report("  its first answer", measure(changed_example, 5, model, {}, True), base)
        for name, changes in cases.items():
            report(f"  {name}", measure(changed_example, 2, model, changes, False), base)
            report("    its first answer", measure(changed_example, 3, model, changes, True), base)
