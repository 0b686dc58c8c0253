"""A student's and a teacher's way through the window."""

import itertools
import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QFontInfo, QImage
from PySide6.QtWidgets import QComboBox, QTabBar, QTabWidget, QWidget
from support.japanese import english_words
from support.user import rest, settle, type_in

from engine.core.language import LANGUAGES, set_language, tr
from engine.teaching.answers import read_answers
from engine.teaching.lesson import shipped_lessons
from gui.dialogs import Button
from gui.learn import notebook
from gui.learn.class_code import ClassCodeDialog
from gui.learn.prose import Prose
from gui.plots.plot import Plot
from gui.shell import preferences
from gui.shell.places import PLACES
from gui.shell.window import MainWindow
from gui.tables import TableView
from gui.theme import letters


@pytest.fixture
def japanese(monkeypatch):
    """Whether or not this computer has the font."""
    monkeypatch.setattr(preferences, "japanese_font", lambda: "IPAexGothic")


def pictures(prose):
    return [each.toImageFormat().name() for each in prose.document().allFormats() if each.isImageFormat()]


def test_a_lesson_is_taken_saved_and_marked(qtbot, window, tmp_path, monkeypatch):
    window.classroom.show_lessons("1-newsvendor")
    panel = window.classroom.panel
    rest(qtbot, window)
    assert "116.8" in window.tab.answer.headline.text()
    panel.next_button.click()
    assert not panel.page.button.isEnabled()
    panel.page.guesses["falls"].click()
    panel.page.button.click()
    rest(qtbot, window)
    assert panel.page.verdict.text() == "Not as you predicted. It rises: 116.8 before, 125.6 now."
    assert "125.6" in window.tab.answer.headline.text()
    panel.turn_to(4)
    type_in(qtbot, panel.page.student, "s42")
    rest(qtbot, window)
    for answer, verdict in (("1", "Not yet."), (f"{panel.page.version.right_answer:.1f}", "Right.")):
        type_in(qtbot, panel.page.answer, answer)
        panel.page.button.click()
        rest(qtbot, window)
        assert panel.page.verdict.text() == verdict
    monkeypatch.setattr(notebook, "ask", lambda *_: Button.Cancel)
    assert not window.close()
    (tmp_path / "class").mkdir()
    window.classroom.notebook.save_to(tmp_path / "class" / "s42.answers", "S42")
    window.classroom.mark(tmp_path / "class", tmp_path / "marks.csv")
    rest(qtbot, window)
    assert (tmp_path / "marks.csv").read_text("utf-8-sig").splitlines()[1] == "S42,1,1,s42.answers,"
    type_in(qtbot, panel.page.student, "other")
    assert panel.page.answer.value() is None
    window.open(tmp_path / "class" / "s42.answers")
    assert (panel.page.student.value(), panel.page.answer.value()) == ("S42", answer.removesuffix(".0"))


def test_an_exercise_fills_the_form_or_puts_it_away(qtbot, window):
    window.classroom.show_lessons("safety-stock", 4)
    rest(qtbot, window)
    assert window.navigator.place == "lessons"
    window.classroom.panel.next_button.click()
    page = window.classroom.panel.page
    type_in(qtbot, page.student, "s42")
    rest(qtbot, window)
    values = window.tab.form.values()
    assert window.navigator.place == "continuous_review" and values["cycle_service"] == 0.9
    assert (values["demand"]["sd"], values["lead_time"]) == tuple(page.version.drawn.values())


def test_a_class_code_changes_the_figures_and_can_hide_check(qtbot, window):
    window.classroom.show_lessons("order-quantity", 4)
    page = window.classroom.panel.page
    rest(qtbot, window)
    usual = page.version.drawn
    window.classroom.choose_class_code()
    dialog = window.findChild(ClassCodeDialog)
    type_in(qtbot, dialog.word, "or 27")
    dialog.check.click()
    assert dialog.sentence.text() == "Tell the class: OR27-X"
    dialog.accept()
    rest(qtbot, window)
    assert page.class_code.value() == "OR27-X" and page.version.drawn != usual and page.button.isHidden()
    type_in(qtbot, page.answer, "200")
    qtbot.keyClick(page.answer.line, Qt.Key.Key_Return)
    rest(qtbot, window)
    assert page.verdict.isHidden()


