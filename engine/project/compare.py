"""Scenarios side by side, one input swept, and which inputs matter most."""

import math
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from ..core.chart import Chart, Mark, Role, dotted_line
from ..core.document import Cell, Share, Table, like
from ..core.errors import InputError
from ..core.inputs import in_turn
from ..core.language import phrase, tr
from ..core.progress import Progress, part
from ..core.result import Figure
from ..core.text import number, percent, with_unit
from ..core.units import PERCENT
from ..core.view import Choices, Sheet, View, printed_sheets
from .scenario import Scenario
from .settings import Setting, settings_of

OFF = 0.2
_ROLES: tuple[Role, ...] = ("main", "second", "third", "fourth", "quiet", "error")


class Solved(NamedTuple):
    scenario: Scenario
    view: View
    settings: list[Setting]


def solved(scenario: Scenario, progress: Progress) -> Solved | InputError:
    try:
        view = scenario.view(scenario.solve(part(progress, 0, 0.7)), part(progress, 0.7, 1))
    except InputError as error:
        return error
    return Solved(scenario, view, settings_of(scenario.parse(), scenario.unit_names))


def solve_all(scenarios: Sequence[Scenario], progress: Progress) -> list[Solved | InputError]:
    count = len(scenarios)
    return [solved(each, part(progress, at / count, (at + 1) / count)) for at, each in enumerate(scenarios)]


def side_by_side(scenarios: Sequence[Scenario], progress: Progress) -> Sheet:
    """Return the figures, the inputs that differ, and one curve of each scenario that has the first one's model.

    Figures share a row only if they have the same unit and basis.
    """
    answers = solve_all(scenarios, progress)
    good = [each for each in answers if isinstance(each, Solved)]
    notes = [
        tr("“{name}” was refused. {error}", name=scenario.title, error=scenario.explain(answer))
        for scenario, answer in zip(scenarios, answers, strict=True)
        if isinstance(answer, InputError)
    ]
    figures = [{figure.heading: figure.value for figure in each.view.figures} for each in good]
    ranked = sorted((at, column) for column, each in enumerate(figures) for at in range(len(each)))
    headings = dict.fromkeys(list(figures[column])[at] for at, column in ranked)
    rows: list[list[Cell]] = [[heading, *(each.get(heading) for each in figures)] for heading in headings]
    inputs = [
        {(setting.key, with_unit(setting.label, setting.unit)): setting for setting in each.settings} for each in good
    ]
    for key in dict.fromkeys(key for each in inputs for key in each):
        if len({each[key].values if key in each else None for each in inputs}) > 1:
            rows.append(
                [tr("Input · {label}", label=key[1]), *(each[key].cell if key in each else None for each in inputs)]
            )
    charts = _overlaid([each for each in good if each.scenario.model == good[0].scenario.model], progress)
    if len({each.scenario.model for each in good}) > 1:
        notes.append(tr("The plot has only the scenarios of one model."))
    if len(good) > 1:
        notes.append(tr("The figures, and the inputs that differ."))
    else:
        notes.append(tr("To compare, duplicate this scenario, change the copy in its tab, and come back."))
    return Sheet(
        charts, [Table(tr("Side by side"), ["", *(each.scenario.title for each in good)], rows)], " ".join(notes)
    )


def _overlaid(alike: Sequence[Solved], progress: Progress) -> list[Chart]:
    """Return the first chart of these views with the first mark of each, which stands for its plan."""
    firsts = (_first_charts(each.view, progress) for each in alike)
    charts = [(each.scenario.title, own[0]) for each, own in zip(alike, firsts, strict=True) if own and own[0].marks]
    marks = [chart.marks[0]._replace(name=name, role=in_turn(_ROLES, at)) for at, (name, chart) in enumerate(charts)]
    return [chart._replace(marks=marks, x_span=None, y_span=None) for _, chart in charts[:1]]


def _first_charts(view: View, progress: Progress) -> Sequence[Chart]:
    sheets = (next(printed_sheets(page.resolved(progress))) for page in view.pages if page.in_report)
    return next((sheet.charts for sheet in sheets if sheet.charts), ())


class SweepPoint(NamedTuple):
    level: float
    figures: Sequence[Figure]
    error: InputError | None = None


def sweep(
    scenario: Scenario, setting: Setting, levels: Sequence[float], points: list[SweepPoint], progress: Progress
) -> None:
    """Solve at each level, and add each point to `points` as it comes, so that a caller can show them meanwhile."""
    model, inputs, units = scenario.declared, scenario.parse(), scenario.unit_names
    for at, level in enumerate(levels):
        stage = part(progress, at / len(levels), (at + 1) / len(levels))
        stage(0)
        try:
            points.append(SweepPoint(level, model.solve(setting.applied(inputs, level), stage).figures(units)))
        except InputError as error:
            points.append(SweepPoint(level, (), error))


def sweep_levels(setting: Setting, low: float, high: float, count: int) -> list[float]:
    levels = np.linspace(low, high, count)
    return [float(level) for level in np.unique(levels.round() if setting.is_integer else levels)]


