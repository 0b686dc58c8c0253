"""Lost sales with a lead time, and shelf life: where no exact recursion is small, a rule is tuned by simulation.

Every candidate meets the same demand. What it holds, buys and loses does not depend on the shortage cost, so one
search also finds the least shortage cost whose best rule reaches a fill-rate target.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress, part, silent
from .choice import CostCurve
from .family import NEVER, Family, Point, usual_batch
from .lanes import Candidates
from .measures import Measures
from .optimum import Capped, Optimum
from .problem import Problem
from .rules import Ordering, is_reorder_rule
from .simulation import simulate, trial
from .target import cost_range, first_cost, out_of_reach
from .trials import Score, Trials, layout

# The periods of all runs together: to find a rule, to settle it, and to measure it on demand that it has not seen.
_ROUGH, _FINE, _CHECK, _TARGET_CHECK = 12_000, 100_000, 1_000_000, 120_000
_ROUGH_SEED, _FINE_SEED, _CHECK_SEED = 1, 2, 3
_MOST_ROUNDS, _FINE_ROUNDS = 40, 5
_SHORT_LIFE = 7
_WORTH_A_CAP = 0.002  # under a target, a smaller gain is lost in making the capped rule reach it

_Pick = Callable[[Floats, Floats, Floats], tuple[int, float]]
"""Picks by the candidates' other costs, shortages and fill rates. It also gives the factor on the shortage cost."""


class _Sample:
    """The scores of the points that have been tried on one sample of demand."""

    def __init__(self, problem: Problem, family: Family, size: int, seed: int) -> None:
        self.family, self._settling, self._detailed = family, seed == _FINE_SEED, seed == _CHECK_SEED
        self._trials = Trials(
            problem, layout(problem, problem.length, usual_batch(problem)), problem.length, size, seed
        )
        self.scores: dict[Point, Score] = {}

    def add(self, points: Sequence[Point], progress: Progress) -> None:
        if new := [point for point in dict.fromkeys(points) if point not in self.scores]:
            found = self._trials.scores(self.family.candidates(new), progress, self._detailed)
            self.scores.update(zip(new, found, strict=True))

    def best(self, pick: _Pick, among: Callable[[Point], bool]) -> tuple[Point, float]:
        points = list(filter(among, self.scores))
        index, factor = pick(*np.array([self.scores[point][:3] for point in points]).T)
        return points[index], factor

    def climb(self, start: Point, steps: Floats, finest: Floats, pick: _Pick, progress: Progress) -> Point:
        """Return the point that no neighbour beats, by a pattern search whose steps shrink to the `finest`."""
        centre, steps, last = start, np.maximum(steps, finest) * (steps > 0), None
        moves = np.array(list(itertools.product(*((0, -1, 1) if step else (0,) for step in steps))))
        moves = moves[np.count_nonzero(moves, axis=1) <= 2]
        for attempt in range(_FINE_ROUNDS if self._settling else _MOST_ROUNDS):
            sizes = _in_steps_of(steps, finest)
            around = np.round(np.array(centre) + moves * sizes, 9)
            self.add(
                [Point(*each) for each in around.tolist()], part(progress, 1 - 0.7**attempt, 1 - 0.7 ** (attempt + 1))
            )
            best = self.best(pick, lambda point: point != NEVER and math.isinf(point.cap) == math.isinf(start.cap))[0]
            move = [np.sign(new - old) if new != old else 0 for new, old in zip(best, centre, strict=True)]
            if best == centre and (sizes <= finest).all():
                break
            if best == centre or move == last:  # close in, or speed up along a straight way
                steps = np.where(
                    steps > 0, np.maximum(steps * (0.4 if best == centre else 1 + np.abs(move)), finest), 0
                )
            centre, last = best, None if move == last else move
        return centre

    def gain(self, point: Point, other: Point, factor: float) -> float:
        """Return the share of another point's cost that a point saves."""
        self.add([point, other], silent)
        own, base = (self.scores[each].other_costs + factor * self.scores[each].shortage for each in (point, other))
        return (base - own) / (abs(base) or 1)

    def measures(self, point: Point, factor: float) -> Measures:
        found = self.scores[point].measures
        assert found
        return replace(found, cost_split=found.cost_split._replace(shortage=factor * found.cost_split.shortage))


def _in_steps_of(steps: Floats, finest: Floats) -> Floats:
    """Return the nearest multiples of the finest steps. A half goes up, whatever rounding has done to it."""
    return np.asarray(finest * np.floor(steps / finest + 0.501))


