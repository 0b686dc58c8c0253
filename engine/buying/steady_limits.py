"""The steady plan of an item with order days, other limits, a shelf life or a lead time that is not whole."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.text import WEEKDAYS
from ..data.series import Series
from ..demand.history import Calendar
from ..demand.model import ItemDemand
from ..models.stock.inputs import StockInputs
from ..models.stock.limits import NO_LIMITS
from ..models.stock.rules import Ordering
from ..models.stock.simulation import Period, run
from .order_days import can_order
from .parameters import ItemStock, waste_cost_of


def item_inputs(
    shared: StockInputs, stock: ItemStock, demand: ItemDemand, calendar: Calendar, series: Series
) -> tuple[tuple[str, ...], StockInputs]:
    """Return the weekdays of an item's cycle, if it has one, and all its inputs.

    A period that is longer than a day holds every weekday, so order days make no difference to it.
    """
    names, own = demand.fit.names, demand.as_inputs() | {"waste_cost": waste_cost_of(shared, stock) or 0.0}
    if stock.order_days and (weekdays := calendar.history(series).weekdays) is not None:
        counts = np.bincount(weekdays, minlength=7)
        days = [*map(WEEKDAYS.index, names)] or np.flatnonzero(counts >= counts.max() / 5).tolist()
        if not all(flags := can_order(stock.order_days, days)):
            names, own["can_order"] = tuple(WEEKDAYS[day] for day in days), flags
    return names, shared.replaced(**own)


def is_plain(inputs: StockInputs) -> bool:
    """Whether any amount can be ordered on any day, arrives after whole periods, and keeps."""
    return inputs.limits == NO_LIMITS and inputs.lead.plain and not inputs.shelf_life


def replayed(inputs: StockInputs, ordering: Ordering, phases: Sequence[int], amounts: Floats) -> Period:
    """Return what a rule would have done with these demands, by period. It starts at its first order-up-to level."""

    def decide(period: int, position: Floats, batches: Floats | None) -> Floats:
        return ordering.order(phases[period], position, batches)

    levels = [rule[-1].order_up_to for phase in phases[:7] if (rule := ordering.policy[phase])]
    start = max(min(levels[0], ordering.limits.ceiling), 0) if levels else 0.0
    if inputs.shelf_life:  # no more than will sell before it expires
        start = min(start, inputs.shelf_life * float(np.mean([each.distribution().mean for each in inputs.demand])))
    start = math.floor(start) if inputs.whole else start
    drawn = itertools.chain(amounts[:, None], itertools.repeat(np.zeros(1)))
    periods = itertools.islice(run(inputs, decide, np.array([start], dtype=float), len(amounts), drawn), len(amounts))
    return Period._make(np.array(list(periods))[:, :, 0].T)
