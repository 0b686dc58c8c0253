"""Why no schedule holds: which warehouse runs dry, when, by how much, and what would mend it."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.language import phrase, tr
from ...core.progress import Progress
from ...core.text import at_least, at_most, counted, joined, listed, number
from .chain import TOLERANCE, Chain, Schedule
from .inputs import CENTRAL, MAX_DELIVERIES, REGIONAL, SHOP, WarehouseInputs
from .replay import ChainReplay, Shortage
from .search import cheapest, tiny_interval
from .wording import duration, moment


class Impossible(InputError):
    """A refusal because no schedule holds. `attempt` is the schedule that came nearest."""

    def __init__(self, field: str, cause: str, mends: list[str], attempt: ChainReplay) -> None:
        super().__init__(field, tr("{cause} To mend it, {mends}.", cause=cause, mends=tr(", or ").join(mends)))
        self.cause, self.attempt = cause, attempt


def explain(inputs: WarehouseInputs, chain: Chain, progress: Progress) -> InputError:
    if chain.curve.total <= chain.capacities[SHOP]:
        return _dies_out(inputs, chain, chain.capacities[SHOP])
    needed, stock = float(chain.curve.sold(chain.horizon_min)), sum(chain.capacities)
    if needed > stock * (1 + TOLERANCE):
        longest = float(chain.curve.time_of(stock))
        return InputError(
            "horizon_min",
            tr(
                "The three hold {stock} in all, so {shop} runs dry {moment} at the latest, {needed} short. To mend "
                "it, ask for at most {longest}, or give {central} at least that much more.",
                stock=number(stock),
                shop=inputs.names[SHOP],
                moment=moment(inputs, longest),
                needed=number(needed - stock),
                longest=at_most(longest),
                central=inputs.names[CENTRAL],
            ),
        )
    attempt = ChainReplay(chain, _most_lenient(chain))
    if attempt.shortage:
        opening = (
            "" if None not in (inputs.deliveries, inputs.interval, inputs.refill_at) else _nearest(inputs, attempt)
        )
        mends = [*_other_schedules(inputs, attempt, progress), _more_room(inputs, attempt)]
        return Impossible(
            _field(inputs, attempt.shortage), opening + _runs_dry(inputs, attempt.shortage), mends, attempt
        )
    if not attempt.ends or needed >= chain.curve.total:
        return _dies_out(inputs, chain, float(attempt.sold[-1]) + chain.capacities[SHOP])
    short = needed - attempt.sold[-1] - chain.capacities[SHOP]
    more = tr("plan more deliveries or a longer interval") if inputs.deliveries else tr("allow more deliveries")
    message = tr(
        "{names} runs dry {moment}, {short} short of what is sold in {duration}.",
        names=inputs.names[SHOP],
        moment=moment(inputs, attempt.horizon),
        short=number(short),
        duration=duration(inputs, chain.horizon_min),
    )
    return Impossible(
        "horizon_min", message, [tr("ask for at most {horizon}", horizon=at_most(attempt.horizon)), more], attempt
    )


def _dies_out(inputs: WarehouseInputs, chain: Chain, needed: float) -> InputError:
    total, shop = chain.curve.total, inputs.names[SHOP]
    if needed < total:
        return InputError(
            "horizon_min",
            tr("The rate dies out before {duration} are over.", duration=duration(inputs, chain.horizon_min)),
        )
    mend = tr("a smaller shop") if total <= chain.capacities[SHOP] else tr("fewer or closer deliveries")
    return InputError(
        "demand_rate",
        tr(
            "The rate dies out before {shop} is empty: only {total} will ever be sold, and the plan ends when {needed} "
            "are. Give a rate that lasts longer, or {mend}.",
            shop=shop,
            total=number(total),
            needed=number(needed),
            mend=mend,
        ),
    )


def _most_lenient(chain: Chain) -> Schedule:
    """Return the schedule that asks least of the capacities, among those that last long enough."""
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


def _nearest(inputs: WarehouseInputs, attempt: ChainReplay) -> str:
    count, interval, _ = attempt.schedule
    return tr(
        "No schedule holds. With {deliveries} at intervals of {duration}, ",
        deliveries=counted(count, "delivery"),
        duration=duration(inputs, interval),
    )


def _runs_dry(inputs: WarehouseInputs, shortage: Shortage) -> str:
    text = {
        CENTRAL: phrase("{name} runs dry {when}, {amount} short for the refill before delivery {delivery:,}."),
        REGIONAL: phrase("{name} runs dry {when}, {amount} short for delivery {delivery:,}."),
        SHOP: phrase("{name} runs dry {when}, {amount} short before delivery {delivery:,}."),
    }[shortage.warehouse]
    name, when = inputs.names[shortage.warehouse], moment(inputs, shortage.time)
    return tr(text, name=name, when=when, amount=number(shortage.amount), delivery=shortage.delivery)


def _field(inputs: WarehouseInputs, shortage: Shortage) -> str:
    """Return the input that most likely caused it, among those that were given."""
    suspects = {
        CENTRAL: ("refill_at", "deliveries", "horizon_min", "refills"),
        REGIONAL: ("refill_at", "refills", "interval", "interval_min", "horizon_min"),
        SHOP: ("interval", "interval_min", "horizon_min"),
    }[shortage.warehouse]
    given = (
        name for name in suspects if (getattr(inputs, name) if "_min" in name else getattr(inputs, name) is not None)
    )
    return next(given, f"capacities.{shortage.warehouse}")


def _other_schedules(inputs: WarehouseInputs, attempt: ChainReplay, progress: Progress) -> Iterator[str]:
    """Yield changes of the schedule that would mend it. Each has been tried, and holds."""
    chain, (count, interval, _) = attempt.chain, attempt.schedule
    if chain.refills is not None or chain.refill_at is not None:
        freed = replace(chain, refills=None, refill_at=None, fewest=count, most=count, interval=interval)
        if found := cheapest(freed, progress):
            yield (
                tr("refill before delivery {refill_at}", refill_at=listed(found.refill_at))
                if found.refill_at
                else tr("plan no refill")
            )
    if chain.interval or chain.interval_min:
        good, bad = 0.0, interval
        for _ in range(60):
            middle = (good + bad) / 2
            fails = ChainReplay(chain, _most_lenient(replace(chain, interval=middle))).shortage
            good, bad = (good, middle) if fails else (middle, bad)
        shown = at_most(good)
        if good and ChainReplay(chain, _most_lenient(replace(chain, interval=float(shown.replace(",", ""))))).holds:
            yield tr("allow an interval of {shown}", shown=shown)
    if chain.horizon_min and not inputs.deliveries:
        longer = replace(chain, most=MAX_DELIVERIES)
        if ChainReplay(longer, _most_lenient(longer)).holds:
            yield tr("allow more deliveries")


def _more_room(inputs: WarehouseInputs, attempt: ChainReplay) -> str:
    sizes = zip(inputs.names, attempt.needs, inputs.capacities, strict=True)
    larger = [
        tr("{name} a capacity of {need}", name=name, need=at_least(need))
        for name, need, size in sizes
        if need > size * (1 + TOLERANCE)
    ]
    return tr("give {larger}", larger=joined(larger))
