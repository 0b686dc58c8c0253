"""The tables of a worked solution: formulas with the user's numbers, and rules of thumb beside the optimum."""

from collections.abc import Sequence

from .document import Cell, Money, Share, Table
from .language import tr
from .text import more_or_less, number, percent

Line = tuple[str, str, str, Cell]
"""What is worked out, its formula, the formula with numbers in it, and its value."""


def formulas(lines: Sequence[Line]) -> Table:
    header = [tr("Step"), tr("Formula"), tr("With your numbers"), tr("Value")]
    return Table(tr("The worked solution"), header, lines)


def put(formula: str, *values: float) -> str:
    """Write numbers into the {} of a formula."""
    return formula.format(*(number(value, 5) for value in values))


def extra(cost: float, least: float) -> Share | None:
    """Return by what share a cost lies above the least."""
    return Share(round(cost / least - 1, 4) + 0.0) if least > 0 else None


def compared(cost: float, least: float) -> str:
    """Return a few words on how a cost compares with the least."""
    share = extra(cost, least)
    return "" if share is None else more_or_less(percent(share), True) if share >= 5e-4 else tr("as good")


def rivals(header: Sequence[str], rows: Sequence[tuple[str, Sequence[Cell], float]], currency: str) -> Table:
    """Return a table of methods, each with its decisions and its cost. The first is the one to beat."""
    cells: list[list[Cell]] = [
        [name, *decisions, Money(cost, currency), extra(cost, rows[0][2]) if at else None]
        for at, (name, decisions, cost) in enumerate(rows)
    ]
    return Table(tr("Beside the rules of thumb"), [tr("Method"), *header, tr("Extra cost")], cells)
