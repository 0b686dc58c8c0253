"""A lesson's text: Markdown, with formulas between dollar signs. It has no markup, pictures or links of its own."""

import math
import re
from functools import lru_cache

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QImage,
    QPainter,
    QPalette,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextImageFormat,
    QTextLength,
)
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QFrame, QTextEdit

_FORMULA = re.compile(r"\$\$(.{1,600}?)\$\$|(?<!\\)\$(?!\s)([^$\n]{1,600}?)(?<!\s)\$", re.DOTALL)
_PLACE = "\ue000"  # holds a formula's place while the Markdown is read
_WIDEST = 3_000  # pixels


class Prose(QTextEdit):
    """A passage of a lesson, as tall as its text."""

    def __init__(self, text: str = "") -> None:
        super().__init__(readOnly=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setAutoFillBackground(False)
        self.document().setDocumentMargin(0)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self.show_text(text)

    def show_text(self, text: str) -> None:
        text = text.replace(_PLACE, "")
        document, features = self.document(), QTextDocument.MarkdownFeature
        plain = _FORMULA.sub(_PLACE, text).replace("![", "!\\[")
        document.setMarkdown(plain, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        for found in _FORMULA.finditer(text):
            if not (cursor := document.find(_PLACE)).isNull():
                self._insert(cursor, found[1] or found[2], displayed=bool(found[1]))
        self.setAccessibleName(text[:200])
        self.setHidden(not text)

    def _fit(self, size: QSizeF) -> None:
        self.setFixedHeight(math.ceil(size.height()) + 2)

    def _insert(self, cursor: QTextCursor, latex: str, displayed: bool) -> None:
        ink, size = self.palette().color(QPalette.ColorRole.Text).name(), 1.2 * self.fontInfo().pixelSize()
        image = typeset(latex, displayed, size, ink, self.devicePixelRatioF())
        if image is None:
            cursor.insertText(f"${latex}$")
            return
        name, shape = f"formula:{cursor.position()}", QTextImageFormat()
        self.document().addResource(QTextDocument.ResourceType.ImageResource, name, image)
        shape.setName(name)
        shape.setProperty(QTextFormat.Property.ImageAltText, latex)
        shape.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignMiddle)
        shape.setMaximumWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        cursor.insertImage(shape)
        if displayed:
            block = cursor.blockFormat()
            block.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            cursor.setBlockFormat(block)


@lru_cache(maxsize=500)
def typeset(latex: str, displayed: bool, size: float, ink: str, density: float) -> QImage | None:
    """Return a formula as a picture, or None if it cannot be set.

    Inline, it is padded so that its middle is that of a small letter.
    """
    import ziamath  # slow to import

    ziamath.config.svg2 = False  # Qt reads the older kind
    try:
        picture = QSvgRenderer(ziamath.Latex(latex, size, color=ink, inline=not displayed).svg().encode())
    except OSError:  # its fonts are missing, which is no slip in the formula
        raise
    except Exception:  # the library has no one kind of error for a slip in the formula
        return None
    box, middle = picture.viewBoxF(), -0.22 * size
    half = box.height() / 2 if displayed else max(middle - box.top(), box.bottom() - middle)
    if box.isEmpty() or max(box.width(), half) > _WIDEST:
        return None
    image = QImage(math.ceil(box.width() * density), math.ceil(2 * half * density), QImage.Format.Format_ARGB32)
    image.setDevicePixelRatio(density)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        picture.render(painter, QRectF(0, 0 if displayed else half + box.top() - middle, box.width(), box.height()))
    return image
