"""From a file to the stock, costs and lead time of each item, or to the conditions of each supplier."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import counted, listed, quoted, suggestion
from ..data.amounts import read_amounts
from ..data.cells import is_group_total
from ..data.grid import Grid
from ..data.inspection import Inspection
from ..data.numbers import currency_in, is_missing
from ..data.roles import with_named
from ..data.series import ALL_STORES, EACH_STORE, DataFile, Doubt, ReadOptions, Series
from ..data.source import Source, read_grid
from ..data.table import Column, SourceTable, find_table
from ..data.times import parse_times
from ..data.vocabulary import meanings, means
from .item_columns import (
    ITEM_ROLES,
    guess_roles,
    guess_supplier_roles,
    header_roles,
    history_names,
    is_discontinued,
    is_free_stock,
)
from .parameters import COLUMNS, DAYS, TEXTS, ItemTable
from .suppliers import SUPPLIER_COLUMNS

Row = dict[str, Any]
_COUNTS = ("stock_on_hand", "allocated", "on_order")
_TIMED = ("holding_cost", "shortage_cost", "lead_time", "lead_time_sd", "shelf_life")
_LIMITS = {"pack_size", "max_order", "max_stock", "shelf_life"}
_SPAN = re.compile(r"(?:\d+ ?[-–~] ?)?(\d+(?:[.,]\d+)?) ?(\D+)")  # of "3-5 days", the longer counts


@dataclass
class ItemInspection(Inspection):
    by_item: ItemTable | None = None


def read_item_table(
    source: Source, options: ReadOptions | None = None, history: DataFile | None = None, progress: Progress = silent,
    of_suppliers: bool = False,
) -> ItemTable:  # fmt: skip
    """Return a table of items, keyed by the column that matches the names of a history, or one of suppliers."""
    found = inspect_items(source, options or ReadOptions(), history, progress, of_suppliers)
    if found.by_item is None:
        assert found.error
        raise found.error
    return found.by_item


def inspect_items(
    source: Source, options: ReadOptions, history: DataFile | None, progress: Progress, of_suppliers: bool = False
) -> ItemInspection:
    """Read a table of items as far as possible, for a user to check and correct."""
    found, series = ItemInspection(options), history.series if history else ()
    try:
        grid = read_grid(source, options, progress)
        found.sheets, found.spellings = grid.sheets, grid.spellings
        header_row = header_row_of(grid) if options.header_row is None else options.header_row
        table = found.table = find_table(grid, header_row, grouped=False)
        notes = [*grid.notes, *table.notes]
        if options.roles is not None and len(options.roles) == len(table.columns):
            found.roles = options.roles
        elif of_suppliers:
            found.roles = guess_supplier_roles(table)
        else:
            found.roles = guess_roles(table, series, [] if options.named else notes)
            found.roles = with_named(table, found.roles, options.named, ITEM_ROLES)
        mark = options.decimal or grid.usual_mark
        reading = _Reading(source.name, table, found.roles, mark, notes, of_suppliers)
        found.stores = reading.stores
        same_store = history.store if history and history.store in reading.stores else None
        found.by_item = reading.by_item(series, options.store or same_store)
    except InputError as error:
        found.error = error
    return found


def header_row_of(grid: Grid) -> int | None:
    """Return the one of the first rows whose cells name the most roles."""
    rows = [grid.row(index) for index in range(min(len(grid.numbers), 50)) if grid.widths[index] > 1]
    named = {row.number: len({role for cell in row.cells[:200] for role in header_roles(cell)}) for row in rows}
    fuller = {row.number: named[row.number] + sum(map(bool, row.cells)) / 2 for row in rows if named[row.number]}
    first = min(fuller, default=None)
    return max((number for number in fuller if first and number < first + 8), key=fuller.__getitem__, default=None)


class _Reading:
    """Turns the columns of one table into a row of parameters for each item."""

    def __init__(
        self, name: str, table: SourceTable, roles: Sequence[str], mark: str, notes: list[str], of_suppliers: bool
    ) -> None:
        self._name, self._table, self._mark, self._notes = name, table, mark, notes
        self._titles, self._noun = (SUPPLIER_COLUMNS, "supplier") if of_suppliers else (COLUMNS, "item")
        by_role = dict(zip(roles, table.columns, strict=True))
        self._columns = {role: by_role[role] for role in self._titles if role in by_role}
        self._ignored = [column for column, role in zip(table.columns, roles, strict=True) if role == "ignored"]
        if not self._columns.keys() - {"description"} or "item" not in by_role:
            text = tr(
                "{name} needs a column of suppliers, and any of these headers: {column_titles}."
                if of_suppliers
                else "{name} needs a column of items, and any of these headers: {column_titles}.",
                name=name,
                column_titles=listed([*map(tr, self._titles.values())], len(self._titles)),
            )
            raise InputError("items", text)
        self._item, self._store = by_role["item"], by_role.get("store")
        self.stores = tuple(filter(None, self._store.texts)) if self._store else ()
        self._units = {key: unit for key in _TIMED if key in self._columns and (unit := _unit(self._columns[key].name))}

    def by_item(self, history: Sequence[Series], store: str | None) -> ItemTable:
        values = {key: self._values(key, column) for key, column in self._columns.items()}
        rows, added = {}, list[str]()
        for name, places in self._groups(history, store).items():
            own = [{key: cells[at] for key, cells in values.items() if cells[at] is not None} for at in places]
            rows[name] = self._finished(own[0] if len(own) == 1 else self._merged(name, places, own, added))
        if not rows:
            raise InputError(
                "items", tr("The column “{column}” of {file} names no item.", column=self._item.name, file=self._name)
            )
        if added:
            self._notes.append(Doubt(tr("The rows of each of these were added up: {items}.", items=listed(added, 3))))
        if "unit_value" not in self._columns and "price" in self._columns:
            self._notes.append(tr("“{name}” was taken as the selling price.", name=self._columns["price"].name))
        if unused := [quoted(column.name) for column in self._ignored]:
            self._notes.append(tr("Not used from {name}: {unused}.", name=self._name, unused=listed(unused)))
        given = listed([tr(self._titles[key]).lower() for key in self._columns], len(self._titles))
        notes = (
            tr("{name} gives {given} for {items}.", name=self._name, given=given, items=counted(len(rows), self._noun)),
            *(note if self._name in note else type(note)(f"{self._name}: {note}") for note in self._notes),
        )
        sums = [self._columns[key] for key in ("unit_value", "price") if key in self._columns]
        currency = currency_in(text for column in sums for text in (column.name, *column.texts[:200]))
        return ItemTable(self._name, rows, notes, self._units, "stock_on_hand" in self._columns, currency)

    def _values(self, key: str, column: Column) -> Sequence[float | str | None]:
        if key in (*TEXTS, "order_days", "delivery_days", "discontinued"):
            texts = [None if is_missing(text) else text for text in column.texts]
            if key == "discontinued":  # an empty cell in such a column says no
                return [is_discontinued(text, column.name) if (text := texts[at]) else False for at in column.index]
            return [texts[at] for at in column.index.tolist()]
        values = column_values(self._table, column, key, self._mark, self._notes)
        if key == "holding_rate":
            times = DAYS["year"] / DAYS[_unit(column.name) or "year"]
            return [value * times if isinstance(value, float) else value for value in values]
        if key in _LIMITS:  # exports often write 0 for no limit
            values = [value or None for value in values]
        if key not in _TIMED or key.endswith("_cost"):
            return values
        for at, cell in enumerate(values):
            if isinstance(cell, str) and (span := _SPAN.fullmatch(cell)) and (unit := _unit(span[2])):
                values[at] = float(span[1].replace(",", ".")) * DAYS[unit] / DAYS[self._units.setdefault(key, unit)]
        return values

    def _groups(self, history: Sequence[Series], store: str | None) -> dict[str, list[int]]:
        """Return the rows of each item, under its name in the history where it has one."""
        item, find, kept = self._item, history_names(history), (self._item.codes > 0) & ~self._item.totals
        if store not in (None, ALL_STORES, EACH_STORE):
            if not self._store:
                raise InputError("items", tr("No column of stores was found."))
            if store not in self.stores:
                hint = suggestion(store or "", self.stores[:30])
                raise InputError("items", tr("There is no store “{name}”. {suggestion}", name=store, suggestion=hint))
            kept &= self._store.where(lambda text: text == store)
            self._notes.append(tr("Only the store “{name}” was read.", name=store))
        if self._store:
            kept &= ~self._store.totals
        groups: dict[str, list[int]] = {}
        for at in np.flatnonzero(kept).tolist():
            cell = item.cell(at)
            name = (self._store and find(f"{cell} ({self._store.cell(at)})")) or find(cell)
            if name or (any(map(str.isalnum, cell)) and not is_group_total(cell)):
                groups.setdefault(name or cell, []).append(at)
        return groups

    def _merged(self, name: str, places: list[int], rows: list[Row], added: list[str]) -> Row:
        """Return one row for an item's batches or rooms, whose counts add up. Of counts on several days, the last."""
        apart = [c for c in [*self._ignored, *filter(None, [self._store])] if len({c.cell(at) for at in places}) > 1]
        parts = [c for c in apart if c is self._store or means(c.name, "place") or "batch" in meanings(c.name, "items")]
        if all(row == rows[0] for row in rows) and not parts:
            return rows[0]
        if not apart and any(len({row.get(key) for row in rows}) > 1 for key in TEXTS):
            self._notes.append(Doubt(tr("{name} has several rows, of which the first was taken.", name=quoted(name))))
            return rows[0]
        if not apart:
            other = next(at for at, row in zip(places, rows, strict=True) if row != rows[0])
            text = tr(
                "Row {at} of {name} gives “{row}” again, with other values. Keep one row.",
                at=self._table.row_numbers[other], name=self._name, row=name,
            )  # fmt: skip
            raise InputError("items", text)
        if dates := next((c for c in apart if c.holds == "date" and c not in parts and self._is_snapshot(c)), None):
            times = parse_times(dates.texts, None, silent)[0].view(np.int64)[dates.index[places]]
            rows = [row for row, time in zip(rows, times, strict=True) if time == times.max()]
            if (note := Doubt(tr("Each item's latest row by “{name}” was taken.", name=dates.name))) not in self._notes:
                self._notes.append(note)
        merged = {key: value for row in reversed(rows) for key, value in row.items()}
        for key in merged.keys() & _COUNTS:
            counts = [row[key] for row in rows if key in row]
            merged[key] = next((each for each in counts if isinstance(each, str)), None) or sum(counts)
        added += [quoted(name)] * (len(rows) > 1)
        return merged

    def _is_snapshot(self, dates: Column) -> bool:
        """Return whether a column dates counts of the whole stock, and not deliveries of single batches."""
        batches = any("batch" in meanings(column.name, "items") for column in self._ignored)
        return not batches and not means(dates.name, "later") and 2 * dates.distinct <= len(dates.codes)

    def _finished(self, row: Row) -> Row:
        """Return an item's parameters, with the allocated stock taken off."""
        allocated = row.pop("allocated", 0.0)
        if isinstance(row.get("stock_on_hand"), float) and not is_free_stock(self._columns["stock_on_hand"]):
            row["stock_on_hand"] = allocated if isinstance(allocated, str) else row["stock_on_hand"] - allocated
        return row


