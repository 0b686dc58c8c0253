"""A chart as lines and text, sharp at any size. Lengths are in the painter's units, and `em` sets the scale."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from engine.core.document import Chart, Mark
from engine.core.text import number

from ..theme import colour

Align = Qt.AlignmentFlag
Ticks = list[tuple[float, str]]
_RUNS = 700
_SWATCHES = {"points": [(0.6, 0.0)], "band": [(0.0, -0.35), (1.2, -0.35), (1.2, 0.35), (0.0, 0.35)]}


def set_font(painter: QPainter, size: float, bold: bool = False) -> None:
    font = QFont()
    font.setPixelSize(round(size))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    painter.setFont(font)


def ink(role: str, alpha: int = 255) -> QColor:
    return colour(role, alpha, dark=False)


def thinned(across: np.ndarray, up: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A long line as the highs and lows of short runs, unless it is several lines in one."""
    if len(up) <= 4 * _RUNS or np.any(np.diff(across) < 0):
        return across, up
    starts = np.linspace(0, len(up), _RUNS, endpoint=False).astype(int)
    return across[starts].repeat(2), np.column_stack(
        [np.fmin.reduceat(up, starts), np.fmax.reduceat(up, starts)]
    ).ravel()


def log_ticks(low: float, high: float) -> Ticks:
    """About five round values, between two powers of ten."""
    if high - low < 0.7:
        return [(math.log10(value), f"{value:.6g}") for value, _ in _ticks(10**low, 10**high)]
    powers = range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / 6))
    values = [factor * 10.0**power for power in powers for factor in ((1, 2, 5) if high - low < 2.5 else (1,))]
    return [(math.log10(value), f"{value:.3g}".replace("e-0", "e-")) for value in set(values)]


def paint_chart(painter: QPainter, area: QRectF, chart: Chart, em: float) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.GlobalColor.black)
    set_font(painter, 1.1 * em, bold=True)
    painter.drawText(area, Align.AlignTop | Align.AlignLeft, chart.title)
    set_font(painter, 0.9 * em)
    top = _legend(painter, area, chart, em)
    curves = [_points(mark, chart.least) for mark in chart.marks]
    (left, right), (low, high) = (_range([curve[axis] for curve in curves]) for axis in (0, 1))
    up_ticks = chart.up_ticks or (log_ticks(low, high) if chart.least else _ticks(low, high))
    margin = 2.2 * em + max((painter.fontMetrics().horizontalAdvance(label) for _, label in up_ticks), default=0)
    box = QRectF(QPointF(area.left() + margin, top), QPointF(area.right() - 1.5 * em, area.bottom() - 2.8 * em))

    def index(x: float, y: float) -> QPointF:
        return QPointF(
            box.left() + (x - left) / (right - left) * box.width(),
            box.bottom() - (y - low) / (high - low) * box.height(),
        )

    def text(centre: QPointF, label: str, align: Align = Align.AlignCenter) -> None:
        painter.setPen(Qt.GlobalColor.black)
        start = centre.x() - (60 if align & Align.AlignRight else 30) * em
        painter.drawText(QRectF(start, centre.y() - em, 60 * em, 2 * em), align, label)

    for at, label in (each for each in up_ticks if low <= each[0] <= high):
        painter.setPen(QPen(ink("quiet", 50), em / 18))
        painter.drawLine(index(left, at), index(right, at))
        text(index(left, at) - QPointF(0.4 * em, 0), label, Align.AlignRight | Align.AlignVCenter)
    for at, label in (each for each in chart.ticks or _ticks(left, right) if left <= each[0] <= right):
        text(index(at, low) + QPointF(0, 0.9 * em), label)
        painter.drawLine(index(at, low), index(at, low) + QPointF(0, 0.25 * em))
    text(QPointF(box.center().x(), area.bottom() - 0.7 * em), chart.across)
    painter.setPen(QPen(ink("quiet"), em / 14))
    painter.drawPolyline([box.topLeft(), box.bottomLeft(), box.bottomRight()])
    for mark, (x, y) in zip(chart.marks, curves, strict=True):
        for run in np.split(np.column_stack([x, y]), np.flatnonzero(~np.isfinite(x + y))):
            _draw(painter, mark, [index(*point) for point in run[np.isfinite(run.sum(axis=1))].tolist()], em)
    painter.translate(area.left() + 0.6 * em, box.center().y())
    painter.rotate(-90)
    text(QPointF(), chart.up)
    painter.restore()


def _legend(painter: QPainter, area: QRectF, chart: Chart, em: float) -> float:
    """Returns where the plot may begin."""
    named = [mark for mark in chart.marks if mark.name]
    x, y = area.left(), area.top() + 2.3 * em
    for mark in named:
        name = mark.name[:60]
        width = painter.fontMetrics().horizontalAdvance(name) + 3 * em
        x, y = (area.left(), y + 1.3 * em) if x + width > area.right() else (x, y)
        outline = _SWATCHES.get(mark.shape, [(0, 0), (1.2, 0)])
        _draw(painter, mark, [QPointF(x + em * across, y + em * down) for across, down in outline], em)
        painter.setPen(Qt.GlobalColor.black)
        painter.drawText(QRectF(x + 1.6 * em, y - em, width, 2 * em), Align.AlignVCenter, name)
        x += width
    return y + em * bool(named)


def _draw(painter: QPainter, mark: Mark, points: list[QPointF], em: float) -> None:
    if mark.shape in ("line", "dashes"):
        style = Qt.PenStyle.DashLine if mark.shape == "dashes" else Qt.PenStyle.SolidLine
        painter.setPen(QPen(ink(mark.role), em / (8 if len(points) < 900 else 18), style))
        painter.drawPolyline(QPolygonF(points))
        return
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink(mark.role, 90 if mark.shape == "band" else 255))
    if mark.shape == "band":
        painter.drawPolygon(QPolygonF(points))
    for point in points if mark.shape == "points" else ():
        painter.drawEllipse(point, em / 3.5, em / 3.5)


def _points(mark: Mark, least: float | None) -> tuple[np.ndarray, np.ndarray]:
    x, y = np.asarray(mark.x, dtype=float), np.asarray(mark.y, dtype=float)
    y = np.log10(np.maximum(y, least)) if least else y
    return thinned(x, y) if mark.shape == "line" else (x, y)


def _range(values: list[np.ndarray]) -> tuple[float, float]:
    finite = np.concatenate([[], *(each[np.isfinite(each)] for each in values)])
    low, high = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 1.0)
    pad = 0.04 * (high - low) if high - low > 1e-9 * abs(high) else abs(high) / 10 or 1
    return low - pad, high + pad


def _ticks(low: float, high: float) -> Ticks:
    power = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(power * k for k in (1, 2, 5, 10) if power * k * 7 >= high - low)
    return [(step * at, number(step * at, 9)) for at in range(math.ceil(low / step), math.floor(high / step) + 1)]
