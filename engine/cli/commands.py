"""The commands solve, read, report and mark, and the choice among all. Each returns its exit status."""

import argparse
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from ..buying.plan import Refusal
from ..core.document import Document, cell_text
from ..core.errors import InputError
from ..core.files import write_bytes
from ..core.language import set_language, system_language, tr
from ..core.progress import silent
from ..core.resources import LESSONS
from ..core.text import number
from ..project.export import check_suffix, workbook
from ..project.file import read_project
from ..project.report import Report
from ..teaching.lesson import read_lessons
from ..teaching.marking import mark_folder
from .output import print_json, print_notes, print_table
from .planning import forecast, plan
from .reading import data_of


def run(arguments: argparse.Namespace, write_pdf: Callable[[Path, Document], None]) -> int:
    set_language(arguments.language or system_language())
    try:
        if arguments.command == "report":
            return report(arguments, write_pdf)
        commands: dict[str, Callable[[argparse.Namespace], int]] = {
            "solve": solve,
            "read": read,
            "plan": partial(plan, write_pdf=write_pdf),
            "forecast": forecast,
            "mark": mark,
        }
        return commands[arguments.command](arguments)
    except InputError as error:
        if arguments.json:
            print_json({"error": error.as_json()})
        print_notes([error.message if error.field == "file" else str(error)], problem=True)
        return 1


def solve(arguments: argparse.Namespace) -> int:
    answers: list[dict[str, Any]] = []
    rows, notes = [[tr("Scenario"), tr("Answer"), ""]], []
    for scenario in read_project(arguments.file).scenarios:
        try:
            result = scenario.solve()
        except InputError as error:
            answers.append(Refusal(scenario.name, error).as_json())
            rows.append([scenario.name, tr("Refused. {error}", error=error), ""])
            continue
        answers.append({"name": scenario.name, **result.as_json()})
        units = scenario.unit_names
        objective = result.figures(units)[0]
        rows.append([scenario.name, result.headline(units), f"{objective.title}: {objective.text}"])
        notes += [f"{scenario.name}: {note}" for note in result.notes]
    if arguments.json:
        print_json({"results": answers})
    else:
        print_table(rows)
        print_notes(notes)
    return int(any("error" in answer for answer in answers))


def read(arguments: argparse.Namespace) -> int:
    answer = data_of(arguments).as_json()
    if arguments.json:
        print_json(answer)
        return 0
    rows = [
        [
            each["name"],
            f"{each['count']:,}",
            number(each["total"], 7),
            each["first"] or "",
            each["last"] or "",
        ]
        for each in answer["series"]
    ]
    print_table([[tr("Series"), tr("Values"), tr("Total"), tr("First"), tr("Last")], *rows])
    print_notes(answer["notes"])
    return 0


def report(arguments: argparse.Namespace, write_pdf: Callable[[Path, Document], None]) -> int:
    check_suffix(arguments.output, (".pdf", ".xlsx"))
    made = Report(read_project(arguments.file), arguments.file.stem, silent)
    if arguments.output.suffix.lower() == ".pdf":
        write_pdf(arguments.output, made.document)
    else:
        write_bytes(arguments.output, workbook(made.sections))
    print_notes(made.refused, problem=True)
    return int(bool(made.refused))


def mark(arguments: argparse.Namespace) -> int:
    if arguments.output:
        check_suffix(arguments.output)
    if arguments.lessons and not arguments.lessons.is_dir():
        raise InputError("lessons", tr("{name} is not a folder.", name=arguments.lessons))
    lessons, faults = read_lessons(LESSONS, *filter(None, [arguments.lessons]))
    marks = mark_folder(arguments.file, lessons, class_code=arguments.class_code)
    if arguments.output:
        marks.write(arguments.output)
    if arguments.json:
        print_json(marks.as_json())
    else:
        print_table([marks.table.header, *([*map(cell_text, row)] for row in marks.table.rows)])
    problems = [*(fault.message for fault in faults), *(why for _, why in marks.refused)]
    print_notes(problems, problem=True)
    return int(bool(problems))
