"""Every change to a catalogue. Each returns a new one, and loses nothing that it was not asked to change."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.document import Cell, Exact, Price, Share, Table
from ..core.language import tr
from ..core.text import counted, listed, some_names
from ..data.series import Doubt
from ..demand.history import Calendar
from ..demand.timeline import When
from .catalogue import Catalogue
from .open_orders import OpenOrder
from .parameters import COLUMNS, DAYS, ItemTable, converted, name_matcher
from .purchase_orders import Line, PurchaseOrder, is_before, written
from .suppliers import SUPPLIER_COLUMNS

Edits = Mapping[str, Mapping[str, Any]]
"""New values by name and column. None clears a value."""
_NOTHING = ItemTable("", {})
_EITHER = (("shortage_cost", "fill_rate"), ("holding_cost", "holding_rate"))
_KEPT_NOTES = 20


class Update(NamedTuple):
    catalogue: Catalogue
    changes: list[str]
    """What will change, in sentences. A `Doubt` is one that the user should weigh."""
    table: Table | None = None
    """Each value that will change."""


def with_sales(old: Catalogue, calendar: Calendar) -> Catalogue:
    return replace(old, calendar=calendar, recounted=False)


def with_items(old: Catalogue, new: ItemTable, day: When, zeros: bool = False) -> Update:
    """Merge a table of items into the catalogue's, column by column. Its counts are taken as those of `day`.

    With `zeros`, an item that it gives no count for has no stock.
    """
    names, earlier = [each.name for each in old.calendar.data.series], old.by_item or _NOTHING
    earlier = replace(earlier, rows=earlier.matched(names)[0])
    rows, unknown = new.matched(names)
    if zeros and new.counts:
        rows |= {name: {"stock_on_hand": 0.0, **rows.get(name, {})} for name in names}
    table, changed = _merged(earlier, replace(new, rows=_dated(rows, day)), old.calendar.per)
    changes = _in_words(changed, COLUMNS, "item", earlier)
    if unknown:
        changes.append(tr("In the item list, but never sold: {names}.", names=some_names(unknown)))
    counted_now = {name for name, row in rows.items() if "stock_on_hand" in row}
    left = [name for name, row in earlier.rows.items() if "stock_on_hand" in row and name not in counted_now]
    if counted_now and left:
        changes.append(Doubt(tr("These keep their earlier counts: {names}.", names=some_names(left))))
    if any(earlier.rows.get(name, {}).get("on_order") and "on_order" not in rows[name] for name in counted_now):
        changes.append(Doubt(tr("The quantities on order are still those of the earlier list.")))
    again = any(
        key == "stock_on_hand" and earlier.rows.get(name, {}).get("counted_on") == written(day)
        for name, key, *_ in changed
    )
    catalogue = replace(old, by_item=table, recounted=old.recounted or again)
    return Update(catalogue, changes, _as_table(changed, COLUMNS, tr("Item")))


def with_suppliers(old: Catalogue, new: ItemTable) -> Update:
    earlier = old.suppliers or _NOTHING
    table, changed = _merged(earlier, replace(new, rows=new.matched(list(earlier.rows))[0]), old.calendar.per)
    changes, known = _in_words(changed, SUPPLIER_COLUMNS, "supplier", earlier), name_matcher(list(table.rows))
    if missing := [name for name in named_suppliers(old) if known(name) is None]:
        changes.append(Doubt(tr("Items name these suppliers, which it lacks: {names}.", names=some_names(missing))))
    return Update(replace(old, suppliers=table), changes, _as_table(changed, SUPPLIER_COLUMNS, tr("Supplier")))


def with_open_orders(old: Catalogue, orders: Sequence[OpenOrder]) -> Update:
    """Take a list of open orders in the place of the last such list. A line that was placed from here counts once."""
    kept = [order for order in old.orders if order.number or order.state != "open"]
    own = Counter((line.item, line.quantity) for order in kept for line in order.open_lines)
    match, rows = name_matcher([each.name for each in old.calendar.data.series]), (old.by_item or _NOTHING).rows
    lines: dict[tuple[str, When], list[Line]] = {}
    for item, quantity, due in orders:
        name = match(item) or item
        own[name, quantity] -= 1
        if own[name, quantity] < 0:
            row = rows.get(name, {})
            cost = cost if isinstance(cost := row.get("unit_value"), float) and cost >= 0 else None
            lines.setdefault((str(row.get("supplier", "")), due), []).append(Line(name, quantity, cost, due))
    read = [PurchaseOrder(name, None, tuple(each), state="open") for (name, _), each in lines.items()]
    count = sum(map(len, lines.values()))
    changes = [tr("Open orders read: {count:,}.", count=count)]
    if count < len(orders):
        changes.append(tr("Lines that were placed from here, and count once: {count:,}.", count=len(orders) - count))
    if len(kept) < len(old.orders):
        changes.append(tr("They take the place of the last list of open orders."))
    cells: list[list[Cell]] = [[line.item, line.quantity, str(line.due)] for order in read for line in order.lines]
    table = Table("", [tr("Item"), tr("Quantity"), tr("Due")], cells)
    return Update(replace(old, orders=(*kept, *read)), changes, table)


def edit_items(old: Catalogue, edits: Edits, day: When) -> Catalogue:
    """Return the catalogue with values that were typed for some items, in periods."""
    table = old.by_item or _NOTHING
    if not edits.keys() <= table.rows.keys():
        table = replace(table, rows=table.matched([each.name for each in old.calendar.data.series])[0])
    typed = replace(table, rows=_dated(edits, day), units={}, notes=())
    catalogue = replace(old, by_item=replace(_merged(table, typed, old.calendar.per)[0], notes=table.notes))
    named: Edits = {str(row["supplier"]): {} for row in edits.values() if row.get("supplier")}
    return edit_suppliers(catalogue, named) if named and old.suppliers else catalogue


def edit_suppliers(old: Catalogue, edits: Edits) -> Catalogue:
    """Return the catalogue with values that were typed for some suppliers. A lead time is in days, if it can be."""
    table = old.suppliers or ItemTable("", {name: {} for name in named_suppliers(old)})
    typed = replace(table, rows=edits, units={"lead_time": "day"} if old.calendar.per in DAYS else {}, notes=())
    typed = replace(typed, rows=typed.matched(list(table.rows))[0])
    return replace(old, suppliers=replace(_merged(table, typed, old.calendar.per)[0], notes=table.notes))


def type_quantities(old: Catalogue, quantities: Mapping[str, float | None], day: When) -> Catalogue:
    """Return the catalogue with the user's own quantities for a day. None gives an item back to the plan."""
    typed = {**(old.typed if old.typed_on == day else {}), **quantities}
    return replace(old, typed={name: value for name, value in typed.items() if value is not None}, typed_on=day)


