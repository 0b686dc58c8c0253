"""The light and the dark theme. The hues of the plots are Okabe and Ito's, which colour-blind eyes can tell apart."""

import string
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFontMetricsF, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from engine.core.resources import RESOURCES

_LIGHT_AND_DARK = {
    "main": ("#0072B2", "#56B4E9"),
    "second": ("#D55E00", "#E69F00"),
    "third": ("#009E73", "#2FC79D"),
    "fourth": ("#A8508A", "#CC79A7"),
    "quiet": ("#5B6472", "#A5ADBA"),
    "error": ("#B3261E", "#FF8A80"),
    "warning": ("#7A4F00", "#F0C36D"),
    "text": ("#1B2330", "#E7EAF0"),
    "window": ("#F3F5F8", "#171B22"),
    "card": ("#FFFFFF", "#212731"),
    "border": ("#D5DAE2", "#3A4351"),
    "hover": ("#E6EEF6", "#2C3644"),
    "example": ("#FFF7E0", "#3A3320"),
    "side": ("#14283C", "#0F1319"),
    "side_text": ("#C9D6E3", "#C9D6E3"),
}
_Role = QPalette.ColorRole
_PALETTE = {
    "window": (_Role.Window,),
    "card": (_Role.Base, _Role.Button, _Role.ToolTipBase, _Role.HighlightedText),
    "text": (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText),
    "main": (_Role.Highlight, _Role.Link, _Role.Accent),
    "hover": (_Role.AlternateBase,),
    "quiet": (_Role.PlaceholderText,),
}

_dark, _line_weight = False, 1


def apply_theme(dark: bool, line_weight: int) -> None:
    """Set the colours of the whole program. Widgets that exist already must be built anew."""
    global _dark, _line_weight
    _dark, _line_weight = dark, line_weight
    palette = QPalette(colour("card"), colour("window"))
    for name, roles in _PALETTE.items():
        for role in roles:
            palette.setColor(role, colour(name))
    for role in _PALETTE["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, colour("quiet", 130))
    if palette != QApplication.palette():
        QApplication.setPalette(palette)


def style_sheet() -> str:
    colours = {name: colour(name).name() for name in _LIGHT_AND_DARK}
    return string.Template((RESOURCES / "style.qss").read_text("utf-8")).substitute(
        colours, icons=(RESOURCES / "icons").as_posix()
    )


def line_weight() -> int:
    return _line_weight


def letters(count: float) -> int:
    """Return a width in pixels. A Japanese font's own average is that of its wide characters, so it is not used."""
    return round(count * QFontMetricsF(QApplication.font()).horizontalAdvance(string.ascii_lowercase) / 29)


def colour(role: str, alpha: int = 255, dark: bool | None = None) -> QColor:
    result = QColor(_LIGHT_AND_DARK[role][_dark if dark is None else dark])
    result.setAlpha(alpha)
    return result


def icon(name: str, role: str = "text") -> QIcon:
    """Return one of the icons in resources/icons, in a colour of the theme."""
    return _icon(name, colour(role).name())


@cache
def _icon(name: str, ink: str) -> QIcon:
    drawing = (RESOURCES / "icons" / f"{name}.svg").read_bytes().replace(b"#808894", ink.encode())
    picture = QPixmap(72, 72)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        QSvgRenderer(drawing).render(painter)
    return QIcon(picture)
