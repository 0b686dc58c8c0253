"""What each limit on orders costs: the same problem, solved again without it."""

import contextlib
from typing import NamedTuple

from ...core.document import Cell, Money, Share, Table
from ...core.errors import InputError
from ...core.language import phrase, tr
from ...core.progress import Progress, part
from ...core.text import money, number, percent
from ...core.units import Units
from .inputs import StockInputs
from .measures import Measures
from .result import StockResult
from .solver import solve_stock
from .wording import cost_basis

_COSTS = {
    "pack_size": phrase("Packs of {value} cost {extra} more than single units."),
    "min_order": phrase("The minimum order of {value} costs {extra} more than none."),
    "max_order": phrase("The maximum order of {value} costs {extra} more than none."),
    "max_stock": phrase("The maximum stock of {value} costs {extra} more than none."),
    "can_order": phrase("The order days cost {extra} more than ordering in every period."),
    "lead_time_sd": phrase("The uncertain lead time costs {extra} more than a certain one."),
}


class LimitCost(NamedTuple):
    field: str
    without: Measures
    """Of the best rule with all the other limits, at the same shortage cost."""


def limits_given(inputs: StockInputs) -> list[str]:
    given = [name for name in _COSTS if getattr(inputs, name) and name != "can_order"]
    return [name for name in _COSTS if name in given or (name == "can_order" and not all(inputs.can_order))]


def limit_costs(result: StockResult, progress: Progress) -> list[LimitCost]:
    found, names = [], limits_given(result.inputs)
    for at, name in enumerate(names):
        with contextlib.suppress(InputError):  # a limit can be all that keeps the rule within reach
            eased = result.inputs.replaced(**{name: StockInputs.model_fields[name].default, "own_rule": None})
            solved = solve_stock(eased, part(progress, at / len(names), (at + 1) / len(names)))
            found.append(LimitCost(name, solved.leading.measures))
    return found


def _extra(result: StockResult, limit: LimitCost) -> float:
    """Return the cost of a limit, or 0 if it is lost in the error of the two figures."""
    extra = result.expected_cost - limit.without.expected_cost
    doubt = (result.measures.cost_margin or 0) + 1e-4 * abs(result.expected_cost)
    return extra if extra > doubt else 0.0


def limit_in_words(result: StockResult, limit: LimitCost, units: Units) -> str:
    if not (extra := _extra(result, limit)):
        return tr("{limit}: this costs next to nothing.", limit=StockInputs.title_of(limit.field))
    amount = tr("{label} {basis}", label=money(extra, units.money), basis=cost_basis(result, units))
    base, value = limit.without.expected_cost, getattr(result.inputs, limit.field)
    text = f"{percent(extra / base)} ({amount})" if base > extra / 1e3 else amount
    return tr(_COSTS[limit.field], value="" if limit.field == "can_order" else number(value), extra=text)


def limit_table(result: StockResult, limits: list[LimitCost], units: Units) -> Table:
    rows: list[list[Cell]] = [
        [
            StockInputs.title_of(limit.field), Money(_extra(result, limit), units.money),
            Money(limit.without.expected_cost, units.money), Share(limit.without.fill_rate),
        ]
        for limit in limits
    ]  # fmt: skip
    header = [tr("Limit"), tr("What it costs"), tr("Cost without it"), tr("Fill rate without it")]
    return Table(
        tr("{label} {basis}", label=tr("The costs of the limits"), basis=cost_basis(result, units)), header, rows
    )
