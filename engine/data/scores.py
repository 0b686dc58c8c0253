"""How likely a column is to be the item or the quantity: the sum of what its header, values and relations say.

A header that plainly names the role is worth about 5 points, and 0 means that nothing is known.
"""

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from .dates import is_period_label, split_clock
from .evidence import Evidence, combinations_of
from .header_rows import quantity_words
from .table import Column
from .vocabulary import UNKNOWN, calendar_part, is_word_for, meanings, means, tokens

_LONGEST = {"cycle": 7, "quarter": 4, "month": 12, "week": 53, "hour": 24}
_NO_NAME = re.compile(r"#\d+|\S+@\S+|https?:.*")


def item_words(header: str) -> float:
    """Return how strongly a header says that its column names the item."""
    said = meanings(header)
    if calendar_part(header) or said & {"price", "money", "charge", "quantity", "total", "amount", "date"}:
        return -7
    is_document = "document" in said and means("".join(tokens(header)[-1:]), "document")  # as "Material document" is
    if "item" in said and not is_document:
        detail = said & {"other", "person", "status", "stock"} or {"document", "code"} <= said
        return 1.5 if "category" in said else 0.5 if detail else 4.5 + 0.5 * ("code" in said) - (UNKNOWN in said)
    if said & {"person", "document", "void"} or ("sold" in said and "code" in said):
        return -6
    if "other" in said or ("status" in said and "category" not in said):
        return -3
    if "meter" in said:
        return 2.5
    if "place" in said:
        return -0.5
    return 1 if "category" in said else 2 if "name" in said else 0.5 if "code" in said else 0


def _has_leading_zeros(column: Column) -> bool:
    """Return whether some numbers are written as only codes are."""
    return any(len(cell) > 2 and cell[0] == "0" and cell.isdecimal() for cell in column.sample)


