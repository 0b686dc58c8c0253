import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QSpinBox, QTableView
from support.logs import till_log
from support.user import choose, drag, page_of, running_tasks, settle, switch, type_in

from engine import StockInputs, solve_stock
from gui.importer.dialog import ImportDialog
from gui.launch import advice
from gui.shell.places import PLACES


@pytest.fixture
def tab(window):
    return window.tab


def matches_form(tab):
    return tab.result.policy == solve_stock(StockInputs.parse(tab.form.values())).policy


def start_a_long_solve(qtbot, tab):
    for name, text in (("lead_time", "9"), ("periods", "5000")):
        type_in(qtbot, tab.form.editor(name), text)
    choose(tab.form.editor("unmet_demand").choice, "lost")
    qtbot.waitUntil(tab.answer.cancel_button.isVisible)


def test_it_opens_on_an_answer_marked_as_made_up(tab):
    assert tab.answer.headline.text().startswith("When stock is")
    assert "Made-up" in tab.answer.source.text()


def test_the_answer_follows_typing(qtbot, tab):
    before = tab.answer.headline.text()
    type_in(qtbot, tab.form.editor("order_cost"), "1,250")
    settle(qtbot, tab)
    assert tab.result.inputs.order_cost == (1250,)
    assert tab.answer.headline.text() != before
    assert matches_form(tab)


def test_the_locales_decimal_comma(qtbot, tab):
    QLocale.setDefault(QLocale("de_DE"))
    try:
        type_in(qtbot, tab.form.editor("order_cost"), "1.250,5")
        assert tab.form.values()["order_cost"] == 1250.5
    finally:
        QLocale.setDefault(QLocale.c())


@pytest.mark.parametrize("text", ["abc", "-1", "nan", "inf", ""])
def test_a_mistake_shows_at_its_field_and_stays_typed(qtbot, tab, text):
    field, before = tab.form.editor("holding_cost"), tab.answer.headline.text()
    type_in(qtbot, field, text)
    assert field.error.isVisible() and tab.answer.veil.isVisible()
    assert (field.line.text(), tab.answer.headline.text()) == (text, before)
    type_in(qtbot, field, "0.5")
    settle(qtbot, tab)
    assert not field.error.isVisible() and not tab.answer.veil.isVisible()


def test_dragging_a_point_edits_the_pattern(qtbot, tab):
    editor = tab.form.editor("pattern")
    drag(qtbot, editor.plot, editor.plot.handles.pixel(0.5, 65), editor.plot.handles.pixel(0.6, 30))
    settle(qtbot, tab)
    pattern = tab.result.inputs.pattern
    assert (pattern.time[2], pattern.share[2]) == pytest.approx((0.6, 0.3), abs=0.02)


def test_a_pasted_list_repeats(qtbot, tab):
    demand = tab.form.editor("demand")
    demand.by_period.click()
    QApplication.clipboard().setText("".join(f"{10 + day}\t6\n" for day in range(8)))
    qtbot.keyClick(demand.table.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle(qtbot, tab)
    assert [distribution.mean for distribution in tab.result.inputs.demand] == list(range(10, 18))
    assert page_of(qtbot, tab, 1).sheet.tables[0].cells.rowCount() == 8


def test_my_own_rule_is_compared(qtbot, tab):
    type_in(qtbot, tab.form.editor("own_rule.reorder_point"), "40")
    type_in(qtbot, tab.form.editor("own_rule.order_up_to"), "90")
    settle(qtbot, tab)
    assert "% more" in tab.answer.figures.tiles[6].aside.text()


def test_cancel_stops_the_thread_and_keeps_the_old_answer(qtbot, tab):
    before = tab.result
    start_a_long_solve(qtbot, tab)
    tab.answer.cancel_button.click()
    qtbot.waitUntil(lambda: not running_tasks())
    assert tab.result is before
    assert tab.answer.again_button.isVisible()


def test_closing_mid_solve_stops_the_thread(qtbot, window, tab):
    start_a_long_solve(qtbot, tab)
    (task,) = running_tasks()
    window.workspace.undo.setClean()
    window.close()
    qtbot.waitUntil(lambda: not running_tasks())
    assert task.result is None


def test_costs_can_differ_by_period(qtbot, tab):
    field = tab.form.editor("order_cost")
    field.by_period.click()
    field.table.cells.setData(field.table.cells.index(1, 0), "x")
    assert "row 2: Enter a number" in field.table.error.text()
    field.table.cells.setData(field.table.cells.index(1, 0), "30")
    settle(qtbot, tab)
    assert tab.result.inputs.order_cost == (8, 30)


def test_leftovers_keep_their_value_unless_the_user_says_otherwise(qtbot, tab):
    type_in(qtbot, tab.form.editor("purchase_cost"), "2")
    assert "end_stock_cost" not in tab.form.values()
    type_in(qtbot, tab.form.editor("periods"), "3")
    assert tab.form.values()["end_stock_cost"] == -2
    switch(tab, "At the end", "worthless")
    assert "end_stock_cost" not in tab.form.values()


def test_an_edited_example_stops_calling_itself_one_and_marks_what_is_left(qtbot, tab):
    assert not tab.answer.notes.text() and not tab.form.editor("holding_cost").line.property("example")
    type_in(qtbot, tab.form.editor("order_cost"), "9")
    settle(qtbot, tab)
    assert "Made-up" not in tab.answer.source.text()
    assert "Holding cost" in tab.answer.notes.text() and "Cost per order" not in tab.answer.notes.text()
    assert [bool(tab.form.editor(key).line.property("example")) for key in ("holding_cost", "order_cost")] == [
        True,
        False,
    ]


def test_from_a_till_log_to_a_rule(qtbot, window, tab, write):
    window.open(write(till_log()))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    qtbot.keyClicks(dialog.search, "soup")
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    settle(qtbot, tab)
    assert "Still example values: Holding cost, Shortage cost" in tab.answer.notes.text()
    type_in(qtbot, tab.form.editor("holding_cost"), "1")
    type_in(qtbot, tab.form.editor("shortage_cost"), "9")
    settle(qtbot, tab)
    inputs = tab.result.inputs
    assert (inputs.demand[0].mean, inputs.pattern.kind) == (pytest.approx(8, abs=1), "points")
    assert tab.answer.headline.text().startswith("Each day, order up to")
    assert tab.answer.figures.tiles[0].value.text().startswith("€")
    assert "example" not in tab.answer.notes.text()


def test_a_file_that_is_no_table_is_explained(qtbot, window, write):
    window.open(write("Dear Sir\nthank you\n"))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.error.isVisible)
    assert not dialog.use_button.isEnabled()


def test_every_control_has_an_accessible_name(window):
    for place in PLACES:
        window.navigator.go(place)
    controls = [
        control for kind in (QLineEdit, QComboBox, QSpinBox, QTableView) for control in window.findChildren(kind)
    ]
    assert len(controls) > 20
    assert all(control.accessibleName() or control.objectName() == "qt_spinbox_lineedit" for control in controls)


def test_a_missing_library_names_its_package(monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    assert "apt install libnone1" in advice({"libnone.so.1": "libnone1"})
