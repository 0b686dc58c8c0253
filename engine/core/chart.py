"""The one description of a chart. The screen and the printed page both draw from it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

Role = Literal["main", "second", "third", "fourth", "quiet", "error", "text"]
Ticks = Sequence[tuple[float, str]]
Span = tuple[float, float]


class Mark(NamedTuple):
    """A line, a set of points, or an area whose points are its outline. A NaN breaks a line."""

    shape: Literal["line", "dashes", "points", "band"]
    name: str
    """Its entry in the legend, if it has one."""
    x: ArrayLike
    y: ArrayLike
    role: Role = "main"
    thin: bool = False
    handle: str = ""
    """Points with a handle can be dragged. It tells the tab what they stand for."""
    previewed: bool = False
    """Whether a drag is only shown until the point is let go, because its answer is too slow to follow the mouse."""


class Chart(NamedTuple):
    title: str
    x_label: str
    y_label: str
    marks: Sequence[Mark]
    least: float | None = None
    """With this, the y axis is a logarithmic scale of risk that goes no lower."""
    x_ticks: Ticks = ()
    y_ticks: Ticks = ()
    x_span: Span | None = None
    y_span: Span | None = None
    """By default an axis spans its data."""
    dated: bool = False
    """Whether x counts days from 1970-01-01, and is shown as dates."""


def dotted_line(name: str, x: ArrayLike, y: ArrayLike, role: Role = "main") -> list[Mark]:
    """Return a line with a point at each of its corners."""
    return [Mark("line", name, x, y, role), Mark("points", "", x, y, role)]


def band(name: str, x: ArrayLike, low: ArrayLike, high: ArrayLike, role: Role = "main") -> Mark:
    """Return the area between two curves."""
    x, low, high = np.broadcast_arrays(x, low, high)
    return Mark("band", name, np.concatenate([x, x[::-1]]), np.concatenate([low, high[::-1]]), role)


def histogram(name: str, edges: ArrayLike, heights: ArrayLike, role: Role = "main") -> Mark:
    """Return bars that touch, between one more edge than there are heights."""
    return band(name, np.repeat(edges, 2)[1:-1], 0, np.repeat(heights, 2), role)


def bars(name: str, centres: ArrayLike, heights: ArrayLike, role: Role = "main", base: ArrayLike = 0) -> Mark:
    """Return bars that stand apart, each around a whole number."""
    edges = np.add.outer(centres, [-0.33, -0.33, 0.33, 0.33]).ravel()
    low, high = (np.outer(np.broadcast_to(each, np.shape(centres)), [0, 1, 1, 0]).ravel() for each in (base, heights))
    return band(name, edges, low, high, role)


def level_lines(name: str, span: Span, heights: Sequence[float], role: Role = "quiet", dashed: bool = True) -> Mark:
    """Return thin horizontal lines across a span, as one mark."""
    x, y = np.tile([*span, np.nan], len(heights)), np.repeat(heights, 3)
    return Mark("dashes" if dashed else "line", name, x, y, role, thin=role == "quiet")


def integer_ticks(last: int, first: int = 1) -> Ticks:
    """Return a tick at each integer, for a short axis that counts. A long one gets integers by itself."""
    return [(at, str(at)) for at in range(first, last + 1)] if last - first < 12 else []
