"""The names of steps and flows: days of the week, clock times and litres a second, where the inputs give them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple, Self

from ....core.language import phrase, tr
from ....core.text import WEEKDAYS, counted, in_unit, joined, nth_period
from ....core.units import GOODS_PER_PERIOD, Units
from ..flows import FLOW_SCALES, LITRES_A_SECOND
from ..readings import DAY, WEEK
from .inputs import TankControlInputs


def on_the_clock(units: Units, inputs: TankControlInputs) -> Units:
    """Return the units, with the names that the inputs imply for a step and for goods that have none."""
    if inputs.flow_unit == "l/s":
        units = replace(units, named_goods=units.named_goods or "m³")
    hourly = inputs.start_hour is not None or inputs.readings
    return replace(units, time="hour") if hourly and units.time == "step" else units


def first_weekday(inputs: TankControlInputs) -> int | None:
    """Return the day of the first check, with Monday as 0. A week's list starts on the day that its readings do."""
    if inputs.first_day:
        return WEEKDAYS.index(inputs.first_day)
    return inputs.readings.start.weekday() if inputs.readings and inputs.cycle == WEEK else None


def step_names(steps: Iterable[int], first_hour: int | None, weekday: int | None, units: Units) -> list[str]:
    """Name steps as “Monday 07:00”, “Day 1 07:00”, “Monday” or “Step 1”, whichever the most is known for."""
    if first_hour is None:
        if weekday is not None and units.time == "day":
            return [tr(WEEKDAYS[(weekday + step) % 7]) for step in steps]
        return [nth_period(step + 1, units.period) for step in steps]
    times = (divmod(first_hour + step, DAY) for step in steps)
    if weekday is None:
        return [tr("Day {day} {hour:02}:00", day=day + 1, hour=hour) for day, hour in times]
    return [f"{tr(WEEKDAYS[(weekday + day) % 7])} {hour:02}:00" for day, hour in times]


def checks_in_words(inputs: TankControlInputs, units: Units) -> str:
    """Say when the checks come, as “at 07:00 and 22:00” or “every 2 days”."""
    if inputs.check_hours:
        return tr("at {times}", times=joined([f"{hour:02}:00" for hour in sorted(inputs.check_hours)]))
    if inputs.review_every > 1:
        return tr("every {span}", span=counted(inputs.review_every, units.time))
    return units.fill(phrase("every {period}"))


class FlowText(NamedTuple):
    """How a flow is shown, which the solver has as an amount a step."""

    unit: str
    scale: float

    @classmethod
    def of(cls, inputs: TankControlInputs, units: Units) -> Self:
        unit = tr(LITRES_A_SECOND) if inputs.flow_unit == "l/s" else units.fill(GOODS_PER_PERIOD)
        return cls(unit, FLOW_SCALES[inputs.flow_unit])

    def text(self, amount: float) -> str:
        return in_unit(amount / self.scale, self.unit)
