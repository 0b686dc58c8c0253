"""The charts of a forecast, for one series and for an item of a catalogue."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.chart import Chart, Mark, Role, band, bars, integer_ticks, level_lines
from ...core.language import tr
from ...core.text import WEEKDAYS, capital, noun, period_name
from ...core.units import GOODS_PER_PERIOD, Units
from ...demand.timeline import Timeline, When
from ...forecast.adjustments import KINDS, Kind
from ...forecast.item import ItemForecast
from .marks import PeriodMark

FORECAST = "forecast"
"""The handle of the forecast's points, which can be dragged to override them."""
_MOST_HANDLES = 60
_MARK_ROLES: dict[Kind, Role] = {
    "stock_out": "error", "one_off": "fourth", "holiday": "third", "promotion": "quiet", "override": "text",
}  # fmt: skip


class Outlook(NamedTuple):
    """A history, and the forecast that follows it."""

    timeline: Timeline
    history: Floats
    mean: Floats
    low: Floats
    high: Floats


def positions(timeline: Timeline, periods: Integers) -> Floats:
    """Return where periods lie on a chart: at their dates or, with none, at their numbers."""
    dates = timeline.dates(periods)
    return (periods + 1 if dates is None else dates.astype(np.int64)).astype(np.float64)


def nearest_period(timeline: Timeline, position: float, count: int) -> When:
    """Return the date or the number of the period nearest a position, among the first `count`."""
    return timeline.label(int(np.argmin(np.abs(positions(timeline, np.arange(count)) - position))))


def timed_chart(title: str, timeline: Timeline, y_label: str, marks: Sequence[Mark]) -> Chart:
    return Chart(
        title, tr("Date") if timeline.start else capital(noun(timeline.per)), y_label, marks, dated=bool(timeline.start)
    )


def forecast_chart(
    title: str,
    outlook: Outlook,
    marks: Sequence[PeriodMark],
    units: Units,
    back: int | None = None,
    ahead: int | None = None,
) -> Chart:
    """Return the last `back` periods of the history and the first `ahead` of the forecast; by default, all."""
    timeline, history, mean, low, high = outlook
    count = len(history)
    past, future = np.arange(count)[-(back or count) :], count + np.arange(len(mean))[:ahead]
    x, later, mean = positions(timeline, past), positions(timeline, future), mean[:ahead]
    edges = (
        later
        if len(later) > 1
        else later + 0.3 * (timeline.days if timeline.start and timeline.days else 1) * np.array([-1, 1])
    )
    handles = len(future) if back and len(future) <= _MOST_HANDLES else 0
    drawn = [
        Mark("line", tr("Forecast"), later, mean, "second", thin=len(future) > 120),
        band(tr("80% band"), edges, low[:ahead], high[:ahead], "second"),
        Mark("line", tr("Demand"), x, history[past], thin=len(past) > 120),
        *([Mark("points", "", x, history[past])] if len(past) <= 60 else []),
        Mark("points", "", later[:handles], mean[:handles], "second", handle=FORECAST, previewed=True),
    ]
    periods, heights = np.append(past, future), np.nan_to_num(np.append(history[past], mean))
    for kind, role in _MARK_ROLES.items():
        chosen = np.zeros(len(periods), dtype=bool)
        for span in (mark.periods(timeline) for mark in marks if mark.kind == kind):
            chosen |= (span.start <= periods) & (periods < span.stop)
        if chosen.any():
            drawn.append(Mark("points", tr(KINDS[kind]), np.append(x, later)[chosen], heights[chosen], role))
    top = max(float(heights.max()), float(high[:ahead].max()))
    return timed_chart(title, timeline, units.fill(GOODS_PER_PERIOD), drawn)._replace(y_span=(0, top or 1))


def season_charts(forecast: ItemForecast) -> list[Chart]:
    """Return the shapes of the week and of the year, where the forecast has them."""
    charts, timeline, y_label = [], forecast.timeline, tr("% of the average")
    if (week := forecast.weekday_shape) is not None:
        dated = timeline.start and timeline.per == "day"
        ticks = (
            [(at, period_name(day)[:3]) for at, day in enumerate(WEEKDAYS, 1)] if dated else integer_ticks(len(week))
        )
        marks = [bars("", np.arange(1, len(week) + 1), 100 * week), level_lines("", (0.5, len(week) + 0.5), [100])]
        charts.append(
            Chart(tr("The shape of the week" if dated else "The shape of the cycle"), "", y_label, marks, x_ticks=ticks)
        )
    if (year := forecast.yearly_shape) is not None:
        x = positions(timeline, len(forecast.history) + np.arange(len(year)))
        marks = [Mark("line", "", x, 100 * year), level_lines("", (x[0], x[-1]), [100])]
        charts.append(
            timed_chart(tr("The shape of the year"), timeline, y_label, marks)._replace(y_span=(0, 100 * year.max()))
        )
    return charts
