"""The capped rule, shelf life and lead times: against brute force, the simulator and published optima."""

import numpy as np
import pytest
from support import draws, spoiling
from support.stock import BASE, distribution, solve

from engine import StockInputs, solve_stock
from engine.core.progress import silent
from engine.models.stock import solver
from engine.models.stock.lead_time import draw_lead_times, lead_time
from engine.models.stock.optimum import optimise
from engine.models.stock.problem import Problem
from engine.models.stock.search import tune
from engine.models.stock.simulation import simulate

SEEDS, MIXES = 12, 24
LOST = {"unmet_demand": "lost", "demand": distribution("poisson", 5)}
FRESH = LOST | {"holding_cost": 0.1, "shortage_cost": 5, "purchase_cost": 2, "waste_cost": 1}


@pytest.mark.parametrize("seed", range(SEEDS))
def test_shelf_life_matches_brute_force(seed):
    def draw(random):
        raw = draws.stock_inputs(random, draws.discrete_demand) | draws.limits(random) | draws.shelf_life(random)
        lead = random.randint(0, 3 - raw["shelf_life"])
        return raw | {"periods": random.choice([1, 3, 4]), "lead_time": lead, "max_order": random.choice([6, 9])}

    raw, inputs = draws.valid(seed, draw)
    result, (cost, order) = solve_stock(inputs), spoiling.solve(raw)
    assert result.expected_cost == pytest.approx(cost, rel=1e-5, abs=1e-5) and not result.approximate
    assert result.first_order == order


def any_mix(random):
    whole = random.random() < 0.6
    raw = draws.stock_inputs(random, draws.discrete_demand if whole else draws.continuous_demand)
    raw |= draws.limits(random, 1 if whole else 9.5) if random.random() < 0.7 else {}
    raw |= {"lead_time": random.choice([0, 1, 2, 4, 0.3, 2.5]), "lead_time_sd": random.choice([0, 0, 0.2, 1])}
    raw |= draws.shelf_life(random, 6) if random.random() < 0.4 else {}
    return raw | {"shortage_cost": random.choice([9, 30]), "discount": random.choice([1, 1, 0.95])}


@pytest.mark.parametrize("seed", range(MIXES))
def test_every_mix_of_inputs_matches_the_simulator(seed):
    _, inputs = draws.valid(seed, any_mix)
    result = solve_stock(inputs).leading
    seen, own = simulate(inputs, result.ordering, runs=1500, seed=seed), result.measures
    # A fraction of a period is matched by its moments, and an uncertain arrival is priced as that of the mean.
    rough = 1e-3 if inputs.lead.plain else 0.03
    assert seen.expected_cost == pytest.approx(
        own.expected_cost, rel=rough, abs=2 * (seen.cost_margin + (own.cost_margin or 0)) + rough * own.expected_cost
    )
    assert seen.fill_rate == pytest.approx(own.fill_rate, abs=2 * seen.fill_rate_margin + max(rough, 0.004))
    assert seen.waste_share == pytest.approx(own.waste_share, abs=0.01)


@pytest.mark.parametrize(
    ("shortage_cost", "lead", "optimum"), [(4, 1, 4.04), (4, 4, 4.73), (9, 3, 6.53), (39, 2, 9.11)]
)
def test_the_capped_rule_is_near_zipkins_optimum(shortage_cost, lead, optimum):
    answer = solve(**LOST, shortage_cost=shortage_cost, lead_time=lead).as_json()
    capped = answer["capped_rule"]
    assert 0.995 * optimum < capped["expected_cost"] < 1.02 * optimum
    assert capped["expected_cost"] <= answer["expected_cost"] and answer["first_order"] == capped["order_cap"][0]


def test_two_days_of_shelf_life_give_the_profit_of_hendrix_and_others():
    costs = {"holding_cost": 1e-6, "shortage_cost": 1, "purchase_cost": 0.5}
    assert 5 - solve(**LOST, **costs, lead_time=1, shelf_life=2).expected_cost == pytest.approx(2.215, abs=5e-4)


