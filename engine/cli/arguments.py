"""The command line."""

import argparse
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from ..core.language import LANGUAGES
from ..data.flows import FLOWS
from ..data.series import ALL_STORES, EACH_STORE, LAYOUTS, ROLES
from ..demand.history import PERIODS
from ..version import VERSION

_FOR_PEOPLE = ("report", "screenshot")  # what the others print may be read by a script


def parse(words: Sequence[str]) -> argparse.Namespace:
    """Return the parsed command line, or exit with status 2 on a wrong call."""
    parser = argparse.ArgumentParser(
        prog="stockwright",
        usage="%(prog)s [FILE]\n       %(prog)s COMMAND ...",
        description="With no command, opens the window, on a project or a data file if one is given.",
    )
    parser.add_argument("--version", action="version", version=f"Stockwright {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", prog="stockwright")

    def command(name: str, purpose: str, file: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=purpose, description=purpose.capitalize() + ".")
        sub.add_argument("file", type=Path, metavar=file)
        sub.add_argument("--json", action="store_true", help="print one JSON document")
        return sub

    command("solve", "solve every scenario of a project", "PROJECT")
    _add_reading(command("read", "say what a data file holds", "DATA"))
    plan = command("plan", "find a stock rule for each item of a data file", "DATA")
    _add_parameters(plan)
    _add_forecasting(plan)
    _add_reading(plan)
    _add_item_reading(plan)
    forecast = command("forecast", "forecast each item of a data file", "DATA")
    forecast.add_argument("--horizon", type=int, required=True, metavar="H", help="how many periods to forecast")
    _add_history(forecast)
    forecast.add_argument("--output", type=Path, metavar="FILE", help="also write the forecast, as .xlsx or .csv")
    _add_reading(forecast)
    report = commands.add_parser("report", help="write a project's report")
    report.add_argument("file", type=Path, metavar="PROJECT")
    report.add_argument("--output", type=Path, required=True, metavar="REPORT", help="a .pdf or an .xlsx file")
    report.set_defaults(json=False)
    mark = command("mark", "mark a folder of students' answer files", "FOLDER")
    mark.add_argument("--output", type=Path, metavar="MARKS", help="also write the marks, as .xlsx or .csv")
    mark.add_argument("--lessons", type=Path, metavar="FOLDER", help="where your own lessons are")
    mark.add_argument("--class-code", default="", metavar="CODE", help="mark by this code, whatever a file says")
    screenshot = commands.add_parser("screenshot", help="save a picture of the window")
    screenshot.add_argument("file", type=Path, nargs="?", metavar="FILE")
    screenshot.add_argument("--output", type=Path, required=True, metavar="PICTURE.png")

    for name, sub in commands.choices.items():
        usual = "the system's" if name in _FOR_PEOPLE else "en"
        sub.add_argument("--language", choices=LANGUAGES, help=f"of all that is written; by default {usual}")
        sub.set_defaults(language=None if name in _FOR_PEOPLE else "en")
    if len(words) == 1 and not words[0].startswith("-") and words[0] not in commands.choices:
        return argparse.Namespace(command=None, language=None, file=Path(words[0]))
    arguments = parser.parse_args(words, argparse.Namespace(file=None, language=None))
    if (
        arguments.command == "plan"
        and arguments.shortage_cost is arguments.fill_rate is None
        and arguments.unmet_demand != "lost"
    ):
        plan.error("give --shortage-cost or --fill-rate, or --unmet-demand lost to weigh each item's margin")
    if arguments.command == "plan" and not arguments.forecast:
        for name in (
            "open_orders",
            "today",
            "replay_from",
            "events",
            "suppliers",
            "purchase_orders",
            "budget",
            "min_max",
        ):
            if getattr(arguments, name) is not None:
                plan.error(f"--{name.replace('_', '-')} needs --forecast")
    return arguments


def _add_parameters(plan: argparse.ArgumentParser) -> None:
    holding = plan.add_mutually_exclusive_group(required=True)
    holding.add_argument("--holding-cost", type=float, metavar="H", help="for one unit and period")
    holding.add_argument(
        "--holding-rate", type=_share, metavar="R", help="a share of the unit cost for a year, as 0.25"
    )
    service = plan.add_mutually_exclusive_group()
    service.add_argument("--shortage-cost", type=float, metavar="P", help="for one unit owed and period")
    service.add_argument("--fill-rate", type=_share, metavar="F", help="the share to serve from stock, as 0.95")
    plan.add_argument("--order-cost", type=float, metavar="K", help="for each order")
    plan.add_argument("--lead-time", type=float, metavar="L", help="in periods; it may be a fraction")
    plan.add_argument("--stock-on-hand", type=float, metavar="X", help="of each item, for what to order now")
    plan.add_argument("--items", type=Path, metavar="TABLE", help="costs, lead time, stock and target by item")
    plan.add_argument("--backtest", action="store_true", help="also fit on the earlier history, and replay the later")
    plan.add_argument(
        "--unmet-demand", choices=("backorder", "lost"), help="whether customers wait; by default they do"
    )
    _add_limits(plan)
    _add_history(plan)
    plan.add_argument("--output", type=Path, metavar="PLAN", help="also write the plan, as .xlsx or .csv")


