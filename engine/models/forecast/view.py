"""How a forecast is shown."""

import math
from collections.abc import Mapping
from functools import partial

import numpy as np

from ...core.arrays import Floats
from ...core.chart import Chart, Mark, level_lines
from ...core.document import Cell, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital, listed, number, with_unit
from ...core.units import GOODS_PER_PERIOD, Units
from ...core.view import Context, Page, Sheet, View
from ...forecast.item import ItemForecast
from .charts import Outlook, forecast_chart, positions, season_charts, timed_chart
from .solver import ForecastResult
from .textbook import Worked

_LEAST_SHOWN = 36  # periods of history beside the forecast


def forecast_view(result: ForecastResult, context: Context, progress: Progress) -> View:
    units, inputs, workings = context.units, result.inputs, result.workings
    history = np.array(inputs.history.values, dtype=float)
    outlook = Outlook(inputs.history.timeline, history, result.mean, result.low, result.high)
    back = max(2 * inputs.horizon, _LEAST_SHOWN)
    charts = [forecast_chart(tr("Demand and its forecast"), outlook, inputs.marks, units, back)]
    if back < len(history):
        charts.append(forecast_chart(tr("The whole history"), outlook, inputs.marks, units))
    seasons = season_charts(workings) if isinstance(workings, ItemForecast) else []
    no_seasons = (
        tr("The forecast has no seasons.")
        if isinstance(workings, ItemForecast)
        else tr("Choose the automatic method to see the shapes of the week and the year.")
    )
    pages = [
        Page(tr("Forecast"), Sheet(charts, stacked=True)),
        Page(tr("Seasons"), Sheet(seasons, text="" if seasons else no_seasons), in_report=bool(seasons)),
        Page(tr("Errors"), Sheet(_error_charts(result, units), stacked=True)),
        Page(tr("Forecast table"), partial(_forecast_table, result, units)),
        Page(tr("Derivation"), partial(_worked_table, result, units), derivation=True),
    ]
    assumptions = [
        tr("The future goes on as the history did. Each error is that of a forecast made before its period was seen."),
        tr("Demand should lie within the band four times in five."),
    ]
    return View(
        result.headline(units), result.figures(units), pages, result.notes, [_method_in_words(result)], assumptions
    )


def _method_in_words(result: ForecastResult) -> str:
    if not isinstance(result.workings, Worked):
        return result.workings.method.reason
    method, typed = result.workings.method, result.inputs.method
    numbers = {name: value for name, value in method if isinstance(value, int | float | tuple)}
    parts = [
        f"{method.title_of(name)} = {listed([*map(number, np.ravel(value))], 8, '; ')}"
        for name, value in numbers.items()
    ]
    text = tr("{clause}.", clause=listed([tr(method.title), *parts]))
    if any(getattr(typed, name) is None for name in numbers if name != "season_length"):
        text += " " + tr(
            "What was not typed was fitted to this same history, so the errors flatter the method a little."
        )
    return text


def _error_charts(result: ForecastResult, units: Units) -> list[Chart]:
    periods, timeline = np.flatnonzero(~np.isnan(result.one_step)), result.inputs.history.timeline
    x, thin, errors = positions(timeline, periods), len(periods) > 120, result.errors[periods]
    lines = [
        Mark("line", tr("Forecast from the periods before"), x, result.one_step[periods], "second", thin),
        Mark("line", tr("Demand"), x, result.ordinary[periods], thin=thin),
    ]
    misses = [Mark("points", "", x, errors), *([level_lines("", (x[0], x[-1]), [0], dashed=False)] if len(x) else [])]
    return [
        timed_chart(tr("Forecasts of unseen periods"), timeline, units.fill(GOODS_PER_PERIOD), lines),
        timed_chart(tr("Demand less forecast"), timeline, units.goods, misses),
    ]


def _by_period(result: ForecastResult, title: str, first: int, columns: Mapping[str, Floats], units: Units) -> Sheet:
    timeline = result.inputs.history.timeline
    cells = np.column_stack(list(columns.values())).tolist()
    rows: list[list[Cell]] = [
        [str(timeline.label(period)), *(None if math.isnan(cell) else cell for cell in row)]
        for period, row in enumerate(cells, start=first)
    ]
    return Sheet(tables=[Table(title, [tr("Date") if timeline.start else capital(units.period), *columns], rows)])


def _forecast_table(result: ForecastResult, units: Units, progress: Progress) -> Sheet:
    columns = {tr("Forecast"): result.mean, tr("Low"): result.low, tr("High"): result.high}
    return _by_period(result, with_unit(tr("Forecast"), units.goods), len(result.ordinary), columns, units)


def _worked_table(result: ForecastResult, units: Units, progress: Progress) -> Sheet:
    errors, known = result.errors, ~np.isnan(result.errors)
    mad = np.nancumsum(np.abs(errors)) / np.maximum(np.cumsum(known), 1)
    states = result.workings.columns if isinstance(result.workings, Worked) else {}
    columns = {
        tr("Demand"): result.ordinary,
        tr("Forecast"): result.one_step,
        **{tr(title): each for title, each in states.items()},
        tr("Error"): errors,
        tr("Squared error"): errors**2,
        tr("Absolute error (%)"): 100 * np.abs(errors) / np.where(result.ordinary > 0, result.ordinary, np.nan),
        tr("MAD so far"): np.where(known, mad, np.nan),
        tr("Tracking signal"): np.nancumsum(errors) / np.where(known & (mad > 0), mad, np.nan),
    }
    first = 0 if isinstance(result.workings, Worked) else int(np.argmax(known))
    return _by_period(
        result, tr("The worked table"), first, {title: each[first:] for title, each in columns.items()}, units
    )