@pytest.mark.parametrize(
    "changes",
    [
        {"shelf_life": 3, "lead_time": 1, "sell": "newest_first"},
        {"shelf_life": 2, "lead_time": 2},
        {"shelf_life": 3, "lead_time": 1, "pack_size": 3, "order_cost": 4},
    ],
)
def test_the_tuned_rule_is_near_the_optimum_of_goods_that_spoil(changes):
    exact = solve(**FRESH | changes)
    tuned = tune(Problem(exact.inputs), None, silent)[1]
    assert 0.995 < tuned.measures.expected_cost / exact.expected_cost < 1.02 and not exact.approximate


def test_bread_is_the_newsvendor_whatever_its_lead_time():
    bread = FRESH | {"demand": distribution("gamma", 200, 40), "shelf_life": 1}
    once = solve(**FRESH | {"demand": bread["demand"], "periods": 1, "end_stock_cost": 1})
    for result in (solve(**bread), solve(**bread, lead_time=2, initial_stock=150)):
        assert (result.expected_cost, result.first_order) == pytest.approx((once.expected_cost, once.first_order))
        assert result.measures.cost_split.waste == pytest.approx(once.measures.cost_split.ending)


def test_a_shelf_life_that_never_binds_changes_nothing():
    assert solve(**LOST, order_cost=5, shelf_life=200).expected_cost == solve(**LOST, order_cost=5).expected_cost


@pytest.mark.parametrize(
    "changes", [{"lead_time": 3, "pack_size": 6}, {"shelf_life": 3}, {"shelf_life": 9, "lead_time": 2}]
)
def test_a_target_is_reached_and_not_by_much(changes):
    result = solve(**LOST | changes | {"demand": distribution("poisson", 8), "shortage_cost": None, "fill_rate": 0.95})
    assert 0.95 <= result.fill_rate < 0.975 and result.leading.fill_rate >= 0.95


def test_the_shortage_cost_of_a_target_is_the_least_to_one_percent():
    demand = [distribution("negative_binomial", mean, mean / 2) for mean in (140, 360, 160)]
    result = solve(demand=demand, holding_cost=0.01, order_cost=50, lead_time=30, shortage_cost=None, fill_rate=0.98)
    cheaper = optimise(Problem(result.inputs).with_shortage_cost(result.shortage_cost / 1.01), silent)
    assert cheaper.measures.fill_rate < 0.98 <= result.fill_rate


def test_a_short_lead_time_adds_its_share_of_the_demand():
    level = solve(demand=distribution("poisson", 100), lead_time=0.1).order_up_to
    assert level == solve(demand=distribution("poisson", 110)).order_up_to


@pytest.mark.parametrize(("mean", "sd"), [(4, 1.5), (2.5, 0.6), (1, 0.2), (0.5, 2)])
def test_lead_times_have_their_mean_and_sd_and_never_overtake(mean, sd):
    drawn = draw_lead_times(lead_time(mean, sd), np.random.default_rng(0), 50, 20_000)
    assert (drawn.mean(), drawn.std()) == pytest.approx((mean, sd), rel=0.03)
    assert np.diff(drawn + np.arange(50)[:, None], axis=0).min() >= 0


def test_an_uncertain_lead_time_adds_the_textbook_variance():
    result = solve(demand=distribution("normal", 100, 20), lead_time=16, lead_time_sd=1)
    assert result.order_up_to[0] == pytest.approx(1700 + 1.2816 * (17 * 400 + 100**2) ** 0.5, rel=0.003)


@pytest.mark.parametrize(
    "changes", [{"pack_size": 6}, LOST | {"shelf_life": 2, "shortage_cost": None, "fill_rate": 0.9}]
)
def test_a_slow_solve_is_drafted_coarsely_and_refined_to_the_same_answer(changes, monkeypatch):
    monkeypatch.setattr(solver, "_MOMENT", -1)
    inputs = StockInputs.parse(BASE | changes)
    stages = [solver.draft_stock(inputs, silent)]
    while stages[-1].provisional:
        stages.append(solver.refine_stock(stages[-1], silent))
    assert [each.stage for each in stages] == ["coarse", "solved", "final"]
    assert stages[-1].as_json() == solve_stock(inputs).as_json()