def _add_limits(plan: argparse.ArgumentParser) -> None:
    group = plan.add_argument_group("what suppliers and goods allow")
    group.add_argument("--pack-size", type=float, metavar="Q", help="every order is a whole number of packs")
    group.add_argument("--min-order", type=float, metavar="Q", help="an order is 0, or at least this")
    group.add_argument("--max-order", type=float, metavar="Q", help="no order is larger")
    group.add_argument("--max-stock", type=float, metavar="X", help="no order takes stock and open orders above this")
    group.add_argument("--order-days", metavar="DAYS", help="the weekdays that allow an order, as Tue,Fri")
    group.add_argument("--lead-time-sd", type=float, metavar="SD", help="how early or late deliveries come")
    group.add_argument("--shelf-life", type=int, metavar="M", help="in periods; it needs lost sales")
    group.add_argument("--waste-cost", type=float, metavar="W", help="for one unit thrown away; by default its value")


def _add_history(command: argparse.ArgumentParser) -> None:
    command.add_argument("--per", choices=PERIODS, help="the period; by default the file's own, or the day")
    command.add_argument(
        "--closed-days",
        action=argparse.BooleanOptionalAction,
        help="whether a day with no sales at all was closed",
    )
    command.add_argument(
        "--events", type=Path, metavar="TABLE", help="holidays, promotions, stock-outs, one-off orders and overrides"
    )


def _add_forecasting(plan: argparse.ArgumentParser) -> None:
    group = plan.add_argument_group("to order from a forecast")
    group.add_argument("--forecast", action="store_true", help="plan from a forecast, and not from a steady fit")
    group.add_argument("--open-orders", type=Path, metavar="TABLE", help="with the columns Item, Quantity and Due")
    group.add_argument("--today", type=_when, metavar="DATE", help="the day of ordering; by default after the history")
    group.add_argument("--replay-from", type=_when, metavar="DATE", help="also order as the plan would have since then")
    group.add_argument("--suppliers", type=Path, metavar="TABLE", help="lead times, days, minimums and order costs")
    group.add_argument("--budget", type=float, metavar="MONEY", help="the most that today's orders may cost")
    group.add_argument(
        "--purchase-orders", type=Path, metavar="FOLDER", help="write a PDF and a workbook for each supplier"
    )
    group.add_argument("--min-max", type=Path, metavar="FILE", help="write each item's levels for an ERP system")


def _share(text: str) -> float:
    try:
        return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        raise argparse.ArgumentTypeError("give a share as 0.25 or as 25 with a percent sign") from None


def _when(text: str) -> date | int:
    try:
        return int(text) if text.isdigit() and len(text) < 8 else date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError("give a date as 2027-04-06, or the number of a period") from None


def _add_reading(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("to overrule a guess")
    group.add_argument("--sheet", help="of a workbook, by name or by number, or '*' for all that are alike")
    group.add_argument("--header-row", type=int, metavar="ROW", help="where the table starts; 0 if it has no header")
    group.add_argument("--layout", choices=LAYOUTS, help="a log of sales, or items as columns or as rows")
    group.add_argument("--rate", choices=FLOWS, help="the values are rates in or for this unit, and not amounts")
    for role in ("time", "item", "value"):
        group.add_argument(f"--{role}", metavar="COLUMN", help=f"the {role} column, by header or by number")
    group.add_argument("--encoding", help="such as utf-8, cp932 or cp1252")
    order = group.add_mutually_exclusive_group()
    order.add_argument("--day-first", action="store_const", const=True, help="01/02 is 1 February")
    order.add_argument("--month-first", action="store_const", const=False, dest="day_first", help="01/02 is 2 January")
    group.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark: . or ,")
    group.add_argument(
        "--store", metavar="NAME", help=f"one store, or '{EACH_STORE}', or '{ALL_STORES}' to add them up"
    )
    for flag, verb in (("--keep", "count"), ("--skip", "leave out")):
        group.add_argument(flag, action="append", metavar="STATUS", help=f"{verb} these rows: VALUE or COLUMN=VALUE")
    roles = ", ".join(ROLES)
    group.add_argument("--column", action="append", type=_role, metavar="ROLE=COLUMN", help=f"any of: {roles}")


def _add_item_reading(plan: argparse.ArgumentParser) -> None:
    group = plan.add_argument_group("to overrule a guess about the table of items")
    group.add_argument(
        "--items-column",
        action="append",
        type=_role,
        metavar="ROLE=COLUMN",
        help="such as item=SKU, stock-on-hand=Free or ignored=Cost",
    )
    group.add_argument("--items-sheet", metavar="SHEET")
    group.add_argument("--items-header-row", type=int, metavar="ROW")
    group.add_argument("--items-encoding", metavar="ENCODING")
    group.add_argument("--items-decimal", choices=[".", ","], metavar="MARK")
    group.add_argument("--items-store", metavar="NAME", help="take only this store's rows")


def _role(text: str) -> tuple[str, str]:
    role, equals, column = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError("write the role, an equals sign and the column, as in item=SKU")
    return role.strip().lower().replace("-", "_"), column
