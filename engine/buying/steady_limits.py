"""The steady plan of an item with order days, other limits, a shelf life or a lead time that is not whole."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.text import WEEKDAYS
from ..demand.history import History
from ..demand.model import ItemDemand
from ..models.stock.inputs import StockInputs
from ..models.stock.limits import NO_LIMITS
from ..models.stock.rules import Ordering
from ..models.stock.simulation import Period, run
from .order_days import can_order


def cycle_of(demand: ItemDemand, order_days: Sequence[int], history: History) -> tuple[tuple[str, ...], dict[str, Any]]:
    """Return the weekdays of an item's cycle, if it has one, and the inputs of its demand and its order days.

    A period that is longer than a day holds every weekday, so order days make no difference to it.
    """
    if not order_days or history.weekdays is None:
        return demand.fit.names, demand.as_inputs()
    counts = np.bincount(history.weekdays, minlength=7)
    days = [WEEKDAYS.index(name) for name in demand.fit.names] or np.flatnonzero(counts >= counts.max() / 5).tolist()
    return tuple(WEEKDAYS[day] for day in days), {**demand.as_inputs(), "can_order": can_order(order_days, days)}


def is_plain(inputs: StockInputs) -> bool:
    """Whether any amount can be ordered on any day, arrives after whole periods, and keeps."""
    return inputs.limits == NO_LIMITS and inputs.lead.plain and not inputs.shelf_life


def replayed(inputs: StockInputs, ordering: Ordering, phases: Sequence[int], amounts: Floats) -> Period:
    """Return what a rule would have done with these demands, by period. It starts with its first order in stock."""

    def decide(period: int, position: Floats, batches: Floats | None) -> Floats:
        return ordering.order(phases[period], position, batches)

    start = max(float(ordering.order(phase, np.zeros(1))[0]) for phase in set(phases))
    drawn = itertools.chain(amounts[:, None], itertools.repeat(np.zeros(1)))
    periods = itertools.islice(run(inputs, decide, np.array([start]), len(amounts), drawn), len(amounts))
    return Period._make(np.array(list(periods))[:, :, 0].T)
