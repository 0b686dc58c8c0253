"""Ordinary inputs of the stock model, drawn at random."""

from random import Random
from typing import Any

WEEK = (0.7, 0.8, 0.8, 0.9, 1.2, 1.8, 0.8)
_SEASON = (0.4, 0.4, 0.6, 0.9, 1.2, 1.7, 2.0, 1.7, 1.2, 0.9, 0.5, 0.5)
TWICE_A_WEEK = [False, True, False, False, True, False, False]


def counts(mean: float, variation: float) -> dict[str, Any]:
    return {"kind": "negative_binomial", "mean": mean, "sd": (1.2 * mean + (variation * mean) ** 2) ** 0.5}


def ordinary_inputs(seed: int) -> dict[str, Any]:
    """Return what a shop or a works might type in. Some draws are refused, as some typing is."""
    random = Random(seed)
    mean, variation = random.choice([0.3, 2, 5, 20, 100, 500]), random.choice([0.15, 0.3, 0.6])
    shape, kind = random.choice([(1,), (1,), WEEK, _SEASON]), random.choice(["", "", "gamma", "normal"])
    holding, lost = random.choice([0.002, 0.01, 0.1, 1]), random.random() < 0.55
    raw: dict[str, Any] = {
        "periods": random.choice([None, None, None, 12, 52]),
        "demand": [
            {"kind": kind, "mean": mean * share, "sd": mean * share * variation}
            if kind
            else counts(mean * share, variation)
            for share in shape
        ],
        "pattern": {"kind": random.choice(["start", "even"])},
        "holding_cost": holding,
        "order_cost": random.choice([0, 5, 50]),
        "purchase_cost": random.choice([0, 10 * holding]),
        "discount": random.choice([1, 1, 1, 0.99]),
        "lead_time": random.choice([0, 0.4, 1, 2, 3, 7, 14, 30]),
        "unmet_demand": "lost" if lost else "backorder",
        **random.choice(
            [{"shortage_cost": holding * random.choice([20, 100])}, {"fill_rate": random.choice([0.9, 0.98])}]
        ),
    }
    extras = {
        "pack_size": random.choice([6, 12, 50]),
        "min_order": round(mean * random.choice([2, 10])) + 1,
        "max_order": round(mean * random.choice([5, 20])) + 50,
        "max_stock": round(mean * (raw["lead_time"] + random.choice([8, 30]))) + 50,
        "can_order": TWICE_A_WEEK if len(shape) != len(_SEASON) else [True, False, False],
        "lead_time_sd": raw["lead_time"] / 4,
        "shelf_life": random.choice([1, 2, 3, 5, 10, 30]) if lost else None,
    }
    raw |= {key: value for key, value in extras.items() if random.random() < 0.3}
    return raw | ({"sell": random.choice(["oldest_first", "newest_first"])} if raw.get("shelf_life") else {})
