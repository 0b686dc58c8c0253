"""The stock solver beside its peers, and beside itself on larger inputs. All in one run, as ratios."""

from importlib.util import find_spec

from .timing import Solver, measure, report

WEEKS, MEAN, SD, PURCHASE, HOLDING, SHORTAGE, ORDER = 52, 100, 20, 2, 1, 20, 50
POISSON_MEANS = (10, 25, 50, 100, 200)


def ours(periods: int = WEEKS, unit: float = 1) -> Solver:
    from engine import StockInputs, solve_stock

    raw = {
        "periods": periods,
        "demand": {"kind": "normal", "mean": MEAN * unit, "sd": SD * unit},
        "purchase_cost": PURCHASE,
        "holding_cost": HOLDING,
        "shortage_cost": SHORTAGE,
        "order_cost": ORDER * unit,
        "end_stock_cost": HOLDING,
        "end_backlog_cost": SHORTAGE,
    }
    return lambda: solve_stock(StockInputs.parse(raw)).expected_cost


def stockpyl() -> Solver:
    from stockpyl.finite_horizon import finite_horizon_dp

    costs = HOLDING, SHORTAGE, HOLDING, SHORTAGE, PURCHASE, ORDER
    return lambda: float(finite_horizon_dp(WEEKS, *costs, demand_mean=MEAN, demand_sd=SD)[2])


def quantecon() -> Solver:
    """Whole levels from −200 to 300, every order from each, and sparse moves. Building is included."""
    import numpy as np
    from quantecon.markov import DiscreteDP, backward_induction
    from scipy import sparse, special

    def solve() -> float:
        levels, demand = np.arange(-200, 301), np.arange(2 * MEAN + 1)
        chances = np.diff(special.ndtr((demand + 0.5 - MEAN) / SD), prepend=0)
        chances /= chances.sum()
        closing = levels[:, None] - demand
        charge = HOLDING * np.maximum(closing, 0) + SHORTAGE * np.maximum(-closing, 0)
        rows = np.repeat(np.arange(len(levels)), len(demand))
        columns = np.maximum(closing - levels[0], 0).ravel()
        moves = sparse.csr_matrix((np.tile(chances, len(levels)), (rows, columns)), shape=(len(levels),) * 2)
        state, action = np.triu_indices(len(levels))
        cost = ORDER * (action > state) + PURCHASE * (action - state) + (charge @ chances)[action]
        problem = DiscreteDP(-cost, moves[action], 1, state, action)
        return -float(backward_induction(problem, WEEKS, -charge[:, 0].astype(float))[0][0, -levels[0]])

    return solve


def infinite(peer: bool) -> Solver:
    """Exact (s, S) for Poisson demand, summed over the means."""
    if peer:
        from stockpyl.ss import s_s_discrete_exact

        return lambda: sum(s_s_discrete_exact(HOLDING, 9, 64, True, mean)[2] for mean in POISSON_MEANS)
    from engine import StockInputs, solve_stock

    raw = {"periods": None, "holding_cost": HOLDING, "shortage_cost": 9, "order_cost": 64}
    inputs = [raw | {"demand": {"kind": "poisson", "mean": mean}} for mean in POISSON_MEANS]
    return lambda: sum(solve_stock(StockInputs.parse(each)).expected_cost for each in inputs)


def simulated(peer: bool) -> Solver:
    """The rule (6, 40) under Poisson demand of mean 10. Returns how many periods it simulated."""
    if peer:
        from stockpyl.sim import simulation
        from stockpyl.supply_chain_network import single_stage_system

        def solve() -> float:
            network = single_stage_system(
                holding_cost=1, stockout_cost=9, demand_type="P", mean=10, policy_type="sS", reorder_point=6,
                order_up_to_level=40, shipment_lead_time=1,
            )  # fmt: skip
            simulation(network, 2_000, rand_seed=1, progress_bar=False)
            return 2_000

        return solve
    from engine import StockInputs
    from engine.models.stock.rules import reorder_rule
    from engine.models.stock.simulation import simulate

    inputs = StockInputs.parse(
        {"periods": 500, "demand": {"kind": "poisson", "mean": 10}, "holding_cost": 1, "shortage_cost": 9}
    )
    return lambda: 500 * 2_000 * bool(simulate(inputs, (reorder_rule(6, 40),), 2_000))


def main() -> None:
    base = measure(ours, 21)
    report("Stockwright, a year of weeks", base, base)
    for peer, repeats in ((stockpyl, 1), (quantecon, 3)):
        if find_spec(peer.__name__):
            report(peer.__name__, measure(peer, repeats), base)
        else:
            print(f"{peer.__name__} is not installed")
    report("Stockwright, a mean of 4,000,000", measure(ours, 21, WEEKS, 40_000), base)
    base, runs = measure(infinite, 101, False), measure(simulated, 5, False)
    report("Stockwright, infinite-horizon (s, S), five means", base, base)
    if find_spec("stockpyl"):
        report("  stockpyl", measure(infinite, 3, True), base)
    report("Stockwright, a million simulated periods", runs, runs)
    if find_spec("stockpyl"):
        peer_runs = measure(simulated, 3, True)
        report(
            "  stockpyl, scaled to as many",
            peer_runs._replace(seconds=peer_runs.seconds * runs.cost / peer_runs.cost),
            runs,
        )
