"""The role of each column in a table of items, from its header, its values and the names in the history."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from ..core.language import tr
from ..data.evidence import Evidence
from ..data.scores import item_words
from ..data.series import Doubt, Series
from ..data.table import Column, SourceTable
from ..data.vocabulary import UNKNOWN, is_word_for, meanings, means
from .order_days import are_weekdays
from .parameters import COLUMNS, DAYS, TEXTS, name_matcher
from .suppliers import SUPPLIER_COLUMNS

ITEM_ROLES = ("item", *COLUMNS, "store", "ignored")
SUPPLIER_ROLES = ("item", *SUPPLIER_COLUMNS, "ignored")
_CLOSE = 1.0

# For each role, what the meanings of a header say for it, and the meanings that rule it out.
_NO_COUNT = {"level", "cost", "price", "value", "share", "label", "holding", "shortage", "lead", *DAYS}
_NO_COUNT |= {"pack_size", "min_order", "max_order", "max_stock", "shelf_life", "min_value", "supplier"}
_NO_PRICE = {"holding", "shortage", "order_cost", "total", "stock", "on_hand", "share", "label", *DAYS}
_NO_PRICE |= {"min_value", "freight", "waste_cost", "pack_size", "min_order"}
_NO_NAME = {"cost", "price", "value", "lead", "pack_size", "min_order", "min_value", "order_days", "delivery_days"}
_WORDS: dict[str, tuple[dict[str, float], set[str]]] = {
    "stock_on_hand": (
        {"on_hand": 6, "stock": 5, "available": 3.5, "quantity": 2},
        {*_NO_COUNT, "allocated", "on_order"},
    ),
    "allocated": ({"allocated": 5}, _NO_COUNT),
    "on_order": ({"on_order": 5}, _NO_COUNT),
    "lead_time": ({"lead": 5}, {"cost", "level", "spread"}),
    "lead_time_sd": ({"lead_spread": 5}, {"cost"}),
    "pack_size": ({"pack_size": 5}, {"cost", "price", "value", "label", "stock", "on_hand"}),
    "min_order": ({"min_order": 5}, {"cost", "price", "value", "label"}),
    "max_order": ({"max_order": 5}, {"cost", "price", "value", "label"}),
    "max_stock": ({"max_stock": 5}, {"cost", "price", "value", "label", *DAYS}),
    "shelf_life": ({"shelf_life": 5}, {"label"}),
    "waste_cost": ({"waste_cost": 5}, {"total", "label"}),
    "unit_value": ({"cost": 5, "value": 2}, _NO_PRICE),
    "price": ({"price": 5}, {*_NO_PRICE, "cost"}),
    "supplier": ({"supplier": 5}, {*_NO_NAME, "stock", "on_hand"}),
    "category": ({"category": 5}, {*_NO_NAME, "supplier"}),
    "discontinued": ({"discontinued": 5, "active": 4}, {"stock", "on_hand", "quantity", "cost", "price"}),
    "holding_cost": ({"holding": 5}, {"total", "label", "stock", "quantity"}),
    "shortage_cost": ({"shortage": 5}, {"total", "label", "share", "quantity"}),
    "order_days": ({"order_days": 5}, {"cost", "lead"}),
    "order_cost": ({"order_cost": 5}, {"total", "label"}),
    "fill_rate": ({"fill": 5, "target": 2}, {"stock", "on_hand", "quantity", "cost", "price", "label", *DAYS}),
}


def header_roles(header: str) -> dict[str, float]:
    """Return the roles that a header allows, with how strongly it speaks for each."""
    said = meanings(header, "items")
    found = {
        role: max(weight for meaning, weight in weights.items() if meaning in said) - (UNKNOWN in said)
        for role, (weights, against) in _WORDS.items()
        if said & weights.keys() and not said & against
    }
    for role in found.keys() & TEXTS:  # a name is better than a code, and a supplier's article is no supplier
        found[role] -= 2 * means(header, "code") + 5 * (role == "supplier" and means(header, "item", "contact"))
    if not found and means(header, "name") and not means(header, "code", "place", "category"):
        found["description"] = 3 - (UNKNOWN in meanings(header))
    return {role: score for role, score in found.items() if score > 1}


def is_free_stock(column: Column) -> bool:
    """Return whether a column of stock has had the allocated stock taken off already."""
    return "available" in meanings(column.name, "items")


def guess_roles(table: SourceTable, history: Sequence[Series], notes: list[str]) -> tuple[str, ...]:
    """Return one of `ITEM_ROLES` for each column. The best pairs of a role and a column are taken first."""
    evidence = Evidence(table)
    scores = {
        (role, column): score + evidence.filled(column)
        for column in table.columns
        if column.pool is table.pool and column.holds != "date"
        for role, score in (header_roles(column.name) or _status_role(column)).items()
        if _fits(role, column, evidence)
    }
    key = _key_column(evidence, history, {column for role, column in scores if role not in TEXTS})
    roles = {key: "item"} if key else {}
    for role, column in sorted(scores, key=lambda pair: -scores[pair]):
        if column in roles or role in roles.values():
            continue
        roles[column] = role
        close = [
            other
            for (own, other), score in scores.items()
            if own == role and other not in roles and score > scores[role, column] - _CLOSE
        ]
        if close and role not in ("description", "category"):
            text = tr(
                "{title} was taken from “{name}”, not “{other}”.",
                title=tr(COLUMNS[role]),
                name=column.name,
                other=close[0].name,
            )
            notes.append(Doubt(text))
    for column in table.columns:
        if roles.get(column) == "holding_cost" and _is_share(column):
            roles[column] = "holding_rate"
        elif column not in roles and "store" not in roles.values() and means(column.name, "place"):
            roles[column] = "store" if 1 < evidence.count(column) <= max(evidence.size / 2, 5) else "ignored"
    return tuple(roles.get(column, "ignored") for column in table.columns)


def guess_supplier_roles(table: SourceTable) -> tuple[str, ...]:
    """Return one of `SUPPLIER_ROLES` for each column. The role “item” is that of the suppliers' names."""
    roles: list[str] = []
    for column in table.columns:
        said = meanings(column.name, "items")
        weekdays = any(map(are_weekdays, column.sample)) or not column.sample
        fits = {
            "order_days": "order_days" in said and "cost" not in said,
            "delivery_days": weekdays and bool(said & {"delivery_days", "lead"}) and "lead" not in column.name.lower(),
            "lead_time": bool(said & {"lead", "delivery_days"}) and not said & {"cost", "spread", "lead_spread"},
            "min_value": bool(
                said & {"min_value", "min_order"} or (said == {"level"} and "min" in column.name.lower())
            ),
            "order_cost": bool(said & {"order_cost", "freight"}) and "free" not in column.name.lower(),
        }
        roles.append(next((role for role, fit in fits.items() if fit and role not in roles), "ignored"))
    free = [column for column, role in zip(table.columns, roles, strict=True) if role == "ignored" and column.sample]
    key = max(free, key=lambda c: header_roles(c.name).get("supplier", 0) + (c.holds == "text"), default=None)
    return tuple("item" if column is key else role for column, role in zip(table.columns, roles, strict=True))