def place(old: Catalogue, orders: Sequence[PurchaseOrder]) -> Catalogue:
    items = {line.item for order in orders for line in order.lines}
    typed = {name: quantity for name, quantity in old.typed.items() if name not in items}
    return replace(old, orders=(*old.orders, *(order._replace(state="open") for order in orders)), typed=typed)


def cancel(old: Catalogue, orders: Collection[PurchaseOrder]) -> Catalogue:
    return replace(old, orders=tuple(order for order in old.orders if order not in orders))


def postpone(old: Catalogue, order: PurchaseOrder, due: When) -> Catalogue:
    moved = order._replace(lines=tuple(line._replace(due=due) for line in order.lines))
    return replace(old, orders=tuple(moved if each == order else each for each in old.orders))


def receive(old: Catalogue, orders: Collection[PurchaseOrder], day: When, add: bool | None = None) -> Catalogue:
    """Close open orders, and `add` their goods to the counts. By default, only to those that were not made on `day`."""
    table = old.by_item or _NOTHING
    rows = table.matched([each.name for each in old.calendar.data.series])[0]
    for line in (line for order in orders for line in order.open_lines):
        row = rows.get(line.item, {})
        stock = row.get("stock_on_hand", None if table.counts else 0.0)
        if isinstance(stock, int | float) and (row.get("counted_on") != written(day) if add is None else add):
            rows[line.item] = {**row, "stock_on_hand": float(stock + line.quantity)}
    closed = tuple(order._replace(state="received") if order in orders else order for order in old.orders)
    return replace(old, by_item=replace(table, rows=rows) if rows else None, orders=closed)


