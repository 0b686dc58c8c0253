import gc
import json
import os
import subprocess
import sys
import threading
import weakref
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton
from support.logs import till_log
from support.user import choose, drag, page_of, rest, settle, type_in

from engine.project.file import read_project
from gui.faults import catch_faults
from gui.importer.dialog import ImportDialog
from gui.paper.pictures import write_picture
from gui.project.recovery import Recovery
from gui.shell.window import MainWindow

ROOT = Path(__file__).parents[2]
FORMAT_1 = ROOT / "tests" / "projects" / "format-1.stockwright"
Button = QMessageBox.StandardButton


def answer_with(button):
    """Press a button of the next question, whenever it comes."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        box.button(button).click()
    else:
        QTimer.singleShot(5, lambda: answer_with(button))


def another_window(qtbot, home):
    window = MainWindow(home)
    qtbot.addWidget(window, before_close_func=lambda window: window.workspace.undo.setClean())
    window.show()
    window.show_model("stock")
    return window


def test_typing_dragging_and_importing_are_each_one_step(qtbot, window, write):
    tab, steps, states = window.tab, window.workspace.undo, [window.tab.form.values()]
    type_in(qtbot, tab.form.editor("order_cost"), "125")
    states.append(tab.form.values())
    editor = tab.form.editor("pattern")
    drag(qtbot, editor.plot, editor.plot.handles.pixel(0.5, 65), editor.plot.handles.pixel(0.6, 30))
    states.append(tab.form.values())
    window.open(write(till_log()))
    dialog = window.findChild(ImportDialog)
    qtbot.waitUntil(dialog.use_button.isEnabled)
    dialog.use_button.click()
    states.append(tab.form.values())
    assert (steps.count(), window.isWindowModified(), states[-1]["order_cost"]) == (3, True, 125)
    assert [each.name for each in window.workspace.project.scenarios] == ["Coffee beans", "Bun"]
    for state in reversed(states[:-1]):
        steps.undo()
        assert tab.form.values() == state
    assert not window.isWindowModified() and not window.workspace.project.scenarios
    for state in states[1:]:
        steps.redo()
        assert tab.form.values() == state
    settle(qtbot, tab)
    assert "fitted to 60 days" in tab.answer.source.text()


def test_the_keys_of_one_number_leave_no_scenarios_behind(qtbot, window):
    passing = []
    window.tab.changed.connect(lambda old, new: passing.append(weakref.ref(new)))
    type_in(qtbot, window.tab.form.editor("order_cost"), "123.456")
    settle(qtbot, window.tab)
    gc.collect()
    assert len(passing) > 3 and [each() for each in passing if each()] == [window.tab.scenario]


def test_ctrl_z_in_a_field_undoes_the_edit_of_another_tab(qtbot, window):
    limits = window.show_model("tank_limits")
    type_in(qtbot, limits.form.editor("steps"), "oops")
    line = window.show_model("stock").form.editor("holding_cost").line
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    line.setFocus()
    qtbot.keySequence(line, "Ctrl+Z")
    assert window.tab is limits and limits.form.values()["steps"] == 28


def test_every_scenario_of_a_saved_project_shows_and_saves_unchanged(qtbot, window, tmp_path):
    window.open(FORMAT_1)
    for scenario in window.workspace.project.all:
        choose(window.scenarios.choice, scenario)
        settle(qtbot, window.tab)
        assert window.tab.scenario is scenario and not window.tab.fault
    assert not window.isWindowModified() and window.files.save_to(tmp_path / "copy.stockwright")
    assert json.loads((tmp_path / "copy.stockwright").read_bytes()) == json.loads(FORMAT_1.read_bytes())


def test_a_bad_scenario_is_still_there_after_a_save(qtbot, window, write):
    good = json.loads(FORMAT_1.read_bytes())["scenarios"][2]
    bad = [
        {"name": "Later", "model": "silo", "inputs": {}},
        {"name": "Typo", "model": "stock", "inputs": {"perods": 1}},
    ]
    window.open(path := write(json.dumps({"format": 1, "scenarios": [*bad, good]})))
    assert "silo" in window.message.text()
    for scenario in window.workspace.project.scenarios:
        choose(window.scenarios.choice, scenario)
    type_in(qtbot, window.tab.form.editor("order_cost"), "7")
    assert window.files.save()
    saved = json.loads(path.read_bytes())["scenarios"]
    assert (
        saved[:2] == bad and saved[2]["inputs"]["order_cost"] == 7 and saved[2]["period_names"] == good["period_names"]
    )


def test_changes_are_not_dropped_without_a_question_or_by_a_failed_save(qtbot, window, tmp_path):
    type_in(qtbot, window.tab.form.editor("order_cost"), "7")
    for action in (window.close, window.files.new, lambda: window.open(FORMAT_1)):
        answer_with(Button.Cancel)
        action()
        assert window.isVisible() and window.tab.form.values()["order_cost"] == 7
    assert not window.files.save_to(tmp_path / "gone" / "plan.stockwright")
    assert window.isWindowModified() and "Not saved" in window.message.text()
    answer_with(Button.Discard)
    window.files.new()
    assert window.tab.form.values()["order_cost"] == 8 and not window.isWindowModified()


def test_work_comes_back_after_a_real_kill(qtbot, tmp_path):
    script = """