def _cheapest(factor: float, target: float = 0) -> _Pick:
    """Return the pick of the cheapest candidate that reaches the target or, if none does, of the nearest."""

    def pick(costs: Floats, shortages: Floats, fill_rates: Floats) -> tuple[int, float]:
        totals = np.where(fill_rates >= min(target, fill_rates.max()) - 1e-12, costs + factor * shortages, np.inf)
        return int(np.argmax(totals <= totals.min() + 1e-6 * abs(totals.min()))), factor

    return pick


def _least_reaching(target: float, least: float) -> _Pick:
    """Return the pick of the least shortage cost at which the cheapest candidate reaches the target."""

    def pick(costs: Floats, shortages: Floats, fill_rates: Floats) -> tuple[int, float]:
        reach = fill_rates >= target - 1e-12
        if not reach.any():
            return int(np.argmax(fill_rates >= fill_rates.max() - 1e-9)), math.inf
        dearer, saved = costs[reach, None] - costs[~reach], shortages[~reach] - shortages[reach, None]
        factor = float((dearer / np.maximum(saved, 1e-100)).max(axis=1, initial=0).min())
        return _cheapest(max(1.001 * factor, least), target)(costs, shortages, fill_rates)

    return pick


def tune(
    problem: Problem, target: float | None, progress: Progress, quick: bool = False
) -> tuple[Problem, Optimum, bool]:
    """Return the problem with its shortage cost, the best rules found, and whether any cost reaches the target."""
    if target:
        problem = problem.with_shortage_cost(first_cost(problem, target) + _break_even(problem))
    families, spoils = Family(problem, part(progress, 0, 0.1)).variants(), bool(problem.inputs.shelf_life)
    least, most = (cost / problem.shortage_costs[0] for cost in cost_range(problem))
    pick = _least_reaching(target, least) if target else _cheapest(1)
    steps, finest = _steps(problem, families[0])
    halfway = np.maximum(_in_steps_of(steps / 2.5, finest), finest)
    finest = halfway if quick else finest
    levels, along = steps * [1, 1, spoils, spoils, 1], finest * [1, 0, 0, 0, 0]
    laborious = not problem.lead.plain or (problem.inputs.shelf_life or 0) > _SHORT_LIFE
    size = _ROUGH // (3 if quick else 2 if laborious and spoils else 1)
    samples = [_Sample(problem, each, size, _ROUGH_SEED) for each in families[: quick or None]]
    rough, start = samples[0], Point(idle=families[0].idle_periods())
    if spoils:
        rough, start = _best_start(samples, start, levels, halfway, pick, part(progress, 0.1, 0.4))
        levels = halfway * (levels > 0)
    family = rough.family
    fine = None if target or quick else _Sample(problem, family, _FINE // (3 if laborious else 1 + spoils), _FINE_SEED)
    check = _Sample(problem, family, _ROUGH if quick else _TARGET_CHECK if target else _CHECK, _CHECK_SEED)

    def settled(start: Point, first_steps: Floats, by: _Pick, stage: Progress) -> Point:
        point = rough.climb(start, first_steps, finest, by, part(stage, 0, 0.5))
        return fine.climb(point, finest * (first_steps > 0), finest, by, part(stage, 0.5, 1)) if fine else point

    rough.add([NEVER], progress)
    best = settled(start, levels, pick, part(progress, 0.4 if spoils else 0.1, 0.45))
    if rough.best(pick, lambda point: point in (best, NEVER))[0] == NEVER:
        check.add([NEVER], progress)
    elif target:  # it only sets the least shortage cost, which takes no large sample
        check.scores[NEVER] = rough.scores[NEVER]
    if target:
        check.climb(best, along, finest, pick, part(progress, 0.45, 0.55))
    check.add([best], progress)
    best, factor = check.best(pick, lambda _: True)
    if factor > most and target:
        raise out_of_reach(problem, check.scores[best].fill_rate)
    if not check.scores[best].measures:
        del check.scores[best]
        check.add([best], progress)
    ordering, measures = family.ordering(best), check.measures(best, factor)

    capped = best
    if not (spoils or quick) and best != NEVER:
        start = best._replace(cap=family.cap_spread)
        capped = settled(start, steps * [0.4, 0.4, 1, 0, 0], _cheapest(factor), part(progress, 0.55, 0.9))
        if target and rough.gain(capped, best, factor) < _WORTH_A_CAP:
            capped = best
        check.add([capped], part(progress, 0.9, 1))
        if target and check.scores[capped].fill_rate < target:
            capped = check.climb(capped, along, finest, _cheapest(factor, target), part(progress, 0.9, 1))
        capped = check.best(_cheapest(factor, target or 0), lambda point: point in (best, capped))[0]
    curves = _cost_curve(
        rough, family, capped, finest[0] * math.ceil(max(steps[:2]) / finest[0] / 2 - 1e-6), factor, progress
    )
    optimum = Optimum(
        ordering.policy, measures, curves, step=0, ordering=ordering,
        capped=Capped(family.ordering(capped), check.measures(capped, factor)) if problem.inputs.lead_time else None,
    )  # fmt: skip
    solved = problem.with_shortage_cost(factor * problem.shortage_costs[0]) if target else problem
    return solved, optimum, bool(target) and factor <= least


def _best_start(
    samples: list[_Sample], start: Point, steps: Floats, finest: Floats, pick: _Pick, progress: Progress
) -> tuple[_Sample, Point]:
    """Return the most promising way to allow for waste, and a point near its best.

    The cost has a valley for each rhythm of ordering, so each search starts from the best of a wide grid.
    """
    found = []
    for at, sample in enumerate(samples):
        stage, sizes = part(progress, at / len(samples), (at + 1) / len(samples)), _in_steps_of(steps, finest)
        grid = itertools.product((-3, -1, 0), (0, 2) if steps[1] else (0,), (-2, 0, 2), (1, 2))
        sample.add([Point(*(each * sizes[:4]).tolist())._replace(idle=start.idle) for each in grid], stage)
        found.append(sample.climb(sample.best(pick, lambda _: True)[0], steps, finest, pick, stage))
    scores = [sample.scores[point][:3] for sample, point in zip(samples, found, strict=True)]
    best = pick(*np.array(scores).T)[0]
    return samples[best], found[best]


def _break_even(problem: Problem) -> float:
    """Return about the least cost of a lost sale at which it pays to keep stock at all."""
    inputs = problem.inputs
    batch = min(usual_batch(problem), float(problem.means.mean()) * (inputs.shelf_life or inputs.periods or 1e9))
    return max(inputs.purchase_cost) + (2 * max(inputs.order_cost) / batch if batch else 0)


def _steps(problem: Problem, family: Family) -> tuple[Floats, Floats]:
    """Return the first steps of the five numbers, and the finest."""
    spread, unit = family.spread, problem.whole / (2 if family.sales else 1)
    idle = 0 if problem.infinite or not family.batches else max(family.batch / (problem.means.mean() or 1) / 8, 1)
    batch = max(spread, family.batch / 4) * family.batches
    steps = np.array([spread * 0.7, batch, family.cap_spread, 0.5, min(idle, problem.length / 4)])
    finest = np.array([spread / 12, max(spread / 6, family.batch / 25), family.cap_spread / 5, 0.125, 1])
    if unit:
        finest[:3] = unit * np.maximum(np.floor(finest[:3] / unit), 1)
    finest[2] = max(finest[2], problem.limits.pack, problem.whole)
    return steps, finest


def _cost_curve(
    sample: _Sample, family: Family, best: Point, step: float, factor: float, progress: Progress
) -> tuple[CostCurve, ...]:
    """Return what it costs to move the levels of the rule, against the first period's order-up-to level."""
    if not family.ordering(best).policy[0]:
        return ()
    points = [best._replace(safety=best.safety + step * shift) for shift in range(-4, 5)]
    sample.add(points, part(progress, 1, 1))
    costs = np.array([sample.scores[point].other_costs + factor * sample.scores[point].shortage for point in points])
    return (CostCurve(family.candidates(points).order_up_to[0], costs - costs[4]),)


def simulated_measures(problem: Problem, ordering: Ordering, progress: Progress) -> Measures:
    """Return the measures of any rule, on the demand on which the search measures its own."""
    inputs, policy = problem.inputs, ordering.policy
    if ordering.by_age or not inputs.lost or not all(map(is_reorder_rule, policy)):
        runs = min(max(_CHECK // 5 // len(trial(inputs, policy).weights), 100), 50_000)
        return simulate(inputs, ordering, runs, _CHECK_SEED, progress)
    cycle = math.lcm(problem.length, len(policy)) if problem.infinite else problem.length
    caps = np.resize(ordering.limits.most, cycle)
    rules = [in_turn(policy, period) if caps[period] else () for period in range(cycle)]
    low, high = np.array([rule[0][1:] if rule else (-math.inf, 0) for rule in rules], dtype=float).T
    share, sales = ordering.expiry[:2] if ordering.expiry and inputs.shelf_life else (0.0, ())
    low = np.minimum(low + 1e-12 * np.abs(high), high - 1e-9 * np.abs(high))
    batch, own = usual_batch(problem), float((high - low.clip(0)).max())
    trials = Trials(problem, layout(problem, cycle, own if own > 3 * batch else batch), cycle, _CHECK, _CHECK_SEED)
    candidate = Candidates(low[:, None], high[:, None], caps[:, None], np.array([share]), sales)
    measures = trials.scores(candidate, progress, detailed=True)[0].measures
    assert measures
    return measures
