"""What a data file holds, and the options that overrule the reader's guesses."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Floats

Times = NDArray[np.datetime64]
LAYOUTS = ("log", "columns", "rows")
ROLES = ("time", "item", "value", "ignored")


class Doubt(str):
    """A note on a guess that could have gone the other way."""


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


@dataclass(frozen=True)
class Series:
    """The values that are present, in order of time. Times are as written, to the second."""

    name: str
    values: Floats
    times: Times | None

    def as_json(self) -> dict[str, Any]:
        dated = self.times is not None and len(self.times) > 0
        first, last = map(str, self.times[[0, -1]]) if dated and self.times is not None else (None, None)
        total = round(float(self.values.sum()), 9)
        return {"name": self.name, "count": len(self.values), "total": total, "first": first, "last": last}


@dataclass(frozen=True)
class DataFile:
    name: str
    series: tuple[Series, ...]
    is_log: bool
    """In a log, an item with no row sold nothing. In a table, an empty cell is unknown."""
    notes: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return {"series": [series.as_json() for series in self.series], "notes": list(self.notes)}
