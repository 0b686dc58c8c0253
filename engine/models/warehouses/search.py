"""The cheapest schedule: branch and bound on the interval, for all numbers of deliveries together."""

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress, part
from .bounds import LENIENCE, Spans, assess
from .chain import TOLERANCE, Chain, Schedule
from .inputs import SHOP
from .refills import average_costs, batches, best_refills, refill_costs
from .replay import ChainReplay

GAP = 1e-8  # no schedule is cheaper than the answer by more than this share
_FIRST_RATIO = 1.12
_ROUNDS = 10  # as many as are usual; used only for progress


class _Best(NamedTuple):
    cost: float
    deliveries: int = 0
    interval: float = 0

    def improved(self, costs: Floats, intervals: Floats) -> "_Best":
        row, column = np.unravel_index(np.argmin(costs), costs.shape)
        better = costs[row, column] < self.cost
        return _Best(float(costs[row, column]), int(row), float(intervals[column])) if better else self


def tiny_interval(chain: Chain) -> float:
    """Return the interval that stands for one that tends to 0."""
    return 1e-9 * chain.longest_interval / chain.most


def cheapest(chain: Chain, progress: Progress) -> Schedule | None:
    """Return the cheapest schedule, or None if none holds. Raises `InputError` if the cost has no minimum."""
    if chain.curve.total <= chain.capacities[SHOP]:
        return None
    if chain.interval:
        intervals = np.array([chain.interval])
        best = _Best(math.inf).improved(average_costs(chain, intervals, progress=part(progress, 0, 0.5)), intervals)
        return _schedule(chain, best, TOLERANCE, part(progress, 0.5, 1)) if best.deliveries else None
    if chain.step:
        best = _branch_and_bound(chain, _Best(math.inf), part(progress, 0, 0.95))
        if not best.deliveries:
            return None
        return _schedule(chain, best, LENIENCE, part(progress, 0.95, 1))._replace(
            interval=float(f"{best.interval:.15g}")
        )
    infinite = _infinite_horizon_cost(chain, part(progress, 0, 0.1)) if chain.curve.fades else math.inf
    best = _branch_and_bound(chain, _Best(infinite), part(progress, 0.1 * chain.curve.fades, 0.95))
    if best.deliveries:
        return _polished(chain, _schedule(chain, best, LENIENCE, part(progress, 0.95, 1)), best.cost)
    if infinite < math.inf:
        raise InputError(
            "demand_rate",
            tr(
                "The rate dies away, so the shop can be left to sell its last units for ever, and the longer that "
                "takes the lower the average cost. No plan is cheapest."
            ),
        )
    return None


def optimum(chain: Chain, progress: Progress) -> ChainReplay | None:
    """Return the cheapest plan, or None if none holds or none is cheapest."""
    try:
        schedule = cheapest(chain, progress)
    except InputError:
        return None
    return ChainReplay(chain, schedule) if schedule else None


def _branch_and_bound(chain: Chain, best: _Best, progress: Progress) -> _Best:
    spans, done = _on_steps(_first_spans(chain), chain.step), 0.0
    while len(spans.low):
        spans = spans.take(np.argsort(spans.most, kind="stable"))
        floors, share = np.empty(len(spans.low)), (1 - done) * 2 / _ROUNDS
        for batch in batches(chain, spans.most):
            stage = part(progress, *(done + share * index / len(floors) for index in (batch.start, batch.stop)))
            stage(0)
            costs, floor = assess(chain, spans.take(batch), best.cost, stage)
            best = best.improved(costs, spans.low[batch])
            running = floor < best.cost * (1 - GAP)
            floors[batch] = floor.min(axis=0)
            spans.fewest[batch] = running.argmax(axis=0)
            spans.most[batch] = len(running) - 1 - running[::-1].argmax(axis=0)
        divisible = spans.high - spans.low > 1e-15 * spans.high
        spans = _on_steps(_split(spans.take((floors < best.cost * (1 - GAP)) & divisible)), chain.step)
        done += share
    return best


