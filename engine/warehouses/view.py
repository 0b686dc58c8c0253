"""A warehouse result for a report or a comparison."""

from collections.abc import Mapping, Sequence

from ..document import Cell, Chart, Mark, Table, View
from ..progress import Progress
from .chain import Chain
from .inputs import CENTRAL, REGIONAL, SHOP, WarehouseInputs
from .replay import Replay
from .result import WarehouseResult
from .wording import calendar


def view(result: WarehouseResult, units: Mapping[str, str], names: Sequence[str] = ()) -> View:
    inputs, (time, stocks) = result.inputs, result.plan.stocks
    figures: dict[str, float | None] = {
        "Average cost": result.average_cost,
        "Interval": result.interval,
        "Deliveries": result.deliveries,
        "Refills": len(result.refill_at),
        "The stock lasts": result.horizon,
    }
    charts = [
        Chart(
            f"Stock at {inputs.names[at]}", f"{inputs.time_unit.capitalize()}s from the start", units["goods"],
            [Mark("line", "", time, stocks[at]), Mark("dashes", "Capacity", time[[0, -1]], [size] * 2, "quiet")],
        )
        for at, size in ((each, inputs.capacities[each]) for each in (REGIONAL, CENTRAL, SHOP))
    ]  # fmt: skip
    parts = list(zip(("Refills", "Deliveries", *inputs.names), result.plan.cost_split, strict=True))
    assumptions = [
        "Demand is known, all three warehouses start full, and the first is never restocked.",
        "Transport takes no time, and a trip costs the same whatever it carries. The plan ends when the shop is empty.",
        "The model is from H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”.",
    ]
    tables = [
        Table("Cost split", ["Part", f"Cost per {inputs.time_unit}"], parts),
        shipment_table(inputs, result.plan, units),
    ]
    return View(figures, charts, tables, assumptions)


def shipment_table(inputs: WarehouseInputs, plan: Replay, units: Mapping[str, str]) -> Table:
    form = "%Y-%m-%d %a" + " %H:%M" * (inputs.time_unit == "hour" or plan.schedule.interval % 1 != 0)
    rows: list[list[Cell]] = [
        [
            f"{'Refill before' if source == CENTRAL else 'Delivery'} {delivery}",
            time,
            *([f"{day:{form}}" if (day := calendar(inputs, time)) else ""] if inputs.start_date else []),
            *inputs.names[source : source + 2],
            quantity,
        ]
        for time, source, delivery, quantity in plan.shipments
    ]
    dated = ["Date"] * bool(inputs.start_date)
    return Table(
        "Shipments",
        ["Shipment", f"Time ({inputs.time_unit}s)", *dated, "From", "To", f"Quantity ({units['goods']})"],
        rows,
    )


def kept(result: WarehouseResult, inputs: WarehouseInputs, progress: Progress) -> float | None:
    """The average cost of this schedule under other inputs; None if a warehouse then runs dry."""
    plan = Replay(Chain.of(inputs), result.plan.schedule)
    return plan.average_cost if plan.ends and not plan.shortage else None
