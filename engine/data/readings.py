"""The candidate readings of a table, each with its score."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..core.errors import InputError
from ..core.language import tr
from .cells import is_total
from .dates import is_period_label
from .roles import Roles
from .scores import Scores, item_words
from .statuses import status_columns
from .table import Column
from .time_columns import across, month_column, period_columns
from .vocabulary import UNKNOWN, calendar_part, meanings, means

_CANDIDATES = 6  # columns that are tried for each role
_PERIODS_ACROSS = 30.0  # the score of a run of periods in the header, which outweighs all other evidence


def ranked(
    scores: Scores, time: dict[str, Column], item: Column | None, value: Column | None, layout: str | None, dated: bool
) -> list[Roles]:
    """Return the readings that the user's choices allow, best first. A `dated` one must have its time in the rows."""
    readings = [] if value else [*_cross(scores, time, item), *_rows(scores, item, layout == "rows")]
    if not readings or layout in ("log", "columns") or dated:
        readings += [*_logs(scores, time, item, value), *([] if item else _columns(scores, time, value))]
    allowed = [each for each in readings if layout in (None, each.layout) and (each.time or not dated)]
    return sorted(allowed or readings, key=lambda reading: -reading.score)


def _items(scores: Scores, without: Sequence[Column] = ()) -> dict[Column, float]:
    """Return the likeliest item columns, best first, with their scores."""
    taken = set(without)
    found = {column: scores.item(column) for column in [c for c in scores.free if c not in taken][:150]}
    return {column: found[column] for column in sorted(found, key=lambda c: -found[c])[:_CANDIDATES]}


def _logs(scores: Scores, time: dict[str, Column], item: Column | None, value: Column | None) -> Iterator[Roles]:
    """Yield the readings with a row for each sale. Columns that would do as well as its quantity count against one."""
    items = [(item, 0.0)] if item else [(None, scores.no_item() - 0.1), *_items(scores).items()]
    likely = sorted(scores.numbers[:150], key=lambda column: -scores.quantity(column))[:_CANDIDATES]
    for named, score in items:
        if value:
            yield Roles("log", time, named, [value], score)
            continue
        quantities = {column: scores.quantity(column, named) for column in likely if column is not named}
        for column, own in quantities.items():
            alike = sum(other > own - 1.5 for other in quantities.values()) - 1
            vague = item_words(named.name) < 3 if named else not scores.times_repeat
            yield Roles("log", time, named, [column], score + own - 1.5 * min(alike, 2) * vague * (own > -2))
        if time or (named and not scores.time):
            yield Roles("log", time, named, [], score + scores.counting_rows(named))


def _columns(scores: Scores, time: dict[str, Column], value: Column | None) -> Iterator[Roles]:
    """Yield the reading with a series in each column of amounts."""
    if value:
        yield Roles("columns", time, None, [value], scores.no_item())
        return
    own = {column: scores.quantity(column) for column in scores.numbers if column is not scores.store}
    if not own:
        return
    best = max(own.values())
    if any(means(column.name, "quantity") for column in own) and scores.no_item() < 0:
        values = [column for column in own if own[column] > best - 1.5]
    else:
        values = [column for column in own if own[column] > -4.6 or _is_goods(column, scores)]
        if any(means(column.name, "quantity") for column in values):
            values = [column for column in values if not scores.is_money(column)] or values
        values = [column for column in values if not is_total(column.name)] or values
    if not values and not scores.times_repeat:
        values = [max(reversed(own), key=own.__getitem__)]
    if values:
        yield Roles("columns", time, None, values, scores.no_item() + max(best, -4 if not scores.times_repeat else -9))


def _is_goods(column: Column, scores: Scores) -> bool:
    """Return whether a header is an item's name that happens to hold a known word, as “Bread no 2” does."""
    said = meanings(column.name)
    varied = scores.evidence.count(column) > 2 and not scores.evidence.is_serial(column)
    return (
        UNKNOWN in said
        and varied
        and not said & {"price", "charge"}
        and len(scores.numbers) > 2
        and ("code" not in said or any(map(str.isdecimal, column.name)))
    )


def _cross(scores: Scores, time: dict[str, Column], item: Column | None) -> Iterator[Roles]:
    """Yield the reading with years down and months across, or with days down and hours across."""
    columns = scores.evidence.table.columns
    parts = time or month_column(columns)
    if found := across(parts, columns):
        scores = Scores(scores.evidence, [c for c in scores.free if c not in parts.values()], list(parts.values()))
        if not item and scores.times_repeat:
            candidates = _items(scores, found[1]).items()
            item = next(
                (c for c, score in candidates if score > -1 or scores.evidence.is_key(*parts.values(), c)), None
            )
        yield Roles("cross", parts, item, found[1], _PERIODS_ACROSS + 1)


def _rows(scores: Scores, item: Column | None, forced: bool) -> Iterator[Roles]:
    """Yield the reading with an item in each row and the periods across."""
    evidence, columns = scores.evidence, scores.evidence.table.columns
    periods, dated = period_columns(columns)
    if forced and len(periods) < 2:
        periods = [c for c in columns[1:] if c.holds != "text" and c is not item and not is_total(c.name)]
    if forced and not periods:
        raise InputError("value", tr("Mark the columns that hold the periods as values."))
    taken = set(periods)
    labels = [c for c in columns if c not in taken and c.holds != "nothing" and not (c.aside or is_total(c.name))]
    if not forced and not dated:
        down = any(c.holds == "date" or all(map(is_period_label, c.sample)) or calendar_part(c.name) for c in labels)
        down = down and not (len(periods) > 5 and any(item_words(column.name) > 3 for column in labels))
        if len(periods) < 3 or down or not any(c.holds == "text" or item_words(c.name) > 0 for c in labels):
            return

    def likeness(column: Column) -> float:
        figures = column.holds == "number" and item_words(column.name) <= 0
        serial = evidence.is_serial(column) and not means(column.name, "item")
        return item_words(column.name) + 4 * evidence.count(column) / evidence.size - 3 * figures - 4 * serial

    yield Roles("rows", {}, item or max(labels, key=likeness, default=None), periods, _PERIODS_ACROSS)


def completed(reading: Roles, scores: Scores) -> Roles:
    """Return a reading with the columns that go with its item and its values."""
    taken = {reading.item, *reading.values, *reading.time.values()}
    rest = [column for column in scores.free if column not in taken]
    evidence, item = scores.evidence, reading.item
    store = scores.store if scores.store in rest and reading.layout in ("log", "columns") else None
    names = [
        column
        for column in rest
        if item and column.holds == "text" and item_words(column.name) >= 2 and evidence.filled(column) > 0.5
        if column.is_heading is False and not means(column.name, "code")
        if evidence.count(item, column) <= 1.3 * evidence.count(item) + 1
        if evidence.count(item) < 2 * evidence.count(column)
    ]
    codes = [
        c for c in rest if item and means(c.name, "code") and item_words(c.name) > 0 and evidence.are_twins(item, c)
    ]
    codes = codes if item and item.holds == "text" and not means(item.name, "code") else []
    return replace(
        reading,
        description=max(names or codes, key=lambda column: item_words(column.name), default=None),
        price=scores.price if scores.price in rest and item else None,
        store=store,
        statuses=status_columns(rest, evidence) if reading.layout == "log" or scores.times_repeat else [],
        document=scores.document,
        amount=next(
            (third for *factors, third in evidence.products if {*factors} == {scores.price, *reading.values}), None
        ),
        period=scores.time[0] if scores.time and not reading.time and scores.time[0].holds == "number" else None,
    )
