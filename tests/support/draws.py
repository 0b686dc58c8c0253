"""Seeded random inputs for the stock model."""

import math
from random import Random

from engine import InputError, StockInputs


def discrete_demand(random):
    mean = random.choice([0.3, 1, 2.5, 6, 11])
    values = random.sample(range(13), random.choice([1, 1, 2, 4]))
    return random.choice(
        [
            {"kind": "poisson", "mean": mean},
            {"kind": "negative_binomial", "mean": mean, "sd": math.sqrt(mean * random.uniform(1.1, 3))},
            {
                "kind": "table",
                "values": [v + 1 for v in values],
                "probabilities": [v % 3 + 1 for v in values],
            },
        ]
    )


def continuous_demand(random):
    mean = random.uniform(20, 100)
    sd = mean * random.choice([0.1, 0.3, 0.6, 1.2])
    return random.choice(
        [
            *({"kind": kind, "mean": mean, "sd": sd} for kind in ("normal", "gamma", "lognormal")),
            {"kind": "exponential", "mean": mean},
            {"kind": "uniform", "low": mean, "high": mean + 2 * sd},
        ]
    )


def pattern(random):
    time, share = sorted(random.random() for _ in range(3)), sorted(random.random() for _ in range(2))
    return random.choice(
        [
            {"kind": "start"},
            {"kind": "even"},
            {"kind": "end"},
            {"kind": "power", "exponent": random.choice([0.4, 2, 3])},
            {"kind": "points", "time": [0, *time, 1], "share": [0, share[0], *share, 1]},
        ]
    )


def stock_inputs(random, distribution):
    """Any mix of the model's features that has an exact solution."""

    def maybe_list(draw):
        return [draw() for _ in range(random.choice([2, 3]))] if random.random() < 0.3 else draw()

    lost = random.random() < 0.3
    raw = {
        "periods": random.choice([None, None, 1, 2, 5, 9]),
        "demand": maybe_list(lambda: distribution(random)),
        "pattern": pattern(random),
        "holding_cost": maybe_list(lambda: random.choice([0.5, 1, 1.7])),
        "shortage_cost": maybe_list(lambda: random.choice([1.3, 4, 9, 30])),
        "purchase_cost": maybe_list(lambda: random.choice([0, 0, 1, 3.1, 6.7])),
        "order_cost": maybe_list(lambda: random.choice([0, 0, 3, 20, 60])),
        "discount": random.choice([1, 1, 0.95, 0.7]),
        "initial_stock": random.choice([0, 0, 7, 60, 0 if lost else -25]),
        "lead_time": 0 if lost else random.choice([0, 0, 1, 3]),
        "unmet_demand": "lost" if lost else "backorder",
    }
    if random.random() < 0.4:
        raw |= {"end_stock_cost": random.choice([-0.1, 1]), "end_backlog_cost": random.choice([0.1, 8])}
    return raw


def limits(random, scale=1):
    """Any mix of limits on orders, for a demand of up to a dozen times `scale`."""
    sizes = {"pack_size": [2, 3, 6, 12], "min_order": [4, 9, 25], "max_order": [9, 16, 30], "max_stock": [14, 25, 40]}
    raw = {key: scale * random.choice(options) for key, options in sizes.items() if random.random() < 0.4}
    return raw | {"can_order": random.choice([[True], [True], [False, True], [True, True, False]])}


def shelf_life(random, longest=3):
    return {
        "unmet_demand": "lost",
        "shelf_life": random.randint(1, longest),
        "waste_cost": random.choice([0, 2]),
        "sell": random.choice(["oldest_first", "newest_first"]),
        "initial_stock": random.choice([0, 0, 3]),
    }


def valid(seed, draw):
    """The first draw that is accepted, raw and parsed."""
    random = Random(seed)
    while True:
        try:
            return (raw := draw(random)), StockInputs.parse(raw)
        except InputError:
            continue
