"""Seeded inputs for the textbook models, and checks by enumeration that share no arithmetic with their solvers."""

import itertools
import math
from random import Random

import numpy as np
import pytest
from scipy import integrate, stats


def _flow(random, poisson):
    mean = random.uniform(1, 12) if poisson else random.uniform(50, 500)
    return (
        {"kind": "poisson", "mean": mean}
        if poisson
        else {"kind": "normal", "mean": mean, "sd": mean / random.uniform(6, 20)}
    )


def draw_lots(seed):
    random = Random(seed)
    count = random.randint(3, 9)

    def costs(low, high):
        return [random.uniform(low, high) for _ in range(count)] if random.random() < 0.5 else random.uniform(low, high)

    demand = [random.choice([0, *[random.randint(1, 150)] * 3]) for _ in range(count)]
    return {"demand": demand, "order_cost": costs(10, 200), "holding_cost": costs(0.1, 2)}


def draw_review(seed):
    random, poisson = Random(seed), seed % 2
    aims = [{"shortage_cost": random.uniform(1, 60)}] * 2
    aims += [{key: random.uniform(0.6, 0.995)} for key in ("cycle_service", "fill_rate")]
    return {
        "demand": _flow(random, poisson),
        "lead_time": random.uniform(0.2, 4),
        "lead_time_sd": 0 if poisson else random.choice([0, 0.1]),
        "holding_cost": random.uniform(0.2, 3),
        "order_cost": random.uniform(1, 100),
        "order_quantity": random.choice([None, None, random.randint(1, 40)]),
        **random.choice(aims),
    }


def draw_joint(seed):
    random = Random(seed)
    items = [
        {
            "demand_rate": 10 ** random.uniform(1, 3),
            "order_cost": random.uniform(0, 60),
            "holding_cost": random.uniform(0.2, 1),
        }
        for _ in range(random.randint(1, 4))
    ]
    return {"order_cost": 10 ** random.uniform(0, 2), "items": items}


def draw_serial(seed):
    random = Random(seed)
    count = random.randint(1, 3)
    holding = [random.uniform(0.2, 5) for _ in range(count)]
    return {
        "demand": _flow(random, seed % 2),
        "lead_times": [random.choice([0.5, 1, random.uniform(0.5, 2)]) for _ in range(count)],
        "holding_costs": sorted(holding) if seed % 5 else holding,
        "shortage_cost": random.uniform(3, 60),
    }


def draw_distribution(seed):
    random = Random(seed)
    ranges = {"demand_rate": (0.2, 3), "lead_time": (0, 1), "holding_cost": (0.8, 2), "shortage_cost": (3, 40)}
    return {
        "warehouse": {"lead_time": random.uniform(0.5, 3), "holding_cost": random.uniform(0.1, 1)},
        "shops": [{key: random.uniform(*span) for key, span in ranges.items()} for _ in range(random.randint(1, 3))],
    }


def draw_bullwhip(seed):
    random = Random(seed)
    times = [random.randint(1, 4) for _ in range(random.randint(1, 4))]
    return {
        "mean": 100.0,
        "sd": 5.0,
        "lead_times": times,
        "window": random.randint(2, 9),
        "shared_demand": seed % 3 == 0,
    }


DRAWS = {
    "bullwhip": draw_bullwhip,
    "lot_sizing": draw_lots,
    "continuous_review": draw_review,
    "joint": draw_joint,
    "serial": draw_serial,
    "distribution": draw_distribution,
}


def confirm_lots(raw, result):
    """Against every choice of the periods to order in."""
    answer, demand = result.as_json(), np.array(raw["demand"], float)
    fixed, holding = (np.broadcast_to(raw[key], len(demand)) for key in ("order_cost", "holding_cost"))

    def cost(ordered):
        last, total = None, 0
        for period, amount in enumerate(demand):
            if ordered[period]:
                last, total = period, total + fixed[period]
            if amount:
                total += math.inf if last is None else amount * holding[last:period].sum()
        return total

    assert answer["total_cost"] == pytest.approx(min(map(cost, itertools.product([0, 1], repeat=len(demand)))))
    for plan in (answer, *answer["heuristics"].values()):
        assert plan["total_cost"] == pytest.approx(cost(plan["orders"]))
        assert sum(plan["orders"]) == pytest.approx(demand.sum())


