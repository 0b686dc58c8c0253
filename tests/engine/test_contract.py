"""What must hold for every model of the registry. A new model is tested here by being listed."""

import json
import pickle
import re
from functools import cache

import numpy as np
import pytest
from support import confirm, extremes
from support.japanese import english_words

from engine import InputError
from engine.core.chart import Chart
from engine.core.document import Poster, Table, cell_text
from engine.core.language import language, set_language
from engine.core.progress import silent
from engine.core.view import printed_sheets
from engine.models import MODELS, model_named
from engine.project.compare import tornado
from engine.project.examples import examples_of
from engine.project.export import workbook
from engine.project.file import Project, read_project, write_project
from engine.project.report import Report
from engine.project.scenario import Scenario

EXAMPLES = [pytest.param(each, id=each.name) for model in MODELS for each in examples_of(model)]
SEEDS = {"tank_sizing": range(60), "tank_limits": range(40), "tank_control": range(19, 50)}  # the slow ones
SEEDS |= {"serial": range(50), "distribution": range(50)}


class Cancelled(Exception):
    pass


def sent(thing):
    """Return what a helper process would get. Long work is moved to one."""
    return pickle.loads(pickle.dumps(thing))


@cache
def solved_in(scenario, language):
    return scenario.solve()


def result_of(scenario):
    """An example is solved once for all the tests that only look at its result."""
    return solved_in(scenario, language())


def texts_in(parts):
    for part in parts:
        if isinstance(part, Chart):
            yield from (*part[:3], *(mark.name for mark in part.marks), *(label for _, label in part.x_ticks))
        elif isinstance(part, Table):
            yield from (part.title, *part.header, *(cell_text(cell) for row in part.rows for cell in row))
        elif isinstance(part, Poster):
            yield from texts_in([part.title, *part.parts])
        else:
            yield part if isinstance(part, str) else part.text


def every_text(scenario):
    """Return all that the report says, and all that the window's pages say."""
    view, report = scenario.view(result_of(scenario)), Report(Project.of(scenario), "", silent)
    assert not report.refused
    sheets = [next(printed_sheets(page.resolved(silent))) for page in view.pages if not page.in_report]
    parts = [part for sheet in sheets for part in (sheet.text, *sheet.charts, *sheet.tables)]
    figures = [text for each in view.figures for text in (each.title, each.text, each.meaning, each.aside)]
    return [*texts_in([*report.document.parts, *parts]), *figures, *(page.title for page in view.pages)]


@pytest.mark.parametrize("scenario", EXAMPLES)
def test_an_example_is_marked_solves_and_round_trips(scenario, tmp_path):
    assert scenario.is_example and scenario.note.startswith("Made-up")
    result = result_of(scenario)
    answer, figures = result.as_json(), result.figures(scenario.unit_names)
    assert len({figure.key for figure in figures}) == len(figures)
    assert all(answer[figure.key] == figure.value for figure in figures)
    write_project(tmp_path / "copy", Project.of(scenario))
    (copy,) = read_project(tmp_path / "copy").scenarios
    assert copy.is_example
    assert json.dumps(copy.solve().as_json(), allow_nan=False) == json.dumps(answer)


@pytest.mark.parametrize("scenario", EXAMPLES)
def test_the_drafts_of_the_window_end_at_the_figures_of_a_solve(scenario):
    model, units = scenario.declared, scenario.unit_names
    result = sent((sent(model.draft or model.solve))(sent(scenario.parse()), silent))
    while result.provisional:
        result = sent(sent(model.refine)(result, silent))
    drafted, solved = (
        {each.key: each.value or 0 for each in own.figures(units)} for own in (result, result_of(scenario))
    )
    assert drafted == pytest.approx(solved, rel=0.01)


@pytest.mark.parametrize("model", MODELS)
def test_the_report_has_every_figure_of_the_view_and_plain_numbers(model):
    scenario = examples_of(model)[0]
    view, report = scenario.view(result_of(scenario)), sent(Report(Project.of(scenario), "Plan", silent))
    table = next(part for part in report.document.parts if isinstance(part, Table))
    assert [(title, cell_text(value)) for title, value, _ in table.rows] == [
        (each.heading, cell_text(each.value)) for each in view.figures
    ]
    assert view.headline in texts_in(report.document.parts) and view.assumptions
    assert all(part.y_label for part in report.document.parts if isinstance(part, Chart))
    assert workbook(report.sections).startswith(b"PK")
    assert [text for text in every_text(scenario) if re.search(r"\de[-+]\d|\bnan\b|\d €|\{\w+\}", text)] == []


@pytest.mark.parametrize("model", MODELS)
def test_no_english_is_left_in_japanese(model):
    set_language("ja")
    texts = [text for scenario in examples_of(model)[:2] for text in every_text(scenario)]
    assert english_words(texts) == set() and len(texts) > 50


@pytest.mark.parametrize("model", MODELS)
def test_a_solve_can_be_cancelled(model):
    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        examples_of(model)[0].solve(cancel)


@pytest.mark.parametrize("scenario", EXAMPLES)
def test_an_example_has_a_tornado_around_its_objective(scenario):
    answer, objective = tornado(scenario, silent), result_of(scenario).figures(scenario.unit_names)[0]
    assert answer.today.value == pytest.approx(objective.value, rel=0.1, abs=1e-3)
    assert any(outcome != answer.today.value for outcome in answer.swings[0].outcomes)
    assert answer.sheet.charts[0].y_ticks


@pytest.mark.parametrize("model", MODELS)
def test_an_extreme_input_gives_a_confirmed_result_or_an_error_on_a_field(model):
    """Every model needs its draws in support/extremes.py, and its check in support/confirm.py."""
    seeds = SEEDS.get(model, range(120))
    solved = [seed for seed in seeds if is_solved(model, extremes.extreme(model, seed))]
    assert 0.2 < len(solved) / len(seeds) < 0.9


def is_solved(model, raw):
    scenario = Scenario("", model, raw)
    try:
        result = scenario.solve()
    except InputError as error:
        assert error.field.partition(".")[0] in model_named(model).inputs.file_keys()
        return False
    json.dumps(result.as_json(), allow_nan=False)
    assert "nan" not in result.headline(scenario.unit_names)
    with np.errstate(all="ignore"):
        getattr(confirm, model)(raw, result)
    return True
