"""The order against the stock, as a chart and as a table."""

import math

import numpy as np

from ...core.arrays import Floats
from ...core.chart import Chart, Mark, Role
from ...core.document import Cell, Table
from ...core.language import tr
from ...core.text import counted, number, round_step, with_unit
from ...core.units import Units
from .result import StockResult
from .wording import level_decimals

_POINTS, _ROWS = 600, 120
_ROLES: tuple[Role, ...] = ("main", "second", "third")


def _stocks(result: StockResult, period: int, most: int) -> Floats:
    """Return up to so many round levels, from well below the reorder point to a little above it."""
    inputs, rule = result.inputs, result.policy[period]
    top = max((band.highest for band in rule), default=0) if not inputs.shelf_life else 0
    mean = max(each.distribution().mean for each in inputs.demand[:60])
    reach = max(2 * mean, 2 * inputs.limits.pack, 4 * inputs.whole) or 1
    if inputs.shelf_life:
        top = max((band.order_up_to for band in rule), default=0)
    low = 0 if inputs.lost else min((band.highest for band in rule), default=0) - reach
    low = max(min(low, 0) if low < 2 * reach else low, top - 8 * reach) if not inputs.lost else low
    step = max(round_step(top + reach / 2 - low, most), inputs.whole)
    step = math.ceil(step) if inputs.whole else step
    stocks = step * np.arange(math.floor(low / step), math.ceil((top + reach / 2) / step) + 1.0)
    if (by_age := result.ordering.by_age) and inputs.shelf_life and inputs.shelf_life > 1:  # it lists only so many
        batches = np.zeros((inputs.shelf_life + inputs.lead_periods, len(stocks)))
        batches[0] = stocks
        stocks = stocks[~np.isnan(by_age(period, batches))]
    return stocks


def _by_age(result: StockResult, period: int, stocks: Floats, units: Units) -> dict[str, Floats]:
    """Return the orders by name: one list or, for goods that spoil, one for fresh stock and others for older."""
    inputs = result.inputs
    freshest = (inputs.shelf_life or 1) - (not inputs.lead_time)
    if not inputs.shelf_life or freshest < 1:
        return {tr("Order"): result.order_from(stocks, period)}
    return {
        tr("Stock lasts {time}", time=counted(life, units.time)): result.order_from(stocks, period, life)
        for life in sorted({freshest, (freshest + 1) // 2, 1}, reverse=True)
    }


def _stock_title(result: StockResult, units: Units) -> str:
    on_order = result.inputs.lead_time and not result.inputs.shelf_life
    return with_unit(tr("In stock and on order") if on_order else tr("Stock"), units.goods)


def order_chart(result: StockResult, period: int, units: Units) -> Chart:
    stocks = _stocks(result, period, _POINTS)
    lines, marks = _by_age(result, period, stocks, units), []
    for (name, orders), role in zip(lines.items(), _ROLES, strict=False):
        marks.append(Mark("line", name if len(lines) > 1 else "", stocks, orders, role))
        marks += [Mark("points", "", stocks, orders, role)] * (len(stocks) <= 60)
    return Chart(
        tr("The order against the stock"), _stock_title(result, units), with_unit(tr("Order"), units.goods), marks
    )


def order_table(result: StockResult, period: int, units: Units) -> Table:
    """Return a row for each run of levels with the same order."""
    stocks = _stocks(result, period, _ROWS if not result.inputs.pack_size else 10 * _POINTS)
    lines, places = _by_age(result, period, stocks, units), level_decimals(result, stocks[-1])
    orders = np.round(np.array(list(lines.values())), max(places, 6 * bool(result.inputs.pack_size)))
    starts = np.flatnonzero(np.append(True, np.diff(orders).any(axis=0)))
    rows: list[list[Cell]] = []
    for first, end in zip(starts, [*starts[1:], len(stocks)], strict=True):
        low, high = (number(float(stocks[at]), 9) for at in (first, end - 1))
        span = low if low == high else tr("{low} to {high}", low=low, high=high)
        last = end == len(stocks) and not orders[:, first].any()
        rows.append([tr("{low} or more", low=low) if last else span, *orders[:, first].tolist()])
    stock = _stock_title(result, units)
    return Table(tr("{title}: {message}", title=tr("Order table"), message=stock), [stock, *lines], rows[-_ROWS:])
