"""The language and projector mode. Both hold for the whole program, and the window is built anew for them."""

from functools import cache

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, QSettings, QTranslator, Signal
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from engine.core.language import LANGUAGES, first_known, language, set_language

from .theme import set_line_weight

# These have Japanese forms of the characters that Japanese shares with Chinese.
_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic", "IPAPGothic")
_PROJECTED = 1.3  # times the usual size of text
NO_FONT = (
    "This computer has no Japanese font, so Stockwright cannot write in Japanese. "
    "Install one, such as fonts-ipaexfont-gothic on Debian or Ubuntu."
)


class Preferences(QObject):
    changed = Signal()

    def __init__(self, settings: QSettings | None, language: str | None, parent: QObject) -> None:
        super().__init__(parent)
        self._settings = settings
        remembered = settings.value("language") if settings else None
        self.chosen = language or (str(remembered) if remembered in tuple(LANGUAGES) else "")
        """Empty to follow the system."""
        self.projector = bool(settings and settings.value("projector", False, bool))

    def apply(self) -> str:
        """Returns what went wrong, if anything."""
        code = self.chosen or first_known(QLocale.system().uiLanguages())
        set_line_weight(2 if self.projector else 1)
        return "" if speak(code, _PROJECTED if self.projector else 1) else NO_FONT

    def choose_language(self, code: str) -> None:
        self.chosen = code
        self._remember("language", code)

    def set_projector(self, on: bool) -> None:
        self.projector = on
        self._remember("projector", on)

    def _remember(self, key: str, value: object) -> None:
        if self._settings:
            self._settings.setValue(key, value)
        self.changed.emit()


def japanese_font() -> str | None:
    families = QFontDatabase.families(QFontDatabase.WritingSystem.Japanese)
    return next((name for name in (*_JAPANESE_FONTS, *families) if name in families), None)


def speak(code: str, scale: float = 1) -> bool:
    """Sets our language, that of Qt's own dialogs, and the font. False if English had to stand in."""
    font, translator = QFont(_usual_font()), _translator()
    family = japanese_font() if code == "ja" else None
    set_language("en" if code == "ja" and not family else code)
    QApplication.removeTranslator(translator)
    if language() != "en" and translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        QApplication.installTranslator(translator)
    if family:
        font.setFamilies([font.family(), family])
    font.setPointSizeF(font.pointSizeF() * scale)
    if font != QApplication.font():
        QApplication.setFont(font)
    return language() == code


@cache
def _usual_font() -> QFont:
    return QApplication.font()


@cache
def _translator() -> QTranslator:
    return QTranslator(QApplication.instance())
