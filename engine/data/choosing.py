"""Which column is the time, which the item, and which hold demand.

The reading with the best score is taken, and one that comes close is offered beside it.
"""

from collections.abc import Iterator
from dataclasses import replace

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed, quoted
from .evidence import Evidence
from .header_rows import quantity_words
from .readings import completed, ranked
from .roles import Roles, as_chosen, money_doubt, named_column, with_named
from .scores import Scores, item_words
from .series import ROLES, Doubt, ReadOptions
from .table import Column, SourceTable
from .time_columns import time_parts
from .vocabulary import calendar_part

_CLOSE = 1.0  # points between two readings, below which the user is asked


def assign_roles(table: SourceTable, options: ReadOptions) -> Roles:
    """Return the best reading of a table that the options allow."""
    evidence = Evidence(table)
    if options.roles is not None and len(options.roles) == len(table.columns):
        return as_chosen(evidence, options.roles, options.layout)
    if options.named:
        guess = assign_roles(table, replace(options, named=()))
        return as_chosen(evidence, with_named(table, guess.by_column(table), options.named, ROLES), options.layout)
    named, item, value = (named_column(table, key, getattr(options, key)) for key in ("time", "item", "value"))
    free = [c for c in table.columns if c not in (named, item, value) and c.holds != "nothing" and not c.aside]
    notes: list[str] = []
    time = time_parts(evidence, free, named, False, notes)
    moments = list(time.values()) or [column for column in free if calendar_part(column.name)][:1]
    scores = Scores(evidence, [column for column in free if column not in time.values()], moments)
    readings = ranked(scores, time, item, value, options.layout, bool(named))
    if not readings or not (readings[0].values or time):
        raise InputError("file", tr("No column of dates and no column of amounts was found. Open a table of sales."))
    best = completed(readings[0], scores)
    best.notes = [*(notes if best.time else ()), *_guesses(best, scores, item, value)]
    _ask(best, readings[1:], scores)
    return best


def _guesses(best: Roles, scores: Scores, item: Column | None, value: Column | None) -> Iterator[str]:
    """Yield a note on each role that no header vouches for, and on the numbers that were passed over."""
    taken = {best.item, best.store, best.price, *best.values, *best.statuses, *best.time.values()}
    passed = listed([quoted(column.name) for column in scores.numbers if column not in taken])
    if best.layout in ("rows", "cross"):
        yield from [tr("Not taken as periods: {unused}.", unused=passed)] if passed else ()
        return
    if best.item and not item and item_words(best.item.name) < 2.5:
        yield Doubt(
            tr("“{name}” was taken as the item. If that is wrong, choose the item column.", name=best.item.name)
        )
    if not best.values:
        if numbers := listed([quoted(column.name) for column in scores.numbers if column is not best.item]):
            note = tr("Each row counts as one unit: {passed} was not taken as a quantity.", passed=numbers)
            yield Doubt(note) if any(quantity_words(column.name) > -8 for column in scores.numbers) else note
    elif all(map(scores.is_money, best.values)):
        yield money_doubt(best.values[0])
    elif best.layout == "log" and not value and quantity_words(best.values[0].name) < (2 if passed else 1):
        name = best.values[0].name
        yield Doubt(tr("“{name}” was taken as the quantity. If that is wrong, choose the value column.", name=name))
    if best.layout == "columns" and passed and not value:
        yield tr("Not taken as demand: {ignored}. To read one, name it as the value.", ignored=passed)


def _ask(best: Roles, others: list[Roles], scores: Scores) -> None:
    """Offer the closest reading with another item, and the closest with another quantity."""
    evidence, asked = scores.evidence, set[str]()
    for other in others:
        named_alike = other.item is best.item and _words(other) >= _words(best) > 0
        if other.score < best.score - _CLOSE * (2.5 if named_alike else 1) or (other.item and other.item is best.store):
            continue
        if other.item is not best.item:
            if all(evidence.count(each) == 1 for each in (best.item, other.item) if each):
                continue
            if (
                other.item
                and best.item
                and (evidence.are_twins(best.item, other.item) or other.item is best.description)
            ):
                continue
            role, offer = (
                "item",
                (
                    tr("Take “{name}” as the item", name=other.item.name)
                    if other.item
                    else tr("Take no column as the item")
                ),
            )
        elif other.layout == best.layout == "log":
            if other.values and best.values and (best.values[0].codes == other.values[0].codes).all():
                continue
            role, offer = (
                "value",
                (
                    tr("Take “{name}” as the quantity", name=other.values[0].name)
                    if other.values
                    else tr("Count each row as one unit")
                ),
            )
        else:
            continue
        if role not in asked:
            asked.add(role)
            best.rivals[offer] = completed(other, scores).by_column(evidence.table)
            best.notes.append(Doubt(tr("Another reading is nearly as likely: {offer}.", offer=offer)))


def _words(reading: Roles) -> float:
    return quantity_words(reading.values[0].name) if reading.values else 0
