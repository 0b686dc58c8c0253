"""What is shown of a result in a report or a comparison, apart from how it is laid out."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from numpy.typing import ArrayLike

from .text import chance, number

Cell = str | float | None


class Share(float):
    """A number that is shown as a percentage."""


def cell_text(cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return cell or ""
    return (chance(cell) if cell else "0%") if isinstance(cell, Share) else number(cell, 5)


class Table(NamedTuple):
    """The first column names the rows."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]


class Mark(NamedTuple):
    """A band's points are its outline."""

    shape: Literal["line", "dashes", "points", "band"]
    name: str
    x: ArrayLike
    y: ArrayLike
    role: str = "main"


class Chart(NamedTuple):
    title: str
    across: str
    up: str
    marks: Sequence[Mark]
    least: float | None = None
    """With this, the upright axis is logarithmic and goes no lower."""
    ticks: Sequence[tuple[float, str]] = ()
    up_ticks: Sequence[tuple[float, str]] = ()


class Heading(NamedTuple):
    text: str
    new_page: bool = False


class Lead(NamedTuple):
    text: str


class Document(NamedTuple):
    title: str
    parts: Sequence[str | Heading | Lead | Table | Chart]


class View(NamedTuple):
    """The first figure is the one that the model minimises. The first line of the first chart stands for the plan."""

    figures: dict[str, float | None]
    charts: Sequence[Chart]
    tables: Sequence[Table]
    assumptions: Sequence[str]
    rule: str = ""


class Stage(NamedTuple):
    """One step of a backward recursion: the minimum, the value function and the rule."""

    words: str
    charts: Sequence[Chart]


class Derivation(NamedTuple):
    """Stage 0 is the last period. A stage is drawn up when it is asked for."""

    stages: int
    stage: Callable[[int], Stage]
    note: str = ""


def integer_ticks(last: int) -> list[tuple[float, str]]:
    """For an axis that counts from 1. A long one gets whole numbers by itself."""
    return [(at, str(at)) for at in range(1, last + 1)] if last <= 12 else []