def due_by(catalogue: Catalogue, day: When) -> list[PurchaseOrder]:
    """Return the open orders that should have come by a day."""
    return [order for order in catalogue.orders if order.state == "open" and not is_before(day, order.due_date)]


def redate_counts(old: Catalogue, day: When) -> Catalogue:
    """Return the catalogue with its latest counts taken as those of a day."""
    table = old.by_item or _NOTHING
    latest = max((str(row.get("counted_on", "")) for row in table.rows.values()), default="")
    rows = {name: row for name, row in table.rows.items() if str(row.get("counted_on", "")) == latest}
    return replace(old, by_item=old.by_item and replace(table, rows={**table.rows, **_dated(rows, day)}))


def named_suppliers(catalogue: Catalogue) -> list[str]:
    """Return the suppliers that items name, each in its first spelling."""
    names = (str(row["supplier"]) for row in (catalogue.by_item or _NOTHING).rows.values() if row.get("supplier"))
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(names):
        spellings.setdefault(" ".join(name.casefold().split()), name)
    return list(spellings.values())


def _dated(rows: Edits, day: When) -> dict[str, Mapping[str, Any]]:
    return {name: {**row, "counted_on": written(day)} if "stock_on_hand" in row else row for name, row in rows.items()}


def _merged(old: ItemTable, new: ItemTable, per: str) -> tuple[ItemTable, list[tuple[str, str, Any, Any]]]:
    """Return the old table with the new one's values, and each change as a name, a column, and both values.

    A column keeps the unit of time that it had.
    """
    units, scales = dict(old.units), dict[str, float]()
    for key in (old.units.keys() | new.units.keys()) & {key for row in new.rows.values() for key in row}:
        had, given = old.units.get(key, per), new.units.get(key, per)
        if had != given and any(key in row for row in old.rows.values()):
            scales |= {key: DAYS[had] / DAYS[given]} if had in DAYS and given in DAYS else {}
        elif had != given:
            units = {name: unit for name, unit in (units | {key: given}).items() if unit in DAYS}
    rows, changed = dict(old.rows), []
    for name, given_row in new.rows.items():
        before, row = rows.get(name, {}), converted(given_row, scales)
        dropped = {key for pair in _EITHER if any(row.get(key) is not None for key in pair) for key in pair}
        merged = {key: value for key, value in before.items() if key not in dropped} | row
        rows[name] = {key: value for key, value in merged.items() if value is not None}
        changed += [
            (name, key, before.get(key), value)
            for key, value in row.items()
            if key != "counted_on" and value != before.get(key, False if value is False else None)
        ]
    notes = tuple(dict.fromkeys([*new.notes, *map(str, old.notes[:_KEPT_NOTES])]))
    return ItemTable(old.name or new.name, rows, notes, units, old.counts or new.counts), changed


def _in_words(
    changed: Sequence[tuple[str, str, Any, Any]], titles: Mapping[str, str], noun: str, old: ItemTable
) -> list[str]:
    counts = Counter(key for _, key, *_ in changed)
    columns: dict[int, list[str]] = {}
    for key in filter(counts.get, titles):
        columns.setdefault(counts[key], []).append(tr(titles[key]).lower())
    changes = [
        tr("For {items}, this changes: {columns}.", items=counted(count, noun), columns=listed(own, 20))
        for count, own in sorted(columns.items(), reverse=True)
    ] or [tr("No value changes.")]
    had = {key for row in old.rows.values() for key in row}
    if kept := [tr(title).lower() for key, title in titles.items() if key in had and not counts[key]]:
        changes.append(tr("These stay as they are: {columns}.", columns=listed(kept, 20)))
    return changes


def _as_table(changed: Sequence[tuple[str, str, Any, Any]], titles: Mapping[str, str], first: str) -> Table:
    rows = [[name, tr(titles[key]), as_cell(key, old), as_cell(key, new)] for name, key, old, new in changed]
    return Table("", [first, tr("Column"), tr("Before"), tr("After")], rows)


def as_cell(key: str, value: Any) -> Cell:
    """Return a value of a table of items as it is shown."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int | float):
        return (
            Share(value) if key.endswith("_rate") else Price(value) if key in ("unit_value", "price") else Exact(value)
        )
    return None if value is None else str(value)
