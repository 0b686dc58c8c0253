"""Waiting for a file, which may be large or on a slow share, while the window goes on painting."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.core.language import tr

from ..widgets import Label

T = TypeVar("T")
_AT_ONCE = 0.01  # seconds; most files take less, and the window then handles no event in between
_PATIENCE = 400  # milliseconds before the wait is worth showing


def wait_for(parent: QWidget, text: str, work: Callable[[], T]) -> T | None:
    """Return the result of `work`, which runs on another thread, or None if the user stops waiting for it.

    Keys and clicks are held back meanwhile, so that no edit slips between a question and the save that follows.
    """
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except Exception as error:
            outcome.set_exception(error)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(_AT_ONCE)
    if not outcome.done():
        _keep_painting(parent, text, outcome.done)
    return outcome.result() if outcome.done() else None


def _keep_painting(parent: QWidget, text: str, done: Callable[[], bool]) -> None:
    loop, look, patience = QEventLoop(), QTimer(interval=5), QTimer(singleShot=True)
    look.timeout.connect(lambda: loop.quit() if done() else None)
    patience.timeout.connect(loop.quit)
    look.start()
    patience.start(_PATIENCE)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    patience.stop()
    if not done():
        dialog = QProgressDialog("", tr("Cancel"), 0, 0, parent)
        dialog.setLabel(Label(text))
        dialog.setWindowTitle("Stockwright")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.canceled.connect(loop.quit)
        dialog.rejected.connect(loop.quit)
        dialog.show()
        loop.exec()
        dialog.reset()
        dialog.deleteLater()
    look.stop()
