"""A fill-rate target is a promise about the future, so it is calibrated by replaying the recent past.

Each item's level is set to leave a share (1 − target) × allowance of its demand unserved. Several allowances are
replayed side by side. Each period then takes the one that has kept the promise for all items together, a little less
if the recent past has fallen short, and a little more if it has done better.
"""

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress, part
from ..forecast.forecasts import Forecasts, representatives
from ..forecast.item import recent_periods
from .groups import Group
from .joint import Contract
from .joint_replay import Together, play
from .limited_shelf import shelf_for
from .policy import Policy
from .shelf import Shelf

ALLOWANCES = np.array([0.06, 0.25, 0.6, 1.2, 2.5, 6])
SAMPLE = 1_000  # items
CAUTION = 0.5  # the margin, in standard errors of a replay's unserved demand
MEMORY = 0.5  # the half-life of the evidence, as a share of the recent periods
REPAYMENT = 0.25  # the share of the recent periods over which a shortfall is made good


def allowances(
    forecasts: Forecasts, groups: list[Group], contracts: Sequence[Contract], origins: range, progress: Progress
) -> Floats:
    """The allowance at each origin, from earlier periods alone."""
    recent = recent_periods(forecasts, origins.start)
    targeted = [group.take(~np.isnan(group.costs.fill_rate)) for group in groups]
    items = np.concatenate([group.items for group in targeted] or [np.empty(0, dtype=np.int64)])
    if not len(items) or not len(recent):
        return np.ones(len(origins))
    sample, weights = sampled(forecasts, targeted, origins.start)
    periods = range(recent.start, min(origins.stop - 1, forecasts.count))
    unserved, allowed = _replayed(
        forecasts, sample, periods, recent.stop, Together(contracts, weights=weights), progress
    )
    lag = round(np.average([group.lead_time for group in sample], weights=[len(group.items) for group in sample]))
    steered = _steered(unserved, allowed, len(recent), lag)
    return np.asarray(steered[np.minimum(np.array(origins) - periods.start, len(periods))])


def sampled(forecasts: Forecasts, groups: list[Group], origin: int) -> tuple[list[Group], Floats]:
    """Return the groups with no more items than are worth replaying, and how many each item stands for."""
    items, weights = np.concatenate([group.items for group in groups]), np.zeros(len(forecasts.whole))
    picked, stand_for = representatives(forecasts.volumes(origin)[items], SAMPLE)
    weights[items[picked]] = stand_for
    if len(items) <= SAMPLE:  # then the items that have yet to sell count too
        weights[items] = 1
    return [group.take(kept) for group in groups if (kept := weights[group.items] > 0).any()], weights


def side_by_side(
    forecasts: Forecasts,
    groups: list[Group],
    periods: range,
    refit: int,
    tried: Floats,
    together: Together,
    progress: Progress,
) -> list[Shelf]:
    """Return each group's stock through some periods, for each of the allowances that are `tried`."""
    shelves = []
    for group in groups:
        stock = np.zeros((len(tried), len(group.items)))
        booked = np.zeros((len(periods) + group.lead_time + 1, *stock.shape))
        shelves.append(shelf_for(forecasts, group, periods, stock, booked))

    def levels(policy: Policy, origins: range) -> tuple[Floats, Floats]:
        low, high = np.array([policy.levels(np.full(len(origins), allowance)) for allowance in tried]).swapaxes(0, 1)
        return low, high

    share = (refit - periods.start) / len(periods)
    play(forecasts, shelves, range(periods.start, refit), together, levels, part(progress, 0, share))
    play(forecasts, shelves, range(refit, periods.stop), together, levels, part(progress, share, 1))
    return shelves


def _replayed(
    forecasts: Forecasts, groups: list[Group], periods: range, refit: int, together: Together, progress: Progress
) -> tuple[Floats, Floats]:
    """For each period, the demand that each allowance left unserved, and what the targets allow."""
    unserved, allowed = np.zeros((len(periods), len(ALLOWANCES))), np.zeros(len(periods))
    weights = together.weights
    assert weights is not None
    for shelf in side_by_side(forecasts, groups, periods, refit, ALLOWANCES, together, progress):
        group = shelf.group
        demand = shelf.demand * ~forecasts.marks.marked("one_off", group.items, periods)
        demand[: group.lead_time] = 0
        unserved += (demand[:, None] - shelf.available.clip(0, demand[:, None])) @ weights[group.items]
        allowed += demand @ (weights[group.items] * np.maximum(1 - group.costs.fill_rate, 1e-4))
    return unserved, allowed


def _steered(unserved: Floats, allowed: Floats, window: int, lag: int) -> Floats:
    """The allowance as each period opens, and after the last. An order takes `lag` periods to show."""
    logs, chosen = np.log(ALLOWANCES), np.zeros(len(allowed) + 1)
    decay = 0.5 ** (1 / (MEMORY * window))
    curve, squares, budget, periods, debt = np.zeros(len(logs)), np.zeros(len(logs)), 0.0, 0.0, 0.0
    for period, (short, due) in enumerate(zip(unserved, allowed.tolist(), strict=True)):
        curve, squares = decay * curve + short, decay * squares + short**2
        budget, periods = decay * budget + due, decay * periods + (due > 0)
        if budget <= 0:
            continue
        usual, used = budget / periods, chosen[max(period - lag, 0)]
        # The more shortages come in bursts, the less a replay proves, and the wider the margin.
        variation = np.sqrt(np.maximum(periods * squares / (curve + 1e-9 * usual) ** 2 - 1, 0) * (lag + 1) / window)
        margin = 1 / (1 + CAUTION * float(np.interp(used, logs, variation)))
        reach = usual * (REPAYMENT * window + lag)
        debt = min(max(debt + float(np.interp(used, logs, short)) - margin * due, -reach), reach)
        # Until there is evidence, each allowance is taken at its word.
        shares = np.maximum.accumulate((curve + usual * ALLOWANCES) / (budget + usual))
        chosen[period + 1] = np.interp(np.log(margin) - debt / reach, np.log(shares), logs)
    return np.exp(chosen)
