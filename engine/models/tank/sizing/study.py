"""A result, with what the Size tab draws around it, and the way on to Control."""

import math
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.language import tr
from ....core.progress import Progress, part, silent
from ....core.text import counted, number
from ....data.series import Series
from ....demand.history import Calendar
from ..control.fitting import fit_readings
from ..readings import DAY, WEEK, Readings, hourly
from .inputs import TankSizingInputs
from .recommend import Forecaster, Rule
from .replay import Pump, evenly, hamaker
from .solver import DOUBLE_CHECK, LEAST_TRAINING, TankSizingResult, given_rule, solve_tank_sizing

CHECK_COUNTS = (1, 2, 3, 4, 6, 8, 12, 24)
BREACH_SHARES = np.array([0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05])


class Meter(NamedTuple):
    """Imported readings, by the hour."""

    name: str
    per: str
    amounts: Floats
    summary: str
    warnings: list[str]
    readings: Readings
    replay_from: datetime | None
    """A fair place to split them: after a year, or else half-way."""


def learn_meter(calendar: Calendar, series: Series) -> Meter:
    readings = hourly(series)
    use = readings.filled()
    count = len(use.values)
    summary = tr(
        "{hours} from {start:%Y-%m-%d}, with a mean use of {mean} an hour.",
        hours=counted(count, "hour"),
        start=use.start,
        mean=number(use.values.mean()),
    )
    split = use.time(min(count // 2, 365 * DAY)).replace(hour=0)
    fair = split if use.hour_of(split) >= LEAST_TRAINING else None
    return Meter(series.name, "hour", np.array(readings.values, dtype=float), summary, use.notes, readings, fair)


@dataclass(frozen=True)
class Study:
    result: TankSizingResult
    by_checks: list[float]
    """The capacity for each of `CHECK_COUNTS`: the same rule, at even hours from its first."""
    hamaker_by_checks: list[float]
    by_breaches: list[float]
    """The capacity if each of `BREACH_SHARES` of the hours may lie outside it."""


def study(inputs: TankSizingInputs, progress: Progress = silent) -> Study:
    result = solve_tank_sizing(inputs, part(progress, 0, 0.8))
    use, start, rule = result.replay.use, int(result.replay.checks[0]), result.rule
    forecaster, own, rival = Forecaster(use), [], []
    for count in CHECK_COUNTS:
        progress(0.8 + count / 120)
        hours = result.check_hours if count == len(result.check_hours) else evenly(count, result.check_hours[0])
        if rule:
            run = forecaster.run(Rule(hours, rule.weekly, rule.follow, rule.gain), start, Pump(inputs.supply_step))
        else:
            run = given_rule(inputs, use, hours, start)
        own.append(run.capacity)
        rival.append(hamaker(use, evenly(count, 8 * (count == 1)), start).capacity)
    levels = np.sort(result.replay.excess)
    outside = (BREACH_SHARES * len(levels)).astype(int).tolist()
    return Study(
        result, own, rival, [float((levels[len(levels) - out - 1 :] - levels[: out + 1]).min()) for out in outside]
    )


def control_inputs(result: TankSizingResult, progress: Progress = silent) -> tuple[dict[str, Any], str]:
    """This tank for a week, with demand fitted to the same readings; and how it was fitted."""
    fit = fit_readings(result.inputs.history, result.check_hours[0])
    run, count = result.replay, len(result.check_hours)
    upper = float(f"{max(result.capacity, 1e-3 * fit.mean, 1e-6):.3g}")
    spread = max(np.ptp(run.settings), 1e-3 * fit.mean, 1e-6)
    step = result.inputs.supply_step or 10.0 ** math.floor(math.log10(spread / 12))
    step *= next(k for k in (1, 2, 5, 10, math.ceil(spread / step / 60)) if spread <= 60 * k * step)
    low, high = math.floor(run.settings.min() / step), math.ceil(max(run.settings.max(), fit.peak) / step)
    supply = {name: float(f"{step * steps:.9g}") for name, steps in (("min", low), ("max", high), ("step", 1))}
    tank = {"lower": 0, "upper": upper, "initial_level": upper / 2, "steps": WEEK, "review_every": DAY // count}
    even = len(set(np.diff(result.check_hours, append=result.check_hours[0] + DAY))) == 1
    summary = fit.summary if even else f"{fit.summary} {tr('Here the checks are evenly spaced.')}"
    return tank | {"supply": supply} | fit.inputs, summary


class FittedTank(NamedTuple):
    name: str
    per: str
    amounts: Floats
    summary: str
    warnings: list[str]
    inputs: dict[str, Any]


def learn_tank(calendar: Calendar, series: Series) -> FittedTank:
    """For Control: a tank as Hamaker's double check would size it, and a model of these readings."""
    meter = learn_meter(calendar, series)
    sized = solve_tank_sizing(TankSizingInputs.parse({"history": meter.readings, "check_hours": DOUBLE_CHECK}))
    inputs, summary = control_inputs(sized)
    return FittedTank(meter.name, meter.per, meter.amounts, summary, meter.warnings, inputs)
