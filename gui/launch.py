"""Getting Qt started, or saying why it cannot start. Left alone, Qt aborts and often blames the wrong library."""

import builtins
import ctypes
import gc
import os
import sys
from pathlib import Path

from engine.core.document import Document
from engine.core.errors import InputError
from engine.core.language import language

# Each library, with its package on Debian and Ubuntu.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def launch(file: Path | None, picture: Path | None, chosen_language: str | None = None) -> int:
    """Open the window or, with a `picture` to save, open it, photograph it and close it."""
    chosen = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))
    if sys.platform == "linux" and not chosen:
        if picture is None:
            print(
                "There is no display to open a window on. Start Stockwright from a desktop, or use a "
                "command that needs none: see --help.",
                file=sys.stderr,
            )
            return 1
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["PYQTGRAPH_QT_LIB"] = "PySide6"
    gc.disable()  # starting makes no garbage, and afterwards the worker module collects
    try:
        _start_qt()
    except ImportError as error:
        print(advice(_ALWAYS) or f"Qt could not be loaded: {error}", file=sys.stderr)
        return 1
    from .app import run

    return run(file, picture, chosen_language)


def write_pdf(path: Path, document: Document) -> None:
    """Write a document as a PDF, with no window and no need of a display."""
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        _start_qt()
    except ImportError as error:
        raise InputError("output", advice(_ALWAYS) or f"Qt could not be loaded: {error}") from None
    from .paper.pages import write_pdf
    from .shell.preferences import NO_FONT, speak

    if not speak(language()):
        raise InputError("language", f"{NO_FONT} Or add --language en.")
    write_pdf(path, document)


def advice(libraries: dict[str, str]) -> str | None:
    """What to install, if Linux lacks any of these libraries."""
    missing = {}
    for library, package in libraries.items() if sys.platform == "linux" else ():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing[library] = package
    if not missing:
        return None
    return (
        f"The window needs these system libraries: {', '.join(missing)}.\n"
        f"On Debian or Ubuntu: sudo apt install {' '.join(missing.values())}"
    )


def _start_qt() -> None:
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    from .application import Application

    def on_message(kind: QtMsgType, context: object, message: str) -> None:
        if kind == QtMsgType.QtFatalMsg and QApplication.startingUp():
            screen = os.environ.get("QT_QPA_PLATFORM") or os.environ.get("DISPLAY") or "default"
            print(advice(_FOR_X11) or f"Cannot open a window on the display “{screen}”.", file=sys.stderr)
            os._exit(1)  # returning would abort
        if not QApplication.startingUp() and "propagateSizeHints" not in message:
            print(message, file=sys.stderr)  # the one left out is the offscreen platform's chatter

    # For a feature that we do not use, PySide reads the source of every module that is imported after it.
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
    qInstallMessageHandler(on_message)
    if not Application.instance():  # one command may write several PDFs
        Application(["stockwright"])
