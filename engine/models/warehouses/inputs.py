"""What the warehouse model is asked."""

from datetime import date
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from ...core.errors import InputError
from ...core.inputs import Amount, Inputs, Integer, Listed, MaybeEmpty, Positive, Text, described
from ...core.language import tr
from ...core.text import counted, number
from .rates import Rate

MAX_DELIVERIES = 2_000
CENTRAL, REGIONAL, SHOP = range(3)
ROLES = ("central", "regional", "shop")
SCHEDULE_KEYS = ("deliveries", "interval", "refills", "refill_at")
_LENGTHS = {"capacities": 3, "holding_costs": 3, "names": 3, "transport_costs": 2}


def _date(value: Any) -> date:
    try:
        return value if isinstance(value, date) else date.fromisoformat(value)
    except (TypeError, ValueError):
        raise ValueError(tr("Enter a date as year-month-day, such as 2027-04-01.")) from None


def default_names() -> tuple[str, ...]:
    return tr("Central"), tr("Regional"), tr("Shop")


class WarehouseInputs(Inputs):
    """Build these with `WarehouseInputs.parse`. Of the schedule, what is given is fixed and the rest is optimised."""

    capacities: Listed[Positive] = described(
        "Capacity", "What it holds when full, as it is at the start (W).", "{goods}"
    )
    holding_costs: Listed[Amount] = described(
        "Holding cost", "What it costs to keep one unit there for one period (h).", "{money} each, a {period}"
    )
    transport_costs: Listed[Amount] = described("Transport", "What one trip costs, whatever it carries (r).", "{money}")
    demand_rate: Rate = described("The rate is", "How fast the shop sells, through time (f).")
    deliveries: Integer | None = described(
        "Deliveries", "How many times the shop is filled (n).", default=None, ge=1, le=MAX_DELIVERIES
    )
    interval: Positive | None = described("Interval", "The time between deliveries (τ).", "{periods}", default=None)
    refills: Integer | None = described(
        "Refills", "How many times the regional warehouse is filled (m).", default=None, ge=0, lt=MAX_DELIVERIES
    )
    refill_at: MaybeEmpty[Integer] | None = described(
        "Refill before", "The deliveries, from the second on, that a refill comes just before (k).", default=None
    )
    deliveries_max: Integer = described(
        "Deliveries at most", "Bounds the search while their number is free.", default=365, ge=1, le=MAX_DELIVERIES
    )
    interval_min: Amount = described("Interval at least", "Trucks come at most this often.", "{periods}", default=0.0)
    horizon_min: Amount = described("Last at least", "The plan must cover this long.", "{periods}", default=0.0)
    names: Listed[Text] = described("Name", "What you call this warehouse.", default_factory=default_names)
    time_unit: Literal["hour", "day", "week", "month", "period"] = described(
        "Time is in", "The unit of every rate, cost and time here. It converts nothing.", default="day"
    )
    start_date: Annotated[date, BeforeValidator(_date)] | None = described(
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
