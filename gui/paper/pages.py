"""A document on pages. Every text in it is drawn as plain text, whatever it looks like."""

from collections.abc import Callable, Container, Iterator, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from engine.core.chart import Chart
from engine.core.document import Document, Heading, Lead, Part, Poster, Table, cell_text
from engine.core.errors import InputError
from engine.core.files import write_bytes
from engine.core.language import tr
from engine.core.progress import Progress, silent

from .chart import ink, paint_chart, set_font, wrapped
from .poster import paint_poster

MOST_ROWS = 200  # of one table; the workbook has them all
_KEPT_WHOLE = 24  # rows of a table that is not worth breaking
_LONGEST = 1_500  # characters of one text, so that it fits a page


def write_pdf(path: Path, document: Document, progress: Progress = silent) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setResolution(600)
    writer.setTitle(document.title)
    writer.setCreator("Stockwright")
    paint_document(writer, document, progress)
    progress(1)
    write_bytes(path, bytes(buffer.data().data()))


def paint_document(
    device: QPagedPaintDevice, document: Document, progress: Progress, wanted: Container[int] | None = None
) -> int:
    """Paint a document, or only the `wanted` pages of it, which count from 1. Return how many pages it has.

    One that opens with a poster has no title of its own on the page.
    """
    posted = any(isinstance(part, Poster) for part in document.parts[:1])
    size = _orient(device, document.landscape)
    _orient(device, posted or document.landscape)
    with QPainter(device) as painter:
        if not painter.isActive():
            raise InputError("output", tr("The printer could not be started."))
        pages = _Pages(device, painter, document, size, wanted)
        if not posted:
            pages.text(document.title, 2, bold=True)
        for done, part in enumerate(document.parts):
            pages.add(part, partial(progress, done / len(document.parts)))
    return pages.count


def _orient(device: QPagedPaintDevice, landscape: bool) -> QSizeF:
    """Set how the next page lies, and return its size within the margins."""
    device.setPageOrientation(QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait)
    margins = QMarginsF(14, 12, 14, 12) if landscape else QMarginsF(18, 16, 18, 12)
    device.setPageMargins(margins, QPageLayout.Unit.Millimeter)
    return QSizeF(device.width(), device.height())


