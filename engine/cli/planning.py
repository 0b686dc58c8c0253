"""The commands `plan` and `forecast`. Each returns its exit status."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..buying.combining import Overrides
from ..buying.forecast_plan import plan_from_forecast, with_replay
from ..buying.forecast_table import forecast_table, min_max_rows
from ..buying.item_plans import STATUSES, ForecastItemPlan
from ..buying.item_table import read_item_table
from ..buying.order_papers import Letterhead
from ..buying.parameters import ItemParameters
from ..buying.plan import ItemPlan, Refusal, plan_items
from ..buying.resolving import check_shared
from ..buying.side_tables import read_events, read_open_orders
from ..buying.table import plan_table, reason, short_rule
from ..buying.wording import budget_note, comparison, headline, service, supplier_advice
from ..core.document import Cell, Document
from ..core.errors import InputError
from ..core.fields import RawInputs
from ..core.inputs import LARGEST
from ..core.language import tr
from ..core.progress import silent
from ..core.text import money, noun, number, percent
from ..demand.history import Calendar
from ..forecast.forecasts import Forecasts, forecast_items
from ..forecast.item import forecast_bands
from ..forecast.method import methods
from ..project.export import check_suffix, write_table
from ..project.orders import write_orders
from .output import print_json, print_notes, print_table
from .reading import data_of, item_table_of

_SHOWN_PERIODS = 8


def plan(arguments: argparse.Namespace, write_pdf: Callable[[Path, Document], None]) -> int:
    _check_output(arguments)
    keys = (*ItemParameters._fields, "holding_rate")
    check_shared(given := {key: value for key in keys if (value := getattr(arguments, key, None)) is not None})
    calendar = Calendar(data_of(arguments), arguments.per, arguments.closed_days)
    if arguments.forecast:
        return _plan_from_forecast(arguments, calendar, given, write_pdf)
    planned = plan_items(calendar, given, item_table_of(arguments, calendar.data), arguments.backtest)
    if arguments.output:
        write_table(arguments.output, plan_table(planned).rows())
    if arguments.json:
        print_json(planned.as_json())
    else:
        cost = tr("Cost per {period}", period=noun(calendar.per))
        header = [tr("Item"), tr("Class"), cost, tr("Fill rate"), tr("Order now"), tr("Rule")]
        print_table([header, *map(_line, planned.items)])
        _print_notes(planned.notes, any(item.warnings for item in planned.planned))
        print_notes([planned.backtest.in_words(calendar.per)] if planned.backtest else [])
    return int(len(planned.planned) < len(planned.items))


def forecast(arguments: argparse.Namespace) -> int:
    _check_output(arguments)
    forecasts, notes = _forecasts(arguments, Calendar(data_of(arguments), arguments.per, arguments.closed_days))
    horizon, end, timeline = arguments.horizon, forecasts.count, forecasts.timeline
    items: list[dict[str, Any]] = []
    for block in forecasts.blocks(np.arange(len(forecasts.whole)), horizon):
        mean, low, high = (_rounded(each).tolist() for each in forecast_bands(forecasts, block, horizon))
        for item, method, *band in zip(block, methods(forecasts, block, end, silent), mean, low, high, strict=True):
            figures = dict(zip(("mean", "low", "high"), band, strict=True))
            items.append({"name": forecasts.table.names[item], "method": method.title, **figures})
    labels = [str(timeline.label(end + ahead)) for ahead in range(horizon)]
    if arguments.output:
        header = [
            tr("Item"),
            tr("Method"),
            tr("Date" if timeline.start else "Period"),
            tr("Forecast"),
            tr("Low"),
            tr("High"),
        ]
        rows: list[list[Cell]] = [
            [item["name"], item["method"], *cells]
            for item in items
            for cells in zip(labels, item["mean"], item["low"], item["high"], strict=True)
        ]
        write_table(arguments.output, [header, *rows])
    notes += forecasts.notes
    if arguments.json:
        dates = labels if timeline.start else [None] * horizon
        print_json({"per": timeline.per, "items": [item | {"dates": dates} for item in items], "notes": notes})
        return 0
    lines = [
        [item["name"], *(number(mean, 3) for mean in item["mean"][:_SHOWN_PERIODS]), item["method"]] for item in items
    ]
    print_table([[tr("Item"), *labels[:_SHOWN_PERIODS], tr("Method")], *lines])
    print_notes([*notes, tr("--json and --output give every period, with its 80% band.")])
    return 0


def _plan_from_forecast(
    arguments: argparse.Namespace,
    calendar: Calendar,
    parameters: RawInputs,
    write_pdf: Callable[[Path, Document], None],
) -> int:
    if arguments.budget is not None and not 0 <= arguments.budget <= LARGEST:
        raise InputError("budget", tr("Enter {ge} or more.", ge=0))
    by_item = item_table_of(arguments, calendar.data)
    suppliers = read_item_table(arguments.suppliers, of_suppliers=True) if arguments.suppliers else None
    orders, read = read_open_orders(arguments.open_orders, arguments.day_first) if arguments.open_orders else ([], [])
    forecasts, notes = _forecasts(arguments, calendar)
    planned = plan_from_forecast(
        forecasts, parameters, by_item, orders, arguments.today, silent, suppliers, Overrides(arguments.budget)
    )
    if arguments.replay_from is not None or arguments.backtest:
        planned = with_replay(planned, arguments.replay_from)
    advice = *supplier_advice(planned).values(), *budget_note(planned)
    planned = replace(planned, notes=(*planned.notes, *read, *notes, *advice))
    if arguments.output:
        write_table(arguments.output, forecast_table(planned).rows())
    if arguments.min_max:
        write_table(arguments.min_max, min_max_rows(planned))
    if arguments.purchase_orders:
        write_orders(arguments.purchase_orders, planned.orders, Letterhead(), write_pdf)
    if arguments.json:
        print_json(planned.as_json())
    else:
        cover = tr("Days of cover") if forecasts.timeline.days else tr("Periods of cover")
        header = [tr("Item"), tr("Class"), tr("Status"), cover, tr("Order now"), tr("Order up to")]
        header += [tr("Replay fill rate") if planned.replay else "", tr("Method")]
        print_table([header, *map(_forecast_line, planned.items)])
        _print_notes(planned.notes, any(item.warnings for item in planned.planned))
        print(" ".join(filter(None, [headline(planned), service(planned), comparison(planned)])))
    return int(len(planned.planned) < len(planned.items))


def _forecasts(arguments: argparse.Namespace, calendar: Calendar) -> tuple[Forecasts, list[str]]:
    events, notes = read_events(arguments.events, arguments.day_first) if arguments.events else ([], [])
    return forecast_items(calendar, events), notes


def _check_output(arguments: argparse.Namespace) -> None:
    paths = (getattr(arguments, name, None) for name in ("file", "items", "open_orders", "events", "suppliers"))
    inputs = [path for path in paths if path and path.exists()]
    for output in filter(None, (arguments.output, getattr(arguments, "min_max", None))):
        check_suffix(output)
        if output.exists() and any(map(output.samefile, inputs)):
            raise InputError("output", tr("That is one of the files being read. Name another file for the plan."))


def _rounded(values: np.ndarray) -> np.ndarray:
    """To the six digits that a forecast is worked out with."""
    scale = 10 ** (5 - np.floor(np.log10(np.maximum(values.astype(float), 1e-9)))).clip(0, 12)
    return np.asarray(np.round(values * scale) / scale)


def _print_notes(notes: tuple[str, ...], warned: bool) -> None:
    print_notes([*notes, tr("* has a warning, which --json and --output give.")] if warned else notes)


def _order(item: ItemPlan | ForecastItemPlan, counted: bool) -> str:
    return number(item.order_now) if counted else tr("Not counted")


def _line(item: ItemPlan | Refusal) -> list[str]:
    if isinstance(item, Refusal):
        return [item.name, "", "", "", "", tr("Refused. {item}", item=reason(item))]
    figures = money(item.result.expected_cost), percent(item.result.fill_rate), _order(item, item.stock.counted)
    return [f"{item.name} *" if item.warnings else item.name, item.abc, *figures, short_rule(item)]


def _forecast_line(item: ForecastItemPlan | Refusal) -> list[str]:
    if isinstance(item, Refusal):
        return [item.name, *[""] * 6, tr("Refused. {item}", item=reason(item))]
    return [
        f"{item.name} *" if item.warnings else item.name, item.abc, tr(STATUSES[item.status]),
        "" if item.days_of_cover is None else number(item.days_of_cover, 2),
        _order(item, item.parameters.counted),
        number(item.order_up_to), percent(item.replay.ours.fill_rate) if item.replay else "", item.method.title,
    ]  # fmt: skip
