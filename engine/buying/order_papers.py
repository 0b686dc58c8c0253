"""A purchase order as a page, a workbook and text for the clipboard. It holds only what is ordered."""

import re
import unicodedata
from typing import NamedTuple

from ..core.document import Cell, Document, Exact, Lead, Money, Part, Price, Table
from ..core.language import tr
from ..core.text import number
from .dates import full_date
from .purchase_orders import Line, PurchaseOrder, whole_packs


class Letterhead(NamedTuple):
    buyer: str = ""
    address: str = ""
    currency: str = ""


def title_of(order: PurchaseOrder) -> str:
    return tr("Purchase order {number}", number=order.number).strip()


def lines_table(order: PurchaseOrder, currency: str) -> Table:
    """Return an order's lines and their total, without the columns that would say nothing."""
    lines = sorted(order.lines, key=lambda line: line.item.casefold())
    priced = any(line.unit_cost is not None for line in lines)
    columns: dict[str, list[Cell]] = {tr("Item"): [line.item for line in lines]}
    if any(line.description for line in lines):
        columns[tr("Description")] = [line.description for line in lines]
    if len({line.due for line in lines}) > 1:
        columns[tr("Due")] = [full_date(line.due) for line in lines]
    if any(packs := [_in_packs(line) for line in lines]):
        columns[tr("Packs")] = [*packs]
    columns[tr("Quantity")] = [Exact(line.quantity) for line in lines]
    values = [None if line.value is None else round(line.value, 2) for line in lines]
    if priced:
        columns[tr("Unit cost")] = [
            None if line.unit_cost is None else Price(line.unit_cost, currency) for line in lines
        ]
        columns[tr("Value")] = [None if value is None else Money(value, currency) for value in values]
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    if priced:
        rows.append([tr("Total"), *[None] * (len(columns) - 2), Money(round(sum(filter(None, values)), 2), currency)])
    return Table("", list(columns), rows, whole=True, totalled=priced)


def _in_packs(line: Line) -> str:
    size = line.pack_size or 1
    packs = whole_packs(line.quantity, size)
    return f"{packs} × {number(size, 6)}" if packs and size != 1 else ""


def order_document(order: PurchaseOrder, head: Letterhead) -> Document:
    parts: list[Part] = [Lead(tr("To: {name}", name=order.supplier))] if order.supplier else []
    facts = [
        tr("From: {name}", name=head.buyer) if head.buyer else "",
        tr("Deliver to: {address}", address=head.address) if head.address else "",
        tr("Ordered on: {day}", day=full_date(order.order_date)) if order.order_date else "",
        tr("Please deliver by: {day}", day=full_date(order.due_date)),
    ]
    parts += [*filter(None, facts), lines_table(order, head.currency)]
    if len({line.unit_cost is None for line in order.lines}) > 1:
        parts.append(tr("The total leaves out the lines that have no unit cost."))
    return Document(title_of(order), parts)


def file_stem(order: PurchaseOrder) -> str:
    """Return a name for an order's files that every system allows. Its number keeps it apart from the others."""
    name = re.sub(r"[^\w\-&+()']+", " ", unicodedata.normalize("NFC", f"{order.number} {order.supplier}"))
    return f"PO {name.strip()[:60].strip()}"