def _first_spans(chain: Chain) -> Spans:
    longest = chain.longest_interval
    shortest = min(chain.interval_min, longest) or tiny_interval(chain)
    start = max(shortest, longest / chain.most / 4)
    count = 2 + math.ceil(math.log(longest / start, _FIRST_RATIO))
    edges = np.unique([shortest, *np.geomspace(start, longest, count), longest * (1 + TOLERANCE)])
    low = edges[:-1]
    return Spans(low, edges[1:], np.full(len(low), chain.fewest), chain.most_at(low)).take(low >= chain.interval_min)


def _split(spans: Spans) -> Spans:
    """Cut the spans into shorter ones.

    Few short spans are cut finer, since a round then costs little more than its overhead.
    """
    parts = int(np.clip(3_000 // max(spans.most.sum(), 1), 4, 32))
    edges = np.linspace(spans.low, spans.high, parts + 1, axis=1)
    return Spans(edges[:, :-1].ravel(), edges[:, 1:].ravel(), *(np.repeat(each, parts) for each in spans[2:]))


def _on_steps(spans: Spans, step: float | None) -> Spans:
    """Shrink each span to the multiples of the step within it, and drop those that hold none."""
    if not step:
        return spans
    low, high = np.maximum(np.ceil(spans.low / step - TOLERANCE), 1), np.floor(spans.high / step + TOLERANCE)
    return spans._replace(low=step * low, high=step * high).take(low <= high)


def _schedule(chain: Chain, best: _Best, tolerance: float, progress: Progress) -> Schedule:
    most = np.array([best.deliveries])
    table = chain.timetable(np.array([best.interval]), most)
    room = chain.room(table, table, most, tolerance)
    return Schedule(best.deliveries, best.interval, best_refills(chain, table, room, progress))


def _polished(chain: Chain, schedule: Schedule, cost: float) -> Schedule:
    """Move the interval right on to the limit that binds, or to the bottom of its dip."""
    fixed, best = chain.fixed_to(schedule), _Best(math.inf, interval=schedule.interval)
    shortest = chain.interval_min or tiny_interval(chain)
    for reach in 1e-3 / 32.0 ** np.arange(9):
        intervals = np.maximum(best.interval * (1 + reach * np.linspace(-1, 1, 65)), shortest)
        best = best.improved(average_costs(fixed, intervals, tolerance=0), intervals)
    if best.cost > cost * (1 + 20 * GAP):
        return schedule
    round_figure = float(f"{best.interval:.8g}")
    is_round = abs(round_figure - best.interval) < 1e-14 * best.interval and round_figure >= shortest
    return schedule._replace(interval=round_figure if is_round else best.interval)


def _infinite_horizon_cost(chain: Chain, progress: Progress) -> float:
    """Return the least cost that plans tend to as their last delivery nears all that a fading rate will ever sell.

    That is the holding cost of what is left upstream. Infinite if no plan can get there.
    """
    sold = chain.curve.total - chain.capacities[SHOP]
    counts = np.arange(chain.fewest, chain.most + 1)
    intervals = chain.curve.time_of(sold) / counts
    least = math.inf
    for batch in batches(chain, counts) if sold <= sum(chain.capacities[:SHOP]) else ():
        table = chain.timetable(intervals[batch], counts[batch])
        table = table._replace(horizon=np.full_like(table.horizon, 1e30 * intervals[0]))
        room = chain.room(table, table, counts[batch], LENIENCE)
        last = np.arange(len(table.sold))[:, None] == counts[batch]
        room.can_end[:] &= last & (intervals[batch] >= chain.interval_min)
        stage = part(progress, batch.start / len(counts), batch.stop / len(counts))
        total = chain.delivery_costs(table) + refill_costs(chain, table, room, stage)
        least = min(least, float((total / table.horizon).min()))
    return least
