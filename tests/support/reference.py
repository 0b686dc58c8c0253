"""A slow, plain solver for whole stock on a wide fixed grid. It shares nothing with the engine."""

import math

import numpy as np
from scipy import stats

INSTANTS = (np.arange(4000) + 0.5) / 4000


def turn(value, period):
    return value[period % len(value)] if isinstance(value, list) else value


def pmf(distribution):
    if distribution["kind"] == "table":
        return np.bincount(distribution["values"], distribution["probabilities"]) / sum(distribution["probabilities"])
    mean = distribution["mean"]
    if distribution["kind"] == "poisson":
        frozen = stats.poisson(mean)
    else:
        frozen = stats.nbinom(mean**2 / (distribution["sd"] ** 2 - mean), mean / distribution["sd"] ** 2)
    return frozen.pmf(np.arange(frozen.isf(1e-14) + 2))


def share(pattern, time):
    kind = pattern["kind"]
    if kind == "points":
        return np.interp(time, pattern["time"], pattern["share"])
    return {"start": time**0, "end": 0 * time, "even": time, "power": time ** pattern.get("exponent", 1)}[kind]


def mean_backlog(weights, pattern, levels):
    """The time-average of (B·g(u) − level)⁺, by the midpoint rule."""
    shares = share(pattern, INSTANTS)
    sums = np.append(np.cumsum(shares[::-1])[::-1], 0)
    total = np.zeros(len(levels))
    for demand, weight in enumerate(weights):
        index = np.searchsorted(demand * shares, levels)
        total += weight * (demand * sums[index] - levels * (len(shares) - index)) / len(shares)
    return total


def allowed(raw, period, largest):
    """Every order above 0 that the limits allow."""
    sizes = range(1, min(raw.get("max_order") or largest, largest) + 1) if turn(raw["can_order"], period) else ()
    return [size for size in sizes if size % (raw.get("pack_size") or 1) == 0 and size >= raw.get("min_order", 0)]


def solve(raw, reach=500):
    """The cost, and for each period the level after ordering from each stock. With `can_order`, it tries each order."""
    get = raw.get
    lost, lead, alpha = get("unmet_demand") == "lost", get("lead_time", 0), get("discount", 1)
    levels = np.arange(0 if lost else -reach, reach + 1)
    lists = [value for value in raw.values() if isinstance(value, list)]
    length = raw["periods"] or math.lcm(*map(len, lists))
    pattern = get("pattern", {"kind": "start"})
    steps = []
    for t in range(length):
        waiting = np.ones(1)
        for j in range(lead):
            waiting = np.convolve(waiting, pmf(turn(raw["demand"], t + j)))
        arrival = pmf(turn(raw["demand"], t + lead))
        wide = np.arange(levels[0] - len(waiting) + 1, reach + 1)
        backlog = mean_backlog(arrival, pattern, wide)
        held = backlog + wide - share(pattern, INSTANTS).mean() * (arrival @ np.arange(len(arrival)))
        short = mean_backlog(arrival, {"kind": "start"}, wide) if lost else backlog
        cost = turn(raw["holding_cost"], t + lead) * held + turn(raw["shortage_cost"], t + lead) * short
        steps.append((alpha**lead * np.convolve(cost, waiting, "valid"), pmf(turn(raw["demand"], t))))

    top = min(get("max_stock") or reach, reach)

    def sweep(value):
        targets = []
        for t in reversed(range(length)):
            cost, weights = steps[t]
            under = value[0] + (0 if lost else value[0] - value[1]) * np.arange(len(weights) - 1, 0, -1)
            c, k = turn(get("purchase_cost", 0), t), turn(get("order_cost", 0), t)
            total = c * levels + cost + alpha * np.convolve(np.append(under, value), weights, "valid")
            if "can_order" in raw:
                sizes = allowed(raw, t, reach)
                choices = [np.where(levels + q <= top, np.roll(total, -q) + k, np.inf) for q in sizes]
                choices = np.array([total, *choices])
                value = choices.min(axis=0) - c * levels
                targets.append(np.append(0, sizes)[np.argmax(choices <= choices.min(axis=0) + 1e-7, axis=0)])
                continue
            best = np.minimum.accumulate(total[::-1])[::-1]
            value = np.minimum(total, k + best) - c * levels
            targets.append((total, best, k))
        return value, targets[::-1]

    start = get("initial_stock", 0) - levels[0]
    if raw["periods"]:
        ending = get("end_stock_cost", 0) * np.maximum(levels, 0)
        value, targets = sweep(ending + get("end_backlog_cost", 0) * np.maximum(-levels, 0.0))
        cost = value[start]
    else:
        value = np.zeros(len(levels))
        for _ in range(200_000):
            swept, targets = sweep(value)
            change = swept - value
            if np.ptp(change) < 1e-9:
                break
            value = value + change / 2  # half steps, so that a periodic chain settles too
            value -= value[start]
        cost = change[start] / (length if alpha == 1 else 1 - alpha**length)

    if "can_order" in raw:
        return cost, [dict(zip(levels.tolist(), (levels + each).tolist(), strict=True)) for each in targets]

    def after_order(total, best, k):
        minima = np.flatnonzero(total <= best + 1e-7)
        nearest = levels[minima[np.searchsorted(minima, np.arange(len(levels)))]]
        return dict(zip(levels.tolist(), np.where(total > k + best + 1e-7, nearest, levels).tolist(), strict=True))

    return cost, [after_order(*each) for each in targets]
