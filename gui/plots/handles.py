"""Points on a plot that can be dragged, added and removed."""

import math
from typing import Any, Literal, NamedTuple

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from engine.core.chart import Mark

_REACH = 10  # pixels


class Gesture(NamedTuple):
    """What the mouse did to the points of one handle, in the chart's units."""

    action: Literal["move", "add", "remove"]
    handle: str
    point: int
    """Its index among the points. One that is added has none yet."""
    x: float
    y: float


class Handles(QObject):
    """Watches the mouse over a plot's view. Its owner decides what a gesture means."""

    gestured = Signal(Gesture)
    previewed = Signal(float, float)
    grabbed = Signal()
    released = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._view: Any = None
        self._held: int | None = None
        self._previews, self._pending = False, list[Gesture]()
        self.handle = ""
        self.points: list[tuple[float, float]] = []

    @property
    def holding(self) -> bool:
        return self._held is not None

    def watch(self, view: Any, mark: Mark | None) -> None:
        """Make the points of this mark draggable, or none."""
        if mark and not self._view:
            self._view = view
            view.viewport().installEventFilter(self)
        self.handle, self._previews = (mark.handle, mark.previewed) if mark else ("", False)
        self.points = [(x, y) for x, y in np.column_stack([mark.x, mark.y]).tolist()] if mark else []

    def pixel(self, x: float, y: float) -> QPoint:
        point: QPoint = self._view.mapFromScene(self._view.getViewBox().mapViewToScene(QPointF(x, y)))
        return point

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QMouseEvent) and self.handle):
            return False
        position = event.position().toPoint()
        at, near = self._view.getViewBox().mapSceneToView(self._view.mapToScene(position)), self._nearest(position)
        if event.type() == QEvent.Type.MouseMove:
            if self._held is not None and self._previews:
                self._pending = [Gesture("move", self.handle, self._held, at.x(), at.y())]
                self.previewed.emit(self.points[self._held][0], at.y())
            elif self._held is not None:
                self.gestured.emit(Gesture("move", self.handle, self._held, at.x(), at.y()))
            grabbing = near is not None or self.holding
            self._view.viewport().setCursor(Qt.CursorShape.SizeAllCursor if grabbing else Qt.CursorShape.ArrowCursor)
            return False
        if self.holding:
            self._held = None
            self.released.emit()
            while self._pending:
                self.gestured.emit(self._pending.pop())
        if event.type() == QEvent.Type.MouseButtonDblClick and near is None:
            self.gestured.emit(Gesture("add", self.handle, -1, at.x(), at.y()))
        elif event.type() == QEvent.Type.MouseButtonPress and near is not None:
            if event.button() == Qt.MouseButton.RightButton:
                self.gestured.emit(Gesture("remove", self.handle, near, at.x(), at.y()))
            else:
                self._held = near
                self.grabbed.emit()
        return True

    def _nearest(self, position: QPoint) -> int | None:
        offsets = [self.pixel(*point) - position for point in self.points]
        distances = [math.hypot(offset.x(), offset.y()) for offset in offsets]
        return distances.index(min(distances)) if distances and min(distances) <= _REACH else None
