"""Warehouse plans worked out the slow way, from the definition. Shares no arithmetic with the engine."""

from itertools import combinations, pairwise

import numpy as np

from engine import WarehouseInputs, solve_warehouses

BASE = {
    "capacities": [900, 240, 60],
    "holding_costs": [0.1, 0.2, 0.3],
    "transport_costs": [70, 12],
    "demand_rate": {"kind": "constant", "rate": 12},
}


def solve(**changes):
    return solve_warehouses(WarehouseInputs.parse(BASE | changes))


def corners(rate):
    if rate["kind"] == "linear" and rate["slope"] < 0:
        return [0, -rate["rate"] / rate["slope"]], [rate["rate"], 0]
    return (rate["time"], rate["rate"]) if rate["kind"] == "points" else None


def sold(rate, time):
    if knots := corners(rate):
        total = knots[1][-1] * np.maximum(time - knots[0][-1], 0)
        for (t0, f0), (t1, f1) in pairwise(zip(*knots, strict=True)):
            if t1 > t0:
                span = np.clip(time, t0, t1) - t0
                total = total + span * (f0 + (f1 - f0) * span / (t1 - t0) / 2)
        return total
    if rate.get("growth"):
        return rate["rate"] * np.expm1(np.minimum(rate["growth"] * time, 300)) / rate["growth"]
    return rate["rate"] * time + rate.get("slope", 0) * time**2 / 2


def crossing(reached, low, high):
    """The two sides of the place where `reached` changes."""
    at_low = reached(low)
    for _ in range(90):
        middle = (low + high) / 2
        same = reached(middle) == at_low
        low, high = np.where(same, middle, low), np.where(same, high, middle)
    return low, high


def time_of(rate, amount, latest=1e6):
    amount = np.asarray(amount, dtype=float)
    time = crossing(lambda t: sold(rate, t) >= amount, 0 * amount, 0 * amount + latest)[1]
    return np.where(sold(rate, latest) >= amount, time, np.nan)


def area(rate, time):
    """Of what is sold, by Gauss's rule between the corners."""
    nodes, weights = np.polynomial.legendre.leggauss(24 if rate["kind"] == "exponential" else 2)
    edges = [np.minimum(edge, time) for edge in [*(corners(rate) or [[0]])[0], np.inf]]
    return sum(
        (end - start) / 2 * weight * sold(rate, start + (end - start) * (1 + node) / 2)
        for start, end in pairwise(edges)
        for node, weight in zip(nodes, weights, strict=True)
    )


def costs_of(raw, count, intervals, schedules, slack=0.0, latest=1e6):
    """For each schedule, its average cost at each interval, one shipment at a time. Infinite where it fails."""
    rate, sizes = raw["demand_rate"], raw["capacities"]
    totals = [sold(rate, j * intervals) for j in range(count + 1)]
    horizon = time_of(rate, (totals[-1] + sizes[2]) * (1 - min(slack, 1e-15)), latest)
    demanded = area(rate, horizon)
    for refill_at in schedules:
        central, regional, held = sizes[0], sizes[1], np.zeros((3, len(intervals)))
        holds = horizon >= raw.get("horizon_min", 0) * (1 - slack)
        for j in range(count + 1):
            if j in refill_at:
                central, regional = central - (sizes[1] - regional), sizes[1]
            load = totals[j] - totals[max(j - 1, 0)]
            regional = regional - load
            holds &= (central >= -slack * sizes[0]) & (regional >= -slack * sizes[1]) & (load <= sizes[2] * (1 + slack))
            span = intervals if j < count else horizon - count * intervals
            held += [central * span, regional * span, (sizes[2] + totals[j]) * span]
        held[2] -= demanded
        trips = np.dot(raw["transport_costs"], [len(refill_at), count])
        yield np.where(holds, (trips + np.dot(raw["holding_costs"], held)) / horizon, np.inf)


