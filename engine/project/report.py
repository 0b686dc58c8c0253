"""A project as a report for a manager, and as a workbook."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from ..buying.catalogue import Catalogue
from ..buying.plan import check_parameters, plan_items
from ..buying.table import plan_table
from ..core.document import Cell, Document, Heading, Lead, Share, Table
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.progress import Progress, part
from ..core.text import default_units, listed, noun, period_units
from ..version import VERSION
from .compare import Solved, solve_all
from .file import Project
from .scenario import Scenario
from .settings import Setting, settings_of


class Report:
    """Each section is a heading and its parts. The first is the summary."""

    def __init__(self, project: Project, title: str, progress: Progress) -> None:
        share = 0.5 if project.items else 1
        answers = solve_all(project.scenarios, part(progress, 0, share))
        sections = [(s.name, list(_section(s, a))) for s, a in zip(project.scenarios, answers, strict=True)]
        if project.items:
            sections.append((project.items.name, _item_list(project.items, part(progress, share, 1))))
        self.refused = [
            f"{name}: {parts[0].text}" for name, parts in sections if parts[0].text.startswith(tr(_REFUSED))
        ]
        summary = Table("", [tr("Scenario"), tr("Recommendation")], [[name, parts[0].text] for name, parts in sections])
        self.title = title
        self.sections: list[tuple[str, list[Any]]] = [
            (
                tr("Summary"),
                [tr("Made with Stockwright {version} on {today}.", version=VERSION, today=date.today()), summary],
            ),
            *sections,
        ]

    @property
    def document(self) -> Document:
        (_, opening), *sections = self.sections
        if len(sections) == 1:
            opening = opening[:1]
        parts = (each for name, own in sections for each in (Heading(name, new_page=len(sections) > 1), *own))
        return Document(self.title, [*opening, *parts])


_UNITS = {"money": phrase("money in {unit}"), "goods": phrase("goods in {unit}"), "periods": phrase("time in {unit}")}
_REFUSED = phrase("Not solved. ")


def _section(scenario: Scenario, answer: Solved | InputError) -> Iterator[Any]:
    if isinstance(answer, InputError):
        yield Lead(tr(_REFUSED) + scenario.explain(answer))
        return
    view = answer.view
    yield Lead(scenario.summary(answer.result))
    yield from filter(None, (view.rule, *answer.result.notes))
    units = listed([tr(text, unit=unit) for key, text in _UNITS.items() if (unit := scenario.unit_names[key])])
    yield Table(tr("Figures ({units})", units=units), [tr("Figure"), tr("Value")], list(view.figures.items()))
    yield from view.charts
    yield from _inputs(scenario, answer.settings)
    yield Heading(tr("Assumptions"))
    yield from view.assumptions
    yield from view.tables


def _inputs(scenario: Scenario, settings: list[Setting]) -> Iterator[Any]:
    given = (each for each in settings if scenario.values.get(str(each.paths[0][0])) is not None)
    yield Table(
        tr("Inputs"),
        [tr("Input"), tr("Value"), tr("Unit")],
        [[each.label, each.cell, each.unit.strip("%")] for each in given],
    )
    yield Heading(tr("Where the inputs came from"))
    history = scenario.history if isinstance(scenario.history, dict) else {}
    warnings = history.get("warnings")
    sources = [scenario.note, history.get("summary"), *(warnings if isinstance(warnings, list) else ())]
    if set(scenario.made_up) - {"units"}:
        sources.append(tr("Some or all of the inputs are still those of a made-up example."))
    yield from [str(source) for source in sources if source] or [tr("They were typed in.")]


def _item_list(scenario: Scenario, progress: Progress) -> list[Any]:
    parameters = {key: value for key, value in scenario.values.items() if key != "backtest"}
    try:
        catalogue = Catalogue.parse(scenario.history)
        plan = plan_items(
            catalogue.calendar, parameters, catalogue.by_item, bool(scenario.values.get("backtest")), progress
        )
    except InputError as error:
        return [Lead(f"{tr(_REFUSED)}{error}")]
    table, totals, per = plan_table(plan), plan.totals, plan.calendar.per
    figures: list[list[Cell]] = [
        [tr("Expected cost per {period}", period=noun(per)), totals.cost],
        [tr("Fill rate"), Share(totals.fill_rate)],
    ]
    units = default_units(per) | scenario.units | period_units(per)
    given = [each for inputs in check_parameters(parameters) for each in settings_of(inputs, units)]
    return [
        Lead(totals.in_words(len(plan.items))),
        *([plan.backtest.in_words(per)] if plan.backtest else []),
        Table(tr("Figures"), [tr("Figure"), tr("Value")], figures),
        *_inputs(scenario, given),
        *plan.notes,
        Heading(tr("Assumptions")),
        tr(
            "Each item is planned on its own and for ever, with demand that is independent from one period to the next."
        ),
        Table(tr("The items"), table.header, table.rows),
    ]
