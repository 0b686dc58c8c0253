"""Why no schedule holds: which warehouse runs dry, when, by how much, and what would mend it."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..progress import Progress
from ..text import at_least, at_most, listed, number
from .chain import TOLERANCE, Chain, Schedule
from .inputs import CENTRAL, MAX_DELIVERIES, REGIONAL, SHOP, WarehouseInputs
from .replay import Replay, Shortage
from .search import cheapest, tiny_interval
from .wording import deliveries, duration, moment


class Impossible(InputError):
    """`attempt` is the schedule that came nearest."""

    def __init__(self, field: str, message: str, attempt: Replay) -> None:
        super().__init__(field, message)
        self.attempt = attempt


def explain(inputs: WarehouseInputs, chain: Chain, progress: Progress) -> InputError:
    if chain.curve.total <= chain.capacities[SHOP]:
        return _dies_out(inputs, chain, chain.capacities[SHOP])
    needed, stock = float(chain.curve.sold(chain.horizon_min)), sum(chain.capacities)
    if needed > stock * (1 + TOLERANCE):
        longest = float(chain.curve.time_of(stock))
        return InputError(
            "horizon_min",
            f"The three hold {number(stock)} in all, so {inputs.names[SHOP]} runs dry {moment(inputs, longest)} at "
            f"the latest, {number(needed - stock)} short. To mend it, ask for at most {at_most(longest)}, "
            f"or give {inputs.names[CENTRAL]} at least that much more.",
        )
    attempt = Replay(chain, _most_lenient(chain))
    if attempt.shortage:
        opening = (
            "" if None not in (inputs.deliveries, inputs.interval, inputs.refill_at) else _nearest(inputs, attempt)
        )
        mends = [*_other_schedules(inputs, attempt, progress), _more_room(inputs, attempt)]
        message = f"{opening}{_runs_dry(inputs, attempt.shortage)} To mend it, {', or '.join(mends)}."
        return Impossible(_field(inputs, attempt.shortage), message, attempt)
    if not attempt.ends or needed >= chain.curve.total:
        return _dies_out(inputs, chain, float(attempt.sold[-1]) + chain.capacities[SHOP])
    short = needed - attempt.sold[-1] - chain.capacities[SHOP]
    more = "plan more deliveries or a longer interval" if inputs.deliveries else "allow more deliveries"
    message = (
        f"{inputs.names[SHOP]} runs dry {moment(inputs, attempt.horizon)}, {number(short)} short of what is sold in "
        f"{duration(inputs, chain.horizon_min)}. To mend it, ask for at most {at_most(attempt.horizon)}, or {more}."
    )
    return Impossible("horizon_min", message, attempt)


def _dies_out(inputs: WarehouseInputs, chain: Chain, needed: float) -> InputError:
    total, shop = chain.curve.total, inputs.names[SHOP]
    if needed < total:
        return InputError("horizon_min", f"The rate dies out before {duration(inputs, chain.horizon_min)} are over.")
    mend = "a smaller shop" if total <= chain.capacities[SHOP] else "fewer or closer deliveries"
    return InputError(
        "demand_rate",
        f"The rate dies out before {shop} is empty: only {number(total)} will ever be sold, and the plan ends when "
        f"{number(needed)} are. Give a rate that lasts longer, or {mend}.",
    )


def _most_lenient(chain: Chain) -> Schedule:
    """The schedule that asks least of the capacities, among those that last long enough."""
    lasting = float(chain.curve.time_of(chain.curve.sold(chain.horizon_min) - chain.capacities[SHOP]))
    interval = chain.interval or max(chain.interval_min, lasting / chain.most, tiny_interval(chain))
    count = min(max(math.ceil(lasting / interval * (1 - TOLERANCE)), chain.fewest), chain.most)
    if chain.refill_at is not None:
        return Schedule(count, interval, chain.refill_at)
    # Backwards from the end, each refill as early as regional allows: the fewest, and the least from central.
    sold = chain.curve.sold(interval * np.arange(count + 1))
    earliest = np.searchsorted(sold, sold - chain.capacities[REGIONAL] * (1 + TOLERANCE))
    nodes = [count]
    while len(nodes) - 1 < (count if chain.refills is None else chain.refills):
        node = max(min(int(earliest[nodes[-1]]), nodes[-1] - 1), (chain.refills or 0) - len(nodes) + 1)
        if node <= 0:
            break
        nodes.append(node)
    return Schedule(count, interval, tuple(node + 1 for node in nodes[:0:-1]))


def _nearest(inputs: WarehouseInputs, attempt: Replay) -> str:
    count, interval, _ = attempt.schedule
    return f"No schedule holds. With {deliveries(count)} at intervals of {duration(inputs, interval)}, "


def _runs_dry(inputs: WarehouseInputs, shortage: Shortage) -> str:
    event = {CENTRAL: "for the refill before", REGIONAL: "for", SHOP: "before"}[shortage.warehouse]
    return (
        f"{inputs.names[shortage.warehouse]} runs dry {moment(inputs, shortage.time)}, "
        f"{number(shortage.amount)} short {event} delivery {shortage.delivery:,}."
    )


def _field(inputs: WarehouseInputs, shortage: Shortage) -> str:
    """The input that most likely caused it, among those that were given."""
    suspects = {
        CENTRAL: ("refill_at", "deliveries", "horizon_min", "refills"),
        REGIONAL: ("refill_at", "refills", "interval", "interval_min", "horizon_min"),
        SHOP: ("interval", "interval_min", "horizon_min"),
    }[shortage.warehouse]
    given = (
        name for name in suspects if (getattr(inputs, name) if "_min" in name else getattr(inputs, name) is not None)
    )
    return next(given, f"capacities.{shortage.warehouse}")


def _other_schedules(inputs: WarehouseInputs, attempt: Replay, progress: Progress) -> Iterator[str]:
    """Each of these has been tried, and holds."""
    chain, (count, interval, _) = attempt.chain, attempt.schedule
    if chain.refills is not None or chain.refill_at is not None:
        freed = replace(chain, refills=None, refill_at=None, fewest=count, most=count, interval=interval)
        if found := cheapest(freed, progress):
            yield f"refill before delivery {listed(found.refill_at)}" if found.refill_at else "plan no refill"
    if chain.interval or chain.interval_min:
        good, bad = 0.0, interval
        for _ in range(60):
            middle = (good + bad) / 2
            fails = Replay(chain, _most_lenient(replace(chain, interval=middle))).shortage
            good, bad = (good, middle) if fails else (middle, bad)
        shown = at_most(good)
        if good and Replay(chain, _most_lenient(replace(chain, interval=float(shown.replace(",", ""))))).holds:
            yield f"allow an interval of {shown}"
    if chain.horizon_min and not inputs.deliveries:
        longer = replace(chain, most=MAX_DELIVERIES)
        if Replay(longer, _most_lenient(longer)).holds:
            yield "allow more deliveries"


def _more_room(inputs: WarehouseInputs, attempt: Replay) -> str:
    sizes = zip(inputs.names, attempt.needs, inputs.capacities, strict=True)
    larger = [f"{name} a capacity of {at_least(need)}" for name, need, size in sizes if need > size * (1 + TOLERANCE)]
    return f"give {' and '.join(larger)}"