def replayed_cost(raw, result):
    interval, latest = np.array([result.interval]), 10 * result.horizon
    return next(costs_of(raw, result.deliveries, interval, [result.refill_at], 1e-9, latest))[0]


def enumerated_cost(raw):
    """The least over every schedule, at a fine grid of intervals and on both sides of each limit."""
    rate, sizes, most = raw["demand_rate"], raw["capacities"], raw.get("deliveries") or raw["deliveries_max"]
    longest = float(np.nan_to_num(time_of(rate, sizes[2] * 1.001), nan=1e3))
    grid = np.concatenate([np.geomspace(1e-9, 1e-3, 30, endpoint=False), np.linspace(1e-3, 1, 1500)]) * longest
    limits = [(p, q, sizes[1]) for p in range(most + 1) for q in range(p)]
    limits += [(p, p - 1, sizes[2]) for p in range(1, most + 1)]
    lasting = (sold(rate, raw.get("horizon_min", 0)) - sizes[2], sold(rate, 1e6) - sizes[2])
    limits += [(p, 0, amount) for p in range(1, most + 1) for amount in (sizes[0], *lasting)]

    def passed(interval, p, q, amount):
        return sold(rate, p * interval) - sold(rate, q * interval) > amount

    limits = np.array(limits).T
    which, index = np.nonzero(np.diff(passed(grid, *limits[:, :, None])))
    edges = crossing(lambda interval: passed(interval, *limits[:, which]), grid[index], grid[index + 1])
    intervals = np.concatenate([grid, edges[0] * (1 - 1e-14), edges[1] * (1 + 1e-14)])
    intervals = np.maximum(intervals, raw.get("interval_min", 0))
    if "interval" in raw:
        intervals = np.array([raw["interval"]])
    best = np.inf
    for count in [most] if "deliveries" in raw else range(1, most + 1):
        every = [chosen for size in range(count) for chosen in combinations(range(2, count + 1), size)]
        kept = [c for c in every if len(c) == raw.get("refills", len(c)) and list(c) == raw.get("refill_at", list(c))]
        best = min([best, *(costs.min() for costs in costs_of(raw, count, intervals, kept))])
    return best


def draw_chain(seed, most=6):
    """Any rate, costs in any order, and any part of the schedule fixed."""
    rng = np.random.default_rng(seed)
    times = np.sort(rng.uniform(0, 35, rng.integers(1, 8)).round())
    rate = rng.choice(
        [
            {"kind": "constant", "rate": rng.uniform(5, 15)},
            {"kind": "linear", "rate": rng.uniform(5, 15), "slope": rng.uniform(-0.6, 1)},
            {"kind": "exponential", "rate": rng.uniform(5, 15), "growth": rng.uniform(-0.06, 0.1)},
            *[{"kind": "points", "time": [0, *times], "rate": [9, *rng.uniform(-4, 25, len(times)).clip(0)]}] * 2,
        ]
    )
    holding = rng.uniform(0, 0.5, 3) * rng.choice([1, 1, 0.05]) * (rng.random(3) > 0.1)
    raw = {
        "capacities": [rng.uniform(30, 300), rng.uniform(30, 130), rng.uniform(20, 60)],
        "holding_costs": list(np.sort(holding) if rng.random() < 0.5 else holding),
        "transport_costs": list(rng.uniform(0, [60, 15]) * (rng.random(2) > 0.15)),
        "demand_rate": rate,
        "deliveries" if rng.random() < 0.3 else "deliveries_max": (most := int(rng.integers(2, most + 1))),
    }
    refill_at = [k for k in range(2, most + 1) if rng.random() < 0.4]
    options = [{"refills": len(refill_at)}, {"refill_at": refill_at}, {}, {}], [
        {"interval": rng.uniform(0.5, 5)}, {"interval_min": rng.uniform(0.5, 4)}, {}, {}, {}
    ], [{"horizon_min": rng.uniform(5, 25)}, {}, {}]  # fmt: skip
    for choices in options:
        raw |= rng.choice(choices)
    return raw
