"""A small plot of a curve whose corners can be dragged, added and removed."""

from bisect import bisect
from collections.abc import Callable

from engine.core.language import tr

from ..plots.handles import Gesture
from ..plots.plot import Plot
from ..widgets import tooltip

Corners = list[tuple[float, float]]


class CurvePlot(Plot):
    def __init__(
        self, move: Callable[[Corners, int, float, float], Corners | None], use: Callable[[Corners], None]
    ) -> None:
        """`move` gives the corners after one is moved, or None if that one is fixed. `use` takes the new corners."""
        super().__init__()
        self._move, self._use = move, use
        self.setFixedHeight(self.fontMetrics().height() * 10)
        self.setToolTip(tooltip(tr("Drag a point to move it. Double-click to add one. Right-click one to remove it.")))
        self.handles.gestured.connect(self._follow)

    def _follow(self, gesture: Gesture) -> None:
        corners, (action, _, index, x, y) = list(self.handles.points), gesture
        if action == "add":
            corners.insert(index := bisect([time for time, _ in corners], x), (x, y))
        if (index or action == "move") and (
            moved := self._move(corners, index, x, y)
        ):  # the first corner is always at 0
            self._use(corners[:index] + corners[index + 1 :] if action == "remove" else moved)
