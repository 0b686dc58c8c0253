"""The demand that the policy is worked out for, as plots and a table."""

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Floats
from ....core.chart import Chart, Mark, Ticks, dotted_line
from ....core.document import Cell, Table
from ....core.language import phrase, tr
from ....core.text import WEEKDAYS, capital, with_unit
from ....core.units import Units
from ....core.view import Sheet
from ..readings import DAY, WEEK
from .clock import FlowText, first_weekday, step_names
from .inputs import Seasons, TankControlInputs

_SHORT_DAYS = (phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"), phrase("Fri"), phrase("Sat"), phrase("Sun"))
_LONGEST = 48  # rows of a list that is still read, rather than worked on


def forecast_sheet(inputs: TankControlInputs, units: Units) -> Sheet:
    forecast, flow = inputs.forecast, FlowText.of(inputs, units)
    if not forecast:
        values = np.array([demand.distribution().mean for demand in inputs.demand or ()])
    else:
        values = np.array(forecast.constant)
    title = tr("Constant term") if forecast and any(forecast.weights) else tr("Usual use")
    hour, weekday, values = inputs.start_hour, first_weekday(inputs), values / flow.scale
    charts = [profile_chart(title, values, hour, weekday, units, flow.unit)]
    if forecast and forecast.seasons:
        charts += _season_charts(forecast.seasons, flow)
    return Sheet(charts, [_profile_table(with_unit(title, flow.unit), values, hour, weekday, units)])


def profile_chart(
    title: str, values: Sequence[float] | Floats, hour: int | None, weekday: int | None, units: Units, unit: str
) -> Chart:
    """Return a repeating list as stairs, with the days or the clock times along it if they are known."""
    count = len(values)
    ticks: Ticks = ()
    if hour is not None and weekday is not None and 2 * DAY < count <= WEEK:
        noons = range((DAY // 2 - hour) % DAY, count, DAY)
        ticks = [(at, tr(_SHORT_DAYS[(weekday + (hour + at) // DAY) % 7])) for at in noons]
    elif hour is not None and count <= DAY:
        ticks = [(at, f"{(hour + at) % DAY:02}:00") for at in range(-hour % 6, count + 1, 6)]
    stairs = Mark("line", "", np.repeat(np.arange(count + 1), 2)[1:-1], np.repeat(values, 2))
    x_label = "" if ticks else tr("{periods} from now", periods=capital(units.periods))
    return Chart(title, x_label, unit, [stairs], x_ticks=ticks)


def _profile_table(title: str, values: Floats, hour: int | None, weekday: int | None, units: Units) -> Table:
    """Return a week of hours as a column for each day, and any other list as one column."""
    rows: list[list[Cell]]
    if len(values) == WEEK and hour is not None and weekday is not None:
        days = np.roll(values, weekday * DAY + hour).reshape(7, DAY).T.tolist()
        rows = [[f"{clock:02}:00", *row] for clock, row in enumerate(days)]
        return Table(title, [tr("Starting at"), *map(tr, WEEKDAYS)], rows)
    if len(values) == DAY and hour is not None:
        names = [f"{(hour + at) % DAY:02}:00" for at in range(DAY)]
    else:
        names = step_names(range(len(values)), hour, weekday, units)
    rows = [[name, value] for name, value in zip(names, values.tolist(), strict=True)]
    return Table(title, [tr("Starting at"), tr("Value")], rows, raw=len(rows) > _LONGEST)


def _season_charts(seasons: Seasons, flow: FlowText) -> list[Chart]:
    weeks, label = np.arange(1, len(seasons.shift) + 1), tr("Season (a week of the fit)")
    shifts = np.array(seasons.shift) / flow.scale
    return [
        Chart(tr("Mean use above the usual"), label, flow.unit, dotted_line("", weeks, shifts, "second")),
        Chart(tr("Size of the errors"), label, tr("Scale"), dotted_line("", weeks, seasons.scale, "third")),
    ]
