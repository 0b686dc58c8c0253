from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication
from python_calamine import CalamineWorkbook
from support.user import choose, rest, settle, switch, type_in

from gui.importer.dialog import ImportDialog
from gui.importer.items import ItemTableDialog

TABLE = "Date\t=1+1\tBun\tNew\n" + "".join(f"2024-03-{day:02}\t{day % 5 + 9}\t{day % 3}\t\n" for day in range(1, 29))


@pytest.fixture
def tab(qtbot, window):
    """A plan that was saved in format 1, which uses the steady fit."""
    window.open(Path(__file__).parents[1] / "projects" / "format-1.stockwright")
    settle(qtbot, tab := window.show_model("items"))
    assert tab.result.inputs.demand_from == "steady" and tab.result.plan.backtest
    return tab


def dialog_of(qtbot, window):
    qtbot.waitUntil(lambda: window.findChild(ImportDialog) is not None)
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(lambda: not (dialog.reader.busy or dialog.fitter.busy))
    return dialog


def names(tab):
    rows = tab.items.grid.rows
    return [rows.table.listed[at].name for at in rows.shown]


def test_from_a_paste_to_an_export(qtbot, window, tmp_path):
    QApplication.clipboard().setText(TABLE + "2024-03-29\t9\t1\t4\n")
    window.paste()
    dialog_of(qtbot, window).all_button.click()
    settle(qtbot, tab := window.tab)
    assert set(names(tab)) == {"=1+1", "Bun", "New"} and tab.result.inputs.demand_from == "forecast"
    choose(tab.form.editor("demand_from").choice, "steady")
    settle(qtbot, tab)
    assert "1 could not be planned" in tab.answer.headline.text()
    for name in ("plan.xlsx", "plan.csv"):
        with qtbot.waitSignal(tab.exporter.finished):
            tab.export(tmp_path / name)
    rows = CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_index(0).to_python()
    assert rows[1][0] == "=1+1" and rows[1][rows[0].index("Order now")] == tab.result.plan.items[0].order_now
    assert "needs at least 2" in rows[3][-1]
    assert "\n'=1+1," in (tmp_path / "plan.csv").read_text("utf-8-sig")


def test_sorting_searching_and_opening_an_item_of_a_steady_plan(qtbot, window, tab):
    grid = tab.items.grid
    grid.sortByColumn(grid.rows.keys.index("order_now"), Qt.SortOrder.DescendingOrder)
    orders = [tab.result.plan.items[at].order_now for at in grid.rows.shown]
    assert orders == sorted(orders, reverse=True) and orders[0] > 0
    qtbot.keyClicks(tab.items.search, "SOU")
    assert names(tab) == ["Soup"]
    rest(qtbot, window)
    assert "Safety stock" in tab.items.details.sheet.plots[0].chart.marks[1].name
    grid.doubleClicked.emit(grid.rows.index(0, 0))
    rest(qtbot, window)
    item = tab.result.plan.items[grid.index]
    assert (window.tab.result.first_order, window.tab.result.inputs.initial_stock) == (item.order_now, 4)


def test_a_target_and_a_table_of_items(qtbot, window, tab, write):
    switch(tab, "Aim for", "fill_rate")
    type_in(qtbot, tab.form.editor("fill_rate"), "90")
    window.open(write("Item,Fill rate\nSoup,99.9%\n"))
    rest(qtbot, window)
    window.findChild(ItemTableDialog).use_button.click()
    rest(qtbot, window)
    fills = {item.name: item.result.fill_rate for item in tab.result.plan.items}
    assert fills["Soup"] >= 0.999 and 0.9 <= fills["Bun"] < 0.95


def test_a_dropped_file_can_have_its_roles_changed(qtbot, window, write):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(write("Date,Item,Shop,Qty\n2024-01-01,Tea,North,1\n2024-01-01,Bun,South,2\n"))])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, content, *buttons))
    dialog = dialog_of(qtbot, window)
    assert dialog.names.stringList() == ["Tea", "Bun"]
    dialog.preview.setCurrentIndex(dialog.preview.model().index(0, 2))
    dialog.preview.menu.actions()[1].trigger()
    assert dialog_of(qtbot, window).names.stringList() == ["North", "South"]


def test_an_open_guess_is_put_to_the_user(qtbot, window, write):
    window.open(write("date,tea\n05/02/2024,1\n05/03/2024,2\n05/04/2024,3\n"))
    dialog = dialog_of(qtbot, window)
    assert "could be" in dialog.doubts.text() and dialog.imported.calendar.per == "day"
    choose(dialog.options.choices["day_first"], True)
    assert dialog_of(qtbot, window).imported.calendar.per == "month" and not dialog.doubts.text()
