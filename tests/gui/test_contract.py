"""What must hold in the window for every model of the registry."""

import pytest
from support.user import page_of, rest, settle

from engine.core.document import Table, cell_text
from engine.core.progress import silent
from engine.project.examples import examples_of
from engine.project.file import Project
from engine.project.report import Report
from engine.project.scenario import LISTINGS
from gui.views.page import PageView


@pytest.mark.parametrize("model", LISTINGS)
def test_the_form_gives_back_every_example(qtbot, window, model):
    window.menus.examples.aboutToShow.emit()
    actions = window.menus.examples.actions()[list(LISTINGS).index(model)].menu().actions()
    for action, example in zip(actions, examples_of(model), strict=True):
        action.trigger()
        assert window.tab.scenario is example and not window.tab.fault
        assert example.edited(inputs=window.tab.form.values()).parse() == example.parse()


@pytest.mark.parametrize("model", LISTINGS)
def test_the_window_and_the_report_show_the_same_figures(qtbot, window, model):
    settle(qtbot, tab := window.show_model(model))
    report = Report(Project.of(tab.scenario), "", silent).document
    rows = next(part for part in report.parts if isinstance(part, Table)).rows
    assert [row[0] for row in rows] == [figure.heading for figure in tab.answer.view.figures]
    reported = [row for row, figure in zip(rows, tab.answer.view.figures, strict=True) if figure.tile]
    for tile, (heading, value, aside) in zip(tab.answer.figures.tiles, reported, strict=True):
        assert heading.startswith(tile.title.text()) and tile.value.text().startswith(cell_text(value))
        assert tile.aside.text() == aside
    assert tab.answer.headline.text() == report.parts[2].text


@pytest.mark.parametrize("model", LISTINGS)
def test_every_page_draws_and_fits_a_small_screen(qtbot, window, model, caplog):
    settle(qtbot, tab := window.show_model(model))
    for index in range(len(tab.answer.view.pages)):
        if isinstance(page := page_of(qtbot, tab, index), PageView):
            assert page.content and not page.sheet.grab().isNull()
    rest(qtbot, window)
    assert (window.width(), window.height()) == (1366, 768) and not caplog.records
