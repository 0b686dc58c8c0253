"""A schedule in words."""

from calendar import monthrange
from datetime import datetime, time, timedelta

from ..text import counted, listed, number
from .chain import Schedule
from .inputs import REGIONAL, SHOP, WarehouseInputs


def deliveries(count: int) -> str:
    return "1 delivery" if count == 1 else f"{count:,} deliveries"


def duration(inputs: WarehouseInputs, length: float) -> str:
    figure = number(length)
    return f"{figure} {inputs.time_unit}" + "s" * (figure != "1")


def moment(inputs: WarehouseInputs, after: float) -> str:
    day = calendar(inputs, after)
    return f"after {duration(inputs, after)}" + (f" ({day:%Y-%m-%d})" if day else "")


def calendar(inputs: WarehouseInputs, after: float) -> datetime | None:
    """The date and time, to the minute, counted from midnight of the start date. None without one, or past 9999."""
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


def sentence(inputs: WarehouseInputs, schedule: Schedule, horizon: float, cost: float, money: str = "") -> str:
    count, interval, refill_at = schedule
    shop, regional = inputs.names[SHOP], inputs.names[REGIONAL]
    when = f"once, after {duration(inputs, interval)}" if count == 1 else f"every {duration(inputs, interval)}"
    refills = "needs no refill"
    if refill_at:
        which = f"before deliver{'y' if len(refill_at) == 1 else 'ies'} {listed(refill_at)}"
        refills = (
            which if len(refill_at) <= 8 else f"{counted(len(refill_at), 'time')}, first before delivery {refill_at[0]}"
        )
    return (
        f"Deliver to {shop} {when}{f', {count:,} times' * (count > 1)}, and "
        f"{'refill ' * bool(refill_at)}{regional} {refills}: the stock lasts {duration(inputs, horizon)}, "
        f"at {f'{number(cost)} {money}'.strip()} {a_period(inputs)}."
    )


def a_period(inputs: WarehouseInputs) -> str:
    return "an hour" if inputs.time_unit == "hour" else f"a {inputs.time_unit}"


def _months_later(start: datetime, months: int) -> datetime:
    year, month = divmod(12 * start.year + start.month - 1 + months, 12)
    return datetime(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
