from engine import StockInputs, solve_stock

BASE = {"periods": None, "demand": {"kind": "poisson", "mean": 10}, "holding_cost": 1, "shortage_cost": 9}


def solve(**changes):
    return solve_stock(StockInputs.parse(BASE | changes))


def distribution(kind, mean, sd=None):
    return {"kind": kind, "mean": mean} | ({} if sd is None else {"sd": sd})


def known(amount):
    return {"kind": "table", "values": [amount], "probabilities": [1]}
