"""Forecasts in the window: of one series, and behind the orders of a catalogue."""

from datetime import date, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMenu
from support.user import choose, drag, rest, settle, switch, type_in

from engine.project.examples import examples_of
from gui.importer.dialog import ImportDialog
from gui.importer.items import OpenOrdersDialog
from gui.plots.handles import Gesture

DAYS = [date(2026, 1, 5) + timedelta(at) for at in range(140)]
SALES = "Date,Tea,Bun\n" + "".join(
    f"{day},{8 + at % 5},{30 if day.weekday() == 5 else 10 + at % 3}\n" for at, day in enumerate(DAYS)
)


@pytest.fixture
def orders(qtbot, window, write):
    window.show_model("items")
    window.open(write(SALES))
    rest(qtbot, window)
    window.findChild(ImportDialog).all_button.click()
    rest(qtbot, window)
    return window.tab


def test_a_forecast_is_overridden_by_a_drag_and_a_period_marked_from_the_plot(qtbot, window):
    settle(qtbot, tab := window.show_model("forecast", examples_of("forecast")[2]))
    QApplication.processEvents()
    plot, before = tab.answer.page(0).sheet.plots[0], tab.result.mean
    x, y = plot.handles.points[1]
    drag(qtbot, plot, plot.handles.pixel(x, y), plot.handles.pixel(x, 30))
    settle(qtbot, tab)
    assert tab.result.mean == pytest.approx([before[0], 30, before[2]], abs=1)
    qtbot.mouseDClick(plot.canvas.viewport(), Qt.MouseButton.LeftButton, pos=plot.handles.pixel(10, 20))
    menu = tab.form.editor("marks").findChild(QMenu)
    next(action for action in menu.actions() if action.text() == "Stock-out").trigger()
    menu.close()
    settle(qtbot, tab)
    assert tab.form.values()["marks"][1] == {"kind": "stock_out", "when": 10} and tab.result.mean[0] < before[0]
    tab.follow(Gesture("remove", "forecast", 1, x, 30))
    assert len(tab.form.values()["marks"]) == 1


def test_a_history_is_pasted_and_a_mark_typed(qtbot, window):
    tab = window.show_model("forecast", examples_of("forecast")[2])
    choose(tab.form.editor("method").kind.choice, "naive")
    table, marks = tab.form.editor("history.values").table, tab.form.editor("marks")
    table.grid.setCurrentIndex(table.cells.index(9, 0))
    QApplication.clipboard().setText("70\nx\n")
    table.grid.paste()
    assert "row 11" in table.error.text()
    table.cells.setData(table.cells.index(10, 0), "80")
    choose(marks.entry.editors["kind"].choice, "override")
    type_in(qtbot, marks.entry.editors["when"], "13")
    marks.add_button.click()
    assert marks.entry.editors["value"].error.text()
    type_in(qtbot, marks.entry.editors["value"], "5")
    marks.add_button.click()
    settle(qtbot, tab)
    assert tab.result.mean.tolist() == [80, 5, 80]


def test_an_import_plans_from_a_forecast_and_says_what_the_replay_served(qtbot, orders):
    forecasts = orders.result.plan.forecasts
    switch(orders, "Aim for", "fill_rate")
    type_in(qtbot, orders.form.editor("lead_time"), "2")
    rest(qtbot, orders)
    served = orders.result.plan.replay.totals.fill_rate
    assert orders.answer.figures.tiles[3].value.text() == f"{served:.1%}".replace(".0%", "%") and served > 0.9
    assert orders.result.plan.forecasts is forecasts
    assert all(plot.chart.dated for plot in orders.items.details.sheet.plots)


def test_overrides_and_open_orders_change_the_orders_and_are_saved(qtbot, window, orders, write, tmp_path):
    type_in(qtbot, orders.form.editor("lead_time"), "1")
    rest(qtbot, orders)
    tea, bun = (item.order_now for item in orders.result.plan.items)
    orders.items.grid.selectRow(orders.items.grid.rows.shown.index(0))
    orders.follow(Gesture("move", "forecast", 1, 0, 100))
    window.open(write("Item,Quantity,Due\nBun,5,2026-05-26\n", "open.csv"))
    rest(qtbot, window)
    qtbot.waitUntil((button := window.findChild(OpenOrdersDialog).use_button).isEnabled)
    button.click()
    qtbot.waitUntil(lambda: bool(orders.catalogue.orders))
    rest(qtbot, orders)
    now = [item.order_now for item in orders.result.plan.items]
    assert now[0] > tea + 80 and now[1] == bun - 5
    assert window.files.save_to(tmp_path / "shop.stockwright")
    window.files.new()
    window.open(tmp_path / "shop.stockwright")
    rest(qtbot, window)
    assert [item.order_now for item in orders.result.plan.items] == now
    orders.items.grid.selectRow(orders.items.grid.rows.shown.index(0))
    orders.items.openers[0].trigger()
    rest(qtbot, window)
    assert (window.navigator.place, window.tab.result.mean[1]) == ("forecast", 100)
