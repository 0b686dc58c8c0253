"""A slow, plain solver for goods that spoil, over every state and order. It shares nothing with the engine."""

from functools import cache

import numpy as np

from .reference import allowed, mean_backlog, pmf, share, turn


def solve(raw):
    """The cost over a finite horizon, and the first order. The inputs need a `max_order`."""
    get, life, lead, periods = raw.get, raw["shelf_life"], raw["lead_time"], raw["periods"]
    alpha, pattern = raw["discount"], raw["pattern"]
    sold_by = share(pattern, (np.arange(4000) + 0.5) / 4000).mean()

    @cache
    def chances(t):
        return pmf(turn(raw["demand"], t))

    @cache
    def backlog(t):
        return mean_backlog(chances(t), pattern, np.arange(60))

    @cache
    def outcomes(t, shelf):
        """The period's cost, and the chance of each shelf that it can leave."""
        weights, left = chances(t), {}
        held = sum(shelf) - sold_by * (weights @ np.arange(len(weights))) + backlog(t)[sum(shelf)]
        cost = turn(raw["holding_cost"], t) * held
        for demand, weight in enumerate(weights):
            rest = list(shelf)
            for age in range(life) if raw["sell"] == "oldest_first" else reversed(range(life)):
                taken = min(rest[age], demand)
                rest[age], demand = rest[age] - taken, demand - taken
            cost += weight * (turn(raw["shortage_cost"], t) * demand + raw["waste_cost"] * rest[0])
            left[tuple(rest[1:])] = left.get(tuple(rest[1:]), 0) + weight
        return cost * (t >= lead), left

    @cache
    def best(t, stock):
        """`stock` has the batches from the oldest to the one that this period's order makes."""
        ending = get("end_stock_cost", 0) * sum(stock) * (t == periods)
        if t == periods + lead:
            return ending, 0
        options = []
        for order in [0, *(allowed(raw, t, 99) if t < periods else ())]:
            if order and sum(stock) + order > (get("max_stock") or 99):
                break
            after = (*stock[:-1], stock[-1] + order)
            cost, left = outcomes(t, after[:life])
            cost += alpha * sum(weight * best(t + 1, (*rest, *after[life:], 0))[0] for rest, weight in left.items())
            cost += turn(raw["order_cost"], t) * (order > 0) + turn(raw["purchase_cost"], t) * order
            options.append((round(cost + ending, 9), order))
        return min(options)

    return best(0, (*[0] * (life - 1), raw["initial_stock"], *[0] * lead))
