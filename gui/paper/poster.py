"""A poster: all of it on one page, in the largest type that lets it fit."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from engine.core.document import Lead, Poster, Table, cell_text

from .chart import Align, ink, set_font, wrapped

_LARGEST, _SMALLEST, _SHRINK = 1.25, 0.2, 0.96  # times the type of a report
_ROW = 1.42  # the height of a row, in ems


def paint_poster(painter: QPainter, area: QRectF, poster: Poster, em: float, pulse: Callable[[], None]) -> None:
    """Draw a poster in an area. `pulse` is called often, and raises to cancel."""
    scale = _LARGEST
    while scale > _SMALLEST and _Layout(painter, area, em * scale, drawn=False).lay_out(poster) > area.bottom():
        pulse()
        scale *= _SHRINK
    painter.save()
    _Layout(painter, area, em * scale, drawn=True).lay_out(poster)
    painter.restore()


class _Layout:
    """One pass over a poster at one size of type, which measures it and may draw it."""

    def __init__(self, painter: QPainter, area: QRectF, em: float, drawn: bool) -> None:
        self._painter, self._area, self._em, self._drawn = painter, area, em, drawn
        self._y = area.top()

    def lay_out(self, poster: Poster) -> float:
        """Return where the poster ends."""
        self._text(poster.title, 1.7, bold=True)
        for part in poster.parts:
            if isinstance(part, Table):
                self._table(part)
            elif isinstance(part, Lead):
                self._text(part.text, 1.05, bold=True)
            else:
                self._text(part, 0.95)
        return self._y

    def _text(self, text: str, size: float, bold: bool = False) -> None:
        set_font(self._painter, size * self._em, bold)
        box = QRectF(self._area.left(), self._y, self._area.width(), self._area.height())
        if self._drawn:
            self._painter.setPen(Qt.GlobalColor.black)
            self._painter.drawText(box, text, wrapped())
        self._y += self._painter.boundingRect(box, text, wrapped()).height() + 0.25 * self._em

    def _table(self, table: Table) -> None:
        """Draw a table across the page. Each word of a header has a line, and the first column is in bold."""
        if table.title:
            self._text(table.title, 1, bold=True)
        header = [table.header[0], *(title.replace(" ", "\n") for title in table.header[1:])]
        rows = [header, *([*map(cell_text, row)] for row in table.rows)]
        set_font(self._painter, self._em, bold=True)
        advance = self._painter.fontMetrics().horizontalAdvance
        widest = [
            max(advance(line) for cell in set(own) for line in cell.split("\n")) for own in zip(*rows, strict=True)
        ]
        first, others = widest[0] + self._em, len(header) - 1
        width = min((self._area.width() - first) / others, max(widest[1:]) + 8 * self._em)
        if width < max(widest[1:]) + 0.4 * self._em:
            self._y += 0 if self._drawn else self._area.height()
        edges = [self._area.left(), *(self._area.left() + first + width * at for at in range(others + 1))]
        self._y += 0.2 * self._em
        for index, row in enumerate(rows):
            height = self._em * (_ROW + 1.2 * max(cell.count("\n") for cell in row))
            for at, cell in enumerate(row) if self._drawn else ():
                box = QRectF(edges[at], self._y, edges[at + 1] - edges[at], height)
                self._cell(box, cell, heads=not (index and at), shade=60 if not index else 28 * (index % 2 == 0))
            self._y += height
        self._y += 0.5 * self._em

    def _cell(self, box: QRectF, text: str, heads: bool, shade: int) -> None:
        painter = self._painter
        painter.fillRect(box, ink("quiet", shade))
        painter.setPen(QPen(ink("quiet"), self._em / 24))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)
        set_font(painter, self._em, heads)
        painter.setPen(Qt.GlobalColor.black)
        painter.drawText(box, Align.AlignCenter, text)
