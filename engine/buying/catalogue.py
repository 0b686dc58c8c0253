"""All that a plan of orders keeps in a project: sales, items, suppliers and the orders that were placed."""

import base64
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..data.grid import MAX_CELLS
from ..data.series import DataFile, Doubt, Series
from ..demand.history import PERIODS, Calendar
from ..demand.timeline import When
from .parameters import COLUMNS, DAYS, ItemTable
from .purchase_orders import PurchaseOrder, amount, read_when, written

_EARLIEST, _LATEST = np.datetime64("1900-01-01", "s"), np.datetime64("2201-01-01", "s")
_FRESH_DAYS = 14  # after its end, for which a history plans the real day


@dataclass(frozen=True, eq=False)
class Catalogue:
    calendar: Calendar
    by_item: ItemTable | None = None
    suppliers: ItemTable | None = None
    orders: tuple[PurchaseOrder, ...] = ()
    """Those that were placed, the oldest first."""
    typed: Mapping[str, float] = field(default_factory=dict)
    typed_on: When | None = None
    """The quantities that the user typed hold for this day of ordering only."""
    recounted: bool = False
    """Whether the latest counts took the place of others of the same day, and so may be ahead of the sales."""

    @property
    def doubts(self) -> list[str]:
        """The guesses about the files that change the answer."""
        tables = filter(None, (self.by_item, self.suppliers))
        notes = (*self.calendar.data.notes, *(note for table in tables for note in table.notes))
        return [str(note) for note in notes if isinstance(note, Doubt) and note.matters]

    @property
    def has_ledger(self) -> bool:
        """Whether it holds more than the sales and the table of items."""
        return bool(self.suppliers or self.orders or self.typed)

    def usual_day(self, clock: date) -> When:
        """Return the day of ordering: the real one if the sales are fresh, and else the first after them."""
        timeline, count, whole = self.calendar.extent
        first, following = timeline.label(whole), timeline.label(count)
        if isinstance(first, int) or isinstance(following, int) or not whole:
            return following
        return clock if first <= clock and (clock - following).days <= _FRESH_DAYS else following

    @cached_property
    def own_json(self) -> dict[str, Any]:
        """All but the sales, which several plans may share."""
        orders = [order.as_json() | {"state": order.state} for order in self.orders]
        typed = {"on": written(self.typed_on), "quantities": self.typed} if self.typed and self.typed_on else None
        extras: dict[str, Any] = {"doubts": self.doubts, "suppliers": _table_json(self.suppliers), "orders": orders}
        extras |= {"typed": typed, "recounted": self.recounted}
        return {"by_item": _table_json(self.by_item), **{key: value for key, value in extras.items() if value}}

    @property
    def as_json(self) -> dict[str, Any]:
        return _sales_json(self.calendar) | self.own_json

    @classmethod
    def parse(cls, raw: Any, calendar: Calendar | None = None) -> "Catalogue":
        """One that is already whole passes through. A `calendar` is that of an earlier plan with the same sales."""
        if isinstance(raw, cls):
            return raw
        try:
            calendar = calendar or _calendar(raw)
            tables = (_table(raw.get(key), raw) for key in ("by_item", "suppliers"))
            orders, typed = tuple(map(PurchaseOrder.parse, raw.get("orders", ()))), raw.get("typed")
            quantities = {name: amount(value) for name, value in typed["quantities"].items()} if typed else {}
            day = read_when(typed["on"]) if typed else None
            return cls(calendar, next(tables), next(tables), orders, quantities, day, bool(raw.get("recounted")))
        except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError, zlib.error) as error:
            cause = tr("“{args}” is missing", args=error.args[0]) if isinstance(error, KeyError) else str(error)[:100]
            raise InputError("history", tr("The stored history is damaged: {cause}.", cause=cause)) from None


@lru_cache(maxsize=2)
def _sales_json(calendar: Calendar) -> dict[str, Any]:
    """The values and the times of all items each make one run of little-endian numbers, deflated, in base 64."""
    data = calendar.data
    times = [each.times.astype("datetime64[s]").astype("<i8") for each in data.series if each.times is not None]
    extras: dict[str, Any] = {
        "store": data.store,
        "descriptions": [each.description for each in data.series],
        "prices": [each.price for each in data.series],
    }
    return {
        "file": data.name,
        "is_log": data.is_log,
        "per": calendar.per,
        "closed_days": calendar.closed_days,
        "notes": list(data.notes),
        **{key: value for key, value in extras.items() if any(value)},
        "names": [each.name for each in data.series],
        "counts": [len(each.values) for each in data.series],
        "values": _packed(np.concatenate([each.values for each in data.series]).astype("<f8")),
        "seconds": _packed(np.diff(np.concatenate(times), prepend=0).astype("<i8")) if times else None,
    }


def _calendar(raw: Any) -> Calendar:
    counts, values = np.array(raw["counts"], dtype=np.int64), _unpacked(raw["values"], "<f8")
    ends = np.cumsum(counts)
    times = np.cumsum(_unpacked(raw["seconds"], "<i8")).astype("datetime64[s]") if raw["seconds"] else None
    dated = times is None or (len(times) == len(values) and bool(np.all((times >= _EARLIEST) & (times < _LATEST))))
    if counts.min() < 0 or ends[-1] != len(values) or not np.isfinite(values).all() or not dated:
        raise ValueError(tr("its counts, values and times do not agree"))
    series = tuple(
        Series(str(name), values[end - count : end], None if times is None else times[end - count : end])
        for name, count, end in zip(raw["names"], counts, ends, strict=True)
    )
    if "prices" in raw or "descriptions" in raw:
        blanks = [""] * len(series)
        details = zip(series, raw.get("descriptions", blanks), raw.get("prices", blanks), strict=True)
        series = tuple(replace(s, description=str(d), price=float(p) if p else None) for s, d, p in details)
    notes, store = _notes(raw["notes"], raw), str(raw.get("store", ""))
    data = DataFile(str(raw["file"]), series, bool(raw["is_log"]), notes, store=store)
    return Calendar(data, raw["per"] if raw["per"] in PERIODS else None, raw["closed_days"])


def _notes(texts: Any, raw: Any) -> tuple[str, ...]:
    return tuple(Doubt(text) if text in raw.get("doubts", ()) else str(text) for text in texts)


def _table_json(table: ItemTable | None) -> dict[str, Any] | None:
    if not table:
        return None
    counts = {"counts": True} if table.counts else {}
    return {"file": table.name, "rows": table.rows, "notes": table.notes, "units": table.units, **counts}


def _table(entry: Any, raw: Any) -> ItemTable | None:
    if not entry:
        return None
    rows, units = {name: dict(row) for name, row in entry["rows"].items()}, dict(entry["units"])
    if not (units.keys() <= COLUMNS.keys() and set(units.values()) <= DAYS.keys()):
        raise ValueError(units)
    return ItemTable(str(entry["file"]), rows, _notes(entry["notes"], raw), units, bool(entry.get("counts")))


def _packed(numbers: np.ndarray) -> str:
    return base64.b64encode(zlib.compress(numbers.tobytes(), 1)).decode()


def _unpacked(text: str, kind: str) -> np.ndarray:
    stream = zlib.decompressobj()
    content = stream.decompress(base64.b64decode(text), 8 * MAX_CELLS)
    if not stream.eof:
        raise ValueError(tr("it is cut short, or too large"))
    return np.frombuffer(content, kind)
