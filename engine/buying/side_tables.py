"""Reading the small tables that go with a history: open orders, and events."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import listed, quoted
from ..data import headers
from ..data.cells import is_group_total
from ..data.dates import from_serial
from ..data.inspection import Inspection
from ..data.series import ReadOptions
from ..data.source import Source, read_grid
from ..data.table import Column, find_table
from ..data.times import parse_times
from ..demand.timeline import When
from ..forecast.adjustments import Adjustment, Kind, Likeness
from .item_table import column_values
from .open_orders import OpenOrder

_QUANTITY = re.compile(headers.QUANTITY.pattern + "|" + headers.words(r"on.?order amount value share", "量").pattern)
DUE = headers.words("due eta arrival arrives delivery expected liefertermin", "納期 入荷 到着")
_DATE = headers.words("date from start day period datum", "日 期間")
_KINDS: dict[Kind, re.Pattern[str]] = {
    "stock_out": headers.words(r"stock.?out out\sof\sstock sold\sout", "欠品 品切"),
    "one_off": headers.words("one.?off", "単発 特需"),
    "holiday": headers.words("holiday feiertag", "祝日 休日"),
    "promotion": headers.words("promo(?:tion)? aktion", "販促 特売"),
    "override": headers.words("override forecast", "上書 予測"),
}


class _Rows:
    """A table's columns by role. Each column takes the first role that its header fits, unless the options say."""

    def __init__(
        self, source: Source, field: str, roles: Mapping[str, re.Pattern[str]], options: ReadOptions, progress: Progress
    ) -> None:
        self.grid = grid = read_grid(source, options, progress)
        self._name, self._field, self._day_first = source.name, field, options.day_first
        self._mark = options.decimal or grid.usual_mark
        self.count, self.notes, self.columns = 0, list[str](), dict[str, Column]()
        self.is_empty = len(grid.numbers) < 2
        if self.is_empty:
            return
        first = (grid.row(index) for index in range(min(len(grid.numbers), 20)) if grid.widths[index] > 1)
        named = [row.number for row in first if sum(headers.says(" ".join(row.cells), w) for w in roles.values()) > 1]
        self.table = find_table(grid, next(iter(named), None) if options.header_row is None else options.header_row)
        self.count = len(self.table.row_numbers)
        if options.roles and len(options.roles) == len(self.table.columns):
            self.columns = dict(zip(options.roles, self.table.columns, strict=True))
            return
        for role, words in roles.items():
            free = (each for each in self.table.columns if all(each is not c for c in self.columns.values()))
            if column := next((each for each in free if headers.says(each.name, words)), None):
                self.columns[role] = column

    def texts(self, role: str) -> list[str]:
        column = self.columns.get(role)
        return [column.cell(row) if column else "" for row in range(self.count)]

    def numbers(self, role: str) -> list[float | str | None]:
        column = self.columns.get(role)
        return column_values(self.table, column, role, self._mark, self.notes) if column else [None] * self.count

    def moments(self, role: str) -> list[When | None]:
        """Dates, or numbers of periods."""
        texts = [from_serial(text) or text for text in self.texts(role)]
        numbered = [text.isascii() and text.isdigit() and len(text) < 5 for text in texts]
        times, notes = parse_times(
            ["" if skip else text for text, skip in zip(texts, numbered, strict=True)], self._day_first, silent
        )
        self.notes += [f"{self._name}: {note}" for note in notes]
        days: list[date | None] = times.astype("datetime64[D]").tolist()
        return [int(text) if plain else day for text, plain, day in zip(texts, numbered, days, strict=True)]

    def refusal(self, row: int, message: str) -> InputError:
        at = self.table.row_numbers[row]
        return InputError(self._field, tr("Row {at} of {name}: {message}", at=at, name=self._name, message=message))


@dataclass
class OrderInspection(Inspection):
    orders: list[OpenOrder] | None = None
    notes: Sequence[str] = ()


