"""The language, the theme and projector mode. The window is built anew when one of them changes."""

from functools import cache

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, QSettings, QSignalBlocker, Qt, QTranslator, Signal
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from engine.core.language import LANGUAGES, first_known, language, phrase, set_language

from ..theme import apply_theme

# These have Japanese forms of the characters that Japanese shares with Chinese.
_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic", "IPAPGothic")
_PROJECTED = 1.3  # times the usual size of text
THEMES = {"": phrase("The system's theme"), "light": phrase("Light"), "dark": phrase("Dark")}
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
        self.theme = str(theme) if (theme := settings and settings.value("theme")) in tuple(THEMES) else ""
        """Empty to follow the system."""
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def apply(self) -> str:
        """Put the preferences into effect, and return what went wrong, if anything."""
        code = self.chosen or first_known(QLocale.system().uiLanguages())
        hints, schemes = QApplication.styleHints(), {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
        with QSignalBlocker(self):
            hints.setColorScheme(
                schemes.get(self.theme, Qt.ColorScheme.Unknown)
            )  # for the title bar and system dialogs
        apply_theme(schemes.get(self.theme, hints.colorScheme()) == Qt.ColorScheme.Dark, 2 if self.projector else 1)
        return "" if speak(code, _PROJECTED if self.projector else 1) else NO_FONT

    def choose_language(self, code: str) -> None:
        self.chosen = code
        self._remember("language", code)

    def choose_theme(self, theme: str) -> None:
        self.theme = theme
        self._remember("theme", theme)

    def set_projector(self, on: bool) -> None:
        self.projector = on
        self._remember("projector", on)

    def _follow_system(self) -> None:
        if not self.theme:
            self.changed.emit()

    def _remember(self, key: str, value: object) -> None:
        if self._settings:
            self._settings.setValue(key, value)
        self.changed.emit()


def japanese_font() -> str | None:
    families = QFontDatabase.families(QFontDatabase.WritingSystem.Japanese)
    return next((name for name in (*_JAPANESE_FONTS, *families) if name in families), None)


def speak(code: str, scale: float = 1) -> bool:
    """Set our language, that of Qt's own dialogs, and the font. Return False if English had to stand in."""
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
