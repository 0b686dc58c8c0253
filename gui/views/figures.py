"""An answer's figures, as tiles."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QWidget

from engine.core.result import Figure

from ..numbers import local
from ..widgets import Label, row, stack, tooltip

_PER_ROW = 4


class Tile(QFrame):
    def __init__(self, large: bool) -> None:
        super().__init__()
        self.setObjectName("card")
        self.title, self.value = Label(role="quiet", size=0.92), Label(size=1.4 if large else 1.01, wrap=False)
        self.aside = Label(role="quiet", size=0.92)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        column = (
            stack(self, self.title, self.value, self.aside)
            if large
            else stack(self, self.title, row(self.value, self.aside, wide=1))
        )
        column.setContentsMargins(10, 4, 8, 4)
        column.setSpacing(0)
        column.addStretch()

    def show_figure(self, figure: Figure) -> None:
        self.title.setText(local(figure.title))
        self.value.setText(local(figure.text))
        self.aside.show_text(local(figure.aside))
        self.setToolTip(tooltip(local(figure.meaning)))


class Figures(QWidget):
    """The tiles of an answer. The first four are large, and any more stand in a smaller row beneath."""

    def __init__(self) -> None:
        super().__init__()
        self.tiles: list[Tile] = []
        self._rows = [row(), row()]
        stack(self, *self._rows).setSpacing(6)

    def show_figures(self, figures: Sequence[Figure]) -> None:
        shown = [figure for figure in figures if figure.tile]
        while len(self.tiles) < len(shown):
            small = len(self.tiles) >= _PER_ROW
            self.tiles.append(Tile(large=not small))
            cast(QHBoxLayout, self._rows[small].layout()).addWidget(self.tiles[-1], 1)
        for tile, figure in zip(self.tiles, shown, strict=False):
            tile.show_figure(figure)
        for index, tile in enumerate(self.tiles):
            tile.setVisible(index < len(shown))
        self._rows[1].setVisible(len(shown) > _PER_ROW)
