"""A project as a report for a manager, and as a workbook."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from ..core.document import Cell, Document, Heading, Lead, Part, Poster, Table
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part
from ..core.units import PERCENT
from ..core.view import Page, Sheet, printed_sheets
from ..version import VERSION
from .compare import Solved, solve_all
from .export import workbook
from .file import Project
from .scenario import Scenario


class Report:
    """The sections of a report, each a heading and its parts. The first is the summary."""

    def __init__(self, project: Project, title: str, progress: Progress) -> None:
        self.title = title
        self.refused: list[str] = []
        self.sections: list[tuple[str, list[Part]]] = []
        rows: list[list[Cell]] = []
        models = Counter(title for title, _ in {(each.title, each.model) for each in project.all})
        for scenario, answer in zip(project.all, solve_all(project.all, part(progress, 0, 0.7)), strict=True):
            name = scenario.title if models[scenario.title] == 1 else scenario.label  # a tank keeps its name in Control
            if isinstance(answer, InputError):
                lead = tr("Not solved. {cause}", cause=scenario.explain(answer))
                self.refused.append(f"{scenario.title}: {lead}")
                self.sections.append((name, [Lead(lead)]))
            else:
                lead = answer.view.headline
                self.sections.append((name, list(_section(answer, part(progress, 0.7, 1)))))
            rows.append([name, lead])
        self.sections.insert(0, (tr("Summary"), [_made(), Table("", [tr("Scenario"), tr("Recommendation")], rows)]))

    @property
    def document(self) -> Document:
        (_, opening), *sections = self.sections
        if len(sections) == 1:
            opening = opening[:1]
        parts = (each for name, own in sections for each in (Heading(name, new_page=len(sections) > 1), *own))
        return Document(self.title, [*opening, *map(_on_paper, parts)])


def report_document(project: Project, title: str, progress: Progress) -> tuple[Document, list[str]]:
    """Return the report for paper, and why any scenario was left unsolved. It is far smaller than a `Report`."""
    report = Report(project, title, progress)
    return report.document, report.refused


def report_workbook(project: Project, title: str, progress: Progress) -> tuple[bytes, list[str]]:
    """Return the report as a workbook, and why any scenario was left unsolved."""
    report = Report(project, title, part(progress, 0, 0.7))
    return workbook(report.sections, progress=part(progress, 0.7, 1)), report.refused


def handout(scenario: Scenario, page: Page, progress: Progress) -> Document:
    """Return one page of an answer as a document of its own, with every sheet that can be picked on it."""
    title = tr("{title}: {message}", title=scenario.title, message=page.title)
    if page.posters:
        return Document(title, _posters(scenario, page))
    sheets = list(printed_sheets(page.resolved(progress), every=True))
    texts = dict.fromkeys(sheet.text for sheet in sheets if sheet.text)
    parts: list[Part] = [*texts]
    for sheet in sheets:
        parts += [*sheet.charts, *sheet.tables]
    return Document(title, parts)


def _posters(scenario: Scenario, page: Page) -> list[Poster]:
    """Return a page's posters, each with the scenario's name, today's date and any warning of made-up inputs."""
    made_up = scenario.provenance() if scenario.is_example else scenario.example_warning()
    foot = f"{_made()} {made_up}".strip()
    return [
        Poster(tr("{title}: {message}", title=scenario.title[:100], message=title), [*parts, foot])
        for title, parts in (page.posters() if page.posters else ())
    ]


def _made() -> str:
    return tr("Made with Stockwright {version} on {today}.", version=VERSION, today=date.today())


def _on_paper(each: Part) -> Part:
    """Return a part as a printed report has it, which only says where to find a log."""
    if isinstance(each, Table) and each.raw:
        return tr("The {count:,} rows of “{title}” are in the workbook.", count=len(each.rows), title=each.title)
    return each


def _section(answer: Solved, progress: Progress) -> Iterator[Part]:
    """Yield the answer with its charts, then what it rests on, and last its long tables."""
    scenario, view, settings = answer
    yield Lead(view.headline)
    yield from (*view.details, *view.notes)
    rows: list[list[Cell]] = [
        [each.heading, each.absent if each.value is None else each.value, each.aside] for each in view.figures
    ]
    yield Table(tr("Figures"), [tr("Figure"), tr("Value"), ""], rows)
    pages = [page for page in view.pages if page.in_report]
    flowing = (page for page in pages if not (page.posters or page.own_page))
    sheets = [sheet for page in flowing for sheet in printed_sheets(page.resolved(progress))]
    for sheet in sheets:
        yield from [sheet.text] if sheet.text and sheet.charts else []
        yield from sheet.charts
    given = (each for each in settings if scenario.values.get(str(each.paths[0][0])) is not None)
    rows = [[each.label, each.cell, "" if each.unit == PERCENT else each.unit] for each in given]
    yield Table(tr("Inputs"), [tr("Input"), tr("Value"), tr("Unit")], rows)
    yield Heading(tr("Where the inputs came from"))
    yield from [*filter(None, (scenario.provenance(), scenario.example_warning()))] or [tr("They were typed in.")]
    yield Heading(tr("Assumptions"))
    yield from view.assumptions
    yield from dict.fromkeys(sheet.text for sheet in sheets if sheet.text and not sheet.charts)
    yield from (table for sheet in sheets for table in sheet.tables)
    posted = (page.content for page in pages if page.posters and isinstance(page.content, Sheet))
    yield from (table for sheet in posted for table in sheet.tables if table.raw)
    for page in (page for page in pages if page.own_page):
        yield Heading(page.title, new_page=True)
        for sheet in printed_sheets(page.resolved(progress)):
            yield from filter(None, (sheet.text, *sheet.charts, *sheet.tables))
    yield from (poster for page in pages for poster in _posters(scenario, page)[:1])
