"""The dates of a record's periods."""

from datetime import date

import numpy as np

from ...core.arrays import Floats
from ...core.text import nth_period
from ...core.units import Units
from .inputs import ReservoirInputs

_STEPS = {"day": ("D", 1), "week": ("D", 7), "month": ("M", 1), "year": ("M", 12)}


def edges(inputs: ReservoirInputs, units: Units) -> Floats | None:
    """Return the days from 1970 to the start of each period and to the record's end, or None if it has no dates."""
    if not inputs.start_date or units.time not in _STEPS:
        return None
    unit, step = _STEPS[units.time]
    starts = np.datetime64(inputs.start_date).astype(f"datetime64[{unit}]") + step * np.arange(len(inputs.inflow) + 1)
    days = starts.astype("datetime64[D]")
    return days.astype(float) if days[-1] <= np.datetime64(date.max) else None


def period_names(inputs: ReservoirInputs, units: Units, periods: list[int]) -> list[str]:
    """Return the names of periods, which are counted from 0."""
    if (days := edges(inputs, units)) is None:
        return [nth_period(period + 1, units.time) for period in periods]
    length = {"month": 7, "year": 4}.get(units.time, 10)
    return [str(day)[:length] for day in days[periods].astype(np.int64).astype("datetime64[D]")]
