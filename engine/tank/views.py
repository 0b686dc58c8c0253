"""The tank results for a report or a comparison, and what each plan comes to under other inputs."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..document import Cell, Chart, Mark, Share, Table, View
from ..progress import Progress
from .control.inputs import TankControlInputs
from .control.optimum import NEGLIGIBLE
from .control.policy import estimate
from .control.result import TankControlResult
from .control.table import operator_table
from .limits import TankLimitsInputs, TankLimitsResult, sample_paths, stay_and_breach
from .sizing.inputs import TankSizingInputs
from .sizing.recommend import Forecaster
from .sizing.replay import Pump
from .sizing.solver import TankSizingResult, solve_tank_sizing

_SOURCE = "The model is from T. Odanaka, “On Hamaker's inventory problem”."
_BREACH = "A breach is a level at or beyond a limit, at the end of a step."


def sizing_view(result: TankSizingResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    run, goods = result.replay, units["goods"]
    figures: dict[str, float | None] = {
        "Capacity": result.capacity,
        "With Hamaker's double check": result.hamaker_double.capacity,
        "With Hamaker's single check": result.hamaker_single.capacity,
        "With a constant supply": result.constant.capacity,
        "Daily swing": result.daily_swing,
        "Changes of supply": run.supply_changes,
    }
    start, day = run.use.time(int(run.checks[0])), run.use.mean_day
    charts = [
        Chart(
            "The level",
            f"Days from {start:%Y-%m-%d}",
            f"Excess ({goods})",
            [Mark("line", "", np.arange(len(run.excess)) / 24, run.excess)],
        ),
        Chart(
            "The mean day",
            "Hour of the day",
            f"{goods} an hour",
            [Mark("line", "", np.arange(25).repeat(2)[1:-1], day.repeat(2))],
        ),
    ]
    excess = run.excess[run.checks - run.checks[0]].tolist()
    times = (f"{run.use.time(hour):%Y-%m-%d %H:%M}" for hour in run.checks.tolist())
    rows: list[Sequence[Cell]] = list(zip(times, excess, run.settings.tolist(), strict=True))
    assumptions = [
        "The use to come is like the use in the readings. No margin is added.",
        "The pump can give any supply.",
        _SOURCE,
    ]
    tables = [Table("The checks", ["Time", "Excess", "Supply set"], rows)]
    return View(figures, charts, tables, assumptions, result.rule.in_words() if result.rule else "")


def sizing_kept(result: TankSizingResult, inputs: TankSizingInputs, progress: Progress) -> float:
    if not result.rule:
        return solve_tank_sizing(inputs, progress).capacity
    return (
        Forecaster(inputs.history.filled())
        .run(result.rule, int(result.replay.checks[0]), Pump(inputs.supply_step))
        .capacity
    )


def limits_view(result: TankLimitsResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    figures: dict[str, float | None] = {
        "Chance of a breach": Share(1 - result.stay_probability),
        "Lower limit": result.lower,
        "Upper limit": result.upper,
        "Between the limits": result.upper - result.lower,
        "Chance of none, by the paper": Share(result.paper_stay_probability),
    }
    steps = result.inputs.steps
    marks = [
        Mark("line", "Limits", [0, steps, 0, 0, steps], [result.lower] * 2 + [np.nan] + [result.upper] * 2, "second")
    ]
    marks += [
        Mark("line", "Sample paths" * (not at), range(steps + 1), path)
        for at, path in enumerate(sample_paths(result.inputs, 8))
    ]
    charts = [Chart("The level", f"{units['periods'].capitalize()} from now", units["goods"], marks)]
    return View(figures, charts, [], ["Steps are normal and independent, and nobody steers.", _BREACH, _SOURCE])


def limits_kept(result: TankLimitsResult, inputs: TankLimitsInputs, progress: Progress) -> float:
    return Share(stay_and_breach(inputs, result.lower, result.upper, progress)[1])


def control_view(result: TankControlResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    first, level = result.optimum.solution.first, f"Level ({units['goods']})"
    figures: dict[str, float | None] = {} if result.expected_cost is None else {"Expected cost": result.expected_cost}
    figures |= {
        "Risk of a breach": Share(result.breach_probability),
        "First supply": result.first_supply,
    }
    if result.inputs.supply.nominal is not None:
        figures["Adjustments expected"] = result.expected_adjustments
    if band := result.keep_between:
        figures |= {"Do nothing from": band[0], "Do nothing up to": band[1]}
    if result.economics:
        figures["Cheapest size"] = result.economics.best_size
    charts = [
        Chart(
            "Risk against the starting level",
            level,
            "Risk",
            [Mark("line", "", first.levels, first.risk[-1])],
            NEGLIGIBLE,
        ),
        Chart("Supply at the first check", level, "Supply", [Mark("line", "", first.levels, first.supply[-1])]),
    ]
    errors = "Errors of the forecast are" if result.inputs.forecast else "Demand is"
    assumptions = [f"{errors} independent from step to step. A new supply takes effect at once.", _BREACH, _SOURCE]
    return View(figures, charts, operator_table(result, units)[:3], assumptions)


def control_kept(result: TankControlResult, inputs: TankControlInputs, progress: Progress) -> float:
    """By seeded simulation."""
    seen = estimate(result.optimum.policy.in_tank(inputs), progress, inputs.supply.nominal)
    return seen.cost if inputs.criterion.kind == "cost" else Share(seen.risk)
