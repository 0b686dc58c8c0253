import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit, QTabBar, QWidget
from support.user import settle

from engine.project.scenario import LISTINGS
from gui.widgets import Fold


def round_of(qtbot, window, key):
    """Where the key takes the focus, from the row of tabs until it comes to a place a second time."""
    window.navigator.tabs.setFocus()
    stops = []
    while window.focusWidget() not in stops:
        stops.append(window.focusWidget())
        qtbot.keyClick(stops[-1], key)
    return stops


@pytest.mark.parametrize("model", LISTINGS)
def test_the_tab_key_reaches_every_control_in_both_directions(qtbot, bare_window, model):
    window = bare_window
    tab = window.show_model(model)
    settle(qtbot, tab)
    with qtbot.waitActive(window):
        window.activateWindow()
    for unfolded in (False, True):
        for section in tab.findChildren(Fold) if unfolded else ():
            section.unfold()
        controls = {
            widget
            for widget in tab.findChildren(QWidget)
            if isinstance(widget, QAbstractButton | QComboBox | QLineEdit | QTabBar)
            and widget.isVisible()
            and widget.isEnabled()
            and not widget.focusProxy()
            and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        }
        forward = round_of(qtbot, window, Qt.Key.Key_Tab)
        assert len(controls) > 5
        assert controls <= set(forward)
        assert round_of(qtbot, window, Qt.Key.Key_Backtab)[1:] == forward[:0:-1]
