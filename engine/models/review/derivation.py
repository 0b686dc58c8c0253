"""The worked solution of continuous review."""

import numpy as np

from ...core.document import Cell, Money, Share, Table
from ...core.language import tr
from ...core.units import Units
from ...core.view import Sheet
from ...core.worked import Line, formulas, put
from .solver import ReviewResult, cheapest_positions, position_cost

_ROWS = 200


def derivation(result: ReviewResult, units: Units) -> Sheet:
    inputs = result.inputs
    tables = [formulas([*_demand(result), *_decisions(result), *_outcome(result, units)])]
    text = tr("D is the demand in a lead time, and n(y) = E(D − y)⁺ is its loss function.")
    if inputs.shortage_cost:
        text += " " + tr("G(y) = h·(y − μ) + (h + p)·n(y) is the cost per period of the inventory position y.")
        if inputs.whole and not inputs.order_quantity:
            tables.append(_positions(result))
    return Sheet(tables=tables, text=text)


def _demand(result: ReviewResult) -> list[Line]:
    inputs, total = result.inputs, result.total
    mean, sd, time = inputs.demand.mean, inputs.demand.sd, inputs.lead_time
    if inputs.whole:
        spread = "σ = √μ", put("√{}", total.mean)
    elif inputs.lead_time_sd:
        spread = "σ = √(L·sd² + (λ·sd(L))²)", put("√({} × {}² + ({} × {})²)", time, sd, mean, inputs.lead_time_sd)
    else:
        spread = "σ = sd·√L", put("{} × √{}", sd, time)
    return [
        (tr("Mean of D"), "μ = λ·L", put("{} × {}", mean, time), total.mean),
        (tr("Sd of D"), *spread, total.sd),
        ("EOQ", "√(2·K·λ / h)", put("√(2 × {} × {} / {})", inputs.order_cost, mean, inputs.holding_cost), inputs.eoq),
    ]


def _decisions(result: ReviewResult) -> list[Line]:
    inputs, total, (point, quantity) = result.inputs, result.total, result.policy[:2]
    title = tr("Reorder point")
    if target := inputs.cycle_service:
        if inputs.whole or not total.sd:
            return [(title, "P(D ≤ r) ≥ α", put("{} ≥ {}", total.at_most(point), target), point)]
        z = result.safety_stock / total.sd
        return [
            (tr("Safety factor"), "z = Φ⁻¹(α)", put("Φ⁻¹({})", target), z),
            (title, "r = μ + z·σ", put("{} + {} × {}", total.mean, z, total.sd), point),
        ]
    if target := inputs.fill_rate:
        numbers = put("n(r) − n(r + {}) ≤ {}", quantity, (1 - target) * quantity)
        return [(title, "n(r) − n(r + Q) ≤ (1 − β)·Q", numbers, point)]
    if inputs.order_quantity:
        first = point + inputs.whole
        numbers = put("{} ≤ {}", *position_cost(inputs, total, np.array([first, first + quantity])))
        return [(title, "G(r + 1) ≤ G(r + Q + 1)" if inputs.whole else "G(r) ≤ G(r + Q)", numbers, point)]
    if inputs.whole:
        return [(title, "r = min y − 1", put("{} − 1", point + 1), point)]
    low, high = position_cost(inputs, total, np.array([point, point + quantity]))
    return [
        (title, "G(r) = C", put("G({}) = {}", point, low), point),
        (tr("Order quantity"), "G(r + Q) = C", put("G({}) = {}", point + quantity, high), quantity),
    ]


def _outcome(result: ReviewResult, units: Units) -> list[Line]:
    inputs, total, policy = result.inputs, result.total, result.policy
    point, quantity, stock = policy[:3]
    first, second = total.owed(np.array([point, point + quantity])).tolist()
    middle, symbol = ((quantity + 1) / 2, "(Q + 1)/2") if inputs.whole else (quantity / 2, "Q/2")
    costs = inputs.order_cost, inputs.demand.mean, quantity, inputs.holding_cost, stock.on_hand
    owed = put(" + {} × {}", inputs.shortage_cost, stock.backorders) if inputs.shortage_cost else ""
    return [
        (tr("Safety stock"), "r − μ", put("{} − {}", point, total.mean), result.safety_stock),
        (tr("Fill rate"), "1 − (n(r) − n(r + Q)) / Q", put("1 − ({} − {}) / {}", first, second, quantity),
         Share(stock.fill_rate)),
        (tr("Mean backorders"), "B = E n(y),  r < y ≤ r + Q", "", stock.backorders),
        (tr("Mean stock"), f"I = r − μ + {symbol} + B",
         put("{} + {} + {}", result.safety_stock, middle, stock.backorders), stock.on_hand),
        (tr("Cost"), "C = K·λ/Q + h·I" + " + p·B" * bool(owed), put("{} × {} / {} + {} × {}", *costs) + owed,
         Money(policy.cost, units.money)),
    ]  # fmt: skip


def _positions(result: ReviewResult) -> Table:
    positions, averages = cheapest_positions(result.inputs, result.total)
    costs, best = position_cost(result.inputs, result.total, positions), round(result.policy.quantity)
    rows: list[list[Cell]] = [
        [str(at + 1), float(positions[at]), float(costs[at]), float(averages[at]), tr("taken") * (at + 1 == best)]
        for at in range(max(best - _ROWS, 0), min(best + 2, len(positions)))
    ]
    title = tr("Add the cheapest position each time, until the cost rises")
    return Table(title, ["Q", tr("Position y"), "G(y)", "C = (K·λ + ΣG) / Q", ""], rows)
