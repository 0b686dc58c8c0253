"""The shipments as they are made: on dates and in whole goods, as a table and as posters for a wall."""

import math
from collections.abc import Iterator

import numpy as np

from ...core.document import Cell, Lead, Poster, Table
from ...core.language import tr
from ...core.text import WEEKDAYS, number, period_name, plural, with_unit
from ...core.units import Units
from .inputs import CENTRAL, REGIONAL, WarehouseInputs
from .replay import ChainReplay, Shipment
from .wording import calendar, duration, in_days, is_whole, lasting

_LEAST_LOAD = 5  # below this mean load, goods are taken to be divisible, as tonnes are
_POSTER_ROWS = 24


def shipments_made(plan: ChainReplay) -> list[Shipment]:
    """Return the shipments, in whole goods if the capacities are whole and the loads are not small.

    The running totals are rounded, so no error builds up and every capacity still holds.
    """
    whole = all(size == round(size) for size in plan.chain.capacities)
    if not whole or plan.sold[-1] < _LEAST_LOAD * plan.schedule.deliveries:
        return list(plan.shipments)
    totals, moved, shipments = np.floor(plan.sold + 0.5 + 1e-6).tolist(), [0.0, 0.0], []
    for shipment in plan.shipments:
        total = totals[shipment.delivery - (shipment.source == CENTRAL)]
        shipments.append(shipment._replace(quantity=total - moved[shipment.source]))
        moved[shipment.source] = total
    return shipments


def shipment_table(inputs: WarehouseInputs, plan: ChainReplay, units: Units) -> Table:
    rows: list[list[Cell]] = [
        [
            tr("Refill before {delivery}", delivery=delivery)
            if source == CENTRAL
            else tr("Delivery {delivery}", delivery=delivery),
            _when(inputs, plan, time),
            *inputs.names[source : source + 2],
            quantity,
        ]
        for time, source, delivery, quantity in shipments_made(plan)
    ]
    header = [tr("Shipment"), _when_title(inputs), tr("From"), tr("To"), tr("Quantity ({goods})", goods=units.goods)]
    return Table(tr("Shipments"), header, rows, raw=True)


def posters(inputs: WarehouseInputs, plan: ChainReplay, units: Units) -> list[Poster]:
    """Return the schedule for a wall: a row for each delivery, with any refill that comes before it."""
    central, regional, shop = (name[:30] for name in inputs.names)
    routes = [
        tr("{source} → {goal}", source=source, goal=goal) for source, goal in ((central, regional), (regional, shop))
    ]
    titles = [*routes, tr("Left at {name}", name=regional), tr("Done")]
    header = [_when_title(inputs), *(title.replace(" ", "\N{NO-BREAK SPACE}") for title in titles)]
    lead = tr(
        "Deliver to {shop} every {wait}. Quantities are in {goods}. Where a row has both, refill {regional} first.",
        shop=shop,
        wait=duration(inputs, plan.schedule.interval),
        goods=units.goods,
        regional=regional,
    )
    sizes = dict(zip(("first", "second", "third"), (number(size, 6) for size in inputs.capacities), strict=True))
    foot = tr(
        "All start full: {central} with {first}, {regional} with {second} and {shop} with {third}. "
        "The stock lasts {span}.",
        central=central, regional=regional, shop=shop, span=lasting(inputs, plan.horizon), **sizes,
    )  # fmt: skip
    if inputs.start_date:
        foot = f"{tr('The plan starts on {day}.', day=inputs.start_date)} {foot}"
    rows = [*_poster_rows(inputs, plan)]
    count = math.ceil(len(rows) / _POSTER_ROWS)
    length = math.ceil(len(rows) / count)
    return [
        Poster(
            tr("Delivery schedule, sheet {sheet} of {count}", sheet=at + 1, count=count)
            if count > 1
            else tr("Delivery schedule"),
            [Lead(lead), Table("", header, rows[at * length : (at + 1) * length]), foot],
        )
        for at in range(count)
    ]


def _poster_rows(inputs: WarehouseInputs, plan: ChainReplay) -> Iterator[list[Cell]]:
    refill, left = None, inputs.capacities[REGIONAL]
    for time, source, _, quantity in shipments_made(plan):
        if source == CENTRAL:
            refill = quantity
        else:
            left += (refill or 0) - quantity
            yield [_when(inputs, plan, time), refill, quantity, round(left, 6), ""]
            refill = None


def _when_title(inputs: WarehouseInputs) -> str:
    if inputs.start_date:
        return tr("Date")
    return with_unit(tr("After"), plural("day" if inputs.time_unit == "week" else inputs.time_unit))


def _when(inputs: WarehouseInputs, plan: ChainReplay, time: float) -> Cell:
    """Return a shipment's date, with its hour only if the schedule is finer than days. Without dates, its time."""
    if not inputs.start_date:
        return 7 * time if inputs.time_unit == "week" else time
    if not (day := calendar(inputs, time)):
        return ""
    days = in_days(inputs, plan.schedule.interval)
    finer = (
        inputs.time_unit == "hour"
        or days < 1
        or (inputs.time_unit != "month" and inputs.interval_step and not is_whole(days))
    )
    return f"{day:%Y-%m-%d} {period_name(WEEKDAYS[day.weekday()])[:3]}" + (f" {day:%H:%M}" if finer else "")
