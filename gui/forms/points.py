"""The parts of an editor for a curve of straight lines: a plot to drag on, and a table of the corners."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from engine.core.inputs import Inputs
from engine.core.language import tr

from ..plots.handles import Handles
from ..plots.plot import Plot
from ..theme import tooltip
from .grid import ListTable
from .numbers import from_text, to_text


def draggable_plot(title: str) -> tuple[Plot, Handles]:
    plot = Plot(title)
    plot.setFixedHeight(plot.fontMetrics().height() * 10)
    plot.setToolTip(tooltip(tr("Drag a point to move it. Double-click to add one. Right-click one to remove it.")))
    return plot, Handles(plot)


class PointTable(ListTable):
    """Each column is one list of an inputs class."""

    def __init__(self, name: str, model: type[Inputs], keys: Sequence[str]) -> None:
        super().__init__(name)
        self._keys = keys
        self._headers = list(map(model.title_of, keys))

    def value(self) -> dict[str, list[Any]]:
        rows = self.filled_rows()
        return {key: [from_text(row[at]) for row in rows] for at, key in enumerate(self._keys)}

    def set_value(self, lists: Mapping[str, Any]) -> None:
        self.fill(zip_longest(*(each if isinstance(each := lists.get(key), list) else [each] for key in self._keys)))

    def fill(self, points: Iterable[Sequence[Any]]) -> None:
        self.cells.fill(self._headers, [[to_text(value) for value in point] for point in points])

    def show_faults(self, faults: Mapping[str, str]) -> None:
        """By their paths: `time`, or `time.3`."""
        places = ((*path.partition(".")[::2], message) for path, message in faults.items())
        self.show_errors(
            {(int(row or 0), self._keys.index(key)): message for key, row, message in places if key in self._keys}
        )