def confirm_review(raw, result):
    """By sums and integrals of the distribution itself, at the answer and beside it."""
    answer, demand, time = result.as_json(), raw["demand"], raw["lead_time"]
    mean, whole = demand["mean"] * time, demand["kind"] == "poisson"
    sd = math.sqrt(mean) if whole else math.hypot(demand["sd"] * time**0.5, demand["mean"] * raw["lead_time_sd"])

    def expected(function, kinks):
        """Over the demand in a lead time, less its mean."""
        if whole:
            counts = np.arange(int(mean + 12 * sd) + 30)
            return stats.poisson.pmf(counts, mean) @ function(counts - mean)
        points = [kink / sd for kink in kinks if abs(kink) < 9 * sd]
        weighted = lambda z: function(sd * z) * math.exp(-z * z / 2) / math.sqrt(2 * math.pi)  # noqa: E731
        return integrate.quad(weighted, -9, 9, points=[0, *points], epsabs=0, epsrel=1e-9, full_output=1)[0]

    def measures(point, quantity):
        low, kinks = point - mean, [point - mean, point - mean + quantity]

        def served(total):
            return np.clip(low + quantity - total, 0, quantity)

        def held(total):
            return served(total) * (np.maximum(low - total, 0) + (served(total) + whole) / 2)

        def owed(total):
            missed = np.clip(total - low, 0, quantity)
            return missed * (np.maximum(total - low - quantity, 0) + (missed - whole) / 2)

        cost = raw["order_cost"] * demand["mean"] + raw["holding_cost"] * expected(held, kinks)
        return (cost + raw.get("shortage_cost", 0) * expected(owed, kinks)) / quantity, expected(
            served, kinks
        ) / quantity

    point, quantity = answer["reorder_point"], answer["order_quantity"]
    blur = 1e-13 * (abs(point) + mean)  # what a float can hold of the reorder point
    cost, fill_rate = measures(point, quantity)
    slack = blur * (raw["holding_cost"] + raw.get("shortage_cost", 0))
    assert answer["average_cost"] == pytest.approx(cost, rel=1e-5, abs=slack)
    assert answer["fill_rate"] == pytest.approx(fill_rate, abs=1e-5)
    step = 1 if whole else 1e-3 * (sd + quantity) + blur
    if "fill_rate" in raw:
        assert measures(point - step, quantity)[1] < raw["fill_rate"] <= fill_rate + 1e-5
    elif "cycle_service" in raw:
        chance = stats.poisson(mean).cdf if whole else stats.norm(mean, sd or 1e-300).cdf
        assert chance(point - step) < raw["cycle_service"] <= chance(point + blur) + 1e-9
    else:
        sizes = [quantity] if "order_quantity" in raw else [quantity - step, quantity, quantity + step]
        others = [measures(point + shift, size)[0] for shift in (-step, 0, step) for size in sizes if size > 0]
        assert cost <= min(others) * (1 + 1e-7) + slack


def confirm_joint(raw, result):
    """Against all multiples up to 14, and all that lie near the answer's."""
    answer = result.as_json()
    lines, rates = np.array(
        [(each["order_cost"], each["holding_cost"] * each["demand_rate"]) for each in raw["items"]]
    ).T
    choices = [{*range(1, 15), *range(max(each - 2, 1), each + 3)} for each in answer["multiples"]]
    multiples = np.array([answer["multiples"], *itertools.product(*choices)])
    costs = np.sqrt(2 * (raw["order_cost"] + (lines / multiples).sum(axis=1)) * (multiples @ rates))
    assert answer["average_cost"] == pytest.approx(costs[0]) == costs.min()
    assert answer["average_cost"] <= answer["silver_cost"]


