"""The textbook models beside stockpyl, and the largest chains that should follow the mouse."""

from importlib.util import find_spec
from random import Random
from typing import Any

from .timing import Solver, measure, report

ORDER_COSTS = (1, 5, 25, 100, 1000)  # Zheng's five cases, with a Poisson mean of 50, h = 10 and p = 25
DEMAND = Random(1).choices(range(20, 200), k=500)
STAGES = {"lead_times": [1] * 10, "holding_costs": list(range(1, 11)), "shortage_cost": 60}
SHOPS = [{"demand_rate": 0.5 + at / 25, "lead_time": 1, "holding_cost": 1, "shortage_cost": 19} for at in range(50)]


def ours(model: str, cases: list[dict[str, Any]], key: str = "average_cost") -> Solver:
    from engine.core.progress import silent
    from engine.models import model_named

    declared = model_named(model)
    return lambda: sum(declared.solve(declared.inputs.parse(raw), silent).as_json()[key] for raw in cases)


def peer_review() -> Solver:
    from stockpyl.rq import r_q_poisson_exact

    return lambda: float(sum(r_q_poisson_exact(10, 25, cost, 50, 1)[2] for cost in ORDER_COSTS))


def peer_lots() -> Solver:
    from stockpyl.wagner_whitin import wagner_whitin

    return lambda: float(wagner_whitin(len(DEMAND), 1, 500, DEMAND)[1])


def main() -> None:
    zheng = {"demand": {"kind": "poisson", "mean": 50}, "lead_time": 1, "holding_cost": 10, "shortage_cost": 25}
    review = measure(ours, 20, "continuous_review", [zheng | {"order_cost": cost} for cost in ORDER_COSTS])
    lots = measure(ours, 20, "lot_sizing", [{"demand": DEMAND, "order_cost": 500, "holding_cost": 1}], "total_cost")
    for name, run, peer in (
        ("Zheng's five (r, Q) cases", review, peer_review),
        ("500 periods of lots", lots, peer_lots),
    ):
        report(name, run, run)
        if find_spec("stockpyl"):
            report("  stockpyl", measure(peer, 1), run)
    chains: dict[str, tuple[str, dict[str, Any]]] = {
        "ten stages, Poisson": ("serial", STAGES | {"demand": {"kind": "poisson", "mean": 30}}),
        "ten stages, normal": ("serial", STAGES | {"demand": {"kind": "normal", "mean": 100, "sd": 15}}),
        "fifty shops": ("distribution", {"warehouse": {"lead_time": 4, "holding_cost": 0.4}, "shops": SHOPS}),
    }
    for name, (model, raw) in chains.items():
        report(name, measure(ours, 10, model, [raw]), lots)
