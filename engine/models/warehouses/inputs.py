"""What the warehouse model is asked."""

from itertools import pairwise
from typing import Any, Literal, Self

from pydantic import model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Date, Inputs, Integer, Listed, MaybeEmpty, Positive, Text, described
from ...core.language import phrase, tr
from ...core.text import counted, number
from ...core.units import GOODS, MONEY, MONEY_PER_UNIT_AND_PERIOD, PERIODS
from .rates import Rate

MAX_DELIVERIES = 2_000
CENTRAL, REGIONAL, SHOP = range(3)
ROLES = ("central", "regional", "shop")
SCHEDULE_KEYS = ("deliveries", "interval", "refills", "refill_at")
_TITLES = (phrase("Central"), phrase("Regional"), phrase("Shop"))
_TIME_UNITS = ("day", "hour", "week", "month", "period")
_FREE: dict[str, Any] = {"empty": phrase("the best"), "decision": True}
_LENGTHS = {"capacities": 3, "holding_costs": 3, "names": 3, "transport_costs": 2}


def default_names() -> tuple[str, ...]:
    return tuple(map(tr, _TITLES))


class WarehouseInputs(Inputs):
    """The inputs of the warehouse model. Of the schedule, what is given is fixed and the rest is optimised."""

    names: Listed[Text] = described(
        "Name", "What you call this warehouse.", default_factory=default_names,
        section=Section(phrase("Warehouses")), entries=_TITLES,
    )  # fmt: skip
    capacities: Listed[Positive] = described(
        "Capacity", "What it holds when full, as it is at the start (W).", GOODS, entries=_TITLES
    )
    holding_costs: Listed[Amount] = described(
        "Holding cost", "What it costs to keep one unit there for one period (h).", MONEY_PER_UNIT_AND_PERIOD,
        entries=_TITLES,
    )  # fmt: skip
    transport_costs: Listed[Amount] = described(
        "Cost per trip", "What one trip costs, whatever it carries (r).", MONEY,
        entries=(phrase("Refill"), phrase("Delivery")),
    )  # fmt: skip
    deliveries: Integer | None = described(
        "Deliveries", "How many times the shop is filled (n).", default=None, ge=1, le=MAX_DELIVERIES,
        section=Section(phrase("Fix part of the schedule"), folded=True), **_FREE,
    )  # fmt: skip
    interval: Positive | None = described(
        "Interval", "The time between deliveries (τ).", PERIODS, default=None, **_FREE
    )
    refills: Integer | None = described(
        "Refills",
        "How many times the regional warehouse is filled (m).",
        default=None,
        ge=0,
        lt=MAX_DELIVERIES,
        **_FREE,
    )
    refill_at: MaybeEmpty[Integer] | None = described(
        "Refill before", "The deliveries, from the second on, that a refill comes just before (k).", default=None,
        shape=True, **_FREE,
    )  # fmt: skip
    demand_rate: Rate = described(
        "Demand rate", "How fast the shop sells, through time (f).", section=Section(phrase("Demand"))
    )
    horizon_min: Amount = described(
        "Last at least", "The plan must cover this long.", PERIODS, default=0.0,
        section=Section(phrase("Constraints")), decision=True,
    )  # fmt: skip
    interval_step: Positive | None = described(
        "Interval in steps of", "The interval is a whole multiple of this, such as 1 for deliveries on whole days.",
        PERIODS, default=None, empty=phrase("any"), decision=True,
    )  # fmt: skip
    interval_min: Amount = described(
        "Interval at least", "Trucks come at most this often.", PERIODS, default=0.0, decision=True
    )
    deliveries_max: Integer = described(
        "Deliveries at most", "Bounds the search while their number is free.", default=365, ge=1, le=MAX_DELIVERIES,
        decision=True,
    )  # fmt: skip
    time_unit: Literal["hour", "day", "week", "month", "period"] = described(
        "Time is in", "The unit of every rate, cost and time here. It converts nothing.", default="day",
        section=Section(phrase("Dates")), options={unit: f"{unit}s" for unit in _TIME_UNITS},
    )  # fmt: skip
    start_date: Date | None = described(
        "Start date", "With a date, as 2027-04-01, each shipment gets its own.", default=None
    )

    @property
    def fixes_schedule(self) -> bool:
        return any(getattr(self, key) is not None for key in SCHEDULE_KEYS)

    @property
    def fewest_deliveries(self) -> int:
        return self.deliveries or max((1 + (self.refills or 0), *(self.refill_at or ())))

    @property
    def most_deliveries(self) -> int:
        return self.deliveries or self.deliveries_max

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        for name, length in _LENGTHS.items():
            if len(getattr(self, name)) != length:
                order = tr("a refill's, then a delivery's") if length == 2 else tr("central, regional and shop")
                raise InputError(name, tr("Give {length} entries: {order}.", length=length, order=order))
        if self.interval and self.interval < self.interval_min:
            raise InputError(
                "interval",
                tr(
                    "Enter at least the shortest interval allowed, {interval_min}.",
                    interval_min=number(self.interval_min),
                ),
            )
        if self.interval and self.interval_step:
            steps = self.interval / self.interval_step
            if abs(steps - round(steps)) > 1e-9 * steps:
                message = tr(
                    "Enter a whole multiple of {step}, or clear “{input}”.",
                    step=number(self.interval_step, 9),
                    input=self.title_of("interval_step"),
                )
                raise InputError("interval", message)
        if self.start_date and self.time_unit == "period":
            raise InputError("time_unit", tr("Dates need a real unit of time: hour, day, week or month."))
        self._check_refills()
        return self

    def _check_refills(self) -> None:
        most = self.most_deliveries
        limit = tr("only {count}" if self.deliveries else "at most {count}", count=counted(most, "delivery"))
        if self.refills is not None and self.refills >= most:
            raise InputError(
                "refills",
                tr(
                    "Enter {most:,} or less. The plan has {limit}, and the first needs none.",
                    most=most - 1,
                    limit=limit,
                ),
            )
        if self.refill_at is None:
            return
        for index, (earlier, later) in enumerate(pairwise((1, *self.refill_at))):
            if later < 2:
                raise InputError(
                    f"refill_at.{index}", tr("Enter 2 or more: before the first delivery all is still full.")
                )
            if later <= earlier:
                raise InputError(f"refill_at.{index}", tr("List the deliveries in rising order, each one once."))
            if later > most:
                raise InputError(
                    f"refill_at.{index}",
                    tr("There is no delivery {later:,}: the plan has {limit}.", later=later, limit=limit),
                )
        if self.refills not in (None, len(self.refill_at)):
            given = counted(len(self.refill_at), "refill")
            raise InputError(
                "refills", tr("The list has {given}. Enter that number, or leave this empty.", given=given)
            )
