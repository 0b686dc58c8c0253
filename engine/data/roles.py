"""Which column is the time, which the item, and which hold demand."""

import re
import unicodedata
from dataclasses import dataclass, field

from ..errors import InputError
from ..inputs import suggestion
from ..text import listed
from .series import ReadOptions
from .table import Column, Table, is_total


def _words(latin: str, japanese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{latin.replace(' ', '|')})(?![a-z])|{japanese.replace(' ', '|')}")


_ITEM = _words("items? products? sku articles? artikel produkt produit producto parts? material", "商品 品目 品名 品番")
_ITEM_LABEL = _words("description code name", "名称 コード")
_QUANTITY = _words("qty quantity units pieces pcs menge anzahl quantité cantidad", "数量 個数 点数 販売数 出荷数")
_DEMAND = _words("sales sold demand count amount value volume absatz", "需要 販売 売上")
_MONEY = _words("price cost revenue tax discount preis prix precio umsatz", "単価 価格 金額 税")
_IDENTITY = _words("id no nr # transaction invoice receipt ticket index row unnamed customer store", "番号 伝票")
_CALENDAR = re.compile(
    r"year|month|week|weekday|day|hour|minute|quarter|period|time|jahr|monat|woche|tag|stunde|年|月|週|日|時|曜日"
)


def _says(column: Column, words: re.Pattern[str]) -> bool:
    return bool(words.search(_plain(column.name)))


def _plain(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", name)).lower()


@dataclass
class Roles:
    """With an item column the file is a log, with one value column or none. Otherwise each value is a series."""

    date: Column | None = None
    clock: Column | None = None
    item: Column | None = None
    values: list[Column] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def assign_roles(table: Table, options: ReadOptions) -> Roles:
    time, item, value = (_named(table, key, getattr(options, key)) for key in ("time", "item", "value"))
    free = [column for column in table.columns if column not in (time, item, value)]
    dates = [column for column in free if column.holds == "date" and not _says(column, _ITEM)]
    clocks = [column for column in free if column.holds == "clock"]
    roles = Roles(date=time or next(iter(dates), None))
    if time and time.holds == "clock":
        roles.date, clocks = next(iter(dates), None), [time]
    if roles.date:
        roles.clock = next(iter(clocks), None)
        if not time and len(dates) > 1:
            roles.notes.append(f"“{dates[0].name}” was taken as the time, not “{dates[1].name}”.")
    free = [column for column in free if column not in (roles.date, roles.clock) and column.holds != "nothing"]
    roles.item = item or _item_column(free, roles)
    numbers = [column for column in free if column.holds == "number" and column is not roles.item]
    if value:
        roles.values = [value]
    elif roles.item:
        roles.values = _quantity_column(numbers, roles.notes)
    else:
        roles.values = [column for column in numbers if not _is_bookkeeping(column)] or numbers[-1:]
        if ignored := [f"“{column.name}”" for column in numbers if column not in roles.values]:
            roles.notes.append(f"Not taken as demand: {listed(ignored)}. To read one, name it as the value.")
    if not roles.values and not roles.date:
        raise InputError("file", "No column of dates and no column of amounts was found. Open a table of sales.")
    return roles


def row_labels(table: Table, periods: list[Column], options: ReadOptions) -> Column | None:
    """The column that names the items, in a table whose periods run across."""
    labels = [c for c in table.columns if c not in periods and c.holds != "nothing" and not is_total(c.name)]
    labels.sort(key=lambda column: (not _says(column, _ITEM), _is_bookkeeping(column), -column.distinct))
    return _named(table, "item", options.item) or next(iter(labels), None)


def _named(table: Table, option: str, name: str | None) -> Column | None:
    if name is None:
        return None
    for column in table.columns:
        if column.name.casefold() == name.strip().casefold():
            return column
    if name.isdecimal() and 1 <= int(name) <= len(table.columns):
        return table.columns[int(name) - 1]
    names = [column.name for column in table.columns[:30]]
    raise InputError(option, f"There is no column “{name}”. {suggestion(name, names)}")


def _item_column(free: list[Column], roles: Roles) -> Column | None:
    stamps = [column.cells for column in (roles.date, roles.clock) if column]
    moments = len(set(zip(*stamps, strict=True)))
    repeats = bool(stamps) and moments < 0.95 * len(stamps[0])
    numbers = [column for column in free if column.holds == "number"]
    # "Item A" and "Item B" head the columns of a table, where one "Item" heads a column of codes.
    named = [column for column in free if _says(column, _ITEM) and not _says(column, _QUANTITY)]
    if len([column for column in named if column in numbers]) > 1 and not repeats:
        named = [column for column in named if column not in numbers]
    named = [column for column in named if column not in numbers or repeats or len(numbers) > 1]
    named = [column for column in named if not _says(column, _MONEY)]
    texts = [column for column in free if column.holds == "text" and not _says(column, _IDENTITY)]
    if roles.date:  # a weekday's name or a remark on the day is no item
        days = roles.date.cells
        varying = [c for c in texts if len(set(zip(days, c.cells, strict=True))) > roles.date.distinct]
        texts = varying if repeats and varying else texts if not numbers else []
    else:
        texts = [c for c in texts if c.distinct < len(c.cells) / 2 and not _CALENDAR.match(_plain(c.name))]
    candidates = named or [c for c in free if repeats and _says(c, _ITEM_LABEL) and c in (*texts, *numbers)] or texts
    if not candidates:
        return None
    chosen = max(candidates, key=lambda column: (column.distinct, column.holds == "text"))
    if len(candidates) > 1 or not named:
        roles.notes.append(f"“{chosen.name}” was taken as the item. If that is wrong, name the item column.")
    return chosen


def _quantity_column(numbers: list[Column], notes: list[str]) -> list[Column]:
    if named := [column for column in numbers if _says(column, _QUANTITY) and not _says(column, _MONEY)]:
        return named[:1]
    possible = [column for column in numbers if not _is_bookkeeping(column) and not _says(column, _MONEY)]
    possible.sort(key=lambda column: not _says(column, _DEMAND))
    if possible and (len(numbers) > 1 or not _says(possible[0], _DEMAND)):
        notes.append(f"“{possible[0].name}” was taken as the quantity. If that is wrong, name the value column.")
    elif numbers and not possible:
        names = listed([f"“{column.name}”" for column in numbers])
        notes.append(f"Each row counts as one unit: {names} was not taken as a quantity.")
    return possible[:1]


def _is_bookkeeping(column: Column) -> bool:
    """Whether a column of numbers is a part of the date, a serial number or a total."""
    if _CALENDAR.fullmatch(_plain(column.name)) or is_total(column.name):
        return True
    if _says(column, _DEMAND) or _says(column, _QUANTITY):
        return False
    if _says(column, _IDENTITY) and not re.search(r"\d|(?:store|customer) \w$", _plain(column.name)):
        return True
    serial = [int(cell) for cell in column.cells if cell.isdecimal() and len(cell) < 16]
    return len(serial) > 9 and serial == list(range(serial[0], serial[0] + len(serial)))
