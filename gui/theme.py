"""Colours and labels. The hues are Okabe and Ito's, which colour-blind eyes can tell apart."""

import html
import logging
import string

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPalette
from PySide6.QtWidgets import QApplication, QLabel

from engine.core.errors import InputError
from engine.core.language import tr

_ON_LIGHT_AND_DARK = {
    "main": ("#0072B2", "#56B4E9"),
    "second": ("#D55E00", "#E69F00"),
    "third": ("#009E73", "#2FC79D"),
    "fourth": ("#A8508A", "#CC79A7"),
    "quiet": ("#5F6368", "#B0B4B9"),
    "error": ("#B3261E", "#FF8A80"),
    "warning": ("#7A4F00", "#F0C36D"),
}


_line_weight = 1


def set_line_weight(weight: int) -> None:
    global _line_weight
    _line_weight = weight


def line_weight() -> int:
    return _line_weight


def letters(count: int) -> int:
    """A width in pixels. A Japanese font's own average is that of its wide characters, so it is not used."""
    return round(count * QFontMetricsF(QApplication.font()).horizontalAdvance(string.ascii_lowercase) / 29)


def colour(role: str, alpha: int = 255, dark: bool | None = None) -> QColor:
    if dark is None:
        dark = QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128
    result = QColor(_ON_LIGHT_AND_DARK[role][dark])
    result.setAlpha(alpha)
    return result


def fault_in_words(error: BaseException) -> str:
    """What to tell the user about a failure."""
    if isinstance(error, InputError):
        return error.message
    logging.getLogger("stockwright").error("Unexpected", exc_info=error)
    return tr("Stockwright met a fault of its own: {error!r}. What you typed is still there.", error=error)


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so users' text is escaped. That also makes it wrap."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


class Label(QLabel):
    """Plain text, whatever it looks like, in a colour that follows light and dark."""

    def __init__(self, text: str = "", role: str | None = None, size: float = 1, wrap: bool = True) -> None:
        super().__init__(text)
        self._role = role
        self.setObjectName(role or "")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * size)
        font.setBold(size > 1)
        self.setFont(font)
        self._recolour()

    def show_text(self, text: str) -> None:
        """Set the text, and take no room while there is none."""
        self.setText(text)
        self.setVisible(bool(text))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._recolour()
        super().changeEvent(event)

    def _recolour(self) -> None:
        palette = self.palette()
        if self._role and palette.color(QPalette.ColorRole.WindowText) != colour(self._role):
            palette.setColor(QPalette.ColorRole.WindowText, colour(self._role))
            self.setPalette(palette)
