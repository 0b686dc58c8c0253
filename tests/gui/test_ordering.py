"""Limits on orders and shelf life, as they are entered in the stock tab."""

from PySide6.QtCore import Qt
from support.user import choose, rest, type_in


def test_a_pack_size_is_obeyed_and_priced(qtbot, window):
    tab = window.tab
    type_in(qtbot, tab.form.editor("pack_size"), "48")
    qtbot.waitUntil(lambda: tab.result.inputs.pack_size == 48 and not tab.result.provisional)
    assert tab.result.first_order % 48 == 0 and "packs of 48" in tab.answer.headline.text()


def test_order_days_are_ticked_and_none_is_refused_at_the_field(qtbot, window):
    tab = window.tab
    days = tab.form.editor("can_order")
    days.length.setValue(3)
    rest(qtbot, tab)
    assert tab.result.inputs.can_order == (True, False, False) and tab.result.order_up_to[1:] == [None, None]
    qtbot.keyClick(days.boxes[0], Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: "Allow at least one" in days.error.text())
    days.length.setValue(1)
    assert "can_order" not in tab.form.values()


def test_a_shelf_life_asks_for_lost_sales_and_then_shows_waste(qtbot, window):
    tab = window.tab
    life = tab.form.editor("shelf_life")
    type_in(qtbot, life, "1")
    qtbot.waitUntil(lambda: "lost sales" in life.error.text())
    choose(tab.form.editor("unmet_demand").choice, "lost")
    qtbot.waitUntil(lambda: tab.result.inputs.shelf_life == 1)
    assert 0 < tab.result.as_json()["waste_share"] < 1