def read_open_orders(
    source: Source, day_first: bool | None = None, progress: Progress = silent
) -> tuple[list[OpenOrder], list[str]]:
    """The rows of a table with the columns Item, Quantity and Due, and notes on how it was read."""
    found = inspect_open_orders(source, ReadOptions(day_first=day_first), progress)
    if found.error:
        raise found.error
    return found.orders or [], list(found.notes)


def inspect_open_orders(source: Source, options: ReadOptions, progress: Progress) -> OrderInspection:
    """Read a table of open orders as far as possible, for a user to check and correct."""
    found, roles = OrderInspection(options), {"item": headers.ITEM, "due": DUE, "quantity": _QUANTITY, "date": _DATE}
    try:
        rows = _Rows(source, "open_orders", roles, options, progress)
        found.sheets, found.spellings = rows.grid.sheets, rows.grid.spellings
        if date_column := rows.columns.pop("date", None):
            rows.columns.setdefault("due", date_column)
        if not rows.is_empty:
            by_column = {column: role for role, column in rows.columns.items()}
            found.table, found.roles = rows.table, tuple(by_column.get(each, "ignored") for each in rows.table.columns)
            if not {"item", "quantity", "due"} <= rows.columns.keys():
                text = tr("{name} needs the columns Item, Quantity and Due.", name=source.name)
                raise InputError("open_orders", text)
        found.orders, found.notes = _open_orders(rows), rows.notes
    except InputError as error:
        found.error = error
    return found


def _open_orders(rows: _Rows) -> list[OpenOrder]:
    orders = []
    for row, (item, quantity, when) in enumerate(
        zip(rows.texts("item"), rows.numbers("quantity"), rows.moments("due"), strict=True)
    ):
        if not (quantity or (item and quantity is None)) or (when is None and (not item or is_group_total(item))):
            continue  # nothing is open, or the row is a total
        if not item:
            raise rows.refusal(row, tr("Name the item."))
        if not isinstance(quantity, float) or quantity < 0 or when is None:
            raise rows.refusal(row, tr("Give a quantity of 0 or more, and the date on which it is due."))
        orders.append(OpenOrder(item, quantity, when))
    return orders


def read_events(
    source: Source, day_first: bool | None = None, progress: Progress = silent
) -> tuple[list[Adjustment | Likeness], list[str]]:
    """The rows of a table with the columns Event and Date, and any of Until, Item, Quantity and Like."""
    roles = {
        "like": headers.words("like", "類似"),
        "item": headers.ITEM,
        "until": headers.words("until to end bis", "終了"),
        "date": _DATE,
        "kind": headers.words("event kind type", "種類 イベント"),
        "quantity": _QUANTITY,
    }
    rows = _Rows(source, "events", roles, ReadOptions(day_first=day_first), progress)
    if not rows.is_empty and not ({"kind", "date"} <= rows.columns.keys() or "like" in rows.columns):
        raise InputError("events", tr("{name} needs the columns Event and Date.", name=source.name))
    events: list[Adjustment | Likeness] = []
    cells = rows.texts("kind"), rows.texts("item"), rows.texts("like"), rows.numbers("quantity")
    dates = rows.moments("date"), rows.moments("until"), rows.texts("until")
    for row, (word, item, like, value, when, until, end) in enumerate(zip(*cells, *dates, strict=True)):
        if when is None and is_group_total(word):
            continue
        if isinstance(value, str):
            raise rows.refusal(row, tr("Enter a number, not {value}.", value=quoted(value)))
        if like and item:
            events.append(Likeness(item, (like,), 1.0 if value is None else value))
            continue
        if (kind := next((kind for kind, words in _KINDS.items() if headers.says(word, words)), None)) is None:
            known = listed([kind.replace("_", "-") for kind in _KINDS])
            raise rows.refusal(row, tr("Use one of: {known}.", known=known))
        if when is None or (end and until is None):
            raise rows.refusal(row, tr("Give a date, or the number of a period."))
        if kind == "override" and value is None:
            raise rows.refusal(row, tr("Enter a number."))
        events.append(Adjustment(kind, when, item or None, value, until))
    return events, rows.notes
