"""One schedule, followed through time: its shipments, its stocks, its cost, and where it fails."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from .chain import TOLERANCE, Chain, Schedule
from .inputs import CENTRAL, REGIONAL, SHOP

_SMOOTH = 400  # points that the shop's curve has besides its corners


class Shipment(NamedTuple):
    time: float
    source: int
    """`CENTRAL` for a refill, `REGIONAL` for a delivery."""
    delivery: int
    quantity: float


class ChainCosts(NamedTuple):
    """The parts of a schedule's cost, each for a unit of time."""

    refills: float
    deliveries: float
    central: float
    regional: float
    shop: float


class Shortage(NamedTuple):
    warehouse: int
    time: float
    delivery: int
    """The one at which, or before which, it happens."""
    amount: float


class ChainReplay:
    """A schedule that fails is followed all the same, with stocks below 0."""

    def __init__(self, chain: Chain, schedule: Schedule) -> None:
        self.chain, self.schedule = chain, schedule
        self.times = schedule.interval * np.arange(schedule.deliveries + 1)
        self.sold = chain.curve.sold(self.times)
        self.horizon = float(chain.curve.time_of(self.sold[-1] + chain.capacities[SHOP]))
        refill_at = np.array(schedule.refill_at, dtype=int)
        moved = np.zeros(len(self.sold))
        moved[refill_at] = self.sold[refill_at - 1]
        self._moved = np.maximum.accumulate(moved)
        # By warehouse and delivery: how far below full it gets.
        self._drawn = np.array([self._moved, self.sold - self._moved, np.diff(self.sold, prepend=0)])

    @property
    def needs(self) -> list[float]:
        """The least capacities with which nothing runs dry before the last delivery."""
        return [float(need) for need in self._drawn.max(axis=1)]

    @property
    def binding(self) -> tuple[int, ...]:
        """The warehouses that get quite empty by the last delivery."""
        return tuple(at for at, need in enumerate(self.needs) if need >= self.chain.capacities[at] * (1 - 1e-7))

    @property
    def ends(self) -> bool:
        """Whether demand lasts long enough to empty the shop."""
        return bool(self.sold[-1] + self.chain.capacities[SHOP] <= self.chain.curve.total * (1 + TOLERANCE))

    @property
    def lasts(self) -> bool:
        return self.horizon >= self.chain.horizon_min * (1 - TOLERANCE)

    @property
    def holds(self) -> bool:
        return self.shortage is None and self.ends and self.lasts

    @cached_property
    def shortage(self) -> Shortage | None:
        """The first."""
        capacities = np.array(self.chain.capacities)
        short = self._drawn > capacities[:, None] * (1 + TOLERANCE)
        if not short.any():
            return None
        delivery = int(short.any(axis=0).argmax())
        warehouse = next(each for each in (SHOP, CENTRAL, REGIONAL) if short[each, delivery])
        emptied = self.chain.curve.time_of(self.sold[delivery - 1] + capacities[SHOP])
        time = emptied if warehouse == SHOP else self.times[delivery]
        return Shortage(
            warehouse, float(time), delivery, float(self._drawn[warehouse, delivery] - capacities[warehouse])
        )

    @cached_property
    def cost_split(self) -> ChainCosts:
        chain, (count, _, refill_at) = self.chain, self.schedule
        spans = np.diff(self.times, append=self.horizon)
        moved, delivered = spans @ self._moved, spans @ self.sold
        drawn = np.array([moved, delivered - moved, chain.curve.area(self.horizon) - delivered]) / self.horizon
        holding = np.multiply(chain.holding, chain.capacities - drawn)
        trips = chain.refill_cost * len(refill_at), chain.delivery_cost * count
        return ChainCosts(*(cost / self.horizon for cost in trips), *holding.tolist())

    @property
    def average_cost(self) -> float:
        return sum(self.cost_split)

    @cached_property
    def shipments(self) -> tuple[Shipment, ...]:
        refills, loads = np.diff(self._moved, prepend=0).tolist(), self._drawn[SHOP].tolist()
        refill_at, shipments = set(self.schedule.refill_at), []
        for delivery, time in enumerate(self.times[1:].tolist(), start=1):
            if delivery in refill_at:
                shipments.append(Shipment(time, CENTRAL, delivery, refills[delivery]))
            shipments.append(Shipment(time, REGIONAL, delivery, loads[delivery]))
        return tuple(shipments)

    @cached_property
    def stocks(self) -> tuple[Floats, Floats]:
        """Times, and the three stocks at them. A shipment's time comes twice, before it and after it."""
        count, refill_at = self.schedule.deliveries, np.array(self.schedule.refill_at, dtype=int)
        between = np.linspace(0, max(self.horizon, self.times[-1]), _SMOOTH)
        latest = np.searchsorted(self.times, between, side="right") - 1
        numbers = np.arange(1, count + 1)
        time = np.concatenate([between, self.times[1:], self.times[refill_at], self.times[1:]])
        refilled = np.concatenate([latest, numbers - 1, refill_at, numbers])
        delivered = np.concatenate([latest, numbers - 1, refill_at - 1, numbers])
        order = np.lexsort((refilled, delivered, time))
        time, moved, sent = time[order], self._moved[refilled[order]], self.sold[delivered[order]]
        drawn = np.array([moved, sent - moved, self.chain.curve.sold(time) - sent])
        return time.astype(float), np.array(self.chain.capacities)[:, None] - drawn
