"""A chart's coordinates, spans and tick labels, worked out once for the screen and for paper."""

import math
from datetime import date, timedelta

import numpy as np

from .arrays import Floats
from .chart import Chart, Mark, Span, Ticks
from .language import tr
from .text import chance, number, round_step

_RUNS = 700  # a longer line is drawn as the highs and lows of this many runs
_LEAST_DECADES = 0.2
_EPOCH = date(1970, 1, 1)


def coordinates(mark: Mark, least: float | None) -> tuple[Floats, Floats]:
    """Return a mark's points as they are placed: on a logarithmic axis, by their powers of ten."""
    x, y = np.asarray(mark.x, dtype=float), np.asarray(mark.y, dtype=float)
    return x, np.log10(np.maximum(y, least)) if least else y


def outline(mark: Mark, least: float | None) -> tuple[Floats, Floats]:
    """Return the points to draw. A line or a band that is finer than the pixels looks the same as its envelope."""
    x, y = coordinates(mark, least)
    if mark.shape != "band":
        return (x, y) if mark.shape == "points" else _thinned(x, y)
    half = len(x) // 2
    (along, lows), (_, highs) = _thinned(x[:half], y[:half]), _thinned(x[half:][::-1], y[half:][::-1])
    if len(along) == half:
        return x, y
    return np.concatenate([along[::2], along[::-2]]), np.concatenate([lows[::2], highs[::-2]])


def layer(mark: Mark, index: int) -> int:
    """Return how high the mark at this index lies: points over lines over areas, and the first mark over its like."""
    return {"band": 0, "points": 20_000}.get(mark.shape, 10_000) + (index or 9_999)


def spans(chart: Chart, curves: list[tuple[Floats, Floats]]) -> tuple[Span, Span]:
    """Return what the two axes cover, with a margin."""
    curves = [(x[np.isfinite(y)], y) for x, y in curves]
    x, y = ([np.array(span, float)] if span else [curve[axis] for curve in curves]
            for axis, span in enumerate((chart.x_span, chart.y_span)))  # fmt: skip
    low, high = _padded(y, 0.06)
    if chart.least:  # a risk that hardly varies should look flat
        low = min(low, high - _LEAST_DECADES)
    return _padded(x, 0.025), (low, high)


def x_ticks(chart: Chart, span: Span, room: float) -> Ticks:
    """Return the ticks of the x axis, which is `room` letters wide."""
    if chart.x_ticks:
        every = math.ceil(sum(len(label) + 1 for _, label in chart.x_ticks) / max(room, 1))
        return chart.x_ticks[::every]
    if chart.dated:
        return _date_ticks(span, max(int(room / 8), 2))
    return _round_ticks(span, min(max(int(room / (max(len(number(end, 2)) for end in span) + 4)), 4), 10))


def y_ticks(chart: Chart, span: Span, room: float) -> Ticks:
    """Return the ticks of the y axis, which is `room` lines high."""
    most = min(max(int(room / 1.3), 4), 8)
    if not chart.least:
        return chart.y_ticks or _round_ticks(span, most)
    low, high = span
    if high - low < 1:
        values = [value for value, _ in _round_ticks((10**low, 10**high), most) if value > 0]
    else:
        powers = range(math.ceil(high), math.floor(low) - 1, -math.ceil((high - low) / most))
        values = [factor * 10.0**power for power in powers for factor in ((1, 3) if high - low < most / 2 else (1,))]
    certain = high > 0.07 * (high - low)  # only a weighted risk can be above 1
    return [(math.log10(value), y_text(chart, value)) for value in values if value <= 1 or certain]


def x_text(chart: Chart, value: float) -> str:
    return _day(value).isoformat() if chart.dated else dict(chart.x_ticks).get(value) or number(value)


def y_text(chart: Chart, value: float) -> str:
    return chance(value * (1 + 1e-9)) if chart.least and value <= 1 else number(value)


def _thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    if len(y) <= 4 * _RUNS or not np.all(np.diff(x) >= 0):  # several lines in one cannot be thinned
        return x, y
    starts = np.linspace(0, len(y), _RUNS, endpoint=False).astype(int)
    return x[starts].repeat(2), np.column_stack([np.fmin.reduceat(y, starts), np.fmax.reduceat(y, starts)]).ravel()


def _padded(values: list[Floats], share: float) -> Span:
    finite = np.concatenate([[], *(each[np.isfinite(each)] for each in values)])
    low, high = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 1.0)
    pad = share * (high - low) if high - low > max(1e-9 * abs(high), 1e-12) else max(abs(high) / 10, 1e-3)
    return low - pad, high + pad


def _round_ticks(span: Span, most: int) -> Ticks:
    step = round_step(span[1] - span[0], most)
    return [
        (step * at, number(step * at, 12)) for at in range(math.ceil(span[0] / step), math.floor(span[1] / step) + 1)
    ]


def _day(value: float) -> date:
    return _EPOCH + timedelta(days=min(max(round(value), -700_000), 2_900_000))


def _date_ticks(span: Span, most: int) -> Ticks:
    first, last, apart = _day(span[0]), _day(span[1]), (span[1] - span[0]) / most
    if apart <= 14:
        step = next(days for days in (1, 2, 7, 14) if days >= apart)
        days = [
            first + timedelta(at) for at in range((last - first).days + 1) if (first.toordinal() + at - 1) % step == 0
        ]
        return [((day - _EPOCH).days, tr("{date.day} {date:%b}", date=day)) for day in days]
    step = next((months for months in (1, 2, 3, 6) if 23 * months >= apart), 12 * math.ceil(apart / 365))
    months = range(12 * first.year + first.month - 1, 12 * last.year + last.month)
    days = [date(month // 12, month % 12 + 1, 1) for month in months if month % step == 0]
    return [
        ((day - _EPOCH).days, tr("{date:%b} {date.year}", date=day) if step < 12 else str(day.year)) for day in days
    ]
