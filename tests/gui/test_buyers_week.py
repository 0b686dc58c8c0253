"""Two weeks of a buyer's work, from the exports to purchase orders."""

import os
import random
from datetime import date, timedelta

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication, QLineEdit
from support.user import choose, type_in

from engine.project.file import read_project
from gui.importer.base import TableDialog
from gui.tabs.items.placing import PlaceDialog
from gui.worker import Worker

TUESDAY = date(2025, 4, 8)
ITEMS = (
    "Item,Supplier,Cost,Price,Case size,Stock\nFlour,Mill,1.2,2,12,30\nMilk,Dairy,0.8,1.3,6,5\nSalt,Mill,0.5,1,1,900\n"
)
SUPPLIERS = "Supplier,Lead time,Order days\nMill,2,Tue\nDairy,1,\n"


def sales(days):
    rows = (f"{TUESDAY + timedelta(day)},{9 + day % 3},{5 + day % 2},2\n" for day in days)
    return "Date,Flour,Milk,Salt\n" + "".join(rows)


def rest(qtbot, window):
    """One dialog leads to the next through the event loop, so the workers must be idle twice running."""
    for _ in range(2):
        qtbot.wait(10)
        qtbot.waitUntil(lambda: not any(worker.busy for worker in window.findChildren(Worker)), timeout=60_000)


def drop(qtbot, window, *files):
    """Drop files and accept each dialog's main button. Return what the dialogs said would change."""
    window.open(*files)
    said = []
    for _ in files:
        rest(qtbot, window)
        (dialog,) = [each for each in window.findChildren(TableDialog) if each.isVisible()]
        said += [dialog.changes.facts.text()] if hasattr(dialog, "changes") else []
        qtbot.keyClick(dialog, Qt.Key.Key_Return)
    rest(qtbot, window)
    return " ".join(said)


def enter(qtbot, tab, names, key, text):
    grid = tab.items.grid
    rows = [row for row, at in enumerate(grid.rows.shown) if grid.rows.table.listed[at].name in names]
    grid.selectAll() if rows[1:] else grid.selectRow(rows[0])
    grid.go_to(key)
    grid.edit(grid.currentIndex())
    (line,) = [each for each in grid.findChildren(QLineEdit) if each.isVisible()]
    type_in(qtbot, line, text)
    qtbot.keyClick(line, Qt.Key.Key_Return)
    rest(qtbot, tab)


def ordered(tab):
    return {line.item: line.quantity for order in tab.result.plan.orders for line in order.lines}


@pytest.fixture
def tab(qtbot, bare_window, write):
    files = write(SUPPLIERS, "suppliers.csv"), write(sales(range(-42, 0))), write(ITEMS, "items.csv")
    drop(qtbot, bare_window, *files)
    return bare_window.tab


def test_two_weeks_lose_nothing(qtbot, bare_window, tab, write, tmp_path):
    window = bare_window
    type_in(qtbot, tab.form.editor("holding_rate"), "25%")
    type_in(qtbot, tab.form.editor("fill_rate"), "97%")
    rest(qtbot, window)
    assert tab.answer.headline.text().startswith("Tuesday 8 April: order 2 items from 2 suppliers, €")
    enter(qtbot, tab, ["Flour"], "order_now", "120")
    assert ordered(tab)["Flour"] == 120
    tab.items.order_button.click()
    (dialog := tab.findChild(PlaceDialog)).folder.setText(str(tmp_path / "orders"))
    dialog.save_button.click()
    rest(qtbot, window)
    assert len(list((tmp_path / "orders").glob("PO 20250408-*.pdf"))) == 2
    assert "orders are placed" in tab.answer.headline.text() and tab.result.plan.items[0].on_order == 120
    before = tab.scenario

    said = drop(
        qtbot, window, write("Item,Count\nFlour,80\nMilk,2\nSalt,886\n", "count.csv"), write(sales(range(-3, 7)))
    )
    assert "adds 7 days" in said and "counted once" in said and "stay as they are: supplier" in said
    plan = tab.result.plan
    assert (plan.day, plan.forecasts.count, plan.items[0].parameters.lead_time) == (TUESDAY + timedelta(7), 49, 2)
    assert [order.state for order in tab.catalogue.orders] == ["received"] * 2 and set(ordered(tab)) == {
        "Flour",
        "Milk",
    }
    assert window.files.save_to(tmp_path / "shop.stockwright")
    assert read_project(tmp_path / "shop.stockwright").plans[0].solve().plan.orders == plan.orders
    window.workspace.undo.undo()
    assert tab.scenario is before


def test_sales_without_counts_are_called_stale_and_orders_overdue(qtbot, bare_window, tab, write):
    tab.orders.list.selectAll()
    tab.orders.mark_button.click()
    drop(qtbot, bare_window, write(sales(range(7))))
    notes = tab.answer.notes.text()
    assert "The counts of 3 items are from 8 April 2025" in notes and "Overdue: 2 orders" in notes
    tab.orders.list.selectAll()
    tab.orders.receive_button.menu().actions()[0].trigger()
    rest(qtbot, tab)
    assert "Overdue" not in tab.answer.notes.text() and tab.result.plan.items[0].parameters.stock_on_hand > 30


