"""Qt's application object, which on macOS is told of a file that was double-clicked."""

from pathlib import Path

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication


class Application(QApplication):
    file_wanted = Signal()
    wanted_file: Path | None = None
    """It is kept here, since the request can come before the window is ready for it."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.wanted_file = Path(event.file())
            self.file_wanted.emit()
            return True
        return super().event(event)

    def take_file(self) -> Path | None:
        file, self.wanted_file = self.wanted_file, None
        return file
