"""A warehouse result for a report or a comparison."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from ...core.document import Cell, Chart, Mark, Table, View
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import WEEKDAYS, capital, noun, period_name, plural
from .chain import Chain
from .inputs import CENTRAL, REGIONAL, SHOP, WarehouseInputs
from .replay import ChainReplay
from .result import WarehouseResult
from .wording import calendar


def view(result: WarehouseResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    inputs, (time, stocks) = result.inputs, result.plan.stocks
    figures: dict[str, float | None] = {
        tr("Average cost"): result.average_cost,
        tr("Interval"): result.interval,
        tr("Deliveries"): result.deliveries,
        tr("Refills"): len(result.refill_at),
        tr("The stock lasts"): result.horizon,
    }
    charts = [
        Chart(
            tr("Stock at {names}", names=inputs.names[at]),
            tr("{periods} from the start", periods=capital(plural(inputs.time_unit))),
            units["goods"],
            [Mark("line", "", time, stocks[at]), Mark("dashes", tr("Capacity"), time[[0, -1]], [size] * 2, "quiet")],
        )
        for at, size in ((each, inputs.capacities[each]) for each in (REGIONAL, CENTRAL, SHOP))
    ]
    parts = list(zip((tr("Refill"), tr("Delivery"), *inputs.names), result.plan.cost_split, strict=True))
    assumptions = [
        tr("Demand is known, all three warehouses start full, and the first is never restocked."),
        tr(
            "Transport takes no time, and a trip costs the same whatever it carries. The plan ends when the shop is "
            "empty."
        ),
        tr("The model is from H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”."),
    ]
    tables = [
        Table(tr("Cost split"), [tr("Part"), tr("Cost per {period}", period=noun(inputs.time_unit))], parts),
        shipment_table(inputs, result.plan, units),
    ]
    return View(figures, charts, tables, assumptions)


def shipment_table(inputs: WarehouseInputs, plan: ChainReplay, units: Mapping[str, str]) -> Table:
    def written(day: datetime) -> str:
        clock = f" {day:%H:%M}" if inputs.time_unit == "hour" or plan.schedule.interval % 1 else ""
        return f"{day:%Y-%m-%d} {period_name(WEEKDAYS[day.weekday()])[:3]}{clock}"

    rows: list[list[Cell]] = [
        [
            tr("Refill before {delivery}", delivery=delivery)
            if source == CENTRAL
            else tr("Delivery {delivery}", delivery=delivery),
            time,
            *([written(day) if (day := calendar(inputs, time)) else ""] if inputs.start_date else []),
            *inputs.names[source : source + 2],
            quantity,
        ]
        for time, source, delivery, quantity in plan.shipments
    ]
    dated = [tr("Date")] if inputs.start_date else []
    return Table(
        tr("Shipments"),
        [
            tr("Shipment"),
            tr("Time ({periods})", periods=plural(inputs.time_unit)),
            *dated,
            tr("From"),
            tr("To"),
            tr("Quantity ({goods})", goods=units["goods"]),
        ],
        rows,
    )


def kept(result: WarehouseResult, inputs: WarehouseInputs, progress: Progress) -> float | None:
    """The average cost of this schedule under other inputs; None if a warehouse then runs dry."""
    plan = ChainReplay(Chain.of(inputs), result.plan.schedule)
    return plan.average_cost if plan.ends and not plan.shortage else None
