"""A floor under the cost of every schedule whose interval lies in a span.

A schedule beats the average cost λ if its total cost, less λ·T, is below 0. Over a span, each term of that is
its chord, a straight line in τ, give or take an error that shrinks with the square of the span. A straight line
is least at one end. So the shortest paths at the two ends, over all that is allowed anywhere in the span, less
the errors, give the floor.

Two rules give the errors. A function whose slope varies by Δ over a run of x strays from its chord by at
most Δ·x/4. A product of two straight lines that rise by x and y strays by |x·y|/4.
"""

from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.progress import Progress
from .chain import TOLERANCE, Chain, Room, Timetable
from .inputs import REGIONAL, SHOP
from .refills import refill_costs

# The floors see only schedules that hold to rounding. Costing is a little more lenient, so that it
# still finds a schedule that holds at one single interval.
ROUNDING, LENIENCE = 1e-12, 1e-10


class Spans(NamedTuple):
    """Spans of the interval, each with the numbers of deliveries that are still in the running."""

    low: Floats
    high: Floats
    fewest: Integers
    most: Integers

    def take(self, chosen: slice | np.ndarray) -> "Spans":
        return Spans(self.low[chosen], self.high[chosen], self.fewest[chosen], self.most[chosen])


def assess(chain: Chain, spans: Spans, ceiling: float, progress: Progress) -> tuple[Floats, Floats]:
    """Return the true least cost at each span's low end and a lower bound over it, by deliveries and span.

    Either may be given as infinite where it is above `ceiling`.
    """
    first, last = chain.timetable(spans.low, spans.most), chain.timetable(spans.high, spans.most)
    level = ceiling if ceiling < np.inf else 0
    sold_error, cost_error = _errors(chain, first, last, level)
    first_cost, last_cost = chain.delivery_costs(first), chain.delivery_costs(last)

    def floor(first_refills: Floats, last_refills: Floats) -> Floats:
        at_ends = first_cost + first_refills - level * first.horizon, last_cost + last_refills - level * last.horizon
        excess = np.minimum(*at_ends) - cost_error
        return np.maximum(level + excess / np.where(excess > 0, last.horizon, first.horizon), 0)

    exact = chain.room(first, first, spans.most, LENIENCE)
    loose = chain.room(first, last, spans.most, ROUNDING, 2 * sold_error)
    trips = np.maximum(np.ceil(first.sold / chain.capacities[REGIONAL] * (1 - TOLERANCE)) - 1, chain.refills or 0)
    quick = floor(*(chain.refill_cost * trips + _least_premium(chain, each, loose) for each in (first, last)))
    running = (np.arange(len(quick))[:, None] >= spans.fewest) & (quick < ceiling)
    for room in (exact, loose):
        room.can_end[:] &= running

    tables = Timetable(*map(np.hstack, zip(first, first, last, strict=True)))
    rooms = Room._make(np.hstack(each) for each in zip(exact, loose, loose, strict=True))
    at_low, loose_low, loose_high = np.hsplit(refill_costs(chain, tables, rooms, progress), 3)
    return (first_cost + at_low) / first.horizon, floor(loose_low, loose_high)


def _least_premium(chain: Chain, table: Timetable, room: Room) -> Floats:
    """A floor under (h₂ − h₁)·∫R that needs no shortest path: R is as small as each delivery allows, or all of S."""
    moved = np.take_along_axis(table.sold, room.earliest, axis=0) if chain.refill_premium > 0 else table.sold
    return chain.refill_premium * table.held(moved)


def _errors(chain: Chain, first: Timetable, last: Timetable, level: float) -> tuple[Floats, Floats]:
    """How far from their chords these can stray: any S up to each row, and any schedule's cost less `level`·T."""
    curve = chain.curve
    span, later = last.interval - first.interval, last.times - first.times
    more, longer = last.sold - first.sold, last.horizon - first.horizon

    slow, fast = curve.rate_range(first.times, last.times)
    sold = np.minimum((fast - slow) * later / 4, more)

    # T is a function of S, with the slope 1/f(T). Where f is 0 it jumps, but it never falls.
    slow, fast = curve.rate_range(first.horizon, last.horizon)
    smooth = (slow > 1e-100) & (last.sold + chain.capacities[SHOP] <= curve.total)
    slow, fast = np.where(smooth, slow, 1), np.where(smooth, fast, 1)
    horizon = np.where(smooth, np.minimum((1 / slow - 1 / fast) * more / 4 + sold / slow, longer), longer)

    # Each moment more costs what is still held upstream, less the level.
    (h1, h2, h3), (central, regional, _) = chain.holding, chain.capacities
    unmoved = h1 * central + h2 * (regional - first.sold) - level
    extremes = np.maximum(first.sold - regional, 0), np.minimum(last.sold, central)
    moment = np.maximum(*(np.abs(unmoved + chain.refill_premium * moved) for moved in extremes)) + (h2 + h3) * more
    ending = moment * horizon + h3 * more * longer / 4

    # ∫S_j and ∫R are sums of τ·S, and then (T − n·τ)·S, each S being that of this row or an earlier one.
    sold, more = np.maximum.accumulate(sold), np.maximum.accumulate(more)
    tail = np.maximum(first.horizon - first.times, last.horizon - last.times)
    moved = np.cumsum(span * more / 4 + last.interval * sold, axis=0)
    moved += np.abs(longer - later) * more / 4 + np.abs(tail) * sold
    return sold, ending + (abs(h2 - h1) + abs(h3 - h2)) * moved
