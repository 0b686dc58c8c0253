"""Seeded inputs for every model, and what it takes to push them to the ends of their ranges or into other units."""

from random import Random

import numpy as np

from . import draws, textbook
from .chains import draw_chain
from .tanks import TANK, draw_hourly_tank, draw_tank, made_up_use


def _stock(seed):
    random = Random(seed)
    raw = draws.stock_inputs(random, draws.continuous_demand if seed % 3 else draws.discrete_demand)
    if seed % 7 == 0:
        raw |= {"shortage_cost": None, "fill_rate": random.uniform(0.6, 0.995)}
    if seed % 4 == 1:
        raw |= draws.limits(random, 9.5 if seed % 3 else 1)
    if seed % 5 == 2:
        raw |= draws.shelf_life(random)
    if seed % 13 == 5:
        raw |= {"lead_time": 1.5, "lead_time_sd": random.choice([0.2, 1])}
    return raw | ({"lead_time": 2} if seed % 11 == 0 else {})


def _sizing(seed):
    random = Random(seed)
    rule = {
        "check_hours": random.sample(range(24), random.choice([1, 2, 5, 24])),
        "forecast": random.choice(["last_day", "last_week", "nominal"]),
        "recovery_hours": random.uniform(15, 60),
        "nominal": 1490.0,
        "dead_band": random.choice([None, 300.0]),
    }
    if seed % 4 == 0:
        rule = {"recommend": {"checks_per_day": random.choice([1, 2, 3, 24]), "replay_from": "2024-01-08"}}
    days = random.choice([9, 20])
    if seed % 4 == 2:
        asked = {"checks_per_day": random.choice([1, 2, 5]), "week_risk": 0.05, "replay_from": "2024-01-16"}
        rule, days = {"recommend": asked}, 30
    if seed % 3 < 2:
        rule |= {"pump_max": 2_400.0, "growth": 0.2, "fire_flow": 90.0, "fire_hours": 2.0, "emergency_hours": 4.0}
        rule |= {"dead_storage": 100.0, "margin": 0.1, "tariff": {"hour": [6, 22], "price": [0.3, 0.1]}}
        rule |= {"pump_energy": 0.4, "shift": 0.6}
    history = {"start": "2024-01-01", "values": made_up_use(days, seed)}
    return rule | {"history": history, "supply_step": random.choice([None, 25.0])}


def _reservoir(seed):
    random = Random(seed)
    inflow = [random.lognormvariate(3, 0.8) for _ in range(random.choice([1, 5, 24, 31]))]
    release = [random.uniform(0.2, 1.1) * sum(inflow) / len(inflow) for _ in range(random.choice([1, 1, 4]))]
    return {"inflow": inflow, "release": release, "storage": random.choice([None, random.uniform(0, 60)])}


def _warehouses(seed):
    raw = draw_chain(seed)
    return raw | ({"interval_step": 0.5} if seed % 3 == 1 and "interval" not in raw else {})


def _limits(seed):
    random = Random(seed)
    asked = {"lower": random.uniform(0, 90), "upper": random.uniform(110, 300)}
    return (asked if seed % 2 else {"confidence": random.uniform(0.3, 0.999)}) | {
        "steps": random.choice([1, 2, 9, 40]) if seed % 9 else 200,
        "initial_level": 100.0,
        "supply": {"mean": random.uniform(45, 55), "sd": random.uniform(0, 9) * bool(seed % 5)},
        "demand": {"mean": 50.0, "sd": random.uniform(1, 9) * bool(seed % 5)},
    }


def _control(seed):
    if seed % 3 == 0:
        return TANK | draw_hourly_tank(seed // 3)
    return TANK | draw_tank(seed) | ({"steps": 3} if seed % 2 else {})


def _eoq(seed):
    random = Random(seed)
    demand, price = random.uniform(50, 5_000), random.uniform(2, 40)
    breaks = {"from": [0, demand / 9, demand / 2], "price": [price, 0.97 * price, random.uniform(0.8, 0.96) * price]}
    return {
        "demand_rate": demand,
        "order_cost": random.uniform(5, 300),
        "lead_time": random.uniform(0, 0.3),
        **random.choice([{"holding_cost": random.uniform(0.1, 9)}, {"holding_rate": random.uniform(0.1, 0.5)}]),
        **random.choice([{"purchase_cost": price}, *[{"price_breaks": breaks}] * 2]),
        "discount_kind": random.choice(["all_units", "incremental"]),
        "backorder_cost": random.choice([None, random.uniform(0.5, 30)]),
        "production_rate": random.choice([None, demand * random.uniform(1.1, 5)]),
    }


def _forecast(seed):
    random = Random(seed)
    values = [round(random.uniform(20, 60) + at) * (random.random() > 0.15) for at in range(random.choice([9, 30, 70]))]
    values[random.randrange(1, 9)] = None
    methods = [
        {"kind": "automatic"},
        {"kind": "naive"},
        {"kind": "moving_average", "periods": random.choice([None, 3])},
        {"kind": "weighted_average", "weights": [3.0, 2.0, 1.0]},
        {"kind": "exponential", "alpha": random.choice([None, 0.3])},
        {"kind": "holt", "alpha": 0.3, "beta": random.choice([None, 0.2])},
        {"kind": "holt_winters", "season_length": 4, "seasonality": random.choice(["additive", "multiplicative"])},
        {"kind": "linear_trend"},
        {"kind": "croston", "alpha": 0.1},
    ]
    history = {"values": values, "per": random.choice(["day", "month", None])}
    return {"history": history, "horizon": random.choice([1, 5]), "method": methods[seed % len(methods)]}


DRAWS = {
    "forecast": _forecast,
    "eoq": _eoq,
    **textbook.DRAWS,
    "stock": _stock,
    "warehouses": _warehouses,
    "reservoir": _reservoir,
    "tank_sizing": _sizing,
    "tank_limits": _limits,
    "tank_control": _control,
}


def ordinary(model, seed):
    return _plain(DRAWS[model](seed))


def extreme(model, seed):
    """One to three of the numbers are huge, tiny, 0, negative, or no number at all."""
    random, raw = Random(seed), ordinary(model, seed)
    places = list(_numbers(raw))
    for holder, key in random.sample(places, random.choice([1, 1, 2, 3])):
        value = holder[key]
        scaled = [value * 10**power for power in (1, 2, 3, 6, 9, -1, -2, -3, -6, -9)]
        scaled = scaled[:3] if isinstance(value, int) and random.random() < 0.6 else scaled
        holder[key] = random.choice(
            [*scaled, *scaled, *scaled, 0, 0, 1, -value, 1e-9, 1e12, -1e12, 1e-300, float("nan")]
        )
    return raw


def rescaled(raw, factors):
    """Each key of `factors` multiplies all numbers under that name."""

    def scale(value, factor):
        if isinstance(value, dict):
            return {key: scale(each, factors.get(key, 1)) for key, each in value.items()}
        if isinstance(value, list):
            return [scale(each, factor) for each in value]
        return value * factor if isinstance(value, int | float) and factor != 1 else value

    return scale(raw, 1)


def _plain(value):
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items() if each is not None or key == "periods"}
    if isinstance(value, list | np.ndarray):
        return [_plain(each) for each in value]
    return value.item() if isinstance(value, np.generic) else value


def _numbers(holder):
    for key in holder if isinstance(holder, dict) else range(len(holder))[:3]:
        if isinstance(holder[key], dict | list):
            yield from _numbers(holder[key])
        elif isinstance(holder[key], int | float) and not isinstance(holder[key], bool):
            yield holder, key
