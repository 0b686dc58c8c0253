"""Kodama's Theorems 1 to 3, on seeded random inputs."""

from itertools import pairwise
from random import Random

import numpy as np
import pytest
from scipy import integrate, optimize, stats
from support import draws
from support.stock import solve

from engine import StockInputs
from engine.models.stock.problem import Problem


def power_case(seed):
    random = Random(seed)
    mean, ratio, exponent = random.uniform(20, 90), random.uniform(0.2, 0.9), random.choice([0.5, 1, 2, 3.5])
    raw = {
        "demand": {"kind": "gamma", "mean": mean, "sd": ratio * mean},
        "pattern": {"kind": "power", "exponent": exponent},
    }
    return random, raw, stats.gamma(ratio**-2, scale=mean * ratio**2), exponent


@pytest.mark.parametrize("seed", range(6))
def test_theorem_1_gives_the_level_of_the_last_period(seed):
    random, raw, demand, k = power_case(seed)
    c, p = random.uniform(0, 3), random.uniform(5, 20)

    def slope(z):
        gamma = demand.cdf(z) + integrate.quad(lambda b: (z / b) ** (1 / k) * demand.pdf(b), z, demand.isf(1e-14))[0]
        return c - p + (1 + p) * gamma

    result = solve(periods=3, purchase_cost=c, shortage_cost=p, **raw)
    root = optimize.brentq(slope, 0.5, demand.isf(1e-6), xtol=1e-4)
    assert result.order_up_to[-1] == pytest.approx(root, abs=0.005 * demand.std())
    assert result.reorder_point == result.order_up_to


@pytest.mark.parametrize("seed", range(12))
def test_theorem_2_levels_rise_with_the_horizon_and_the_value_is_convex(seed):
    random = Random(seed)
    raw = {
        "demand": draws.discrete_demand(random), "pattern": draws.pattern(random), "periods": 6,
        "purchase_cost": random.uniform(0, 5), "discount": random.uniform(0.7, 1),
    }  # fmt: skip
    levels = solve(**raw).order_up_to
    assert all(earlier >= later for earlier, later in pairwise(levels))
    values = [solve(**raw, initial_stock=stock).expected_cost for stock in range(-6, 40, 3)]
    assert np.diff(values, 2).min() > -1e-7


@pytest.mark.parametrize("seed", range(6))
def test_theorem_3_against_equations_13_and_14(seed):
    random, raw, demand, k = power_case(seed)
    z, top = demand.mean() * random.uniform(0.2, 1.5), demand.isf(1e-14)

    def area(u):  # G, the integral of g
        return u ** (k + 1) / (k + 1)

    def empty_at(b):
        return (z / b) ** (1 / k)

    def mean_of(function, low, high):
        return integrate.quad(lambda b: function(b) * demand.pdf(b), low, high, limit=200)[0]

    held = mean_of(lambda b: z - b * area(1), 0, z) + mean_of(lambda b: z * empty_at(b) - b * area(empty_at(b)), z, top)
    owed = mean_of(lambda b: b * (area(1) - area(empty_at(b))) - z * (1 - empty_at(b)), z, top)

    inputs = StockInputs.parse({"periods": 1, "holding_cost": 1, "shortage_cost": 1, **raw})
    equivalent = Problem(inputs).equivalents[0]
    loss = equivalent.loss(np.array([z]))[0]
    assert (loss + z - equivalent.mean, loss) == pytest.approx((held, owed), rel=1e-4, abs=1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_periods_that_have_settled_are_as_if_each_were_worked_out(seed):
    """A list of two equal entries is not seen to repeat, so it takes the long way."""
    random = Random(seed)
    demand = {"kind": random.choice(["gamma", "negative_binomial"]), "mean": 40, "sd": random.uniform(8, 30)}
    terms = {"periods": 150, "order_cost": random.choice([0, 20, 90]), "discount": random.choice([1, 0.9])}
    terms |= {"purchase_cost": random.choice([0, 25]), "lead_time": seed % 3, "initial_stock": random.choice([0, 900])}
    short, long = solve(demand=demand, **terms), solve(demand=[demand] * 2, **terms)
    assert short.expected_cost == pytest.approx(long.expected_cost, rel=1e-10)
    np.testing.assert_allclose(*(np.array(each.order_up_to, dtype=float) for each in (short, long)), rtol=1e-8)
    assert short.measures.mean_stock == pytest.approx(long.measures.mean_stock, rel=1e-8, abs=1e-9)
    assert len(short.cost_curves) == len(long.cost_curves)
