"""Tanks to test on, and a simulation by the definition that shares no arithmetic with the solver."""

import numpy as np

from engine import TankControlInputs, solve_tank_control

TANK = {
    "lower": 10,
    "upper": 90,
    "initial_level": 45,
    "steps": 8,
    "demand": {"kind": "normal", "mean": 60, "sd": 14},
    "supply": {"min": 30, "max": 90, "step": 4, "nominal": 62},
}


def solve(**changes):
    raw = {key: value for key, value in (TANK | changes).items() if value is not None}
    return solve_tank_control(TankControlInputs.parse(raw))


def simulate(result, runs=200_000):
    """For each run under the result's policy: whether it had a breach, its adjustments, and its cost."""
    inputs, random, policy = result.inputs, np.random.default_rng(7), result.optimum.policy
    forecast, criterion, nominal = inputs.forecast, inputs.criterion, inputs.pump.nominal
    pump, check = inputs.pump, 0
    level, breached = np.full(runs, float(inputs.initial_level)), np.zeros(runs, dtype=bool)
    adjustments, cost = np.zeros(runs, dtype=int), np.zeros(runs)
    past = means = list(forecast.recent) if forecast else []
    seasons = forecast and forecast.seasons
    shift, scale = random.choice(np.transpose([seasons.shift, seasons.scale]), runs).T if seasons else (0, 1)
    share, departures = forecast and forecast.lasting_share, [0] * (forecast.lasting_steps if forecast else 0)
    for step in range(inputs.steps):
        expected = mean = 0
        if forecast:
            constant = forecast.constant[step % len(forecast.constant)]
            expected, mean = (constant + sum(map(np.multiply, forecast.weights, each)) for each in (past, means))
            demand = forecast.error
            error = (
                demand.sample(random, runs) - demand.distribution().mean
                if demand
                else random.normal(0, forecast.error_sd, runs)
            )
        else:
            error = inputs.demand[step % len(inputs.demand)].sample(random, runs)
        lasting = share * sum(departures) / len(departures) if share else 0
        error = scale * error + lasting
        departures = [error, *departures[:-1]]
        due = (
            (inputs.start_hour + step) % 24 in inputs.check_hours
            if inputs.check_hours
            else step % inputs.review_every == 0
        )
        if due or not step:
            left = getattr(criterion, "adjustments", 10**6) - adjustments
            foreseen = lasting + share * shift if share else expected - mean
            supply = policy.supply(check, level, foreseen, left) if step or share else result.first_supply
            check += 1
            assert np.all((supply >= pump.min - 1e-4) & (supply <= pump.max + 1e-4))
            if nominal is not None:
                adjusted = (supply != nominal) & (~breached | (criterion.kind == "cost"))
                adjustments += adjusted
                cost += adjusted * (inputs.adjustment_cost + inputs.adjustment_unit_cost * np.abs(supply - nominal))
        past, means = [expected + shift + error, *past], [mean, *means]
        level = level + supply - past[0]
        beyond = (level <= inputs.lower + 1e-9) | (level >= inputs.upper - 1e-9)
        breached |= beyond
        if criterion.kind == "cost":
            cost += criterion.breach_cost * beyond + criterion.shortage_cost * np.maximum(inputs.lower - level, 0)
            cost += criterion.spill_cost * np.maximum(level - inputs.upper, 0)
        level = np.clip(level, inputs.lower, inputs.upper)
    return breached, adjustments, cost


def draw_tank(seed):
    rng = np.random.default_rng(seed)

    def demand(mean):
        sd = rng.uniform(6, 15)
        kind = rng.choice(["normal", "normal", "gamma", "lognormal", "uniform", "poisson", "table", "exponential"])
        return {"kind": str(kind)} | {
            "uniform": {"low": mean - 2 * sd, "high": mean + 2 * sd},
            "poisson": {"mean": mean},
            "exponential": {"mean": mean / 3},
            "table": {"values": [round(mean) + by for by in (-25, -3, 8, 30)], "probabilities": [1, 4, 3, 1]},
        }.get(kind, {"mean": mean, "sd": sd})

    raw = {"steps": int(rng.integers(1, 13)), "review_every": int(rng.choice([1, 1, 2, 3, 5]))}
    if rng.random() < 0.6:
        raw["demand"] = [demand(rng.uniform(50, 70)) for _ in range(rng.choice([1, 1, 3]))]
    else:
        weights = rng.uniform(-0.3, 0.9) * rng.dirichlet(np.ones(rng.choice([1, 1, 1, 3])))
        error = {"error_sd": rng.uniform(5, 12)} if rng.random() < 0.7 else {"error": demand(40)}
        constant = list(rng.uniform(55, 65, 2) * (1 - weights.sum()))
        forecast = {"weights": weights, "recent": rng.uniform(50, 70, len(weights)), "constant": constant}
        raw |= {"demand": None, "forecast": forecast | error}
    width, step = int(rng.choice([8, 20, 48])), rng.choice([None, 1, 4])
    raw["supply"] = {"min": 60 - width, "max": 60 + width, "step": step, "nominal": 60}
    raw |= {"adjustment_cost": rng.uniform(0, 3), "adjustment_unit_cost": rng.choice([0, 0.1])}
    criteria = [
        {"kind": "risk"},
        {"kind": "weighted", "weight": rng.uniform(0, 0.3)},
        {"kind": "budget", "adjustments": int(rng.integers(0, 4))},
        {"kind": "cost", "breach_cost": rng.uniform(0, 90), "shortage_cost": rng.uniform(0, 9), "spill_cost": 1},
    ]
    return raw | {"criterion": criteria[seed % 4]}


def draw_hourly_tank(seed):
    """A day or two with uneven checks and, by turns, seasons, errors that last, a posted table and litres a second."""
    rng, scale = np.random.default_rng(seed), 3.6 if seed % 4 == 2 else 1
    forecast = {"constant": list(rng.uniform(55, 65, 3)), "error_sd": rng.uniform(3.5, 4.5)}
    if seed % 3:
        forecast |= {"lasting_share": rng.uniform(0.3, 1), "lasting_steps": int(rng.integers(6, 30))}
    if seed % 2:
        forecast["seasons"] = {"shift": list(rng.uniform(-3, 3, 5)), "scale": list(rng.uniform(0.3, 1.5, 5))}
    return {
        "steps": 24 * int(rng.integers(1, 3)),
        "check_hours": [int(rng.integers(0, 8)), int(rng.integers(10, 22))],
        "posted": seed % 6 > 3,
        "flow_unit": "l/s" if scale > 1 else "hour",
        "supply": {"min": 40 / scale, "max": 80 / scale, "step": rng.choice([None, 0.5])},
        "demand": None,
        "forecast": forecast,
    }


def made_up_use(days, seed=0):
    """Hamaker's mean day, with a level that wanders."""
    rng, level, values = np.random.default_rng(seed), 0, []
    for hour in range(24 * days):
        level = 0.9 * level + rng.normal(0, 30)
        values.append((1765 if 8 <= hour % 24 < 17 else 1330) + level)
    return values
