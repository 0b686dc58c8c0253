"""The solver against a brute-force recursion and against the simulator."""

import pytest
from support import draws, reference
from support.stock import distribution, solve

from engine import solve_stock
from engine.core.progress import silent
from engine.models.stock.rules import level_after_order
from engine.models.stock.simulation import simulate
from engine.models.stock.study import shortcuts


def valid_inputs(seed, kind):
    return draws.valid(seed, lambda random: draws.stock_inputs(random, kind))


@pytest.mark.parametrize("seed", range(40))
def test_whole_stock_matches_brute_force(seed):
    raw, inputs = valid_inputs(seed, draws.discrete_demand)
    result = solve_stock(inputs)
    cost, rules = reference.solve(raw)
    assert result.expected_cost == pytest.approx(cost, rel=2e-6, abs=1e-5)
    if raw["periods"] and raw["pattern"]["kind"] in ("start", "end"):  # elsewhere the midpoint rule may tip a near tie
        for rule, wanted in zip(result.policy, rules, strict=True):
            assert [level_after_order(rule, stock) for stock in range(60)] == [wanted[stock] for stock in range(60)]


@pytest.mark.parametrize("seed", range(24))
def test_measures_match_the_simulator(seed):
    _, inputs = valid_inputs(seed, draws.continuous_demand if seed % 3 else draws.discrete_demand)
    result = solve_stock(inputs)
    if inputs.periods is None and not any(result.policy):
        assert "never pays" in result.notes[-1]
        return
    seen = simulate(inputs, result.policy, runs=3000, seed=seed)
    assert seen.expected_cost == pytest.approx(result.expected_cost, abs=2.2 * seen.cost_margin, rel=2e-3)
    assert seen.fill_rate == pytest.approx(result.fill_rate, abs=2.2 * seen.fill_rate_margin + 2e-3)
    assert seen.stockout_probability == pytest.approx(result.measures.stockout_probability, abs=0.04)


def test_the_simulator_repeats_with_its_seed():
    result = solve(order_cost=20)
    first, again, other = (simulate(result.inputs, result.policy, 50, seed) for seed in (1, 1, 2))
    assert first == again != other


def test_shortcuts_cost_more_under_the_same_model():
    inputs = solve(demand=distribution("gamma", 40, 25), pattern={"kind": "power", "exponent": 2}, order_cost=15).inputs
    result = solve_stock(inputs)
    found = shortcuts(result, silent)
    assert found.keys() == {"textbook", "safety_stock"}
    for policy, measures in found.values():
        seen = simulate(inputs, policy)
        assert measures.expected_cost > 1.05 * result.expected_cost
        assert measures.expected_cost == pytest.approx(seen.expected_cost, abs=2 * seen.cost_margin)


def test_progress_can_stop_a_solve():
    def stop(share):
        if share > 0.2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve_stock(solve().inputs.replaced(periods=500), stop)
