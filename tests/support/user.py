"""What a user does with the keyboard and the mouse."""

import threading

from PySide6.QtCore import Qt

from gui.forms.fields import ChoiceField
from gui.worker import Worker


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
    viewport = plot.canvas.viewport()
    qtbot.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
    qtbot.mouseMove(viewport, end)
    qtbot.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=end)


def running_tasks():
    return [thread for thread in threading.enumerate() if hasattr(thread, "cancelled")]


def rest(qtbot, widget):
    """Wait until no worker of the widget is busy."""
    qtbot.wait(10)
    qtbot.waitUntil(lambda: not any(worker.busy for worker in widget.findChildren(Worker)), timeout=60_000)


def switch(tab, title, option):
    (field,) = [each for each in tab.form.findChildren(ChoiceField) if each.title == title]
    choose(field.choice, option)


def page_of(qtbot, tab, index):
    """Turn to a page of the answer, and return it once it is drawn."""
    settle(qtbot, tab)
    tab.answer.turn_to(index)
    rest(qtbot, tab)
    return tab.answer.page(index)
