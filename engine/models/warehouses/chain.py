"""The chain's cost, equation (10), and its constraints, (2), (5) and (8), for many intervals at once.

With S_j sold by delivery j, the three stocks are W₁ − R, W₂ + R − S_j and W₃ + S_j − D(t), where R is
all that has left central. A refill before delivery p + 1 makes R = S_p. So the cost of a plan is

    r₂·n + Σ h·W·T − h₃·∫D + (h₃ − h₂)·∫S_j   +   r₁·m + (h₂ − h₁)·∫R,

and only the last two terms depend on the refills.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from ...core.arrays import Flags, Floats, Integers
from .curves import Curve
from .inputs import CENTRAL, REGIONAL, SHOP, WarehouseInputs

TOLERANCE = 1e-9  # by this share a given schedule may pass a limit


class Schedule(NamedTuple):
    deliveries: int
    interval: float
    refill_at: tuple[int, ...]


class Room(NamedTuple):
    """What the capacities allow. Rows are the deliveries 0…N, and each column is one interval."""

    earliest: Integers
    """The least p for which R = S_p lets regional make this delivery."""
    can_refill: Flags
    """Central can make R this row's S."""
    can_end: Flags
    """A plan may have this many deliveries, if its refills hold."""


class Timetable(NamedTuple):
    """The amounts S and the times T of the deliveries 0…N (rows), for some intervals (columns)."""

    interval: Floats
    times: Floats
    sold: Floats
    horizon: Floats

    def held(self, amounts: Floats) -> Floats:
        """Return the area up to each row's T under amounts that change only at deliveries."""
        return self.interval * (np.cumsum(amounts, axis=0) - amounts) + (self.horizon - self.times) * amounts


@dataclass(frozen=True)
class Chain:
    curve: Curve
    capacities: tuple[float, ...]
    holding: tuple[float, ...]
    refill_cost: float
    delivery_cost: float
    fewest: int
    most: int
    refills: int | None
    refill_at: tuple[int, ...] | None
    interval: float | None
    interval_min: float
    horizon_min: float
    step: float | None

    @classmethod
    def of(cls, inputs: WarehouseInputs) -> Self:
        refill_cost, delivery_cost = inputs.transport_costs
        return cls(
            inputs.demand_rate.curve(), inputs.capacities, inputs.holding_costs, refill_cost, delivery_cost,
            inputs.fewest_deliveries, inputs.most_deliveries, inputs.refills, inputs.refill_at,
            inputs.interval, inputs.interval_min, inputs.horizon_min, inputs.interval_step,
        )  # fmt: skip

    def fixed_to(self, schedule: Schedule) -> Self:
        count = schedule.deliveries
        return replace(self, fewest=count, most=count, refills=None, refill_at=schedule.refill_at)

    @property
    def full_holding(self) -> float:
        return float(np.dot(self.holding, self.capacities))

    @property
    def longest_interval(self) -> float:
        """A little past the last at which the first delivery can be made."""
        return float(self.curve.time_of(min(self.capacities[REGIONAL:]) * (1 + TOLERANCE)))

    def most_at(self, interval: Floats) -> Integers:
        """Return the most deliveries that a plan can have at this interval or a longer one."""
        stock = sum(self.capacities[:SHOP]) * (1 + 2 * TOLERANCE)
        deliverable = min(stock, self.curve.total * (1 + 2 * TOLERANCE) - self.capacities[SHOP])
        return np.minimum(self.curve.time_of(deliverable) / interval + 1, self.most).astype(np.int64)

    def timetable(self, interval: Floats, most: Integers) -> Timetable:
        """Return the timetable of these intervals. Rows beyond a column's `most` repeat its last."""
        times = np.minimum(np.arange(most.max() + 1)[:, None], most) * interval
        sold = self.curve.sold(times)
        return Timetable(interval, times, sold, self.curve.time_of(sold + self.capacities[SHOP]))

    def delivery_costs(self, table: Timetable) -> Floats:
        """Return the part of a plan's cost that does not depend on its refills, by its number of deliveries."""
        return np.asarray(
            self.delivery_cost * np.arange(len(table.sold))[:, None]
            + self.full_holding * table.horizon
            - self.holding[SHOP] * self.curve.area(table.horizon)
            + (self.holding[SHOP] - self.holding[REGIONAL]) * table.held(table.sold)
        )

    def room(
        self, first: Timetable, last: Timetable, most: Integers, tolerance: float, doubt: Floats | float = 0
    ) -> Room:
        """All that is allowed at some interval from `first` to `last`.

        Between them, the difference of a row's S and an earlier one's strays from its chord by at most `doubt`.
        """
        central, regional, shop = (capacity * (1 + tolerance) for capacity in self.capacities)
        ends = (first,) if first is last else (first, last)
        count = np.arange(len(first.sold))[:, None]
        starts = [self.curve.time_of(each.sold - doubt - regional) / each.interval for each in ends]
        earliest = np.ceil(np.minimum(np.minimum(starts[0], starts[-1]), count)).astype(np.int64)
        loads = [np.diff(each.sold, axis=0, prepend=0) for each in ends]
        can_deliver = (np.minimum(loads[0], loads[-1]) - doubt <= shop) & ((earliest < count) | (count == 0))
        can_end = np.logical_and.accumulate(can_deliver, axis=0) & (count >= self.fewest) & (count <= most)
        can_end &= first.sold + self.capacities[SHOP] <= self.curve.total * (1 + tolerance)
        can_end &= (last.horizon >= self.horizon_min * (1 - tolerance)) & (first.sold <= central + regional)
        return Room(earliest, first.sold <= central, can_end)

    @property
    def refill_premium(self) -> float:
        """What a unit costs more to hold once it has left central."""
        return self.holding[REGIONAL] - self.holding[CENTRAL]
