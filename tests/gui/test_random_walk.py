"""A user who does anything at all meets no exception, and ends with an answer that is the form's."""

import os
import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QCheckBox, QLineEdit, QTabWidget
from support.logs import till_log
from support.user import drag, rest, settle, type_in

from engine.models import MODELS, model_named
from engine.project.examples import examples_of
from engine.project.file import read_project
from engine.project.scenario import LISTINGS
from gui.importer.base import TableDialog
from gui.plots.handles import Handles
from gui.shell import preferences
from gui.shell.places import PLACES
from gui.widgets import ChoiceBox

TEXTS = ["", "0", "1", "2", "3", "7", "12", "45", "90", "0.5", "-4", "1e9", "abc", "2; 5", "<b>", "2027-03-20"]


def is_for(result, inputs):
    """A stock result holds the shortage cost that its fill-rate target came to."""
    if getattr(result, "target", None):
        return result.inputs.replaced(shortage_cost=None, fill_rate=result.target) == inputs
    return result.inputs == inputs


@pytest.mark.parametrize("seed", range(int(os.environ.get("WALKS", 2))))
def test_a_random_walk(qtbot, window, write, tmp_path, caplog, monkeypatch, seed):
    monkeypatch.setattr(preferences, "japanese_font", lambda: "IPAexGothic")
    rng, log, steps = random.Random(seed), write(till_log()), window.workspace.undo

    def one_of(kind, parent):
        found = [each for each in parent.findChildren(kind) if not each.isHidden()]
        return rng.choice(found) if found else None

    def type_something():
        others = [each for each in window.workspace.project.all if each is not window.tab.scenario]
        type_in(qtbot, one_of(QLineEdit, window.tab.form), rng.choice(TEXTS))
        assert [each for each in window.workspace.project.all if each is not window.tab.scenario] == others

    def choose_something():
        if (choice := one_of(ChoiceBox, window.tab)) and choice.count():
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
        if rng.random() < 0.3 and (pages := one_of(QTabWidget, window.navigator.pages[window.navigator.place])):
            pages.setCurrentIndex(rng.randrange(max(pages.count(), 1)))
        else:
            window.navigator.go(rng.choice(list(PLACES)))

    def import_a_log():
        window.open(log)
        qtbot.waitUntil(lambda: any(each.isVisible() for each in window.findChildren(TableDialog)))
        rest(qtbot, dialog := window.findChildren(TableDialog)[-1])
        rng.choice([dialog.use_button, getattr(dialog, "all_button", dialog.use_button)]).click()
        dialog.close()

    def save_and_open():
        path = tmp_path / "walk.stockwright"
        assert window.files.save_to(path)
        assert [each.name for each in read_project(path).all] == [each.name for each in window.workspace.project.all]
        window.open(path)

    def learn():
        window.classroom.show_lessons(rng.choice(list(window.classroom.lessons)), rng.randrange(6))

    def play():
        window.navigator.go("play")
        qtbot.wait(40)
        if line := one_of(QLineEdit, window.play):
            type_in(qtbot, line, rng.choice(TEXTS))
            qtbot.keyClick(line, Qt.Key.Key_Return)

    def read_the_manual():
        window.show_manual()
        type_in(qtbot, window.manual.query, rng.choice([*TEXTS, "fill rate", "(s, S)"]))
        qtbot.keyClick(window.manual.query, Qt.Key.Key_Return)
        window.manual.back_button.click()

    def rebuild():
        window.preferences.projector = rng.random() < 0.3
        window.preferences.theme = rng.choice(["", "light", "dark"])
        window.preferences.choose_language(rng.choice(["en", "ja"]))

    actions = [
        *[type_something] * 6, *[choose_something, turn_a_page, steps.undo] * 2, tick_something, drag_something,
        steps.redo, import_a_log, save_and_open, learn, play, read_the_manual, rebuild,
        lambda: window.scenarios.duplicate.trigger(), lambda: window.scenarios.delete.trigger(),
        lambda: window.tab.cancel(), lambda: window.show_scenario(rng.choice(examples_of(rng.choice(list(LISTINGS))))),
    ]  # fmt: skip
    for _ in range(120):
        rng.choice(actions)()
        qtbot.wait(rng.choice([1, 1, 40]))
        assert not caplog.records  # a fault of our own is logged
    for model in MODELS:
        settle(qtbot, tab := window.show_model(model))
        if not tab.fault and not tab.answer.veil.isVisibleTo(tab):  # or else it says that its answer is an old one
            assert is_for(tab.result, model_named(model).inputs.parse(tab.form.values()))
    window.show_scenario(examples_of("tank_limits")[0])
    type_in(qtbot, window.tab.form.editor("steps"), "9")
    settle(qtbot, window.tab)
    QApplication.processEvents()
    assert window.workspace.holds(window.tab.scenario)
    assert window.tab.result.inputs == window.tab.scenario.parse()
