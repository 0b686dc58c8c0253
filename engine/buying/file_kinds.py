"""What a file that was dropped on a plan holds: sales, items, suppliers or open orders."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

from ..core.errors import InputError
from ..core.language import phrase
from ..core.progress import Progress
from ..data import headers
from ..data.cells import kind_of
from ..data.series import DataFile, ReadOptions
from ..data.source import Source, read_grid
from ..data.table import SourceTable, find_table
from ..data.vocabulary import meanings, means
from .item_columns import guess_roles, guess_supplier_roles, header_roles
from .item_table import header_row_of
from .side_tables import DUE

Kind = Literal["sales", "items", "suppliers", "open_orders"]
KINDS: dict[Kind, str] = {
    "sales": phrase("Sales"),
    "items": phrase("An item list or stock counts"),
    "suppliers": phrase("Suppliers"),
    "open_orders": phrase("Open orders"),
}
"""In the order in which several files are taken."""
_LARGEST_LIST = 20 * 2**20  # bytes; a larger file is not read twice to find out that it holds sales
_OF_LISTS = {"supplier", "lead_time", "pack_size", "min_order", "max_stock", "shelf_life", "holding_cost"}


def kind_of_file(source: Source, history: DataFile | None, progress: Progress) -> Kind:
    """Return the likeliest kind. A file that cannot be read counts as sales, whose dialog says what is wrong."""
    with suppress(InputError, OSError):
        if not isinstance(source, Path) or source.stat().st_size <= _LARGEST_LIST:
            grid = read_grid(source, ReadOptions(), progress)
            return _kind(find_table(grid, header_row_of(grid), grouped=False), history)
    return "sales"


def _kind(table: SourceTable, history: DataFile | None) -> Kind:
    columns, count = table.columns, len(table.row_numbers)
    if sum(kind_of(c.name) == "date" or bool(meanings(c.name) & {"month", "week"}) for c in columns) > 3:
        return "sales"
    roles = dict(zip(guess_roles(table, history.series if history else (), []), columns, strict=True))
    of_suppliers = dict(zip(guess_supplier_roles(table), columns, strict=True))
    named = of_suppliers.get("item")
    has_items = any(means(c.name, "item") for c in columns) or roles.keys() & {"stock_on_hand", "unit_value", "price"}
    if named and not has_items and of_suppliers.keys() - {"item", "ignored"} and named.distinct >= count / 2:
        sure = "supplier" in header_roles(named.name) or of_suppliers.keys() & {"min_value", "delivery_days"}
        if sure:
            return "suppliers"
    if (
        "item" not in roles
        or roles["item"].holds == "date"
        or not roles.keys() - {"item", "description", "ignored", "store"}
    ):
        return "open_orders" if _is_due(table) else "sales"
    stock = roles.get("stock_on_hand")
    counts = stock and (
        meanings(stock.name, "items") & {"on_hand", "stock", "available"} or "count" in stock.name.lower()
    )
    if _is_due(table) and not counts:
        return "open_orders"
    used = [column for role, column in roles.items() if role != "ignored"]
    sold = any(means(column.name, "sold", "quantity") and column not in used for column in columns)
    dated, once = any(c.holds == "date" for c in columns), roles["item"].distinct >= 0.9 * count
    if not dated:
        return "items" if counts or once else "sales"
    return "items" if (counts and (once or not sold)) or (once and not stock and roles.keys() & _OF_LISTS) else "sales"


def _is_due(table: SourceTable) -> bool:
    """Return whether a table has a column of due dates, and is no log of sales that has one too."""
    dates = [column for column in table.columns if column.holds == "date"]
    due = any(headers.says(column.name, DUE) for column in dates)
    sales = any(means(column.name, "price") or "customer" in column.name.lower() for column in table.columns)
    bought = any("supplier" in header_roles(column.name) for column in table.columns)
    return due and (bought or not sales) and any(headers.says(column.name, headers.ITEM) for column in table.columns)