def _unit(text: str) -> str | None:
    """Return the unit of time that a header or a cell names."""
    return next((unit for unit in reversed(DAYS) if unit in meanings(text, "items")), None)


def column_values(
    table: SourceTable, column: Column, key: str, mark: str, notes: list[str]
) -> list[float | str | None]:
    """Return each row's number, or its text if it is none. A rate is a percentage if it says so, or goes above 1."""
    percent = np.array([key.endswith("_rate") and text.endswith(("%", "％")) for text in column.texts])
    texts = [text[:-1] if signed else text for text, signed in zip(column.texts, percent, strict=True)]
    own = Column(column.name, column.index, texts)
    known = np.empty(len(texts))
    known[column.index] = table.known[column.codes]
    nothing = np.zeros(len(column.codes), dtype=bool)
    (values,), said = read_amounts(
        SourceTable([own], table.row_numbers, texts, known, []), [own], nothing, (None, mark), silent
    )
    notes += said
    if key.endswith("_rate"):
        bare = values[~percent[column.index]]
        values = np.where(percent[column.index] | (np.sum(bare > 1) > np.sum(bare <= 1)), values / 100, values)
    # A spreadsheet's error, such as #REF!, is no empty cell: the item must not fall back on the terms for all.
    return [
        value if value == value else None if is_missing(cell := column.cell(row)) and cell[:1] != "#" else cell
        for row, value in enumerate(values.tolist())
    ]
