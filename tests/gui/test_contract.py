"""What must hold in the window for every model of the registry."""

import pytest
from PySide6.QtWidgets import QMenu
from support.user import page_of, rest, settle

from engine.core.document import Table, cell_text
from engine.core.progress import silent
from engine.project.examples import examples_of
from engine.project.file import Project
from engine.project.report import Report
from engine.project.scenario import LISTINGS
from gui.views.page import PageView


@pytest.mark.parametrize("model", LISTINGS)
def test_a_tab_shows_the_reports_figures_draws_every_page_and_gives_back_every_example(
    qtbot, bare_window, model, caplog
):
    """These share one window, since building it and solving its example take longer than the checks."""
    settle(qtbot, tab := bare_window.show_model(model))
    check_the_figures_are_the_reports(tab)
    check_every_page_draws_and_fits(qtbot, bare_window, tab)
    check_the_form_gives_back_every_example(bare_window, model)
    assert not caplog.records


def check_the_form_gives_back_every_example(window, model):
    window.menus.examples.aboutToShow.emit()
    actions = window.menus.examples.findChildren(QMenu)[list(LISTINGS).index(model)].actions()
    for action, example in zip(actions, examples_of(model), strict=True):
        action.trigger()
        assert window.tab.scenario is example and not window.tab.fault
        assert example.edited(inputs=window.tab.form.values()).parse() == example.parse()


def check_the_figures_are_the_reports(tab):
    report = Report(Project.of(tab.scenario), "", silent).document
    rows = next(part for part in report.parts if isinstance(part, Table)).rows
    assert [row[0] for row in rows] == [figure.heading for figure in tab.answer.view.figures]
    reported = [row for row, figure in zip(rows, tab.answer.view.figures, strict=True) if figure.tile]
    for tile, (heading, value, aside) in zip(tab.answer.figures.tiles, reported, strict=True):
        assert heading.startswith(tile.title.text()) and tile.value.text().startswith(cell_text(value))
        assert tile.aside.text() == aside
    assert tab.answer.headline.text() == report.parts[2].text


def check_every_page_draws_and_fits(qtbot, window, tab):
    for index in range(len(tab.answer.view.pages)):
        if isinstance(page := page_of(qtbot, tab, index), PageView):
            assert page.content and not page.sheet.grab().isNull()
    rest(qtbot, window)
    assert (window.width(), window.height()) == (1366, 768)
