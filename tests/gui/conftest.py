import pytest
from PySide6.QtCore import QEvent

from gui.shell.window import MainWindow


@pytest.fixture(autouse=True)
def no_windows_left_over(qapp):
    """Without an event loop Qt never deletes the windows of earlier tests, and each one slows those that follow."""
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def bare_window(qtbot, tmp_path):
    """A window on its home page, which spares a test of another tab the building of One item."""
    window = MainWindow(tmp_path / "home")
    qtbot.addWidget(window, before_close_func=lambda window: window.workspace.undo.setClean())
    window.resize(1366, 768)
    window.show()
    return window


@pytest.fixture
def window(qtbot, bare_window):
    tab = bare_window.show_model("stock")
    qtbot.waitUntil(lambda: not tab.busy, timeout=30_000)
    return bare_window
