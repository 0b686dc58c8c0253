import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from support.user import choose, drag, page_of, running_tasks, settle, type_in

from engine import WarehouseInputs, solve_warehouses
from gui.importer.dialog import ImportDialog


@pytest.fixture
def tab(qtbot, window):
    tab = window.show_model("warehouses")
    settle(qtbot, tab)
    return tab


def result_of(tab):
    """The answer on show, which must be the one for the form."""
    result = tab.result
    assert result.average_cost == solve_warehouses(WarehouseInputs.parse(tab.form.values())).average_cost
    return result


def drag_first_refill(qtbot, tab, shift):
    curves, result = tab.answer.page(0).sheet, result_of(tab)
    QApplication.processEvents()
    time, top = curves.plots[1].handles.points[0]
    pixels = (curves.plots[1].handles.pixel(time + steps * result.interval, top) for steps in (0, shift))
    drag(qtbot, curves.plots[1], *pixels)
    settle(qtbot, tab)
    return result


def test_names_are_text_in_the_sentence_and_the_table(qtbot, tab):
    assert "Made-up" in tab.answer.source.text()
    line = tab.form.editor("names").lines[2]
    line.clear()
    qtbot.keyClicks(line, "<b>x</b>")
    settle(qtbot, tab)
    assert tab.answer.headline.text().startswith("Deliver to <b>x</b> every")
    assert page_of(qtbot, tab, 2).sheet.tables[0].cells.rows[0][2] == "<b>x</b>"


def test_dragging_a_refill_fixes_it_and_shows_what_that_costs(qtbot, tab):
    type_in(qtbot, tab.form.editor("refills"), "6")
    type_in(qtbot, tab.form.editor("holding_costs").lines[1], "0.01")
    settle(qtbot, tab)
    best = drag_first_refill(qtbot, tab, -1)
    assert result_of(tab).refill_at == [best.refill_at[0] - 1, *best.refill_at[1:]]
    assert "over the best" in tab.answer.figures.tiles[0].aside.text()
    tab.free_button.click()
    settle(qtbot, tab)
    assert result_of(tab).average_cost < best.average_cost


@pytest.mark.parametrize("which", [0, 1])
def test_advice_is_followed_with_one_click(qtbot, tab, which):
    type_in(qtbot, tab.form.editor("horizon_min"), "120")
    settle(qtbot, tab)
    assert tab.mend_buttons[which].text().removeprefix("Apply: ") in tab.form.editor("horizon_min").error.text()
    tab.mend_buttons[which].click()
    settle(qtbot, tab)
    assert not tab.fault and not tab.mend_buttons and result_of(tab).horizon >= 100


def test_dragging_too_far_shows_where_it_runs_dry(qtbot, tab):
    drag_first_refill(qtbot, tab, 4)
    assert tab.answer.headline.text().startswith("Depot runs dry after")
    assert "To mend it" in tab.form.editor("refill_at").error.text()
    assert "dry" in tab.answer.page(0).sheet.plots[1].legend.text()
    assert not tab.answer.veil.isVisible()


def test_stepping_through_the_procedure(qtbot, tab):
    page, paper = page_of(qtbot, tab, 3), result_of(tab).paper
    assert paper.steps and not page.back_button.isEnabled()
    for _ in paper.steps:
        page.forward_button.click()
    assert page.sheet.plots[0].title.text() == f"Depot after step {len(paper.steps)}"
    assert not page.forward_button.isEnabled()


def test_a_start_date_gives_dates(qtbot, tab):
    type_in(qtbot, tab.form.editor("interval"), "3")
    type_in(qtbot, tab.form.editor("start_date"), "2027-02-27")
    settle(qtbot, tab)
    assert page_of(qtbot, tab, 2).sheet.tables[0].cells.rows[0][0] == "2027-03-02 Tue"


def test_the_rate_can_be_drawn_and_pasted(qtbot, tab):
    editor = tab.rate
    time, rate = editor.plot.handles.points[2]
    drag(qtbot, editor.plot, editor.plot.handles.pixel(time, rate), editor.plot.handles.pixel(time, 5))
    settle(qtbot, tab)
    assert result_of(tab).inputs.demand_rate.rate[2] == pytest.approx(5, abs=0.5)
    editor.table.table.grid.selectAll()
    editor.table.table.grid.clear()
    editor.table.table.grid.setCurrentIndex(editor.table.table.cells.index(0, 1))
    QApplication.clipboard().setText("8\n9\n12\n")
    qtbot.keyClick(editor.table.table.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle(qtbot, tab)
    pasted = result_of(tab).inputs.demand_rate
    assert (pasted.time, pasted.rate) == ((0, 1, 2), (8, 9, 12))


def test_the_rate_is_fitted_to_a_history(qtbot, window, tab, write):
    window.open(write("Month,Soap\n" + "".join(f"2025-{month:02},{100 + 10 * month}\n" for month in range(1, 13))))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    settle(qtbot, tab)
    inputs = result_of(tab).inputs
    assert (inputs.time_unit, inputs.demand_rate.rate, inputs.demand_rate.slope) == ("month", 225, 10)
    choose(tab.rate.kind.choice, "constant")
    settle(qtbot, tab)
    assert result_of(tab).inputs.demand_rate.rate == 165


def test_a_weekly_history_gives_whole_days_from_its_end(qtbot, window, tab, write):
    window.open(write("Week,Soap\n" + "".join(f"2025-03-{day:02},100\n" for day in (3, 10, 17, 24))))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    settle(qtbot, tab)
    assert "after 4 days" in tab.answer.headline.text()
    assert page_of(qtbot, tab, 2).sheet.tables[0].cells.rows[0][0] == "2025-04-04 Fri"


def test_a_mistake_names_its_warehouse(qtbot, tab):
    qtbot.keyClicks(tab.form.editor("capacities").lines[1], "x")
    assert tab.form.editor("capacities").error.text().startswith("Capacity, Regional: Enter a number")


def test_a_long_search_can_be_cancelled(qtbot, tab):
    type_in(qtbot, tab.form.editor("deliveries_max"), "2000")
    type_in(qtbot, tab.form.editor("refills"), "600")
    qtbot.waitUntil(tab.answer.cancel_button.isVisible)
    tab.answer.cancel_button.click()
    qtbot.waitUntil(lambda: not running_tasks())
    assert tab.answer.again_button.isVisible()