class _Pages:
    def __init__(
        self,
        device: QPagedPaintDevice,
        painter: QPainter,
        document: Document,
        size: QSizeF,
        wanted: Container[int] | None,
    ) -> None:
        self._wanted, self._shown, self._begun = wanted, False, False
        self._device, self._painter, self._title, self._landscape = device, painter, document.title, document.landscape
        self._em = device.logicalDpiY() * 9.5 / 72
        self._width, self._bottom = size.width(), size.height() - 3 * self._em
        self._y, self.count = 0.0, 0
        self._open = False  # whether text may go on the current page, which is not so of a poster's

    def add(self, part: Part, pulse: Callable[[], None]) -> None:
        """Draw one part of a document. `pulse` is called often, and raises to cancel."""
        pulse()
        if isinstance(part, Poster):
            self._poster(part, pulse)
        elif isinstance(part, Chart):
            self._room(17 * self._em)
            if self._shown:
                paint_chart(self._painter, QRectF(0, self._y + self._em, self._width, 16 * self._em), part, self._em)
            self._y += 17.5 * self._em
        elif isinstance(part, Table):
            self._table(part, pulse)
        elif isinstance(part, Heading):
            self._room(self._bottom if part.new_page else 7 * self._em)
            self._y += self._em * bool(self._y)
            self.text(part.text, 1.6 if part.new_page else 1.1, bold=True)
        elif isinstance(part, Lead):
            self.text(part.text, 1.25, bold=True, role="main")
        else:
            self.text(part)

    def text(self, text: str, size: float = 1, bold: bool = False, role: str = "") -> None:
        set_font(self._painter, size * self._em, bold)
        height = self._height(text, self._width)
        self._room(height)
        self._write(QRectF(0, self._y, self._width, height), text, role=role)
        self._y += height + 0.45 * self._em

    def _poster(self, poster: Poster, pulse: Callable[[], None]) -> None:
        self._turn(landscape=True)
        self._open, painter, width, height = False, self._painter, self._device.width(), self._device.height()
        if not self._shown:
            return
        painter.save()
        if height > width:  # it is the first page to be printed, and the paper already stands upright
            painter.translate(width, 0)
            painter.rotate(90)
        paint_poster(painter, QRectF(0, 0, max(width, height), min(width, height)), poster, self._em, pulse)
        painter.restore()

    def _table(self, table: Table, pulse: Callable[[], None]) -> None:
        """Draw a table. One too wide for the page is cut into several, each with the first column."""
        rows = [list(map(cell_text, row)) for row in table.rows[: None if table.whole else MOST_ROWS]]
        wordy = [
            all(isinstance(row[at], str | None) for row in table.rows[:MOST_ROWS]) for at in range(len(table.header))
        ]
        set_font(self._painter, 0.9 * self._em, bold=True)
        advance = self._painter.fontMetrics().horizontalAdvance
        widths = [min(max([*(advance(row[at][:200]) for row in rows), 0]), self._width / 3) for at in range(len(wordy))]
        for words in (lambda title: [title], str.split):  # headers wrap only if the table is otherwise too wide
            headed = [
                max([width, *map(advance, words(title))]) + self._em
                for width, title in zip(widths, table.header, strict=True)
            ]
            if sum(headed) <= self._width:
                break
        widths = [min(width, self._width / 2) for width in headed]
        if table.whole:  # the words take the room that the figures leave
            words_width = sum(width for width, is_wordy in zip(widths, wordy, strict=True) if is_wordy)
            scale = max(self._width - sum(widths) + words_width, self._width / 4) / (words_width or 1)
            widths = [width * scale if is_wordy else width for width, is_wordy in zip(widths, wordy, strict=True)]
        for columns in [list(range(len(widths)))] if table.whole else self._groups(widths):
            own = [widths[at] for at in columns]
            if wordy[columns[-1]]:
                own[-1] += self._width - sum(own)
            layout = list(zip(own, (wordy[at] for at in columns), strict=True))
            self._room((6 + 1.5 * (len(rows) if len(rows) <= _KEPT_WHOLE else 2)) * self._em)
            if table.title:
                title = tr("{title}, continued", title=table.title) if columns[1:2] > [1] else table.title
                self.add(Heading(title), pulse)
            header = [table.header[at] for at in columns]
            self._row(header, layout)
            for row in rows:
                pulse()
                self._row([row[at] for at in columns], layout, header, table.totalled and row is rows[-1])
            self._y += 0.6 * self._em
        if len(table.rows) > len(rows):
            self.text(
                tr(
                    "These are the first {most_rows} of {count:,} rows. The workbook has them all.",
                    most_rows=MOST_ROWS,
                    count=len(table.rows),
                ),
                role="quiet",
            )

    def _groups(self, widths: Sequence[float]) -> Iterator[list[int]]:
        group = [0]
        for at in range(1, len(widths)):
            if len(group) > 1 and sum(widths[each] for each in group) + widths[at] > self._width:
                yield group
                group = [0]
            group.append(at)
        yield group

    def _row(
        self, cells: list[str], layout: list[tuple[float, bool]], header: list[str] | None = None, bold: bool = False
    ) -> None:
        """Draw a row, which is a header if it is given none. One that starts a page gets its header above it."""
        painter, pad = self._painter, 0.22 * self._em
        set_font(painter, 0.9 * self._em, bold=bold or not header)
        height = (
            max(self._height(cell, width - 3 * pad) for cell, (width, _) in zip(cells, layout, strict=True)) + 2 * pad
        )
        if self._room(height) and header:
            self._row(header, layout)
        set_font(painter, 0.9 * self._em, bold=bold or not header)
        total, x = sum(width for width, _ in layout), 0.0
        if self._shown:
            painter.fillRect(
                QRectF(0, self._y + (height if header else 0), total, pad / 5 if header else height), ink("quiet", 45)
            )
        for cell, (width, wordy) in zip(cells, layout, strict=True):
            self._write(QRectF(x + 1.5 * pad, self._y + pad, width - 3 * pad, height), cell, right=not wordy)
            x += width
        self._y += height

    def _height(self, text: str, width: float) -> float:
        return self._painter.boundingRect(QRectF(0, 0, width, self._bottom), text[:_LONGEST] or " ", wrapped()).height()

    def _write(self, area: QRectF, text: str, right: bool = False, role: str = "") -> None:
        self._painter.setPen(ink(role) if role else Qt.GlobalColor.black)
        if self._shown:
            self._painter.drawText(area, text[:_LONGEST], wrapped(right))

    def _room(self, height: float) -> bool:
        """Turns the page if so much does not fit, and says whether it did."""
        if self._open and (not self._y or self._y + height <= self._bottom):
            return False
        self._turn(self._landscape)
        self._open = True
        self._foot()
        return True

    def _turn(self, landscape: bool) -> None:
        """Begin the next page. One that is not wanted is laid out all the same, and takes no paper."""
        self._y, self.count = 0.0, self.count + 1
        self._shown = self._wanted is None or self.count in self._wanted
        if self._shown and self._begun:
            _orient(self._device, landscape)
            self._device.newPage()
        self._begun |= self._shown

    def _foot(self) -> None:
        self._painter.save()
        set_font(self._painter, 0.8 * self._em)
        area = QRectF(0, self._bottom + 1.5 * self._em, self._width, 1.5 * self._em)
        self._write(
            area, tr("{title} · page {page}", title=self._title[:80], page=self.count), right=True, role="quiet"
        )
        self._painter.restore()
