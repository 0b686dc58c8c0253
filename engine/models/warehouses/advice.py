"""Changes of the inputs that mend an impossible plan. Each is solved before it is offered, with the numbers shown.

The least change often leaves one forced schedule, at a far higher cost. A larger change is then offered instead.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.fields import RawInputs
from ...core.language import tr
from ...core.progress import Progress, part
from ...core.text import a_period, at_least, at_most, joined, listed, number
from .chain import TOLERANCE, Chain, Schedule
from .inputs import MAX_DELIVERIES, REGIONAL, SCHEDULE_KEYS, SHOP, WarehouseInputs
from .refills import average_costs
from .replay import ChainReplay
from .search import cheapest, optimum, tiny_interval

_DEARER = 1.05  # than a larger change, at most
_SAMPLES = 150  # intervals at which the longest plan is looked for
_WHOLE = 20  # from here on, a length or a capacity is advised as a whole number
_LISTED = 8  # refills that advice names one by one
Ladder = Iterable[RawInputs]
"""Changes of one kind, the least first."""


class Mend(NamedTuple):
    changes: RawInputs
    """The new values of inputs. None clears one."""
    text: str
    cost: float

    def with_cost(self, time_unit: str) -> str:
        return tr(
            "{mend} (cost {cost} {per_period})", mend=self.text, cost=number(self.cost), per_period=a_period(time_unit)
        )


def mends_for(inputs: WarehouseInputs, progress: Progress) -> list[Mend]:
    """Return a change of each kind that works. If none does by itself, free more and more of the constraints."""
    chain, pulse = Chain.of(inputs), part(progress, 0.5, 0.5)
    ladders: list[Ladder] = [_smaller_shop(inputs, chain)]
    if chain.curve.total > chain.capacities[SHOP]:
        attempt = ChainReplay(chain, most_lenient(chain))
        ladders = [
            _other_refills(inputs, attempt, pulse),
            _shorter_interval(inputs, chain, attempt.schedule.interval),
            _finer_step(inputs),
            _more_deliveries(inputs, chain),
            _shorter_plan(inputs, chain, pulse),
            _more_room(inputs, attempt),
            _some_step(chain),
        ]
    mends = [mend for ladder in ladders if (mend := _best(inputs, ladder, pulse))]
    if not any("interval" in mend.changes for mend in mends) and inputs.interval:
        mends += filter(None, [_tried(inputs, {"interval": None}, pulse)])
    freed = (_tried(inputs, changes, pulse) for changes in _freed(inputs, next(_smaller_shop(inputs, chain), {})))
    return mends or [mend for mend in [next(filter(None, freed), None)] if mend]


def most_lenient(chain: Chain) -> Schedule:
    """Return the schedule that asks least of the capacities, among those that last long enough."""
    lasting = float(chain.curve.time_of(chain.curve.sold(chain.horizon_min) - chain.capacities[SHOP]))
    interval = chain.interval or max(chain.interval_min, lasting / chain.most, tiny_interval(chain))
    if chain.step and not chain.interval:
        interval = chain.step * max(math.ceil(interval / chain.step - TOLERANCE), 1)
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


def _best(inputs: WarehouseInputs, ladder: Ladder, progress: Progress) -> Mend | None:
    """Return the least change of a ladder that works and is not much dearer than a larger one."""
    working = [mend for changes in ladder if (mend := _tried(inputs, changes, progress))]
    least = min((mend.cost for mend in working), default=0)
    return next((mend for mend in working if mend.cost <= least + (_DEARER - 1) * abs(least)), None)


def _tried(inputs: WarehouseInputs, changes: RawInputs, progress: Progress) -> Mend | None:
    progress(0)
    try:
        plan = optimum(Chain.of(inputs.replaced(**changes)), progress)
    except InputError:
        return None
    return Mend(changes, _in_words(inputs, changes), plan.average_cost) if plan else None


def _in_words(inputs: WarehouseInputs, changes: RawInputs) -> str:
    parts = []
    for key, value in changes.items():
        if key == "capacities":
            sizes = zip(inputs.names, value, inputs.capacities, strict=True)
            given = [
                tr("{name} a capacity of {need}", name=name, need=number(new, 15))
                for name, new, old in sizes
                if new != old
            ]
            parts.append(tr("give {larger}", larger=joined(given)))
        elif value is None:
            parts.append(tr("clear “{input}”", input=inputs.title_of(key)))
        else:
            shown = listed(value, between="; ") if isinstance(value, list) else number(value, 15)
            parts.append(tr("set “{input}” to {value}", input=inputs.title_of(key), value=shown))
    return joined(parts)


def _other_refills(inputs: WarehouseInputs, attempt: ChainReplay, progress: Progress) -> Ladder:
    given = [key for key in ("refills", "refill_at") if getattr(inputs, key) is not None]
    if given == ["refill_at"] and inputs.deliveries and inputs.interval:
        found = cheapest(replace(attempt.chain, refill_at=None), progress)
        if found and 0 < len(found.refill_at) <= _LISTED:
            return [{"refill_at": list(found.refill_at)}]
    return [dict.fromkeys(given)] if given else []


def _shorter_interval(inputs: WarehouseInputs, chain: Chain, failing: float) -> Iterator[RawInputs]:
    if not (chain.interval or chain.interval_min):
        return
    good, bad = 0.0, failing
    for _ in range(50):
        middle = (good + bad) / 2
        fails = ChainReplay(chain, most_lenient(replace(chain, interval=middle))).shortage
        good, bad = (good, middle) if fails else (middle, bad)
    for interval in dict.fromkeys(_interval_within(share * good, chain) for share in (1, 0.9)):
        keys = [key for key in ("interval", "interval_min") if (getattr(inputs, key) or 0) > interval]
        if interval and keys and bad < failing:
            yield dict.fromkeys(keys, interval)


def _some_step(chain: Chain) -> Iterator[RawInputs]:
    """Yield a step for the interval, which leaves so few plans that one is cheapest even for a fading rate."""
    if chain.curve.fades and not (chain.interval or chain.step):
        yield {"interval_step": min(1.0, _read(at_most(chain.longest_interval / 4, 1)))}


def _finer_step(inputs: WarehouseInputs) -> Iterator[RawInputs]:
    if inputs.interval_step and not inputs.interval:
        yield from ({"interval_step": float(f"{inputs.interval_step / parts:.4g}")} for parts in (2, 4))
        yield {"interval_step": None}


def _more_deliveries(inputs: WarehouseInputs, chain: Chain) -> Iterator[RawInputs]:
    if inputs.deliveries:
        yield {"deliveries": None}
    elif chain.horizon_min:
        longer = (replace(chain, most=min(chain.most << doublings, MAX_DELIVERIES)) for doublings in range(1, 12))
        if enough := next((each for each in longer if ChainReplay(each, most_lenient(each)).holds), None):
            yield {"deliveries_max": enough.most}


def _shorter_plan(inputs: WarehouseInputs, chain: Chain, progress: Progress) -> Iterator[RawInputs]:
    """Yield the longest horizon of a sample of plans that is not much dearer than one a little shorter."""
    if not chain.horizon_min:
        return
    chain, longest = replace(chain, horizon_min=0), chain.longest_interval / (1 + TOLERANCE)
    intervals = np.maximum(np.geomspace(longest / 50, longest, _SAMPLES), chain.interval_min)
    if chain.step:
        intervals = chain.step * np.maximum(np.round(intervals / chain.step), 1)
    intervals = np.array([chain.interval]) if chain.interval else np.unique(intervals[intervals >= chain.interval_min])
    if not len(intervals) or not np.isfinite(costs := average_costs(chain, intervals, progress=progress)).any():
        return
    horizons, costs = (
        chain.timetable(intervals, chain.most_at(intervals)).horizon[np.isfinite(costs)],
        costs[np.isfinite(costs)],
    )
    fair = costs[horizons * _DEARER >= horizons.max()].min() * _DEARER
    horizon = float(horizons[costs <= max(fair, costs.min())].max())
    if plan := optimum(replace(chain, horizon_min=horizon), progress):
        horizon = max(plan.horizon, horizon)
    yield {"horizon_min": math.floor(horizon * (1 + 1e-12)) if horizon >= _WHOLE else _read(at_most(horizon, 3))}


def _more_room(inputs: WarehouseInputs, attempt: ChainReplay) -> Iterator[RawInputs]:
    def raised(need: float) -> float:
        return math.ceil(need * (1 - 1e-12)) if need >= _WHOLE else _read(at_least(need, 3))

    sizes = [*zip(attempt.needs, inputs.capacities, strict=True)]
    if attempt.shortage and all(math.isfinite(need) for need, _ in sizes):
        for spare in (1, 1.02, 1.1):
            yield {
                "capacities": [raised(need * spare) if need > size * (1 + TOLERANCE) else size for need, size in sizes]
            }


def _smaller_shop(inputs: WarehouseInputs, chain: Chain) -> Iterator[RawInputs]:
    if 0 < chain.curve.total <= chain.capacities[SHOP]:
        yield {"capacities": [*inputs.capacities[:SHOP], _read(at_most(chain.curve.total / 2, 2))]}


def _freed(inputs: WarehouseInputs, changes: RawInputs) -> Iterator[RawInputs]:
    """Yield these changes with ever more of the constraints cleared."""
    for keys in (SCHEDULE_KEYS, ("interval_min",), ("horizon_min",), ("interval_step",)):
        given = [key for key in keys if getattr(inputs, key) != WarehouseInputs.model_fields[key].default]
        changes = changes | {key: 0 if key.endswith("_min") else None for key in given}
        if given:
            yield changes


def _interval_within(longest: float, chain: Chain) -> float:
    if chain.step:
        return float(f"{chain.step * math.floor(longest / chain.step + TOLERANCE):.12g}")
    return _read(at_most(longest))


def _read(shown: str) -> float:
    return float(shown.replace(",", ""))
