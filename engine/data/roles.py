"""The role of each column of a table, and the roles that a user gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import suggestion
from .evidence import Evidence
from .scores import Scores
from .series import Doubt
from .table import Column, SourceTable
from .time_columns import across, month_column, time_parts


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


def as_chosen(evidence: Evidence, chosen: tuple[str, ...], layout: str | None) -> Roles:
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


def money_doubt(column: Column) -> Doubt:
    return Doubt(tr("“{name}” looks like money, so stock and orders are in money too, not in units.", name=column.name))