def test_the_grid_takes_counts_mistakes_and_exclusions(qtbot, tab):
    grid, milk = tab.items.grid, tab.result.plan.items[1]
    enter(qtbot, tab, ["Flour"], "stock_on_hand", "-4")
    assert "below 0" in grid.rows.text(0, "cover") and set(ordered(tab)) == {"Milk"} and milk.order_now
    enter(qtbot, tab, ["Flour", "Milk", "Salt"], "stock_on_hand", "0")
    assert set(ordered(tab)) == {"Flour", "Milk", "Salt"}
    choose(tab.items.filters["supplier"], "Mill")
    grid.selectAll()
    next(action for action in tab.items.menu.actions() if "Exclude" in action.text()).trigger()
    rest(qtbot, tab)
    assert set(ordered(tab)) == {"Milk"} and len(grid.rows.shown) == 2
    enter(qtbot, tab, ["Flour"], "order_now", "lots")
    assert "“lots” is no quantity" in tab.answer.notes.text()


def test_a_supplier_is_edited_and_an_item_opened_with_its_stock_and_limits(qtbot, bare_window, tab):
    cells = tab.suppliers.table.cells
    cells.setData(cells.index(1, 1), "Thu")
    rest(qtbot, tab)
    assert set(ordered(tab)) == {"Milk"} and "Thursday 10 April" in tab.answer.details.text()
    tab.items.grid.selectRow(tab.items.grid.rows.shown.index(0))
    tab.items.openers[1].trigger()
    rest(qtbot, bare_window)
    one = bare_window.tab.result.inputs
    assert (one.initial_stock, one.pack_size, one.lead_time, one.can_order.index(True)) == (30, 12, 2, 2)


def test_plans_are_duplicated_compared_and_saved_with_their_sales_once(qtbot, bare_window, tab, tmp_path):
    bare_window.scenarios.duplicate.trigger()
    type_in(qtbot, tab.form.editor("budget"), "20")
    bare_window.navigator.go("compare")
    rest(qtbot, bare_window)
    sheet = bare_window.compare.side_by_side.content
    _, whole, cut = next(row for row in sheet.tables[0].rows if row[0] == "Today's orders (€)")
    assert whole > 20 >= cut > 0 and len(sheet.charts[0].marks) == 2
    path = tmp_path / "two.stockwright"
    assert bare_window.files.save_to(path)
    first, second = read_project(path).plans
    assert path.read_text("utf-8").count('"values"') == 1 and first.history.calendar is second.history.calendar


def test_copy_and_csv_follow_the_locale(qtbot, tab, tmp_path):
    usual = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        tab.orders.copy_button.click()
        with qtbot.waitSignal(tab.exporter.finished):
            tab.export(tmp_path / "plan.csv")
    finally:
        QLocale.setDefault(usual)
    assert "\t0,8\t" in QApplication.clipboard().text()
    assert "." not in (tmp_path / "plan.csv").read_text("utf-8-sig").partition("\n")[2].partition("Smoothed")[0]


@pytest.mark.parametrize("seed", range(int(os.environ.get("WALKS", 1))))
def test_a_random_walk_through_the_pages(qtbot, bare_window, tab, caplog, seed):
    rng, items, orders = random.Random(seed), tab.items, tab.orders
    texts = ["", "0", "3", "12", "0.5", "-4", "1e9", "1e99", "abc", "Mill", "Tue, Fri", "<b>", "97%"]

    def edit_a_cell():
        rows = items.grid.rows
        if (cell := rows.index(rng.randrange(3), rng.randrange(len(rows.keys)))).flags() & Qt.ItemFlag.ItemIsEditable:
            rows.setData(cell, rng.choice(texts))

    def edit_a_supplier():
        cells = tab.suppliers.table.cells
        cells.setData(cells.index(rng.randrange(len(cells.rows)), rng.randrange(5)), rng.choice(texts))

    def choose_something():
        choice = rng.choice([items.view, items.detail, *items.filters.values()])
        choose(choice, rng.choice(choice.keys))

    def handle_an_order():
        orders.list.setCurrentItem(orders.list.topLevelItem(rng.randrange(max(len(orders.orders), 1))))
        if not (button := rng.choice([orders.mark_button, orders.cancel_button, orders.copy_button])).isHidden():
            button.click()

    actions = [
        *[edit_a_cell] * 8, edit_a_supplier, edit_a_supplier, choose_something, choose_something, handle_an_order,
        lambda: rng.choice(items.menu.actions()[2:5]).trigger(), lambda: tab.answer.turn_to(rng.randrange(5)),
        lambda: items.grid.sortByColumn(rng.randrange(12), rng.choice(list(Qt.SortOrder))),
        lambda: type_in(qtbot, tab.form.editor(rng.choice(["budget", "order_cost"])), rng.choice(texts[:5])),
        lambda: bare_window.workspace.undo.index() > 1 and bare_window.workspace.undo.undo(),
    ]  # fmt: skip
    for _ in range(120):
        rng.choice(actions)()
        qtbot.wait(rng.choice([1, 1, 60]))
        assert not caplog.records
    rest(qtbot, bare_window)
    assert not caplog.records and tab.result.plan.orders == tab.scenario.solve().plan.orders