def test_the_beer_game_is_played_and_its_score_is_kept(qtbot, window, tmp_path):
    next(action for action in window.findChildren(QAction) if action.text() == "The beer &game").trigger()
    play, own = window.play, window.classroom.notebook
    own.set_student("s1")
    rest(qtbot, window)
    play.stage.setFocus()
    qtbot.keyClick(play.stage, Qt.Key.Key_Down)
    rest(qtbot, window)
    assert "Wholesaler" in play.rules.text() and window.focusWidget() is play.amount
    while play.amount.isVisible():
        type_in(qtbot, play.amount, "20")
        qtbot.keyClick(play.amount, Qt.Key.Key_Return)
    rest(qtbot, window)
    assert "base stock" in play.sentence.text() and len(play.plot.chart.marks) == 5
    own.save_to(tmp_path / "s1.answers", "S1")
    (score,) = read_answers(tmp_path / "s1.answers").games
    assert (score.stage, score.total) == ("Wholesaler", play.game.judge([20] * 24).own)


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_formula_is_typeset(qtbot, code):
    set_language(code)
    for text in (tr(text) for lesson in shipped_lessons() for text in lesson.texts()):
        prose = Prose(text)
        assert len(pictures(prose)) == text.replace("$$", "$").count("$") // 2, text
        assert not re.search(r"[$*]", prose.toPlainText()), text


def test_a_lesson_loads_nothing_from_outside(qtbot, tmp_path):
    QImage(9, 9, QImage.Format.Format_RGB32).save(file := str(tmp_path / "secret.png"))
    prose = Prose(f'![a]({file}) <img src="{file}"> ![b][r] \\![c]({file}) $\\frac{{$\n\n[r]: {file}')
    assert pictures(prose) == []
    assert "<img" in prose.toPlainText()
    assert "$\\frac{$" in prose.toPlainText()


@pytest.mark.parametrize("model", ["stock", "tank_limits", "tank_control"])
def test_the_derivation_steps_back(qtbot, window, model):
    settle(qtbot, window.show_model(model))
    window.show_derivation()
    rest(qtbot, window)
    page = window.tab.answer.pages.currentWidget()
    assert "1 day left" in page.sheet.text.text()
    page.forward_button.click()
    assert "2 days left" in page.sheet.text.text()


@pytest.mark.parametrize(("model", "choice"), [("stock", "20"), ("tank_control", "80")])
def test_a_game_is_played_to_its_verdict(qtbot, window, model, choice):
    window.show_model(model)
    window.navigator.go("play")
    play = window.play
    rest(qtbot, window)
    type_in(qtbot, play.amount, "lots")
    play.button.click()
    assert "Enter a number" in play.error.text()
    while play.amount.isVisible():
        type_in(qtbot, play.amount, choice)
        qtbot.keyClick(play.amount, Qt.Key.Key_Return)
    rest(qtbot, window)
    assert "optimum" in play.sentence.text()
    assert len(play.grid.cells.rows) == play.game.turns


def test_the_work_outlives_a_change_of_language(qtbot, window, japanese, tmp_path):
    window.show_model("warehouses")
    type_in(qtbot, window.show_model("stock").form.editor("holding_cost"), "0.7")
    window.preferences.choose_language("ja")
    rest(qtbot, window)
    assert "補充します" in window.tab.answer.headline.text()
    assert window.tab.form.editor("holding_cost").value() == 0.7
    assert window.show_model("warehouses").scenario.title == "売上の伸びる店の米"
    window.workspace.undo.setIndex(0)
    assert window.tab.form.editor("holding_cost").value() == 0.2
    set_language("en")
    qtbot.addWidget(later := MainWindow(tmp_path / "home"))
    assert later.navigator.buttons["home"].text() == "ホーム"


