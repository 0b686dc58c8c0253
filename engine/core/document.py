"""The parts of a document: typed cells, tables and headings, apart from how they are laid out."""

from collections.abc import Sequence
from typing import NamedTuple, Self, TypeAlias

from .chart import Chart
from .text import chance, money, number, percent

Cell = str | float | None


class Share(float):
    """A number that is shown as a percentage."""


class Risk(Share):
    """A probability that matters even when it is tiny, and is then shown as odds."""


class Money(float):
    """An amount that is shown with its currency."""

    currency: str

    def __new__(cls, amount: float, currency: str = "") -> Self:
        made = super().__new__(cls, amount)
        made.currency = currency
        return made


class Price(Money):
    """The money for one unit, which keeps any decimals beyond the currency's."""


class Exact(float):
    """A quantity that is shown with all its digits, as on an order."""


def like(model: float | None, value: float) -> float:
    """Return the value as the same kind of cell as `model`."""
    if isinstance(model, Money):
        return Money(value, model.currency)
    return type(model)(value) if isinstance(model, Share) else value


def cell_text(cell: Cell) -> str:
    """Write a cell as every table, figure and report writes it."""
    if cell is None or isinstance(cell, str):
        return cell or ""
    if isinstance(cell, Money):
        return money(cell, cell.currency, exact=isinstance(cell, Price))
    if isinstance(cell, Exact):
        return number(cell, 9)
    if isinstance(cell, Share):
        return chance(cell) if isinstance(cell, Risk) else percent(cell)
    return number(round(cell, 9), 5 if abs(cell) >= 1_000 else 4)


class Table(NamedTuple):
    """A table whose first column names the rows."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    raw: bool = False
    """Whether it is a log to work on rather than to read. A workbook has it, and a printed report does not."""
    whole: bool = False
    """Whether paper must have all its rows, and all its columns side by side, as for an order."""
    totalled: bool = False
    """Whether its last row is a total."""


class Heading(NamedTuple):
    text: str
    new_page: bool = False


class Lead(NamedTuple):
    """The sentence that a section opens with, set apart from the rest."""

    text: str


class Poster(NamedTuple):
    """One landscape page that stands alone. Its type is as large as lets all of it fit, and no table is cut."""

    title: str
    parts: Sequence[str | Lead | Table]


Part: TypeAlias = str | Heading | Lead | Table | Chart | Poster


class Document(NamedTuple):
    title: str
    parts: Sequence[Part]
    landscape: bool = False
