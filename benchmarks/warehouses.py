"""The warehouse search beside the plain one."""

import numpy as np

from .timing import Solver, measure, report

CAPACITIES, HOLDING, TRIPS, RATE, SLOPE = (1000, 220, 50), (0.1, 0.15, 0.2), (80, 10), 6, 0.1


def ours(most: int, whole: bool = False, central: float = CAPACITIES[0]) -> Solver:
    """The `whole` answer adds three more searches, for the capacities, and Hohjo and Teraoka's steps."""
    from engine import WarehouseInputs, solve_warehouses
    from engine.core.progress import silent
    from engine.models.warehouses.chain import Chain
    from engine.models.warehouses.replay import ChainReplay
    from engine.models.warehouses.search import cheapest

    raw = {
        "capacities": (central, *CAPACITIES[1:]),
        "holding_costs": HOLDING,
        "transport_costs": TRIPS,
        "demand_rate": {"kind": "linear", "rate": RATE, "slope": SLOPE},
        "deliveries_max": most,
    }

    def search() -> float:
        chain = Chain.of(WarehouseInputs.parse(raw))
        schedule = cheapest(chain, silent)
        assert schedule
        return ChainReplay(chain, schedule).average_cost

    return (lambda: solve_warehouses(WarehouseInputs.parse(raw)).average_cost) if whole else search


def plain(most: int, shared: bool) -> Solver:
    """A shortest path for each number of deliveries, at each interval where a capacity binds.

    A `shared` path serves every number at once. Both miss an optimum at which no capacity binds.
    """
    (w1, w2, w3), (h1, h2, h3), (r1, r2) = CAPACITIES, HOLDING, TRIPS

    def when(linear: np.ndarray, square: np.ndarray, amount: np.ndarray | float) -> np.ndarray:
        rate = RATE * linear
        return np.asarray(2 * amount / (rate + np.sqrt(rate**2 + 2 * SLOPE * square * amount)))

    def best_of(interval: np.ndarray, fewest: int, most: int) -> float:
        steps = np.arange(most + 1)[:, None]
        time = steps * interval
        sold = RATE * time + SLOPE * time**2 / 2
        end = when(np.ones(1), np.ones(1), sold + w3)
        fixed = r2 * steps + (h1 * w1 + h2 * w2 + h3 * w3) * end - h3 * (RATE * end**2 / 2 + SLOPE * end**3 / 6)
        fixed += (h3 - h2) * (interval * (np.cumsum(sold, axis=0) - sold) + (end - time) * sold)
        paths, best = np.zeros_like(sold), np.inf
        for n in range(1, most + 1):
            reach = np.where(sold[n] - sold[:n] <= w2 + 1e-9, paths[:n], np.inf)
            premium = (h2 - h1) * sold[:n]
            paths[n] = np.where(sold[n] <= w1 + 1e-9, (reach + premium * (time[n] - time[:n])).min(axis=0) + r1, np.inf)
            if n < fewest:
                continue
            costs = ((reach + premium * (end[n] - time[1 : n + 1])).min(axis=0) + fixed[n]) / end[n]
            best = min(best, costs[sold[n] - sold[n - 1] <= w3 + 1e-9].min(initial=np.inf))
        return float(best)

    def search(fewest: int, most: int) -> float:
        early, late = np.triu_indices(most + 1, 1)
        count = np.arange(1, most + 1.0)
        regional = when(late - early, late**2 - early**2, w2)
        intervals = np.unique([*regional, *when(count, count**2, w1), *when(count**0, 2 * count - 1, w3)])
        longest = when(np.array([1, fewest]), np.array([2 * fewest - 1, fewest**2]), np.array([w3, w1 + w2])).min()
        intervals = intervals[intervals <= longest * (1 + 1e-12)]
        return min(best_of(some, fewest, most) for some in np.array_split(intervals, 1 + len(intervals) // 512))

    return lambda: search(1, most) if shared else min(search(count, count) for count in range(1, most + 1))


def main() -> None:
    for most, repeats in ((30, 9), (365, 1)):
        base = measure(ours, 9, most)
        report(f"Stockwright, up to {most} deliveries", base, base)
        report("  the whole answer", measure(ours, 9, most, True), base)
        if most < 100:  # it grows with the fifth power
            report("  the plain search", measure(plain, repeats, most, False), base)
        report("  the plain search, sharing its paths", measure(plain, repeats, most, True), base)
    report("Stockwright, up to 2,000", measure(ours, 5, 2_000), base)
    for most, central in ((365, 15_000), (2_000, 55_000)):
        report(f"Stockwright, a plan that uses nearly {most:,}", measure(ours, 3, most, False, central), base)
