"""Running the window."""

import os
import signal
import sys
from pathlib import Path
from typing import cast

from PySide6.QtCore import QEventLoop, QStandardPaths, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from engine.core.errors import InputError
from engine.core.language import tr
from engine.core.resources import RESOURCES
from engine.version import VERSION

from .application import Application
from .faults import catch_faults
from .shell.window import MainWindow
from .worker import Worker


def run(file: Path | None, picture: Path | None, language: str | None) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    QApplication.setApplicationName("Stockwright")
    QApplication.setApplicationVersion(VERSION)
    QApplication.setStyle("Fusion")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    standard = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    home = None if picture else Path(os.environ.get("STOCKWRIGHT_HOME") or standard)
    window = MainWindow(home, language)
    catch_faults(window, home, window.files.protect)
    if picture:
        return _photograph(window, file, picture)
    window.show()
    begin(window, file)
    return QApplication.exec()


def begin(window: MainWindow, file: Path | None) -> None:
    """Open what was asked for or else the last project, and from then on whatever the system hands us."""
    application = cast(Application, QApplication.instance())
    application.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)  # the window is seen first

    def open_wanted() -> None:
        if wanted := application.take_file():
            window.open(wanted)

    if file := file or application.take_file():
        window.open(file)
    else:
        window.reopen()
    window.files.offer_recovery()
    application.file_wanted.connect(open_wanted)
    open_wanted()


def _photograph(window: MainWindow, file: Path | None, picture: Path) -> int:
    window.resize(1366, 768)
    window.show()
    try:
        if file:
            window.open_at_once(file)
        loop = QEventLoop()
        while True:
            QTimer.singleShot(5, loop.quit)
            loop.exec()
            if not any(worker.busy for worker in window.findChildren(Worker)):
                break
        QApplication.processEvents()
        if not window.grab().save(str(picture)):
            raise InputError(
                "output", tr("Cannot write {picture}. Name a .png file in a folder that exists.", picture=picture)
            )
    except InputError as error:
        print(tr("Error: {message}", message=error.message), file=sys.stderr)
        return 1
    finally:
        window.workspace.undo.setClean()
        window.close()
    fault = window.tab.fault if file else ""
    if fault:
        print(tr("Error: {fault}", fault=fault), file=sys.stderr)
    return int(bool(fault))
