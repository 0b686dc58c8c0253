"""The choices in the import dialogs, and how they are remembered."""

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QWidget

from engine.buying.catalogue import Catalogue
from engine.data.reader import read_data
from engine.data.source import Pasted
from engine.demand.history import Calendar
from engine.project.examples import examples_of
from gui.importer.dialog import ImportDialog
from gui.importer.items import ItemTableDialog

ROWS = "{},North,Tea,3,2,Paid", "{},South,Tea,5,4,Paid", "{},South,Tea,9,9,Cancelled"
SALES = Pasted(
    "Date,Shop,Item,Qty ordered,Qty shipped,Status\n"
    + "".join(row.format(f"2024-03-{day}") + "\n" for day in range(13, 23) for row in ROWS)
)


def test_ticks_a_store_and_a_rival_are_used_and_remembered(qtbot, tmp_path):
    qtbot.addWidget(window := QWidget())
    QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat, window)

    def total(dialog):
        qtbot.waitUntil(dialog.use_button.isEnabled, timeout=30_000)
        return dialog.imported.series.values.sum()

    dialog = ImportDialog(SALES, examples_of("stock")[0], window)
    assert total(dialog) == 80 and "Cancelled (10)" in dialog.doubts.text()
    dialog.rival_buttons[0].click()
    assert total(dialog) == 60
    dialog.statuses.list.item(1).setCheckState(Qt.CheckState.Checked)
    assert total(dialog) == 150
    dialog.options.choices["store"].set_value("South")
    dialog.read()
    assert total(dialog) == 130
    dialog.accept()

    again = ImportDialog(SALES, examples_of("stock")[0], window)
    assert total(again) == 130 and again.recalled.text()
    again.forget_button.click()
    assert total(again) == 80


def test_a_column_of_an_item_table_can_be_given_another_role(qtbot):
    plan = examples_of("items")[0].edited(
        history=Catalogue(Calendar(read_data(Pasted("Date,Tea,Jam\n2026-01-01,1,2\n"))))
    )
    qtbot.addWidget(dialog := ItemTableDialog(Pasted("Item,Stock,Recount\nTea,1,7\n"), plan))
    qtbot.waitUntil(dialog.use_button.isEnabled)
    assert dialog.found.roles == ("item", "stock_on_hand", "ignored")
    dialog.preview.setCurrentIndex(dialog.preview.model().index(0, 2))
    next(action for action in dialog.preview.menu.actions() if action.text() == "Stock on hand").trigger()
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.blank_is_zero.click()
    qtbot.waitUntil(dialog.use_button.isEnabled)
    counts = {name: row["stock_on_hand"] for name, row in dialog.plan.history.by_item.rows.items()}
    assert counts == {"Tea": 7, "Jam": 0}