import pathlib, sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
app = QApplication([])
from gui.shell.window import MainWindow
window = MainWindow(pathlib.Path(sys.argv[1]))
window.tab.form.editor("order_cost").line.insert("4")
app.exec()
"""
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], cwd=ROOT, env=environment) as student:
        try:
            qtbot.waitUntil(lambda: any(tmp_path.glob("recovery/*.stockwright")), timeout=60_000)
            assert not Recovery.orphans(tmp_path)  # it is still at work
        finally:
            student.kill()
    window = another_window(qtbot, tmp_path)
    window.files.offer_recovery()
    window.findChild(QMessageBox).button(Button.Open).click()
    assert window.tab.form.values()["order_cost"] == 48 and window.isWindowModified()
    assert window.files.save_to(tmp_path / "plan.stockwright") and not any(tmp_path.glob("recovery/*.stockwright"))


def test_two_windows_keep_their_own_recovery_files_and_the_layout_is_remembered(qtbot, tmp_path):
    windows = [another_window(qtbot, tmp_path) for _ in range(2)]
    for cost, window in zip("35", windows, strict=True):
        type_in(qtbot, window.tab.form.editor("order_cost"), cost)
        window.files.protect()
    assert {
        read_project(path).scenarios[0].inputs["order_cost"] for path in tmp_path.glob("recovery/*.stockwright")
    } == {3, 5}
    windows[0].files.save_to(tmp_path / "plan.stockwright")
    windows[0].show_model("tank_limits")
    windows[0].close()
    later = another_window(qtbot, tmp_path)
    later.reopen()
    later.files.list_recent(later.menus.examples)
    assert (later.tab.scenario.model, later.menus.examples.actions()[0].text()) == (
        "tank_limits",
        str(tmp_path / "plan.stockwright"),
    )


def test_an_unexpected_exception_is_logged_and_the_work_kept(qtbot, window, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    catch_faults(window, tmp_path / "home", window.files.protect)
    type_in(qtbot, window.tab.form.editor("order_cost"), "7")
    sys.excepthook(ZeroDivisionError, ZeroDivisionError("boom"), None)
    assert "boom" in (tmp_path / "home" / "faults.log").read_text() and any(
        tmp_path.glob("home/recovery/*.stockwright")
    )
    assert "still here" in window.findChild(QMessageBox).text()


def test_duplicate_compare_and_sweep(qtbot, window):
    window.scenarios.duplicate.trigger()
    window.scenarios.rename("<b>x</b>")
    type_in(qtbot, window.tab.form.editor("order_cost"), "30")
    window.navigator.go("compare")
    compare = window.compare
    for index, page in enumerate((compare.side_by_side, compare.sweep.page, compare.tornado)):
        compare.pages.setCurrentIndex(index)
        rest(qtbot, compare)
        assert page.sheet.plots[0].isVisible() and page.sheet.tables[0].cells.rows
    cells = compare.side_by_side.sheet.tables[0].cells
    assert (cells.headers, cells.rows[-1]) == (["Coffee beans", "<b>x</b>"], ["8", "30"])
    assert "&lt;b&gt;" in compare.side_by_side.sheet.plots[0].legend.text()
    compare.pages.setCurrentWidget(sweep := compare.sweep)
    choose(sweep.input, "lead_time")
    rest(qtbot, compare)
    assert [point.level for point in sweep.points] == list(range(11))
    compare.names.setCurrentRow(0)
    qtbot.waitUntil(lambda: window.scenarios.choice.currentText().startswith("Coffee"))
    window.scenarios.delete.trigger()
    assert [compare.names.item(at).text() for at in range(compare.names.count())] == ["<b>x</b>"]


def test_plots_and_tables_can_be_taken_away(qtbot, window, tmp_path):
    plot = window.tab.answer.page(0).sheet.plots[2]
    plot.copy()
    for name in ("plot.png", "plot.svg"):
        write_picture(tmp_path / name, plot.chart)
    assert QImage(str(tmp_path / "plot.png")).size() == QApplication.clipboard().image().size()
    assert "Equivalent demand" in (tmp_path / "plot.svg").read_text()
    page_of(qtbot, window.tab, 2).sheet.tables[0].write(tmp_path / "costs.csv")
    assert (tmp_path / "costs.csv").read_text("utf-8-sig").startswith(",Best rule")


@pytest.mark.parametrize(("name", "start"), [("plan.pdf", b"%PDF"), ("plan.xlsx", b"PK")])
def test_the_report_is_made_on_a_worker_and_without_a_screen(qtbot, window, tmp_path, name, start):
    window.open(FORMAT_1)
    with qtbot.waitSignal(window.exporter.worker.finished, timeout=60_000):
        window.exporter.export(tmp_path / name)
    command = [sys.executable, ROOT / "main.py", "report", FORMAT_1, "--output", tmp_path / f"other {name}"]
    assert subprocess.run(command, check=False).returncode == 0
    first, second = ((tmp_path / each).read_bytes() for each in (name, f"other {name}"))
    assert first.startswith(start) and len(second) == pytest.approx(len(first), rel=0.05)


@pytest.mark.parametrize("step", ["open", "save", "recovery"])
def test_the_window_goes_on_while_a_slow_disk_is_waited_for(qtbot, window, tmp_path, monkeypatch, step):
    type_in(qtbot, window.tab.form.editor("order_cost"), "7")
    path = tmp_path / "plan.stockwright"
    assert window.files.save_to(path)
    alive, real_open = threading.Event(), Path.open

    def slow(*arguments, **options):
        assert threading.current_thread() is not threading.main_thread() and alive.wait(30)
        return real_open(*arguments, **options)

    if step != "open":
        type_in(qtbot, window.tab.form.editor("order_cost"), "9")
    monkeypatch.setattr(Path, "open", slow)
    QTimer.singleShot(30, alive.set)  # only a window that handles its events gets here
    {"open": lambda: window.open(path), "save": window.files.save, "recovery": window.files.protect}[step]()
    monkeypatch.undo()
    (written,) = tmp_path.glob("home/recovery/*.stockwright") if step == "recovery" else [path]
    assert alive.is_set() and read_project(written).scenarios[0].inputs["order_cost"] == (7 if step == "open" else 9)


def test_a_save_that_hangs_can_be_given_up_and_the_work_stays(qtbot, window, tmp_path, monkeypatch):
    type_in(qtbot, window.tab.form.editor("order_cost"), "7")
    released, watch = threading.Event(), QTimer(interval=20)
    monkeypatch.setattr("gui.project.files.write_project", lambda path, project: released.wait(30))
    watch.timeout.connect(
        lambda: (dialog := QApplication.activeModalWidget()) and dialog.findChild(QPushButton).click()
    )
    watch.start()
    saved = window.files.save_to(tmp_path / "plan.stockwright")
    watch.stop()
    released.set()
    assert not saved and window.isWindowModified() and "cancelled" in window.message.text()


def test_a_file_that_someone_else_changed_is_not_replaced_unasked(qtbot, window, tmp_path, monkeypatch):
    path = tmp_path / "plan.stockwright"
    assert window.files.save_to(path) and window.files.save()
    os.utime(path, (1, 1))
    answer_with(Button.No)
    monkeypatch.setattr("gui.project.files.choose_target", lambda *_: tmp_path / "mine.stockwright")
    assert window.files.save() and (path.stat().st_mtime, window.files.title) == (1, "mine")


def test_opening_a_project_solves_only_the_tab_that_is_seen(qtbot, window):
    for model in ("warehouses", "eoq"):
        hidden = window.show_model(model)
    type_in(qtbot, hidden.form.editor("order_cost"), "77")
    window.workspace.undo.setClean()
    window.open(FORMAT_1)
    assert [model for model, tab in window.desk.tabs.items() if tab.busy] == ["stock"]
    assert window.show_model("warehouses").scenario in window.workspace.project.scenarios
    settle(qtbot, window.show_model("eoq"))
    assert hidden.scenario.is_example and hidden.result.inputs.order_cost != 77
