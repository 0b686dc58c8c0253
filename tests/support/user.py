"""What a user does with the keyboard and the mouse."""

import threading

from PySide6.QtCore import Qt


def type_in(qtbot, field, text):
    line = getattr(field, "line", field)
    line.selectAll()
    qtbot.keyClick(line, Qt.Key.Key_Delete)
    qtbot.keyClicks(line, text)


def choose(choice, value):
    choice.set_value(value)
    choice.activated.emit(choice.currentIndex())


def settle(qtbot, tab):
    qtbot.waitUntil(lambda: not tab.busy, timeout=60_000)


def drag(qtbot, plot, start, end):
    """Between two pixels of a plot."""
    viewport = plot.view.viewport()
    qtbot.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
    qtbot.mouseMove(viewport, end)
    qtbot.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=end)


def running_tasks():
    return [thread for thread in threading.enumerate() if hasattr(thread, "cancelled")]
