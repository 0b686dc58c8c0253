"""A chart as lines and text, sharp at any size. Lengths are in the painter's units, and `em` sets the scale."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF, QTextOption

from engine.core.axes import layer, outline, spans, x_ticks, y_ticks
from engine.core.chart import Chart, Mark

from ..theme import colour

Align = Qt.AlignmentFlag
_SWATCHES = {"points": [(0.6, 0.0)], "band": [(0.0, -0.35), (1.2, -0.35), (1.2, 0.35), (0.0, 0.35)]}


def set_font(painter: QPainter, size: float, bold: bool = False) -> None:
    font = QFont()
    font.setPixelSize(round(size))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    painter.setFont(font)


def ink(role: str, alpha: int = 255) -> QColor:
    return colour(role, alpha, dark=False)


def wrapped(right: bool = False) -> QTextOption:
    option = QTextOption(Align.AlignRight if right else Align.AlignLeft)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    return option


def paint_chart(painter: QPainter, area: QRectF, chart: Chart, em: float) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.GlobalColor.black)
    set_font(painter, 1.1 * em, bold=True)
    painter.drawText(area, Align.AlignTop | Align.AlignLeft, chart.title)
    set_font(painter, 0.9 * em)
    top = _legend(painter, area, chart, em)
    curves = [outline(mark, chart.least) for mark in chart.marks]
    (left, right), (low, high) = spans(chart, curves)
    heights = y_ticks(chart, (low, high), (area.bottom() - top) / em - 3)
    margin = 2.2 * em + max((painter.fontMetrics().horizontalAdvance(label) for _, label in heights), default=0)
    box = QRectF(QPointF(area.left() + margin, top), QPointF(area.right() - 1.5 * em, area.bottom() - 2.8 * em))

    def position(x: float, y: float) -> QPointF:
        return QPointF(
            box.left() + (x - left) / (right - left) * box.width(),
            box.bottom() - (y - low) / (high - low) * box.height(),
        )

    def text(centre: QPointF, label: str, align: Align = Align.AlignCenter) -> None:
        painter.setPen(Qt.GlobalColor.black)
        start = centre.x() - (60 if align & Align.AlignRight else 30) * em
        painter.drawText(QRectF(start, centre.y() - em, 60 * em, 2 * em), align, label)

    for at, label in (each for each in heights if low <= each[0] <= high):
        painter.setPen(QPen(ink("quiet", 50), em / 18))
        painter.drawLine(position(left, at), position(right, at))
        text(position(left, at) - QPointF(0.4 * em, 0), label, Align.AlignRight | Align.AlignVCenter)
    for at, label in (
        each for each in x_ticks(chart, (left, right), 1.6 * box.width() / em) if left <= each[0] <= right
    ):
        text(position(at, low) + QPointF(0, 0.9 * em), label)
        painter.drawLine(position(at, low), position(at, low) + QPointF(0, 0.25 * em))
    text(QPointF(box.center().x(), area.bottom() - 0.7 * em), chart.x_label)
    painter.setPen(QPen(ink("quiet"), em / 14))
    painter.drawPolyline([box.topLeft(), box.bottomLeft(), box.bottomRight()])
    painter.setClipRect(box.adjusted(-em, -em / 2, em, em / 2))
    for index in sorted(range(len(curves)), key=lambda index: layer(chart.marks[index], index)):
        mark, (x, y) = chart.marks[index], curves[index]
        for run in np.split(np.column_stack([x, y]), np.flatnonzero(~np.isfinite(x + y))):
            _draw(painter, mark, [position(*point) for point in run[np.isfinite(run.sum(axis=1))].tolist()], em)
    painter.setClipping(False)
    painter.translate(area.left() + 0.6 * em, box.center().y())
    painter.rotate(-90)
    text(QPointF(), chart.y_label)
    painter.restore()


def _legend(painter: QPainter, area: QRectF, chart: Chart, em: float) -> float:
    """Draw the legend, and return where the plot may begin."""
    named = [mark for mark in chart.marks if mark.name]
    x, y = area.left(), area.top() + 2.3 * em
    for mark in named:
        name = mark.name[:60]
        width = painter.fontMetrics().horizontalAdvance(name) + 3 * em
        x, y = (area.left(), y + 1.3 * em) if x + width > area.right() else (x, y)
        swatch = _SWATCHES.get(mark.shape, [(0, 0), (1.2, 0)])
        _draw(painter, mark, [QPointF(x + em * right, y + em * down) for right, down in swatch], em)
        painter.setPen(Qt.GlobalColor.black)
        painter.drawText(QRectF(x + 1.6 * em, y - em, width, 2 * em), Align.AlignVCenter, name)
        x += width
    return y + em * bool(named)


def _draw(painter: QPainter, mark: Mark, points: list[QPointF], em: float) -> None:
    if mark.shape in ("line", "dashes"):
        style = Qt.PenStyle.DashLine if mark.shape == "dashes" else Qt.PenStyle.SolidLine
        painter.setPen(QPen(ink(mark.role), em / (16 if mark.thin or len(points) > 900 else 8), style))
        painter.drawPolyline(QPolygonF(points))
        return
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink(mark.role, 90 if mark.shape == "band" else 255))
    if mark.shape == "band":
        painter.drawPolygon(QPolygonF(points))
    for point in points if mark.shape == "points" else ():
        painter.drawEllipse(point, em / 3.5, em / 3.5)
