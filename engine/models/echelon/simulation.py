"""Simulations of places that reorder every sale at once. They share no arithmetic with the solvers."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.language import tr
from ...core.progress import Progress

BATCHES = 20
LONGEST_PIPELINE = 5_000
"""The most customers in a total lead time, for which a run of customers is long enough."""


class Stage(NamedTuple):
    """A place to simulate. Those that supply others come first."""

    source: int
    lead_time: float
    level: float
    demand_rate: float = 0
    """Of its own customers."""


class Simulated(NamedTuple):
    runs: Floats
    """The stock on hand, the backorders and the fill rate, by batch and place."""
    how: str


def follow_customers(stages: Sequence[Stage], lead_time: float, progress: Progress, seed: int = 0) -> Simulated:
    """Follow Poisson customers one by one. A place's nth request takes the unit that its request n − level ordered."""
    random, rates = np.random.default_rng(seed), np.array([stage.demand_rate for stage in stages])
    count, warm_up = int(np.clip(200 * rates.sum() * lead_time, 200_000, 1_000_000)), 2 * lead_time
    end = warm_up + count / rates.sum()
    times = np.sort(random.uniform(0, end, random.poisson(end * rates.sum())))
    sellers = random.choice(len(stages), len(times), p=rates / rates.sum())
    asking: list[Integers] = [np.flatnonzero(sellers == at) for at in range(len(stages))]
    for at, stage in reversed(list(enumerate(stages))):
        if stage.source >= 0:
            asking[stage.source] = np.sort(np.concatenate([asking[stage.source], asking[at]]))
    edges, sent, runs = np.linspace(warm_up, end, BATCHES + 1), times.copy(), []
    for at, stage in enumerate(stages):
        progress(at / len(stages))
        asked, level = times[asking[at]], round(stage.level)
        arrived = np.concatenate([np.zeros(level), sent[asking[at]] + stage.lead_time])
        sent[asking[at]] = served = np.maximum(asked, arrived[: len(asked)])
        came, went, wanted = (_mean_count(each, edges) for each in (arrived, served, asked))
        at_once, requests = (np.histogram(each, edges)[0] for each in (asked[arrived[: len(asked)] < asked], asked))
        runs.append([came - went, wanted - went, at_once / np.maximum(requests, 1)])
    how = tr("A seeded run of about {count:,} customers, each followed through the chain.", count=count)
    return Simulated(np.array(runs).transpose(2, 0, 1), how)


def sample_moments(stages: Sequence[Stage], totals: Floats) -> Simulated:
    """Pass backorders down a serial chain, given random demands over each lead time by stage, batch and moment."""
    owed, runs = np.zeros(totals.shape[1:]), []
    for stage, total in zip(stages, totals, strict=True):
        net = stage.level - owed - total
        owed = np.maximum(-net, 0)
        runs.append([each.mean(axis=1) for each in (np.maximum(net, 0), owed, net > 0)])
    how = tr("{count:,} seeded moments, each with its own random demand in every lead time.", count=owed.size)
    return Simulated(np.array(runs).transpose(2, 0, 1), how)


def _mean_count(events: Floats, edges: Floats) -> Floats:
    """Return, for each stretch of time, the mean number of these sorted events that have happened."""
    before = np.searchsorted(events, edges)
    within = [
        (edges[at + 1] - events[before[at] : before[at + 1]]).sum() / (edges[at + 1] - edges[at])
        for at in range(len(edges) - 1)
    ]
    return np.asarray(before[:-1] + within)
