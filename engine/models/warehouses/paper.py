"""Hohjo and Teraoka's procedure: shift one refill (Lemma 1) or a run of them (Corollary 1) while that saves money.

The paper proves its savings for a constant rate. Here each shift is priced from the schedule itself, which
gives the same savings there and extends the procedure to any rate.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.language import phrase, tr
from ...core.progress import Progress
from .chain import TOLERANCE, Chain, Schedule
from .inputs import CENTRAL, REGIONAL
from .replay import ChainReplay

MAX_STEPS = 500
# The cases that delay and that bring forward, by where the run lies: inside, at the start, at the end, or both.
_CASES = {
    phrase("Lemma 1 ({case})"): (("iii", "iv"), ("i", "ii"), ("v", "vi"), ("v", "vi")),
    phrase("Corollary 1 ({case})"): (("i", "ii"), ("iii", "iv"), ("v", "vi"), ("vii", "viii")),
}


class Improvement(NamedTuple):
    case: str
    first: int
    last: int
    """The refills that move, counted from 1."""
    shift: int
    saving: float
    refill_at: tuple[int, ...]
    average_cost: float


@dataclass(frozen=True)
class Procedure:
    start: tuple[int, ...]
    start_cost: float
    steps: tuple[Improvement, ...]
    finished: bool
    """False if it was stopped after `MAX_STEPS`."""
    best: tuple[int, ...]
    """The true optimum for the same interval and numbers of trips."""
    best_cost: float

    @property
    def average_cost(self) -> float:
        return self.steps[-1].average_cost if self.steps else self.start_cost


def follow_paper(chain: Chain, best: Schedule, start: tuple[int, ...] | None, progress: Progress) -> Procedure:
    """Follow Hohjo and Teraoka's steps 1 to 3.

    They begin at `start`, or at evenly spaced refills. Of the shifts that save, each step takes the best.
    """
    optimum = ChainReplay(chain, best)
    start = _evenly_spaced(optimum) if start is None else start
    cost = start_cost = ChainReplay(chain, best._replace(refill_at=start)).average_cost
    refill_at, steps = start, list[Improvement]()
    while len(steps) < MAX_STEPS:
        progress(len(steps) / MAX_STEPS)
        saving, first, last, shift = max(_best_shift(optimum, refill_at, shift) for shift in (1, -1))
        if saving <= 1e-12 * start_cost:
            break
        refill_at = tuple(k + shift * (first <= index <= last) for index, k in enumerate(refill_at, start=1))
        source = list(_CASES)[first != last]
        numeral = _CASES[source][(first == 1) + 2 * (last == len(refill_at))][shift < 0]
        cost -= saving
        steps.append(Improvement(tr(source, case=numeral), first, last, shift, saving, refill_at, cost))
    return Procedure(start, start_cost, tuple(steps), len(steps) < MAX_STEPS, best.refill_at, optimum.average_cost)


def _best_shift(plan: ChainReplay, refill_at: tuple[int, ...], shift: int) -> tuple[float, int, int, int]:
    """Return the best shift: its saving, the first and last refill of its run, and its size.

    A run changes the gap before it, the gap after it, and what is held in the gaps inside. So one pass finds
    the best, by keeping the best beginning of a run that can reach each refill.
    """
    chain, count, sold = plan.chain, plan.schedule.deliveries, plan.sold.tolist()
    central, regional = (chain.capacities[at] * (1 + TOLERANCE) for at in (CENTRAL, REGIONAL))
    price = -chain.refill_premium * plan.schedule.interval / plan.horizon  # the saving for one more unit·interval of R
    nodes = [0, *(k - 1 for k in refill_at), count]

    def can_follow(earlier: int, later: int) -> bool:
        return 0 <= earlier < later <= count and sold[later] - sold[earlier] <= regional

    best, run = (0.0, 0, 0, shift), (-math.inf, 0)
    for index in range(1, len(nodes) - 1):
        before, node, after = nodes[index - 1 : index + 2]
        moved = node + shift
        if not can_follow(before + shift, moved):
            run = -math.inf, 0
        if can_follow(before, moved):
            run = max(run, (price * shift * sold[before], index))
        gap = after - node if index < len(nodes) - 2 else plan.horizon / plan.schedule.interval - node - 1
        run = run[0] + price * (sold[moved] - sold[node]) * gap, run[1]
        if can_follow(moved, after) and sold[moved] <= central:
            best = max(best, (run[0] - price * shift * sold[moved], run[1], index, shift))
    return best


def _evenly_spaced(plan: ChainReplay) -> tuple[int, ...]:
    """Return as many refills as this plan has, as evenly spaced as the capacities allow."""
    sold, count, refills = plan.sold, plan.schedule.deliveries, len(plan.schedule.refill_at)
    central, regional = (plan.chain.capacities[at] * (1 + TOLERANCE) for at in (CENTRAL, REGIONAL))
    earliest = [count]
    for _ in range(refills):
        earliest.append(int(np.searchsorted(sold, sold[earliest[-1]] - regional)))
    latest = min(count, int(np.searchsorted(sold, central, side="right"))) - 1
    nodes = [0]
    for index in range(1, refills + 1):
        reach = int(np.searchsorted(sold, sold[nodes[-1]] + regional, side="right")) - 1
        wanted = max(round(index * count / (refills + 1)), earliest[-index], nodes[-1] + 1)
        nodes.append(min(wanted, reach, latest - (refills - index)))
    return tuple(node + 1 for node in nodes[1:])