def sweep_sheets(scenario: Scenario, setting: Setting, points: Sequence[SweepPoint]) -> Sheet | Choices:
    """Return a chart for each figure of a sweep, with the table of all."""
    text = tr("At each point the plan is optimised afresh.")
    if refused := [(level, error) for level, _, error in points if error]:
        text = tr(
            "{count} of {total} points were refused, the first at {level}. {error}",
            count=len(refused), total=len(points), level=number(refused[0][0]), error=scenario.explain(refused[0][1]),
        )  # fmt: skip
    good = [(level, {figure.key: figure for figure in figures}) for level, figures, error in points if not error]
    # The swept input may be the horizon, and so change a basis. Such a figure goes by its label alone.
    columns = {key: figure for _, figures in good for key, figure in figures.items()}
    for key, last in columns.items():
        if any(figures[key].basis != last.basis for _, figures in good if key in figures):
            columns[key] = last._replace(basis=tr("over the horizon"))
    x_label, scale = with_unit(setting.label, setting.unit), 100 if setting.unit == PERCENT else 1
    rows = [[scale * level, *(each[key].value if key in each else None for key in columns)] for level, each in good]
    table = Table(tr("The sweep's figures"), [x_label, *(figure.heading for figure in columns.values())], rows)

    def sheet(index: int) -> Sheet:
        figure = list(columns.values())[index]
        x, y = np.array([[row[0], row[index + 1]] for row in rows], dtype=float).T
        title = tr("{figure} against {input}", figure=figure.label, input=setting.label.lower())
        y_label, factor = _axis(figure)
        return Sheet([Chart(title, x_label, y_label, dotted_line("", x, factor * y))], [table], text)

    return Choices([figure.label for figure in columns.values()], sheet) if good else Sheet(text=text)


class NoFigure(Enum):
    FAILS = phrase("the plan fails")
    REFUSED = phrase("not possible")


class Swing(NamedTuple):
    """The objective of today's plan if one input is lower, and if it is higher."""

    label: str
    outcomes: tuple[float | NoFigure, ...]


class Tornado(NamedTuple):
    today: Figure
    swings: list[Swing]
    """The widest first."""
    note: str

    @property
    def sheet(self) -> Sheet:
        sides = [tr("{off} lower", off=percent(OFF)), tr("{off} higher", off=percent(OFF))]
        rows = [
            [
                label,
                *(tr(each.value) if isinstance(each, NoFigure) else like(self.today.value, each) for each in outcomes),
            ]
            for label, outcomes in self.swings
        ]
        verdict = tr("“{label}” matters most", label=self.swings[0].label) if self.swings else tr("nothing changes")
        text = tr(
            "{figure}: {today}. If the plan is kept while one input is {off} off, {verdict}.",
            figure=self.today.title, today=self.today.text, off=percent(OFF), verdict=verdict,
        )  # fmt: skip
        return Sheet(
            [self._chart(sides)],
            [Table(self.today.heading, [tr("Input"), *sides], rows)],
            f"{text} {self.note}".strip(),
        )

    def _chart(self, sides: Sequence[str]) -> Chart:
        (x_label, scale), today, shown, marks = _axis(self.today), self.today.value or 0.0, self.swings[:12], []
        for side, name in enumerate(sides):
            ends = [today if isinstance(end := swing.outcomes[side], NoFigure) else end for swing in shown]
            x = np.ravel([[today, end, end, today] for end in ends]) * scale
            y = np.ravel([np.array([0.36, 0.36, 0, 0]) - 0.36 * side - index for index in range(len(shown))])
            marks.append(Mark("band", name, x, y, _ROLES[side]))
        if failing := [-index for index, swing in enumerate(shown) if NoFigure.FAILS in swing.outcomes]:
            marks.append(Mark("points", tr("The plan can fail"), [today * scale] * len(failing), failing, "error"))
        labels = [(-index, swing.label[:40]) for index, swing in enumerate(shown)]
        return Chart(tr("If today's plan is kept"), x_label, "", marks, y_ticks=labels)


def tornado(scenario: Scenario, progress: Progress) -> Tornado:
    """Keep the scenario's plan, and move each input that could turn out wrong by a fifth."""
    model, units, result = scenario.declared, scenario.unit_names, scenario.solve(part(progress, 0, 0.1))
    assert model.evaluate
    today, objective = model.evaluate(result, result.inputs, part(progress, 0.1, 0.1)) or 0.0, result.figures(units)[0]
    settings = [
        each for each in settings_of(result.inputs, units) if each.can_vary and each.level and not each.decision
    ]
    swings = []
    for at, setting in enumerate(settings):
        stage, outcomes = (
            part(progress, *(0.1 + 0.9 * (at + k) / len(settings) for k in (0, 1))),
            list[float | NoFigure](),
        )
        change = math.copysign(max(abs(setting.level) * OFF, setting.is_integer), setting.level)
        for level in (setting.level - change, setting.level + change):
            stage(0)
            try:
                figure = model.evaluate(result, setting.applied(result.inputs, level), stage)
                outcomes.append(NoFigure.FAILS if figure is None else figure)
            except InputError:
                outcomes.append(NoFigure.REFUSED)
        swings.append(Swing(setting.label, tuple(outcomes)))

    def width(swing: Swing) -> tuple[bool, float]:
        reach = sum(abs(each - today) for each in swing.outcomes if not isinstance(each, NoFigure))
        return NoFigure.FAILS in swing.outcomes, reach

    objective = objective._replace(value=like(objective.value, today), margin=None)
    return Tornado(objective, sorted(swings, key=width, reverse=True), tr(model.evaluation_note))


def _axis(figure: Figure) -> tuple[str, float]:
    """Return the label of an axis for a figure, and the factor that turns its value into the axis's unit."""
    return (with_unit(figure.title, "%"), 100) if isinstance(figure.value, Share) else (figure.heading, 1)
