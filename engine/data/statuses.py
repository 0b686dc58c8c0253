"""The rows that are no demand: cancelled lines, returns, and a stock ledger's other movements."""

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Flags, Floats
from ..core.language import phrase, tr
from ..core.text import listed
from .evidence import Evidence
from .numbers import is_missing
from .series import Doubt, ReadOptions, Status
from .table import Column
from .vocabulary import UNKNOWN, is_word_for, meanings, means

_MOST_VALUES = 40


def status_columns(columns: Sequence[Column], evidence: Evidence) -> list[Column]:
    """Return the columns that tell sales from other rows, and those that a header calls a status."""
    found = []
    for column in columns:
        if _is_flag(column):
            found.append(column)
        elif column.holds == "number":
            found += [column] if means(column.name, "status") and _has_movement_codes(column) else []
        elif column.holds == "text" and evidence.count(column) <= _MOST_VALUES and column.distinct <= _MOST_VALUES:
            called = meanings(column.name) - {"document"} == {"status"} and 1 < column.distinct <= 12
            if called or set(_verdicts(column)) != {"sale"}:
                found.append(column)
    return found


def _has_movement_codes(column: Column) -> bool:
    return all(len(cell) == 3 for cell in column.sample) and any(is_word_for(cell, "issue") for cell in column.sample)


def _is_flag(column: Column) -> bool:
    """Return whether a column such as “Void?” or “Cancelled at” marks the rows that it fills or affirms."""
    if not means(column.name, "void") or means(column.name, "quantity", "amount", "money", "charge", "price"):
        return False
    if column.holds == "date":
        return not means(column.name, "stock") or means(column.name, "later")  # a loan's return date is no flag
    return all(is_word_for(cell, "yes") or is_word_for(cell, "no") for cell in column.sample)


def _verdicts(column: Column) -> list[str]:
    """Return what each different cell makes of its rows: `sale`, `return`, `undone` or `other`.

    A word is believed only in the right company: “Draft” is also a beer, and “Transfer” a way to pay.
    """
    if column.holds == "number" and _has_movement_codes(column):
        kinds = (("issue", "sale"), ("reversal", "return"))
        return [next((kind for word, kind in kinds if is_word_for(text, word)), "other") for text in column.texts]
    said = [set(meanings(text, "statuses")) for text in column.texts]
    for text, own in zip(column.texts, said, strict=True):
        own |= {meaning for word, meaning in (("in", "movement"), ("out", "sale")) if is_word_for(text, word)}
    is_ledger = any("sale" in own and "movement" not in own for own in said)
    is_status = is_ledger or means(column.name, "status") or any("done" in own for own in said)
    if means(column.name, "item", "name", "person", "place") and not means(column.name, "status"):
        return ["sale"] * len(said)

    def verdict(own: set[str]) -> str:
        if "negation" in own:
            return "sale"
        if ("cancelled" in own and (is_status or UNKNOWN not in own)) or ("unsold" in own and is_status):
            return "undone"
        if "movement" in own and is_ledger and "done" not in own:
            return "other"
        is_return = "return" in own and (is_status or UNKNOWN not in own) and not means(column.name, "money")
        return "return" if is_return and (UNKNOWN not in own or is_ledger) else "sale"

    return list(map(verdict, said))


class Statuses:
    """The groups of rows that may be no demand, each counted or not by a guess or by the user's tick."""

    def __init__(self, options: ReadOptions) -> None:
        self._ticks = {key.casefold(): True for key in options.keep} | {key.casefold(): False for key in options.skip}
        self.found: list[Status] = []
        self._unnoted: list[tuple[Status, bool]] = []

    def counts(
        self, column: str, value: str, rows: Flags, guess: bool, is_return: bool = False, noted: bool = False
    ) -> bool:
        """Record a group of rows, and return whether it counts. A group that is `noted` has a note of its own."""
        status = Status(column, value, int(np.count_nonzero(rows)), guess, is_return)
        tick = self._ticks.get(status.key.casefold(), self._ticks.get(value.casefold()))
        if status.rows:
            self.found.append(status._replace(counted=guess if tick is None else tick))
            self._unnoted += [] if noted else [(self.found[-1], tick is None)]
        return guess if tick is None else tick

    def notes(self) -> list[str]:
        """Return what was left out and what was subtracted. Where that was guessed, it is a doubt."""
        found = []
        for counted, text in (
            (False, phrase("Left out as no demand, by “{column}”: {values}.")),
            (True, phrase("Subtracted as returns, by “{column}”: {values}.")),
        ):
            groups = [
                each for each in self._unnoted if each[0].counted == counted and (each[0].is_return or not counted)
            ]
            for column in dict.fromkeys(status.column for status, _ in groups):
                own = [(status, guessed) for status, guessed in groups if status.column == column]
                note = tr(text, column=column, values=listed([f"{each.value} ({each.rows:,})" for each, _ in own]))
                found.append(Doubt(note) if any(guessed for _, guessed in own) else note)
        return found

    def unused(self) -> list[str]:
        """Return the user's ticks that name no group."""
        known = {name.casefold() for status in self.found for name in (status.key, status.value)}
        return [key for key in self._ticks if key not in known]

    def judge(self, column: Column, document: Column | None, kept: Flags, values: Floats) -> tuple[Flags, Flags]:
        """Return the rows that a status column leaves out, and those that it calls returns."""
        column = _for_every_line(column, document)
        if column.distinct > _MOST_VALUES or column.holds == "date":
            filled = ~column.where(is_missing)
            column = Column(column.name, filled.astype(np.int64), ["", tr("filled in")])
            verdicts = ["undone" if text and means(column.name, "void") else "sale" for text in column.texts]
        elif _is_flag(column):
            verdicts = ["undone" if is_word_for(text, "yes") else "sale" for text in column.texts]
        else:
            verdicts = _verdicts(column)
        left_out, returns = np.zeros_like(kept), np.zeros_like(kept)
        sold = values[kept & np.array([verdict == "sale" for verdict in verdicts])[column.index]]
        usual = -1 if np.count_nonzero(sold < 0) > len(sold) / 2 else 1
        for index, (text, verdict) in enumerate(zip(column.texts, verdicts, strict=True)):
            rows = (column.index == index) & kept
            if verdict == "undone" and np.count_nonzero(usual * values[rows] < 0) > 0.9 * np.count_nonzero(rows):
                verdict = "return"  # a line of its own that takes back an earlier sale
            if not self.counts(column.name, text, rows, verdict in ("sale", "return"), verdict == "return"):
                left_out |= rows
            elif verdict == "return":
                returns |= rows
        return left_out, returns


def _for_every_line(column: Column, document: Column | None) -> Column:
    """Return a column in which an order's later lines have the status that only its first line gives."""
    if document is None or column.codes.all():
        return column
    starts = np.diff(document.codes, prepend=-1) != 0
    first = np.maximum.accumulate(np.where(starts, np.arange(len(starts)), 0))
    if column.codes[~starts].any():
        return column
    return Column(column.name, column.codes[first], column.pool)
