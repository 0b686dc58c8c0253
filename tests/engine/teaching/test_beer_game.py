"""The beer game's bookkeeping, and what it is meant to show."""

import numpy as np
import pytest

from engine.core.units import Units
from engine.models.bullwhip.inputs import BullwhipInputs
from engine.models.bullwhip.solver import solve_bullwhip
from engine.teaching.beer_game import TURNS, BeerGame


def game(stage=0, seed=1, **changes):
    inputs = BullwhipInputs.parse({"mean": 20, "sd": 3, "lead_times": [2, 1, 3, 2], "window": 5} | changes)
    return BeerGame(inputs, Units(), seed, stage)


@pytest.mark.parametrize("stage", range(4))
def test_what_is_on_order_is_on_the_road_or_owed_by_the_supplier(stage):
    course = game(stage).played(np.random.default_rng(stage).integers(0, 45, TURNS).tolist())
    assert (course.asked[:, 1:] == course.ordered[:, :-1]).all() and (course.arrived >= 0).all()
    for at, time in enumerate([2, 1, 3, 2]):
        for turn in range(TURNS - time):
            owed = max(-course.stock[turn, at + 1], 0) if at < 3 else 0
            coming = course.arrived[turn + 1 : turn + 1 + time, at].sum()
            assert course.on_order[turn, at] + course.ordered[turn, at] == coming + owed


def test_known_demand_costs_nothing_until_the_player_orders_too_much():
    steady = game(3, sd=0)
    assert steady.judge([20] * TURNS)[:3] == (0, 0, 0)
    assert steady.judge([30] + [20] * (TURNS - 1)).own == 0.5 * 10 * (TURNS - 2)


def test_partners_swing_as_the_bullwhip_model_says():
    """The player is the last stage, and passes orders on. Demand is large, so that no order is cut off at 0."""
    orders = np.array([game(3, seed, mean=5_000, sd=100).played([]).ordered[16:, 2] for seed in range(300)])
    ratio = solve_bullwhip(game(mean=5_000, sd=100)._inputs).ratios[2]
    assert orders.var() / 100**2 == pytest.approx(ratio, rel=0.1)


def test_a_base_stock_everywhere_beats_forecasting_partners():
    verdicts = [game(1, seed).judge([20] * TURNS) for seed in range(20)]
    assert np.mean([each.all_steady for each in verdicts]) < 0.9 * np.mean([each.optimal for each in verdicts])
