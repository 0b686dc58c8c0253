"""From a meter's readings to the inputs of the sizing model, and on from its result to those of the control model."""

import math
from dataclasses import replace

import numpy as np

from ....core.fields import RawInputs
from ....core.language import tr
from ....core.model import Fitted
from ....core.progress import Progress, silent
from ....core.text import counted, in_unit, number
from ....data.flows import likely_flow
from ....data.series import Series
from ....demand.history import Calendar
from ..control.fitting import fit_readings
from ..readings import DAY, WEEK, hourly
from .inputs import FLOW_KEYS, FLOW_SCALES, LITRES_A_SECOND, USUAL_RISK, TankSizingInputs
from .result import TankSizingResult
from .solver import DOUBLE_CHECK, LEAST_DESIGN, LEAST_TRAINING, solve_tank_sizing

_TANK = {"lower", "upper", "initial_level", "steps", "supply"}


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
    meter = fit_sizing(calendar, series, {"check_hours": DOUBLE_CHECK})
    fitted = control_inputs(solve_tank_sizing(TankSizingInputs.parse(meter.inputs)))
    tank = {key: value for key, value in own.items() if key not in ("demand", "forecast", "readings", "first_hour")}
    inputs = fitted.inputs | (tank if own.keys() >= _TANK else {})
    return replace(meter, inputs=inputs, summary=fitted.summary)


def control_inputs(result: TankSizingResult, progress: Progress = silent) -> Fitted:
    """Return this tank for a week, as inputs of the control model, with demand fitted to the same readings."""
    fit = fit_readings(result.inputs.readings, result.check_hours[0])
    run, count = result.replay, len(result.check_hours)
    upper = float(f"{max(result.tank.capacity, 1e-3 * fit.mean, 1e-6):.3g}")
    spread = max(np.ptp(run.settings), 1e-3 * fit.mean, 1e-6)
    step = result.inputs.pump.step or 10.0 ** math.floor(math.log10(spread / 12))
    step *= next(k for k in (1, 2, 5, 10, math.ceil(spread / step / 60)) if spread <= 60 * k * step)
    low, high = math.floor(run.settings.min() / step), math.ceil(max(run.settings.max(), fit.peak) / step)
    supply = {name: float(f"{step * steps:.9g}") for name, steps in (("min", low), ("max", high), ("step", 1))}
    tank = {"lower": 0, "upper": upper, "initial_level": upper / 2, "steps": WEEK, "review_every": DAY // count}
    even = len(set(np.diff(result.check_hours, append=result.check_hours[0] + DAY))) == 1
    summary = fit.summary if even else f"{fit.summary} {tr('Here the checks are evenly spaced.')}"
    return Fitted(tank | {"supply": supply} | fit.inputs, "hour", summary)
