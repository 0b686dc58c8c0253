"""What a data file holds, and the options that overrule the reader's guesses."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Floats, Integers

Times = NDArray[np.datetime64]
LAYOUTS = ("log", "columns", "rows", "cross")
ROLES = ("time", "item", "value", "description", "price", "store", "status", "ignored")
EACH_STORE, ALL_STORES = "each", "sum"
ALL_SHEETS = "*"


class Doubt(str):
    """A note on a guess that could have gone the other way."""

    matters = True
    """Whether the guess changes the answer, and so is shown beside it."""


class Spelling(Doubt):
    """A guess that changes only how names are written."""

    matters = False


@dataclass(frozen=True)
class ReadOptions:
    """The options that overrule the reader's guesses. Columns are named by header, or by number from 1."""

    time: str | None = None
    item: str | None = None
    value: str | None = None
    encoding: str | None = None
    day_first: bool | None = None
    decimal: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    layout: str | None = None
    roles: tuple[str, ...] | None = None
    """One of `ROLES` for every column, instead of any guess."""
    named: tuple[tuple[str, str], ...] = ()
    """Roles, each with a column that takes it. The other columns keep the roles that were guessed."""
    store: str | None = None
    """The one store to read, or `EACH_STORE`, or `ALL_STORES` for their sum."""
    keep: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    """The statuses whose rows do and do not count, each as “value” or as “column=value”."""


class Status(NamedTuple):
    """The rows that share a value which may mean that they are no demand."""

    column: str
    value: str
    rows: int
    counted: bool
    is_return: bool = False

    @property
    def key(self) -> str:
        return f"{self.column}={self.value}"


@dataclass(frozen=True)
class Series:
    """The values that are present, in order of time. Times are as written, to the second."""

    name: str
    values: Floats
    times: Times | None
    description: str = ""
    price: float | None = None
    """The usual price of a unit, of late."""
    unit: str = ""
    rows: Integers | None = None
    """The row of the file that each value came from, where a value has a row to itself."""

    def as_json(self) -> dict[str, Any]:
        dated = self.times is not None and len(self.times) > 0
        first, last = map(str, self.times[[0, -1]]) if dated and self.times is not None else (None, None)
        total = round(float(self.values.sum()), 9)
        extras = {key: value for key, value in (("description", self.description), ("price", self.price)) if value}
        return {"name": self.name, "count": len(self.values), "total": total, "first": first, "last": last, **extras}


def in_time_order(
    name: str, values: Floats, times: Times | None, rows: Integers | None = None, unit: str = ""
) -> Series:
    """Return the series of the values that are present."""
    present = np.flatnonzero(~np.isnan(values))
    if times is not None:
        present = present[np.argsort(times[present].view(np.int64), kind="stable")]
        times = times[present]
    return Series(name, values[present], times, unit=unit, rows=None if rows is None else rows[present])


@dataclass(frozen=True)
class DataFile:
    name: str
    series: tuple[Series, ...]
    is_log: bool
    """In a log, an item with no row sold nothing. In a table, an empty cell is unknown."""
    notes: tuple[str, ...]
    statuses: tuple[Status, ...] = ()
    stores: tuple[str, ...] = ()
    store: str = ""
    """The one store that was read, if only one was."""

    @property
    def doubts(self) -> list[str]:
        return [str(note) for note in self.notes if isinstance(note, Doubt)]

    def as_json(self) -> dict[str, Any]:
        return {"series": [series.as_json() for series in self.series], "notes": list(self.notes)} | {
            "doubts": self.doubts,
            "statuses": [status._asdict() for status in self.statuses],
            "stores": list(self.stores),
        }
