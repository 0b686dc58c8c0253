"""The orders that a supplier and a store allow."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.inputs import in_turn
from ...core.language import tr
from ...core.text import number

if TYPE_CHECKING:
    from .inputs import StockInputs

_SLACK = 1e-9  # sums of decimals miss a whole number of packs by this


class Limits(NamedTuple):
    """The limits on an order. `least` and `most` are whole numbers of packs."""

    pack: float = 0.0
    """0 where any amount can be bought."""
    least: float = 0.0
    most: tuple[float, ...] = (math.inf,)
    """By period, repeated. It is 0 in a period without orders."""
    ceiling: float = math.inf
    """The highest inventory position that an order may bring about."""

    @classmethod
    def of(
        cls, pack: float = 0, least: float = 0, most: float | None = None, ceiling: float | None = None,
        days: tuple[bool, ...] = (True,),
    ) -> "Limits":  # fmt: skip
        """Return the limits with both order sizes moved inwards to whole packs."""
        most = math.inf if most is None else most
        if pack:
            least = pack * math.ceil(least / pack - _SLACK)
            most = pack * math.floor(most / pack + _SLACK) if most < math.inf else most
        return cls(pack, least, tuple(most if day else 0.0 for day in days), math.inf if ceiling is None else ceiling)

    @property
    def smallest(self) -> float:
        return max(self.least, self.pack)

    @property
    def capped(self) -> bool:
        return max(self.most) < math.inf

    def order(self, period: int, wanted: ArrayLike, position: ArrayLike) -> Floats:
        """Return the smallest allowed order of at least `wanted` or, if there is none, the largest allowed."""
        wanted = np.asarray(wanted, dtype=float)
        size = np.maximum(wanted, self.least)
        room = np.minimum(in_turn(self.most, period), self.ceiling - np.asarray(position))
        if self.pack:
            size, room = self.pack * np.ceil(size / self.pack - _SLACK), self.pack * np.floor(room / self.pack + _SLACK)
        size = np.minimum(size, room)
        return np.where((wanted > 0) & (size >= self.least * (1 - _SLACK)), size, 0.0)


NO_LIMITS = Limits()


def check_limits(inputs: "StockInputs") -> None:
    """Refuse, on its field, a limit that allows no order or that can never keep up with demand."""
    limits = inputs.limits
    if inputs.whole and inputs.pack_size and not inputs.pack_size.is_integer():
        raise InputError("pack_size", tr("Demand comes in whole units, so enter a whole number."))
    if not any(inputs.can_order):
        raise InputError("can_order", tr("No period allows an order. Allow at least one."))
    for field, limit in (("max_order", max(limits.most)), ("max_stock", limits.ceiling)):
        if limit < limits.smallest * (1 - _SLACK):
            raise InputError(
                field,
                tr("No order fits: the smallest is {smallest}. Enter at least that.", smallest=number(limits.smallest)),
            )
    if inputs.periods is None and not inputs.lost and limits.capped:
        demands = [each.distribution() for each in inputs.demand]
        demand, supply = np.mean([each.mean for each in demands]), np.mean(limits.most)
        # A supply that only equals a random demand lets the backlog wander without bound.
        if supply < demand * (1 + (_SLACK if any(each.sd for each in demands) else -_SLACK)):
            raise InputError(
                "max_order",
                tr(
                    "Orders can never keep up: they bring at most {supply} a period, and demand averages {demand}. "
                    "Allow larger or more frequent orders.",
                    supply=number(float(supply)),
                    demand=number(float(demand)),
                ),
            )
