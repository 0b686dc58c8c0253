"""From a meter's readings to the inputs of the sizing model, and on from its result to those of the control model."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....core.errors import InputError
from ....core.fields import RawInputs
from ....core.language import tr
from ....core.model import Fitted
from ....core.progress import Progress, silent
from ....core.text import counted, in_unit, number, round_step
from ....data.flows import likely_flow
from ....data.series import Series
from ....demand.history import Calendar
from ..control.fitting import DemandFit, fit_readings
from ..control.inputs import TankControlInputs
from ..control.solver import solve_tank_control
from ..flows import FLOW_SCALES, LITRES_A_SECOND
from ..readings import DAY, WEEK, hourly
from .inputs import FLOW_KEYS, USUAL_RISK, TankSizingInputs
from .result import TankSizingResult
from .solver import DOUBLE_CHECK, LEAST_DESIGN, LEAST_TRAINING, solve_tank_sizing

_TANK = {"lower", "upper", "initial_level", "steps", "supply"}
_SETTINGS = 100  # at most, of a pump whose step is not given
_FITTED = ("demand", "forecast", "readings", "first_hour", "first_day")


def fit_sizing(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    """Unless the user has a rule, ask for one that is chosen on the first year, or else on the first half."""
    readings = hourly(series)
    use, inputs = readings.filled(), {**own, "history": readings.as_json()}
    if likely_flow(series) == "l/s" and not own.keys() & {*FLOW_KEYS, "flow_unit"}:
        inputs["flow_unit"] = "l/s"
    mean = tr("{mean} an hour", mean=number(use.values.mean()))
    if inputs.get("flow_unit") == "l/s":
        mean = in_unit(use.values.mean() / FLOW_SCALES["l/s"], tr(LITRES_A_SECOND))
    summary = tr(
        "{hours} from {start:%Y-%m-%d}, with a mean use of {mean}.",
        hours=counted(len(use.values), "hour"),
        start=use.start,
        mean=mean,
    )
    split, recommend = use.time(min(len(use.values) // 2, 365 * DAY)).replace(hour=0), inputs.pop("recommend", None)
    if "check_hours" not in inputs and use.hour_of(split) >= LEAST_TRAINING:
        asked = {"checks_per_day": 2, "week_risk": USUAL_RISK} | (recommend if isinstance(recommend, dict) else {})
        if use.hour_of(split) < LEAST_DESIGN:
            del asked["week_risk"]
        inputs["recommend"] = asked | {"replay_from": f"{split:%Y-%m-%d}"}
    else:
        inputs.setdefault("check_hours", list(DOUBLE_CHECK))
    return Fitted(inputs, "hour", summary, np.array(readings.values, dtype=float), use.notes)


def fit_control(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    """Fit demand for the user's own tank or, failing that, for one as Hamaker's double check would size it."""
    tank = {key: value for key, value in own.items() if own.keys() >= _TANK and key not in _FITTED}
    meter = fit_sizing(calendar, series, {"check_hours": _check_hours(tank)})
    sized = solve_tank_sizing(TankSizingInputs.parse(meter.inputs))
    if not tank:
        fitted = control_inputs(sized)
        return replace(meter, inputs=fitted.inputs, summary=fitted.summary)
    fit = fit_readings(sized.inputs.readings, sized.check_hours)
    demand = {key: value for key, value in fit.inputs.items() if key in _FITTED}
    return replace(meter, inputs=demand | tank, summary=fit.summary)


def _check_hours(tank: RawInputs) -> list[int]:
    """Return the hours at which a tank is checked, from inputs that may hold anything."""
    hours, every = tank.get("check_hours"), tank.get("review_every", 1 if tank else 0)
    if isinstance(hours, list) and hours and all(hour in range(DAY) for hour in hours):
        return sorted(set(hours))
    return list(range(0, DAY, int(every)) if every in range(1, DAY + 1) else DOUBLE_CHECK)


def control_inputs(result: TankSizingResult, progress: Progress = silent) -> Fitted:
    """Return this tank for a week, as inputs of the control model, with demand fitted to the same readings.

    The limits are those of the balancing volume, so that drawing on a reserve is a breach.
    """
    fit = fit_readings(result.inputs.readings, result.check_hours)
    size = float(f"{max(result.tank.capacity, 1e-3 * fit.mean, 1e-6):.3g}")
    lower = round(result.volumes.floor, 2 - math.floor(math.log10(size)))
    inputs = fit.inputs | {"lower": lower, "upper": float(f"{lower + size:.12g}"), "initial_level": lower + size / 2}
    inputs |= {"steps": WEEK, "posted": True, "supply": _supply(result, fit), "flow_unit": result.inputs.flow_unit}
    with suppress(InputError):  # Control then shows the refusal at its field
        unreplayed = TankControlInputs.parse(inputs | {"readings": None})
        inputs["initial_level"] = solve_tank_control(unreplayed, progress, quick=True).target_level
    guess = "" if result.inputs.pump_max else tr("The pump's range is a guess: enter the real one.")
    return Fitted(inputs, "hour", f"{fit.summary} {guess}".strip())


def _supply(result: TankSizingResult, fit: DemandFit) -> RawInputs:
    """Return a pump that has every setting of the rule and of the usual use, unless its maximum is given."""
    inputs, settings = result.inputs, result.replay.settings
    least, most = (
        flow / inputs.flow_scale for flow in (min(settings.min(), fit.trough), max(settings.max(), fit.peak))
    )
    spread = max(most - least, 1e-3 * most, 1e-6)
    step = inputs.supply_step or round_step(spread, _SETTINGS)
    high = math.floor(inputs.pump_max / step + 1e-9) if inputs.pump_max else math.ceil(most / step)
    low = min(max(math.floor(least / step), 0), high)
    return {name: float(f"{step * steps:.9g}") for name, steps in (("min", low), ("max", high), ("step", 1))}
