"""Which column is the time, which the item, and which hold demand.

Every candidate reading of the table gets a score. The best is taken, and one that comes close is offered beside it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed, quoted, suggestion
from .cells import is_total
from .dates import is_period_label
from .evidence import Evidence
from .header_rows import quantity_words
from .scores import Scores, item_words
from .series import ROLES, Doubt, ReadOptions
from .statuses import status_columns
from .table import Column, SourceTable
from .time_columns import across, month_column, period_columns, time_parts
from .vocabulary import UNKNOWN, calendar_part, meanings, means

_CLOSE = 1.0  # points between two readings, below which the user is asked
_CANDIDATES = 6  # columns that are tried for each role


@dataclass
class Roles:
    """One reading of a table: the role of each column.

    `layout` is `log` (an item column, and one value column or none), `columns`, `rows`, or `cross`, where the rows
    hold a part of the time and the headers the rest.
    """

    layout: str = "columns"
    time: dict[str, Column] = field(default_factory=dict)
    """The columns of the time, by their part: `date`, or `year`, `month` and so on, and `clock` or `hour`."""
    item: Column | None = None
    values: list[Column] = field(default_factory=list)
    score: float = 0.0
    description: Column | None = None
    price: Column | None = None
    store: Column | None = None
    statuses: list[Column] = field(default_factory=list)
    document: Column | None = None
    amount: Column | None = None
    """The column that is the quantity times the price."""
    period: Column | None = None
    """The column that numbers the periods of a log with no dates."""
    notes: list[str] = field(default_factory=list)
    rivals: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The readings that came close, as roles by column, each under the words that offer it."""

    def by_column(self, table: SourceTable) -> tuple[str, ...]:
        roles: dict[Column | None, str] = {self.description: "description", self.price: "price", self.store: "store"}
        for role, columns in (("status", self.statuses), ("time", self.time.values()), ("value", self.values)):
            roles.update((column, role) for column in columns)
        roles[self.item] = "item"
        return tuple(roles.get(column, "ignored") for column in table.columns)


def assign_roles(table: SourceTable, options: ReadOptions) -> Roles:
    """Return the best reading of a table that the options allow."""
    evidence = Evidence(table)
    if options.roles is not None and len(options.roles) == len(table.columns):
        return _as_chosen(evidence, options.roles, options.layout)
    if options.named:
        guess = assign_roles(table, replace(options, named=()))
        return _as_chosen(evidence, with_named(table, guess.by_column(table), options.named, ROLES), options.layout)
    named, item, value = (named_column(table, key, getattr(options, key)) for key in ("time", "item", "value"))
    free = [c for c in table.columns if c not in (named, item, value) and c.holds != "nothing" and not c.aside]
    notes: list[str] = []
    time = time_parts(evidence, free, named, False, notes)
    moments = list(time.values()) or [column for column in free if calendar_part(column.name)][:1]
    scores = Scores(evidence, [column for column in free if column not in time.values()], moments)
    readings = [] if value else [*_cross(scores, time, item), *_rows(scores, item, options.layout == "rows")]
    if not readings or options.layout in ("log", "columns") or named or max(each.score for each in readings) < 20:
        readings += [*_logs(scores, time, item, value), *([] if item else _columns(scores, time, value))]
    allowed = [each for each in readings if options.layout in (None, each.layout) and not (named and not each.time)]
    readings = sorted(allowed or readings, key=lambda reading: -reading.score)
    if not readings or not (readings[0].values or time):
        raise InputError("file", tr("No column of dates and no column of amounts was found. Open a table of sales."))
    best = _completed(readings[0], scores)
    best.notes = [*(notes if best.time else ()), *_guesses(best, scores, item, value)]
    _ask(best, readings[1:], scores)
    return best


def named_column(table: SourceTable, option: str, name: str | None) -> Column | None:
    """Return the column that an option names, by its header or by its number."""
    if name is None:
        return None
    for column in table.columns:
        if column.name.casefold() == name.strip().casefold():
            return column
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= len(table.columns):
        return table.columns[int(name) - 1]
    names = [column.name for column in table.columns[:30]]
    raise InputError(
        option, tr("There is no column “{name}”. {suggestion}", name=name, suggestion=suggestion(name, names))
    )


def with_named(
    table: SourceTable, guessed: Sequence[str], named: Sequence[tuple[str, str]], known: Sequence[str]
) -> tuple[str, ...]:
    """Return the role of each column, where those that the user named take the place of the guesses."""
    taken = {role for role, _ in named} - {"status"}
    roles = dict(zip(table.columns, ("ignored" if role in taken else role for role in guessed), strict=True))
    for role, name in named:
        if role not in known:
            message = tr("There is no role “{name}”. {suggestion}", name=role, suggestion=suggestion(role, list(known)))
            raise InputError("column", message)
        roles[named_column(table, "column", name) or table.columns[0]] = role
    return tuple(roles.values())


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
        yield Roles("cross", parts, item, found[1], 30)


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

    yield Roles("rows", {}, item or max(labels, key=likeness, default=None), periods, 25 if dated or forced else 20)


def _completed(reading: Roles, scores: Scores) -> Roles:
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


def money_doubt(column: Column) -> Doubt:
    return Doubt(tr("“{name}” looks like money, so stock and orders are in money too, not in units.", name=column.name))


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
            best.rivals[offer] = _completed(other, scores).by_column(evidence.table)
            best.notes.append(Doubt(tr("Another reading is nearly as likely: {offer}.", offer=offer)))


def _words(reading: Roles) -> float:
    return quantity_words(reading.values[0].name) if reading.values else 0


def _as_chosen(evidence: Evidence, chosen: tuple[str, ...], layout: str | None) -> Roles:
    """Return the reading in which the user gave every column its role."""

    def having(role: str) -> list[Column]:
        return [column for column, own in zip(evidence.table.columns, chosen, strict=True) if own == role]

    times, values = having("time"), having("value")
    if len(having("item")) > 1:
        raise InputError("item", tr("Only one column can name the item."))
    item, description, price, store = (
        next(iter(having(role)), None) for role in ("item", "description", "price", "store")
    )
    roles = Roles("rows", {}, item, values, 0, description, price, store, having("status"))
    if layout == "rows" or (layout is None and item and len(values) > 1 and not times):
        if not values:
            raise InputError("value", tr("Mark the columns that hold the periods as values."))
        return roles
    if across(months := month_column(times), values) and len(times) == 1:
        return replace(roles, layout="cross", time=months)
    roles.time = time_parts(evidence, times, None, True, roles.notes)
    if layout in (None, "cross") and (found := across(roles.time, values)):
        return replace(roles, layout="cross", values=found[1])
    if item and len(values) > 1:
        raise InputError("value", tr("With an item column, only one column can be the value. Ignore the others."))
    if not values and not roles.time:
        raise InputError("value", tr("Mark a column as the value, or as the time."))
    scores = Scores(evidence, [c for c in evidence.table.columns if c not in times and c.sample], times)
    roles.layout = "log" if item or not values or (layout == "log" and len(values) == 1) else "columns"
    roles.document = scores.document
    roles.notes += [money_doubt(values[0])] if values and all(map(scores.is_money, values)) else []
    return roles