def is_discontinued(cell: str, header: str) -> bool | str:
    """Return what a cell says of its item, or the cell itself if that is unclear. Under “Active”, no is meant."""
    if said := meanings(cell, "items") & {"discontinued", "active"}:
        return "discontinued" in said
    for word, answer in (("yes", True), ("no", False)):
        if is_word_for(cell, word):
            return answer != ("active" in meanings(header, "items"))
    return cell if header_roles(header) else False


def _status_role(column: Column) -> dict[str, float]:
    """Return the role of a column of statuses, if some of them say that an item is discontinued."""
    ended = column.distinct <= 8 and any(meanings(cell, "items") == {"discontinued"} for cell in column.texts)
    return {"discontinued": 3} if ended else {}


def _is_share(column: Column) -> bool:
    return "share" in meanings(column.name, "items") or any(cell.endswith(("%", "％")) for cell in column.sample)


def _fits(role: str, column: Column, evidence: Evidence) -> bool:
    """Return whether a column's cells can play a role. Where the header is plain, a bad cell is refused in its row."""
    if role == "stock_on_hand" and column.sample and not any(re.search(r"\d", cell) for cell in column.sample):
        return False
    if role in ("lead_time", "description") and column.sample:
        return not all(map(are_weekdays, column.sample)) and (role == "lead_time" or column.holds == "text")
    values = evidence.present(column)
    if role == "fill_rate" and "fill" not in meanings(column.name, "items"):
        return _is_share(column) or bool(np.all((values > 0.5) & (values < 1) | (values >= 80) & (values < 100)))
    return True


def history_names(history: Sequence[Series]) -> Callable[[str], str | None]:
    """Return a function that finds an item of the history by its name, or else by its description."""
    described: dict[str, str | None] = {}
    for each in history:
        described[each.description] = None if each.description in described else each.name
    by_name, by_description = name_matcher([each.name for each in history]), name_matcher(list(described))
    return lambda text: (by_name(text) or described.get(by_description(text) or "\n")) if text else None


def _key_column(evidence: Evidence, history: Sequence[Series], figures: set[Column]) -> Column | None:
    """Return the column that names the most items of the history or, failing that, looks most like a key."""
    # The series of each store are named "Tea (North)".
    bare = [Series(each.name.rpartition(" (")[0], each.values, None) for each in history if each.name.endswith(")")]
    find = history_names([*history, *bare])

    def score(column: Column) -> float:
        found = len(set(map(find, column.texts)) - {None}) / max(min(len(history), column.distinct), 1)
        chance = column.holds == "number" and item_words(column.name) <= 0  # small numbers match codes by chance
        unique = evidence.count(column) / evidence.size
        return (
            (4 if chance else 20) * found * min(column.distinct / 2, 1)
            + max(item_words(column.name), -3)
            + 2 * unique
            - 3 * chance
        )

    columns = [column for column in evidence.table.columns[:100] if column not in figures and column.sample]
    return max(columns, key=score, default=None)
