"""Scenarios side by side, one input swept, and which inputs matter most."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.document import Cell, Chart, Mark, Share, Table, View
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.progress import Progress, part
from .models import model_named
from .scenario import Scenario
from .settings import Setting, settings_of

OFF = 0.2
_FAILS = phrase("the plan fails")
ROLES = ("main", "second", "third", "fourth", "quiet", "error")


class Solved(NamedTuple):
    scenario: Scenario
    result: Any
    view: View
    settings: list[Setting]


def solved(scenario: Scenario, progress: Progress) -> Solved | InputError:
    try:
        result = scenario.solve(progress)
    except InputError as error:
        return error
    units = scenario.unit_names
    view = model_named(scenario.model).view(result, units, scenario.names)
    return Solved(scenario, result, view, settings_of(scenario.parse(), units))


def solve_all(scenarios: Sequence[Scenario], progress: Progress) -> list[Solved | InputError]:
    count = len(scenarios)
    return [solved(each, part(progress, at / count, (at + 1) / count)) for at, each in enumerate(scenarios)]


class SideBySide(NamedTuple):
    table: Table
    chart: Chart | None
    notes: list[str]


def side_by_side(scenarios: Sequence[Scenario], progress: Progress) -> SideBySide:
    """The figures, and the inputs that differ. The chart overlays those of the first one's model."""
    answers = solve_all(scenarios, progress)
    good = [each for each in answers if isinstance(each, Solved)]
    notes = [
        tr("“{name}” was refused. {error}", name=scenario.name, error=scenario.explain(answer))
        for scenario, answer in zip(scenarios, answers, strict=True)
        if isinstance(answer, InputError)
    ]
    labels = dict.fromkeys(label for each in good for label in each.view.figures)
    rows: list[list[Cell]] = [[label, *(each.view.figures.get(label) for each in good)] for label in labels]
    by_key = [{setting.key: setting for setting in each.settings} for each in good]
    for key, first in {key: setting for each in by_key for key, setting in each.items()}.items():
        if len({each[key].values if key in each else None for each in by_key}) > 1:
            rows.append(
                [
                    tr("Input · {label}", label=first.label),
                    *(each[key].cell if key in each else None for each in by_key),
                ]
            )
    alike = [each for each in good if each.scenario.model == good[0].scenario.model and each.view.charts]
    marks = [
        each.view.charts[0].marks[0]._replace(name=each.scenario.name, role=ROLES[at % len(ROLES)])
        for at, each in enumerate(alike)
    ]
    if len(alike) < len(good):
        notes.append(tr("The plot has only the scenarios of one model."))
    chart = alike[0].view.charts[0]._replace(marks=marks) if alike else None
    return SideBySide(Table(tr("Side by side"), ["", *(each.scenario.name for each in good)], rows), chart, notes)


Point = tuple[float, dict[str, float | None] | InputError]


def sweep(
    scenario: Scenario, setting: Setting, levels: Sequence[float], points: list[Point], progress: Progress
) -> None:
    """Adds each point to `points` as it is solved, so that a caller can show them meanwhile."""
    model, inputs = model_named(scenario.model), scenario.parse()
    for at, level in enumerate(levels):
        stage = part(progress, at / len(levels), (at + 1) / len(levels))
        stage(0)
        try:
            points.append(
                (level, model.view(model.solve(setting.applied(inputs, level), stage), scenario.unit_names).figures)
            )
        except InputError as error:
            points.append((level, error))


def sweep_levels(setting: Setting, low: float, high: float, count: int) -> list[float]:
    levels = np.linspace(low, high, count)
    return [float(level) for level in np.unique(levels.round() if setting.whole else levels)]


class Swing(NamedTuple):
    """Today's plan if one input is lower, and if it is higher: its figure, or why it has none."""

    label: str
    kept: tuple[float | str, float | str]


class Tornado(NamedTuple):
    figure: str
    today: float
    swings: list[Swing]
    """The widest first."""

    @property
    def table(self) -> Table:
        header = [tr("Input"), tr("{off:.0%} lower", off=OFF), tr("{off:.0%} higher", off=OFF)]
        return Table(self.figure, header, [[swing.label, *swing.kept] for swing in self.swings])

    @property
    def chart(self) -> Chart:
        scale, marks, shown = 100 if isinstance(self.today, Share) else 1, [], self.swings[:12]
        for side, (name, role) in enumerate(zip(self.table.header[1:], ("main", "second"), strict=True)):
            ends = [self.today if isinstance(figure := swing.kept[side], str) else figure for swing in shown]
            x = np.ravel([[self.today, end, end, self.today] for end in ends]) * scale
            y = np.ravel([np.array([0.36, 0.36, 0, 0]) - 0.36 * side - index for index in range(len(shown))])
            marks.append(Mark("band", name, x, y, role))
        failing = [-index for index, swing in enumerate(shown) if tr(_FAILS) in swing.kept]
        if failing:
            marks.append(Mark("points", tr("The plan can fail"), [self.today * scale] * len(failing), failing, "error"))
        labels = [(-index, swing.label[:40]) for index, swing in enumerate(shown)]
        return Chart(
            tr("If today's plan is kept"),
            f"{self.figure} (%)" if scale > 1 else self.figure,
            "",
            marks,
            up_ticks=labels,
        )


def tornado(scenario: Scenario, progress: Progress) -> Tornado:
    model, result = model_named(scenario.model), scenario.solve(part(progress, 0, 0.1))
    inputs, chosen = result.inputs, tuple(f"{key}." for key in model.chosen.split())
    today = model.kept(result, inputs, part(progress, 0.1, 0.1)) or 0.0
    settings = [
        s
        for s in settings_of(inputs, scenario.unit_names)
        if s.can_vary and s.level and not f"{s.key}.".startswith(chosen)
    ]
    swings = []
    for at, setting in enumerate(settings):
        stage, figures = part(progress, *(0.1 + 0.9 * (at + k) / len(settings) for k in (0, 1))), list[float | str]()
        for sign in (-1, 1):
            stage(0)
            change = max(abs(setting.level) * OFF, setting.whole) * np.sign(
                setting.level
            )  # a whole number moves by 1 at least
            try:
                figure = model.kept(result, setting.applied(inputs, setting.level + sign * float(change)), stage)
                figures.append(tr(_FAILS) if figure is None else figure)
            except InputError:
                figures.append(tr("not possible"))
        swings.append(Swing(setting.label, (figures[0], figures[1])))

    def width(swing: Swing) -> tuple[bool, float]:
        return tr(_FAILS) in swing.kept, sum(abs(each - today) for each in swing.kept if not isinstance(each, str))

    title = next(iter(model.view(result, scenario.unit_names).figures))
    title = tr("{title}, simulated", title=title) if scenario.model == "tank_control" else title
    return Tornado(title, Share(today) if isinstance(today, Share) else today, sorted(swings, key=width, reverse=True))
