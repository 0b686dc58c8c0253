"""The stock solver beside its peers, and beside itself on larger inputs. All in one run, as ratios.

.venv/bin/pip install stockpyl quantecon      # optional: without them their rows are skipped
.venv/bin/python -m benchmarks.stock
"""

from importlib.util import find_spec

from .timing import Solver, measure, print_machine, report

WEEKS, MEAN, SD, PURCHASE, HOLDING, SHORTAGE, ORDER = 52, 100, 20, 2, 1, 20, 50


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


def main() -> None:
    print_machine()
    base = measure(ours, 21)
    report("Stockwright, a year of weeks", base, base)
    for peer, repeats in ((stockpyl, 1), (quantecon, 3)):
        if find_spec(peer.__name__):
            report(peer.__name__, measure(peer, repeats), base)
        else:
            print(f"{peer.__name__} is not installed")
    for factor in (10, 96):
        report(f"Stockwright, {factor} times the periods", measure(ours, 5, WEEKS * factor), base)
    report("Stockwright, a mean of 4,000,000", measure(ours, 21, WEEKS, 40_000), base)


if __name__ == "__main__":
    main()
