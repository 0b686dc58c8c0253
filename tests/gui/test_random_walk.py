"""A user who does anything at all meets no exception, and ends with an answer that is the form's."""

import random

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QCheckBox, QLineEdit, QTabWidget
from support.logs import till_log
from support.user import drag, settle, type_in

from engine.project.examples import examples_of
from engine.project.file import read_project
from gui.forms.fields import Choice
from gui.importer.dialog import ImportDialog
from gui.plots.handles import Handles
from gui.tabs.registry import TABS

TEXTS = ["", "0", "1", "2", "3", "7", "12", "45", "90", "0.5", "-4", "1e9", "abc", "2; 5", "<b>", "2027-03-20"]


@pytest.mark.parametrize("seed", range(2))
def test_a_random_walk(qtbot, window, write, tmp_path, seed):
    rng, log, steps = random.Random(seed), write(till_log()), window.workspace.undo

    def one_of(kind, parent):
        found = [each for each in parent.findChildren(kind) if not each.isHidden()]
        return rng.choice(found) if found else None

    def type_something():
        type_in(qtbot, one_of(QLineEdit, window.tab.form), rng.choice(TEXTS))

    def choose_something():
        if (choice := one_of(Choice, window.tab)) and choice.count():
            choice.setCurrentIndex(at := rng.randrange(choice.count()))
            choice.activated.emit(at)

    def tick_something():
        if box := one_of(QCheckBox, window.tab.form):
            box.click()

    def drag_something():
        for handles in window.tab.findChildren(Handles):
            if handles.points:
                start = handles.pixel(*rng.choice(handles.points))
                drag(qtbot, handles.parent(), start, start + QPoint(rng.randint(-80, 80), rng.randint(-80, 80)))

    def turn_a_page():
        pages = rng.choice([window.tabs, window.tabs, one_of(QTabWidget, window.tabs.currentWidget())])
        pages.setCurrentIndex(rng.randrange(pages.count()))

    def import_a_log():
        window.open(log)
        dialog = window.findChildren(ImportDialog)[-1]
        qtbot.waitUntil(lambda: not (dialog.reader.busy or dialog.fitter.busy), timeout=60_000)
        rng.choice([dialog.use_button, dialog.all_button]).click()
        dialog.close()

    def save_and_open():
        path = tmp_path / "walk.stockwright"
        assert window.files.save_to(path)
        assert [each.name for each in read_project(path).all] == [each.name for each in window.workspace.project.all]
        window.open(path)

    actions = [
        *[type_something] * 6, *[choose_something, turn_a_page, steps.undo] * 2, tick_something, drag_something,
        steps.redo, import_a_log, save_and_open, window.scenarios.duplicate.trigger, window.scenarios.delete.trigger,
        lambda: window.tab.cancel(), lambda: window.show_scenario(rng.choice(examples_of(rng.choice(list(TABS))))),
    ]  # fmt: skip
    for _ in range(120):
        rng.choice(actions)()
        qtbot.wait(rng.choice([1, 1, 40]))
        assert "fault of its own" not in window.tab.fault + window.message.text()
    window.show_scenario(examples_of("tank_limits")[0])
    type_in(qtbot, window.tab.form.fields["steps"], "9")
    settle(qtbot, window.tab)
    QApplication.processEvents()
    assert window.workspace.holds(window.tab.scenario)
    assert window.tab.answer.result.inputs == window.tab.scenario.parse()
