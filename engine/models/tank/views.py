"""The tank results for a report or a comparison, and what each plan comes to under other inputs."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.document import Cell, Chart, Mark, Share, Table, View
from ...core.language import phrase, tr
from ...core.progress import Progress
from ...core.text import capital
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

_SOURCE = phrase("The model is from T. Odanaka, “On Hamaker's inventory problem”.")
_BREACH = phrase("A breach is a level at or beyond a limit, at the end of a step.")


def sizing_view(result: TankSizingResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    run, goods = result.replay, units["goods"]
    figures: dict[str, float | None] = {
        tr("Capacity"): result.capacity,
        tr("With Hamaker's double check"): result.hamaker_double.capacity,
        tr("With Hamaker's single check"): result.hamaker_single.capacity,
        tr("With a constant supply"): result.constant.capacity,
        tr("Daily swing"): result.daily_swing,
        tr("Changes of supply"): run.supply_changes,
    }
    start, day = run.use.time(int(run.checks[0])), run.use.mean_day
    charts = [
        Chart(
            tr("The level"),
            tr("Days from {start:%Y-%m-%d}", start=start),
            tr("Excess ({goods})", goods=goods),
            [Mark("line", "", np.arange(len(run.excess)) / 24, run.excess)],
        ),
        Chart(
            tr("The mean day"),
            tr("Hour of the day"),
            tr("{goods} an hour", goods=goods),
            [Mark("line", "", np.arange(25).repeat(2)[1:-1], day.repeat(2))],
        ),
    ]
    excess = run.excess[run.checks - run.checks[0]].tolist()
    times = (f"{run.use.time(hour):%Y-%m-%d %H:%M}" for hour in run.checks.tolist())
    rows: list[Sequence[Cell]] = list(zip(times, excess, run.settings.tolist(), strict=True))
    assumptions = [
        tr("The use to come is like the use in the readings. No margin is added."),
        tr("The pump can give any supply."),
        tr(_SOURCE),
    ]
    tables = [Table(tr("The checks"), [tr("Time"), tr("Excess"), tr("Supply set")], rows)]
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
        tr("Chance of a breach"): Share(1 - result.stay_probability),
        tr("Lower limit"): result.lower,
        tr("Upper limit"): result.upper,
        tr("Between the limits"): result.upper - result.lower,
        tr("Chance of none, by the paper"): Share(result.paper_stay_probability),
    }
    steps = result.inputs.steps
    marks = [
        Mark(
            "line", tr("Limits"), [0, steps, 0, 0, steps], [result.lower] * 2 + [np.nan] + [result.upper] * 2, "second"
        )
    ]
    marks += [
        Mark("line", "" if at else tr("Sample paths"), range(steps + 1), path)
        for at, path in enumerate(sample_paths(result.inputs, 8))
    ]
    charts = [
        Chart(tr("The level"), tr("{periods} from now", periods=capital(units["periods"])), units["goods"], marks)
    ]
    return View(
        figures, charts, [], [tr("Steps are normal and independent, and nobody steers."), tr(_BREACH), tr(_SOURCE)]
    )


def limits_kept(result: TankLimitsResult, inputs: TankLimitsInputs, progress: Progress) -> float:
    return Share(stay_and_breach(inputs, result.lower, result.upper, progress)[1])


def control_view(result: TankControlResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    first, level = result.optimum.solution.first, tr("Level ({goods})", goods=units["goods"])
    figures: dict[str, float | None] = (
        {} if result.expected_cost is None else {tr("Expected cost"): result.expected_cost}
    )
    figures |= {
        tr("Risk of a breach"): Share(result.breach_probability),
        tr("First supply"): result.first_supply,
    }
    if result.inputs.supply.nominal is not None:
        figures[tr("Adjustments expected")] = result.expected_adjustments
    if band := result.keep_between:
        figures |= {tr("Do nothing from"): band[0], tr("Do nothing up to"): band[1]}
    if result.economics:
        figures[tr("Cheapest size")] = result.economics.best_size
    charts = [
        Chart(
            tr("Risk against the starting level"),
            level,
            tr("Risk"),
            [Mark("line", "", first.levels, first.risk[-1])],
            NEGLIGIBLE,
        ),
        Chart(tr("Supply at the first check"), level, tr("Supply"), [Mark("line", "", first.levels, first.supply[-1])]),
    ]
    if result.inputs.forecast:
        errors = tr("Errors of the forecast are independent from step to step.")
    else:
        errors = tr("Demand is independent from step to step.")
    assumptions = [errors, tr("A new supply takes effect at once."), tr(_BREACH), tr(_SOURCE)]
    return View(figures, charts, operator_table(result, units)[:3], assumptions)


def control_kept(result: TankControlResult, inputs: TankControlInputs, progress: Progress) -> float:
    """By seeded simulation."""
    seen = estimate(result.optimum.policy.in_tank(inputs), progress, inputs.supply.nominal)
    return seen.cost if inputs.criterion.kind == "cost" else Share(seen.risk)
