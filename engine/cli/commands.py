"""solve, read, plan, report and mark. Each returns its exit status."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..buying.parameters import read_item_table
from ..buying.plan import ItemPlan, Refusal, check_parameters, plan_items
from ..buying.table import plan_table, reason, short_rule
from ..core.document import Document, cell_text
from ..core.errors import InputError
from ..core.files import write_bytes
from ..core.language import set_language, system_language, tr
from ..core.progress import silent
from ..core.resources import LESSONS
from ..core.text import noun, number
from ..data.flows import as_amounts, likely_flow
from ..data.reader import read_data
from ..data.series import DataFile, ReadOptions
from ..demand.history import Calendar
from ..project.export import check_suffix, workbook, write_table
from ..project.file import read_project
from ..project.report import Report
from ..teaching.lesson import read_lessons
from ..teaching.marking import mark_folder
from .output import print_json, print_notes, print_table


def run(arguments: argparse.Namespace, write_pdf: Callable[[Path, Document], None]) -> int:
    set_language(arguments.language or system_language())
    try:
        if arguments.command == "report":
            return report(arguments, write_pdf)
        return {"solve": solve, "read": read, "plan": plan, "mark": mark}[arguments.command](arguments)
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
    answer = _data(arguments).as_json()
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


def plan(arguments: argparse.Namespace) -> int:
    if arguments.output:
        check_suffix(arguments.output)
        inputs = [path for path in (arguments.file, arguments.items) if path and path.exists()]
        if arguments.output.exists() and any(map(arguments.output.samefile, inputs)):
            raise InputError("output", tr("That is one of the files being read. Name another file for the plan."))
    keys = ("holding_cost", "shortage_cost", "fill_rate", "order_cost", "lead_time", "stock_on_hand")
    parameters = {key: value for key in keys if (value := getattr(arguments, key)) is not None}
    check_parameters(parameters)
    calendar = Calendar(_data(arguments), arguments.per, arguments.closed_days)
    planned = plan_items(calendar, parameters, arguments.items and read_item_table(arguments.items), arguments.backtest)
    if arguments.output:
        table = plan_table(planned)
        write_table(arguments.output, [table.header, *table.rows])
    if arguments.json:
        print_json(planned.as_json())
    else:
        header = [
            tr("Item"),
            tr("Class"),
            tr("Cost per {per}", per=noun(calendar.per)),
            tr("Fill rate"),
            tr("Order now"),
            tr("Rule"),
        ]
        print_table([header, *map(_line, planned.items)])
        warned = any(item.warnings for item in planned.planned)
        print_notes(
            [*planned.notes, tr("* has a warning, which --json and --output give.")] if warned else planned.notes
        )
        print_notes([planned.backtest.in_words(calendar.per)] if planned.backtest else [])
    return int(len(planned.planned) < len(planned.items))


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
    marks = mark_folder(arguments.file, lessons)
    if arguments.output:
        marks.write(arguments.output)
    if arguments.json:
        print_json(marks.as_json())
    else:
        print_table([marks.table.header, *([*map(cell_text, row)] for row in marks.table.rows)])
    problems = [*(fault.message for fault in faults), *(why for _, why in marks.refused)]
    print_notes(problems, problem=True)
    return int(bool(problems))


def _data(arguments: argparse.Namespace) -> DataFile:
    keys = ("sheet", "header_row", "layout", "time", "item", "value", "encoding", "day_first", "decimal")
    options = ReadOptions(**{key: getattr(arguments, key) for key in keys})
    data = read_data(arguments.file, options)
    if not arguments.rate and (flow := likely_flow(data.series[0])):
        note = tr(
            "“{name}” was taken as amounts. If it is a rate or a running total, add --rate {flow}.",
            name=data.series[0].name,
            flow=flow,
        )
        return replace(data, notes=(*data.notes, note))
    return as_amounts(data, arguments.rate)


def _line(item: ItemPlan | Refusal) -> list[str]:
    if isinstance(item, Refusal):
        return [item.name, "", "", "", "", tr("Refused. {item}", item=reason(item))]
    figures = number(item.result.expected_cost), f"{item.result.fill_rate:.1%}", number(item.order_now)
    return [f"{item.name} *" if item.warnings else item.name, item.abc, *figures, short_rule(item)]