def test_no_english_is_left_in_the_japanese_window(qtbot, window, japanese, write):
    window.preferences.choose_language("ja")
    rest(qtbot, window)
    window.classroom.show_lessons()
    for place in PLACES:
        window.show_model("stock")  # the one that is quick to compare and to play
        window.navigator.go(place)
        rest(qtbot, window)
        for pages in window.navigator.pages[place].findChildren(QTabWidget):
            for page in range(pages.count()):
                rest(qtbot, window)
                pages.setCurrentIndex(page)
    window.open(write("日付,商品,数量\n2027/1/4,米,3\n2027/1/5,米,4\n2027/1/6,米,x\n", "売上"))
    window.menus.examples.aboutToShow.emit()
    rest(qtbot, window)
    texts = [action.text() for action in window.findChildren(QAction) if action.associatedObjects()]
    for widget in window.findChildren(QWidget):
        texts += [widget.toolTip(), widget.accessibleName() * (not isinstance(widget, Prose))]
        texts += [str(widget.property(name) or "") for name in ("text", "placeholderText", "plainText")]
        if isinstance(widget, QComboBox | QTabBar):
            texts += map(getattr(widget, "itemText", None) or widget.tabText, range(widget.count()))
        if isinstance(widget, Plot):
            texts += widget.chart[:3]
        if isinstance(widget, TableView):
            texts += [*widget.cells.headers, *widget.cells.row_names, *itertools.chain(*widget.cells.rows)]
    assert [text for text in texts if english_words([re.sub(r"<.*?>|&\w+;|\S+\.csv", "", text)])] == []


def test_without_a_japanese_font_the_window_says_so_in_english(qtbot, window, monkeypatch):
    monkeypatch.setattr(preferences, "japanese_font", lambda: None)
    window.preferences.choose_language("ja")
    rest(qtbot, window)
    assert "no Japanese font" in window.message.text()
    assert window.message.isVisible()
    assert window.navigator.tabs.tabText(0) == "Orders"


def test_projector_mode_enlarges_text_and_lines(qtbot, window):
    def sizes():
        rest(qtbot, window)
        pen = window.tab.answer.page(0).sheet.plots[0].canvas._items[False, 0].opts["pen"]
        return QFontInfo(window.tab.answer.headline.font()).pixelSize(), pen.width()

    usual = sizes()
    window.preferences.set_projector(True)
    assert all(large > 1.2 * small for large, small in zip(sizes(), usual, strict=True))
    window.preferences.set_projector(False)
    assert sizes() == usual


def test_every_tab_fits_a_small_projector_beside_a_lesson(qtbot, window):
    window.classroom.show_lessons()
    window.preferences.set_projector(True)
    rest(qtbot, window)
    for place in PLACES:
        window.navigator.go(place)
        rest(qtbot, window)
    assert window.minimumSizeHint().width() <= letters(168)  # about 1,360 dots in the usual font
    tab = window.show_model("stock")
    rest(qtbot, window)
    assert not tab.form.isVisible() and tab.answer.width() > 750
    window.menus.show_inputs.trigger()
    assert tab.form.isVisible()
    window.preferences.set_projector(False)


def test_the_lesson_panel_keeps_its_width_when_the_window_is_built_anew(qtbot, window, japanese):
    window.classroom.show_lessons()
    rest(qtbot, window)
    usual = window.classroom.panel.width()
    for change in (
        lambda: window.preferences.choose_language("ja"),
        lambda: window.preferences.set_projector(True),
        lambda: window.preferences.set_projector(False),
    ):
        change()
        rest(qtbot, window)
        assert 0.9 * usual < window.classroom.panel.width() < 1.4 * usual