class Scores:
    """The scores of the columns that are left once the time is known."""

    def __init__(self, evidence: Evidence, free: Sequence[Column], time: Sequence[Column]) -> None:
        self.evidence, self.free, self.time = evidence, free, time
        self.numbers = [column for column in free if column.holds == "number"]
        self._plain_quantity: dict[Column, float] = {}

    @cached_property
    def times_repeat(self) -> bool:
        """Whether many rows share their time, which a table with items as columns would not have."""
        rows = len(self.evidence.table.row_numbers)
        return bool(self.time) and combinations_of([column.codes for column in self.time]) < 0.95 * rows

    @cached_property
    def document(self) -> Column | None:
        """The column that numbers the orders or receipts, if some have several lines."""
        found = [
            column
            for column in self.free
            if (meanings(column.name) - {"code"} == {"document"} or all(cell[0] == "#" for cell in column.sample))
            and self.evidence.filled(column) > 0.9
            and 0.05 * self.evidence.size < self.evidence.count(column) < self.evidence.size
            and (not self.time or self.evidence.determines([column], self.time[0]))
        ]
        return max(found, key=self.evidence.count, default=None)

    @cached_property
    def store(self) -> Column | None:
        """The column that names the store or the warehouse, if there are several."""
        found = [
            column
            for column in self.free
            if "place" in (said := meanings(column.name))
            and said <= {"place", "code", "name", "sold", "stock"} | ({UNKNOWN} if column.holds == "text" else set())
            and (column.holds == "text" or not said & {"sold", "stock"})
            and len(set(column.sample)) > 1
            and self.evidence.count(column) <= max(self.evidence.size / 2, 2)
        ]
        return max(found, key=lambda column: (self.evidence.count(column), column.holds == "text"), default=None)

    def no_item(self) -> float:
        """Return the score of reading the table with no item column."""
        priced = 1.5 * bool(self.evidence.products)  # lines with a quantity, a price and an amount are of some item
        if not self.times_repeat:
            return (1.5 if not self.time else 1 if self._is_irregular else 2) - priced
        return (1.5 if self.store and self.evidence.is_key(*self.time, self.store) else -1.5) - priced

    @cached_property
    def _is_irregular(self) -> bool:
        """Whether the rows come at any minute, as sales do, and not on a schedule."""
        clocks = [split_clock(cell)[1] for column in self.time for cell in column.sample[:40]]
        return len({seconds // 60 % 5 for seconds in clocks if seconds is not None}) > 2

    def counting_rows(self, item: Column | None) -> float:
        """Return the score of taking each row as one unit, which any column must beat to be the quantity."""
        one_row_a_day = item and self.times_repeat and self.evidence.is_key(*self.time, item)
        return -4.5 - 2 * bool(one_row_a_day) - 6 * (not self.time)

    def item(self, column: Column) -> float:
        """Return the score of a column as the item."""
        evidence, said = self.evidence, meanings(column.name)
        score = 3 if column.is_heading else item_words(column.name)
        if column.holds == "number":
            if evidence.whole_share(column) < 1:
                return -10
            # "Item A" and "Item B" head columns of amounts, where "Item no" heads a column of codes.
            named = UNKNOWN not in said and said & {"item", "code", "category", "place", "meter"}
            score = score if named or _has_leading_zeros(column) else min(score, 0) - 2.5
            score -= 6 * evidence.numbers_lines(column)
        elif column.holds != "text" and "item" not in said:
            return -10
        elif self._names_nothing(column):
            score -= 5
        kinds, filled = evidence.count(column), evidence.filled(column)
        written_once = evidence.codes(column)[0] > 0 and kinds - 1 == round(filled * evidence.size) and filled < 0.6
        score -= 0 if written_once else min(8 * (1 - filled), 4)
        if kinds == 1:
            return score - 1.5 - 2 * self.times_repeat
        if kinds > 0.9 * evidence.size:
            return score - (4 if evidence.size > 20 or not self.time else 1) * (0.5 if "item" in said else 1)
        return score + 0.1 * min(np.log2(kinds), 8) + self._item_relations(column)

    def _names_nothing(self, column: Column) -> bool:
        """Return whether the cells are weekdays, flags, statuses, order numbers or addresses."""
        cells = set(column.sample)
        odd = sum(
            bool(_NO_NAME.fullmatch(cell) or (len(cell) > 2 and not re.search(r"\d", cell) and is_period_label(cell)))
            or (len(cell) > 1 and (is_word_for(cell, "yes") or is_word_for(cell, "no")))
            or UNKNOWN not in meanings(cell, "statuses")
            for cell in cells
        )
        return odd > 0.6 * len(cells)

    def _item_relations(self, column: Column) -> float:
        evidence, score = self.evidence, 0.0
        if self.times_repeat:
            others = [self.store] if self.store and self.store is not column else []
            score += min(evidence.clashes_avoided([*self.time, *others], column) / 2, 4)
            if evidence.determines(self.time[:1], column) and evidence.filled(column) > 0.6:
                score -= 2  # it describes the day or the receipt
        if (document := self.document) and evidence.count(document) < 0.9 * evidence.size:
            score -= 2 * (evidence.count(document, column) == evidence.count(document))
        if self.price and self.price is not column:
            steady, chance = evidence.steadiness(self.price, column)
            score += 1.5 * (steady > max(0.6, chance + 0.25))
        headings = [each for each in self.free if each.is_heading and each is not column]
        return score + 3 * any(evidence.are_twins(each, column) for each in headings)

    @cached_property
    def price(self) -> Column | None:
        """The column that holds the price of a unit."""
        totals = {third for _, _, third in self.evidence.products}
        found = [
            column
            for column in self.numbers
            if "price" in (said := meanings(column.name)) and not said & {"charge", "total", "other", "code"}
        ]
        found = found or [
            min(each[:2], key=self._likeness)
            for each in self.evidence.products[:1]
            if each[0] in self.free and each[1] in self.free
        ]
        found = [column for column in found if not means(column.name, "charge", "other")]
        return min(found, key=lambda column: (column in totals, UNKNOWN in meanings(column.name)), default=None)

    def quantity(self, column: Column, item: Column | None = None) -> float:
        """Return the score of a column as the quantity of these items."""
        if column not in self._plain_quantity:
            self._plain_quantity[column] = self._by_itself(column)
        score = self._plain_quantity[column]
        if means(column.name, "quantity"):
            return score
        money = self.is_money(column)
        if money and any(self.evidence.steadiness(column, each)[0] > 0.4 for each in self._named_items):
            return score - 7  # it repeats for each item, as a price does
        if item:
            if (
                self.times_repeat
                and self.evidence.count(column) > 1
                and self.evidence.determines(self.time[:1], column)
            ):
                score -= 3 * (self.evidence.count(self.time[0]) < self.evidence.size / 2)  # it describes the day
            steady, chance = self.evidence.steadiness(column, item)
            if steady > (0.4 if money else max(0.7, chance + 0.25)):  # as a price is
                score -= 7 if money or np.median(self.evidence.present(column)) >= 50 else 3
        elif money and self.times_repeat and self.evidence.count(column) < self.evidence.size / 5:
            score -= 7
        return score

    @cached_property
    def _named_items(self) -> list[Column]:
        return [column for column in self.free[:150] if column.holds == "text" and item_words(column.name) >= 2][:3]

    def _by_itself(self, column: Column) -> float:
        evidence, values = self.evidence, self.evidence.present(column)
        if calendar_part(column.name) or not len(values):
            return -10
        score = quantity_words(column.name)
        if score <= 0 and evidence.is_serial(column):
            score -= 6
        if score <= 0 and (_has_leading_zeros(column) or evidence.numbers_lines(column)):
            score -= 6
        if score <= 0 and any(means(column.name, part) and values.max() <= most for part, most in _LONGEST.items()):
            score -= 8 * (evidence.whole_share(column) == 1 and len(self.numbers) < 12)
        if score <= 0 and set(values.tolist()) <= {0, 1}:
            score -= 1.5
        if evidence.has_cents(column):
            score -= 1
        elif evidence.whole_share(column) == 1 and np.median(np.abs(values)) < 1_000:
            score += 1
        return score - 2 * (1 - evidence.filled(column)) + self._part_in_product(column)

    def _part_in_product(self, column: Column) -> float:
        """Return the evidence of quantity × price = amount. Of the two factors, the quantity is the small integer."""
        products = self.evidence.products
        if any(column is max(each[:2], key=self._likeness) and column is not each[2] for each in products):
            return -1 if any(column is each[2] for each in products) else 3
        return -3 * any(column in each for each in products) * (not means(column.name, "quantity"))

    def _likeness(self, factor: Column) -> tuple[float, float, float]:
        size = float(np.median(np.abs(self.evidence.present(factor))))
        return quantity_words(factor.name), self.evidence.whole_share(factor), -size

    def is_money(self, column: Column) -> bool:
        """Return whether a column holds money, by its header or by how its values are written."""
        said = meanings(column.name)
        if said & {"money", "price", "charge"}:
            return True
        vague = UNKNOWN not in said or "sold" in said
        return (
            "quantity" not in said
            and vague
            and bool(said & {"sold", "total", "amount"})
            and (self.evidence.has_cents(column) and not re.search("(?i)flow|volume|reading", column.name))
        )
