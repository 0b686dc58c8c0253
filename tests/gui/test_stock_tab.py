import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QSpinBox, QTableView
from support.logs import till_log
from support.user import choose, drag, running_tasks, settle, type_in

from engine import StockInputs, solve_stock
from gui.importer.dialog import ImportDialog
from gui.launch import advice


@pytest.fixture
def tab(window):
    return window.tab


def matches_form(tab):
    return tab.answer.study.result.policy == solve_stock(StockInputs.parse(tab.form.values())).policy


def start_a_long_solve(qtbot, tab):
    for name, text in (("lead_time", "9"), ("periods", "5000")):
        type_in(qtbot, tab.form.numbers[name], text)
    choose(tab.form.unmet.choice, "lost")
    qtbot.waitUntil(tab.answer.cancel_button.isVisible)


def test_it_opens_on_an_answer_marked_as_made_up(tab):
    assert tab.answer.sentence.text().startswith("When stock is")
    assert "Made-up" in tab.answer.source.text()


def test_the_answer_follows_typing(qtbot, tab):
    before = tab.answer.sentence.text()
    type_in(qtbot, tab.form.numbers["order_cost"], "1,250")
    settle(qtbot, tab)
    assert tab.answer.study.result.inputs.order_cost == (1250,)
    assert tab.answer.sentence.text() != before
    assert matches_form(tab)


def test_the_locales_decimal_comma(qtbot, tab):
    QLocale.setDefault(QLocale("de_DE"))
    try:
        type_in(qtbot, tab.form.numbers["order_cost"], "1.250,5")
        assert tab.form.values()["order_cost"] == 1250.5
    finally:
        QLocale.setDefault(QLocale.c())


@pytest.mark.parametrize("text", ["abc", "-1", "nan", "inf", ""])
def test_a_mistake_shows_at_its_field_and_stays_typed(qtbot, tab, text):
    field, before = tab.form.numbers["holding_cost"], tab.answer.sentence.text()
    type_in(qtbot, field, text)
    assert field.error.isVisible() and tab.answer.veil.isVisible()
    assert (field.line.text(), tab.answer.sentence.text()) == (text, before)
    type_in(qtbot, field, "0.5")
    settle(qtbot, tab)
    assert not field.error.isVisible() and not tab.answer.veil.isVisible()


def test_dragging_a_point_edits_the_pattern(qtbot, tab):
    editor = tab.form.pattern
    drag(qtbot, editor.plot, editor.handles.pixel(0.5, 65), editor.handles.pixel(0.6, 30))
    settle(qtbot, tab)
    pattern = tab.answer.study.result.inputs.pattern
    assert (pattern.time[2], pattern.share[2]) == pytest.approx((0.6, 0.3), abs=0.02)


def test_a_pasted_list_repeats(qtbot, tab):
    demand = tab.form.demand
    demand.by_period.click()
    QApplication.clipboard().setText("".join(f"{10 + day}\t6\n" for day in range(8)))
    qtbot.keyClick(demand.table.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle(qtbot, tab)
    assert [distribution.mean for distribution in tab.answer.study.result.inputs.demand] == list(range(10, 18))
    assert tab.answer.policy.cells.rowCount() == 8


def test_my_own_rule_is_compared(qtbot, tab):
    type_in(qtbot, tab.form.own_rule["reorder_point"], "40")
    type_in(qtbot, tab.form.own_rule["order_up_to"], "90")
    settle(qtbot, tab)
    assert tab.answer.comparisons.values[2].text().endswith("% more")


def test_cancel_stops_the_thread_and_keeps_the_old_answer(qtbot, tab):
    before = tab.answer.study
    start_a_long_solve(qtbot, tab)
    tab.answer.cancel_button.click()
    qtbot.waitUntil(lambda: not running_tasks())
    assert tab.answer.study is before
    assert tab.answer.again_button.isVisible()


def test_closing_mid_solve_stops_the_thread(qtbot, window, tab):
    start_a_long_solve(qtbot, tab)
    (task,) = running_tasks()
    window.workspace.undo.setClean()
    window.close()
    qtbot.waitUntil(lambda: not running_tasks())
    assert task.result is None


def test_every_example_shows_its_own_answer(qtbot, window, tab):
    window.examples.aboutToShow.emit()
    for action in window.examples.actions():
        action.trigger()
        settle(qtbot, window.tab)
        assert not window.tab.fault
        assert matches_form(tab)


def test_from_a_till_log_to_a_rule(qtbot, window, tab, write):
    window.open(write(till_log()))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    qtbot.keyClicks(dialog.search, "soup")
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    settle(qtbot, tab)
    assert "made-up" in tab.answer.notes.text()
    type_in(qtbot, tab.form.numbers["holding_cost"], "1")
    type_in(qtbot, tab.form.numbers["shortage_cost"], "9")
    settle(qtbot, tab)
    inputs = tab.answer.study.result.inputs
    assert (inputs.demand[0].mean, inputs.pattern.kind) == (pytest.approx(8, abs=1), "points")
    assert tab.answer.sentence.text().startswith("Each day, order up to")
    assert "made-up" not in tab.answer.notes.text()


def test_a_file_that_is_no_table_is_explained(qtbot, window, write):
    window.open(write("Dear Sir\nthank you\n"))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.error.isVisible)
    assert not dialog.use_button.isEnabled()


def test_every_control_has_an_accessible_name(window):
    for index in range(window.tabs.count()):
        window.tabs.setCurrentIndex(index)
    controls = [
        control for kind in (QLineEdit, QComboBox, QSpinBox, QTableView) for control in window.findChildren(kind)
    ]
    assert len(controls) > 20
    assert all(control.accessibleName() or control.objectName() == "qt_spinbox_lineedit" for control in controls)


def test_a_missing_library_names_its_package(monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    assert "apt install libnone1" in advice({"libnone.so.1": "libnone1"})
