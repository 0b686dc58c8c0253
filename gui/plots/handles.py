"""Points on a plot that can be dragged, added and removed."""

import math

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from .plot import Plot

_REACH = 10  # pixels


class Handles(QObject):
    """Reports what the mouse does to `points`, in the plot's units. Its owner decides what that means."""

    dragged = Signal(int, float, float)
    added = Signal(float, float)
    removed = Signal(int)
    grabbed = Signal()
    released = Signal()

    def __init__(self, plot: Plot) -> None:
        super().__init__(plot)
        self._view: pg.PlotWidget = plot.view
        self._box = plot.item.getViewBox()
        self._held: int | None = None
        self.points: list[tuple[float, float]] = []
        self._view.viewport().installEventFilter(self)

    @property
    def holding(self) -> bool:
        return self._held is not None

    def pixel(self, x: float, y: float) -> QPoint:
        point: QPoint = self._view.mapFromScene(self._box.mapViewToScene(QPointF(x, y)))
        return point

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        position = event.position().toPoint()
        at = self._box.mapSceneToView(self._view.mapToScene(position))
        near = self._nearest(position)
        if event.type() == QEvent.Type.MouseMove:
            if self._held is not None:
                self.dragged.emit(self._held, at.x(), at.y())
            grabbing = near is not None or self._held is not None
            self._view.viewport().setCursor(Qt.CursorShape.SizeAllCursor if grabbing else Qt.CursorShape.ArrowCursor)
            return False
        if self.holding:
            self._held = None
            self.released.emit()
        if event.type() == QEvent.Type.MouseButtonDblClick and near is None:
            self.added.emit(at.x(), at.y())
        elif event.type() == QEvent.Type.MouseButtonPress and near is not None:
            if event.button() == Qt.MouseButton.RightButton:
                self.removed.emit(near)
            else:
                self._held = near
                self.grabbed.emit()
        return True

    def _nearest(self, position: QPoint) -> int | None:
        offsets = [self.pixel(*point) - position for point in self.points]
        distances = [math.hypot(offset.x(), offset.y()) for offset in offsets]
        return distances.index(min(distances)) if distances and min(distances) <= _REACH else None
