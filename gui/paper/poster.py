"""A poster: all of it on one page, in the largest type that lets it fit."""

from collections.abc import Callable, Sequence
from itertools import groupby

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
        """Draw a table across the page. The first column is in bold, and every other row is shaded."""
        if table.title:
            self._text(table.title, 1, bold=True)
        rows, em = [[*map(cell_text, row)] for row in table.rows], self._em
        set_font(self._painter, em)
        advance, others = self._painter.fontMetrics().horizontalAdvance, len(table.header) - 1
        first = 1.15 * max(map(advance, {table.header[0], *(row[0] for row in rows)})) + em
        widest = max(map(advance, {cell for row in rows for cell in row[1:]}))
        width = min((self._area.width() - first) / others, widest + 8 * em)
        if width < widest + 0.5 * em and not self._drawn:
            self._y += self._area.height()
        edges = [self._area.left(), *(self._area.left() + first + width * at for at in range(others + 1))]
        self._y += 0.2 * em
        self._header(table.header, edges)
        for index, row in enumerate(rows):
            for at, cell in enumerate(row):
                self._cell(edges[at], edges[at + 1], 1, cell, heads=not at, shade=30 * (index % 2))
            self._y += _ROW * em
        self._y += 0.5 * em

    def _header(self, titles: Sequence[str], edges: list[float]) -> None:
        """Draw the titles with their last words on a second line. Neighbours share a first line that is the same."""
        words = [title.rpartition(" ") for title in titles[1:]]
        lines, at = 1 + any(before for before, _, _ in words), 1
        self._cell(edges[0], edges[1], lines, titles[0])
        for before, group in groupby(before for before, _, _ in words) if lines > 1 else ():
            count = len(list(group))
            self._cell(edges[at], edges[at + count], 1, before)
            at += count
        self._y += _ROW * self._em * (lines - 1)
        for at, (_, _, last) in enumerate(words, start=1):
            self._cell(edges[at], edges[at + 1], 1, last)
        self._y += _ROW * self._em

    def _cell(self, left: float, right: float, lines: int, text: str, heads: bool = True, shade: int = 60) -> None:
        if not self._drawn:
            return
        painter, box = self._painter, QRectF(left, self._y, right - left, lines * _ROW * self._em)
        painter.fillRect(box, ink("quiet", shade))
        painter.setPen(QPen(ink("quiet"), self._em / 24))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)
        set_font(painter, self._em, heads)
        if (taken := painter.fontMetrics().horizontalAdvance(text)) > 0.94 * box.width():
            set_font(painter, max(self._em * 0.92 * box.width() / taken, 1), heads)
        painter.setPen(Qt.GlobalColor.black)
        painter.drawText(box, Align.AlignCenter, text)
