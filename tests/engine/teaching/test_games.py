"""The derivations and the games, against the solvers' own figures."""

import numpy as np
import pytest

from engine import InputError, StockInputs, TankControlInputs, solve_stock, solve_tank_control
from engine.core.progress import silent
from engine.core.units import Units
from engine.core.view import Context
from engine.models.stock.derivation import derivation
from engine.models.stock.wording import rule_in_words
from engine.models.tank.control.derivation import control_derivation
from engine.models.tank.limits.view import limits_view
from engine.project.examples import examples_of
from engine.teaching.stock_game import StockGame
from engine.teaching.tank_game import TankGame

UNITS = Units("day")
STOCK = {
    "periods": 5, "demand": [{"kind": "gamma", "mean": 30, "sd": 9}, {"kind": "normal", "mean": 50, "sd": 8}],
    "pattern": {"kind": "even"}, "holding_cost": 1, "shortage_cost": 9, "order_cost": 25, "purchase_cost": [2, 3],
    "discount": 0.9, "initial_stock": 20, "end_stock_cost": -1, "end_backlog_cost": 4,
}  # fmt: skip
STOCKS = [STOCK, STOCK | {"unmet_demand": "lost"}, STOCK | {"lead_time": 1, "initial_stock": 60}]
TANK = {
    "lower": 0, "upper": 80, "initial_level": 30, "steps": 6, "demand": {"kind": "normal", "mean": 80, "sd": 14},
    "supply": {"min": 40, "max": 120, "step": 5, "nominal": 80}, "adjustment_cost": 1,
}  # fmt: skip
TANKS = [
    TANK | {"review_every": 2},
    TANK | {"criterion": {"kind": "cost", "breach_cost": 50, "spill_cost": 2}},
    TANK | {"criterion": {"kind": "weighted", "weight": 0.3}},
    TANK | {"criterion": {"kind": "budget", "adjustments": 2}},
]


def value_at_the_start(steps, level):
    curve = steps.sheet(steps.length - 1).charts[-2 if len(steps.sheet(0).charts) > 1 else 0].marks[0]
    return np.interp(level, curve.x, curve.y)


@pytest.mark.parametrize("raw", STOCKS)
def test_the_stock_derivation_ends_at_the_expected_cost(raw):
    result = solve_stock(StockInputs.parse(raw))
    assert value_at_the_start(derivation(result, UNITS, silent), raw["initial_stock"]) == pytest.approx(
        result.expected_cost, rel=5e-4
    )


@pytest.mark.parametrize("raw", TANKS)
def test_the_tank_derivation_ends_at_what_was_minimised(raw):
    result = solve_tank_control(TankControlInputs.parse(raw))
    steps = control_derivation(result, UNITS, silent)
    assert value_at_the_start(steps, 30) == pytest.approx(result.optimum.value, rel=0.02)
    *options, best = steps.sheet(steps.length - 1).charts[0].marks
    assert min(np.min(each.y) for each in options) == pytest.approx(best.y[0], rel=1e-6)


def test_the_derivation_of_limits_ends_at_their_chance():
    result = examples_of("tank_limits")[1].solve()
    assert value_at_the_start(
        limits_view(result, Context(UNITS), silent).pages[1].content(silent), 400
    ) == pytest.approx(0.05, rel=0.02)


@pytest.mark.parametrize("scenario", examples_of("stock"), ids=lambda each: each.name)
def test_every_stage_of_an_example_can_be_drawn(scenario):
    result = scenario.solve()
    steps = derivation(result, UNITS, silent)
    assert all(len(steps.sheet(done).charts) == 3 for done in range(steps.length))
    wanted = "leaves it out" if result.inputs.shelf_life else rule_in_words(result, result.policy[0])
    assert wanted in steps.sheet(steps.length - 1).text


def game_of(raw, seed):
    return (
        TankGame(TankControlInputs.parse(raw), UNITS, seed)
        if "supply" in raw
        else StockGame(StockInputs.parse(raw), UNITS, seed)
    )


@pytest.mark.parametrize("raw", STOCKS + TANKS)
def test_the_optimum_scores_what_the_solver_promised(raw):
    game = game_of(raw, 1)
    totals = game.trace([], game.draw(np.random.default_rng(5), 40_000)).totals
    promised = game.result.optimum.value if "supply" in raw else game.result.expected_cost
    assert totals.mean() == pytest.approx(promised, abs=4 * totals.std() / 200)


@pytest.mark.parametrize("raw", STOCKS + TANKS)
def test_playing_the_optimum_leaves_no_price_and_no_luck(raw):
    game, choices = game_of(raw, 2), []
    while not game.is_over(choices):
        assert game.prompt(choices)
        choices.append(game.checked(choices, game.played(choices).choice[len(choices), 0]))
    verdict = game.judge(choices)
    assert (verdict.own - verdict.optimal, verdict.price, verdict.luck) == pytest.approx((0, 0, 0), abs=1e-9)


def test_the_price_of_one_order_is_its_exact_extra_cost():
    raw = {"periods": 1, "demand": {"kind": "poisson", "mean": 20}, "holding_cost": 1, "shortage_cost": 6}
    result = solve_stock(StockInputs.parse(raw | {"own_rule": {"reorder_point": 0, "order_up_to": 15}}))
    verdict = game_of(raw, 3).judge([15])
    assert verdict.price == pytest.approx(result.own_rule.expected_cost - result.expected_cost, abs=2 * verdict.margin)


def test_luck_averages_out():
    lucks = [game_of(STOCK | {"periods": 3}, seed).judge([30, 30, 30]).luck for seed in range(60)]
    assert abs(np.mean(lucks)) < 3 * np.std(lucks) / np.sqrt(60) < 40


def test_the_first_board_shows_the_mean_demand_of_each_period():
    marks = game_of(STOCK | {"periods": 2, "lead_time": 1, "initial_stock": 0}, 1).chart([]).marks
    (mean,) = (mark for mark in marks if mark.name == "Mean demand")
    assert list(mean.x) == [0, 1, 1, 2, 2, 3]
    assert list(mean.y) == pytest.approx([30, 30, 50, 50, 30, 30])


def test_the_board_shows_nothing_of_the_future():
    game = game_of(STOCK, 1)
    assert [max(game.chart(choices).marks[-2].x) for choices in ([], [5], [5, 5])] == [0, 1, 2]
    assert len(game.table([5]).rows) == 1


@pytest.mark.parametrize(
    ("raw", "choices", "choice", "cause"),
    [
        (STOCK, [], -1, "0 or more"),
        (TANK, [], 82, "steps of 5"),
        (TANK, [], 125, "to 120"),
        (TANKS[3], [85, 75], 90, "No adjustment"),
    ],
)
def test_a_choice_outside_the_rules_is_refused(raw, choices, choice, cause):
    with pytest.raises(InputError, match=cause):
        game_of(raw, 1).checked(choices, choice)
