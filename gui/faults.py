"""An exception that nobody expected goes to a log file and a calm dialog."""

import logging
import sys
from collections.abc import Callable
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QMessageBox, QWidget

from engine.core.language import phrase, tr

from .dialogs import message

_TITLE = phrase("Something went wrong")


def catch_faults(window: QWidget, home: Path | None, protect: Callable[[], None]) -> None:
    """Log and show unexpected exceptions from now on. `protect` puts the work where a crash cannot reach it."""
    log, where = logging.getLogger("stockwright"), ""
    log.handlers, log.propagate = [logging.NullHandler()], False
    if home:
        with suppress(OSError):
            home.mkdir(parents=True, exist_ok=True)
            log.handlers = [RotatingFileHandler(home / "faults.log", "a", 2**20, 1, "utf-8", delay=True)]
            log.handlers[0].setFormatter(logging.Formatter("%(asctime)s %(message)s"))
            where = "\n\n" + tr("The details are in {home}.", home=home / "faults.log")

    def on_exception(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        log.error("Unexpected", exc_info=(kind, error, trace))
        with suppress(Exception):
            protect()
        if not any(box.isVisible() and box.objectName() == _TITLE for box in window.findChildren(QMessageBox)):
            text = (
                tr("Stockwright met a fault of its own. Your work is still here, and you can go on or save it.") + where
            )
            box = message(window, tr(_TITLE), text)
            box.setObjectName(_TITLE)
            box.setDetailedText(repr(error))
            box.open()

    sys.excepthook = on_exception
