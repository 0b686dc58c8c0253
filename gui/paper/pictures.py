"""A chart as a picture."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPaintDevice, QPainter

from engine.core.chart import Chart
from engine.core.files import write_bytes
from engine.project.export import check_suffix

from .chart import paint_chart

_SIZE = QSize(1800, 1100)


def chart_image(chart: Chart) -> QImage:
    image = QImage(_SIZE, QImage.Format.Format_RGB32)
    _paint(image, chart)
    return image


def write_picture(path: Path, chart: Chart) -> None:
    from PySide6.QtSvg import QSvgGenerator

    check_suffix(path, (".png", ".svg"))
    buffer = QBuffer()
    if path.suffix.lower() == ".png":
        chart_image(chart).save(buffer, "PNG")  # type: ignore[call-overload]
    else:
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setViewBox(QRectF(0, 0, _SIZE.width(), _SIZE.height()))
        _paint(svg, chart)
    write_bytes(path, bytes(buffer.data().data()))


def _paint(device: QPaintDevice, chart: Chart) -> None:
    whole = QRectF(0, 0, _SIZE.width(), _SIZE.height())
    with QPainter(device) as painter:
        painter.fillRect(whole, Qt.GlobalColor.white)
        paint_chart(painter, whole.adjusted(30, 30, -30, -30), chart, 30)
