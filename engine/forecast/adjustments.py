"""What the user knows and the history does not show: stock-outs, one-off orders, events, overrides and new items."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..core.arrays import Flags, Integers
from ..core.errors import InputError
from ..core.inputs import LARGEST
from ..core.language import phrase, tr
from ..core.text import quoted, suggestion
from ..demand.timeline import DemandTable, When
from .smoothing import Singles

Kind = Literal["stock_out", "one_off", "holiday", "promotion", "override"]
KINDS: dict[Kind, str] = {
    "stock_out": phrase("Stock-out"),
    "one_off": phrase("One-off order"),
    "holiday": phrase("Holiday"),
    "promotion": phrase("Promotion"),
    "override": phrase("Override"),
}
EVENTS: tuple[Kind, ...] = ("holiday", "promotion")


@dataclass(frozen=True)
class Adjustment:
    """A mark on the period that holds `when`, or on all from there to `until`. `item` None means every item.

    A stock-out or a one-off order hides past demand from the forecast. A holiday or a promotion does too, and its
    effect, learnt from the past ones, multiplies the forecast of each. An override replaces a future forecast by
    `value`, and lapses once its period is history.
    """

    kind: Kind
    when: When
    item: str | None = None
    value: float | None = None
    until: When | None = None


@dataclass(frozen=True)
class Likeness:
    """A new item, which takes `share` of the mean demand of the items that it is `like`, until its own first sale."""

    item: str
    like: tuple[str, ...]
    share: float = 1.0


class Marks:
    """Adjustments by the index of their period and item."""

    def __init__(self, table: DemandTable, adjustments: Sequence[Adjustment]) -> None:
        self._columns = {name: column for column, name in enumerate(table.names)}
        rows: dict[Kind, list[tuple[int, int, int, float]]] = {kind: [] for kind in KINDS}
        for each in adjustments:
            if each.kind not in KINDS:
                raise InputError("events", suggestion(str(each.kind), list(KINDS)))
            first = table.timeline.period_of(each.when, "events")
            last = first if each.until is None else table.timeline.period_of(each.until, "events")
            if last < first:
                raise InputError("events", tr("The event of {when} ends before it starts.", when=each.when))
            if each.kind == "override" and not (each.value is not None and 0 <= each.value <= LARGEST):
                raise InputError("events", tr("The override of {when} needs a quantity of 0 or more.", when=each.when))
            column = -1 if each.item is None else column_of(each.item, self._columns)
            rows[each.kind].append((first, last, column, each.value or 0))
        self._rows = {kind: found for kind, found in rows.items() if found}

    def has(self, kind: Kind) -> bool:
        return kind in self._rows

    def notes(self, periods: int) -> list[str]:
        """A sentence for each kind of event that is marked only beyond a history of so many periods."""
        return [
            tr("No past period is marked as {event}, so its effect is not known.", event=quoted(tr(KINDS[kind])))
            for kind in EVENTS
            if self.has(kind) and all(first >= periods for first, *_ in self._rows[kind])
        ]

    def values(self, kind: Kind, items: Integers, periods: range) -> Singles:
        """For each period and item, the value of the last such mark, or NaN where there is none."""
        values = np.full((len(periods), len(items)), np.nan, dtype=np.float32)
        places = {item: place for place, item in enumerate(items.tolist())} if self.has(kind) else {}
        for first, last, column, value in self._rows.get(kind, ()):
            if column < 0 or column in places:
                rows = slice(max(first - periods.start, 0), max(last + 1 - periods.start, 0))
                values[rows, slice(None) if column < 0 else places[column]] = value
        return values

    def marked(self, kind: Kind, items: Integers, periods: range) -> Flags:
        return ~np.isnan(self.values(kind, items, periods))

    def hidden(self, items: Integers, periods: range) -> Flags:
        """Where demand was not ordinary, and so must not move the level."""
        hidden = np.zeros((len(periods), len(items)), dtype=bool)
        for kind in self._rows.keys() - {"override"}:
            hidden |= self.marked(kind, items, periods)
        return hidden


def column_of(name: str, columns: dict[str, int]) -> int:
    if name not in columns:
        raise InputError("events", tr("{name} is not an item of the history.", name=quoted(name)))
    return columns[name]


def with_new_items(table: DemandTable, likenesses: Sequence[Likeness]) -> DemandTable:
    """The table with an empty column for each new item that it lacks."""
    known = set(table.names)
    if not (new := tuple(dict.fromkeys(each.item for each in likenesses if each.item not in known))):
        return table
    empty = np.full((len(table.values), len(new)), np.nan, dtype=np.float32)
    return DemandTable(table.names + new, np.hstack([table.values, empty]), table.closed, table.timeline)


def borrowed_histories(table: DemandTable, likenesses: Sequence[Likeness]) -> dict[int, Singles]:
    """The history of each new item, by its column, with the periods before its first sale filled in."""
    columns, histories = {name: column for column, name in enumerate(table.names)}, {}
    for each in likenesses:
        if not each.like or not 0 <= each.share <= 1e6:
            raise InputError(
                "events", tr("Name an item that {name} is like, and a share of 0 or more.", name=quoted(each.item))
            )
        others = table.values[:, [column_of(name, columns) for name in each.like]]
        counts = (~np.isnan(others)).sum(axis=1)
        mean = np.where(counts, np.nansum(others, axis=1) / np.maximum(counts, 1), np.nan)
        own = table.values[:, columns[each.item]]
        histories[columns[each.item]] = np.where(np.cumsum(own > 0) > 0, own, each.share * mean).astype(np.float32)
    return histories
