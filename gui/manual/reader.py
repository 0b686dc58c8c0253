"""One page of the manual, set in the colours of the theme."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QFontDatabase,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QFrame, QTextBrowser, QTextEdit

from ..theme import colour, letters
from .pages import Page

_MEASURE = 125  # letters in a line, at most
_MOST_MARKS = 300


class Reader(QTextBrowser):
    def __init__(self, folder: Path) -> None:
        super().__init__(openLinks=False)
        self._folder = folder
        self.page: Page | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(letters(3))

    def show_page(self, page: Page) -> None:
        if page is self.page:
            return
        self.page, document, features = page, self.document(), QTextDocument.MarkdownFeature
        self.setExtraSelections([])
        document.setMarkdown(page.markdown, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        editing = QTextCursor(document)
        editing.beginEditBlock()  # so that the page is laid out once
        for block in self._blocks():
            self._style_block(block)
            self._style_words(block)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                _style_table(frame)
        editing.endEditBlock()
        self.setAccessibleName(page.title)

    def turn_to(self, heading: int, words: Sequence[str] = ()) -> None:
        """Scroll to the page's heading of this number, and mark the words wherever they stand."""
        document, marks = self.document(), list[Any]()
        block = [each for each in self._blocks() if each.blockFormat().headingLevel()][heading]
        self.setTextCursor(QTextCursor(block))
        top = document.documentLayout().blockBoundingRect(block).top()
        self.verticalScrollBar().setValue(round(top) - letters(1) if heading else 0)
        for word in words:
            cursor = QTextCursor(document)
            while len(marks) < _MOST_MARKS and not (cursor := document.find(word, cursor)).isNull():
                mark: Any = QTextEdit.ExtraSelection()
                mark.cursor, mark.format = cursor, _tinted("second", 90)
                marks.append(mark)
        self.setExtraSelections(marks)
        within = [mark.cursor for mark in marks if mark.cursor.position() >= block.position()]
        if within:
            first = min(within, key=QTextCursor.position)
            if (below := self.cursorRect(first).bottom()) > self.viewport().height():
                self.verticalScrollBar().setValue(self.verticalScrollBar().value() + below - self.height() // 3)

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        """Return a picture from the manual's folder, scaled smoothly to a full line, which Qt would do coarsely."""
        picture, density = QImage(str(self._folder / QUrl(name).path())), self.devicePixelRatioF()
        if picture.width() > (width := round(letters(_MEASURE - 6) * density)):
            picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(density)
        return picture

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setViewportMargins(0, 0, max(0, self.width() - letters(_MEASURE + 2)), 0)
        super().resizeEvent(event)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _style_block(self, block: QTextBlock) -> None:
        cursor, shape, line = QTextCursor(block), block.blockFormat(), self.fontMetrics().height()
        if shape.headingLevel():
            shape.setTopMargin(1.3 * line * (shape.headingLevel() > 1))
            shape.setBottomMargin(0.5 * line)
        elif shape.hasProperty(QTextFormat.Property.BlockCodeLanguage):
            shape.setBackground(colour("window"))
            shape.setNonBreakableLines(False)
        elif not cursor.currentTable():
            shape.setTopMargin((0.2 if block.textList() else 0.6) * line)
            shape.setBottomMargin(shape.topMargin())
        cursor.setBlockFormat(shape)

    def _style_words(self, block: QTextBlock) -> None:
        fixed = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()
        in_code = block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)
        runs = [(run.start, run.length, QTextCharFormat(run.format)) for run in block.textFormats()]
        for start, length, shape in runs:
            if shape.isImageFormat():
                shape.setProperty(
                    QTextFormat.Property.ImageMaxWidth, QTextLength(QTextLength.Type.PercentageLength, 100)
                )
            elif in_code or shape.fontFixedPitch():
                shape.setFontFamilies([fixed, "Consolas", "Menlo", "DejaVu Sans Mono"])
                shape.setFontPointSize(0.95 * self.font().pointSizeF())
            elif not shape.isAnchor():
                continue
            if shape.isAnchor():
                shape.setForeground(colour("main"))
            cursor = QTextCursor(block)
            cursor.setPosition(block.position() + start)
            cursor.setPosition(block.position() + start + length, QTextCursor.MoveMode.KeepAnchor)
            cursor.setCharFormat(shape)


def _style_table(table: QTextTable) -> None:
    shape = table.format()
    shape.setBorder(1)
    shape.setBorderCollapse(True)
    shape.setBorderBrush(colour("border"))
    shape.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    shape.setCellPadding(5)
    shape.setCellSpacing(0)
    shape.setTopMargin(8)
    shape.setBottomMargin(8)
    table.setFormat(shape)
    for column in range(table.columns()):
        heading = (cell := table.cellAt(0, column)).format()
        heading.setBackground(colour("hover"))
        cell.setFormat(heading)


def _tinted(role: str, alpha: int) -> QTextCharFormat:
    shape = QTextCharFormat()
    shape.setBackground(colour(role, alpha))
    return shape
