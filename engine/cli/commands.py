"""solve, read and plan. Each returns its exit status."""

import argparse
from typing import Any

from ..data.reader import read_data
from ..data.series import DataFile, ReadOptions
from ..errors import InputError
from ..portfolio.plan import ItemPlan, Plan, Refusal, plan_items
from ..project.export import Cell, check_suffix, write_table
from ..project.file import MODELS, read_project
from ..stock.wording import level
from ..text import number
from .output import print_json, print_notes, print_table


def run(arguments: argparse.Namespace) -> int:
    try:
        return {"solve": solve, "read": read, "plan": plan}[arguments.command](arguments)
    except InputError as error:
        if arguments.json:
            print_json({"error": error.as_json()})
        print_notes([error.message if error.field == "file" else str(error)], problem=True)
        return 1


def solve(arguments: argparse.Namespace) -> int:
    answers: list[dict[str, Any]] = []
    rows, notes = [["Scenario", "Answer"]], []
    for scenario in read_project(arguments.file):
        try:
            result = scenario.solve()
        except InputError as error:
            answers.append(Refusal(scenario.name, error).as_json())
            rows.append([scenario.name, f"Refused. {error}"])
            continue
        answers.append({"name": scenario.name, **result.as_json()})
        rows.append([scenario.name, MODELS[scenario.model].summary(result, scenario.units)])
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
    print_table([["Series", "Values", "Total", "First", "Last"], *rows])
    print_notes(answer["notes"])
    return 0


def plan(arguments: argparse.Namespace) -> int:
    if arguments.output:
        check_suffix(arguments.output)
        if arguments.output.exists() and arguments.file.exists() and arguments.output.samefile(arguments.file):
            raise InputError("output", "That is the data file itself. Name another file for the plan.")
    keys = ("holding_cost", "shortage_cost", "fill_rate", "order_cost", "lead_time")
    terms = {key: value for key in keys if (value := getattr(arguments, key)) is not None}
    planned = plan_items(_data(arguments), terms, arguments.per, arguments.closed_days)
    if arguments.output:
        write_table(arguments.output, _sheet(planned))
    if arguments.json:
        print_json(planned.as_json())
    else:
        header = ["Item", f"Cost per {planned.per}", "Fill rate", "Reorder at → order up to"]
        print_table([header, *map(_line, planned.items)])
        warned = any(isinstance(item, ItemPlan) and item.demand.warnings for item in planned.items)
        print_notes([*planned.notes, *["* has a warning, which --json and --output give."] * warned])
    return int(any(isinstance(item, Refusal) for item in planned.items))


def _data(arguments: argparse.Namespace) -> DataFile:
    keys = ("time", "item", "value", "encoding", "day_first", "decimal")
    return read_data(arguments.file, ReadOptions(**{key: getattr(arguments, key) for key in keys}))


def _line(item: ItemPlan | Refusal) -> list[str]:
    if isinstance(item, Refusal):
        return [item.name, "", "", f"Refused. {item.error.message}"]
    result = item.result
    rules = [
        f"{name[:3]} {level(result, rule[0].highest)} → {level(result, rule[0].order_up_to)}".strip()
        if rule
        else f"{name[:3]} no order".strip()
        for name, rule in zip(item.demand.fit.names or [""], result.policy, strict=True)
    ]
    name = item.demand.name + " *" * bool(item.demand.warnings)
    return [name, number(result.expected_cost), f"{result.fill_rate:.1%}", ", ".join(rules)]


def _sheet(planned: Plan) -> list[list[Cell]]:
    """One row for each item, or for each of its weekdays."""
    rows: list[list[Cell]] = [
        [
            "Item",
            "Weekday",
            "Reorder point",
            "Order up to",
            f"Cost per {planned.per}",
            "Fill rate",
            "Demand",
            "Notes",
        ]
    ]
    for item in planned.items:
        if isinstance(item, Refusal):
            rows.append([item.name, *[None] * 6, item.error.message])
            continue
        result, demand = item.result, item.demand
        figures = (
            result.expected_cost,
            result.fill_rate,
            demand.fit.summary,
            " ".join(item.as_json()["notes"]),
        )
        levels = zip(demand.fit.names or [None], result.reorder_point, result.order_up_to, strict=True)
        rows += [[demand.name, *each, *figures] for each in levels]
    return rows