def serial_cost(raw, levels, totals):
    """Of echelon levels, at each of the moments whose lead-time demands are given by stage."""
    holding, position, cost = raw["holding_costs"], math.inf, 0
    for at, (level, total) in enumerate(zip(levels, totals, strict=True)):
        position = np.minimum(position, level) - total
        passed = levels[at + 1] if at + 1 < len(levels) else 0
        cost += holding[at] * np.maximum(position - passed, 0)
        cost += holding[at - 1] * raw["demand"]["mean"] * raw["lead_times"][at] if at else 0
    return cost + raw["shortage_cost"] * np.maximum(-position, 0)


def confirm_serial(raw, result):
    """By sampling, at the answer and with each level moved. Rare shortages get a wider margin."""
    answer, demand, random = result.as_json(), raw["demand"], np.random.default_rng(1)
    times, levels = np.array(raw["lead_times"], float)[:, None], answer["echelon_levels"]
    size, whole = (len(times), 40_000), demand["kind"] == "poisson"
    totals = (
        random.poisson(demand["mean"] * times, size)
        if whole
        else demand["mean"] * times + demand["sd"] * times**0.5 * random.normal(size=size)
    )
    assert levels == sorted(levels, reverse=True) and sum(answer["local_levels"]) == pytest.approx(levels[0])
    costs, spread = serial_cost(raw, levels, totals), 1 if whole else 0.3 * demand["sd"] * times.sum() ** 0.5
    rare = (raw["shortage_cost"] + max(raw["holding_costs"])) * (5e-4 * spread + 1e-12 * abs(levels[0]))
    margin = 4 * costs.std() / 200 + 1e-3 * costs.mean() + rare
    assert answer["average_cost"] <= min(costs.mean() + margin, 1.001 * answer["heuristic_cost"] + rare)
    assert answer["notes"] or answer["average_cost"] >= costs.mean() - margin
    for at, shift in itertools.product(range(len(levels)), (-spread, spread)):
        moved = serial_cost(raw, [level + shift * (stage == at) for stage, level in enumerate(levels)], totals)
        assert moved.mean() >= answer["average_cost"] - margin - 4 * moved.std() / 200


def confirm_distribution(raw, result):
    """By the binomial split written out, at the answer's warehouse level, beside it, and at 0."""
    answer, warehouse = result.as_json(), raw["warehouse"]
    rate = sum(shop["demand_rate"] for shop in raw["shops"])
    mean = rate * warehouse["lead_time"]

    def counts(mean):
        return np.arange(int(mean + 9 * mean**0.5) + 20)

    def best(level):
        weights, levels = stats.poisson.pmf(counts(mean), mean), []
        cost = warehouse["holding_cost"] * weights @ np.maximum(level - counts(mean), 0)
        owed = np.bincount(np.maximum(counts(mean) - level, 0), weights)
        for shop in raw["shops"]:
            sizes, own = np.arange(len(owed)), shop["demand_rate"] * shop["lead_time"]
            share = stats.binom.pmf(sizes[:, None], sizes, shop["demand_rate"] / rate) @ owed
            total = np.convolve(share, stats.poisson.pmf(counts(own), own))
            gaps = np.subtract.outer(np.arange(len(total)), np.arange(len(total)))
            costs = np.where(gaps > 0, shop["holding_cost"] * gaps, -shop["shortage_cost"] * gaps) @ total
            cost, levels = cost + costs.min(), [*levels, costs.argmin()]
        return cost, levels

    level, close = answer["warehouse_level"], {"rel": 1e-6, "abs": 1e-9}
    cost, levels = best(level)
    assert (answer["average_cost"], answer["shop_levels"]) == (pytest.approx(cost, **close), levels)
    if mean < 30:
        costs = [best(other)[0] for other in range(level + 8)]
        assert (min(costs), costs[0]) == pytest.approx((cost, cost + answer["pooling_saving"]), **close)


def confirm_bullwhip(raw, result):
    """By a long run in which each stage restores its position to its level."""
    asked = sales = np.random.default_rng(1).normal(size=100_000)
    for time, ratio in zip(raw["lead_times"], result.as_json()["variance_ratios"], strict=True):
        window = int(raw["window"])
        level = time * np.convolve(sales if raw["shared_demand"] else asked, np.ones(window) / window)[: len(sales)]
        asked = np.diff(level + asked.cumsum(), prepend=0)
        assert asked.var() == pytest.approx(ratio, rel=0.04)
