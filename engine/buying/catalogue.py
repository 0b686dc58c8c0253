"""A history of many items with its table of terms, as a project keeps it."""

import base64
import zlib
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..data.grid import MAX_CELLS
from ..data.series import DataFile, Doubt, Series
from ..demand.history import PERIODS, Calendar
from .parameters import ItemTable

_EARLIEST, _LATEST = np.datetime64("1900-01-01", "s"), np.datetime64("2201-01-01", "s")


@dataclass(frozen=True, eq=False)
class Catalogue:
    calendar: Calendar
    by_item: ItemTable | None = None

    @property
    def doubts(self) -> list[str]:
        """The guesses about both files that change the answer."""
        notes = (*self.calendar.data.notes, *(self.by_item.notes if self.by_item else ()))
        return [str(note) for note in notes if isinstance(note, Doubt) and note.matters]

    @cached_property
    def as_json(self) -> dict[str, Any]:
        """The values and the times of all items each make one run of little-endian numbers, deflated, in base 64."""
        data, parameters = self.calendar.data, self.by_item
        times = [each.times.astype("datetime64[s]").astype("<i8") for each in data.series if each.times is not None]
        extras: dict[str, Any] = {
            "store": data.store,
            "doubts": self.doubts,
            "descriptions": [each.description for each in data.series],
            "prices": [each.price for each in data.series],
        }
        return {
            "file": data.name,
            "is_log": data.is_log,
            "per": self.calendar.per,
            "closed_days": self.calendar.closed_days,
            "notes": list(data.notes),
            **{key: value for key, value in extras.items() if any(value)},
            "names": [each.name for each in data.series],
            "counts": [len(each.values) for each in data.series],
            "values": _packed(np.concatenate([each.values for each in data.series]).astype("<f8")),
            "seconds": _packed(np.diff(np.concatenate(times), prepend=0).astype("<i8")) if times else None,
            "by_item": parameters
            and {
                "file": parameters.name,
                "rows": parameters.rows,
                "notes": parameters.notes,
                "units": parameters.units,
                **({"counts": True} if parameters.counts else {}),
            },
        }

    @classmethod
    def parse(cls, raw: Any) -> "Catalogue":
        """One that is already whole passes through."""
        if isinstance(raw, cls):
            return raw
        try:
            counts, values = np.array(raw["counts"], dtype=np.int64), _unpacked(raw["values"], "<f8")
            ends = np.cumsum(counts)
            times = np.cumsum(_unpacked(raw["seconds"], "<i8")).astype("datetime64[s]") if raw["seconds"] else None
            dated = times is None or (
                len(times) == len(values) and bool(np.all((times >= _EARLIEST) & (times < _LATEST)))
            )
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

            def notes(texts: Any) -> tuple[str, ...]:
                return tuple(Doubt(text) if text in raw.get("doubts", ()) else str(text) for text in texts)

            data = DataFile(
                str(raw["file"]), series, bool(raw["is_log"]), notes(raw["notes"]), store=str(raw.get("store", ""))
            )
            calendar = Calendar(data, raw["per"] if raw["per"] in PERIODS else None, raw["closed_days"])
            if not (parameters := raw.get("by_item")):
                return cls(calendar)
            rows = {name: dict(row) for name, row in parameters["rows"].items()}
            return cls(
                calendar,
                ItemTable(
                    str(parameters["file"]),
                    rows,
                    notes(parameters["notes"]),
                    dict(parameters["units"]),
                    bool(parameters.get("counts")),
                ),
            )
        except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError, zlib.error) as error:
            cause = tr("“{args}” is missing", args=error.args[0]) if isinstance(error, KeyError) else str(error)[:100]
            raise InputError("history", tr("The stored history is damaged: {cause}.", cause=cause)) from None


def _packed(numbers: np.ndarray) -> str:
    return base64.b64encode(zlib.compress(numbers.tobytes(), 1)).decode()


def _unpacked(text: str, kind: str) -> np.ndarray:
    stream = zlib.decompressobj()
    content = stream.decompress(base64.b64decode(text), 8 * MAX_CELLS)
    if not stream.eof:
        raise ValueError(tr("it is cut short, or too large"))
    return np.frombuffer(content, kind)
