"""A schedule in words."""

import math
from calendar import monthrange
from datetime import datetime, time, timedelta

from ...core.language import tr
from ...core.text import a_period, counted, listed, number
from .chain import Schedule
from .inputs import REGIONAL, SHOP, WarehouseInputs


def duration(inputs: WarehouseInputs, length: float) -> str:
    """Return a length of time. Weeks that are not whole are given in days, if those are."""
    if inputs.time_unit == "week" and not is_whole(length) and is_whole(7 * length):
        return counted(round(7 * length), "day")
    return counted(number(length), inputs.time_unit)


def lasting(inputs: WarehouseInputs, horizon: float) -> str:
    """Return how long a plan lasts: in whole periods if its interval is in steps, and they are enough to count."""
    whole = math.floor(horizon * (1 + 1e-9))
    return duration(inputs, whole if inputs.interval_step and whole >= max(inputs.horizon_min, 10) else horizon)


def in_days(inputs: WarehouseInputs, length: float) -> float:
    return length * {"hour": 1 / 24, "week": 7, "month": 30}.get(inputs.time_unit, 1)


def is_whole(value: float) -> bool:
    return abs(value - round(value)) <= 1e-9 * value


def moment(inputs: WarehouseInputs, after: float) -> str:
    day = calendar(inputs, after)
    return tr("after {duration}", duration=duration(inputs, after)) + (f" ({day:%Y-%m-%d})" if day else "")


def calendar(inputs: WarehouseInputs, after: float) -> datetime | None:
    """Return the date and time, to the minute, counted from midnight of the start date.

    None without one, or past 9999.
    """
    if inputs.start_date is None:
        return None
    start, hours = datetime.combine(inputs.start_date, time()), {"hour": 1, "day": 24, "week": 168}
    try:
        if inputs.time_unit in hours:
            return start + timedelta(minutes=round(60 * hours[inputs.time_unit] * after))
        earlier, later = (_months_later(start, int(after) + more) for more in (0, 1))
        return earlier + timedelta(minutes=round((later - earlier).total_seconds() / 60 * (after % 1)))
    except (OverflowError, ValueError):
        return None


def sentence(inputs: WarehouseInputs, schedule: Schedule, horizon: float, cost: str) -> str:
    count, interval, refill_at = schedule
    shop, regional = inputs.names[SHOP], inputs.names[REGIONAL]
    wait, numbers = duration(inputs, interval), listed(refill_at)
    if count == 1:
        deliveries = tr("Deliver to {shop} once, after {wait}", shop=shop, wait=wait)
    else:
        deliveries = tr("Deliver to {shop} every {wait}, {count:,} times", shop=shop, wait=wait, count=count)
    if not refill_at:
        refills = tr("{regional} needs no refill", regional=regional)
    elif len(refill_at) == 1:
        refills = tr("refill {regional} before delivery {numbers}", regional=regional, numbers=numbers)
    elif len(refill_at) <= 8:
        refills = tr("refill {regional} before deliveries {numbers}", regional=regional, numbers=numbers)
    else:
        refills = tr(
            "refill {regional} {count:,} times, first before delivery {first}",
            regional=regional,
            count=len(refill_at),
            first=refill_at[0],
        )
    span, price, period = lasting(inputs, horizon), cost, a_period(inputs.time_unit)
    return tr(
        "{deliveries}, and {refills}: the stock lasts {span}, at {price} {period}.",
        deliveries=deliveries,
        refills=refills,
        span=span,
        price=price,
        period=period,
    )


def _months_later(start: datetime, months: int) -> datetime:
    year, month = divmod(12 * start.year + start.month - 1 + months, 12)
    return datetime(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
