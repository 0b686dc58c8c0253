"""The home page, the side bar, the theme, and starting where the work was left."""

from PySide6.QtGui import QPalette
from support.logs import till_log
from support.user import rest, settle, type_in

from gui.importer.dialog import ImportDialog
from gui.shell import preferences
from gui.shell.window import MainWindow


def started(qtbot, home):
    window = MainWindow(home)
    qtbot.addWidget(window, before_close_func=lambda window: window.workspace.undo.setClean())
    window.show()
    window.reopen()
    return window


def test_the_first_start_shows_the_jobs_and_builds_no_tab(qtbot, tmp_path):
    window = started(qtbot, tmp_path)
    assert window.navigator.place == "home" and not window.desk.tabs
    window.home.links["tank_control"].click()
    assert window.navigator.buttons["tanks"].isChecked() and window.tab.scenario.model == "tank_control"
    window.navigator.buttons["buying"].click()
    window.navigator.tabs.setCurrentIndex(window.navigator.tabs.count() - 1)
    assert window.navigator.place == "stock"
    window.navigator.buttons["tanks"].click()
    assert window.navigator.place == "tank_control"


def test_a_later_start_reopens_the_project_where_it_was_left(qtbot, tmp_path):
    window = started(qtbot, tmp_path)
    window.show_model("eoq")
    window.scenarios.duplicate.trigger()
    type_in(qtbot, window.tab.form.editor("order_cost"), "77")
    settle(qtbot, window.tab)
    window.tab.answer.turn_to(1)
    assert window.files.save_to(tmp_path / "plan.stockwright") and window.close()
    later = started(qtbot, tmp_path)
    settle(qtbot, later.tab)
    assert (later.navigator.place, later.tab.result.inputs.order_cost) == ("eoq", 77)
    assert later.tab.answer.pages.currentIndex() == 1 and not later.isWindowModified()
    later.navigator.go("home")
    assert [link.accessibleName() for link in later.home.projects] == ["plan"]


def test_a_last_project_that_is_gone_leaves_the_home_page_and_a_message(qtbot, tmp_path):
    window = started(qtbot, tmp_path)
    window.show_model("eoq")
    assert window.files.save_to(tmp_path / "plan.stockwright") and window.close()
    (tmp_path / "plan.stockwright").unlink()
    later = started(qtbot, tmp_path)
    assert later.navigator.place == "home" and "plan.stockwright" in later.message.text()


def test_the_theme_changes_the_window_and_its_plots(qtbot, window):
    def lightness(theme):
        window.preferences.choose_theme(theme)
        rest(qtbot, window)
        canvas = window.tab.answer.page(0).sheet.plots[0].canvas
        return window.palette().color(
            QPalette.ColorRole.Window
        ).lightness(), canvas.backgroundBrush().color().lightness()

    assert max(lightness("dark")) < 60 and min(lightness("light")) > 200


def test_an_import_and_an_edited_example_follow_a_change_of_language(qtbot, window, write, monkeypatch):
    monkeypatch.setattr(preferences, "japanese_font", lambda: "IPAexGothic")
    window.preferences.choose_language("ja")
    rest(qtbot, window)
    window.open(write(till_log()))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    type_in(qtbot, window.show_model("warehouses").form.editor("horizon_min"), "50")
    window.preferences.choose_language("en")
    for model in ("warehouses", "stock"):
        rest(qtbot, window)
        answer = window.show_model(model).answer
        rest(qtbot, window)
        labels = [answer.headline, answer.source, answer.notes, *(tile.title for tile in answer.figures.tiles)]
        assert all(max(label.text()) < "\u3000" for label in labels)
    assert "fitted to 60 days" in answer.source.text()
